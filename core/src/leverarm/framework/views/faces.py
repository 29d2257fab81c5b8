"""The steel of one face, as checks see it."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from leverarm.errors import NotChecked
from leverarm.framework.verdicts import MissingInput
from leverarm.framework.views.bare_beam import BareBeam
from leverarm.framework.views.view import View, lazy
from leverarm.units.dimensions import AREA, LENGTH, RATIO
from leverarm.working.functions import maximum, minimum, never, step, total, where
from leverarm.working.traced import Condition, Value


class NoTensionSteel(NotChecked):
    """The face in tension has no steel: a check of moment fails, and any other cannot be made."""


class Gap(NamedTuple):
    """A clear gap between bars."""

    label: str
    clear: Value
    bar: Value  # the largest bar beside it
    vertical: bool
    exists: Condition


class BarLayer(View):
    """One layer. While bars are being chosen, an inner layer may be empty in some rows."""

    def __init__(self, beam: BareBeam, face: str, outside: Sequence["BarLayer"], gap: Callable[[], Value]) -> None:
        """`outside` are the layers nearer to the face, and `gap` gives the clear gap to the last of them."""
        self._all, self._index = beam.scope.rows.face(face), len(outside)
        super().__init__(self._all[self._index], beam.scope)
        self._beam, self._face, self._outside, self._gap = beam, face, outside, gap
        self.on_tension_face = (face == "top") == beam.hogging
        self._prime = "" if self.on_tension_face else "′"
        self._number = str(self._index + 1) if len(self._all) > 1 else ""

    def _needs(self, name: str) -> str:
        return f"needs the {self._face} steel as bars, not an area"

    def symbol(self, letter: str) -> str:
        """The symbol of one of its quantities, such as A′_s2 for the letter A."""
        return f"{letter}{self._prime}_s{self._number}"

    @lazy
    def area(self) -> Value:
        """Of its steel."""
        return self._read("area", self.symbol("A"), AREA, f"{self._face} {self._columns.get('bars', 'steel')}")

    @lazy
    def count(self) -> Value:
        """Of its bars."""
        return self._read("count", self.symbol("n"), RATIO, "number of bars")

    @lazy
    def diameter(self) -> Value:
        """Of its largest bar."""
        return self._read("diameter", f"d{self._prime}_b{self._number}", LENGTH, f"{self._face} bar size")

    @lazy
    def smallest(self) -> Value:
        """The size of its smallest bar."""
        return self._read("smallest", f"d{self._prime}_b{self._number},min", LENGTH, "smallest bar")

    @lazy
    def depth(self) -> Value:
        """From the compression face."""
        symbol = f"d{self._prime}_{self._number}".rstrip("_")
        if "depth" in self._columns and not self._beam.hogging:
            return self._read("depth", symbol, LENGTH, f"depth of the {self._face} steel")
        return step(symbol, self._beam.height - self.offset if self.on_tension_face else self.offset, LENGTH)

    @lazy
    def offset(self) -> Value:
        """From its own face to the centres of its bars."""
        beam = self._beam
        if "depth" in self._columns:
            if not beam.hogging:
                return beam.height - self.depth if self.on_tension_face else self.depth
            depth = self._read("depth", self.symbol("y"), LENGTH, f"depth of the {self._face} steel from the top")
            return depth if self._face == "top" else beam.height - depth
        if "cosine" in self._columns:
            return beam.height / 2 - self._ring_radius * self._read("cosine", f"cosθ_{self._index + 1}", RATIO)
        if self._index == 0:
            return beam.bar_cover + self.diameter / 2
        outer = self._outside[-1]
        clear = outer.offset + outer.diameter / 2 if "diameter" in self._all[self._index - 1] else outer.offset
        return clear + self._gap() + self.diameter / 2

    @lazy
    def clear_spacing(self) -> Value:
        """Between neighbouring bars, spread evenly inside the stirrups. For one bar, the room left beside it."""
        if "breadth" not in self._columns and "diameter" in self._columns:
            return step(f"s{self._prime}_clear{self._number}", self.spacing - self.smallest, LENGTH)
        taken = self._read("breadth", f"Σd{self._prime}_b{self._number}", LENGTH, "sum of the bar sizes")
        gaps = self.count - 1 if never(self.count < 2) else maximum(self.count - 1, 1)
        symbol = f"s{self._prime}_clear{self._number}"
        return step(symbol, (self._beam.inner_width - taken) / gaps, LENGTH)

    @lazy
    def spacing(self) -> Value:
        """Between the centres of its bars: the widest, if they are given by position. For one bar, the web's width."""
        beam, symbol = self._beam, f"s{self._prime}_bars"
        if "chord" in self._columns:
            return step(symbol, self._ring_radius * self._read("chord", "k_chord", RATIO, "2 sin(π/n)"), LENGTH)
        if "spacing" in self._columns:
            return self._read("spacing", symbol, LENGTH, "widest spacing in the layer")
        single = self.count < 2
        if "breadth" not in self._columns:
            return step(symbol, beam.web_width, LENGTH)
        centres = (beam.inner_width - self.diameter) / (self.count - 1)
        return step(symbol, centres if never(single) else where(single, beam.web_width, centres), LENGTH)

    @lazy
    def _ring_radius(self) -> Value:
        beam = self._beam
        beam.assume("The ring is checked at its worst turn, as nobody sets that on site.")
        outermost = self._outside[0] if self._outside else self
        return step("r_s", beam.height / 2 - beam.bar_cover - outermost.diameter / 2, LENGTH, note="of the ring")


class Face(View):
    """The steel of the top or the bottom face, in layers, outermost first."""

    def __init__(self, beam: BareBeam, name: str) -> None:
        super().__init__(beam.scope.rows.member, beam.scope)
        self._beam, self.name, self._all = beam, name, beam.scope.rows.face(name)
        self.in_tension = (name == "top") == beam.hogging
        self._prime = "" if self.in_tension else "′"
        self.layers: tuple[BarLayer, ...] = ()
        for _ in self._all:
            self.layers += (BarLayer(beam, name, self.layers, lambda: self._layer_gap),)

    @property
    def outer(self) -> BarLayer:
        """The layer nearest the face."""
        if self.layers:
            return self.layers[0]
        if self.in_tension:
            raise NoTensionSteel(MissingInput(f"the {self.name} face is in tension and has no steel"))
        raise NotChecked(f"needs {self.name} bars")

    @lazy
    def area(self) -> Value:
        """Zero if there is no steel."""
        if len(self.layers) == 1:
            return self.outer.area
        return step(f"A{self._prime}_s", total(layer.area for layer in self.layers), AREA)

    @lazy
    def depth(self) -> Value:
        """Of its centroid, from the compression face."""
        if len(self.layers) <= 1:
            return self.outer.depth
        return step(f"d{self._prime}", total(layer.area * layer.depth for layer in self.layers) / self.area, LENGTH)

    @lazy
    def count(self) -> Value:
        """Of all its bars."""
        return total(layer.count for layer in self.layers)

    @lazy
    def largest_bar(self) -> Value:
        """The size of its largest bar."""
        return maximum(self.outer.diameter, *(layer.diameter for layer in self.layers[1:]))

    @lazy
    def smallest_bar(self) -> Value:
        """The size of its smallest bar."""
        return minimum(self.outer.smallest, *(layer.smallest for layer in self.layers[1:]))

    @lazy
    def cover(self) -> Value:
        """Clear, from this face to its outer bars."""
        outer = self.outer
        if "depth" not in self._all[0]:
            return self._beam.bar_cover
        return step(f"c{self._prime}_{self.name}", outer.offset - outer.diameter / 2, LENGTH)

    @property
    def spacing(self) -> Value:
        """Between the centres of the outer bars."""
        return self.outer.spacing

    @lazy
    def gaps(self) -> list[Gap]:
        """The clear gaps within each layer, and between layers."""
        gaps = [
            Gap(
                f"{self.name} bars" + f", layer {n}" * (len(self.layers) > 1),
                x.clear_spacing,
                x.diameter,
                False,
                x.count > 0,
            )
            for n, x in enumerate(self.layers, 1)
        ]
        for n, (outer, inner) in enumerate(pairwise(self.layers), 1):
            clear = inner.offset - outer.offset - (inner.diameter + outer.diameter) / 2
            label, bar = f"{self.name} layers {n} and {n + 1}", maximum(inner.diameter, outer.diameter)
            gaps.append(Gap(label, step(f"s{self._prime}_layers{n}", clear, LENGTH), bar, True, inner.count > 0))
        return gaps

    @lazy
    def inner_offset(self) -> Value:
        """From this face to the centres of its innermost bars."""
        offset = self.outer.offset
        for layer in self.layers[1:]:
            offset = layer.offset if never(layer.area <= 0) else where(layer.area > 0, layer.offset, offset)
        return offset

    @lazy
    def _layer_gap(self) -> Value:
        beam = self._beam
        if beam.has("layer_gap"):
            return self._read("layer_gap", "s_v", LENGTH, "clear gap between layers")
        beam.assume(
            f"Layers are {beam.code.layer_gap} apart, clear, or more for large bars or aggregate (set layer_gap)."
        )
        sizes = [layer.diameter for layer, columns in zip(self.layers, self._all, strict=True) if "diameter" in columns]
        least = [beam.aggregate_size + beam.quantity("5 mm")] if beam.has("aggregate_size") else []
        return step(f"s{self._prime}_v", maximum(beam.quantity(beam.code.layer_gap), *least, *sizes), LENGTH)
