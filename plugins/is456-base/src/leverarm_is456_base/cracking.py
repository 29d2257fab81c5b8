"""Cracking. Either route is enough: the spacing of Table 15, or the crack width of Annex F (26.3.3, 35.3.2)."""

from abc import abstractmethod
from contextlib import suppress

from leverarm.framework import (
    LENGTH,
    SERVICE,
    STRESS,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_most,
    attempt,
    check,
    constant,
    interpolate,
    minimum,
    negated,
    never,
    not_applicable,
    provision,
    uses,
)
from leverarm_is456_base.cover import EXPOSURES, Cover
from leverarm_is456_base.crack_width import CrackWidth, beyond_annex_f, is_stretched, widest_crack, width_of_cracks
from leverarm_is456_base.topic import Topic

# Table 15: f_y, then the share of the moment taken from the section. For moment added to it, 0 is on the safe side.
TABLE_15 = {
    250: {0: 300, 0.15: 260, 0.3: 215},
    415: {0: 180, 0.15: 155, 0.3: 125},
    500: {0: 150, 0.15: 130, 0.3: 105},
}
ROUNDING = 1 + 1e-9


class Cracking(Topic):
    """The checks of cracking: by the spacing of the bars, and by the calculated width."""

    __cover = uses(Cover)
    __crack_width = uses(CrackWidth)

    @abstractmethod
    def aggressive_stress_share(self, beam: Beam, forces: Forces) -> Value:
        """The steel's stress over the most at which Table 15 holds in aggressive exposure (the table's note)."""

    @provision("s_max", LENGTH, clause="Table 15")
    def greatest_bar_gap(self, beam: Beam) -> Value:
        gaps = {f_y: interpolate(self.__crack_width.redistribution, row) for f_y, row in TABLE_15.items()}
        # The rows go as 1/f_y, so a straight line between two of them would lie on the unsafe side.
        products = {f_y: gap * constant(f_y, STRESS) for f_y, gap in gaps.items()}
        return minimum(interpolate(beam.f_y, products) / beam.f_y, 300)

    @check("crack_control", "Spacing of the tension bars", clause="26.3.3")
    def crack_control(self, beam: Beam, forces: Forces) -> Verdict:
        gap, limit = beam.tension.outer.clear_spacing, self.greatest_bar_gap(beam)
        by_table, met = at_most(gap, limit, "Table 15"), self._meets_table_15(beam, forces)
        if not self.__cover.exposure:
            beam.assume("For cracking, the exposure is no worse than moderate (set exposure).")
        if never(negated(met)):
            return by_table
        narrow: Condition = False
        with suppress(NotChecked):  # with no crack width there is no excuse
            within = self.__crack_width.surface_crack_width(beam, forces) <= self.__crack_width.greatest_crack_width(
                beam
            )
            narrow = within & negated(beyond_annex_f(self.__crack_width, beam, forces))
        wide = gap > limit * ROUNDING
        return all_of(
            by_table.when(met | (wide & negated(narrow)), "the crack width decides"),
            attempt(lambda: width_of_cracks(self.__crack_width, beam, forces)).when(
                negated(met) & (narrow | negated(wide))
            ),
        )

    @check("crack_width", "Crack width", clause="Annex F", forces=SERVICE)
    def crack_width(self, beam: Beam, forces: Forces) -> Verdict:
        needed = (
            True if self.__crack_width.crack_width_limit is not None else negated(self._meets_table_15(beam, forces))
        )
        enough = "the bars meet Table 15, which is enough (26.3.3)"
        verdict = not_applicable(enough) if never(needed) else width_of_cracks(self.__crack_width, beam, forces)
        return verdict.when(needed, enough).showing(
            lambda: {"crack_width": widest_crack(self.__crack_width, beam, forces)}
        )

    def _meets_table_15(self, beam: Beam, forces: Forces) -> Condition:
        """Whether Table 15 holds for this member, and the bars meet it."""
        met = beam.tension.outer.clear_spacing <= self.greatest_bar_gap(beam) * ROUNDING
        if self.__cover.exposure and EXPOSURES[self.__cover.exposure].aggressive:
            met = met & (self.aggressive_stress_share(beam, forces) <= 1)
        return met & negated(is_stretched(self, beam, forces))  # the table is for bending
