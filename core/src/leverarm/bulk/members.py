"""Running a building: members in full, each through the few force rows that govern it, or all in brief as arrays."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import attrs
import numpy as np

from leverarm.buildings.building import Building
from leverarm.checking.batches import INVALID, STATUSES, Assessment, Loading, governing_rows
from leverarm.checking.completeness import minor_axis_reason
from leverarm.checking.placing import rows_of
from leverarm.comparing.comparison import units_of
from leverarm.framework.code import DesignCode
from leverarm.model.loads import COMBINED, MINOR_COMPONENTS, SERVICE
from leverarm.model.member import Member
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
    rows, units = building.rows(index), units_of(bare)
    loads = building.loads.take(rows)
    combined = np.flatnonzero(loads.kind.where(*COMBINED))
    chosen = (
        set(range(len(rows)))
        if len(combined) <= ALL_ROWS_UP_TO
        else set(range(len(rows))) - set(combined) | _extremes(loads)
    )
    loading = _loading(loads.take(combined))

    def governing(member: Member, code: DesignCode) -> set[int]:
        if len(chosen) == len(rows) or any(layer.is_open for layer in (*member.bottom, *member.top)):
            return set()
        return {int(combined[n]) for n in governing_rows(code, rows_of(member, code.units), loading)}

    for code in codes if bare.bottom or bare.top or bare.ring or bare.bars else ():
        chosen |= governing(bare, code)
    while True:
        member = building.loaded(bare, rows[sorted(chosen)].tolist(), units)
        results = operation(member)
        designs = [
            (r.arrangement.applied_to(bare), code) for r, code in zip(results, codes, strict=True) if r.arrangement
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
    kinds = [np.flatnonzero(loads.kind.where(kind)) for kind in COMBINED]
    each = ((rows, values[rows]) for rows in kinds if len(rows) for values in loads.forces.values())
    return {int(rows[pick(values)]) for rows, values in each for pick in (np.argmin, np.argmax)}


def _loading(loads: Loads) -> Loading:
    return Loading(loads.member, loads.kind.where(SERVICE), loads.forces)


def in_brief(building: Building, code: DesignCode) -> tuple[Any, list[Summary]]:
    """The members that arrays alone can settle, as a mask, and their summaries.

    Those are the members of a schedule whose rows are all of the kind that the code designs for.
    """
    schedule, loads, count = building.schedule, building.loads, len(building.names)
    assert schedule
    settled = (np.bincount(loads.member, minlength=count) > 0) & ~np.broadcast_to(
        schedule.steel.is_open, schedule.size
    )[building.first_rows]
    settled[loads.member[~loads.kind.where(code.basis)]] = False
    assessment = Assessment(code, len(loads.member))
    loading = _loading(loads)._replace(member=building.first_rows.take(loads.member))
    assessment.run(
        lambda index: schedule.rows(index, code.units),
        schedule.patterns(),
        loading,
        settled.take(loads.member),
        schedule.options.at,
    )
    for name in loads.forces.keys() & set(MINOR_COMPONENTS):
        assessment.mark(np.flatnonzero(loads.forces[name]), minor_axis_reason(name))
    settled[loads.member[assessment.status == INVALID]] = False
    return settled, list(_summaries(building, assessment, np.flatnonzero(settled)))


def _summaries(building: Building, assessment: Assessment, members: Any) -> Iterator[Summary]:
    loads, count, code = building.loads, len(building.names), assessment.code

    def greatest(values: Any, least: Any) -> Any:
        most = np.full(count, least, values.dtype)
        (np.fmax if values.dtype == float else np.maximum).at(most, loads.member, values)
        return most

    # As for one member: a failure of strength, then any other failure, then the most used strength.
    is_strength = np.array([bool(code.checks[id].covers) for id in assessment.ids] + [False]).take(assessment.governing)
    fails = assessment.status == STATUSES.index("fail")
    score = np.fmin(np.nan_to_num(assessment.utilisation, nan=-1, posinf=1e6), 1e6) + 2e6 * fails * (1 + is_strength)
    worst = np.zeros(count, np.intp)
    tops = np.flatnonzero(score == greatest(score, -np.inf).take(loads.member))[::-1]
    worst[loads.member[tops]] = tops
    status, reason, reasons = greatest(assessment.status, 0), greatest(assessment.reason, 0), list(assessment.reasons)
    for text, mask in building.reasons.items():
        status, reason = np.maximum(status, mask), np.where(mask, len(reasons), reason)
        reasons.append(text)
    ids, by_check = (
        [*assessment.ids, ""],
        {id: greatest(used, np.nan)[members].tolist() for id, used in assessment.by_check.items()},
    )
    for n, (member, row) in enumerate(zip(members.tolist(), worst[members].tolist(), strict=True)):
        id, used = ids[assessment.governing[row]], float(assessment.utilisation[row])
        of_forces = bool(id and code.checks[id].forces)
        yield Summary(
            building.names[member],
            code.id,
            STATUSES[status[member]],
            used if used == used else None,
            id,
            loads.case.at(row) * of_forces,
            loads.station.at(row) * of_forces,
            remark=reasons[reason[member]],
            checks={id: each[n] for id, each in by_check.items() if each[n] == each[n]},
        )
