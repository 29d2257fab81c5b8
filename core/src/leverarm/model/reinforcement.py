"""Layers of bars, stirrups, and the user's preferences for choosing them."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeAlias

import attrs
from attrs.converters import optional

from leverarm.errors import Fault, Faults, InputError
from leverarm.model import fields
from leverarm.model.bar_notation import bar_groups, links
from leverarm.model.stored import Stored

MOST_MINOR_LEGS = 100


def bars(given: str) -> str:
    """Bars whose form can be read. What a "#" means is settled by the member."""
    _try_notations(bar_groups, fields.text(given))
    return given


def minor_legs(given: object) -> int:
    """A count of the legs across the width."""
    if not 2 <= (count := fields.count(given)) <= MOST_MINOR_LEGS:
        raise InputError(f"{count} must be from 2 to {MOST_MINOR_LEGS}, as it counts the hoop's own two")
    return count


def _stirrup_bars(given: str, spiral: bool = True) -> str:
    _try_notations(partial(links, spiral=spiral), fields.text(given))
    return given


def _try_notations(parse: Callable[[str, str | None], object], text: str) -> None:
    faults = []
    for notation in ("us", "mm", "soft-metric") if "#" in text else (None,):
        try:
            parse(text, notation)
        except InputError as error:
            faults.append(error)
        else:
            return
    raise faults[0]


@attrs.frozen(field_transformer=fields.placed)
class Layer:
    """Bars, or an area, at one depth from the top face. With a depth alone, it is a layer for `design` to size."""

    bars: str | None = attrs.field(default=None, converter=optional(bars))
    area: float | None = attrs.field(default=None, converter=optional(fields.area), kw_only=True)
    depth: float | None = attrs.field(default=None, converter=optional(fields.size), kw_only=True)

    def __attrs_post_init__(self) -> None:
        if self.bars is not None and self.area is not None:
            raise InputError("give bars or an area, not both")
        if self.bars is None and self.depth is None:
            raise InputError(Fault("depth", "is missing; only a layer of bars can be placed from the cover"))

    @property
    def is_open(self) -> bool:
        """Whether its steel is left for `design` to choose."""
        return self.bars is None and self.area is None


@attrs.frozen(field_transformer=fields.placed, getstate_setstate=False)
class Stirrups(Stored):
    """Vertical closed stirrups or ties: as written ("Ø10@150"), or the area of all their legs and their spacing.

    `minor_legs` run across the width: the hoop's own two, and the cross-ties that hold the bars up the sides.
    """

    bars: str | None = attrs.field(default=None, converter=optional(_stirrup_bars))
    area: float | None = attrs.field(default=None, converter=optional(fields.area), kw_only=True)
    spacing: float | None = attrs.field(default=None, converter=optional(fields.size), kw_only=True)
    spiral: bool = attrs.field(default=False, converter=fields.flag, kw_only=True)
    minor_legs: int = attrs.field(default=2, converter=minor_legs, kw_only=True)

    def __attrs_post_init__(self) -> None:
        if (self.area is None) != (self.spacing is None) or (self.bars is None) == (self.area is None):
            raise InputError('give either bars, such as "Ø10@150", or both area and spacing')


@attrs.frozen(field_transformer=fields.placed)
class Bar:
    """One bar, by the position of its centre."""

    size: str = attrs.field(converter=fields.text)
    across: float = attrs.field(converter=fields.coordinate)
    depth: float = attrs.field(converter=fields.size)


def _names(given: Iterable[str]) -> tuple[str, ...]:
    names = fields.each(fields.text, given)
    if not names:
        raise InputError('is empty; list at least one size, such as "Ø16"')
    return names


@attrs.frozen(kw_only=True, field_transformer=fields.placed, getstate_setstate=False)
class Preferences(Stored):
    """What `design` may choose from. Whatever is left out follows the code's catalogue."""

    bars: tuple[str, ...] | None = attrs.field(default=None, converter=optional(_names))
    stirrups: tuple[str, ...] | None = attrs.field(default=None, converter=optional(_names))
    layers: int = attrs.field(default=2, converter=fields.count)
    mixed_sizes: bool = attrs.field(default=False, converter=fields.flag)
    legs: int | None = attrs.field(default=None, converter=optional(fields.count))
    spacing_step: float | None = attrs.field(default=None, converter=optional(fields.size))
    least_spacing: float | None = attrs.field(default=None, converter=optional(fields.size))
    alternatives: int = attrs.field(default=3, converter=fields.count)
    objective: str | None = attrs.field(default=None, converter=optional(fields.word))

    def __attrs_post_init__(self) -> None:
        faults = Faults()
        for name, least, most in (("layers", 1, 4), ("legs", 2, 12), ("alternatives", 0, 20)):
            if (value := getattr(self, name)) is not None and not least <= value <= most:
                faults.add(name, f"{value} must be from {least} to {most}")
        if self.spacing_step is not None and self.spacing_step < 5:
            faults.add("spacing_step", "must be at least 5 mm")
        faults.raise_any()


LayerLike: TypeAlias = Layer | str | fields.Table


def layers(given: LayerLike | Iterable[LayerLike]) -> tuple[Layer, ...]:
    return fields.each(lambda item: Layer(bars(item)) if isinstance(item, str) else fields.read(Layer, item), given)


def positioned(given: Iterable[Bar | fields.Table]) -> tuple[Bar, ...]:
    return fields.each(lambda item: fields.read(Bar, item), given)


def stirrups(given: Stirrups | str | fields.Table) -> Stirrups:
    return Stirrups(_stirrup_bars(given, spiral=False)) if isinstance(given, str) else fields.read(Stirrups, given)


def preferences(given: Preferences | fields.Table) -> Preferences:
    return fields.read(Preferences, given)
