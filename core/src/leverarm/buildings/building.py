"""Many members with their force rows: from a schedule or a job, and perhaps an export."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import Any, cast

import attrs
import numpy as np

from leverarm.arrays import Flags, Floats, Indices
from leverarm.checking.round_off import arrays_without_round_off, section_moduli
from leverarm.exports import envelopes, guards
from leverarm.exports.joining import Joining
from leverarm.framework.extensions.readers import ForceRows
from leverarm.model.loads import COMBINED, ForceCase
from leverarm.model.member import Member
from leverarm.schedules import unread
from leverarm.schedules.forces import Loads, together
from leverarm.schedules.schedule import Schedule
from leverarm.schedules.unread import Doubt
from leverarm.schedules.vocabulary import FORCES
from leverarm.tables import cells
from leverarm.tables.table import Table
from leverarm.units import spelling
from leverarm.units.amounts import Amount
from leverarm.units.dimensions import Units

UNREAD = "one of its rows could not be read"


class Building:
    """Members and their force rows. `reasons` stop a pass and `assumptions` are shown; each has a mask of members."""

    def __init__(
        self,
        names: Sequence[str],
        bare: Callable[[int], Member],
        loads: Loads,
        schedule: Schedule | None = None,
        first_rows: Indices | None = None,
    ) -> None:
        """`bare` gives a member without its force rows. `first_rows` has each member's, in the schedule."""
        self.names, self.bare, self.loads, self.schedule = names, bare, loads, schedule
        self.first_rows: Indices = np.arange(len(names)) if first_rows is None else first_rows
        self.reasons: dict[str, Flags] = {}
        self.assumptions: dict[str, Flags] = {}
        self.notices: list[str] = []
        self.unused: list[str] = []  # notices of the columns and sheets that were not read
        self.unreadable: dict[str, str] = {}  # why, for each member or sheet of which nothing could be read
        self._stated: dict[str, Flags] = {}
        self._doubts: list[tuple[Doubt, Indices]] = []
        self._order: tuple[Indices, Indices] | None = None

    def rows(self, member: int) -> Indices:
        """The indices of one member's force rows."""
        if self._order is None:
            order = np.argsort(self.loads.member, kind="stable")
            self._order = order, np.searchsorted(self.loads.member[order], np.arange(len(self.names) + 1))
        order, starts = self._order
        return order[starts[member] : starts[member + 1]]

    def place_of(self, member: int) -> str:
        """Where a member is in the schedule, for an error."""
        return (
            f"{self.names[member]} ({self.schedule.table.row_name(self.first_rows[member])})" if self.schedule else ""
        )

    def loaded(self, bare: Member, rows: Sequence[int], units: Units) -> Member:
        """A member with some of its force rows."""
        loads, cases = self.loads, []
        dimensions = self.schedule.force_dimensions if self.schedule else FORCES
        for row in rows:
            sizes = {n: _amount(x[row], getattr(dimensions[n], units)) for n, x in loads.forces.items() if x[row]}
            own = {name: sizes.pop(name) for name in sizes.keys() - FORCES.keys()}
            forces: Any = sizes if sizes or own else {"moment": 0}
            label, station = loads.case.at(row) or None, loads.station.at(row) or None
            cases.append(ForceCase(loads.kind.at(row), name=label, station=station, own=own, **forces))
        return attrs.evolve(bare, forces=[*bare.forces, *cases]) if cases else bare

    def join(self, export: Sequence[ForceRows], cases: Sequence[tuple[str, str]], negligible: Amount) -> None:
        """Add an export's rows to its members'."""
        joining = Joining(self.names, cases)
        parts = envelopes.with_moments(
            joining.loads(export, self.schedule.table.texts("case").values if self.schedule else ())
        )
        for rows, part in zip(export, parts, strict=True):
            self.state(part.forces, part.member)
            for note in rows.notes:
                self.add(self.assumptions, note, part.member)
        for table in {id(rows.table): cast(Table, rows.table) for rows in export}.values():
            self.leave_unread(table, unread.doubts(table, is_export=True), joining.owners[id(table)])
        parts = [self.crossed(self.without_negligible(part, negligible)) for part in parts]
        self._guard(joining, parts, cases, negligible)
        self.loads, self._order = together([self.loads, *parts]), None
        self._account_for(joining, self._holding(np.concatenate([part.member for part in parts])))

    def _guard(
        self, joining: Joining, parts: Sequence[Loads], cases: Sequence[tuple[str, str]], negligible: Amount
    ) -> None:
        """Give a reason to each member whose worst forces the export may not hold."""
        own = self._holding(self.loads.member)
        lacking = [part.member for part in parts if "moment" not in part.forces]
        has_spans = not self.schedule or "span" in self.schedule.values
        short = [guards.short_of_the_span(together(parts), self._span_of)] if has_spans else []
        gaps: dict[str, Sequence[Indices | Sequence[int]]] = {
            guards.NO_MOMENTS: lacking,
            guards.ENDS_ONLY: joining.ends_only,
            guards.PART_OF_SPAN: short,
        }
        for reason, each in gaps.items():
            members = np.flatnonzero(self._holding(np.concatenate([[], *each])) & ~own).tolist()
            self.add(self.reasons, reason, [n for n in members if not self.has_midspan(n)])
        if any(len(part.member) for part in joining.dropped):
            floors = {name: negligible * modulus for name, modulus in section_moduli(*self._sizes()).items()}
            for reason, mask in guards.outweighing(joining.dropped, parts, floors):
                self.add(self.reasons, reason, np.flatnonzero(mask))
            for reason, owners in guards.of_unknown_kind(joining.dropped):
                self.add(self.reasons, reason, owners)
        only_service = guards.only_service(parts, cases, len(self.names))
        self.add(self.reasons, guards.ONLY_SERVICE, np.flatnonzero(only_service))
        self.add(self.reasons, UNREAD, np.concatenate(joining.unread))

    def _account_for(self, joining: Joining, taken: Flags) -> None:
        """Say what became of every row of the export."""
        self.notices.append(f"{joining.rows_read:,} rows of forces were read; members that take some: {taken.sum():,}.")
        for why, tally in joining.left_out.items():
            self.notices.append(f"{tally.total():,} rows {why}, and were left out: {some(list(tally))}.")
        if not taken.all():
            without = [self.names[n] for n in np.flatnonzero(~taken).tolist()]
            self.notices.append(f"The export has no forces for: {some(without)}.")
        for member, owners in joining.shared.items():
            self.add(self.assumptions, f"It takes the forces of {some(sorted(owners))}.", [member])
        if joining.shared:
            sharing = some([self.names[n] for n in joining.shared])
            self.notices.append(f"These take the forces of several in the export: {sharing}.")
        nameless = "A row of the export with no name belongs to the member named above it."
        self.add(self.assumptions, nameless, np.concatenate(joining.carried_down))

    def state(self, forces: Iterable[str], members: Indices | Sequence[int]) -> None:
        """Note that some members were given these forces, if only as zeros."""
        for name in forces:
            self.add(self._stated, name, members)

    def leave_unread(self, table: Table, doubts: Iterable[Doubt], owners: Indices) -> None:
        """Report a table's unused columns in the results of its members. `owners` has each row's, or -1."""
        if unused := unread.headers_unread(table):
            self.unused.append(f"These columns are not used: {some(unused)}.")
            self.add(self.assumptions, self.unused[-1], owners[owners >= 0])
        self._doubts += [(doubt, owners[doubt.rows & (owners >= 0)]) for doubt in doubts]

    def leave_sheet_unread(self, name: str, texts: Collection[str]) -> None:
        """For one that seems to hold members or forces. No member that it names may pass."""
        mend = "hide it if it is not to be checked"
        self.unreadable[f'sheet "{name}"'] = (
            f"it seems to hold members or forces, under headers that are not known; {mend}"
        )
        named = [n for n, member in enumerate(self.names) if member.rpartition("/")[2] in texts]
        self.add(self.reasons, f'the sheet "{name}" names it, and could not be read; {mend}', named)

    def settle_doubts(self) -> None:
        """Once all the forces are in, so that it is known which members lack one."""
        for doubt, members in self._doubts:
            if doubt.only_if_lacking:
                members = members[unread.lacks_a_force(self._stated, self._roles())[members]]
            self.add(self.reasons, doubt.reason, members)

    def crossed(self, loads: Loads) -> Loads:
        """The rows with their envelopes crossed, and a note of it for their members."""
        self.add(self.reasons, envelopes.UNPAIRED, loads.member[envelopes.with_own_forces(loads.case, loads.forces)])
        loads, crossed, uncrossed = envelopes.crossed(loads)
        self.add(self.assumptions, envelopes.CROSSED, crossed)
        self.add(self.reasons, envelopes.UNCROSSED, uncrossed)
        return loads

    def without_negligible(self, loads: Loads, level: Amount) -> Loads:
        """Forces that cause less than a nominal stress on the web's rectangle count as none."""
        small = loads.forces.keys() - {"moment", "shear"}
        if not small or not len(loads.member):
            return loads
        moduli, forces = section_moduli(*self._sizes()), dict(loads.forces)
        for name in (name for name in FORCES if name in small and forces[name].any()):
            dropped = (np.abs(forces[name]) <= (level * moduli[name]).take(loads.member)) & (forces[name] != 0)
            forces[name] = forces[name] * ~dropped
            words = name.replace("_", "-axis ").replace("axial", "axial force")
            self.add(
                self.assumptions,
                f"A {words} that causes under {level.text} counts as none (see --negligible).".replace("A ax", "An ax"),
                loads.member[dropped],
            )
        return loads._replace(forces=forces)

    def without_round_off(self) -> Loads:
        """As for one member, a row of zeros is also left out, if its member has others of its kind."""
        loads = self.loads
        loads = loads._replace(forces=arrays_without_round_off(loads.forces, *self._sizes(), loads.member))
        idle = np.logical_and.reduce([np.ones(len(loads.member), bool), *(x == 0 for x in loads.forces.values())])
        for kind in COMBINED if idle.any() else ():
            own = loads.kind.where(kind)
            kept = ~(own & idle & self._holding(loads.member[own & ~idle])[loads.member])
            loads, idle = loads.take(kept), idle[kept]
        return loads

    def _span_of(self, member: int) -> float:
        if self.schedule:
            return float(self.schedule.get("span")[self.first_rows[member]])
        return span.length if (span := self.bare(member).span) else np.nan

    def _roles(self) -> cells.Texts:
        if self.schedule:
            return self.schedule.texts["role"].take(self.first_rows)
        return cells.merged(np.arange(len(self.names)), [self.bare(n).role for n in range(len(self.names))])

    def _sizes(self) -> tuple[Floats, Floats]:
        """Each member's web width and height, in mm."""
        if self.schedule:
            return self.schedule.get("web_width")[self.first_rows], self.schedule.get("height")[self.first_rows]
        each = [self.bare(n).section.dimensions() for n in range(len(self.names))]
        return np.array([x.get("web_width", 0.0) for x in each]), np.array([x["height"] for x in each])

    def has_midspan(self, member: int) -> bool:
        """Whether the ends are enough, or the member's own loads stand for the rest."""
        bare, span = self.bare(member), self.bare(member).span
        return bool(bare.forces or bare.role == "column" or (span and (span.loads or span.support == "cantilever")))

    def _holding(self, members: Indices | Sequence[int]) -> Flags:
        """A mask with these members set."""
        mask = np.zeros(len(self.names), bool)
        mask[np.asarray(members, np.intp)] = True
        return mask

    def add(self, remarks: dict[str, Flags], text: str, members: Indices | Sequence[int]) -> None:
        """Give some members a reason or an assumption."""
        if len(members):
            remarks[text] = remarks.get(text, False) | self._holding(members)


def of_members(members: Sequence[Member]) -> Building:
    """A job's members, with no force rows yet."""
    nothing = cells.uniform("", 0)
    return Building(
        [member.name for member in members],
        members.__getitem__,
        Loads(np.empty(0, np.intp), nothing, nothing, nothing, {}),
    )


def _amount(value: float, unit: str) -> Amount:
    return Amount(value, f"{value / spelling.unit(unit)[0]:.12g} {unit}")


def some(names: Sequence[str], most: int = 12) -> str:
    """The first few names, and how many more there are."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")
