"""Forces at a section, and spans with their loads."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Final

import attrs
from attrs.converters import optional

from leverarm.errors import Fault, Faults, InputError, near_miss
from leverarm.model import fields
from leverarm.model.stored import Stored
from leverarm.units.amounts import amount
from leverarm.units.dimensions import FORCE, LINE_LOAD, MOMENT, STRESS

FACTORED: Final = "factored"
SERVICE: Final = "service"
COMBINED = (FACTORED, SERVICE)
LOAD_KINDS = ("dead", "live", "roof_live", "snow", "rain", "wind", "earthquake")
COMPONENTS = ("moment", "shear", "axial", "torsion")
MINOR_COMPONENTS = ("minor_moment", "minor_shear")  # no check reads these, so a member that has one is incomplete
MAGNITUDES = ("shear", "torsion")  # checks are not told their sign
OF_OWN_FORCES = (FORCE, MOMENT, LINE_LOAD, STRESS)
ANALYSED = ("simple", "cantilever")
SUPPORTS = (*ANALYSED, "one_end_continuous", "continuous")
_SYNONYMS = {
    "imposed": "live", "seismic": "earthquake", "dead_load": "dead", "live_load": "live",
    "ultimate": FACTORED, "uls": FACTORED, "sls": SERVICE,
}  # fmt: skip


def kind(given: str) -> str:
    """A kind of load. A firm's code may have kinds of its own, so only a near miss is refused."""
    name = _SYNONYMS.get(fields.word(given), fields.word(given))
    known = (*COMBINED, *LOAD_KINDS)
    if name == "unfactored":
        raise InputError('"unfactored" does not say enough; write "service" for a total, or "dead", "live" and so on')
    if name not in known and (not name or (match := near_miss(name, known, 0.75))):
        raise InputError(f'unknown kind "{given}"; did you mean "{match if name else FACTORED}"?')
    return name


def _support(given: str) -> str:
    return fields.one_of("support", SUPPORTS, given)


def _own_force(given: object) -> float:
    """Of any dimension that a force may have. The kind of member says which is right."""
    for dimension in OF_OWN_FORCES:
        with suppress(InputError):
            return amount(given, dimension)
    return amount("0 kN" if given in (0, "0") else given, FORCE)


def _own_forces(given: fields.Table) -> Mapping[str, float]:
    faults, forces = Faults(), {}
    for name, value in fields.table(given).items():
        with faults.at(name):
            forces[name] = _own_force(value)
    faults.raise_any()
    return forces


@attrs.frozen(field_transformer=fields.placed, getstate_setstate=False)
class ForceCase(Stored):
    """Forces that act together at one section. Sagging moment and axial compression are positive.

    `own` holds the forces that a plugin's kind of member names for itself.
    """

    kind: str = attrs.field(converter=kind)
    moment: float | None = attrs.field(default=None, converter=optional(fields.moment), kw_only=True)
    shear: float | None = attrs.field(default=None, converter=optional(fields.force), kw_only=True)
    axial: float | None = attrs.field(default=None, converter=optional(fields.force), kw_only=True)
    torsion: float | None = attrs.field(default=None, converter=optional(fields.moment), kw_only=True)
    minor_moment: float | None = attrs.field(default=None, converter=optional(fields.moment), kw_only=True)
    minor_shear: float | None = attrs.field(default=None, converter=optional(fields.force), kw_only=True)
    name: str | None = attrs.field(default=None, converter=optional(fields.text), kw_only=True)
    station: str | None = attrs.field(default=None, converter=optional(fields.text), kw_only=True)
    own: Mapping[str, float] = attrs.field(factory=dict, converter=_own_forces, kw_only=True, hash=False)

    def __attrs_post_init__(self) -> None:
        if not self.own and all(getattr(self, component) is None for component in (*COMPONENTS, *MINOR_COMPONENTS)):
            raise InputError("holds no force; give a moment, shear, axial or torsion")


def sizes_of(force: ForceCase) -> dict[str, float]:
    """The forces that checks read, by name, in N and mm. One that was left out is zero."""
    return {**{name: getattr(force, name) or 0.0 for name in COMPONENTS}, **force.own}


@attrs.frozen(field_transformer=fields.placed)
class Load:
    """A load over the whole span, or at a distance from its left (or fixed) end. Downward is positive."""

    kind: str = attrs.field(converter=kind)
    uniform: float | None = attrs.field(default=None, converter=optional(fields.line_load), kw_only=True)
    point: float | None = attrs.field(default=None, converter=optional(fields.force), kw_only=True)
    at: float | None = attrs.field(default=None, converter=optional(fields.distance), kw_only=True)

    def __attrs_post_init__(self) -> None:
        if (self.uniform is None) == (self.point is None):
            raise InputError("give either uniform or point")
        if (self.point is None) != (self.at is None):
            message = "is missing; say where the point load acts" if self.at is None else "is only for a point load"
            raise InputError(Fault("at", message))


def _loads(given: Iterable[Load | fields.Table]) -> tuple[Load, ...]:
    return fields.each(lambda item: fields.read(Load, item), given)


@attrs.frozen(field_transformer=fields.placed)
class Span:
    """The length and the supports of a beam, and any loads that Leverarm is to analyse."""

    length: float = attrs.field(converter=fields.size)
    support: str = attrs.field(converter=_support)
    loads: tuple[Load, ...] = attrs.field(default=(), converter=_loads, kw_only=True)
    self_weight: bool | None = attrs.field(default=None, converter=optional(fields.flag), kw_only=True)

    def __attrs_post_init__(self) -> None:
        faults = Faults()
        if self.support not in ANALYSED and (self.loads or self.self_weight):
            faults.add("support", "loads are analysed only on a simple span or a cantilever; give forces instead")
        kinds = {load.kind for load in self.loads}
        if kinds & set(COMBINED) and kinds - set(COMBINED):
            faults.add("loads", "mixes factored or service loads with unfactored ones; give one sort or the other")
        elif kinds & set(COMBINED) and self.self_weight is not False:
            faults.add("self_weight", "cannot be added to loads already combined; include it and set this to false")
        for index, load in enumerate(self.loads):
            if load.at is not None and load.at > self.length * (1 + 1e-9):
                faults.add(f"loads[{index}].at", f"{load.at!r} is past the end of the span, {self.length!r}")
        faults.raise_any()

    @property
    def carries_itself(self) -> bool:
        """Self-weight is added to any loads unless it is switched off."""
        return bool(self.loads) if self.self_weight is None else self.self_weight


def force_cases(given: ForceCase | Iterable[ForceCase | fields.Table]) -> tuple[ForceCase, ...]:
    """A member's forces. Those that could not be added up safely are refused."""
    cases = fields.each(lambda item: fields.read(ForceCase, item), given)
    dead = [sizes_of(case) for case in cases if case.kind == "dead" and case.station is None]
    for component in dict.fromkeys(name for sizes in dead for name in sizes) if len(dead) > 1 else ():
        values = [sizes.get(component, 0.0) for sizes in dead]
        if min(values) < -1 and max(values) > 1:  # less than 1 N, or 1 N·mm, is round-off
            raise InputError(
                f"dead forces with opposite signs of {component} would cancel when added; "
                "give each a station (the same one, if they do act at one section)"
            )
    unfactored = {case.station is None for case in cases if case.kind not in COMBINED}
    if len(unfactored) > 1:
        raise InputError(
            "only some unfactored forces have a station; give one to all, so that none is left out of a sum"
        )
    return cases


def span(given: Span | fields.Table) -> Span:
    return fields.read(Span, given)
