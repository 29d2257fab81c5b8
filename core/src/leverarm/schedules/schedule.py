"""A beam schedule: each row is a member and one force case. It gives arrays for speed, and members for detail."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from leverarm.arrays import Flags, Floats, Indices, Numbers
from leverarm.checking.batches import Members
from leverarm.checking.placing import snapped
from leverarm.checking.roles import kind_of, kinds_in
from leverarm.errors import InputError
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.code import DesignCode, setting_of
from leverarm.framework.extensions.kinds import role_of
from leverarm.framework.views.rows import Columns, Rows
from leverarm.model import fields, materials
from leverarm.model.member import FACES, ROLES, Member
from leverarm.model.reinforcement import minor_legs
from leverarm.plugins.options import resolved
from leverarm.schedules.case_kinds import kinds_of
from leverarm.schedules.declared import ScheduledInputs, own_forces
from leverarm.schedules.options import ScheduledOptions
from leverarm.schedules.steel import ScheduledSteel
from leverarm.schedules.unread import Doubt, doubts, refuse_strays
from leverarm.schedules.vocabulary import (
    FORCES,
    LENGTHS,
    QUANTITIES,
    TEXTS,
    WORDS,
    meaning_of,
    name_columns,
    sides_of,
)
from leverarm.tables import cells, headers
from leverarm.tables.cells import Texts
from leverarm.tables.table import Table
from leverarm.units import spelling
from leverarm.units.amounts import Amount
from leverarm.units.dimensions import RATIO, STRESS, Dimension, Units

_NONE = ("", "0", "none", "nil")
_RENAMED = {"span": "span_length", "yield_strength": "f_y", "stirrup_strength": "f_yv"}
_STRENGTHS = ("cylinder_strength", "cube_strength", "yield_strength", "stirrup_strength")
_OF_THE_MEMBER = (*LENGTHS[1:], "anchorage", *_STRENGTHS, "ultimate_strain")
_DIMENSIONS = QUANTITIES | {"stirrup_strength": STRESS, "ultimate_strain": RATIO, "minor_legs": RATIO}


class Told(NamedTuple):
    """What is known of a schedule, other than its cells."""

    codes: Sequence[DesignCode] = ()  # those of the run, whose options it may have as columns
    columns: Sequence[tuple[str, str]] = ()  # a name, or "skip", for some of its headers
    cases: Sequence[tuple[str, str]] = ()  # a kind, or "skip", for the cases that match a pattern
    blank_forces_are_faults: bool = False


class Schedule:
    """A table, read and validated column by column. A bad cell is flagged in the table, and spoils its row."""

    def __init__(self, table: Table, told: Told = Told()) -> None:  # noqa: B008
        self.table, self.size = table, table.size
        self._codes, own = told.codes, own_forces(table, told.codes)
        self.assumptions = list(name_columns(table, told.columns))
        self.force_dimensions = FORCES | own
        self.inputs = ScheduledInputs(table, told.codes)
        self.options = ScheduledOptions(table, told.codes)
        refuse_strays(table, [name for x in told.codes for kind in kinds_in(x).values() for name in kind.forces])
        self.values = self._sizes()
        present = ((name, kind) for name, kind in QUANTITIES.items() if table.has(name) and name not in self.values)
        self.values |= {name: table.quantity(name, kind, required=False) for name, kind in present}
        required = told.blank_forces_are_faults
        with_columns = ((name, kind) for name, kind in self.force_dimensions.items() if table.has(name))
        self.forces = {name: table.quantity(name, kind, required=required) for name, kind in with_columns}
        self.texts = {name: table.texts(name) for name in TEXTS}
        roles = tuple({role: None for code in told.codes for role in kinds_in(code)}) or ROLES
        for name, choices in {"role": roles, **WORDS}.items():
            self.texts[name] = self._words(name, choices)
        self.kinds, self.kind_is_assumed = kinds_of(table, self.forces, told.cases)
        for name in FACES:  # a spreadsheet says "no steel" with a zero
            if (area := self.values.get(f"{name}_area")) is not None and not area.all():
                for key in (f"{name}_area", f"{name}_depth"):
                    self.values[key] = np.where(area == 0, np.nan, self.get(key))
        if (area := self.values.get("stirrup_area")) is not None and not area.all():
            self.values |= {
                key: np.where(area == 0, np.nan, self.get(key)) for key in ("stirrup_area", "stirrup_spacing")
            }
        for name, values in self.values.items():
            if (negative := values < fields.SMALLEST).any():
                table.flag(negative, name, "must be more than zero")
                self.values[name] = np.where(negative, np.nan, values)
        self._read_materials()
        self._validate_sections()
        for name in (*FACES, "side", "stirrups"):
            each = self.texts[name]
            self.texts[name] = Texts(each.codes, ["" if text.lower() in _NONE else text for text in each.values])
        if table.has("minor_legs"):
            legs = table.parsed(each := table.texts("minor_legs"), "minor_legs", minor_legs)
            self.values["minor_legs"] = each.spread([count or np.nan for count in legs]).astype(float)
        self.steel = ScheduledSteel(self)

    def get(self, name: str) -> Floats:
        """A column of quantities, in N and mm; NaN where it is not given."""
        return self.values[name] if name in self.values else np.broadcast_to(np.nan, self.size)

    def given(self, name: str) -> np.bool_ | Flags:
        """Which rows have a quantity: a mask, or one truth for all."""
        if name not in self.values:
            return np.False_
        values = self.values[name]
        return ~np.isnan(values) if np.isnan(values.sum()) else np.True_

    def doubts(self, more_options: Collection[str] = ()) -> list[Doubt]:
        """Of the columns that are not used. One that is named like any option or input stops a pass."""
        settings = [setting_of(code) for code in self._codes]
        inputs = [name for code in self._codes for name in (*setting_of(code).input_names, *anatomy_of(code).inputs)]
        options = {*more_options, *inputs, *(name for x in settings for name in x.option_names)}
        of_columns = self.texts["role"].where("column") & ~(self.given("span") | self.given("effective_length"))
        return [*self.options.doubts, *doubts(self.table, options, inputs, of_columns)]

    def _sizes(self) -> dict[str, Floats]:
        """The width and the height, where one cell holds both."""
        table = self.table
        if not table.has("size") or any(map(table.has, ("width", "web_width", "height"))):
            return {}
        each, unit = table.texts("size"), table.unit("size")
        if unit and not headers.is_unit(unit) and meaning_of(unit) != "size":
            raise InputError(f'the size is headed "{unit}", but must be the width and then the height; give them apart')
        unit *= headers.is_unit(unit)
        read = table.parsed(
            each, "size", lambda text: [fields.size(headers.with_unit(x, unit)) for x in sides_of(text)]
        )
        self.assumptions.append("A size is read as the width, then the height.")
        for name in ("width", "height"):
            table.call("size", name)
        return {name: each.spread([x[n] if x else np.nan for x in read]) for n, name in enumerate(("width", "height"))}

    def _words(self, name: str, choices: tuple[str, ...]) -> Texts:
        """A column whose cells are each one of some words."""
        each = self.texts[name]
        words = self.table.parsed(each, name, lambda text: fields.one_of(name, choices, text))
        return cells.merged(each.codes, [word or "" for word in words])

    def _fill(self, name: str, values: Floats, source: str) -> None:
        """From a second column that says the same thing."""
        if name in self.values and source != "concrete":
            self.table.flag(self.given(name) & ~np.isnan(values), source, f"and {name} are both given; keep one")
        self.values[name] = np.where(np.isnan(values), self.values[name], values) if name in self.values else values

    def _read_materials(self) -> None:
        table = self.table
        for column, read, names in (
            (
                "concrete",
                materials.concrete,
                {"cylinder_strength": "cylinder_strength", "cube_strength": "cube_strength"},
            ),
            ("steel", materials.steel, {"yield_strength": "yield_strength"}),
            ("stirrup_steel", materials.steel, {"stirrup_strength": "yield_strength"}),
        ):
            if table.has(column):
                unit, each = table.unit(column), self.texts[column]
                self.texts[column] = each = Texts(each.codes, [headers.with_unit(text, unit) for text in each.values])
                each_material = table.parsed(each, column, read)
                found = [x.properties() if x else {} for x in each_material]
                strains = [(x and materials.ultimate_strain(x)) or np.nan for x in each_material]
                if column == "steel" and not np.isnan(strains).all():
                    self.values["ultimate_strain"] = each.spread(strains)
                if column == "concrete" and (table.has("cylinder_strength") or table.has("cube_strength")):
                    both = ~each.where("") & (self.given("cylinder_strength") | self.given("cube_strength"))
                    table.flag(both, column, "and a strength are both given; keep one")
                for name, key in names.items():
                    self._fill(name, each.spread([x.get(key, np.nan) for x in found]), column)
        self._require(
            self.given("cylinder_strength") | self.given("cube_strength"),
            "concrete",
            "cylinder_strength",
            "cube_strength",
        )
        self._require(self.given("yield_strength"), "steel", "yield_strength")
        if "cylinder_strength" in self.values and "cube_strength" in self.values:
            table.flag(
                self.get("cylinder_strength") > self.get("cube_strength"),
                "cube_strength",
                "is below the cylinder strength",
            )
        own, main = self.given("stirrup_strength"), self.get("yield_strength")
        self.values["stirrup_strength"] = np.where(own, self.get("stirrup_strength"), main) if np.any(own) else main

    def _require(self, given: np.bool_ | Flags, *columns: str) -> None:
        """Flag the rows that have none of some columns."""
        if not any(map(self.table.has, columns)):
            raise InputError(f"has no column {' or '.join(columns)}")
        if not np.all(given):
            self.table.flag(~given & ~self.table.spoilt, next(filter(self.table.has, columns)), "is empty")

    def _validate_sections(self) -> None:
        table, get = self.table, self.get
        if "width" in self.values:
            self._fill("web_width", self.values.pop("width"), "width")
        self._require(self.given("web_width"), "width", "web_width")
        self._require(self.given("height"), "height")
        flanged = self.texts["shape"].where("tee", "ell")
        for name in (
            ("flange_width", "flange_thickness")
            if flanged.any() or table.has("flange_width") or table.has("flange_thickness")
            else ()
        ):
            table.flag(flanged & ~self.given(name), name, "is needed for a tee or an ell")
            table.flag(~flanged & self.given(name), name, 'is given, so the shape must be "tee" or "ell"')
        if flanged.any():
            table.flag(
                get("flange_width") < get("web_width") * (1 - 1e-9), "flange_width", "is less than the web's width"
            )
            table.flag(get("flange_thickness") >= get("height"), "flange_thickness", "must be less than the height")
        if "cover" in self.values:
            table.flag(
                2 * get("cover") >= np.minimum(get("web_width"), get("height")), "cover", "leaves no room for bars"
            )
        if table.has("span") or table.has("support"):
            table.flag(
                self.given("span") == self.texts["support"].where(""), "span", "and support must be given together"
            )

    def patterns(self) -> NDArray[np.int64]:
        """Equal for rows that differ only in their numbers, and can so be checked together."""
        parts = [self.given(name) for name in self.values] + [
            self.texts[name].codes for name in ("role", *WORDS) if self.table.has(name)
        ]
        pattern = np.zeros(self.size, np.int64)
        for part in (*parts, *self.steel.patterns(), self.options.patterns, *self.inputs.patterns()):
            if np.ndim(part) and self.size and (count := int(part.max()) + 1) > 1:
                if int(pattern.max()) * count > 2**50:  # numbered afresh, so that it cannot overflow
                    pattern = np.unique(pattern, return_inverse=True)[1]
                pattern = pattern * count + part
        return pattern

    def rows(self, index: Indices, code: DesignCode) -> Rows:
        """Of some rows of one pattern."""
        first, units = index.flat[0], code.units
        member = self.columns({_RENAMED.get(name, name): name for name in _OF_THE_MEMBER}, index, units)
        role, shape, support = (self.texts[name].at(first) for name in ("role", *WORDS))
        return Rows(
            role=role_of(kind_of(code, role or "beam")),
            shape=shape or "rectangle",
            support=support or None,
            member=member,
            inputs=self.inputs.columns(index, units),
            **self.steel.parts(index, units),
        )

    def members(self, code: DesignCode) -> Members:
        """Its rows, as an assessment takes them."""
        return Members(self.patterns(), self.rows, lambda row: resolved(code, self.options.at(row)))

    def columns(self, names: dict[str, str], index: Indices, units: Units) -> Columns:
        """Those of some quantities that the rows have, in working units. `names` maps each key to its quantity."""
        present = {key: name for key, name in names.items() if not np.isnan(self.get(name)[index.flat[0]])}
        return {key: working(self.values[name].take(index), _DIMENSIONS[name], units) for key, name in present.items()}

    def amount(self, name: str, row: int) -> Amount | None:
        """One cell's quantity, in the unit of its column."""
        value = float((self.forces[name] if name in self.forces else self.get(name))[row])
        column = name if self.table.has(name) else "width" if name == "web_width" else ""
        unit = self.table.unit(column) if column else ""
        unit = unit if headers.is_unit(unit) else (QUANTITIES | self.force_dimensions)[name].si
        return None if value != value else Amount(value, f"{value / spelling.unit(unit)[0]:.12g} {unit}")

    def member(self, row: int, name: str) -> Member:
        """One row as a member, without its forces."""
        text = {key: each.at(row) for key, each in self.texts.items()}
        amounts = {key: self.amount(key, row) for key in QUANTITIES if key != "width"}

        def table_of(*keys: str) -> dict[str, object]:
            return {key: amounts[key] for key in keys if amounts[key] is not None}

        section = {"shape": text["shape"] or "rectangle"} | table_of(
            "web_width", "height", "flange_width", "flange_thickness"
        )
        if section["shape"] == "rectangle":
            section["width"] = section.pop("web_width")
        given: dict[str, Any] = {
            "concrete": text["concrete"] or table_of("cylinder_strength", "cube_strength"),
            "steel": text["steel"] or table_of("yield_strength"),
            "span": amounts["span"] and {"length": amounts["span"], "support": text["support"]},
            **{key: text[key] for key in ("role", "stirrup_steel", "side")},
            **table_of("cover", "anchorage", "effective_length"),
            **self.steel.fields(row, amounts),
            "options": self.options.at(row),
            "inputs": self.inputs.at(row),
        }
        return Member(name=name, section=section, **{key: value for key, value in given.items() if value})


def working(values: Floats, dimension: Dimension, units: Units) -> Numbers:
    """In working units, as one float if all are the same."""
    if values.flat[0] == values.flat[-1] and (values == values.flat[0]).all():
        return snapped({"": float(values.flat[0]) / dimension.scale(units)})[""]
    return values if units == "si" else np.round(values / dimension.scale(units), 9)
