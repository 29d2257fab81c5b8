"""Axial load (B-2.1.1, B-3). With a moment as well, B-4.3 asks for limit state, unless the load is slight."""

from leverarm.framework import (
    FORCE,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    interpolate,
    magnitude,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    uses,
)
from leverarm_is456_base import BOTH, Columns, Lengths, Ties, Topic, axial_tension, moment_with_bowing
from leverarm_is456_wsm import tables
from leverarm_is456_wsm.materials import WEAKEST_CONCRETE, Materials
from leverarm_is456_wsm.section import Section

USE_LIMIT_STATE = "working stress covers axial load alone, so use the limit state method, is456-lsm (B-4.3)"


class Axial(Topic):
    """The checks of axial load, alone and with bending."""

    __columns = uses(Columns)
    __lengths = uses(Lengths)
    __materials = uses(Materials)
    __section = uses(Section)
    __ties = uses(Ties)

    @provision("P_c", FORCE, clause="B-3.1", note="which is deemed to allow for the minimum eccentricity")
    def permissible_compression(self, beam: Beam) -> Value:
        concrete = self.__materials.permissible_direct_stress(beam) * self.__columns.concrete_area(beam)
        if beam.role == "beam":
            beam.assume("A beam's bars are not tied as a column's are, so they take none of its axial compression.")
            return concrete
        tied = concrete + self.__materials.permissible_compression_stress(beam) * beam.steel_area
        return self.__ties.helix_factor(beam) * tied if self.__ties.has_helix(beam) else tied

    @provision("P_t", FORCE, clause="B-2.2")
    def permissible_tension(self, beam: Beam) -> Value:
        stresses = [
            self.__materials.permissible_tension_stress(side) for side in (beam, beam.flipped) if side.tension.layers
        ]
        return minimum(*stresses) * beam.steel_area

    @check("axial", "Axial load", clause="B-3.1", covers="axial", roles=BOTH)
    def axial(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.faces:
            return not_checked("needs bars")
        P, parts = forces.axial, []
        if not never(P > 0):
            parts.append(at_most(P, self.permissible_compression(beam), "compression").when(P > 0))
        if not never(P < 0):
            parts.append(self._tension(beam, axial_tension(self, beam, forces)).when(P < 0))
        bars_take_load = P != 0 if beam.role == "column" else self._strains_the_weaker_face(beam, forces)
        bent = not_checked(f"the steel is off centre, so the load bends the section; {USE_LIMIT_STATE}")
        verdict = all_of(parts, bent.when(bars_take_load & self._is_off_centre(beam)))
        weak = beam.f_cu < WEAKEST_CONCRETE
        return self.__lengths.if_short(
            beam, forces, verdict.unless(weak, "the concrete is below the grades of Table 21")
        )

    @check("axial_flexure", "Bending with axial force", clause="B-4.3", covers=("axial", "moment"), roles=BOTH)
    def axial_flexure(self, beam: Beam, forces: Forces) -> Verdict:
        alone = "there is no moment" if beam.role == "column" or never(forces.moment > 0) else "there is no axial force"
        together = forces.moment > 0 if beam.role == "column" else (forces.moment > 0) & (forces.axial != 0)
        if never(together):
            return not_applicable(alone)
        return self.bending_with_axial_force(beam, forces, moment_with_bowing(self.__lengths, beam, forces)).when(
            together, alone
        )

    def bending_with_axial_force(self, beam: Beam, forces: Forces, moment: Value) -> Verdict:
        """Check a beam's moment with a slight axial force, by B-4.1a. That is conservative, so it cannot fail."""
        P = forces.axial
        if beam.role == "column" or not beam.tension.layers:
            return not_checked(USE_LIMIT_STATE)
        shares = [] if never(P > 0) else [P / self.permissible_compression(beam)]
        if not never(P < 0):
            shares.append(
                axial_tension(self, beam, forces)
                / (self.__materials.permissible_tension_stress(beam) * beam.tension.area)
            )
        direct = step("u_P", maximum(0, *shares), RATIO, note="share used by the axial force")
        used = step("u_PM", moment / self.__section.moment_of_resistance(beam) + direct, RATIO, clause="B-4.1")
        beyond = (magnitude(P) > self._slight_force(beam)) | (used > 1)
        slight = "The axial force is slight, so its share of the permissible stress is added to the moment's (B-4.1)."
        beam.assume(slight, when=(P != 0) & negated(beyond))
        verdict = at_most(used, step("u_max", 1.0, RATIO), clause="B-4.1").when(negated(beyond))
        return self.__lengths.if_short(beam, forces, all_of(verdict, not_checked(USE_LIMIT_STATE).when(beyond)))

    def _tension(self, beam: Beam, pull: Value) -> Verdict:
        """Check the stresses in the steel and the concrete under direct tension."""
        transformed = (
            self.__columns.concrete_area(beam) + self.__materials.tension_modular_ratio(beam) * beam.steel_area
        )
        f_ct = step("f_ct", pull / transformed, STRESS, clause="B-2.1.1")
        limit = step("σ_ct", interpolate(beam.f_cu, tables.DIRECT_TENSION), STRESS, clause="B-2.1.1")
        return all_of(
            at_most(pull, self.permissible_tension(beam), "tension in the steel", clause="B-2.2"),
            at_most(f_ct, limit, "tension in the concrete", clause="B-2.1.1"),
        )

    def _strains_the_weaker_face(self, beam: Beam, forces: Forces) -> Condition:
        """Whether a beam's tension is shared by its faces, and is more than either could take alone."""
        if never(direct := self._in_direct_tension(beam, forces)):
            return False
        weaker = self.permissible_tension(beam) * minimum(beam.top.area, beam.bottom.area) / beam.steel_area
        return direct & (axial_tension(self, beam, forces) > weaker)
