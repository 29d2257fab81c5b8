"""The columns of a schedule that plugins declare: members' inputs, and the forces of their kinds of member."""

from collections.abc import Iterator, Sequence

import numpy as np

from leverarm.arrays import Floats, Indices
from leverarm.checking.roles import inputs_for, kinds_in
from leverarm.errors import Fault, InputError
from leverarm.framework.code import DesignCode
from leverarm.framework.views.rows import Columns
from leverarm.model.declared import Option
from leverarm.schedules.vocabulary import COLUMNS, meaning_of
from leverarm.tables import cells, headers
from leverarm.tables.table import Table
from leverarm.units import spelling
from leverarm.units.dimensions import RATIO, Dimension, Units


def own_forces(table: Table, codes: Sequence[DesignCode]) -> dict[str, Dimension]:
    """Those of plugins' kinds of member that the table has columns for."""
    found: dict[str, Dimension] = {}
    for kind in dict.fromkeys(kind for code in codes for kind in kinds_in(code).values()):
        for name, (_, dimension) in kind.forces.items():
            if name not in COLUMNS and table.has(name):
                table.unit(name)  # which counts as reading it
                if found.setdefault(name, dimension) != dimension:
                    raise InputError(Fault(f'column "{name}"', "means different forces to two kinds of member"))
    return found


class ScheduledInputs:
    """A column is headed by an input's name, or by "inputs." and that name if it means something else alone."""

    def __init__(self, table: Table, codes: Sequence[DesignCode]) -> None:
        self._table = table
        self._words: dict[str, cells.Texts] = {}  # choices and switches, as written
        self._numbers: dict[str, tuple[Floats, Dimension, str]] = {}  # in N and mm, with the column's unit
        self._options: dict[str, Option] = {}
        declared: dict[str, dict[Option, None]] = {}
        for code in codes:
            for name, each in (item for role in kinds_in(code) for item in inputs_for(code, role).items()):
                declared.setdefault(name, {})[each.option] = None
        for name, options in declared.items():
            names = (f"inputs.{name}", *[name] * (meaning_of(name) is None))
            if header := next(filter(table.has, names), None):
                self._read(name, header, list(options))

    def patterns(self) -> Iterator[Indices]:
        """Equal for rows that have the same inputs, and differ only in their numbers."""
        yield from (each.codes for each in self._words.values())
        yield from (np.isnan(values).astype(np.intp) for values, _, _ in self._numbers.values())

    def parts(self) -> Iterator[Indices | Floats]:
        """Equal only for rows whose inputs are the same in all."""
        yield from (each.codes for each in self._words.values())
        yield from (np.nan_to_num(values, nan=np.inf) for values, _, _ in self._numbers.values())

    def columns(self, index: Indices, units: Units) -> Columns:
        """As `Rows.inputs`, for some rows of one pattern."""
        first = int(index.flat[0])
        words = {name: self._options[name].read(x.at(first)) for name, x in self._words.items() if x.at(first)}
        given = ((name, x, dimension) for name, (x, dimension, _) in self._numbers.items() if not np.isnan(x[first]))
        return words | {name: np.round(x.take(index) / dimension.scale(units), 11) for name, x, dimension in given}

    def at(self, row: int) -> dict[str, object]:
        """As a member's `inputs`."""
        inputs: dict[str, object] = {name: each.at(row) for name, each in self._words.items() if each.at(row)}
        for name, (values, _, unit) in self._numbers.items():
            if not np.isnan(value := float(values[row])):
                inputs[name] = f"{value / spelling.unit(unit)[0]:.12g} {unit}" if unit else value
        return inputs

    def _read(self, name: str, header: str, options: Sequence[Option]) -> None:
        table, label = self._table, options[0].label
        if len({(x.label and x.label.dimension, tuple(x.choices)) for x in options}) > 1:
            raise InputError(Fault(f'column "{header}"', "does not mean the same to every code and kind of member"))
        self._options[name] = options[0]
        if label and label.dimension != RATIO:
            values, unit = table.quantity(header, label.dimension, required=False), table.unit(header)
            self._numbers[name] = values, label.dimension, unit if headers.is_unit(unit) else label.dimension.si
        else:
            if bracket := table.unit(header).strip("-– "):
                raise InputError(Fault(f'column "{header}"', f'has no unit, so "{bracket}" would be lost; remove it'))
            each = table.texts(header)
            read = table.parsed(each, header, options[0].read)
            if label is None:
                self._words[name] = cells.merged(each.codes, ["" if x is None else str(x) for x in read])
                return
            values = each.spread([np.nan if x is None else x for x in read]).astype(float)
            self._numbers[name] = values, RATIO, ""
        for option in options:
            table.flag((values < option.low) | (values > option.high), header, option.limits)
