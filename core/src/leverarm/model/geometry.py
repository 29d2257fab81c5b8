"""Plane geometry of outlines: enough to tell that one is sound, and how far inside it a bar lies."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]  # across, and depth below the top face
Ring: TypeAlias = Sequence[Point]


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    """Each side of a ring as its two ends, including the side that closes it."""
    return pairwise([*ring, ring[0]])


def signed_area(ring: Ring) -> float:
    """The area of a ring: positive if it runs clockwise as drawn, with depth downward."""
    return sum((x_0 + x_1) * (y_1 - y_0) for (x_0, y_0), (x_1, y_1) in edges(ring)) / 2


def least_radius(rings: Sequence[Ring]) -> float:
    """The radius of gyration about the weaker principal axis, for an outer ring followed by its holes."""
    area = s_x = s_y = i_xx = i_yy = i_xy = 0.0
    for index, ring in enumerate(rings):
        sign = math.copysign(1, signed_area(ring)) * (-1 if index else 1)
        for (a, b), (c, d) in edges(ring):
            cross = sign * (a * d - c * b)
            area, s_x, s_y = area + cross / 2, s_x + cross * (a + c) / 6, s_y + cross * (b + d) / 6
            i_xx, i_yy = i_xx + cross * (a * a + a * c + c * c) / 12, i_yy + cross * (b * b + b * d + d * d) / 12
            i_xy += cross * (a * d + 2 * a * b + 2 * c * d + c * b) / 24
    i_xx, i_yy, i_xy = i_xx - s_x * s_x / area, i_yy - s_y * s_y / area, i_xy - s_x * s_y / area
    return math.sqrt(((i_xx + i_yy) / 2 - math.hypot((i_xx - i_yy) / 2, i_xy)) / area)


def contains(ring: Ring, point: Point) -> bool:
    """Whether a point is inside a ring. One on an edge may count either way."""
    x, y = point
    crossings = (
        (y_0 > y) != (y_1 > y) and x < x_0 + (y - y_0) * (x_1 - x_0) / (y_1 - y_0)
        for (x_0, y_0), (x_1, y_1) in edges(ring)
    )
    return sum(crossings) % 2 == 1


def depth_inside(rings: Sequence[Ring], point: Point) -> float:
    """The distance to the nearest face of the concrete; negative outside it or in a hole."""
    nearest = min(_distance(point, *edge) for ring in rings for edge in edges(ring))
    return nearest if sum(contains(ring, point) for ring in rings) % 2 else -nearest


def any_edges_meet(rings: Sequence[Ring]) -> bool:
    """Whether any two edges cross or touch, other than neighbours in a ring."""
    every = [
        (number, index, len(ring), edge) for number, ring in enumerate(rings) for index, edge in enumerate(edges(ring))
    ]
    for (ring, i, count, (a, b)), (other, j, _, (c, d)) in combinations(every, 2):
        if ring == other and j - i in (1, count - 1):
            continue
        crosses = _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
        if crosses or min(_distance(c, a, b), _distance(d, a, b), _distance(a, c, d), _distance(b, c, d)) < 1e-9:
            return True
    return False


def _turn(a: Point, b: Point, c: Point) -> float:
    """Twice the signed area of a triangle: its sign tells which side of the line from `a` to `b` holds `c`."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _distance(point: Point, a: Point, b: Point) -> float:
    """The distance from a point to the segment between `a` and `b`."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = min(max(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return math.dist(point, (a[0] + share * dx, a[1] + share * dy))
