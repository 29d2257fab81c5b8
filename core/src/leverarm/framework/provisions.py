"""The parts of a code that a variant can replace: provisions, factors and options."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, NamedTuple, TypeVar

from leverarm.errors import InputError
from leverarm.model import fields
from leverarm.units.dimensions import RATIO, Dimension, Units
from leverarm.working.functions import labelled
from leverarm.working.traced import Label, Value, given

Method = TypeVar("Method", bound=Callable[..., Any])


def step(symbol: str, value: Value, dimension: Dimension, *, clause: str = "", note: str = "") -> Value:
    """Name a value, which makes it a line of the working. In a symbol, `_` starts the subscript."""
    return labelled(value, Label(symbol, dimension, clause, note, "", True))


def provision(symbol: str, dimension: Dimension, *, clause: str, note: str = "") -> Callable[[Method], Method]:
    """Mark a method `(self, beam, ...)` that gives one value. It becomes a line of the working, computed once."""
    return lambda method: remembered(method, Label(symbol, dimension, clause, note, from_plugin=True))


def shared(method: Method) -> Method:
    """Mark a method `(self, beam, ...)` whose result several checks use, such as a solver's, to be computed once."""
    return remembered(method, None)


def remembered(method: Method, label: Label | None) -> Method:
    name = method.__name__

    @wraps(method)
    def recall(code: Any, beam: Any, *arguments: Any) -> Any:
        key = (recall, id(code), *map(id, arguments))
        if key not in beam._memo:
            value = method(code, beam, *arguments)
            if label:
                value = labelled(
                    value, code._attributed(name, label) if getattr(type(code), name, None) is recall else label
                )
            beam._memo[key] = value, code, arguments  # holding them keeps their ids theirs
        return beam._memo[key][0]

    recall._label = label  # type: ignore[attr-defined]
    return recall  # type: ignore[return-value]


class Factor(NamedTuple):
    label: Label
    value: float


def factor(symbol: str, value: float, dimension: Dimension = RATIO, *, clause: str, note: str = "") -> Value:
    """A class attribute for a constant, in the code's working units. A subclass replaces it with a plain number."""
    return Factor(Label(symbol, dimension, clause, note, from_plugin=True), value)  # type: ignore[return-value]


class Option(NamedTuple):
    """A setting that the user may give. On an instance of the code, the attribute holds its value."""

    default: Any
    help: str
    choices: Sequence[str] = ()
    low: float = 0.0
    high: float = 0.0
    label: Label | None = None  # for a number

    def read(self, value: Any) -> Any:
        """The value as the user means it; a quantity in N and mm."""
        if self.choices:
            return fields.one_of("value", self.choices, f"{value:g}" if isinstance(value, float) else value)
        if self.label is None:
            return fields.flag(value)
        number = fields.number(value) if self.label.dimension == RATIO else fields.positive(value, self.label.dimension)
        if not self.low <= number <= self.high:
            unit = f" {self.label.dimension.working_unit('si')}".rstrip()
            raise InputError(f"{value} must be from {self.low:g} to {self.high:g}{unit}")
        return number

    def attribute(self, name: str, value: Any, units: Units) -> Any:
        if value is None or self.label is None:
            return value
        dimension = self.label.dimension
        return given(self.label.symbol, value / dimension.scale(units), dimension, f"option {name}", varies=False)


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
