"""One firm's amendments to every edition of ACI 318, in either system of units."""

from leverarm.framework import (
    AREA,
    LENGTH,
    Beam,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    hookimpl,
    maximum,
    provision,
)
from leverarm_aci318_base import Provisions

LEVERARM_API = 2


class AcmeACI(Provisions):
    skin_steel_height = factor("h_skin", "750 mm", LENGTH, clause="Acme 3.5")

    @provision("A_s,min", AREA, clause="Acme 3.2")
    def minimum_steel(self, beam: Beam) -> Value:
        return maximum(super().minimum_steel(beam), 0.004 * beam.web_width * beam.d)

    @check("proportions", "Depth at most four widths", clause="Acme 2.4", forces=None)
    def proportions(self, beam: Beam, forces: Forces) -> Verdict:
        return at_most(beam.height, 4 * beam.web_width)


@hookimpl
def leverarm_amendments() -> list[type]:
    return [AcmeACI]
