"""Bending (6.1), and the depth of the neutral axis (5.5, 5.6.3)."""

from typing import NamedTuple

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Condition,
    ElasticPlastic,
    Forces,
    ParabolaRectangle,
    Ultimate,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    check,
    choice,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_checked,
    number,
    provision,
    shared,
    steel_for_moment,
    step,
    ultimate,
    uses,
    where,
    without_working,
)
from leverarm_ec2.members import Members
from leverarm_ec2.topic import NORMAL_STRENGTH, Topic

MOST_FOR_CLASS_A = 0.2  # redistribution: 1 - k_6 of 5.5(4)
CLASS_B_STRAIN = 0.05


class Chords(NamedTuple):
    """The steel that each face needs."""

    tension: Value
    compression: Value
    impossible: Condition  # compression steel is needed, but would lie below the neutral axis


class Flexure(Topic):
    """Bending resistance, the depth of the neutral axis, and the steel that forces require."""

    __member = uses(Members)

    redistribution: Value = number(
        "Δδ", 0.0, low=0, high=0.3, help="The share by which the moments have been reduced (5.5)"
    )
    displaced_concrete: str = choice(
        "deduct", "ignore", default="ignore", help="Concrete that compression bars displace"
    )

    deepest_axis = factor("ξ_max", 0.45, clause="5.6.3(2)", note="up to C50/60")
    deepest_axis_high_strength = factor("ξ_max", 0.35, clause="5.6.3(2)", note="above C50/60")

    @provision("δ", RATIO, clause="5.5(4)", note="redistributed over elastic moment")
    def moment_ratio(self, beam: Beam) -> Value:
        return 1 - self.redistribution

    @provision("ξ_δ", RATIO, clause="5.5(4)", note="x/d that the redistribution allows")
    def redistribution_limit(self, beam: Beam) -> Value:
        k_1 = where(beam.f_c > NORMAL_STRENGTH, 0.54, 0.44)
        return (self.moment_ratio(beam) - k_1) / (1.25 * (0.6 + 0.0014 / self.ultimate_strain(beam)))

    @provision("(x/d)_max", RATIO, clause="5.5(4)")
    def axis_depth_limit(self, beam: Beam) -> Value:
        cap = where(beam.f_c > NORMAL_STRENGTH, self.deepest_axis_high_strength, self.deepest_axis)
        return minimum(self.redistribution_limit(beam), cap)

    @shared
    def at_failure(self, beam: Beam) -> Ultimate:
        """The section at failure in pure bending."""
        return self._solved(beam, *self.laws(beam))

    def _solved(self, beam: Beam, concrete: ParabolaRectangle, steel: ElasticPlastic) -> Ultimate:
        """The section at failure in bending, under these laws."""
        layers, deduct = beam.layers, self.displaced_concrete == "deduct"
        return ultimate(self.__member.effective_profile(beam), layers, concrete, steel, deduct=deduct)

    @provision("M_Rd", MOMENT, clause="6.1")
    def moment_resistance(self, beam: Beam) -> Value:
        return self.at_failure(beam).moment

    def _nominal_moment(self, beam: Beam) -> Value:
        """The moment of resistance with no partial factors."""
        (f_cd, *shape), (E_s, f_yd) = self.laws(beam)
        concrete, steel = ParabolaRectangle(f_cd * self.gamma_c, *shape), ElasticPlastic(E_s, f_yd * self.gamma_s)
        state = self._solved(beam, concrete, steel)
        return step("M_Rk", without_working(state.moment), MOMENT, note="the same, with γ_c = γ_s = 1")

    @check("flexure", "Bending resistance", clause="6.1", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        state = self.at_failure(beam)
        beam.assume("Flexure and ductility are for bending alone; see axial_flexure.", when=forces.axial != 0)
        beam.assume("Bars across the flange carry its shear from the web (6.2.4).", when=beam.has("flange_width"))
        return at_most(forces.moment, self.moment_resistance(beam)).showing(
            lambda: {
                "neutral_axis": state.neutral_axis,
                "tension_strain": state.layers[0].strain,
                "compression_steel_stress": state.compression_steel_stress,
                "nominal_moment": self._nominal_moment(beam),
            }
        )

    @provision("x_max", LENGTH, clause="5.5(4)")
    def _greatest_axis_depth(self, beam: Beam) -> Value:
        return self.axis_depth_limit(beam) * beam.d

    @provision(
        "M_duct", MOMENT, clause="5.5(4)", note="with the axis at its limit, and no more tension steel than that needs"
    )
    def _ductile_moment(self, beam: Beam) -> Value:
        (concrete, steel), profile, x = (
            self.laws(beam),
            self.__member.effective_profile(beam),
            self._greatest_axis_depth(beam),
        )
        force, depth = concrete.resultant(profile, x)
        moment = force * (beam.d - depth)
        for layer in beam.compression.layers:
            stress = steel.stress(concrete.face_strain(profile, x) * (x - layer.depth) / x)
            if self.displaced_concrete == "deduct":
                stress = stress - concrete.stress_at(profile, x, layer.depth)
            moment = moment + layer.area * maximum(stress, 0) * (beam.d - layer.depth)
        return moment

    @check("ductility", "Depth of the neutral axis", clause="5.5(4), 5.6.3(2)")
    def ductility(self, beam: Beam, forces: Forces) -> Verdict:
        """With no redistribution, steel that takes the axis past its limit does no harm, but earns no credit."""
        ratio, limit = step("(x/d)", self.at_failure(beam).neutral_axis / beam.d, RATIO), self.axis_depth_limit(beam)
        verdict = at_most(ratio, limit)
        if not never(self.redistribution > 0):
            return all_of(verdict, self._class_of_steel(beam))
        if never(surplus := ratio > limit):
            return verdict
        relied_on = at_most(forces.moment, self._ductile_moment(beam), "moment without the surplus steel")
        return all_of(verdict.when(negated(surplus)), relied_on.when(surplus))

    def _class_of_steel(self, beam: Beam) -> Verdict:
        """Check that the steel is ductile enough for the redistribution."""
        if never(self.redistribution > MOST_FOR_CLASS_A):
            return all_of()
        if not beam.has("ultimate_strain"):
            return not_checked(
                "over 20 % of redistribution is only for class B or C; give the steel a grade, like B500B"
            )
        least = step("ε_uk,B", CLASS_B_STRAIN, RATIO, clause="Table C.1")
        brittle = beam.ultimate_strain < least
        return at_least(beam.ultimate_strain, least, "class B or C, for over 20 %", clause="5.5(4)").when(brittle)

    @shared
    def steel_for_bending(self, beam: Beam, moment: Value) -> Chords:
        """The tension and compression steel that a moment needs."""
        steel = steel_for_moment(
            self.__member.effective_profile(beam),
            *self.laws(beam),
            moment,
            d=beam.d,
            d_prime=lambda: beam.d_prime,
            deepest_axis=self._greatest_axis_depth(beam),
            deduct=self.displaced_concrete == "deduct",
        )
        return Chords(step("A_s,req", steel.tension, AREA), steel.compression, steel.impossible)

    @provision("M_Ed,s", MOMENT, clause="6.1", note="about the tension steel")
    def _moment_about_steel(self, beam: Beam, forces: Forces) -> Value:
        return forces.moment + forces.axial * (beam.d - self.__member.centroid_depth(beam))

    @shared
    def steel_for_forces(self, beam: Beam, forces: Forces) -> Chords:
        """The steel for the moment with the axial force, which is moved to the level of the tension steel."""
        N = forces.axial
        if never(N != 0):
            return self.steel_for_bending(beam, forces.moment)
        M_s = self._moment_about_steel(beam, forces)
        tension, compression, impossible = self.steel_for_bending(beam, maximum(M_s, 0))
        f_yd = self.design_yield_strength(beam)
        if not never(M_s < 0):  # the pull lies between the faces, and both carry it
            share = step("A_s,N", maximum(-M_s, 0) / (f_yd * (beam.d - beam.d_prime)), AREA)
            tension, compression = tension - share, step("A′_s,req,N", compression + share, AREA)
        return Chords(step("A_s,req,N", maximum(tension - N / f_yd, 0), AREA), compression, impossible)

    def relies_on_compression_bars(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the concrete and the tension steel could not carry the forces by themselves."""
        needed = self.steel_for_forces(beam, forces)
        relies, short = needed.impossible | (needed.compression > 0), needed.tension > beam.tension.area
        if not never(short):  # even hanger bars count, if the beam passes only because they are compressed
            helped = (self.at_failure(beam).compression_steel_stress > 0) & (
                forces.moment <= self.moment_resistance(beam)
            )
            relies = relies | (short & (helped | (forces.axial > 0)))
        return relies if never(forces.axial < 0) else relies & (self._moment_about_steel(beam, forces) > 0)
