"""Crack control by the spacing of bars (24.3), and skin steel (9.7.2.3)."""

from contextlib import suppress

from leverarm.framework import (
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_most,
    attempt,
    check,
    cracked,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    provision,
    shared,
    step,
    total,
    uses,
    where,
)

from .cage import spacing_up_the_sides
from .constants import BY_UNITS
from .parts import NO_FORCE, is_idle
from .section import SectionStrength, effective_profile
from .topic import Topic


class Cracking(Topic):
    """Crack control by the spacing of the tension bars, and skin steel."""

    __section = uses(SectionStrength)

    skin_steel_height = factor("h_skin", BY_UNITS, LENGTH, clause="9.7.2.3")

    @check("side_bars", "Skin steel", clause="9.7.2.3", forces=None)
    def side_bars(self, beam: Beam, forces: Forces) -> Verdict:
        deep, reason = beam.height > self.skin_steel_height, "the beam is too shallow to need skin steel"
        if never(deep):
            return not_applicable(reason)
        widest = self.greatest_bar_spacing(beam, beam.bar_cover)
        verdict = at_most(beam.side.spacing, widest)
        if any(len(face.layers) > 1 for face in beam.faces):
            verdict = all_of(verdict, attempt(lambda: at_most(spacing_up_the_sides(beam), widest, "between layers")))
        return verdict.when(deep, reason)

    @provision("f_s", STRESS, clause="24.3.2.1", note="at service loads")
    def service_stress(self, beam: Beam) -> Value:
        return 2 * beam.f_y / 3

    @provision("s_max", LENGTH, clause="24.3.2")
    def greatest_bar_spacing(self, beam: Beam, clear_cover: Value) -> Value:
        return self._spacing_at(self.service_stress(beam), clear_cover)

    @check("crack_control", "Spacing of the tension bars for crack control", clause="24.3.2")
    def crack_control(self, beam: Beam, forces: Forces) -> Verdict:
        spacing, widest = beam.tension.spacing, self.greatest_bar_spacing(beam, beam.tension.cover)
        if not never(spacing > widest) and (f_s := self._stress_from_the_loads(beam)) is not None:
            widest = self._eased(beam, forces, widest, f_s)
        verdict = at_most(spacing, widest)
        idle = is_idle(forces)
        if not never(idle & (spacing > widest)) and beam.compression.layers:
            # A case with no force puts neither face in tension, so it is enough that one of them would do.
            with suppress(NotChecked):
                other_will_do = beam.compression.spacing <= self.greatest_bar_spacing(beam, beam.compression.cover)
                verdict = verdict.when(negated(idle & (spacing > widest) & other_will_do), NO_FORCE)
        if not beam.flange_in_tension:
            return verdict
        if not self.__section.isolated_flange:
            beam.assume("Crack control is checked over the web. The slab needs its own bars for 24.3.4.")
            return verdict
        bare = beam.flange_width - beam.web_width > widest
        reason = "the spread of bars over an isolated flange in tension is not known (24.3.4)"
        return all_of(verdict, not_checked(reason).when(bare))

    def _spacing_at(self, stress: Value, clear_cover: Value) -> Value:
        """The greatest spacing that Table 24.3.2 allows at a steel stress."""
        (first, second), ratio = self.constants.crack_spacings, self.constants.crack_stress / stress
        return minimum(first * ratio - 2.5 * clear_cover, second * ratio)

    def _eased(self, beam: Beam, forces: Forces, widest: Value, f_s: Value) -> Value:
        """The spacing limit at the calculated stress, where 2/3 f_y is too harsh. A variant's own limit is kept."""
        cover = beam.tension.cover
        by_rule = (beam.tension.spacing > widest) & (widest == self._spacing_at(2 * beam.f_y / 3, cover))
        eased = where(by_rule & (forces.axial >= 0) & (forces.torsion == 0), self._spacing_at(f_s, cover), widest)
        return step("s_max,calc", maximum(widest, eased), LENGTH, clause="24.3.2")

    @shared
    def _stress_from_the_loads(self, beam: Beam) -> Value | None:
        """The service stress in the outermost bars, from each span load's greatest moment; None with no such loads."""
        if not (beam.has("span") and beam.span.kinds):
            return None
        try:
            M_a = step("M_ser", total(beam.span.moment(**{kind: 1}) for kind in sorted(beam.span.kinds)), MOMENT)
        except NotChecked:
            return None
        n = step("n", self.steel_modulus / self.concrete_modulus(beam), RATIO, note="modular ratio")
        x, I_cr = cracked(effective_profile(self.__section, beam), beam.tension.layers, n)
        f_s = maximum(n * M_a * (beam.tension.outer.depth - x) / I_cr, 0.01 * beam.f_y)
        return step("f_s,calc", f_s, STRESS, clause="24.3.2.1", note="from the unfactored moment")
