"""Where the bars lie round the stirrups, for the rules on torsion, skin steel and ties."""

from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Face,
    NotChecked,
    Value,
    Verdict,
    at_least,
    maximum,
    never,
    step,
    where,
)

from .topic import ALLOWANCE


def corner_bars(face: Face, clause: str) -> Iterator[Verdict]:
    """Fail a face that lacks a bar in each corner."""
    count = face.outer.count if face.layers else step("n_bars", 0, RATIO, note=f"no {face.name} bars")
    if not never(count < 2):
        corners = step("n_corners", 2, RATIO, note="a bar in each corner")
        yield at_least(count, corners, f"{face.name} corner bars", clause=clause).when(count < 2)


def side_count(beam: Beam) -> Value:
    """The number of bars in each side face; zero if the member gives neither side bars nor a cover."""
    try:
        return beam.side.count
    except NotChecked:
        return 0.0


def is_at_mid_depth(beam: Beam, offset: Value) -> Condition:
    """Whether a layer is at mid-depth, where bars given by position are shared between the two faces."""
    return 2 * ALLOWANCE * offset >= beam.height


def spacing_up_the_sides(beam: Beam) -> Value:
    """The widest spacing up a side face, between the centres of side bars or of inner layers."""
    if beam.layout == "ring":
        return beam.tension.spacing
    gaps = []
    if beam.has("cover") or len(beam.faces) < 2 or not never(side_count(beam) > 0):
        middle = beam.side.spacing
    else:
        middle = beam.height - beam.top.inner_offset - beam.bottom.inner_offset
    for face in beam.faces:
        if len(face.layers) > 1:
            beam.assume("A layer of two or more bars has one at each side of the section.")
            last = face.outer.offset
            for layer in face.layers[1:]:
                at_sides = layer.count >= where(is_at_mid_depth(beam, layer.offset), 1, 2)
                gaps.append(where(at_sides, layer.offset - last, 0.0))
                last = where(at_sides, layer.offset, last)
            if not never(last < face.inner_offset):
                middle = middle + (face.inner_offset - last)
    return step("s_side,max", maximum(middle, *gaps), LENGTH, note="widest up the sides") if gaps else middle
