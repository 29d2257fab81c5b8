"""What `check`, `design` and `compare` do between reading and writing."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import attrs

from leverarm.checking.examination import check
from leverarm.cli.output import progress
from leverarm.cli.reading import Source
from leverarm.cli.request import Request
from leverarm.comparing.comparison import compare
from leverarm.designing.designer import design
from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.code import DesignCode
from leverarm.model.fields import word
from leverarm.model.member import Member
from leverarm.plugins import options as job_options
from leverarm.plugins.registry import extensions_of
from leverarm.reports.terminal import IN_FULL_UP_TO
from leverarm.results import Comparison, Result, Standing, Summary


class Entry(NamedTuple):
    """One member, with its result under each code."""

    number: int
    member: Member
    codes: Sequence[DesignCode]
    results: Sequence[Result]
    comparison: Comparison | None


class Run(NamedTuple):
    """All that came of a command."""

    entries: list[Entry]
    briefs: list[Summary]  # of members that were settled as arrays, and have no entry
    faults: list[Fault]  # of rows, which do not stop the rest
    unread: list[Result]  # for each member or sheet of which nothing could be checked

    @property
    def results(self) -> list[Result]:
        """Of every member that was run in full, or could not be read."""
        return [*(result for entry in self.entries for result in entry.results), *self.unread]

    @property
    def comparisons(self) -> list[Comparison]:
        """One for each member that was compared."""
        return [entry.comparison for entry in self.entries if entry.comparison]


def run(request: Request, source: Source) -> Run:
    """Check, design or compare every member. In a table, a bad one does not stop the rest."""
    job, building, objective = source.job, source.building, request.objective
    if objective and word(objective) not in (known_objectives := extensions_of(request.registry).objectives):
        raise InputError(Fault("--objective", unknown("objective", objective, known_objectives)))
    briefs, pending = _in_brief(request, source)
    faults, entries, options, codes = Faults(), [], None, list[DesignCode]()
    unreadable = dict(building.unreadable) if building else {}
    for index in progress(pending):
        try:
            member = job.members[index] if job else building.bare(index)  # type: ignore[union-attr]
            if objective:
                member = attrs.evolve(member, preferences=attrs.evolve(member.preferences, objective=objective))
            if member.options != options:
                known = job.codes if job else ()
                codes, options = (
                    job_options.codes_for(source.ids, request.registry, member.options, request.options, known=known),
                    member.options,
                )
            entries.append(
                _entry(request, source, index, attrs.evolve(member, options={}) if member.options else member, codes)
            )
        except InputError as error:
            place = f"members[{index}]" if job or not building else building.place_of(index)
            faults.extend(error.within(place, str(request.file)).faults)
            if building:
                unreadable[building.names[index]] = "; ".join(map(str, error.faults))
    if job and faults:
        raise InputError(*faults)
    unread = [
        Result(member=name, code=id, status="incomplete", reasons=(f"it could not be read: {why}",))
        for name, why in unreadable.items()
        for id in source.ids
    ]
    return Run(entries, briefs, [*source.bad_rows, *faults], unread)


def _in_brief(request: Request, source: Source) -> tuple[list[Summary], Sequence[int]]:
    """Where only a summary is wanted, the members that arrays can settle; and the members that are left."""
    building = source.building
    count = len(source.job.members if source.job else building.names if building else ())
    wants_detail = (
        request.command != "check"
        or request.json
        or request.explain
        or request.strict
        or request.suffix not in ("", ".csv")
    )
    if source.job or not building or wants_detail or count <= IN_FULL_UP_TO:
        return [], range(count)
    from leverarm.bulk.members import in_brief

    each = [in_brief(building, code) for code in job_options.codes_for(source.ids, request.registry, request.options)]
    pending = [
        index
        for index, settled in enumerate(zip(*(mask.tolist() for mask, _ in each), strict=True))
        if not all(settled)
    ]
    left = {building.names[index] for index in pending}
    return [summary for _, summaries in each for summary in summaries if summary.member not in left], pending


def _entry(request: Request, source: Source, index: int, member: Member, codes: Sequence[DesignCode]) -> Entry:
    explain = (
        request.explain
        or request.suffix in (".html", ".pdf")
        or bool(request.plugin_format and request.plugin_format.explain)
    )
    settings: dict[str, Any] = {"units": request.units, "explain": explain, "strict": request.strict}
    comparisons = []

    def operation(loaded: Member) -> Sequence[Result]:
        if request.command == "compare":
            comparisons.append(compare(loaded, codes, **settings))
            return comparisons[-1].results
        return [(check if request.command == "check" else design)(loaded, code, **settings) for code in codes]

    if source.building:
        from leverarm.bulk.members import in_full

        member, found = in_full(source.building, index, member, codes, operation)
    else:
        found = list(operation(member))
    gaps = [text for text, members in source.building.reasons.items() if members[index]] if source.building else []
    if gaps and comparisons:
        blank = (Standing(code=code.id, basis=code.basis, reason=gaps[0]) for code in codes)
        comparisons.append(attrs.evolve(comparisons[-1], standings=tuple(blank)))
    return Entry(
        index, member, codes, found, attrs.evolve(comparisons[-1], results=tuple(found)) if comparisons else None
    )
