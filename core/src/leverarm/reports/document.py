"""A whole report, as blocks under a title block."""

import datetime
from collections.abc import Iterator, Mapping, Sequence

import attrs

from leverarm.framework.extensions.outputs import ReportStyle
from leverarm.model.job import Project
from leverarm.model.member import units_of
from leverarm.reports import blocks, calculations, comparisons, wording
from leverarm.reports.blocks import Block
from leverarm.reports.calculations import Calculation
from leverarm.reports.drawings.diagrams import interaction_drawing, steel_drawing
from leverarm.reports.drawings.member import member_figure
from leverarm.reports.drawings.section import section_drawing
from leverarm.reports.rendering import Tree
from leverarm.reports.wording import plain
from leverarm.results import Comparison, Result, overall
from leverarm.units.dimensions import Units


@attrs.frozen(kw_only=True)
class Report:
    """All that a page or a PDF shows."""

    title: str
    project: Project
    inputs: Mapping[str, str]  # the hash of each file
    calculations: Sequence[Calculation]
    comparisons: Sequence[Comparison] = ()
    notices: Sequence[str] = ()
    unread: Sequence[Result] = ()  # of members that could not be read, and so have no sheet
    all_read: bool = True
    units: Units | None = None
    style: ReportStyle = attrs.Factory(ReportStyle)

    def tree(self) -> Tree:
        """Its blocks are made as they are asked for, and can be gone through once."""
        results, project = [each.result for each in self.calculations], self.project
        members = list(dict.fromkeys(result.member for result in results))
        versions = {name: version for result in results for name, version in result.versions.items()}
        labels = {name: name.replace("_", " ").capitalize() for name in project.details} | dict(self.style.details)
        facts = [
            ("Project", project.name),
            ("Member", ", ".join(members) if len(members) <= 4 else f"{len(members)} members"),
            ("Made by", project.made_by),
            ("Checked by", project.checked_by),
            ("Date", project.date or datetime.date.today().isoformat()),
            ("Revision", project.revision),
            *((label, project.details.get(name, "")) for name, label in labels.items()),
            ("Input", "; ".join(f"{name}, SHA-256 {digest}" for name, digest in self.inputs.items())),
            ("Versions", ", ".join(f"{name} {version}" for name, version in versions.items())),
        ]
        pairs = [(plain(name), plain(value)) for name, value in facts]
        running = pairs[0][1] or pairs[1][1]
        return Tree(title=self.title, facts=pairs, blocks=self._body(), footer=wording.DISCLAIMER, running=running)

    def _body(self) -> Iterator[Block]:
        results = [*(each.result for each in self.calculations), *self.unread]
        status = overall({result.status for result in results} | {"pass" if self.all_read else "incomplete"}).upper()
        alone = len(results) == 1 and not self.comparisons
        first = results[0]
        words = f"{first.member} to {first.code}: {wording.verdict(first)}".rstrip(": ")
        yield blocks.banner(status, words if alone else wording.tally([result.status for result in results]))
        yield from blocks.bullets("Not read", wording.not_read(self.unread))
        yield from blocks.bullets("Notices", self.notices)
        if not alone and len(self.comparisons) != 1:
            briefs = [wording.summary_of(result) for result in results]
            order = sorted(range(len(results)), key=lambda n: wording.severity(briefs[n]))
            rows = [wording.SUMMARY_COLUMNS, *(wording.summary_row(briefs[n]) for n in order)]
            links = [f"sheet-{n}" * (n < len(self.calculations)) for n in order]
            yield blocks.table(rows, wording.SUMMARY_ALIGN, links=links, sortable=True)
        for comparison in self.comparisons:
            yield from self._comparison(comparison)
        for number, each in enumerate(self.calculations):
            if not alone:
                title = f"{each.result.member} to {each.code.id}"
                yield blocks.heading(1, title, f"sheet-{number}", each.result.status.upper(), new_page=True)
            yield from calculations.in_full(each, each.examined(), self._units(each))

    def _units(self, each: Calculation) -> Units:
        return self.units or (units_of(each.member.section) if self.comparisons else each.code.units)

    def _comparison(self, comparison: Comparison) -> Iterator[Block]:
        own = [each for each in self.calculations if each.result.member == comparison.member]
        examined, units, member = [x for each in own if (x := each.examined())], self._units(own[0]), own[0].member
        if len(self.comparisons) > 1:
            yield blocks.heading(1, f"{comparison.member}: the codes compared", new_page=True)
        lead, *rest = comparison_blocks(comparison)
        yield from lead
        same_steel, examinations = examined and not own[0].result.arrangement, [each.examination for each in examined]
        yield from blocks.figures(
            (
                steel_drawing(examinations, units),
                "Steel required as the loads grow together, at the depths of the steel",
            )
        )
        yield from blocks.figures(
            (interaction_drawing(examined, units), "Design interaction diagrams, each with its own load cases")
        )
        yield from (block for part in rest for block in part)
        yield blocks.heading(2, "Inputs")
        yield from calculations.inputs(member)
        bare = section_drawing(member.section, units), "Section, to scale"
        yield from blocks.figures(member_figure(examinations[0], units) if same_steel else bare)


def comparison_blocks(comparison: Comparison) -> list[list[Block]]:
    """In parts, the headline first."""
    parts = [
        [blocks.heading(2, table.title), blocks.table(table.rows, table.align)]
        for table in comparisons.tables(comparison)
    ]
    parts[0] += blocks.bullets("Notes", comparison.notes) + blocks.bullets("Not compared", comparisons.gaps(comparison))
    return [*parts, blocks.bullets("Not checked", comparisons.not_checked(comparison.results))]
