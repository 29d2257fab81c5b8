"""What a command prints, and the file that it writes."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import attrs
import numpy as np
from rich.text import Text

from leverarm.cli.output import as_text, complain
from leverarm.cli.reading import Source
from leverarm.cli.request import Request
from leverarm.cli.running import Run
from leverarm.errors import InputError, ProvisionError
from leverarm.files.serialising import dumps, results_tree
from leverarm.files.text import refuse_overwriting
from leverarm.files.trees import job_tree
from leverarm.framework.code import given_options
from leverarm.framework.extensions.outputs import Findings, OutputFormat, ReportStyle
from leverarm.framework.mistakes import described
from leverarm.model.job import Job, Project
from leverarm.model.member import units_of
from leverarm.plugins.loading import CORE_FORMATS
from leverarm.plugins.registry import extensions_of
from leverarm.plugins.sources import Plugin
from leverarm.reports import terminal, wording
from leverarm.results import Summary, overall

if TYPE_CHECKING:
    from leverarm.reports.rendering import Tree

TITLES = {"check": "Design check", "design": "Design", "compare": "Comparison of codes"}


def validate_output(request: Request) -> None:
    """Refuse an output that could not be written, before any work is done."""
    if request.output:
        style = extensions_of(request.registry).style
        templates = [Path(file) for file in (style.logo, style.html, style.typst) if file]
        refuse_overwriting(request.output, [*request.inputs, *templates])
        formats = [x for x in CORE_FORMATS if x != ".toml" or request.command == "design"]
        formats += extensions_of(request.registry).outputs
        if request.suffix not in formats:
            raise InputError(f'--output: "{request.output}" must end in one of {", ".join(formats)}')
        if not request.output.parent.is_dir():
            raise InputError(f'--output: there is no folder "{request.output.parent}"')


def notices(source: Source, run: Run) -> list[str]:
    """Of the rows, columns and sheets that were not used."""
    return [*(source.building.notices if source.building else ()), *(f"Not read: {fault}" for fault in run.faults)]


def summaries(run: Run) -> list[Summary]:
    """A line for each result, worst first."""
    return sorted([*run.briefs, *map(wording.summary_of, run.results)], key=wording.severity)


def lines(request: Request, run: Run) -> Iterator[Text]:
    """What the terminal shows."""
    if request.command == "compare":
        return terminal.compared(run.comparisons, request.explain, run.unread)
    return terminal.report(
        [] if run.briefs else run.results, summaries(run), request.explain, request.registry.warnings
    )


def json_text(request: Request, source: Source, run: Run) -> str:
    """What `--json` prints."""
    tree = results_tree(run.results, run.comparisons)
    if run.faults and tree["status"] == "pass":
        tree["status"] = "incomplete"
    return dumps(tree | ({"notices": notices(source, run)} if source.building else {}))


def contents(request: Request, source: Source, run: Run) -> bytes:
    """Of the file that `--output` names."""
    if request.plugin_format:
        return _in_a_plugins_format(request.plugin_format, request, source, run)
    if request.suffix in (".json", ".txt"):
        text = json_text(request, source, run) if request.suffix == ".json" else as_text(lines(request, run))
        return f"{text}\n".encode()
    if request.suffix in (".csv", ".xlsx"):
        from leverarm.reports.spreadsheets import as_csv, as_workbook

        is_csv, unused = request.suffix == ".csv", " ".join(source.building.unused if source.building else ())
        return (
            as_csv(summaries(run), unused)
            if is_csv
            else as_workbook(run.results, run.comparisons, notices(source, run))
        )
    return _designed_job(request, source, run).encode() if request.suffix == ".toml" else _report(request, source, run)


def _in_a_plugins_format(kind: type[OutputFormat], request: Request, source: Source, run: Run) -> bytes:
    findings = Findings(
        command=request.command,
        status=overall({result.status for result in run.results} | {"incomplete" if run.faults else "pass"}),
        project=source.job.project if source.job else Project(),
        members={entry.member.name: entry.member for entry in run.entries},
        results=run.results,
        comparisons=run.comparisons,
        notices=[*request.registry.warnings, *notices(source, run)],
    )
    try:
        written: object = kind().write(findings)
        if not isinstance(written, str | bytes):
            raise ProvisionError(f"write must return text or bytes, not {type(written).__name__}")
        return written.encode() if isinstance(written, str) else written
    except InputError as error:
        raise error.within("--output") from None
    except (Exception, SystemExit) as error:
        raise InputError(f"--output: the plugin for {kind.suffix} ended in an error: {described(error)}") from None


def _report(request: Request, source: Source, run: Run) -> bytes:
    from leverarm.reports import rendering
    from leverarm.reports.calculations import Calculation
    from leverarm.reports.document import Report

    style = extensions_of(request.registry).style
    tree = Report(
        title=TITLES[request.command],
        project=source.job.project if source.job else Project(),
        inputs={path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in request.inputs},
        calculations=[
            Calculation(e.member, code, result)
            for e in run.entries
            for code, result in zip(e.codes, e.results, strict=True)
        ],
        comparisons=run.comparisons,
        notices=notices(source, run),
        unread=run.unread,
        all_read=not run.faults,
        units=request.units,
        style=style,
    ).tree()
    with np.errstate(all="ignore"):
        return _pdf(tree, style, run) if request.suffix == ".pdf" else rendering.page(tree, style).encode()


def _pdf(tree: "Tree", style: ReportStyle, run: Run) -> bytes:
    from leverarm.reports.pdf import Typesetter

    typesetter = Typesetter(style)
    names = [result.member for result in run.results] + [value for name, value in tree["facts"] if name != "Member"]
    names += (text or "" for entry in run.entries for x in entry.member.forces for text in (x.name, x.station))
    if lacking := typesetter.without_glyphs(map(wording.plain, names)):
        shown = ", ".join(f'"{name}"' for name in lacking[:5]) + f" and {len(lacking) - 5} more" * (len(lacking) > 5)
        complain(
            f"warning: the PDF has no glyph for some characters of {shown}; install a font with them, or write HTML"
        )
    return typesetter.pdf(tree)


def _adds_rules(plugin: Plugin) -> bool:
    """A job would open without such a plugin, and might then pass where it should not."""
    return bool(plugin.checks) or any(added.startswith("amendment") for added in plugin.adds)


def _designed_job(request: Request, source: Source, run: Run) -> str:
    """With the code, options and house rules that the design was made under, wherever they were given."""
    import tomli_w

    members, job, building = [], source.job, source.building
    for index, member, [code], [result], _ in run.entries:
        if building:  # with all its force rows, since other steel would make others govern
            member = building.loaded(building.bare(index), building.rows(index).tolist(), units_of(member.section))
        given: Mapping[str, object] = job.members[index].options if job else {}
        others = {id: table for id, table in given.items() if isinstance(table, Mapping) and id != code.id}
        member = attrs.evolve(member, options={name: code.options[name] for name in given_options(code)} | others)
        members.append(result.arrangement.applied_to(member) if result.arrangement else member)
        if not result.arrangement:
            complain(f"warning: {member.name} was not sized, and is written as it was given")
        if building and any(members[index] for members in building.reasons.values()):
            raise InputError(
                f"--output: a job file would not show that {member.name} is incomplete: {result.reasons[0]}"
            )
    used: Sequence[str] = list(run.results[0].versions)
    rules = [plugin.name for plugin in request.registry.plugins if _adds_rules(plugin) and plugin.name in used]
    required = list(dict.fromkeys([*(job.required_plugins if job else ()), *rules]))
    project = job.project if job else Project()
    left_out = "".join(f"# Left out: {wording.plain(text)}\n" for text in wording.not_read(run.unread))
    return left_out + tomli_w.dumps(
        job_tree(Job(members=members, codes=source.ids, required_plugins=required, project=project))
    )
