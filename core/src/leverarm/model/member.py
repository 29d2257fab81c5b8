"""A member: its section, materials, steel and forces."""

from collections.abc import Mapping
from typing import Any, ClassVar

import attrs
from attrs.converters import optional

from leverarm.errors import Faults, InputError
from leverarm.model import fields, loads, materials, reinforcement, sections
from leverarm.model.bar_notation import bar_groups, bar_size, links
from leverarm.model.bar_sizes import NOTATIONS, BarSize
from leverarm.model.geometry import depth_inside
from leverarm.model.loads import ForceCase, Span
from leverarm.model.materials import Material
from leverarm.model.reinforcement import Layer, Preferences, Stirrups
from leverarm.model.sections import Section
from leverarm.units.amounts import Amount

ROLES = ("beam", "column")
FACES = ("bottom", "top")
MILD_STEEL = 300  # MPa: the most that a plain round "R" bar has
MOST_LAYERS = 50
MOST_BARS = 500


def _role(given: str) -> str:
    return fields.one_of("role", ROLES, given)


def bar_notation(given: str) -> str:
    return fields.one_of("bar notation", NOTATIONS, given)


def options(given: Mapping[str, Any]) -> Mapping[str, Any]:
    if not isinstance(given, Mapping):
        raise InputError(f"expected a table of options; found {fields.found(given)}")
    return {key: dict(value) if isinstance(value, Mapping) else value for key, value in given.items()}


@attrs.frozen(kw_only=True, field_transformer=fields.placed)
class Member:
    """Every field takes what the job file takes, or the class that it stands for."""

    _stand_ins: ClassVar[Mapping[str, Any]] = {
        "name": "", "role": "beam", "concrete": "M20", "steel": "Fe 250", "stirrup_steel": "Fe 250", "bottom": (),
        "top": (), "side": None, "stirrups": None, "forces": (), "span": None, "options": {}, "preferences": {},
    }  # fmt: skip

    name: str = attrs.field(default="member", converter=fields.text)
    role: str = attrs.field(default="beam", converter=_role)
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
    options: Mapping[str, Any] = attrs.field(factory=dict, converter=options, hash=False)
    preferences: Preferences = attrs.field(default=Preferences(), converter=reinforcement.preferences)

    def __attrs_post_init__(self) -> None:
        faults, dimensions = Faults(), self.section.dimensions()
        if self.cover and 2 * self.cover >= min(dimensions["height"], dimensions.get("web_width", float("inf"))):
            faults.add("cover", f"{self.cover!r} leaves no room for bars inside the section")
        for face in FACES:
            if len(getattr(self, face)) > MOST_LAYERS:
                faults.add(face, f"has more than {MOST_LAYERS} layers; lump some at their centroid")
            for index, layer in enumerate(getattr(self, face)):
                with faults.at(f"{face}[{index}]"):
                    self._validate_layer(layer, face, dimensions["height"])
        if sum(map(bool, (self.bottom or self.top or self.side, self.ring, self.bars))) > 1:
            faults.add(
                "", "give the steel in one way: as layers (bottom, top, side), as a ring, or as bars by position"
            )
        if self.ring:
            with faults.at("ring"):
                self._validate_ring(self.ring)
        if len(self.bars) > MOST_BARS:
            faults.add("bars", f"has more than {MOST_BARS} bars")
        for index, bar in enumerate(self.bars[:MOST_BARS]):
            with faults.at(f"bars[{index}]"):
                size = bar_size(bar.size, self.notation)
                _validate_grade(size, self.steel, "")
                if depth_inside(self.section.outline(), (bar.across, bar.depth)) < size.diameter / 2:
                    raise InputError("is outside the concrete; across is from the left, and depth from the top face")
        if self.stirrups and self.stirrups.spiral and self.section.shape != "circle":
            faults.add("stirrups.spiral", "is only for a circular section")
        if self.stirrups and self.stirrups.minor_legs > 2 and "web_width" not in dimensions:
            faults.add("stirrups.minor_legs", "is only for a section with a width")
        if self.side:
            with faults.at("side"):
                self._largest(self.side)
        if self.stirrups and self.stirrups.bars:
            with faults.at("stirrups"):
                _validate_grade(
                    links(self.stirrups.bars, self.notation, self.stirrups.spiral).bar,
                    self.stirrup_steel or self.steel,
                    "stirrup_",
                )
        for key, steel, prefix in (
            ("bars", self.steel, ""),
            ("stirrups", self.stirrup_steel or self.steel, "stirrup_"),
        ):
            for name in getattr(self.preferences, key) or ():
                with faults.at(f"preferences.{key}"):
                    _validate_grade(bar_size(name, self.notation), steel, prefix)
        faults.raise_any()

    @property
    def notation(self) -> str | None:
        """What "#" means: as declared, or US sizes in a section that is measured in inches."""
        height = getattr(self.section, "height", None)
        return self.bar_notation or ("us" if isinstance(height, Amount) and height.in_inches_or_feet else None)

    def _largest(self, bars: str) -> float:
        groups = bar_groups(bars, self.notation)
        for group in groups:
            _validate_grade(group.bar, self.steel, "")
        return max(group.bar.diameter for group in groups)

    def _validate_ring(self, ring: str) -> None:
        self._largest(ring)
        groups = bar_groups(ring, self.notation)
        if self.section.shape != "circle" or self.cover is None:
            raise InputError("needs a circular section with a cover")
        if len(groups) > 1 or groups[0].number % 2 or not 4 <= groups[0].number <= 4 * MOST_LAYERS:
            raise InputError("must be an even number, from 4, of bars of one size; give any others by position")

    def _validate_layer(self, layer: Layer, face: str, height: float) -> None:
        radius = self._largest(layer.bars) / 2 if layer.bars else 0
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


def _validate_grade(bar: BarSize, steel: Material, prefix: str) -> None:
    if bar.name[0] == "R" and steel.properties()["yield_strength"] > MILD_STEEL:
        raise InputError(
            f'"{bar.name}" is a plain mild-steel bar, but the steel given is stronger; '
            f'set {prefix}steel = {{ yield_strength = "250 MPa" }}, or write "T{bar.diameter:g}"'
        )
