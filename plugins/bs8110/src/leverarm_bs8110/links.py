"""Detailing of links for shear and torsion: the least, and their spacing (3.4.5, 3.8.4.6)."""

from collections.abc import Callable

from leverarm.framework import (
    LENGTH,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    ceil,
    check,
    factor,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    uses,
    where,
)
from leverarm_bs8110.detailing import bar_pitch, breadth_at_bars
from leverarm_bs8110.shear import Shear, shear_breadth, shear_stress
from leverarm_bs8110.topic import ANY_ROLE, Topic
from leverarm_bs8110.torsion import Torsion, link_sides, needs_torsion_steel, torsion_is_covered

ONLY_TIES = "the column's shear needs no links (3.8.4.6)"


class Links(Topic):
    """The checks of minimum links and of their spacing."""

    __shear = uses(Shear)
    __torsion = uses(Torsion)

    link_reach = factor("a_leg,max", 150, LENGTH, clause="3.4.5.5", note="from a tension bar to a leg")

    def _where_links_carry_shear(self, beam: Beam, forces: Forces, rule: Callable[[Beam, Forces], Verdict]) -> Verdict:
        """Apply a rule to a beam's links; and to a column's, unless it is mainly compressed and needs none."""
        if beam.role == "beam":
            return rule(beam, forces)
        # Torsion in a polygon is not covered, which the check of torsion says; its shear must still be judged here.
        needed = torsion_is_covered(self, beam) and needs_torsion_steel(self.__torsion, beam, forces)
        if not never(forces.shear > 0):
            bent = forces.moment > 0.6 * beam.height * forces.axial
            needed = needed | (
                (forces.shear > 0) & (bent | (forces.shear > self.__shear.concrete_shear(beam, forces, False)))
            )
        return (
            not_applicable(ONLY_TIES) if never(needed) else attempt(lambda: rule(beam, forces)).when(needed, ONLY_TIES)
        )

    @check("min_stirrups", "Minimum links", clause="Table 3.7", roles=ANY_ROLE)
    def min_stirrups(self, beam: Beam, forces: Forces) -> Verdict:
        return self._where_links_carry_shear(beam, forces, self._enough_links)

    def _enough_links(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the minimum links or, with none, that the shear stress is low enough to omit them."""
        if beam.has("stirrups"):
            return at_least(beam.stirrups.per_length, self.__shear.minimum_stirrups(beam))
        v, V_c = shear_stress(self, beam, forces), self.__shear.concrete_shear(beam, forces, False)
        limit = step(
            "v_unlinked", 0.5 * V_c / (shear_breadth(beam) * beam.d), STRESS, note="half the concrete's strength"
        )
        beam.assume(
            "Links are left out, which needs v below half of v_c along the whole beam.", when=(v > 0) & (v <= limit)
        )
        return without_links(beam, forces, at_most(v, limit, "shear stress with no links"))

    @provision("s_v,max", LENGTH, clause="3.4.5.5")
    def maximum_stirrup_spacing(self, beam: Beam) -> Value:
        return 0.75 * beam.d

    @provision("s_v,max,T", LENGTH, clause="Part 2, 2.4.8")
    def maximum_torsion_spacing(self, beam: Beam) -> Value:
        x_1, y_1 = link_sides(self, beam)
        return minimum(x_1, y_1 / 2, 200)

    @check("stirrup_spacing", "Spacing of links", clause="3.4.5.5", roles=ANY_ROLE)
    def stirrup_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        return self._where_links_carry_shear(beam, forces, self._close_enough)

    def _close_enough(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the spacing of the links along and across the beam, and for torsion."""
        if not beam.has("stirrups"):
            return without_links(beam, forces, not_applicable("there are no links"))
        parts = [at_most(beam.stirrups.spacing, self.maximum_stirrup_spacing(beam), "along the beam")]
        if beam.shape != "circle":  # a round link has no legs, and follows the bars
            parts.append(attempt(lambda: at_most(self._leg_spacing(beam), beam.d, "across the beam")))
            parts.append(attempt(lambda: self._bars_near_legs(beam)))
        return all_of(parts, attempt(lambda: self._torsion_spacing(beam, forces)))

    @provision("s_legs", LENGTH, clause="3.4.5.5", note="with the legs evenly spread")
    def _leg_spacing(self, beam: Beam) -> Value:
        links = beam.stirrups
        return (breadth_at_bars(beam) - 2 * beam.cover - links.diameter) / maximum(links.legs - 1, 1)

    def _bars_near_legs(self, beam: Beam) -> Verdict:
        """Check that no tension bar is too far from a leg."""
        midway = self._leg_spacing(beam) / 2
        if never(midway > self.link_reach):
            return all_of()
        middle = breadth_at_bars(beam) / 2 - beam.cover - beam.stirrups.diameter / 2
        # From the outer leg to the bar nearest the middle, which is half a pitch from it if the number is even.
        reaches = [
            middle - where(2 * ceil(x.count / 2) == x.count, bar_pitch(beam, beam.tension, n) / 2, 0.0)
            for n, x in enumerate(beam.tension.layers)
        ]
        reach = step("a_leg", minimum(midway, maximum(*reaches)), LENGTH, note="from the farthest tension bar to a leg")
        return at_most(reach, self.link_reach, "tension bar to a leg").when(midway > self.link_reach)

    def _torsion_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        needed = needs_torsion_steel(self.__torsion, beam, forces)
        if never(needed):
            return all_of()
        limit = self.maximum_torsion_spacing(beam)
        return at_most(beam.stirrups.spacing, limit, "for torsion", clause="Part 2, 2.4.8").when(needed)


def without_links(beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
    """Apply a verdict to a member with no links. With no shear or torsion either, ask for the links instead."""
    if beam.has("span") and beam.span.kinds:
        return verdict
    action = forces.shear + forces.torsion / beam.height
    return all_of(verdict.when(action > 0), not_checked("needs stirrups").when(action <= 0))
