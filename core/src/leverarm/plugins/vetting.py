"""What each hook may give. Each function raises a `ProvisionError` for anything else, and otherwise names it."""

import inspect
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import attrs

from leverarm.errors import ProvisionError, near_miss
from leverarm.framework import amendments
from leverarm.framework.checks import declaration_of
from leverarm.framework.code import DesignCode
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.framework.extensions.objectives import Objective
from leverarm.framework.extensions.outputs import OutputFormat, ReportStyle
from leverarm.model import member
from leverarm.model.declared import Option
from leverarm.model.loads import OF_OWN_FORCES, ForceCase
from leverarm.model.materials import NamedMaterial
from leverarm.model.sections import NamedSection

T = TypeVar("T")
LOGOS = (".png", ".jpg", ".jpeg", ".svg")
_WORD = r"[a-z][a-z0-9_]*"


def code(item: object) -> str:
    """A code that can be made with its default options."""
    cls = _subclass(item, DesignCode, "leverarm_codes")
    if not re.fullmatch(r"[a-z0-9][a-z0-9._-]*", getattr(cls, "id", "")) or not hasattr(cls, "title"):
        raise ProvisionError(f'{cls.__name__} needs a title, and a lower-case id such as "acme-2026"')
    return cls().id


def check(item: object) -> str:
    """A function marked with `@check`."""
    if not (declared := declaration_of(item)):
        raise ProvisionError(f"leverarm_checks must give functions marked with @check, not {item!r}")
    return declared.id


def amendment(item: object) -> str:
    """A class that can be laid over a code."""
    amendments.validate(item)
    return getattr(item, "__name__", "")


def member_kind(item: object) -> str:
    """A kind whose faces and forces are well formed."""
    cls = _subclass(item, MemberKind, "leverarm_member_kinds")
    kind, name = cls(), member.role(_name(cls, "role"))
    if not kind.faces or not set(kind.faces) <= set(member.FACES):
        raise ProvisionError(f'{cls.__name__}.faces must list "bottom", "top" or both')
    if not set(kind.reversible) <= kind.forces.keys():
        raise ProvisionError(f"{cls.__name__}.reversible must list some of its own forces")
    for force, declared in kind.forces.items():
        if force in attrs.fields_dict(ForceCase) or not re.fullmatch(_WORD, force):
            raise ProvisionError(f'{cls.__name__} cannot call a force "{force}"; use a lower-case word of its own')
        if len(declared) != 2 or declared[1] not in OF_OWN_FORCES:
            raise ProvisionError(f'{cls.__name__}.forces must give each a letter and a dimension, as in ("V", FORCE)')
    return name


def section(item: object) -> str:
    """A shape with a name."""
    return _name(_subclass(item, NamedSection, "leverarm_sections"), "shape")


def material(item: object) -> str:
    """A material with a name."""
    cls = _subclass(item, NamedMaterial, "leverarm_materials")
    if cls.stands_for not in ("steel", "concrete"):
        raise ProvisionError(f'{cls.__name__}.stands_for must be "steel" or "concrete"')
    return _name(cls, "material")


def objective(item: object) -> str:
    """An objective with a name."""
    return _name(_subclass(item, Objective, "leverarm_objectives"), "name")


def output_format(item: object) -> str:
    """A format with a suffix."""
    return _name(_subclass(item, OutputFormat, "leverarm_output_formats"), "suffix", r"\.[a-z0-9]+", ".md")


def force_reader(item: object) -> str:
    """A function."""
    if not callable(item):
        raise ProvisionError(f"leverarm_force_readers must give functions, not {item!r}")
    return getattr(item, "__name__", repr(item))


def report_style(item: object) -> str:
    """A style whose files are there. It has no name."""
    if not isinstance(item, ReportStyle):
        raise ProvisionError(f"leverarm_report_styles must give each as a ReportStyle, not {item!r}")
    for path in (Path(x) for x in (item.logo, item.html, item.typst) if x):
        if not path.is_file():
            raise ProvisionError(f"its report style names {path}, and there is no such file")
    if item.logo and Path(item.logo).suffix.lower() not in LOGOS:
        raise ProvisionError(f"its logo must be one of {', '.join(LOGOS)}")
    return ""


def _subclass(item: object, base: Callable[..., T], hook: str) -> type[T]:
    """The item, if it is a concrete subclass of `base`, which mypy would refuse as a `type` for being abstract."""
    if not (isinstance(item, type) and base in item.__mro__):
        raise ProvisionError(f"{hook} must give subclasses of {base.__name__}, not {item!r}")
    if inspect.isabstract(item):
        missing = ", ".join(sorted(getattr(item, "__abstractmethods__", ())))
        raise ProvisionError(f"{item.__name__} is abstract; give it {missing}")
    return item if base is DesignCode else _without_slips(item, base)


def _without_slips(cls: type[T], base: Callable[..., T]) -> type[T]:
    """A name that nearly matches one which it leaves as it was is misspelt, and would have no effect."""
    own = {
        name: x for each in cls.__mro__ if each not in getattr(base, "__mro__", ()) for name, x in vars(each).items()
    }
    untouched = [name for name in dir(base) if name[0] != "_" and name not in own]
    for name in (
        name for name, x in own.items() if not hasattr(base, name) and not isinstance(x, Option | MemberInput)
    ):
        if name[0] != "_" and (match := near_miss(name, untouched, 0.85)):
            raise ProvisionError(f'{cls.__name__}.{name} overrides nothing; did you mean "{match}"?')
    return cls


def _name(cls: type, attribute: str, form: str = _WORD, example: str = "my_name") -> str:
    name = getattr(cls, attribute, None)
    if not isinstance(name, str) or not re.fullmatch(form, name) or name == "custom":
        raise ProvisionError(f'{cls.__name__} needs a lower-case {attribute}, such as "{example}"')
    return name
