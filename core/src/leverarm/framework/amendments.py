"""Laying an amendment over a code, with no subclass written for that code."""

import inspect
from collections.abc import Mapping
from functools import cache

from leverarm.errors import ProvisionError
from leverarm.framework.anatomy import Anatomy, anatomy_of
from leverarm.framework.checks import BEAMS, declaration_of
from leverarm.framework.code import DesignCode, Setting, code_with, given_options, setting_of
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.overriding import names_in
from leverarm.framework.provisions import Factor
from leverarm.model.declared import Option
from leverarm.units.dimensions import RATIO

Amendments = tuple[tuple[type[DesignCode], str], ...]  # each with its plugin's name, the outermost first
MERGED = ("symbols", "clauses", "accepted_materials")  # an amendment adds to these, and replaces none of the code's
_FIXED = ("id", "title", "edition", "units", "basis")


def family_of(amendment: type) -> list[type]:
    """The classes that a code must derive from, for the amendment to apply to it."""
    return [base for base in amendment.__bases__ if issubclass(base, DesignCode)]


def changes_in(amendment: type) -> dict[str, object]:
    """Its own members and its mixins', by name. Private ones are among them, since they too can clash."""
    inherited = {base for family in family_of(amendment) for base in family.__mro__}
    own = (vars(base) for base in reversed(amendment.__mro__) if base not in inherited)
    return {name: member for base in own for name, member in base.items() if not name.startswith(("__", "_abc_"))}


def validate(amendment: object) -> None:
    """Refuse what is no amendment, or could not mean the same under every code."""
    if not (isinstance(amendment, type) and family_of(amendment)):
        raise ProvisionError(f"an amendment must derive from DesignCode or a family's class; {amendment!r} does not")
    read = set(names_in(changes_in(amendment).values()))
    for name, member in changes_in(amendment).items():
        if name in _FIXED:
            raise ProvisionError(f"{amendment.__name__} is an amendment, and cannot set {name}; a variant can")
        is_bare = inspect.isfunction(member) and not declaration_of(member) and name not in read
        if is_bare and not _family_has(amendment, name) and {"at_most", "at_least"} & set(names_in([member])):
            raise ProvisionError(f"{amendment.__name__}.{name} gives a verdict that nothing uses; mark it with @check")


def has_member(cls: type, name: str) -> bool:
    """Whether it has it, or only annotates it for each of its editions to set."""
    return any(name in vars(base) or name in inspect.get_annotations(base) for base in cls.__mro__)


def _family_has(amendment: type, name: str) -> bool:
    return any(has_member(family, name) for family in family_of(amendment))


def clashes(amendment: type, code: type[DesignCode]) -> list[str]:
    """Names that the amendment takes for new, but that this code already uses for something."""
    taken = (name for name, member in changes_in(amendment).items() if getattr(code, name, member) is not member)
    return [name for name in taken if name[0] == "_" or not _family_has(amendment, name)]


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
    cls: type[DesignCode] = type(code)(code.__name__, (amendment, inner), members, amended_by=plugin)  # type: ignore[misc]
    for name in changes:
        if slip := _slip(name, changes[name], anatomy_of(cls), anatomy_of(inner)):
            raise ProvisionError(f"{amendment.__name__}.{name} {slip}")
    return cls


def _slip(name: str, written: object, after: Anatomy, before: Anatomy) -> str:
    """Why a member would not do, under this code, what its author must have meant."""
    member, old = after.members.get(name), declaration_of(before.members.get(name))
    new = declaration_of(getattr(written, "__wrapped__", None))  # as written, before it was given the old one's roles
    if isinstance(member, Factor) and member.label.dimension != RATIO and not isinstance(member.value, str):
        return f'needs its unit, as in "{member.value:g} {member.label.dimension.working_unit("si")}"'
    if name in after.unused and not isinstance(member, Option | MemberInput):
        return "overrides nothing, and no rule uses it"
    if old and new and old.id == new.id and new.roles is BEAMS and set(old.roles) != set(BEAMS):
        return f"replaces a check for {' and '.join(f'{role}s' for role in old.roles)}; list the roles that it is for"
    return ""


def _unpickled(
    code: type[DesignCode], amendments: Amendments, options: Mapping[str, object], setting: Setting
) -> DesignCode:
    return code_with(amended(code, amendments), options, setting)
