"""Results as CSV and as a workbook. A name such as =1+1 stays text in both."""

import csv
import io
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from leverarm.errors import InputError, needs_extra
from leverarm.reports import comparisons, wording
from leverarm.results import Comparison, Measure, Result, Summary
from leverarm.units.dimensions import Quantity

if TYPE_CHECKING:
    from xlsxwriter import Workbook

_HEAD = ["member", "code", "status", "utilisation", "governing", "case", "station", "steel", "remark"]
_DETAIL = [
    "member",
    "code",
    "check",
    "clause",
    "status",
    "utilisation",
    "demand",
    "capacity",
    "unit",
    "criterion",
    "case",
    "station",
    "reason",
]
_FILLS = {"fail": "#f8d7d7", "error": "#f8d7d7", "incomplete": "#fdf0c8", "not_checked": "#fdf0c8"}
_MOST_ROWS = 1_048_576


def _summary_rows(summaries: Sequence[Summary]) -> list[list[object]]:
    """A row of headers, then a row for each summary, with a column for each check's utilisation."""
    ids = list(dict.fromkeys(id for summary in summaries for id in summary.checks))
    rows: list[list[object]] = [[*summary[:-1], *map(summary.checks.get, ids)] for summary in summaries]
    return [[*_HEAD, *ids], *rows]


def as_csv(summaries: Sequence[Summary], unused: str = "") -> bytes:
    """The summaries as a CSV file. Any `unused` text, on what of the input was not read, fills a last column."""
    out, rows = io.StringIO(), _summary_rows(summaries)
    for index, row in enumerate(rows if unused else ()):
        row.append(unused if index else "not_used")
    csv.writer(out).writerows([*map(_inert, row)] for row in rows)
    return out.getvalue().encode("utf-8-sig")  # the mark tells Excel that it is UTF-8


def _inert(cell: object) -> object:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def as_workbook(results: Sequence[Result], compared: Sequence[Comparison], notices: Sequence[str]) -> bytes:
    """The results as an Excel file, worst first, with sheets for a summary, details, any comparison and notes."""
    with needs_extra("tables"):
        import xlsxwriter

    ordered = sorted(results, key=lambda result: wording.severity(wording.summary_of(result)))
    detail: list[list[object]] = [[*_DETAIL]]
    notes = [["member", "code", "kind", "text"], *(["", "", "notice", text] for text in (*notices, wording.DISCLAIMER))]
    notes += [
        ["", "", "version", text] for text in dict.fromkeys(f"{n} {v}" for r in results for n, v in r.versions.items())
    ]
    for r in ordered:
        for c in r.checks:
            unit = wording.unit(c.capacity.unit) if isinstance(c.capacity, Quantity) else ""
            figures = [wording.used(c), _number(c.demand), _number(c.capacity), unit]
            detail.append(
                [
                    r.member,
                    r.code,
                    c.id,
                    wording.citation(c.clause, c.source),
                    c.status,
                    *figures,
                    c.criterion,
                    c.case,
                    c.station,
                    c.reason,
                ]
            )
        for kind, texts in (("warning", r.warnings), ("incomplete", r.reasons), ("assumption", r.assumptions)):
            notes += [[r.member, r.code, kind, text] for text in texts]
    sheets = {"Summary": _summary_rows([*map(wording.summary_of, ordered)]), "Detail": detail}
    if compared:
        standings: list[list[object]] = [
            [c.member, x.code, comparisons.BASES[x.basis], x.load_factor, x.limited_by, x.reason]
            for c in compared
            for x in c.standings
        ]
        sheets["Comparison"] = [["member", "code", "basis", "load factor", "limited by", "reason"], *standings]
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, rows in (sheets | {"Notes": notes}).items():
            if len(rows) > _MOST_ROWS:
                raise InputError("--output: there are more rows than a workbook can hold; write CSV instead")
            _write(book, name, rows)
    return out.getvalue()


def _number(value: Measure) -> float | None:
    return value.value if isinstance(value, Quantity) else value


def _write(book: "Workbook", name: str, rows: Sequence[Sequence[object]]) -> None:
    """Add a formatted sheet to the workbook. The first row holds the headers."""
    sheet, head = book.add_worksheet(name), [*map(str, rows[0])]
    bold, figures = (
        book.add_format({"bold": True, "bottom": 1, "bg_color": "#eceae4"}),
        book.add_format({"num_format": "#,##0.0###"}),
    )
    ratio = book.add_format({"num_format": "0.00"})
    over = book.add_format({"num_format": '[<1.005]">1.00";0.00', "bold": True, "bg_color": _FILLS["fail"]})
    fills = {status: book.add_format({"bg_color": colour, "bold": True}) for status, colour in _FILLS.items()}
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            if isinstance(cell, float) and math.isfinite(cell):
                is_ratio = head[x] not in ("demand", "capacity", "load factor")
                sheet.write_number(y, x, cell, figures if not is_ratio else over if cell > 1 + 1e-9 else ratio)
            elif cell:
                style = bold if y == 0 else fills.get(str(cell)) if head[x] == "status" else None
                sheet.write_string(y, x, cell if isinstance(cell, str) else "∞", style)
    for x in range(len(head)):
        longest = max(len(cell) if isinstance(cell, str) else 8 for cell in (row[x] for row in rows[:500]))
        sheet.set_column(x, x, min(max(longest + 2, len(head[x]) + 4), 110 if name == "Notes" else 48))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows) - 1, len(head) - 1)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
