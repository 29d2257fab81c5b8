"""Preparing a workbook for the library that reads it, which would otherwise lose or misread some cells."""

import io
import re
import zipfile
import zlib
from collections import defaultdict
from typing import NamedTuple
from xml.etree import ElementTree

from leverarm.errors import InputError

MOST_UNPACKED_MEGABYTES = 1500
MOST_CELLS = 60_000_000  # in the rectangle that a sheet's cells span, all of which the library holds
SPARSE_ABOVE, SPARSEST = 500_000, 20  # a rectangle this large must not be over so many times its cells

_ERROR = re.compile(rb'(<(?:\w+:)?c [^>]*)t="e"')
_FORMULA = rb'<((?:\w+:)?)c (r="\w+")%s[^>]*><\1f(?:[^>]*/>|[^<]*</\1f>)(?:<\1v ?/>|<\1v>%s</\1v>)?</\1c>'
_WITHOUT_VALUE, _WITH_PLACEHOLDER = (
    re.compile(_FORMULA % (rb'(?![^>]*t="str")', b"")),
    re.compile(_FORMULA % (b"", b"0?")),
)
_ROW = re.compile(rb'<((?:\w+:)?)row\b([^>]*?)\br="(\d{1,9})"([^>]*)(?<!/)>(.*?)</\1row>', re.S)
_CELL = re.compile(rb'<((?:\w+:)?)c\b([^>]*?)\br="([A-Z]{1,3})\d+"([^>]*)(?<!/)>(.+?)</\1c>', re.S)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,9}):[A-Z]{1,3}(\d{1,9})"')
_TYPED_NUMBER = re.compile(rb"<(?:\w+:)?t(?: [^>]*)?>\s*(-?\d+\.\d+)")


class Prepared(NamedTuple):
    """A workbook that is safe to read, with what was learnt in making it so."""

    data: bytes
    row_numbers: dict[str, list[int]]  # by name, for each sheet whose empty rows were closed up
    doubtful: frozenset[str]  # numbers stored as text, whose point may part thousands
    notices: list[str]


def prepared(data: bytes) -> Prepared:
    """Rewrite a workbook so that cells in error are text, and a cell merged downward is repeated.

    Sparse sheets are closed up, and a workbook that is too big is refused.
    """
    out, numbers, typed, notices = io.BytesIO(), {}, set[bytes](), []
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(out, "w") as copy:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_MEGABYTES << 20:
                raise InputError(f"unpacks to more than the limit of {MOST_UNPACKED_MEGABYTES} MB; save it as CSV")
            book = _read(archive, "xl/workbook.xml")
            is_stale, names = re.search(rb'fullCalcOnLoad="(1|true)"|calcMode="manual"', book), _sheet_names(archive)
            for path in dict.fromkeys(archive.namelist()):
                content = _read(archive, path)
                typed.update(_TYPED_NUMBER.findall(content) if b"t>" in content else ())
                if "worksheets/" in path and path.endswith(".xml"):
                    content = _unmerged(_with_errors_as_text(content, b"fullCalcOnLoad" in book and bool(is_stale)))
                    if is_stale and re.search(rb"</(\w+:)?f>", content):
                        notices = ["The workbook was not recalculated when it was saved; its stored values are used."]
                    if _is_sparse(content):
                        content, numbers[names.get(path.rpartition("/")[2], "")] = _closed_up(content)
                copy.writestr(path, content)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError, SyntaxError) as error:
        raise InputError(f"cannot be read as a workbook: {error}") from None
    doubtful = frozenset(text.decode() for text in typed if re.fullmatch(rb"-?[1-9]\d{0,2}\.\d{3}", text))
    return Prepared(out.getvalue(), numbers, doubtful if len(doubtful) == len(typed) else frozenset(), notices)


def _read(archive: zipfile.ZipFile, path: str) -> bytes:
    """One file of the archive, cut off at the size that it declares; empty if it is not there."""
    if path not in archive.NameToInfo:
        return b""
    with archive.open(path) as entry:
        return entry.read(archive.getinfo(path).file_size)


def _sheet_names(archive: zipfile.ZipFile) -> dict[str, str]:
    """The name of each sheet, keyed by the name of its file in the archive."""
    book, links = (_read(archive, f"xl/{path}") or b"<none/>" for path in ("workbook.xml", "_rels/workbook.xml.rels"))
    files = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in ElementTree.fromstring(links)}
    return {
        files.get(value, ""): sheet.get("name", "")
        for sheet in ElementTree.fromstring(book).iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }


def _with_errors_as_text(xml: bytes, awaits_calculation: bool) -> bytes:
    """Turn cells in error, and formulas that were never calculated, into text.

    A program that writes a formula stores no value for it, or a zero that it marks for calculation.
    """
    xml = _ERROR.sub(rb'\1t="str"', xml) if b't="e"' in xml else xml
    if b"f>" not in xml and b"f " not in xml:
        return xml
    uncalculated = _WITH_PLACEHOLDER if awaits_calculation else _WITHOUT_VALUE
    return uncalculated.sub(rb'<\1c \2 t="str"><\1v>#UNCALCULATED</\1v></\1c>', xml)


def _unmerged(xml: bytes) -> bytes:
    """Copy the value of each merged range, which only its first cell holds, into every row of the range."""
    last_rows: dict[int, dict[bytes, int]] = defaultdict(dict)  # by first row and column
    for column, first, last in _MERGED.findall(xml) if b"mergeCell " in xml else ():
        if int(last) > int(first):
            last_rows[int(first)][column] = int(last)
    carried: dict[bytes, tuple[int, re.Match[bytes]]] = {}

    def filled(row: re.Match[bytes]) -> bytes:
        number, cells = int(row[3]), {cell[3]: cell for cell in _CELL.finditer(row[5])}
        above = {column: cell for column, (last, cell) in carried.items() if number <= last}
        carried.update({x: (last, cells[x]) for x, last in last_rows.get(number, {}).items() if x in cells})
        return _row(row, number, {**cells, **above}) if above else row[0]

    return _ROW.sub(filled, xml) if last_rows else xml


def _is_sparse(xml: bytes) -> bool:
    """Whether a few cells lie so far from the rest that the rectangle round them all would waste memory."""
    rows = max(map(int, re.findall(rb'row(?: [^>]*?)? r="(\d{1,9})"', xml)), default=0)
    if rows * 16_384 <= SPARSE_ABOVE:
        return False
    columns = max(map(_column_number, set(re.findall(rb' r="([A-Z]{1,3})\d', xml))), default=1)
    return rows * columns > min(max(SPARSE_ABOVE, SPARSEST * xml.count(b"c>")), MOST_CELLS)


def _closed_up(xml: bytes) -> tuple[bytes, list[int]]:
    """A sheet without its empty rows and columns, and the number that each remaining row had."""
    used = sorted({cell[3] for cell in _CELL.finditer(xml)}, key=_column_number)
    letters, numbers = {old: _column_letters(new) for new, old in enumerate(used, 1)}, list[int]()

    def moved(row: re.Match[bytes]) -> bytes:
        cells = {letters[cell[3]]: cell for cell in _CELL.finditer(row[5])}
        numbers.extend([int(row[3])] * bool(cells))
        return _row(row, len(numbers), cells) if cells else b""

    xml = _ROW.sub(moved, re.sub(rb"<(?:\w+:)?(?:row|dimension)\b[^>]*/>", b"", xml))
    if len(numbers) * len(used) > min(max(10 * SPARSE_ABOVE, SPARSEST * xml.count(b"c>")), MOST_CELLS):
        raise InputError(f"has a sheet that spans {len(numbers):,} rows and {len(used):,} columns; save it as CSV")
    return xml, numbers


def _row(row: re.Match[bytes], number: int, cells: dict[bytes, re.Match[bytes]]) -> bytes:
    """A row with this number, of cells from anywhere, each put in the column that it is listed under."""
    ordered = sorted(cells.items(), key=lambda item: _column_number(item[0]))
    each = (b'<%sc r="%s%d"%s%s>%s</%sc>' % (c[1], x, number, c[2].rstrip(), c[4], c[5], c[1]) for x, c in ordered)
    return b'<%srow r="%d">%s</%srow>' % (row[1], number, b"".join(each), row[1])


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _column_letters(number: int) -> bytes:
    return _column_letters((number - 1) // 26) + bytes([65 + (number - 1) % 26]) if number else b""
