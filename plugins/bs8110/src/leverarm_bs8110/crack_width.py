"""The calculated width of a crack (Part 2, 3.8.3)."""

from typing import NamedTuple

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Value,
    Verdict,
    at_most,
    constant,
    maximum,
    minimum,
    never,
    number,
    shared,
    sqrt,
    step,
    where,
)
from leverarm_bs8110.detailing import bar_pitch, breadth_at_bars
from leverarm_bs8110.flexure import ROUNDING
from leverarm_bs8110.service import Elastic
from leverarm_bs8110.topic import Topic, yield_strength

ELASTIC = 0.8  # the greatest f_s/f_y for which the formula holds
YIELDING = f"the service stress is above {ELASTIC} f_y, where the formula for crack width ends (Part 2, 3.8.3)"


class Surface(NamedTuple):
    """The distances on the tension face that govern cracking, measured from its outer bars."""

    gap: Value  # clear, between bars
    corner: Value  # from the corner to the surface of the nearest bar


class Crack(NamedTuple):
    """A calculated crack, and whether the formula holds for it."""

    width: Value
    mean_strain: Value
    yielding: Condition  # the steel is too near to yield for the formula


class CrackWidth(Topic):
    """The limit on the calculated width of a crack."""

    crack_width_limit: Value = number("w_max", "0.3 mm", LENGTH, low=0.05, high=0.3, help="The widest crack allowed")


@shared
def tension_surface(code: Topic, beam: Beam) -> Surface:
    """The gap between the outer tension bars, and their distance from the corner."""
    bars = beam.tension.outer
    if beam.layout == "ring":
        return Surface(bars.clear_spacing, beam.bar_cover)
    if beam.flange_in_tension:
        beam.assume("Cracking is checked over the web; the flange beside it needs bars of its own.")
    breadth, pitch = breadth_at_bars(beam), bar_pitch(beam, beam.tension)
    gap = bars.clear_spacing if beam.has("web_width") else minimum(pitch, breadth) - bars.smallest
    slight = bars.smallest < 0.45 * bars.diameter
    if not never(slight):
        beam.assume("Some tension bars are too small to control cracks, so only the corner bars count (3.12.11.2.2).")
        corners = breadth - 2 * beam.bar_cover - 2 * bars.diameter
        gap = step("s_corners", where(slight, maximum(corners, gap), gap), LENGTH)
    inset = beam.bar_cover + bars.diameter / 2
    beside = (breadth - (bars.count - 1) * pitch) / 2
    if not never(beside > inset * ROUNDING):  # a single bar, or bars by position that stop short of the corners
        inset = maximum(beside, inset)
    corner = sqrt(inset**2 + bars.offset**2) - bars.diameter / 2
    return Surface(gap, step("a_corner", corner, LENGTH, note="from the corner to the nearest bar"))


def widest_crack(code: Topic, beam: Beam, state: Elastic, surface: Surface) -> Crack:
    """The wider of the cracks at the corner and midway between bars."""
    h, x, bars, E_s = beam.height, state.neutral_axis, beam.tension.outer, code.steel_modulus
    # With the axis near the bars these ratios grow without bound, though the stress is next to nothing.
    slope = (h - x) / maximum(bars.depth - x, 1)
    strain = state.bending * slope if state.pull is None else state.bending * slope + state.pull
    e_1 = step("ε_1", strain / E_s, RATIO, note="at the tension face")
    depth = where(beam.d > x, beam.d, bars.depth) if beam.role == "column" else beam.d
    concrete = constant(1, STRESS) * beam.least_width * (h - x) ** 2 / maximum(depth - x, 1)
    stiffening = concrete / (3 * E_s * beam.tension.area)
    if state.pull is not None:
        pulled = step("k_N", state.pull / maximum(strain, 1e-9), RATIO, note="share of the strain due to tension")
        direct = constant(2, STRESS) * beam.area / (3 * E_s * beam.steel_area)  # the same term, with no axis
        stiffening = pulled**2 * direct + (1 - pulled**2) * stiffening  # squared, so that a trace gains nothing
    e_m = step("ε_m", maximum(e_1 - stiffening, 0), RATIO, note="mean strain, with the concrete between cracks")
    half_pitch = (surface.gap + bars.diameter) / 2
    if beam.layout == "ring":  # the surface is longer than the ring
        inset = beam.bar_cover + bars.diameter / 2
        midway = sqrt(half_pitch**2 * h / (h - 2 * inset) + inset**2) - bars.diameter / 2
    else:
        midway = sqrt(half_pitch**2 + bars.offset**2) - bars.diameter / 2
    a_cr = step("a_cr", maximum(midway, surface.corner), LENGTH, note="from the surface to the nearest bar")
    relief = 1 + 2 * (a_cr - beam.tension.cover) / (h - x)
    if state.pull is not None:  # only bending has a neutral axis to hold a crack closed
        relief = relief / (pulled * relief + 1 - pulled)
    w = step("w", 3 * a_cr * e_m / relief, LENGTH, clause="Part 2, 3.8.3")
    return Crack(w, e_m, state.stress > ELASTIC * yield_strength(code, beam))


def narrow_enough(code: CrackWidth, crack: Crack, label: str = "") -> Verdict:
    """Check a crack's width. It cannot pass if the steel is too near to yield for the formula."""
    verdict = at_most(crack.width, code.crack_width_limit, label, clause="Part 2, 3.8.3")
    return verdict.unless(crack.yielding, YIELDING)
