"""Slenderness under Annex B (B-3.3)."""

from leverarm.framework import RATIO, Beam, Value, provision, uses
from leverarm_is456_base import Lengths, Ties, buckling_length, least_dimension


class WorkingStressLengths(Lengths):
    """Slenderness under Annex B, which measures a column with a helix by its core."""

    __ties = uses(Ties)

    @provision("λ", RATIO, clause="B-3.3")
    def slenderness_ratio(self, beam: Beam) -> Value:
        return buckling_length(self, beam) / (
            self.__ties.core_diameter(beam) if self.__ties.has_helix(beam) else least_dimension(beam)
        )
