"""How an export's rows find their members and their kinds."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from leverarm.arrays import Flags, Indices
from leverarm.errors import InputError
from leverarm.exports import guards
from leverarm.framework.extensions.readers import LOAD_CASE, MODE, UNKNOWN, ForceRows, Unstated
from leverarm.model import loads
from leverarm.model.loads import COMBINED, FACTORED, LOAD_KINDS, SERVICE
from leverarm.schedules import case_names
from leverarm.schedules.case_names import SKIP
from leverarm.schedules.forces import Loads
from leverarm.schedules.vocabulary import FORCES
from leverarm.tables import cells
from leverarm.tables.cells import Texts


class Joining:
    """Joins an export to the members of a schedule, and keeps account of all that is left over."""

    def __init__(self, names: Sequence[str], cases: Sequence[tuple[str, str]]) -> None:
        self._index, self._cases = {name: n for n, name in enumerate(names)}, cases
        self.left_out: dict[str, Counter[str]] = {}
        self.owners: dict[int, Indices] = {}  # by the id of a table, the member of each row; -1 if it has none
        self.unread: list[Indices] = []  # members that have a bad row
        self.ends_only: list[Indices] = []
        self.carried_down: list[Indices] = []  # members that take rows with no name, from beneath their own
        self.dropped: list[Loads] = []  # the load cases that were left out
        self.shared: dict[int, set[str]] = {}  # members that take the forces of several of the export's
        self.rows_read = 0

    def loads(self, export: Sequence[ForceRows], other_cases: Sequence[str]) -> list[Loads]:
        """The usable rows of each part of an export, each with its member and its kind of load.

        `other_cases` are the names of cases from elsewhere, which a --case pattern may match instead.
        """
        cases = [_texts(rows.case, rows) for rows in export]
        case_names.require_matches(self._cases, [*other_cases, *(name for case in cases for name in case.values)])
        kinds = [self._kinds(rows, case) for rows, case in zip(export, cases, strict=True)]
        if not any(kind.where(*COMBINED).any() for kind in kinds):
            kinds = [_named_for_loads(kind, case) for kind, case in zip(kinds, cases, strict=True)]
            unknown = {
                case.at(n) or "(blank)"
                for rows, kind, case in zip(export, kinds, cases, strict=True)
                for n in _firsts(case, kind.where(LOAD_CASE, UNKNOWN) & ~rows.table.spoilt)
            }
            if unknown:
                raise InputError(
                    f"holds no combinations, and does not say what these load cases are: {', '.join(sorted(unknown))}; "
                    'say so for each, as in --case "SDL=dead" (or =factored, or =skip)'
                )
        tables = {id(rows.table): rows.table for rows in export}
        self.rows_read = sum(table.size for table in tables.values())
        return [
            self._joined(rows, case, kind, tables.pop(id(rows.table), None) is not None)
            for rows, case, kind in zip(export, cases, kinds, strict=True)
        ]

    def _kinds(self, rows: ForceRows, case: Texts) -> Texts:
        """Each row's kind of load: as the user gave it, else as the reader did, else guessed from its case's name."""
        table: Any = rows.table
        if isinstance(rows.kind, Unstated):
            own = Texts(case.codes, [_guessed(name) for name in case.values])
        else:
            own = _texts(rows.kind, rows)
            read = table.parsed(own, "kind", lambda x: x if x in (LOAD_CASE, MODE, UNKNOWN) else loads.kind(x))
            own = Texts(own.codes, [kind or UNKNOWN for kind in read])
        return cells.replaced(own, case, case_names.kinds_said(case.values, self._cases))

    def _joined(self, rows: ForceRows, case: Texts, kind: Texts, counts: bool) -> Loads:
        """Find each row's member, record what is left out, and return the rest.

        Several parts may share a table, so only the one with `counts` adds to the tally of rows left out.
        """
        names = [_texts(column, rows) for column in rows.names]
        nameless = np.logical_and.reduce(
            [each.spread([not x.rpartition("/")[2] for x in each.values]) for each in names]
        )
        if nameless.any():
            above = np.maximum.accumulate(np.arange(len(nameless)) * ~nameless)
            names = [each.take(above) for each in names]
            rows.table.flag(nameless[above], "", "names no member")
        member, station = np.full(len(case.codes), -1), _texts(rows.station, rows)
        for each in names:
            found = each.spread([self._index.get(name, -1) for name in each.values])
            member = np.where(member < 0, found, member)
        spoilt = rows.table.spoilt
        self.unread.append(member[spoilt & (member >= 0)])
        self.carried_down.append(member[nameless & (member >= 0)])
        kept = ~spoilt
        for mask, why, by in (
            (kind.where(MODE), "are mode shapes", case),
            (kind.where(SKIP), "are skipped by --case", case),
            (kind.where(LOAD_CASE), "are load cases, which the combinations are taken to include", case),
            (kind.where(UNKNOWN), "may be loads or combinations (see --case)", case),
            (member < 0, "belong to no member of the schedule", names[0]),
        ):
            if counts and (mask & kept).any():
                tally = np.bincount(by.codes[mask & kept], minlength=len(by.values))
                self.left_out.setdefault(why, Counter()).update(
                    {by.values[n]: int(tally[n]) for n in np.flatnonzero(tally).tolist()}
                )
            kept &= ~mask
        self.owners[id(rows.table)] = np.where(kind.where(MODE, SKIP), -1, member)
        service = kind.where(SERVICE) | case.spread([*map(case_names.names_service, case.values)])
        ends = guards.at_ends_alone(names[0], station, kept & ~service)
        ends = ends | guards.at_ends_alone(names[0], station, kept & service, fewest=2)  # one is the user's choice
        self.ends_only.append(member[kept & (rows.ends_only | ends)])
        owners: dict[int, set[str]] = {}
        for n in _firsts(names[0], kept):
            owners.setdefault(int(member[n]), set()).add(names[0].at(n))
        if several := {n: each for n, each in owners.items() if len(each) > 1}:
            self.shared |= several
            station = _prefixed(names[0], station, np.isin(member, list(several)))
        station = _numbered(names[0], case, station, kept & ~kind.where(*COMBINED))
        forces: Mapping[str, Any] = {name: getattr(rows, name) for name in FORCES}
        every = Loads(
            member, kind, case, station, {name: np.asarray(x, float) for name, x in forces.items() if x is not None}
        )
        if any(
            not np.isfinite(values[kept]).all() for values in every.forces.values() if not np.isfinite(values.sum())
        ):
            raise InputError("a reader gave a force that is not a number")
        self.dropped.append(every.take(np.flatnonzero(kind.where(LOAD_CASE, UNKNOWN) & (member >= 0) & ~spoilt)))
        return every if kept.all() else every.take(kept)


def _texts(column: object, rows: ForceRows) -> Texts:
    """A reader's column as `Texts`. One string stands for every row."""
    return cells.uniform(column, rows.table.size) if isinstance(column, str) else cells.texts(column)


def _guessed(case: str) -> str:
    """The kind of load that a case's name suggests: factored, unless it names a load or a service state."""
    return (
        FACTORED if not case_names.may_be_unfactored(case) else UNKNOWN if case_names.names_service(case) else LOAD_CASE
    )


def _named_for_loads(kind: Texts, case: Texts) -> Texts:
    """A load case that is called "Dead", "Live" and so on, exactly, is of that kind."""
    named = cells.replaced(kind, case, [name.lower() * (name.lower() in LOAD_KINDS) for name in case.values])
    both = cells.joined([kind, named])
    return Texts(np.where(kind.where(LOAD_CASE, UNKNOWN), *np.split(both.codes, 2)[::-1]), both.values)


def _firsts(texts: Texts, mask: Flags) -> Indices:
    """The index of one row for each distinct text, among the rows of `mask`."""
    rows, first = np.flatnonzero(mask), np.full(len(texts.values), -1)
    first[texts.codes[rows]] = rows
    return first[first >= 0]


def _numbered(owner: Texts, case: Texts, station: Texts, unfactored: Flags) -> Texts:
    """Number the repeats of a station in an unfactored case, as in "2.5 m (2)".

    A meshed beam has a station twice, with different forces on each side, and those must not be added together.
    """
    seen, codes, values = Counter[tuple[int, int, int]](), np.array(station.codes), list(station.values)
    for row in np.flatnonzero(unfactored).tolist():
        key = owner.codes[row], case.codes[row], codes[row]
        seen[key] += 1
        if seen[key] > 1:
            codes[row] = len(values)
            values.append(f"{station.at(row)} ({seen[key]})".strip())
    return cells.merged(codes, values) if len(values) > len(station.values) else station


def _prefixed(owner: Texts, station: Texts, mask: Flags) -> Texts:
    """Put the owner's name before each masked station, so that forces from different storeys are never added."""
    pairs, codes = np.unique((owner.codes + 1) * mask * len(station.values) + station.codes, return_inverse=True)
    split = (divmod(int(pair), len(station.values)) for pair in pairs)
    return Texts(
        codes, [f"{owner.values[n - 1]} {station.values[at]}".strip() if n else station.values[at] for n, at in split]
    )
