"""A number that remembers how it was computed.

An input that is the same in every row of a batch is a `Traced`; one that differs is a NumPy array. The two mix freely,
and an array wins. So a batch of one row is traced throughout, a large batch runs at NumPy speed, and neither needs a
mode or any global state.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from leverarm.arrays import Floats, Numbers
from leverarm.errors import ProvisionError
from leverarm.units.dimensions import STRESS, Dimension, described

IF_ON_ARRAY = (
    "`if`, `and`, `or`, `min`, `max` and NumPy cannot act on a member's values, which may be arrays; "
    "use where(), &, |, minimum() and maximum(), or mark the check row_by_row=True"
)
TAG_CONSTANTS = "look for a missing or extra factor; if a constant has units, say so, as in constant(0.4, STRESS)"

Exponents: TypeAlias = complex | None  # None: an empirical formula whose dimension cannot be told


class Label(NamedTuple):
    """What makes a traced value a line of the working."""

    symbol: str
    dimension: Dimension
    clause: str = ""
    note: str = ""
    source: str = ""  # the variant that supplied it, if it is not the base code's
    from_plugin: bool = False  # and not from the core


# From a tuple of all its fields. A check makes hundreds, and this is three times as quick as `Label(...)`.
new_label: Callable[[tuple[str, Dimension, str, str, str, bool]], Label] = partial(tuple.__new__, Label)


def agreeing(first: Exponents, second: Exponents, verb: str) -> Exponents:
    """The dimension that two values share; if they differ, an error such as "cannot add ...", from `verb`."""
    if first is None or first == second:
        return second
    if second is None:
        return first
    raise ProvisionError(f"cannot {verb} {described(first)} and {described(second)}; {TAG_CONSTANTS}")


def _product(first: Exponents, second: Exponents) -> Exponents:
    return None if first is None or second is None else first + second


def _quotient(first: Exponents, second: Exponents) -> Exponents:
    return None if first is None or second is None else first - second


def _sum(first: Exponents, second: Exponents) -> Exponents:
    return agreeing(first, second, "add")


def _comparison(first: Exponents, second: Exponents) -> Exponents:
    agreeing(first, second, "compare")
    return None


def raised(exponents: Exponents, power: float) -> Exponents:
    """The dimension of a value raised to a power; None if its exponents would not be whole."""
    if exponents is None:
        return None
    if exponents == STRESS.exponents and power == 0.5:
        return exponents  # as in the standards, the root of a strength stands for a stress
    result = exponents * power
    return result if result.real.is_integer() and result.imag.is_integer() else None


def _operator(
    op: str,
    compute: Callable[[Any, Any], Any],
    combine: Callable[[Exponents, Exponents], Exponents],
    bare: Exponents = None,
    reflected: bool = False,
) -> Callable[["Traced", "Value"], "Traced"]:
    """Make the method for a binary operator: `compute` gives the value, and `combine` its dimension.

    `bare` is the dimension of a plain number: none in a product, and whatever it meets in a sum.
    """

    def apply(self: "Traced", other: Any) -> Any:
        if type(other) is Traced:
            value, exponents, varies = other.value, other.exponents, other.varies or self.varies
        elif type(other) is np.ndarray and other.ndim:
            return compute(other, self.value) if reflected else compute(self.value, other)
        else:
            value, exponents, varies = other, bare, self.varies
        if reflected:
            return Traced(compute(value, self.value), combine(exponents, self.exponents), varies, op, (other, self))
        return Traced(compute(self.value, value), combine(self.exponents, exponents), varies, op, (self, other))

    return apply


class Traced:
    """One number or truth value, with its dimension and the operator and operands that gave it."""

    __slots__ = ("exponents", "label", "op", "operands", "value", "varies")
    __array_ufunc__ = None  # makes `array * traced` come here

    def __init__(
        self,
        value: float | np.bool_,
        exponents: Exponents,
        varies: bool,
        op: str,
        operands: tuple[object, ...] = (),
        label: Label | None = None,
    ) -> None:
        self.value: Any = value  # a NumPy scalar, so that dividing by zero acts as it does in an array
        self.exponents = exponents
        self.varies = varies  # whether it could be an array in another batch
        self.op = op
        self.operands: tuple[Any, ...] = operands
        self.label = label

    __add__ = _operator("+", operator.add, _sum)
    __radd__ = _operator("+", operator.add, _sum, reflected=True)
    __sub__ = _operator("-", operator.sub, _sum)
    __rsub__ = _operator("-", operator.sub, _sum, reflected=True)
    __mul__ = _operator("*", operator.mul, _product, 0j)
    __rmul__ = _operator("*", operator.mul, _product, 0j, reflected=True)
    __truediv__ = _operator("/", operator.truediv, _quotient, 0j)
    __rtruediv__ = _operator("/", operator.truediv, _quotient, 0j, reflected=True)
    __rpow__ = _operator("^", operator.pow, lambda *_: None, reflected=True)
    __lt__ = _operator("<", operator.lt, _comparison)
    __le__ = _operator("≤", operator.le, _comparison)
    __gt__ = _operator(">", operator.gt, _comparison)
    __ge__ = _operator("≥", operator.ge, _comparison)
    __eq__ = _operator("=", operator.eq, _comparison)  # type: ignore[assignment]
    __ne__ = _operator("≠", operator.ne, _comparison)  # type: ignore[assignment]
    __and__ = __rand__ = _operator("and", operator.and_, _comparison)
    __or__ = __ror__ = _operator("or", operator.or_, _comparison)

    def __pow__(self, power: "Value") -> "Traced":
        exponent = raw(power)
        if isinstance(exponent, np.ndarray):
            return self.value**exponent  # type: ignore[no-any-return]
        varies = self.varies or (isinstance(power, Traced) and power.varies)
        return Traced(self.value**exponent, raised(self.exponents, float(exponent)), varies, "^", (self, power))

    def __neg__(self) -> "Traced":
        return Traced(-self.value, self.exponents, self.varies, "negative", (self,))

    def __abs__(self) -> "Traced":
        return self if self.value >= 0 else Traced(-self.value, self.exponents, self.varies, "abs", (self,))

    def __invert__(self) -> "Traced":
        return Traced(np.bool_(not self.value), None, self.varies, "not", (self,))

    def __bool__(self) -> bool:
        if self.varies:
            raise ProvisionError(IF_ON_ARRAY)
        return bool(self.value)

    def __float__(self) -> float:
        if self.varies:
            raise ProvisionError("`math` cannot act on a member's values; use sqrt() and its like from the framework")
        return float(self.value)

    def __repr__(self) -> str:
        return f"{self.label.symbol} = {self.value}" if self.label else str(self.value)


# At run time either may also be an array, with the same operators.
Value: TypeAlias = Traced | float
Condition: TypeAlias = Traced | bool


def raw(value: Any) -> Any:
    """The plain number or array."""
    return value.value if type(value) is Traced else value


def given(symbol: str, value: Value | Floats, dimension: Dimension, note: str = "", varies: bool = True) -> Value:
    """Name an input to the working. An array is returned as it is, since only single values are traced."""
    if isinstance(value, np.ndarray):
        return value  # type: ignore[return-value]
    return Traced(
        np.float64(value), dimension.exponents, varies, "given", (), new_label((symbol, dimension, "", note, "", False))
    )


def solved(value: Numbers, *inputs: object) -> Value:
    """The result of a numerical method, which has no formula to print. The working shows its `inputs` first."""
    if np.ndim(value):
        return value  # type: ignore[return-value]
    varies = any(type(x) is Traced and x.varies for x in inputs)
    return Traced(np.float64(value), None, varies, "solved", inputs)


def alongside(value: Value, *others: object) -> Value:
    """The same value, with `others` brought into its working ahead of it."""
    if type(value) is not Traced:
        return value
    return Traced(value.value, value.exponents, value.varies, "same", (value, *others))
