"""Worked examples kept as data."""

import os
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import attrs

from leverarm.checking.examination import check
from leverarm.designing.designer import design
from leverarm.errors import InputError, unknown
from leverarm.model import fields
from leverarm.model.member import Member
from leverarm.plugins.registry import Registry, installed_registry, member_table
from leverarm.units import spelling
from leverarm.units.dimensions import Quantity


class Agreement(NamedTuple):
    """One expected value, beside what Leverarm computes."""

    path: str
    published: float | str | None
    expected: float | str
    computed: Quantity | float | str | None  # in the units of `expected`
    agrees: bool


def _table(given: fields.Table) -> fields.Table:
    if not isinstance(given, Mapping) or any(isinstance(value, Mapping) for value in given.values()):
        raise InputError('expected a table whose keys are in quotes, such as "checks.flexure.capacity" = "250 kN*m"')
    return given


def _member(given: Member | fields.Table) -> Member:
    return fields.read(Member, member_table(given, installed_registry()))


def _command(given: str) -> str:
    return fields.one_of("command", ("check", "design"), given)


def _origin(given: str) -> str:
    return fields.one_of("origin", ("print", "program"), given)


@attrs.frozen(kw_only=True, field_transformer=fields.placed)
class Example:
    """`published` holds what the source prints, by its path in the result. `recomputed` holds what is expected in its
    place where the source is rounded or wrong, or prints nothing. `origin` is "program" if the source is a program's
    output, not a worked example in print.
    """

    id: str = attrs.field(converter=fields.text)
    source: str = attrs.field(converter=fields.text)
    code: str = attrs.field(converter=fields.text)
    member: Member = attrs.field(converter=_member)
    command: str = attrs.field(default="check", converter=_command)
    published: Mapping[str, Any] = attrs.field(factory=dict, converter=_table, hash=False)
    recomputed: Mapping[str, Any] = attrs.field(factory=dict, converter=_table, hash=False)
    tolerance: float = attrs.field(default=0.005, converter=fields.number)
    note: str = attrs.field(default="", converter=fields.text)
    origin: str = attrs.field(default="print", converter=_origin)

    def __attrs_post_init__(self) -> None:
        if not (self.published or self.recomputed):
            raise InputError("expects nothing; give published or recomputed values")

    def compare(self, registry: Registry | None = None) -> list[Agreement]:
        """Run the example, and set each expected value beside the computed one."""
        code = (registry or installed_registry()).code(self.code)
        result = (design if self.command == "design" else check)(self.member, code, explain=True)
        comparisons = []
        for path, expected in {**self.published, **self.recomputed}.items():
            computed, agrees = _look_up(result, path), False
            if isinstance(expected, str) and not re.match(r"-?\d[\d.e+-]* ", expected):
                agrees = computed == expected
            elif isinstance(computed, Quantity | float):
                number, unit = spelling.split(expected) if isinstance(expected, str) else (expected, "")
                value = computed.to(unit) if isinstance(computed, Quantity) else computed
                computed = Quantity(value, unit) if isinstance(computed, Quantity) else value
                agrees = bool(unit) == isinstance(computed, Quantity) and abs(value - number) <= self.tolerance * abs(
                    number
                )
            comparisons.append(Agreement(path, self.published.get(path), expected, computed, agrees))
        return comparisons

    def verify(self, registry: Registry | None = None) -> None:
        """Raise an AssertionError that lists each value that disagrees."""
        if wrong := [c for c in self.compare(registry) if not c.agrees]:
            raise AssertionError("; ".join(f"{self.id}: {c.path} is {c.computed}, not {c.expected}" for c in wrong))

    def __str__(self) -> str:
        return self.id


def examples(path: str | os.PathLike[str]) -> tuple[Example, ...]:
    """The `[[examples]]` of a TOML file."""
    try:
        tables = tomllib.loads(Path(path).read_text("utf-8-sig"))["examples"]
        return fields.each(lambda table: fields.read(Example, table), tables)
    except InputError as error:
        raise error.within("examples", str(path)) from None
    except (OSError, ValueError, KeyError) as error:
        raise InputError(f"{path}: cannot be read as [[examples]] in TOML: {error}") from None


def _look_up(node: Any, path: str) -> Any:
    """Such as "checks.flexure.values.phi", or "checks.flexure.working.M_n" for a step."""
    for key in path.split("."):
        if isinstance(node, tuple):
            node = {x.id: x for x in node} if node and hasattr(node[0], "id") else {x.symbol: x.shown for x in node}
        known = (
            node if isinstance(node, Mapping) else attrs.asdict(node, recurse=False) if attrs.has(type(node)) else {}
        )
        if key not in known:
            raise AssertionError(f"{path}: {unknown('name', key, known)}")
        node = known[key]
    return node
