"""Values that a plugin declares and a user gives: options, and the fields of a plugin's sections and materials."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, NoReturn, TypeAlias, TypeVar

import numpy as np

from leverarm.errors import Faults, InputError, ProvisionError, unknown
from leverarm.model import fields
from leverarm.units.amounts import amount
from leverarm.units.dimensions import RATIO, Units
from leverarm.working.traced import Label, Traced, Value

Record = TypeVar("Record", bound="Declared")
Given: TypeAlias = str | bool | float  # a word, a switch, or a number in N and mm


class Option(NamedTuple):
    """The declaration of something that the user may give: one of some words, a switch or a number."""

    default: Given | None
    help: str
    choices: Sequence[str] = ()
    low: float = 0.0
    high: float = 0.0
    label: Label | None = None  # for a number

    def read(self, value: object, may_be_zero: bool = False) -> Given:
        """The value as the user means it. A quantity must be above zero, unless `may_be_zero` leaves that to `low`."""
        if self.choices:
            return fields.one_of("value", self.choices, f"{value:g}" if isinstance(value, float) else value)
        if self.label is None:
            return fields.flag(value)
        dimension = self.label.dimension
        if dimension == RATIO:
            number = fields.number(value)
        elif may_be_zero:
            number = amount(f"0 {dimension.si}" if value in (0, "0") else value, dimension)
        else:
            number = fields.positive(value, dimension)
        if not self.low <= number <= self.high:
            raise InputError(f"{value} {self.limits}")
        return number

    def read_default(self) -> Given | None:
        """Of an input or a field. One that cannot be read is its author's mistake, not a user's."""
        try:
            return None if self.default is None else self.read(self.default, may_be_zero=True)
        except InputError as error:
            raise ProvisionError(f'the default of "{self.help}" cannot be used: {error}') from None

    @property
    def limits(self) -> str:
        """Of a number, in words."""
        unit = self.label.dimension.working_unit("si") if self.label else ""
        return f"must be from {self.low:g} to {self.high:g} {unit}".rstrip()

    def as_seen(self, value: Given | None, units: Units, note: str) -> Given | Value | None:
        """What a provision sees: a number becomes an input to the working, in working units."""
        if value is None or self.label is None:
            return value
        return self.traced(float(value) / self.label.dimension.scale(units), note, varies=False)

    def traced(self, number: float, note: str, varies: bool) -> Value:
        """A number in working units, as an input to the working."""
        assert self.label
        label = self.label._replace(note=note, from_plugin=True)
        return Traced(np.float64(number), label.dimension.exponents, varies, "given", (), label)


class Declared:
    """An immutable record whose fields are declared as options are. One with no default must be given."""

    def __init_subclass__(cls, **keywords: object) -> None:
        super().__init_subclass__(**keywords)
        for option in declared_fields(cls).values():
            option.read_default()

    def __init__(self, /, **given: object) -> None:
        declared, faults = declared_fields(type(self)), Faults()
        for name in (name for name in given if name not in declared):
            faults.add(name, unknown("key", name, declared))
        for name, option in declared.items():
            with faults.at(name):
                if (value := given.get(name, option.default)) is None:
                    raise InputError(f"is missing ({option.help})")
                vars(self)[name] = option.read(value, may_be_zero=True)
        faults.raise_any()
        self.validate()

    def validate(self) -> None:
        """Raise an `InputError` if the fields, which are in N and mm, do not go together."""

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} never changes; make another")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and values_of(self) == values_of(other)

    def __hash__(self) -> int:
        return hash((type(self), *values_of(self).values()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in values_of(self).items())})"


def as_seen(record: Record, units: Units) -> Record:
    """A copy for provisions to read, whose numbers are inputs to the working."""
    copy, values = object.__new__(type(record)), values_of(record)
    vars(copy).update({n: x.as_seen(values[n], units, x.help) for n, x in declared_fields(type(record)).items()})
    return copy


def declared_fields(cls: type) -> Mapping[str, Option]:
    """By name, with those of its bases first."""
    members = {name: member for base in reversed(cls.__mro__) for name, member in vars(base).items()}
    return {name: member for name, member in members.items() if isinstance(member, Option)}


def values_of(record: Declared) -> dict[str, Given]:
    """Its fields, by name."""
    return {name: vars(record)[name] for name in declared_fields(type(record))}
