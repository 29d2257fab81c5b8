"""From a verdict to a utilisation and a status, for one row or for many. This is where a pass is decided."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from leverarm.arrays import Mask, Numbers
from leverarm.framework.verdicts import Criterion, Verdict, names_an_input
from leverarm.results import CheckStatus
from leverarm.working.traced import agreeing, raw

ALLOWANCE = 1 + 1e-9  # for floating point
UNRATED = -1.0  # the utilisation of a row where nothing was compared
NO_REASON = "it is beyond the rule"

# In rising order of concern.
NOT_APPLICABLE, PASS, NOT_CHECKED, ERROR, FAIL = range(5)
STATUSES: tuple[CheckStatus, ...] = ("not_applicable", "pass", "not_checked", "error", "fail")


class Rating(NamedTuple):
    """How a check came out. Each field is one value for all rows, or an array."""

    utilisation: Any = UNRATED  # NaN for an error, infinite for a demand with no capacity
    unchecked: Any = False
    beyond: Any = False  # unchecked because of a limit of the rule, which leaves the member incomplete

    @property
    def acceptable(self) -> Mask:
        """Neither a failure nor an error."""
        passes: Mask = self.utilisation <= ALLOWANCE
        return passes

    @property
    def level(self) -> Any:
        """How much it matters: 0 if it is met, then unchecked, beyond the rule, in error, and 4 if it fails."""
        u = self.utilisation
        return pick(u > ALLOWANCE, 4, pick(u != u, 3, 1 * self.unchecked + 1 * self.beyond))

    @property
    def concern(self) -> tuple[int, float]:
        """Of one row: the greater is the one to show."""
        return self.level, self.utilisation

    @property
    def status(self) -> int:
        """Of one row."""
        u = self.utilisation
        return (
            FAIL
            if u > ALLOWANCE
            else ERROR
            if u != u
            else NOT_CHECKED
            if self.unchecked
            else PASS
            if u >= 0
            else NOT_APPLICABLE
        )


def rate(verdict: Verdict) -> Rating:
    """The worst of its criteria."""
    worst: Numbers = UNRATED
    unchecked = beyond = False
    for index, criterion in enumerate(verdict.criteria):
        rating = rate_criterion(criterion)
        worst = greater(worst, rating.utilisation) if index else rating.utilisation
        if rating.unchecked is not False:
            unchecked, beyond = unchecked | rating.unchecked, beyond | rating.beyond
    return Rating(worst, unchecked, beyond)


def rate_criterion(criterion: Criterion) -> Rating:
    """A missing input sets the figures aside. A limit of the rule withholds a pass, but never a failure."""
    applies: Any = True
    for condition, _ in criterion.conditions:
        applies = _both(applies, _settled(raw(condition)))
    if applies is False:
        return Rating()
    missing: Any = False
    beyond: Any = False
    for condition, reason in criterion.barriers:
        holds = _both(applies, _settled(raw(condition)))
        missing, beyond = (missing | holds, beyond) if names_an_input(reason) else (missing, beyond | holds)
    if criterion.demand is None or criterion.capacity is None or missing is True:
        return Rating(UNRATED, missing | beyond, beyond)
    agreeing(getattr(criterion.demand, "exponents", None), getattr(criterion.capacity, "exponents", None), "compare")
    utilisation = _ratio(raw(criterion.demand), raw(criterion.capacity))
    if missing is False and beyond is False:
        return Rating(pick(applies, utilisation, UNRATED))
    stands = applies & np.logical_not(missing) & (np.logical_not(beyond) | (utilisation > ALLOWANCE))
    return Rating(pick(stands, utilisation, UNRATED), _settled(missing | beyond), _settled(beyond))


def why_unchecked(verdict: Verdict, only_limits: bool = False) -> Iterator[tuple[str, Mask]]:
    """Each reason that some rows were not checked, with those rows."""
    for criterion in (criterion for criterion in verdict.criteria if criterion.barriers):
        unchecked = rate_criterion(criterion).unchecked
        for condition, reason in criterion.barriers if unchecked is not False else ():
            rows = _both(_settled(unchecked), _settled(raw(condition)))
            if rows is not False and not (only_limits and names_an_input(reason)):
                yield str(reason) or NO_REASON, rows


def _both(first: Mask, second: Mask) -> Mask:
    """`and`, for masks that are settled."""
    if first is True or second is False:
        return second
    return first if second is True or first is False else _settled(first & second)


def greater(first: Numbers, second: Numbers) -> Numbers:
    """The greater of two utilisations. NaN wins."""
    if isinstance(first, np.ndarray) or isinstance(second, np.ndarray):
        return np.maximum(first, second)
    return first if first != first or first > second else second


def _ratio(demand: Any, capacity: Any) -> Any:
    """The utilisation, from plain numbers or arrays."""
    least, most = (capacity.min(), capacity.max()) if type(capacity) is np.ndarray else (capacity, capacity)
    if least > 0 and most < math.inf:
        ratio = demand / capacity
        return np.maximum(ratio, 0.0) if type(ratio) is np.ndarray else 0.0 if ratio < 0 else float(ratio)
    # No capacity fails any demand. An infinite one comes from dividing by zero, and is an error like NaN.
    otherwise = pick(
        (demand > capacity) & (capacity <= 0), math.inf, pick(demand <= capacity, 0.0 * capacity, math.nan)
    )
    return pick((capacity > 0) & (capacity < math.inf), greater(np.divide(demand, capacity), 0.0), otherwise)


def _settled(mask: Mask) -> Mask:
    """True or False if every row agrees, else the mask."""
    if not isinstance(mask, np.ndarray):
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def pick(condition: Mask, then: Numbers, otherwise: Numbers) -> Any:
    """`np.where`, but quick for one row."""
    return (
        np.where(condition, then, otherwise) if isinstance(condition, np.ndarray) else then if condition else otherwise
    )
