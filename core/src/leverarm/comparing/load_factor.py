"""What happens to a member as its unfactored loads grow together."""

from typing import Any

import attrs
import numpy as np

from leverarm.checking.cases import Case, cases_of, stacked
from leverarm.checking.examination import Examination
from leverarm.errors import LeverarmError
from leverarm.framework.code import DesignCode
from leverarm.framework.combinations import Combination
from leverarm.framework.evaluation import checks_for, evaluate, uncovered
from leverarm.framework.forces import Forces
from leverarm.model.loads import COMBINED, MINOR_COMPONENTS
from leverarm.model.member import Member
from leverarm.results import Standing
from leverarm.working.traced import raw

LEAST, MOST = 1e-3, 1e3


def unfactored_only(member: Member) -> Member:
    span = member.span
    if span and any(load.kind in COMBINED for load in span.loads):
        span = attrs.evolve(span, loads=())
    return attrs.evolve(member, forces=[force for force in member.forces if force.kind not in COMBINED], span=span)


def standing(member: Member, code: DesignCode) -> Standing:
    examination = Examination(unfactored_only(member), code)
    head: Any = {"code": code.id, "basis": code.basis}
    has_loads = examination.member.forces or (examination.member.span and examination.member.span.loads)
    if examination.unloaded or (member.forces and not has_loads):  # self-weight alone says nothing of those forces
        return Standing(**head, reason="needs unfactored loads, such as dead and live")
    if examination.reasons or any(getattr(force, name) for force in member.forces for name in MINOR_COMPONENTS):
        return Standing(**head, reason=next(iter(examination.reasons), "forces about the minor axis are not checked"))
    factors, blocker = np.geomspace(LEAST, MOST, 97), None
    for attempt in range(6):
        failing, unchecked = _failures(examination, factors)
        first = min((int(rows.argmax()) for rows in failing.values() if rows.any()), default=len(factors))
        if unchecked[: first or 1].any():
            return Standing(**head, reason="a check of strength could not be made")
        if first == len(factors):
            return Standing(**head, reason=f"nothing fails at {MOST:g} times the loads")
        blocker = next(id for id, rows in failing.items() if rows[first])
        if first == 0:
            return Standing(**head, load_factor=float(factors[0]) * (attempt > 0), limited_by=blocker)
        factors = np.linspace(factors[first - 1], factors[first], 33)
    return Standing(**head, load_factor=float(factors[0]), limited_by=blocker)


def _failures(examination: Examination, factors: Any) -> tuple[dict[str, Any], Any]:
    """At each factor: which checks of strength fail, and whether any force goes unchecked."""
    code, failing, unchecked = examination.code, dict[str, Any](), np.zeros(len(factors), bool)

    def anywhere(mask: Any) -> Any:
        return np.broadcast_to(np.array(mask, ndmin=2).any(axis=0), len(factors))

    for (kind, hogging), cases in examination.groups().items():
        if kind == code.basis:
            forces, beam = _scaled(stacked(cases, extra_axes=1), factors), examination.beams[hogging]
            ratings = {c: evaluate(c, beam, forces).rating for c in checks_for(code, beam.role, kind) if c.covers}
            for entry, rating in ratings.items():
                failing[entry.id] = failing.get(entry.id, False) | anywhere(rating.utilisation > 1 + 1e-9)
                unchecked = unchecked | anywhere(np.isnan(rating.utilisation))
            for missed in uncovered(forces, ratings).values():
                unchecked = unchecked | anywhere(missed)
    return failing, unchecked


def _scaled(forces: Forces, factors: Any) -> Forces:
    grown = (forces.moment, forces.shear, forces.axial, forces.torsion, forces._uniform)
    moment, shear, axial, torsion, uniform = (raw(x) * factors if np.any(raw(x)) else x for x in grown)
    return Forces(forces.kind, moment, shear, axial, torsion, uniform, forces._clear)


def steel_curve(member: Member, code: DesignCode) -> tuple[Any, Any] | None:
    """The steel for strength, both faces together, against the greatest unfactored moment, in working units."""
    examination = Examination(unfactored_only(member), code)
    beam = examination.beams[False]
    kinds = {force.kind for force in examination.member.forces} | {load.kind for load in examination.rows.loads}
    plain = cases_of(examination.member, beam, [Combination(code.basis, "", **dict.fromkeys(kinds, 1.0))])
    if examination.unloaded or beam.role != "beam" or not plain:
        return None

    def moment(case: Case) -> float:
        return float(raw(case.forces.moment))

    reference = max(plain, key=moment)
    alike = [c for c in examination.cases if c.forces.kind == code.basis and c.hogging == reference.hogging]
    if not alike or not moment(reference):
        return None
    factors = np.linspace(0.02, 2, 100)
    try:
        needed = code.size_flexure(
            examination.beams[reference.hogging], _scaled(max(alike, key=moment).forces, factors)
        )
    except (LeverarmError, ValueError):  # no routine, or one that cannot take arrays
        return None
    area = raw(needed.strength) + raw(needed.compression) + 0 * factors
    for condition, _ in needed.too_small:
        area = np.where(raw(condition), np.nan, area)
    return factors * moment(reference), area
