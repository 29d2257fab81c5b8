"""The load factor: how far a member's unfactored loads can grow together before a check of strength fails."""

from typing import Any

import attrs
import numpy as np

from leverarm.arrays import Flags, Floats, Mask
from leverarm.checking.cases import stacked
from leverarm.checking.examination import Examination
from leverarm.checking.judging import uncovered
from leverarm.checking.roles import unused_inputs
from leverarm.framework.code import DesignCode
from leverarm.framework.evaluation import checks_for, evaluate
from leverarm.framework.views.forces import CLEAR, Forces, forces_with, values_of
from leverarm.model.loads import COMBINED, MINOR_COMPONENTS
from leverarm.model.member import Member
from leverarm.results import Standing
from leverarm.working.traced import raw

LEAST, MOST = 1e-3, 1e3


def unfactored_only(member: Member) -> Member:
    """The member without its factored and service forces, which no load factor applies to."""
    span = member.span
    if span and any(load.kind in COMBINED for load in span.loads):
        span = attrs.evolve(span, loads=())
    return attrs.evolve(member, forces=[force for force in member.forces if force.kind not in COMBINED], span=span)


def standing(member: Member, code: DesignCode) -> Standing:
    """The member's load factor under a code, or why it has none."""
    examination = Examination(unfactored_only(member), code)
    head: Any = {"code": code.id, "basis": code.basis}
    has_loads = examination.member.forces or (examination.member.span and examination.member.span.loads)
    if examination.unloaded or (member.forces and not has_loads):  # self-weight alone says nothing of those forces
        return Standing(**head, reason="needs unfactored loads, such as dead and live")
    if examination.reasons or any(getattr(force, name) for force in member.forces for name in MINOR_COMPONENTS):
        return Standing(**head, reason=next(iter(examination.reasons), "forces about the minor axis are not checked"))
    if unused := next(unused_inputs(code, examination.rows), ""):
        return Standing(**head, reason=unused)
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


def _failures(examination: Examination, factors: Floats) -> tuple[dict[str, Flags], Flags]:
    """At each factor: which checks of strength fail, and whether any force goes unchecked."""
    code, failing, unchecked = examination.code, dict[str, Flags](), np.zeros(len(factors), bool)

    def anywhere(mask: Mask) -> Flags:
        return np.broadcast_to(np.array(mask, ndmin=2).any(axis=0), len(factors))

    for (kind, hogging), cases in examination.groups().items():
        if kind == code.basis:
            forces, beam = scaled(stacked(cases, extra_axes=1), factors), examination.beams[hogging]
            ratings = {c: evaluate(c, beam, forces).rating for c in checks_for(code, beam.role, kind) if c.covers}
            for entry, rating in ratings.items():
                failing[entry.id] = failing.get(entry.id, False) | anywhere(rating.utilisation > 1 + 1e-9)
                unchecked = unchecked | anywhere(np.isnan(rating.utilisation))
            for missed in uncovered(beam, forces, ratings).values():
                unchecked = unchecked | anywhere(missed)
    return failing, unchecked


def scaled(forces: Forces, factors: Floats) -> Forces:
    """Every force times each factor, along a last axis."""
    values = values_of(forces)
    grown = {name: raw(x) * factors for name, x in values.items() if name != CLEAR and np.any(raw(x))}
    return forces_with(forces.kind, values | grown)
