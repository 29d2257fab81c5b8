"""Bar sizes, and what a `#` means."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from leverarm.errors import InputError

NOTATIONS = ("us", "soft-metric", "mm")

# ASTM A615: number: (diameter, area), in inches and in millimetres.
_US = {
    3: (0.375, 0.11), 4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60), 8: (1.0, 0.79),
    9: (1.128, 1.00), 10: (1.27, 1.27), 11: (1.41, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.00),
}  # fmt: skip
_SOFT_METRIC = {
    10: (9.5, 71), 13: (12.7, 129), 16: (15.9, 199), 19: (19.1, 284), 22: (22.2, 387), 25: (25.4, 510),
    29: (28.7, 645), 32: (32.3, 819), 36: (35.8, 1006), 43: (43.0, 1452), 57: (57.3, 2581),
}  # fmt: skip
# CSA G30.18
_CANADIAN = {
    10: (11.3, 100), 15: (16.0, 200), 20: (19.5, 300), 25: (25.2, 500),
    30: (29.9, 700), 35: (35.7, 1000), 45: (43.7, 1500), 55: (56.4, 2500),
}  # fmt: skip
_ONLY_US = (3, 4, 5, 7, 9, 11)  # no bar is rolled in these millimetre sizes


class BarSize(NamedTuple):
    """A bar's printed name, with its diameter in mm and its area in mm²."""

    name: str
    diameter: float
    area: float


def bar(mark: str, size: float, notation: str | None) -> BarSize:
    """The bar that a mark ("#", "M", or any sign of a diameter in millimetres) and a size stand for."""
    if mark == "M":
        return BarSize(f"{size:g}M", *_from(_CANADIAN, size, "Canadian"))
    if mark == "#" and notation == "soft-metric":
        return BarSize(f"#{size:g}", *_from(_SOFT_METRIC, size, "soft-metric"))
    if mark == "#" and (notation == "us" or (notation is None and size in _ONLY_US)):
        diameter, area = _from(_US, size, "US")
        return BarSize(f"#{size:g}", diameter * 25.4, area * 25.4**2)
    if mark == "#" and notation is None:
        raise InputError(
            f'"#{size:g}" is ambiguous, as "#" marks both US sizes and millimetres; '
            f'write "Ø{size:g}" for a {size:g} mm bar, or set bar_notation = "us", "soft-metric" or "mm"'
        )
    if not 4 <= size <= 60:
        raise InputError(f"there is no {size:g} mm bar; sizes run from 4 to 60 mm")
    return BarSize(f"{mark}{size:g}", size, math.pi * size**2 / 4)


def _from(table: Mapping[int, tuple[float, float]], size: float, name: str) -> tuple[float, float]:
    """The diameter and area of a size in a standard's table, or an error that lists its sizes."""
    if size not in table:
        sizes = ", ".join(map(str, table))
        raise InputError(f'there is no {name} bar of size {size:g} (only {sizes}); for millimetres write "Ø{size:g}"')
    return table[int(size)]
