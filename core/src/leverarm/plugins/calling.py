"""Calling hooks through pluggy, so that a plugin which goes wrong is reported and takes nothing else with it."""

from collections.abc import Callable, Generator, Iterable
from typing import Any, NamedTuple

import pluggy

from leverarm.errors import ProvisionError, unknown
from leverarm.framework import hooks
from leverarm.plugins.sources import GROUP

HOOKS = [name for name in vars(hooks) if name.startswith("leverarm_")]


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
        self._call = _Call(lambda _: None, False)
        self.may_add_nothing: set[str] = set()  # plugins with a wrapper, or with a hook that stops at the first result

    def register(self, plugin: object, name: str) -> None:
        """As in pluggy, it is called before those registered earlier. Raises if its hooks are not well formed."""
        try:
            self._manager.register(plugin, name)
            implemented = self._implementations(plugin)
        except BaseException:
            self.unregister(name)
            raise
        for hook, implementation in implemented:
            is_wrapper = implementation.wrapper or implementation.hookwrapper
            self.may_add_nothing.update([name] * (is_wrapper or hook == "leverarm_report_style"))
            guard = self._wrapping if is_wrapper else self._plain
            implementation.function = guard(implementation, implementation.function)  # type: ignore[misc]

    def unregister(self, name: str) -> None:
        """Its hooks are not called again."""
        if self._manager.has_plugin(name):
            self._manager.unregister(name=name)

    def call(self, hook: str, vet: Callable[[Any], object], **arguments: object) -> Answers:
        """`vet` raises for an item that the hook must not give."""
        caller = getattr(self._manager.hook, hook)
        self._call = call = _Call(vet, bool(caller.spec.opts["firstresult"]))
        offers = []
        for item in call.items(caller(**arguments)):
            index = next((n for n, offer in enumerate(call.offers) if offer.item is item), None)
            offers += [] if index is None else [call.offers.pop(index)]
        return Answers(offers, call.errors, call.removed)

    def _implementations(self, plugin: object) -> list[tuple[str, pluggy.HookImpl]]:
        callers = self._manager.get_hookcallers(plugin) or ()
        found = [(caller.name, x) for caller in callers for x in caller.get_hookimpls() if x.plugin is plugin]
        for hook, implementation in found:
            if hook not in HOOKS and not implementation.optionalhook:
                raise ProvisionError(unknown("hook", hook, HOOKS))
        for hook in HOOKS:
            if hasattr(plugin, hook) and self._manager.parse_hookimpl_opts(plugin, hook) is None:
                raise ProvisionError(f"{hook} lacks the @hookimpl decorator")
        if not found:
            raise ProvisionError(f"it implements no hook; mark one of {', '.join(HOOKS)} with @hookimpl")
        return found

    def _plain(self, implementation: pluggy.HookImpl, function: Callable[..., object]) -> Callable[..., object]:
        def guarded(*arguments: object) -> object:
            call = self._call
            try:
                given = call.vetted(function(*arguments))
            except (Exception, SystemExit) as error:
                call.errors[implementation.plugin_name] = error
                return None
            call.credit(implementation, given)
            return next(iter(given), None) if call.is_single else given

        return guarded

    def _wrapping(self, implementation: pluggy.HookImpl, function: Callable[..., Any]) -> Callable[..., object]:
        """If the wrapper goes wrong, before its yield or after, the results go on as if it were not there."""

        def guarded(*arguments: object) -> Generator[None, Any, object]:
            call, name, is_old_style = self._call, implementation.plugin_name, implementation.hookwrapper
            try:
                next(generator := function(*arguments))
            except (Exception, SystemExit) as error:
                call.errors[name] = error
                return (yield)
            outcome = yield
            results = call.copied(outcome.get_result() if is_old_style else outcome)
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
    """Keeps account of who gave what. Results are a list for each plugin, or one item if the hook `is_single`."""

    def __init__(self, vet: Callable[[Any], object], is_single: bool) -> None:
        self._vet, self.is_single = vet, is_single
        self.offers: list[Offer] = []
        self.errors: dict[str, BaseException] = {}
        self.removed: list[tuple[Offer, str]] = []

    def vetted(self, given: object) -> list[object]:
        """What one implementation returned, as a list."""
        if given is None:
            return []
        if not (self.is_single or isinstance(given, Iterable)):
            raise ProvisionError(f"the hook must return a list, even of one, and not {given!r}")
        items = list(given) if isinstance(given, Iterable) and not self.is_single else [given]
        for item in items:
            self._vet(item)
        return items

    def credit(self, implementation: pluggy.HookImpl, items: Iterable[object]) -> None:
        priority = implementation.tryfirst - implementation.trylast
        self.offers += [Offer(item, implementation.plugin_name, priority) for item in items]

    def items(self, results: object) -> list[object]:
        if self.is_single or not isinstance(results, list):
            return [] if results is None else [results]
        return [item for each in results for item in each]

    def copied(self, results: object) -> object:
        """So that a wrapper cannot change them in place and then fail."""
        return [list(each) for each in results] if isinstance(results, list) and not self.is_single else results

    def changed(self, wrapper: pluggy.HookImpl, before: object, after: object) -> object:
        """Vet what a wrapper gave, and note what it added and what it left out."""
        if self.is_single:
            self.vetted(after)
        elif isinstance(after, list | tuple):
            after = [self.vetted(each) for each in after]
        else:
            raise ProvisionError("a wrapper must return the list of each plugin's results that its yield gave it")
        old, new = ({id(item): item for item in self.items(results)} for results in (before, after))
        self.removed += [(x, wrapper.plugin_name) for x in self.offers if id(x.item) in old.keys() - new.keys()]
        self.credit(wrapper, (item for key, item in new.items() if key not in old))
        return after


def _finished(generator: Generator[None, object, object], outcome: object) -> object:
    """What a wrapper returns, once it has been sent the results."""
    try:
        generator.send(outcome)
    except StopIteration as end:
        return end.value
    raise ProvisionError("a wrapper must yield only once")
