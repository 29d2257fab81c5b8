"""What every topic builds on: concrete and reinforcing steel (2.4.2.4, 3.1, 3.2)."""

import math
from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    DesignCode,
    ElasticPlastic,
    ParabolaRectangle,
    Value,
    constant,
    factor,
    log10,
    maximum,
    minimum,
    never,
    number,
    provision,
    shared,
    where,
)

MPA = constant(1, STRESS)  # the empirical formulas take strengths as numbers of these
NORMAL_STRENGTH = 50  # MPa: above it, Table 3.1 and several clauses change their formulas
LIGHTWEIGHT_BELOW = "22 kN/m^3"


class Topic(DesignCode):
    """The base of each topic of Eurocode 2: the materials and their partial factors."""

    gamma_c: Value = number("γ_c", 1.5, low=1, high=2, help="Partial factor for concrete (2.4.2.4)")
    gamma_s: Value = number("γ_s", 1.15, low=1, high=1.5, help="Partial factor for steel (2.4.2.4)")
    alpha_cc: Value = number("α_cc", 1.0, low=0.8, high=1, help="Long-term factor on compressive strength (3.1.6)")
    alpha_ct: Value = number("α_ct", 1.0, low=0.8, high=1, help="Long-term factor on tensile strength (3.1.6)")

    steel_modulus = factor("E_s", 200_000, STRESS, clause="3.2.7(4)")
    large_bar = factor("φ_large", 32, LENGTH, clause="8.8(1)")

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """The strengths and densities that the code does not cover, each with its reason."""
        yield from super().outside_range(beam)
        yield (beam.f_c < 12) | (beam.f_c > 90), "the concrete is outside C12/15 to C90/105 (3.1.2)"
        strengths = beam.f_y, beam.f_yv
        unusual = (minimum(*strengths) < 400) | (maximum(*strengths) > 600)
        yield unusual, "the yield strength of the bars or the stirrups is outside 400 to 600 MPa (3.2.2(3))"
        if beam.has("unit_weight"):
            light = beam.unit_weight < beam.quantity(LIGHTWEIGHT_BELOW)
            yield light, f"under {LIGHTWEIGHT_BELOW}, the concrete is taken as lightweight (Section 11)"

    @provision("f_cm", STRESS, clause="Table 3.1")
    def mean_strength(self, beam: Beam) -> Value:
        return beam.f_c + 8

    @provision("f_ctm", STRESS, clause="Table 3.1")
    def mean_tensile_strength(self, beam: Beam) -> Value:
        normal, high = 0.3 * beam.f_c ** (2 / 3), beam.f_c > NORMAL_STRENGTH
        if never(high):
            return normal
        return where(high, 2.12 * math.log(10) * log10(1 + self.mean_strength(beam) / 10), normal)

    @provision("E_cm", STRESS, clause="Table 3.1")
    def concrete_modulus(self, beam: Beam) -> Value:
        return 22_000 * (self.mean_strength(beam) / 10) ** 0.3

    @provision("ε_c2", RATIO, clause="Table 3.1")
    def peak_strain(self, beam: Beam) -> Value:
        if never(beam.f_c > NORMAL_STRENGTH):
            return 0.002
        rising = 0.002 + 0.000085 * maximum(beam.f_c - NORMAL_STRENGTH, 0) ** 0.53
        return minimum(rising, self.ultimate_strain(beam))  # at C90 the two formulas cross, by a hair

    @provision("ε_cu2", RATIO, clause="Table 3.1")
    def ultimate_strain(self, beam: Beam) -> Value:
        high = beam.f_c > NORMAL_STRENGTH
        return 0.0035 if never(high) else where(high, 0.0026 + 0.035 * _short_of_c90(beam) ** 4, 0.0035)

    @provision("n", RATIO, clause="Table 3.1", note="exponent of the parabola")
    def parabola_exponent(self, beam: Beam) -> Value:
        high = beam.f_c > NORMAL_STRENGTH
        return 2.0 if never(high) else where(high, 1.4 + 23.4 * _short_of_c90(beam) ** 4, 2.0)

    @provision("f_cd", STRESS, clause="3.1.6(1)")
    def design_strength(self, beam: Beam) -> Value:
        return self.alpha_cc * beam.f_c / self.gamma_c

    @provision("f_ctd", STRESS, clause="3.1.6(2)")
    def design_tensile_strength(self, beam: Beam) -> Value:
        return self.alpha_ct * 0.7 * self.mean_tensile_strength(beam) / self.gamma_c

    @provision("f_yd", STRESS, clause="3.2.7(2)")
    def design_yield_strength(self, beam: Beam) -> Value:
        return beam.f_y / self.gamma_s

    @provision("f_ywd", STRESS, clause="3.2.7(2)")
    def stirrup_design_strength(self, beam: Beam) -> Value:
        return beam.f_yv / self.gamma_s

    @shared
    def laws(self, beam: Beam) -> tuple[ParabolaRectangle, ElasticPlastic]:
        """The laws of 3.1.7(1) and 3.2.7(2)b. The steel's top branch is level, so it needs no strain limit."""
        shape = self.peak_strain(beam), self.ultimate_strain(beam), self.parabola_exponent(beam)
        steel = ElasticPlastic(self.steel_modulus, self.design_yield_strength(beam))
        return ParabolaRectangle(self.design_strength(beam), *shape), steel


def _short_of_c90(beam: Beam) -> Value:
    """The term (90 − f_ck)/100 of Table 3.1."""
    return (90 - beam.f_c) / constant(100, STRESS)
