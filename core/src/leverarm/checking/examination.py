"""Checking one member under one code."""

from collections.abc import Collection, Iterator, Sequence

import attrs
import numpy as np

from leverarm.checking import judging
from leverarm.checking.batches import for_all_rows, kinds_of_loading
from leverarm.checking.cases import Case, cases_of, no_forces, stacked
from leverarm.checking.completeness import unused_forces
from leverarm.checking.judging import Asked, Cause, Gap
from leverarm.checking.partial_loads import with_what_is_known
from leverarm.checking.placing import input_faults, rows_of, unused_properties
from leverarm.checking.recording import Recorder
from leverarm.checking.round_off import without_round_off
from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode, given_options, setting_of, unused_members
from leverarm.framework.evaluation import Outcome, checks_for, evaluate
from leverarm.framework.rating import Rating
from leverarm.framework.views.beam import Beam, beside
from leverarm.model.member import FACES, Member
from leverarm.plugins.options import resolved
from leverarm.results import CheckResult, Result, Status
from leverarm.units.dimensions import Units
from leverarm.working.traced import raw

TRACE_ALL_UP_TO = 4  # cases; of more, arrays first pick out those that govern
_NOT_MADE = Rating()


def check(
    member: Member,
    code: DesignCode | str,
    *,
    units: Units | None = None,
    explain: bool = False,
    strict: bool = False,
    checks: Sequence[str] | None = None,
) -> Result:
    """Run every check of a code on a member.

    `units` are those of the result (by default, the code's). `explain` adds the working. With `strict`, a check that
    could not be made, or a plugin that did not load, leaves the member incomplete. If `checks` names only some, it
    cannot pass.
    """
    if not isinstance(member, Member):
        raise InputError(f"expected a Member; found {type(member).__name__}")
    faults = Faults()
    for face in FACES:
        for index, layer in enumerate(getattr(member, face)):
            if layer.is_open:
                faults.add(f"{face}[{index}]", "has a depth but no steel; give bars or an area, or run design")
    faults.raise_any()
    with np.errstate(all="ignore"):
        code = resolved(code, member.options)
        recorder = Recorder(code, valid_units(units) or code.units, explain)
        return Examination(member, code).result(recorder, Asked(chosen_checks(code, checks), strict))


def chosen_checks(code: DesignCode, ids: Sequence[str] | None) -> list[str]:
    """The ids that the user named, in the code's order; by default, all."""
    for id in ids or ():
        if id not in code.checks:
            raise InputError(unknown("check", id, code.checks))
    return [id for id in code.checks if ids is None or id in ids]


def valid_units(units: Units | None) -> Units | None:
    """As they were given, unless they are no system's name."""
    if units not in (None, "si", "us"):
        raise InputError(unknown("units", units, ("si", "us")))
    return units


class Examination:
    """A member under a code, with its cases worked out. `beams` has it sagging (False) and hogging (True)."""

    def __init__(self, member: Member, code: DesignCode) -> None:
        self.member, self.code = without_round_off(member), code
        unloaded = Beam(code, rows_of(self.member, code), hogging=False)
        self.cases = cases_of(self.member, unloaded, code.combinations)
        self.rows = with_what_is_known(self.member, unloaded, self.cases)
        self.beams = {hogging: beside(unloaded, self.rows, flip=hogging) for hogging in (False, True)}
        if faults := [Fault(place, message) for place, _, message in input_faults(self.beams[False])]:
            raise InputError(*faults)
        self.reasons = list(unused_forces(self.member, unloaded, self.cases))
        self.unloaded = all(case.forces.kind != code.basis for case in self.cases)
        if self.unloaded:
            self.cases.append(no_forces(unloaded))

    def groups(self) -> dict[tuple[str, bool], list[Case]]:
        """The cases by their kind and sense, with the greatest moments first."""
        groups: dict[tuple[str, bool], list[Case]] = {}
        for case in sorted(self.cases, key=lambda case: -raw(case.forces.moment)):
            groups.setdefault((case.forces.kind, case.hogging), []).append(case)
        return groups

    def run(self, asked: Asked) -> tuple[dict[str, tuple[Outcome, Case]], list[Gap]]:
        """By id, each check at its worst case; and the cases' gaps. Among equals, the greatest moment comes first."""
        worst: dict[str, tuple[Outcome, Case]] = {}
        gaps: list[tuple[float, Gap]] = []
        for (kind, hogging), cases in self.groups().items():
            beam = self.beams[hogging]
            entries = [entry for entry in checks_for(self.code, beam.role, kind) if entry.id in asked.ids]
            for case in cases if len(cases) <= TRACE_ALL_UP_TO else _that_govern(entries, beam, cases):
                outcomes = {entry: self._outcome(entry, case, worst.get(entry.id)) for entry in entries}
                for entry, outcome in outcomes.items():
                    if entry.id not in worst or _severity(outcome, case) > _severity(*worst[entry.id]):
                        worst[entry.id] = outcome, case
                    for warning in outcome.warnings:
                        gaps.append((0.0, Gap(Cause.WARNING, warning)))
                for gap in judging.gaps_in_case(beam, case.forces, outcomes, asked):
                    gaps.append((-raw(case.forces.moment), gap))
        return worst, [gap for _, gap in sorted(gaps, key=lambda pair: pair[0])]

    def result(self, recorder: Recorder, asked: Asked) -> Result:
        """Run the checks, and judge the member."""
        code, setting, (worst, gaps) = self.code, setting_of(self.code), self.run(asked)
        entries = [x for x in code.checks.values() if self.member.role in x.roles and x.id in asked.ids]
        checks = {entry: self._recorded(entry, worst.get(entry.id), recorder) for entry in entries}
        ratings = {
            entry: worst[entry.id][0].rating if result.status in ("pass", "fail") else _NOT_MADE
            for entry, result in checks.items()
            if entry.id in worst
        }
        gaps += (Gap(Cause.UNUSED, reason) for reason in self.reasons)
        gaps += (judging.error_in(entry, x.reason) for entry, x in checks.items() if x.status == "error")
        gaps += judging.gaps_in_member(code, self.rows, ratings, asked)
        reasons = judging.listed([gap for gap in gaps if gap.cause != Cause.WARNING])
        top = judging.governing(ratings)
        governs = checks[list(ratings)[top.index]] if top.index >= 0 else None
        status: Status = "fail" if top.status == judging.FAILS else "incomplete" if reasons else "pass"
        warnings = [*setting.warnings, *setting.overruled, *unused_members(code), *unused_properties(self.member)]
        return Result(
            member=self.member.name,
            code=code.id,
            status=status,
            utilisation=governs.utilisation if governs else None,
            governing=governs.id if governs else None,
            reasons=reasons,
            assumptions=tuple(self._assumptions()),
            warnings=tuple(dict.fromkeys(warnings + [gap.reason for gap in gaps if gap.cause == Cause.WARNING])),
            options=dict(code.options),
            versions=dict(setting.versions),
            checks=tuple(checks.values()),
        )

    def _outcome(self, entry: Check, case: Case, earlier: tuple[Outcome, Case] | None) -> Outcome:
        if entry.forces is None and earlier and earlier[1].hogging == case.hogging:
            return earlier[0]
        for_capacity = self.unloaded and bool(set(entry.covers) - {"axial", "torsion"})
        return evaluate(entry, self.beams[case.hogging], case.forces, always=for_capacity)

    def _recorded(self, entry: Check, worst: tuple[Outcome, Case] | None, recorder: Recorder) -> CheckResult:
        if worst is None:
            return recorder.not_run(entry)
        unloaded = self.unloaded and entry.forces == self.code.basis
        result = recorder.check(entry, worst[0], None if unloaded or entry.forces is None else worst[1])
        is_idle = result.status == "pass" and (entry.covers or not result.utilisation)
        # Forces that this code cannot use may be what makes the check apply.
        is_unknown = result.status == "not_applicable" and bool(self.member.forces or self.rows.loads)
        if unloaded and (is_idle or is_unknown):
            reason = judging.needs_forces(self.code, entry)
            return attrs.evolve(result, status="not_checked", demand=None, utilisation=None, reason=reason, criteria=())
        return result

    def _assumptions(self) -> Iterator[str]:
        code, member, sources = self.code, self.member, anatomy_of(self.code).sources
        yield from self.beams[False].scope.assumptions
        if member.bars or self.rows.shape not in ("rectangle", "tee", "circle"):
            yield "The neutral axis is level: the section is symmetric, or is held against moving sideways."
        if self.rows.outline and "web_width" in self.rows.member and (member.bottom or member.top):
            yield "The bars and the stirrups lie within the web_width, however wide the section is at their level."
        grade = getattr(member.concrete, "grade", None) or ""
        if grade.strip().upper().startswith("C") and "/" not in grade:
            yield f"Grade {grade} is read as a cube strength."
        if member.stirrups and not member.stirrup_steel:
            yield "The stirrups are of the same steel as the bars (set stirrup_steel)."
        if member.inputs:
            yield f"Inputs as given: {', '.join(f'{name} = {_spelt(x)}' for name, x in member.inputs.items())}."
        given = given_options(code)
        if defaults := [f"{n} = {_spelt(x)}" for n, x in code.options.items() if n not in given and x is not None]:
            yield f"Options at their defaults: {', '.join(defaults)}."
        for source in dict.fromkeys(sources.values()):
            yield f"{source} changes or adds: {', '.join(name for name, by in sources.items() if by == source)}."


def _spelt(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else f"{value:g}" if isinstance(value, float) else str(value)


def _severity(outcome: Outcome, case: Case) -> tuple[int, float, float]:
    return *outcome.rating.concern, raw(case.forces.moment)


def _that_govern(entries: Collection[Check], beam: Beam, cases: Sequence[Case]) -> list[Case]:
    """Of many cases of one kind and sense: the worst for each check, and one for each way of not being checked."""
    alike: dict[object, list[Case]] = {}
    for case in cases:
        alike.setdefault(kinds_of_loading(raw(case.forces.axial), raw(case.forces.torsion)), []).append(case)
    chosen = {id(case) for some in alike.values() for case in _worst_of(entries, beam, some)}
    return [case for case in cases if id(case) in chosen]


def _worst_of(entries: Collection[Check], beam: Beam, cases: Sequence[Case]) -> list[Case]:
    forces, first = stacked(cases), cases[0].forces
    ratings = {entry: for_all_rows(entry, beam, forces, evaluate(entry, beam, first)).rating for entry in entries}
    chosen = {int(np.argmax(missed)) for missed in judging.uncovered(beam, forces, ratings).values()}
    for rating in ratings.values():
        used, unchecked, beyond, level = (np.broadcast_to(x, len(cases)) for x in (*rating, rating.level))
        worst = np.where(level == level.max(), np.nan_to_num(used), -np.inf)
        chosen |= {int(np.argmax(x)) for x in (worst, used, unchecked, beyond)}
    return [cases[index] for index in sorted(chosen)]
