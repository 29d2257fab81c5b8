"""Deflection, by the ratio of span to effective depth (7.4.2)."""

from collections.abc import Mapping
from typing import ClassVar

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    constant,
    factor,
    interpolate,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    shared,
    sqrt,
    step,
    switch,
    uses,
    where,
)
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import Members
from leverarm_ec2.topic import MPA, Topic

LONG_SPAN = constant(7000, LENGTH)
# 7.4.2(2) gives 0.8 above b_eff/b_w = 3. Between there and a rectangle it is interpolated, which is safer.
FLANGE_FACTORS = {1: 1.0, 3: 0.8}


class Deflection(Topic):
    """The check of span over effective depth."""

    __flexure = uses(Flexure)
    __member = uses(Members)

    brittle_partitions: bool = switch(True, help="Deflection could harm partitions; it matters above 7 m (7.4.2(2))")

    # The standard has no cap, but stiffness does not grow in step with the steel.
    greatest_stress_factor = factor("k_σ,max", 1.5, clause="7.4.2(2)", note="from the UK annex")
    # Table 7.4N: K.
    system_factors: ClassVar[Mapping[str, float]] = {
        "simple": 1.0, "one_end_continuous": 1.3, "continuous": 1.5, "cantilever": 0.4,
    }  # fmt: skip

    @provision("K", RATIO, clause="Table 7.4N")
    def system_factor(self, beam: Beam) -> Value:
        return self.system_factors[beam.span.support]

    @shared
    def _steel_for_deflection(self, beam: Beam, forces: Forces) -> Value:
        """The tension steel required. Axial tension adds to it, and compression is given no credit."""
        bending = self.__flexure.steel_for_bending(beam, forces.moment).tension
        return (
            bending
            if never(forces.axial < 0)
            else maximum(bending, self.__flexure.steel_for_forces(beam, forces).tension)
        )

    @provision("(l/d)_basic", RATIO, clause="7.4.2(2)")
    def basic_span_ratio(self, beam: Beam, forces: Forces) -> Value:
        area = (
            beam.web_width * beam.d
            if beam.flange_in_tension
            else self.__member.effective_profile(beam).moment(beam.d, 0)
        )
        area = step("A_d", area, AREA, note="down to the tension steel, with any flange in compression")
        root_f = step("√f_ck", sqrt(beam.f_c / MPA), RATIO)
        rho_0 = step("ρ_0", root_f / 1000, RATIO)
        rho = step("ρ", self._steel_for_deflection(beam, forces) / area, RATIO)
        heavy = 11 + 1.5 * root_f * rho_0 / rho
        light = heavy + 3.2 * root_f * maximum(rho_0 / rho - 1, 0) ** 1.5
        compression = self.__flexure.steel_for_bending(beam, forces.moment).compression
        if not never(compression > 0):  # bars near the neutral axis can bring ρ′ up to ρ, where (7.16b) has no bound
            rho_c = step("ρ′", minimum(maximum(compression, 0) / area, rho / 2), RATIO)
            heavy = 11 + 1.5 * root_f * rho_0 / (rho - rho_c) + root_f / 12 * sqrt(rho_c / rho_0)
        return self.system_factor(beam) * where(rho <= rho_0, light, heavy)

    @provision("(310/σ_s)", RATIO, clause="7.4.2(2)", note="for the stress in the steel")
    def steel_stress_factor(self, beam: Beam, forces: Forces) -> Value:
        ratio = constant(500, STRESS) / beam.f_y * beam.tension.area / self._steel_for_deflection(beam, forces)
        ratio = ratio if never(self.__flexure.redistribution > 0) else ratio * self.__flexure.moment_ratio(beam)
        return minimum(ratio, self.greatest_stress_factor)

    @provision("k_flange", RATIO, clause="7.4.2(2)")
    def flange_factor(self, beam: Beam) -> Value:
        return interpolate(
            step("(b_eff/b_w)", self.__member.effective_flange_width(beam) / beam.web_width, RATIO), FLANGE_FACTORS
        )

    @provision("(l/d)_max", RATIO, clause="7.4.2")
    def greatest_span_ratio(self, beam: Beam, forces: Forces) -> Value:
        limit, L = self.basic_span_ratio(beam, forces) * self.steel_stress_factor(beam, forces), beam.span.length
        if beam.flange_in_compression:
            limit = limit * self.flange_factor(beam)
        elif beam.profile().from_outline:
            limit = limit * step("k_flange", min(FLANGE_FACTORS.values()), RATIO, note="the least, for any other shape")
        if self.brittle_partitions and not never(L > LONG_SPAN):
            limit = limit * step("k_span", minimum(LONG_SPAN / L, 1), RATIO, note="for brittle partitions")
        return limit

    @check("deflection", "Span over effective depth", clause="7.4.2")
    def deflection(self, beam: Beam, forces: Forces) -> Verdict:
        span = beam.span
        cantilever = span.support == "cantilever"
        sense = "hogging" if cantilever else "sagging"
        elsewhere = f"it is judged under the span's {sense} moment"
        if not span.has_moment_in_own_sense:
            return not_checked(f"needs the span's greatest {sense} moment")
        if beam.hogging != cantilever or never(forces.moment > 0):
            return not_applicable(elsewhere)
        beam.assume("For deflection, the moments given include the greatest in the span.", when=not span.kinds)
        capped = self.steel_stress_factor(beam, forces) >= self.greatest_stress_factor
        beam.assume("The credit that spare steel earns in span/depth is capped.", when=capped & (forces.moment > 0))
        verdict = at_most(step("(l/d)", span.length / beam.d, RATIO), self.greatest_span_ratio(beam, forces))
        return verdict.when(forces.moment > 0, elsewhere)
