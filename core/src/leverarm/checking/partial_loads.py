"""Whether the loads that a check of serviceability would use are all that the member is known to carry."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

import attrs

from leverarm.checking.cases import Case, in_working_units
from leverarm.framework.code import code_of
from leverarm.framework.combinations import Combination
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import components_of
from leverarm.framework.views.rows import Rows
from leverarm.framework.views.span import span_loads
from leverarm.model.loads import COMBINED, COMPONENTS, FACTORED, MAGNITUDES, SERVICE, ForceCase
from leverarm.model.member import Member
from leverarm.working.traced import raw

ROUNDING = 1.02  # a force that is this near to what the loads cause is theirs, rounded up
GREATEST_FACTOR = 2.0  # no code's factored force is more than this times the service one

Envelope: TypeAlias = dict[tuple[str, bool], float]  # the greatest of each force, by whether it is negative
_SAGGING, _HOGGING, _SHEAR, _TENSION = ("moment", False), ("moment", True), ("shear", False), ("axial", True)
_TORSION = "torsion", False


def envelope(cases: Iterable[Case]) -> Envelope:
    """Of cases that have been worked out."""
    return _greatest(
        (name, raw(size) * (-1 if name == "moment" and case.hogging else 1))
        for case in cases
        for name, size in components_of(case.forces).items()
    )


def given_envelope(forces: Iterable[ForceCase], beam: Beam) -> Envelope:
    """Of forces as the user gave them, in the code's working units."""
    return _greatest(effect for force in forces for effect in in_working_units(force, beam).items())


def span_envelope(beam: Beam, kinds: Iterable[str]) -> Envelope:
    """Of the span's loads of some kinds, unfactored, downward and upward apart."""

    def effects(downward: bool) -> Iterator[tuple[str, float]]:
        factors = [1.0 if x.kind in kinds and ((x.size or 0) >= 0) == downward else None for x in beam.scope.rows.loads]
        for station in span_loads(beam).loaded(factors, "ser").stations() if any(factors) else ():
            yield from (("moment", raw(station.moment)), ("shear", raw(station.shear)))

    return _greatest((*effects(True), *effects(False)))


def with_what_is_known(member: Member, beam: Beam, cases: Sequence[Case]) -> Rows:
    """The beam's rows, with what its cases show: the senses of its moments, and how much of the load is known."""
    rows, service = beam.scope.rows, [case for case in cases if case.forces.kind == SERVICE]
    is_partial = bool(service) and _service_is_partial(cases, code_of(beam).combinations)
    moments = envelope(service)
    lacks_torsion = bool(service) and _TORSION not in moments and _TORSION in envelope(cases)
    is_known = moments.keys() & {_SAGGING, _HOGGING} and not (is_partial or lacks_torsion)
    return attrs.evolve(
        rows,
        senses=frozenset(x.hogging for x in cases if x.forces.kind == beam.code.basis and raw(x.forces.moment)),
        span_loads_are_partial=bool(rows.loads and member.forces) and _exceed_the_span(member, beam, cases),
        service_is_partial=is_partial,
        service_moments={"sagging": moments.get(_SAGGING, 0.0), "hogging": moments.get(_HOGGING, 0.0)}
        if is_known
        else {},
    )


def _exceed_the_span(member: Member, beam: Beam, cases: Sequence[Case]) -> bool:
    """Whether the member's forces show more load than its span's loads account for."""
    if any(force.kind not in COMBINED for force in member.forces):
        return True
    plain = span_envelope(beam, beam.span.kinds)
    factored = envelope(case for case in cases if case.is_combined_here and case.forces.kind == FACTORED)
    for kind, explained in ((SERVICE, plain), (FACTORED, factored or {key: 1.5 * x for key, x in plain.items()})):
        given = given_envelope((force for force in member.forces if force.kind == kind), beam)
        if any(given.get(key, 0) > explained.get(key, 0) * ROUNDING for key in (_SAGGING, _HOGGING, _SHEAR)):
            return True
    return False


def _service_is_partial(cases: Sequence[Case], combinations: Sequence[Combination]) -> bool:
    """Whether a factored force is given that neither the unfactored loads nor a service force stands for."""
    given, combined, service = (
        envelope(case for case in cases if (case.forces.kind, case.is_combined_here) == which)
        for which in ((FACTORED, False), (FACTORED, True), (SERVICE, False))
    )
    keys = (_SAGGING, _HOGGING, _TENSION, *[_SHEAR] * (not service), *(x for x in given if x[0] not in COMPONENTS))
    share = _least_service_share(combinations)
    explained = {key: max(combined.get(key, 0) * ROUNDING, service.get(key, 0) / share) for key in keys}
    return any(given.get(key, 0) > most for key, most in explained.items())


def _least_service_share(combinations: Sequence[Combination]) -> float:
    """Of a factored force: the least that the same dead or live load gives in service, less a little for rounding."""

    def greatest(kind: str, load: str) -> float:
        return max((max(c.factors.get(load, [0.0])) for c in combinations if c.kind == kind), default=0.0)

    shares = (greatest(SERVICE, load) / (greatest(FACTORED, load) or 1) for load in ("dead", "live"))
    return max(0.95 * min(shares), 0.1)


def _greatest(effects: Iterable[tuple[str, float]]) -> Envelope:
    found: Envelope = {}
    for name, value in effects:
        if value:
            key = name, bool(value < 0) and name not in MAGNITUDES
            found[key] = max(found.get(key, 0.0), abs(value))
    return found
