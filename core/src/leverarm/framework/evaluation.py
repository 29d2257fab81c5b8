"""Running one check on some rows. Whatever the check does, the outcome is a rating."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, cast

import attrs
import numpy as np

from leverarm.arrays import Floats, Mask, Numbers
from leverarm.errors import NotChecked, ProvisionError, near_miss, unknown
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import SHARED_IDS, Check
from leverarm.framework.code import DesignCode, code_of
from leverarm.framework.facts import CodeFacts
from leverarm.framework.mistakes import described
from leverarm.framework.rating import Rating, greater, rate
from leverarm.framework.strictness import refuse_bare_numbers, under_its_api
from leverarm.framework.verdicts import (
    MissingInput,
    NotRun,
    Verdict,
    Withheld,
    all_of,
    at_most,
    is_partial,
    not_applicable,
    not_checked,
)
from leverarm.framework.views import rings
from leverarm.framework.views.beam import Beam, beside
from leverarm.framework.views.faces import NoTensionSteel
from leverarm.framework.views.forces import Forces, components_of, forces_from, forces_with, values_of
from leverarm.framework.views.span import PARTIAL_LOADS
from leverarm.model.loads import COMPONENTS, SERVICE
from leverarm.units.dimensions import MOMENT, RATIO
from leverarm.working.functions import maximum, never, step
from leverarm.working.traced import Condition, Traced, Value, raw, solved

PARTIAL_SERVICE = "needs service forces for all the load, as the factored forces show more than the service ones do"


class Outcome(NamedTuple):
    """What came of running one check."""

    rating: Rating
    verdict: Verdict | None = None  # None after an error, or for many rows taken one by one
    error: str = ""
    warnings: tuple[str, ...] = ()


def in_words(force: str) -> str:
    """The name of a force, for a message."""
    return force.replace("axial", "axial force") if force in COMPONENTS else f'force "{force}"'


def checks_for(code: CodeFacts, role: str, kind: str) -> list[Check]:
    """Those that read this kind of forces. Those that read none go with the kind that the code designs for."""
    return [entry for entry in code.checks.values() if role in entry.roles and (entry.forces or code.basis) == kind]


def evaluate(
    entry: Check, beam: Beam, forces: Forces, always: bool = False, rate: Callable[[Verdict], Rating] = rate
) -> Outcome:
    """A check of a force that is zero is skipped, unless `always`; bending still gives its capacity."""
    try:
        warnings: tuple[str, ...] = ()
        loaded = True if always or entry.covers in ((), ("moment",)) else _loaded(entry, forces)
        if loaded is not True and never(loaded):
            verdict = not_applicable(f"there is no {in_words(entry.covers[0])}")
        elif entry.row_by_row and beam.scope.varies:
            return _row_by_row(entry, beam, forces, always)
        else:
            verdict, warnings = _within_range(entry, beam, forces)
            if isinstance(loaded, np.ndarray) and not loaded.all():  # no row's verdict may depend on the rows beside it
                verdict = verdict.when(cast(Condition, loaded))
        return Outcome(rate(verdict), verdict, warnings=warnings)
    except (Exception, SystemExit) as error:
        return Outcome(Rating(np.nan), error=described(error))


def _within_range(entry: Check, beam: Beam, forces: Forces) -> tuple[Verdict, tuple[str, ...]]:
    """Outside the code's range a check may fail, but not pass."""
    try:
        limits = outside_range(beam)
    except NotChecked as reason:
        return not_checked(reason.text), ()
    try:
        verdict, warnings = _on_all_the_load(entry, beam, forces), tuple[str, ...]()
    except Exception:
        if not any(np.all(raw(condition)) for condition, _ in limits):
            raise
        verdict, warnings = all_of(), ()  # a provision need not work where the code does not apply
    if entry.api == 1 or entry.is_house_rule:
        verdict, warnings = under_its_api(entry, beam, forces, verdict)
    for condition, text in limits:
        verdict = all_of(verdict.unless(condition, text), not_checked(text).when(condition))
    return verdict, warnings


def _on_all_the_load(entry: Check, beam: Beam, forces: Forces) -> Verdict:
    """Under a part of the load a check may fail, but not pass."""
    verdict, rows = _at_the_worst_turn(entry, beam, forces), beam.scope.rows
    if rows.span_loads_are_partial and any(PARTIAL_LOADS in pair[1:] for c in verdict.criteria for pair in c.barriers):
        if "as_if_whole" not in beam.scope.memo:
            beam.scope.memo["as_if_whole"] = beside(beam, attrs.evolve(rows, span_loads_are_partial=False))
        verdict = all_of(_at_the_worst_turn(entry, beam.scope.memo["as_if_whole"], forces), not_checked(PARTIAL_LOADS))
    if rows.service_is_partial and entry.forces == SERVICE != beam.code.basis:
        verdict = all_of(verdict, not_checked(PARTIAL_SERVICE))
    return verdict


def _at_the_worst_turn(entry: Check, beam: Beam, forces: Forces) -> Verdict:
    """Nobody sets the turn of a ring on site."""
    verdicts = [_verdict(entry, beam, forces)]
    if entry.forces is None or beam.layout != "ring":
        return verdicts[0]
    for share in rings.TURNS_IN_BENDING if "moment" in entry.covers else rings.TURNS:
        if ("turned", share) not in beam.scope.memo:
            beam.scope.memo["turned", share] = beside(beam, rings.turned(beam.scope.rows, share))
        verdicts.append(_verdict(entry, beam.scope.memo["turned", share], forces))
    ratings = [*map(rate, verdicts)]
    if any(np.ndim(part) for rating in ratings for part in rating):
        return all_of(verdicts)
    return max(zip(verdicts, ratings, strict=True), key=lambda pair: pair[1].concern)[0]


def _verdict(entry: Check, beam: Beam, forces: Forces) -> Verdict:
    """What the check returned, or why it stopped."""
    try:
        return _verdict_of(entry, beam, forces)
    except NoTensionSteel as reason:
        verdict = not_checked(reason.text)
        if "moment" not in entry.covers:
            return verdict
        return all_of(at_most(forces.moment, step("M_cap", 0.0, MOMENT), str(reason)).when(forces.moment > 0), verdict)
    except NotChecked as reason:
        return not_checked(reason.text)


def _verdict_of(entry: Check, beam: Beam, forces: Forces) -> Verdict:
    key, memo = (entry.id, id(forces)), beam.scope.memo
    if key not in memo:
        assert entry.function
        verdict = entry.function(beam, forces)
        if not isinstance(verdict, Verdict):
            raise ProvisionError(f"the check returned {verdict!r}; return at_most(), at_least() or all_of()")
        memo[key] = verdict, forces  # holding the forces keeps their id theirs
    found: Verdict = memo[key][0]
    return found


def _loaded(entry: Check, forces: Forces) -> Mask:
    """The rows that have a force which the check covers. A name that is no force's never lets it be skipped."""
    sizes, (first, *others) = components_of(forces), entry.covers
    rows: Mask = raw(sizes.get(first, 1.0)) != 0
    for name in others:
        rows = rows | (raw(sizes.get(name, 1.0)) != 0)
    return rows


def outside_range(beam: Beam) -> list[tuple[Condition, str]]:
    """Each way that some rows are outside the code's range, with the reason."""
    if "outside_range" not in beam.scope.memo:
        code = code_of(beam)
        foreign = [x.material for x in beam.scope.rows.materials.values() if type(x) not in code.accepted_materials]
        found = [(True, f"{code.id} has no rules for {foreign[0]}")] if foreign else _limits(code, beam)
        beam.scope.memo["outside_range"] = [(condition, why) for condition, why in found if not never(condition)]
    return known_limits(beam)


def _limits(code: DesignCode, beam: Beam) -> Iterable[tuple[Condition, str]]:
    """An amendment can narrow a code's range, but not widen it."""
    original = anatomy_of(code).amended.get("outside_range")
    if not callable(original):
        return code.outside_range(beam)
    own = list(original(code, beam))
    added = [(condition, why) for condition, why in code.outside_range(beam) if why not in (x for _, x in own)]
    for condition, _ in added:
        refuse_bare_numbers("The method outside_range", condition, beam)
    return [*own, *added]


def known_limits(beam: Beam) -> list[tuple[Condition, str]]:
    """What `outside_range` gave; nothing if it has not been run, or could not be."""
    limits: list[tuple[Condition, str]] = beam.scope.memo.get("outside_range", [])
    return limits


def _row_by_row(entry: Check, beam: Beam, forces: Forces, always: bool) -> Outcome:
    rows, columns = beam.scope.rows, {name: raw(value) for name, value in values_of(forces).items()}
    shapes = [value.shape for value in columns.values() if isinstance(value, np.ndarray)]

    def note_shape(array: Floats) -> Floats:
        shapes.append(array.shape)
        return array

    rows.mapped(note_shape)
    if not shapes:
        fixed = forces_with(forces.kind, {name: _for_branching(x) for name, x in values_of(forces).items()})
        return evaluate(entry, beside(beam, rows, row_by_row=True), fixed, always)
    shape = np.broadcast_shapes(*shapes)
    utilisations, unchecked, beyond, error = np.empty(shape), np.empty(shape, bool), np.empty(shape, bool), ""
    for index in np.ndindex(shape):

        def pick(value: Numbers, index: tuple[int, ...] = index) -> float:
            return float(np.broadcast_to(value, shape)[index])

        row = forces_from(forces.kind, rows.role, {name: pick(value) for name, value in columns.items()}, varies=False)
        outcome = evaluate(entry, Beam(beam.code, rows.mapped(pick), beam.hogging, row_by_row=True), row, always)
        (utilisations[index], unchecked[index], beyond[index]), error = outcome.rating, error or outcome.error
    return Outcome(Rating(utilisations, unchecked, beyond), error=error)


def _for_branching(value: Value) -> Value:
    """The same value, for a check that may use it in an `if`."""
    return Traced(value.value, value.exponents, False, "same", (value,)) if isinstance(value, Traced) else value


def utilisation(beam: Beam, forces: Forces, *ids: str) -> Value:
    """The greatest utilisation of the code's checks with these ids; by default, of its checks of strength."""
    checks, found = beam.code.checks, list[Value]()
    if missing := [id for id in ids if id not in checks]:
        if missing[0] not in SHARED_IDS and near_miss(missing[0], checks, 0.85):
            raise ProvisionError(unknown("check", missing[0], checks))
        raise NotChecked(NotRun(f"{beam.code.id} has no check {missing[0]}"))
    of_strength = (entry for entry in checks.values() if entry.covers and not never(_loaded(entry, forces)))
    for entry in [checks[id] for id in ids] or of_strength:
        if beam.role in entry.roles:
            outcome = evaluate(entry, beam, forces)
            if is_partial(outcome.verdict):
                raise Withheld
            if outcome.error or outcome.rating.unchecked is True:
                raise NotChecked(MissingInput(f"{entry.id} could not be checked"))  # that check says what follows
            value = solved(greater(outcome.rating.utilisation, 0.0), forces.moment)
            found.append(step(f"u_{entry.id}", value, RATIO, note=f"utilisation of {entry.id}"))
    return maximum(*found) if found else 0.0
