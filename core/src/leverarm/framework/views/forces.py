"""The forces of one case, as checks see them."""

from collections.abc import Mapping
from typing import cast

import attrs

from leverarm.arrays import Numbers
from leverarm.framework.views.rows import ForceKinds, Role
from leverarm.model.loads import COMPONENTS, FACTORED
from leverarm.units.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT
from leverarm.working.functions import magnitude, never, step, where
from leverarm.working.traced import Value, given

STANDARD: ForceKinds = {"moment": ("M", MOMENT), "shear": ("V", FORCE), "axial": ("N", FORCE), "torsion": ("T", MOMENT)}
DIMENSIONS = {name: dimension for name, (_, dimension) in STANDARD.items()}
UNIFORM, CLEAR = "load at the support", "distance to a point load"  # names that no force can have


@attrs.define(eq=False)
class Forces:
    """All are magnitudes but `axial`, where compression is positive. `Beam.hogging` tells the moment's sense.

    `own` has the forces that a plugin's kind of member names for itself, with their signs.
    """

    kind: str
    moment: Value
    shear: Value
    axial: Value
    torsion: Value
    _uniform: Value = 0.0  # at a span's support: the load along it,
    _clear: Value = 0.0  # and how far it is to the first point load
    own: Mapping[str, Value] = attrs.Factory(dict)

    def shear_at(self, distance: Value) -> Value:
        """The shear at a critical section this far from the support.

        It is less than `shear` only at a support of an analysed span, under downward loads, with no point load nearer.
        """
        within = distance < self._clear
        if never(within):
            return self.shear
        reduced = where(within, magnitude(self.shear - self._uniform * distance), self.shear)
        return step("V_crit", reduced, FORCE, note="at the critical section")


def force_kinds(role: Role) -> ForceKinds:
    """Every force that a member of this kind can have."""
    return {**STANDARD, **role.forces} if role.forces else STANDARD


def symbol(letter: str, kind: str) -> str:
    """Such as M_u for a factored moment."""
    return f"{letter}{',' if '_' in letter else '_'}{'u' if kind == FACTORED else 'ser'}"


def components_of(forces: Forces) -> dict[str, Value]:
    """Each force, by name."""
    standard = {"moment": forces.moment, "shear": forces.shear, "axial": forces.axial, "torsion": forces.torsion}
    return {**standard, **forces.own} if forces.own else standard


def values_of(forces: Forces) -> dict[str, Value]:
    """Each force, and what `shear_at` reads."""
    return components_of(forces) | {UNIFORM: forces._uniform, CLEAR: forces._clear}  # noqa: SLF001


def forces_with(kind: str, values: Mapping[str, Value]) -> Forces:
    """The reverse of `values_of`."""
    own = {name: value for name, value in values.items() if name not in (*COMPONENTS, UNIFORM, CLEAR)}
    moment, shear, axial, torsion = (values[name] for name in COMPONENTS)
    return Forces(kind, moment, shear, axial, torsion, values.get(UNIFORM, 0.0), values.get(CLEAR, 0.0), own)


def forces_from(kind: str, role: Role, columns: Mapping[str, Numbers], varies: bool = True) -> Forces:
    """From signed numbers in working units, as inputs to the working. A force that is left out is zero."""
    values = {}
    for name, (letter, dimension) in force_kinds(role).items():
        size = columns.get(name, 0.0)
        size = cast(Numbers, abs(size)) if name in STANDARD and name != "axial" else size
        values[name] = given(symbol(letter, kind), size, dimension, f"{kind} {name}", varies)
    if UNIFORM in columns:
        values[UNIFORM] = given("w", columns[UNIFORM], LINE_LOAD, varies=varies)
        values[CLEAR] = given("a", columns[CLEAR], LENGTH, varies=varies)
    return forces_with(kind, values)
