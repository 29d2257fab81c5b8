"""Deflection, by the ratio of span to effective depth (23.2.1)."""

from abc import abstractmethod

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
    constant,
    factor,
    interpolate,
    log10,
    maximum,
    minimum,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    where,
)
from leverarm_is456_base.topic import Topic

# 23.2.1a. It has no value for an end span, which is taken midway between its neighbours.
BASIC_RATIOS = {"cantilever": 7, "simple": 20, "one_end_continuous": 23, "continuous": 26}
LONG_SPAN = constant(10_000, LENGTH)
FIG_4_STRESSES = 120, 290  # of its outermost curves
FIG_6 = {0.3: 0.8, 1.0: 1.0}


class Deflection(Topic):
    """The check of span over effective depth."""

    service_stress_ratio = factor("k_s", 0.58, clause="Fig. 4", note="service stress over f_y")

    @abstractmethod
    def required_steel_share(self, beam: Beam, forces: Forces) -> Value:
        """The tension steel required, over that provided."""

    @provision("(L/d)_basic", RATIO, clause="23.2.1")
    def basic_span_ratio(self, beam: Beam) -> Value:
        span = beam.span
        ratio = BASIC_RATIOS[span.support]
        if span.support == "one_end_continuous":
            beam.assume(f"An end span's basic span/depth is {ratio}, between simple and continuous (23.2.1).")
        return ratio if never(span.length > LONG_SPAN) else ratio * minimum(LONG_SPAN / span.length, 1)

    @provision("f_s", STRESS, clause="Fig. 4")
    def service_steel_stress(self, beam: Beam, forces: Forces) -> Value:
        return self.service_stress_ratio * beam.f_y * self.required_steel_share(beam, forces)

    @provision("k_t", RATIO, clause="Fig. 4", note="a fit to the chart")
    def tension_steel_factor(self, beam: Beam, forces: Forces) -> Value:
        p_t = step("p_t", 100 * beam.tension.area / (self.compression_width(beam) * beam.d), RATIO)
        f_s, highest = maximum(self.service_steel_stress(beam, forces), FIG_4_STRESSES[0]), FIG_4_STRESSES[1]

        def fit(stress: Value) -> Value:
            return 1 / maximum(0.225 + 0.00322 * stress / constant(1, STRESS) + 0.625 * log10(p_t), 0.5)

        if never(off_chart := f_s > highest * (1 + 1e-9)):
            return fit(f_s)
        beam.assume(f"Above the {highest} MPa of Fig. 4, the factor falls at least as fast as the stress rises.")
        edge = constant(highest, STRESS)
        return where(off_chart, minimum(fit(f_s), fit(edge) * edge / f_s), fit(f_s))

    @provision("k_c", RATIO, clause="Fig. 5", note="a fit to the chart")
    def compression_steel_factor(self, beam: Beam) -> Value:
        if not (beam.compression.layers and beam.has("web_width")):
            return 1.0
        p_c = step("p_c", 100 * beam.compression.area / (self.compression_width(beam) * beam.d), RATIO)
        return minimum(1 + p_c / (3 + p_c), 1.5)

    @provision("k_f", RATIO, clause="Fig. 6")
    def flange_factor(self, beam: Beam) -> Value:
        if not beam.flange_in_compression:
            return 1.0
        return interpolate(step("(b_w/b_ef)", beam.web_width / self.effective_flange_width(beam), RATIO), FIG_6)

    @check("deflection", "Span over effective depth", clause="23.2.1")
    def deflection(self, beam: Beam, forces: Forces) -> Verdict:
        span = beam.span
        cantilever = span.support == "cantilever"
        sense = "hogging" if cantilever else "sagging"
        elsewhere = f"it is judged under the span's {sense} moment, and there is none"
        if not span.has_moment_in_own_sense:
            return not_checked(f"needs the span's {sense} moment")
        if beam.hogging != cantilever or never(forces.moment > 0):
            return not_applicable(elsewhere)
        if not span.kinds:
            beam.assume("For deflection, the moments given include the greatest in the span.")
        if not beam.has("web_width"):
            beam.assume("For deflection, the section is a rectangle of its least width, with no compression steel.")
        beam.assume("For deflection, axial tension adds to the steel's stress (Fig. 4).", when=forces.axial < 0)
        limit = self.basic_span_ratio(beam) * self.tension_steel_factor(beam, forces)
        limit = limit * self.compression_steel_factor(beam) * self.flange_factor(beam)
        verdict = at_most(step("(L/d)", span.length / beam.d, RATIO), step("(L/d)_max", limit, RATIO))
        if cantilever:
            verdict = verdict.unless(span.length > LONG_SPAN, "a cantilever over 10 m must be calculated (23.2.1b)")
        return verdict.when(forces.moment > 0, elsewhere)
