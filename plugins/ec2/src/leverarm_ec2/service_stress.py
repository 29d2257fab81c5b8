"""The cracked section under the quasi-permanent moment and any axial tension (7.3.4(2))."""

from leverarm.framework import (
    AREA,
    INERTIA,
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Cracked,
    Forces,
    Value,
    constant,
    cracked,
    maximum,
    never,
    number,
    provision,
    root,
    shared,
    step,
    total,
    uses,
    where,
)
from leverarm_ec2.members import Members
from leverarm_ec2.topic import Topic


class ServiceStress(Topic):
    """The cracked section, and the stress in its bars under the quasi-permanent load."""

    __member = uses(Members)

    creep_coefficient: Value = number(
        "φ_∞", 2.0, low=0, high=6, help="For the stress in the cracked section (7.4.3(5))"
    )

    @shared
    def cracked_section(self, beam: Beam) -> Cracked:
        """The cracked elastic section in pure bending, with creep."""
        layers = beam.layers
        return cracked(self.__member.effective_profile(beam), layers, self.long_term_modular_ratio(beam))

    @provision("α_e", RATIO, clause="7.3.4(2)")
    def modular_ratio(self, beam: Beam) -> Value:
        return self.steel_modulus / self.concrete_modulus(beam)

    @provision("α_e,∞", RATIO, clause="7.4.3(5)", note="with creep")
    def long_term_modular_ratio(self, beam: Beam) -> Value:
        return self.modular_ratio(beam) * (1 + self.creep_coefficient)

    @provision("σ_s", STRESS, clause="7.3.4(2)", note="in the outer bars")
    def service_steel_stress(self, beam: Beam, forces: Forces) -> Value:
        """Axial compression is ignored, which is safe."""
        (x, inertia), alpha, d = (
            self.cracked_section(beam),
            self.long_term_modular_ratio(beam),
            beam.tension.outer.depth,
        )
        bent = alpha * forces.moment * (d - x) / inertia
        if never(pulled := forces.axial < 0):
            return bent
        x = axis_in_tension(self, beam, forces, self.__member)
        moment = forces.moment + _pull(forces) * (self.__member.centroid_depth(beam) - x)
        partly = alpha * moment * (d - x) / _about(self, self.__member, beam, x, 2)
        return where(
            pulled,
            where(
                is_all_in_tension(self, beam, forces, self.__member),
                stress_in_bars_alone(self.__member, beam, forces, d),
                partly,
            ),
            bent,
        )


@shared
def _group(code: Topic, beam: Beam) -> tuple[Value, Value, Value]:
    """The area, the centroid and the second moment of all the bars."""
    area = step("A_s,all", total(layer.area for layer in beam.layers), AREA)
    centre = step("y_s", total(layer.area * layer.depth for layer in beam.layers) / area, LENGTH)
    return area, centre, step("I_s", total(x.area * (x.depth - centre) ** 2 for x in beam.layers), INERTIA)


def stress_in_bars_alone(code: Members, beam: Beam, forces: Forces, depth: Value) -> Value:
    """The steel's stress at a depth, when no concrete is compressed."""
    area, centre, inertia = _group(code, beam)
    if not beam.compression.layers:  # nothing but uncracked concrete could hold a moment about them
        return _pull(forces) / area
    moment = forces.moment + _pull(forces) * (code.centroid_depth(beam) - centre)
    return maximum(_pull(forces) / area + moment * (depth - centre) / inertia, 0)


def _pull(forces: Forces) -> Value:
    """The axial tension, as a positive force; zero under compression."""
    return maximum(-forces.axial, 0)


def _about(code: ServiceStress, member: Members, beam: Beam, x: Value, order: int) -> Value:
    """The first or second moment of the cracked section about an axis, with what lies below it positive."""
    alpha, concrete = code.long_term_modular_ratio(beam), member.effective_profile(beam).moment(x, order)
    steel = total(where(bar.depth < x, alpha - 1, alpha) * bar.area * (bar.depth - x) ** order for bar in beam.layers)
    return steel + concrete if order == 2 else steel - concrete


def _unbalance(code: ServiceStress, member: Members, beam: Beam, forces: Forces, x: Value) -> Value:
    """The residual of equilibrium with the neutral axis at depth x. It is zero at the true depth."""
    moment = forces.moment + _pull(forces) * (member.centroid_depth(beam) - x)
    return _pull(forces) * _about(code, member, beam, x, 2) - moment * _about(code, member, beam, x, 1)


@shared
def is_all_in_tension(code: ServiceStress, beam: Beam, forces: Forces, member: Members) -> Condition:
    """Whether the forces stretch the compression face too."""
    if never(forces.axial < 0):
        return False
    return (forces.axial < 0) & (_unbalance(code, member, beam, forces, constant(0, LENGTH)) > 0)


@provision("x_N", LENGTH, clause="7.3.4(2)", note="depth of the neutral axis that balances the tension too")
def axis_in_tension(code: ServiceStress, beam: Beam, forces: Forces, member: Members) -> Value:
    bending = code.cracked_section(beam).neutral_axis
    found = root(lambda x: _unbalance(code, member, beam, forces, x * constant(1, LENGTH)), 0.0, bending * (1 + 1e-6))
    return where(is_all_in_tension(code, beam, forces, member), 0.0, found)
