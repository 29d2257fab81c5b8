"""What each command does."""

import os
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from leverarm.cli import reading, running, writing
from leverarm.cli.output import complain, emit, quiet_plugins, show
from leverarm.cli.request import Request
from leverarm.errors import InputError
from leverarm.files.serialising import dumps
from leverarm.files.text import write_atomically
from leverarm.framework.mistakes import described
from leverarm.model.job import FORMAT
from leverarm.plugins.registry import Registry, version_of
from leverarm.reports import listings

MOST_FAULTS = 100


def carry_out(flags: Namespace) -> int:
    """Run a command, and return its exit status. Bad input is reported, never raised."""
    others: dict[str | None, Callable[[Namespace], int | None]] = {
        None: _version,
        "codes": _codes,
        "plugins": _plugins,
        "new-plugin": _new_plugin,
        "schema": _schema,
    }
    try:
        return others.get(flags.command, _members)(flags) or 0
    except InputError as error:
        for fault in error.faults[:MOST_FAULTS]:
            complain(str(fault))
        if len(error.faults) > MOST_FAULTS:
            complain(f"and {len(error.faults) - MOST_FAULTS} more faults")
    except BrokenPipeError:
        raise
    except Exception as error:  # such as a code whose catalogue or combinations are broken
        if os.environ.get("LEVERARM_DEBUG"):
            raise
        complain(f"stopped by a fault in Leverarm or a plugin: {described(error)}; LEVERARM_DEBUG=1 shows where")
    return 2


def _members(flags: Namespace) -> int:
    """`check`, `design` or `compare`."""
    request = Request(
        **{name: getattr(flags, name) for name in ("command", "file", "units", "json", "explain", "strict", "output")},
        codes=flags.code,
        options=_options(flags.option),
        forces=flags.forces,
        columns=[(key.lower(), header) for key, header in flags.column],
        cases=[(pattern, kind.lower()) for pattern, kind in flags.case],
        negligible=flags.negligible,
        encoding=flags.encoding,
        objective=getattr(flags, "objective", None),
        decimal={"point": ".", "comma": ","}.get(flags.decimal),
        registry=_registry(flags),
        plugins=flags.plugin,
    )
    writing.validate_output(request)
    with quiet_plugins():
        source = reading.read(request)
        if request.suffix == ".toml" and len(source.ids) > 1:
            raise InputError("--output: a job file holds one design; choose one code with --code")
        run = running.run(request, source)
        if not (run.entries or run.briefs):
            raise InputError(*run.faults)
        for message in (*(source.building.notices if source.building else ()), *run.faults):
            complain(str(message))
        if request.output:
            write_atomically(request.output, writing.contents(request, source, run))
    if request.json:
        emit(writing.json_text(request, source, run))
    else:
        show(writing.lines(request, run))
    statuses = {each.status for each in run.results} | {each.status for each in run.briefs}
    return 2 if run.faults else int(statuses != {"pass"})


def _codes(flags: Namespace) -> None:
    registry = _registry(flags)
    if flags.json:
        trees = [listings.code_tree(registry.code(id)) for id in ([flags.id] if flags.id else registry.ids)]
        emit(dumps({"format": FORMAT, "codes": trees}))
    else:
        show(listings.one_code(registry.code(flags.id)) if flags.id else listings.codes(registry))


def _plugins(flags: Namespace) -> None:
    registry = _registry(flags)
    if flags.json:
        emit(dumps({"format": FORMAT, "plugins": listings.plugin_trees(registry)}))
    else:
        show(listings.plugins(registry))


def _new_plugin(flags: Namespace) -> None:
    from leverarm.files.scaffold import write_project

    folder = write_project(flags.name, Path())
    emit(f'Wrote {folder}. Next:\n  cd {folder}\n  pip install -e ".[test]"\n  pytest')


def _schema(flags: Namespace) -> None:
    from leverarm.files import schemas

    emit(dumps((schemas.job_schema if flags.document == "job" else schemas.results_schema)(_registry(flags))))


def _version(_: Namespace) -> None:
    emit(f"leverarm {version_of('leverarm-core')}")


def _registry(flags: Namespace) -> Registry:
    names = [*flags.disable_plugin, *os.environ.get("LEVERARM_DISABLE_PLUGINS", "").replace(",", " ").split()]
    with quiet_plugins():
        registry = Registry(flags.plugin, disable=names)
    for warning in registry.warnings if flags.command != "plugins" else ():
        complain(f"warning: {warning}")
    return registry


def _options(pairs: list[tuple[str, str]]) -> dict[str, object]:
    """KEY=VALUE, or ID.KEY=VALUE for one code of several."""
    options: dict[str, Any] = {}
    for key, value in pairs:
        id, _, name = key.lower().rpartition(".")
        table = options.setdefault(id, {}) if id else options
        if not isinstance(table, dict):
            raise InputError(f'--option: "{id}" is given both as an option and as a code')
        table[name] = value
    return options
