"""Which bars the ties must hold: 25.7.2.3 and 25.7.2.4, and 9.7.6.4.4 in a beam."""

from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Face,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    ceil,
    maximum,
    minimum,
    never,
    not_checked,
    sqrt,
    step,
    switch,
    where,
)

from .cage import corner_bars, is_at_mid_depth, side_count, spacing_up_the_sides
from .parts import so_far
from .topic import Topic

CLAUSE = "25.7.2.3"


class HeldBars(Topic):
    """The option that gives every bar up a column's sides a cross-tie."""

    cross_ties: bool = switch(False, help="Each bar up a column's sides has a cross-tie, whatever stirrups.minor_legs")

    @property
    def ties_every_side_bar(self) -> bool:
        """Whether the option cross_ties is set."""
        return self.cross_ties


def all_bars_held(code: Topic, beam: Beam) -> Verdict:
    """Check that the ties hold the bars of both faces and of the sides."""
    if beam.shape == "circle":
        return so_far(part for face in beam.faces for part in _against_a_round_tie(beam, face, "25.7.2.4"))
    return all_of(
        attempt(lambda: so_far(face_held(code, beam, beam.tension, CLAUSE, corners=True))),
        attempt(lambda: so_far(face_held(code, beam, beam.compression, CLAUSE, corners=True))),
        so_far(_sides_held(code, beam)),
        so_far(_against_the_sides(beam)),
        so_far(_placed_in_the_hoop(beam)),
    )


def face_held(code: Topic, beam: Beam, face: Face, clause: str, corners: bool = False) -> Iterator[Verdict]:
    """Check that the legs that run up the section hold a face's outer layer."""
    if beam.shape == "circle":
        yield from _against_a_round_tie(beam, face, clause)
    elif not _has_one_hoop(beam):
        reason = f"in this shape it is not known which {face.name} bars are held, unless each has a leg ({clause})"
        yield not_checked(reason).when(face.outer.count > beam.stirrups.legs if face.layers else False)
    else:
        yield from corner_bars(face, clause) if corners else ()
        if face.layers:
            bars, legs = face.outer.count, beam.stirrups.legs
            yield _alternate_bars(bars, legs, face.name, clause)
            yield _near_a_held_bar(code, face.outer.clear_spacing, face.name, clause).when(bars > legs)


def _sides_held(code: Topic, beam: Beam) -> Iterator[Verdict]:
    """Check that the legs that run across the section hold the bars up its sides."""
    between = beam.bars_up_each_side
    if never(between > 0):
        return
    ties = beam.stirrups.cross_ties
    if not _has_one_hoop(beam):
        reason = f"in this shape it is not known which bars up the sides are held ({CLAUSE}); set cross_ties"
        yield not_checked(reason).when(between > ties)
        return
    yield _alternate_bars(between + 2, step("n_across", ties + 2, RATIO, note="minor legs"), "side", CLAUSE)
    if not never(between > ties):
        yield _near_a_held_bar(code, _clear_up_the_sides(beam), "side", CLAUSE).when(between > ties)


def _near_a_held_bar(code: Topic, clear: Value, name: str, clause: str) -> Verdict:
    reach = step("s_held,max", code.constants.held_bar_distance, LENGTH)
    return at_most(clear, reach, f"{name} bar to a held one", clause=clause)


def _placed_in_the_hoop(beam: Beam) -> Iterator[Verdict]:
    """Withhold a pass where the layout does not show that the bars are held."""
    if beam.layout == "positions" and _has_one_hoop(beam):
        for bars in (face.outer for face in beam.faces):
            inset = (beam.web_width - (bars.count - 1) * bars.spacing) / 2
            yield not_checked(f"a corner of the ties may have no bar ({CLAUSE})").when(inset > 2 * bars.offset)
    yield beam.stirrups.loose_bars_are_placed


def _has_one_hoop(beam: Beam) -> bool:
    """Whether a rectangular hoop encloses all the bars. Those given by position may lie out in a flange."""
    return beam.has("web_width") and not (beam.has("flange_width") and beam.layout == "positions")


def _alternate_bars(bars: Value, legs: Value, name: str, clause: str) -> Verdict:
    """Check that there is a leg for each corner bar and each alternate bar of a row."""
    fewest = step(f"n_legs,{name}", maximum(ceil((bars + 1) / 2), 2), RATIO, note="for corner and alternate bars")
    label = f"{'minor_legs' if name == 'side' else 'legs'} to hold the {name} bars"
    return at_least(legs, fewest, label, clause=clause).when(legs < fewest)


def _clear_up_the_sides(beam: Beam) -> Value:
    """The widest clear distance between bars up a side."""
    centres, smallest = spacing_up_the_sides(beam), minimum(*(face.smallest_bar for face in beam.faces))
    if not never((count := side_count(beam)) > 0):
        if beam.role == "beam":  # whose side bars, being loose, do not shorten the distance
            centres = maximum(centres, beam.side.spacing * (count + 1))
        else:
            side = beam.side.diameter
            smallest = where(count > 0, (side + where(count > 1, minimum(smallest, side), smallest)) / 2, smallest)
    return step("s_loose", centres - smallest, LENGTH, note="clear, up the sides")


def _bars_in(beam: Beam, count: Value, offset: Value) -> Value:
    """The number of bars in a whole layer. Of bars given by position, each face has half of those at mid-depth."""
    return count * where(is_at_mid_depth(beam, offset), 2, 1) if beam.layout == "positions" else count


def _against_the_sides(beam: Beam) -> Iterator[Verdict]:
    """Withhold a pass unless each inner layer has two bars, and every layer has one at each side of the hoop."""
    unknown = not_checked(f"some bars lie away from the sides of the hoop, so what holds them is not known ({CLAUSE})")
    for face in beam.faces:
        for layer in face.layers[1:]:
            bars = _bars_in(beam, layer.count, layer.offset)
            yield unknown.when((bars > 0) & (bars != 2))
    if beam.layout == "positions" and _has_one_hoop(beam):
        layers = [layer for face in beam.faces for layer in face.layers]
        rows = [(x, (_bars_in(beam, x.count, x.offset) - 1) * x.spacing) for x in layers]
        widest = maximum(*(width for _, width in rows))
        for layer, width in rows:
            hoop = minimum(widest, beam.inner_width - layer.diameter) if beam.has("cover") else widest
            yield unknown.when(width + layer.diameter < hoop)


def _against_a_round_tie(beam: Beam, face: Face, clause: str) -> Iterator[Verdict]:
    """Withhold a pass unless the bars form a ring, or each lies within its own diameter of the circular tie."""
    unknown = not_checked(f"some bars lie away from the circular tie, so what holds them is not known ({clause})")
    for layer in () if beam.layout == "ring" else face.layers:
        bars = _bars_in(beam, layer.count, layer.offset)
        yield unknown.when(bars > 2)
        across = layer.spacing / 2 if beam.layout == "positions" and not never(bars > 1) else 0 * beam.height
        radius = sqrt(across**2 + (beam.height / 2 - layer.offset) ** 2)
        yield unknown.when(radius + 1.5 * layer.diameter < beam.height / 2 - beam.bar_cover)
