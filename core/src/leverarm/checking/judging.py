"""From the outcomes of checks to a member's status, its governing check and its reasons for being incomplete.

One member and a table of a million both come this way: each value here is one for all rows, or an array.
"""

from collections.abc import Collection, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from leverarm.arrays import Mask, Numbers
from leverarm.checking.roles import unused_inputs
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode, code_of, missing_rules, setting_of
from leverarm.framework.evaluation import Outcome, in_words, known_limits
from leverarm.framework.rating import ALLOWANCE, NO_REASON, UNRATED, Rating, pick, why_unchecked
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces, components_of
from leverarm.framework.views.rows import Rows
from leverarm.working.functions import never
from leverarm.working.traced import raw

STATUSES = ("pass", "incomplete", "fail", "invalid")
PASSES, INCOMPLETE, FAILS, INVALID = range(4)
ONLY_SOME = "only some of the checks were run"
NOT_A_NUMBER = "the arithmetic gave no number; a solver may have found no solution"


class Cause(IntEnum):
    """The kinds of reason, in the order that results give them."""

    BAD_INPUT = 0
    TABLE = 1
    OUT_OF_RANGE = 2
    MISSING_RULE = 3
    UNUSED = 4
    SOME_CHECKS = 5
    UNCOVERED = 6
    BEYOND_A_RULE = 7
    ERROR = 8
    NO_STRENGTH = 9
    STRICT = 10
    WARNING = 11  # which alone does not stop a pass


class Gap(NamedTuple):
    """A reason for some rows not to pass."""

    cause: Cause
    reason: str
    rows: Mask = True
    about: str = ""  # a check or a force; a result gives one reason of a kind for each


class Asked(NamedTuple):
    """Which checks are to be run, and whether one that lacks an optional input stops a pass."""

    ids: Collection[str]
    strict: bool = False


class Governing(NamedTuple):
    """The worst failure, or else the most used check of strength: a cover that is just met says little of a beam."""

    utilisation: Any  # UNRATED where there is none
    index: Any  # into the ratings; -1 where there is none

    @property
    def status(self) -> Any:
        """Before any gap: FAILS or PASSES."""
        return (self.utilisation > ALLOWANCE) * np.int8(FAILS)


def governing(ratings: Mapping[Check, Rating]) -> Governing:
    """Of each check's worst rating. Among equals the first governs."""
    strength = others = Governing(UNRATED, -1)
    for index, (entry, (used, unchecked, _)) in enumerate(ratings.items()):
        if entry.covers:
            made = used if unchecked is False else pick(unchecked & (used <= ALLOWANCE), UNRATED, used)
            strength = _greater(strength, made, index)
        elif not never(used > ALLOWANCE):
            others = _greater(others, used, index)
    if never(instead := others.utilisation > ALLOWANCE):
        return strength
    instead = instead & (strength.utilisation <= ALLOWANCE)
    return Governing(*(pick(instead, *pair) for pair in zip(others, strength, strict=True)))


def _greater(best: Governing, used: Any, index: int) -> Governing:
    more = used > best.utilisation
    if not isinstance(more, np.ndarray):
        return Governing(used, index) if more else best
    return Governing(np.fmax(used, best.utilisation), best.index + more * np.int16(index - best.index))


def uncovered(beam: Beam, forces: Forces, ratings: Mapping[Check, Rating]) -> dict[str, Mask]:
    """For each force, the rows that have it but where its strength was not fully checked."""
    found = {}
    for name, size in components_of(forces).items():
        if not never(present := raw(size) != 0):
            made, missed = np.False_, _reversed(beam, forces, name)
            for rating in (rating for entry, rating in ratings.items() if name in entry.covers):
                made, missed = made | (rating.utilisation >= 0), missed | rating.unchecked
            found[name] = present & (~made | missed)
    return found


def gaps_in_case(beam: Beam, forces: Forces, outcomes: Mapping[Check, Outcome], asked: Asked) -> Iterator[Gap]:
    """Those that show when the checks are run on one case, or on rows of one kind and sense."""
    code = code_of(beam)
    for condition, reason in known_limits(beam):
        yield Gap(Cause.OUT_OF_RANGE, reason, raw(condition))
    if forces.kind == code.basis and len(asked.ids) == len(code.checks):
        for name, rows in uncovered(
            beam, forces, {entry: outcome.rating for entry, outcome in outcomes.items()}
        ).items():
            yield from _why_uncovered(beam, forces, name, rows, outcomes) if not never(rows) else ()
    for entry, outcome in outcomes.items():
        used, unchecked, beyond = outcome.rating
        if beyond is not False:
            for reason, rows in _reasons(outcome, beyond, only_limits=True):
                yield Gap(Cause.BEYOND_A_RULE, f"{entry.id} could not be checked: {reason}", rows, entry.id)
        if (total := used.sum() if isinstance(used, np.ndarray) else used) != total:
            yield error_in(entry, outcome.error or NOT_A_NUMBER, used != used)
        if asked.strict and unchecked is not False:
            for reason, rows in _reasons(outcome, unchecked & (used <= ALLOWANCE)):
                yield Gap(Cause.STRICT, f"{entry.id} was not checked: {reason}", rows, entry.id)


def gaps_in_member(code: DesignCode, rows: Rows, ratings: Mapping[Check, Rating], asked: Asked) -> Iterator[Gap]:
    """Those that no one case shows. `ratings` has the worst of each check that was run."""
    for reason in missing_rules(code):
        yield Gap(Cause.MISSING_RULE, reason)
    for reason in unused_inputs(code, rows) if rows.inputs else ():
        yield Gap(Cause.UNUSED, reason)
    if len(asked.ids) < len(code.checks):
        yield Gap(Cause.SOME_CHECKS, ONLY_SOME)
    none_made: Any = True
    for used, unchecked, _ in (rating for entry, rating in ratings.items() if entry.covers):
        if never(none_made := none_made & (_was_made(used, unchecked) == 0)):
            break
    else:
        yield Gap(Cause.NO_STRENGTH, "no check of strength could be made", none_made)
    if asked.strict:
        for entry in code.checks.values():
            if entry.id in asked.ids and rows.role.name in entry.roles and entry not in ratings:
                yield Gap(Cause.STRICT, f"{entry.id} was not checked: {needs_forces(code, entry)}", about=entry.id)
        yield from [Gap(Cause.STRICT, "a plugin is not in use")] * bool(setting_of(code).warnings)


def _reversed(beam: Beam, forces: Forces, name: str) -> Mask:
    """Where a kind's own force is negative, unless it says that its checks expect that. It would meet any limit."""
    return name in forces.own and name not in beam.scope.rows.role.reversible and raw(forces.own[name]) < 0


def _was_made(used: Numbers, unchecked: Mask) -> Mask:
    """Where a check ended in a pass or a failure."""
    return used >= 0 if unchecked is False else (used > ALLOWANCE) | ((used >= 0) & np.logical_not(unchecked))


def error_in(entry: Check, error: str, rows: Mask = True) -> Gap:
    """The gap for a check that raised, or gave no number."""
    return Gap(Cause.ERROR, f"{entry.id} ended in an error: {error}", rows, entry.id)


def needs_forces(code: DesignCode, entry: Check) -> str:
    """Why a check was not run at all."""
    return f"needs {entry.forces or code.basis} forces"


def listed(gaps: Collection[Gap]) -> tuple[str, ...]:
    """One member's reasons, in order, without those that only repeat an earlier one."""
    reasons: dict[tuple[Cause, str], str] = {}
    for cause, reason, _, about in sorted((gap for gap in gaps if gap.rows), key=lambda gap: gap.cause):
        is_repeat = (
            (cause == Cause.UNCOVERED and any(earlier == Cause.OUT_OF_RANGE for earlier, _ in reasons))
            or (cause == Cause.BEYOND_A_RULE and reason.partition(": ")[2] in "".join(reasons.values()))
            or (cause == Cause.NO_STRENGTH and reasons)
        )
        reasons.setdefault((cause, about or reason), "" if is_repeat else reason)
    return tuple(dict.fromkeys(filter(None, reasons.values())))


def _why_uncovered(
    beam: Beam, forces: Forces, force: str, rows: Mask, outcomes: Mapping[Check, Outcome]
) -> Iterator[Gap]:
    code, name = beam.code, in_words(force)
    if not any(force in entry.covers and beam.role in entry.roles for entry in code.checks.values()):
        yield Gap(Cause.UNCOVERED, f"{code.id} has no check that covers {name} in a {beam.role}", rows, force)
        return
    reason = f"the {name} is negative, and the rules for a {beam.role} do not take it reversed"
    yield Gap(Cause.UNCOVERED, reason, rows & _reversed(beam, forces, force), force)
    for outcome in (outcome for entry, outcome in outcomes.items() if force in entry.covers):
        for reason, which in why_unchecked(outcome.verdict) if outcome.verdict is not None else ():
            yield Gap(Cause.UNCOVERED, f"the {name} could not be checked: {reason}", rows & which, force)
    yield Gap(Cause.UNCOVERED, f"the {name} could not be checked", rows, force)


def _reasons(outcome: Outcome, rows: Mask, only_limits: bool = False) -> Iterator[tuple[str, Mask]]:
    """Why these rows were not checked. The last stands for them all, so that none is left without a reason."""
    for reason, which in why_unchecked(outcome.verdict, only_limits) if outcome.verdict is not None else ():
        yield reason, rows & which
    yield NO_REASON if only_limits else "it lacks an input", rows
