"""A section as bending sees it: the concrete's width at each depth, and the layers of steel."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np

from leverarm.working.functions import maximum, never, where
from leverarm.working.traced import Value, raw, solved


class SteelLayer(Protocol):
    """What a solver asks of the bars at one depth."""

    @property
    def area(self) -> Value:
        """The area of all its bars."""

    @property
    def depth(self) -> Value:
        """The depth to its centre from the compression face."""

    @property
    def on_tension_face(self) -> bool:
        """Whether it belongs to the tension face, so that its strain and force are positive in tension."""

    def symbol(self, letter: str) -> str:
        """The symbol for one of its quantities in the working, from a letter such as "f"."""


class Change(NamedTuple):
    """From `depth` down the concrete is wider by `jump`, and widens faster by `slope`."""

    depth: Value
    jump: Value
    slope: float = 0.0
    narrows: bool = False  # the jump is to be subtracted, which prints better than a negative one


class Profile(NamedTuple):
    """The concrete's width at each depth below the compression face: a first width, and changes to it."""

    height: Value
    width: Value  # at the compression face
    changes: tuple[Change, ...] = ()
    from_outline: bool = False  # it has too many parts to print as a formula

    @property
    def is_stepped(self) -> bool:
        """Whether the width changes only by jumps, as in a section made of rectangles."""
        return not any(change.slope for change in self.changes)

    def moment(self, depth: Value, order: int) -> Value:
        """The area (order 0), first moment (1) or second moment (2) of the concrete above `depth`, about that level."""
        if self.from_outline:
            return solved(self._moment_of_outline(raw(depth), order), depth)
        result = _power(self.width, depth, order + 1)
        for change in self.changes:
            if not never(depth > change.depth):
                part = _power(change.jump, _beyond(depth, change.depth), order + 1)
                result = result - part if change.narrows else result + part
        return result

    def centroid(self, depth: Value) -> Value:
        """The depth to the centroid of the concrete above `depth`."""
        if not self.from_outline and all(never(depth > change.depth) for change in self.changes):
            return depth / 2
        return where(depth > 0, depth - self.moment(depth, 1) / self.moment(depth, 0), 0.0)

    def width_at(self, depth: Value) -> Value:
        """The width just below a depth."""
        y = raw(depth)
        changes = ((y >= raw(c.depth)) * (signed_jump(c) + c.slope * (y - raw(c.depth))) for c in self.changes)
        return solved(raw(self.width) + sum(changes), depth)

    def least_width(self, start: Value, end: Value) -> Value:
        """The least width between two depths."""
        levels = [raw(change.depth) + side * 1e-9 * raw(self.height) for change in self.changes for side in (-1, 1)]
        widths = (raw(self.width_at(np.clip(level, raw(start), raw(end)))) for level in (*levels, np.inf))
        return solved(reduce(np.minimum, widths), end)

    def _moment_of_outline(self, depth: float, order: int) -> float:
        n = order + 1
        result = raw(self.width) * depth**n / n
        for change in self.changes:
            t = np.maximum(depth - raw(change.depth), 0)
            result = result + t**n / n * (change.jump + change.slope * t / (n + 1))
        return result  # type: ignore[no-any-return]


def signed_jump(change: Change) -> float:
    """The width that a change adds, untraced; negative where the section narrows."""
    return -raw(change.jump) if change.narrows else raw(change.jump)  # type: ignore[no-any-return]


def outline_profile(rings: Iterable[Sequence[tuple[float, float]]], upside_down: bool) -> Profile:
    """The profile of an outer ring and its holes."""
    rings = list(rings)
    height = max(y for _, y in rings[0])
    jumps: dict[float, list[float]] = {}
    for index, ring in enumerate(rings):
        points = [(x, height - y if upside_down else y) for x, y in ring]
        edges = list(pairwise([*points, points[0]]))
        turning = np.sign(sum((x_0 + x_1) * (y_1 - y_0) for (x_0, y_0), (x_1, y_1) in edges)) * (-1 if index else 1)
        for (x_0, y_0), (x_1, y_1) in edges:
            if abs(y_1 - y_0) > 1e-9 * height:  # each edge adds its x to the width from one end to the other
                for x, y, sign in ((x_0, y_0, turning), (x_1, y_1, -turning)):
                    jump = jumps.setdefault(round(y, 9), [0.0, 0.0])
                    jump[0] += sign * x
                    jump[1] += sign * (x_1 - x_0) / (y_1 - y_0)
    changes = (Change(y, jump, slope) for y, (jump, slope) in sorted(jumps.items())[:-1])
    return Profile(height, 0.0, tuple(changes), from_outline=True)


def _beyond(depth: Value, level: Value) -> Value:
    """How far `depth` lies below `level`; zero if it is above."""
    return depth - level if never(depth < level) else maximum(depth - level, 0)


def _power(width: Value, depth: Value, n: int) -> Value:
    """A rectangle's area (n = 1), or its first (2) or second (3) moment about its lower edge."""
    return width * depth if n == 1 else width * depth**n / n
