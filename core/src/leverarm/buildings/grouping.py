"""From a schedule's rows to its members."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from leverarm.arrays import Flags, Indices
from leverarm.buildings.building import UNREAD, Building, some
from leverarm.errors import InputError
from leverarm.exports import guards
from leverarm.model.loads import COMBINED
from leverarm.schedules.case_names import SKIP
from leverarm.schedules.forces import Loads
from leverarm.schedules.schedule import Schedule, Told
from leverarm.schedules.vocabulary import TEXTS, meaning_of
from leverarm.tables import cells, headers
from leverarm.tables.sheets import FileSheet
from leverarm.tables.table import Table


def of_schedule(schedule: Schedule, names_must_differ: bool) -> Building:
    """Rows with one name and one section are one member."""
    table, size = schedule.table, schedule.size
    names, stations, skipped = _full_names(table), table.texts("station"), schedule.kinds.where(SKIP)
    unnamed, unfactored = names.where(""), ~schedule.kinds.where(*COMBINED, SKIP)
    table.flag(unnamed & unfactored, "name", "is needed, to combine this load with the member's others")
    good = np.flatnonzero(~table.spoilt)
    first = np.full(len(names.values), -1)
    first[names.codes[good[::-1]]] = good[::-1]
    leader = np.where(unnamed, np.arange(size), first[names.codes])
    variants = _split_variants(schedule, names, leader, good, unfactored, stations, names_must_differ)
    good = np.flatnonzero(~table.spoilt)
    owners = np.full(size, -1)
    leaders, owners[good] = np.unique(leader[good], return_inverse=True)
    labels = [
        names.at(row) if names.at(row) and row not in variants else f"{names.at(row)} {table.row_name(row)}".strip()
        for row in leaders.tolist()
    ]
    stated = {name: ~np.isnan(values) & (owners >= 0) & ~skipped for name, values in schedule.forces.items()}
    loaded = np.flatnonzero(np.logical_or.reduce([np.zeros(size, bool), *stated.values()]))
    cases = table.texts("case") if table.has("case") else cells.Texts(np.arange(size), _RowNames(table))
    every = Loads(owners, schedule.kinds, cases, stations, {n: np.nan_to_num(x) for n, x in schedule.forces.items()})
    building = Building(labels, lambda n: schedule.member(leaders[n], labels[n]), every.take(loaded), schedule, leaders)
    for name, rows in stated.items():
        building.state([name], owners[rows])
    building.leave_unread(table, schedule.doubts(), owners)
    for text in schedule.assumptions:
        building.add(building.assumptions, text, np.arange(len(labels)))
    assumed = owners[loaded[schedule.kind_is_assumed[loaded]]]
    building.add(building.assumptions, "A row with no kind holds factored forces.", assumed)
    if skipped.any():
        building.notices.append(f"{skipped.sum():,} rows of the schedule are skipped by --case.")
    if (places := _places(table)) and not names_must_differ:
        building.add(building.reasons, guards.ENDS_ONLY, _at_both_ends(building, schedule, places.take(loaded)))
    if table.has("case"):
        building.loads = building.crossed(building.loads)
    _report_bad_rows(building, table, names)
    building.unreadable |= {f"row {row}": "it lies above the headers" for row in table.rows_above}
    return building


def _full_names(table: Table) -> cells.Texts:
    """Each row's name, as "Storey/Label" if there is a column of storeys."""
    names, storeys = table.texts("name"), table.texts("story")
    if not table.has("story"):
        return names
    table.flag(storeys.where("") & ~storeys.where("").all(), "story", "is empty, though other rows have one")
    pairs, codes = np.unique(storeys.codes * len(names.values) + names.codes, return_inverse=True)
    split = (divmod(int(pair), len(names.values)) for pair in pairs)
    full = [names.values[n] and f"{storeys.values[s]}/{names.values[n]}".lstrip("/") for s, n in split]
    return cells.merged(codes, full)


def _report_bad_rows(building: Building, table: Table, names: cells.Texts) -> None:
    """A member with a bad row cannot pass, and one with no good row is listed. A row with no name may be the last's."""
    bad = np.flatnonzero(table.spoilt)
    if not len(bad):
        return
    plain, named = table.texts("name"), ~names.where("")
    above = np.maximum.accumulate(np.arange(table.size) * named)
    leaders, spoilt = building.first_rows, above[bad]
    storeyless = spoilt[table.texts("story").where("")[spoilt]]
    has_bad_row = np.isin(names.codes[leaders], names.codes[spoilt]) | np.isin(
        plain.codes[leaders], plain.codes[storeyless]
    )
    building.add(building.reasons, UNREAD, np.flatnonzero(has_bad_row & named[leaders]))
    unreadable = ~(np.isin(names.codes, names.codes[leaders]) & named)
    for flaw in table.flaws:
        column = f', column "{flaw.column}"' * bool(flaw.column)
        for row in flaw.rows[unreadable[flaw.rows]].tolist():
            where = table.row_name(row) + column
            building.unreadable.setdefault(names.at(row) or table.row_name(row), f"{where}: {flaw.message}")


def _places(table: Table) -> cells.Texts | None:
    """Where along its member each row is: its station, or else a column that is not read but says so."""
    if table.has("station"):
        return table.texts("station")
    each = (column for column in table.unread() if headers.key(column.header) in ("location", "loc", "position", "end"))
    return next((cells.texts(column.cells) for column in each), None)


def _at_both_ends(building: Building, schedule: Schedule, station: cells.Texts) -> list[int]:
    """The beams whose rows are at their two ends and nowhere else."""
    places = guards.stations_of(building.loads.member, station)
    spans = schedule.get("span")[building.first_rows]
    return [
        member
        for member, stations in places.items()
        if len(stations) > 1
        and guards.are_both_ends(stations, [spans[member] / unit for unit in (1, 1000, 25.4, 304.8)])
        and not building.has_midspan(member)
    ]


class _RowNames(Sequence[str]):
    """Such as "row 7", made only when asked for."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def __len__(self) -> int:
        return self._table.size

    def __getitem__(self, row: Any) -> Any:
        return self._table.row_name(range(len(self))[row])


def _split_variants(
    schedule: Schedule,
    names: cells.Texts,
    leader: Indices,
    good: Indices,
    unfactored: Flags,
    stations: cells.Texts,
    refuse: bool,
) -> set[int]:
    """Rows of one name whose sections differ are members of their own. Returns the rows that lead them."""
    parts = [np.nan_to_num(values) for values in schedule.values.values()] + [
        x.codes for x in schedule.texts.values() if len(x.values) > 1
    ]
    parts += [schedule.options.patterns, *schedule.inputs.parts()]
    differs = np.logical_or.reduce([part[good] != part[leader[good]] for part in parts])
    rows = good[np.isin(leader[good], leader[good[differs]])]
    leaders: dict[Any, int] = {}
    at_station: dict[Any, set[int]] = defaultdict(set)
    for row in rows.tolist():
        leader[row] = leaders.setdefault((names.codes[row], *(part[row] for part in parts)), row)
        at_station[names.codes[row], stations.codes[row], unfactored[row]].add(leader[row])
    split = [
        refuse or (unfactored[row] and len(at_station[names.codes[row], stations.codes[row], True]) > 1) for row in rows
    ]
    schedule.table.flag(
        rows[np.array(split, bool)], "name", "is also that of another section, so its forces cannot be told apart"
    )
    return set(leaders.values())


def schedule_in(sheets: Sequence[FileSheet], told: Told) -> Schedule:
    """The one sheet that has a schedule's headers. One with the headers' own names comes before any with others."""
    mapped = [header for name, header in told.columns if name in ("width", "web_width", "height")]
    found = [(sheet, row) for sheet in sheets if (row := _header_row(sheet, mapped)) is not None] or [
        (sheet, row) for sheet in sheets if (row := _header_row_by_meaning(sheet)) is not None
    ]
    if len(found) > 1:
        raise InputError(
            f"has schedules on several sheets ({some([sheet.name for sheet, _ in found])}); keep one, or hide the rest"
        )
    if not found:
        raise InputError(
            'has no header row with columns such as "width [mm]" and "height [mm]"; an export goes after --forces'
        )
    sheet, row = found[0]
    table = sheet.table_under(row)
    if not table.size:
        raise InputError("has no rows under its header")
    return Schedule(table, told._replace(blank_forces_are_faults=sheet.hides_errors))


def _header_row(sheet: FileSheet, mapped: Sequence[str]) -> int | None:
    rows = (sheet.header_row(name) for name in (*mapped, "height", "width", "web_width"))
    return next((row for row in rows if row is not None), None)


def _header_row_by_meaning(sheet: FileSheet) -> int | None:
    for index, row in enumerate(sheet.head):
        meanings = {meaning_of(cell) for cell in row} - {None}
        if len(meanings) > 3 and meanings & {"size", "width", "web_width", "height"} and meanings & set(TEXTS):
            return index
    return None
