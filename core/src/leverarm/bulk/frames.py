"""Checking a pandas or polars frame, or a dict of arrays."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from leverarm.checking.batches import INVALID, STATUSES, Assessment, Loading
from leverarm.checking.completeness import minor_axis_reason
from leverarm.checking.round_off import arrays_without_round_off
from leverarm.errors import InputError
from leverarm.framework.code import DesignCode
from leverarm.model.loads import COMBINED, MINOR_COMPONENTS, SERVICE
from leverarm.plugins.registry import installed_registry, resolved
from leverarm.schedules import case_names, unread
from leverarm.schedules.schedule import Schedule, Told
from leverarm.schedules.unread import Doubt
from leverarm.tables import cells, headers
from leverarm.tables.table import Column, Table


def check_table(
    table: Any, code: DesignCode | str, *, checks: Sequence[str] | None = None, strict: bool = False
) -> Any:
    """Check each row of a table, and return one of the same kind with a row for each.

    It has `status`, `utilisation`, `governing`, `reason`, and each check's utilisation (NaN where there is none). A row
    that cannot be read has the status "invalid". If `checks` names only some, no row can pass. If some of the table's
    columns are not used, `not_used` names them.
    """
    code = resolved(code, {})
    schedule = Schedule(Table(_columns(table)), Told([code]))
    assessment = Assessment(code, schedule.size, checks, strict)
    combined, spoilt = schedule.kinds.where(*COMBINED), schedule.table.spoilt
    blanks = [np.isnan(values) if np.isnan(values.sum()) else np.False_ for values in schedule.forces.values()]
    forces = {
        n: np.nan_to_num(x) if np.any(blank) else x
        for (n, x), blank in zip(schedule.forces.items(), blanks, strict=True)
    }
    unloaded = np.logical_and.reduce(np.broadcast_arrays(np.ones(schedule.size, bool), *blanks))
    member = np.arange(schedule.size)
    forces = arrays_without_round_off(forces, schedule.get("web_width"), schedule.get("height"), member)
    loading = Loading(member, schedule.kinds.where(SERVICE), forces)
    wanted = combined & ~(spoilt | unloaded | schedule.steel.is_open)
    assessment.run(
        lambda index: schedule.rows(index, code.units), schedule.patterns(), loading, wanted, schedule.options.at
    )
    for doubt in _doubts(schedule):
        assessment.mark(doubt.rows, doubt.reason.replace("leave it out with --column skip=HEADER", "drop it"))
    for name in forces.keys() & set(MINOR_COMPONENTS):
        assessment.mark(forces[name] != 0, minor_axis_reason(name))
    if not wanted.all():
        assessment.mark(~combined, "an unfactored load cannot be checked by itself; give factored or service forces")
        assessment.mark(unloaded, "strength is not checked: no forces are given")
        assessment.mark(
            np.broadcast_to(schedule.steel.is_open, schedule.size), "a layer has a depth but no steel", INVALID
        )
    for flaw in reversed(schedule.table.flaws):
        assessment.mark(flaw.rows, f"{flaw.column}: {flaw.message}", INVALID)
    return _like(table, assessment, ", ".join(unread.headers_unread(schedule.table)))


def _doubts(schedule: Schedule) -> Iterator[Doubt]:
    table = schedule.table
    for doubt in schedule.doubts(installed_registry()._option_names if table.unread() else ()):
        stated = {name: ~np.isnan(values) for name, values in schedule.forces.items()}
        lacking = unread.lacks_a_force(stated, schedule.texts["role"].where("column"))
        yield doubt._replace(rows=doubt.rows & lacking) if doubt.only_if_lacking else doubt
    if table.has("case") and "axial" in schedule.forces:
        cases = table.texts("case")
        is_extreme = cases.spread([bool(case_names.extreme_of(name)[1]) for name in cases.values])
        reason = "the forces in a Max or Min row need not act together; give a row for each pairing, under other names"
        yield Doubt(reason, is_extreme & (np.nan_to_num(schedule.forces["axial"]) != 0))


def _columns(table: Any) -> list[Column]:
    if cells.library(table) == "polars" and hasattr(table, "get_columns"):
        return [Column(series.name, series) for series in table.get_columns()]
    if not (isinstance(table, Mapping) or (cells.library(table) == "pandas" and hasattr(table, "columns"))):
        raise InputError(f"expected a pandas or polars frame, or a dict of arrays; found {type(table).__name__}")
    columns = [_plain(str(header), values) for header, values in table.items()]
    sizes = {len(column.cells) for column in columns if np.ndim(column.cells)}
    if len(sizes) > 1:
        raise InputError("the columns must all be of one length")
    return [x if np.ndim(x.cells) else x._replace(cells=np.full(next(iter(sizes), 1), x.cells)) for x in columns]


def _plain(header: str, values: Any) -> Column:
    """Without a pint unit, which goes to the header, or a mask, which becomes NaN."""
    if hasattr(values, "m_as"):
        name, unit = headers.split(header)[0], f"{values.units:~C}".replace("**", "^")
        header, values = f"{name} [{unit}]", values.magnitude
    if isinstance(values, np.ma.MaskedArray):
        values = np.ma.filled(values.astype(float if values.dtype.kind in "iuf" else object), np.nan)
    try:
        if np.ndim(values) < 2:
            return Column(header, values)
    except ValueError:
        pass
    raise InputError(f'the column "{header}" must be flat')


def _like(table: Any, assessment: Assessment, unused: str) -> Any:
    size, invalid = len(assessment.status), np.flatnonzero(assessment.status == INVALID)
    nothing = np.broadcast_to(np.nan, size)
    numbers = {id: assessment.by_check.get(id, nothing) for id in assessment.ids}
    for values in (assessment.utilisation, *assessment.by_check.values()):
        values[invalid] = np.nan
    assessment.governing[invalid] = -1

    def words(codes: Any, names: Sequence[str], fixed: bool = True) -> Any:
        if cells.library(table) == "pandas":
            import pandas as pd

            # Only categories that are the same for every table, so that the parts of a Dask frame agree.
            return pd.Categorical.from_codes(codes, pd.Index(names)) if fixed else pd.array(names, "string").take(codes)
        if cells.library(table) == "polars":
            import polars as pl

            return pl.Series(names, dtype=pl.Enum(names) if fixed else pl.String).gather(codes.astype(np.uint32))
        return np.array(names, object).take(codes)

    columns = {
        "status": words(assessment.status, STATUSES),
        "utilisation": assessment.utilisation,
        "governing": words(assessment.governing + 1, ["", *assessment.ids]),
        "reason": words(assessment.reason, list(assessment.reasons), fixed=False),
        **{id: values for id, values in numbers.items() if id not in ("status", "utilisation", "governing", "reason")},
        **({"not_used": words(np.zeros(size, np.intp), [unused], fixed=False)} if unused else {}),
    }
    if cells.library(table) == "pandas":
        return type(table)(columns, index=table.index, copy=False)
    return type(table)(columns) if cells.library(table) == "polars" else columns
