"""Spirals (25.7.3). One that conforms earns a higher φ and a higher cap on the axial force."""

from typing import NamedTuple

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Condition,
    NotChecked,
    Value,
    factor,
    maximum,
    minimum,
    negated,
    provision,
    shared,
    step,
)

from .constants import BY_UNITS
from .topic import ALLOWANCE, Topic


class Rule(NamedTuple):
    """A rule for a spiral, which is met if `lesser` does not exceed `greater`."""

    lesser: Value
    greater: Value
    label: str
    clause: str


class Spirals(Topic):
    """The limits on a column's spiral."""

    greatest_spiral_yield = factor("f_yt,max", BY_UNITS, STRESS, clause="20.2.2.4", note="in a spiral")
    least_gap = factor("s_0", BY_UNITS, LENGTH, clause="25.2")
    greatest_spiral_gap = factor("s_clear,max", BY_UNITS, LENGTH, clause="25.7.3.1")
    fewest_bars_in_spiral = factor("n_min", 6, clause="10.7.3.1", note="bars in a spiral")

    @provision("ρ_s,min", RATIO, clause="25.7.3.3")
    def least_spiral_ratio(self, beam: Beam) -> Value:
        f_yt = minimum(beam.f_yv, self.greatest_spiral_yield)
        return 0.45 * ((beam.height / _core_diameter(self, beam)) ** 2 - 1) * beam.f_c / f_yt


def has_spiral(beam: Beam) -> bool:
    return beam.has("stirrups") and beam.stirrups.is_spiral


@shared
def spiral_conforms(code: Spirals, beam: Beam) -> Condition:
    """Whether the member has a spiral that meets 25.7.3, with enough bars inside it."""
    if not has_spiral(beam):
        return False
    try:
        ratios = [rule.lesser / rule.greater for rule in spiral_rules(code, beam)]
        worst = maximum(*ratios, code.fewest_bars_in_spiral / beam.bar_count)
        conforms: Condition = step("u_spiral", worst, RATIO, note="the spiral conforms up to 1") <= ALLOWANCE
    except NotChecked:
        conforms = False
    beam.assume("The spiral is not shown to conform, so φ and P_n,max are those for ties.", negated(conforms))
    return conforms


@shared
def spiral_rules(code: Spirals, beam: Beam) -> tuple[Rule, ...]:
    """The limits on a spiral's volume, pitch and size."""
    spiral, D_c = beam.stirrups, _core_diameter(code, beam)
    volume = 4 * spiral.area / spiral.legs * (D_c - spiral.diameter) / (D_c**2 * spiral.spacing)
    rho_s = step("ρ_s", volume, RATIO, note="volume of the spiral over that of the core")
    clear = step("s_clear", maximum(spiral.spacing - spiral.diameter, 0), LENGTH, note="between turns")
    closest = step("s_clear,min", maximum(code.least_gap, 4 * beam.aggregate_size / 3), LENGTH)
    thinnest = step("d_v,min", code.constants.bar_sizes[3], LENGTH)
    return (
        Rule(code.least_spiral_ratio(beam), rho_s, "volume of the spiral", "25.7.3.3"),
        Rule(closest, clear, "least gap between turns", "25.7.3.1"),
        Rule(clear, code.greatest_spiral_gap, "greatest gap between turns", "25.7.3.1"),
        Rule(thinnest, spiral.diameter, "size of the spiral", "25.7.3.2"),
    )


@shared
def _core_diameter(code: Topic, beam: Beam) -> Value:
    return step("D_ch", beam.height - 2 * beam.cover, LENGTH, note="to the outside of the spiral")
