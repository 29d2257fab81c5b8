"""Nominal cover: for the bars, for durability and for fire (3.3)."""

from abc import abstractmethod
from functools import partial
from typing import NamedTuple

from leverarm.framework import (
    LENGTH,
    STRESS,
    Beam,
    Face,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    attempt,
    check,
    choice,
    look_up,
    maximum,
    minimum,
    never,
    number,
    provision,
    step,
    where,
)
from leverarm_bs8110.detailing import largest_side_bar
from leverarm_bs8110.topic import ANY_ROLE, Topic


class Fire(NamedTuple):
    """The covers and least sizes for one period of fire resistance, in mm."""

    simple: float
    continuous: float
    width: float
    column: float
    column_side: float  # with every face exposed


# Table 3.3: nominal cover, by cube strength. A grade below the first is not allowed.
DURABILITY = {
    "mild": {30: 25, 35: 20},
    "moderate": {35: 35, 40: 30, 45: 25, 50: 20},
    "severe": {40: 40, 45: 30, 50: 25},
    "very_severe": {40: 50, 45: 40, 50: 30},
    "most_severe": {50: 50},
}
# Table 3.4 and Figure 3.2: nominal cover and least size, by hours.
FIRE = {
    "0.5": Fire(20, 20, 200, 20, 150),
    "1": Fire(20, 20, 200, 20, 200),
    "1.5": Fire(20, 20, 200, 20, 250),
    "2": Fire(40, 30, 200, 25, 300),
    "3": Fire(60, 40, 240, 25, 400),
    "4": Fire(70, 50, 280, 25, 450),
}


class Cover(Topic):
    """The check of nominal cover."""

    exposure: str | None = choice(*DURABILITY, default=None, help="Exposure, for Table 3.3 of the 1997 edition")
    durability_cover: Value | None = number(
        "c_dur", None, LENGTH, low=15, high=150, help="Nominal cover that durability needs, such as from BS 8500"
    )
    fire_period: str | None = choice(*FIRE, default=None, help="Fire resistance, in hours")

    @provision("c_min", LENGTH, clause="Table 3.3", note="the least for any exposure and grade")
    def minimum_cover(self, beam: Beam) -> Value:
        return where(beam.aggregate_size <= 15, 15.0, 20.0)

    @check("cover", "Nominal cover", clause="3.3", forces=None, roles=ANY_ROLE)
    def cover(self, beam: Beam, forces: Forces) -> Verdict:
        cover = beam.least_cover
        return all_of(
            at_least(cover, self.minimum_cover(beam), "least cover", clause="Table 3.3"),
            (attempt(partial(self._cover_to_bars, beam, face)) for face in beam.faces),
            attempt(lambda: self._cover_to_side_bars(beam)),
            at_least(cover, beam.aggregate_size, "aggregate size", clause="3.3.1.3"),
            self._cover_for_durability(beam),
            self._cover_for_fire(beam),
        )

    def _cover_to_bars(self, beam: Beam, face: Face) -> Verdict:
        cover = beam.least_cover + beam.stirrups.diameter if beam.has("stirrups") else beam.least_cover
        cover = step("c_bar,least", cover, LENGTH, note="least cover to a main bar")
        return at_least(cover, face.largest_bar, f"size of the {face.name} bars", clause="3.3.1.2")

    def _cover_to_side_bars(self, beam: Beam) -> Verdict:
        if beam.role == "beam" or never(beam.side.count > 0):
            return all_of()
        return at_least(beam.bar_cover, largest_side_bar(self, beam), "size of the side bars", clause="3.3.1.2")

    def _cover_for_durability(self, beam: Beam) -> Verdict:
        if self.durability_cover is None:
            return self._cover_for_exposure(beam)
        beam.assume("The concrete's grade and mix suit the durability_cover that is given.")
        return at_least(beam.least_cover, self.durability_cover, "durability", clause="3.3.3")

    @abstractmethod
    def _cover_for_exposure(self, beam: Beam) -> Verdict:
        """The edition's verdict on durability, where the cover that it needs is not given."""

    def _tabulated_cover(self, beam: Beam, exposure: str) -> Verdict:
        """Check the cover and the grade of concrete against Table 3.3."""
        row, name = DURABILITY[exposure], f"{exposure.replace('_', ' ')} exposure"
        grade = step("f_cu,min", min(row), STRESS, clause="Table 3.3")
        cover = step("c_dur", look_up(maximum(beam.f_cu, grade), row), LENGTH, clause="Table 3.3")
        return all_of(
            at_least(beam.least_cover, cover, name, clause="Table 3.3"),
            at_least(beam.f_cu, grade, f"grade for {name}", clause="Table 3.3"),
        )

    def _cover_for_fire(self, beam: Beam) -> Verdict:
        if self.fire_period is None:
            beam.assume("No period of fire resistance is required (set the option fire_period).")
            return all_of()
        row = FIRE[self.fire_period]
        if beam.role == "column":
            beam.assume("For fire, every face of the column is exposed.")
            cover, width = row.column, row.column_side
        else:
            continuous = beam.has("span") and beam.span.support == "continuous"
            assumed = not continuous and row.simple > row.continuous
            beam.assume("For fire, the beam counts as simply supported.", when=assumed)
            cover, width = row.continuous if continuous else row.simple, row.width
        c_fire = step("c_fire", cover, LENGTH, clause="Table 3.4")
        b_fire = step("b_fire", width, LENGTH, clause="Figure 3.2")
        return all_of(
            at_least(beam.least_cover, c_fire, "fire", clause="Table 3.4"),
            attempt(lambda: at_least(self._width_in_fire(beam), b_fire, "width for fire", clause="Figure 3.2")),
        )

    def _width_in_fire(self, beam: Beam) -> Value:
        if beam.shape == "circle":
            return beam.height
        if not beam.has("web_width"):
            raise NotChecked("the least width for fire is not known in a polygon (Figure 3.2)")
        return minimum(beam.web_width, beam.height) if beam.role == "column" else beam.web_width
