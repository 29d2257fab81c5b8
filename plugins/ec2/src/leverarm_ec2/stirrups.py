"""Links for shear and torsion: the least, their spacing, and how many are required (9.2.2, 9.2.3)."""

import math

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Forces,
    Required,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    constant,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    provision,
    sqrt,
    step,
    switch,
    uses,
    where,
)
from leverarm_ec2.members import BOTH
from leverarm_ec2.shear import Shear, allowed_cot, cot_at_crushing
from leverarm_ec2.topic import Topic
from leverarm_ec2.tube import ThinWalledTube, is_twisted


class Stirrups(Topic):
    """Minimum links, their spacing, and sizing them for shear and torsion."""

    __shear = uses(Shear)
    __tube = uses(ThinWalledTube)

    minor_member: bool = switch(False, help="A lintel or the like, which needs no links in low shear (6.2.1(4))")

    min_stirrup_factor = factor("k_w,min", 0.08, clause="9.2.2(5)")
    stirrup_spacing_ratio = factor("k_s", 0.75, clause="9.2.2(6), (8)", note="greatest spacing over d")

    def needs_stirrups(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the rules of 9.2.2 apply. A column has its ties instead, until the links are needed for strength."""
        if beam.role == "beam" and not self.minor_member:
            return True
        if never((forces.shear > 0) | (forces.torsion > 0)):
            return False
        sheared = self.__shear.critical_shear(beam, forces) > self.__shear.concrete_shear(beam, forces)
        return sheared | (forces.torsion > 0 if beam.role == "beam" else is_twisted(self.__tube, beam, forces))

    @provision("(A_sw/s)_min", AREA_PER_LENGTH, clause="9.2.2(5)")
    def minimum_stirrups(self, beam: Beam) -> Value:
        return step("ρ_w,min", self.min_stirrup_factor * sqrt(beam.f_c) / beam.f_yv, RATIO) * beam.least_width

    @check("min_stirrups", "Minimum links", clause="9.2.2(5)", roles=BOTH)
    def min_stirrups(self, beam: Beam, forces: Forces) -> Verdict:
        needed, spared = self.needs_stirrups(beam, forces), "the concrete alone carries the shear"
        if never(needed):
            return not_applicable(spared)
        verdict = at_least(beam.stirrups.per_length, self.minimum_stirrups(beam))
        return if_stirrups_are_known(beam, forces, verdict).when(needed, spared)

    @provision("s_l,max", LENGTH, clause="9.2.2(6)")
    def greatest_stirrup_spacing(self, beam: Beam) -> Value:
        return self.stirrup_spacing_ratio * beam.d

    @provision("s_t,max", LENGTH, clause="9.2.2(8)")
    def greatest_leg_spacing(self, beam: Beam) -> Value:
        return minimum(self.stirrup_spacing_ratio * beam.d, 600)

    @provision("s_tor,max", LENGTH, clause="9.2.3(3)")
    def greatest_hoop_spacing(self, beam: Beam) -> Value:
        if beam.shape == "circle":
            return step("u", math.pi * beam.height, LENGTH) / 8
        b, h = beam.web_width, beam.height
        return minimum(step("u", 2 * (b + h), LENGTH) / 8, b, h)

    @check("stirrup_spacing", "Spacing of links", clause="9.2.2", roles=BOTH)
    def stirrup_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        needed, spared = self.needs_stirrups(beam, forces), "the concrete alone carries the shear"
        if never(needed):
            return not_applicable(spared)
        links = beam.stirrups
        parts = [at_most(links.spacing, self.greatest_stirrup_spacing(beam), "along", clause="9.2.2(6)")]
        if beam.shape != "circle":
            across = self.greatest_leg_spacing(beam)
            parts.append(attempt(lambda: at_most(_leg_spacing(beam), across, "across", clause="9.2.2(8)")))
        if not never(twisted := is_twisted(self.__tube, beam, forces)):
            hoops = at_most(links.spacing, self.greatest_hoop_spacing(beam), "for torsion", clause="9.2.3(3)")
            parts.append(hoops.when(twisted))
        return all_of(parts).when(needed, spared)

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The links for shear and torsion, with two legs and the flattest struts that will do."""
        links, bars = self.__shear.links_for_shear(beam, forces), constant(0, AREA)
        struts: Value = step("u_strut", forces.shear / self.__shear.strut_shear(beam, forces), RATIO)
        needed = self.__shear.critical_shear(beam, forces) > self.__shear.concrete_shear(beam, forces)
        if not never(twisted := self.__tube.needs_torsion_steel(beam, forces)):
            links = where(twisted, links + 2 * self.__tube.hoop_for_torsion(beam, forces), links)
            bars = where(twisted, self.__tube.bars_for_torsion(beam, forces), 0)
            struts, needed = where(twisted, self.__tube.strut_load(beam, forces), struts), needed | twisted
        cot = allowed_cot(self.__shear, beam, forces, cot_at_crushing(struts))
        return Required(
            step("(A_sw/s)_req", where(needed, links / cot, 0), AREA_PER_LENGTH),
            where(self.needs_stirrups(beam, forces), self.minimum_stirrups(beam), 0),
            longitudinal=step("ΣA_sl", bars * cot, AREA, clause="6.3.2(3)"),
            too_small=((struts > 0.5, "the struts crush even at 45°, whatever the links (6.2.3(3), 6.3.2(4))"),),
        )


def if_stirrups_are_known(beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
    """Ask for stirrups if there are none and no shear or torsion, as the section may be given for bending alone."""
    if beam.has("stirrups"):
        return verdict
    return verdict.unless((forces.shear == 0) & (forces.torsion == 0), "needs stirrups")


def _leg_spacing(beam: Beam) -> Value:
    if beam.has("web_width"):
        return beam.stirrups.leg_spacing
    width = beam.least_width - 2 * beam.cover if beam.has("cover") else beam.least_width
    return step("s_legs", width / maximum(beam.stirrups.legs - 1, 1), LENGTH)
