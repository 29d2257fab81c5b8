"""Running a building's members in full, each through the few force rows that govern it, or all in brief as arrays."""

from collections.abc import Callable, Iterator, Sequence

import attrs
import numpy as np

from leverarm.arrays import Flags, Indices
from leverarm.buildings.building import Building
from leverarm.checking import judging
from leverarm.checking.batches import Assessment, Loading
from leverarm.checking.examination import Examination
from leverarm.checking.judging import INVALID, STATUSES, Asked
from leverarm.checking.worst_rows import WorstRows, governing_rows
from leverarm.framework.code import DesignCode
from leverarm.model.loads import COMBINED, SERVICE
from leverarm.model.member import Member, has_open_layer, units_of
from leverarm.results import Result, Summary
from leverarm.schedules.forces import Loads

ALL_ROWS_UP_TO = 12


def in_full(
    building: Building,
    index: int,
    bare: Member,
    codes: Sequence[DesignCode],
    operation: Callable[[Member], Sequence[Result]],
) -> tuple[Member, list[Result]]:
    """Rows are added until none that is left out governs anything, so the results are those of all the rows."""
    rows, units = building.rows(index), units_of(bare.section)
    loads = building.loads.take(rows)
    combined = np.flatnonzero(loads.kind.where(*COMBINED))
    chosen = (
        set(range(len(rows)))
        if len(combined) <= ALL_ROWS_UP_TO
        else set(range(len(rows))) - set(combined) | _extremes(loads)
    )
    loading = _loading(loads.take(combined))

    def governing(member: Member, code: DesignCode) -> set[int]:
        """The member has the extremes of every force, so its rows know as much as all the force rows would tell."""
        if len(chosen) == len(rows) or has_open_layer(member):
            return set()
        with np.errstate(all="ignore"):
            return {int(combined[n]) for n in governing_rows(code, Examination(member, code).rows, loading)}

    if len(chosen) < len(rows) and (bare.bottom or bare.top or bare.ring or bare.bars):
        member = building.loaded(bare, rows[sorted(chosen)].tolist(), units)
        chosen = chosen.union(*(governing(member, code) for code in codes))
    while True:
        member = building.loaded(bare, rows[sorted(chosen)].tolist(), units)
        results = operation(member)
        designs = [
            (r.arrangement.applied_to(member), code) for r, code in zip(results, codes, strict=True) if r.arrangement
        ]
        more = set().union(*(governing(*design) for design in designs)) - chosen
        if not more:
            break
        chosen |= more
    notes = [text for text, members in building.assumptions.items() if members[index]]
    notes += [f"All {len(rows):,} force rows were checked; those that govern are shown."] * (len(chosen) < len(rows))
    reasons = [text for text, members in building.reasons.items() if members[index]]
    return member, [_remarked(result, reasons, notes) for result in results]


def _remarked(result: Result, reasons: Sequence[str], notes: Sequence[str]) -> Result:
    status = "incomplete" if reasons and result.status == "pass" else result.status
    return attrs.evolve(
        result, status=status, reasons=(*reasons, *result.reasons), assumptions=(*notes, *result.assumptions)
    )


def _extremes(loads: Loads) -> set[int]:
    """The rows with the least and the greatest of each force, for each combined kind."""
    kinds = [np.flatnonzero(loads.kind.where(kind)) for kind in COMBINED]
    each = ((rows, values[rows]) for rows in kinds if len(rows) for values in loads.forces.values())
    return {int(rows[pick(values)]) for rows, values in each for pick in (np.argmin, np.argmax)}


def _loading(loads: Loads) -> Loading:
    return Loading(loads.member, loads.kind.where(SERVICE), loads.forces)


def in_brief(building: Building, code: DesignCode) -> tuple[Flags, list[Summary]]:
    """The members that arrays alone can settle, as a mask, and their summaries.

    Those are the members of a schedule whose rows are all of the kind that the code designs for.
    """
    schedule, loads, count = building.schedule, building.loads, len(building.names)
    assert schedule
    is_open = np.broadcast_to(schedule.steel.is_open, schedule.size)[building.first_rows]
    settled = (np.bincount(loads.member, minlength=count) > 0) & ~is_open
    settled[loads.member[~loads.kind.where(code.basis)]] = False
    loading = _loading(loads)._replace(member=building.first_rows.take(loads.member))
    assessment = Assessment(code, loading, Asked(code.checks), in_detail=True)
    assessment.run(schedule.members(code), settled.take(loads.member))
    settled[loads.member[assessment.status == INVALID]] = False
    return settled, list(_summaries(building, assessment, np.flatnonzero(settled)))


def _summaries(building: Building, assessment: Assessment, members: Indices) -> Iterator[Summary]:
    """Each member is judged on each check's worst row, as it would be in full."""
    loads, count, code = building.loads, len(building.names), assessment.code
    if not len(members):
        return
    worst_rows = WorstRows(assessment, loads.member, count)
    worst = {entry: worst_rows.rating(id) for id, entry in code.checks.items() if id in assessment.by_check}
    top, entries = judging.governing(worst), list(worst)
    index, used = (np.broadcast_to(x, count) for x in (top.index, top.utilisation))
    rows = np.zeros(count, np.intp)
    for n in (n for n in np.unique(index).tolist() if n >= 0 and entries[n].forces):
        rows = np.where(index == n, worst_rows.of_check(entries[n].id, index == n), rows)
    stopped, reason = worst_rows.reasons()
    reasons = list(assessment.reasons)
    for text, mask in reversed(building.reasons.items()):
        stopped, reason = stopped | mask, np.where(mask, len(reasons), reason)
        reasons.append(text)
    status = np.maximum(top.status, stopped)
    by_check = {entry.id: rating.utilisation[members].tolist() for entry, rating in worst.items()}
    for n, (member, row) in enumerate(zip(members.tolist(), rows[members].tolist(), strict=True)):
        entry = entries[index[member]] if index[member] >= 0 else None
        yield Summary(
            building.names[member],
            code.id,
            STATUSES[status[member]],
            float(used[member]) if entry else None,
            entry.id if entry else "",
            loads.case.at(row) if entry and entry.forces else "",
            loads.station.at(row) if entry and entry.forces else "",
            remark=reasons[reason[member]],
            checks={id: each[n] for id, each in by_check.items() if each[n] >= 0},
        )
