"""When no arrangement passes: one that comes near, found by improving each part in turn."""

import numpy as np

from leverarm.designing.screening import Pick, Screen, along, cost_of
from leverarm.framework.rating import rate


def nearest(screen: Screen) -> Pick | None:
    """An arrangement that comes near to passing, to show what blocks the way; None if no bars fit at all."""
    space = screen.space
    counts = [
        len(space.bottom.areas),
        len(space.top.areas),
        len(screen.sizes),
        len(screen.patterns),
        len(space.side.areas),
    ]
    if not all(counts):
        return None
    pick, penalty = Pick(0, 0, 0, 0, 0), np.inf
    for field, count in 3 * list(zip(Pick._fields, counts, strict=True)):
        if count > 1 or penalty == np.inf:
            trying = pick._replace(**{field: along(1, np.arange(count))})
            trying = trying._replace(top=trying.bottom) if space.symmetric else trying
            rows = screen.rows_for(trying)
            penalties = np.where(
                screen.buildable(rows, "bottom") & screen.buildable(rows, "top") & screen.sides_match(rows), 0.0, 1e6
            )
            penalties = penalties + 1e-6 * np.log1p(cost_of(trying, screen.costs, space))
            for rating in (outcome.rating for _, outcome in screen.outcomes(rows, screen.trials, rate) if outcome):
                excess = np.log(np.clip(np.nan_to_num(rating.utilisation, nan=1e3), 1, 1e3))
                penalties = penalties + np.max(np.array(excess + 0.1 * ~np.array(rating.acceptable), ndmin=4), axis=0)
            penalties = np.broadcast_to(penalties, (count, 1, 1)).ravel()
            pick, penalty = pick._replace(**{field: int(penalties.argmin())}), penalties.min()
    return None if penalty >= 1e6 else pick._replace(top=pick.bottom) if space.symmetric else pick
