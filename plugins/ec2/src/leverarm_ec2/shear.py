"""Shear, with a variable strut angle and vertical links (6.2)."""

import math

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    at_least,
    at_most,
    cbrt,
    check,
    constant,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    number,
    provision,
    shared,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_ec2.members import BOTH, Members
from leverarm_ec2.topic import Topic


class Shear(Topic):
    """Shear resistance, crushing of the struts, and the tension that shear adds to the bars."""

    __member = uses(Members)

    max_cot_theta: Value = number("cotθ_max", 2.5, low=1, high=3, help="cot θ of the flattest strut (6.2.3(2))")

    concrete_shear_factor = factor("C_Rk,c", 0.18, clause="6.2.2(1)")
    axial_shear_factor = factor("k_σ", 0.15, clause="6.2.2(1)", note="the standard's k_1")
    round_hoop_efficiency = factor("χ", math.pi / 4, clause="6.2.3", note="of a round hoop; not in the standard")

    def strength_for_shear(self, beam: Beam) -> Value:
        """f_ck for shear, which an annex may cap."""
        return beam.f_c

    def design_strength_for_shear(self, beam: Beam) -> Value:
        """f_cd for shear, for which an annex may have another α_cc."""
        return self.design_strength(beam)

    @shared
    def critical_shear(self, beam: Beam, forces: Forces) -> Value:
        """The shear at d from the support, where 6.2.1(8) allows it."""
        return forces.shear_at(beam.d)

    @provision("k", RATIO, clause="6.2.2(1)")
    def size_factor(self, beam: Beam) -> Value:
        return minimum(1 + sqrt(constant(200, LENGTH) / beam.d), 2)

    @provision("v_min", STRESS, clause="6.2.2(1)")
    def least_shear_stress(self, beam: Beam) -> Value:
        return 0.035 * self.size_factor(beam) ** 1.5 * sqrt(self.strength_for_shear(beam))

    @provision("σ_cp", STRESS, clause="6.2.2(1)")
    def axial_stress(self, beam: Beam, forces: Forces) -> Value:
        area = where(
            forces.axial < 0, self.__member.effective_area(beam), beam.area
        )  # the safer of the two, for a flange
        return minimum(forces.axial / area, 0.2 * self.design_strength(beam))

    @provision("V_Rd,c", FORCE, clause="6.2.2(1)")
    def concrete_shear(self, beam: Beam, forces: Forces) -> Value:
        b_w, d, k = beam.least_width, beam.d, self.size_factor(beam)
        rho_l = step("ρ_l", minimum(beam.tension.area / (b_w * d), 0.02), RATIO)
        by_steel = self.concrete_shear_factor / self.gamma_c * k * cbrt(100 * rho_l * self.strength_for_shear(beam))
        v = step("v_Rd,c", maximum(by_steel, self.least_shear_stress(beam)), STRESS)
        if never(forces.axial != 0):
            return v * b_w * d
        return maximum(v + self.axial_shear_factor * self.axial_stress(beam, forces), 0) * b_w * d

    @provision("z", LENGTH, clause="6.2.3(1)")
    def lever_arm(self, beam: Beam, forces: Forces) -> Value:
        """The standard offers 0.9 d only where there is no axial force."""
        z, loaded = 0.9 * beam.d, forces.axial != 0
        if never(loaded):
            return z
        beam.assume("With an axial force, z for shear is 0.9 d, or the distance between the faces' bars if less.")
        other = beam.compression.outer.depth if beam.compression.layers else beam.d_prime
        return where(loaded, minimum(z, beam.d - other), z)

    @provision("ν", RATIO, clause="6.2.2(6)", note="for concrete cracked in shear")
    def strut_efficiency(self, beam: Beam) -> Value:
        return 0.6 * (1 - self.strength_for_shear(beam) / constant(250, STRESS))

    @provision("V_strut", FORCE, clause="6.2.3(3)", note="V_Rd,max × (cot θ + tan θ), with α_cw = 1")
    def strut_shear(self, beam: Beam, forces: Forces) -> Value:
        area = beam.least_width * self.lever_arm(beam, forces)
        return area * self.strut_efficiency(beam) * self.design_strength_for_shear(beam)

    @shared
    def link_shear_per_area(self, beam: Beam, forces: Forces) -> Value:
        """V_Rd,s for a unit A_sw/s, at cot θ = 1."""
        share = self.lever_arm(beam, forces) * self.stirrup_design_strength(beam)
        if beam.shape != "circle":
            return share
        beam.assume("Only the part of a round hoop's force that acts along the shear is counted.")
        return self.round_hoop_efficiency * share

    @provision("(A_sw/s)_45", AREA_PER_LENGTH, clause="6.2.3(3)", note="all legs, for shear, at cot θ = 1")
    def links_for_shear(self, beam: Beam, forces: Forces) -> Value:
        return self.critical_shear(beam, forces) / self.link_shear_per_area(beam, forces)

    def flattest_strut(self, beam: Beam, forces: Forces) -> Value:
        """The greatest cot θ allowed."""
        return self.max_cot_theta

    @provision("V_Rd,max", FORCE, clause="6.2.3(3)", note="at θ = 45°")
    def greatest_shear(self, beam: Beam, forces: Forces) -> Value:
        return self.strut_shear(beam, forces) / 2

    @check("shear", "Shear resistance", clause="6.2", covers="shear", roles=BOTH)
    def shear(self, beam: Beam, forces: Forces) -> Verdict:
        V_Ed, V_Rd_c = self.critical_shear(beam, forces), self.concrete_shear(beam, forces)
        beam.assume(
            "The tension bars run on past the section, by l_bd + d and by the shift rule (6.2.2(1), 9.2.1.3).",
            when=forces.shear > 0,
        )
        if not beam.has("stirrups"):
            return at_most(V_Ed, V_Rd_c, clause="6.2.2").showing(concrete_shear=V_Rd_c)
        struts = self.strut_shear(beam, forces)
        links = beam.stirrups.per_length * self.link_shear_per_area(beam, forces)
        links = step("V_link", links, FORCE, note="V_Rd,s / cot θ")
        best = step("cotθ_bal", sqrt(maximum(struts / links - 1, 1)), RATIO, note="links and struts fail together")
        if not never(reduced := forces.shear > V_Ed):  # the same struts must carry the shear at the support
            at_support = cot_at_crushing(step("u_strut", forces.shear / struts, RATIO, clause="6.2.1(8)"))
            best = where(reduced, minimum(best, at_support), best)
        cot = allowed_cot(self, beam, forces, best)
        V_Rd_s = step("V_Rd,s", links * cot, FORCE, clause="6.2.3(3)")
        V_Rd_max = step("V_Rd,max", struts / (cot + 1 / cot), FORCE, clause="6.2.3(3)")
        V_Rd = step("V_Rd", maximum(V_Rd_c, minimum(V_Rd_s, V_Rd_max)), FORCE, clause="6.2.1")
        return at_most(V_Ed, V_Rd).showing(concrete_shear=V_Rd_c, stirrup_shear=V_Rd_s, cot_theta=cot)

    @check("shear_limit", "Crushing of the struts", clause="6.2.3(3)", covers="shear", roles=BOTH)
    def shear_limit(self, beam: Beam, forces: Forces) -> Verdict:
        return at_most(forces.shear, self.greatest_shear(beam, forces))

    def steel_for_truss(self, beam: Beam, forces: Forces, u_link: Value) -> Value:
        """The tension steel that the truss needs where there is no moment, at the steepest strut that the links allow.

        Where there is one, 6.2.3(7) caps the force at that of the greatest moment, which is checked as bending.
        """
        cot = maximum(minimum(u_link, self.flattest_strut(beam, forces)), 1)
        cot = step("cotθ_link", cot, RATIO, note="the steepest strut that the links allow")
        force = step("ΔF_td", 0.5 * forces.shear * cot, FORCE, clause="6.2.3(7)")
        if not never(forces.axial != 0):
            share = 1 - (beam.d - self.__member.centroid_depth(beam)) / self.lever_arm(beam, forces)
            force = step("F_td", maximum(force - forces.axial * share, 0), FORCE, note="with the axial force's share")
        return step("A_s,V", force / self.design_yield_strength(beam), AREA)

    @check("shear_tension", "Tension in the bars from shear", clause="6.2.3(7)", covers="shear", roles=BOTH)
    def shear_tension(self, beam: Beam, forces: Forces) -> Verdict:
        truss, idle = self.critical_shear(beam, forces) > self.concrete_shear(beam, forces), "no links are relied on"
        if never(truss) or not beam.has("stirrups"):
            return not_applicable(idle)
        u_link = self.links_for_shear(beam, forces) / beam.stirrups.per_length
        return at_least(beam.tension.area, self.steel_for_truss(beam, forces, u_link)).when(truss, idle)


def allowed_cot(code: Shear, beam: Beam, forces: Forces, cot: Value) -> Value:
    """cot θ, held between 1 and that of the flattest strut."""
    return step("cotθ", maximum(minimum(cot, code.flattest_strut(beam, forces)), 1), RATIO, clause="6.2.3(2)")


def cot_at_crushing(u: Value) -> Value:
    """cot θ at which u × (cot θ + tan θ) = 1. It is below 1 if even 45° will not do."""
    cot = (1 + sqrt(maximum(1 - 4 * u**2, 0))) / (2 * u)
    return step("cotθ_strut", cot, RATIO, note="the flattest strut that does not crush")
