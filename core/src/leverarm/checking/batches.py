"""Many rows at once, through the very checks and judgement that one member gets."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs
import numpy as np
from numpy.typing import NDArray

from leverarm.arrays import Flags, Floats, Indices, Mask, Numbers
from leverarm.checking import judging
from leverarm.checking.completeness import minor_axis_reason
from leverarm.checking.judging import INCOMPLETE, INVALID, PASSES, Asked, Cause, Gap
from leverarm.checking.placing import input_faults
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode, setting_of
from leverarm.framework.evaluation import Outcome, checks_for, evaluate
from leverarm.framework.rating import Rating
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces, force_kinds, forces_from, values_of
from leverarm.framework.views.rows import Rows
from leverarm.model.loads import COMBINED, MINOR_COMPONENTS, SERVICE
from leverarm.working.functions import never
from leverarm.working.traced import raw

CHUNK = 24_000  # rows at a time: enough to hide Python's own time, and few enough to stay near the processor's cache
WIDEST_STRIP = 64  # force rows that share one evaluation of their member's capacities
_SENSES = [frozenset[bool](), frozenset([False]), frozenset([True]), frozenset([False, True])]  # by two bits


class Loading(NamedTuple):
    """Force rows, signed, in newtons and millimetres."""

    member: Indices  # which each acts on
    is_service: Flags
    forces: Mapping[str, Floats]


class Members(NamedTuple):
    """The members that force rows act on."""

    patterns: NDArray[np.int64]  # one for each; equal where they can be checked together
    rows_at: Callable[[Indices, DesignCode], Rows]  # of some members of one pattern
    code_at: Callable[[int], DesignCode]  # with a member's options
    know_their_loads: bool = False  # their rows have the senses of their moments, and so on, already


class Assessment:
    """The verdict on each force row. One that is never run stays incomplete."""

    def __init__(self, code: DesignCode, loading: Loading, asked: Asked, in_detail: bool = False) -> None:
        """`in_detail` keeps `levels` and `marked`, which are needed to judge members that have several rows."""
        self.code, self.loading, self.asked, self.ids = code, loading, asked, list(asked.ids)
        size = len(loading.member)
        self.status = np.full(size, INCOMPLETE, np.int8)
        self.utilisation = np.full(size, np.nan)
        self.governing = np.full(size, -1, np.int16)  # an index into `ids`
        self.by_check: dict[str, Floats] = {}  # NaN where there is no utilisation
        self.levels: dict[str, NDArray[np.int8]] = {}  # as `Rating.level`, for a check that some rows did not get
        self.reason = np.zeros(size, np.int32)  # the first that holds, as a value of `reasons`
        self.reasons = {"": 0}
        self.cause = np.full(size, len(Cause), np.int8)  # of that reason
        self.marked: list[Indices] = []  # the rows of each reason, whether it is their first or not
        self.moment = loading.forces.get("moment", np.zeros(size))
        self._in_detail = in_detail
        self._forces = {name: values for name, values in loading.forces.items() if values.any()}
        self.in_error: set[int] = set()  # the traced rows that ended in one
        self._tried: dict[int, dict[str, Outcome]] = {}

    def mark(self, rows: Indices | Flags, cause: Cause, reason: str) -> None:
        """Keep some rows from passing. A failure stands, unless the input is bad."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows.ravel().astype(np.intp, copy=False)
        if len(rows):
            status = {Cause.BAD_INPUT: INVALID, Cause.WARNING: PASSES}.get(cause, INCOMPLETE)
            is_first = self.cause.take(rows) > cause
            first = rows if is_first.all() else rows[is_first]
            self.status[rows] = np.maximum(self.status.take(rows), status)
            self.cause[first], self.reason[first] = cause, self.reasons.setdefault(reason, len(self.reasons))
            self.marked += [rows] * self._in_detail

    def run(self, members: Members, wanted: Mask) -> None:
        """Check the rows that are wanted, in groups that agree in all but their numbers."""
        owner, moment = self.loading.member, self.moment
        sense = (moment > 0) + np.int8(2) * (moment < 0)
        senses, greatest = (sense, {}) if members.know_their_loads else self._of_the_member(sense)
        small = self.loading.is_service * np.int8(12) + senses * np.int8(3) + sense
        groups = members.patterns.take(owner) * 24 + small if members.patterns.any() else small
        for has_it in kinds_of_loading(*(self._forces.get(name, 0.0) for name in ("axial", "torsion"))):
            if np.any(has_it) and not np.all(has_it):
                groups = groups * np.int64(2) + has_it
        with np.errstate(all="ignore"):
            for group in _grouped(groups, wanted):
                first, kind = group[0], COMBINED[int(self.loading.is_service[group[0]])]
                code = members.code_at(int(owner[first]))
                for index in _chunks(group, owner):
                    own = index if index.ndim == 1 else index[:, :1]
                    rows = members.rows_at(owner.take(own), code)
                    if not members.know_their_loads:
                        scale = force_kinds(rows.role)["moment"][1].scale(code.units)
                        known = {name: x.take(own) / scale for name, x in greatest.items() if senses[first]}
                        rows = attrs.evolve(
                            rows, senses=_SENSES[senses[first]], load_kinds=frozenset([kind]), service_moments=known
                        )
                    beam = Beam(code, rows, bool(moment[first] < 0) if sense[first] else rows.rests_on_top_steel)
                    self._assess(code, beam, kind, index, int(groups[first]))

    def _of_the_member(self, sense: NDArray[np.int8]) -> tuple[NDArray[np.int8], dict[str, Floats]]:
        """For each row: the senses of all its member's moments, and in working stress the greatest of each sense."""
        owner, moment = self.loading.member, self.moment
        sizes = {"sagging": np.fmax(moment, 0), "hogging": np.fmax(-moment, 0)} if self.code.basis == SERVICE else {}
        if len(owner) < 2 or (owner[1:] > owner[:-1]).all():
            return sense, sizes
        senses = np.zeros(owner.max() + 1, np.int8)
        for bit in (1, 2):
            senses[owner[sense == bit]] |= bit
        for name, size in sizes.items():
            np.maximum.at(most := np.zeros(len(senses)), owner, size)
            sizes[name] = most.take(owner)
        return senses.take(owner), sizes

    def _assess(self, code: DesignCode, beam: Beam, kind: str, index: Indices, group: int) -> None:
        rows, columns = beam.scope.rows, dict[str, Numbers]()
        kinds, gaps = force_kinds(rows.role), list[Gap]()
        for name, values in ((name, values.take(index)) for name, values in self._forces.items()):
            if name in MINOR_COMPONENTS:
                gaps.append(Gap(Cause.UNUSED, minor_axis_reason(name), values != 0))
            elif name not in kinds:
                gaps.append(Gap(Cause.BAD_INPUT, f"{name}: is not a force of a {beam.role}", values != 0))
            elif values.any():
                columns[name] = values / kinds[name][1].scale(code.units)
        forces = forces_from(kind, rows.role, columns)
        entries = [entry for entry in checks_for(code, beam.role, kind) if entry.id in self.ids]
        if group not in self._tried:
            self._tried[group] = _traced(entries, beam, kind, columns)
            self.in_error.update(int(index.flat[0]) for outcome in self._tried[group].values() if outcome.error)
        tried = self._tried[group]
        outcomes = {entry: for_all_rows(entry, beam, forces, tried[entry.id]) for entry in entries}
        ratings = {entry: outcome.rating for entry, outcome in outcomes.items()}
        self._record(index, ratings)
        if kind != code.basis:
            gaps.append(Gap(Cause.UNUSED, f"strength is not checked: {code.id} needs {code.basis} forces"))
        gaps += (Gap(Cause.BAD_INPUT, f"{place}: {message}", mask) for place, mask, message in input_faults(beam))
        gaps += judging.gaps_in_case(beam, forces, outcomes, self.asked)
        gaps += judging.gaps_in_member(code, rows, ratings, self.asked)
        warnings = (*setting_of(code).overruled, *(x for outcome in tried.values() for x in outcome.warnings))
        self._mark_all(index, (*gaps, *(Gap(Cause.WARNING, warning) for warning in warnings)))

    def _mark_all(self, index: Indices, gaps: Iterable[Gap]) -> None:
        for cause, reason, mask, _ in (gap for gap in gaps if not never(gap.rows)):
            self.mark(index[np.broadcast_to(mask, index.shape)] if np.ndim(mask) else index, cause, reason)

    def _record(self, index: Indices, ratings: Mapping[Check, Rating]) -> None:
        size = len(self.status)
        for entry, rating in ratings.items():
            used = rating.utilisation
            if np.ndim(used) or not used < 0:
                if entry.id not in self.by_check:
                    self.by_check[entry.id] = np.full(size, np.nan)
                self.by_check[entry.id][index] = _or_nan(used)
            if self._in_detail and (rating.unchecked is not False or np.isnan(np.sum(used))):
                if entry.id not in self.levels:
                    self.levels[entry.id] = np.zeros(size, np.int8)
                self.levels[entry.id][index] = rating.level
        top = judging.governing(ratings)
        self.governing[index] = np.array([*(self.ids.index(entry.id) for entry in ratings), -1], np.int16)[top.index]
        self.utilisation[index], self.status[index] = _or_nan(top.utilisation), top.status


def kinds_of_loading(axial: Numbers, torsion: Numbers) -> tuple[Mask, Mask, Mask]:
    """Rows that differ in these are checked apart: rules branch on them, and a branch that stops must stop no other."""
    return axial < 0, axial > 0, torsion != 0


def for_all_rows(entry: Check, beam: Beam, forces: Forces, traced: Outcome) -> Outcome:
    """`traced` is the outcome for a row of this kind, alone. A slip in it spoils all, unless each is traced anyway."""
    if traced.error and not entry.row_by_row:
        return traced
    outcome = evaluate(entry, beam, forces)
    if outcome.rating.unchecked is True and not traced.rating.unchecked:
        columns = {name: raw(value) for name, value in values_of(forces).items()}
        if not _traced([entry], beam, forces.kind, columns)[entry.id].rating.unchecked:
            return evaluate(entry._replace(row_by_row=True), beam, forces)  # a branch for some rows stopped them all
    return outcome


def _or_nan(used: Numbers) -> Numbers:
    return used if np.min(used) >= 0 else np.where(used < 0, np.nan, used)


def _traced(entries: Sequence[Check], beam: Beam, kind: str, columns: Mapping[str, Numbers]) -> dict[str, Outcome]:
    """Arrays have no dimensions, so one row is traced to find a slip that would spoil them all."""
    rows = beam.scope.rows.mapped(lambda array: array.flat[0])
    forces = forces_from(kind, rows.role, {name: np.ravel(values)[0] for name, values in columns.items()})
    single = Beam(beam.code, rows, beam.hogging)
    return {entry.id: evaluate(entry, single, forces) for entry in entries}


def _grouped(groups: NDArray[np.integer], wanted: Mask) -> Iterator[Indices]:
    """The wanted rows of each group, in their own order."""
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
