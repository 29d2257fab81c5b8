"""Glass-fibre bars, and a small code for them. Its clauses are made up, and it checks strength alone."""

from typing import NamedTuple

from leverarm.framework import (
    FACTORED,
    FORCE,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Brittle,
    Combination,
    DesignCode,
    Forces,
    NamedMaterial,
    ParabolaRectangle,
    Value,
    Verdict,
    at_most,
    check,
    cracked,
    hookimpl,
    number,
    sqrt,
    step,
    ultimate,
)

LEVERARM_API = 2


class Elastic(NamedTuple):
    """A law for bars is any object that gives a stress for a strain."""

    modulus: Value

    def stress(self, strain: Value) -> Value:
        return self.modulus * strain


class GlassFibre(NamedMaterial):
    """Bars that are elastic until they break, and carry no compression."""

    material = "gfrp"

    strength: Value = number("f_fu", None, STRESS, low=300, high=2000, help="Guaranteed tensile strength")
    modulus: Value = number("E_f", None, STRESS, low=30e3, high=90e3, help="Modulus of the bars")
    durability: Value = number("C_E", 0.7, low=0.5, high=1, help="Share of the strength that lasts")

    def law(self) -> Brittle:
        return Brittle(Elastic(self.modulus), step("ε_fd", self.durability * self.strength / self.modulus, RATIO))


class AcmeGFRP(DesignCode):
    id = "acme-gfrp"
    title = "Acme's rules for glass-fibre bars"
    accepted_materials = (GlassFibre,)
    combinations = (Combination(FACTORED, "2.1", dead=1.4), Combination(FACTORED, "2.2", dead=(1.2, 0.9), live=1.6))

    @check("flexure", "Bending strength", clause="4.1", covers="moment")
    def flexure(self, beam: Beam, forces: Forces) -> Verdict:
        concrete = ParabolaRectangle(0.85 * beam.f_c, peak_strain=0.002, ultimate_strain=0.003)
        state = ultimate(beam.profile(), beam.layers, concrete, beam.material(GlassFibre).law())
        return at_most(forces.moment, step("M_r", 0.55 * state.moment, MOMENT)).showing(face_strain=state.face_strain)

    @check("shear", "Shear strength of the concrete", clause="5.1", covers="shear")
    def shear(self, beam: Beam, forces: Forces) -> Verdict:
        ratio = step("n_f", beam.material(GlassFibre).modulus / (4700 * sqrt(beam.f_c)), RATIO)
        x = cracked(beam.profile(), beam.tension.layers or beam.layers, ratio).neutral_axis
        return at_most(forces.shear, step("V_r", 0.75 * 0.4 * sqrt(beam.f_c) * beam.web_width * x, FORCE))


@hookimpl
def leverarm_materials() -> list[type[NamedMaterial]]:
    return [GlassFibre]


@hookimpl
def leverarm_codes() -> list[type[DesignCode]]:
    return [AcmeGFRP]
