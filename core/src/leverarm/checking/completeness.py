"""Forces that the user gave and no check of strength could use. None may go by in silence."""

from collections.abc import Iterator, Sequence

from leverarm.checking.cases import Case, station_key
from leverarm.checking.partial_loads import GREATEST_FACTOR, envelope, given_envelope, span_envelope
from leverarm.framework.code import code_of
from leverarm.framework.evaluation import in_words
from leverarm.framework.rating import ALLOWANCE
from leverarm.framework.views.beam import Beam
from leverarm.model.loads import COMBINED, FACTORED, MINOR_COMPONENTS, SERVICE
from leverarm.model.member import Member


def unused_forces(member: Member, beam: Beam, cases: Sequence[Case]) -> Iterator[str]:
    """Each reason that they make the member incomplete."""
    code, loads = code_of(beam), member.span.loads if member.span else ()
    kinds = list(dict.fromkeys([force.kind for force in member.forces] + [load.kind for load in loads]))
    other = SERVICE if code.basis == FACTORED else FACTORED
    combined = {kind for c in code.combinations if c.kind == code.basis for kind in c.factors if any(c.factors[kind])}
    for kind in kinds:
        if kind not in COMBINED and kind not in combined:
            yield f"no {code.basis} load combination of {code.id}, which is its basis, includes {kind} load"
    stations: dict[str | None, set[str]] = {}
    for force in (force for force in member.forces if force.kind not in COMBINED):
        stations.setdefault(station_key(force.station), set()).add(force.kind)
    if any("dead" in each for each in stations.values()):
        for station in (station for station, each in stations.items() if "dead" not in each):
            yield f'station "{station}" has no dead load, though another has; check their names, or give it one of 0'
    elif set(kinds) - set(COMBINED) and all(load.kind != "dead" for load in beam.scope.rows.loads):
        beam.assume("There is no dead load, not even self-weight.")
    for component in MINOR_COMPONENTS:
        if any(getattr(force, component) for force in member.forces):
            yield minor_axis_reason(component)
    strength = [case for case in cases if case.forces.kind == code.basis]
    if kinds == [other] or not strength:
        given = f"only {other} forces are given" if other in kinds else "it has no forces to check"
        yield f"strength is not checked: {given}; add {code.basis} forces, or unfactored ones such as dead and live"
    elif other in kinds:
        beam.assume(f"The {other} forces are not used for strength, which {code.id} checks under {code.basis} ones.")
        yield from _not_represented(member, beam, cases, other)


def minor_axis_reason(component: str) -> str:
    """Why a member with this force is incomplete."""
    return f"a {component.replace('_', '-axis ')} is given, and bending and shear are checked about one axis only"


def _not_represented(member: Member, beam: Beam, cases: Sequence[Case], other: str) -> Iterator[str]:
    """Forces of the kind that the code does not design for, where they show more load than was checked."""
    code = beam.code
    checked = envelope(case for case in cases if case.forces.kind == code.basis)
    given = given_envelope((force for force in member.forces if force.kind == other), beam)
    on_span = span_envelope(beam, [other]) if beam.scope.rows.loads else {}
    for key, value in (*given.items(), *on_span.items()):
        name, greatest = in_words(key[0]), checked.get(key, 0.0)
        if other == SERVICE and value > greatest * ALLOWANCE:
            yield f"a service {name} is above every factored one of its sense, so its strength is not checked"
        elif not greatest:
            yield f"{key[0]} is given only as a factored force, which {code.id} cannot use"
        elif value > greatest * GREATEST_FACTOR:
            yield f"a factored {name} is over twice every service one of its sense, so some load is not checked"
