"""The registry of design codes, and of all else that plugins add."""

from collections.abc import Iterable
from functools import cache
from importlib import metadata

from leverarm.errors import InputError, unknown
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.code import DesignCode, Setting, code_with
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.extensions.kinds import inputs_of
from leverarm.model import fields
from leverarm.model.member import Member
from leverarm.plugins import sources
from leverarm.plugins.loading import CORE, Extensions, Loader
from leverarm.plugins.naming import with_objects
from leverarm.plugins.rules import with_rules
from leverarm.plugins.sources import Plugin


class Registry:
    """The codes and house rules of some plugins. It shares nothing with any other registry, and never changes.

    `plugins` are paths to Python files, or modules or objects with hook implementations. With `discover`, the installed
    plugins are loaded too, but for those named in `disable`.
    """

    def __init__(self, plugins: Iterable[object] = (), *, discover: bool = True, disable: Iterable[str] = ()) -> None:
        found = [*(sources.installed() if discover else ()), *map(sources.given, plugins)]
        self._disabled = tuple(disable)
        self._named = {source.name for source in found if not source.installed}
        for name in set(self._disabled) - {source.name for source in found}:
            raise InputError(unknown("plugin", name, [source.name for source in found]))
        loader = Loader(found, self._disabled)
        self._codes = with_rules(loader)
        for x in list(loader.plugins.values()):
            has_effect = x.codes or x.checks or x.readers or x.adds or x.name in loader.hooks.wrappers
            if x.loaded and self._codes and not (has_effect or x.problems):
                loader.report(x.name, "adds nothing to any code here; does its hook return its checks?")
        self._plugins, self._extensions, self._extenders = loader.plugins, loader.extensions, loader.extenders
        self._owners = {offer.item: offer.plugin for offer in loader.codes.values()}
        self._inputs = {name: x for kind in self._extensions.kinds.values() for name, x in inputs_of(kind).items()}
        for ruled in self._codes.values():
            self._inputs |= anatomy_of(ruled.cls).inputs
        self._options = tuple({name: None for ruled in self._codes.values() for name in ruled.cls.declared_options()})
        self._ready: dict[str, DesignCode] = {}

    @property
    def plugins(self) -> tuple[Plugin, ...]:
        """Each that was found, with what it contributes or why it does not."""
        return tuple(self._plugins.values())

    @property
    def ids(self) -> tuple[str, ...]:
        """Of its codes."""
        return tuple(self._codes)

    @property
    def warnings(self) -> tuple[str, ...]:
        """Every result repeats these."""
        problems = (f"Plugin {x.name} {text}" + "." * (text[-1] != "?") for x in self.plugins for text in x.problems)
        return (*problems, *(f"Plugin {name} is switched off." for name in self._disabled))

    def code(self, id: str, /, **options: object) -> DesignCode:
        """A code with the amendments and house rules of this registry, and the options given."""
        id = id.strip().lower()
        if id not in self._codes:
            raise InputError(" ".join([unknown("code", id, self._codes), *self.warnings]))
        if id not in self._ready:
            self._ready[id] = code_with(self._codes[id].cls, {}, self._setting(id))
        return self._ready[id].with_options(**options) if options else self._ready[id]

    def member(self, /, **keys: object) -> Member:
        """A member from the keys of a job file, which may name this registry's roles, shapes and materials."""
        return fields.read(Member, member_table(keys, self))

    def _setting(self, id: str) -> Setting:
        ruled = self._codes[id]
        named = (plugin for plugin in self.plugins if plugin.name in self._named)
        missing = [f"the plugin {plugin.name} {problem}" for plugin in named for problem in plugin.problems]
        return Setting(
            checks=ruled.checks,
            versions=tuple(self._versions(id).items()),
            warnings=self.warnings,
            missing_rules=tuple(dict.fromkeys([*ruled.lost, *missing])),
            kinds=tuple(self._extensions.kinds.values()),
            objectives=tuple(self._extensions.objectives.values()),
            option_names=self._options,
            input_names=tuple(self._inputs),
        )

    def _versions(self, id: str) -> dict[str, str]:
        """Of the core, and of every plugin and library that a result under this code can rest on."""
        cls = self._codes[id].original
        used = {
            *self._codes[id].plugins,
            *self._extenders,
            *(self._owners[x] for x in cls.__mro__ if x in self._owners),
        }
        versions = {CORE: version_of(CORE)} | {name: self._plugins[name].version for name in sorted(used - {CORE})}
        libraries = {base.__module__.split(".")[0] for base in cls.__mro__} - {"leverarm", "abc", "builtins"}
        for library in sorted(libraries - {cls.__module__.split(".")[0]}):  # a base that registers no code of its own
            if library.removeprefix("leverarm_").replace("_", "-") not in versions and (version := version_of(library)):
                versions[library.replace("_", "-")] = version
        return versions


def extensions_of(registry: Registry) -> Extensions:
    """What its plugins add, other than rules."""
    return registry._extensions  # noqa: SLF001


def inputs_in(registry: Registry) -> dict[str, MemberInput]:
    """Those of all its codes and kinds of member, by name."""
    return registry._inputs  # noqa: SLF001


def names_declared_in(registry: Registry) -> list[str]:
    """Of all its options and inputs."""
    return [*inputs_in(registry), *(name for id in registry.ids for name in registry.code(id).options)]


def member_table(table: object, registry: Registry) -> object:
    """A member's table, with objects in place of whatever it names of the registry's."""
    found = with_objects(table, extensions_of(registry), inputs_in(registry))
    errors = {key: x for key, x in found.items() if isinstance(x, InputError)} if isinstance(found, dict) else {}
    if isinstance(found, dict) and (key := next(iter(errors), None)):  # a plugin that did not load may be why
        found[key] = InputError(*errors[key].faults, *registry.warnings)
    return found


@cache
def version_of(distribution: str) -> str:
    """Empty if it is not installed."""
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return ""


@cache
def installed_registry() -> Registry:
    """That of the installed plugins, which is loaded once."""
    return Registry()
