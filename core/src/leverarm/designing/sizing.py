"""The steel that a code's sizing routines require, over all of a member's cases."""

import math
from collections.abc import Callable, Sequence
from contextlib import nullcontext, suppress
from typing import Any, NamedTuple, TypeAlias

import attrs
import numpy as np

from leverarm.arrays import Floats
from leverarm.checking.cases import Case, stacked
from leverarm.checking.examination import Examination
from leverarm.checking.recording import Recorder
from leverarm.checking.roles import kind_of
from leverarm.errors import NotChecked
from leverarm.framework.evaluation import checks_for, evaluate, outside_range
from leverarm.framework.mistakes import described
from leverarm.framework.verdicts import Required
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.framework.views.rows import Columns
from leverarm.results import Requirement
from leverarm.units.dimensions import AREA, AREA_PER_LENGTH, Quantity
from leverarm.working.functions import step
from leverarm.working.traced import Value, raw

Routine: TypeAlias = Callable[[Beam, Forces], Required | None]


class Need(NamedTuple):
    """What one part needs over all the cases, and the case that governs its strength."""

    strength: Value = 0.0
    minimum: Value = 0.0
    case: str | None = None

    @property
    def area(self) -> float:
        """The greater of the two, in working units."""
        return float(max(raw(self.strength), raw(self.minimum)))


class Sizing:
    """Needs by part: "bottom", "top", "stirrups", and "torsion" if it needs bars of its own."""

    def __init__(self, examination: Examination) -> None:
        self.needs: dict[str, Need] = {}
        self.too_small: list[str] = []
        self.omissions: list[str] = []
        self.errors: list[str] = []
        self._unsized: set[str] = set()
        code = examination.code
        if examination.unloaded:
            return
        if examination.rows.role.bars_all_round:
            self.needs = _by_scaling(examination)
            return
        if any(raw(case.forces.axial) for case in examination.cases):
            self.omissions.append(
                "The required areas are for bending alone; the steel chosen carries the axial force too."
            )
        kind = kind_of(code, examination.member.role)()
        self.needs = dict.fromkeys((*kind.faces, *["stirrups"] * kind.has_stirrups), Need())
        for case in (case for case in examination.cases if case.forces.kind == code.basis):
            beam, forces = examination.beams[case.hogging], case.forces
            tension, compression = ("top", "bottom") if case.hogging else ("bottom", "top")
            if needed := self._run(kind.size_bars, beam, forces, *kind.faces):
                self._note(tension, needed.strength, needed.minimum, needed, case)
                if compression in kind.faces:
                    self._note(compression, needed.compression, needed.compression_minimum, needed, case)
            if kind.has_stirrups and (needed := self._run(kind.size_stirrups, beam, forces, "stirrups")):
                self._note("stirrups", needed.strength, needed.minimum, needed, case)
                if raw(needed.longitudinal) > 0:
                    self._note("torsion", needed.longitudinal, 0.0, needed, case)
        self.needs = {part: need for part, need in self.needs.items() if part not in self._unsized}

    def _run(self, routine: Routine, beam: Beam, forces: Forces, *parts: str) -> Required | None:
        """What a routine gives for one case. If it cannot, the parts that it sizes get no required area at all."""
        try:
            if (needed := _within_range(routine, beam, forces)) is None:
                return None
            reasons = [reason for condition, reason in needed.too_small if raw(condition)]
            if not reasons and not all(math.isfinite(raw(value)) for value in needed[:-1]):
                raise ArithmeticError("the routine gave no number")
        except NotChecked as reason:
            self.omissions.append(f"No required area is given for the {' or '.join(parts)}: {reason}.")
        except Exception as error:
            self.errors.append(f"sizing the {' or '.join(parts)} ended in an error: {described(error)}")
        else:
            self.too_small += reasons
            return needed
        self._unsized.update(parts)
        return None

    def _note(self, part: str, strength: Value, minimum: Value, needed: Required, case: Case) -> None:
        """Raise a part's need to that of one more case."""
        if any(raw(condition) for condition, _ in needed.too_small):
            strength = math.inf
        old = self.needs.get(part, Need())
        stronger = raw(strength) > raw(old.strength)
        self.needs[part] = Need(
            strength if stronger else old.strength,
            minimum if raw(minimum) > raw(old.minimum) else old.minimum,
            " at ".join(filter(None, (case.name, case.station))) if stronger else old.case,
        )

    def required(self, recorder: Recorder) -> dict[str, Requirement]:
        """As a result gives them."""
        required = {}
        for part, need in self.needs.items():
            dimension = AREA_PER_LENGTH if part == "stirrups" else AREA
            strength, minimum, area = (
                x if isinstance(x := recorder.measure(value, dimension), Quantity) else None
                for value in (need.strength, need.minimum, need.area)
            )
            sides = (("A_strength", need.strength), ("A_minimum", need.minimum))
            roots = [x if getattr(x, "label", None) else step(name, x, dimension) for name, x in sides if raw(x) > 0]
            required[part] = Requirement(
                strength=strength, minimum=minimum, area=area, case=need.case, working=recorder.working(roots)
            )
        return required


def _within_range(routine: Routine, beam: Beam, forces: Forces) -> Required | None:
    """Outside its code's range a routine need not work, and what it gives is not used."""
    limits = outside_range(beam)
    with suppress(Exception) if limits else nullcontext():
        needed = routine(beam, forces)
        if needed is None or not limits:
            return needed
    raise NotChecked(limits[0][1])


def _by_scaling(examination: Examination) -> dict[str, Need]:
    """For each half of the section: the steel as it is laid out, scaled until the checks are just met."""
    rows, code = examination.rows, examination.code
    groups = {key: stacked(cases, extra_axes=1) for key, cases in examination.groups().items() if key[0] == code.basis}
    entries = checks_for(code, rows.role.name, code.basis)
    halves = {
        face: sum(x["area"] for x in getattr(rows, face)) + rows.side.get("area", 0) / 2 for face in ("bottom", "top")
    }

    def scaled(columns: Columns, by: Floats) -> Columns:
        return {**columns, "area": columns["area"] * by} if columns else columns

    def least_scale(ids: Sequence[str]) -> float:
        scales = np.geomspace(1e-5, 0.25, 48) * raw(examination.beams[False].area) / sum(halves.values())
        for attempt in range(5):
            faces: Any = {face: [scaled(layer, scales) for layer in getattr(rows, face)] for face in halves}
            trial, ok = attrs.evolve(rows, side=scaled(rows.side, scales), **faces), np.ones(len(scales), bool)
            for (_, hogging), forces in groups.items():
                for id in ids:
                    rating = evaluate(code.checks[id], Beam(code, trial, hogging), forces).rating
                    ok = ok & np.array(rating.acceptable, ndmin=2).all(axis=0)
            passing = np.flatnonzero(ok)
            if not len(passing) or passing[0] == 0:
                return math.inf if not len(passing) else float(scales[0]) * (attempt > 0)
            scales = np.linspace(scales[passing[0] - 1], scales[passing[0]], 48)
        return float(scales[-1])

    if not sum(halves.values()):
        return {}
    strength = least_scale([entry.id for entry in entries if set(entry.covers) - {"shear", "torsion"}])
    minimum = least_scale([entry.id for entry in entries if entry.id == "min_steel"])
    return {
        face: Need(strength * area, 0.0 if minimum == math.inf else minimum * area) for face, area in halves.items()
    }
