"""A comparison as tables, for the terminal and for a report."""

from typing import NamedTuple

from leverarm.framework.checks import SHARED_IDS
from leverarm.reports import wording
from leverarm.reports.wording import measure
from leverarm.results import CheckResult, Comparison, Requirement, Result

BASES = {"factored": "factored", "service": "working stress"}


class Grid(NamedTuple):
    """A table of text, under a title."""

    title: str
    align: str  # "<" or ">" for each column
    rows: list[list[str]]  # the heading first


def headline(comparison: Comparison) -> Grid:
    """A line for each code: its load factor, status and steel."""
    rows = [
        [
            "Code",
            "Load factor",
            "Limited by",
            "Status",
            "Governs",
            "Ratio",
            "Bottom needs",
            "Top needs",
            "Stirrups need",
            "Steel chosen",
        ]
    ]
    for standing, result in zip(comparison.standings, comparison.results, strict=True):
        factor = standing.load_factor
        shown = "" if factor is None else f"{min(factor, 0.99) if factor < 1 - 1e-7 else factor:.2f}"
        needs = (result.required or {}).get
        areas = [_needed(need) for need in map(needs, ("bottom", "top", "stirrups"))]
        steel = wording.steel_in_brief(result.arrangement) if result.arrangement else ""
        ratio = wording.ratio_of(result)
        rows.append(
            [
                result.code,
                shown,
                standing.limited_by or "",
                result.status.upper(),
                result.governing or "",
                ratio,
                *areas,
                steel,
            ]
        )
    return Grid("Side by side", "<><<<>>>><", rows)


def by_check(comparison: Comparison) -> Grid:
    """Each check, under each code."""
    rows = [["Check", "Code", "Basis", "Clause", "Demand", "Capacity", "Ratio", "Status", "Governed by"]]
    results = list(zip(comparison.standings, comparison.results, strict=True))
    for id in dict.fromkeys([*SHARED_IDS, *(check.id for result in comparison.results for check in result.checks)]):
        each = [(standing, check) for standing, result in results for check in result.checks if check.id == id]
        if any(check.capacity is not None or check.status == "error" for _, check in each):
            for index, (standing, check) in enumerate(each):
                basis = BASES[standing.basis] if id in ("flexure", "axial_flexure", "axial", "shear") else ""
                rows.append([id * (index == 0), standing.code, basis, *wording.row(check), _cause(check)])
    return Grid("Check by check", "<<<<>>><<", rows)


def differences(comparison: Comparison) -> Grid:
    """Why the codes' utilisations in flexure differ."""
    rows = [["Code", "Ratio", "= Load factors", "× Safety factors", "× Section model"]]
    for each in comparison.differences:
        parts = (each.ratio, each.load_factors, each.safety_factors, each.section_model)
        rows.append([each.code, *("in the model" if part is None else f"{part:.3f}" for part in parts)])
    reference = comparison.differences[0].reference if comparison.differences else ""
    return Grid(f"Why they differ: utilisation in flexure over that of {reference}", "<>>>>", rows)


def tables(comparison: Comparison) -> list[Grid]:
    """Those that have something to show."""
    return [t for t in (headline(comparison), differences(comparison), by_check(comparison)) if len(t.rows) > 1]


def gaps(comparison: Comparison) -> list[str]:
    """Why a code cannot be compared in full; codes with the same reason share a line."""
    reasons: dict[str, list[str]] = {}
    for standing, result in zip(comparison.standings, comparison.results, strict=True):
        shortfall = [result.shortfall.reason] if result.shortfall else []
        own = [*result.reasons, *shortfall] or [f"no load factor: {standing.reason}"] * bool(standing.reason)
        for reason in own:
            reasons.setdefault(reason, []).append(result.code)
    return [f"{', '.join(codes)}: {reason}" for reason, codes in reasons.items()]


def not_checked(results: tuple[Result, ...]) -> list[str]:
    """Each check that some code could not make, with those codes."""
    codes: dict[str, list[str]] = {}
    for result in results:
        for check in result.checks:
            if check.status == "not_checked":
                codes.setdefault(check.id, []).append(result.code)
    return [f"{id} ({'all codes' if len(each) == len(results) else ', '.join(each)})" for id, each in codes.items()]


def _needed(need: Requirement | None) -> str:
    return "" if need is None else "too small" if need.area is None else measure(need.area) if need.area.value else ""


def _cause(check: CheckResult) -> str:
    return wording.cause(check) or ("" if check.capacity is not None else check.reason)
