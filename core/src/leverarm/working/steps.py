"""The working: the named steps that led to a value, in the order a checker would follow them."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

import attrs
import numpy as np

from leverarm.units.dimensions import Quantity, Units
from leverarm.working.formulas import FIGURES, Naming, Term, conditions, deciding, figure, term, text
from leverarm.working.traced import Label, Traced

T = TypeVar("T")
_CALCULATOR: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow,
    "negative": operator.neg, "abs": abs, "min": min, "max": max,
    "sqrt": np.sqrt, "cbrt": np.cbrt, "log10": np.log10, "ceil": np.ceil,
}  # fmt: skip


@attrs.frozen(kw_only=True)
class Step:
    """One line of working: symbol = formula = substitution = value."""

    symbol: str
    formula: str = ""  # empty for an input, a constant or the result of a solver
    substitution: str = ""
    value: float | None  # in the code's working units, like the substitution; None if it is not finite
    unit: str
    shown: Quantity | float | None  # the same value in the units of the result
    given: bool = False
    because: tuple[str, ...] = ()
    clause: str = ""
    note: str = ""
    source: str = ""
    _term: Term | None = attrs.field(default=None, eq=False, repr=False)
    _because: tuple[Term, ...] = attrs.field(default=(), eq=False, repr=False, alias="because_terms")
    _figures: int = attrs.field(default=FIGURES, eq=False, repr=False)


class Layout(NamedTuple):
    """What a report needs to typeset a step."""

    formula: Term | None
    because: tuple[Term, ...]
    figures: int


def layout_of(step: Step) -> Layout:
    """The terms that a report typesets a step from. A step that was read from JSON has none."""
    return Layout(step._term, step._because, step._figures)  # noqa: SLF001


def named_values(roots: Iterable[object]) -> Iterator[Traced]:
    """Every labelled value that the roots rest on, each after those it uses."""
    seen: dict[int, Traced] = {}  # holding each keeps its id from going to a later root

    def visit(value: object) -> Iterator[Traced]:
        if type(value) is not Traced or id(value) in seen:
            return
        seen[id(value)] = value
        operands = value.operands
        if value.op in ("where", "same"):
            operands = (*(deciding(operands[1]) if value.op == "where" else operands[1:]), operands[0])
        for operand in operands:
            yield from visit(operand)
        if value.label:
            yield value

    for root in roots:
        yield from visit(root)


def attached(roots: Iterable[object], kind: type[T] | tuple[type[T], ...]) -> Iterator[tuple[Traced, T]]:
    """The objects of a kind that solvers left in the working, for drawing, each with the step that holds it."""
    for value in named_values(roots):
        inner = value.operands[0] if value.operands else None
        while type(inner) is Traced and inner.op in ("solved", "same") and inner.operands:
            yield from ((value, operand) for operand in inner.operands if isinstance(operand, kind))
            inner = inner.operands[0]


def working(roots: Iterable[object], code_units: Units, units: Units, symbols: Naming) -> tuple[Step, ...]:
    """A step for each named value that the roots rest on. `units` are those of the result."""
    steps = (_step(value, value.label, code_units, units, symbols) for value in named_values(roots) if value.label)
    return tuple(dict.fromkeys(steps))


def _step(traced: Traced, label: Label, code_units: Units, units: Units, symbols: Naming) -> Step:
    value = float(traced.value)
    finite = math.isfinite(value)
    formula = term(traced.operands[0], symbols) if traced.operands else Term("")
    figures = _figures_needed(formula, value)
    letters, numbers = text(formula), text(formula, True, figures)
    has_formula = bool(formula.op or formula.symbol)
    because = tuple(dict.fromkeys(c for operand in traced.operands for c in conditions(operand, symbols)))
    return Step(
        symbol=symbols(label),
        formula=letters if has_formula else "",
        substitution=numbers if formula.op and numbers != letters else "",
        value=value if finite else None,
        unit=label.dimension.working_unit(code_units),
        shown=label.dimension.shown(value, code_units, units) if finite else None,
        given=traced.op == "given",
        because=tuple(map(reason, because)),
        because_terms=because,
        clause=label.clause,
        note=label.note,
        source=label.source,
        term=formula if has_formula else None,
        figures=figures,
    )


def reason(comparison: Term) -> str:
    """A comparison as text, in symbols and then in numbers, such as "a < b (1 < 2)"."""
    letters, numbers = text(comparison), text(comparison, substituted=True)
    return letters if letters == numbers else f"{letters} ({numbers})"


def _figures_needed(formula: Term, value: float) -> int:
    """Enough figures that a calculator gets the result, even from the difference of two close numbers."""

    def calculated(part: Term, figures: int) -> float:
        if not part.op:
            return np.float64(figure(part.value, figures) if math.isfinite(part.value) else part.value)
        return _CALCULATOR[part.op](*(calculated(operand, figures) for operand in part.operands))

    with np.errstate(all="ignore"):
        enough = (n for n in range(FIGURES, 13) if abs(calculated(formula, n) - value) <= 3e-4 * abs(value) + 1e-12)
        return next(enough, FIGURES) if formula.op in _CALCULATOR else FIGURES
