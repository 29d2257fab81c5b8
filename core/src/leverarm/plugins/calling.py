"""Calling hooks through pluggy, so that a plugin which goes wrong is reported and takes nothing else with it."""

from collections.abc import Callable, Generator, Iterable
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import pluggy

from leverarm.errors import ProvisionError, unknown
from leverarm.framework import hooks
from leverarm.plugins.sources import GROUP

HOOKS = [name for name in vars(hooks) if name.startswith("leverarm_")]
_HOOKS_OF_API_1 = ("leverarm_codes", "leverarm_checks", "leverarm_force_readers")  # other names were then free
Results: TypeAlias = list[list[object]]


class Offer(NamedTuple):
    """One thing that a hook gave."""

    item: Any
    plugin: str
    priority: int  # 1 for tryfirst, and -1 for trylast


class Answers(NamedTuple):
    """All that came of one call."""

    offers: list[Offer]  # in pluggy's order
    errors: dict[str, BaseException]  # by plugin; nothing is taken from an implementation that raised
    removed: list[tuple[Offer, str]]  # each with the plugin whose wrapper left it out


class Hooks:
    """A plugin manager in which every implementation is guarded."""

    def __init__(self) -> None:
        self._manager = pluggy.PluginManager(GROUP)
        self._manager.add_hookspecs(hooks)
        self._call = _Call(lambda _: None)
        self.wrappers: set[str] = set()  # the plugins that have one

    def register(self, plugin: object, name: str) -> None:
        """As in pluggy, it is called before those registered earlier. Raises if its hooks are not well formed."""
        try:
            self._manager.register(plugin, name)
            implemented = self._implementations(plugin)
        except BaseException:
            self.unregister(name)
            raise
        for implementation in implemented:
            is_wrapper = implementation.wrapper or implementation.hookwrapper
            self.wrappers.update([name] * is_wrapper)
            guard = self._wrapping if is_wrapper else self._plain
            implementation.function = guard(implementation, implementation.function)  # type: ignore[misc]

    def unregister(self, name: str) -> None:
        """Its hooks are not called again."""
        if self._manager.has_plugin(name):
            self._manager.unregister(name=name)

    def call(self, hook: str, vet: Callable[[object], object], **arguments: object) -> Answers:
        """`vet` raises for an item that the hook must not give."""
        self._call = call = _Call(vet)
        offers = []
        for item in chain.from_iterable(getattr(self._manager.hook, hook)(**arguments)):
            index = next((n for n, offer in enumerate(call.offers) if offer.item is item), None)
            offers += [] if index is None else [call.offers.pop(index)]
        return Answers(offers, call.errors, call.removed)

    def _implementations(self, plugin: object) -> list[pluggy.HookImpl]:
        callers = self._manager.get_hookcallers(plugin) or ()
        found = [(caller.name, x) for caller in callers for x in caller.get_hookimpls() if x.plugin is plugin]
        for hook, implementation in found:
            if hook not in HOOKS and not implementation.optionalhook:
                raise ProvisionError(unknown("hook", hook, HOOKS))
        for hook in HOOKS if getattr(plugin, "LEVERARM_API", 1) > 1 else _HOOKS_OF_API_1:
            if hasattr(plugin, hook) and self._manager.parse_hookimpl_opts(plugin, hook) is None:
                raise ProvisionError(f"{hook} lacks the @hookimpl decorator")
        if not found:
            raise ProvisionError(f"it implements no hook; mark one of {', '.join(HOOKS)} with @hookimpl")
        return [implementation for _, implementation in found]

    def _plain(self, implementation: pluggy.HookImpl, function: Callable[..., object]) -> Callable[..., object]:
        def guarded(*arguments: object, **keywords: object) -> object:
            call = self._call
            try:
                given = call.vetted(function(*arguments, **keywords))
            except (Exception, SystemExit) as error:
                call.errors[implementation.plugin_name] = error
                return None
            call.credit(implementation, given)
            return given

        return guarded

    def _wrapping(self, implementation: pluggy.HookImpl, function: Callable[..., Any]) -> Callable[..., object]:
        """If the wrapper goes wrong, before its yield or after, the results go on as if it were not there."""

        def guarded(*arguments: object, **keywords: object) -> Generator[None, Any, object]:
            call, name, is_old_style = self._call, implementation.plugin_name, implementation.hookwrapper
            try:
                next(generator := function(*arguments, **keywords))
            except (Exception, SystemExit) as error:
                call.errors[name] = error
                return (yield)
            outcome = yield
            results = [list(each) for each in (outcome.get_result() if is_old_style else outcome)]  # it may edit them
            try:
                returned = _finished(generator, outcome)
                results = call.changed(implementation, results, outcome.get_result() if is_old_style else returned)
            except (Exception, SystemExit) as error:
                call.errors[name] = error
            if is_old_style:
                outcome.force_result(results)
            return results

        return guarded


class _Call:
    """Keeps account of who gave what. Its results are a list for each plugin."""

    def __init__(self, vet: Callable[[object], object]) -> None:
        self._vet = vet
        self.offers: list[Offer] = []
        self.errors: dict[str, BaseException] = {}
        self.removed: list[tuple[Offer, str]] = []

    def vetted(self, given: object) -> list[object]:
        """What one implementation returned, as a list."""
        if not (given is None or isinstance(given, Iterable)):
            raise ProvisionError(f"the hook must return a list, even of one, and not {given!r}")
        items = list(given or ())
        for item in items:
            self._vet(item)
        return items

    def credit(self, implementation: pluggy.HookImpl, items: Iterable[object]) -> None:
        """Note whose some items are."""
        priority = implementation.tryfirst - implementation.trylast
        self.offers += [Offer(item, implementation.plugin_name, priority) for item in items]

    def changed(self, wrapper: pluggy.HookImpl, before: Results, after: object) -> Results:
        """Vet what a wrapper gave, and note what it added and what it left out."""
        if not isinstance(after, list | tuple):
            raise ProvisionError("a wrapper must return the list of each plugin's results that its yield gave it")
        vetted = [self.vetted(each) for each in after]
        old, new = ({id(item): item for each in results for item in each} for results in (before, vetted))
        self.removed += [(x, wrapper.plugin_name) for x in self.offers if id(x.item) in old.keys() - new.keys()]
        self.credit(wrapper, (item for key, item in new.items() if key not in old))
        return vetted


def _finished(generator: Generator[None, object, object], outcome: object) -> object:
    """What a wrapper returns, once it has been sent the results."""
    try:
        generator.send(outcome)
    except StopIteration as end:
        return end.value
    raise ProvisionError("a wrapper must yield only once")
