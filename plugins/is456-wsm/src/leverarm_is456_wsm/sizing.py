"""The steel for a moment: at the true lever arm up to the balanced moment, and with compression steel beyond it."""

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Value,
    maximum,
    minimum,
    never,
    root,
    step,
    uses,
    where,
)
from leverarm_is456_base import Sizing, Steel
from leverarm_is456_wsm.flexure import Flexure, lever_arm, steel_for_axis
from leverarm_is456_wsm.materials import Materials


class WorkingStressSizing(Sizing):
    """Sizing by the permissible stresses of Annex B."""

    __flexure = uses(Flexure)
    __materials = uses(Materials)

    def required_steel(self, beam: Beam, moment: Value, tag: str = "") -> Steel:
        """The steel for a moment, with compression steel above the balanced moment."""
        doubly = moment > self.__flexure.balanced_moment(beam)
        if never(doubly):
            return Steel(self._singly(beam, moment, tag))
        steel = self._doubly(beam, moment, tag)
        if never(moment <= self.__flexure.balanced_moment(beam)):
            return steel
        tension = where(doubly, steel.tension, self._singly(beam, moment, tag))
        return Steel(tension, where(doubly, steel.compression, 0.0), doubly & steel.impossible)

    def _singly(self, beam: Beam, moment: Value, tag: str) -> Value:
        """The tension steel for a moment, with no compression steel."""
        least = 1e-9 * beam.d  # at no depth at all there is no lever arm
        target = maximum(moment, self._moment_at(beam, least))
        x = root(lambda x: self._moment_at(beam, x) - target, least, (self.__flexure.balanced_axis(beam) + beam.d) / 2)
        x = step(f"x_req{tag}", x, LENGTH, note="at which the steel, at σ_st, resists the moment")
        z = step(f"z_req{tag}", lever_arm(self, beam, x), LENGTH, note="the true lever arm")
        return step(f"A_st,req{tag}", moment / (self.__materials.permissible_tension_stress(beam) * z), AREA)

    def _doubly(self, beam: Beam, moment: Value, tag: str) -> Steel:
        """The tension and compression steel for a moment above the balanced one."""
        m, m_c = self.__materials.tension_modular_ratio(beam), self.__materials.compression_modular_ratio(beam)
        sigma_st, d, d_c = self.__materials.permissible_tension_stress(beam), beam.d, beam.d_prime
        x, M_1, A_1 = (
            self.__flexure.balanced_axis(beam),
            self.__flexure.balanced_moment(beam),
            self.__flexure.balanced_steel(beam),
        )
        # The axis may have to rise above the balanced one, to keep the compression steel within σ_sc.
        r = step("r", self.__materials.permissible_compression_stress(beam) * m / (sigma_st * m_c), RATIO)
        x_sc = step("x_sc", (d_c + r * d) / (1 + r), LENGTH, note="at which both steels reach their limits")
        if not never(x_sc < x):
            x = step("x_req", minimum(x, x_sc), LENGTH)
            A_1 = step("A_st1", steel_for_axis(self.__materials, beam, x), AREA)
            M_1 = step("M_1", sigma_st * A_1 * lever_arm(self, beam, x), MOMENT, note="taken by the concrete")
        M_2 = step(f"M_2{tag}", moment - M_1, MOMENT, note="taken by the compression steel")
        A_2 = step(f"A_st2{tag}", M_2 / (sigma_st * (d - d_c)), AREA)
        f_c = step("f′_cbc", sigma_st * (x - d_c) / (m * (d - x)), STRESS, note="beside the compression steel")
        A_sc = step(f"A_sc,req{tag}", sigma_st * A_2 / ((m_c - 1) * f_c), AREA)
        return Steel(step(f"A_st,req{tag}", A_1 + A_2, AREA), A_sc, x <= d_c)

    def _moment_at(self, beam: Beam, x: Value) -> Value:
        """The moment with the neutral axis at x, the tension steel at σ_st, and no compression steel."""
        return (
            self.__materials.permissible_tension_stress(beam)
            * steel_for_axis(self.__materials, beam, x)
            * lever_arm(self, beam, x)
        )
