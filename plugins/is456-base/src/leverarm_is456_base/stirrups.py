"""Stirrups: the least that may be given, and their spacing (26.5.1)."""

from leverarm.framework import (
    AREA_PER_LENGTH,
    LENGTH,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    minimum,
    never,
    not_applicable,
    provision,
    switch,
    uses,
)
from leverarm_is456_base.beams import LOWEST_GRADE
from leverarm_is456_base.members import BOTH
from leverarm_is456_base.shear import Shear
from leverarm_is456_base.topic import Topic
from leverarm_is456_base.torsion import Torsion

UNSTRESSED = "the concrete carries the shear, so the rules for ties are enough"


class Stirrups(Topic):
    """The checks of minimum stirrups and of their spacing."""

    __shear = uses(Shear)
    __torsion = uses(Torsion)

    minor_member: bool = switch(False, help="A lintel or the like, which needs no stirrups in low shear (26.5.1.6)")

    min_stirrup_stress = factor("τ_min", 0.4, STRESS, clause="26.5.1.6")

    @provision("s_v,max", LENGTH, clause="26.5.1.5")
    def greatest_stirrup_spacing(self, beam: Beam) -> Value:
        return minimum(0.75 * beam.d, 300)

    @provision("s_v,tor", LENGTH, clause="26.5.1.7a")
    def greatest_hoop_spacing(self, beam: Beam) -> Value:
        x_1, y_1 = beam.stirrups.width, beam.stirrups.height
        return minimum(x_1, y_1, (x_1 + y_1) / 4, 300)

    @check("stirrup_spacing", "Spacing of stirrups", clause="26.5.1.5", roles=BOTH)
    def stirrup_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        needed = True if beam.role == "beam" else self.needs_stirrups(beam, forces)
        if never(needed):
            return not_applicable(UNSTRESSED)
        s_v, twisted = beam.stirrups.spacing, self.__torsion.needs_torsion_steel(beam, forces)
        verdict = at_most(s_v, self.greatest_stirrup_spacing(beam), "for shear").when(needed, UNSTRESSED)
        if never(twisted):
            return verdict
        hoops = attempt(lambda: at_most(s_v, self.greatest_hoop_spacing(beam), "for torsion", clause="26.5.1.7a"))
        return all_of(verdict, hoops.when(twisted))

    @provision("(A_sv/s_v)_min", AREA_PER_LENGTH, clause="26.5.1.6")
    def minimum_stirrups(self, beam: Beam) -> Value:
        beam.assume("For minimum stirrups, f_y is capped at 415 MPa (26.5.1.6).", when=beam.f_yv > 415)
        return self.min_stirrup_stress * self.breadth(beam) / (0.87 * minimum(beam.f_yv, 415))

    def needs_stirrups(self, beam: Beam, forces: Forces) -> Condition:
        """Whether minimum stirrups are needed. Low shear spares only a column or a minor member."""
        if beam.role == "column":
            if never((forces.shear > 0) | (forces.torsion > 0)):
                return False
            sheared = self.__shear.nominal_shear_stress(beam, forces) > self.__shear.concrete_shear_stress(beam, forces)
            return sheared | self.__torsion.needs_torsion_steel(beam, forces)
        if not self.minor_member:
            return True
        half = self.__shear.concrete_shear_stress(beam, forces) / 2
        return (
            (self.__shear.nominal_shear_stress(beam, forces) >= half)
            | (forces.torsion > 0)
            | (beam.f_cu < LOWEST_GRADE)
        )

    @check("min_stirrups", "Minimum stirrups", clause="26.5.1.6", roles=BOTH)
    def min_stirrups(self, beam: Beam, forces: Forces) -> Verdict:
        verdict = if_known(beam, forces, at_least(beam.stirrups.per_length, self.minimum_stirrups(beam)))
        otherwise = UNSTRESSED if beam.role == "column" else "a minor member in low shear needs none"
        return verdict.when(self.needs_stirrups(beam, forces), otherwise)


def if_known(beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
    """Ask for stirrups if there are none and no shear or torsion, as the section may be given for bending alone."""
    if beam.has("stirrups"):
        return verdict
    return verdict.unless((forces.shear == 0) & (forces.torsion == 0), "needs stirrups")
