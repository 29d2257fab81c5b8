"""Links that hold compression bars, in beams (9.2.1.2) and in columns (9.5.3)."""

from functools import partial
from itertools import pairwise

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Face,
    Forces,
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
    sqrt,
    step,
    total,
    uses,
    where,
)
from leverarm_ec2.corners import has_bars_at_each_turn, has_bars_only_at_turns, turns
from leverarm_ec2.detailing import bar_sizes
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members, acts_as_column, has_side_bars, screened
from leverarm_ec2.stirrups import if_stirrups_are_known
from leverarm_ec2.topic import Topic


class Ties(Topic):
    """The checks of the links that hold compression bars."""

    __flexure = uses(Flexure)
    __member = uses(Members)

    restraint_spacing_ratio = factor("k_tie", 15, clause="9.2.1.2(3)", note="link spacing over bar size")
    unrestrained_distance = factor("a_max", 150, LENGTH, clause="9.5.3(6)", note="from a bar that is held")

    @check("compression_restraint", "Restraint of compression bars", clause="9.2.1.2(3)")
    def compression_restraint(self, beam: Beam, forces: Forces) -> Verdict:
        needed, idle = (
            self.__flexure.relies_on_compression_bars(beam, forces),
            "no compression steel is relied on for strength",
        )
        if never(needed) or not beam.compression.layers:
            return not_applicable(idle)

        def spacing() -> Verdict:
            s_max = step("s_max", self.restraint_spacing_ratio * beam.compression.smallest_bar, LENGTH)
            return at_most(beam.stirrups.spacing, s_max)

        return (attempt(spacing) if beam.has("stirrups") else _no_links(beam, forces)).when(needed, idle)

    @provision("φ_w,min", LENGTH, clause="9.5.3(1)")
    def least_tie_size(self, beam: Beam) -> Value:
        return maximum(bar_sizes(beam)[1] / 4, 6)

    @provision("s_cl,tmax", LENGTH, clause="9.5.3(3)")
    def greatest_tie_spacing(self, beam: Beam) -> Value:
        sides = [beam.height] if beam.shape == "circle" else [beam.least_width, beam.height]
        return minimum(20 * bar_sizes(beam)[0], *sides, 400)

    @check("ties", "Column links", clause="9.5.3", roles=BOTH)
    def ties(self, beam: Beam, forces: Forces) -> Verdict:
        needed, idle = acts_as_column(self.__member, beam, forces), "the beam has little or no compression"
        if never(needed):
            return not_applicable(idle)
        if not beam.has("stirrups"):
            return (_absent() if beam.has("bars") else _no_links(beam, forces)).when(needed, idle)
        ties, widest = beam.stirrups, minimum(beam.least_width if beam.shape != "circle" else 400, beam.height, 400)
        beam.assume("Next to beams and slabs, and at laps, close the ties up to 0.6 of their limit (9.5.3(4)).")
        spacing = "pitch" if ties.is_spiral else "spacing"
        return all_of(
            attempt(lambda: at_least(ties.diameter, self.least_tie_size(beam), "size", clause="9.5.3(1)")),
            attempt(lambda: at_most(ties.spacing, self.greatest_tie_spacing(beam), spacing, clause="9.5.3(3)")),
            at_most(ties.spacing, widest, f"{spacing}, whatever the bars", clause="9.5.3(3)").when(
                ties.spacing > widest
            ),
            [] if beam.shape == "circle" or beam.layout == "ring" else attempt(lambda: self._bars_held(beam)),
        ).when(needed, idle)

    def _bars_held(self, beam: Beam) -> Verdict:
        """Check 9.5.3(6). A leg holds one bar of the top and bottom rows; a cross-tie, one up each side."""
        if not beam.faces:
            return not_checked("needs bars")
        legs = beam.stirrups.legs
        hoop = [] if never(legs < 2) else [at_least(legs, 2, "corner bars held", clause="9.5.3(6)").when(legs < 2)]
        if not beam.has("web_width"):
            return all_of(hoop, self._held_in_a_polygon(beam))
        rows = (attempt(partial(self._face_held, beam, face)) for face in beam.faces)
        hoop.append(beam.stirrups.loose_bars_are_placed)
        return all_of(hoop, rows, attempt(lambda: self._sides_held(beam)))

    def _within_reach(self, distance: Value, bars: str) -> Verdict:
        """Check the distance from a loose bar to one that is held."""
        return at_most(distance, self.unrestrained_distance, f"{bars} held", clause="9.5.3(6)")

    def _face_held(self, beam: Beam, face: Face) -> Verdict:
        """Check that every bar of a face is near enough to one that a leg holds."""
        gaps = _gaps_per_leg(face.name, face.outer.count, beam.stirrups.legs)
        farthest = step(f"a_{face.name}", _gaps_to_a_leg(gaps) * face.spacing, LENGTH)
        parts = [self._within_reach(farthest, f"{face.name} bars")]
        for n, layer in enumerate(face.layers[1:], 2):  # between its ends, an inner layer relies on the outer one
            if not never(between := layer.count > 2):
                across = where(layer.count == face.outer.count, farthest, gaps * face.spacing / 2)
                distance = step(f"a_{face.name},{n}", sqrt(across**2 + (layer.offset - face.outer.offset) ** 2), LENGTH)
                parts.append(self._within_reach(distance, f"{face.name} bars of layer {n}").when(between))
        return all_of(parts)

    def _sides_held(self, beam: Beam) -> Verdict:
        """Check that every bar up the sides is near enough to one that is held."""
        bars = beam.bars_up_each_side
        if never(bars > 0):
            return all_of()
        gaps = _gaps_per_leg("side", bars + 2, beam.stirrups.cross_ties + 2)
        first, last = beam.compression.outer.depth if beam.compression.layers else 0.0, beam.tension.outer.depth
        middle = beam.side.spacing if has_side_bars(beam) else beam.height - total(x.inner_offset for x in beam.faces)
        steps = [inner.offset - outer.offset for face in beam.faces for outer, inner in pairwise(face.layers)]
        farthest = _gaps_to_a_leg(gaps) * step("s_up", maximum(middle, *steps), LENGTH, note="widest, up the sides")
        if steps:  # inner layers are not evenly spaced, and may be near enough to the corners
            to_corner = (where(x.area > 0, minimum(x.depth - first, last - x.depth), 0) for x in beam.all_layers)
            farthest = minimum(farthest, maximum(*to_corner))
        return self._within_reach(step("a_side", farthest, LENGTH), "side bars").when(bars > 0)

    def _held_in_a_polygon(self, beam: Beam) -> Verdict:
        """Withhold a pass unless each bar is in a corner or has a leg, as only the ties' outline is known."""
        rows = maximum(*(layer.count for face in beam.faces for layer in face.layers))
        by_legs = (rows <= beam.stirrups.legs) & (beam.bars_up_each_side <= len(turns(beam)))
        held = has_bars_at_each_turn(beam) & has_bars_only_at_turns(beam) & by_legs
        reason = "in this shape, it cannot be told that a tie holds a bar that is not in a corner (9.5.3(6))"
        return screened(self._within_reach(step("a_held", 0.0, LENGTH), "bars"), negated(held), reason)


def _gaps_per_leg(name: str, bars: Value, legs: Value) -> Value:
    """The most gaps between two held bars of a row, with the legs as evenly placed as they can be."""
    return step(f"n_{name}", ceil((bars - 1) / maximum(legs - 1, 1)), RATIO, note="gaps per leg")


def _gaps_to_a_leg(gaps: Value) -> Value:
    """The number of gaps from the farthest loose bar to a held one."""
    return maximum(ceil((gaps - 1) / 2), 0)


def _absent() -> Verdict:
    """The failure of a member that needs links and has none."""
    return at_least(step("n_legs", 0.0, RATIO), step("n_min", 2.0, RATIO), "links round the bars")


def _no_links(beam: Beam, forces: Forces) -> Verdict:
    """Fail a member with no links, unless they may only have been left out."""
    return if_stirrups_are_known(beam, forces, _absent())
