"""Cross-sections."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import ClassVar

import attrs

from leverarm.errors import Fault, Faults, InputError
from leverarm.model import fields
from leverarm.model.declared import Declared
from leverarm.model.geometry import Ring, any_edges_meet, contains, edges, signed_area

CIRCLE_SIDES = 96
MOST_CORNERS = 500


class Section(ABC):
    """The concrete outline. A subclass needs only `outline`; checks that want one solid web also need `web_width`."""

    shape: ClassVar[str] = "custom"

    @abstractmethod
    def outline(self) -> Sequence[Ring]:
        """The outer boundary, then any holes, each as its corners: (across, depth below the top face) in mm."""

    def dimensions(self) -> Mapping[str, float]:
        """What checks may read, in mm: `height`, and any of `web_width`, `flange_width` and `flange_thickness`."""
        named = {name: getattr(self, name, None) for name in ("web_width", "flange_width", "flange_thickness")}
        rings = self.outline()
        height = max(depth for _, depth in rings[0])
        if named["web_width"] and not is_standard(self) and max(map(len, _cuts(rings, height, 0))) > 2:
            named["web_width"] = None  # in a box or a trough, bars and stirrups cannot be spread across one web
        return {"height": height} | {name: value for name, value in named.items() if value is not None}


@attrs.frozen(field_transformer=fields.placed)
class Rectangle(Section):
    """A solid rectangle."""

    shape: ClassVar[str] = "rectangle"

    width: float = attrs.field(converter=fields.size)
    height: float = attrs.field(converter=fields.size)

    @property
    def web_width(self) -> float:
        """Its width, under the name that checks read."""
        return self.width

    def outline(self) -> Sequence[Ring]:
        return [[(0, 0), (self.width, 0), (self.width, self.height), (0, self.height)]]


@attrs.frozen(field_transformer=fields.placed)
class Flanged(Section):
    """A web with a flange at the top. `flange_width` is the width there is; a code may count less of it."""

    _left_share: ClassVar[float]  # of the overhang

    web_width: float = attrs.field(converter=fields.size)
    height: float = attrs.field(converter=fields.size)
    flange_width: float = attrs.field(converter=fields.size)
    flange_thickness: float = attrs.field(converter=fields.size)

    def __attrs_post_init__(self) -> None:
        faults = Faults()
        if self.flange_width < self.web_width * (1 - 1e-9):
            faults.add("flange_width", "is less than web_width; give the whole width, web included")
        if self.flange_thickness >= self.height:
            faults.add("flange_thickness", "must be less than height, which is the overall depth")
        faults.raise_any()

    def outline(self) -> Sequence[Ring]:
        b_f, h_f, h = self.flange_width, self.flange_thickness, self.height
        left = self._left_share * (b_f - self.web_width)
        right = left + self.web_width
        return [[(0, 0), (b_f, 0), (b_f, h_f), (right, h_f), (right, h), (left, h), (left, h_f), (0, h_f)]]


@attrs.frozen
class Tee(Flanged):
    """A web with a flange on both sides."""

    shape: ClassVar[str] = "tee"
    _left_share: ClassVar[float] = 0.5


@attrs.frozen
class Ell(Flanged):
    """A web with a flange on one side."""

    shape: ClassVar[str] = "ell"
    _left_share: ClassVar[float] = 0.0


@attrs.frozen(field_transformer=fields.placed)
class Circle(Section):
    """A solid circle."""

    shape: ClassVar[str] = "circle"

    diameter: float = attrs.field(converter=fields.size)

    @property
    def height(self) -> float:
        """Overall."""
        return self.diameter

    def outline(self) -> Sequence[Ring]:
        """A polygon of the same height, stretched across (by under 0.1 %) to the same area."""
        r, turn = self.diameter / 2, 2 * math.pi / CIRCLE_SIDES
        across = r * turn / math.sin(turn)
        return [[(r + across * math.sin(n * turn), r - r * math.cos(n * turn)) for n in range(CIRCLE_SIDES)]]


def _ring(given: Sequence[Sequence[object]]) -> Ring:
    def corner(pair: object) -> tuple[float, float]:
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError('expected [across, depth], such as ["0 mm", "600 mm"]')
        across, depth = fields.each(fields.coordinate, pair)
        return across, depth

    corners = fields.each(corner, given)
    corners = corners[:-1] if len(corners) > 1 and corners[0] == corners[-1] else corners
    if len(corners) < 3 or abs(signed_area(corners)) < fields.SMALLEST:
        raise InputError("encloses no area; give three or more corners, in order round the boundary")
    return corners


def _rings(given: Sequence[Sequence[Sequence[object]]]) -> tuple[Ring, ...]:
    return fields.each(_ring, given)


@attrs.frozen(field_transformer=fields.placed)
class Polygon(Section):
    """Any outline, bent about a level axis. Each corner is [across, depth below the top face]."""

    shape: ClassVar[str] = "polygon"

    corners: Ring = attrs.field(converter=_ring)
    holes: tuple[Ring, ...] = attrs.field(default=(), converter=_rings)

    def __attrs_post_init__(self) -> None:
        _validate_outline(self.outline())

    @property
    def height(self) -> float:
        """Overall."""
        return max(depth for _, depth in self.corners)

    def outline(self) -> Sequence[Ring]:
        return [self.corners, *self.holes]


class NamedSection(Declared, Section):
    """A plugin's shape, which a job file can name. Set `shape`, and declare its fields with `number`."""

    def __init__(self, /, **given: object) -> None:
        super().__init__(**given)
        rings, sizes = self.outline(), self.dimensions()
        _validate_outline(rings)
        if sizes.get("web_width", 0) > (least := _least_width(rings, sizes["height"])) * (1 + 1e-6):
            raise InputError(f"its web_width, {sizes['web_width']:g} mm, is more than its outline has, {least:g} mm")


def _validate_outline(rings: Sequence[Ring]) -> None:
    outer, *holes = rings
    if sum(map(len, rings)) > MOST_CORNERS:
        raise InputError(f"has more than {MOST_CORNERS} corners")
    if min(depth for _, depth in outer) != 0:
        raise InputError("the outline must start at depth 0, with depths measured down from the top face")
    corners = [[point for point, following in edges(ring) if point != following] for ring in rings]
    if not all(corners) or any_edges_meet(corners):
        raise InputError("two edges cross or touch; give the corners in order, and keep holes clear of each other")
    for index, hole in enumerate(holes):
        if not contains(outer, hole[0]) or any(contains(other, hole[0]) for other in holes if other is not hole):
            raise InputError(Fault(f"holes[{index}]", "is not within the concrete"))


def _cuts(rings: Sequence[Ring], height: float, margin: float) -> Iterator[list[float]]:
    """Where level lines cross the outline, just above and below each corner, but no nearer a face than `margin`."""
    sides, dust = [edge for ring in rings for edge in edges(ring)], 1e-9 * height
    levels = {y + side * dust for ring in rings for _, y in ring for side in (-1, 1)}
    for y in {min(max(level, margin + dust), height - margin - dust) for level in levels}:
        yield sorted(a + (y - p) * (b - a) / (q - p) for (a, p), (b, q) in sides if (p > y) != (q > y))


def _least_width(rings: Sequence[Ring], height: float) -> float:
    """Of concrete, leaving out a tenth of the depth at each face, where corners may be cut off."""
    return min(sum(xs[1::2]) - sum(xs[::2]) for xs in _cuts(rings, height, 0.1 * height))


SHAPES: Mapping[str, type[Section]] = {cls.shape: cls for cls in (Rectangle, Tee, Ell, Circle, Polygon)}


def is_standard(section: Section) -> bool:
    """Whether its dimensions say all there is to say. A subclass with its own outline is taken by that outline."""
    return type(section).outline in (Rectangle.outline, Flanged.outline)


def section(given: Section | fields.Table) -> Section:
    """From a table that names one of the core's shapes."""
    if isinstance(given, Section):
        if not is_standard(given) and min(depth for _, depth in given.outline()[0]) != 0:
            raise InputError("the outline must start at depth 0, with depths measured down from the top face")
        return given
    if not isinstance(given, Mapping) or "shape" not in given:
        raise InputError('expected a table such as { shape = "rectangle", width = "300 mm", height = "600 mm" }')
    try:
        cls = SHAPES[fields.one_of("shape", SHAPES, given["shape"])]
    except InputError as error:
        raise InputError(Fault("shape", f"{error} (for a plugin's, {fields.FROM_A_PLUGIN})")) from None
    return fields.read(cls, {key: value for key, value in given.items() if key != "shape"})
