"""Kinds of quantity, and the two systems of units that codes work in."""

from typing import Literal, TypeAlias

import attrs

from leverarm.errors import InputError
from leverarm.units import spelling

Units: TypeAlias = Literal["si", "us"]


@attrs.frozen
class Quantity:
    """A number with its unit, as results give it."""

    value: float
    unit: str

    def to(self, unit: str) -> float:
        """The value in another unit, such as "kip*ft"."""
        (old, exponents), (new, wanted) = spelling.unit(self.unit), spelling.unit(unit)
        if exponents != wanted:
            raise InputError(f'"{self.unit}" cannot be converted to "{unit}"')
        return self.value * old / new

    def __str__(self) -> str:
        return f"{self.value:.6g} {self.unit}"


@attrs.frozen(cache_hash=True)
class Dimension:
    """A kind of quantity, with the units that results show it in."""

    name: str
    exponents: complex  # of force (real) and of length (imaginary), so that one addition multiplies two dimensions
    si: str
    us: str

    def scale(self, units: Units) -> float:
        """Newtons and millimetres in one working unit. Codes work in N and mm ("si") or in lb and in ("us")."""
        return 1.0 if units == "si" else float(4.4482216152605**self.exponents.real * 25.4**self.exponents.imag)

    def working_unit(self, units: Units) -> str:
        """The name of the unit that a code's formulas work in, such as "N*mm" or "psi"."""
        if self.exponents == 1 - 2j:
            return "MPa" if units == "si" else "psi"
        force, length = ("N", "mm") if units == "si" else ("lbf", "in")
        if self == AREA_PER_LENGTH:
            return f"{length}^2/{length}"
        power = int(self.exponents.imag)
        lengths = "" if not power else length if abs(power) == 1 else f"{length}^{abs(power)}"
        return ("/" if power < 0 else "*").join(filter(None, (force if self.exponents.real else "", lengths)))

    def shown(self, value: float, working: Units, units: Units) -> Quantity | float:
        """Convert a value from the `working` units to those that results show; a ratio stays a float."""
        unit = self.si if units == "si" else self.us
        return Quantity(float(value) * self.scale(working) / spelling.unit(unit)[0], unit) if unit else float(value)


RATIO = Dimension("pure number", 0j, "", "")
LENGTH = Dimension("length", 1j, "mm", "in")
AREA = Dimension("area", 2j, "mm^2", "in^2")
AREA_PER_LENGTH = Dimension("area per length", 1j, "mm^2/m", "in^2/ft")
VOLUME = Dimension("length cubed", 3j, "mm^3", "in^3")
INERTIA = Dimension("second moment of area", 4j, "mm^4", "in^4")
FORCE = Dimension("force", 1 + 0j, "kN", "kip")
MOMENT = Dimension("moment", 1 + 1j, "kN*m", "kip*ft")
LINE_LOAD = Dimension("force per length", 1 - 1j, "kN/m", "kip/ft")
STRESS = Dimension("stress", 1 - 2j, "MPa", "psi")
UNIT_WEIGHT = Dimension("unit weight", 1 - 3j, "kN/m^3", "lbf/ft^3")

_BY_EXPONENTS = {
    d.exponents: d for d in (RATIO, LENGTH, AREA, VOLUME, INERTIA, FORCE, MOMENT, LINE_LOAD, STRESS, UNIT_WEIGHT)
}


def dimension_of(exponents: complex) -> Dimension | None:
    """The named dimension that has these exponents, if there is one."""
    return _BY_EXPONENTS.get(exponents)


def described(exponents: complex) -> str:
    """A dimension in words for a message, such as "an area"."""
    dimension = dimension_of(exponents)
    name = dimension.name if dimension else f"force^{exponents.real:g} × length^{exponents.imag:g}"
    return f"{'an' if name[0] == 'a' else 'a'} {name}"
