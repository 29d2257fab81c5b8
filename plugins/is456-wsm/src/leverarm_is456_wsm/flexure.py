"""Bending: the stresses under a moment, the balanced section, and the check (B-1.3, B-2)."""

from leverarm.framework import (
    AREA,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    minimum,
    never,
    provision,
    step,
    uses,
)
from leverarm_is456_base import Deflection, Topic, Torsion, axial_tension, on_tension_steel
from leverarm_is456_wsm.materials import Materials
from leverarm_is456_wsm.section import Section

BALANCED_WITHIN = 0.005  # of the balanced depth of the axis


class Flexure(Topic):
    """The stresses in bending, the balanced section, and the check of bending."""

    __deflection = uses(Deflection)
    __materials = uses(Materials)
    __section = uses(Section)
    __torsion = uses(Torsion)

    aggressive_steel_stress = factor("σ_st,agg", 165, STRESS, clause="Table 15")

    @provision("f_cbc", STRESS, clause="B-1.3")
    def concrete_stress(self, beam: Beam, forces: Forces) -> Value:
        return forces.moment / self.__section.section_moduli(beam).concrete

    @provision("f_st", STRESS, clause="B-1.3")
    def tension_steel_stress(self, beam: Beam, forces: Forces) -> Value:
        return forces.moment / self.__section.section_moduli(beam).tension

    @provision("f_sc", STRESS, clause="Table 22")
    def compression_steel_stress(self, beam: Beam, forces: Forces) -> Value:
        """Zero if the bars are not compressed."""
        modulus = self.__section.section_moduli(beam).compression
        return 0.0 if modulus is None else forces.moment / modulus

    @provision("k_b", RATIO, clause="B-1.3", note="depth of the balanced axis, over d")
    def balanced_axis_ratio(self, beam: Beam) -> Value:
        m, sigma_cbc = self.__materials.tension_modular_ratio(beam), self.__materials.permissible_concrete_stress(beam)
        return m * sigma_cbc / (m * sigma_cbc + self.__materials.permissible_tension_stress(beam))

    @provision("x_b", LENGTH, clause="B-1.3")
    def balanced_axis(self, beam: Beam) -> Value:
        return self.balanced_axis_ratio(beam) * beam.d

    @provision("A_st,b", AREA, clause="B-1.3", note="balanced, with no compression steel")
    def balanced_steel(self, beam: Beam) -> Value:
        return steel_for_axis(self.__materials, beam, self.balanced_axis(beam))

    @provision("M_b", MOMENT, clause="B-1.3", note="balanced, with no compression steel")
    def balanced_moment(self, beam: Beam) -> Value:
        z_b = step("z_b", lever_arm(self, beam, self.balanced_axis(beam)), LENGTH)
        return self.__materials.permissible_tension_stress(beam) * self.balanced_steel(beam) * z_b

    @check("flexure", "Bending", clause="B-2", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        return at_most(forces.moment, self.__section.moment_of_resistance(beam)).showing(
            lambda: self._state(beam, forces)
        )

    def needs_compression_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the beam relies on its compression bars to carry the moment."""
        moment = self.__torsion.design_moment(beam, forces)
        needed = moment > self.__section.singly_reinforced_moment(beam) * (1 + 1e-9)
        if never(needed):
            return False
        # A section that fails below its balanced moment lacks tension steel, and its hangers are not to blame.
        return needed & (
            (moment <= self.__section.moment_of_resistance(beam) * (1 + 1e-6)) | (moment > self.balanced_moment(beam))
        )

    @provision("(A_req/A_prov)", RATIO, clause="Fig. 4")
    def required_steel_share(self, beam: Beam, forces: Forces) -> Value:
        # The cap keeps f_s from falling below the true stress when σ_st has been raised.
        allowed = minimum(
            self.__materials.permissible_tension_stress(beam), self.__deflection.service_stress_ratio * beam.f_y
        )
        return self._with_tension(beam, forces, self.tension_steel_stress(beam, forces)) / allowed

    def aggressive_stress_share(self, beam: Beam, forces: Forces) -> Value:
        """The steel's stress over the most at which Table 15 holds in aggressive exposure."""
        stress = self.__torsion.design_moment(beam, forces) / self.__section.section_moduli(beam).tension
        return self._with_tension(beam, forces, stress) / self.aggressive_steel_stress

    def _with_tension(self, beam: Beam, forces: Forces, stress: Value) -> Value:
        """The stress that bending gives the tension steel, with that which axial tension adds."""
        if never(forces.axial < 0):
            return stress
        return stress + on_tension_steel(self, beam, axial_tension(self, beam, forces)) / beam.tension.area

    def _state(self, beam: Beam, forces: Forces) -> dict[str, Value | str]:
        """The stresses and the balanced section, to show in the result."""
        x, x_b = self.__section.section_moduli(beam).neutral_axis, self.balanced_axis(beam)
        under, over = (not never(c) for c in (x < (1 - BALANCED_WITHIN) * x_b, x > (1 + BALANCED_WITHIN) * x_b))
        values: dict[str, Value | str] = {
            "neutral_axis": x,
            "concrete_stress": self.concrete_stress(beam, forces),
            "tension_steel_stress": self.tension_steel_stress(beam, forces),
        }
        if beam.compression.layers:
            values["compression_steel_stress"] = self.compression_steel_stress(beam, forces)
        return values | {
            "balanced_moment": self.balanced_moment(beam),
            "balanced_steel": self.balanced_steel(beam),
            "section": "under-reinforced" if under else "over-reinforced" if over else "balanced",
            "nominal_moment": self.__section.nominal_moment(beam),
        }


def steel_for_axis(code: Materials, beam: Beam, x: Value) -> Value:
    """The tension steel that alone puts the neutral axis at x."""
    return code.effective_profile(beam).moment(x, 1) / (code.tension_modular_ratio(beam) * (beam.d - x))


def lever_arm(code: Topic, beam: Beam, x: Value) -> Value:
    """From the tension steel to the centroid of a triangle of stress on the concrete above x."""
    profile = code.effective_profile(beam)
    if not profile.from_outline and all(never(x > change.depth) for change in profile.changes):
        return beam.d - x / 3
    return beam.d - x + profile.moment(x, 2) / profile.moment(x, 1)
