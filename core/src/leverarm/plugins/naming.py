"""From the names in a member's table to the roles, shapes, materials and forces that plugins add."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial

import attrs

from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.model import fields, member
from leverarm.model.declared import Declared
from leverarm.model.loads import ForceCase
from leverarm.model.sections import SHAPES
from leverarm.plugins.loading import Extensions

_LOAD_IT = "if it is a plugin's, install that, or give its file with --plugin"


def with_objects(table: object, extensions: Extensions, input_names: Collection[str]) -> object:
    """A table that `Member` can read. A value that names nothing known is replaced by its `InputError`."""
    if not isinstance(table, Mapping):
        return table
    material = partial(_declared, "material", extensions.materials, ())
    readers: dict[str, Callable[[object], object]] = {
        "role": partial(_role, extensions.kinds),
        "section": partial(_declared, "shape", extensions.shapes, SHAPES),
        **dict.fromkeys(("concrete", "steel", "stirrup_steel"), material),
        "inputs": partial(_inputs, input_names),
    }
    found = {key: _or_its_error(readers[key], value) if key in readers else value for key, value in table.items()}
    role = found.get("role")
    if isinstance(role, InputError):  # nothing can be said of its forces
        found.pop("forces", None)
    elif isinstance(role, str) and extensions.kinds[role].forces and "forces" in found:
        found["forces"] = _or_its_error(partial(fields.each, partial(_force, extensions.kinds[role])), found["forces"])
    return found


def _or_its_error(read: Callable[[object], object], value: object) -> object:
    try:
        return read(value)
    except InputError as error:
        return error


def _one_of(what: str, names: Iterable[str], given: object) -> str:
    try:
        return fields.one_of(what, names, given)
    except InputError as error:
        raise InputError(str(error) if str(error).endswith("?") else f"{error} ({_LOAD_IT})") from None


def _role(kinds: Mapping[str, type[MemberKind]], given: object) -> str:
    return _one_of("role", dict.fromkeys([*(role for role in member.ROLES if role in kinds), *kinds]), given)


def _declared(key: str, classes: Mapping[str, type[Declared]], of_the_core: Collection[str], given: object) -> object:
    """An instance, if the table's `key` names a plugin's class."""
    if not (isinstance(given, Mapping) and key in given):
        return given
    try:
        name = _one_of(key, [*of_the_core, *classes], given[key])
    except InputError as error:
        raise error.within(key) from None
    return classes[name](**{k: value for k, value in given.items() if k != key}) if name in classes else given


def _inputs(names: Collection[str], given: object) -> object:
    strays = [name for name in given if name not in names] if isinstance(given, Mapping) else []
    if strays:
        raise InputError(*(Fault(name, unknown_input(name, names)) for name in strays))
    return given


def unknown_input(name: str, names: Collection[str]) -> str:
    """The message for an input that no plugin declares."""
    message = unknown("input", name, names)
    return message if message.endswith("?") else f"{message} ({_LOAD_IT})"


def _force(kind: type[MemberKind], given: object) -> ForceCase:
    """A job file lists a kind's own forces beside the others."""
    if not isinstance(given, Mapping) or "own" in given:
        return fields.read(ForceCase, given)
    faults, known = Faults(), [*kind.forces, *(name for name in attrs.fields_dict(ForceCase) if name != "own")]
    for key in (key for key in given if key not in known):
        faults.add(key, unknown("key", key, known))
    faults.raise_any()
    own = {key: value for key, value in given.items() if key in kind.forces}
    try:
        return fields.read(ForceCase, {key: value for key, value in given.items() if key not in own} | {"own": own})
    except InputError as error:
        raise InputError(*(x._replace(place=x.place.removeprefix("own.")) for x in error.faults)) from None
