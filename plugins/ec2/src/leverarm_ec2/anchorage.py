"""Anchorage and lap lengths of the largest bar of each face, straight and fully stressed (8.4, 8.7)."""

from typing import NamedTuple, cast

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Face,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    attempt,
    check,
    constant,
    factor,
    maximum,
    minimum,
    never,
    not_checked,
    number,
    provision,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members, acts_as_column, has_side_bars
from leverarm_ec2.topic import Topic
from leverarm_ec2.tube import ThinWalledTube, is_twisted

GOOD_BOND_DEPTH = 250  # mm, Figure 8.2


class SideFace(NamedTuple):
    """A column's side bars, with the attributes of a `Face` that bond depends on."""

    largest_bar: Value
    name: str = "side"


class Anchorage(Topic):
    """Anchorage and lap lengths, and the check of the length available."""

    __flexure = uses(Flexure)
    __member = uses(Members)
    __tube = uses(ThinWalledTube)

    lapped_share: Value = number("ρ_1", 1.0, low=0, high=1, help="The share of the bars lapped at one section (8.7.3)")

    greatest_bond_strength = factor("f_ctk,max", 3.05, STRESS, clause="8.4.2(2)", note="f_ctk,0.05 of C60/75")

    @provision("f_bd", STRESS, clause="8.4.2(2)")
    def bond_stress(self, beam: Beam, face: Face) -> Value:
        f_ctd = minimum(self.design_tensile_strength(beam), self.alpha_ct * self.greatest_bond_strength / self.gamma_c)
        on_top = beam.role == "beam" and face.name == "top"
        eta_1 = step(
            "η_1", where(beam.height > GOOD_BOND_DEPTH, 0.7, 1) if on_top else 1.0, RATIO, note=f"{face.name} bars"
        )
        eta_2 = step("η_2", minimum((132 - face.largest_bar) / constant(100, LENGTH), 1), RATIO)
        return 2.25 * eta_1 * eta_2 * f_ctd

    @provision("l_b,rqd", LENGTH, clause="8.4.3(2)")
    def basic_anchorage(self, beam: Beam, face: Face) -> Value:
        return face.largest_bar / 4 * self.design_yield_strength(beam) / self.bond_stress(beam, face)

    @provision("α_2", RATIO, clause="Table 8.2")
    def cover_factor(self, beam: Beam) -> Value:
        phi = beam.tension.largest_bar
        try:
            cover = beam.least_cover + beam.stirrups.diameter if beam.has("stirrups") else beam.least_cover
            c_d = minimum(cover, *(gap.clear / 2 for gap in beam.gaps if not gap.vertical))
        except NotChecked:  # nothing shows that the cover earns a reduction
            return 1.0
        return minimum(maximum(1 - 0.15 * (step("c_d", c_d, LENGTH, clause="Figure 8.3") - phi) / phi, 0.7), 1)

    @provision("l_bd", LENGTH, clause="8.4.4")
    def tension_anchorage(self, beam: Beam) -> Value:
        """The least share of l_b,rqd, here and below, cannot govern while α_2 is the only reduction."""
        face = beam.tension
        return maximum(self.cover_factor(beam) * self.basic_anchorage(beam, face), 10 * face.largest_bar, 100)

    @provision("l′_bd", LENGTH, clause="8.4.4")
    def compression_anchorage(self, beam: Beam, face: Face) -> Value:
        return maximum(self.basic_anchorage(beam, face), 10 * face.largest_bar, 100)

    @provision("α_6", RATIO, clause="8.7.3(1)")
    def lap_factor(self, beam: Beam) -> Value:
        return minimum(maximum(sqrt(self.lapped_share / 0.25), 1), 1.5)

    @provision("l_lap", LENGTH, clause="8.7.3")
    def tension_lap(self, beam: Beam) -> Value:
        length = self.cover_factor(beam) * self.lap_factor(beam) * self.basic_anchorage(beam, beam.tension)
        return maximum(length, 15 * beam.tension.largest_bar, 200)

    @provision("l′_lap", LENGTH, clause="8.7.3")
    def compression_lap(self, beam: Beam, face: Face) -> Value:
        return maximum(self.lap_factor(beam) * self.basic_anchorage(beam, face), 15 * face.largest_bar, 200)

    @check("anchorage", "Anchorage length", clause="8.4.4", roles=BOTH)
    def anchorage(self, beam: Beam, forces: Forces) -> Verdict:
        def pushed() -> Face:
            """Either face of a column may be in compression."""
            if beam.role == "beam" or not beam.faces:
                return beam.compression
            larger = beam.tension.largest_bar > beam.compression.largest_bar
            return beam.compression if never(larger) else beam.tension

        return (
            attempt(lambda: self._anchored(beam, forces))
            .showing(lambda: {"tension_anchorage": self.tension_anchorage(beam), "tension_lap": self.tension_lap(beam)})
            .showing(lambda: {"compression_anchorage": self.compression_anchorage(beam, pushed())})
            .showing(lambda: {"compression_lap": self.compression_lap(beam, pushed())})
        )

    def _anchored(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the anchorage of the tension bars, and of any other bars that strength relies on."""
        available = beam.anchorage

        def bars(face: Face, length: Value) -> Verdict:
            verdict, large = at_least(available, length, f"{face.name} bars"), face.largest_bar > self.large_bar
            if never(large):
                return verdict
            return all_of(verdict, not_checked("the links that anchor large bars are not checked (8.8(5))").when(large))

        def compressed(face: Face) -> Verdict:
            return attempt(lambda: bars(face, self.compression_anchorage(beam, face)))

        if beam.role == "column":  # a straight bar needs no less in compression than in tension
            sides = [cast(Face, SideFace(beam.side.diameter))] if has_side_bars(beam) else []
            return all_of(map(compressed, (*beam.faces, *sides))) if beam.faces else not_checked("needs bars")
        verdict = bars(beam.tension, self.tension_anchorage(beam))
        needed = (
            self.__flexure.relies_on_compression_bars(beam, forces)
            | (forces.axial < 0)
            | is_twisted(self.__tube, beam, forces)
        )
        needed = needed | acts_as_column(self.__member, beam, forces)
        if never(needed) or not beam.compression.layers:
            return verdict
        return all_of(verdict, compressed(beam.compression).when(needed))
