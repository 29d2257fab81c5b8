"""Declaring checks, and running one."""

import re
import sys
from collections.abc import Callable, Collection
from functools import wraps
from typing import NamedTuple, TypeVar, cast

from leverarm.errors import ProvisionError, near_miss, unknown
from leverarm.framework.verdicts import Verdict
from leverarm.model.loads import COMBINED, COMPONENTS
from leverarm.model.member import ROLES

CheckFunction = TypeVar("CheckFunction", bound=Callable[..., Verdict])
STRENGTH = "strength"
# Results list checks in this order, then any others.
SHARED_IDS = (
    "flexure", "axial_flexure", "axial", "ductility", "min_steel", "max_steel", "shear", "shear_limit", "min_stirrups",
    "stirrup_spacing", "torsion", "deflection", "crack_control", "crack_width", "bar_spacing", "cover",
    "side_bars", "compression_restraint", "ties", "slenderness", "anchorage",
)  # fmt: skip
BEAMS = ("beam",)  # the default roles; `is` tells them from roles that were stated


class Check(NamedTuple):
    """An entry in a code's registry of checks."""

    id: str
    title: str
    clause: str
    forces: str | None
    covers: tuple[str, ...]
    roles: tuple[str, ...]
    row_by_row: bool
    function: Callable[..., Verdict] | None = None  # takes the beam and the forces
    source: str = ""  # the plugin or variant that added or changed it
    api: int = 1  # the version of the plugin API that it was written for
    is_house_rule: bool = False  # added to a code from outside, so it cannot know the code's units
    replaces: Callable[..., Verdict] | None = None  # the code's own, where an amendment overrides it


def check(
    id: str,
    title: str,
    *,
    clause: str,
    forces: str | None = STRENGTH,
    covers: str | Collection[str] = (),
    roles: Collection[str] = BEAMS,
    row_by_row: bool = False,
) -> Callable[[CheckFunction], CheckFunction]:
    """Mark a method of a code, or a function, as a check. It takes a `Beam` and `Forces`, and returns a `Verdict`.

    `forces` is FACTORED, SERVICE, or None if it reads none; by default, the kind that the code designs for.
    `covers` names the forces ("moment", "shear", "axial", "torsion", or a kind's own) whose strength it checks.
    A member is incomplete if it has a force that no check covers, or if a check that covers one could not be made.
    A `row_by_row` check may use `if` and `math`, and is slower.
    """
    covered = (covers,) if isinstance(covers, str) else tuple(covers)
    if not re.fullmatch(r"[a-z][a-z0-9_]*", id):
        raise ProvisionError(f'the check id "{id}" must be lower-case letters, digits and underscores')
    if isinstance(roles, str):
        raise ProvisionError(f'check {id}: roles must be a list, such as ("{roles}",)')
    others = [role for role in roles if role not in ROLES]  # a registry tells whether some plugin has these
    if strays := [role for role in others if near_miss(role, ROLES, 0.75)]:
        raise ProvisionError(f"check {id}: {unknown('role', strays[0], ROLES)}")
    if not others and (strays := [name for name in covered if name not in COMPONENTS]):
        raise ProvisionError(f"check {id}: {unknown('force', strays[0], COMPONENTS)}")
    if forces not in (STRENGTH, None, *COMBINED) or (covered and forces is None):
        raise ProvisionError(f"check {id}: forces must be FACTORED, SERVICE, or None for a check that covers no force")
    return lambda function: marked(function, Check(id, title, clause, forces, covered, tuple(roles), row_by_row))


def api_of(thing: object) -> int:
    """The `LEVERARM_API` of the module that defines a function or a class, or else of the nearest package above."""
    stated, name = getattr(thing, "__globals__", {}).get("LEVERARM_API"), getattr(thing, "__module__", None) or ""
    while stated is None and name:
        stated, name = getattr(sys.modules.get(name), "LEVERARM_API", None), name.rpartition(".")[0]
    return stated if isinstance(stated, int) else 1


def marked(function: CheckFunction, declaration: Check) -> CheckFunction:
    """A wrapper that carries the declaration, so that one function can serve as several checks."""

    @wraps(function)
    def checking(*arguments: object) -> Verdict:
        return function(*arguments)

    vars(checking)["__check__"] = declaration
    return cast(CheckFunction, checking)


def declaration_of(member: object) -> Check | None:
    """What `@check` said of a function; None if it is no check."""
    return getattr(member, "__check__", None)
