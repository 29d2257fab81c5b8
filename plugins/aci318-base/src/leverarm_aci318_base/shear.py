"""One-way shear: 22.5."""

from abc import abstractmethod

from leverarm.framework import (
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    maximum,
    minimum,
    never,
    provision,
    shared,
    sqrt,
    step,
    where,
)

from .deep_beams import unless_loaded_near_a_support, unless_short_span
from .section import SectionStrength, gross_area, has_effective_flange, web_width
from .topic import ANY_ROLE, Topic


class Shear(Topic):
    """One-way shear strength, and the limit on the size of the section."""

    phi_shear = factor("φ_v", 0.75, clause="21.2.1", note="shear and torsion")

    @provision("(A_v/s)_min", AREA_PER_LENGTH, clause="9.6.3.4")
    def minimum_stirrups(self, beam: Beam) -> Value:
        on_root, floor = self.constants.minimum_stirrups
        return maximum(on_root * sqrt(beam.f_c), floor) * self._width_to_reinforce(beam) / self.stirrup_yield(beam)

    @check("shear", "Shear strength", clause="22.5.1.1", covers="shear", roles=ANY_ROLE)
    def shear(self, beam: Beam, forces: Forces) -> Verdict:
        V_c, capacity = concrete_share(self, beam, forces), design_shear(self, beam, forces)
        verdict = at_most(critical_shear(self, beam, forces), capacity).showing(concrete_shear=V_c)
        return unless_loaded_near_a_support(beam, unless_short_span(beam, verdict))

    @provision("V_s,max", FORCE, clause="22.5.1.2")
    def greatest_stirrup_shear(self, beam: Beam) -> Value:
        return self.constants.greatest_stirrup_shear * sqrt(beam.f_c) * web_area(self, beam)

    @check("shear_limit", "Size of the section for shear", clause="22.5.1.2", covers="shear", roles=ANY_ROLE)
    def shear_limit(self, beam: Beam, forces: Forces) -> Verdict:
        greatest = greatest_shear(self, beam, concrete_share(self, beam, forces))
        return at_most(critical_shear(self, beam, forces), greatest)

    @provision("V_c", FORCE, clause="22.5.5.1")
    @abstractmethod
    def concrete_shear(self, beam: Beam, forces: Forces, has_minimum_stirrups: Condition) -> Value:
        """The edition's V_c. Sizing asks for it before the beam has stirrups, so they are an argument."""

    @provision("V_s", FORCE, clause="22.5.8.5.3")
    def stirrup_shear(self, beam: Beam) -> Value:
        V_s = beam.stirrups.per_length * self.stirrup_yield(beam) * shear_depth(self, beam)
        greatest = self.greatest_stirrup_shear(beam)
        if never(V_s > greatest):
            return V_s
        beam.assume("V_s is capped at the most that the section can use (22.5.1.2).")
        return minimum(V_s, greatest)

    @shared
    def _width_to_reinforce(self, beam: Beam) -> Value:
        """b_w for minimum stirrups. A polygon takes its mean width, as its least would be unsafe."""
        if beam.has("web_width") or beam.shape == "circle":
            return web_width(self, beam)
        return step("b_mean", maximum(web_width(self, beam), beam.area / beam.height), LENGTH, note="mean width")

    @shared
    def _shear_root(self, beam: Beam, has_minimum_stirrups: Condition) -> Value:
        """√f′c for V_c: in a beam, minimum stirrups lift its cap (22.5.3.2)."""
        if beam.role == "column":
            return self._capped_root(beam)
        root = sqrt(beam.f_c)
        if has_minimum_stirrups is True or never(root > self.constants.greatest_root):
            return root
        return where(has_minimum_stirrups, root, self._capped_root(beam))


@shared
def critical_shear(code: Topic, beam: Beam, forces: Forces) -> Value:
    """The shear at d from a beam's support (9.4.3.2); in a column, the shear as given."""
    return forces.shear_at(shear_depth(code, beam)) if beam.role == "beam" else forces.shear


@shared
def shear_depth(code: Topic, beam: Beam) -> Value:
    """d for shear, which in a circle is at most 0.8 of the diameter."""
    if beam.shape != "circle":
        return beam.d
    return step("d_shear", minimum(0.8 * beam.height, beam.tension.outer.depth), LENGTH, clause="22.5.2.2")


@shared
def web_area(code: Topic, beam: Beam) -> Value:
    """b_w d, for shear."""
    return web_width(code, beam) * shear_depth(code, beam)


@shared
def has_minimum_stirrups(code: Shear, beam: Beam) -> Condition:
    return beam.has("stirrups") and beam.stirrups.per_length >= code.minimum_stirrups(beam)


def concrete_share(code: Shear, beam: Beam, forces: Forces) -> Value:
    """V_c with the stirrups that the beam has."""
    return code.concrete_shear(beam, forces, has_minimum_stirrups(code, beam))


@shared
def design_shear(code: Shear, beam: Beam, forces: Forces) -> Value:
    """φV_n, with the stirrups that the beam has."""
    V_n = concrete_share(code, beam, forces)
    if beam.has("stirrups"):
        V_n = V_n + code.stirrup_shear(beam)
    return step("φV_n", code.phi_shear * V_n, FORCE, clause="22.5.1.1")


@shared
def greatest_shear(code: Shear, beam: Beam, V_c: Value) -> Value:
    """The most shear that a section of this size may take."""
    return step("φV_n,max", code.phi_shear * (V_c + code.greatest_stirrup_shear(beam)), FORCE, clause="22.5.1.2")


@shared
def shear_for_stirrups(code: Shear, beam: Beam, forces: Forces, V_c: Value) -> Value:
    """The V_s that the stirrups must provide."""
    return step("V_s,req", maximum(critical_shear(code, beam, forces) / code.phi_shear - V_c, 0), FORCE)


def stirrups_for_shear(code: Shear, beam: Beam, forces: Forces, V_c: Value) -> Value:
    """The A_v/s that the shear requires."""
    needed = shear_for_stirrups(code, beam, forces, V_c) / (code.stirrup_yield(beam) * shear_depth(code, beam))
    return step("(A_v/s)_req", needed, AREA_PER_LENGTH, note="for shear")


@shared
def axial_stress(code: SectionStrength, beam: Beam, forces: Forces) -> Value:
    """N_u/A_g. Compression spreads over the whole section given; tension, only over the effective flange."""
    area = beam.area
    if has_effective_flange(beam):
        area = where(forces.axial < 0, gross_area(code, beam), area)
    return step("σ_N", forces.axial / area, STRESS, note="axial stress, compression positive")
