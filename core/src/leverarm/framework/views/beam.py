"""A member as checks see it: in the code's working units, and turned so that depths run from the compression face."""

from leverarm.errors import NotChecked
from leverarm.framework.views.links import Links, SideBars
from leverarm.framework.views.main_bars import BeamWithBars
from leverarm.framework.views.rows import Rows
from leverarm.framework.views.sideways import rows_across
from leverarm.framework.views.span import BeamSpan
from leverarm.framework.views.view import lazy
from leverarm.mechanics.profiles import SteelLayer
from leverarm.units.dimensions import AREA, LENGTH, RATIO
from leverarm.working.functions import step, total
from leverarm.working.traced import Value


class Beam(BeamWithBars):
    """A member of any kind. Reading an input that the user left out ends the check as `not_checked`, and names it."""

    @lazy
    def flipped(self) -> "Beam":
        """The same member, bent the other way."""
        return beside(self, self.scope.rows, flip=True)

    @lazy
    def stirrups(self) -> Links:
        """The stirrups or ties. If there are none, only `per_length` can be read."""
        return Links(self)

    @lazy
    def side(self) -> SideBars:
        """The bars of each side face."""
        columns = self.scope.rows.side_bars()
        if not columns and not self.has("cover"):
            raise NotChecked("needs cover")
        return SideBars(self, columns)

    @lazy
    def all_layers(self) -> tuple[SteelLayer, ...]:
        """For a solver under axial force: those of both faces, and a column's side bars."""
        side = self.side.layers if self.scope.rows.role.bars_all_round and self.scope.rows.side_bars() else ()
        return (*self.tension.layers, *self.compression.layers, *side)

    @lazy
    def layers_across(self) -> tuple[SteelLayer, ...]:
        """For a solver: the same steel of a rectangle that is bent sideways, with depths from a side face."""
        if self.shape != "rectangle" or self.layout != "layers":
            raise NotChecked("it is worked out only for a rectangle with layers of bars")
        if not self.faces:
            raise NotChecked("needs bars")
        return rows_across(self, self.steel_area)

    @lazy
    def steel_area(self) -> Value:
        """Of all those layers."""
        return step("A_s,tot", total(layer.area for layer in self.all_layers), AREA, note="all the main bars")

    @lazy
    def bar_count(self) -> Value:
        """Of all the main bars and side bars."""
        counts = [layer.count for face in self.faces for layer in face.layers]
        return step("n_bars", total(counts + ([2 * self.side.count] if self.scope.rows.side_bars() else [])), RATIO)

    @lazy
    def span(self) -> BeamSpan:
        """Its length, supports and loads."""
        if self.scope.rows.support is None:
            raise NotChecked("needs span")
        return BeamSpan(self, self.scope.rows.support)

    @lazy
    def effective_length(self) -> Value:
        """For buckling."""
        if "effective_length" in self._columns or not self.has("span"):
            return self._read("effective_length", "l_e", LENGTH, "effective length")
        times = 2.2 if self.span.support == "cantilever" else 1
        self.assume(
            f"The effective length is {times} × the span, as if the frame does not sway (set effective_length)."
        )
        return step("l_e", times * self.span.length, LENGTH, note="effective length")


def beside(beam: Beam, rows: Rows, flip: bool = False, row_by_row: bool = False) -> Beam:
    """A beam of other rows, or bent the other way, whose assumptions go with the first one's."""
    return Beam(beam.code, rows, beam.hogging != flip, row_by_row or not beam.scope.varies, beam.scope.assumptions)
