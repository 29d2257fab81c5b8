"""Results as aligned text."""

from collections.abc import Iterator, Sequence

from rich.cells import cell_len
from rich.text import Text

from leverarm.reports import comparisons, wording
from leverarm.reports.wording import plain
from leverarm.results import CheckResult, Comparison, Result, Summary
from leverarm.working.steps import Step

IN_FULL_UP_TO = 12  # results; of more, only the summary is shown unless the working is asked for
LISTED_UP_TO = 500
STYLES = {"pass": "green", "PASS": "bold green", "FAIL": "bold red", "ERROR": "bold red", "INCOMPLETE": "bold yellow"}
STYLES |= {"not checked": "yellow", "not applicable": "dim"}


def table(rows: Sequence[Sequence[str]], align: str, indent: int = 2) -> list[Text]:
    """The first row is the heading; `align` has "<" or ">" for each column. A column with nothing in it is left out."""
    cells = [[plain(cell) for cell in row] for row in rows]
    columns = [n for n in range(len(align)) if any(row[n] for row in cells[1:])]
    widths = {n: max(cell_len(row[n]) for row in cells) for n in columns}
    lines = []
    for index, row in enumerate(cells):
        line = Text(" " * indent)
        for n in columns:
            gap = " " * (widths[n] - cell_len(row[n]))
            style = STYLES.get(row[n], "") if index and rows[0][n] in ("Status", "") else "" if index else "bold"
            line.append(gap * (align[n] == ">")).append(row[n], style).append(gap * (align[n] == "<") + "  ")
        line.rstrip()
        lines.append(line)
    return lines


def listed(title: str, items: Sequence[str], style: str = "bold") -> Iterator[Text]:
    """A title and its bullets; nothing if there are no items."""
    if items:
        yield Text()
        yield Text(f"  {title}", style)
        yield from (Text(f"  - {plain(item)}") for item in items)


def report(
    results: Sequence[Result], summaries: Sequence[Summary], explain: bool, warnings: Sequence[str]
) -> Iterator[Text]:
    """Each result in full, if there are few, and then a line for each. `summaries` come worst first."""
    brief = len(summaries) > IN_FULL_UP_TO and not explain
    for result in () if brief else results:
        yield from in_full(result, explain)
        yield Text()
    if len(summaries) > 1:
        rows = map(wording.summary_row, summaries[:LISTED_UP_TO])
        yield from table([wording.SUMMARY_COLUMNS, *rows], wording.SUMMARY_ALIGN, indent=0)
        if len(summaries) > LISTED_UP_TO:
            yield Text(f"These are the worst {LISTED_UP_TO}; --output summary.csv lists all.")
        yield from (Text(), Text(wording.tally([summary.status for summary in summaries]), "bold"))
    if brief:
        yield from listed("Warnings", warnings, "bold yellow")
        yield Text("For each check, what was not checked and the assumptions, add --explain, --json or --output.")


def compared(each: Sequence[Comparison], explain: bool, unread: Sequence[Result] = ()) -> Iterator[Text]:
    """Each member's comparison."""
    for comparison in each:
        yield Text(plain(comparison.member), "bold")
        for title, align, rows in reversed(comparisons.tables(comparison)):  # the headline last, where the eye ends
            yield from (Text(), Text(f"  {title}", "bold"), *table(rows, align))
        yield from listed("Not compared", comparisons.gaps(comparison), "bold yellow")
        yield from listed("Not checked", comparisons.not_checked(comparison.results))
        yield from listed(
            "Notes", [*comparison.notes, "Each code's assumptions are shown by --explain."][: -1 if explain else None]
        )
        yield from listed("Warnings", comparison.results[0].warnings, "bold yellow")
        for result in comparison.results if explain else ():
            yield from (Text(), *in_full(result, explain))
        yield Text()
    yield from listed("Not read", wording.not_read(unread), "bold yellow")


def in_full(result: Result, explain: bool) -> Iterator[Text]:
    """One result: its verdict, steel, checks and assumptions, and perhaps its working."""
    status = result.status.upper()
    yield Text.assemble(
        (plain(result.member), "bold"), f"  {result.code}  ", (status, STYLES[status]), f"  {wording.verdict(result)}"
    )
    yield from listed("Warnings", result.warnings, "bold yellow")
    yield from listed("Incomplete", result.reasons, "bold yellow")
    yield from listed("No design works", wording.shortfall(result), "bold red")
    for rows, align in wording.design_tables(result):
        yield from (Text(), *table(rows, align))
    made = [check for check in result.checks if check.status != "not_applicable"]
    if made:
        rows = [[check.id, *wording.row(check), wording.cause(check)] for check in made]
        yield from (Text(), *table([["Check", *wording.COLUMNS, "Governed by"], *rows], "<<>>><<"))
    yield from listed("Not checked", [wording.why(c) for c in made if c.reason and c.status != "error"])
    yield from listed("Not applicable", [wording.why(check) for check in result.checks if check not in made])
    yield from listed("Assumptions", result.assumptions)
    if not explain:
        return
    for part, need in (result.required or {}).items():
        if need.working:
            yield from (
                Text(),
                Text(f"  Steel required: {part}" + (f", under {plain(need.case)}" if need.case else ""), "bold"),
            )
            yield from _working(need.working, set())
    seen: set[Step] = set()
    for check in made:
        if check.working:
            yield from _explained(check, seen)


def _explained(check: CheckResult, seen: set[Step]) -> Iterator[Text]:
    case = f", under {wording.case(check)}" if check.case else ""
    yield from (Text(), Text(plain(f"  {check.title} [{wording.citation(check.clause, check.source)}]{case}"), "bold"))
    yield from _working(check.working, seen)
    for part in check.criteria:
        label = f"{part.label}: " if part.label else ""
        if part.status in ("pass", "fail"):
            (demand, capacity), sign = wording.sides(part), "≤" if part.status == "pass" else ">"
            line = f"{label}{part.demand_symbol} = {demand} {sign} {part.capacity_symbol} = {capacity}"
            line += f"; ratio {wording.utilisation(part.utilisation, part.status)}" + f" [{part.clause}]" * bool(
                part.clause
            )
        elif part.reason:
            line = label + part.reason
        else:
            continue
        status = wording.status(part.status)
        yield Text.assemble(f"    {plain(line)}: ", (status, STYLES[status]))


def _working(steps: Sequence[Step], seen: set[Step]) -> Iterator[Text]:
    """A step that was written out for an earlier check is only quoted."""
    quoted = [step for step in steps if step.given or step in seen]
    for start in range(0, len(quoted), 5):
        values = ", ".join(f"{step.symbol} = {wording.result_of(step)[0]}" for step in quoted[start : start + 5])
        yield Text(plain(f"    {'     ' if start else 'with '}{values}"), "dim")
    for step in steps:
        if not (step.given or step in seen):
            parts = [part for part in (step.symbol, step.formula, step.substitution) if part]
            remarks = [step.note] * bool(step.note) + [f"as {reason}" for reason in step.because]
            cited = wording.citation(step.clause, step.source)
            line = Text(plain(f"    {' = '.join([*parts, *wording.result_of(step)])}"))
            yield line.append(plain(f"  [{cited}]" * bool(cited)), "cyan").append(
                plain("".join(f"  {r}" for r in remarks)), "dim"
            )
    seen.update(steps)
