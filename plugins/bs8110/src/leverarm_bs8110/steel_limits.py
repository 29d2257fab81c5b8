"""The least and the most main steel (3.12.5, 3.12.6)."""

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    interpolate,
    minimum,
    never,
    provision,
    step,
    uses,
    where,
)
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.flexure import Flexure, relies_on_compression_steel
from leverarm_bs8110.topic import ANY_ROLE, HIGH_YIELD_STEEL, MILD_STEEL, Topic, acts_as_column, effective_profile

# Table 3.25: tension steel as a share of b_w h, for mild and for high-yield steel.
LEAST_TENSION_STEEL = {
    "rectangle": (0.0024, 0.0013),
    "narrow web": (0.0032, 0.0018),
    "wide web": (0.0024, 0.0013),
    "flange of a tee": (0.0048, 0.0026),
    "flange of an ell": (0.0036, 0.0020),
}
LEAST_STEEL_IN_A_TIE = {MILD_STEEL: 0.008, HIGH_YIELD_STEEL: 0.0045}  # Table 3.25, as a share of the section


class SteelLimits(Topic):
    """The checks of minimum and maximum steel."""

    __bending = uses(Bending)
    __flexure = uses(Flexure)

    maximum_steel_ratio = factor("ρ_max", 0.04, clause="3.12.6.1")
    minimum_column_ratio = factor("ρ_col,min", 0.004, clause="Table 3.25")
    maximum_column_ratio = factor("ρ_col,max", 0.06, clause="3.12.6.2", note="cast upright")

    @provision("A_s,min", AREA, clause="Table 3.25")
    def minimum_steel(self, beam: Beam) -> Value:
        def row(name: str) -> Value:
            mild, high_yield = LEAST_TENSION_STEEL[name]
            return interpolate(beam.f_y, {MILD_STEEL: mild, HIGH_YIELD_STEEL: high_yield})

        between = (beam.f_y > MILD_STEEL) & (beam.f_y < HIGH_YIELD_STEEL)
        beam.assume("Minimum steel is interpolated between the two grades of Table 3.25.", when=between)
        if effective_profile(self, beam).from_outline:
            beam.assume("Table 3.25 has no row for this shape, so its greatest ratio is applied to the gross area.")
            return step("ρ_min", row("flange of a tee"), RATIO) * beam.area
        if beam.flange_in_tension:
            ratio = row("flange of an ell" if beam.shape == "ell" else "flange of a tee")
        elif beam.flange_in_compression:
            narrow = beam.web_width / self.effective_flange_width(beam) < 0.4
            ratio = where(narrow, row("narrow web"), row("wide web"))
        else:
            ratio = row("rectangle")
        return step("ρ_min", ratio, RATIO) * beam.web_width * beam.height

    @provision("A′_s,min", AREA, clause="Table 3.25", note="where compression steel is needed")
    def minimum_compression_steel(self, beam: Beam) -> Value:
        if effective_profile(self, beam).from_outline:
            return 0.004 * beam.area
        if beam.flange_in_compression:
            return 0.004 * self.effective_flange_width(beam) * beam.flange_thickness
        return 0.002 * beam.web_width * beam.height

    @provision("A_s,max", AREA, clause="3.12.6.1", note="for each face")
    def maximum_steel(self, beam: Beam) -> Value:
        if effective_profile(self, beam).from_outline or not beam.has("flange_width"):
            return self.maximum_steel_ratio * beam.area
        outstands = (self.effective_flange_width(beam) - beam.web_width) * beam.flange_thickness
        return self.maximum_steel_ratio * (beam.web_width * beam.height + outstands)

    @check("min_steel", "Minimum steel", clause="3.12.5.3", roles=ANY_ROLE)
    def min_steel(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "column":
            return all_of(self._steel_for_axial_force(beam, forces), attempt(lambda: self._column_bars(beam)))
        needed = relies_on_compression_steel(self.__flexure, beam, forces, self.__bending)
        parts = [at_least(beam.tension.area, self.minimum_steel(beam), "tension steel")]
        if not never(needed):
            compression = at_least(beam.compression.area, self.minimum_compression_steel(beam), "compression steel")
            parts.append(compression.when(needed))
        return all_of(parts, self._steel_for_axial_force(beam, forces))

    def _steel_for_axial_force(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the minimum steel of a member that acts as a column or a tie."""
        parts, column = [], acts_as_column(self, beam, forces)
        if not never(column):
            least = step("A_sc,min", self.minimum_column_ratio * beam.area, AREA)
            parts.append(at_least(beam.steel_area, least, "column steel", clause="Table 3.25").when(column))
        if not never(pulled := self._acts_as_tie(beam, forces)):
            ratio = step("ρ_tie,min", interpolate(beam.f_y, LEAST_STEEL_IN_A_TIE), RATIO, clause="Table 3.25")
            tie = at_least(beam.steel_area, step("A_tie,min", ratio * beam.area, AREA), "steel in direct tension")
            parts.append(tie.when(pulled, "the section is not mainly in tension"))
        return all_of(parts)

    def _column_bars(self, beam: Beam) -> Verdict:
        """Check the number and the size of a column's bars."""
        sizes = [face.smallest_bar for face in beam.faces]
        if sizes and beam.has("cover") and not never(beam.side.count > 0):
            sizes.append(where(beam.side.count > 0, beam.side.diameter, sizes[0]))
        number = at_least(beam.bar_count, step("n_min", 6 if beam.shape == "circle" else 4, RATIO), "number of bars")
        if not sizes:
            return number
        return all_of(number, at_least(step("φ_least", minimum(*sizes), LENGTH), step("φ_min", 12, LENGTH), "bar size"))

    @check("max_steel", "Maximum steel", clause="3.12.6", forces=None, roles=ANY_ROLE)
    def max_steel(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "column":
            return at_most(beam.steel_area, step("A_sc,max", self.maximum_column_ratio * beam.area, AREA))
        return all_of(at_most(face.area, self.maximum_steel(beam), f"{face.name} steel") for face in beam.faces)
