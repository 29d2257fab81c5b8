"""Facts about a member's shape and bars that the rules for beams and for columns both use."""

from typing import NamedTuple

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Face,
    NotChecked,
    Value,
    Verdict,
    at_least,
    magnitude,
    maximum,
    minimum,
    never,
    sqrt,
    step,
    where,
)

BOTH = ("beam", "column")


class Sizes(NamedTuple):
    """The diameters of the smallest and the largest bar."""

    smallest: Value
    largest: Value


class Level(NamedTuple):
    """The bars at one depth, of those given by position."""

    depth: Value  # from the top
    bars: Value
    spacing: Value  # the widest

    @property
    def breadth(self) -> Value:
        """The distance between the centres of the end bars, at the widest spacing."""
        return self.spacing * (self.bars - 1)


def levels(beam: Beam) -> list[Level]:
    """The levels of bars, from the top down. Those at mid-depth, which each face has half of, are one level."""
    found = []
    for face in beam.faces:
        for layer in face.layers:
            halved = not never(magnitude(layer.offset - beam.height / 2) < 1e-6 * beam.height)
            if not halved or face.name == "top":
                count = 2 * layer.count if halved else layer.count
                depth = layer.offset if face.name == "top" else beam.height - layer.offset
                found.append((face.name, Level(depth, count, 0 * depth if never(count > 1) else layer.spacing)))
    return [x for name, x in found if name == "top"] + [x for name, x in reversed(found) if name == "bottom"]


def bar_sizes(beam: Beam) -> Sizes:
    """The sizes of the main bars, which in a column include the side bars."""
    if not beam.faces:
        raise NotChecked("needs bars")
    smallest = minimum(*(face.smallest_bar for face in beam.faces))
    largest = maximum(*(face.largest_bar for face in beam.faces))
    if beam.role == "beam" or len(beam.all_layers) == sum(len(face.layers) for face in beam.faces):
        return Sizes(smallest, largest)
    side = beam.side
    return Sizes(where(side.count > 0, minimum(smallest, side.diameter), smallest), maximum(largest, side.diameter))


def least_dimension(beam: Beam) -> Value:
    """The least lateral dimension. For a polygon, the side of a square with its least radius of gyration."""
    if beam.shape == "circle":
        return beam.height
    width = beam.web_width if beam.has("web_width") else sqrt(12) * beam.radius_of_gyration
    return step("b_least", minimum(width, beam.height), LENGTH, note="least lateral dimension")


def layout(beam: Beam) -> str:
    """`beam.layout`. Raises `NotChecked` if any steel is given only as an area."""
    if not beam.gaps:
        raise NotChecked("needs bars")
    return beam.layout


def unless_met(provided: Value, least: Value, label: str, clause: str) -> Verdict:
    """Fail a count or size that is too small. One that is enough is left out, so that it cannot govern."""
    return at_least(provided, least, label, clause=clause).when(provided < least, "it is met")


def corner_bars(face: Face, clause: str) -> Verdict:
    """Fail a face that lacks a bar in each corner."""
    count = face.outer.count if face.layers else step(f"n_{face.name}", 0.0, RATIO)
    return unless_met(count, step("n_corners", 2.0, RATIO), f"{face.name} corner bars", clause)
