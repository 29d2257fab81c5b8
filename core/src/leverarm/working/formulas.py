"""A traced expression as a tree of terms, and that tree as text."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from leverarm.working.traced import Label, Traced, Value

FIGURES = 5
OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}
_PRECEDENCE = dict.fromkeys(OPPOSITES, 0) | {"+": 1, "-": 1, "*": 2, "/": 2, "negative": 1, "^": 4}
_SIGNS = {"*": " × ", "/": " / ", "+": " + ", "-": " - ", "^": "^"} | {sign: f" {sign} " for sign in OPPOSITES}

Naming: TypeAlias = Callable[[Label], str]


class Term(NamedTuple):
    """An operator with its operands, or (with no operator) a number that may have a symbol."""

    op: str
    operands: tuple["Term", ...] = ()
    value: float = 0.0
    symbol: str = ""


def term(value: Value, name: Naming) -> Term:
    """The formula of a value, down to the nearest named steps."""
    if type(value) is not Traced:
        return Term("", value=float(value))
    if value.label or value.op in ("constant", "solved"):
        return Term("", value=float(value.value), symbol=name(value.label) if value.label else "")
    if value.op in ("where", "same"):
        return term(value.operands[0], name)
    return Term(value.op, tuple(term(operand, name) for operand in value.operands))


def conditions(value: object, name: Naming) -> Iterator[Term]:
    """The comparisons, each as it turned out, that chose the branches of a formula."""
    if type(value) is Traced and not value.label and value.op != "solved":
        if value.op == "where":
            yield from reasons(value.operands[1], name)
        for operand in value.operands[:1] if value.op in ("where", "same") else value.operands:
            yield from conditions(operand, name)


def reasons(condition: object, name: Naming) -> Iterator[Term]:
    """The comparisons that settled a condition, each written as it turned out: a false `a < b` as `a ≥ b`."""
    for comparison in deciding(condition):
        yield Term(comparison.op if comparison.value else OPPOSITES[comparison.op], term(comparison, name).operands)


def deciding(condition: object) -> Iterator[Traced]:
    """The comparisons that settled a condition: of a false `a & b`, for example, only the false ones."""
    if type(condition) is not Traced:
        return
    if condition.op in OPPOSITES:
        yield condition
    for part in condition.operands if condition.op in ("and", "or", "not") else ():
        if type(part) is Traced and (condition.op == "not" or bool(part.value) == bool(condition.value)):
            yield from deciding(part)


def figure(value: float, figures: int = FIGURES) -> str:
    """A number to so many figures, with an exponent that is a multiple of three if it is very large or small."""
    if not math.isfinite(value) or value == 0:
        return {"inf": "∞", "-inf": "-∞", "nan": "NaN"}.get(str(value), "0")
    rounded = float(f"{value:.{figures}g}")
    if 1e-4 <= abs(rounded) < 1e6:
        return f"{rounded:.{max(figures, 6)}g}"
    exponent = int(f"{rounded:e}".split("e")[1]) // 3 * 3
    return f"{rounded / 10.0**exponent:.{max(figures, 3)}g}e{exponent}"


def needs_brackets(parent: Term, position: int, substituted: bool) -> bool:
    """Whether the operand at `position` must be bracketed, as symbols or (if `substituted`) as numbers."""
    child = parent.operands[position]
    if parent.op not in _PRECEDENCE or parent.op in OPPOSITES:
        return False
    if not child.op:
        written_out = substituted or not child.symbol
        is_base = parent.op == "^" and position == 0
        return written_out and (child.value < 0 or (is_base and "e" in figure(child.value)))
    outer, inner = _PRECEDENCE[parent.op], _PRECEDENCE.get(child.op, 5)
    if parent.op == "negative" or child.op == "negative":
        return inner <= 1 and (position == 1 or parent.op not in ("+", "-"))
    return inner < outer or (inner == outer and (parent.op == "^" or (position == 1 and parent.op in "-/")))


def text(formula: Term, substituted: bool = False, figures: int = FIGURES) -> str:
    """The formula with its symbols, or with their values put in."""
    if not formula.op:
        return formula.symbol if formula.symbol and not substituted else figure(formula.value, figures)
    parts = [
        ("({})" if needs_brackets(formula, position, substituted) else "{}").format(text(operand, substituted, figures))
        for position, operand in enumerate(formula.operands)
    ]
    if formula.op in _SIGNS:
        return _SIGNS[formula.op].join(parts)
    return f"-{parts[0]}" if formula.op == "negative" else f"{formula.op}({', '.join(parts)})"
