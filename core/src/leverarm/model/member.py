"""A member: its section, materials, steel and forces."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar, NamedTuple, cast

import attrs
from attrs.converters import optional

from leverarm.errors import Faults, InputError, near_miss, unknown
from leverarm.model import fields, loads, materials, reinforcement, sections
from leverarm.model.bar_notation import Group, Hoop, bar_groups, bar_size, links
from leverarm.model.bar_sizes import NOTATIONS, BarSize
from leverarm.model.geometry import depth_inside
from leverarm.model.loads import ForceCase, Span
from leverarm.model.materials import Material
from leverarm.model.reinforcement import Layer, Preferences, Stirrups
from leverarm.model.sections import Section
from leverarm.model.stored import Stored
from leverarm.units.amounts import Amount
from leverarm.units.dimensions import Units

ROLES = ("beam", "column")
FACES = ("bottom", "top")
MILD_STEEL = 300  # MPa: the most that a plain round "R" bar has
MOST_LAYERS = 50
MOST_BARS = 500


class Cage(NamedTuple):
    """A member's bars, read from their text when the member is made. Nothing later parses them again."""

    faces: Mapping[str, tuple[tuple[Group, ...], ...]]  # by layer; one given as an area has no groups
    side: tuple[Group, ...]
    ring: Group | None
    positioned: tuple[BarSize, ...]
    hoop: Hoop | None
    preferred: Mapping[str, tuple[BarSize, ...]]  # the "bars" and "stirrups" that `design` may choose from


def role(given: str) -> str:
    """A kind of member. Plugins add kinds, so only a near miss of one of the core's is refused here."""
    word = fields.word(given)
    if word not in ROLES and (near_miss(word, ROLES, 0.75) or not re.fullmatch(r"[a-z][a-z0-9_]*", word)):
        raise InputError(unknown("role", given, ROLES))
    return word


def bar_notation(given: str) -> str:
    """What a "#" before a bar's size means."""
    return fields.one_of("bar notation", NOTATIONS, given)


class _Parsed(Stored):
    """A place for the bars once they are read, which is no field of the member's."""

    __slots__ = ("_cage",)


@attrs.frozen(kw_only=True, field_transformer=fields.placed, getstate_setstate=False)
class Member(_Parsed):
    """A beam, a column, or a plugin's kind of member. Every field takes what the job file takes, or its class."""

    _stand_ins: ClassVar[fields.Table] = {
        "name": "", "role": "beam", "concrete": "M20", "steel": "Fe 250", "stirrup_steel": "Fe 250", "bottom": (),
        "top": (), "side": None, "stirrups": None, "forces": (), "span": None, "options": {}, "preferences": {},
        "inputs": {},
    }  # fmt: skip

    name: str = attrs.field(default="member", converter=fields.text)
    role: str = attrs.field(default="beam", converter=role)
    section: Section = attrs.field(converter=sections.section)
    concrete: Material = attrs.field(converter=materials.concrete)
    steel: Material = attrs.field(converter=materials.steel)
    stirrup_steel: Material | None = attrs.field(default=None, converter=optional(materials.steel))
    cover: float | None = attrs.field(default=None, converter=optional(fields.size))
    bottom: tuple[Layer, ...] = attrs.field(default=(), converter=reinforcement.layers)
    top: tuple[Layer, ...] = attrs.field(default=(), converter=reinforcement.layers)
    side: str | None = attrs.field(default=None, converter=optional(reinforcement.bars))
    ring: str | None = attrs.field(default=None, converter=optional(reinforcement.bars))
    bars: tuple[reinforcement.Bar, ...] = attrs.field(default=(), converter=reinforcement.positioned)
    stirrups: Stirrups | None = attrs.field(default=None, converter=optional(reinforcement.stirrups))
    layer_gap: float | None = attrs.field(default=None, converter=optional(fields.size))
    anchorage: float | None = attrs.field(default=None, converter=optional(fields.size))
    effective_length: float | None = attrs.field(default=None, converter=optional(fields.size))
    bar_notation: str | None = attrs.field(default=None, converter=optional(bar_notation))
    forces: tuple[ForceCase, ...] = attrs.field(default=(), converter=loads.force_cases)
    span: Span | None = attrs.field(default=None, converter=optional(loads.span))
    options: Mapping[str, Any] = attrs.field(factory=dict, converter=fields.table, hash=False)
    inputs: Mapping[str, Any] = attrs.field(factory=dict, converter=fields.table, hash=False)
    preferences: Preferences = attrs.field(default=Preferences(), converter=reinforcement.preferences)

    def __attrs_post_init__(self) -> None:
        faults, dimensions = Faults(), self.section.dimensions()
        if self.cover and 2 * self.cover >= min(dimensions["height"], dimensions.get("web_width", float("inf"))):
            faults.add("cover", f"{self.cover!r} leaves no room for bars inside the section")
        if sum(map(bool, (self.bottom or self.top or self.side, self.ring, self.bars))) > 1:
            faults.add(
                "", "give the steel in one way: as layers (bottom, top, side), as a ring, or as bars by position"
            )
        if self.stirrups and self.stirrups.spiral and self.section.shape != "circle":
            faults.add("stirrups.spiral", "is only for a circular section")
        if self.stirrups and self.stirrups.minor_legs > 2 and "web_width" not in dimensions:
            faults.add("stirrups.minor_legs", "is only for a section with a width")
        object.__setattr__(self, "_cage", self._read_cage(faults, dimensions["height"]))
        faults.raise_any()

    @property
    def notation(self) -> str | None:
        """What "#" means: as declared, or US sizes in a section that is measured in inches."""
        return self.bar_notation or ("us" if units_of(self.section) == "us" else None)

    def _read_cage(self, faults: Faults, height: float) -> Cage:
        notation, hoop_steel = self.notation, self.stirrup_steel or self.steel
        faces, side, ring, hoop = {face: list[tuple[Group, ...]]() for face in FACES}, tuple[Group, ...](), None, None
        for face in FACES:
            if len(getattr(self, face)) > MOST_LAYERS:
                faults.add(face, f"has more than {MOST_LAYERS} layers; lump some at their centroid")
            for index, layer in enumerate(getattr(self, face)):
                with faults.at(f"{face}[{index}]"):
                    faces[face].append(self._read_layer(layer, face, height))
        if self.ring:
            with faults.at("ring"):
                ring = self._read_ring(self.ring)
        if self.side:
            with faults.at("side"):
                side = self._groups(self.side)
        if self.stirrups and self.stirrups.bars:
            with faults.at("stirrups"):
                hoop = links(self.stirrups.bars, notation, self.stirrups.spiral)
                _of_its_grade(hoop.bar, hoop_steel, "stirrup_")
        preferred = dict[str, tuple[BarSize, ...]]()
        for key, steel, prefix in (("bars", self.steel, ""), ("stirrups", hoop_steel, "stirrup_")):
            for name in getattr(self.preferences, key) or ():
                with faults.at(f"preferences.{key}"):
                    preferred[key] = (*preferred.get(key, ()), _of_its_grade(bar_size(name, notation), steel, prefix))
        layers = {face: tuple(each) for face, each in faces.items()}
        return Cage(layers, side, ring, self._read_positioned(faults), hoop, preferred)

    def _groups(self, bars: str) -> tuple[Group, ...]:
        groups = bar_groups(bars, self.notation)
        for group in groups:
            _of_its_grade(group.bar, self.steel, "")
        return groups

    def _read_positioned(self, faults: Faults) -> tuple[BarSize, ...]:
        sizes = []
        if len(self.bars) > MOST_BARS:
            faults.add("bars", f"has more than {MOST_BARS} bars")
        for index, bar in enumerate(self.bars[:MOST_BARS]):
            with faults.at(f"bars[{index}]"):
                sizes.append(_of_its_grade(bar_size(bar.size, self.notation), self.steel, ""))
                if depth_inside(self.section.outline(), (bar.across, bar.depth)) < sizes[-1].diameter / 2:
                    raise InputError("is outside the concrete; across is from the left, and depth from the top face")
        return tuple(sizes)

    def _read_ring(self, ring: str) -> Group:
        group, *others = self._groups(ring)
        if self.section.shape != "circle" or self.cover is None:
            raise InputError("needs a circular section with a cover")
        if others or group.number % 2 or not 4 <= group.number <= 4 * MOST_LAYERS:
            raise InputError("must be an even number, from 4, of bars of one size; give any others by position")
        return group

    def _read_layer(self, layer: Layer, face: str, height: float) -> tuple[Group, ...]:
        groups = self._groups(layer.bars) if layer.bars else ()
        radius = max((group.bar.diameter for group in groups), default=0) / 2
        if layer.depth is None:
            if self.cover is None:
                raise InputError(f'"{layer.bars}" cannot be placed; give the member a cover, or the layer a depth')
        elif not radius < layer.depth < height - radius:
            raise InputError(
                f"at a depth of {layer.depth!r} the steel is outside the concrete; depth is from the top face"
            )
        elif (layer.depth - height / 2) * (1 if face == "bottom" else -1) < -1e-9 * height:
            other = "top" if face == "bottom" else "bottom"
            raise InputError(
                f"a depth of {layer.depth!r} is in the {other} half; depth is always from the top face, "
                f"so correct it or list the layer under {other}"
            )
        return groups


def cage_of(member: Member) -> Cage:
    """Its bars, as numbers."""
    if not hasattr(member, "_cage"):  # a subclass has its own `__attrs_post_init__`
        Member.__attrs_post_init__(member)
    return cast(Cage, member._cage)  # type: ignore[attr-defined]  # noqa: SLF001


def has_open_layer(member: Member) -> bool:
    """Whether a layer has a depth but no steel."""
    return any(layer.is_open for layer in (*member.bottom, *member.top))


def units_of(section: Section) -> Units:
    """The system that its height was written in."""
    height = getattr(section, "height", None)
    return "us" if isinstance(height, Amount) and height.in_inches_or_feet else "si"


def _of_its_grade(bar: BarSize, steel: Material, prefix: str) -> BarSize:
    """The bar, unless its mark says that it is weaker than its steel."""
    if bar.name[0] == "R" and steel.properties().get("yield_strength", float("inf")) > MILD_STEEL:
        raise InputError(
            f'"{bar.name}" is a plain mild-steel bar, but the steel given is stronger; '
            f'set {prefix}steel = {{ yield_strength = "250 MPa" }}, or write "T{bar.diameter:g}"'
        )
    return bar
