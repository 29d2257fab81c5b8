"""The stress in the tension steel under service loads (3.4.6.5; Part 2, 3.8.3)."""

from typing import NamedTuple

from leverarm.framework import (
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    cracked,
    factor,
    maximum,
    minimum,
    never,
    provision,
    root,
    shared,
    step,
    total,
    uses,
    where,
    without_working,
)
from leverarm_bs8110.bending import Bending, beta_b, lever_arm, steel_for_bending
from leverarm_bs8110.topic import Topic, effective_profile, yield_strength

DEAD_FACTOR, IMPOSED_FACTOR = 1.4, 1.6  # Table 2.1


class Elastic(NamedTuple):
    """The cracked section, with the stresses in its outer tension bars."""

    neutral_axis: Value
    bending: Value  # from the moment, and any compression
    pull: Value | None = None  # from axial tension

    @property
    def stress(self) -> Value:
        """The stress from bending and axial tension together."""
        return self.bending if self.pull is None else self.bending + self.pull


class Service(Topic):
    """The service moment, and the stress that service loads give the tension steel."""

    __bending = uses(Bending)

    service_stress_factor = factor("k_ser", 2 / 3, clause="Table 3.10", note="service stress over f_y, with no surplus")

    @provision("f_s,ser", STRESS, clause="Table 3.10", note="estimated service stress in the tension steel")
    def service_stress(self, beam: Beam, forces: Forces) -> Value:
        if beam.role == "column":
            return in_service(self, beam, forces, self.__bending).stress
        stress = self._stress_from_bending(beam, forces)
        if never(forces.axial < 0):
            return stress
        return stress + stress_from_tension(self, beam, forces, service_tension(self, beam, forces))

    def _stress_from_bending(self, beam: Beam, forces: Forces) -> Value:
        """The service stress from the service moment if it is known, or else by the estimate of Table 3.10."""

        def estimate() -> Value:
            required, f_y = steel_for_bending(self.__bending, beam, forces).tension, yield_strength(self, beam)
            return self.service_stress_factor * f_y * required / beam.tension.area / beta_b(self.__bending, beam)

        if not beam.has("service_moment"):
            return estimate()
        known = service_moment(self.__bending, beam, forces) / (
            beam.tension.area * lever_arm(self.__bending, beam, forces)
        )
        # The service moment may have been reduced with the rest, so it cannot then better the estimate.
        return known if never(self.__bending.redistribution > 0) else maximum(known, estimate())

    @provision("E_c,eff", STRESS, clause="Part 2, 3.8.3", note="half the short-term modulus, for creep")
    def long_term_modulus(self, beam: Beam) -> Value:
        return (20_000 + 200 * beam.f_cu) / 2


@provision("T_ser", FORCE, clause="Part 2, 3.3", note="service tension, as if all were dead load")
def service_tension(code: Topic, beam: Beam, forces: Forces) -> Value:
    return maximum(-forces.axial, 0) / DEAD_FACTOR


@provision("k_tie", RATIO, clause="Part 2, 3.8.3", note="1 under tension alone, 0 once it acts outside the section")
def directness(code: Topic, beam: Beam, forces: Forces) -> Value:
    return where(forces.axial < 0, maximum(1 - forces.moment / maximum(-forces.axial * beam.height / 2, 1), 0), 0.0)


def stress_from_tension(code: Topic, beam: Beam, forces: Forces, tension: Value) -> Value:
    """The stress that axial tension adds to the tension bars, by moments about the far face or a tie's far bars."""
    centre = effective_profile(code, beam).centroid(beam.height)
    share = centre / beam.d
    if beam.compression.layers and not never((direct := directness(code, beam, forces)) > 0):
        share = direct * (centre - beam.d_prime) / maximum(beam.d - beam.d_prime, 1) + (1 - direct) * share
    if beam.role == "column":
        share = share * (beam.tension.area + beam.compression.area) / beam.steel_area  # side bars take the rest
    return step("f_s,N", share * tension / beam.tension.area, STRESS, note="from the axial tension")


@shared
def in_service(code: Service, beam: Beam, forces: Forces, bending: Bending) -> Elastic:
    """The cracked section under a factored case's service load. A beam's compression is left out, which is safe."""
    M = service_moment(bending, beam, forces)
    if beam.role == "beam" or never(forces.axial > 0):
        state = in_bending(code, beam, M)
    else:
        # As if the moment were all from dead load, and the compression that relieves it all from imposed load.
        share = where(forces.moment > 0, M / maximum(forces.moment, 1), 1.0) * DEAD_FACTOR / IMPOSED_FACTOR
        N = step("N_ser", share * maximum(forces.axial, 0), FORCE, note="service compression, at its least")
        state = _compressed(code, beam, M, N)
    if never(forces.axial < 0):
        return state
    return state._replace(pull=stress_from_tension(code, beam, forces, service_tension(code, beam, forces)))


@provision("α_e", RATIO, clause="Part 2, 3.8.3")
def _modular_ratio(code: Service, beam: Beam) -> Value:
    return code.steel_modulus / code.long_term_modulus(beam)


def in_bending(code: Service, beam: Beam, M: Value) -> Elastic:
    """The cracked section under a moment alone. Compression steel is left out, which is safe."""
    m, outer = _modular_ratio(code, beam), beam.tension.outer
    x, inertia = cracked(effective_profile(code, beam), beam.tension.layers, m, m)
    return Elastic(x, step("f_s", m * M * (outer.depth - x) / inertia, STRESS, note="in the outer bars"))


def _compressed(code: Service, beam: Beam, M: Value, N: Value) -> Elastic:
    """The cracked section under a moment and compression. If the outer bars are compressed, the axis is put at them."""
    profile, m, outer, layers = (
        effective_profile(code, beam),
        _modular_ratio(code, beam),
        beam.tension.outer,
        beam.layers,
    )
    centre = profile.centroid(beam.height)

    def inertia(x: Value) -> Value:
        return profile.moment(x, 2) + m * total(layer.area * (layer.depth - x) ** 2 for layer in layers)

    def excess(x: Value) -> Value:
        first_moment = profile.moment(x, 1) - m * total(layer.area * (layer.depth - x) for layer in layers)
        return first_moment * (M + N * (x - centre)) - N * inertia(x)

    depth = where(excess(outer.depth) > 0, root(excess, 0 * outer.depth, outer.depth), outer.depth)
    x = step("x", without_working(depth), LENGTH, note="depth of the neutral axis at which M and N both balance")
    M_x = step("M_ser,x", M + N * (x - centre), MOMENT, note="moment about the neutral axis")
    stress = m * M_x * (outer.depth - x) / step("I_cr", inertia(x), INERTIA)
    return Elastic(x, step("f_s", stress, STRESS, note="in the outer bars"))


@provision("M_ser", MOMENT, clause="Part 2, 3.3", note="service moment")
def service_moment(code: Bending, beam: Beam, forces: Forces) -> Value:
    """The service moment that goes with one factored case."""
    if beam.has("service_moment"):
        return minimum(beam.service_moment, forces.moment)
    beam.assume("With no service moment known, cracks are found under M/(1.4 β_b), as if all were dead load.")
    moment = forces.moment / DEAD_FACTOR
    return moment if beam.role == "column" else moment / beta_b(code, beam)
