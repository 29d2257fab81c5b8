"""The bars and stirrups of a schedule, which may be written out or given as areas."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np

from leverarm.arrays import Flags, Floats, Indices, Mask
from leverarm.checking.placing import bar_columns, link_columns, side_columns
from leverarm.errors import InputError
from leverarm.framework.views.rows import Columns
from leverarm.model import member
from leverarm.model.bar_notation import bar_groups, links
from leverarm.model.member import FACES, MILD_STEEL, MOST_LAYERS
from leverarm.tables import cells, headers
from leverarm.tables.cells import Texts
from leverarm.tables.table import Table
from leverarm.units import spelling
from leverarm.units.dimensions import LENGTH, Units


class SteelColumns(Protocol):
    """What the steel needs of its schedule."""

    table: Table
    texts: dict[str, Texts]

    def get(self, name: str) -> Floats: ...
    def given(self, name: str) -> np.bool_ | Flags: ...
    def columns(self, names: dict[str, str], index: Indices, units: Units) -> Columns: ...


class Written(NamedTuple):
    """A column of bars as text. Each distinct text gives a list of layers, as columns for a size of millimetre."""

    texts: Texts
    layers: list[list[Callable[[float], Columns]]]

    @property
    def counts(self) -> Indices:
        """How many layers each row has."""
        return self.texts.spread([len(each) for each in self.layers])


def layers_in(text: str) -> list[str]:
    """The text of each layer in a cell."""
    return [part.strip() for part in re.split(r"[,;/|\n]", text)]


class ScheduledSteel:
    """Each distinct text is parsed once, and rows look its numbers up."""

    def __init__(self, schedule: SteelColumns) -> None:
        self._schedule, table = schedule, schedule.table
        declared = schedule.texts["bar_notation"]
        notations = [x or self._implied() for x in table.parsed(declared, "bar_notation", member.bar_notation)]
        self._notations = cells.merged(declared.codes, notations)
        self._written = {name: self._read(name) for name in (*FACES, "side", "stirrups")}
        self._lookups: dict[tuple[str, int, Units], dict[str, Floats]] = {}
        self.is_open: np.bool_ | Flags = np.False_
        for face in FACES:
            self._validate_face(face)
        area, spacing = schedule.given("stirrup_area"), schedule.given("stirrup_spacing")
        self._flag(area != spacing, "stirrup_area", "and stirrup_spacing must be given together")
        if table.has("stirrups"):
            self._flag(
                area & (self._written["stirrups"].counts > 0), "stirrups", "and stirrup_area are both given; keep one"
            )

    def _implied(self) -> str:
        """As for a member: "#" is a US size if the heights are in inches."""
        table = self._schedule.table
        if headers.is_unit(unit := table.unit("height")):
            return "us" * (round(spelling.unit(unit)[0], 6) in (25.4, 304.8))
        return "us" * all(text.endswith(("in", '"', "ft")) for text in table.texts("height").values if text)

    def _flag(self, mask: Mask, column: str, message: str) -> None:
        if np.any(mask):
            self._schedule.table.flag(np.broadcast_to(mask, self._schedule.table.size), column, message)

    def _read(self, name: str) -> Written:
        schedule, notations = self._schedule, self._notations
        own = schedule.texts[name]
        codes = own.codes * len(notations.values) + notations.codes if len(notations.values) > 1 else own.codes
        each = Texts(codes, [text and f"{notation}:{text}" for text in own.values for notation in notations.values])

        def read(tagged: str) -> list[Callable[[float], Columns]]:
            notation, _, text = tagged.partition(":")
            if name == "stirrups":
                hoop = links(text, notation or None)
                return [lambda mm: link_columns(hoop, mm)]
            parts = [bar_groups(part, notation or None) for part in (layers_in(text) if name in FACES else [text])]
            if len(parts) > MOST_LAYERS:
                raise InputError(f"has more than {MOST_LAYERS} layers")
            columns = bar_columns if name in FACES else side_columns
            return [lambda mm, groups=groups: columns(groups, mm) for groups in parts]  # type: ignore[misc]

        written = Written(each, [layers or [] for layers in schedule.table.parsed(each, name, read)])
        plain = [bool(re.search(r"(?<![a-z/])r *\d", text.partition(":")[2], re.I)) for text in each.values]
        if any(plain):
            strong = schedule.get("stirrup_strength" if name == "stirrups" else "yield_strength") > MILD_STEEL
            self._flag(
                each.spread(plain) & strong, name, 'has plain mild-steel ("R") bars, but the steel given is stronger'
            )
        return written

    def _validate_face(self, face: str) -> None:
        schedule, written = self._schedule, self._written[face]
        area, placed = schedule.given(f"{face}_area"), schedule.given(f"{face}_depth")
        count = written.counts if schedule.table.has(face) else np.int64(0)
        self._flag(area & (count > 0), face, f"and {face}_area are both given; keep one")
        self._flag(area & ~placed, f"{face}_depth", f"is needed with {face}_area")
        self._flag(placed & (count > 1), f"{face}_depth", "cannot place several layers; give a cover instead")
        self._flag(
            (count > 0) & ~placed & ~schedule.given("cover"), face, f"cannot be placed; give cover or {face}_depth"
        )
        self.is_open = self.is_open | (placed & ~area & (count == 0))
        if np.any(placed):
            depth, height = schedule.get(f"{face}_depth"), schedule.get("height")
            radius = written.texts.spread([x[0](1)["diameter"] / 2 if x else 0 for x in written.layers])
            offset = height - depth if face == "bottom" else depth
            self._flag(
                offset <= radius, f"{face}_depth", "puts the steel outside the concrete; depth is from the top face"
            )
            self._flag(
                offset > height * (0.5 + 1e-9), f"{face}_depth", "is in the wrong half; depth is from the top face"
            )

    def patterns(self) -> Iterator[Indices]:
        """Equal for rows that have as many layers in each part."""
        return (written.counts for name, written in self._written.items() if self._schedule.table.has(name))

    def parts(self, index: Indices, units: Units) -> dict[str, Any]:
        """The fields of `Rows`."""
        schedule = self._schedule
        parts: dict[str, Any] = {name: self._layers(name, index, units) for name in self._written}
        for face in FACES:
            numeric = schedule.columns({"area": f"{face}_area", "depth": f"{face}_depth"}, index, units)
            parts[face] = [{**layer, **numeric} for layer in parts[face] or [{}] * bool(numeric)]
        numeric = schedule.columns({"area": "stirrup_area", "spacing": "stirrup_spacing"}, index, units)
        stirrups = next(iter(parts["stirrups"]), numeric)
        across = schedule.columns({"minor_legs": "minor_legs"}, index, units) if stirrups else {}
        return parts | {"side": next(iter(parts["side"]), {}), "stirrups": {**stirrups, **across}}

    def _layers(self, name: str, index: Indices, units: Units) -> list[Columns]:
        """The layers of one part, for some rows that all have as many."""
        written, mm = self._written[name], LENGTH.scale(units)
        layers: list[Columns] = []
        for n, first in enumerate(written.layers[written.texts.codes[index.flat[0]]]):
            if (name, n, units) not in self._lookups:
                each = [(x[n] if n < len(x) else first)(mm) for x in written.layers]
                self._lookups[name, n, units] = {key: np.array([row[key] for row in each], float) for key in each[0]}
            codes = written.texts.codes.take(index)
            layers.append({key: values.take(codes) for key, values in self._lookups[name, n, units].items()})
        return layers

    def fields(self, row: int, amounts: Mapping[str, float | None]) -> dict[str, object]:
        """One row's steel, as the fields of a `Member`."""
        texts = self._schedule.texts
        fields: dict[str, object] = {"bar_notation": self._notations.at(row)}
        for face in FACES:
            numeric = {key: amounts[f"{face}_{key}"] for key in ("area", "depth") if amounts[f"{face}_{key}"]}
            bars = [{"bars": part} for part in layers_in(texts[face].at(row)) if part]
            fields[face] = [{**layer, **numeric} for layer in bars or [{}] * bool(numeric)]
        sizes = {"area": amounts["stirrup_area"], "spacing": amounts["stirrup_spacing"]}
        stirrups: dict[str, object] = {"bars": texts["stirrups"].at(row)} if texts["stirrups"].at(row) else {}
        stirrups = stirrups or ({**sizes} if sizes["area"] else {})
        legs = self._schedule.get("minor_legs")[row]
        return fields | {"stirrups": stirrups | {"minor_legs": int(legs)} if stirrups and legs > 2 else stirrups}
