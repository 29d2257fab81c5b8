"""What is installed: codes, their checks and options, and plugins."""

import inspect
import sys
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import attrs
from rich.text import Text

from leverarm.checking.roles import inputs_for, kinds_in
from leverarm.framework.amendments import has_member
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import declaration_of
from leverarm.framework.code import DesignCode
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.provisions import Factor, label_of
from leverarm.framework.topics import missing_topics
from leverarm.model.declared import Option
from leverarm.plugins.registry import Registry
from leverarm.reports.terminal import listed, table
from leverarm.reports.wording import citation, named, plain

_UNITS = {"si": "N, mm", "us": "lb, in"}
_KINDS = ("factor", "value", "provision", "property", "method", "check")
_NOT_FOR_OVERRIDING = ("id", "title", "edition", "with_options", "declared_options")


def code_tree(code: DesignCode) -> dict[str, object]:
    """One code, for `codes --json`."""
    checks = [
        {"id": c.id, "title": c.title, "clause": c.clause, "forces": c.forces, "roles": c.roles, "source": c.source}
        for c in code.checks.values()
    ]
    options = [_option_tree(name, option) for name, option in code.declared_options().items()]
    combinations = [{"kind": c.kind, "clause": c.clause, "factors": dict(c.factors)} for c in code.combinations]
    head: dict[str, object] = {
        "id": code.id,
        "title": code.title,
        "edition": code.edition,
        "units": code.units,
        "basis": code.basis,
    }
    more = {"inputs": _inputs(code), "overridable": [member._asdict() for member in _overridable(code)]}
    return head | {"checks": checks, "options": options, "combinations": combinations} | more


def plugin_trees(registry: Registry) -> list[dict[str, object]]:
    """For `plugins --json`."""
    return [attrs.asdict(plugin) for plugin in registry.plugins]


def codes(registry: Registry) -> Iterator[Text]:
    """A line for each code."""
    if not registry.ids:
        yield Text("No design code is installed. Each is a plugin; see the README.")
        return
    each = ((c.id, c.title, c.edition, _UNITS[c.units], c.basis) for c in map(registry.code, registry.ids))
    yield from table([("Code", "Title", "Edition", "Works in", "Forces"), *each], "<<<<<", indent=0)


def one_code(code: DesignCode) -> Iterator[Text]:
    """Its checks, options and inputs, all that can be overridden, and its combinations."""
    yield Text(plain(f"{code.id}  {named(code)}"), "bold")
    checks = (
        (c.id, citation(c.clause, c.source), c.forces or "", ", ".join(c.roles), c.title) for c in code.checks.values()
    )
    yield from (Text(), *table([("Check", "Clause", "Forces", "For", "Title"), *checks], "<<<<<"))
    if options := [_option_row(name, option) for name, option in code.declared_options().items()]:
        yield from (Text(), *table([("Option", "Default", "Meaning"), *options], "<<<"))
    if inputs := [
        (role, *_option_row(n, x.option)) for role in kinds_in(code) for n, x in inputs_for(code, role).items()
    ]:
        yield from (Text(), *table([("For", "Input", "Default", "Meaning"), *inputs], "<<<<"))
    yield from (
        Text(),
        Text(plain(f"  For a variant, subclass {_class_name(type(code))}"), "bold"),
    )
    families = _families(code)
    wider = ", ".join([*map(_class_name, families[:0:-1]), "or for every code, DesignCode"])
    yield Text(plain(f"  For an amendment, subclass {wider}"), "bold")
    rows = [
        (x.name + x.signature, x.kind, _widest_with(x.name, families), x.symbol, x.clause, x.about)
        for x in sorted(_overridable(code), key=lambda member: _KINDS.index(member.kind))
    ]
    yield from table([("Override", "Kind", "In", "Symbol", "Clause", "Value or meaning"), *rows], "<<<<<<")
    combinations = [
        f"{c.kind} [{c.clause}]: "
        + " + ".join(
            f"{high:g}{f' or {low:g}' * (low not in (0, high))} {kind}" for kind, (high, low) in c.factors.items()
        )
        for c in code.combinations
    ]
    yield from listed("Load combinations", combinations)


def _class_name(cls: type) -> str:
    package = cls.__module__.split(".")[0]
    return cls.__name__ if package.startswith("leverarm_file_") else f"{package}.{cls.__name__}"


def _families(code: DesignCode) -> list[type]:
    """The classes that an amendment of it can derive from, widest first: those exported that are more than a topic."""

    def is_a_family(base: type) -> bool:
        is_exported = base.__name__ in getattr(sys.modules.get(base.__module__.split(".")[0]), "__all__", ())
        has_checks = sum(declaration_of(member) is not None for member in anatomy_of(base).members.values()) > 5
        return "id" in vars(base) or (is_exported and has_checks and not missing_topics(base))

    bases = (base for base in reversed(type(code).__mro__) if is_a_family(base) and not anatomy_of(base).amended)
    return [DesignCode, *bases]


def _widest_with(name: str, families: Sequence[type]) -> str:
    """The name of the first that has a member; blank if an amendment added it."""
    return next((family.__name__ for family in families if has_member(family, name)), "")


def _inputs(code: DesignCode) -> list[dict[str, object]]:
    """Each that some kind of member takes under the code."""
    roles: dict[MemberInput, list[str]] = {}
    for role in kinds_in(code):
        for declared in inputs_for(code, role).values():
            roles.setdefault(declared, []).append(role)
    return [_option_tree(x.name, x.option) | {"roles": each, "required": x.required} for x, each in roles.items()]


def _option_tree(name: str, option: Option) -> dict[str, object]:
    return {"name": name, "default": option.default, "choices": option.choices, "help": option.help}


def _option_row(name: str, option: Option) -> tuple[str, str, str]:
    default = "unset" if option.default is None else str(option.default)
    choices = f" ({', '.join(option.choices)})" if option.choices else ""
    return name, default.lower() if isinstance(option.default, bool) else default, option.help + choices


class Overridable(NamedTuple):
    """A member of a code's class that a variant or an amendment can replace."""

    name: str
    kind: str
    signature: str = ""  # of a method
    symbol: str = ""
    clause: str = ""
    about: str = ""  # its value, its note or its docstring's first line


def _overridable(code: DesignCode) -> Iterator[Overridable]:
    """All but the options and inputs, which are listed apart."""
    anatomy = anatomy_of(code)
    for name, member in anatomy.members.items():
        if isinstance(member, Option | MemberInput) or member is None or name in _NOT_FOR_OVERRIDING:
            continue
        signature = f"({', '.join(inspect.signature(member).parameters)})" if inspect.isfunction(member) else ""
        label = member.label if isinstance(member, Factor) else label_of(member)
        if declared := declaration_of(member):
            yield Overridable(name, "check", signature, "", code.checks[declared.id].clause, declared.title)
        elif isinstance(member, Factor):
            value = f"{member.size(code.units):g} {member.label.dimension.working_unit(code.units)}".strip()
            yield Overridable(
                name, "factor", "", member.label.symbol, anatomy.attributed(name, member.label).clause, value
            )
        elif label:
            yield Overridable(
                name, "provision", signature, label.symbol, anatomy.attributed(name, label).clause, label.note
            )
        elif signature or isinstance(member, property):
            about = (inspect.getdoc(getattr(type(code), name)) or "").partition("\n")[0]
            yield Overridable(name, "method" if signature else "property", signature, about=about)
        else:
            yield Overridable(name, "value", about=textwrap.shorten(repr(member), 70, placeholder=" …"))


def plugins(registry: Registry) -> Iterator[Text]:
    """A line for each plugin, and then their problems."""
    rows: list[tuple[str, ...]] = [("Plugin", "Version", "State", "Codes", "Adds checks", "Reads forces", "Adds")]
    for plugin in registry.plugins:
        state = "PROBLEM" if plugin.problems else "in use" if plugin.loaded else "off"
        rows.append(
            (
                plugin.name,
                plugin.version,
                state,
                *map(", ".join, (plugin.codes, plugin.checks, plugin.readers, plugin.adds)),
            )
        )
    yield from table(rows, "<<<<<<<", indent=0) if registry.plugins else [Text("No plugin is installed.")]
    yield from listed(
        "Problems", [f"{p.name} {problem}" for p in registry.plugins for problem in p.problems], "bold red"
    )
