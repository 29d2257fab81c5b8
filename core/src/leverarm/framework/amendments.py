"""Laying an amendment over a code, with no subclass written for that code."""

from collections.abc import Mapping
from functools import cache
from typing import cast

from leverarm.errors import ProvisionError
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.code import DesignCode, Setting, code_with, given_options, setting_of
from leverarm.framework.provisions import Factor
from leverarm.units.dimensions import RATIO

Amendments = tuple[tuple[type[DesignCode], str], ...]  # each with its plugin's name, the outermost first
MERGED = ("symbols", "clauses", "accepted_materials")  # an amendment adds to these, and replaces none of the code's
_FIXED = ("id", "title", "edition", "units", "basis")


def family_of(amendment: type) -> list[type]:
    """The classes that a code must derive from, for the amendment to apply to it."""
    return [base for base in amendment.__bases__ if issubclass(base, DesignCode)]


def changes_in(amendment: type) -> dict[str, object]:
    """Its own members and its mixins', by name."""
    inherited = {base for family in family_of(amendment) for base in family.__mro__}
    own = (vars(base) for base in reversed(amendment.__mro__) if base not in inherited)
    return {name: member for base in own for name, member in base.items() if name[0] != "_"}


def validate(amendment: object) -> None:
    """Refuse what is no amendment, or could not mean the same under every code."""
    if not (isinstance(amendment, type) and family_of(amendment)):
        raise ProvisionError(f"an amendment must derive from DesignCode or a family's class; {amendment!r} does not")
    for name, member in changes_in(amendment).items():
        if name in _FIXED:
            raise ProvisionError(f"{amendment.__name__} is an amendment, and cannot set {name}; a variant can")
        if isinstance(member, Factor) and member.label.dimension != RATIO and not isinstance(member.value, str):
            example = f"{member.value:g} {member.label.dimension.working_unit('si')}"
            raise ProvisionError(f'{amendment.__name__}.{name} needs its unit, as in "{example}"')


def clashes(amendment: type, code: type[DesignCode]) -> list[str]:
    """Names that the amendment takes for new, but that this code already uses for something."""
    is_new = [name for name in changes_in(amendment) if not any(hasattr(x, name) for x in family_of(amendment))]
    return [name for name in is_new if name in anatomy_of(code).members]


@cache
def amended(code: type[DesignCode], amendments: Amendments) -> type[DesignCode]:
    """A class with the same id, and the amendments' members before its own."""
    if not amendments:
        return code
    (amendment, plugin), inner = amendments[0], amended(code, amendments[1:])
    changes = changes_in(amendment)

    def reduced(self: DesignCode) -> tuple[object, ...]:  # pickle cannot find this class by its name
        return _unpickled, (code, amendments, given_options(self), setting_of(self))

    members: dict[str, object] = {"id": code.id, "__module__": code.__module__, "__reduce__": reduced}
    if "symbols" in changes:
        members["symbols"] = {**inner.symbols, **amendment.symbols}
    if "accepted_materials" in changes:
        members["accepted_materials"] = (*inner.accepted_materials, *amendment.accepted_materials)
    return cast(type[DesignCode], type(code)(code.__name__, (amendment, inner), members, amended_by=plugin))  # type: ignore[misc]


def _unpickled(
    code: type[DesignCode], amendments: Amendments, options: Mapping[str, object], setting: Setting
) -> DesignCode:
    return code_with(amended(code, amendments), options, setting)
