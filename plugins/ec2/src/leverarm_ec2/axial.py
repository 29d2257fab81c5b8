"""Axial force with bending (6.1)."""

from leverarm.framework import (
    LENGTH,
    MOMENT,
    Beam,
    Forces,
    Interaction,
    Value,
    Verdict,
    all_of,
    check,
    maximum,
    never,
    not_applicable,
    not_checked,
    provision,
    shared,
    step,
    uses,
    where,
)
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members
from leverarm_ec2.slenderness import SLENDER, Slenderness
from leverarm_ec2.topic import Topic


class Axial(Topic):
    """Resistance to axial force with bending."""

    __flexure = uses(Flexure)
    __member = uses(Members)
    __slenderness = uses(Slenderness)

    @provision("e_0", LENGTH, clause="6.1(4)", note="least eccentricity")
    def least_eccentricity(self, beam: Beam) -> Value:
        return maximum(beam.height / 30, 20, self.__slenderness.imperfection(beam))

    @shared
    def interaction(self, beam: Beam) -> Interaction:
        """The design interaction diagram."""
        return Interaction(
            beam, *self.laws(beam), self.__member.effective_profile, self.__flexure.displaced_concrete == "deduct"
        )

    @check("axial_flexure", "Bending with axial force", clause="6.1", covers=("axial", "moment"), roles=BOTH)
    def axial_flexure(self, beam: Beam, forces: Forces) -> Verdict:
        loaded, unloaded = forces.axial != 0, "there is no axial force"
        if beam.role == "beam" and never(loaded):
            return not_applicable(unloaded)
        if not beam.faces:
            return not_checked("needs bars")
        verdict = self._first_order(beam, forces)
        if not never(slender := self.__slenderness.is_slender(beam, forces)):
            # A slender member that fails even without its second-order moment is still a failure.
            verdict = all_of(verdict, not_checked(SLENDER).when(slender))
        return verdict.when(loaded, unloaded) if beam.role == "beam" else verdict

    def _first_order(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the axial force and the moment, with the imperfection and the least eccentricity."""
        N, M = forces.axial, forces.moment
        if never(N > 0):
            return self.interaction(beam).verdict(forces)
        push = N if never(N < 0) else maximum(N, 0)
        M_min = step("M_min", push * self.least_eccentricity(beam), MOMENT, clause="6.1(4)")
        M_0 = step(
            "M_0Ed",
            maximum(M + push * self.__slenderness.imperfection(beam), M_min),
            MOMENT,
            note="with the imperfection",
        )
        # A small moment could act either way. Near the squash load, unequal steel makes less moment the worse case.
        either_way = (M_min > M) | (0.7 * self.__member.effective_area(beam) * self.design_strength(beam) < N)
        if never(either_way):
            return self.interaction(beam).verdict(Forces(forces.kind, M_0, forces.shear, N, forces.torsion))
        applied = Forces(forces.kind, where(either_way, M, M_0), forces.shear, N, forces.torsion)
        return self.interaction(beam).verdict(applied, M_0)

    @check("axial", "Axial resistance", clause="6.1(5)", covers="axial", roles=BOTH)
    def axial(self, beam: Beam, forces: Forces) -> Verdict:
        return self.interaction(beam).axial_verdict(forces) if beam.faces else not_checked("needs bars")
