"""What the limit state method puts into the rules for shear and torsion (40, 41)."""

from leverarm.framework import STRESS, Beam, Value, interpolate, minimum, provision
from leverarm_is456_base import Shear, by_steel_and_grade
from leverarm_is456_lsm import tables


class LimitStateShear(Shear):
    """Shear with the design stresses of the limit state method."""

    @provision("τ_c", STRESS, clause="Table 19")
    def tabulated_shear_stress(self, beam: Beam) -> Value:
        return by_steel_and_grade(beam, tables.SHEAR_GRADES, tables.SHEAR)

    @provision("τ_c,max", STRESS, clause="Table 20")
    def maximum_shear_stress(self, beam: Beam) -> Value:
        return interpolate(beam.f_cu, tables.MAXIMUM_SHEAR)

    @provision("f_sv", STRESS, clause="40.4")
    def stirrup_stress(self, beam: Beam) -> Value:
        beam.assume("For shear and torsion, the stirrups' f_y is capped at 415 MPa (40.4).", when=beam.f_yv > 415)
        return 0.87 * minimum(beam.f_yv, 415)
