"""Checking one member under one code."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import islice

import attrs
import numpy as np

from leverarm.checking.cases import Case, cases_of, no_forces, rests_on_top_steel, stacked
from leverarm.checking.completeness import unused_forces
from leverarm.checking.partial_loads import what_is_known
from leverarm.checking.placing import misplaced, rows_of, unused_properties
from leverarm.checking.recording import Recorder
from leverarm.checking.round_off import without_round_off
from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.beam import Beam
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode
from leverarm.framework.evaluation import Outcome, checks_for, evaluate, uncovered
from leverarm.framework.rating import limit_passed
from leverarm.model.member import FACES, Member
from leverarm.plugins.registry import resolved
from leverarm.results import CheckResult, Result, Status
from leverarm.units.dimensions import Units
from leverarm.working.traced import raw

ONLY_SOME = "only some of the checks were run"
TRACE_ALL_UP_TO = 4  # cases; of more, arrays first pick out those that govern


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
        return Examination(member, code).result(valid_units(units), explain, strict, chosen_checks(code, checks))


def chosen_checks(code: DesignCode, ids: Sequence[str] | None) -> list[str]:
    for id in ids or ():
        if id not in code.checks:
            raise InputError(unknown("check", id, code.checks))
    return [id for id in code.checks if ids is None or id in ids]


def valid_units(units: Units | None) -> Units | None:
    if units not in (None, "si", "us"):
        raise InputError(unknown("units", units, ("si", "us")))
    return units


class Examination:
    """A member under a code, with its cases worked out."""

    def __init__(self, member: Member, code: DesignCode) -> None:
        member = without_round_off(member)
        self.member, self.code, self.rows = member, code, rows_of(member, code.units)
        beam = Beam(code, self.rows, hogging=False)
        self.beams = {False: beam, True: beam._over(self.rows, flip=True)}
        self.governing: dict[str, tuple[Outcome, Case]] = {}  # by check, once there is a result
        if faults := [Fault(place, message) for place, _, message in misplaced(beam)]:
            raise InputError(*faults)
        self.cases = cases_of(member, beam, code.combinations)
        senses = frozenset(
            case.hogging for case in self.cases if case.forces.kind == code.basis and raw(case.forces.moment)
        )
        known = what_is_known(member, beam, self.cases)
        self.rows = beam._rows = self.beams[True]._rows = attrs.evolve(self.rows, senses=senses, **known)
        vars(beam).pop("span", None)  # it holds the rows as they were
        self.reasons = list(unused_forces(member, beam, self.cases))
        self.unloaded = all(case.forces.kind != code.basis for case in self.cases)
        if self.unloaded:
            self.cases.append(no_forces(beam, rests_on_top_steel(beam)))

    def groups(self) -> dict[tuple[str, bool], list[Case]]:
        """The cases by their kind and sense."""
        groups: dict[tuple[str, bool], list[Case]] = {}
        for case in sorted(self.cases, key=lambda case: -raw(case.forces.moment)):  # the first of equals governs
            groups.setdefault((case.forces.kind, case.hogging), []).append(case)
        return groups

    def result(
        self,
        units: Units | None = None,
        explain: bool = False,
        strict: bool = False,
        ids: Collection[str] | None = None,
    ) -> Result:
        code, ids = self.code, self.code.checks if ids is None else ids
        reasons = [*code._missing_rules, *self.reasons, *[ONLY_SOME] * (len(ids) < len(code.checks))]
        governing, gaps, limits = self.governing, dict[str, None](), dict[str, str]()
        warnings = [*code._warnings, *unused_properties(self.member)]
        for (kind, hogging), cases in self.groups().items():
            entries, beam = [x for x in checks_for(code, self.rows.role, kind) if x.id in ids], self.beams[hogging]
            for case in cases if len(cases) <= TRACE_ALL_UP_TO else _that_govern(entries, beam, cases):
                outcomes = {entry: self._outcome(entry, case) for entry in entries}
                for entry, outcome in outcomes.items():
                    if entry.id not in governing or outcome.rating.concern > governing[entry.id][0].rating.concern:
                        governing[entry.id] = outcome, case
                    if outcome.rating.beyond and outcome.verdict is not None:
                        limits.setdefault(entry.id, limit_passed(outcome.verdict))
                    warnings += outcome.warnings
                if kind == code.basis:
                    missed = uncovered(case.forces, {entry: outcome.rating for entry, outcome in outcomes.items()})
                    gaps.update(dict.fromkeys(component for component, holds in missed.items() if holds))
        recorder = Recorder(code, units or code.units, explain)
        entries = [entry for entry in code.checks.values() if self.rows.role in entry.roles and entry.id in ids]
        checks = tuple(self._recorded(entry, recorder) for entry in entries)
        out_of_range = [reason for beam in self.beams.values() for _, reason in beam._memo.get("outside_range", ())]
        reasons[:0] = out_of_range
        for component in () if out_of_range or ONLY_SOME in reasons else gaps:
            causes = (c.reason for c in checks if component in code.checks[c.id].covers and c.status == "not_checked")
            reasons.append(": ".join([why_uncovered(code, self.rows.role, component), *islice(causes, 1)]))
        reasons += (f"{id} could not be checked: {x}" for id, x in limits.items() if x not in "".join(reasons))
        reasons += (f"{c.id} ended in an error: {c.reason}" for c in checks if c.status == "error")
        if not (self.unloaded or reasons) and not any(
            code.checks[c.id].covers and c.status in ("pass", "fail") for c in checks
        ):
            reasons.append("no check of strength could be made")
        if strict:
            reasons += (f"{c.id} was not checked: {c.reason}" for c in checks if c.status == "not_checked")
            reasons += ["a plugin is not in use"] * bool(code._setting.warnings)
        failed = any(c.status == "fail" for c in checks)
        status: Status = "fail" if failed else "incomplete" if reasons else "pass"
        worst = _governing(checks, code)
        return Result(
            member=self.member.name,
            code=code.id,
            status=status,
            utilisation=worst.utilisation if worst else None,
            governing=worst.id if worst else None,
            reasons=tuple(dict.fromkeys(reasons)),
            assumptions=tuple(self._assumptions()),
            warnings=tuple(dict.fromkeys(warnings)),
            options=dict(code.options),
            versions=dict(code._setting.versions),
            checks=checks,
        )

    def _outcome(self, entry: Check, case: Case) -> Outcome:
        earlier = self.governing
        if entry.forces is None and entry.id in earlier and earlier[entry.id][1].hogging == case.hogging:
            return earlier[entry.id][0]
        for_capacity = self.unloaded and bool({"moment", "shear"} & set(entry.covers))
        return evaluate(entry, self.beams[case.hogging], case.forces, always=for_capacity)

    def _recorded(self, entry: Check, recorder: Recorder) -> CheckResult:
        if entry.id not in self.governing:
            head = {"id": entry.id, "title": entry.title, "clause": entry.clause, "source": entry.source}
            return CheckResult(**head, status="not_checked", reason=f"needs {entry.forces} forces")  # type: ignore[arg-type]
        outcome, case = self.governing[entry.id]
        unloaded = self.unloaded and entry.forces == self.code.basis
        result = recorder.check(entry, outcome, None if unloaded or entry.forces is None else case)
        is_idle = result.status == "pass" and (entry.covers or not result.utilisation)
        # Forces that this code cannot use may be what makes the check apply.
        is_unknown = result.status == "not_applicable" and bool(self.member.forces or self.rows.loads)
        if unloaded and (is_idle or is_unknown):
            reason = f"needs {entry.forces} forces"
            return attrs.evolve(result, status="not_checked", demand=None, utilisation=None, reason=reason, criteria=())
        return result

    def _assumptions(self) -> Iterator[str]:
        code = self.code
        yield from self.beams[False]._assumptions
        if self.member.bars or self.rows.shape not in ("rectangle", "tee", "circle"):
            yield "The neutral axis is level: the section is symmetric, or is held against moving sideways."
        grade = getattr(self.member.concrete, "grade", None) or ""
        if grade.strip().upper().startswith("C") and "/" not in grade:
            yield f"Grade {grade} is read as a cube strength."
        if self.member.stirrups and not self.member.stirrup_steel:
            yield "The stirrups are of the same steel as the bars (set stirrup_steel)."
        defaults = [f"{n} = {_spelt(x)}" for n, x in code.options.items() if n not in code._given and x is not None]
        if defaults:
            yield f"Options at their defaults: {', '.join(defaults)}."
        for source in dict.fromkeys(code._sources.values()):
            changed = [name for name, by in code._sources.items() if by == source]
            yield f"{source} changes or adds: {', '.join(changed)}."


def why_uncovered(code: DesignCode, role: str, component: str) -> str:
    name = component.replace("axial", "axial force")
    if any(component in entry.covers and role in entry.roles for entry in code.checks.values()):
        return f"the {name} could not be checked"
    return f"{code.id} has no check that covers {name} in a {role}"


def _spelt(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else f"{value:g}" if isinstance(value, float) else str(value)


def _that_govern(entries: Collection[Check], beam: Beam, cases: Sequence[Case]) -> list[Case]:
    forces = stacked(cases)
    ratings = {entry: evaluate(entry, beam, forces).rating for entry in entries}
    chosen = {int(np.argmax(missed)) for missed in uncovered(forces, ratings).values()}
    for rating in ratings.values():
        used, unchecked, beyond = (np.broadcast_to(x, len(cases)) for x in rating)
        chosen |= {int(np.argmax(x)) for x in (used, np.nan_to_num(used), unchecked, beyond)}
    return [cases[index] for index in sorted(chosen)]


def _governing(checks: Sequence[CheckResult], code: DesignCode) -> CheckResult | None:
    """The worst failure, or the most used strength: a cover that just meets its limit says little about a beam."""

    def rank(result: CheckResult) -> tuple[bool, bool, float]:
        used = math.inf if result.utilisation is None else result.utilisation
        return result.status == "fail", bool(code.checks[result.id].covers), used

    candidates = [c for c in checks if c.status == "fail" or (c.status == "pass" and code.checks[c.id].covers)]
    return max(candidates, key=rank, default=None)
