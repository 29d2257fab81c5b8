"""Results: frozen, unrounded, and in the shape of the JSON."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

import attrs

from leverarm.model.member import Member
from leverarm.model.reinforcement import Layer, Stirrups
from leverarm.model.stored import Stored
from leverarm.units.dimensions import Quantity
from leverarm.working.steps import Step

CheckStatus: TypeAlias = Literal["pass", "fail", "not_applicable", "not_checked", "error"]
Status: TypeAlias = Literal["pass", "fail", "incomplete"]
Measure: TypeAlias = Quantity | float | None  # None where there is no finite value


@attrs.frozen(kw_only=True)
class CriterionResult:
    """One comparison within a check."""

    label: str
    clause: str
    status: CheckStatus
    demand_symbol: str = ""
    capacity_symbol: str = ""
    demand: Measure = None
    capacity: Measure = None
    utilisation: float | None = None
    reason: str = ""


@attrs.frozen(kw_only=True)
class CheckResult:
    """A check at its governing case. `criteria` and `working` are filled only when an explanation is asked for."""

    id: str
    title: str
    clause: str
    status: CheckStatus
    case: str | None = None
    station: str | None = None
    demand: Measure = None
    capacity: Measure = None
    utilisation: float | None = None  # None also for a demand with no capacity, which fails
    criterion: str = ""
    reason: str = ""
    source: str = ""
    values: Mapping[str, Quantity | float | str | None] = attrs.field(factory=dict, hash=False)
    criteria: tuple[CriterionResult, ...] = ()
    working: tuple[Step, ...] = ()


@attrs.frozen(kw_only=True)
class Requirement:
    """Steel for strength, the code's minimum, and the area that governs. None where no steel is enough."""

    strength: Quantity | None
    minimum: Quantity | None
    area: Quantity | None
    case: str | None = None
    working: tuple[Step, ...] = ()


@attrs.frozen(kw_only=True, getstate_setstate=False)
class Arrangement(Stored):
    """The steel of a member, as a job file would give it."""

    bottom: tuple[Layer, ...]
    top: tuple[Layer, ...]
    side: str | None
    ring: str | None
    stirrups: Stirrups | None
    bar_notation: str | None
    weight: Quantity  # of all this steel, per length of member
    cost: Quantity | None = None  # by the objective, if that is not the weight

    def applied_to(self, member: Member) -> Member:
        """The member with this steel in place of its own."""
        return attrs.evolve(
            member,
            bottom=self.bottom,
            top=self.top,
            side=self.side,
            ring=self.ring,
            stirrups=self.stirrups,
            bar_notation=self.bar_notation,
        )


@attrs.frozen(kw_only=True)
class Shortfall:
    """Why `design` found nothing that works."""

    check: str | None
    reason: str
    smallest_height: Quantity | None


@attrs.frozen(kw_only=True)
class Result:
    """One member under one code. `result["flexure"]` is the check with that id."""

    member: str
    code: str
    status: Status
    utilisation: float | None = None
    governing: str | None = None
    reasons: tuple[str, ...] = ()  # what keeps it from being complete
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    options: Mapping[str, bool | float | str | None] = attrs.field(factory=dict, hash=False)
    versions: Mapping[str, str] = attrs.field(factory=dict, hash=False)
    checks: tuple[CheckResult, ...] = ()
    required: Mapping[str, Requirement] | None = attrs.field(default=None, hash=False)
    arrangement: Arrangement | None = None
    alternatives: tuple[Arrangement, ...] = ()
    shortfall: Shortfall | None = None

    def __getitem__(self, id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[id]


class Summary(NamedTuple):
    """A result in one line. A utilisation is infinite where a demand meets no capacity."""

    member: str
    code: str
    status: str
    utilisation: float | None
    governing: str
    case: str
    station: str
    steel: str = ""
    remark: str = ""
    checks: Mapping[str, float] = {}


def overall(statuses: "set[Status]") -> Status:
    """Of several results together. With none, it is not a pass."""
    return "fail" if "fail" in statuses else "pass" if statuses == {"pass"} else "incomplete"


@attrs.frozen(kw_only=True)
class Standing:
    """How one code sees the member: the factor by which its unfactored loads can grow, or why there is none."""

    code: str
    basis: str  # "factored" for a design strength, "service" for a working-stress resistance
    load_factor: float | None = None
    limited_by: str | None = None
    reason: str = ""


@attrs.frozen(kw_only=True)
class Difference:
    """`ratio`, one code's flexural utilisation over another's, is the product of the three parts."""

    code: str
    reference: str
    ratio: float
    load_factors: float
    safety_factors: float | None  # None if a code gives no nominal moment; it is then within `section_model`
    section_model: float


@attrs.frozen(kw_only=True)
class Comparison:
    """One member under several codes."""

    member: str
    results: tuple[Result, ...] = ()
    standings: tuple[Standing, ...]
    differences: tuple[Difference, ...]
    notes: tuple[str, ...]

    @property
    def status(self) -> Status:
        """The worst under any of the codes."""
        return overall({result.status for result in self.results})
