"""Statics of one simple span or cantilever. Loads are positive downward; x runs from the left or fixed end."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from leverarm.units.dimensions import FORCE, LENGTH
from leverarm.working.functions import constant, magnitude, step, total
from leverarm.working.traced import Value, raw, solved


class Station(NamedTuple):
    """A section of the span, with the forces there."""

    name: str
    x: float
    moment: Value
    shear: Value
    clear: Value | None = None  # at a support that the loads press on: the distance to the first point load


class LoadedSpan:
    """A simple span or a cantilever, under a uniform load and point loads."""

    def __init__(self, length: Value, cantilever: bool, uniform: Value, points: list[tuple[Value, Value]]) -> None:
        """`points` holds each point load and its position."""
        self.length, self.cantilever, self.uniform = length, cantilever, uniform
        self.points = sorted(points, key=lambda point: raw(point[1]))
        L, w = length, uniform
        if cantilever:
            reaction = total([w * L, *(P for P, _ in self.points)])
        else:
            reaction = total([w * L / 2, *(P * (L - a) / L for P, a in self.points)])
        self.reaction = step("R_A", reaction, FORCE, note=f"reaction at the {'fixed' if cantilever else 'left'} end")

    def moment(self, x: Value) -> Value:
        """The bending moment at x; sagging is positive."""
        L, w = self.length, self.uniform
        if self.cantilever:
            return -total([w * (L - x) ** 2 / 2, *(P * (a - x) for P, a in self.points if raw(a) > raw(x))])
        moment = self.reaction * x - w * x**2 / 2
        for P, a in self.points:
            moment = moment - P * (x - a) if raw(a) < raw(x) else moment
        return moment

    def shear(self, x: Value, after: bool = False) -> Value:
        """The shear just before x or, with `after`, just past any point load there."""
        shear = self.reaction - self.uniform * x
        for P, a in self.points:
            shear = shear - P if raw(a) < raw(x) or (after and raw(a) == raw(x)) else shear
        return shear

    def stations(self) -> list[Station]:
        """The supports, then every section where the moment or the shear can be greatest."""
        L, w = self.length, self.uniform
        loads = [raw(w), *(raw(P) for P, _ in self.points)]
        one_way = min(loads) >= 0 or max(loads) <= 0
        first, last = (self.points[0][1], L - self.points[-1][1]) if self.points else (L, L)
        pressed = min(loads) >= 0
        if self.cantilever:
            moment = -total([w * L**2 / 2, *(P * a for P, a in self.points)])
            ends = [Station("the fixed end", 0, moment, self.reaction, first if pressed else None)]
        else:
            ends = [Station("the left support", 0, 0.0, self.reaction, first if pressed else None)]
            if not self.points:
                return [*ends, Station("midspan", raw(L) / 2, w * L**2 / 8, 0.0)]
            far = total([w * L / 2, *(P * a / L for P, a in self.points)])
            R_B = step("R_B", far, FORCE, note="reaction at the right end")
            ends.append(Station("the right support", raw(L), 0.0, R_B, last if pressed else None))
        return ends if self.cantilever and one_way else [*ends, *self._within()]

    def _within(self) -> Iterator[Station]:
        """The sections under point loads, and those where the shear passes through zero."""
        for _, a in self.points:
            if 0 < raw(a) < raw(self.length) or (self.cantilever and raw(a) > 0):
                shear = max(self.shear(a), self.shear(a, after=True), key=lambda value: abs(raw(value)))
                yield Station("", raw(a), self.moment(a), shear)
        for start, end in pairwise([constant(0, LENGTH), *(a for _, a in self.points), self.length]):
            if raw(self.shear(start, after=True)) * raw(self.shear(end)) < 0:
                left = self.reaction
                for P, a in self.points:
                    left = left - P if raw(a) <= raw(start) else left
                x = step("x_0", left / self.uniform, LENGTH, note="where the shear is zero")
                yield Station("", raw(x), self.moment(x), 0.0)

    def greatest_moment(self) -> Value:
        """The magnitude of the greatest moment, sagging or hogging."""
        return magnitude(max((station.moment for station in self.stations()), key=lambda moment: abs(raw(moment))))

    def deflection(self, stiffness: Value) -> Value:
        """The greatest downward deflection; a cantilever's is taken at its tip."""
        L, w = self.length, self.uniform
        if self.cantilever:
            return total([w * L**4 / 8, *(P * a**2 * (3 * L - a) / 6 for P, a in self.points)]) / stiffness
        if not self.points:
            return 5 * w * L**4 / (384 * stiffness)
        samples = np.linspace(0, raw(L), 2001)
        best = samples[np.argmax(raw(self._sag(solved(samples))))]
        return self._sag(step("x_δ", best, LENGTH, note="where the deflection is greatest")) / stiffness

    def _sag(self, x: Value) -> Value:
        """A simple span's deflection times its stiffness, at one position or at an array of them."""
        L = self.length
        terms = [self.uniform * x * (L**3 - 2 * L * x**2 + x**3) / 24]
        for P, a in self.points:
            if isinstance(x, np.ndarray):
                near, far = np.minimum(x, raw(a)), L - np.maximum(x, raw(a))
            else:
                near, far = (x, L - a) if raw(x) <= raw(a) else (a, L - x)
            terms.append(P * near * far * (L**2 - near**2 - far**2) / (6 * L))
        return total(terms)
