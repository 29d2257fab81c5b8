"""Load combinations: chapter 5."""

from collections.abc import Sequence
from functools import cache

from leverarm.framework import FACTORED, Combination, DesignCode, switch

ROOF_LOADS = ("roof_live", "snow", "rain")


class Loads(DesignCode):
    """The load combinations, and the options that change their factors."""

    reduced_live_factor: bool = switch(
        False, help="Take 0.5 L in combinations (c) to (e); not for garages, assembly areas or heavy live loads (5.3.3)"
    )
    service_level_wind: bool = switch(False, help="The wind loads are at service level, not strength level (5.3.5)")

    @property
    def combinations(self) -> Sequence[Combination]:
        """The strength combinations of Table 5.3.1."""
        return _table(0.5 if self.reduced_live_factor else 1.0, 1.6 if self.service_level_wind else 1.0)


@cache
def _table(live: float, wind: float) -> tuple[Combination, ...]:
    """Table 5.3.1, with a row for each "or"."""
    return (
        Combination(FACTORED, "5.3.1a", dead=1.4),
        *(Combination(FACTORED, "5.3.1b", dead=1.2, live=1.6, **{roof: 0.5}) for roof in ROOF_LOADS),
        *(Combination(FACTORED, "5.3.1c", dead=1.2, **{roof: 1.6}, live=live) for roof in ROOF_LOADS),
        *(Combination(FACTORED, "5.3.1c", dead=1.2, **{roof: 1.6}, wind=wind / 2) for roof in ROOF_LOADS),
        *(Combination(FACTORED, "5.3.1d", dead=1.2, wind=wind, live=live, **{roof: 0.5}) for roof in ROOF_LOADS),
        Combination(FACTORED, "5.3.1e", dead=1.2, earthquake=1.0, live=live, snow=0.2),
        Combination(FACTORED, "5.3.1f", dead=0.9, wind=wind),
        Combination(FACTORED, "5.3.1g", dead=0.9, earthquake=1.0),
    )
