"""Re-evaluating printed working, as a checker would."""

import ast
import math
import operator
from typing import Any

_FUNCTIONS: dict[str, Any] = {
    "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "cbrt": math.cbrt, "log10": math.log10, "ceil": math.ceil,
}  # fmt: skip
_OPERATORS: dict[type, Any] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.USub: operator.neg,
}  # fmt: skip


def calculate(substitution: str) -> float:
    """The value of a line's substitution."""
    text = substitution.replace("×", "*").replace("^", "**").replace("∞", "1e999")
    return float(_value(ast.parse(text, mode="eval").body))


def _value(node: ast.expr) -> Any:
    match node:
        case ast.Constant(value):
            return value
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_value(operand))
        case ast.BinOp(left, ast.Div(), right) if _value(right) == 0:
            return math.copysign(math.inf, _value(left))
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left), _value(right))
        case ast.Call(ast.Name(name), arguments):
            return _FUNCTIONS[name](*map(_value, arguments))
    raise ValueError(f"{ast.unparse(node)} is not arithmetic")
