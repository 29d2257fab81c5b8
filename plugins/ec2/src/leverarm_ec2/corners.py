"""The corners of a column, each of which needs a bar (9.5.2(4))."""

from leverarm.framework import (
    RATIO,
    Beam,
    Condition,
    Value,
    Verdict,
    at_least,
    magnitude,
    maximum,
    minimum,
    negated,
    step,
    total,
    where,
)
from leverarm_ec2.members import screened, spread


def corner_count(beam: Beam) -> Value:
    """The number of corners of a polygon, a tee or an ell: two wherever its sides turn, and one at a pointed end."""
    profile = beam.profile()
    ends = (where(profile.width_at(share * beam.height) > 1, 2.0, 1.0) for share in (1e-6, 1 - 1e-6))
    return step("n_corners", total(ends) + 2 * len(turns(beam)), RATIO)


def turns(beam: Beam) -> list[Value]:
    """The depths of the corners between the top and the bottom."""
    profile = beam.profile()
    return [change.depth for change in profile.changes[profile.from_outline :]]


def corner_bars(beam: Beam) -> Verdict:
    """Check that each corner has a bar, or that a circle has four."""
    if beam.shape == "circle":
        return at_least(beam.bar_count, step("n_min", 4.0, RATIO), "number of bars", clause="9.5.2(4)")
    if beam.shape == "rectangle" or (beam.role == "beam" and beam.has("web_width")):  # a slab has its own bars
        fewest = minimum(*(face.outer.count if face.layers else 0.0 for face in (beam.top, beam.bottom)))
        fewest = step("n_row", fewest, RATIO, note="bars in the top or the bottom row")
        verdict = at_least(fewest, step("n_min", 2.0, RATIO), "corner bars", clause="9.5.2(4)")
        if beam.layout != "positions" or len(beam.faces) < 2:
            return verdict
        inset = ((beam.web_width - spread(face)) / 2 > 2 * face.outer.offset for face in beam.faces)
        return verdict.unless(next(inset) | next(inset), "a corner may have no bar (9.5.2(4))")
    bars, corners = beam.bar_count, corner_count(beam)
    verdict, reason = at_least(bars, corners, "corner bars", clause="9.5.2(4)"), "a corner may have no bar (9.5.2(4))"
    return screened(verdict, (bars < corners) | negated(has_bars_at_each_turn(beam)), reason)


def has_bars_at_each_turn(beam: Beam) -> Condition:
    """Whether bars lie at the depth of every corner, to within twice the outer bars' distance from their face."""
    levels = (0.0, *turns(beam), beam.height)
    nearest = (minimum(*(magnitude(layer.depth - level) for layer in beam.all_layers)) for level in levels)
    return maximum(*nearest) <= 2 * maximum(*(face.outer.offset for face in beam.faces))


def has_bars_only_at_turns(beam: Beam) -> Condition:
    """Whether every bar lies at the depth of some corner, to within the same distance."""
    levels = (0.0, *turns(beam), beam.height)
    nearest = (minimum(*(magnitude(layer.depth - level) for level in levels)) for layer in beam.all_layers)
    return maximum(*nearest) <= 2 * maximum(*(face.outer.offset for face in beam.faces))
