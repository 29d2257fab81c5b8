"""Skin reinforcement in the web of a tall beam (7.3.3(3))."""

from leverarm.framework import (
    AREA,
    LENGTH,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    never,
    not_applicable,
    provision,
    step,
    uses,
)
from leverarm_ec2.crack_control import BAR_SPACINGS, BENDING, from_crack_table
from leverarm_ec2.crack_width import CrackWidth
from leverarm_ec2.members import Members, screened
from leverarm_ec2.topic import Topic


class SideBars(Topic):
    """The check of skin reinforcement."""

    __crack_width = uses(CrackWidth)
    __member = uses(Members)

    side_bar_depth = factor("h_skin", 1000, LENGTH, clause="7.3.3(3)", note="a beam this deep needs side bars")

    @provision("A_skin,min", AREA, clause="7.3.3(3)", note="both faces, in the tension zone")
    def minimum_side_steel(self, beam: Beam) -> Value:
        A_ct = beam.least_width * self.__member.tension_zone_depth(beam)
        return BENDING * 0.5 * self.mean_tensile_strength(beam) * A_ct / beam.f_y

    @check("side_bars", "Side bars", clause="7.3.3(3)", forces=None)
    def side_bars(self, beam: Beam, forces: Forces) -> Verdict:
        deep, shallow = beam.height >= self.side_bar_depth, "the beam is not deep enough to need them"
        if never(deep):
            return not_applicable(shallow)
        if beam.layout == "ring":
            return not_applicable("the ring runs up the sides")
        needed, share = self.minimum_side_steel(beam), self.__member.tension_zone_depth(beam) / beam.height
        verdict = at_least(step("A_skin", beam.side.area * share, AREA, note="in the tension zone"), needed, "area")
        # They work at half the stress of the main bars, which is taken as the table's lowest.
        widest = step(
            "s_max", from_crack_table(self.__crack_width, beam, BAR_SPACINGS, 160), LENGTH, clause="Table 7.3N"
        )
        spacing = attempt(lambda: at_most(beam.side.spacing, widest, "spacing"))
        return all_of(verdict, screened(spacing, widest <= 0, "Table 7.3N stops at 0.2 mm")).when(deep, shallow)
