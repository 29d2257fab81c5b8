"""Torsion with shear: the struts, the links and the bars (6.3, 9.2.3)."""

from itertools import pairwise

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Face,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    magnitude,
    maximum,
    minimum,
    negated,
    never,
    not_checked,
    provision,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_ec2.axial import Axial
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members, each_face, spread
from leverarm_ec2.shear import Shear, allowed_cot
from leverarm_ec2.slenderness import Slenderness
from leverarm_ec2.stirrups import Stirrups
from leverarm_ec2.topic import Topic
from leverarm_ec2.tube import ThinWalledTube, cracks_in_torsion, has_tube, is_twisted


class Torsion(Topic):
    """The check of torsion with shear."""

    __axial = uses(Axial)
    __flexure = uses(Flexure)
    __member = uses(Members)
    __shear = uses(Shear)
    __slenderness = uses(Slenderness)
    __stirrups = uses(Stirrups)
    __tube = uses(ThinWalledTube)

    torsion_bar_spacing = factor("s_l,tor", 350, LENGTH, clause="9.2.3(4)")

    @provision("ΣA_sl,prov", AREA, clause="6.3.2(3)", note="spread round the tube")
    def bars_available_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        """The top and bottom walls must each have their own share, and make up equally what the side bars lack.

        Bending and the shear's pull on the chords come first. That pull is taken at the steepest strut, and in full.
        """
        needed, tube = self.__flexure.steel_for_forces(beam, forces), self.__tube.tube(beam)
        tension, compression = needed.tension, needed.compression
        if not never(forces.shear > 0):
            pull = 0.5 * forces.shear * self._steepest_strut(beam, forces)
            chord = step("ΔA_td", pull / self.design_yield_strength(beam), AREA, clause="6.2.3(7)")
            relief = forces.moment / self.__shear.lever_arm(beam, forces) + forces.axial / 2
            far = maximum(pull - relief, 0) / self.design_yield_strength(beam)
            tension, compression = tension + chord, maximum(compression, step("ΔA′_td", far, AREA, clause="6.2.3(7)"))
        spare = minimum(beam.tension.area - tension, beam.compression.area - compression)
        spare = step("A_spare", where(needed.impossible, 0, maximum(spare, 0)), AREA, note="on the poorer face")
        return minimum(2 * spare + beam.side.area, spare * tube.perimeter / tube.width)

    @provision("cotθ_link", RATIO, clause="6.2.3(2)", note="the steepest strut that the links allow")
    def _steepest_strut(self, beam: Beam, forces: Forces) -> Value:
        return maximum(minimum(self.__tube.link_load(beam, forces), self.__shear.flattest_strut(beam, forces)), 1)

    @check("torsion", "Torsion with shear", clause="6.3.2", covers="torsion", roles=BOTH)
    def torsion(self, beam: Beam, forces: Forces) -> Verdict:
        if self.__tube.compatibility_torsion and not has_tube(beam):
            return self._least_cage(beam, forces).when(forces.torsion > 0)
        u, cracks = self.__tube.cracking_interaction(beam, forces), cracks_in_torsion(self.__tube, beam, forces)
        whole, T_c = step("u_max", 1.0, RATIO), self.__tube.cracking_torque(beam, forces)
        parts = [at_most(u, whole, "no torsion steel needed", clause="6.3.2(5)").when(u <= 1)]
        if not never(trace := negated(cracks) & negated(u <= 1)):
            beam.assume(
                "A torque under 1 % of the cracking torque needs no steel of its own.", trace & (forces.torsion > 0)
            )
            parts.append(at_most(forces.torsion, T_c, "a trace", clause="6.3.2(5)").when(trace))
        if not never(cracks):
            steel = (
                self._least_cage(beam, forces)
                if self.__tube.compatibility_torsion
                else self._truss(beam, forces, whole)
            )
            parts.append(steel.when(cracks))
        return all_of(parts).when(forces.torsion > 0).showing(cracking_torque=T_c)

    def _least_cage(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the minimum links and the detailing, which are enough for compatibility torsion."""
        beam.assume("The structure does not depend on the member's resistance to torsion (6.3.1(2)).")
        parts = [
            at_least(
                beam.stirrups.per_length, self.__stirrups.minimum_stirrups(beam), "minimum links", clause="6.3.1(2)"
            )
        ]
        if beam.has("stirrups"):
            parts.append(attempt(lambda: _closed(beam)))
        if not never(twisted := is_twisted(self.__tube, beam, forces)):
            parts.append(self._bars_round_the_tube(beam).when(twisted))
        return all_of(parts)

    def _truss(self, beam: Beam, forces: Forces, whole: Value) -> Verdict:
        """Check the struts, links and bars of the space truss. `whole` is the limit on a utilisation, 1."""
        parts = [self._at_any_angle(beam, forces, whole), self._bars_round_the_tube(beam)]
        if not beam.has("stirrups"):
            return all_of(parts)
        by_faces = beam.role == "beam" and beam.shape != "circle"
        at_one_angle = self._at_best_angle if by_faces else self._at_steepest_angle
        return all_of(attempt(lambda: at_one_angle(beam, forces, whole)), parts)

    def _at_any_angle(self, beam: Beam, forces: Forces, whole: Value) -> Verdict:
        """Check the struts and the links whatever the bars, each at the angle that suits it best."""
        links = 2 * self.__tube.hoop_for_torsion(beam, forces) + self.__shear.links_for_shear(beam, forces)
        least = step("(A_sw/s)_least", links / self.__shear.flattest_strut(beam, forces), AREA_PER_LENGTH)
        return all_of(
            at_most(
                step("u_45", 2 * self.__tube.strut_load(beam, forces), RATIO), whole, "struts at 45°", clause="6.3.2(4)"
            ),
            at_least(beam.stirrups.per_length, least, "links at the flattest strut", clause="6.3.2(2)"),
        )

    def _at_best_angle(self, beam: Beam, forces: Forces, whole: Value) -> Verdict:
        """Check the struts, links and bars at the one angle that gives the least utilisation."""
        links, struts = self.__tube.link_load(beam, forces), self.__tube.strut_load(beam, forces)
        bars_45, bars = self.__tube.bars_for_torsion(beam, forces), self.bars_available_for_torsion(beam, forces)

        # A flatter strut eases the links and burdens the struts and the bars: the best angle balances the two sides.
        best = sqrt(maximum(minimum(links / struts - 1, links * bars / bars_45), 1))
        cot = allowed_cot(self.__shear, beam, forces, step("cotθ_bal", best, RATIO, note="gives the least utilisation"))
        enough = at_least(bars, step("ΣA_sl", bars_45 * cot, AREA), "longitudinal bars", clause="6.3.2(3)")
        return all_of(self._walls(beam, forces, whole, cot), enough)

    def _at_steepest_angle(self, beam: Beam, forces: Forces, whole: Value) -> Verdict:
        """Check the truss at its steepest strut, and the moment with the truss's pull taken off the compression."""
        cot, y_g = self._steepest_strut(beam, forces), self.__member.centroid_depth(beam)
        pull = (self.__tube.bars_for_torsion(beam, forces) * self.design_yield_strength(beam) + forces.shear) * cot
        pull = step("N_TV", pull, FORCE, clause="6.3.2(3), 6.2.3(7)", note="of the torsion and the shear")
        N = step("N_net", forces.axial - pull, FORCE)
        M = forces.moment + maximum(forces.axial, 0) * self.__slenderness.imperfection(beam)
        M = step("M_net", M + pull * magnitude(beam.height / 2 - y_g), MOMENT, note="the pull acts at mid-depth")
        criteria = (
            self.__axial.interaction(beam).verdict(Forces(forces.kind, M, forces.shear, N, forces.torsion)).criteria
        )
        bars = Verdict(tuple(x._replace(label="longitudinal bars", clause="6.3.2(3)") for x in criteria))
        return all_of(self._walls(beam, forces, whole, cot), bars)

    def _walls(self, beam: Beam, forces: Forces, whole: Value, cot: Value) -> Verdict:
        """Check the struts and the closed links of the tube's walls, at this cot θ."""
        links, struts = self.__tube.link_load(beam, forces), self.__tube.strut_load(beam, forces)
        leg = step("(A_leg/s)", beam.stirrups.per_length / beam.stirrups.legs, AREA_PER_LENGTH)
        return all_of(
            at_most(step("u_TV", struts * (cot + 1 / cot), RATIO), whole, "struts", clause="6.3.2(4)"),
            at_least(leg, step("(A_leg/s)_req", leg * links / cot, AREA_PER_LENGTH), "closed links", clause="6.3.2(2)"),
            _closed(beam),
        ).showing(cot_theta=cot)

    def _bars_round_the_tube(self, beam: Beam) -> Verdict:
        """Check the corner bars, and the spacing of the bars round the links."""
        widest, clause = self.torsion_bar_spacing, "9.2.3(4)"
        if beam.layout == "ring":
            return at_most(beam.tension.spacing, widest, "spacing of bars", clause=clause)
        if beam.shape == "circle":
            return not_checked("the bars of a circle in torsion are checked only as a ring (9.2.3(4))")

        def sides() -> Verdict:
            steps = (inner.offset - outer.offset for face in beam.faces for outer, inner in pairwise(face.layers))
            return at_most(maximum(beam.side.spacing, *steps), widest, "spacing of side bars", clause=clause)

        def across(face: Face) -> Verdict:
            count, corners = face.outer.count, f"{face.name} corner bars"
            parts = [at_most(face.spacing, widest, f"spacing of {face.name} bars", clause=clause)]
            if not never(count < 2):
                parts.append(at_least(count, 2, corners, clause=clause).when(count < 2))
            # Bars that are given by position may miss the corners, or lie outside the links.
            edge = step(f"a_{face.name}", (beam.web_width - spread(face)) / 2, LENGTH, note="from the side of the web")
            wall = self.__tube.tube(beam).thickness
            if not never(inside := (count >= 2) & (edge > wall)):
                parts.append(at_most(edge, wall, corners, clause=clause).when(inside))
            if face.name == "top" and beam.has("flange_width") and not never(edge < 0):
                parts.append(not_checked("some top bars lie in the flange, outside the links").when(edge < 0))
            return all_of(parts)

        return all_of(attempt(sides), each_face(beam, across))


def _closed(beam: Beam) -> Verdict:
    """Fail a link that has too few legs to be closed."""
    legs = beam.stirrups.legs
    return all_of() if never(legs < 2) else at_least(legs, 2, "legs of a closed link", clause="9.2.3(1)").when(legs < 2)
