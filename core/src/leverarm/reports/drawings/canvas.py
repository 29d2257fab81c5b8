"""A small SVG canvas, and a chart with axes."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, NamedTuple

import numpy as np

from leverarm.arrays import Floats
from leverarm.model.geometry import Point
from leverarm.reports.wording import plain
from leverarm.working.formulas import figure

INK, FAINT, CONCRETE, STEEL, COMPRESSION, TENSION = "#1b1f24", "#8a929b", "#eceae4", "#1b1f24", "#f2c9a0", "#b9d3ea"
FONT = "Libertinus Serif, Cambria, Georgia, serif"
# Each series differs in its dashes as well as its colour.
SERIES = (
    ("#0b5cad", ""), ("#c2410c", "7 3"), ("#15803d", "2 3"), ("#7e22ce", "9 3 2 3"), ("#0e7490", "13 4"),
    ("#a16207", "4 4"), ("#be185d", "1 3"), ("#374151", "7 3 1 3 1 3"), ("#4d7c0f", "12 2 4 2"), ("#b91c1c", "3 2"),
)  # fmt: skip


class Canvas:
    """An SVG drawing, with y downward. A `style` keyword is an SVG attribute, with `_` for `-`."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self.width, self.height, self._title, self._parts = width, height, title, list[str]()

    def path(
        self, rings: Iterable[Sequence[Point]], fill: str = "none", stroke: str = INK, **style: str | float
    ) -> None:
        """Draw lines through each ring of points, closed if there is a fill. A ring inside another is a hole."""
        data = "".join(
            "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in ring) + "Z" * (fill != "none") for ring in rings if ring
        )
        self._add("path", d=data, fill=fill, stroke=stroke, fill_rule="evenodd", stroke_linejoin="round", **style)

    def line(self, start: Point, end: Point, stroke: str = INK, **style: str | float) -> None:
        """Draw a straight line."""
        self.path([[start, end]], "none", stroke, **style)

    def dot(self, at: Point, radius: float, fill: str = STEEL, **style: str | float) -> None:
        """Draw a filled circle."""
        self._add("circle", cx=f"{at[0]:.1f}", cy=f"{at[1]:.1f}", r=f"{radius:.1f}", fill=fill, **style)

    def arrow(self, start: Point, end: Point) -> None:
        """Draw a horizontal arrow with its head at `end`."""
        back = end[0] - math.copysign(7, end[0] - start[0])
        self.line(start, end, stroke_width=1.3)
        self.path([[end, (back, end[1] - 3), (back, end[1] + 3)]], fill=INK)

    def text(self, at: Point, words: str, anchor: str = "start", upright: bool = False, **style: str | float) -> None:
        """Write text centred on the level of `at`; if `upright`, turned to read from bottom to top."""
        x, y = at
        turn = {"transform": f"rotate(-90 {x:.1f} {y:.1f})"} if upright else {}
        self._add("text", escape(plain(words)), x=f"{x:.1f}", y=f"{y + 4:.1f}", text_anchor=anchor, **turn, **style)

    def labels(self, x: float, items: Iterable[tuple[float, str]], anchor: str = "start") -> None:
        """Write each (level, text) at `x`, moving it down if it would overlap the one above."""
        last = -math.inf
        for y, words in sorted(items):
            last = max(y, last + 13)
            self.text((x, last), words, anchor)

    def dimension(self, start: Point, end: Point, words: str) -> None:
        """Draw a horizontal or vertical dimension line, with its ticks and its text."""
        upright = start[0] == end[0]
        self.line(start, end, FAINT)
        for x, y in (start, end):
            self.line((x - 3, y + 3), (x + 3, y - 3))
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        self.text((x - 9, y) if upright else (x, y - 9), words, "middle", upright)

    def svg(self) -> str:
        """The finished drawing, on a white background."""
        size = f'width="{self.width:.0f}" height="{self.height:.0f}" viewBox="0 0 {self.width:.0f} {self.height:.0f}"'
        font = f'font-family="{FONT}" font-size="12.5" fill="{INK}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" {font}>'
        paper = f'<rect width="{self.width:.0f}" height="{self.height:.0f}" fill="white"/>'
        return f"{head}<title>{escape(plain(self._title))}</title>{paper}{''.join(self._parts)}</svg>"

    def _add(self, tag: str, content: str = "", /, **attributes: str | float) -> None:
        pairs = " ".join(f'{name.replace("_", "-")}="{value}"' for name, value in attributes.items() if value != "")
        self._parts.append(f"<{tag} {pairs}>{content}</{tag}>")


class Series(NamedTuple):
    """One line of a chart, with any points to mark in its colour."""

    name: str
    x: Sequence[float] | Floats
    y: Sequence[float] | Floats
    dots: Sequence[Point] = ()


def chart(title: str, series: Sequence[Series], x_label: str, y_label: str, mark: float | None = None) -> str:
    """The SVG of a line chart with a legend. `mark` is a value of x to draw a rule at."""
    canvas, (left, right, top, bottom) = Canvas(640, 330, title), (62, 490, 12, 285)
    xs = _ticks([x for each in series for x in (*each.x, *(x for x, _ in each.dots))])
    ys = _ticks([y for each in series for y in (*each.y, *(y for _, y in each.dots))])

    def at(x: float, y: float) -> Point:
        return float(np.interp(x, (xs[0], xs[-1]), (left, right))), float(np.interp(y, (ys[0], ys[-1]), (bottom, top)))

    for x in xs:
        canvas.line(at(x, ys[0]), at(x, ys[-1]), INK if x == 0 else "#dfe2e6")
        canvas.text((at(x, 0)[0], bottom + 12), figure(x, 4), "middle")
    for y in ys:
        canvas.line(at(xs[0], y), at(xs[-1], y), INK if y == 0 else "#dfe2e6")
        canvas.text((left - 6, at(0, y)[1]), figure(y, 4), "end")
    canvas.text(((left + right) / 2, bottom + 32), x_label, "middle")
    canvas.text((10, (top + bottom) / 2), y_label, "middle", upright=True)
    if mark is not None:
        canvas.line(at(mark, ys[0]), at(mark, ys[-1]), stroke_dasharray="2 2")
        canvas.text((at(mark, 0)[0] + 4, top + 8), "as loaded")
    for index, each in enumerate(series):
        colour, dashes = SERIES[index % len(SERIES)]
        style: Any = {"stroke": colour, "stroke_width": 1.7, "stroke_dasharray": dashes}
        canvas.path([[at(x, y) for x, y in zip(each.x, each.y, strict=True) if math.isfinite(x + y)]], **style)
        canvas.path([[(right + 10, top + 10 + 18 * index), (right + 42, top + 10 + 18 * index)]], **style)
        canvas.text((right + 47, top + 10 + 18 * index), each.name)
        for dot in each.dots:
            canvas.dot(at(*dot), 3.2, colour, stroke="white")
    return canvas.svg()


def _ticks(values: Sequence[float]) -> list[float]:
    """Round, evenly spaced values for an axis that covers zero and all the finite values."""
    finite = [0.0, *(value for value in values if math.isfinite(value))]
    low, high = min(finite), max(finite) if max(finite) > min(finite) else 1.0
    power = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(power * n for n in (1, 2, 5, 10) if (high - low) / (power * n) <= 8)
    return [n * step for n in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]
