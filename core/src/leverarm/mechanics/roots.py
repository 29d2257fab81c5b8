"""A bracketed root finder over arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from leverarm.arrays import Flags
from leverarm.working.traced import Traced, Value, raw, solved

_TOLERANCE = 1e-13
_MOST_STEPS = 200


def root(function: Callable[[Value], Value], low: Value, high: Value) -> Value:
    """Where a function that rises through zero between `low` and `high` is zero; NaN if it does not."""
    # In each row the root stays between a and b, of which b is the latest estimate; f_a and f_b are the values there.
    a, b = raw(low), raw(high)
    at_high = function(solved(b))
    f_a, f_b = raw(function(solved(a))), raw(at_high)
    first_width = np.abs(b - a)
    bracketed = (f_a <= 0) & (f_b >= 0)
    b, f_b = np.where(f_a == 0, a, b), np.where(f_a == 0, 0.0, f_b)
    negligible = 10 * _TOLERANCE * np.minimum(np.abs(f_a), np.abs(f_b))
    unsettled: Flags = bracketed
    for count in range(_MOST_STEPS):  # regula falsi with the Anderson-Björck step, and bisection if that is slow
        unsettled = unsettled & (np.abs(f_b) > negligible) & (np.abs(b - a) > _TOLERANCE * first_width)
        if not unsettled.any():
            break
        x = (a + b) / 2 if count > 10 and count % 2 else (a * f_b - b * f_a) / (f_b - f_a)
        x = np.where(unsettled, x, b)[()]
        f_x = raw(function(solved(x)))
        crossed = (f_x > 0) != (f_b > 0)
        shrink = 1 - f_x / f_b
        a, f_a = np.where(crossed, b, a), np.where(crossed, f_b, f_a * np.where(shrink > 0, shrink, 0.5))
        b, f_b = x, f_x
    found: Any = np.where(bracketed & ~unsettled & (f_b == f_b), b, np.nan)
    if found.ndim:
        return solved(found)
    return Traced(found[()], None, isinstance(at_high, Traced) and at_high.varies, "solved")
