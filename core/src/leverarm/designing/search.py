"""The lightest steel that passes every check, found by asking the checks.

There are millions of arrangements, so the search learns which checks tie which parts together. First each face is tried
with every stirrup while the rest of the steel is withheld: a check that runs without it rules out candidates for good.
Then pairs of faces are tried, lightest first, under the checks that are left, until no pair can beat those found.
Nothing is assumed about what a check does, so the answer is that of brute force.
"""

from collections.abc import Sequence
from typing import Any

import attrs
import numpy as np

from leverarm.designing.dependencies import watched
from leverarm.designing.screening import Pick, Screen, Trial, all_masks, along
from leverarm.working.traced import raw

FIRST_BATCH, LARGEST_BATCH = 1000, 6400  # pairs of faces
ALTERNATIVES_WITHIN = 1.25  # of the least weight


class Search(Screen):
    def lightest(self, count: int) -> list[Pick]:
        """Up to `count` arrangements, lightest first, each with different main bars."""
        picks = self._lightest(count)
        if picks or not self.was_demanding:
            return picks
        self.demanding = False
        return self._lightest(count)

    def _lightest(self, count: int) -> list[Pick]:
        space = self.space
        if not (len(space.bottom.weights) and len(space.top.weights)):
            return []
        slow = [trial for trial in self.trials if trial[1].row_by_row]
        bottom_ok, unsettled = self._alone("bottom", [trial for trial in self.trials if trial not in slow])
        top_ok, unsettled = self._alone("top", unsettled)
        bending = [trial for trial in unsettled if "moment" in trial[1].covers]
        others = [trial for trial in unsettled if trial not in bending]
        pairs, bounds = self._pairs(bottom_ok, top_ok)
        found: dict[Any, tuple[float, Pick]] = {}
        batch, enough = FIRST_BATCH, np.inf
        while len(bounds):
            now = np.argpartition(bounds, batch)[:batch] if len(bounds) > batch else np.arange(len(bounds))
            b, t, size = (index[np.sort(now)] for index in pairs)
            bars = (space.bottom.weights[b] + space.top.weights[t])[:, None]
            ok = bottom_ok[b, size] & top_ok[t, size] & (bars + space.stirrups.weights[size] <= enough * (1 + 1e-12))
            patterns = np.flatnonzero(ok.any(axis=0))
            ok = ok[:, patterns, None]
            for trials in (bending, others):
                rows = self.rows_for(self.spread(b, t, size, patterns))
                ok = ok & self.sift(rows, trials)[0] & self.sides_match(rows)
                kept = ok.any(axis=(1, 2))
                b, t, size, ok = b[kept], t[kept], size[kept], ok[kept]
                if not len(b):
                    break
            else:
                tried = Pick(b, t, size, patterns, None)
                self._keep(found, tried, self._one_by_one(tried, ok, slow, count) if slow else ok, count)
                best = sorted(weight for weight, _ in found.values())
                enough = min([np.inf, *(weight * ALTERNATIVES_WITHIN for weight in best[:1]), *best[count - 1 : count]])
            later = bounds <= enough * (1 + 1e-12)
            later[now] = False
            pairs, bounds, batch = [index[later] for index in pairs], bounds[later], min(4 * batch, LARGEST_BATCH)
        return [pick for weight, pick in sorted(found.values()) if weight <= enough][:count]

    def _alone(self, face: str, trials: Sequence[Trial]) -> tuple[Any, list[Trial]]:
        """Which candidates of a face go with which stirrups, and the trials that need more to tell."""
        count = len(getattr(self.space, face).weights)
        pick = Pick(0, 0, along(2, self.sizes), along(3, self.patterns), 0)._replace(
            **{face: along(1, np.arange(count))}
        )
        rows = attrs.evolve(self.rows_for(pick), withheld=frozenset({"bottom", "top", "side"} - {face}))
        ok, unsettled = self.sift(rows, trials)
        ok = ok & self.buildable(rows, face)
        return np.broadcast_to(ok, (count, len(self.sizes), len(self.patterns))), unsettled

    def _pairs(self, bottom_ok: Any, top_ok: Any) -> tuple[list[Any], Any]:
        """Each bottom, top and stirrup size that is still possible, and the least that it can weigh."""
        space = self.space
        b_hoops, t_hoops = (np.where(ok, space.stirrups.weights, np.inf).min(axis=2) for ok in (bottom_ok, top_ok))
        b, t = (np.flatnonzero(hoops.min(axis=1) < np.inf) for hoops in (b_hoops, t_hoops))
        bottom, top = space.bottom.weights[b, None], space.top.weights[t]
        bars = np.where(self._could_balance(bottom, top), bottom + top + space.side.weights.min(), np.inf)
        bars = np.where(b[:, None] == t, bars, np.inf) if space.symmetric else bars
        bounds = bars[:, :, None] + np.maximum(b_hoops[b, None, :], t_hoops[None, t, :])
        i, j, size = np.nonzero(bounds < np.inf)
        return [b[i], t[j], size], bounds[i, j, size]

    def _could_balance(self, bottom: Any, top: Any) -> Any:
        """By statics, with all the steel at yield and the longest lever arm that its half of the section allows."""
        member, possible = self.rows.member, np.True_
        for (kind, hogging), forces in self.forces.items():
            if kind == self.code.basis and not np.any(raw(forces.axial)):
                tension, other = (top, bottom) if hogging else (bottom, top)
                most = member["f_y"] * member["height"] * (tension + other / 2)
                possible = possible & (most >= np.max(raw(forces.moment)))
        return possible

    def _one_by_one(self, tried: Pick, ok: Any, trials: Sequence[Trial], count: int) -> Any:
        """The lightest few that row-by-row checks pass. A failure rules out all that agree in what it read."""
        space, (b, t, size, patterns, _) = self.space, tried
        every = self.spread(b, t, size, patterns)
        weights = np.where(ok, np.round(self.weight(every), 9), np.inf)
        passed, mains = (
            np.zeros(weights.shape, bool),
            along(1, np.maximum(space.bottom.weights[b], space.top.weights[t])),
        )
        while np.count_nonzero(passed) < count and weights.min() < np.inf:
            index = n, pattern, side = np.unravel_index(weights.argmin(), weights.shape)
            pick = Pick(b[n], t[n], size[n], patterns[pattern], side)
            (rows, read), out = watched(self.rows_for(pick)), np.isclose(mains, mains[n])
            for trial in trials:
                read.clear()
                if not self.sift(rows, [trial])[0]:
                    out = all_masks([getattr(every, part) == getattr(pick, part) for part in ("size", *read)])
                    break
            else:
                passed[index] = True
            np.putmask(weights, np.broadcast_to(out, weights.shape), np.inf)
        return passed

    def _keep(self, found: dict[Any, tuple[float, Pick]], tried: Pick, ok: Any, count: int) -> None:
        space, (b, t, size, patterns, _) = self.space, tried
        sides = ok.shape[2]  # one, if no check read the side bars: then the lightest will do
        cages = Pick(None, None, along(1, size), along(2, patterns), along(3, np.arange(sides)))
        hoops = np.where(ok, self.cage_weight(cages), np.inf)
        hoops = hoops.reshape(len(b), -1)
        best = hoops.argmin(axis=1)
        bottom, top = space.bottom.weights[b], space.top.weights[t]
        weights = np.round(bottom + top + hoops[np.arange(len(b)), best], 9)
        seen = set()
        for n in np.argsort(weights, kind="stable")[: np.isfinite(weights).sum()]:
            main = round(max(bottom[n], top[n]), 6)
            pattern, side = divmod(int(best[n]), sides)
            entry = float(weights[n]), Pick(int(b[n]), int(t[n]), int(size[n]), int(patterns[pattern]), side)
            found[main] = min(found.get(main, entry), entry)
            seen.add(main)
            if len(seen) == count:
                break
