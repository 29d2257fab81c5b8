"""What Annex B puts into the rules for shear and torsion (B-5, B-6)."""

from leverarm.framework import STRESS, Beam, Value, factor, interpolate, provision
from leverarm_is456_base import Shear, by_steel_and_grade
from leverarm_is456_wsm import tables


class WorkingStressShear(Shear):
    """Shear with the permissible stresses of Annex B."""

    axial_shear_factor = factor("k_P", 5, clause="B-5.2.2")

    @provision("τ_c", STRESS, clause="Table 23")
    def tabulated_shear_stress(self, beam: Beam) -> Value:
        return by_steel_and_grade(beam, tables.SHEAR_GRADES, tables.SHEAR)

    @provision("τ_c,max", STRESS, clause="Table 24")
    def maximum_shear_stress(self, beam: Beam) -> Value:
        return interpolate(beam.f_cu, tables.MAXIMUM_SHEAR)
