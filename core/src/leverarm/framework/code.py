"""The abstract design code."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from types import MappingProxyType
from typing import NamedTuple, Self, TypeVar, cast

from leverarm.errors import Faults, NotChecked, ProvisionError, unknown
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import SHARED_IDS, STRENGTH, Check, declaration_of
from leverarm.framework.combinations import Combination
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.framework.extensions.objectives import Objective
from leverarm.framework.facts import CodeFacts
from leverarm.framework.overriding import api_of_check, dissected, settled_overrides
from leverarm.framework.provisions import Factor
from leverarm.framework.topics import missing_topics
from leverarm.framework.verdicts import Required
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.model.declared import Option
from leverarm.working.functions import labelled
from leverarm.working.traced import Condition

Code = TypeVar("Code", bound="DesignCode")


class Setting(NamedTuple):
    """What a registry adds to a code."""

    checks: tuple[Check, ...] = ()
    versions: tuple[tuple[str, str], ...] = ()
    warnings: tuple[str, ...] = ()
    missing_rules: tuple[str, ...] = ()  # why plugins that the user named are not all in use
    overruled: tuple[str, ...] = ()  # a warning for each option of a member that the run's own has replaced
    kinds: tuple[type[MemberKind], ...] = ()  # with none, the core's own
    objectives: tuple[type[Objective], ...] = ()  # likewise
    option_names: tuple[str, ...] = ()  # of every code in the registry
    input_names: tuple[str, ...] = ()  # of every code and kind of member in it


class DesignCode(CodeFacts, ABC):
    """A design code. Its checks and provisions are methods, so an edition or a variant overrides only what differs.

    An instance holds the options, given as keywords, and never changes.
    """

    _setting = Setting()

    @property
    @abstractmethod
    def combinations(self) -> Sequence[Combination]:
        """How unfactored loads are combined. A class attribute will do."""

    def outside_range(self, beam: Beam) -> Iterable[tuple[Condition, str]]:
        """Each way that a member can be outside the code's range, with the reason. There it may fail, but not pass."""
        return ()

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The steel for a moment, at the depths `beam.d` and `beam.d_prime`."""
        raise NotChecked(f"{self.id} has no routine to size steel for a moment")

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The area of all legs per length of beam, for a shear and a torsion."""
        raise NotChecked(f"{self.id} has no routine to size stirrups")

    def __init_subclass__(cls, amended_by: str = "", **keywords: object) -> None:
        super().__init_subclass__(**keywords)
        for name, member in settled_overrides(cls).items():
            setattr(cls, name, member)
        if "id" in vars(cls) and (missing := missing_topics(cls)):
            raise ProvisionError(f"{cls.__name__} uses the topic {missing[0]}; add it to the bases of the class")
        parent = next((base for base in cls.__mro__[1:] if "id" in vars(base) and issubclass(base, DesignCode)), None)
        cls.__anatomy__ = dissected(cls, parent, amended_by)  # type: ignore[attr-defined]

    def __init__(self, /, **options: object) -> None:
        declared, anatomy, faults, values = self.declared_options(), anatomy_of(self), Faults(), {}
        for name in options.keys() - declared.keys():
            faults.add(name, unknown(f"option of {self.id},", name, declared))
        for name, option in declared.items():
            with faults.at(name):
                value = options.get(name, option.default)
                values[name] = None if value is None else option.read(value)
        faults.raise_any()
        self._given = options
        self.options = MappingProxyType({name: getattr(value, "text", value) for name, value in values.items()})
        for name, member in anatomy.members.items():
            if isinstance(member, Option):
                setattr(self, name, member.as_seen(values[name], self.units, f"option {name}"))
            elif isinstance(member, Factor):
                setattr(self, name, labelled(member.size(self.units), anatomy.attributed(name, member.label)))
        self.checks = self._registry_of_checks()
        if not isinstance(self.combinations, Sequence) or not all(
            isinstance(x, Combination) for x in self.combinations
        ):
            raise ProvisionError(f"{type(self).__name__}.combinations must be a list of Combination, even for one")

    @classmethod
    def declared_options(cls) -> Mapping[str, Option]:
        """By name."""
        return {name: member for name, member in anatomy_of(cls).members.items() if isinstance(member, Option)}

    def with_options(self, /, **options: object) -> Self:
        """The same code, with the same house rules, under other options."""
        return code_with(type(self), self._given | options, self._setting)

    def _registry_of_checks(self) -> Mapping[str, Check]:
        anatomy, own = anatomy_of(self), []
        for name, member in anatomy.members.items():
            if declared := declaration_of(member):
                is_amended, replaced = name in anatomy.amended, anatomy.amended.get(name)
                entry = declared._replace(
                    function=getattr(self, name),
                    clause=anatomy.clauses.get(name, declared.clause),
                    source=anatomy.sources.get(name, ""),
                    api=2 if is_amended else api_of_check(type(self), name),
                    is_house_rule=is_amended,
                    replaces=partial(replaced, self) if callable(replaced) else None,
                )
                own.append(entry)
        own.sort(key=lambda entry: SHARED_IDS.index(entry.id) if entry.id in SHARED_IDS else len(SHARED_IDS))
        checks: dict[str, Check] = {}
        for entry in (*own, *self._setting.checks):
            if entry.id in checks:
                raise ProvisionError(f"{self.id} has two checks called {entry.id}; to replace one, override its method")
            checks[entry.id] = entry._replace(forces=self.basis) if entry.forces == STRENGTH else entry
        return MappingProxyType(checks)

    def __reduce__(self) -> tuple[object, ...]:
        return code_with, (type(self), self._given, self._setting)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DesignCode) and _identity(self) == _identity(other)

    def __hash__(self) -> int:
        return hash(_identity(self))

    def __repr__(self) -> str:
        return f"<{self.id}{''.join(f' {name}={value!r}' for name, value in self._given.items())}>"


# The core reads a code through these functions, as any attribute might clash with the name of a plugin's provision.


def code_with(cls: type[Code], options: Mapping[str, object], setting: Setting) -> Code:
    """A code that has its setting from the start, whatever arguments its own `__init__` takes."""
    code = cls.__new__(cls)
    vars(code)["_setting"] = setting
    cls.__init__(code, **options)
    if setting.checks and not all(entry.id in code.checks for entry in setting.checks):
        code.checks = code._registry_of_checks()  # noqa: SLF001  # its own `__init__` cannot drop house rules
    return code


_restored = code_with  # its name in the pickles of format 1


def setting_of(code: DesignCode) -> Setting:
    """What its registry added to it."""
    return code._setting  # noqa: SLF001


def given_options(code: DesignCode) -> Mapping[str, object]:
    """Those that were set, as they were written."""
    return code._given  # noqa: SLF001


def missing_rules(code: DesignCode) -> tuple[str, ...]:
    """Why some rules that were asked for are not applied. Each keeps every member from passing."""
    return (*setting_of(code).missing_rules, *anatomy_of(code).hidden)


def unused_members(code: DesignCode) -> list[str]:
    """A warning for each member of a variant or an amendment that has no effect."""
    unused = anatomy_of(code).unused
    return [f"{code.id} has {name}, which overrides nothing and which nothing uses." for name in unused]


def code_of(beam: Beam) -> DesignCode:
    """The whole of a beam's code."""
    return cast(DesignCode, beam.code)


def _identity(code: DesignCode) -> tuple[object, ...]:
    return type(code), tuple(code.options.items()), setting_of(code).checks
