"""The moment of resistance of given steel, and the depth of its neutral axis (3.4.4, 3.2.2.1)."""

from leverarm.framework import (
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    ElasticPlastic,
    Forces,
    StressBlock,
    Ultimate,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    minimum,
    never,
    provision,
    shared,
    step,
    total,
    ultimate,
    uses,
    where,
    without_working,
)
from leverarm_bs8110.bending import (
    Bending,
    beta_b,
    compression_stress,
    k_factor,
    limiting_axis,
    limiting_moment,
    steel_for_bending,
)
from leverarm_bs8110.topic import CUBE_TO_BENDING, Topic, acts_as_column, design_laws, effective_profile

ROUNDING = 1 + 1e-9  # so that steel sized to a limit is seen to meet it


class Flexure(Topic):
    """The checks of the moment of resistance and of the depth of the neutral axis."""

    __bending = uses(Bending)

    def _solved(self, beam: Beam, block: StressBlock, steel: ElasticPlastic) -> Ultimate:
        """The section at failure in bending, under these laws."""
        return ultimate(
            effective_profile(self, beam),
            beam.layers,
            block,
            steel,
            deduct=self.__bending.displaced_concrete == "deduct",
        )

    @shared
    def _at_failure(self, beam: Beam) -> Ultimate:
        return self._solved(beam, *design_laws(self, beam))

    def _steel_couple(self, beam: Beam, block: StressBlock, steel: ElasticPlastic) -> list[Value]:
        """The moment of each layer of compression steel about the tension steel, with the axis at its limit."""
        moments = []
        for layer in beam.compression.layers:
            stress = compression_stress(self.__bending, beam, layer.depth, steel.strength, block.stress)
            moments.append(layer.area * step(f"{layer.symbol('f')},lim", stress, STRESS) * (beam.d - layer.depth))
        return moments

    @provision("M_x", MOMENT, clause="3.4.4.4", note="resistance with the neutral axis at its limit")
    def _moment_at_limit(self, beam: Beam) -> Value:
        return total([limiting_moment(self.__bending, beam), *self._steel_couple(beam, *design_laws(self, beam))])

    def _pull(self, state: Ultimate) -> Value:
        """The force in the tension steel."""
        forces = [layer.force for layer in state.layers if layer.layer.on_tension_face]
        return forces[0] if len(forces) == 1 else step("F_s", total(forces), FORCE, note="force in the tension steel")

    def _moment_at_longest_arm(self, beam: Beam, state: Ultimate) -> Value:
        """The moment of the tension steel's force, with the lever arm at its cap."""
        moment = self._pull(state) * self.__bending.lever_arm_limit * beam.d
        return step("M_z", moment, MOMENT, clause="3.4.4.4", note="resistance with the lever arm at its cap")

    @provision("M_R", MOMENT, clause="3.4.4.1", note="moment of resistance")
    def moment_of_resistance(self, beam: Beam) -> Value:
        state = self._at_failure(beam)
        M_z = self._moment_at_longest_arm(beam, state)
        beam.assume("The lever arm is held to its cap (3.4.4.4).", when=M_z < state.moment)
        deep = state.neutral_axis > limiting_axis(self.__bending, beam)
        if never(deep):
            return minimum(state.moment, M_z)
        beam.assume("Tension steel that would take the neutral axis past its limit adds no strength (3.4.4.4).")
        return where(deep, minimum(state.moment, M_z, self._moment_at_limit(beam)), minimum(state.moment, M_z))

    def _nominal_moment(self, beam: Beam) -> Value:
        """The moment of resistance with no partial factors."""
        laws = self._unfactored_laws(beam)
        state = self._solved(beam, *laws)
        concrete = limiting_moment(self.__bending, beam) * CUBE_TO_BENDING / self.concrete_factor
        M_x = total([concrete, *self._steel_couple(beam, *laws)])
        moment = minimum(state.moment, self._moment_at_longest_arm(beam, state))
        moment = where(state.neutral_axis > limiting_axis(self.__bending, beam), minimum(moment, M_x), moment)
        # Its steps would repeat every symbol of the design working with another value.
        return step("M_nom", without_working(moment), MOMENT, note="the same, with no partial factors")

    @check("flexure", "Moment of resistance", clause="3.4.4", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        beam.assume("The check flexure leaves out the axial force; axial_flexure takes it in.", when=forces.axial != 0)
        return (
            at_most(forces.moment, self.moment_of_resistance(beam))
            .showing(lambda: self._section_values(beam))
            .showing(lambda: {"k": k_factor(self, beam, forces), "k_limit": self.__bending.k_limit(beam)})
            .showing(lambda: {"required_steel": steel_for_bending(self.__bending, beam, forces).tension})
        )

    def _section_values(self, beam: Beam) -> dict[str, Value]:
        """The state of the section at failure, to show in the result."""
        state = self._at_failure(beam)
        arm = minimum(state.moment / self._pull(state), self.__bending.lever_arm_limit * beam.d)
        return {
            "neutral_axis": state.neutral_axis,
            "tension_strain": state.layers[0].strain,
            "compression_steel_stress": state.compression_steel_stress,
            "lever_arm": step("z_R", arm, LENGTH, note="lever arm of the steel provided"),
            "nominal_moment": self._nominal_moment(beam),
        }

    @check("ductility", "Depth of the neutral axis", clause="3.4.4.4")
    def ductility(self, beam: Beam, forces: Forces) -> Verdict:
        """Surplus steel is no fault: past the limit, it is enough that the moment could be carried at the limit."""
        state, limit = self._at_failure(beam), self.__bending.neutral_axis_limit(beam)
        depth = step("(x/d)", state.neutral_axis / beam.d, RATIO)
        within, deep = at_most(depth, limit, "neutral axis"), depth > limit
        if never(deep):
            return within
        parts = [
            within.when(depth <= limit, "the steel provided takes it deeper"),
            at_most(forces.moment, self._moment_at_limit(beam), "moment with the axis at its limit").when(deep),
        ]
        if not never(self.__bending.redistribution > 0):
            # A stronger section sheds less moment, so it needs to rotate less.
            moment = beta_b(self.__bending, beam) * state.moment / forces.moment
            beta = step("β_b,prov", moment, RATIO, note="resistance over the moment before redistribution")
            rotation = at_most(depth, step("(x/d)_rot", beta - 0.4, RATIO), "rotation", clause="3.2.2.1")
            parts.append(rotation.when(deep & (beta < 1) & (forces.moment <= state.moment)))
        return all_of(parts)


@shared
def relies_on_compression_steel(code: Flexure, beam: Beam, forces: Forces, bending: Bending) -> Condition:
    """Whether strength needs the compression bars: in a column, above K′, or to make up for short tension steel."""
    column = acts_as_column(code, beam, forces)
    if beam.role == "column":
        return column
    doubly = forces.moment > limiting_moment(bending, beam) * ROUNDING
    short = beam.tension.area * ROUNDING < steel_for_bending(bending, beam, forces).tension
    if never(doubly | short) or not beam.compression.layers:
        return column
    helped = short & (forces.moment <= code.moment_of_resistance(beam) * ROUNDING)
    beam.assume("The tension steel is less than 3.4.4.4 asks; compression bars make up the rest.", when=helped)
    return doubly | helped | column
