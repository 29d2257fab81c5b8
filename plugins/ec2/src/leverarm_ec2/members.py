"""What counts as a beam or a column, and how much of its section is effective (5.3)."""

from collections.abc import Callable, Iterator

from leverarm.framework import (
    AREA,
    LENGTH,
    Beam,
    Condition,
    Face,
    Forces,
    Profile,
    Value,
    Verdict,
    all_of,
    attempt,
    minimum,
    negated,
    never,
    not_checked,
    provision,
    shared,
    step,
)
from leverarm_ec2.topic import Topic

BOTH = ("beam", "column")
BEAM_COMPRESSION = 0.1  # the most, over A_c f_cd. The standard is silent; EN 1998-1 draws the line here
# Figure 5.2: l_0 over the span, sagging and hogging. Neighbouring spans are taken as equal.
ZERO_MOMENT = {
    "simple": (1.0, 1.0),
    "cantilever": (1.0, 1.0),
    "one_end_continuous": (0.85, 0.3),
    "continuous": (0.7, 0.3),
}


class Members(Topic):
    """The effective section, and the proportions of a beam or a column."""

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """Deep beams and walls, which are not covered, after any reasons from the materials."""
        yield from super().outside_range(beam)
        if beam.role == "beam" and beam.has("span"):
            least = 1.5 if beam.span.support == "cantilever" else 3  # a cantilever is half of a simple span
            deep = beam.span.length < least * beam.height
            yield deep, f"it is a deep beam, with a span under {least:g} times its depth (5.3.1(3))"
            if beam.profile().from_outline:  # an outstand counts in full up to an eighth of l_0
                too_wide = beam.outline_overhang > ZERO_MOMENT[beam.span.support][0] * beam.span.length / 4
                yield (
                    too_wide,
                    "some of its outline may be too far from the web to count (5.3.2.1); give it as a tee or an ell",
                )
        if beam.role == "column" and beam.shape == "rectangle":
            wall = (beam.height > 4 * beam.web_width) | (beam.web_width > 4 * beam.height)
            yield wall, "it is a wall, with one side over 4 times the other (5.3.1(7))"

    @provision("b_eff", LENGTH, clause="5.3.2.1", note="effective width of the flange")
    def effective_flange_width(self, beam: Beam) -> Value:
        if not beam.has("span"):
            beam.assume("With no span, the whole flange width is taken as effective (5.3.2.1).")
            return beam.flange_width
        sides, share = 2 if beam.shape == "tee" else 1, ZERO_MOMENT[beam.span.support][beam.hogging]
        l_0 = step("l_0,M", share * beam.span.length, LENGTH, clause="Figure 5.2", note="between points of zero moment")
        b_i = step("b_i", (beam.flange_width - beam.web_width) / sides, LENGTH, note="outstand available")
        b_eff_i = step("b_eff,i", minimum(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i), LENGTH, clause="5.3.2.1(3)")
        beam.assume("Only part of the flange width is effective (5.3.2.1).", when=b_eff_i < b_i)
        return beam.web_width + sides * b_eff_i

    @shared
    def effective_profile(self, beam: Beam) -> Profile:
        """The concrete that counts, with a beam's flange cut to its effective width."""
        profile = beam.profile()
        if beam.role == "column":
            return profile
        if profile.from_outline:
            beam.assume("The whole outline is taken as effective (5.3.2.1).", when=beam.shape != "circle")
            return profile
        return beam.profile(self.effective_flange_width(beam)) if beam.has("flange_width") else profile

    @shared
    def effective_area(self, beam: Beam) -> Value:
        """A_c, with only the effective width of a beam's flange."""
        if beam.role == "column" or not beam.has("flange_width"):
            return beam.area
        area = self.effective_profile(beam).moment(beam.height, 0)
        return step("A_c,ef", area, AREA, note="of the web and the effective flange")

    @provision("y_g", LENGTH, clause="", note="depth to the centroid of the section")
    def centroid_depth(self, beam: Beam) -> Value:
        return self.effective_profile(beam).centroid(beam.height)

    @provision("h_cr", LENGTH, clause="7.3.2", note="depth in tension just before cracking")
    def tension_zone_depth(self, beam: Beam) -> Value:
        return beam.height - self.centroid_depth(beam)


@shared
def acts_as_column(code: Members, beam: Beam, forces: Forces) -> Condition:
    """Whether the rules for a column apply, as they also do to a beam with enough compression."""
    if beam.role == "column" or never(forces.axial > 0):
        return beam.role == "column"
    much = forces.axial > BEAM_COMPRESSION * code.effective_area(beam) * code.design_strength(beam)
    beam.assume(f"With over {BEAM_COMPRESSION:g} A_c f_cd of compression, the beam must meet a column's rules.", much)
    return much


def each_face(beam: Beam, part: Callable[[Face], Verdict]) -> Verdict:
    """Check each face that has steel. They are read apart, so that the bar search can judge one without the other."""
    return all_of(
        attempt(lambda: part(beam.tension) if beam.tension.layers else all_of()),
        attempt(lambda: part(beam.compression) if beam.compression.layers else all_of()),
    )


def screened(verdict: Verdict, inconclusive: Condition, reason: str) -> Verdict:
    """Leave the member incomplete, instead of failing it, where a rule is inconclusive."""
    if never(inconclusive):
        return verdict
    return all_of(verdict.when(negated(inconclusive)), not_checked(reason).when(inconclusive))


def spread(face: Face) -> Value:
    """The distance across a face's outer layer, from the centre of its first bar to that of its last."""
    return (face.outer.count - 1) * face.spacing


def has_side_bars(beam: Beam) -> bool:
    """Whether side bars count among the main bars, as they do only in a column."""
    return beam.role == "column" and len(beam.all_layers) > sum(len(face.layers) for face in beam.faces)
