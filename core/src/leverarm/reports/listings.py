"""What is installed: codes, their checks and options, and plugins."""

import inspect
from collections.abc import Iterator
from typing import Any

import attrs
from rich.text import Text

from leverarm.framework.code import DesignCode
from leverarm.framework.provisions import Factor
from leverarm.plugins.registry import Registry
from leverarm.reports.terminal import listed, table
from leverarm.reports.wording import citation, named, plain

_UNITS = {"si": "N, mm", "us": "lb, in"}


def code_tree(code: DesignCode) -> dict[str, Any]:
    checks = [
        {"id": c.id, "title": c.title, "clause": c.clause, "forces": c.forces, "roles": c.roles, "source": c.source}
        for c in code.checks.values()
    ]
    options = [
        {"name": name, "default": option.default, "choices": option.choices, "help": option.help}
        for name, option in code.declared_options().items()
    ]
    combinations = [{"kind": c.kind, "clause": c.clause, "factors": dict(c.factors)} for c in code.combinations]
    head = {"id": code.id, "title": code.title, "edition": code.edition, "units": code.units, "basis": code.basis}
    return head | {"checks": checks, "options": options, "combinations": combinations}


def plugin_trees(registry: Registry) -> list[dict[str, Any]]:
    return [attrs.asdict(plugin) for plugin in registry.plugins]


def codes(registry: Registry) -> Iterator[Text]:
    if not registry.ids:
        yield Text("No design code is installed. Each is a plugin; see the README.")
        return
    each = ((c.id, c.title, c.edition, _UNITS[c.units], c.basis) for c in map(registry.code, registry.ids))
    yield from table([("Code", "Title", "Edition", "Works in", "Forces"), *each], "<<<<<", indent=0)


def one_code(code: DesignCode) -> Iterator[Text]:
    yield Text(plain(f"{code.id}  {named(code)}"), "bold")
    checks = (
        (c.id, citation(c.clause, c.source), c.forces or "", ", ".join(c.roles), c.title) for c in code.checks.values()
    )
    yield from (Text(), *table([("Check", "Clause", "Forces", "For", "Title"), *checks], "<<<<<"))
    options = [
        (name, "unset" if x.default is None else str(x.default).replace("False", "false").replace("True", "true"),
         x.help + (f" ({', '.join(x.choices)})" if x.choices else ""))
        for name, x in code.declared_options().items()
    ]  # fmt: skip
    if options:
        yield from (Text(), *table([("Option", "Default", "Meaning"), *options], "<<<"))
    yield from (
        Text(),
        Text(plain(f"  For a variant, subclass {_class_name(code)}"), "bold"),
    )
    yield from table([("Override", "Symbol", "Clause", "Value"), *_overridable(code)], "<<<>")
    combinations = [
        f"{c.kind} [{c.clause}]: "
        + " + ".join(
            f"{high:g}{f' or {low:g}' * (low not in (0, high))} {kind}" for kind, (high, low) in c.factors.items()
        )
        for c in code.combinations
    ]
    yield from listed("Load combinations", combinations)


def _class_name(code: DesignCode) -> str:
    package = type(code).__module__.split(".")[0]
    return type(code).__name__ if package.startswith("leverarm_file_") else f"{package}.{type(code).__name__}"


def _overridable(code: DesignCode) -> Iterator[tuple[str, str, str, str]]:
    for name, member in code._members.items():
        if isinstance(member, Factor):
            yield name, member.label.symbol, code._attributed(name, member.label).clause, f"{member.value:g}"
        elif label := getattr(member, "_label", None):
            yield (
                f"{name}({', '.join(inspect.signature(member).parameters)})",
                label.symbol,
                code._attributed(name, label).clause,
                "",
            )


def plugins(registry: Registry) -> Iterator[Text]:
    rows: list[tuple[str, ...]] = [("Plugin", "Version", "State", "Codes", "Adds checks", "Reads forces")]
    for plugin in registry.plugins:
        state = "PROBLEM" if plugin.problems else "in use" if plugin.loaded else "off"
        rows.append(
            (plugin.name, plugin.version, state, *map(", ".join, (plugin.codes, plugin.checks, plugin.readers)))
        )
    yield from table(rows, "<<<<<<", indent=0) if registry.plugins else [Text("No plugin is installed.")]
    yield from listed(
        "Problems", [f"{p.name} {problem}" for p in registry.plugins for problem in p.problems], "bold red"
    )
