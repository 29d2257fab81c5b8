"""The minimum eccentricity, and the strength about the axis that the moments given do not bend (25.4, 39.3)."""

from leverarm.framework import (
    FORCE,
    LENGTH,
    MOMENT,
    Beam,
    Forces,
    NotChecked,
    Profile,
    Value,
    Verdict,
    at_most,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    ultimate,
    uses,
)
from leverarm_is456_base import Columns, Lengths, Topic, clear_length, layout, least_dimension
from leverarm_is456_lsm.materials import Materials

UNKNOWN = "the minimum eccentricity about the other axis is over 0.05 b (39.3), and to check it"


class Eccentricity(Topic):
    """The minimum eccentricities, and the axial strength that allows for them."""

    __columns = uses(Columns)
    __lengths = uses(Lengths)
    __materials = uses(Materials)

    least_length_ratio = factor("k_l", 0.65, clause="Table 28", note="the least effective over unsupported length")

    @provision("l_u", LENGTH, clause="25.1.3", note="unsupported length")
    def length_for_eccentricity(self, beam: Beam) -> Value:
        if (clear := clear_length(self.__lengths, beam)) is not None:
            return clear
        if beam.has("effective_length"):
            beam.assume("The unsupported length is the most that effective_length allows (set unsupported_length).")
            return beam.effective_length / self.least_length_ratio
        beam.assume("The unsupported length is 12 times the least lateral dimension (set unsupported_length).")
        return self.__lengths.short_below * least_dimension(beam)

    @provision("e_min", LENGTH, clause="25.4")
    def least_eccentricity(self, beam: Beam) -> Value:
        return self._eccentricity_along(beam, beam.height)

    @provision("e_min,y", LENGTH, clause="25.4", note="about the other axis")
    def least_lateral_eccentricity(self, beam: Beam) -> Value:
        return self._eccentricity_along(beam, _width(beam))

    @provision("P_u,39.3", FORCE, clause="39.3", note="which allows for an eccentricity of 0.05 times the side")
    def tied_column_strength(self, beam: Beam) -> Value:
        return 0.4 * beam.f_cu * self.__columns.concrete_area(beam) + 0.67 * beam.f_y * beam.steel_area

    def other_axis(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the axial force at its minimum eccentricity across the width, with no other moment."""
        P, b, e = forces.axial, _width(beam), self.least_lateral_eccentricity(beam)
        beam.assume("The minimum eccentricity acts about one axis at a time, not with the other's moment (25.4).")
        plain = 0.4 * beam.f_cu * self.__columns.concrete_area(beam) * maximum(1 - 2 * e / b, 0)
        needed = (e > 0.05 * b * (1 + 1e-9)) & (plain < P)
        covered = "39.3 allows for it, or the concrete alone can take it"
        if never(needed):
            return not_applicable(covered)
        try:
            return self._bent_sideways(beam, P, e).when(needed, covered)
        except NotChecked as reason:
            return not_checked(f"{UNKNOWN} {reason}").when(needed, covered)

    def _eccentricity_along(self, beam: Beam, side: Value) -> Value:
        """The minimum eccentricity along a side of this length (25.4)."""
        return maximum(self.length_for_eccentricity(beam) / 500 + side / 30, 20)

    def _bent_sideways(self, beam: Beam, P: Value, e: Value) -> Verdict:
        """Check a force P at an eccentricity e about the other axis, by strain compatibility."""
        if layout(beam) == "ring":
            return not_applicable("a ring is alike about both axes")
        if beam.shape != "rectangle" or layout(beam) != "layers":
            raise NotChecked("needs a rectangle with layers of bars, or a circle with a ring")
        P = minimum(maximum(P, 0), self.tied_column_strength(beam))  # more fails anyway, and may have no solution
        turned = Profile(beam.web_width, beam.height)
        state = ultimate(
            turned, beam.layers_across, *self.__materials.design_laws(beam), deduct=self.__materials.deducts, axial=P
        )
        capacity = step("M_cap,y", state.moment, MOMENT, note="about the other axis, at this axial force")
        return at_most(step("M_min,y", P * e, MOMENT), capacity, "eccentricity about the other axis", clause="25.4")


def _width(beam: Beam) -> Value:
    """The web's width, or else the least lateral dimension."""
    return beam.web_width if beam.has("web_width") else least_dimension(beam)
