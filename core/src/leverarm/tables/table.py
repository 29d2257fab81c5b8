"""A table whose columns are found by their headers. A bad cell spoils its own row and no other."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from leverarm.arrays import Flags, Floats, Indices
from leverarm.errors import Fault, InputError
from leverarm.tables import cells, headers
from leverarm.tables.cells import Texts
from leverarm.units import spelling
from leverarm.units.amounts import LARGEST, amount
from leverarm.units.dimensions import FORCE, LENGTH, MOMENT, Dimension, described

if TYPE_CHECKING:
    import polars as pl

T = TypeVar("T")
MOST_KINDS = 200  # of distinct bad cells in a column that each get a message of their own
_INCHES = r"""["″”'′]|\b(in|ft|inch|inches)\b|\d(in|ft)"""
BLANKS = ("", "-", "–", "—")


class Column(NamedTuple):
    """A header, and the cells beneath it as a column of any library."""

    header: str
    cells: Any
    unit: str = ""  # its cell in a row of units
    heading: str = ""  # of a group of columns, in the row above its header


class Flaw(NamedTuple):
    """Rows that are bad for one reason, with the header of the column at fault."""

    rows: Indices
    column: str
    message: str


class Table:
    """Reads columns by name, and keeps account of the bad rows and of the columns that nothing has read."""

    def __init__(
        self,
        columns: Sequence[Column],
        numbers: Sequence[int] | Indices | None = None,
        place: str = "",
        decimal: str = "",
        doubtful: frozenset[str] = frozenset(),
        unheaded: Sequence[Column] = (),
        rows_above: Sequence[int] = (),
    ) -> None:
        """`numbers` are the numbers that the rows have in their file, and `place` names the table in messages.

        `decimal` is the file's decimal mark; "" if a point may be presumed; "?" if neither may.
        `doubtful` are numbers whose point may separate thousands, whatever the file's mark.
        `unheaded` are columns that have cells but no header.
        `rows_above` are the numbers of any rows above the header that look like data.
        """
        self.columns, self.size, self.unheaded = columns, len(columns[0].cells) if columns else 0, unheaded
        self._numbers, self._place, self._decimal, self._doubtful = numbers, place, decimal, doubtful
        self.flaws: list[Flaw] = []
        self.rows_above = rows_above
        self._read: set[str] = set()
        self._by_key: dict[str, list[Column]] = {}
        for column in columns:
            for name in {headers.key(column.header), headers.key(headers.split(column.header)[0])}:
                self._by_key.setdefault(name, []).append(column)

    def call(self, header: str, name: str) -> None:
        """Let a column be found by another name too."""
        self._by_key[headers.key(name)] = [self._column(header)]

    def skip(self, header: str) -> None:
        """Leave a column out, as the user asked."""
        for column in list(self._by_key.get(headers.key(header), ())):
            self._read.add(column.header)
            kept = {key: [x for x in found if x is not column] for key, found in self._by_key.items()}
            self._by_key = {key: found for key, found in kept.items() if found}

    def unread(self) -> list[Column]:
        """The columns that nothing has asked for."""
        return [column for column in self.columns if column.header not in self._read]

    def has(self, *names: str) -> bool:
        """Whether it has all these columns, whatever their letter case, spacing and units."""
        return all(headers.key(name) in self._by_key for name in names)

    def text(self, name: str) -> "pl.Series":
        """A column of a file as a polars Series of text, trimmed, with "" for a blank."""
        series: pl.Series = self._column(name).cells
        return series.fill_null("").str.strip_chars()

    def quantity(self, name: str, dimension: Dimension, *, required: bool = True, unit: str = "") -> Floats:
        """A column in newtons and millimetres. A blank is NaN, and a fault of its row if the column is `required`."""
        column, unit = self._column(name), self._unit_to_use(name, unit)
        values, odd = cells.numbers(column.cells)
        if self._decimal in (",", "?") and not cells.is_numeric(column.cells):
            odd = np.union1d(
                odd, np.flatnonzero(column.cells.str.contains(".", literal=True).fill_null(False).to_numpy())
            )
        if self._doubtful and not cells.is_numeric(column.cells):
            odd = np.union1d(odd, np.flatnonzero(self.text(name).is_in(list(self._doubtful)).to_numpy()))
        if unit and (size := self._size_of(unit, dimension, column.header)) != 1:
            values = values * size
        if not unit and not np.isnan(np.delete(values, odd)).all():
            if np.nan_to_num(np.delete(values, odd)).any() and len(odd) == 0:
                example = f"{headers.split(column.header)[0]} [{dimension.si}]"
                raise InputError(
                    self._fault(f'the column "{column.header}" has no unit; write its header like "{example}"')
                )
            odd = np.union1d(odd, np.flatnonzero(np.nan_to_num(values)))
        if len(odd) and not required and dimension in (FORCE, MOMENT):
            self.flag(odd[cells.are_nan(column.cells, odd)], name, "is not a number; write 0 where there is no force")
        if len(odd) and not cells.is_numeric(column.cells):
            each = cells.texts(cells.taken(column.cells, odd))
            self._refuse_a_second_header(column, each.values[:MOST_KINDS])
            read = self._each(each, name, lambda text: self._amount(text, unit, dimension), odd)
            values = values.copy()
            values[odd] = each.spread([np.nan if value is None else value for value in read])
        if not np.abs(values).max(initial=0) < LARGEST:
            self.flag(np.abs(values) >= LARGEST, name, "is not a finite number of a sensible size")
            if required:
                self.flag(np.isnan(values) & ~self.spoilt, name, "is empty")
        return values

    def unit(self, name: str) -> str:
        """A column's unit as written: from its header's bracket, else a row of units, else its header's last word."""
        column = self._column(name)
        own, beneath = headers.split(column.header)[1], column.unit * headers.is_unit(column.unit)
        return own if not beneath or headers.is_bracketed(column.header) else beneath

    def _unit_to_use(self, name: str, stated: str) -> str:
        """The unit to read a column in. A stated unit overrides a guessed one, and two stated ones must agree."""
        column = self._column(name)
        own, where = headers.split(column.header)[1], f'column "{column.header}"'
        if headers.starts_with_number(column.unit):
            raise InputError(self._fault(f'has "{column.unit}" in what seems to be a row of units', where))
        each = [x for x in (stated, own * headers.is_bracketed(column.header), column.unit) if headers.is_unit(x)]
        if any(not np.allclose(spelling.unit(other), spelling.unit(each[0])) for other in each):
            raise InputError(self._fault(f"is given two units, {' and '.join(dict.fromkeys(each))}; keep one", where))
        if not (each or stated) and own in ("N", "n") and not self._is_in_newtons(column):
            raise InputError(self._fault('"N" may be the force or its unit; write "[N]" or "[kN]"', where))
        return stated or self.unit(name)

    def _refuse_a_second_header(self, column: Column, texts: Sequence[str]) -> None:
        """Refuse a cell that looks like a header: the rows beneath it could be in other units, or be other things."""
        for text in (x for x in texts if x not in (column.header, column.unit) and not headers.starts_with_number(x)):
            name, unit = headers.split(text)
            if headers.is_unit(unit) or (headers.is_unit(text.strip("[]()")) and len(text) > 1) or self.has(name):
                message = f'holds "{text}", as if another table starts there; give each table a sheet of its own'
                raise InputError(self._fault(message, f'column "{column.header}"'))

    def _is_in_newtons(self, column: Column) -> bool:
        """Whether the table's other forces show that a last word "N" is a unit."""
        others = (headers.split(other.header)[1] or other.unit for other in self.columns if other is not column)
        return any(re.fullmatch(r"(?i)n([-*. ·]?mm?)?", unit) for unit in others)

    def texts(self, name: str) -> Texts:
        """A column as text, with a lone dash counted as blank; all blank if there is no such column."""
        if not self.has(name):
            return cells.uniform("", self.size)
        each = cells.texts(self._column(name).cells)
        return cells.merged(each.codes, ["" if value in BLANKS else value for value in each.values])

    def parsed(self, each: Texts, name: str, read: Callable[[str], T]) -> list[T | None]:
        """What `read` makes of each distinct text; None for a blank, or for a bad text, whose rows are flagged."""
        return self._each(each, name, read, None)

    def flag(self, rows: ArrayLike, column: str, message: str) -> None:
        """Mark rows as bad. They are given as a mask or as indices."""
        rows = np.asarray(rows)
        indices = np.flatnonzero(rows) if rows.dtype == bool else rows
        if len(indices) and self.flaws and not self.has(column):
            indices = indices[~self.spoilt[indices]]  # only a consequence of the row's first fault
        if len(indices):
            self.flaws.append(Flaw(indices, self._column(column).header if self.has(column) else column, message))

    @property
    def spoilt(self) -> Flags:
        """Which rows have been marked as bad."""
        mask = np.zeros(self.size, bool)
        for flaw in self.flaws:
            mask[flaw.rows] = True
        return mask

    def row_name(self, row: int) -> str:
        """A row's name in a message, with the number that it has in its file."""
        return f"row {row + 1 if self._numbers is None else self._numbers[row]}"

    def faults(self, most: int) -> Iterator[Fault]:
        """The first `most` faults in the order of their rows, then a count of any others."""
        every = [(int(row), n) for n, flaw in enumerate(self.flaws) for row in flaw.rows[:most]]
        for row, n in sorted(every)[:most]:
            column = f', column "{self.flaws[n].column}"' * bool(self.flaws[n].column)
            yield self._fault(self.flaws[n].message, f"{self.row_name(row)}{column}")
        if (total := sum(len(flaw.rows) for flaw in self.flaws)) > most:
            yield self._fault(f"{total - most} more cells are bad")

    def _fault(self, message: str, within: str = "") -> Fault:
        return Fault(", ".join(filter(None, (self._place, within))), message)

    def _column(self, name: str) -> Column:
        found = self._by_key.get(headers.key(name), [])
        if len(found) != 1:
            raise InputError(self._fault(f'has {len(found) or "no"} columns called "{name}"; it needs one'))
        self._read.add(found[0].header)
        return found[0]

    def _size_of(self, unit: str, dimension: Dimension, header: str) -> float:
        """The size of a unit in newtons and millimetres; an error if it has the wrong dimension."""
        try:
            size, exponents = spelling.unit(unit)
            if exponents != dimension.exponents:
                raise InputError(f'"{unit}" is {described(exponents)}, not {described(dimension.exponents)}')
        except InputError as error:
            raise InputError(
                self._fault(f'{error}; use a unit such as "{dimension.si}"', f'column "{header}"')
            ) from None
        return size

    def _amount(self, text: str, unit: str, dimension: Dimension) -> float:
        """Read one cell in newtons and millimetres, following the file's decimal mark; NaN for a blank."""
        if text in BLANKS:
            return np.nan
        if "/" in re.split(r"[A-Za-z]", text)[0] and (dimension != LENGTH or not re.search(_INCHES, f"{text} {unit}")):
            raise InputError(f'"{text}" may be two values; give each a row of its own')
        if spelling.has_thousands(text, unit) and self._decimal != ",":
            text = text.replace(",", "")
        if match := re.fullmatch(r"([-+−]?[1-9]\d{0,2})((?:[.,]\d{3})+)(?![\d.,])(.*)", text):
            mark, groups = match[2][0], match[2][1:].split(match[2][0])
            is_open = self._decimal == "?" or text in self._doubtful
            if is_open and len(groups) == 1 and not spelling.has_thousands(match[1] + match[2], match[3]):
                mend = "store it as a number" if text in self._doubtful else "say which with --decimal"
                raise InputError(
                    f'"{text}" could hold decimals or thousands, and nothing in the file shows which; {mend}'
                )
            if self._decimal == "," and not (mark == "," and len(groups) > 1):
                text = match[1] + "." * (mark == ",") + "".join(groups) + match[3]
            elif self._decimal == "." and mark == ",":
                text = match[1] + "".join(groups) + match[3]
        elif self._decimal == "," and re.match(r"[-+−]?\d{1,3}(\.\d{3})+,", text):
            text = text.replace(".", "")
        number, own = spelling.split(text)
        return amount(text if own or not (unit or number == 0) else f"{number!r} {unit or dimension.si}", dimension)

    def _each(self, each: Texts, name: str, read: Callable[[str], T], rows: Indices | None) -> list[T | None]:
        """As `parsed`. If `each` covers only some of the table's rows, `rows` says which."""
        meanings: list[T | None] = []
        wrong: dict[int, str] = {}
        for code, text in enumerate(each.values):
            try:
                meanings.append(read(text) if text else None)
            except InputError as error:
                meanings.append(None)
                wrong[code] = "; ".join(fault.message for fault in error.faults)
        for code in list(wrong)[:MOST_KINDS]:
            self.flag(each.codes == code if rows is None else rows[each.codes == code], name, wrong.pop(code))
        if wrong:
            rest = np.isin(each.codes, list(wrong))
            self.flag(rest if rows is None else rows[rest], name, "cannot be read")
        return meanings


def looks_like_data(row: Sequence[str], width: int) -> bool:
    """Whether a row is nearly as full as a table of that width, and holds several numbers."""
    numbers = sum(bool(re.fullmatch(r"[-+−]?[\d.,]+", cell)) for cell in row)
    return numbers >= min(3, width - 1) and numbers > 1 and sum(map(bool, row)) >= 0.7 * width
