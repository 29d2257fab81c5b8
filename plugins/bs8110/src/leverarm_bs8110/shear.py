"""Shear (3.4.5)."""

import math

from leverarm.framework import (
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    at_most,
    cbrt,
    check,
    constant,
    factor,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    where,
)
from leverarm_bs8110.flexure import ROUNDING
from leverarm_bs8110.topic import ANY_ROLE, Topic

ROUND_LINK = math.pi / 4  # the mean share of its pull that lies along the shear


class Shear(Topic):
    """Shear resistance, and the limit on shear stress."""

    shear_partial_factor = factor("γ_m", 1.25, clause="Table 2.2", note="for concrete in shear")
    minimum_link_stress = factor("v_min", 0.4, STRESS, clause="Table 3.7", note="carried by minimum links")

    @provision("v_max", STRESS, clause="3.4.5.2")
    def maximum_shear_stress(self, beam: Beam) -> Value:
        return minimum(0.8 * sqrt(beam.f_cu), 5)

    @provision("(A_sv/s_v)_min", AREA_PER_LENGTH, clause="Table 3.7")
    def minimum_stirrups(self, beam: Beam) -> Value:
        b_v = shear_breadth(beam)
        if not beam.has("web_width"):  # here the least breadth would be on the unsafe side
            middle = step("b_mid", beam.profile().width_at(beam.height / 2), LENGTH, note="breadth at mid-depth")
            b_v = maximum(b_v, middle)
        return self.minimum_link_stress * b_v / _shear_link_strength(self, beam)

    @provision("v_c", STRESS, clause="Table 3.8")
    def concrete_shear_stress(self, beam: Beam, with_links: Condition) -> Value:
        """`with_links` is where there are at least minimum links, which spare a deep beam its size effect."""
        d, f_cu = beam.d, beam.f_cu
        steel = 100 * beam.tension.area / (shear_breadth(beam) * d)
        beam.assume("For v_c, all the tension steel runs at least d past the section (3.4.5.4).")
        beam.assume("For v_c, the tension steel is held within 0.15 % to 3 %.", when=(steel < 0.15) | (steel > 3))
        beam.assume("For v_c, the cube strength is held to 40 MPa.", when=f_cu > 40)
        p = step("p", minimum(maximum(steel, 0.15), 3), RATIO, note="percentage of tension steel")
        size = maximum((constant(400, LENGTH) / d) ** 0.25, where(with_links, 1.0, 0.67))
        k_d = step("k_d", size, RATIO, note="for the depth")
        k_f = step("k_f", cbrt(minimum(f_cu, 40) / constant(25, STRESS)), RATIO, note="for the grade")
        return constant(0.79, STRESS) * cbrt(p) * k_d * k_f / self.shear_partial_factor

    @provision("V_c", FORCE, clause="3.4.5.4", note="carried by the concrete")
    def concrete_shear(self, beam: Beam, forces: Forces, with_links: Condition) -> Value:
        v_c = self.concrete_shear_stress(beam, with_links)
        if not never(forces.axial != 0):
            V_h, M = forces.shear * beam.height, forces.moment
            ratio = step("(Vh/M)", where(V_h < M, V_h / M, 1.0), RATIO)
            with_axial = maximum(v_c + 0.6 * forces.axial / beam.area * ratio, 0)
            v_c = step("v′_c", with_axial, STRESS, clause="3.4.5.12", note="with the axial force")
        return v_c * shear_breadth(beam) * beam.d

    @check("shear", "Shear resistance", clause="3.4.5.3", covers="shear", roles=ANY_ROLE)
    def shear(self, beam: Beam, forces: Forces) -> Verdict:
        resistance = V_c = self.concrete_shear(beam, forces, has_minimum_links(self, beam))
        if beam.has("stirrups"):
            V_s = beam.stirrups.per_length * _shear_link_strength(self, beam) * beam.d
            resistance = V_c + step("V_s", V_s, FORCE, clause="Table 3.7", note="carried by the links")
        else:
            beam.assume("No stirrups are given, so the concrete alone carries the shear.")
        V_R = step("V_R", minimum(resistance, self.maximum_shear_stress(beam) * shear_breadth(beam) * beam.d), FORCE)
        return at_most(forces.shear_at(beam.d), V_R).showing(concrete_shear=V_c)

    @check("shear_limit", "Maximum shear stress", clause="3.4.5.2", covers="shear", roles=ANY_ROLE)
    def shear_limit(self, beam: Beam, forces: Forces) -> Verdict:
        return at_most(shear_stress(self, beam, forces), self.maximum_shear_stress(beam))


def shear_breadth(beam: Beam) -> Value:
    """b_v, as the least breadth. The code takes a web's mean breadth, which is never less."""
    if not beam.has("web_width"):
        beam.assume("For shear, b_v is the least breadth from a tenth of the depth down to the tension steel.")
    return beam.least_width


@shared
def _shear_link_strength(code: Topic, beam: Beam) -> Value:
    """The design strength of the links along the shear, which is less for a circular link."""
    if beam.shape != "circle":
        return code.link_strength(beam)
    beam.assume("A circular link carries π/4 of the shear that straight legs would.")
    return step("f_yvd,round", ROUND_LINK * code.link_strength(beam), STRESS, note="π/4 of it, as the link is round")


@provision("v", STRESS, clause="3.4.5.2")
def shear_stress(code: Topic, beam: Beam, forces: Forces) -> Value:
    return forces.shear / (shear_breadth(beam) * beam.d)


@shared
def has_minimum_links(code: Shear, beam: Beam) -> Condition:
    if not beam.has("stirrups"):
        return False
    share = beam.stirrups.per_length / code.minimum_stirrups(beam)
    return step("r_links", share, RATIO, note="links provided over minimum links") >= 1 / ROUNDING


@provision("(A_sv/s_v)_V", AREA_PER_LENGTH, clause="Table 3.7", note="links for shear")
def links_for_shear(code: Shear, beam: Beam, forces: Forces, with_links: Condition) -> Value:
    excess = maximum(forces.shear_at(beam.d) - code.concrete_shear(beam, forces, with_links), 0)
    return excess / (_shear_link_strength(code, beam) * beam.d)
