"""The registry of design codes and added checks."""

import inspect
import re
import threading
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import metadata
from typing import Any

import attrs
import pluggy

from leverarm.errors import Fault, InputError, ProvisionError, unknown
from leverarm.framework import hooks
from leverarm.framework.checks import Check
from leverarm.framework.code import DesignCode, Setting
from leverarm.framework.mistakes import described
from leverarm.framework.provisions import Option
from leverarm.framework.readers import ForceReader
from leverarm.plugins import sources
from leverarm.plugins.sources import Plugin, Source

_LOADING = threading.RLock()  # so that no thread sees a plugin file half run


class Registry:
    """The codes and house rules of some plugins. It shares nothing with any other registry, and never changes.

    `plugins` are paths to Python files, or modules or objects with hook implementations. With `discover`, the installed
    plugins are loaded too, but for those named in `disable`.
    """

    def __init__(self, plugins: Iterable[object] = (), *, discover: bool = True, disable: Iterable[str] = ()) -> None:
        self._manager = pluggy.PluginManager(sources.GROUP)
        self._manager.add_hookspecs(hooks)
        self._plugins: dict[str, Plugin] = {}
        self._classes: dict[str, tuple[type[DesignCode], str]] = {}
        self._added: dict[str, list[Check]] = {}
        self._readers: list[ForceReader] = []
        self._ready: dict[str, DesignCode] = {}
        found = [*(sources.installed() if discover else ()), *map(sources.given, plugins)]
        self._disabled = tuple(disable)
        self._named = {source.name for source in found if not source.installed}
        for name in set(self._disabled) - {source.name for source in found}:
            raise InputError(unknown("plugin", name, [source.name for source in found]))
        claims: dict[str, list[tuple[type[DesignCode], Source]]] = {}
        with _LOADING:
            for source in found:
                for cls in self._load(source):
                    claims.setdefault(cls.id, []).append((cls, source))
        for id in sorted(claims):
            self._award(id, claims[id])
        for hook in self._manager.hook.leverarm_checks.get_hookimpls():
            self._add_checks(hook)
        for plugin in self.plugins:
            if (
                plugin.loaded
                and self._classes
                and not (plugin.codes or plugin.checks or plugin.readers or plugin.problems)
            ):
                self._report(plugin.name, "adds nothing to any code here; does its hook return its checks?")

    @property
    def plugins(self) -> tuple[Plugin, ...]:
        return tuple(self._plugins.values())

    @property
    def ids(self) -> tuple[str, ...]:
        """Of its codes."""
        return tuple(self._classes)

    @property
    def warnings(self) -> tuple[str, ...]:
        """Every result repeats these."""
        problems = (f"Plugin {plugin.name} {problem}." for plugin in self.plugins for problem in plugin.problems)
        return (*problems, *(f"Plugin {name} is switched off." for name in self._disabled))

    @property
    def _option_names(self) -> set[str]:
        return {name for cls, _ in self._classes.values() for name in cls.declared_options()}

    def code(self, id: str, /, **options: Any) -> DesignCode:
        """A code with the house rules of this registry, and the options given."""
        id = id.strip().lower()
        if id not in self._classes:
            raise InputError(" ".join([unknown("code", id, self._classes), *self.warnings]))
        if id not in self._ready:
            self._ready[id] = self._classes[id][0]()._set(self._setting(id))
        return self._ready[id].with_options(**options) if options else self._ready[id]

    def _setting(self, id: str) -> Setting:
        cls, owner = self._classes[id]
        added = self._added.get(id, [])
        used = {owner, *(entry.source for entry in added)}
        used |= {name for other, name in self._classes.values() if other in cls.__mro__}
        versions = {"leverarm-core": version_of("leverarm-core")} | {n: self._plugins[n].version for n in sorted(used)}
        libraries = {base.__module__.split(".")[0] for base in cls.__mro__} - {"leverarm", "abc", "builtins"}
        for library in sorted(libraries - {cls.__module__.split(".")[0]}):  # a base that registers no code of its own
            if library.removeprefix("leverarm_").replace("_", "-") not in versions and (version := version_of(library)):
                versions[library.replace("_", "-")] = version
        named = (plugin for plugin in self.plugins if plugin.name in self._named)
        missing = tuple(f"the plugin {plugin.name} {problem}" for plugin in named for problem in plugin.problems)
        return Setting(tuple(added), tuple(versions.items()), self.warnings, missing)

    def _load(self, source: Source) -> list[type[DesignCode]]:
        if source.name in self._plugins:
            self._report(source.name, "is there twice, and the second was not loaded; any rules of its own are missing")
            return []
        self._plugins[source.name] = Plugin(name=source.name, version=source.version)
        if source.name in self._disabled:
            return []
        try:
            classes = self._register(source.load(), source.name)
        except (Exception, SystemExit) as error:
            if self._manager.has_plugin(source.name):
                self._manager.unregister(name=source.name)
            self._report(source.name, f"failed to load, so any rules that it holds are missing: {described(error)}")
            return []
        self._update(source.name, loaded=True)
        return classes

    def _register(self, plugin: Any, name: str) -> list[type[DesignCode]]:
        needed = getattr(plugin, "LEVERARM_API", 1)
        if needed > hooks.API_VERSION:
            raise ProvisionError(
                f"it needs plugin API {needed}, and this core has {hooks.API_VERSION}; upgrade Leverarm"
            )
        self._manager.register(plugin, name)
        known = [hook for hook in vars(hooks) if hook.startswith("leverarm_")]
        implemented = [caller.name for caller in self._manager.get_hookcallers(plugin) or ()]
        for hook in implemented:
            if hook not in known:
                raise ProvisionError(unknown("hook", hook, known))
        for hook in known:
            if hasattr(plugin, hook) and hook not in implemented:
                raise ProvisionError(f"{hook} lacks the @hookimpl decorator")
        if not implemented:
            raise ProvisionError(f"it implements no hook; mark one of {', '.join(known)} with @hookimpl")
        classes = list(plugin.leverarm_codes()) if "leverarm_codes" in implemented else []
        for cls in classes:
            if not (inspect.isclass(cls) and issubclass(cls, DesignCode)):
                raise ProvisionError(f"leverarm_codes must give subclasses of DesignCode, not {cls!r}")
            if not re.fullmatch(r"[a-z0-9][a-z0-9._-]*", getattr(cls, "id", "")) or not hasattr(cls, "title"):
                raise ProvisionError(f'{cls.__name__} needs a title, and a lower-case id such as "acme-2026"')
            cls()
        readers = list(plugin.leverarm_force_readers()) if "leverarm_force_readers" in implemented else []
        self._update(name, readers=tuple(reader.__name__ for reader in readers))
        self._readers += readers
        return classes

    def _award(self, id: str, claims: list[tuple[type[DesignCode], Source]]) -> None:
        """A contested id goes to an installed plugin over a file, then to the plugin that it is named after."""

        def rank(source: Source) -> tuple[bool, bool]:
            return source.installed, id == source.name or id.startswith(f"{source.name}-")

        best = max(rank(source) for _, source in claims)
        leaders = [claim for claim in claims if rank(claim[1]) == best]
        for claim in claims:
            cls, source = claim
            if len(leaders) == 1 and claim is leaders[0]:
                self._classes[id] = cls, source.name
                self._update(source.name, codes=(*self._plugins[source.name].codes, id))
            else:
                rivals = " and ".join(other.name for _, other in claims)
                self._report(
                    source.name,
                    f'claims the code id "{id}" (claimed by {rivals}), so it is not used; give it its own id',
                )

    def _add_checks(self, hook: pluggy.HookImpl) -> None:
        name = hook.plugin_name
        for id, (cls, _) in self._classes.items():
            try:
                functions: Any = hook.function(*(cls for _ in hook.argnames)) or ()
                entries = [_entry(function, name, getattr(hook.plugin, "LEVERARM_API", 1)) for function in functions]
            except (Exception, SystemExit) as error:
                self._report(name, f"failed to add its checks, so they are missing: {described(error)}")
                continue
            taken = {member._check.id for member in cls._members.values() if hasattr(member, "_check")}
            for entry in entries:
                if entry.id in taken or any(entry.id == other.id for other in self._added.get(id, ())):
                    self._report(name, f'claims the check id "{entry.id}", which is taken, so its check is not used')
                else:
                    self._added.setdefault(id, []).append(entry)
                    self._update(name, checks=tuple(dict.fromkeys([*self._plugins[name].checks, entry.id])))

    def _report(self, name: str, problem: str) -> None:
        self._update(name, problems=tuple(dict.fromkeys([*self._plugins[name].problems, problem])))

    def _update(self, name: str, **changes: Any) -> None:
        self._plugins[name] = attrs.evolve(self._plugins[name], **changes)


def _entry(function: Any, source: str, api: int) -> Check:
    if not hasattr(function, "_check"):
        raise ProvisionError(f"leverarm_checks must give functions marked with @check, not {function!r}")
    declared: Check = function._check
    return declared._replace(function=function, source=source, api=api, is_house_rule=True)


@cache
def version_of(distribution: str) -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return ""


@cache
def installed_registry() -> Registry:
    return Registry()


def resolved(code: DesignCode | str, options: Mapping[str, Any]) -> DesignCode:
    """A code under a member's options. Those that the code was given itself come first."""
    if isinstance(code, str):
        code = installed_registry().code(code)
    if not isinstance(code, DesignCode):
        raise InputError(f'expected a code or its id, such as Registry().code("..."); found {code!r}')
    if not options:
        return code
    if not isinstance(options.get(code.id, {}), Mapping):
        raise InputError(Fault(f"options.{code.id}", "must be a table of that code's options"))
    general = {name: value for name, value in options.items() if not isinstance(value, Mapping)}
    try:
        return overruled(code, general | dict(options.get(code.id, {})), code._given)
    except InputError as error:
        raise error.within("options") from None


def overruled(code: DesignCode, own: Mapping[str, Any], stated: Mapping[str, Any]) -> DesignCode:
    """A code under a member's `own` options and those `stated` for the run. Each that is beaten is a warning."""
    if not (own or stated):
        return code
    new = code.with_options(**{**own, **stated})
    lost = (
        f"The member's option {name} = {value} is not used: the run was given {new.options[name]}."
        for name, value in own.items()
        if name in stated and not _mean_the_same(code.declared_options()[name], value, stated[name])
    )
    return new._set(new._setting._replace(overruled=(*new._setting.overruled, *lost)))


def _mean_the_same(option: Option, first: Any, second: Any) -> bool:
    """A value that is beaten is not used, so it need not suit the code."""
    try:
        return bool(first == second or option.read(first) == option.read(second))
    except InputError:
        return False
