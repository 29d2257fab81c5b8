"""What happens when a subclass of a code replaces one of its members."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, wraps
from types import CodeType

from leverarm.errors import ProvisionError, near_miss, unknown
from leverarm.framework.anatomy import Anatomy, anatomy_of
from leverarm.framework.checks import BEAMS, STRENGTH, Check, api_of, declaration_of, marked
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.provisions import Factor, is_remembered, label_of, remembered
from leverarm.framework.verdicts import Verdict
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.model.declared import Option
from leverarm.units.dimensions import RATIO

_DESCRIPTIVE = ("id", "title", "edition", "clauses", "symbols")


def settled_overrides(cls: type) -> dict[str, object]:
    """What a class must hold in place of its members, and its mixins', so that none loses what it replaces."""
    layers: dict[str, list[object]] = {}
    for base in reversed(cls.__mro__):
        for name, member in vars(base).items():
            if name[0] != "_":
                layers.setdefault(name, []).append(member)
    settled = {}
    for name, (member, *overrides) in layers.items():
        for override in overrides:
            inherited, member = member, _in_place_of(member, override, name)
            old, new = declaration_of(inherited), declaration_of(member)
            if old and new and old.id != new.id:
                settled[f"{name}_as_inherited"] = inherited  # another id makes another check
        if overrides and member is not overrides[-1]:
            settled[name] = member
    return {name: member for name, member in settled.items() if name not in layers or "_as_inherited" not in name}


def dissected(cls: type, parent: type | None, amended_by: str) -> Anatomy:
    """The anatomy of a new class. `parent` is the nearest code that it derives from, if any."""
    bases, inherited = [vars(base) for base in reversed(cls.__mro__)], anatomy_of(parent)
    members = {name: member for base in bases for name, member in base.items() if name[0] != "_"}
    clauses = {name: clause for base in bases for name, clause in base.get("clauses", {}).items()}
    if strays := [name for name in vars(cls).get("clauses", {}) if name not in members]:
        raise ProvisionError(f"{cls.__name__}.clauses: {unknown('member', strays[0], members)}")
    unused = _unused_members(cls, parent) if "id" in vars(cls) else []
    inputs = {name: member for name, member in members.items() if isinstance(member, MemberInput)}
    input_roles = {name: _roles_that_read(name, declared, bases) for name, declared in inputs.items()}
    if parent is None:
        return Anatomy(members, clauses, inputs, input_roles, unused=[name for name in unused if name in inputs])
    mend = f"list the mixin first, as in class {cls.__name__}(Mixin, {parent.__name__})"
    hidden = [f"{name} is hidden by the code's own, and so is not applied; {mend}" for name in _shadowed(cls, parent)]
    changed = [
        name
        for name, member in members.items()
        if inherited.members.get(name, cls) is not member and name not in (*_DESCRIPTIVE, *unused)
    ]
    return Anatomy(
        members,
        clauses,
        inputs,
        input_roles,
        sources={**inherited.sources, **dict.fromkeys(changed, amended_by or str(members["id"]))},
        amended={**{name: inherited.members.get(name) for name in changed if amended_by}, **inherited.amended},
        unused=[*inherited.unused, *unused],
        hidden=[*inherited.hidden, *hidden],
    )


@cache
def api_of_check(cls: type, name: str) -> int:
    """The newest of any version of the method, since an override may well return the verdict of what it replaces."""
    versions = (vars(base).get(name) for base in cls.__mro__)
    return max(api_of(inspect.unwrap(method)) for method in versions if callable(method))


def names_in(members: Iterable[object]) -> Iterator[str]:
    """Every name and text that the code of some methods or properties mentions."""
    for member in members:
        function = getattr(member, "fget", member)
        code = getattr(inspect.unwrap(function), "__code__", None) if callable(function) else function
        if isinstance(code, CodeType):
            yield from code.co_names
            yield from (constant for constant in code.co_consts if isinstance(constant, str))
            yield from names_in(constant for constant in code.co_consts if isinstance(constant, CodeType))


def _shadowed(cls: type, parent: type) -> list[str]:
    """The members of a mixin that was listed after the code, so that the code's own hide them."""
    late = (base for base in cls.__mro__[cls.__mro__.index(parent) :] if base not in parent.__mro__)
    return [
        f"{base.__name__}.{name}" for base in late for name in vars(base) if name[0] != "_" and hasattr(parent, name)
    ]


def _in_place_of(inherited: object, member: object, name: str) -> object:
    """An override that is a plain number or method keeps the symbol, clause and so on of what it replaces."""
    if isinstance(inherited, Factor) and not isinstance(member, Factor):
        if isinstance(member, int | float) or (isinstance(member, str) and inherited.label.dimension != RATIO):
            return inherited._replace(value=member)
        raise ProvisionError(f"{name} is a factor; replace it with a plain number, in the code's working units")
    if isinstance(inherited, Option) and not isinstance(member, Option):
        return inherited._replace(default=member)  # type: ignore[arg-type]
    if (old := declaration_of(inherited)) and callable(inherited) and member is not None:
        if not callable(member):
            raise ProvisionError(f"{name} is a check; override it with a method, or remove it with None")
        return _check_in_place_of(inherited, old, member)
    if is_remembered(inherited):
        if not callable(member):
            raise ProvisionError(f"{name} is a method; override it with one that takes (self, beam, ...)")
        return member if is_remembered(member) else remembered(member, label_of(inherited))
    return member


def _check_in_place_of(inherited: Callable[..., Verdict], old: Check, member: Callable[..., Verdict]) -> object:
    """A restated `@check` keeps every role and force of the one that it replaces."""
    new = declaration_of(member)
    if new is None:
        return marked(member, old)
    whole = new._replace(
        roles=tuple(dict.fromkeys(new.roles + old.roles)),
        covers=tuple(dict.fromkeys(new.covers + old.covers)),
        forces=old.forces if new.forces == STRENGTH and old.forces and not new.covers else new.forces,
    )
    if new.id != old.id or whole == new:
        return member
    if new.roles is BEAMS or whole.roles == new.roles:
        return marked(member, whole)

    @wraps(member)
    def by_role(code: object, beam: Beam, forces: Forces) -> Verdict:
        return (member if beam.role in new.roles else inherited)(code, beam, forces)

    return marked(by_role, whole)


def _names_read(name: str, member: object) -> set[str]:
    """An override that mentions its own name, to call `super()`, is not thereby used."""
    names = set(names_in([member]))
    return names - {name} if "super" in names else names


def _roles_that_read(name: str, declared: MemberInput, bases: Iterable[Mapping[str, object]]) -> list[str]:
    """Those of an input's roles that a check reads it for; all of them, if something other than a check reads it."""
    readers = [declaration_of(member) for base in bases for member in base.values() if name in names_in([member])]
    return [role for role in declared.roles if not all(readers) or any(x and role in x.roles for x in readers)]


def _unused_members(cls: type, parent: type | None) -> list[str]:
    """Those new in a class or its mixins that no method reads. One that nearly matches another is misspelt."""
    old = parent.__mro__ if parent else cls.__mro__[1:]
    inherited = {name for base in old for name in (*vars(base), *inspect.get_annotations(base))}
    own = {name: x for base in reversed(cls.__mro__) if base not in old for name, x in vars(base).items()}
    new = [name for name, x in own.items() if name[0] != "_" and name not in inherited and not declaration_of(x)]
    read = {x for base in cls.__mro__ for item in vars(base).items() for x in _names_read(*item)} if new else set()
    unused = [name for name in new if name not in read]
    for name in unused:
        if match := near_miss(name, sorted(inherited), 0.85):
            raise ProvisionError(
                f'{cls.__name__}.{name} overrides nothing, and nothing uses it; did you mean "{match}"?'
            )
    return unused
