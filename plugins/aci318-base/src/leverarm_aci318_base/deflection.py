"""Deflection: the least depth (9.3.1), or the calculation (24.2)."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence

from leverarm.framework import (
    INERTIA,
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    choice,
    cracked,
    factor,
    magnitude,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    number,
    provision,
    shared,
    step,
    uses,
    where,
    without_working,
)

from .loads import ROOF_LOADS
from .section import SectionStrength, effective_profile, gross_section
from .topic import ALLOWANCE, DUST, Topic, concrete_density

SPAN_TO_DEPTH = {"simple": 16, "one_end_continuous": 18.5, "continuous": 21, "cantilever": 8}  # Table 9.3.1.1
TIME_FACTORS = {3: 1.0, 6: 1.2, 12: 1.4, math.inf: 2.0}  # Table 24.2.4.1.3: ξ up to so many months
VARIABLE_LOADS = ("live", *ROOF_LOADS)
KNOWN_KINDS = {"dead", *VARIABLE_LOADS, "wind", "earthquake", "factored", "service"}
CRACKING_MULTIPLES = (2 / 3, 1, 1.15, 1.3, 1.5, 1.75, 2, 2.5)  # of M_cr: the lesser dead-load moments that are tried


class Deflection(Topic):
    """Deflection of a beam, by its least depth or by calculation."""

    __section = uses(SectionStrength)

    roof_deflection_ratio = factor("n_roof", 180, clause="24.2.2", note="span over immediate deflection")
    floor_deflection_ratio = factor("n_floor", 360, clause="24.2.2", note="span over immediate deflection")
    robust_deflection_ratio = factor("n_robust", 240, clause="24.2.2", note="span over later deflection")
    fragile_deflection_ratio = factor("n_fragile", 480, clause="24.2.2", note="span over later deflection")

    attached: str = choice(
        "nothing", "robust", "fragile", default="robust", help="Partitions and the like; deflection harms fragile ones"
    )
    sustained_live: Value = number("k_sus", 0.5, low=0, high=1, help="The share of the live load that is sustained")
    sustained_months: Value = number("t", 60, low=3, high=2400, help="How long the sustained load acts, in months")

    @provision("h_min", LENGTH, clause="9.3.1.1")
    def least_depth(self, beam: Beam) -> Value:
        k = self.constants
        depth = beam.span.length / SPAN_TO_DEPTH[beam.span.support] * (0.4 + beam.f_y / k.depth_yield_stress)
        if not beam.has("unit_weight"):
            return depth
        (slope, heaviest), w_c = k.depth_by_density, concrete_density(self, beam)
        return where(w_c <= heaviest + DUST, depth * maximum(1.65 - slope * w_c, 1.09), depth)

    @check("deflection", "Deflection", clause="9.3.1", forces=None)
    def deflection(self, beam: Beam, forces: Forces) -> Verdict:
        if self._is_bent_upward(beam) and beam.span.has_moment_in_own_sense:
            return not_applicable("it is judged under downward loads")
        verdict = self._deflection_as_calculated(beam) if self.attached == "fragile" else self._by_least_depth(beam)
        if self.lightweight_factor is not None and self.lightweight_factor < 1 and not beam.has("unit_weight"):
            return all_of(verdict, not_checked("needs the unit_weight of the lightweight concrete"))
        return verdict

    @provision("M_cr", MOMENT, clause="24.2.3.5")
    def cracking_moment(self, beam: Beam) -> Value:
        I_g, y_t = gross_section(self.__section, beam)
        return self.rupture_modulus(beam) * I_g / y_t

    @provision("I_e", INERTIA, clause="24.2.3.5")
    @abstractmethod
    def effective_inertia(self, beam: Beam, moment: Value) -> Value: ...

    @provision("λ_Δ", RATIO, clause="24.2.4.1.1")
    def long_term_factor(self, beam: Beam) -> Value:
        xi = next(xi for months, xi in TIME_FACTORS.items() if self.sustained_months <= months)
        if beam.has("web_width"):
            b = self.__section.effective_flange_width(beam) if beam.flange_in_compression else beam.web_width
            rho = step("ρ′", beam.compression.area / (b * beam.d), RATIO)
        else:
            rho = step("ρ′", 0, RATIO, note="not counted in this shape")
        return step("ξ", xi, RATIO, clause="24.2.4.1.3") / (1 + 50 * rho)

    def _is_bent_upward(self, beam: Beam) -> bool:
        """Whether the moment is opposite to that of downward loads on the span."""
        return bool(beam.span.kinds) and beam.hogging != (beam.span.support == "cantilever")

    def _by_least_depth(self, beam: Beam) -> Verdict:
        """Check the depth against Table 9.3.1.1, and calculate the deflection of a shallower beam."""
        beam.assume('The beam carries nothing that deflection would damage (else set attached = "fragile").')
        h, h_min = beam.height, self.least_depth(beam)
        table, shallow = at_least(h, h_min, "least depth", clause="9.3.1.1"), h * ALLOWANCE < h_min
        if never(shallow):
            return table
        calculated = self._deflection_as_calculated(beam).when(shallow, "the beam has the least depth")
        table = table.when(negated(shallow), "the beam is shallower, so its deflection is calculated")
        return all_of(table, calculated).showing(least_depth=h_min)

    def _deflection_as_calculated(self, beam: Beam) -> Verdict:
        if beam.span.support.endswith("continuous"):
            return not_checked("it must be calculated (9.3.2.1), which is not done for a continuous span")
        if self._is_bent_upward(beam):
            return not_checked("it is judged under downward loads, and no case bends the span that way")
        return attempt(lambda: self._under_gravity(beam))

    def _under_gravity(self, beam: Beam) -> Verdict:
        """Check deflection under gravity loads. A load that cannot be counted is left off, and withholds a pass."""
        span, stiffness = beam.span, self.concrete_modulus(beam) * gross_section(self.__section, beam)[0]
        doubts = [f"it is not known how much of the {x} load is sustained" for x in sorted(span.kinds - KNOWN_KINDS)]
        loads = {kind: 1.0 for kind in ("dead", *VARIABLE_LOADS) if kind in span.kinds}
        for kind in list(loads):
            if never(span.deflection(stiffness, **{kind: 1}) > 0) and not never(span.moment(**{kind: 1}) > 0):
                doubts.append(f"the {kind} load lifts the span, and upward deflection is not calculated")
                del loads[kind]
        return all_of(self._within_limits(beam, loads), map(not_checked, doubts))

    def _within_limits(self, beam: Beam, loads: dict[str, float]) -> Verdict:
        """Check the immediate and long-term deflections against Table 24.2.2. `loads` has a factor for each kind."""
        span, dead_only = beam.span, {"dead": loads.get("dead", 0.0)}
        M_a = step("M_a", span.moment(**loads), MOMENT, note="under all the gravity loads")
        M_D = step("M_D", span.moment(**dead_only), MOMENT, note="under the dead load")
        beam.assume("For deflection, roof live, snow and rain loads act together.", len(loads.keys() & ROOF_LOADS) > 1)
        E_c, I_D = self.concrete_modulus(beam), step("I_e,D", self.effective_inertia(beam, M_D), INERTIA)
        dead = step("Δ_D", span.deflection(E_c * I_D, **dead_only), LENGTH)
        I_e = step("I_e,a", self.effective_inertia(beam, M_a), INERTIA)
        whole = step("Δ_a", span.deflection(E_c * I_e, **loads), LENGTH)
        live = step("Δ_L", magnitude(whole - dead), LENGTH, note="immediate, from the variable loads")
        # The beam creeps with the stiffness that its full load has left it.
        sag = span.deflection(E_c * I_e, **dead_only, **({"live": self.sustained_live} if "live" in loads else {}))
        held = step("Δ_sus", magnitude(sag), LENGTH, note="immediate, from the sustained loads")
        lighter = list(self._with_less_dead_load(beam, M_D, M_a, dead * I_D, whole * I_e, held * I_e))

        ratio = self.floor_deflection_ratio if "live" in span.kinds else self.roof_deflection_ratio
        limit = step("Δ_L,max", span.length / ratio, LENGTH)
        verdict = _at_most(live, [x for x, _ in lighter], limit, "immediate", "Δ_L,light")
        verdict = verdict.showing(dead_deflection=dead, total_deflection=whole, live_deflection=live)
        if self.attached == "nothing":
            return verdict
        creep = self.long_term_factor(beam)
        later = step("Δ_later", creep * held + live, LENGTH, note="long-term plus variable")
        ratio = self.fragile_deflection_ratio if self.attached == "fragile" else self.robust_deflection_ratio
        limit = step("Δ_later,max", span.length / ratio, LENGTH)
        after = _at_most(later, [creep * y + x for x, y in lighter], limit, "after attachment", "Δ_later,light")
        return all_of(verdict, after.showing(later_deflection=later))

    def _with_less_dead_load(
        self, beam: Beam, M_D: Value, M_a: Value, dead: Value, whole: Value, held: Value
    ) -> Iterator[tuple[Value, Value]]:
        """Δ_L and Δ_sus under lighter dead loads. `dead`, `whole` and `held` are deflections times their inertias.

        A variable load deflects a beam most if it is the one to crack it, so more dead load could clear a failure.
        """
        for multiple in CRACKING_MULTIPLES:
            M = minimum(multiple * self.cracking_moment(beam), M_D)
            if not never((M < M_D) & (M_a > M_D)):
                off, I_e = (1 - M / M_D) * dead, self.effective_inertia(beam, M_a - M_D + M)
                yield (whole - off) / I_e - (dead - off) / self.effective_inertia(beam, M), (held - off) / I_e

    @shared
    def _cracked_inertia(self, beam: Beam) -> Value:
        n = step("n", self.steel_modulus / self.concrete_modulus(beam), RATIO, note="modular ratio")
        return cracked(effective_profile(self.__section, beam), beam.layers, n).inertia


def _at_most(deflection: Value, lighter: Sequence[Value], limit: Value, label: str, symbol: str) -> Verdict:
    """Check a deflection, and also those in `lighter`, which it would reach with less dead load."""
    verdict = at_most(deflection, limit, label, clause="24.2.2")
    worst = maximum(deflection, *lighter)
    only_lighter = (deflection <= ALLOWANCE * limit) & (worst > ALLOWANCE * limit)
    if never(only_lighter):
        return verdict
    worst = step(symbol, without_working(worst), LENGTH, note="with less dead load, found in the same way")
    return all_of(verdict, at_most(worst, limit, f"{label}, with less dead load", clause="24.2.2").when(only_lighter))
