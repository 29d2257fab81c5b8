"""Torsion of solid sections, with struts at 45°: 22.7."""

import math

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Value,
    constant,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    switch,
    uses,
    where,
)

from .section import OVERHANGS, SectionStrength, web_width
from .shear import Shear, axial_stress, critical_shear, greatest_shear, web_area
from .topic import Topic


class Torsion(Topic):
    """The threshold and cracking torsions, and the steel that torsion requires."""

    __section = uses(SectionStrength)
    __shear = uses(Shear)

    compatibility_torsion: bool = switch(
        False, help="The torsion is not needed for equilibrium, so it may be cut to φT_cr (22.7.3)"
    )

    @provision("A_l,min", AREA, clause="9.6.4.3")
    def minimum_torsion_steel(self, beam: Beam, forces: Forces) -> Value:
        (on_root, floor), (A_cp, _) = self.constants.minimum_torsion_steel, self._outline(beam)
        f_y, f_yt = self._torsion_yield(beam), self.stirrup_yield(beam)
        hoops = maximum(self.torsion_stirrups(beam, forces), floor * web_width(self, beam) / f_yt)
        return maximum(on_root * sqrt(beam.f_c) * A_cp / f_y - hoops * hoop_outline(self, beam)[1] * f_yt / f_y, 0)

    @provision("T_th", MOMENT, clause="22.7.4.1")
    def threshold_torsion(self, beam: Beam, forces: Forces) -> Value:
        return self._torsion_at(beam, forces, self.constants.threshold_torsion)

    @provision("T_cr", MOMENT, clause="22.7.5.1")
    def cracking_torsion(self, beam: Beam, forces: Forces) -> Value:
        return self._torsion_at(beam, forces, self.constants.cracking_torsion)

    @provision("(A_t/s)", AREA_PER_LENGTH, clause="22.7.6.1", note="one leg, for torsion")
    def torsion_stirrups(self, beam: Beam, forces: Forces) -> Value:
        A_o = step("A_o", 0.85 * hoop_outline(self, beam)[0], AREA, clause="22.7.6.1.1")
        return _design_torsion(self, beam, forces, self.__shear) / (
            2 * self.__shear.phi_shear * A_o * self.stirrup_yield(beam)
        )

    @provision("A_l", AREA, clause="22.7.6.1", note="longitudinal, for torsion")
    def torsion_steel(self, beam: Beam, forces: Forces) -> Value:
        p_h = hoop_outline(self, beam)[1]
        return self.torsion_stirrups(beam, forces) * p_h * self.stirrup_yield(beam) / self._torsion_yield(beam)

    def _torsion_at(self, beam: Beam, forces: Forces, coefficient: float) -> Value:
        """The torsion at a stress of `coefficient` × λ √f′c."""
        (A_cp, p_cp), lam, root = self._outline(beam), self.lightweight(beam), self._capped_root(beam)
        torsion = coefficient * lam * root * A_cp**2 / p_cp
        if never(forces.axial != 0):
            return torsion
        ratio = axial_stress(self.__section, beam, forces) / (self.constants.cracking_torsion * lam * root)
        return torsion * step("k_N", sqrt(maximum(1 + ratio, 0)), RATIO, note="for the axial force")

    @shared
    def _torsion_yield(self, beam: Beam) -> Value:
        """f_y of the longitudinal bars, capped for torsion."""
        if never(beam.f_y > self.greatest_shear_yield):
            return beam.f_y
        beam.assume("The yield strength of the bars is capped for torsion (20.2.2.4).")
        return step("f_yl", minimum(beam.f_y, self.greatest_shear_yield), STRESS, clause="20.2.2.4")

    @shared
    def _outline(self, beam: Beam) -> tuple[Value, Value]:
        """A_cp and p_cp, with the overhangs of 9.2.4.4 unless they lower A_cp²/p_cp."""
        if beam.shape == "circle":
            return _circle(beam.height, "A_cp", "p_cp")
        if beam.profile().from_outline:
            raise NotChecked("torsion is checked only in a solid rectangle, tee, ell or circle")
        b_w, h = beam.web_width, beam.height
        area, perimeter = b_w * h, 2 * (b_w + h)
        if beam.has("flange_width"):
            h_f, sides = beam.flange_thickness, OVERHANGS.get(beam.shape, OVERHANGS["ell"])[0]
            each = minimum(h - h_f, 4 * h_f)
            overhangs = minimum(beam.flange_width - b_w, each if sides == 1 else sides * each)
            b_o = step("b_o", overhangs, LENGTH, clause="9.2.4.4", note="overhangs that count in torsion")
            flanged, longer = area + b_o * h_f, perimeter + 2 * b_o
            helps = flanged**2 / longer >= area**2 / perimeter
            area, perimeter = where(helps, flanged, area), where(helps, longer, perimeter)
        return step("A_cp", area, AREA), step("p_cp", perimeter, LENGTH)


@shared
def is_twisted(code: Torsion, beam: Beam, forces: Forces, shear: Shear) -> Condition:
    """Whether the torsion is above the threshold."""
    return not never(forces.torsion > 0) and forces.torsion > negligible_torsion(code, beam, forces, shear)


@shared
def hoop_outline(code: Topic, beam: Beam) -> tuple[Value, Value]:
    """A_oh and p_h, on the centre line of the outer hoop."""
    if beam.shape == "circle":
        across = maximum(beam.height - 2 * beam.cover - beam.stirrups.diameter, 1e-6)
        return _circle(step("D_h", across, LENGTH, note="hoop diameter"), "A_oh", "p_h")
    x, y = beam.stirrups.width, beam.stirrups.height
    if not never((x <= 0) | (y <= 0)):  # no room for a hoop must not read as a need for negative steel
        x, y = maximum(x, 1e-6), maximum(y, 1e-6)
    return step("A_oh", x * y, AREA), step("p_h", 2 * (x + y), LENGTH)


def _circle(diameter: Value, area: str, perimeter: str) -> tuple[Value, Value]:
    """A circle's area and perimeter, as steps with these symbols."""
    return step(area, math.pi * diameter**2 / 4, AREA), step(perimeter, math.pi * diameter, LENGTH)


@shared
def _design_torsion(code: Torsion, beam: Beam, forces: Forces, shear: Shear) -> Value:
    """T_u, cut to φT_cr if it is compatibility torsion."""
    if not code.compatibility_torsion:
        return forces.torsion
    T_cr = code.cracking_torsion(beam, forces)
    if not never(forces.axial < 0):  # or more tension would call for less steel
        without_tension = Forces(forces.kind, forces.moment, forces.shear, constant(0, FORCE), forces.torsion)
        T_cr = maximum(T_cr, code.cracking_torsion(beam, without_tension))
    most = shear.phi_shear * T_cr
    text = "The torsion is cut to φT_cr: this and adjoining members must carry what is shed (22.7.3)."
    beam.assume(text, forces.torsion > most)
    return step("T_u,red", minimum(forces.torsion, most), MOMENT, clause="22.7.3.2")


def torsion_stresses(code: Torsion, beam: Beam, forces: Forces, V_c: Value, shear: Shear) -> tuple[Value, Value]:
    """The stress from shear with torsion, and its limit (22.7.7.1)."""
    (A_oh, p_h), web = hoop_outline(code, beam), web_area(code, beam)
    v = step("v_u", critical_shear(code, beam, forces) / web, STRESS)
    t = step("τ_u", _design_torsion(code, beam, forces, shear) * p_h / (1.7 * A_oh**2), STRESS)
    limit = step("φv_max", greatest_shear(shear, beam, V_c) / web, STRESS, clause="22.7.7.1")
    return step("v_comb", sqrt(v**2 + t**2), STRESS, clause="22.7.7.1"), limit


@shared
def negligible_torsion(code: Torsion, beam: Beam, forces: Forces, shear: Shear) -> Value:
    """φT_th, up to which torsion may be neglected."""
    return step("φT_th", shear.phi_shear * code.threshold_torsion(beam, forces), MOMENT, clause="9.5.4.1")
