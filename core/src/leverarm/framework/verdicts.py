"""What a check returns."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, TypeAlias

from leverarm.errors import NotChecked, ProvisionError
from leverarm.working.traced import Condition, Value

Shown: TypeAlias = Mapping[str, Value | str]
_WITHHELD = "withheld by the search"


class Withheld(BaseException):
    """A check read steel that the bar search has not settled yet. No plugin's `except Exception` may swallow it."""


def names_an_input(reason: str) -> bool:
    """Whether the reason for not checking is something that the user can add. Any other is a limit of the rule."""
    return reason.startswith("needs ") or isinstance(reason, MissingInput)


class MissingInput(str):
    """A reason that counts as a missing input, whatever its words."""


class NotRun(str):
    """A reason that leaves the member incomplete under every version of the plugin API."""


class Criterion(NamedTuple):
    """One demand against one capacity; with neither, only a reason why there is no verdict."""

    demand: Value | None
    capacity: Value | None
    label: str = ""
    clause: str = ""
    conditions: tuple[tuple[Condition, str], ...] = ()  # where it applies, each with the reason why else not
    barriers: tuple[tuple[Condition, str], ...] = ()  # where it cannot be checked, and why


class Verdict(NamedTuple):
    """One or more criteria, all of which must be met. The worst governs."""

    criteria: tuple[Criterion, ...]
    shown: tuple[Callable[[], Shown], ...] = ()

    def __bool__(self) -> bool:
        raise ProvisionError("a verdict is not true or false; in place of `and`, write all_of(first, second)")

    def when(self, condition: Condition, otherwise: str = "") -> "Verdict":
        """It applies only where the condition holds; elsewhere it is `not_applicable`, for the reason given."""
        criteria = (c._replace(conditions=((condition, otherwise), *c.conditions)) for c in self.criteria)
        return Verdict(tuple(criteria), self.shown)

    def unless(self, condition: Condition, reason: str) -> "Verdict":
        """Where the condition holds, the member is beyond the rule: a failure stands, but it cannot pass.

        A reason that starts with "needs" names a missing input instead. There the figures are set aside.
        """
        return Verdict(
            tuple(c._replace(barriers=(*c.barriers, (condition, reason))) for c in self.criteria), self.shown
        )

    def showing(self, later: Callable[[], Shown] | None = None, /, **values: Value | str) -> "Verdict":
        """Add to the result's `values`, and to the working.

        Values that the verdict does not rest on belong in the function `later`, which a table never has to call.
        """
        return Verdict(self.criteria, (*self.shown, lambda: values, *([later] if later else [])))


def is_partial(verdict: Verdict | None) -> bool:
    """Whether a part is left out, as it reads steel that the bar search has not settled yet."""
    return verdict is not None and any(criterion.label is _WITHHELD for criterion in verdict.criteria)


def at_most(demand: Value, capacity: Value, label: str = "", *, clause: str = "") -> Verdict:
    """A demand must not exceed a capacity or an upper limit."""
    if isinstance(demand, str) or isinstance(capacity, str):
        raise ProvisionError('text cannot be compared; write a quantity as beam.quantity("100 mm")')
    return Verdict((Criterion(demand, capacity, label, clause),))


def at_least(provided: Value, required: Value, label: str = "", *, clause: str = "") -> Verdict:
    """What is provided must reach a lower limit, which is then the demand."""
    return at_most(required, provided, label, clause=clause)


def all_of(*verdicts: Verdict | Iterable[Verdict]) -> Verdict:
    """Fails if any fails; otherwise `not_checked` if any is."""
    each = [v for group in verdicts for v in ([group] if isinstance(group, Verdict) else group)]
    return Verdict(tuple(c for v in each for c in v.criteria), tuple(s for v in each for s in v.shown))


def not_applicable(reason: str) -> Verdict:
    """The rule asks nothing of this member. Never use it for a load that could not be checked."""
    return Verdict((Criterion(None, None, conditions=((False, reason),)),))


def not_checked(reason: str) -> Verdict:
    """Start with "needs" for a missing input. Any other reason is a limit of the rule, and stops a pass."""
    return Verdict((Criterion(None, None, barriers=((True, reason),)),))


def attempt(part: Callable[[], Verdict]) -> Verdict:
    """One part of a check, so that an input missing for it leaves the other parts free to fail.

    It also lets the bar search use the other parts before it has chosen the steel that this one reads.
    """
    try:
        return part()
    except NotChecked as reason:
        return not_checked(reason.text)
    except Withheld:  # the other parts can still rule candidates out
        return Verdict((Criterion(None, None, _WITHHELD),))


class Required(NamedTuple):
    """What a sizing routine returns: areas from `size_flexure`, areas per length from `size_stirrups`."""

    strength: Value
    minimum: Value = 0.0
    compression: Value = 0.0
    compression_minimum: Value = 0.0
    longitudinal: Value = 0.0  # the area of bars that torsion needs, beside those for bending
    too_small: tuple[tuple[Condition, str], ...] = ()  # where no steel can do it, and why
