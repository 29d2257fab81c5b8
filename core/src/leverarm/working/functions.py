"""The functions that provisions are written with. Each takes numbers, arrays and traced values alike."""

import bisect
from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import Any, TypeVar

import numpy as np

from leverarm.arrays import Floats, Mask
from leverarm.errors import ProvisionError
from leverarm.units.dimensions import Dimension, described
from leverarm.working.traced import TAG_CONSTANTS, Condition, Label, Traced, Value, agreeing, new_label, raised, raw

Key = TypeVar("Key", bound=float)  # so that a table may have keys of int


def step(symbol: str, value: Value, dimension: Dimension, *, clause: str = "", note: str = "") -> Value:
    """Name a value, which makes it a line of the working. In a symbol, `_` starts the subscript."""
    return labelled(value, new_label((symbol, dimension, clause, note, "", False)))


def labelled(value: Value | Floats, label: Label) -> Value:
    """Like `step`, from a whole `Label`. A value of another dimension than the label's is an error."""
    exponents = label.dimension.exponents
    if type(value) is Traced:
        if value.exponents != exponents and value.exponents is not None:
            found, declared = described(value.exponents), described(exponents)
            raise ProvisionError(f"{label.symbol} is declared as {declared} but works out as {found}; {TAG_CONSTANTS}")
        return Traced(value.value, exponents, value.varies, "step", (value,), label)
    if isinstance(value, np.ndarray) and value.ndim:
        value.flags.writeable = False  # steps are shared between checks, and `x *= 2` would change them for all
        return _as_value(value)
    return Traced(np.float64(value), exponents, False, "step", (float(value),), label)


def constant(value: float, dimension: Dimension) -> Value:
    """A number that has units, in the code's working units: the 0.4 N/mm² of a minimum-stirrup rule."""
    return Traced(np.float64(value), dimension.exponents, False, "constant")


def where(condition: Condition, then: Value, otherwise: Value) -> Value:
    """`then` where the condition holds, else `otherwise`. The working shows the branch taken, and why."""
    holds = raw(condition)
    if isinstance(holds, np.ndarray):
        return _as_value(np.where(holds, raw(then), raw(otherwise)))
    taken = then if holds else otherwise
    if type(condition) is not Traced or isinstance(taken, np.ndarray):
        return taken
    exponents, varies = _common((then, otherwise), "choose between")
    return Traced(np.float64(raw(taken)), exponents, varies or condition.varies, "where", (taken, condition))


def minimum(*values: Value) -> Value:
    """The least of the values, row by row; NaN if any is NaN."""
    return _extreme("min", np.minimum, min, values)


def maximum(*values: Value) -> Value:
    """The greatest of the values, row by row; NaN if any is NaN."""
    return _extreme("max", np.maximum, max, values)


def magnitude(value: Value) -> Value:
    """The absolute value. Unlike `abs`, it prints `-x` as `x` where that is the result."""
    if isinstance(value, Traced) and value.op == "negative" and value.value < 0:
        return _as_value(value.operands[0])
    return _as_value(abs(value))


def total(values: Iterable[Value]) -> Value:
    """The sum, without the leading 0 that `sum` would print."""
    terms = list(values)
    return sum(terms[1:], terms[0]) if terms else 0.0


def sqrt(value: Value) -> Value:
    """The square root. As in the standards, the root of a stress counts as a stress."""
    return _unary("sqrt", np.sqrt, value, lambda exponents: raised(exponents, 0.5))


def cbrt(value: Value) -> Value:
    """The cube root."""
    return _unary("cbrt", np.cbrt, value, lambda exponents: raised(exponents, 1 / 3))


def log10(value: Value) -> Value:
    """The logarithm to base 10. Its dimension is not checked."""
    return _unary("log10", np.log10, value, lambda _: None)


def ceil(value: Value) -> Value:
    """Round up to a whole number, in the code's working units."""
    return _unary("ceil", np.ceil, value, lambda exponents: exponents)


def interpolate(x: Value, table: Mapping[Key, Value]) -> Value:
    """Linear interpolation in `{x: y}`, with ascending keys. Past either end it is level."""
    keys, at = list(table), raw(x)
    values = [raw(y) for y in table.values()]
    if any(isinstance(y, np.ndarray) for y in values):
        weights = np.eye(len(keys))
        return total(np.interp(at, keys, weight) * y for weight, y in zip(weights, values, strict=True))
    if isinstance(at, np.ndarray):
        return _as_value(np.interp(at, keys, values))
    if at <= keys[0]:
        return where(x <= keys[0], table[keys[0]], np.nan)
    if at >= keys[-1] or at in table:
        return look_up(x, table)
    index = min(bisect.bisect_right(keys, at), len(keys) - 1)
    (x_0, x_1), y_0, y_1 = keys[index - 1 : index + 1], table[keys[index - 1]], table[keys[index]]
    result = _dimensionless(y_0) + (_dimensionless(y_1) - y_0) * (_dimensionless(x) - x_0) / (x_1 - x_0)
    return result if type(x) is Traced or type(y_0) is Traced else raw(result)


def look_up(x: Value, table: Mapping[Key, Value]) -> Value:
    """The entry of `{x: y}` with the greatest key that `x` reaches; NaN below the first key."""
    result: Value = np.nan
    for key, y in table.items():
        reached = x >= key
        if not never(reached):
            result = where(reached, y, result)
    return result


def negated(condition: Condition) -> Condition:
    """`not`, for a condition that may be an array."""
    return not condition if isinstance(condition, bool) else ~condition


def without_working(value: Value) -> Value:
    """The same value, but the steps that led to it are not printed. Use it only for what no verdict rests on."""
    if type(value) is not Traced:
        return value
    return Traced(value.value, value.exponents, value.varies, "solved")


def never(condition: Condition | Mask) -> bool:
    """Whether a condition is false in every row. Use it only to skip work that could not change a result."""
    holds = condition.value if type(condition) is Traced else condition
    return not (holds.any() if isinstance(holds, np.ndarray) else holds)


def _as_value(value: object) -> Traced:
    """Tell the type checker that an array is a `Value`, as it has the same operators."""
    return value  # type: ignore[return-value]


def _dimensionless(value: Value) -> Traced:
    """The same value, with its dimension no longer checked."""
    return Traced(np.float64(raw(value)), None, type(value) is Traced and value.varies, "same", (value,))


def _common(values: Iterable[Value], verb: str) -> tuple[complex | None, bool]:
    """The dimension that the values share, and whether any of them could be an array in another batch."""
    exponents, varies = None, False
    for value in values:
        if type(value) is Traced:
            exponents, varies = agreeing(exponents, value.exponents, verb), varies or value.varies
    return exponents, varies


def _extreme(
    op: str, of_arrays: np.ufunc, of_numbers: Callable[[list[float]], float], values: tuple[Value, ...]
) -> Value:
    """The least or the greatest value, by `of_arrays` if any is an array and otherwise by `of_numbers`."""
    if len(values) == 1:
        return values[0]
    numbers: list[Any] = [value.value if type(value) is Traced else value for value in values]
    if np.ndarray in map(type, numbers):
        return _as_value(reduce(of_arrays, numbers))
    result = of_numbers(numbers)
    for number in numbers:
        if number != number:
            result = number
    return Traced(np.float64(result), *_common(values, "compare"), op, values)


def _unary(op: str, compute: np.ufunc, value: Value, dimension: Callable[[complex | None], complex | None]) -> Value:
    """Apply a NumPy function. `dimension` gives the result's dimension from the argument's."""
    if type(value) is Traced:
        return Traced(compute(value.value), dimension(value.exponents), value.varies, op, (value,))
    return _as_value(compute(value))
