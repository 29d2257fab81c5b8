"""A column's least eccentricity about the axis that has no moment (6.1(4))."""

from typing import NamedTuple

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    Beam,
    Forces,
    NotChecked,
    Profile,
    Value,
    Verdict,
    at_most,
    check,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    sqrt,
    step,
    total,
    ultimate,
    uses,
)
from leverarm_ec2.axial import Axial
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members, acts_as_column, has_side_bars, spread
from leverarm_ec2.slenderness import Slenderness
from leverarm_ec2.topic import Topic


class Row(NamedTuple):
    """Bars at one distance from a side face."""

    name: str
    area: Value
    depth: Value
    on_tension_face: bool

    def symbol(self, letter: str) -> str:
        """The symbol of one of this row's quantities, for the working."""
        return f"{letter}_{self.name}"


class OtherAxis(Topic):
    """The check of the least moment about the other axis."""

    __axial = uses(Axial)
    __flexure = uses(Flexure)
    __member = uses(Members)
    __slenderness = uses(Slenderness)

    @check("other_axis", "Least moment about the other axis", clause="6.1(4)", covers="axial", roles=BOTH)
    def other_axis(self, beam: Beam, forces: Forces) -> Verdict:
        if never(acts_as_column(self.__member, beam, forces)):
            return not_applicable("the beam has little compression")
        if beam.shape == "circle":
            return not_applicable("the section is round")
        if not beam.faces:
            return not_checked("needs bars")
        N, b = forces.axial, beam.web_width if beam.has("web_width") else sqrt(12) * beam.radius_of_gyration
        turned = Profile(b, step("h_z", beam.area / b, LENGTH, note="of a rectangle with the same area"))
        e_0 = step("e_0,z", maximum(b / 30, 20, self.__slenderness.imperfection(beam)), LENGTH)
        # Up to C90/105, a stress of 0.8 f_cd centred on the force is within what the concrete can give.
        plain = maximum(0.8 * self.design_strength(beam) * turned.width * (b - 2 * e_0), 0)
        squash = self.__axial.interaction(beam).compression_capacity
        needed, light = plain < N, "the concrete alone carries any compression at its least eccentricity"
        if never(needed):
            return not_applicable(light)
        beam.assume("About the other axis, a rectangle's corner and side bars lie at its sides, and all others midway.")
        axial = maximum(minimum(N, (1 - 1e-6) * squash), 0)  # at the squash load the neutral axis is not defined
        state = ultimate(
            turned, _rows(beam, b), *self.laws(beam), deduct=self.__flexure.displaced_concrete == "deduct", axial=axial
        )
        verdict = at_most(step("M_Ed,z", N * e_0, MOMENT), step("M_Rd,z", state.moment, MOMENT))
        verdict = verdict.when(squash > N, "it fails under the axial force alone").when(needed, light)
        return verdict.when(acts_as_column(self.__member, beam, forces), "the beam has little compression")


def _rows(beam: Beam, b: Value) -> list[Row]:
    """The bars as layers for bending about the other axis, across a width b."""
    if beam.shape != "rectangle":
        return [Row("mid", beam.steel_area, b / 2, True)]
    try:
        outer = [face.outer for face in beam.faces]
        corners = total(x.area / maximum(x.count, 2) for x in outer)
        a = maximum(*(x.offset for x in outer), *((b - spread(face)) / 2 for face in beam.faces))
        on_sides = beam.side.area if has_side_bars(beam) else 0.0
    except NotChecked:  # nothing shows where an area lies across the section
        return [Row("mid", beam.steel_area, b / 2, True)]
    a = step("a_z", minimum(a, b / 2), LENGTH, note="from a side to its bars")
    side = step("A_s,z", corners + on_sides / 2, AREA, note="at each side")
    rest = step("A_s,mid", total(face.area for face in beam.faces) - 2 * corners, AREA)
    return [Row("far", side, b - a, True), Row("mid", rest, b / 2, True), Row("near", side, a, False)]
