"""The checks of steel areas and bar spacing, with the rules for a column or a beam in heavy compression (26.5.3.1)."""

from itertools import pairwise
from math import pi

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    Beam,
    Forces,
    Gap,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    sqrt,
    step,
    uses,
)
from leverarm_is456_base.cover import Cover, column_cover
from leverarm_is456_base.detailing import Detailing, clear_gaps, least_beam_steel, most_beam_steel
from leverarm_is456_base.members import BOTH, bar_sizes, corner_bars, layout, levels, unless_met
from leverarm_is456_base.ties import Ties, tied_all_round
from leverarm_is456_base.topic import Topic

BARS = "26.5.3.1"


class Columns(Topic):
    """The checks of steel areas and bar spacing in any member, and a column's own limits."""

    __cover = uses(Cover)
    __detailing = uses(Detailing)
    __ties = uses(Ties)

    min_column_steel_ratio = factor("ρ_min", 0.008, clause=f"{BARS}a")
    max_column_steel_ratio = factor("ρ_max", 0.06, clause=f"{BARS}a")
    least_column_bar = factor("φ_min", 12, LENGTH, clause=f"{BARS}d")
    greatest_column_bar_spacing = factor("s_max", 300, LENGTH, clause=f"{BARS}g")

    @provision("A_c", AREA, clause="39.3", note="of concrete, without the bars")
    def concrete_area(self, beam: Beam) -> Value:
        gross = self.axial_profile(beam).moment(beam.height, 0) if beam.has("flange_width") else beam.area
        return gross - beam.steel_area

    @check("min_steel", "Minimum steel", clause="26.5", forces=None, roles=BOTH)
    def min_steel(self, beam: Beam, forces: Forces) -> Verdict:
        return least_beam_steel(self.__detailing, beam) if beam.role == "beam" else self._least_column_steel(beam)

    @check("max_steel", "Maximum steel", clause="26.5", forces=None, roles=BOTH)
    def max_steel(self, beam: Beam, forces: Forces) -> Verdict:
        return most_beam_steel(self.__detailing, beam) if beam.role == "beam" else self._most_column_steel(beam)

    @check("bar_spacing", "Spacing of bars", clause="26.3.2", forces=None, roles=BOTH)
    def bar_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        verdict = clear_gaps(self.__detailing, beam)
        return verdict if beam.role == "beam" else all_of(verdict, attempt(lambda: self._periphery(beam)))

    @check("column_rules", "Column rules, for a beam in heavy compression", clause="26.5.3")
    def column_rules(self, beam: Beam, forces: Forces) -> Verdict:
        slight = "there is little or no axial compression"
        if never(forces.axial > 0) or never(strut := forces.axial > self._slight_force(beam)):
            return not_applicable(slight)

        def side_bars() -> Verdict:
            size = unless_met(beam.side.diameter, self.least_column_bar, "size of side bars", f"{BARS}d")
            return size.when(beam.side.count > 0)

        return all_of(
            attempt(lambda: self._least_column_steel(beam)),
            attempt(side_bars),
            attempt(lambda: self._most_column_steel(beam)),
            attempt(lambda: self._periphery(beam)),
            attempt(lambda: column_cover(self.__cover, beam)),
            attempt(lambda: tied_all_round(self.__ties, beam, forces)),
        ).when(strut, slight)

    def _least_column_steel(self, beam: Beam) -> Verdict:
        """Check the minimum area, number and size of a column's bars."""

        def count() -> Verdict:
            least = step("n_min", 6.0 if beam.shape == "circle" else 4.0, RATIO, clause=f"{BARS}c")
            return unless_met(beam.bar_count, least, "number of bars", f"{BARS}c")

        least = step("A_min", self.min_column_steel_ratio * beam.area, AREA, clause=f"{BARS}a")
        return all_of(
            at_least(beam.steel_area, least, "area", clause=f"{BARS}a"),
            attempt(count),
            attempt(lambda: unless_met(bar_sizes(beam).smallest, self.least_column_bar, "bar size", f"{BARS}d")),
        )

    def _most_column_steel(self, beam: Beam) -> Verdict:
        """Check the total steel against a column's maximum."""
        crowded = beam.steel_area > 0.04 * beam.area
        beam.assume(f"The steel is over 4 %, so the bars are not lapped at this section ({BARS}a).", when=crowded)
        most = step("A_max", self.max_column_steel_ratio * beam.area, AREA, clause=f"{BARS}a")
        return at_most(beam.steel_area, most, clause=f"{BARS}a")

    def _close(self, spacing: Value, label: str) -> Verdict:
        """Check one spacing round the periphery against its limit."""
        return at_most(spacing, self.greatest_column_bar_spacing, label, clause=f"{BARS}g")

    def _periphery(self, beam: Beam) -> Verdict:
        """Check the corner bars, and the spacing of the bars round the periphery."""
        if layout(beam) == "positions":
            return self._periphery_by_position(beam)
        if layout(beam) == "ring":
            arc = pi * (beam.height - 2 * beam.tension.outer.offset) / beam.bar_count
            return self._close(step("s_ring", arc, LENGTH, note="along the ring"), "round the ring")
        side, size = beam.side, bar_sizes(beam).largest
        parts = [self._close(side.spacing, "along the sides")]
        parts += [corner_bars(face, f"{BARS}c") for face in (beam.tension, beam.compression)]
        for face in beam.faces:
            parts.append(self._close(face.spacing, f"along the {face.name}"))
            parts += [self._close(b.offset - a.offset, f"between {face.name} layers") for a, b in pairwise(face.layers)]
        if not never(side.count > 0):
            gap = Gap("side bars", step("s_clear,side", side.spacing - size, LENGTH), size, False, side.count > 0)
            parts.append(at_least(gap.clear, self.__detailing.least_bar_gap(beam, gap), gap.label).when(gap.exists))
        return all_of(parts)

    def _periphery_by_position(self, beam: Beam) -> Verdict:
        """Check the periphery for bars by position. The slant between two levels is inferred, so it cannot fail."""
        beam.assume(f"The bars at each depth are centred on the section, with the end ones at its sides ({BARS}g).")
        rows, limit = levels(beam), self.greatest_column_bar_spacing
        parts = [
            self._close(row.spacing, f"along the {name}") for row, name in ((rows[0], "top"), (rows[-1], "bottom"))
        ]
        if beam.has("web_width"):
            inset = (beam.web_width - minimum(rows[0].breadth, rows[-1].breadth)) / 2
            bare = inset > 2 * maximum(rows[0].depth, beam.height - rows[-1].depth)
            parts.append(
                not_checked(f"the bars are given by position, and a corner may have none ({BARS}g)").when(bare)
            )
        slants = []
        for n, (upper, lower) in enumerate(pairwise(rows), 1):
            drop = step(f"s_level{n}", lower.depth - upper.depth, LENGTH)
            parts.append(self._close(drop, "down the sides"))
            slants.append(sqrt(drop**2 + (lower.breadth - upper.breadth) ** 2 / 4))
        reason = "the bars are given by position, and their spacing round the periphery may be over 300 mm"
        return all_of(parts, not_checked(reason).when(maximum(0, *slants) > limit * (1 + 1e-9)))
