"""The design formulas for bending (3.4.4.4, 3.4.4.5): the steel that a moment needs."""

from typing import NamedTuple

from leverarm.framework import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    choice,
    constant,
    factor,
    maximum,
    minimum,
    never,
    number,
    provision,
    root,
    shared,
    sqrt,
    step,
    where,
)
from leverarm_bs8110.topic import BLOCK_DEPTH, ULTIMATE_STRAIN, Topic, compression_width, design_laws, effective_profile


class Steel(NamedTuple):
    """The areas of tension and compression steel that a moment needs."""

    tension: Value
    compression: Value
    impossible: Condition = False  # compression steel is needed, but lies too deep to be compressed


class Bending(Topic):
    """The limits of the design formulas for bending: redistribution, the neutral axis and the lever arm."""

    redistribution: Value = number("δ", 0.0, low=0, high=0.3, help="The share by which the moments have been reduced")
    displaced_concrete: str = choice(
        "deduct", "ignore", default="ignore", help="Concrete that compression bars displace"
    )
    lever_arm_limit = factor("(z/d)_max", 0.95, clause="3.4.4.4")

    @provision("(x/d)_max", RATIO, clause="3.4.4.4")
    def neutral_axis_limit(self, beam: Beam) -> Value:
        return minimum(beta_b(self, beam) - 0.4, 0.5)

    @provision("K′", RATIO, clause="3.4.4.4", note="the greatest K that needs no compression steel")
    def k_limit(self, beam: Beam) -> Value:
        depth = self.neutral_axis_limit(beam)
        K = 0.402 * depth - 0.18 * depth**2
        return K if never(self.concrete_factor != 0.45) else K * self.concrete_factor / 0.45


@provision("β_b", RATIO, clause="3.2.2.1", note="moment after redistribution over moment before")
def beta_b(code: Bending, beam: Beam) -> Value:
    return 1 - code.redistribution


@provision("K", RATIO, clause="3.4.4.4")
def k_factor(code: Topic, beam: Beam, forces: Forces) -> Value:
    return forces.moment / (beam.f_cu * compression_width(code, beam) * beam.d**2)


def _arm_ratio(code: Topic, K: Value) -> Value:
    """z/d for a value of K."""
    return 0.5 + sqrt(0.25 - K / (2 * code.concrete_factor))


@provision("x_lim", LENGTH, clause="3.4.4.4", note="depth of the neutral axis at K′")
def limiting_axis(code: Bending, beam: Beam) -> Value:
    return beam.d * step("(x/d)_lim", (1 - _arm_ratio(code, code.k_limit(beam))) / (BLOCK_DEPTH / 2), RATIO)


@provision("t_f", LENGTH, clause="3.4.4.5", note="as much of the flange's thickness as the block may take")
def _flange_depth(code: Bending, beam: Beam) -> Value:
    return minimum(beam.flange_thickness, BLOCK_DEPTH * limiting_axis(code, beam))


@shared
def _outstands(code: Bending, beam: Beam) -> tuple[Value, Value]:
    """The force in the flange beside the web with the axis at its limit, and that force's lever arm."""
    t = _flange_depth(code, beam)
    force = design_laws(code, beam)[0].stress * (code.effective_flange_width(beam) - beam.web_width) * t
    F_f = step("F_f", force, FORCE, clause="3.4.4.5", note="force in the flange beside the web")
    return F_f, step("z_f", beam.d - t / 2, LENGTH)


@provision("M_lim", MOMENT, clause="3.4.4.4", note="the most that needs no compression steel")
def limiting_moment(code: Bending, beam: Beam) -> Value:
    if effective_profile(code, beam).from_outline:
        return _block_moment(code, beam, BLOCK_DEPTH * limiting_axis(code, beam))
    web = code.k_limit(beam) * beam.f_cu * beam.web_width * beam.d**2
    if not beam.flange_in_compression:
        return web
    F_f, z_f = _outstands(code, beam)
    return web + F_f * z_f


def _block_moment(code: Topic, beam: Beam, depth: Value) -> Value:
    """The moment about the tension steel of a stress block of this depth."""
    profile = effective_profile(code, beam)
    return design_laws(code, beam)[0].stress * profile.moment(depth, 0) * (beam.d - profile.centroid(depth))


@provision("z", LENGTH, clause="3.4.4.4", note="lever arm of the concrete under the design moment")
def lever_arm(code: Bending, beam: Beam, forces: Forces) -> Value:
    return minimum(_uncapped_arm(code, beam, forces), code.lever_arm_limit * beam.d)


def _uncapped_arm(code: Bending, beam: Beam, forces: Forces) -> Value:
    """The lever arm of the concrete, before its cap of 3.4.4.4."""
    d, M, profile = beam.d, forces.moment, effective_profile(code, beam)
    if profile.from_outline:
        M_c = minimum(M, limiting_moment(code, beam))
        depth = root(lambda a: _block_moment(code, beam, a) - M_c, 0 * d, d)
        return d - profile.centroid(step("a_req", depth, LENGTH, note="depth of the block that carries it"))
    z = d * _arm_ratio(code, minimum(k_factor(code, beam, forces), code.k_limit(beam)))
    if not beam.flange_in_compression:
        return z
    F_f, z_f = _outstands(code, beam)
    flange = design_laws(code, beam)[0].stress * code.effective_flange_width(beam) * _flange_depth(code, beam) * z_f
    in_web = step("M_flange", flange, MOMENT, note="the most that keeps the block in the flange") < M
    if never(in_web):
        return z
    M_w = step("M_w", minimum(M, limiting_moment(code, beam)) - F_f * z_f, MOMENT, note="taken by the web")
    K_w = step("K_w", M_w / (beam.f_cu * beam.web_width * d**2), RATIO, clause="3.4.4.5")
    z_w = step("z_w", d * _arm_ratio(code, K_w), LENGTH)
    return where(in_web, (F_f * z_f + M_w) / (F_f + M_w / z_w), z)


def compression_stress(code: Bending, beam: Beam, depth: Value, strength: Value, concrete: Value) -> Value:
    """The stress in steel at this depth with the axis at its limit, less that of any concrete it displaces."""
    x = limiting_axis(code, beam)
    stress = minimum(code.steel_modulus * ULTIMATE_STRAIN * (1 - depth / x), strength)
    if code.displaced_concrete == "deduct":
        stress = stress - where(depth <= BLOCK_DEPTH * x, concrete, 0.0)
    return stress if never(stress < 0) else maximum(stress, 0)


@shared
def steel_for_bending(code: Bending, beam: Beam, forces: Forces) -> Steel:
    """The tension and compression steel that the moment needs."""
    M, M_lim, f_yd = forces.moment, limiting_moment(code, beam), code.bar_strength(beam)
    z, doubly = lever_arm(code, beam, forces), M_lim < M
    if never(doubly):
        return Steel(step("A_s,req", M / (f_yd * z), AREA, clause="3.4.4.4"), constant(0, AREA))
    stress = compression_stress(code, beam, beam.d_prime, f_yd, design_laws(code, beam)[0].stress)
    f_sc = step("f_sc", stress, STRESS, clause="3.4.4.4", note="stress in the compression steel")
    F_sc = step("F_sc", (M - M_lim) / (beam.d - beam.d_prime), FORCE, note="force in the compression steel")
    # Steel very near the face could otherwise take the lever arm of the whole past its cap.
    pull = where(doubly, maximum(M_lim / z + F_sc, M / (code.lever_arm_limit * beam.d)), M / z)
    A_s = step("A_s,req", pull / f_yd, AREA, clause="3.4.4.4")
    A_sc = step("A′_s,req", where(doubly, F_sc / f_sc, 0.0), AREA, clause="3.4.4.4")
    return Steel(A_s, A_sc, doubly & (f_sc <= 0))
