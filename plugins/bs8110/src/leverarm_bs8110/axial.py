"""Axial force with bending, in beams and short columns (3.4.4.1, 3.8.2.4, 3.8.4)."""

from functools import partial

from leverarm.framework import (
    FORCE,
    LENGTH,
    MOMENT,
    Beam,
    ElasticPlastic,
    Forces,
    Interaction,
    NotChecked,
    Profile,
    Value,
    Verdict,
    at_most,
    attempt,
    check,
    maximum,
    minimum,
    never,
    not_applicable,
    provision,
    step,
    ultimate,
    uses,
    where,
)
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.slenderness import Slenderness, if_short
from leverarm_bs8110.topic import ANY_ROLE, Topic, acts_as_column, design_laws, effective_profile, yield_strength


class Axial(Topic):
    """Resistance to axial force with bending, and the minimum eccentricity."""

    __bending = uses(Bending)
    __slenderness = uses(Slenderness)

    column_steel_factor: Value

    @provision("e_min", LENGTH, clause="3.8.2.4", note="minimum eccentricity")
    def minimum_eccentricity(self, beam: Beam) -> Value:
        return minimum(0.05 * beam.height, 20)

    @provision("N_38", FORCE, clause="3.8.4.3", note="equation 38, which allows for the minimum eccentricity")
    def maximum_axial_force(self, beam: Beam) -> Value:
        A_sc = beam.steel_area
        return 0.4 * beam.f_cu * (beam.area - A_sc) + self.column_steel_factor * yield_strength(self, beam) * A_sc

    @check("axial_flexure", "Bending with axial force", clause="3.8.4.1", covers=("axial", "moment"), roles=ANY_ROLE)
    def axial_flexure(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "beam" and never(forces.axial != 0):
            return not_applicable("there is no axial force")
        verdict = attempt(
            lambda: interaction(self, self.__bending, beam).verdict(forces, minimum_moment(self, beam, forces))
        )
        verdict, redistributed = if_short(self.__slenderness, beam, forces, verdict), self.__bending.redistribution > 0
        if beam.role == "column":
            beam.assume("The column's moments have not been reduced by redistribution (3.2.2.1).", when=redistributed)
            return verdict
        return verdict.unless(
            redistributed & acts_as_column(self, beam, forces),
            "redistribution under this much compression is not covered (3.2.2.1)",
        ).when(forces.axial != 0)

    @check("axial", "Axial resistance", clause="3.8.4.3", covers="axial", roles=ANY_ROLE)
    def axial(self, beam: Beam, forces: Forces) -> Verdict:
        return if_short(self.__slenderness, beam, forces, interaction(self, self.__bending, beam).axial_verdict(forces))

    @check("other_axis", "Least moment about the other axis", clause="3.8.2.4", covers="axial", roles=ANY_ROLE)
    def other_axis(self, beam: Beam, forces: Forces) -> Verdict:
        N, light = forces.axial, "it is not a column in compression"
        if never(compressed := acts_as_column(self, beam, forces) & (N > 0)):
            return not_applicable(light)
        try:
            bars = beam.layers_across
        except NotChecked:
            return not_applicable("equation 38 allows for it (3.8.4.3)")
        cap = interaction(self, self.__bending, beam).compression_capacity
        axial = minimum(maximum(N, 0), (1 - 1e-6) * cap)  # at the squash load the neutral axis is not defined
        deduct = self.__bending.displaced_concrete == "deduct"
        state = ultimate(
            Profile(beam.web_width, beam.height), bars, *design_laws(self, beam), deduct=deduct, axial=axial
        )
        e_min = step("e_min,y", minimum(0.05 * beam.web_width, 20), LENGTH, clause="3.8.2.4")
        verdict = at_most(step("M_min,y", N * e_min, MOMENT), step("M_cap,y", state.moment, MOMENT))
        return verdict.when(cap >= N, "it fails under the axial force alone").when(compressed, light)


def minimum_moment(code: Axial, beam: Beam, forces: Forces) -> Value | None:
    """The moment at the minimum eccentricity; None unless the member acts as a column in compression."""
    N, column = forces.axial, acts_as_column(code, beam, forces)
    if never(column & (N > 0)):
        return None
    moment = (N if never(N < 0) else maximum(N, 0)) * code.minimum_eccentricity(beam)
    return step("M_min", where(column, moment, 0.0), MOMENT, clause="3.8.2.4")


def interaction(code: Axial, bending: Bending, beam: Beam, steel: ElasticPlastic | None = None) -> Interaction:
    """The design interaction diagram. `steel` replaces the design law of the bars."""
    block, bars = design_laws(code, beam)
    deduct, most = bending.displaced_concrete == "deduct", code.maximum_axial_force(beam)
    return Interaction(beam, block, steel or bars, partial(effective_profile, code), deduct, most_compression=most)
