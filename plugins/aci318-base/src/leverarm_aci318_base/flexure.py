"""Bending: strength, the strain limit, minimum steel, and the steel for a moment."""

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    Beam,
    Forces,
    Required,
    Ultimate,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    number,
    provision,
    shared,
    sqrt,
    steel_for_moment,
    step,
    switch,
    uses,
    where,
    without_working,
)

from .columns import Columns, acts_as_column
from .deep_beams import unless_short_span
from .oversized_columns import OversizedColumns
from .parts import NO_FORCE, is_idle
from .section import (
    SectionStrength,
    axis_at,
    deducts_concrete,
    effective_profile,
    gross_section,
    material_laws,
    net_tension_strain,
    phi_at,
    section_at_failure,
    web_width,
)
from .steel_limits import steel_limits
from .topic import ALLOWANCE, ANY_ROLE, Topic

AS_A_COLUMN = "the compression is 0.10 f′c A_g or more"
SEE_THE_DIAGRAM = f"{AS_A_COLUMN}, so see axial_flexure"
# The rules for a beam lapse at that compression, but more load must not clear a failure that less load would cause.
ON_THE_WAY = 'as the compression rises to 0.10 f′c A_g (or give role = "column")'


class Flexure(Topic):
    """Bending strength, the strain limit, minimum steel, and sizing the steel for a moment."""

    __columns = uses(Columns)
    __oversized_columns = uses(OversizedColumns)
    __section = uses(SectionStrength)

    design_strain: Value | None = number(
        "ε_design",
        None,
        low=0.004,
        high=0.05,
        help="The least ε_t to size for; by default, tension-controlled",
    )
    waive_min_steel: bool = switch(False, help="Accept 4/3 of the steel required in place of the minimum (9.6.1.3)")

    @check("ductility", "Strain in the tension steel", clause="9.3.3.1")
    def ductility(self, beam: Beam, forces: Forces) -> Verdict:
        state = self.__section.at_nominal_strength(beam)
        c = state.neutral_axis
        if not never(forces.axial > 0):
            state = section_at_failure(self.__section, beam, light_compression(self.__columns, beam, forces))
            c = state.neutral_axis if never(forces.axial <= 0) else where(forces.axial > 0, state.neutral_axis, c)
        e_t = net_tension_strain(self.__section, beam, c)
        least, is_beam = (
            self.__section.least_tension_strain(beam),
            negated(acts_as_column(self.__columns, beam, forces)),
        )
        verdict = at_least(e_t, least)
        if self.design_strain is not None:  # so that the bars chosen honour it too
            verdict = all_of(verdict, at_least(e_t, self.design_strain, "the option design_strain"))
            least = maximum(least, self.design_strain)
        verdict = verdict.when(is_beam, AS_A_COLUMN)
        if never(negated(is_beam)):
            return verdict
        brittle = negated(is_beam) & (ALLOWANCE * e_t < least)
        return all_of(verdict, at_least(e_t, least, ON_THE_WAY).when(brittle, AS_A_COLUMN))

    @provision("φM_n", MOMENT, clause="9.5.1.1")
    def design_moment(self, beam: Beam, state: Ultimate) -> Value:
        return phi_at(self.__section, beam, state.neutral_axis) * state.moment

    @check("flexure", "Bending strength", clause="9.5.1.1", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        is_beam, reason = negated(acts_as_column(self.__columns, beam, forces)), SEE_THE_DIAGRAM
        heavy = [] if never(negated(is_beam)) else [self._bending_on_the_way(beam, forces).when(negated(is_beam))]
        if never(is_beam):
            return all_of(not_applicable(reason), heavy)
        state = self.__section.at_nominal_strength(beam)
        e_t = net_tension_strain(self.__section, beam, state.neutral_axis)
        beam.assume("The check flexure leaves out the axial force, and axial_flexure counts it.", forces.axial != 0)
        verdict = at_most(forces.moment, self.design_moment(beam, state)).showing(
            lambda: {"compression_steel_stress": state.compression_steel_stress} | steel_limits(self.__section, beam),
            neutral_axis=state.neutral_axis,
            tension_strain=e_t,
            phi=self.__section.phi_flexure(beam, e_t),
            nominal_moment=state.moment,
        )
        return all_of(unless_short_span(beam, verdict).when(is_beam, reason), heavy)

    def _bending_on_the_way(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a heavily compressed beam in bending, with its forces scaled down until the compression is P_beam."""
        if never(forces.moment > 0):
            return all_of()
        P_beam, capacity = (
            self.__columns.greatest_beam_compression(beam),
            self.design_moment(beam, self.__section.at_nominal_strength(beam)),
        )
        moment = step("M_u,beam", forces.moment * P_beam / maximum(forces.axial, P_beam), MOMENT, note="at P_beam")
        return at_most(moment, capacity, ON_THE_WAY).when(moment > ALLOWANCE * capacity, SEE_THE_DIAGRAM)

    @provision("A_s,min", AREA, clause="9.6.1.2")
    def minimum_steel(self, beam: Beam) -> Value:
        b, (on_root, floor) = web_width(self, beam), self.constants.minimum_steel
        if beam.flange_in_tension and not (beam.has("span") and beam.span.support.endswith("continuous")):
            beam.assume("For minimum steel the beam is statically determinate (give a span).", not beam.has("span"))
            b = minimum(beam.flange_width, 2 * b)
        f_y = self._capped_yield(beam, "minimum steel (9.6.1.2)")
        return maximum(on_root * sqrt(beam.f_c), floor) * b * beam.d / f_y

    @check("min_steel", "Minimum steel", clause="9.6.1.2", roles=ANY_ROLE)
    def min_steel(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "column":
            return self.__oversized_columns.column_steel_by_chapter_10(beam, forces)
        least = self._least_steel(beam, forces)
        verdict = at_least(beam.tension.area, least)
        if not never(short := is_idle(forces) & (beam.tension.area < least)) and beam.compression.layers:
            other_will_do = beam.compression.area >= self._least_steel(beam.flipped, forces)  # neither is in tension
            verdict = verdict.when(negated(short & other_will_do), NO_FORCE)
        if not never(forces.axial < 0):
            verdict = all_of(verdict, attempt(lambda: self._least_steel_of_other_face(beam, forces)))
        if not beam.profile().from_outline or beam.shape == "circle":
            return verdict
        # The minimum is there to outlast cracking, so that of a rectangle that cracks at the same moment is enough.
        I_g, y_t = gross_section(self.__section, beam)
        b_cr = step("b_cr", 6 * I_g / (y_t * beam.height**2), LENGTH, note="of a rectangle with this cracking moment")
        doubt = ALLOWANCE * beam.tension.area < self.minimum_steel(beam) * b_cr / web_width(self, beam)
        reason = "in this shape the minimum may be more than the least width gives (9.6.1.2)"
        return all_of(verdict, not_checked(reason).when(doubt))

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The tension and compression steel for a moment, and the minimum."""
        steel = steel_for_bending(self, beam, forces, self.__section)
        return Required(steel.strength, self._least_steel(beam, forces), steel.compression, too_small=steel.too_small)

    def _least_steel_of_other_face(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the other face's minimum steel, where an axial tension acts between the faces and pulls on both."""
        both = forces.moment < -forces.axial * (beam.d - effective_profile(self.__section, beam).centroid(beam.height))
        if never(both) or not beam.compression.layers:  # with no steel there, it is axial_flexure that decides
            return all_of()
        other, label = beam.flipped, f"{beam.compression.name} bars, in tension too"
        least = step("A′_s,min", without_working(self.minimum_steel(other)), AREA, note="found in the same way")
        ample = 4 * steel_for_tension(self.__section, beam, forces) / 3  # as if this face took all of it
        least = step("A′_s,least", minimum(least, ample), AREA, clause="9.6.1.3")
        return at_least(beam.compression.area, least, label).when(both)

    def _least_steel(self, beam: Beam, forces: Forces) -> Value:
        """The minimum tension steel, or 4/3 of the steel required if that is less and the minimum is waived."""
        least = self.minimum_steel(beam)
        if not self.waive_min_steel:
            return least
        ample = 4 * steel_for_bending(self, beam, forces, self.__section).strength / 3
        if not never(forces.axial < 0):
            ample = ample + 4 * steel_for_tension(self.__section, beam, forces) / 3
        beam.assume("Minimum steel is waived: every section must have 4/3 of what it needs (9.6.1.3).", ample < least)
        return step("A_s,least", minimum(least, ample), AREA, clause="9.6.1.3")


@shared
def light_compression(code: Columns, beam: Beam, forces: Forces) -> Value:
    """The axial force that lowers the steel's strain in a beam. Tension, which raises it, is not relied on."""
    return minimum(maximum(forces.axial, 0), code.greatest_beam_compression(beam))


@shared
def steel_for_tension(code: SectionStrength, beam: Beam, forces: Forces) -> Value:
    """The steel that the axial tension alone needs."""
    return step("A_N", maximum(-forces.axial, 0) / (code.phi_tension * beam.f_y), AREA, note="for axial tension")


@shared
def steel_for_bending(code: Flexure, beam: Beam, forces: Forces, section: SectionStrength) -> Required:
    """The tension and compression steel that the moment needs, at the design strain."""
    strain = section.tension_controlled_strain(beam) if code.design_strain is None else code.design_strain
    if not never(strain < (least := section.least_tension_strain(beam))):
        beam.assume("The design strain is raised to the least that a beam may have (9.3.3.1).")
        strain = maximum(strain, least)
    steel = steel_for_moment(
        effective_profile(section, beam),
        *material_laws(section, beam),
        forces.moment,
        d=beam.d,
        d_prime=lambda: beam.d_prime,
        deepest_axis=step("c_max", axis_at(section, beam, strain), LENGTH, note="at the design strain"),
        deduct=deducts_concrete(section),
        factor=lambda c: phi_at(section, beam, c),
    )
    too_shallow = steel.impossible, "compression steel is needed but would lie too near the neutral axis (9.3.3.1)"
    return Required(step("A_s,req", steel.tension, AREA), compression=steel.compression, too_small=(too_shallow,))
