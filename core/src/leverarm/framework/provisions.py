"""The parts of a code that a variant can replace: provisions, factors and options."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

from leverarm.errors import InputError, ProvisionError
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.strictness import refuse_bare_numbers
from leverarm.framework.views.beam import Beam
from leverarm.model.declared import Option
from leverarm.units.amounts import amount
from leverarm.units.dimensions import RATIO, Dimension, Units
from leverarm.working.functions import labelled
from leverarm.working.traced import Label, Value, new_label

Method = TypeVar("Method", bound=Callable[..., object])


def step(symbol: str, value: Value, dimension: Dimension, *, clause: str = "", note: str = "") -> Value:
    """Name a value, which makes it a line of the working. In a symbol, `_` starts the subscript."""
    return labelled(value, new_label((symbol, dimension, clause, note, "", True)))


def provision(symbol: str, dimension: Dimension, *, clause: str, note: str = "") -> Callable[[Method], Method]:
    """Mark a method `(self, beam, ...)` that gives one value. It becomes a line of the working, computed once."""
    return lambda method: remembered(method, Label(symbol, dimension, clause, note, from_plugin=True))


def shared(method: Method) -> Method:
    """Mark a method `(self, beam, ...)` whose result several checks use, such as a solver's, to be computed once."""
    return remembered(method, None)


def remembered(method: Method, label: Label | None) -> Method:
    """The method, run once for each beam and arguments. With a label, its value is a line of the working."""
    name = method.__name__

    @wraps(method)
    def recall(code: object, beam: Beam, *arguments: object) -> object:
        key, memo = (recall, id(code), *map(id, arguments)), beam.scope.memo
        if kept := memo.get(key):
            return kept[0]
        value: Any = method(code, beam, *arguments)
        anatomy = anatomy_of(code)
        is_changed = (name in anatomy.sources or name in anatomy.clauses) and anatomy.members.get(name) is recall
        if label:
            value = labelled(value, anatomy.attributed(name, label) if is_changed else label)
        if is_changed and name in anatomy.amended:
            refuse_bare_numbers(f"The provision {name}", value, beam)
        memo[key] = value, code, arguments  # holding them keeps their ids theirs
        return value

    vars(recall)["__label__"] = label
    return cast(Method, recall)


def is_remembered(member: object) -> bool:
    """Whether it is a provision or a shared method."""
    return hasattr(member, "__label__")


def label_of(member: object) -> Label | None:
    """Of a provision; None for anything else."""
    return getattr(member, "__label__", None)


class Factor(NamedTuple):
    """A constant of a code: a number in its working units, or a quantity as text."""

    label: Label
    value: float | str

    def size(self, units: Units) -> float:
        """In working units."""
        if not isinstance(self.value, str):
            return self.value
        try:
            return float(f"{amount(self.value, self.label.dimension) / self.label.dimension.scale(units):.13g}")
        except InputError as error:
            raise ProvisionError(f"the factor {self.label.symbol}: {error}") from None


def factor(symbol: str, value: float | str, dimension: Dimension = RATIO, *, clause: str, note: str = "") -> Value:
    """A class attribute for a constant, in working units or as text such as "600 mm". A subclass sets a plain one."""
    return cast(Value, Factor(Label(symbol, dimension, clause, note, from_plugin=True), value))


def choice(*choices: str, default: str | None, help: str) -> Any:
    """An option that is one of some words. A default of None leaves it unset."""
    return Option(default, help, choices)


def switch(default: bool, *, help: str) -> Any:
    """An option that is true or false."""
    return Option(default, help)


def number(
    symbol: str, default: float | str | None, dimension: Dimension = RATIO, *, low: float, high: float, help: str
) -> Any:
    """An option that is a number, or a quantity such as "7 MPa", whose limits are then in N and mm."""
    return Option(default, help, low=low, high=high, label=Label(symbol, dimension))
