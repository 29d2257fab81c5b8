"""A code's options, given member by member in a schedule's columns."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from leverarm.arrays import Indices
from leverarm.errors import InputError
from leverarm.framework.code import DesignCode
from leverarm.model.declared import Option
from leverarm.schedules.unread import Doubt
from leverarm.tables import cells, headers
from leverarm.tables.table import Table


class ScheduledOptions:
    """A column is headed by an option's name, or for one code by its id, a point and that name."""

    def __init__(self, table: Table, codes: Sequence[DesignCode]) -> None:
        self.doubts: list[Doubt] = []  # a value that a code does not take is left out, and its member cannot pass
        self._columns: dict[tuple[str, str], cells.Texts] = {}
        takers: dict[tuple[str, str], list[Option]] = {}
        for code in codes:
            for name, option in code.declared_options().items():
                takers.setdefault(("", name), []).append(option)
                takers[code.id, name] = [option]
        self.patterns: Indices = np.broadcast_to(np.intp(0), table.size)  # equal for rows that have the same options
        for (id, name), options in takers.items():
            if table.has(header := f"{id}.{name}"):
                self._columns[id, name] = each = self._read(table, header.lstrip("."), options)
                self.patterns = np.unique(self.patterns * len(each.values) + each.codes, return_inverse=True)[1]

    def at(self, row: int) -> dict[str, object]:
        """As a member's `options`."""
        options: dict[str, Any] = {}
        for (id, name), each in self._columns.items():
            if each.at(row):
                (options.setdefault(id, {}) if id else options)[name] = each.at(row)
        return options

    def _read(self, table: Table, header: str, options: Sequence[Option]) -> cells.Texts:
        each, unit = table.texts(header), table.unit(header)
        values = [headers.with_unit(text, unit * headers.is_unit(unit)) for text in each.values]
        for index, text in enumerate(values):
            try:
                for option in options if text else ():
                    option.read(text)
            except InputError as error:
                self.doubts.append(Doubt(f'the column "{header}" is not used: {error}', each.codes == index))
                values[index] = ""
        return cells.merged(each.codes, values)
