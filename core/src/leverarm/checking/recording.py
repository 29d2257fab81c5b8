"""From the traced outcome of a check to its result."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple, cast

from leverarm.checking.cases import Case
from leverarm.checking.judging import NOT_A_NUMBER, needs_forces
from leverarm.errors import NotChecked
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode
from leverarm.framework.evaluation import Outcome
from leverarm.framework.mistakes import described
from leverarm.framework.rating import ERROR, NOT_APPLICABLE, STATUSES, Rating, rate_criterion
from leverarm.framework.verdicts import Criterion, Verdict
from leverarm.results import CheckResult, CheckStatus, CriterionResult, Measure
from leverarm.units.dimensions import RATIO, Dimension, Units, dimension_of
from leverarm.working.functions import step
from leverarm.working.steps import Step, named_values, working
from leverarm.working.symbols import Symbols
from leverarm.working.traced import Traced, Value, raw


class Recorder(NamedTuple):
    """Writes outcomes as results, in `units`, with their working if `explain`."""

    code: DesignCode
    units: Units
    explain: bool

    def not_run(self, entry: Check) -> CheckResult:
        """For a check of a kind of forces that the member does not have."""
        reason, (id, title, clause, *_) = needs_forces(self.code, entry), entry
        return CheckResult(id=id, title=title, clause=clause, source=entry.source, status="not_checked", reason=reason)

    def check(self, entry: Check, outcome: Outcome, case: Case | None) -> CheckResult:
        """With its worst criterion's figures."""
        head: dict[str, Any] = {"id": entry.id, "title": entry.title, "source": entry.source}
        head |= {"case": case.name, "station": case.station} if case else {}
        if outcome.verdict is None:
            return CheckResult(**head, clause=entry.clause, status="error", reason=outcome.error)
        try:
            shown = _shown(outcome.verdict)
            values = {name: x if isinstance(x, str) else self.measure(x, _dimension(x)) for name, x in shown.items()}
        except Exception as error:
            status: CheckStatus = "fail" if _status(outcome.rating) == "fail" else "error"
            return CheckResult(**head, clause=entry.clause, status=status, reason=described(error))
        criteria = outcome.verdict.criteria
        if (
            anatomy_of(self.code).sources and not entry.source
        ):  # a variant's provision may lie behind an inherited check
            used = named_values(x for c in criteria for x in (c.demand, c.capacity))
            head["source"] = next((value.label.source for value in used if value.label and value.label.source), "")
        rated = [(c, outcome.rating if len(criteria) == 1 else rate_criterion(c)) for c in criteria]
        if not rated:
            return CheckResult(**head, clause=entry.clause, status="not_applicable", reason="there is nothing to check")
        worst = self._criterion(*(rated[0] if len(rated) == 1 else max(rated, key=_most_used)))
        roots = [*(x for c, r in rated if _is_rated(r) for x in _sides(c)), *shown.values()] if self.explain else []
        symbols = self._symbols(roots, entry.is_house_rule and not entry.replaces) if self.explain else None
        status = _status(outcome.rating)
        is_settled = status in ("pass", "fail")
        reasons = [
            _reason(c, rating)
            for c, rating in rated
            if rating.unchecked or (not is_settled and _status(rating) == status)
        ]
        return CheckResult(
            **head,
            clause=worst.clause or entry.clause,
            status=status,
            demand=worst.demand,
            capacity=worst.capacity,
            utilisation=worst.utilisation,
            criterion=worst.label if worst.demand is not None else "",
            reason="; ".join(dict.fromkeys(filter(None, reasons))),
            values=values,
            criteria=tuple(self._criterion(*pair, symbols) for pair in rated) if symbols else (),
            working=working(roots, self.code.units, self.units, symbols) if symbols else (),
        )

    def working(self, roots: Sequence[Value]) -> tuple[Step, ...]:
        """The steps that lead to some values, if an explanation is wanted."""
        return working(roots, self.code.units, self.units, self._symbols(roots)) if self.explain else ()

    def _symbols(self, roots: Sequence[Value | str], is_house_rule: bool = False) -> Symbols:
        return Symbols(self.code.symbols, named_values(roots), is_house_rule)

    def measure(self, value: Value | None, dimension: Dimension) -> Measure:
        """A value in working units, as the result shows it; None if it is not finite."""
        number = float(raw(value))
        return dimension.shown(number, self.code.units, self.units) if math.isfinite(number) else None

    def _criterion(self, criterion: Criterion, rating: Rating, symbols: Symbols | None = None) -> CriterionResult:
        head: dict[str, Any] = {"label": criterion.label, "clause": criterion.clause, "status": _status(rating)}
        if not _is_rated(rating):
            return CriterionResult(**head, reason=_reason(criterion, rating))
        dimension = _dimension(criterion.demand, criterion.capacity)
        demand, capacity = (symbols(x.label) for x in _sides(criterion) if x.label) if symbols else ("", "")
        return CriterionResult(
            **head,
            demand_symbol=demand,
            capacity_symbol=capacity,
            demand=self.measure(criterion.demand, dimension),
            capacity=self.measure(criterion.capacity, dimension),
            utilisation=float(rating.utilisation) if math.isfinite(rating.utilisation) else None,
            reason=_reason(criterion, rating),
        )


def _most_used(rated: tuple[Criterion, Rating]) -> tuple[bool, float]:
    """Sorts an error above any utilisation."""
    used = rated[1].utilisation
    return used != used, used


def _shown(verdict: Verdict) -> dict[str, Value | str]:
    shown: dict[str, Value | str] = {}
    for later in verdict.shown:
        try:
            shown.update(later())
        except NotChecked:
            continue  # these values need an input that the verdict does not
    return shown


def _status(rating: Rating) -> CheckStatus:
    return STATUSES[rating.status]


def _is_rated(rating: Rating) -> bool:
    return not rating.utilisation < 0


def _reason(criterion: Criterion, rating: Rating) -> str:
    if rating.unchecked:
        return next(str(reason) for condition, reason in criterion.barriers if raw(condition))
    if rating.status == NOT_APPLICABLE:
        return next((reason for condition, reason in criterion.conditions if not raw(condition)), "")
    return NOT_A_NUMBER if rating.status == ERROR else ""


def _named(value: object) -> Traced | None:
    """The step that a value simply is, if any."""
    while isinstance(value, Traced) and not value.label and value.op == "same" and len(value.operands) == 1:
        value = value.operands[0]
    return value if isinstance(value, Traced) and value.label else None


def _dimension(*values: object) -> Dimension:
    for value in values:
        if (named := _named(value)) is not None and named.label:
            return named.label.dimension
    known = (dimension_of(x.exponents) for x in values if isinstance(x, Traced) and x.exponents is not None)
    return next(filter(None, known), RATIO)


def _sides(criterion: Criterion) -> list[Traced]:
    """The demand and the capacity, each as a step."""
    dimension = _dimension(criterion.demand, criterion.capacity)
    sides = []
    for symbol, value in (("demand", criterion.demand), ("capacity", criterion.capacity)):
        named = _named(value)
        loose = Traced(value.value, None, False, "same", (value,)) if isinstance(value, Traced) else value
        if named is None:
            named = cast(Traced, step(symbol, cast(float, loose), dimension, note=criterion.label))
        sides.append(named)
    return sides
