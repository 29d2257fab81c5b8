"""Putting many arrangements of steel to a code's checks at once."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import attrs
import numpy as np

from leverarm.checking.cases import stacked
from leverarm.checking.examination import Examination
from leverarm.designing.catalogue import FaceChoices, SideChoices, StirrupChoices, taken
from leverarm.framework.beam import Beam
from leverarm.framework.checks import Check
from leverarm.framework.evaluation import Outcome, checks_for, evaluate
from leverarm.framework.rating import ALLOWANCE, Rating, rate_criterion
from leverarm.framework.rows import Rows, Withheld
from leverarm.framework.verdicts import Verdict
from leverarm.working.traced import raw

Trial = tuple[tuple[str, bool], Check]  # a group of cases, and a check to run on it


class Space(NamedTuple):
    bottom: FaceChoices
    top: FaceChoices
    stirrups: StirrupChoices
    side: SideChoices
    symmetric: bool = False  # the top is the same candidate as the bottom, and side bars are of their size


class Pick(NamedTuple):
    """An index into each of a space's choices."""

    bottom: Any
    top: Any
    size: Any
    pattern: Any
    side: Any


def along(axis: int, values: Any) -> Any:
    """Arrays have four axes: the force case, then three for candidates."""
    return np.reshape(values, [-1 if n == axis else 1 for n in range(1, 4)])


class Screen:
    def __init__(self, examination: Examination, space: Space) -> None:
        self.code, self.rows, self.space = examination.code, examination.rows, space
        self.forces = {key: stacked(cases, extra_axes=3) for key, cases in examination.groups().items()}
        self.trials = [(key, entry) for key in self.forces for entry in checks_for(self.code, self.rows.role, key[0])]
        self.gap = float(raw(examination.beams[False].quantity(self.code.layer_gap)))
        self.demanding = True  # to escape a check that other candidates face is not to pass it
        self.was_demanding = False
        # An area lacks what some checks need, whatever its size. More steel should not be chosen to avoid them.
        self.by_area = any(len(face.weights) > 1 and not face.are_bars for face in (space.bottom, space.top))
        self.sizes, self.patterns = map(np.arange, space.stirrups.weights.shape)

    def weight(self, pick: Pick) -> Any:
        return self.space.bottom.weights[pick.bottom] + self.space.top.weights[pick.top] + self.cage_weight(pick)

    def cage_weight(self, pick: Pick) -> Any:
        """Of the stirrups, the side bars and their cross-ties."""
        stirrups, side = self.space.stirrups, self.space.side
        weight = stirrups.weights[pick.size, pick.pattern] + side.weights[pick.side]
        if side.ties is None:
            return weight
        return weight + side.ties[pick.side] * stirrups.tie_weights[pick.size, pick.pattern]

    def spread(self, bottom: Any, top: Any, size: Any, patterns: Any) -> Pick:
        sides = np.arange(len(self.space.side.weights))
        return Pick(along(1, bottom), along(1, top), along(1, size), along(2, patterns), along(3, sides))

    def rows_for(self, pick: Pick) -> Rows:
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
        """None for a check that reads what is withheld."""
        beams = {hogging: Beam(self.code, rows, hogging) for hogging in (False, True)}
        for key, entry in trials:
            try:
                yield (key, entry), evaluate(entry, beams[key[1]], self.forces[key], rate=rater)
            except Withheld:
                yield (key, entry), None

    def sift(self, rows: Rows, trials: Sequence[Trial]) -> tuple[Any, list[Trial]]:
        """Which candidates are not ruled out, and the trials that could not be run in full."""
        masks, unsettled = list[Any](), []
        for trial, outcome in self.outcomes(rows, trials, self._rule_out):
            masks += [self._in_every_case(outcome.rating)] if outcome else []
            if outcome is None or (outcome.verdict is not None and outcome.verdict._is_partial):
                unsettled.append(trial)
        return all_masks(masks), unsettled

    def _rule_out(self, verdict: Verdict) -> Rating:
        """Only whether each candidate passes: criteria vary along different axes, and masks combine far faster."""
        return Rating(~all_masks([self._in_every_case(rate_criterion(c)) for c in verdict.criteria]) * np.int8(2))

    def _in_every_case(self, rating: Rating) -> Any:
        passes, unchecked = rating.acceptable, rating.beyond if self.by_area else rating.unchecked
        if self.demanding and isinstance(unchecked, np.ndarray) and unchecked.shape[-3:] != (1, 1, 1):
            self.was_demanding, passes = True, passes & ~unchecked
        return passes.all(axis=0) if np.ndim(passes) == 4 else passes

    def sides_match(self, rows: Rows) -> Any:
        if not self.space.symmetric or len(set(self.space.side.names)) == 1 or "diameter" not in rows.bottom[0]:
            return True
        return (rows.side["count"] == 0) | (rows.side["diameter"] == rows.bottom[0]["diameter"])

    def buildable(self, rows: Rows, name: str) -> Any:
        """Whatever the code says: room to pour concrete, a bar for each leg, and each face's bars in their own half."""
        ok: Any = np.True_
        if getattr(self.space, name).are_bars:
            beam = Beam(self.code, rows, hogging=False)
            face = getattr(beam, name)
            ok = raw(face.inner_offset) <= rows.member["height"] / 2 * ALLOWANCE
            for layer in face.layers:
                roomy = raw(layer.clear_spacing) * ALLOWANCE >= np.maximum(raw(layer.diameter), self.gap)
                ok = ok & (roomy | (raw(layer.count) == 0))
        outer = getattr(rows, name)[:1]
        if outer and "count" in outer[0] and "legs" in rows.stirrups:
            ok = ok & (rows.stirrups["legs"] <= np.maximum(outer[0]["count"], 2))
        return ok


def all_masks(masks: Sequence[Any]) -> Any:
    """The smallest first, and none that rules nothing out."""
    arrays = [mask for mask in masks if isinstance(mask, np.ndarray) and not mask.all()]
    rest = all(mask for mask in masks if not isinstance(mask, np.ndarray))
    return reduce(np.logical_and, sorted(arrays, key=np.size)) if arrays and rest else np.bool_(rest)
