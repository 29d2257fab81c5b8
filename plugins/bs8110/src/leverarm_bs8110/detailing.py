"""Gaps between bars (3.12.11.1), and bars in the side faces (3.12.5.4, 3.12.11.2.6)."""

import math
from collections.abc import Iterable
from itertools import pairwise

from leverarm.framework import (
    LENGTH,
    STRESS,
    Beam,
    Face,
    Forces,
    Gap,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    constant,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    shared,
    sqrt,
    step,
    where,
    without_working,
)
from leverarm_bs8110.topic import ANY_ROLE, Topic, yield_strength


class Detailing(Topic):
    """The checks of the gaps between bars, and of the bars in the side faces."""

    side_bar_height = factor("h_side", 750, LENGTH, clause="3.12.11.2.6", note="a deeper beam needs side bars")
    side_bar_spacing = factor("s_side,max", 250, LENGTH, clause="3.12.11.2.6")

    @provision("s_min", LENGTH, clause="3.12.11.1")
    def minimum_bar_gap(self, beam: Beam, gap: Gap) -> Value:
        h_agg = beam.aggregate_size
        stacked = gap.vertical and beam.role == "beam"  # in a column, every gap is level
        return maximum(2 * h_agg / 3 if stacked else h_agg + 5, gap.bar)

    @check("bar_spacing", "Clear gaps between bars", clause="3.12.11.1", forces=None, roles=ANY_ROLE)
    def bar_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        def wide_enough(gaps: Iterable[Gap]) -> Verdict:
            return all_of(at_least(g.clear, self.minimum_bar_gap(beam, g), g.label).when(g.exists) for g in gaps)

        if beam.layout == "layers" and not beam.has("web_width"):
            return not_checked("needs the bars by position, in a section of this shape")
        try:
            sides = beam.role == "column" and beam.has("cover") and not never(beam.side.count > 0)
            return wide_enough([*beam.gaps, side_gap(self, beam)] if sides else beam.gaps)
        except NotChecked as reason:  # one face is only an area, but the other's bars can still fail to fit
            bottom, top = attempt(lambda: wide_enough(beam.bottom.gaps)), attempt(lambda: wide_enough(beam.top.gaps))
            return all_of(not_checked(reason.text), bottom, top)

    @check("side_bars", "Bars in the side faces", clause="3.12.11.2.6", forces=None)
    def side_bars(self, beam: Beam, forces: Forces) -> Verdict:
        deep = beam.height > self.side_bar_height
        if never(deep):
            return not_applicable("the beam is not deep enough to need them")
        spacing = spaced_up_the_sides(beam, self.side_bar_spacing, "spacing", "3.12.11.2.6")
        return all_of(spacing, attempt(lambda: self._side_bar_size(beam))).when(deep)

    def _side_bar_size(self, beam: Beam) -> Verdict:
        side = beam.side
        if never(side.count > 0):
            return all_of()
        b = beam.web_width if beam.has("web_width") else beam.profile().width_at(beam.height / 2)
        size = sqrt(constant(1, STRESS) * side.spacing * minimum(b, 500) / yield_strength(self, beam))
        verdict = at_least(side.diameter, step("φ_side,min", size, LENGTH), "size", clause="3.12.5.4")
        return verdict.when(side.count > 0, "there are none")


def breadth_at_bars(beam: Beam) -> Value:
    """The breadth of the section at the outer tension bars."""
    if beam.has("web_width"):
        return beam.web_width
    breadth = beam.profile().width_at(beam.tension.outer.depth)
    return step("b_bars", breadth, LENGTH, note="breadth at the outer tension bars")


def bar_pitch(beam: Beam, face: Face, index: int = 0) -> Value:
    """The spacing of a layer's bars. In a circle or a polygon they are spread evenly, unless given by position."""
    layer = face.layers[index]
    try:
        return layer.spacing
    except NotChecked:
        if beam.has("web_width"):
            raise
    room = beam.profile().width_at(layer.depth) - 2 * beam.bar_cover - layer.diameter
    return step("s_even", maximum(room, 0) / maximum(layer.count - 1, 1), LENGTH)


def pitch_up_the_sides(beam: Beam, between_faces: Value) -> Value:
    """The widest spacing up a side, given that between the innermost layers of the two faces."""
    pairs = (pair for face in beam.faces for pair in pairwise(face.layers))
    return maximum(between_faces, *(where(x.area > 0, x.offset - outer.offset, 0.0) for outer, x in pairs))


@shared
def largest_side_bar(code: Topic, beam: Beam) -> Value:
    """An upper bound on the size of the side bars: of mixed sizes, only the smallest and the area are known."""
    side = beam.side
    bound = sqrt(maximum(side.area * (2 / math.pi) / side.diameter**2 - (side.count - 1), 0))
    mixed = (side.count > 1) & (bound > 1.1)
    if never(mixed):
        return side.diameter
    largest = without_working(where(mixed, bound * side.diameter, side.diameter))
    return step("φ_side,max", largest, LENGTH, note="the most that the largest side bar can be")


@shared
def side_gap(code: Topic, beam: Beam) -> Gap:
    """The clear gap between a column's side bars."""
    side = beam.side
    corner, size = maximum(*(face.largest_bar for face in beam.faces)), largest_side_bar(code, beam)
    clear = step("s_clear,side", side.spacing - (corner + side.count * size) / (side.count + 1), LENGTH)
    return Gap("side bars", clear, maximum(corner, size), True, side.count > 0)


def spaced_up_the_sides(beam: Beam, limit: Value, label: str, clause: str) -> Verdict:
    """Check the spacing up the sides: of the side bars, and of layers whose given depths are far apart."""
    parts = []
    for face in beam.faces:
        for n, (outer, inner) in enumerate(pairwise(face.layers), 1):
            pitch = inner.offset - outer.offset
            if not never(pitch > limit):
                parts.append(at_most(step(f"s_{face.name},{n}", pitch, LENGTH), limit, label, clause=clause))
    return all_of(parts, at_most(beam.side.spacing, limit, label, clause=clause))
