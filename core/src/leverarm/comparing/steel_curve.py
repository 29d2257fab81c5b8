"""The steel that a beam needs as its unfactored loads grow together."""

import numpy as np

from leverarm.arrays import Floats
from leverarm.checking.cases import Case, cases_of
from leverarm.checking.examination import Examination
from leverarm.comparing.load_factor import scaled, unfactored_only
from leverarm.errors import LeverarmError
from leverarm.framework.code import DesignCode
from leverarm.framework.combinations import Combination
from leverarm.model.member import Member
from leverarm.working.traced import raw


def steel_curve(member: Member, code: DesignCode) -> tuple[Floats, Floats] | None:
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
        needed = code.size_flexure(examination.beams[reference.hogging], scaled(max(alike, key=moment).forces, factors))
    except (LeverarmError, ValueError):  # no routine, or one that cannot take arrays
        return None
    area = raw(needed.strength) + raw(needed.compression) + 0 * factors
    for condition, _ in needed.too_small:
        area = np.where(raw(condition), np.nan, area)
    return factors * moment(reference), area
