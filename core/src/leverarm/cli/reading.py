"""From a request's files to members and codes."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from leverarm.cli.output import complain
from leverarm.cli.request import Request
from leverarm.errors import Fault, Faults, InputError
from leverarm.files.jobs import job_from, tree_of
from leverarm.model import loads
from leverarm.model.job import Job
from leverarm.plugins import options as job_options
from leverarm.plugins.registry import extensions_of
from leverarm.units.amounts import amount
from leverarm.units.dimensions import STRESS

if TYPE_CHECKING:
    from leverarm.buildings.building import Building
    from leverarm.tables.sheets import FileSheet

NEGLIGIBLE = "0.05 MPa"
MOST_BAD_CELLS = 50  # listed for each table


class Source(NamedTuple):
    """What was read: the members, the ids of the codes, and the faults that spoil only some rows."""

    job: Job | None  # None for a schedule
    building: "Building | None"  # None for a job alone
    ids: Sequence[str]
    bad_rows: Sequence[Fault] = ()


@contextmanager
def in_file(path: Path) -> Iterator[None]:
    """Errors raised within name this file."""
    try:
        yield
    except InputError as error:
        raise error.within(file=str(path)) from None


def read(request: Request) -> Source:
    """Read the job or the schedule, and any export."""
    if request.file.suffix.lower() not in (".toml", ".json"):
        return _with_tables(request, None, _ids(request, [], {}, Faults()))
    if not request.forces and (request.columns or request.cases or request.negligible or request.decimal):
        raise InputError("--column, --case, --decimal and --negligible are for a table or --forces, and there is none")
    notices: list[str] = []
    with in_file(request.file):
        tree = tree_of(request.file, request.encoding, notices)
    for notice in notices:
        complain(f"{request.file}: {notice}")
    faults = Faults()
    with faults.at():
        job = job_from(tree, request.registry)
        job_options.validate_needs(job, request.registry)
    named, options = tree.get("code", []), tree.get("options")
    own = [id.strip().lower() for id in (named if isinstance(named, list) else [named]) if isinstance(id, str)]
    ids = _ids(request, own, options if isinstance(options, dict) else {}, faults)
    return _with_tables(request, job, ids) if request.forces else Source(job, None, ids)


def _ids(request: Request, own: Sequence[str], options: dict[str, object], faults: Faults) -> Sequence[str]:
    """The codes and options are looked at even if a member is faulty, so that all faults show at once."""
    registry = request.registry
    ids = request.codes or ([*own, *registry.ids] if request.command == "compare" else own)
    if ids:
        with faults.at():
            ids = [code.id for code in job_options.codes_for(ids, registry, options, request.options, known=own)]
    elif not any(fault.place.startswith("code") for fault in faults):
        faults.add("code", f"is missing; name one with --code ({', '.join(registry.ids) or 'none is installed'})")
    if faults:
        raise InputError(*(_from_flag(fault, request) or fault._replace(file=str(request.file)) for fault in faults))
    return ids


def _from_flag(fault: Fault, request: Request) -> Fault | None:
    """The fault, placed at a flag, if it came from one."""
    if fault.place == "code" and request.codes:
        return Fault("--code", fault.message)
    name = fault.place.removeprefix("options.")
    return Fault(f"--option {name}", fault.message) if name != fault.place and name in request.options else None


def _with_tables(request: Request, job: Job | None, ids: Sequence[str]) -> Source:
    """Read a schedule, an export or both, and account for every column and sheet."""
    from leverarm.tables import sheets  # first, as it says which extra is missing

    # isort: split
    from leverarm.buildings import building, grouping
    from leverarm.exports import column_map, readers
    from leverarm.schedules import case_names, unread
    from leverarm.schedules.schedule import Told

    faults, spelling = Faults(), sheets.Spelling(request.encoding, request.decimal)
    with faults.at("--negligible"):
        level = amount(request.negligible or NEGLIGIBLE, STRESS)
    with faults.at("--case"):
        cases = [(name, kind if kind == case_names.SKIP else loads.kind(kind)) for name, kind in request.cases]
    faults.raise_any()
    skips = [pair for pair in request.columns if pair[0] == "skip"]
    files: dict[Path, list[FileSheet]] = {}
    if job:
        whole = building.of_members(job.members)
    else:
        with in_file(request.file):
            files[request.file] = sheets.sheets_of(request.file, spelling)
            told = Told([*map(request.registry.code, ids)], skips if request.forces else request.columns, cases)
            schedule = grouping.schedule_in(files[request.file], told)
            whole = grouping.of_schedule(schedule, bool(request.forces))
            if not request.forces:
                case_names.require_matches(cases, schedule.table.texts("case").values)
        whole.loads = whole.without_negligible(whole.loads, level) if request.negligible else whole.loads
    if request.forces:
        is_mapped = len(skips) < len(request.columns)
        chosen = (
            [column_map.mapped_reader(request.columns)]
            if is_mapped
            else [*extensions_of(request.registry).readers, *readers.READERS]
        )
        with in_file(request.forces):
            if request.forces not in files:
                files[request.forces] = sheets.sheets_of(request.forces, spelling)
            export = readers.read_export(files[request.forces], chosen, [header for _, header in skips])
            whole.join(export, cases, level)
    whole.settle_doubts()
    whole.loads = whole.without_round_off()
    for path, each in files.items():
        whole.notices += [f"{path.name}: {notice}" for notice in each[0].notices] if each else []
        if unused := [sheet for sheet in each if not sheet.tables]:
            whole.unused.append(f"These sheets of {path.name} are not used: {building.some([x.name for x in unused])}.")
        with in_file(path):
            read = [table for sheet in each for table in sheet.tables]
            for sheet in (sheet for sheet in unused if unread.holds_members(sheet, read)):
                whole.leave_sheet_unread(sheet.name, sheet.texts())
    whole.unused = list(dict.fromkeys(whole.unused))
    whole.notices += whole.unused
    tables = ((path, table) for path, each in files.items() for sheet in each for table in sheet.tables)
    bad = [fault._replace(file=str(path)) for path, table in tables for fault in table.faults(MOST_BAD_CELLS)]
    return Source(job, whole, ids, bad)
