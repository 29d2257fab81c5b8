"""Fire resistance of beams, from the tabulated data of EN 1992-1-2."""

from leverarm.framework import (
    LENGTH,
    Beam,
    Condition,
    Face,
    Value,
    Verdict,
    at_least,
    attempt,
    choice,
    interpolate,
    negated,
    never,
    not_checked,
    provision,
    shared,
    step,
    uses,
    where,
)
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.topic import NORMAL_STRENGTH, Topic

SIMPLE, CONTINUOUS = "EN 1992-1-2 Table 5.5", "EN 1992-1-2 Table 5.6"
# By hours, the axis distance for each width, in mm.
AXIS_DISTANCES = {
    "0.5": {80: 25, 120: 20, 160: 15, 200: 15},
    "1": {120: 40, 160: 35, 200: 30, 300: 25},
    "1.5": {150: 55, 200: 45, 300: 40, 400: 35},
    "2": {200: 65, 240: 60, 300: 55, 500: 50},
    "3": {240: 80, 300: 70, 400: 65, 600: 60},
    "4": {280: 90, 350: 80, 500: 75, 700: 70},
}
CONTINUOUS_AXIS_DISTANCES = {
    "0.5": {80: 15, 160: 12},
    "1": {120: 25, 200: 12},
    "1.5": {150: 35, 250: 25},
    "2": {200: 45, 300: 35, 450: 35, 500: 30},
    "3": {240: 60, 400: 50, 550: 50, 600: 40},
    "4": {280: 75, 500: 60, 650: 60, 700: 50},
}
END_SPAN_WIDTHS = {"2": 220, "3": 380, "4": 480}  # Table 5.7: at the first inner support, if its shear is high
MOST_REDISTRIBUTION = 0.15  # 5.6.3(2)


class Fire(Topic):
    """The widths and axis distances that a beam needs in a fire."""

    __flexure = uses(Flexure)

    fire_period: str | None = choice(*AXIS_DISTANCES, default=None, help="Fire resistance of a beam, in hours")

    @shared
    def _is_continuous_in_fire(self, beam: Beam) -> Condition:
        """Whether the beam is known to meet EN 1992-1-2 5.6.3. Any other is taken as simply supported."""
        continuous: Condition = False
        if (
            beam.has("span")
            and "continuous" in beam.span.support
            and never(self.__flexure.redistribution > MOST_REDISTRIBUTION)
        ):
            is_end_span = beam.span.support == "one_end_continuous"
            least = END_SPAN_WIDTHS.get(str(self.fire_period), 0) * is_end_span
            continuous = bool(beam.top.layers) and beam.web_width >= least
        beam.assume("For fire, the beam is taken as simply supported.", when=negated(continuous))
        reach = "the top bars of its supports run on for 0.3 of the span (EN 1992-1-2 5.6.3(3))"
        beam.assume(f"For fire, the beam is continuous: {reach}.", when=continuous)
        return continuous

    @provision("a_min", LENGTH, clause="EN 1992-1-2 5.6")
    def least_axis_distance(self, beam: Beam) -> Value:
        simple = interpolate(beam.web_width, AXIS_DISTANCES[str(self.fire_period)])
        if never(continuous := self._is_continuous_in_fire(beam)):
            return simple
        return where(continuous, interpolate(beam.web_width, CONTINUOUS_AXIS_DISTANCES[str(self.fire_period)]), simple)

    def cover_for_fire(self, beam: Beam) -> list[Verdict]:
        """The criteria on width and axis distance for the fire period, which join the check of cover."""
        if self.fire_period is None:
            beam.assume("No fire resistance is required (set fire_period).")
            return []
        if beam.role == "column" or beam.profile().from_outline:
            return [not_checked("fire resistance is checked only for rectangular and flanged beams")]
        beam.assume("The fire heats the beam from below and from both sides.")
        narrowest, _, third, _ = AXIS_DISTANCES[self.fire_period]
        _, second, *_ = CONTINUOUS_AXIS_DISTANCES[self.fire_period]

        def table() -> str:
            return SIMPLE if never(self._is_continuous_in_fire(beam)) else CONTINUOUS

        def side(face: Face) -> Verdict:
            nearer = beam.cover - beam.least_cover  # bars that are given by position may not keep to the cover
            cover = beam.bar_cover if never(nearer > 0) else beam.bar_cover - nearer
            a_sd, a_min = (
                step(f"a_sd,{face.name}", cover + face.smallest_bar / 2, LENGTH),
                self.least_axis_distance(beam),
            )
            corners_up_to = where(self._is_continuous_in_fire(beam), second, third)
            exposed = (beam.web_width <= corners_up_to) & _is_one_layer(face) & (face.name == "bottom")
            needed = step("a_sd,min", where(exposed, a_min + 10, a_min), LENGTH)
            return at_least(a_sd, needed, f"fire: sides of {face.name} bars", clause=table())

        def soffit() -> Verdict:
            a = step("a", beam.bottom.outer.offset, LENGTH)
            return at_least(a, self.least_axis_distance(beam), "fire: soffit", clause=table())

        parts = [at_least(beam.web_width, step("b_min", narrowest, LENGTH), "fire: width", clause=SIMPLE)]
        parts += [attempt(soffit), attempt(lambda: side(beam.bottom))]
        if beam.hogging:
            parts.append(attempt(lambda: side(beam.top)))
        if not never(high := beam.f_c > NORMAL_STRENGTH):
            parts.append(not_checked("above C50/60, fire needs Section 6 of EN 1992-1-2").when(high))
        return parts


def _is_one_layer(face: Face) -> Condition:
    """Whether a face has a single layer. Bars well up the sides are not a second one."""
    if len(face.layers) < 2:
        return True
    return (face.layers[1].area <= 0) | (face.layers[1].offset > 3 * face.outer.offset)
