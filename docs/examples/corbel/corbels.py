"""Corbels, by the shear-friction method of ACI 318-14 16.5. It is an example, and leaves some of that clause out.

The section is that at the column's face. `top` is the main tie, and `stirrups` are the level hoops beneath it.
`vertical` is positive downwards, and `horizontal` when it pulls the corbel from the column.
"""

from collections.abc import Iterator

from leverarm.framework import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Drawing,
    Forces,
    MemberKind,
    NotChecked,
    Required,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    ceil,
    check,
    factor,
    hookimpl,
    maximum,
    member_input,
    minimum,
    number,
    provision,
    sqrt,
    step,
)
from leverarm_aci318_base import Provisions

LEVERARM_API = 2


class Corbel(MemberKind):
    role = "corbel"
    faces = ("top",)
    forces = {"vertical": ("V", FORCE), "horizontal": ("N_c", FORCE)}

    shear_span = member_input(number("a_v", None, LENGTH, low=10, high=3000, help="Column face to load"), required=True)
    projection = member_input(number("l_c", None, LENGTH, low=10, high=3000, help="Column face to tip"), required=True)

    def faults(self, beam: Beam) -> Iterator[tuple[str, Condition, str]]:
        yield "inputs.shear_span", self.shear_span(beam) >= self.projection(beam), "puts the load past the tip"
        yield "section", beam.shape != "rectangle", "must be a rectangle"

    def size_bars(self, beam: Beam, forces: Forces) -> Required:
        if not isinstance(beam.code, CorbelRules):
            raise NotChecked(f"{beam.code.id} has no rules for corbels")
        return Required(beam.code.tie_for_strength(beam, forces), beam.code.least_tie(beam))

    def drawing(self, beam: Beam) -> Drawing:
        h, a, tip, c, tie = beam.height, self.shear_span(beam), self.projection(beam), beam.cover, beam.height - beam.d
        hoops = [tie + n * beam.stirrups.spacing for n in range(1, int(float(hoops_in_reach(beam))) + 1)]
        outline = [(-h, -h / 2), (0, -h / 2), (0, 0), (tip, 0), (tip, h), (0, h), (0, 1.3 * h), (-h, 1.3 * h)]
        return Drawing(
            "Corbel, with its tie and the hoops that count",
            concrete=[outline],
            steel=[[(c - h, h), (c - h, tie), (tip - c, tie)], *([(2 * c - h, y), (tip - c, y)] for y in hoops)],
            dimensions=[((0, -0.4 * h), (a, -0.4 * h)), ((tip + 0.2 * h, 0), (tip + 0.2 * h, h))],
            arrows=[((a, -0.25 * h), (a, 0), "V")],
        )


def hoops_in_reach(beam: Beam) -> Value:
    """Those within two thirds of the effective depth of the tie."""
    return step("n_h", ceil(2 * beam.d / 3 / beam.stirrups.spacing) - 1, RATIO, clause="16.5.6.6")


class CorbelRules(Provisions):
    phi_corbel = factor("φ", 0.75, clause="21.2.1")
    corbel_friction = factor("μ", 1.4, clause="22.9.4.2", note="concrete cast in one pour")

    @provision("f_y,c", STRESS, clause="20.2.2.4")
    def tie_yield(self, beam: Beam) -> Value:
        return minimum(beam.f_y, beam.f_yv, self.greatest_shear_yield)

    @provision("N_uc", FORCE, clause="16.5.3.5")
    def corbel_tension(self, beam: Beam, forces: Forces) -> Value:
        beam.assume("Any horizontal force is given as live load, or factored as that (16.5.3.4).")
        return maximum(forces.own["horizontal"], 0.2 * forces.own["vertical"])

    @provision("A_n", AREA, clause="16.5.4.3")
    def tie_for_tension(self, beam: Beam, forces: Forces) -> Value:
        return self.corbel_tension(beam, forces) / (self.phi_corbel * self.tie_yield(beam))

    @provision("A_sc,req", AREA, clause="16.5.5.1")
    def tie_for_strength(self, beam: Beam, forces: Forces) -> Value:
        V, f_y, d, block = forces.own["vertical"], self.tie_yield(beam), beam.d, 0.85 * beam.f_c * beam.web_width
        M = step("M_face", V * Corbel.shear_span(beam) + self.corbel_tension(beam, forces) * (beam.height - d), MOMENT)
        a = step("a", d - sqrt(maximum(d**2 - 2 * M / (self.phi_corbel * block), 0)), LENGTH)
        A_f = step("A_f", block * a / f_y, AREA, clause="16.5.4.5")
        A_vf = step("A_vf", V / (self.phi_corbel * self.corbel_friction * f_y), AREA, clause="16.5.4.4")
        return maximum(A_f, 2 * A_vf / 3) + self.tie_for_tension(beam, forces)

    @provision("A_sc,min", AREA, clause="16.5.5.1")
    def least_tie(self, beam: Beam) -> Value:
        return 0.04 * beam.f_c / self.tie_yield(beam) * beam.web_width * beam.d

    @check("corbel_strength", "Corbel strength", clause="16.5.4", covers=("vertical", "horizontal"), roles=["corbel"])
    def corbel_strength(self, beam: Beam, forces: Forces) -> Verdict:
        beam.assume("The corbel's bearing, cover, bar spacing, depth at the tip and tie anchorage are not checked.")
        V, f_c = forces.own["vertical"], beam.f_c
        limit = minimum(0.2 * f_c, beam.quantity("3.3 MPa") + 0.08 * f_c, beam.quantity("11 MPa"))
        V_max = step("φV_max", self.phi_corbel * limit * beam.web_width * beam.d, FORCE, clause="16.5.2.4")
        verdict = all_of(
            at_most(V, V_max, "shear"), at_least(beam.top.area, self.tie_for_strength(beam, forces), "tie")
        )
        return (
            verdict.unless(
                Corbel.shear_span(beam) > beam.d, "the shear span is more than the effective depth (16.5.1.1)"
            )
            .unless(forces.own["horizontal"] > V, "it is pulled more than it is loaded (16.5.1.1)")
            .unless(self.lightweight(beam) < 1, "the concrete is lightweight")
        )

    @check("corbel_steel", "Least tie and hoops", clause="16.5.5", roles=["corbel"])
    def corbel_steel(self, beam: Beam, forces: Forces) -> Verdict:
        A_h = step("A_h", hoops_in_reach(beam) * beam.stirrups.area if beam.has("stirrups") else 0, AREA)
        needed = step("A_h,min", 0.5 * (beam.top.area - self.tie_for_tension(beam, forces)), AREA, clause="16.5.5.2")
        return all_of(at_least(beam.top.area, self.least_tie(beam), "tie"), at_least(A_h, needed, "hoops"))


@hookimpl
def leverarm_member_kinds() -> list[type[MemberKind]]:
    return [Corbel]


@hookimpl
def leverarm_amendments() -> list[type]:
    return [CorbelRules]
