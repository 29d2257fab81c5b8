"""Bars that are given by position or in a ring, as the layers of the two faces."""

import math
from collections.abc import Sequence
from itertools import combinations, groupby, pairwise

from leverarm.framework.views.rows import Columns
from leverarm.model.bar_sizes import BarSize
from leverarm.model.geometry import depth_inside
from leverarm.model.member import Member, cage_of


def ring_layers(count: int, bar: BarSize, mm: float) -> list[dict[str, float]]:
    """Of either face, for an even number of bars with one at the top. Each face takes one of a pair at mid-depth."""
    layers = []
    for index in range(count // 4 + 1):
        number, size = 1 if index == 0 or 4 * index == count else 2, round(bar.diameter / mm, 11)
        bars = {"area": number * bar.area / mm**2, "count": number, "diameter": size, "smallest": size}
        layers.append(
            bars | {"cosine": round(math.cos(2 * math.pi * index / count), 14), "chord": 2 * math.sin(math.pi / count)}
        )
    return layers


def positioned(member: Member, mm: float) -> tuple[list[Columns], list[Columns], dict[str, float]]:
    """The bottom layers, the top layers, and the member's least gap and cover. Bars at mid-depth are shared."""
    bars = sorted(
        (round(x.depth, 6), x.across, size) for x, size in zip(member.bars, cage_of(member).positioned, strict=True)
    )
    middle = member.section.dimensions()["height"] / 2
    bottom, top = list[Columns](), list[Columns]()
    for depth, level in groupby(bars, key=lambda bar: bar[0]):
        row = [(across, bar) for _, across, bar in level]
        shared = math.isclose(depth, middle)
        layer = _layer(row, 0.5 if shared else 1, mm) | {"depth": depth / mm}
        bottom += [layer] * (shared or depth > middle)
        top += [layer] * (shared or depth < middle)
    outline = member.section.outline()
    least = {"least_bar_cover": min(depth_inside(outline, (x, y)) - bar.diameter / 2 for y, x, bar in bars) / mm}
    gaps = (math.dist(a[:2], b[:2]) - (a[2].diameter + b[2].diameter) / 2 for a, b in combinations(bars, 2))
    return bottom[::-1], top, least | {"least_gap": min(gaps, default=2 * middle) / mm}


def _layer(row: Sequence[tuple[float, BarSize]], share: float, mm: float) -> dict[str, float]:
    sizes = [bar.diameter / mm for _, bar in row]
    layer = {"area": share * sum(bar.area for _, bar in row) / mm**2, "count": share * len(row)}
    layer |= {"diameter": max(sizes), "smallest": min(sizes)}
    if len(row) > 1:
        layer["spacing"] = max(b - a for (a, _), (b, _) in pairwise(row)) / mm
    return layer
