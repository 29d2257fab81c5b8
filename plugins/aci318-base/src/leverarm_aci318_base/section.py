"""The section at its nominal strength: flange width (6.3.2), φ (21.2) and the design assumptions (22.2)."""

from abc import abstractmethod

from leverarm.framework import (
    AREA,
    INERTIA,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    ElasticPlastic,
    Profile,
    StressBlock,
    Ultimate,
    Value,
    choice,
    factor,
    minimum,
    never,
    provision,
    shared,
    step,
    switch,
    ultimate,
    uses,
    where,
)

from .spirals import Spirals, spiral_conforms
from .topic import Topic

# Table 6.3.2.1: the number of overhangs, and the limits on each in slab thicknesses and as a divisor of the span.
OVERHANGS = {"tee": (2, 8, 8), "ell": (1, 6, 12)}


class SectionStrength(Topic):
    """The effective section, its strain limits, φ, and the assumptions for nominal strength."""

    __spirals = uses(Spirals)

    phi_tension = factor("φ_t", 0.9, clause="21.2.2", note="tension-controlled")
    phi_compression = factor("φ_c", 0.65, clause="21.2.2", note="compression-controlled")
    phi_spiral = factor("φ_c", 0.75, clause="21.2.2", note="compression-controlled, in a spiral")
    ultimate_strain = factor("ε_cu", 0.003, clause="22.2.2.1")

    displaced_concrete: str = choice(
        "deduct", "ignore", default="deduct", help="The concrete that bars in the stress block displace"
    )
    yield_strain: str = choice(
        "fy/Es", "0.002", default="fy/Es", help="ε_ty for φ; 0.002 is allowed for Grade 60 (420) only (21.2.2.1)"
    )
    isolated_flange: bool = switch(False, help="The flange is the beam's own, not part of a slab (6.3.2.2)")

    @provision("b_eff", LENGTH, clause="6.3.2", note="effective flange width")
    def effective_flange_width(self, beam: Beam) -> Value:
        b_w, b_f, h_f = beam.web_width, beam.flange_width, beam.flange_thickness
        if self.isolated_flange:
            unfit = (h_f < 0.5 * b_w) | (beam.shape != "tee")
            beam.assume("The isolated flange is left out: only a tee's, half as thick as the web, may count.", unfit)
            return where(unfit, b_w, minimum(b_f, 4 * b_w))
        sides, thicknesses, divisor = OVERHANGS.get(beam.shape, OVERHANGS["ell"])
        limits = [thicknesses * h_f]
        if beam.has("span"):
            limits.append(beam.span.length / divisor)
        else:
            beam.assume(f"The span is at least {divisor} times the flange's effective overhang (give a span).")
        overhang = minimum(*limits)
        return minimum(b_f, b_w + (overhang if sides == 1 else sides * overhang))

    @provision("ε_ty", RATIO, clause="21.2.2.1")
    def compression_controlled_strain(self, beam: Beam) -> Value:
        strain = beam.f_y / self.steel_modulus
        if self.yield_strain != "0.002":
            return strain
        other_grade = (strain < 0.002) | (strain > 0.00211)  # 400 to 420 MPa, under either E_s
        beam.assume("ε_ty is f_y/E_s, as 0.002 is allowed only for Grade 60 (420).", other_grade)
        return where(other_grade, strain, 0.002)

    @provision("ε_tc", RATIO, clause="21.2.2", note="tension-controlled limit")
    @abstractmethod
    def tension_controlled_strain(self, beam: Beam) -> Value: ...

    @provision("ε_t,min", RATIO, clause="9.3.3.1")
    @abstractmethod
    def least_tension_strain(self, beam: Beam) -> Value: ...

    @provision("φ", RATIO, clause="21.2.2")
    def phi_flexure(self, beam: Beam, tension_strain: Value) -> Value:
        e_t, e_tc = tension_strain, self.tension_controlled_strain(beam)
        phi = self.phi_tension
        if not never(e_t < e_tc):
            e_ty, low = self.compression_controlled_strain(beam), compression_controlled_phi(self, beam, self.__spirals)
            phi = where(e_t > e_ty, low + (phi - low) * (e_t - e_ty) / (e_tc - e_ty), low)
        return where(e_t >= e_tc, self.phi_tension, phi)

    @provision("β_1", RATIO, clause="22.2.2.4.3")
    def block_depth_factor(self, beam: Beam) -> Value:
        (low, high), f_c = self.constants.beta_range, beam.f_c
        sloping = 0.85 - 0.05 * (f_c - low) / self.constants.beta_step
        return where(f_c <= low, 0.85, where(f_c < high, sloping, 0.65))

    @provision("f_block", STRESS, clause="22.2.2.4.1")
    def block_stress(self, beam: Beam) -> Value:
        return 0.85 * beam.f_c

    @shared
    def at_nominal_strength(self, beam: Beam) -> Ultimate:
        """The section at failure in pure bending."""
        return section_at_failure(self, beam)


def section_at_failure(
    code: SectionStrength, beam: Beam, axial: Value | None = None, *, doubly: bool = True
) -> Ultimate:
    """The section at failure under a factored axial force. The compression bars count only if `doubly`."""
    layers = beam.layers if doubly else beam.tension.layers
    phi = None if axial is None else lambda c: phi_at(code, beam, c)
    return ultimate(
        effective_profile(code, beam),
        layers,
        *material_laws(code, beam),
        deduct=deducts_concrete(code),
        axial=axial,
        factor=phi,
    )


def phi_at(code: SectionStrength, beam: Beam, neutral_axis: Value) -> Value:
    """φ with the neutral axis at this depth."""
    return code.phi_flexure(beam, net_tension_strain(code, beam, neutral_axis))


def deducts_concrete(code: SectionStrength) -> bool:
    """Whether the concrete that bars displace is taken off the stress block."""
    return code.displaced_concrete == "deduct"


@shared
def material_laws(code: SectionStrength, beam: Beam) -> tuple[StressBlock, ElasticPlastic]:
    """The stress block and the steel's stress-strain law, for the solvers."""
    block = StressBlock(code.block_stress(beam), code.block_depth_factor(beam), code.ultimate_strain)
    return block, ElasticPlastic(code.steel_modulus, beam.f_y)


@shared
def effective_profile(code: SectionStrength, beam: Beam) -> Profile:
    """The concrete that counts, with a beam's flange cut to its effective width."""
    profile = beam.profile(code.effective_flange_width(beam) if has_effective_flange(beam) else None)
    if profile.from_outline and beam.role == "beam" and beam.shape != "circle":
        beam.assume("The whole outline is taken as effective (6.3.2).")
    return profile


def has_effective_flange(beam: Beam) -> bool:
    """Whether only an effective width of its flange counts. All of a column's does."""
    return beam.role == "beam" and beam.has("flange_width")


@shared
def gross_area(code: SectionStrength, beam: Beam) -> Value:
    """A_g, with only the effective width of a beam's flange."""
    if not has_effective_flange(beam):
        return beam.area
    return step("A_g,eff", effective_profile(code, beam).moment(beam.height, 0), AREA, note="with the effective flange")


@shared
def gross_section(code: SectionStrength, beam: Beam) -> tuple[Value, Value]:
    """I_g, and y_t from the centroid to the tension face."""
    profile, h = effective_profile(code, beam), beam.height
    if not profile.changes:
        return step("I_g", profile.width * h**3 / 12, INERTIA), step("y_t", h / 2, LENGTH)
    area = profile.moment(h, 0)
    y_t = step("y_t", profile.moment(h, 1) / area, LENGTH)
    return step("I_g", profile.moment(h, 2) - area * y_t**2, INERTIA), y_t


@shared
def web_width(code: Topic, beam: Beam) -> Value:
    """b_w: the web's width, a circle's diameter, or a polygon's least width."""
    if beam.has("web_width"):
        return beam.web_width
    if beam.shape == "circle":
        return step("b_w", beam.height, LENGTH, clause="22.5.2.2", note="the diameter")
    beam.assume("The web is as wide as the least width of concrete above the tension steel.")
    return beam.least_width


@shared
def net_tension_strain(code: SectionStrength, beam: Beam, neutral_axis: Value) -> Value:
    """ε_t in the outermost tension layer, with the neutral axis at this depth."""
    # Under axial force a section is solved in both senses, and one of them may have no steel on its tension face.
    deepest = beam.tension.outer if beam.tension.layers or not beam.faces else beam.compression.layers[-1]
    strain = code.ultimate_strain * (deepest.depth - neutral_axis) / neutral_axis
    return step("ε_t", strain, RATIO, clause="21.2.2", note="in the outermost layer")


def axis_at(code: SectionStrength, beam: Beam, tension_strain: Value) -> Value:
    """The depth of the neutral axis that gives this net tensile strain."""
    return code.ultimate_strain / (code.ultimate_strain + tension_strain) * beam.tension.outer.depth


@shared
def compression_controlled_phi(code: SectionStrength, beam: Beam, spirals: Spirals) -> Value:
    """φ of a compression-controlled section, which is higher with a conforming spiral."""
    return where(spiral_conforms(spirals, beam), code.phi_spiral, code.phi_compression)
