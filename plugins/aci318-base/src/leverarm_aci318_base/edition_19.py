"""What is particular to ACI 318-19."""

from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    at_least,
    at_most,
    attempt,
    cbrt,
    choice,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    total,
    where,
)

from .development import bond_lambda
from .provisions import Provisions
from .section import gross_section
from .shear import axial_stress, shear_depth, web_area
from .topic import concrete_density


class Edition19(Provisions):
    """The provisions of the 2019 edition, in either system of units."""

    edition = "2019"

    concrete_shear_row: str = choice(
        "a", "b", "greater", default="a", help="The row of Table 22.5.5.1 for a beam with minimum stirrups"
    )

    def least_tension_strain(self, beam: Beam) -> Value:
        """The least net tensile strain in a beam, which must be tension-controlled."""
        return self.tension_controlled_strain(beam)

    def stirrup_threshold(self, beam: Beam, forces: Forces) -> Value:
        """The shear above which a beam needs minimum stirrups."""
        root = self._lambda_root(beam, False)
        return self.constants.stirrup_threshold * self.phi_shear * root * web_area(self, beam)

    @provision("s_legs,max", LENGTH, clause="9.7.6.2.2")
    def greatest_leg_spacing(self, beam: Beam, forces: Forces) -> Value:
        (wide, close), d = self.constants.stirrup_spacings, shear_depth(self, beam)
        return where(self._needs_close_spacing(beam, forces), minimum(d / 2, close), minimum(d, wide))

    def tension_controlled_strain(self, beam: Beam) -> Value:
        """The net tensile strain from which a section is tension-controlled: ε_ty + 0.003."""
        return self.compression_controlled_strain(beam) + 0.003

    @provision("ρ_w", RATIO, clause="22.5.5.1")
    def web_steel_ratio(self, beam: Beam) -> Value:
        """Inner layers count only in the third of the section nearest the tension face (R22.5.5.1)."""
        face = beam.tension
        inner = (where(layer.depth > 2 * beam.height / 3, layer.area, 0.0) for layer in face.layers[1:])
        return total([face.outer.area, *inner]) / web_area(self, beam)

    @provision("λ_s", RATIO, clause="22.5.5.1.3", note="size effect")
    def size_effect(self, beam: Beam) -> Value:
        return minimum(sqrt(2 / (1 + shear_depth(self, beam) / self.constants.size_effect_depth)), 1)

    def concrete_shear(self, beam: Beam, forces: Forces, has_minimum_stirrups: Condition) -> Value:
        """V_c from Table 22.5.5.1, with the axial force and the cap of 22.5.5.1.1."""
        v_c = self._stress_from_table(beam, has_minimum_stirrups)
        if not never(forces.axial != 0):
            v_c = maximum(v_c + minimum(axial_stress(self, beam, forces) / 6, 0.05 * beam.f_c), 0)
        greatest = self.constants.greatest_concrete_shear * self._lambda_root(beam, has_minimum_stirrups)
        if not never(v_c > greatest):
            beam.assume("V_c is capped (22.5.5.1.1).")
            v_c = minimum(v_c, greatest)
        return v_c * web_area(self, beam)

    def effective_inertia(self, beam: Beam, moment: Value) -> Value:
        """I_e by Bischoff's equation."""
        onset, I_g, I_cr = 2 * self.cracking_moment(beam) / 3, gross_section(self, beam)[0], self._cracked_inertia(beam)
        return where(moment > onset, minimum(I_cr / (1 - (onset / moment) ** 2 * (1 - I_cr / I_g)), I_g), I_g)

    @shared
    def _lambda_root(self, beam: Beam, has_minimum_stirrups: Condition) -> Value:
        """λ √f′c, for V_c."""
        return self.lightweight(beam) * self._shear_root(beam, has_minimum_stirrups)

    @shared
    def _stress_from_table(self, beam: Beam, has_minimum_stirrups: Condition) -> Value:
        """The concrete's shear stress from Table 22.5.5.1, before the axial force."""
        k, root = self.constants, self._lambda_root(beam, has_minimum_stirrups)

        def row(letter: str) -> Value:
            if letter == "a":
                stress = k.concrete_shear * root
            else:
                size = k.shear_by_steel_ratio * self.size_effect(beam) if letter == "c" else k.shear_by_steel_ratio
                stress = size * cbrt(self.web_steel_ratio(beam)) * root
            return step(f"v_c,{letter}", stress, STRESS, clause=f"Table 22.5.5.1({letter})")

        if has_minimum_stirrups is False:
            return row("c")
        v_c = maximum(row("a"), row("b")) if self.concrete_shear_row == "greater" else row(self.concrete_shear_row)
        return v_c if has_minimum_stirrups is True else where(has_minimum_stirrups, v_c, row("c"))

    def _across_the_beam(self, beam: Beam, forces: Forces) -> Iterator[Verdict]:
        def between_legs() -> Verdict:
            if beam.has("web_width"):
                spacing = beam.stirrups.leg_spacing
            else:
                hoop = self._width_to_reinforce(beam) - 2 * beam.cover - beam.stirrups.diameter
                spacing = step("s_legs", hoop / maximum(beam.stirrups.legs - 1, 1), LENGTH)
            return at_most(spacing, self.greatest_leg_spacing(beam, forces), "across the beam", clause="9.7.6.2.2")

        if beam.shape != "circle":  # a circular hoop has no legs to space
            yield attempt(between_legs)

    def _lambda_of_light_concrete(self, beam: Beam) -> Value:
        """λ from the density, by Table 19.2.4.1(a)."""
        k, w_c = self.constants, concrete_density(self, beam)
        return where(w_c <= k.lightweight_densities[0], 0.75, minimum(k.lambda_per_density * w_c, 1))

    def _grade_factor(self, beam: Beam) -> Value:
        low, high = self.constants.yield_grades
        return step("ψ_g", where(beam.f_y <= low, 1.0, where(beam.f_y <= high, 1.15, 1.3)), RATIO, note="grade")

    def _confinement_of_strong_bars(self, beam: Beam) -> Iterator[Verdict]:
        strong = beam.f_y >= 0.99 * self.constants.yield_grades[1]  # Grade 550 is a little under 80 ksi
        if not never(strong):
            least = step("K_tr,min", 0.5 * beam.tension.largest_bar, LENGTH, clause="9.7.1.4")
            verdict = at_least(self._index_of_the_stirrups(beam), least, "confinement", clause="9.7.1.4").when(strong)
            reason = "bars of this grade need stirrups along the anchorage; set stirrups_along_anchorage (9.7.1.4)"
            yield verdict.unless(not self.stirrups_along_anchorage, reason)

    def _hook_equation(self, beam: Beam, psi_e: Value) -> Value:
        k, d_b = self.constants, beam.tension.largest_bar
        small, (divisor, strong) = d_b <= k.bar_sizes[11], k.hook_strength
        spread = self._room(beam)[1] + d_b >= 6 * d_b
        psi_r = step("ψ_r", where(small & (spread | self.confined_hooks), 1.0, 1.6), RATIO, note="confinement")
        psi_o = step("ψ_o", where(small & self.covered_hooks, 1.0, 1.25), RATIO, note="location")
        psi_c = step("ψ_c", where(beam.f_c < strong, beam.f_c / divisor + 0.6, 1.0), RATIO, note="concrete strength")
        bond = k.hook_19 * bond_lambda(self, beam) * self._capped_root(beam)
        return beam.f_y * psi_e * psi_r * psi_o * psi_c * d_b**1.5 / bond
