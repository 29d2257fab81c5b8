"""What every topic builds on: concrete and steel (chapters 19 and 20), and the range of the code."""

from collections.abc import Iterator
from typing import ClassVar

from leverarm.framework import (
    RATIO,
    STRESS,
    Beam,
    Condition,
    DesignCode,
    Value,
    constant,
    factor,
    minimum,
    never,
    number,
    provision,
    shared,
    sqrt,
    step,
    switch,
    where,
)

from .constants import BY_UNITS, Constants

ANY_ROLE = ("beam", "column")
ALLOWANCE = 1 + 1e-9  # for floating point, in a limit that a member may sit on
DUST = 1e-6  # converting units must not carry a density across a limit that it sits on


class Topic(DesignCode):
    """The base of each topic of ACI 318: the constants of its units, and the materials."""

    constants: ClassVar[Constants]

    least_strength = factor("f′_c,min", BY_UNITS, STRESS, clause="19.2.1.1")
    steel_modulus = factor("E_s", BY_UNITS, STRESS, clause="20.2.2.2")
    greatest_yield = factor("f_y,max", BY_UNITS, STRESS, clause="20.2.2.4", note="in flexure")
    greatest_shear_yield = factor("f_yt,max", BY_UNITS, STRESS, clause="20.2.2.4", note="in shear and torsion")

    lightweight_factor: Value | None = number(
        "λ", None, low=0.75, high=1.0, help="λ for lightweight concrete; by default it follows the unit weight (19.2.4)"
    )
    modulus_from_density: bool = switch(
        False, help="Take E_c from the unit weight even where that gives more than the normalweight value (19.2.2.1)"
    )

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """The strengths, densities and outlines that the code does not cover, each with its reason."""
        yield from super().outside_range(beam)
        yield beam.f_c < self.least_strength, "the concrete is weaker than the code allows (19.2.1.1)"
        yield beam.f_c > beam.quantity("150 MPa"), "the concrete is stronger than any ordinary mix; check its unit"
        yield beam.f_y > self.greatest_yield, "the bars are stronger than the code allows (20.2.2.4)"
        if beam.has("unit_weight"):
            too_light = concrete_density(self, beam) < self.constants.density_range[0] - DUST
            yield too_light, "the concrete is lighter than the code covers (19.2.2.1)"
        if beam.role == "beam" and beam.has("span") and beam.profile().from_outline:
            too_wide = beam.outline_overhang > beam.span.length / 4
            yield (
                too_wide,
                "some of its outline may be too far from the web to count (6.3.2.1); give it as a tee or an ell",
            )

    @provision("E_c", STRESS, clause="19.2.2.1")
    def concrete_modulus(self, beam: Beam) -> Value:
        k = self.constants
        normalweight = k.normalweight_modulus * sqrt(beam.f_c)
        if not (beam.has("unit_weight") or self.modulus_from_density):
            return normalweight
        w_c = concrete_density(self, beam)
        by_density = k.modulus_by_density * w_c**1.5 * sqrt(beam.f_c)
        if self.modulus_from_density:
            return where(w_c <= k.density_range[1] + DUST, by_density, normalweight)
        return minimum(by_density, normalweight)  # a unit weight that counts the steel would overstate E_c

    @provision("f_r", STRESS, clause="19.2.3.1")
    def rupture_modulus(self, beam: Beam) -> Value:
        return self.constants.rupture * self.lightweight(beam) * sqrt(beam.f_c)

    @provision("λ", RATIO, clause="19.2.4")
    def lightweight(self, beam: Beam) -> Value:
        if self.lightweight_factor is not None:
            return self.lightweight_factor
        if not beam.has("unit_weight"):
            beam.assume("The concrete is normalweight (set concrete.unit_weight or lightweight_factor).")
            return 1.0
        light = is_light(self, beam)
        beam.assume("The unit weight makes the concrete lightweight, and sets λ (set lightweight_factor).", light)
        return where(light, self._lambda_of_light_concrete(beam), 1.0)

    @provision("f_yt", STRESS, clause="20.2.2.4")
    def stirrup_yield(self, beam: Beam) -> Value:
        capped = beam.f_yv > self.greatest_shear_yield
        beam.assume("The yield strength of the stirrups is capped for design (20.2.2.4).", capped)
        return beam.f_yv if never(capped) else minimum(beam.f_yv, self.greatest_shear_yield)

    def _capped_yield(self, beam: Beam, purpose: str) -> Value:
        """f_y, held to Grade 80 (550). `purpose` names the rule in the stated assumption."""
        cap = self.constants.yield_grades[1]
        if never(beam.f_y > cap):
            return beam.f_y
        beam.assume(f"f_y is capped at Grade 80 (550) for {purpose}.")
        return minimum(beam.f_y, cap)

    def _lambda_of_light_concrete(self, beam: Beam) -> Value:
        """λ of all-lightweight concrete, as the aggregate is not known."""
        return 0.75

    @shared
    def _capped_root(self, beam: Beam) -> Value:
        """√f′c as shear, torsion and bond may use it (22.5.3.1, 22.7.2.1, 25.4.1.4)."""
        root, greatest = sqrt(beam.f_c), self.constants.greatest_root
        if never(root > greatest):
            return root
        beam.assume(f"√f′c is capped at {greatest:g} for torsion, bond, and shear but in a beam with minimum stirrups.")
        return minimum(root, constant(greatest, STRESS))


@shared
def concrete_density(code: Topic, beam: Beam) -> Value:
    """w_c as a pure number, in the unit that the code's formulas take."""
    unit = code.constants.density_unit
    return step("w_c", beam.unit_weight / beam.quantity(f"1 {unit}"), RATIO, note=f"density in {unit}")


def is_light(code: Topic, beam: Beam) -> Condition:
    """Whether the unit weight makes the concrete lightweight."""
    return beam.has("unit_weight") and concrete_density(code, beam) <= code.constants.lightweight_densities[1] + DUST
