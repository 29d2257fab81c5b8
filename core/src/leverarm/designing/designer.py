"""Designing one member under one code."""

from collections.abc import Iterator
from typing import NamedTuple

import attrs
import numpy as np

from leverarm.checking.examination import Examination, valid_units
from leverarm.checking.judging import Asked
from leverarm.checking.recording import Recorder
from leverarm.designing.choices import MOST_STEEL, length, prepared, provisional, spaces
from leverarm.designing.costs import costs_in, objective_named
from leverarm.designing.nearest import nearest
from leverarm.designing.screening import Pick, cost_of
from leverarm.designing.search import Search
from leverarm.designing.sizing import Sizing
from leverarm.errors import InputError
from leverarm.framework.code import DesignCode
from leverarm.framework.extensions.objectives import Objective
from leverarm.framework.standard import Weight
from leverarm.model import fields
from leverarm.model.member import FACES, Member
from leverarm.model.sections import is_standard
from leverarm.plugins.options import resolved
from leverarm.results import Arrangement, Result, Shortfall
from leverarm.units.dimensions import LENGTH, Quantity, Units
from leverarm.working.traced import raw

TALLEST = 4  # times the given height: where the search for a height that would do gives up


class Design(NamedTuple):
    """Some arrangements, best first, and the first one as it was checked."""

    examination: Examination
    result: Result
    arrangements: list[Arrangement]


def design(
    member: Member,
    code: DesignCode | str,
    *,
    units: Units | None = None,
    explain: bool = False,
    strict: bool = False,
) -> Result:
    """Choose the steel that passes every check, wherever the member leaves it open, and check it.

    It is the lightest, unless `preferences.objective` names another objective.
    `result.arrangement.applied_to(member)` is the finished member. The keywords are those of `check`.
    """
    if not isinstance(member, Member):
        raise InputError(f"expected a Member; found {type(member).__name__}")
    code = resolved(code, member.options)
    with np.errstate(all="ignore"):
        recorder = Recorder(code, valid_units(units) or code.units, explain)
        return Designer(recorder, objective_named(member.preferences.objective, code), strict).result(member)


class Designer(NamedTuple):
    """Designs members under one code."""

    recorder: Recorder
    objective: Objective
    strict: bool

    def result(self, given: Member) -> Result:
        """The checks of the steel that was chosen; or why none will do."""
        member = prepared(given, self.recorder.code)
        start = Examination(provisional(member, self.recorder.code), self.recorder.code)
        if start.unloaded:
            return self._unsized(self._checked(start))
        found = self._solved(member, start, 1 + member.preferences.alternatives)
        examination, result, arrangements = found or self._nearest(member, start)
        if result.status != "fail" and _lacks_strength_check(result, examination):
            return self._unsized(result)
        sizing = Sizing(examination)
        notes = sizing.omissions + [
            f"The {face} steel lies as far from its face as the other face's steel (give it a depth)."
            for face in FACES
            if found and getattr(member, face) and not getattr(given, face) and getattr(arrangements[0], face)
        ]
        if found and type(self.objective) is not Weight:
            notes.append(f"The steel is the least by the objective {self.objective.name}, and may not be the lightest.")
        result = attrs.evolve(
            result,
            status="incomplete" if sizing.errors and result.status == "pass" else result.status,
            reasons=(*result.reasons, *dict.fromkeys(sizing.errors)),
            assumptions=(*result.assumptions, *dict.fromkeys(notes)),
            required=sizing.required(self.recorder) if found or not start.rows.role.bars_all_round else {},
        )
        if found:
            return attrs.evolve(result, arrangement=arrangements[0], alternatives=tuple(arrangements[1:]))
        if any(check.status == "error" for check in result.checks) and arrangements:
            return attrs.evolve(self._unsized(result), required=result.required)
        shortfall = self._shortfall(member, examination, result, sizing, bool(arrangements))
        kept = result if arrangements else attrs.evolve(self._unsized(result), required=result.required)
        return attrs.evolve(kept, status="fail", governing=shortfall.check, shortfall=shortfall)

    def _checked(self, examination: Examination) -> Result:
        return examination.result(self.recorder, Asked(examination.code.checks, self.strict))

    def _unsized(self, result: Result) -> Result:
        """Nothing can be said of steel that was only put there to ask the question."""
        checks = tuple(
            c for c in result.checks if c.status == "error" or (c.status == "not_checked" and c.capacity is None)
        )
        return attrs.evolve(result, status="incomplete", utilisation=None, governing=None, checks=checks, required={})

    def _searches(self, member: Member, start: Examination) -> Iterator[Search]:
        for space in spaces(member, start):
            yield Search(start, space, costs_in(space, self.objective, start.code.units))

    def _solved(self, member: Member, start: Examination, count: int) -> Design | None:
        """The first space's best arrangements that also pass as an ordinary member."""
        for search in self._searches(member, start):
            if picks := search.cheapest(1 if search.by_area else count):
                found = self._tried(member, search, picks)
                if not any(check.status in ("fail", "error") for check in found.result.checks):
                    return found
        return None

    def _nearest(self, member: Member, start: Examination) -> Design:
        *_, search = self._searches(member, start)
        pick = nearest(search)
        return self._tried(member, search, [pick]) if pick else Design(start, self._checked(start), [])

    def _tried(self, member: Member, search: Search, picks: list[Pick]) -> Design:
        arrangements = [self._arrangement(member, search, pick) for pick in picks]
        examination = Examination(arrangements[0].applied_to(member), search.code)
        return Design(examination, self._checked(examination), arrangements)

    def _arrangement(self, member: Member, search: Search, pick: Pick) -> Arrangement:
        space, is_weight = search.space, type(self.objective) is Weight
        masses = search.costs if is_weight else costs_in(space, Weight(), search.code.units)
        weight = Quantity(float(cost_of(pick, masses, space)), "kg/m")
        stirrups = space.stirrups.stirrups(pick.size, pick.pattern)
        if stirrups and space.side.ties is not None:
            stirrups = attrs.evolve(stirrups, minor_legs=2 + int(space.side.ties[pick.side]))
        return Arrangement(
            bottom=space.bottom.layers(pick.bottom),
            top=space.top.layers(pick.top),
            side=space.side.names[pick.side],
            ring=space.bottom.rings[pick.bottom] if space.bottom.rings else member.ring,
            stirrups=stirrups,
            bar_notation=member.bar_notation,
            weight=weight if self.recorder.units == "si" else Quantity(weight.to("lb/ft"), "lb/ft"),
            cost=None if is_weight else Quantity(float(cost_of(pick, search.costs, space)), self.objective.unit),
        )

    def _shortfall(
        self, member: Member, tried: Examination, result: Result, sizing: Sizing, has_steel: bool
    ) -> Shortfall:
        """Why nothing passes, from the nearest arrangement, if any could be built."""
        code, most = tried.code, MOST_STEEL * raw(tried.beams[False].area)
        crowded = [face for face in FACES if face in sizing.needs and sizing.needs[face].area > most]
        failing = result[result.governing] if has_steel and result.status == "fail" and result.governing else None
        if failing:
            criterion = f", {failing.criterion}" if failing.criterion else ""
            reason = f"no arrangement passes every check; the nearest fails {failing.id} ({failing.clause}{criterion})"
            reason = "; ".join([reason, *dict.fromkeys(sizing.too_small)])
        elif sizing.too_small or crowded:
            reason = "; ".join(dict.fromkeys(sizing.too_small)) or (
                f"the {crowded[0]} face needs more steel than {MOST_STEEL:.0%} of the section"
            )
        else:
            legs = f", one for each of {member.preferences.legs} legs," if member.preferences.legs else ""
            reason = f"no bars of the sizes allowed{legs} can be placed in the section with room between them"
        blocker = failing.id if failing else "flexure" if sizing.too_small or crowded else "bar_spacing"
        height = self._smallest_height(member)
        shown = (
            None if height is None else LENGTH.shown(height / LENGTH.scale(code.units), code.units, self.recorder.units)
        )
        return Shortfall(
            check=blocker if blocker in code.checks and member.role in code.checks[blocker].roles else None,
            reason=reason,
            smallest_height=shown if isinstance(shown, Quantity) else None,
        )

    def _smallest_height(self, member: Member) -> float | None:
        """In whole steps of the code's spacing, with the bottom steel kept at its distance from the bottom face."""
        code, section, quick = (
            self.recorder.code,
            member.section,
            Designer(self.recorder._replace(explain=False), self.objective, False),
        )
        if member.bars or not ((is_standard(section) or section.shape == "circle") and attrs.has(type(section))):
            return None
        height, step = section.dimensions()["height"], fields.size(code.spacing_step)

        def works(steps: int) -> bool:
            extra = steps * step - height
            bottom = [attrs.evolve(x, depth=length(x.depth + extra, code)) if x.depth else x for x in member.bottom]
            taller = attrs.evolve(
                section, **{"diameter" if section.shape == "circle" else "height": length(steps * step, code)}
            )  # type: ignore[misc]
            trial = attrs.evolve(member, section=taller, bottom=bottom, bar_notation=member.notation)
            found = quick._solved(trial, Examination(provisional(trial, code), code), 1)
            return found is not None and not _lacks_strength_check(found.result, found.examination)

        low = high = int(height / step + 1e-9)
        while (high + 1) * step <= TALLEST * height:
            low, high = high, max(high + 1, min(int(high * 1.15), int(TALLEST * height / step)))
            if works(high):
                return step * next(steps for steps in range(low + 1, high + 1) if steps == high or works(steps))
        return None


def _lacks_strength_check(result: Result, examination: Examination) -> bool:
    """Then the lightest steel would only be that which nothing objects to."""
    strength = [check for check in result.checks if examination.code.checks[check.id].covers]
    return any(c.status == "not_checked" for c in strength) or not any(c.status == "pass" for c in strength)
