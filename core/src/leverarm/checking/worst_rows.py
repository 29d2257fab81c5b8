"""From the verdicts on force rows to the worst of each member's, chosen as `Examination` chooses among cases."""

import numpy as np
from numpy.typing import NDArray

from leverarm.arrays import Flags, Indices
from leverarm.checking.batches import Assessment, Loading, Members
from leverarm.checking.judging import Asked, Cause
from leverarm.framework.code import DesignCode
from leverarm.framework.rating import ALLOWANCE, UNRATED, Rating
from leverarm.framework.views.rows import Rows


class WorstRows:
    """Of an assessment that was made in detail. `owner` has each row's member, of which there are `count`."""

    def __init__(self, assessment: Assessment, owner: Indices, count: int) -> None:
        self._assessment, self._owner, self._count = assessment, owner, count

    def rating(self, id: str) -> Rating:
        """For each member, a check's rating at its worst row. Some row must have a utilisation."""
        used, levels = self._assessment.by_check[id], self._assessment.levels.get(id)
        if levels is not None:
            rows = self.of_check(id)
            return Rating(np.fmax(used.take(rows), UNRATED), levels.take(rows) > 0)
        np.fmax.at(most := np.full(self._count, UNRATED), self._owner, used)
        return Rating(most)

    def of_check(self, id: str, wanted: Flags | None = None) -> Indices:
        """For each member that is wanted, the row where a check is worst."""
        used, levels = self._assessment.by_check.get(id), self._assessment.levels.get(id)
        rows = np.arange(len(self._owner)) if wanted is None else np.flatnonzero(wanted.take(self._owner))
        if levels is not None:
            fails = used is not None and used.take(rows) > ALLOWANCE
            rows = self._greatest(rows, np.where(fails, np.inf, levels.take(rows)))
        return self._one_each(rows if used is None else self._greatest(rows, np.fmax(used.take(rows), UNRATED)))

    def reasons(self) -> tuple[Flags, Indices]:
        """For each member: whether a reason keeps it from passing, and the first of all its rows' reasons."""
        cause, given = self._assessment.cause, np.flatnonzero(self._assessment.reason)
        rows = self._one_each(self._greatest(given, -cause.take(given)))
        has_one = np.bincount(self._owner.take(given), minlength=self._count) > 0
        first = np.where(has_one, self._assessment.reason.take(rows), 0).astype(np.intp)
        return has_one & (cause.take(rows) < Cause.WARNING), first

    def _greatest(self, rows: Indices, values: NDArray[np.number]) -> Indices:
        """Those of some rows that have their member's greatest value."""
        owner, most, values = self._owner.take(rows), np.full(self._count, -np.inf), values.astype(float, copy=False)
        np.maximum.at(most, owner, values)
        kept: Indices = rows[values == most.take(owner)]
        return kept

    def _one_each(self, rows: Indices) -> Indices:
        """For each member, the first of these rows that has the greatest moment; zero if it has none."""
        rows, chosen = self._greatest(rows, abs(self._assessment.moment.take(rows))), np.zeros(self._count, np.intp)
        chosen[self._owner.take(rows[::-1])] = rows[::-1]
        return chosen


def governing_rows(code: DesignCode, rows: Rows, loading: Loading) -> set[int]:
    """Of one member's force rows: the worst for each check, and one for each way of being incomplete."""
    owner = np.zeros_like(loading.member)
    assessment = Assessment(code, loading._replace(member=owner), Asked(code.checks), in_detail=True)
    assessment.run(Members(np.zeros(1, np.int64), lambda *_: rows, lambda _: code, know_their_loads=True), True)
    worst, moment = WorstRows(assessment, owner, 1), abs(assessment.moment)
    for_checks = {int(worst.of_check(id)[0]) for id in assessment.by_check.keys() | assessment.levels.keys()}
    return for_checks | assessment.in_error | {int(marked[moment[marked].argmax()]) for marked in assessment.marked}
