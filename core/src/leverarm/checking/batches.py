"""Many rows at once, through the very checks that one member gets."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs
import numpy as np
from numpy.typing import NDArray

from leverarm.checking.examination import ONLY_SOME, chosen_checks, why_uncovered
from leverarm.checking.placing import misplaced
from leverarm.framework.beam import Beam
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode
from leverarm.framework.evaluation import Outcome, checks_for, evaluate, uncovered
from leverarm.framework.forces import DIMENSIONS, forces_from
from leverarm.framework.rating import ALLOWANCE, NO_REASON, UNRATED, Rating, limit_passed
from leverarm.framework.rows import Rows
from leverarm.model.loads import COMBINED, COMPONENTS
from leverarm.plugins.registry import resolved
from leverarm.working.traced import raw

CHUNK = 24_000  # rows at a time: enough to hide Python's own time, and few enough to stay near the processor's cache
WIDEST_STRIP = 64  # force rows that share one evaluation of their member's capacities
STATUSES = ("pass", "incomplete", "fail", "invalid")
PASSES, INCOMPLETE, FAILS, INVALID = range(4)
Indices = NDArray[np.intp]


class Loading(NamedTuple):
    """Force rows, signed, in newtons and millimetres."""

    member: Indices  # the row of the schedule that each acts on
    kind: NDArray[Any]  # an index into COMBINED
    forces: Mapping[str, NDArray[np.float64]]


class Assessment:
    """For each force row. Rows that are never assessed stay incomplete."""

    def __init__(self, code: DesignCode, size: int, ids: Sequence[str] | None = None, strict: bool = False) -> None:
        self.code, self._strict = code, strict
        self.ids = chosen_checks(code, ids)
        self.status = np.full(size, INCOMPLETE, np.int8)
        self.utilisation = np.full(size, np.nan)
        self.governing = np.full(size, -1, np.int16)  # an index into `ids`
        self.reason = np.zeros(size, np.int32)
        self.reasons = {"": 0}
        self.by_check: dict[str, NDArray[np.float64]] = {}
        self.beyond_a_rule: set[int] = set()  # a row for each check that met a limit, which `reason` may not show
        self._tried: dict[Any, dict[str, Outcome]] = {}

    def mark(self, rows: Any, reason: str, status: int = INCOMPLETE) -> None:
        """A failure stands, unless the row is invalid."""
        self.reason[rows] = self.reasons.setdefault(reason, len(self.reasons))
        self.status[rows] = np.maximum(self.status[rows], status)

    def run(
        self,
        rows_at: Callable[[Indices], Rows],
        patterns: NDArray[Any],
        loading: Loading,
        wanted: Any,
        options_at: Callable[[int], Mapping[str, Any]] = lambda _: {},
    ) -> None:
        """`patterns` has a number for each row of the schedule, equal where rows can be checked together."""
        moment = loading.forces.get("moment", np.zeros(len(loading.member)))
        sense = (moment < 0) + np.int8(2) * (moment == 0)
        groups = (patterns.take(loading.member) if patterns.any() else 0) * 6 + loading.kind * np.int8(3) + sense
        with np.errstate(all="ignore"):
            for group in _grouped(groups, wanted):
                code = resolved(self.code, options_at(int(loading.member[group[0]])))
                for index in _chunks(group, loading.member):
                    members = loading.member.take(index if index.ndim == 1 else index[:, :1])
                    self._assess(code, rows_at(members), loading, index, int(groups[group[0]]))

    def _assess(self, code: DesignCode, rows: Rows, loading: Loading, index: Indices, group: int) -> None:
        kind = COMBINED[group % 6 // 3]
        on_top = bool(rows.top) and (rows.support == "cantilever" or not rows.bottom)
        senses = frozenset([(False, True)[group % 3]] if group % 3 < 2 else [])
        beam = Beam(code, attrs.evolve(rows, senses=senses), (False, True, on_top)[group % 3])
        columns: dict[str, Any] = dict.fromkeys(COMPONENTS, 0.0)
        for name in loading.forces.keys() & columns.keys():
            values = loading.forces[name].take(index)
            columns[name] = values / DIMENSIONS[name].scale(code.units) if values.any() else 0.0
        forces, entries = forces_from(kind, columns), [x for x in checks_for(code, rows.role, kind) if x.id in self.ids]
        if group not in self._tried:
            self._tried[group] = _traced(entries, beam, kind, columns)
        errors = {id: outcome.error for id, outcome in self._tried[group].items() if outcome.error}
        ratings, limits = {}, []
        for entry in entries:
            outcome = evaluate(entry, beam, forces)
            if outcome.rating.beyond is not False:
                why = limit_passed(outcome.verdict) if outcome.verdict is not None else NO_REASON
                limits.append((outcome.rating.beyond, f"{entry.id} could not be checked: {why}"))
                beyond = index[np.broadcast_to(outcome.rating.beyond, index.shape)]
                self.beyond_a_rule.update(beyond[:1].tolist())
            ratings[entry] = Rating(np.nan) if entry.id in errors else outcome.rating
            errors.setdefault(entry.id, outcome.error or "the arithmetic gave no number")
        self._record(index, ratings)
        for warning in (*code._setting.overruled, *(x for each in self._tried[group].values() for x in each.warnings)):
            self.mark(index, warning, PASSES)
        for mask, reason in (*limits, *self._gaps(beam, kind, uncovered(forces, ratings), ratings, errors)):
            if np.any(mask):
                self.mark(index[np.broadcast_to(mask, index.shape)] if np.ndim(mask) else index, reason)
        for place, mask, message in (
            misplaced(beam) if any("count" in x for x in (*rows.bottom, *rows.top)) or "legs" in rows.stirrups else ()
        ):
            self.mark(index[np.broadcast_to(mask, index.shape)], f"{place}: {message}", INVALID)

    def _record(self, index: Indices, ratings: Mapping[Check, Rating]) -> None:
        """As for one member, the worst failure governs, or else the most used strength."""
        tops: dict[bool, tuple[Any, Any]] = dict.fromkeys((False, True), (UNRATED, -1))
        for entry, (used, unchecked, _) in ratings.items():
            if np.ndim(used) or not used < 0:
                if entry.id not in self.by_check:
                    self.by_check[entry.id] = np.full(len(self.status), np.nan)
                self.by_check[entry.id][index] = np.where(used < 0, np.nan, used) if np.min(used) < 0 else used
                used = used if unchecked is False else np.where(unchecked & (used <= ALLOWANCE), UNRATED, used)
                if entry.covers or np.any(used > ALLOWANCE):
                    most, which = tops[bool(entry.covers)]
                    tops[bool(entry.covers)] = (
                        np.fmax(used, most),
                        which + (used > most) * np.int16(self.ids.index(entry.id) - which),
                    )
        (other, other_id), (used, which) = tops[False], tops[True]
        if np.ndim(other) or other > ALLOWANCE:
            instead = (other > ALLOWANCE) & (used <= ALLOWANCE)
            used, which = np.where(instead, other, used), np.where(instead, other_id, which)
        self.utilisation[index] = np.where(used < 0, np.nan, used) if np.min(used) < 0 else used
        self.governing[index], self.status[index] = which, (used > ALLOWANCE) * np.int8(FAILS)

    def _gaps(
        self,
        beam: Beam,
        kind: str,
        missed: Mapping[str, Any],
        ratings: Mapping[Check, Rating],
        errors: Mapping[str, str],
    ) -> Iterator[tuple[Any, str]]:
        """Each reason for a row to be incomplete; the last that holds is the one given."""
        code = self.code
        if len(self.ids) < len(code.checks):
            yield True, ONLY_SOME
            missed = {}
        yield from ((True, reason) for reason in code._missing_rules)
        if self._strict:
            yield bool(code._setting.warnings), "a plugin is not in use"
            yield from ((rating.unchecked, f"{entry.id} was not checked") for entry, rating in ratings.items())
            others = (x for x in code.checks.values() if beam.role in x.roles and (x.forces or code.basis) != kind)
            yield from ((True, f"{entry.id} was not checked") for entry in others)
        made = np.False_
        for entry, rating in ratings.items():
            made = (
                made | ((rating.utilisation >= 0) & ~np.asarray(rating.unchecked))
                if entry.covers and not np.all(made)
                else made
            )
        yield ~made, "no check of strength could be made"
        yield from ((mask, why_uncovered(code, beam.role, component)) for component, mask in missed.items())
        yield from ((raw(condition), reason) for condition, reason in beam._memo.get("outside_range", ()))
        yield kind != code.basis, f"strength is not checked: {code.id} needs {code.basis} forces"
        for entry, rating in ratings.items():
            if np.isnan(np.sum(rating.utilisation)):
                yield np.isnan(rating.utilisation), f"{entry.id} ended in an error: {errors[entry.id]}"


def _traced(entries: Sequence[Check], beam: Beam, kind: str, columns: Mapping[str, Any]) -> dict[str, Outcome]:
    """Arrays have no dimensions, so one row is traced to find a slip that would spoil them all."""
    single = Beam(beam.code, beam._rows.mapped(lambda array: array.flat[0]), beam.hogging)
    forces = forces_from(kind, {name: np.ravel(values)[0] for name, values in columns.items()})
    return {entry.id: evaluate(entry, single, forces) for entry in entries}


def _grouped(groups: NDArray[Any], wanted: Any) -> Iterator[Indices]:
    rows = np.flatnonzero(np.broadcast_to(wanted, groups.shape))
    keys = groups if len(rows) == len(groups) else groups[rows]
    if len(rows):
        order = np.argsort(keys.astype(np.int16) if keys.max() < 2**15 else keys, kind="stable")
        yield from np.split(order if keys is groups else rows[order], np.flatnonzero(np.diff(keys.take(order))) + 1)


def _chunks(group: Indices, member: Indices) -> Iterator[Indices]:
    """Where members have many force rows, as strips of one member's rows each, the last repeated to fill."""
    starts = np.flatnonzero(np.diff(member.take(group), prepend=-1))
    width = min(len(group) // len(starts) // 2, WIDEST_STRIP)
    if width >= 3:
        ends = np.append(starts[1:], len(group))
        strips = -((starts - ends) // width)
        first = np.repeat(starts - width * (np.cumsum(strips) - strips), strips) + width * np.arange(strips.sum())
        group = group[np.minimum(first[:, None] + np.arange(width), np.repeat(ends - 1, strips)[:, None])]
    step = CHUNK if group.ndim == 1 else 2 * CHUNK // width
    return (group[start : start + step] for start in range(0, len(group), step))


def governing_rows(code: DesignCode, rows: Rows, loading: Loading) -> set[int]:
    """Of one member's force rows: the worst for each check, and one for each way of being incomplete."""
    assessment = Assessment(code, len(loading.member))
    assessment.run(lambda _: rows, np.zeros(1, int), loading._replace(member=np.zeros_like(loading.member)), True)
    chosen = {int(np.nanargmax(used)) for used in assessment.by_check.values() if not np.isnan(used).all()}
    return chosen | assessment.beyond_a_rule | set(np.unique(assessment.reason, return_index=True)[1].tolist())
