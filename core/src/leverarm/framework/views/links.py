"""The stirrups and the side bars, as checks see them."""

from typing import NamedTuple

from leverarm.framework.verdicts import Verdict, all_of, not_checked
from leverarm.framework.views.bare_beam import Hoops
from leverarm.framework.views.main_bars import BeamWithBars
from leverarm.framework.views.rows import Columns
from leverarm.framework.views.view import View, column, lazy
from leverarm.units.dimensions import AREA, AREA_PER_LENGTH, LENGTH, RATIO
from leverarm.working.functions import maximum, minimum, never, step, where
from leverarm.working.traced import Value, given


class SideLayer(NamedTuple):
    """A pair of a column's side bars."""

    area: Value
    depth: Value
    number: int
    on_tension_face: bool = True

    def symbol(self, letter: str) -> str:
        return f"{letter}_side{self.number}"


class Links(Hoops):
    """The stirrups: vertical and closed."""

    def __init__(self, beam: BeamWithBars) -> None:
        super().__init__(beam.scope)
        self._beam = beam

    @lazy
    def per_length(self) -> Value:
        """The area of all legs per length of beam; zero if there are no stirrups."""
        return step("(A_v/s)", self.area / self.spacing if self._columns else 0.0, AREA_PER_LENGTH)

    @lazy
    def width(self) -> Value:
        """Of the outer hoop, between its centre lines."""
        return step("x_1", self._beam.web_width - 2 * self._beam.cover - self.diameter, LENGTH, note="hoop width")

    @lazy
    def height(self) -> Value:
        """Of the outer hoop, between its centre lines."""
        return step("y_1", self._beam.height - 2 * self._beam.cover - self.diameter, LENGTH, note="hoop height")

    @lazy
    def cross_ties(self) -> Value:
        """The legs across the width, other than the hoop's own two, that each hold a bar up each side."""
        beam = self._beam
        beam.scope.rows.side_bars()  # the search chooses them together
        bars = beam.bars_up_each_side
        if beam.code.ties_every_side_bar:
            beam.assume("Each bar up the sides has a cross-tie, of the stirrups' size and spacing.", bars > 0)
            return step("n_ties", bars, RATIO, note="cross-ties")
        legs = given("n_legs,minor", self._columns.get("minor_legs", 2), RATIO, "legs across the width", self._varies)
        return step("n_ties", minimum(legs - 2, bars), RATIO, note="cross-ties")

    @property
    def loose_bars_are_placed(self) -> Verdict:
        """A part for a check of ties. With no cover, nothing shows how far a bar with no leg is from a held one."""
        beam = self._beam
        if beam.has("cover") or beam.layout != "layers" or "legs" not in self._columns:
            return all_of()
        loose = beam.bars_up_each_side > self.cross_ties
        for bars in (face.outer for face in beam.faces if "count" in beam.scope.rows.face(face.name)[0]):
            loose = loose | (bars.count > self.legs)
        return not_checked("some bars have no leg, and with no cover their spacing cannot be told").when(loose)

    @lazy
    def leg_spacing(self) -> Value:
        """Across the beam, with the legs evenly spread."""
        return step("s_legs", self.width / maximum(self.legs - 1, 1), LENGTH)


class SideBars(View):
    """The bars of each side face, evenly spread between the top and the bottom bars. All zero if there are none."""

    count = column("count", "n_side", RATIO, "bars in each side face")
    diameter = column("diameter", "d_b,side", LENGTH, "smallest side bar")
    area = column("area", "A_side", AREA, "bars of both side faces")

    def __init__(self, beam: BeamWithBars, columns: Columns) -> None:
        super().__init__(columns or {"count": 0.0, "diameter": 0.0, "area": 0.0}, beam.scope)
        self._beam = beam

    @lazy
    def spacing(self) -> Value:
        """Between the centres of the bars up one side."""
        beam = self._beam
        top, bottom = (face.inner_offset if face.layers else beam.bar_cover for face in (beam.top, beam.bottom))
        return step("s_side", (beam.height - top - bottom) / (self.count + 1), LENGTH)

    @lazy
    def layers(self) -> list[SideLayer]:
        """For a solver: a pair of bars at each level."""
        layers: list[SideLayer] = []
        while not never(self.count > len(layers)):
            n = len(layers) + 1
            area = step(f"A_side{n}", where(self.count >= n, self.area / self.count, 0.0), AREA)
            depth = self._beam.compression.inner_offset + minimum(self.count, n) * self.spacing
            layers.append(SideLayer(area, step(f"d_side{n}", depth, LENGTH), n))
        return layers
