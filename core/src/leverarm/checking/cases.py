"""The force cases of a member: those given, and those that the code's combinations make of its loads."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from leverarm.checking.factoring import ONE_AT_A_TIME, Action, factor_sets
from leverarm.framework.beam import Beam
from leverarm.framework.combinations import Combination
from leverarm.framework.forces import DIMENSIONS, LETTERS, Forces, fields_of, forces_from, symbol
from leverarm.mechanics.spans import LoadedSpan, Station
from leverarm.model.loads import COMBINED, COMPONENTS, FACTORED, ForceCase
from leverarm.model.member import Member
from leverarm.units.dimensions import LENGTH
from leverarm.working.formulas import figure
from leverarm.working.functions import magnitude, step, total
from leverarm.working.traced import Value, given, raw

_NOWHERE = Station("", 0, 0.0, 0.0)


class Case(NamedTuple):
    name: str
    hogging: bool
    forces: Forces
    station: str | None = None
    span: LoadedSpan | None = None
    is_combined_here: bool = False  # by the code, from unfactored loads


def cases_of(member: Member, beam: Beam, combinations: Sequence[Combination]) -> list[Case]:
    """Only those of a kind that the code reads. `beam` gathers the assumptions."""
    code = beam.code
    kinds = [kind for kind in COMBINED if kind == code.basis or any(c.forces == kind for c in code.checks.values())]
    cases = [
        _given_case(force, f"{force.kind} {number}", beam)
        for number, force in enumerate(member.forces, 1)
        if force.kind in kinds
    ]
    stated = len(cases)
    unfactored: dict[str | None, list[ForceCase]] = {}
    for force in member.forces:
        if force.kind not in COMBINED:
            unfactored.setdefault(station_key(force.station), []).append(force)
    loads = beam._rows.loads
    if member.span and member.span.self_weight is None and loads:
        beam.assume("Self-weight is added to the dead load (set span.self_weight).")
    for kind in kinds:
        for forces in unfactored.values():
            cases += _combined(kind, combinations, forces, False, beam)
        if loads and loads[0].kind in COMBINED:
            factors = [1.0 if load.kind == kind else 0.0 for load in loads]
            cases += _at_stations(kind, f"{kind} loads", "", factors, [], beam) if any(factors) else []
        elif loads:
            for forces in [[], *unfactored.values()]:
                cases += _combined(kind, combinations, forces, True, beam)
    if unfactored and loads and loads[0].kind not in COMBINED:
        beam.assume("The span's loads and the unfactored forces are checked apart, and added at every section.")
    if (
        loads
        and member.forces
        and (loads[0].kind in COMBINED or any(force.kind in COMBINED for force in member.forces))
    ):
        beam.assume(
            "The span's loads, self-weight included, are not added to the forces given, except that the axial force "
            "and torsion of a factored or service case with no moment also act along the span."
        )
    alone = [x for x in cases[:stated] if not raw(x.forces.moment) and (raw(x.forces.axial) or raw(x.forces.torsion))]
    cases += [
        _with_given(along, x) for along in cases if along.span for x in alone if x.forces.kind == along.forces.kind
    ]
    loaded = {case.forces.kind for case in cases if _has_force(case)}  # beside those, a case of zeros says nothing
    return [case for case in cases if _has_force(case) or case.forces.kind not in loaded]


def _has_force(case: Case) -> bool:
    return any(raw(getattr(case.forces, component)) for component in COMPONENTS)


def station_key(station: str | None) -> str | None:
    """The same for "Mid" and "mid", and for "3 m" and "3.0m"."""
    return station and re.sub(r"\d+(\.\d*)?", lambda match: f"{float(match[0]):g}", "".join(station.lower().split()))


def _with_given(along: Case, beside: Case) -> Case:
    """A section of the span, under the axial force and torsion of a given case that has no moment of its own."""
    kind, own, other = along.forces.kind, along.forces, beside.forces
    N, T = (
        step(symbol(name, kind), getattr(own, name) + getattr(other, name), DIMENSIONS[name])
        for name in ("axial", "torsion")
    )
    return along._replace(
        name=f"{along.name} with {beside.name}",
        forces=Forces(kind, own.moment, own.shear, N, T, own._uniform, own._clear),
        is_combined_here=False,
    )


def no_forces(beam: Beam, hogging: bool) -> Case:
    return Case("no forces", hogging, forces_from(beam.code.basis, dict.fromkeys(COMPONENTS, 0.0)))


def stacked(cases: Sequence[Case], extra_axes: int = 0) -> Forces:
    """Cases of one kind, as arrays along the first axis."""
    if len(cases) == 1:
        return cases[0].forces
    table = np.array([[raw(value) for value in fields_of(case.forces)] for case in cases], dtype=float)
    columns = (c[0] if (c == c[0]).all() else c.reshape(-1, *[1] * extra_axes) for c in table.T)
    return forces_from(cases[0].forces.kind, dict(zip((*COMPONENTS, "uniform", "clear"), columns, strict=True)))


def rests_on_top_steel(beam: Beam) -> bool:
    """Which face counts as the tension face where there is no moment."""
    rows = beam._rows
    return bool(rows.top) and (rows.support == "cantilever" or not rows.bottom)


def _hogging(moment: float, shear: float, beam: Beam) -> bool:
    if moment == 0 and shear and beam._rows.top and beam._rows.bottom:
        face = "top" if rests_on_top_steel(beam) else "bottom"
        beam.assume(f"Where a case has shear but no moment, the {face} steel is taken to be in tension.")
    return rests_on_top_steel(beam) if moment == 0 else bool(moment < 0)


def _components(force: ForceCase, beam: Beam) -> dict[str, float]:
    return {name: (getattr(force, name) or 0.0) / DIMENSIONS[name].scale(beam.code.units) for name in COMPONENTS}


def _given_case(force: ForceCase, default_name: str, beam: Beam) -> Case:
    components = _components(force, beam)
    hogging = _hogging(components["moment"], components["shear"], beam)
    return Case(force.name or default_name, hogging, forces_from(force.kind, components), force.station)


def _combined(
    kind: str, combinations: Sequence[Combination], forces: Sequence[ForceCase], with_span: bool, beam: Beam
) -> Iterator[Case]:
    rows = beam._rows
    sagging = -1 if rows.support == "cantilever" else 1
    sizes = [(load.kind, 1 if load.size is None else load.size) for load in rows.loads] if with_span else []
    actions = [Action(name, (sagging * size, size, 0, 0), on_span=True) for name, size in sizes]
    actions += [Action(f.kind, (f.moment or 0, f.shear or 0, f.axial or 0, f.torsion or 0)) for f in forces]
    if any(action.kind in ONE_AT_A_TIME for action in actions):
        beam.assume("Wind acts only in the directions given, one at a time; earthquake acts both ways.")
    for factors, clause in factor_sets((c for c in combinations if c.kind == kind), actions).items():
        name = _name(factors, actions, [None] * len(sizes) + [force.name for force in forces])
        factored = [(factor, force) for factor, force in zip(factors[len(sizes) :], forces, strict=True) if factor]
        for case in _at_stations(kind, name, clause, factors[: len(sizes)], factored, beam):
            yield case._replace(is_combined_here=True)


def _name(factors: Sequence[float], actions: Sequence[Action], names: Sequence[str | None]) -> str:
    terms = []
    for number, (factor, action, name) in enumerate(zip(factors, actions, names, strict=True), 1):
        alike = {f for f, other in zip(factors, actions, strict=True) if other.kind == action.kind} == {factor}
        if factor:
            terms.append(f"{factor:g} {action.kind}" + ("" if alike else f" ({name or number})"))
    return " + ".join(dict.fromkeys(terms)).replace("+ -", "- ")


def _at_stations(
    kind: str, name: str, clause: str, factors: Sequence[float], factored: list[tuple[float, ForceCase]], beam: Beam
) -> Iterator[Case]:
    added: dict[str, list[Value]] = {component: [] for component in COMPONENTS}
    for factor, force in factored:
        for component, value in _components(force, beam).items():
            if value:
                load = given(f"{LETTERS[component]}_{force.kind}", value, DIMENSIONS[component], force.name or "")
                added[component].append(load if factor == 1 else factor * load)
    tag = "u" if kind == FACTORED else "ser"
    span = beam.span._loaded([factor or None for factor in factors], tag, clause) if any(factors) else None
    for station in span.stations() if span else [_NOWHERE]:
        moment = _sum([station.moment] * bool(raw(station.moment)) + added["moment"])
        shear = total(
            [magnitude(station.shear)] * bool(raw(station.shear))
            + [magnitude(_sum(added["shear"]))] * bool(added["shear"])
        )
        values = (magnitude(moment), shear, _sum(added["axial"]), magnitude(_sum(added["torsion"])))
        M, V, N, T = (
            _varying(step(symbol(component, kind), value, DIMENSIONS[component], clause=clause))
            for component, value in zip(COMPONENTS, values, strict=True)
        )
        forces = Forces(kind, M, V, N, T)
        if span and station.clear is not None:
            forces = Forces(kind, M, V, N, T, span.uniform, station.clear)
            beam.assume("A critical section for shear is measured from the centre of a support that bears from below.")
        place = station.name or f"x = {figure(station.x, 4)} {LENGTH.working_unit(beam.code.units)}"
        hogging = _hogging(raw(moment), 0 if span else raw(shear), beam)
        yield Case(name, hogging, forces, place if span else factored[0][1].station, span)


def _sum(terms: Sequence[Value]) -> Value:
    """Nothing, where the terms cancel to within round-off."""
    result = total(terms)
    return 0.0 if len(terms) > 1 and abs(raw(result)) < 1e-9 * max(abs(raw(x)) for x in terms) else result


def _varying(value: Any) -> Value:
    value.varies = True  # even a zero, so that an `if` on it is always refused
    return value  # type: ignore[no-any-return]
