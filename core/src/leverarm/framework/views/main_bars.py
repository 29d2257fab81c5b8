"""The main bars of a member, as checks see them."""

import numpy as np

from leverarm.framework.views.bare_beam import BareBeam
from leverarm.framework.views.faces import BarLayer, Face, Gap
from leverarm.framework.views.view import lazy
from leverarm.units.dimensions import LENGTH, RATIO
from leverarm.working.functions import maximum, minimum, step
from leverarm.working.traced import Value, given, raw


class BeamWithBars(BareBeam):
    """The part of a `Beam` that its stirrups and side bars are placed round."""

    @lazy
    def bottom(self) -> Face:
        """The steel of the bottom face, whichever way the beam is bent."""
        return Face(self, "bottom")

    @lazy
    def top(self) -> Face:
        """The steel of the top face."""
        return Face(self, "top")

    @property
    def layout(self) -> str:
        """How the bars are given: "layers", "ring" or "positions"."""
        if "least_gap" in self._columns:
            return "positions"
        return "ring" if self.scope.rows.bottom and "chord" in self.scope.rows.bottom[0] else "layers"

    @property
    def tension(self) -> Face:
        """The face that the moment stretches."""
        return self.top if self.hogging else self.bottom

    @property
    def compression(self) -> Face:
        """The other face."""
        return self.bottom if self.hogging else self.top

    @property
    def faces(self) -> tuple[Face, ...]:
        """Those that have steel, the tension face first."""
        return tuple(face for face in (self.tension, self.compression) if face.layers)

    @property
    def layers(self) -> tuple[BarLayer, ...]:
        """For a solver: those of the tension face, which must have some, then those of the compression face."""
        return (self.tension.outer, *self.tension.layers[1:], *self.compression.layers)

    @lazy
    def bars_up_each_side(self) -> Value:
        """Between the corners: one for each inner layer, and a column's side bars. Only cross-ties can hold them."""
        inner = (layer for face in self.faces for layer in face.layers[1:])
        shared = 1e-6 * raw(self.height)  # a layer at mid-depth is in both faces
        levels = [(raw(x.area) > 0) * (1 - (abs(raw(x.offset - self.height / 2)) < shared) / 2) for x in inner]
        side = self.scope.rows.side_bars().get("count", 0.0) if self.scope.rows.role.bars_all_round else 0.0
        return given("n_up", np.ceil(sum(levels, side)), RATIO, "bars up each side", self._varies)

    @property
    def d(self) -> Value:
        """The effective depth, to the centroid of the tension face's steel."""
        return self.tension.depth

    @lazy
    def d_prime(self) -> Value:
        """The depth of the compression steel, or where sizing would put it."""
        if self.compression.layers:
            return self.compression.depth
        self.assume("Any compression steel lies as far from its face as the tension steel does from its own.")
        return step("d′", self.tension.outer.offset, LENGTH)

    @lazy
    def least_width(self) -> Value:
        """Of concrete, from a tenth of the depth down to the tension steel."""
        if self.has("web_width"):
            return self.web_width
        width = self._outline.least_width(0.1 * self.height, self.d)
        return step("b_w", width, LENGTH, note="least width of concrete above the tension steel")

    @lazy
    def least_cover(self) -> Value:
        """To the outermost steel: `cover`, or less where a layer's given depth brings it nearer to a face."""
        stirrup = self.bar_cover - self.cover
        if "least_bar_cover" in self._columns:
            return minimum(
                self.cover, self._read("least_bar_cover", "c_least", LENGTH, "least cover to a bar") - stirrup
            )
        given_depths = [x for x in self.faces if {"depth", "diameter"} <= self.scope.rows.face(x.name)[0].keys()]
        return minimum(self.cover, *(face.cover - stirrup for face in given_depths))

    @lazy
    def gaps(self) -> list[Gap]:
        """Every clear gap between main bars: in each layer, between layers, and between the faces."""
        if self.layout == "positions":
            clear = self._read("least_gap", "s_clear", LENGTH, "least gap between any two bars")
            return [Gap("nearest bars", clear, maximum(*(face.largest_bar for face in self.faces)), False, True)]
        if self.layout == "ring":
            return [Gap("ring", self.tension.outer.clear_spacing, self.tension.outer.diameter, False, True)]
        return [gap for face in self.faces for gap in face.gaps] + (
            [self._between_faces()] if len(self.faces) > 1 else []
        )

    def _between_faces(self) -> Gap:
        top, bottom = self.top, self.bottom
        bar, radii = maximum(top.largest_bar, bottom.largest_bar), (top.largest_bar + bottom.largest_bar) / 2
        clear = step("s_faces", self.height - top.inner_offset - bottom.inner_offset - radii, LENGTH)
        return Gap("top and bottom bars", clear, bar, True, True)
