"""Inputs of a member that a plugin declares, such as the size of a web opening."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from leverarm.errors import NotChecked, ProvisionError, unknown
from leverarm.framework.views.beam import Beam
from leverarm.model.declared import Given, Option
from leverarm.units.dimensions import Units


class _Word(str):
    """The value of a choice. To compare it with a word that is not one of the choices is a slip, and never true."""

    choices: Sequence[str] = ()
    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        if isinstance(other, str) and str(other) not in self.choices:
            raise ProvisionError(unknown("choice", other, self.choices))
        return str(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other


class MemberInput:
    """Call it with a beam to read it. If it was not given and has no default, the check ends as `not_checked`."""

    def __init__(self, option: Option, roles: Collection[str], required: bool) -> None:
        self.option, self.roles, self.required = option, roles, required
        self._default = option.read_default()

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __bool__(self) -> bool:
        raise ProvisionError(f"{self.name} is an input; read it as self.{self.name}(beam)")

    def __eq__(self, other: object) -> bool:
        return self is other if isinstance(other, MemberInput) else bool(self)

    __hash__ = object.__hash__

    def is_given(self, beam: Beam) -> bool:
        """Whether the member has it. This is plain Python, and may be used in an `if`."""
        return self.name in beam.scope.rows.inputs

    def __call__(self, beam: Beam) -> Any:
        """A word or a switch as it is, and a number as a `Value` in working units."""
        value = beam.scope.rows.inputs.get(self.name)
        if value is None:
            if self._default is None:
                raise NotChecked(f"needs the input {self.name}")
            default = str(self._default).lower() if isinstance(self._default, bool) else self.option.default
            beam.assume(f"The input {self.name} is taken as {default} (set inputs.{self.name}).")
            value = in_working_units(self.option, self._default, beam.code.units)
        if self.option.choices:
            word = _Word(value)
            word.choices = self.option.choices
            return word
        if self.option.label is None or isinstance(value, np.ndarray):
            return value
        return self.option.traced(float(value), self.option.help, beam.scope.varies)


def member_input(declared: object, *, roles: Collection[str] = ("beam",), required: bool = False) -> MemberInput:
    """A class attribute of a code, an amendment or a kind of member: something that each member may be given.

    `declared` is a `number`, a `choice` or a `switch`. `roles` are the kinds of member whose checks read it; on any
    other, giving it leaves the member incomplete. A member without a `required` input is refused.
    """
    if not isinstance(declared, Option):
        raise ProvisionError("member_input takes a number(), a choice() or a switch()")
    return MemberInput(declared, (roles,) if isinstance(roles, str) else tuple(roles), required)


def in_working_units(option: Option, value: Given, units: Units) -> Given:
    """A value that has been read, as a column of `Rows.inputs`."""
    return float(f"{float(value) / option.label.dimension.scale(units):.13g}") if option.label else value
