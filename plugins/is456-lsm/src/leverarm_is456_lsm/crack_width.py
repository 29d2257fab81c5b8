"""The service moment for crack width, where only factored forces are given (Table 18, Annex F)."""

from leverarm.framework import FACTORED, MOMENT, Beam, Forces, Value, number, step
from leverarm_is456_base import CrackWidth


class LimitStateCrackWidth(CrackWidth):
    """Crack width under the limit state method, whose forces are factored."""

    load_factor: Value = number(
        "γ_f", 1.2, low=1, high=1.5, help="Least factored moment over service moment: 1.5 with no wind or earthquake"
    )

    def service_moment(self, beam: Beam, forces: Forces) -> Value:
        """The service moment or, where it is not known, the most that a factored moment can stand for."""
        if forces.kind != FACTORED:
            return super().service_moment(beam, forces)
        if beam.has("service_moment"):
            return beam.service_moment
        beam.assume(
            "Where Table 15 is not met, crack_control takes the service moment as the factored one over load_factor "
            "(set it to 1.5 if there is no wind or earthquake)."
        )
        return step("M_ser,max", super().service_moment(beam, forces) / self.load_factor, MOMENT, clause="Table 18")
