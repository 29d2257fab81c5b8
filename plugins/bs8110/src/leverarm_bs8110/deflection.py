"""Deflection, by the ratio of span to effective depth (3.4.6)."""

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    interpolate,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    uses,
)
from leverarm_bs8110.service import Service
from leverarm_bs8110.topic import Topic, compression_width, screening

# Table 3.9, for a rectangle. It has no row for an end span, which is taken midway between its neighbours.
BASIC_RATIO = {"cantilever": 7, "simple": 20, "one_end_continuous": 23, "continuous": 26}
FLANGED_SHARE = {0.3: 0.8, 1.0: 1.0}  # Table 3.9: the share of that ratio, by b_w/b


class Deflection(Topic):
    """The check of span over effective depth."""

    __service = uses(Service)

    long_span = factor("L_long", 10_000, LENGTH, clause="3.4.6.4")

    @provision("(L/d)_basic", RATIO, clause="Table 3.9")
    def basic_span_ratio(self, beam: Beam) -> Value:
        ratio = BASIC_RATIO[beam.span.support]
        if beam.span.support == "one_end_continuous":
            beam.assume(f"An end span has a basic span/depth ratio of {ratio}, midway between simple and continuous.")
        if not beam.has("web_width"):
            beam.assume("Table 3.9 has no row for this shape, so it is taken as flanged, at its least breadth.")
            return ratio * min(FLANGED_SHARE.values())
        if not beam.flange_in_compression:
            return ratio
        web = step("(b_w/b)", beam.web_width / self.effective_flange_width(beam), RATIO)
        return ratio * interpolate(web, FLANGED_SHARE)

    @provision("k_t", RATIO, clause="Table 3.10", note="for the tension steel")
    def tension_modification(self, beam: Beam, forces: Forces) -> Value:
        intensity = step("(M/bd²)", forces.moment / (self._safe_width(beam) * beam.d**2), STRESS)
        return minimum(0.55 + (477 - self.__service.service_stress(beam, forces)) / (120 * (0.9 + intensity)), 2)

    @provision("k_comp", RATIO, clause="Table 3.11", note="for the compression steel")
    def compression_modification(self, beam: Beam) -> Value:
        if not beam.has("web_width"):
            return 1.0
        p = step("p′", 100 * beam.compression.area / (compression_width(self, beam) * beam.d), RATIO)
        return minimum(1 + p / (3 + p), 1.5)

    @check("deflection", "Span over effective depth", clause="3.4.6")
    def deflection(self, beam: Beam, forces: Forces) -> Verdict:
        L, cantilever = beam.span.length, beam.span.support == "cantilever"
        if beam.hogging != cantilever or never(forces.moment > 0):
            sense = "hogging" if cantilever else "sagging"
            if beam.span.has_moment_in_own_sense:
                return not_applicable(f"it is judged under the {sense} moment")
            return not_checked(f"needs the {sense} moment of the span")
        if not beam.span.kinds:
            beam.assume("For deflection, the moments given include the greatest in the span.")
        k_t, k_comp = self.tension_modification(beam, forces), self.compression_modification(beam)
        allowed, long = self.basic_span_ratio(beam) * k_t * k_comp, self.long_span < L
        if not (cantilever or never(long)):
            beam.assume("The span is long, and carries finishes that deflection could harm (3.4.6.4).")
            allowed = allowed * minimum(self.long_span / L, 1)
        ratio, allowed = step("(L/d)", L / beam.d, RATIO), step("(L/d)_max", allowed, RATIO)
        if beam.has("web_width"):
            verdict = at_most(ratio, allowed)
        else:
            verdict = screening(ratio, allowed, "in this shape, a span this long must have its deflection calculated")
        return (
            verdict.when(forces.moment > 0)
            .unless(cantilever & long, "a cantilever this long must have its deflection calculated (3.4.6.4)")
            .showing(
                service_stress=self.__service.service_stress(beam, forces),
                tension_modification=k_t,
                compression_modification=k_comp,
            )
        )
