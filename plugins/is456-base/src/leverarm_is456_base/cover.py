"""Nominal cover, for durability and for fire (26.4)."""

from typing import NamedTuple

from leverarm.framework import (
    LENGTH,
    STRESS,
    Beam,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    attempt,
    check,
    choice,
    never,
    not_checked,
    provision,
    step,
    switch,
    where,
)
from leverarm_is456_base.members import BOTH, bar_sizes, least_dimension
from leverarm_is456_base.topic import Topic


class Exposure(NamedTuple):
    """The limits for one condition of exposure, in mm and N/mm²."""

    cover: float  # Table 16
    grade: float  # Table 5, for reinforced concrete
    crack_width: float  # 35.3.2
    aggressive: bool


class Fire(NamedTuple):
    """The covers and least widths for one period of fire resistance, in mm."""

    simple: float  # Table 16A
    continuous: float
    width: float  # Fig. 1: the least that those covers hold for
    column_width: float  # exposed on all sides


EXPOSURES = {
    "mild": Exposure(20, 20, 0.3, False),
    "moderate": Exposure(30, 25, 0.2, False),
    "severe": Exposure(45, 30, 0.1, True),
    "very_severe": Exposure(50, 35, 0.1, True),
    "extreme": Exposure(75, 40, 0.1, True),
}
FIRE_PERIODS = {
    "0.5": Fire(20, 20, 200, 150),
    "1": Fire(20, 20, 200, 200),
    "1.5": Fire(20, 20, 200, 250),
    "2": Fire(40, 30, 200, 300),
    "3": Fire(60, 40, 240, 400),
    "4": Fire(70, 50, 280, 450),
}
COLUMN_FIRE_COVER = 40  # Table 16A, for every period


class Cover(Topic):
    """The check of nominal cover."""

    exposure: str | None = choice(*EXPOSURES, default=None, help="Condition of exposure (Table 3)")
    fire_period: str | None = choice(*FIRE_PERIODS, default=None, help="Fire resistance, in hours (Table 16A)")
    cover_to_bars: bool = switch(
        False, help="Measure the cover of 26.4.1 and 26.4.2.1 to the main bars, not the stirrups"
    )

    @provision("φ_max", LENGTH, clause="26.4.1")
    def cover_for_bar_size(self, beam: Beam) -> Value:
        return bar_sizes(beam).largest

    @provision("c_dur", LENGTH, clause="Table 16")
    def cover_for_exposure(self, beam: Beam) -> Value:
        """With no exposure given, the least that any allows."""
        exposure = self.exposure or "mild"
        cover = EXPOSURES[exposure].cover
        if exposure in ("severe", "very_severe"):
            return where(beam.f_cu >= 35, cover - 5, cover)
        if exposure != "mild":
            return cover
        try:
            return where(bar_sizes(beam).largest <= 12, cover - 5, cover)
        except NotChecked:  # steel given as an area may or may not earn the reduction
            return cover if self.exposure else cover - 5

    @provision("c_fire", LENGTH, clause="Table 16A")
    def cover_for_fire(self, beam: Beam) -> Value:
        if beam.role == "column":
            return COLUMN_FIRE_COVER
        fire = FIRE_PERIODS[str(self.fire_period)]
        support = beam.span.support if beam.has("span") else ""
        if support == "continuous":
            return fire.continuous
        if support != "simple" and fire.simple > fire.continuous:
            beam.assume("The cover for fire is that of a simply supported beam (Table 16A).")
        return fire.simple

    @provision("c_col", LENGTH, clause="26.4.2.1")
    def cover_for_column(self, beam: Beam) -> Value:
        thin = least_dimension(beam) <= 200
        return 40 if never(thin) else where(thin & (bar_sizes(beam).largest <= 12), 25, 40)

    @check("cover", "Nominal cover", clause="26.4", forces=None, roles=BOTH)
    def cover(self, beam: Beam, forces: Forces) -> Verdict:
        return all_of(attempt(lambda: self._thickness(beam)), self._conditions(beam))

    def _thickness(self, beam: Beam) -> Verdict:
        """Check the cover for the size of the bars, the exposure, a column and fire."""
        c = _outer_cover(self, beam)
        parts = [
            attempt(
                lambda: at_least(_main_cover(self, beam), self.cover_for_bar_size(beam), "bar size", clause="26.4.1")
            ),
            at_least(c, self.cover_for_exposure(beam), f"{self.exposure or 'any'} exposure", clause="26.4.2"),
        ]
        if beam.role == "column":
            parts.append(attempt(lambda: column_cover(self, beam)))
        if self.fire_period:
            parts.append(at_least(c, self.cover_for_fire(beam), "fire", clause="26.4.3"))
        else:
            beam.assume("No fire resistance is required (set fire_period).")
        return all_of(parts)

    def _conditions(self, beam: Beam) -> Verdict:
        """Check the grade of concrete and the width that the tables of cover assume."""
        parts = [not_checked("needs the option exposure")]
        if self.exposure:
            grade = step("f_ck,min", EXPOSURES[self.exposure].grade, STRESS, clause="Table 5")
            parts = [at_least(beam.f_cu, grade, "grade of concrete", clause="Table 5")]
        if self.fire_period:
            parts.append(attempt(lambda: self._width(beam, FIRE_PERIODS[str(self.fire_period)])))
        return all_of(parts)

    def _width(self, beam: Beam, fire: Fire) -> Verdict:
        """Check the least width for the period of fire resistance."""
        column = beam.role == "column"
        beam.assume("In a fire, the column is exposed on all sides (Fig. 1).", when=column)
        least = step("b_fire", fire.column_width if column else fire.width, LENGTH, clause="Fig. 1")
        width = least_dimension(beam) if column or beam.shape == "circle" else beam.web_width
        return at_least(width, least, "width for fire", clause="21.2")


@provision("c_out", LENGTH, clause="26.4.1", note="to the outermost steel")
def _outer_cover(code: Topic, beam: Beam) -> Value:
    return beam.least_cover


def _main_cover(code: Cover, beam: Beam) -> Value:
    """The cover for the rules that name the main bars: to the stirrups, unless cover_to_bars is set."""
    if not (code.cover_to_bars and beam.has("stirrups")):
        return _outer_cover(code, beam)
    return step("c_main", _outer_cover(code, beam) + beam.stirrups.diameter, LENGTH, note="to the main bars")


def column_cover(code: Cover, beam: Beam) -> Verdict:
    """Check the cover that a column's bars need."""
    return at_least(_main_cover(code, beam), code.cover_for_column(beam), "column", clause="26.4.2.1")
