"""A rectangle's bars, as they lie when it is bent about its upright axis."""

from typing import NamedTuple

from leverarm.framework.views.main_bars import BeamWithBars
from leverarm.units.dimensions import AREA, LENGTH
from leverarm.working.functions import maximum, minimum, never, step, total, where
from leverarm.working.traced import Value


class _Row(NamedTuple):
    """Bars at one distance from a side face."""

    area: Value
    depth: Value
    name: str
    on_tension_face: bool = True

    def symbol(self, letter: str) -> str:
        return f"{letter}_{self.name}"


def rows_across(beam: BeamWithBars, steel_area: Value) -> tuple[_Row, ...]:
    """A row along each side face, and one for each place between them. Layers with as many bars share their rows."""
    layers, b = [layer for face in beam.faces for layer in face.layers], beam.web_width
    a = step("a_y", beam.bar_cover + maximum(*(x.diameter for x in layers)) / 2, LENGTH, note="to the outer rows")
    inner: list[_Row] = []
    while layers:
        count = layers[0].count
        area = total(x.area for x in layers if never(x.count != count))
        layers = [x for x in layers if not never(x.count != count)]
        places, gaps = where(count == 1, 1.0, count - 2), where(count > 1, count - 1, 2.0)  # a lone bar is central
        n = 1
        while not never(places >= n):
            name = f"y{len(inner) + 3}"
            share = step(f"A_{name}", where(places >= n, area / maximum(count, 1), 0.0), AREA)
            inner.append(_Row(share, step(f"d_{name}", a + (b - 2 * a) * minimum(n / gaps, 1), LENGTH), name))
            n += 1
    A_out = step("A_out", total([steel_area, *(-row.area for row in inner)]) / 2, AREA, note="each outer row")
    return _Row(A_out, b - a, "y1"), _Row(A_out, a, "y2", False), *inner
