"""The force cases of a member: those given, and those that the code's combinations make of its loads."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

import numpy as np

from leverarm.checking.factoring import ONE_AT_A_TIME, Action, factor_sets
from leverarm.framework.combinations import Combination
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import (
    CLEAR,
    UNIFORM,
    Forces,
    components_of,
    force_kinds,
    forces_from,
    forces_with,
    symbol,
    values_of,
)
from leverarm.framework.views.span import span_loads
from leverarm.mechanics.spans import LoadedSpan, Station
from leverarm.model.loads import COMBINED, FACTORED, ForceCase, sizes_of
from leverarm.model.member import Member
from leverarm.units.dimensions import LENGTH, Dimension
from leverarm.working.formulas import figure
from leverarm.working.functions import magnitude, step, total
from leverarm.working.traced import Traced, Value, given, raw

_NOWHERE = Station("", 0, 0.0, 0.0)


class Case(NamedTuple):
    """Forces that act together at one section."""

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
    loads = beam.scope.rows.loads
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
    alone = [case for case in cases[:stated] if loads and _only_acts_along(case)]
    cases += [
        _with_given(along, x, beam)
        for along in cases
        if along.span
        for x in alone
        if x.forces.kind == along.forces.kind
    ]
    loaded = {case.forces.kind for case in cases if _has_force(case)}  # beside those, a case of zeros says nothing
    return [case for case in cases if _has_force(case) or case.forces.kind not in loaded]


def _has_force(case: Case) -> bool:
    return any(map(raw, components_of(case.forces).values()))


def _only_acts_along(case: Case) -> bool:
    """Whether it has no moment of its own, but a force that is the same all along a span."""
    return not raw(case.forces.moment) and any(
        raw(x) for name, x in components_of(case.forces).items() if name != "shear"
    )


def station_key(station: str | None) -> str | None:
    """The same for "Mid" and "mid", and for "3 m" and "3.0m"."""
    return station and re.sub(r"\d+(\.\d*)?", lambda match: f"{float(match[0]):g}", "".join(station.lower().split()))


def _with_given(along: Case, beside: Case, beam: Beam) -> Case:
    """A section of the span, under the axial force and torsion of a given case that has no moment of its own."""
    kind, values, other = along.forces.kind, values_of(along.forces), components_of(beside.forces)
    for name, (letter, dimension) in force_kinds(beam.scope.rows.role).items():
        if name not in ("moment", "shear"):
            values[name] = step(symbol(letter, kind), values[name] + other[name], dimension)
    name = f"{along.name} with {beside.name}"
    return along._replace(name=name, forces=forces_with(kind, values), is_combined_here=False)


def no_forces(beam: Beam) -> Case:
    """A case of zeros, so that capacities can still be given."""
    rows = beam.scope.rows
    return Case("no forces", rows.rests_on_top_steel, forces_from(beam.code.basis, rows.role, {}))


def stacked(cases: Sequence[Case], extra_axes: int = 0) -> Forces:
    """Cases of one kind, as arrays along the first axis. A force that is the same in all stays one value."""
    if len(cases) == 1:
        return cases[0].forces
    each = [values_of(case.forces) for case in cases]
    table = np.array([[raw(value) for value in values.values()] for values in each], dtype=float)
    columns = {
        name: first if (column == column[0]).all() else column.reshape(-1, *[1] * extra_axes)
        for (name, first), column in zip(each[0].items(), table.T, strict=True)
    }
    return forces_with(cases[0].forces.kind, columns)


def in_working_units(force: ForceCase, beam: Beam) -> dict[str, float]:
    """Each of its forces, with its sign."""
    kinds = force_kinds(beam.scope.rows.role)
    return {name: size / kinds[name][1].scale(beam.code.units) for name, size in sizes_of(force).items()}


def _hogging(moment: float, shear: float, beam: Beam) -> bool:
    rows = beam.scope.rows
    if moment == 0 and shear and rows.top and rows.bottom:
        face = "top" if rows.rests_on_top_steel else "bottom"
        beam.assume(f"Where a case has shear but no moment, the {face} steel is taken to be in tension.")
    return rows.rests_on_top_steel if moment == 0 else bool(moment < 0)


def _given_case(force: ForceCase, default_name: str, beam: Beam) -> Case:
    sizes = in_working_units(force, beam)
    hogging = _hogging(sizes["moment"], sizes["shear"], beam)
    return Case(
        force.name or default_name, hogging, forces_from(force.kind, beam.scope.rows.role, sizes), force.station
    )


def _combined(
    kind: str, combinations: Sequence[Combination], forces: Sequence[ForceCase], with_span: bool, beam: Beam
) -> Iterator[Case]:
    """The cases that the combinations of one kind make of one station's forces, and perhaps the span's loads."""
    rows = beam.scope.rows
    sagging = -1 if rows.support == "cantilever" else 1
    sizes = [(load.kind, 1 if load.size is None else load.size) for load in rows.loads] if with_span else []
    actions = [Action(name, {"moment": sagging * size, "shear": size}, on_span=True) for name, size in sizes]
    actions += [Action(force.kind, sizes_of(force)) for force in forces]
    if any(action.kind in ONE_AT_A_TIME for action in actions):
        beam.assume("Wind acts only in the directions given, one at a time; earthquake acts both ways.")
    for factors, clause in factor_sets((c for c in combinations if c.kind == kind), actions).items():
        name = _name(factors, actions, [None] * len(sizes) + [force.name for force in forces])
        factored = [(factor, force) for factor, force in zip(factors[len(sizes) :], forces, strict=True) if factor]
        for case in _at_stations(kind, name, clause, factors[: len(sizes)], factored, beam):
            yield case._replace(is_combined_here=True)


def _name(factors: Sequence[float], actions: Sequence[Action], names: Sequence[str | None]) -> str:
    """Such as "1.2 dead + 1.6 live". Where loads of one kind have different factors, each is named."""
    terms = []
    for number, (factor, action, name) in enumerate(zip(factors, actions, names, strict=True), 1):
        alike = {f for f, other in zip(factors, actions, strict=True) if other.kind == action.kind} == {factor}
        if factor:
            terms.append(f"{factor:g} {action.kind}" + ("" if alike else f" ({name or number})"))
    return " + ".join(dict.fromkeys(terms)).replace("+ -", "- ")


def _at_stations(
    kind: str, name: str, clause: str, factors: Sequence[float], factored: list[tuple[float, ForceCase]], beam: Beam
) -> Iterator[Case]:
    """One combination at each station of the span. `factors` are for the span's loads, and `factored` is added."""
    kinds = force_kinds(beam.scope.rows.role)
    added: dict[str, list[Value]] = {component: [] for component in kinds}
    for factor, force in factored:
        for component, value in in_working_units(force, beam).items():
            if value:
                letter, dimension = kinds[component]
                load = given(f"{letter}_{force.kind}", value, dimension, force.name or "")
                added[component].append(load if factor == 1 else factor * load)
    tag = "u" if kind == FACTORED else "ser"
    span = span_loads(beam).loaded([factor or None for factor in factors], tag, clause) if any(factors) else None
    for station in span.stations() if span else [_NOWHERE]:
        moment = _sum([station.moment] * bool(raw(station.moment)) + added["moment"])
        shear = total(
            [magnitude(station.shear)] * bool(raw(station.shear))
            + [magnitude(_sum(added["shear"]))] * bool(added["shear"])
        )
        sizes = {"moment": magnitude(moment), "shear": shear, "torsion": magnitude(_sum(added["torsion"]))}
        values = {
            x: _varying(symbol(letter, kind), sizes[x] if x in sizes else _sum(added[x]), dimension, clause)
            for x, (letter, dimension) in kinds.items()
        }
        if span and station.clear is not None:
            values |= {UNIFORM: span.uniform, CLEAR: station.clear}
            beam.assume("A critical section for shear is measured from the centre of a support that bears from below.")
        forces = forces_with(kind, values)
        place = station.name or f"x = {figure(station.x, 4)} {LENGTH.working_unit(beam.code.units)}"
        hogging = _hogging(raw(moment), 0 if span else raw(shear), beam)
        yield Case(name, hogging, forces, place if span else factored[0][1].station, span)


def _sum(terms: Sequence[Value]) -> Value:
    """Nothing, where the terms cancel to within round-off."""
    result = total(terms)
    return 0.0 if len(terms) > 1 and abs(raw(result)) < 1e-9 * max(abs(raw(x)) for x in terms) else result


def _varying(symbol: str, value: Value, dimension: Dimension, clause: str) -> Value:
    """A step that refuses an `if`, as it could be an array in a table, even if it is zero here."""
    named = cast(Traced, step(symbol, value, dimension, clause=clause))
    return Traced(named.value, named.exponents, True, named.op, named.operands, named.label)
