"""The thin-walled tube that stands for a solid section in torsion, and the forces in its walls (6.3)."""

import math
from typing import NamedTuple

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Value,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    switch,
    uses,
    where,
)
from leverarm_ec2.shear import Shear
from leverarm_ec2.topic import Topic

TRACE = 0.01  # of the cracking torque: too little to change a result


class Tube(NamedTuple):
    """The dimensions of the equivalent thin-walled section."""

    thickness: Value
    width: Value  # between the centre lines of its walls, like the next two
    area: Value
    perimeter: Value


class ThinWalledTube(Topic):
    """The cracking torque, and the demands that torsion makes on struts, links and bars."""

    __shear = uses(Shear)

    compatibility_torsion: bool = switch(
        False, help="The torsion is not needed for equilibrium, so the minimum steel is enough for it (6.3.1(2))"
    )

    @shared
    def tube(self, beam: Beam) -> Tube:
        """The equivalent thin-walled section of the web, or of a circle (6.3.2(1))."""
        if beam.shape == "circle":
            D = beam.height
            t = step("t_ef", minimum(maximum(D / 4, 2 * _axis_distance(beam)), D / 2), LENGTH, clause="6.3.2(1)")
            D_k = step("D_k", D - t, LENGTH)
            return Tube(t, D_k, step("A_k", math.pi * D_k**2 / 4, AREA), step("u_k", math.pi * D_k, LENGTH))
        if not has_tube(beam):
            raise NotChecked("torsion is checked only in a rectangle, a circle, a tee or an ell")
        beam.assume("The web alone carries the torsion.", when=beam.has("flange_width"))
        b, h = beam.web_width, beam.height
        t = minimum(maximum(b * h / (2 * (b + h)), 2 * beam.tension.outer.offset), minimum(b, h) / 2)
        t = step("t_ef", t, LENGTH, clause="6.3.2(1)")
        b_k, h_k = step("b_k", b - t, LENGTH), step("h_k", h - t, LENGTH)
        return Tube(t, b_k, step("A_k", b_k * h_k, AREA), step("u_k", 2 * (b_k + h_k), LENGTH))

    def tensile_strength_for_torsion(self, beam: Beam) -> Value:
        """f_ctd for torsion, which an annex may cap."""
        return self.design_tensile_strength(beam)

    @provision("T_Rd,c", MOMENT, clause="6.3.2(5)")
    def cracking_torque(self, beam: Beam, forces: Forces) -> Value:
        tube, f_ctd = self.tube(beam), self.tensile_strength_for_torsion(beam)
        torque = 2 * tube.area * tube.thickness * f_ctd
        if never(forces.axial < 0):
            return torque
        beam.assume("Axial tension lowers the cracking torque, by the principal stress; the standard is silent.")
        return torque * sqrt(maximum(1 + minimum(self.__shear.axial_stress(beam, forces), 0) / f_ctd, 0))

    @provision("u_crack", RATIO, clause="6.3.2(5)")
    def cracking_interaction(self, beam: Beam, forces: Forces) -> Value:
        twist, V = forces.torsion / self.cracking_torque(beam, forces), self.__shear.critical_shear(beam, forces)
        return where(V > 0, twist + V / self.__shear.concrete_shear(beam, forces), twist)

    def needs_torsion_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether torsion needs more than the minimum steel: it cracks the section, and equilibrium depends on it."""
        return False if self.compatibility_torsion else cracks_in_torsion(self, beam, forces)

    @provision("T_strut", MOMENT, clause="6.3.2(4)", note="T_Rd,max × (cot θ + tan θ)")
    def strut_torque(self, beam: Beam) -> Value:
        tube = self.tube(beam)
        return (
            2
            * self.__shear.strut_efficiency(beam)
            * self.__shear.design_strength_for_shear(beam)
            * tube.area
            * tube.thickness
        )

    @provision("u_strut", RATIO, clause="6.3.2(4)", note="the struts' utilisation over (cot θ + tan θ)")
    def strut_load(self, beam: Beam, forces: Forces) -> Value:
        return forces.torsion / self.strut_torque(beam) + forces.shear / self.__shear.strut_shear(beam, forces)

    @provision("(A_t/s)_45", AREA_PER_LENGTH, clause="6.3.2(1)", note="one leg, for torsion, at cot θ = 1")
    def hoop_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        return forces.torsion / (2 * self.tube(beam).area * self.stirrup_design_strength(beam))

    @provision("ΣA_sl,45", AREA, clause="6.3.2(3)", note="at cot θ = 1")
    def bars_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        tube = self.tube(beam)
        return forces.torsion * tube.perimeter / (2 * tube.area * self.design_yield_strength(beam))

    @provision("u_link", RATIO, clause="6.3.2(2)", note="an outer leg's utilisation at cot θ = 1")
    def link_load(self, beam: Beam, forces: Forces) -> Value:
        links = beam.stirrups
        return (
            links.legs * self.hoop_for_torsion(beam, forces) + self.__shear.links_for_shear(beam, forces)
        ) / links.per_length


@shared
def cracks_in_torsion(code: ThinWalledTube, beam: Beam, forces: Forces) -> Condition:
    """Whether torsion with shear cracks the section, by (6.31). A trace of torsion does not count."""
    if never(forces.torsion > 0):
        return False
    real = forces.torsion > TRACE * code.cracking_torque(beam, forces)
    return real & (code.cracking_interaction(beam, forces) > 1)


def is_twisted(code: ThinWalledTube, beam: Beam, forces: Forces) -> Condition:
    """Whether the detailing of 9.2.3 applies. A shape with no tube says so under torsion."""
    if not has_tube(beam) or never(forces.torsion > 0):
        return False
    if code.compatibility_torsion:  # 7.3.3(5) relies on 9.2.3 for the cracks that torsion opens
        return forces.torsion > code.cracking_torque(beam, forces)
    return code.needs_torsion_steel(beam, forces)


def has_tube(beam: Beam) -> bool:
    """Whether the section has a shape for which the equivalent tube is found."""
    return beam.shape == "circle" or beam.has("web_width")


def _axis_distance(beam: Beam) -> Value:
    """From a circle's surface to its bars. The lowest bar of a turned ring lies further than that from the soffit."""
    outer = beam.tension.outer
    return beam.bar_cover + outer.diameter / 2 if beam.layout == "ring" else outer.offset
