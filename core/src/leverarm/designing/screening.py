"""Putting many arrangements of steel to a code's checks at once.

Arrays here have up to four axes: the force case, then three that candidates are laid along. Broadcasting then works
out each formula only along the axes that it depends on.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import attrs
import numpy as np

from leverarm.arrays import Floats, Indices, Mask
from leverarm.checking.cases import stacked
from leverarm.checking.examination import Examination
from leverarm.designing.catalogue import Space, taken
from leverarm.designing.costs import Costs
from leverarm.framework.checks import Check
from leverarm.framework.evaluation import Outcome, checks_for, evaluate
from leverarm.framework.rating import ALLOWANCE, Rating, rate_criterion
from leverarm.framework.verdicts import Verdict, Withheld, is_partial
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.rows import Rows
from leverarm.working.traced import raw

Trial: TypeAlias = tuple[tuple[str, bool], Check]  # a group of cases, by kind and sense, and a check to run on it


class Pick(NamedTuple):
    """An index into each of a space's choices. For many arrangements, some are arrays that broadcast together."""

    bottom: Any
    top: Any
    size: Any  # of the stirrups
    pattern: Any  # their legs and spacing
    side: Any


def along(axis: int, values: Indices | Floats) -> Any:
    """The values, laid along the first, second or third axis of candidates."""
    return np.reshape(values, [-1 if n == axis else 1 for n in range(1, 4)])


def cost_of(pick: Pick, costs: Costs, space: Space) -> Floats:
    """Of all the steel."""
    total: Floats = costs.bottom[pick.bottom] + costs.top[pick.top] + cage_cost(pick, costs, space)
    return total


def cage_cost(pick: Pick, costs: Costs, space: Space) -> Floats:
    """Of the stirrups, the side bars and their cross-ties."""
    cost: Floats = costs.stirrups[pick.size, pick.pattern] + costs.side[pick.side]
    if space.side.ties is not None:
        cost = cost + space.side.ties[pick.side] * costs.cross_tie[pick.size, pick.pattern]
    return cost


class Screen:
    """Tells which of a space's arrangements pass which checks."""

    def __init__(self, examination: Examination, space: Space, costs: Costs) -> None:
        self.code, self.rows, self.space, self.costs = examination.code, examination.rows, space, costs
        self.forces = {key: stacked(cases, extra_axes=3) for key, cases in examination.groups().items()}
        self.trials = [(key, x) for key in self.forces for x in checks_for(self.code, self.rows.role.name, key[0])]
        self.gap = float(raw(examination.beams[False].quantity(self.code.layer_gap)))
        self.demanding = True  # to escape a check that other candidates face is not to pass it
        self.was_demanding = False
        # An area lacks what some checks need, whatever its size. More steel should not be chosen to avoid them.
        self.by_area = any(len(face.areas) > 1 and not face.are_bars for face in (space.bottom, space.top))
        self.sizes, self.patterns = map(np.arange, space.stirrups.areas.shape)

    def spread(self, bottom: Indices, top: Indices, size: Indices, patterns: Indices) -> Pick:
        """Each of some trios of faces and a stirrup size (axis 1), with each pattern (2) and any side bars (3)."""
        sides = np.arange(len(self.space.side.areas))
        return Pick(along(1, bottom), along(1, top), along(1, size), along(2, patterns), along(3, sides))

    def rows_for(self, pick: Pick) -> Rows:
        """The member with that steel."""
        space = self.space
        stirrups = space.stirrups.take(pick.size, pick.pattern)
        if stirrups and space.side.ties is not None:
            stirrups = {**stirrups, "minor_legs": 2 + space.side.ties[pick.side]}
        return attrs.evolve(
            self.rows,
            bottom=space.bottom.take(pick.bottom),
            top=space.top.take(pick.top),
            stirrups=stirrups,
            side=taken(space.side.columns, pick.side),
        )

    def outcomes(
        self, rows: Rows, trials: Sequence[Trial], rater: Callable[[Verdict], Rating]
    ) -> Iterator[tuple[Trial, Outcome | None]]:
        """Each trial's; None for a check that reads what is withheld."""
        beams = {hogging: Beam(self.code, rows, hogging) for hogging in (False, True)}
        for key, entry in trials:
            try:
                yield (key, entry), evaluate(entry, beams[key[1]], self.forces[key], rate=rater)
            except Withheld:
                yield (key, entry), None

    def sift(self, rows: Rows, trials: Sequence[Trial]) -> tuple[Mask, list[Trial]]:
        """Which candidates are not ruled out, and the trials that could not be run in full."""
        masks, unsettled = list[Mask](), []
        for trial, outcome in self.outcomes(rows, trials, self._rule_out):
            masks += [self._in_every_case(outcome.rating)] if outcome else []
            if outcome is None or is_partial(outcome.verdict):
                unsettled.append(trial)
        return all_masks(masks), unsettled

    def _rule_out(self, verdict: Verdict) -> Rating:
        """Only whether each candidate passes: criteria vary along different axes, and masks combine far faster."""
        passes = all_masks([self._in_every_case(rate_criterion(c)) for c in verdict.criteria])
        return Rating(np.logical_not(passes) * np.int8(2))

    def _in_every_case(self, rating: Rating) -> Mask:
        passes, unchecked = rating.acceptable, rating.beyond if self.by_area else rating.unchecked
        if self.demanding and isinstance(unchecked, np.ndarray) and unchecked.shape[-3:] != (1, 1, 1):
            self.was_demanding, passes = True, passes & ~unchecked
        return passes.all(axis=0) if isinstance(passes, np.ndarray) and passes.ndim == 4 else passes

    def sides_match(self, rows: Rows) -> Mask:
        """With bars all round, any side bars are of the size of the others."""
        if not self.space.symmetric or len(set(self.space.side.names)) == 1 or "diameter" not in rows.bottom[0]:
            return True
        match: Mask = (rows.side["count"] == 0) | (rows.side["diameter"] == rows.bottom[0]["diameter"])
        return match

    def buildable(self, rows: Rows, name: str) -> Mask:
        """Whatever the code says: room to pour concrete, a bar for each leg, and each face's bars in their own half."""
        ok: Mask = np.True_
        if getattr(self.space, name).are_bars:
            face = getattr(Beam(self.code, rows, hogging=False), name)
            ok = raw(face.inner_offset) <= rows.member["height"] / 2 * ALLOWANCE
            for layer in face.layers:
                roomy = raw(layer.clear_spacing) * ALLOWANCE >= np.maximum(raw(layer.diameter), self.gap)
                ok = ok & (roomy | (raw(layer.count) == 0))
        outer = getattr(rows, name)[:1]
        if outer and "count" in outer[0] and "legs" in rows.stirrups:
            ok = ok & (rows.stirrups["legs"] <= np.maximum(outer[0]["count"], 2))
        return ok


def all_masks(masks: Sequence[Mask]) -> Mask:
    """Their logical and: the smallest first, and none that rules nothing out."""
    arrays = [mask for mask in masks if isinstance(mask, np.ndarray) and not mask.all()]
    rest = all(mask for mask in masks if not isinstance(mask, np.ndarray))
    return reduce(np.logical_and, sorted(arrays, key=np.size)) if arrays and rest else np.bool_(rest)
