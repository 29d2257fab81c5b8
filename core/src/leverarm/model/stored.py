"""Unpickling what an earlier release stored."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs


class Stored:
    """The base of a frozen class that has gained fields. One that a pickle lacks gets its default."""

    __slots__ = ()
    __attrs_attrs__: ClassVar[Any]

    def __getstate__(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in attrs.fields(type(self))}

    def __setstate__(self, state: Mapping[str, object]) -> None:
        for field in attrs.fields(type(self)):
            default = field.default.factory() if hasattr(field.default, "factory") else field.default
            object.__setattr__(self, field.name, state.get(field.name, default))
        getattr(self, "__attrs_post_init__", lambda: None)()
