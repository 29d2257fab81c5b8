"""The cracked elastic section (B-1.3), reduced to a modulus for each stress that has a limit."""

from math import inf
from typing import NamedTuple

from leverarm.framework import (
    MOMENT,
    VOLUME,
    Beam,
    Value,
    cracked,
    factor,
    minimum,
    never,
    provision,
    shared,
    step,
    uses,
    where,
)
from leverarm_is456_base import Topic
from leverarm_is456_wsm.materials import Materials


class Moduli(NamedTuple):
    """The neutral axis of a cracked section, and the moment per unit of each stress that has a limit."""

    neutral_axis: Value
    concrete: Value
    tension: Value  # at the centroid of the tension steel
    outermost: Value | None  # None for a single layer
    compression: Value | None  # of the outer compression bars; None if there are none above the axis


class Section(Topic):
    """The cracked elastic section, and its moment of resistance."""

    __materials = uses(Materials)

    outer_layer_factor = factor("k_outer", 1.1, clause="B-2.2.1", note="on σ_st, for the outermost layer")

    @shared
    def section_moduli(self, beam: Beam) -> Moduli:
        """The neutral axis and the moduli of the cracked section, with its compression bars."""
        return self._moduli(beam, doubly=True)

    @provision("M_R", MOMENT, clause="B-2", note="the least moment at which a stress reaches its limit")
    def moment_of_resistance(self, beam: Beam) -> Value:
        return self._permissible_moment(beam, self.section_moduli(beam))

    @provision("M_R,single", MOMENT, clause="B-2", note="without the compression bars")
    def singly_reinforced_moment(self, beam: Beam) -> Value:
        return self._permissible_moment(beam, self._moduli(beam, doubly=False))

    @provision("M_n", MOMENT, clause="B-1.3", note="with each material's strength for its permissible stress")
    def nominal_moment(self, beam: Beam) -> Value:
        return self._first_limit(self.section_moduli(beam), beam.f_cu, beam.f_y, beam.f_y)

    def _moduli(self, beam: Beam, *, doubly: bool) -> Moduli:
        """The moduli of the cracked section. The compression bars count only if `doubly`."""
        d, tension, compression = beam.d, beam.tension.layers, beam.compression.layers if doubly else ()
        m, m_c = self.__materials.tension_modular_ratio(beam), self.__materials.compression_modular_ratio(beam)
        x, inertia = cracked(self.effective_profile(beam), (*tension, *compression), m, m_c - 1)
        Z_c = step("Z_c", inertia / x, VOLUME, note="moment per unit of concrete stress")
        Z_st = step("Z_st", inertia / (m * (d - x)), VOLUME, note="per unit of tension steel stress")
        Z_outer = Z_sc = None
        if len(tension) > 1:
            Z_outer = step("Z_outer", inertia / (m * (tension[0].depth - x)), VOLUME, note="for the outermost layer")
        if compression and not never(squeezed := x > compression[0].depth):
            Z_sc = where(squeezed, inertia / (m_c * (x - compression[0].depth)), inf)
            Z_sc = step("Z_sc", Z_sc, VOLUME, note="per unit of compression steel stress")
        return Moduli(x, Z_c, Z_st, Z_outer, Z_sc)

    def _permissible_moment(self, beam: Beam, moduli: Moduli) -> Value:
        """The least moment at which a stress reaches its permissible value."""
        sigma_cbc, sigma_st = (
            self.__materials.permissible_concrete_stress(beam),
            self.__materials.permissible_tension_stress(beam),
        )
        return self._first_limit(moduli, sigma_cbc, sigma_st, self.__materials.permissible_compression_stress(beam))

    def _first_limit(self, moduli: Moduli, concrete: Value, tension: Value, compression: Value) -> Value:
        """The least moment at which one of these stresses is reached."""
        moments = [concrete * moduli.concrete, tension * moduli.tension]
        if moduli.outermost is not None:
            moments.append(self.outer_layer_factor * tension * moduli.outermost)
        if moduli.compression is not None:
            moments.append(compression * moduli.compression)
        return minimum(*moments)
