"""Checking a pandas or polars frame, or a dict of arrays."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from leverarm.checking.batches import Assessment, Loading
from leverarm.checking.examination import chosen_checks
from leverarm.checking.judging import INVALID, STATUSES, Asked, Cause
from leverarm.checking.round_off import arrays_without_round_off
from leverarm.errors import InputError
from leverarm.exports import envelopes
from leverarm.framework.code import DesignCode
from leverarm.model.loads import COMBINED, SERVICE
from leverarm.plugins.options import resolved
from leverarm.plugins.registry import installed_registry, names_declared_in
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
    asked = Asked(chosen_checks(code, checks), strict)
    combined, spoilt = schedule.kinds.where(*COMBINED), schedule.table.spoilt
    blanks = [np.isnan(values) if np.isnan(values.sum()) else np.False_ for values in schedule.forces.values()]
    forces = {
        n: np.nan_to_num(x) if np.any(blank) else x
        for (n, x), blank in zip(schedule.forces.items(), blanks, strict=True)
    }
    unloaded = np.logical_and.reduce(np.broadcast_arrays(np.ones(schedule.size, bool), *blanks))
    member = np.arange(schedule.size)
    forces = arrays_without_round_off(forces, schedule.get("web_width"), schedule.get("height"), member)
    assessment = Assessment(code, Loading(member, schedule.kinds.where(SERVICE), forces), asked)
    wanted = combined & ~(spoilt | unloaded | schedule.steel.is_open)
    for flaw in schedule.table.flaws:
        assessment.mark(flaw.rows, Cause.BAD_INPUT, f"{flaw.column}: {flaw.message}")
    assessment.run(schedule.members(code), wanted)
    if not wanted.all():
        is_open = np.broadcast_to(schedule.steel.is_open, schedule.size)
        assessment.mark(is_open, Cause.BAD_INPUT, "a layer has a depth but no steel")
        assessment.mark(unloaded, Cause.TABLE, "strength is not checked: no forces are given")
        alone = "an unfactored load cannot be checked by itself; give factored or service forces"
        assessment.mark(~combined, Cause.TABLE, alone)
    for doubt in _doubts(schedule):
        reason = doubt.reason.replace("leave it out with --column skip=HEADER", "drop it")
        assessment.mark(doubt.rows, Cause.TABLE, reason)
    return _like(table, assessment, ", ".join(unread.headers_unread(schedule.table)))


def _doubts(schedule: Schedule) -> Iterator[Doubt]:
    """What in the table keeps some rows from passing, whatever their checks say."""
    table = schedule.table
    for doubt in schedule.doubts(names_declared_in(installed_registry()) if table.unread() else ()):
        stated = {name: ~np.isnan(values) for name, values in schedule.forces.items()}
        lacking = unread.lacks_a_force(stated, schedule.texts["role"])
        yield doubt._replace(rows=doubt.rows & lacking) if doubt.only_if_lacking else doubt
    if table.has("case"):
        cases = table.texts("case")
        yield Doubt(envelopes.UNPAIRED, envelopes.with_own_forces(cases, schedule.forces))
        if "axial" in schedule.forces:
            is_extreme = cases.spread([bool(case_names.extreme_of(name)[1]) for name in cases.values])
            yield Doubt(envelopes.UNPAIRED, is_extreme & (np.nan_to_num(schedule.forces["axial"]) != 0))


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
    """The results, in a table of the same library and with the same index."""
    size, invalid = len(assessment.status), np.flatnonzero(assessment.status == INVALID)
    nothing = np.broadcast_to(np.nan, size)
    numbers = {id: assessment.by_check.get(id, nothing) for id in assessment.ids}
    for values in (assessment.utilisation, *assessment.by_check.values()):
        values[invalid] = np.nan
    assessment.governing[invalid] = -1

    def words(codes: NDArray[np.integer], names: Sequence[str], fixed: bool = True) -> object:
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
