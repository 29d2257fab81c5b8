"""The job file: TOML, or the same tree as JSON."""

import json
import os
import tomllib
from collections.abc import Mapping
from pathlib import Path

from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.files.text import decoded, read_bytes
from leverarm.model import fields, member, reinforcement
from leverarm.model.job import FORMAT, Job
from leverarm.plugins.options import validate_needs
from leverarm.plugins.registry import Registry, installed_registry, member_table

MOST_MEGABYTES = 50
MOST_NESTING = 10
_HANDED_DOWN = {
    "options": fields.table,
    "preferences": reinforcement.preferences,
    "bar_notation": member.bar_notation,
}
KEYS = ("format", "code", "required_plugins", "project", *_HANDED_DOWN, "members", "$schema")


def load(path: str | os.PathLike[str], registry: Registry | None = None) -> Job:
    """Read a job file. An `InputError` lists all that is wrong with it.

    The registry (by default, of the installed plugins) must have the plugins and codes that the job requires or has
    options for.
    """
    path = Path(path)
    try:
        registry = registry or installed_registry()
        job = job_from(tree_of(path), registry)
        validate_needs(job, registry)
        return job
    except InputError as error:
        raise error.within(file=str(path)) from None


def tree_of(path: Path, encoding: str | None = None, notices: list[str] | None = None) -> dict[str, object]:
    """A job file's tables, as yet unread. `notices` gains any doubt about its encoding."""
    suffix = path.suffix.lower()
    if suffix not in (".toml", ".json") and path.is_file():
        raise InputError("is not a job file; its name must end in .toml or .json")
    text = decoded(read_bytes(path, MOST_MEGABYTES), encoding, notices)
    try:
        tree = json.loads(text, object_pairs_hook=_without_repeats) if suffix == ".json" else tomllib.loads(text)
    except RecursionError:
        raise InputError(f"is nested more than {MOST_NESTING} deep") from None
    except InputError:
        raise
    except ValueError as error:
        raise InputError(f"is not valid {suffix[1:].upper()}: {error}") from None
    if not isinstance(tree, dict):
        raise InputError(f'must hold a table with "code" and "members", not {fields.found(tree)}')
    return _tidied_table(tree, MOST_NESTING)


def job_from(tree: fields.Table, registry: Registry) -> Job:
    """A job from its tables. The registry gives the roles, shapes and materials that they name."""
    faults, shared = Faults(), {}
    if tree.get("format", FORMAT) != FORMAT:
        raise InputError(
            Fault("format", f"{fields.found(tree['format'])} is not {FORMAT}; a newer Leverarm may read it")
        )
    for key in tree:
        if key not in KEYS:
            faults.add(key, unknown("key", key, KEYS[:-1]))
        elif key in _HANDED_DOWN:
            with faults.at(key):
                _HANDED_DOWN[key](tree[key])  # type: ignore[operator]
                shared[key] = tree[key]
    values = {key: tree[key] for key in ("required_plugins", "project") if key in tree}
    with faults.at("code"):
        values["codes"] = [id.strip().lower() for id in fields.each(fields.text, tree.get("code", ()))]
    if "members" in tree:
        listed = tree["members"] if isinstance(tree["members"], list) else [tree["members"]]
        values["members"] = [
            member_table(_with(shared, table, number), registry) for number, table in enumerate(listed, 1)
        ]
    with faults.at():
        job = fields.read(Job, values)
    faults.raise_any()
    return job


def _with(shared: fields.Table, table: object, number: int) -> object:
    """A member's table, with what the job hands down to it."""
    return _merged({"name": f"member {number}", **shared}, table)


def _merged(shared: object, own: object) -> object:
    if not (isinstance(shared, Mapping) and isinstance(own, Mapping)):
        return own
    # A member's own general option beats the job's for one code too.
    beaten = {key for key, value in own.items() if not isinstance(value, Mapping)}
    kept = {
        key: {k: v for k, v in value.items() if k not in beaten}
        if isinstance(value, Mapping) and key not in KEYS
        else value
        for key, value in shared.items()
    }
    return kept | {key: _merged(kept.get(key), value) for key, value in own.items()}


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    table: dict[str, object] = {}
    for key, value in pairs:
        if key in table:
            raise InputError(f'has the key "{key}" twice in one table; keep one')
        table[key] = value
    return table


def _tidied_table(table: fields.Table, depth: int) -> dict[str, object]:
    """Keys in lower case, without stray spaces; and no JSON nulls, which stand for keys left out."""
    pairs = [(key.strip().lower(), _tidied(value, depth - 1)) for key, value in table.items() if value is not None]
    return _without_repeats(pairs)


def _tidied(node: object, depth: int) -> object:
    if isinstance(node, dict | list) and depth == 0:
        raise InputError(f"is nested more than {MOST_NESTING} deep")
    if isinstance(node, dict):
        return _tidied_table(node, depth)
    return [_tidied(item, depth - 1) for item in node] if isinstance(node, list) else node
