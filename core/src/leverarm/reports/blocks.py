"""The blocks that a report is made of. The HTML and PDF templates lay them out, and escape all their text."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from leverarm.reports import maths, wording
from leverarm.reports.wording import plain
from leverarm.results import CriterionResult
from leverarm.working.formulas import Term
from leverarm.working.steps import Step, layout_of

Block: TypeAlias = dict[str, Any]
MARKS = {"pass": "✓", "fail": "✗", "error": "!", "incomplete": "!", "not checked": "?", "not applicable": "–"}


def heading(level: int, text: str, anchor: str = "", status: str = "", new_page: bool = False) -> Block:
    """A heading, which may have an anchor for links and a status mark."""
    return {
        "kind": "heading",
        "level": level,
        "text": plain(text),
        "anchor": anchor,
        "new_page": new_page,
        **_status(status),
    }


def banner(status: str, text: str) -> Block:
    """A prominent line of text, coloured and marked by its status."""
    return {"kind": "banner", "text": plain(text), **_status(status)}


def bullets(title: str, items: Sequence[str]) -> list[Block]:
    """A heading and a bulleted list; nothing if there are no items."""
    return [heading(3, title), {"kind": "list", "entries": [*map(plain, items)]}] if items else []


def figures(*drawings: tuple[str | None, str]) -> list[Block]:
    """A row of drawings, each given as its SVG and its caption. Any that has no SVG is left out."""
    each = [
        {"svg": svg, "caption": plain(caption), "width": int(svg.split('"')[3])} for svg, caption in drawings if svg
    ]
    return [{"kind": "figures", "figures": each}] if each else []


def table(rows: Sequence[Sequence[str]], align: str, links: Sequence[str] = (), sortable: bool = False) -> Block:
    """A table without its empty columns. `align` has a character for each column, ">" to align it right.

    The first row is the heading, unless it is blank. A Status column gets marks, and a Ratio column bars.
    """
    kept = [n for n in range(len(align)) if any(row[n] for row in rows[1:])]
    head, has_bars = [rows[0][n] for n in kept], "Status" in rows[0]
    body = []
    for index, row in enumerate(rows[1:]):
        cells: list[Block] = [{"text": plain(row[n]), "status": "", "bar": None, "link": ""} for n in kept]
        for name, cell in zip(head, cells, strict=True):
            if name == "Status":
                cell.update(_status(cell["text"]))
            elif name == "Ratio" and has_bars and cell["text"]:
                cell["bar"] = min(float(cell["text"].replace("∞", "1e9")), 1e9)
        cells[0]["link"] = links[index] if links else ""
        body.append(cells)
    return {
        "kind": "table",
        "head": head if any(head) else [],
        "right": [align[n] == ">" for n in kept],
        "rows": body,
        "sortable": sortable,
    }


def working(steps: Sequence[Step], criteria: Sequence[CriterionResult], seen: set[Step]) -> Iterator[Block]:
    """The blocks for a check's working, which add its steps to `seen`. A step already there is only quoted."""
    quoted = [step for step in steps if step.given or step in seen]
    if quoted:
        yield {"kind": "given", "entries": [_given(step, is_new=step not in seen) for step in quoted]}
    lines = [_line(step) for step in steps if not (step.given or step in seen)] + [
        *filter(None, map(_comparison, criteria))
    ]
    seen.update(steps)
    if lines:
        yield {"kind": "working", "lines": lines}


def _given(step: Step, is_new: bool) -> Block:
    """An input or an earlier step, quoted as its symbol and value."""
    return {"maths": ["row", maths.symbol(step.symbol), _results(step)[0]], "remark": plain(step.note) * is_new}


def _because(comparison: Term) -> maths.Node:
    """The comparison that chose a branch, as "as a < b (1 < 2)"."""
    letters, numbers = (maths.layout(comparison, substituted) for substituted in (False, True))
    return ["row", ["unit", "as"], ["unit", ""], letters, *[["unit", ""], ["brackets", numbers]] * (letters != numbers)]


def _line(step: Step) -> Block:
    """One line of working: formula, substitution, result and remarks."""
    term, because, figures = layout_of(step)
    formula, substitution = (
        _equals(maths.pieces(term, substituted, figures)) if term and text else []
        for text, substituted in ((step.formula, False), (step.substitution, True))
    )
    return {
        "formula": [maths.symbol(step.symbol), *formula],
        "substitution": substitution,
        "result": _results(step),
        "remark": plain(step.note),
        "because": [_because(comparison) for comparison in because],
        "clause": plain(wording.citation(step.clause, step.source)),
        **_status(""),
    }


def _equals(pieces: list[maths.Node]) -> list[maths.Node]:
    return [["row", ["sign", "="], pieces[0]], *pieces[1:]]


def _results(step: Step) -> list[maths.Node]:
    return [["row", ["sign", "="], _quantity(text)] for text in wording.result_of(step)]


def _quantity(text: str) -> maths.Node:
    digits, _, unit = text.partition(" ")
    if not digits.lstrip("-")[:1].isdigit():
        return ["word", text]
    return ["row", maths.number(float(digits), 12), *[["unit", unit]] * bool(unit)]


def _comparison(part: CriterionResult) -> Block | None:
    """The line that compares demand with capacity, or says why they were not compared; None if there is no reason."""
    line = {
        "substitution": [],
        "because": [],
        "result": [],
        "clause": plain(part.clause),
        **_status(wording.status(part.status)),
    }
    if part.status not in ("pass", "fail"):
        return (
            line | {"formula": [], "remark": plain(": ".join(filter(None, (part.label, part.reason))))}
            if part.reason
            else None
        )
    demand, capacity = (
        ["row", maths.symbol(symbol), ["sign", "="], _quantity(text)]
        for symbol, text in zip((part.demand_symbol, part.capacity_symbol), wording.sides(part), strict=True)
    )
    remark = "; ".join(filter(None, (part.label, f"ratio {wording.utilisation(part.utilisation, part.status)}")))
    return line | {
        "formula": [demand, ["row", ["sign", "≤" if part.status == "pass" else ">"], capacity]],
        "remark": plain(remark),
    }


def _status(words: str) -> Block:
    """The fields that show a status: its words, its style and its mark."""
    return {"status": words, "tone": words.lower().replace(" ", "-"), "mark": MARKS.get(words.lower(), "")}
