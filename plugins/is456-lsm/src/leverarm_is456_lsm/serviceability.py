"""What the limit state method puts into the rules for deflection and cracking (42, 43)."""

from leverarm.framework import (
    FACTORED,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    factor,
    never,
    provision,
    step,
    uses,
    where,
    without_working,
)
from leverarm_is456_base import GREATEST_LOAD_FACTOR, Topic, Torsion, axial_tension, on_tension_steel
from leverarm_is456_lsm.crack_width import LimitStateCrackWidth
from leverarm_is456_lsm.flexure import Flexure
from leverarm_is456_lsm.materials import Materials


class Serviceability(Topic):
    """The share of the steel's strength that is used, for the rules on deflection and cracking."""

    __flexure = uses(Flexure)
    __materials = uses(Materials)
    __service = uses(LimitStateCrackWidth)
    __torsion = uses(Torsion)

    aggressive_yield_stress = factor("f_y,agg", 300, STRESS, clause="Table 15")

    @provision("(A_req/A_prov)", RATIO, clause="Fig. 4", note="the share of the resistance used, which is never less")
    def required_steel_share(self, beam: Beam, forces: Forces) -> Value:
        M_R = step("M_R", without_working(self.__flexure.moment_of_resistance(beam)), MOMENT, note="see flexure")
        return self._with_tension(beam, forces, forces.moment / M_R)

    def aggressive_stress_share(self, beam: Beam, forces: Forces) -> Value:
        """The share of the resistance used, times f_y/300. That is safe, as resistance falls more slowly than f_y."""
        used = self._with_tension(
            beam, forces, self.__torsion.design_moment(beam, forces) / self.__flexure.moment_of_resistance(beam)
        )
        if forces.kind != FACTORED:
            # Under factored forces only the service moment can be known, so tension and torsion must be caught here.
            used = used * where(
                (forces.axial < 0) | (forces.torsion > 0), GREATEST_LOAD_FACTOR, self.__service.load_factor
            )
        return used * beam.f_y / self.aggressive_yield_stress

    def _with_tension(self, beam: Beam, forces: Forces, used: Value) -> Value:
        """The share of the tension steel's strength that bending uses, with that which axial tension does."""
        if never(forces.axial < 0):
            return used
        added = on_tension_steel(self, beam, axial_tension(self, beam, forces))
        return used + added / (self.__materials.design_yield_stress(beam) * beam.tension.area)
