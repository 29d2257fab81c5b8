"""The abstract design code."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, ClassVar, NamedTuple, Self

from leverarm.errors import Faults, NotChecked, ProvisionError, unknown
from leverarm.framework.beam import Beam
from leverarm.framework.checks import SHARED_IDS, STRENGTH, Check
from leverarm.framework.combinations import Combination
from leverarm.framework.forces import Forces
from leverarm.framework.overriding import api_of_check, settled_overrides, shadowed_members, unused_members
from leverarm.framework.provisions import Factor, Option
from leverarm.framework.topics import missing_topics
from leverarm.framework.verdicts import Required
from leverarm.model.loads import FACTORED
from leverarm.units.dimensions import Units
from leverarm.working.functions import labelled
from leverarm.working.traced import Condition, Label

_DESCRIPTIVE = ("id", "title", "edition", "clauses", "symbols")


class Setting(NamedTuple):
    """What a registry adds to a code."""

    checks: tuple[Check, ...] = ()
    versions: tuple[tuple[str, str], ...] = ()
    warnings: tuple[str, ...] = ()
    missing_rules: tuple[str, ...] = ()  # why plugins that the user named are not all in use
    overruled: tuple[str, ...] = ()  # a warning for each option of a member that the run's own has replaced


class DesignCode(ABC):
    """A design code. Its checks and provisions are methods, so an edition or a variant overrides only what differs.

    An instance holds the options, given as keywords, and never changes.
    """

    id: ClassVar[str]
    title: ClassVar[str]
    edition: ClassVar[str] = ""
    units: ClassVar[Units] = "si"  # N and mm; or "us", lb and in
    basis: ClassVar[str] = FACTORED  # the kind of forces that strength is checked under
    symbols: ClassVar[Mapping[str, str]] = {}  # the code's own symbol for any of the framework's
    clauses: ClassVar[Mapping[str, str]] = {}  # another clause for an inherited check, provision or factor, by name

    unit_weight: ClassVar[str] = "24 kN/m^3"
    aggregate_size: ClassVar[str] = "20 mm"
    layer_gap: ClassVar[str] = "25 mm"
    bars: ClassVar[Sequence[str]] = ("Ø10", "Ø12", "Ø16", "Ø20", "Ø25", "Ø32")  # here "#" means a US size
    stirrup_bars: ClassVar[Sequence[str]] = ("Ø8", "Ø10", "Ø12")
    spacing_step: ClassVar[str] = "25 mm"
    least_spacing: ClassVar[str] = "75 mm"

    _members: ClassVar[Mapping[str, Any]] = {}
    _sources: ClassVar[Mapping[str, str]] = {}  # the variant that changed or added each member
    _unused: ClassVar[Sequence[str]] = ()
    _hidden: ClassVar[Sequence[str]] = ()
    _clauses: ClassVar[Mapping[str, str]] = {}

    @property
    @abstractmethod
    def combinations(self) -> Sequence[Combination]:
        """How unfactored loads are combined. A class attribute will do."""

    @property
    def ties_every_side_bar(self) -> bool:
        """Whether an option of the code gives each bar up a column's sides a cross-tie."""
        return False

    def outside_range(self, beam: Beam) -> Iterable[tuple[Condition, str]]:
        """Each way that a member can be outside the code's range, with the reason. There it may fail, but not pass."""
        return ()

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The steel for a moment, at the depths `beam.d` and `beam.d_prime`."""
        raise NotChecked(f"{self.id} has no routine to size steel for a moment")

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The area of all legs per length of beam, for a shear and a torsion."""
        raise NotChecked(f"{self.id} has no routine to size stirrups")

    def __init_subclass__(cls, **keywords: Any) -> None:
        super().__init_subclass__(**keywords)
        for name, member in settled_overrides(cls).items():
            setattr(cls, name, member)
        bases = [vars(base) for base in reversed(cls.__mro__)]
        cls._members = {name: member for base in bases for name, member in base.items() if name[0] != "_"}
        cls._clauses = {name: clause for base in bases for name, clause in base.get("clauses", {}).items()}
        if strays := [name for name in vars(cls).get("clauses", {}) if name not in cls._members]:
            raise ProvisionError(f"{cls.__name__}.clauses: {unknown('member', strays[0], cls._members)}")
        if "id" in vars(cls) and (missing := missing_topics(cls)):
            raise ProvisionError(f"{cls.__name__} uses the topic {missing[0]}; add it to the bases of the class")
        parent = next((base for base in cls.__mro__[1:] if "id" in vars(base) and issubclass(base, DesignCode)), None)
        unused = unused_members(cls, parent) if "id" in vars(cls) else []
        if parent:
            if hidden := shadowed_members(cls, parent):
                mend = f"list the mixin first, as in class {cls.__name__}(Mixin, {parent.__name__})"
                cls._hidden = [f"{name} is hidden by the code's own, and so is not applied; {mend}" for name in hidden]
            cls._unused = [*parent._unused, *unused]
            changed = (n for n, member in cls._members.items() if parent._members.get(n, cls) is not member)
            cls._sources = {
                **parent._sources,
                **{name: cls.id for name in changed if name not in (*_DESCRIPTIVE, *unused)},
            }

    def __init__(self, /, **options: Any) -> None:
        declared, faults, values = self.declared_options(), Faults(), {}
        for name in options.keys() - declared.keys():
            faults.add(name, unknown(f"option of {self.id},", name, declared))
        for name, option in declared.items():
            with faults.at(name):
                value = options.get(name, option.default)
                values[name] = None if value is None else option.read(value)
        faults.raise_any()
        self._given, self._setting = options, Setting()
        self.options: Mapping[str, Any] = MappingProxyType({n: getattr(v, "text", v) for n, v in values.items()})
        for name, member in self._members.items():
            if isinstance(member, Option):
                setattr(self, name, member.attribute(name, values[name], self.units))
            elif isinstance(member, Factor):
                setattr(self, name, labelled(member.value, self._attributed(name, member.label)))
        self.checks: Mapping[str, Check] = self._registry_of_checks()
        if not isinstance(self.combinations, Sequence) or not all(
            isinstance(x, Combination) for x in self.combinations
        ):
            raise ProvisionError(f"{type(self).__name__}.combinations must be a list of Combination, even for one")

    @classmethod
    def declared_options(cls) -> Mapping[str, Option]:
        return {name: member for name, member in cls._members.items() if isinstance(member, Option)}

    def with_options(self, /, **options: Any) -> Self:
        """The same code, with the same house rules, under other options."""
        return type(self)(**self._given | options)._set(self._setting)

    def _set(self, setting: Setting) -> Self:
        self._setting = setting
        self.checks = self._registry_of_checks()
        return self

    def _registry_of_checks(self) -> Mapping[str, Check]:
        own = [
            member._check._replace(
                function=getattr(self, name),
                clause=self._clauses.get(name, member._check.clause),
                source=self._sources.get(name, ""),
                api=api_of_check(type(self), name),
            )
            for name, member in self._members.items()
            if hasattr(member, "_check")
        ]
        own.sort(key=lambda entry: SHARED_IDS.index(entry.id) if entry.id in SHARED_IDS else len(SHARED_IDS))
        checks: dict[str, Check] = {}
        for entry in (*own, *self._setting.checks):
            if entry.id in checks:
                raise ProvisionError(f"{self.id} has two checks called {entry.id}; to replace one, override its method")
            checks[entry.id] = entry._replace(forces=self.basis) if entry.forces == STRENGTH else entry
        return MappingProxyType(checks)

    @property
    def _missing_rules(self) -> tuple[str, ...]:
        """Why some rules that were asked for are not applied. Each keeps every member from passing."""
        return (*self._setting.missing_rules, *self._hidden)

    @property
    def _warnings(self) -> tuple[str, ...]:
        unused = (f"{self.id} has {name}, which overrides nothing and which nothing uses." for name in self._unused)
        return (*self._setting.warnings, *self._setting.overruled, *unused)

    def _attributed(self, name: str, label: Label) -> Label:
        if name not in self._sources and name not in self._clauses:
            return label
        return label._replace(clause=self._clauses.get(name, label.clause), source=self._sources.get(name, ""))

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (type(self), self._given, self._setting)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DesignCode) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[Any, ...]:
        return type(self), tuple(self.options.items()), self._setting.checks

    def __repr__(self) -> str:
        return f"<{self.id}{''.join(f' {name}={value!r}' for name, value in self._given.items())}>"


def _restored(cls: type[DesignCode], options: Mapping[str, Any], setting: Setting) -> DesignCode:
    return cls(**options)._set(setting)
