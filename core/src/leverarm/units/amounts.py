"""Reading a user's quantity: a string, or a quantity from any pint registry."""

from functools import lru_cache
from typing import Any, Protocol, Self, TypeAlias

from leverarm.errors import InputError
from leverarm.units import spelling
from leverarm.units.dimensions import UNIT_WEIGHT, Dimension, Quantity, described

LARGEST = 1e15  # N and mm: far past any structure, and small enough that no formula overflows


class PintQuantity(Protocol):
    """A quantity from any pint registry."""

    def m_as(self, units: str) -> object:
        """The magnitude in these units."""


QuantityLike: TypeAlias = str | float | Quantity | PintQuantity  # a float only if it is an Amount


class Amount(float):
    """A quantity that has been read: a float in newtons and millimetres that remembers how it was written."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, value: float, text: str) -> Self:
        self = super().__new__(cls, value)
        self.text = text
        return self

    def __reduce__(self) -> tuple[type["Amount"], tuple[float, str]]:
        return Amount, (float(self), self.text)

    def __repr__(self) -> str:
        return repr(self.text)

    @property
    def in_inches_or_feet(self) -> bool:
        """Whether it was written in either of those units."""
        return _in_inches_or_feet(self.text)


@lru_cache(maxsize=1024)
def _in_inches_or_feet(text: str) -> bool:
    return round(spelling.unit(spelling.split(text)[1])[0], 6) in (25.4, 304.8)


def amount(given: object, dimension: Dimension) -> Amount:
    """Read a user's quantity; an `InputError` if it has no unit, the wrong dimension or an absurd size."""
    if isinstance(given, str):
        return _from_text(given, dimension)
    if isinstance(given, Amount):
        return _from_text(given.text, dimension)
    if isinstance(given, Quantity):
        return _from_text(f"{given.value!r} {given.unit}", dimension)
    if hasattr(given, "m_as"):
        return _from_pint(given, dimension)
    if isinstance(given, int | float) and not isinstance(given, bool):
        return _from_text(str(given), dimension)
    raise InputError(f'expected {described(dimension.exponents)} with its unit, such as "300 {dimension.si}"')


@lru_cache(maxsize=4096)
def _from_text(text: str, dimension: Dimension) -> Amount:
    number, unit = spelling.split(text)
    examples = f'"{number:g} {dimension.si}" or "{number:g} {dimension.us}"'
    if not unit:
        raise InputError(f'"{text}" has no unit; write {examples}')
    try:
        size, exponents = spelling.unit(unit)
    except InputError as error:
        raise InputError(f"{error}; write it like {examples}") from None
    if exponents != dimension.exponents:
        found, wanted = described(exponents), described(dimension.exponents)
        raise InputError(f'"{text}" is {found}, not {wanted}; write it like {examples}')
    if not abs(number * size) < LARGEST:
        raise InputError(f'"{text}" is too large to be meant; check the number and its unit')
    return Amount(number * size, text)


def _from_pint(quantity: Any, dimension: Dimension) -> Amount:
    if dimension == UNIT_WEIGHT and quantity.is_compatible_with("kg/m^3"):
        return _from_text(f"{float(quantity.m_as('kg/m^3'))!r} kg/m^3", dimension)
    if not quantity.is_compatible_with(dimension.si):
        raise InputError(f'"{quantity}" is not {described(dimension.exponents)}')
    unit = dimension.us if str(quantity.units) in ("inch", "foot") else dimension.si
    try:
        return _from_text(f"{float(quantity.m_as(unit))!r} {unit}", dimension)
    except TypeError:
        raise InputError("expected one quantity, not an array") from None
