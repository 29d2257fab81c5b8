"""Bending by strain compatibility, the depth of the neutral axis, and the steel for a moment (37.1.1, 38.1)."""

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Condition,
    Forces,
    Ultimate,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    minimum,
    never,
    provision,
    shared,
    steel_for_moment,
    step,
    ultimate,
    uses,
    without_working,
)
from leverarm_is456_base import CrackWidth, Steel, Topic, Torsion
from leverarm_is456_lsm.materials import Materials

ROUNDING = 1 + 1e-9  # so that steel sized to a limit is seen to meet it
# IS 456 presumes bars to IS 1786. Those of a class that stretches less are held to what Eurocode 2 allows them.
DUCTILE_STRAIN, BRITTLE_REDISTRIBUTION = 0.05, 0.2


class Flexure(Topic):
    """The checks of bending and ductility, and the steel for a moment."""

    __crack_width = uses(CrackWidth)
    __materials = uses(Materials)
    __torsion = uses(Torsion)

    inelastic_strain = factor("ε_p", 0.002, clause="38.1f", note="that the tension steel must reach beyond yield")

    @shared
    def at_failure(self, beam: Beam) -> Ultimate:
        """The section at failure in pure bending."""
        return ultimate(
            self.effective_profile(beam),
            beam.layers,
            *self.__materials.design_laws(beam),
            deduct=self.__materials.deducts,
        )

    def moment_of_resistance(self, beam: Beam) -> Value:
        """The ultimate moment of resistance, by strain compatibility."""
        return self.at_failure(beam).moment

    @provision("M_nom", MOMENT, clause="38.1", note="the same, with no partial factors on the materials")
    def nominal_moment(self, beam: Beam) -> Value:
        state = ultimate(
            self.effective_profile(beam),
            beam.layers,
            *self.__materials.nominal_laws(beam),
            deduct=self.__materials.deducts,
        )
        return without_working(state.moment)

    @check("flexure", "Moment of resistance", clause="38.1", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        state = self.at_failure(beam)
        return at_most(forces.moment, self.moment_of_resistance(beam)).showing(
            lambda: {
                "neutral_axis": state.neutral_axis,
                "tension_strain": state.layers[0].strain,
                "compression_steel_stress": state.compression_steel_stress,
                "nominal_moment": self.nominal_moment(beam),
            }
        )

    @provision("(x_u,max/d)", RATIO, clause="38.1f")
    def neutral_axis_limit(self, beam: Beam) -> Value:
        e_s = step(
            "ε_s,min",
            self.__materials.design_yield_stress(beam) / self.E_s + self.inelastic_strain,
            RATIO,
            clause="38.1f",
        )
        limit = self.__materials.ultimate_strain / (self.__materials.ultimate_strain + e_s)
        if never(self.__crack_width.redistribution > 0):
            return limit
        beam.assume("The redistribution meets 37.1.1 a, b, c and e, which concern the whole frame.")
        return minimum(limit, step("(x_u/d)_δ", 0.6 - self.__crack_width.redistribution, RATIO, clause="37.1.1d"))

    @provision("x_u,max", LENGTH, clause="38.1f")
    def deepest_axis(self, beam: Beam) -> Value:
        return self.neutral_axis_limit(beam) * beam.d

    @check("ductility", "Depth of the neutral axis", clause="38.1f", forces=None)
    def ductility(self, beam: Beam, forces: Forces) -> Verdict:
        """Whatever the moment: G-1.1 sends an over-reinforced section back to be redesigned."""
        depth = step("(x_u/d)", self.at_failure(beam).neutral_axis / beam.d, RATIO)
        verdict = at_most(depth, self.neutral_axis_limit(beam))
        if not beam.has("ultimate_strain"):
            return verdict
        beam.assume("The letter of the steel's grade earns nothing, and ductile detailing (IS 13920) is not checked.")
        brittle = (beam.ultimate_strain < DUCTILE_STRAIN) & (self.__crack_width.redistribution > BRITTLE_REDISTRIBUTION)
        return verdict.unless(brittle, "steel of low ductility (class A) may not bear over 20 % of redistribution")

    def required_steel(self, beam: Beam, moment: Value, tag: str = "") -> Steel:
        """The tension and compression steel for a moment, with the neutral axis within its limit."""
        tension, compression, _, impossible = steel_for_moment(
            self.effective_profile(beam),
            *self.__materials.design_laws(beam),
            moment,
            d=beam.d,
            d_prime=lambda: beam.d_prime,
            deepest_axis=self.deepest_axis(beam),
            deduct=self.__materials.deducts,
        )
        if tag:  # the steps would repeat those for the moment alone, with other values
            note = "found as for the moment alone"
            tension = step(f"A_st,req{tag}", without_working(tension), AREA, note=note)
            compression = step(f"A_sc,req{tag}", without_working(compression), AREA, note=note)
            return Steel(tension, compression, impossible)
        return Steel(step("A_st,req", tension, AREA, clause="G-1"), compression, impossible)

    def needs_compression_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether, without those bars, the axis would be too deep or the moment too great."""
        if not beam.compression.layers:
            return False
        profile, laws, moment = (
            self.effective_profile(beam),
            self.__materials.design_laws(beam),
            self.__torsion.design_moment(beam, forces),
        )
        alone, state = ultimate(profile, (beam.tension.outer, *beam.tension.layers[1:]), *laws), self.at_failure(beam)
        helped = (moment > alone.moment * ROUNDING) & (moment <= state.moment * ROUNDING)
        needed = (alone.neutral_axis > self.deepest_axis(beam) * ROUNDING) | (
            helped & (state.compression_steel_stress > 0)
        )
        if never(forces.axial > 0):
            return needed
        # Axial compression adds its own moment about the tension steel to what the concrete must take.
        force, depth = laws.concrete.resultant(profile, self.deepest_axis(beam))
        about_steel = moment + forces.axial * (beam.d - profile.centroid(beam.height))
        return needed | ((forces.axial > 0) & (about_steel > force * (beam.d - depth)))
