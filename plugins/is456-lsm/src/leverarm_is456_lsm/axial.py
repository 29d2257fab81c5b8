"""Axial force, alone and with bending about one axis, in short members (39)."""

from leverarm.framework import (
    FORCE,
    MOMENT,
    RATIO,
    Beam,
    Forces,
    Interaction,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    interpolate,
    maximum,
    negated,
    never,
    not_applicable,
    not_checked,
    shared,
    step,
    uses,
)
from leverarm_is456_base import BOTH, Lengths, Ties, Topic, moment_with_bowing
from leverarm_is456_lsm.eccentricity import Eccentricity
from leverarm_is456_lsm.materials import Materials

# The share of a helix's gain, by x_u/D. 39.4 is for members in compression, so none is taken where bending rules.
HELIX_SHARE = {0.5: 0.0, 1.0: 1.0}


class Axial(Topic):
    """The checks of axial force, alone and with bending."""

    __eccentricity = uses(Eccentricity)
    __lengths = uses(Lengths)
    __materials = uses(Materials)
    __ties = uses(Ties)

    @shared
    def interaction(self, beam: Beam) -> Interaction:
        """The design interaction diagram, with any gain from a helix."""
        laws, most = self.__materials.design_laws(beam), self.__eccentricity.tied_column_strength(beam)
        if not self.__ties.has_helix(beam):
            return Interaction(beam, *laws, self.axial_profile, self.__materials.deducts, None, most)
        most = step("P_u,39.4", self.__ties.helix_factor(beam) * most, FORCE, clause="39.4")
        return Interaction(beam, *laws, self.axial_profile, self.__materials.deducts, self._helix_gain_at, most)

    def bending_with_axial_force(self, beam: Beam, forces: Forces, moment: Value) -> Verdict:
        """Check a moment with the axial force, at no less than the minimum eccentricity."""
        P, M_min = forces.axial, None
        if not never(P > 0):
            push = P if never(P < 0) else maximum(P, 0)
            M_min = step("M_min", push * self.__eccentricity.least_eccentricity(beam), MOMENT, clause="39.2")
        together = Forces(forces.kind, moment, forces.shear, P, forces.torsion)
        verdict = self.interaction(beam).verdict(together, M_min)
        if M_min is not None and beam.role == "column":
            verdict = self._or_by_39_3(beam, together, M_min, verdict)
        return self.__lengths.if_short(beam, forces, verdict)

    def _or_by_39_3(self, beam: Beam, forces: Forces, M_min: Value, verdict: Verdict) -> Verdict:
        """Accept a column by 39.3, which allows for a small minimum eccentricity in this plane as it does across it."""
        M_cap, P_max = verdict.criteria[0].capacity, self.interaction(beam).compression_capacity
        assert M_cap is not None
        small = self.__eccentricity.least_eccentricity(beam) <= 0.05 * beam.height * (1 + 1e-9)
        deemed = small & (forces.moment <= M_min) & (M_min > M_cap) & (forces.axial <= P_max)
        if never(deemed):
            return verdict
        deemed = deemed & negated(self._is_off_centre(beam))
        axial = at_most(forces.axial, P_max, "load at the minimum eccentricity", clause="39.3")
        return all_of(verdict.when(negated(deemed)), axial.when(deemed))

    @check("axial_flexure", "Bending with axial force", clause="39.5", covers=("axial", "moment"), roles=BOTH)
    def axial_flexure(self, beam: Beam, forces: Forces) -> Verdict:
        loaded, unloaded = True if beam.role == "column" else forces.axial != 0, "there is no axial force"
        if never(loaded):
            return not_applicable(unloaded)
        if not beam.faces:
            return not_checked("needs bars").when(loaded, unloaded)
        return self.bending_with_axial_force(beam, forces, moment_with_bowing(self.__lengths, beam, forces)).when(
            loaded, unloaded
        )

    @check("axial", "Axial strength", clause="39.3", covers="axial", roles=BOTH)
    def axial(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.faces:
            return not_checked("needs bars")
        verdict = self.interaction(beam).axial_verdict(forces)
        if not never(forces.axial > 0):
            verdict = all_of(verdict, self.__eccentricity.other_axis(beam, forces))
        return self.__lengths.if_short(beam, forces, verdict)

    def _helix_gain_at(self, beam: Beam, neutral_axis: Value) -> Value:
        """The factor on strength from a helix, with the neutral axis at this depth."""
        share = interpolate(neutral_axis / beam.height, HELIX_SHARE)
        return step("k_h,x", 1 + (self.__ties.helix_factor(beam) - 1) * share, RATIO, note="at this depth of the axis")
