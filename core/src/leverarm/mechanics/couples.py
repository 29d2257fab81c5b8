"""The steel for an ultimate moment: a couple with the concrete, and a second with compression steel if need be."""

from collections.abc import Callable
from typing import NamedTuple

from leverarm.mechanics.laws import ConcreteLaw, SteelLaw
from leverarm.mechanics.profiles import Profile
from leverarm.mechanics.roots import root
from leverarm.mechanics.rupture import Brittle, at_first_failure, bar_stress
from leverarm.units.dimensions import AREA, LENGTH, MOMENT, RATIO, STRESS
from leverarm.working.functions import constant, maximum, minimum, never, step, where
from leverarm.working.traced import Condition, Value, alongside


class Couples(NamedTuple):
    """The areas of tension and compression steel that a moment needs."""

    tension: Value
    compression: Value
    limiting_moment: Value  # the most that needs no compression steel
    impossible: Condition  # compression steel is needed, but lies too deep to be compressed


def steel_for_moment(
    profile: Profile,
    concrete: ConcreteLaw,
    steel: SteelLaw,
    moment: Value,
    *,
    d: Value,
    d_prime: Callable[[], Value],
    deepest_axis: Value,
    deduct: bool = False,
    factor: Callable[[Value], Value] | None = None,
) -> Couples:
    """The steel for a moment, with compression steel if the axis would otherwise pass `deepest_axis`.

    `d` and `d_prime` give the depths of the tension and compression steel; `d_prime` is called only if it is needed.
    `factor` gives a strength reduction factor for a depth of the axis.
    """

    def law(c: Value) -> ConcreteLaw:
        return at_first_failure(concrete, steel, profile, c, d) if isinstance(steel, Brittle) else concrete

    def resisted(c: Value) -> Value:
        force, depth = law(c).resultant(profile, c)
        return factor(c) * force * (d - depth) if factor else force * (d - depth)

    M_lim = step("M_lim", resisted(deepest_axis), MOMENT, note="the most that needs no compression steel")
    M_1 = step("M_1", minimum(moment, M_lim), MOMENT, note="taken by the concrete and the steel that balances it")
    least = (1e-4 if isinstance(steel, Brittle) else 1e-12) * deepest_axis  # any less strain is lost in round-off
    c = deepest_axis
    if not never(moment < M_lim):
        target = maximum(M_1, resisted(least))
        found = alongside(root(lambda c: resisted(c) - target, least, deepest_axis), M_1)
        c = step(
            "c", where(moment < M_lim, found, deepest_axis), LENGTH, note="depth of the neutral axis that gives M_1"
        )
    at_failure = law(c)
    e_c = at_failure.face_strain(profile, c)
    f_s = step("f_s", steel.stress(step("ε_s", e_c * (d - c) / c, RATIO)), STRESS)
    y_c = at_failure.resultant(profile, c)[1]

    def reduced(stress: Value) -> Value:
        return factor(c) * stress if factor else stress

    A_1 = step("A_s1", M_1 / (reduced(f_s) * (d - y_c)), AREA)
    if never(moment > M_lim):
        return Couples(A_1, constant(0, AREA), M_lim, False)

    d_c = d_prime()
    M_2 = step("M_2", moment - M_1, MOMENT, note="taken by compression steel and the steel that balances it")
    f_sc = step("f′_s", bar_stress(steel, step("ε′_s", e_c * (c - d_c) / c, RATIO), False), STRESS)
    net = f_sc - at_failure.stress_at(profile, c, d_c) if deduct else f_sc
    A_sc = step("A′_s,req", where(moment > M_lim, M_2 / (reduced(net) * (d - d_c)), 0.0), AREA)
    A_2 = step("A_s2", M_2 / (reduced(f_s) * (d - d_c)), AREA)
    return Couples(A_1 + A_2, A_sc, M_lim, (moment > M_lim) & (net <= 0))
