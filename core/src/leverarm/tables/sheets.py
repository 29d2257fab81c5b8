"""The sheets of a CSV file or a workbook, as text, however they were saved."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import attrs
import numpy as np

from leverarm.arrays import Flags, Indices
from leverarm.errors import InputError, needs_extra
from leverarm.files.text import decoded, read_bytes
from leverarm.tables import headers
from leverarm.tables.table import Column, Table, looks_like_data
from leverarm.tables.workbooks import SPARSE_ABOVE, Prepared, prepared

with needs_extra("tables"):
    import polars as pl

T = TypeVar("T")
TEXT_FILES, WORKBOOKS = (".csv", ".tsv", ".txt"), (".xlsx", ".xlsm", ".xls")
MOST_MEGABYTES, MOST_ROWS, MOST_COLUMNS = 1000, 10_000_000, 1000
HEAD_ROWS = 50  # among which the header must be


class Spelling(NamedTuple):
    """The encoding and decimal mark that the user gave, for a file that does not show them."""

    encoding: str | None = None
    decimal: str | None = None  # "." or ","


@attrs.define(eq=False)
class FileSheet:
    """One sheet of a workbook, or a whole CSV file. Its cells are loaded when first needed."""

    name: str
    _load: Callable[[], pl.DataFrame]
    _separator: str = ""
    _stated_decimal: str | None = None
    hides_errors: bool = False  # a cell in error looks empty
    _row_numbers: Sequence[int] | None = None  # if its empty rows were closed up
    _doubtful: frozenset[str] = frozenset()
    notices: Sequence[str] = ()  # of how its file was read
    _frame: pl.DataFrame | None = None
    _tables: dict[int, Table] = attrs.Factory(dict)

    @property
    def tables(self) -> list[Table]:
        """The tables that have been read from it so far."""
        return list(self._tables.values())

    @property
    def frame(self) -> pl.DataFrame:
        """All its cells as text, headers included."""
        if self._frame is None:
            self._frame = self._load()
            if self._frame.height > MOST_ROWS:
                raise InputError(f"has more than the limit of {MOST_ROWS:,} rows; split it")
        return self._frame

    @property
    def head(self) -> list[list[str]]:
        """Its first rows as trimmed text, among which the headers are looked for."""
        return [[(cell or "").strip() for cell in row] for row in self.frame.head(HEAD_ROWS).rows()]

    def texts(self) -> set[str]:
        """The distinct texts of all its cells, trimmed."""
        return {text.strip() for series in self.frame for text in series.drop_nulls().unique()}

    def table(self, *names: str) -> Table | None:
        """What lies under the first row that has all these headers. A row of units beneath them is understood."""
        index = self.header_row(*names)
        return None if index is None else self.table_under(index)

    def header_row(self, *names: str) -> int | None:
        """The index of the first row that has all these headers, if any does."""
        wanted = {headers.key(name) for name in names}
        for index, row in enumerate(self.head):
            if wanted <= {headers.key(text) for cell in row for text in (cell, headers.split(cell)[0])}:
                return index
        return None

    def table_under(self, index: int) -> Table:
        """The table whose headers are in the row at `index`, without its empty rows."""
        if index in self._tables:
            return self._tables[index]
        head, start = self.head, index + 1
        names, units = head[index], [""] * self.frame.width
        while start < len(head) and not any(_beneath(names, head[start])):
            start += 1
        if start < len(head) and _are_units(names, found := _beneath(names, head[start]), head[start + 1 :]):
            units, start = found, start + 1
        body = self.frame.slice(start)
        filled = np.zeros(body.height, bool)
        for series in body:
            if not filled.all():
                filled |= _has_text(series)
        body = body if filled.all() else body.filter(filled)
        last = max(n for n, name in enumerate(names) if name)
        columns = [Column(*each) for each in zip(names, body, units, _headings(head[:index], names), strict=True)]
        inside = columns[: last + 1] if self._separator else columns
        named = [column for column in inside if column.header]
        above = [n for n, row in enumerate(head[:index]) if looks_like_data(row, len(named))]
        table = Table(
            named,
            self._numbered(np.flatnonzero(filled) + start),
            f'sheet "{self.name}"' if self.name else "",
            self._stated_decimal or self._decimal(named),
            frozenset() if self._stated_decimal else self._doubtful,
            [column for column in inside if not column.header and _has_text(column.cells).any()],
            self._numbered(np.array(above, int)).tolist(),
        )
        for column in columns[len(inside) :]:
            mend = f'quote any cell that holds "{self._separator}"'
            table.flag(_has_text(column.cells), "", f"has more cells than there are headers; {mend}")
        self._tables[index] = table
        return table

    def _numbered(self, indices: Indices) -> Indices:
        """The numbers that the user sees in the file for these rows of the frame."""
        return indices + 1 if self._row_numbers is None else np.take(self._row_numbers, indices)

    def _decimal(self, columns: Sequence[Column]) -> str:
        """The decimal mark, as `Table` takes it, judged by quantities that can be read only one way.

        A name such as 1.01 is no evidence.
        """
        sample = []
        for header, series, unit, _ in columns:
            has_unit = unit or headers.is_unit(headers.split(header)[1])
            for cell in series.gather_every(len(series) // 1000 or 1).drop_nulls().str.strip_chars():
                if ("," in cell or "." in cell) and (has_unit or headers.is_unit(cell.lstrip("+-0123456789., "))):
                    sample.append(cell)
        text = "\n".join(sample)
        comma, point = (
            re.search(
                rf"^[-+−]?(\d[\d .,]*{mark}(\d\d?|\d{{4,}})|(0|\d{{4,}}){mark}\d+)(?![\d.,])[^\d@]*\d?$", text, re.M
            )
            for mark in (",", r"\.")
        )
        if comma:  # a workbook's true numbers come with a point, whatever its text cells have
            return "," if self._separator and not point else "?"
        return "." if point else "" if self._separator in (",", "") else "?"


def _has_text(series: pl.Series) -> Flags:
    if series.null_count() == len(series):
        return np.zeros(len(series), bool)
    return (series.str.strip_chars() != "").fill_null(False).to_numpy()


def _headings(above: Sequence[Sequence[str]], names: Sequence[str]) -> list[str]:
    """What stands over each column in the row above the headers. A title, over the first, is no heading."""
    headings = [""] * len(names)
    for n in range(1, len(names)) if above else ():
        headings[n] = (above[-1][n] or headings[n - 1]) if any(names[:n]) else ""
    return headings


def _beneath(names: Sequence[str], row: Sequence[str]) -> list[str]:
    """A row under the headers, without brackets, or the headers that were merged down into it."""
    return ["" if cell == name else cell.strip("[]() ") for name, cell in zip(names, row, strict=True)]


def _are_units(names: Sequence[str], row: Sequence[str], below: Sequence[Sequence[str]]) -> bool:
    """Whether `row` is a row of units. Those stand over numbers; over words, "M" or "T1" is a station or a name."""
    units = sum(
        headers.is_unit(cell) and not any(x[n][:1].isalpha() for x in below[:1] if not headers.is_unit(names[n]))
        for n, cell in enumerate(row)
    )
    numbered = [name for name, cell in zip(names, row, strict=True) if headers.starts_with_number(cell)]
    if any(headers.is_unit(headers.split(name)[1]) for name in numbered):
        return False
    return units > max(len(numbered), 1) or (units > 0 and not numbered)


def sheets_of(path: Path, spelling: Spelling = Spelling()) -> list[FileSheet]:  # noqa: B008
    """Open a workbook or a delimited text file, which has one sheet."""
    suffix = path.suffix.lower()
    if suffix not in TEXT_FILES + WORKBOOKS:
        raise InputError(f"is not a table; its name must end in one of {', '.join(TEXT_FILES + WORKBOOKS)}")
    data = read_bytes(path, MOST_MEGABYTES)
    is_workbook = data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
    return list(_workbook(data, spelling)) if is_workbook or suffix in WORKBOOKS else [_delimited(data, spelling)]


def _delimited(data: bytes, spelling: Spelling) -> FileSheet:
    """Open a text file, taking as its separator the mark that splits a row into the most words."""
    notices: list[str] = []
    if not data.isascii() or b"\0" in data or data.count(b"\r") != data.count(b"\r\n") or data.endswith(b"\x1a"):
        data = decoded(data, spelling.encoding, notices).encode()
    if (height := data.count(b"\n")) > MOST_ROWS:
        raise InputError(f"has more than the limit of {MOST_ROWS:,} rows; split it")
    lines = data[:500_000].decode(errors="ignore").split("\n")[:HEAD_ROWS]
    try:
        splits = {mark: list(csv.reader(lines, delimiter=mark)) for mark in "\t;,|"}
    except csv.Error as error:
        raise InputError(f"cannot be read as a table: {error}") from None
    separator = max(splits, key=lambda mark: max((sum(map(_has_letter, row)) for row in splits[mark]), default=0))
    width = max(map(len, splits[separator]), default=0) + 1  # one more, to catch a row that overflows
    if width > MOST_COLUMNS:
        raise InputError(f"has more than the limit of {MOST_COLUMNS} columns")
    if width * height > max(10 * SPARSE_ABOVE, 4 * len(data)):
        line = max(range(len(splits[separator])), key=lambda n: len(splits[separator][n])) + 1
        raise InputError(f"has {width - 1} cells in line {line}, far more than in the others; delete stray ones")

    def load() -> pl.DataFrame:
        header = separator.join(f"c{n}" for n in range(width)).encode() + b"\n"
        for tidy in (True,) if b'"' in data else (False, True):
            try:
                body = _tidied(data, separator, width) if tidy else data
                return pl.read_csv(header + body, separator=separator, infer_schema=False)
            except pl.exceptions.PolarsError as error:
                fault = str(error).splitlines()[0]
        raise InputError(f"cannot be read as a table: {fault}")

    return FileSheet("", load, separator, spelling.decimal, notices=notices)


def _tidied(data: bytes, separator: str, width: int) -> bytes:
    """Rewrite what polars cannot read: a bare inch mark (12"), a space before a quote, or a row that is too long."""
    out = io.StringIO()
    try:
        rows = csv.reader(io.StringIO(data.decode()), delimiter=separator, skipinitialspace=True, strict=True)
        csv.writer(out, delimiter=separator, lineterminator="\n").writerows(
            [*row[: width - 1], "".join(row[width - 1 :])] if len(row) > width else row for row in rows
        )
    except csv.Error as error:
        raise InputError(f"has a stray or a missing quote near line {rows.line_num} ({error})") from None
    return out.getvalue().encode()


def _has_letter(cell: str) -> bool:
    return any(map(str.isalpha, cell))


def _workbook(data: bytes, spelling: Spelling) -> Iterator[FileSheet]:
    with needs_extra("tables"):
        import fastexcel

    def guarded(action: Callable[[], T]) -> T:
        try:
            return action()
        except (fastexcel.FastExcelError, pl.exceptions.PanicException) as error:
            raise InputError(f"cannot be read as a workbook: {str(error).splitlines()[0]}") from None

    is_zip = data.startswith(b"PK")
    safe, row_numbers, doubtful, notices = prepared(data) if is_zip else Prepared(data, {}, frozenset(), [])
    book = guarded(lambda: fastexcel.read_excel(safe))
    for name in book.sheet_names:

        def load(name: str = name) -> pl.DataFrame:
            sheet = guarded(lambda: book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string"))
            return guarded(sheet.to_polars) if sheet.visible == "visible" and sheet.height else pl.DataFrame()

        # A workbook's true numbers come with a point, so a comma cannot be stated for it.
        decimal = spelling.decimal if spelling.decimal == "." else None
        yield FileSheet(name, load, "", decimal, not is_zip, row_numbers.get(name), doubtful, notices)
