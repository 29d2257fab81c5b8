"""The cheapest steel that passes every check, found by asking the checks.

There are millions of arrangements, so the search learns which checks tie which parts together. First each face is tried
with every stirrup while the rest of the steel is withheld: a check that runs without it rules out candidates for good.
Then pairs of faces are tried, cheapest first, under the checks that are left, until no pair can beat those found.
Nothing is assumed about what a check does, so the answer is that of brute force.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import attrs
import numpy as np

from leverarm.arrays import Flags, Floats, Indices, Mask
from leverarm.designing.dependencies import watched
from leverarm.designing.screening import Pick, Screen, Trial, all_masks, along, cage_cost, cost_of
from leverarm.model.member import ROLES
from leverarm.working.traced import raw

FIRST_BATCH, LARGEST_BATCH = 1000, 6400  # trios
ALTERNATIVES_WITHIN = 1.25  # of the least cost

FaceFlags: TypeAlias = Flags  # by a face's candidate, stirrup size and pattern
TrioFlags: TypeAlias = Flags  # by trio, pattern and side bars
Found: TypeAlias = dict[float, tuple[float, Pick]]  # by the area of the main bars: the least cost, and its steel


class Trios(NamedTuple):
    """Candidates that each have a bottom face, a top face and a size of stirrup."""

    bottom: Indices
    top: Indices
    size: Indices

    def take(self, index: Indices | Flags) -> "Trios":
        """Only some of them."""
        return Trios(self.bottom[index], self.top[index], self.size[index])


class Search(Screen):
    """Finds the arrangements of least cost in one space."""

    def cheapest(self, count: int) -> list[Pick]:
        """Up to `count` arrangements, cheapest first, each with different main bars."""
        picks = self._cheapest(count)
        if picks or not self.was_demanding:
            return picks
        self.demanding = False
        return self._cheapest(count)

    def _cheapest(self, count: int) -> list[Pick]:
        costs = self.costs
        if not (len(costs.bottom) and len(costs.top)):
            return []
        slow = [trial for trial in self.trials if trial[1].row_by_row]
        bottom_ok, unsettled = self._alone("bottom", [trial for trial in self.trials if trial not in slow])
        top_ok, unsettled = self._alone("top", unsettled)
        bending = [trial for trial in unsettled if "moment" in trial[1].covers]
        others = [trial for trial in unsettled if trial not in bending]
        waiting, bounds = self._trios(bottom_ok, top_ok)
        found: Found = {}
        batch, enough = FIRST_BATCH, np.inf
        while len(bounds):
            now = np.argpartition(bounds, batch)[:batch] if len(bounds) > batch else np.arange(len(bounds))
            trios = waiting.take(np.sort(now))
            least = (costs.bottom[trios.bottom] + costs.top[trios.top])[:, None] + costs.stirrups[trios.size]
            ok = bottom_ok[trios.bottom, trios.size] & top_ok[trios.top, trios.size] & (least <= enough * (1 + 1e-12))
            patterns = np.flatnonzero(ok.any(axis=0))
            ok = ok[:, patterns, None]
            for trials in (bending, others):
                rows = self.rows_for(self.spread(*trios, patterns))
                ok = ok & self.sift(rows, trials)[0] & self.sides_match(rows)
                kept = np.flatnonzero(ok.any(axis=(1, 2)))
                trios, ok = trios.take(kept), ok[kept]
                if not len(ok):
                    break
            else:
                self._keep(found, trios, patterns, self._one_by_one(trios, patterns, ok, slow, count), count)
                best = sorted(cost for cost, _ in found.values())
                enough = min([np.inf, *(cost * ALTERNATIVES_WITHIN for cost in best[:1]), *best[count - 1 : count]])
            later = bounds <= enough * (1 + 1e-12) + 1e-9
            later[now] = False
            waiting, bounds, batch = waiting.take(later), bounds[later], min(4 * batch, LARGEST_BATCH)
        return [pick for cost, pick in sorted(found.values()) if cost <= enough][:count]

    def _alone(self, face: str, trials: Sequence[Trial]) -> tuple[FaceFlags, list[Trial]]:
        """Which candidates of a face go with which stirrups, and the trials that need more to tell."""
        count = len(getattr(self.space, face).areas)
        pick = Pick(0, 0, along(2, self.sizes), along(3, self.patterns), 0)._replace(
            **{face: along(1, np.arange(count))}
        )
        rows = attrs.evolve(self.rows_for(pick), withheld=frozenset({"bottom", "top", "side"} - {face}))
        ok, unsettled = self.sift(rows, trials)
        ok = ok & self.buildable(rows, face)
        return np.broadcast_to(ok, (count, len(self.sizes), len(self.patterns))), unsettled

    def _trios(self, bottom_ok: FaceFlags, top_ok: FaceFlags) -> tuple[Trios, Floats]:
        """Each that is still possible, and the least that an arrangement with it can cost."""
        space, costs = self.space, self.costs
        b_hoops, t_hoops = (np.where(ok, costs.stirrups, np.inf).min(axis=2) for ok in (bottom_ok, top_ok))
        b, t = (np.flatnonzero(hoops.min(axis=1) < np.inf) for hoops in (b_hoops, t_hoops))
        possible = self._could_balance(space.bottom.areas[b, None], space.top.areas[t])
        possible = possible & (b[:, None] == t) if space.symmetric else possible
        bars = np.where(possible, costs.bottom[b, None] + costs.top[t] + costs.side.min(), np.inf)
        bounds = bars[:, :, None] + np.maximum(b_hoops[b, None, :], t_hoops[None, t, :])
        i, j, size = np.nonzero(bounds < np.inf)
        return Trios(b[i], t[j], size), bounds[i, j, size]

    def _could_balance(self, bottom: Floats, top: Floats) -> Mask:
        """By statics, with all the steel at yield and the longest lever arm that its half of the section allows."""
        rows = self.rows
        possible: Mask = np.True_
        if rows.materials or rows.role.name not in ROLES:  # a plugin's may resist a moment in some other way
            return possible
        for (kind, hogging), forces in self.forces.items():
            if kind == self.code.basis and not np.any(raw(forces.axial)):
                tension, other = (top, bottom) if hogging else (bottom, top)
                most = rows.member["f_y"] * rows.member["height"] * (tension + other / 2)
                possible = possible & (most >= np.max(raw(forces.moment)))
        return possible

    def _one_by_one(
        self, trios: Trios, patterns: Indices, ok: TrioFlags, trials: Sequence[Trial], count: int
    ) -> TrioFlags:
        """The cheapest few that row-by-row checks pass. A failure rules out all that agree in what it read."""
        if not trials:
            return ok
        every, mains = self.spread(*trios, patterns), along(1, self._main_areas(trios))
        costs = np.where(ok, np.round(cost_of(every, self.costs, self.space), 9), np.inf)
        passed = np.zeros(costs.shape, bool)
        while np.count_nonzero(passed) < count and costs.min() < np.inf:
            index = n, pattern, side = np.unravel_index(costs.argmin(), costs.shape)
            pick = Pick(trios.bottom[n], trios.top[n], trios.size[n], patterns[pattern], side)
            rows, read = watched(self.rows_for(pick))
            out: Mask = np.isclose(mains, mains[n])
            for trial in trials:
                read.clear()
                if not self.sift(rows, [trial])[0]:
                    out = all_masks([getattr(every, part) == getattr(pick, part) for part in ("size", *read)])
                    break
            else:
                passed[index] = True
            np.putmask(costs, np.broadcast_to(out, costs.shape), np.inf)
        return passed

    def _keep(self, found: Found, trios: Trios, patterns: Indices, ok: TrioFlags, count: int) -> None:
        """Add the cheapest that passed, for each of up to `count` areas of main bars."""
        sides = ok.shape[2]  # one, if no check read the side bars: then the first, which has the least steel, will do
        cages = Pick(None, None, along(1, trios.size), along(2, patterns), along(3, np.arange(sides)))
        cage_costs = np.where(ok, cage_cost(cages, self.costs, self.space), np.inf).reshape(len(ok), -1)
        best, mains, seen = cage_costs.argmin(axis=1), self._main_areas(trios), set()
        bars = self.costs.bottom[trios.bottom] + self.costs.top[trios.top]
        costs = np.round(bars + cage_costs[np.arange(len(ok)), best], 9)
        for n in np.argsort(costs, kind="stable")[: np.isfinite(costs).sum()]:
            main, (pattern, side) = round(mains[n], 6), divmod(int(best[n]), sides)
            pick = Pick(int(trios.bottom[n]), int(trios.top[n]), int(trios.size[n]), int(patterns[pattern]), side)
            found[main] = min(found.get(main, (np.inf, pick)), (float(costs[n]), pick))
            seen.add(main)
            if len(seen) == count:
                break

    def _main_areas(self, trios: Trios) -> Floats:
        return np.maximum(self.space.bottom.areas[trios.bottom], self.space.top.areas[trios.top])
