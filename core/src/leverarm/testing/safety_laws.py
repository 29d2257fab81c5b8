"""Laws against a wrong pass. A code written for version 1 of the plugin API is only warned when it breaks one."""

from collections.abc import Callable, Iterator
from typing import Any

import attrs
from hypothesis import strategies as st

from leverarm.checking.examination import check
from leverarm.designing.designer import design
from leverarm.framework.checks import declaration_of
from leverarm.framework.code import DesignCode
from leverarm.model.loads import COMPONENTS, ForceCase
from leverarm.model.member import Member
from leverarm.results import Result
from leverarm.testing.laws import require
from leverarm.testing.strategies import Cage, cages, members
from leverarm.units.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension, Quantity

_DIMENSIONS = {"moment": MOMENT, "torsion": MOMENT, "uniform": LINE_LOAD, "at": LENGTH, "length": LENGTH}


def a_failing_beam_never_passes_when_made_worse(code: DesignCode, member: Member) -> None:
    """Beams that only just fail are made from a sound one, as those would pass if a check were withheld."""
    designed = design(member, code).arrangement
    sound = designed.applied_to(member) if designed else member
    slender = [_loaded(_lengthened(sound, x), 0.7 / x**2) for x in (1.4, 2, 3)] if member.span else []
    for beam in (_loaded(sound, 1.2), *slender, *(_under_its_moment(beam, code) for beam in slender)):
        if (failing := check(beam, code)).status == "fail":
            for how, worse in _made_worse(beam):
                require(check(worse, code).status != "pass", f"it fails {failing.governing}, but passes {how}")


def round_off_changes_no_status(code: DesignCode, member: Member) -> None:
    clean = check(member, code)
    for sign in (1, -1):
        traces: Any = {name: f"{sign}e-12 kN" + "*m" * (name in _DIMENSIONS) for name in COMPONENTS}
        forces = [attrs.evolve(x, **{k: v for k, v in traces.items() if not getattr(x, k)}) for x in member.forces]
        noisy = check(attrs.evolve(member, forces=[*forces, ForceCase(code.basis, **traces)]), code)
        for one, other in zip(clean.checks, noisy.checks, strict=True):
            same = (one.status == "fail") == (other.status == "fail")
            require(same, f"{one.id} is {one.status}, but with round-off {other.status}")
        require(clean.status == noisy.status, f"it is {clean.status}, but with round-off {noisy.status}")


def a_turned_column_gets_the_same_verdict(code: DesignCode, cage: Cage) -> None:
    """On what is checked in both. Each axis may have its own check of strength, so those are taken together."""
    first, second = (_verdicts(check(each.column(code.basis), code), code) for each in (cage, cage.turned()))
    for id in first.keys() & second.keys():
        require(first[id] == second[id], f"{id} is {first[id]}, but turned by 90° {second[id]}, on {cage}")


def a_variant_keeps_its_parents_checks(code: DesignCode, _: None) -> None:
    for parent in type(code).__mro__[1:]:
        for name, member in vars(parent).items():
            if (old := declaration_of(member)) and getattr(code, name) is not None:
                kept = code.checks.get(old.id)
                is_whole = kept and {*old.roles} <= {*kept.roles} and {*old.covers} <= {*kept.covers}
                require(is_whole, f"{old.id} of {parent.__name__} is lost, in whole or part; only None may remove it")


def safety_laws() -> Iterator[tuple[Callable[..., None], st.SearchStrategy[object], float]]:
    """Each law, what it is tried on, and its share of the examples asked for."""
    yield a_failing_beam_never_passes_when_made_worse, members(reinforced=False), 0.5
    yield round_off_changes_no_status, members(spans=False), 0.5
    yield a_turned_column_gets_the_same_verdict, cages(), 1
    yield a_variant_keeps_its_parents_checks, st.none(), 0


def _made_worse(beam: Member) -> Iterator[tuple[str, Member]]:
    yield from ((f"with {factor} times the load", _loaded(beam, factor)) for factor in (1.1, 1.5, 3))
    pulled = [attrs.evolve(force, axial="-1 kN") for force in beam.forces] or [ForceCase("dead", axial="-1 kN")]
    yield "with 1 kN of tension", attrs.evolve(beam, forces=pulled)
    yield from ((f"with {x} times the span", _lengthened(beam, x)) for x in (1.05, 1.5) if beam.span)


def _under_its_moment(beam: Member, code: DesignCode) -> Member:
    """With a force in place of the span's loads, so that tension added to it is in every case."""
    span, demands = beam.span, [c.demand for c in check(beam, code).checks if c.id == "flexure"]
    if not (span and demands and isinstance(demands[0], Quantity) and demands[0].unit in (MOMENT.si, MOMENT.us)):
        return beam
    moment = f"{'-' * (span.support == 'cantilever')}{demands[0]}"
    return attrs.evolve(beam, span=attrs.evolve(span, loads=()), forces=[ForceCase(code.basis, moment=moment)])


def _loaded(member: Member, factor: float) -> Member:
    span = member.span
    span = span and attrs.evolve(span, loads=[_scaled(load, factor, "uniform", "point") for load in span.loads])
    return attrs.evolve(member, span=span, forces=[_scaled(force, factor, *COMPONENTS) for force in member.forces])


def _lengthened(member: Member, factor: float) -> Member:
    span: Any = member.span
    longer = attrs.evolve(_scaled(span, factor, "length"), loads=[_scaled(load, factor, "at") for load in span.loads])
    return attrs.evolve(member, span=longer)


def _scaled(part: Any, factor: float, *names: str) -> Any:
    def scaled(value: float, dimension: Dimension) -> str:
        return f"{value * factor!r} {dimension.working_unit('si')}"

    present = (name for name in names if getattr(part, name))
    return attrs.evolve(part, **{name: scaled(getattr(part, name), _DIMENSIONS.get(name, FORCE)) for name in present})


def _verdicts(result: Result, code: DesignCode) -> dict[str, str]:
    made = {c.id: c.status for c in result.checks if c.status in ("pass", "fail")}
    strength = {made.pop(id) for id in list(made) if code.checks[id].covers}
    is_whole = all(c.status != "not_checked" for c in result.checks if code.checks[c.id].covers)
    return {**made, **({"strength": min(strength)} if strength and is_whole else {})}
