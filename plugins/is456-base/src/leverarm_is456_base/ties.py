"""Ties and helices, which hold the compression bars of beams and the bars of columns (26.5.1.2, 26.5.3.2, 39.4)."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from math import pi

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Face,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    ceil,
    check,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    where,
)
from leverarm_is456_base.members import bar_sizes, layout, least_dimension, levels
from leverarm_is456_base.stirrups import if_known
from leverarm_is456_base.topic import Topic

TIES = "26.5.3.2"


def _legs_for(count: Value, spacing: Value) -> Value:
    """The legs for a row of bars, with its corners: one for each bar, or for alternate bars if they are close."""
    return where(spacing <= 75 * (1 + 1e-9), ceil((count + 1) / 2), count)


class Ties(Topic):
    """The checks of the ties round compression bars, and the strength that a helix adds."""

    helix_gain = factor("k_helix", 1.05, clause="39.4", note="on the strength with ties")

    @abstractmethod
    def needs_compression_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether a beam relies on its compression bars."""

    @provision("s_v,tie", LENGTH, clause=f"{TIES}c")
    def greatest_tie_spacing(self, beam: Beam) -> Value:
        smallest = bar_sizes(beam).smallest if beam.role == "column" else beam.compression.smallest_bar
        return minimum(least_dimension(beam), 16 * smallest, 300)

    @provision("φ_tie", LENGTH, clause=f"{TIES}c")
    def least_tie_size(self, beam: Beam) -> Value:
        largest = bar_sizes(beam).largest if beam.role == "column" else beam.compression.largest_bar
        return maximum(largest / 4, 6)

    @provision("n_tie", RATIO, clause=f"{TIES}b", note="a leg for each bar, or for alternate bars if they are close")
    def least_tie_legs(self, beam: Beam, face: Face) -> Value:
        count = face.outer.count
        return count if never(count > 1) else _legs_for(count, face.spacing)

    @provision("D_k", LENGTH, clause="39.4.1", note="of the core, to the outside of the helix")
    def core_diameter(self, beam: Beam) -> Value:
        return beam.height - 2 * beam.cover

    @provision("ρ_h", RATIO, clause="39.4.1", note="volume of the helix over that of the core")
    def helix_ratio(self, beam: Beam) -> Value:
        size, D_k = beam.stirrups.diameter, self.core_diameter(beam)
        return pi * size**2 * (D_k - size) / (beam.stirrups.spacing * D_k**2)

    @provision("ρ_h,min", RATIO, clause="39.4.1")
    def least_helix_ratio(self, beam: Beam) -> Value:
        A_k = step("A_k", pi * self.core_diameter(beam) ** 2 / 4, AREA, note="of the core")
        return 0.36 * (beam.area / A_k - 1) * beam.f_cu / minimum(beam.f_yv, 415)

    @provision("k_h", RATIO, clause="39.4", note="for the helix")
    def helix_factor(self, beam: Beam) -> Value:
        """A helix that misses 39.4.1 or the pitch of 26.5.3.2d is no fault: it counts as ties."""
        as_ties = f"The helix is not shown to meet 39.4.1 and {TIES}d, so it counts as ties and adds no strength."
        try:
            pitch, size = beam.stirrups.spacing, beam.stirrups.diameter
            widest = step("s_h,max", minimum(self.core_diameter(beam) / 6, 75), LENGTH, clause=f"{TIES}d")
            closest = step("s_h,min", maximum(3 * size, 25), LENGTH, clause=f"{TIES}d")
            enough = (self.helix_ratio(beam) >= self.least_helix_ratio(beam)) & (pitch <= widest) & (pitch >= closest)
        except NotChecked:
            enough = False
        beam.assume(as_ties, when=never(enough))
        return where(enough, self.helix_gain, 1.0)

    def has_helix(self, beam: Beam) -> bool:
        """Whether the member is a column with a helix."""
        return beam.role == "column" and beam.stirrups.is_spiral

    @check("compression_restraint", "Restraint of compression bars", clause="26.5.1.2")
    def compression_restraint(self, beam: Beam, forces: Forces) -> Verdict:
        idle = "no compression steel is relied on for strength"
        if not beam.compression.layers:
            return not_applicable(idle)
        if never(needed := self.needs_compression_steel(beam, forces)):
            return not_applicable(idle)
        return attempt(lambda: _holding(self, beam, forces, [beam.compression])).when(needed, idle)

    @check("ties", "Column ties", clause=TIES, roles=("column",))
    def ties(self, beam: Beam, forces: Forces) -> Verdict:
        verdict = tied_all_round(self, beam, forces)
        return verdict.showing(lambda: {"helix_factor": self.helix_factor(beam)} if self.has_helix(beam) else {})


def tied_all_round(code: Ties, beam: Beam, forces: Forces) -> Verdict:
    """Check the ties round the bars of both faces and of the sides."""
    if beam.has("bars") and not beam.has("stirrups"):
        return _absent()
    circle = beam.shape == "circle"
    parts = [_holding(code, beam, forces, [] if circle else beam.faces)]
    if beam.role == "beam":  # its pitch and size go by one face's bars at a time
        parts.append(_holding(code, beam.flipped, forces, []))
    if beam.has("stirrups"):
        pitch, widest = beam.stirrups.spacing, minimum(least_dimension(beam), 300)
        parts.append(at_most(pitch, widest, "spacing, whatever the bars", clause=f"{TIES}c").when(pitch > widest))
    if beam.has("stirrups") and not circle:
        parts.append(attempt(lambda: _sides(beam)))
        parts.append(beam.stirrups.loose_bars_are_placed)
    return all_of(parts)


def _holding(code: Ties, beam: Beam, forces: Forces, faces: Sequence[Face]) -> Verdict:
    """Check the spacing and size of the ties, and their legs for these faces."""
    ties, size = beam.stirrups, f"{TIES}c"
    if not beam.has("stirrups"):
        return if_known(beam, forces, _absent())

    def legs(face: Face) -> Verdict:
        return at_least(ties.legs, code.least_tie_legs(beam, face), f"legs for {face.name} bars", clause=f"{TIES}b")

    return all_of(
        attempt(lambda: at_most(ties.spacing, code.greatest_tie_spacing(beam), "spacing", clause=size)),
        attempt(lambda: at_least(ties.diameter, code.least_tie_size(beam), "size", clause=size)),
        [attempt(partial(legs, face)) for face in faces],
    )


def _sides(beam: Beam) -> Verdict:
    """Check the legs that hold the bars up the sides, by the same rule as along the top."""
    by_position, between = layout(beam) == "positions", beam.bars_up_each_side
    if never(between > 0):
        return all_of()
    gaps = [b.offset - a.offset for face in beam.faces for a, b in pairwise(face.layers)]
    if beam.role == "beam" or by_position:  # no side bars count
        gaps.append(beam.height - beam.top.inner_offset - beam.bottom.inner_offset)
    else:
        gaps.append(beam.side.spacing)
    spacing = step("s_up", maximum(*gaps), LENGTH, note="widest spacing up a side")
    least = step("n_tie,side", _legs_for(between + 2, spacing), RATIO, clause=f"{TIES}b")
    legs = step("n_across", beam.stirrups.cross_ties + 2, RATIO, note="the hoop's two legs, and the cross-ties")
    verdict = at_least(legs, least, "legs for side bars", clause=f"{TIES}b").when(between > 0)
    if not by_position:
        return verdict
    # Such a bar may sit in a corner of the hoop, or in the core, so too few legs prove nothing.
    inner = maximum(*(level.bars for level in levels(beam)[1:-1] or levels(beam)))
    in_doubt = (legs < least) | (beam.stirrups.legs < inner)
    reason = "the bars are given by position, and the legs given are too few to show that each is held"
    return all_of(verdict.when(negated(in_doubt)), not_checked(reason).when(in_doubt))


def _absent() -> Verdict:
    """The failure of a member that needs ties and has none."""
    return at_least(step("n_legs", 0.0, RATIO), step("n_tie", 2.0, RATIO), "legs")
