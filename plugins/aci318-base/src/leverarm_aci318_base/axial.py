"""Axial force, alone and with bending: 22.4."""

from collections.abc import Iterator
from functools import partial

from leverarm.framework import (
    FORCE,
    MOMENT,
    Beam,
    ElasticPlastic,
    Forces,
    Interaction,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    factor,
    minimum,
    never,
    not_applicable,
    provision,
    step,
    ultimate,
    uses,
    where,
    without_working,
)

from .columns import Columns, unless_slender
from .deep_beams import unless_short_span
from .section import (
    SectionStrength,
    compression_controlled_phi,
    deducts_concrete,
    effective_profile,
    gross_area,
    has_effective_flange,
    material_laws,
    net_tension_strain,
    phi_at,
)
from .spirals import Spirals, spiral_conforms
from .topic import ANY_ROLE, Topic


class Axial(Topic):
    """Strength under axial force, alone and with bending."""

    __columns = uses(Columns)
    __section = uses(SectionStrength)
    __spirals = uses(Spirals)

    tied_cap = factor("k_tied", 0.80, clause="22.4.2.1")
    spiral_cap = factor("k_spiral", 0.85, clause="22.4.2.1")

    @provision("P_o", FORCE, clause="22.4.2.2")
    def squash_load(self, beam: Beam, steel_area: Value) -> Value:
        f_y = self._capped_yield(beam, "the greatest axial force (22.4.2.1)")
        return (
            self.__section.block_stress(beam) * (gross_area(self.__section, beam) - beam.steel_area) + f_y * steel_area
        )

    @provision("φP_n,max", FORCE, clause="22.4.2.1")
    def greatest_compression(self, beam: Beam, steel_area: Value) -> Value:
        """`steel_area` is the steel that counts, which is less than all of it if torsion needs some."""
        cap = where(spiral_conforms(self.__spirals, beam), self.spiral_cap, self.tied_cap)
        return (
            compression_controlled_phi(self.__section, beam, self.__spirals) * cap * self.squash_load(beam, steel_area)
        )

    @check("axial_flexure", "Bending with axial force", clause="22.4", covers=("axial", "moment"), roles=ANY_ROLE)
    def axial_flexure(self, beam: Beam, forces: Forces) -> Verdict:
        reason = "there is no axial force"
        if beam.role == "beam" and never(forces.axial != 0):
            return not_applicable(reason)
        flanged = has_effective_flange(beam)
        beam.assume("The moment is about the centroid of the web and the effective flange.", flanged)
        verdict = unless_slender(
            self.__columns,
            beam,
            forces,
            within_diagram(self.__section, self.__spirals, interaction(self, self.__section, beam), forces),
        )
        return verdict if beam.role == "column" else unless_short_span(beam, verdict).when(forces.axial != 0, reason)

    @check("axial", "Axial strength", clause="22.4", covers="axial", roles=ANY_ROLE)
    def axial(self, beam: Beam, forces: Forces) -> Verdict:
        return unless_slender(
            self.__columns, beam, forces, interaction(self, self.__section, beam).axial_verdict(forces)
        )


def within_diagram(code: SectionStrength, spirals: Spirals, diagram: Interaction, forces: Forces) -> Verdict:
    """Check the axial force and the moment against an interaction diagram."""
    verdict = diagram.verdict(forces)
    return all_of(verdict, _within_fold(code, spirals, diagram, forces, verdict.criteria[0].capacity))


def _within_fold(
    code: SectionStrength, spirals: Spirals, diagram: Interaction, forces: Forces, found: Value | None
) -> Iterator[Verdict]:
    """Under a wide flange φ can fall faster than P_n rises, so that one axial force has several capacities.

    The least is on the compression-controlled branch.
    """
    beam, phi = diagram.beam, compression_controlled_phi(code, diagram.beam, spirals)
    if found is None or never(forces.axial > 0):
        return
    P_n = step("P_n,cc", minimum(forces.axial, diagram.compression_capacity) / phi, FORCE)
    laws = diagram.concrete, diagram.steel
    state = ultimate(effective_profile(code, beam), beam.all_layers, *laws, deduct=deducts_concrete(code), axial=P_n)
    controlled = net_tension_strain(code, beam, state.neutral_axis) <= code.compression_controlled_strain(beam)
    lower = controlled & (phi * state.moment < found * (1 - 1e-6)) & (forces.axial > 0)
    if not never(lower):
        capacity = step("φM_n,cc", phi * without_working(state.moment), MOMENT, note="found in the same way")
        yield at_most(forces.moment, capacity, "compression-controlled").when(lower)


def interaction(code: Axial, section: SectionStrength, beam: Beam, share: Value | None = None) -> Interaction:
    """The design interaction diagram, with all of the steel or with a share of each bar."""
    (block, steel), area = material_laws(section, beam), beam.steel_area
    if share is not None:
        steel, area = ElasticPlastic(share * steel.modulus, share * steel.strength), share * area
    most = code.greatest_compression(beam, area)
    return Interaction(
        beam,
        block,
        steel,
        partial(effective_profile, section),
        deducts_concrete(section),
        partial(phi_at, section),
        most,
    )
