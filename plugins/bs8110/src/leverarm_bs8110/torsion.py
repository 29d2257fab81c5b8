"""Torsion, with shear and bending (Part 2, 2.4)."""

import math
from functools import partial

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    ElasticPlastic,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    constant,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    total,
    uses,
)
from leverarm_bs8110.axial import Axial, interaction, minimum_moment
from leverarm_bs8110.bending import Bending, steel_for_bending
from leverarm_bs8110.detailing import spaced_up_the_sides
from leverarm_bs8110.shear import Shear, has_minimum_links, links_for_shear, shear_stress
from leverarm_bs8110.slenderness import Slenderness, if_short
from leverarm_bs8110.topic import ANY_ROLE, Topic, acts_as_column, design_laws, effective_profile, yield_strength


class Torsion(Topic):
    """Torsional stress, and the links and bars that it requires."""

    __axial = uses(Axial)
    __bending = uses(Bending)
    __shear = uses(Shear)
    __slenderness = uses(Slenderness)

    @provision("v_t", STRESS, clause="Part 2, 2.4.4.1")
    def torsional_stress(self, beam: Beam, forces: Forces) -> Value:
        if not torsion_is_covered(self, beam):
            raise NotChecked("torsion is covered only in solid rectangles, tees, ells and circles")
        if beam.shape == "circle":  # fully plastic, as the code's formula for a rectangle is
            return 12 * forces.torsion / (math.pi * beam.height**3)
        if beam.has("flange_width"):
            beam.assume("The web takes all the torsion, as the flange has no closed links.", when=forces.torsion > 0)
        h_min = step("h_min", minimum(beam.web_width, beam.height), LENGTH)
        h_max = step("h_max", maximum(beam.web_width, beam.height), LENGTH)
        return 2 * forces.torsion / (h_min**2 * (h_max - h_min / 3))

    @provision("v_t,min", STRESS, clause="Part 2, Table 2.3", note="above it, torsion needs steel")
    def torsion_threshold(self, beam: Beam) -> Value:
        return minimum(0.067 * sqrt(beam.f_cu), 0.4)

    @provision("v_t,max", STRESS, clause="Part 2, 2.4.5", note="less in a small section, whose corners could spall")
    def maximum_torsional_stress(self, beam: Beam) -> Value:
        return self.__shear.maximum_shear_stress(beam) * minimum(link_sides(self, beam)[1] / constant(550, LENGTH), 1)

    @provision("(A_sv/s_v)_T", AREA_PER_LENGTH, clause="Part 2, 2.4.7", note="two legs of closed links, for torsion")
    def torsion_stirrups(self, beam: Beam, forces: Forces) -> Value:
        x_1, y_1 = link_sides(self, beam)
        return forces.torsion / (0.8 * x_1 * y_1 * self.link_strength(beam))

    @provision("A_sl", AREA, clause="Part 2, 2.4.7", note="longitudinal steel for torsion")
    def torsion_bars(self, beam: Beam, forces: Forces) -> Value:
        x_1, y_1 = link_sides(self, beam)
        f_yv, f_y = self.link_yield_strength(beam), yield_strength(self, beam)
        return self.torsion_stirrups(beam, forces) * f_yv / f_y * (x_1 + y_1)

    @check("torsion", "Torsion", clause="Part 2, 2.4", covers="torsion", roles=ANY_ROLE)
    def torsion(self, beam: Beam, forces: Forces) -> Verdict:
        v_t, threshold = self.torsional_stress(beam, forces), self.torsion_threshold(beam)
        v_tu, above = self.__shear.maximum_shear_stress(beam), needs_torsion_steel(self, beam, forces)
        combined = at_most(combined_stress(self, beam, forces), v_tu, "shear and torsion", clause="Part 2, 2.4.5")
        unreinforced = at_most(v_t, threshold, "without torsion steel", clause="Part 2, 2.4.6")
        combined = combined.showing(torsional_stress=v_t, threshold=threshold)
        if never(above) or not beam.has("stirrups"):
            return all_of(unreinforced, combined)
        # Criteria that read the side bars come last, which keeps the bar search's arrays small for longer.
        parts = [self._closed_links]
        if beam.shape != "circle":
            parts += [self._bars_round_the_links, *[self._longitudinal_steel] * (beam.role == "beam")]
            parts += [self._spare_column_steel]
        reinforced = all_of(attempt(partial(part, beam, forces)) for part in parts)
        return all_of(unreinforced.when(v_t <= threshold, "torsion steel is needed"), combined, reinforced.when(above))

    def _closed_links(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the size of the section and the closed links, for shear with torsion."""
        v_t, links = self.torsional_stress(beam, forces), beam.stirrups
        needed = links_with_torsion(self, beam, forces, has_minimum_links(self.__shear, beam), self.__shear)
        beam.assume("The outer stirrup is a closed torsion link (Part 2, 2.4.8).")
        return all_of(
            at_most(v_t, self.maximum_torsional_stress(beam), "size of the section", clause="Part 2, 2.4.5"),
            at_least(links.per_length, needed, "closed links", clause="Part 2, 2.4.7"),
            at_least(links.legs, 2, "legs of a closed link", clause="Part 2, 2.4.8").when(links.legs < 2),
        )

    def _longitudinal_steel(self, beam: Beam, forces: Forces) -> Verdict:
        """Check that each half of a beam has half of the steel for torsion, beyond that for its other forces."""
        half = step("A_sl,half", self.torsion_bars(beam, forces) / 2, AREA)
        bending = steel_for_bending(self.__bending, beam, forces)
        pulled = []
        if not never(forces.axial < 0):
            area = maximum(-forces.axial, 0) / (2 * self.bar_strength(beam))
            pulled = [step("A_s,N", area, AREA, note="each face's share of the axial tension")]
        parts = []
        for face, used in ((beam.tension, bending.tension), (beam.compression, bending.compression)):
            spare = maximum(face.area - total([used, *pulled]), 0) + beam.side.area / 2
            A_sl = step(f"A_sl,{face.name}", spare, AREA, note="surplus over bending, and half the side bars")
            parts.append(at_least(A_sl, half, f"longitudinal steel, {face.name} half", clause="Part 2, 2.4.7"))
        return all_of(parts)

    def _spare_column_steel(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a column's axial force and moment on the share of each bar that torsion leaves."""
        column = acts_as_column(self, beam, forces)
        if never(column):
            return all_of()
        A_sl, steel = self.torsion_bars(beam, forces), design_laws(self, beam)[1]
        left = step(
            "k_left", maximum(1 - A_sl / beam.steel_area, 1e-6), RATIO, note="share of the bars left by torsion"
        )
        weakened = ElasticPlastic(left * steel.modulus, left * steel.strength)
        rest = interaction(self.__axial, self.__bending, beam, weakened).verdict(
            forces, minimum_moment(self.__axial, beam, forces)
        )
        spare = at_least(beam.steel_area, A_sl, "longitudinal steel", clause="Part 2, 2.4.7")
        return all_of(spare, if_short(self.__slenderness, beam, forces, rest)).when(column)

    def _bars_round_the_links(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the corner bars, and the spacing of the bars round the links."""
        clause, widest = "Part 2, 2.4.9", step("s_l,max", 300, LENGTH, clause="Part 2, 2.4.9")
        parts = []
        for face in (beam.tension, beam.compression):
            count = face.outer.count if face.layers else step("n_bars", 0, RATIO, note=f"{face.name} bars")
            parts.append(at_least(count, 2, f"{face.name} corner bars", clause=clause).when(count < 2))
            if face.layers:
                parts.append(at_most(face.spacing, widest, f"spacing of the {face.name} bars", clause=clause))
        return all_of(parts, spaced_up_the_sides(beam, widest, "spacing of bars up the sides", clause))


def torsion_is_covered(code: Topic, beam: Beam) -> bool:
    """Whether the rules for torsion apply to the section's shape."""
    return beam.shape == "circle" or not effective_profile(code, beam).from_outline


@shared
def needs_torsion_steel(code: Torsion, beam: Beam, forces: Forces) -> Condition:
    return not never(forces.torsion > 0) and code.torsional_stress(beam, forces) > code.torsion_threshold(beam)


@shared
def link_sides(code: Topic, beam: Beam) -> tuple[Value, Value]:
    """The shorter and the longer side of the link, between centre lines."""
    if beam.shape == "circle":
        raise NotChecked("a circle is covered only under torsion that calls for no steel (Part 2, 2.4.6)")
    inset = 2 * beam.cover + beam.stirrups.diameter
    x_1 = step("x_1", minimum(beam.web_width, beam.height) - inset, LENGTH, note="shorter side of the link")
    return x_1, step("y_1", maximum(beam.web_width, beam.height) - inset, LENGTH, note="longer side of the link")


@provision("(v+v_t)", STRESS, clause="Part 2, 2.4.5")
def combined_stress(code: Torsion, beam: Beam, forces: Forces) -> Value:
    return shear_stress(code, beam, forces) + code.torsional_stress(beam, forces)


@provision("(A_sv/s_v)_V+T", AREA_PER_LENGTH, clause="Part 2, Table 2.4", note="all legs, of one size")
def links_with_torsion(code: Torsion, beam: Beam, forces: Forces, with_links: Condition, shear: Shear) -> Value:
    """Every leg shares the shear, but only the outer two carry torsion."""
    torsion, legs = code.torsion_stirrups(beam, forces), beam.stirrups.legs
    return links_for_shear(shear, beam, forces, with_links) + torsion * maximum(legs, 2) / 2
