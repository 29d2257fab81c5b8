"""A large code is written as topics, one class each, and the code's class lists them all as its bases."""

from collections.abc import Callable
from typing import Generic, TypeVar, cast

Topic = TypeVar("Topic")


class Uses(Generic[Topic]):
    """A topic's reference to another. It gives the code itself, so a variant's overrides still apply."""

    def __init__(self, topic: type[Topic]) -> None:
        self.topic = topic

    def __get__(self, code: object, owner: type | None = None) -> Topic:
        return self if code is None else code  # type: ignore[return-value]


def uses(topic: Callable[..., Topic]) -> Uses[Topic]:
    """Declare that one topic reads another: `__shear = uses(Shear)`, then `self.__shear.concrete_shear(beam)`.

    The two underscores keep the name from clashing with a private method of somebody's variant.
    """
    return Uses(cast(type[Topic], topic))  # mypy would refuse an abstract class for a `type`


def missing_topics(cls: type) -> list[str]:
    """The names of the topics that a code uses but does not have among its bases."""
    used = (member.topic for base in cls.__mro__ for member in vars(base).values() if isinstance(member, Uses))
    return [topic.__name__ for topic in dict.fromkeys(used) if not issubclass(cls, topic)]
