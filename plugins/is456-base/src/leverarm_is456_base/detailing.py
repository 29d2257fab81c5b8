"""The longitudinal steel: its gaps, its least and greatest areas, and side bars (26.3.2, 26.5.1)."""

from leverarm.framework import (
    AREA,
    LENGTH,
    STRESS,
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
)
from leverarm_is456_base.topic import Topic


class Detailing(Topic):
    """The limits on gaps between bars and on a beam's steel, and the check of side bars."""

    min_steel_stress = factor("k_min", 0.85, STRESS, clause="26.5.1.1a")
    max_steel_ratio = factor("ρ_max", 0.04, clause="26.5.1.1b")
    side_bar_depth = factor("D_side", 750, LENGTH, clause="26.5.1.3", note="a deeper web needs side bars")
    side_steel_ratio = factor("ρ_side", 0.001, clause="26.5.1.3")

    @provision("s_min", LENGTH, clause="26.3.2")
    def least_bar_gap(self, beam: Beam, gap: Gap) -> Value:
        if gap.vertical and beam.role == "beam":  # in a column every gap is level
            return maximum(gap.bar, 2 * beam.aggregate_size / 3, 15)
        return maximum(gap.bar, beam.aggregate_size + 5)

    @provision("A_st,min", AREA, clause="26.5.1.1a")
    def minimum_steel(self, beam: Beam) -> Value:
        return self.min_steel_stress * self.breadth(beam) * beam.d / beam.f_y

    @provision("A_max", AREA, clause="26.5.1.1b")
    def maximum_steel(self, beam: Beam) -> Value:
        """The limit applies to each face."""
        return self.max_steel_ratio * beam.least_width * beam.height

    @provision("D_w", LENGTH, clause="26.5.1.3", note="depth of the web")
    def web_depth(self, beam: Beam) -> Value:
        return beam.height - beam.flange_thickness if beam.has("flange_width") else beam.height

    @provision("A_side,min", AREA, clause="26.5.1.3")
    def minimum_side_steel(self, beam: Beam) -> Value:
        """The area is that of both side faces together."""
        return self.side_steel_ratio * self.breadth(beam) * self.web_depth(beam)

    @provision("s_side,max", LENGTH, clause="26.5.1.3")
    def greatest_side_bar_spacing(self, beam: Beam) -> Value:
        return minimum(beam.least_width, 300)

    @check("side_bars", "Side face steel", clause="26.5.1.3", forces=None)
    def side_bars(self, beam: Beam, forces: Forces) -> Verdict:
        deep, shallow = self.web_depth(beam) > self.side_bar_depth, "the web is not deep enough to need them"
        return not_applicable(shallow) if never(deep) else enough_side_bars(self, beam, "26.5.1.3").when(deep, shallow)


def clear_gaps(code: Detailing, beam: Beam) -> Verdict:
    """Check the clear gaps between the main bars."""
    if not beam.faces:
        return not_checked("needs bars")
    return all_of(at_least(g.clear, code.least_bar_gap(beam, g), g.label).when(g.exists) for g in beam.gaps)


def least_beam_steel(code: Detailing, beam: Beam) -> Verdict:
    """Check a beam's tension steel against its minimum."""
    return at_least(beam.tension.area, code.minimum_steel(beam), clause="26.5.1.1a")


def most_beam_steel(code: Detailing, beam: Beam) -> Verdict:
    """Check each face of a beam against the maximum steel."""
    limit = code.maximum_steel(beam)
    return all_of(
        at_most(face.area, limit, f"{face.name} steel", clause="26.5.1.1b" if face.in_tension else "26.5.1.2")
        for face in beam.faces
    )


def enough_side_bars(code: Detailing, beam: Beam, clause: str) -> Verdict:
    """Check the area and spacing of the side bars, for the clause that calls for them."""
    side, widest = beam.side, code.greatest_side_bar_spacing(beam)
    if beam.layout == "ring":
        area, spacing = beam.steel_area / 2, beam.tension.spacing  # half of a ring is at its sides
        return all_of(
            at_least(area, code.minimum_side_steel(beam), "area of side bars", clause=clause),
            at_most(spacing, widest, "spacing of side bars", clause=clause),
        )
    enough = at_least(side.area, code.minimum_side_steel(beam), "area of side bars", clause=clause)
    if beam.layout == "positions" and any(len(face.layers) > 1 for face in beam.faces):
        enough = not_checked("which of the bars given by position are side bars is not known")
    return all_of(enough, attempt(lambda: at_most(side.spacing, widest, "spacing of side bars", clause=clause)))
