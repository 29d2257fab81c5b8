"""Loading plugins, and gathering what their hooks give."""

import threading
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import attrs

from leverarm.errors import ProvisionError
from leverarm.framework import hooks, standard
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.framework.extensions.objectives import Objective
from leverarm.framework.extensions.outputs import OutputFormat, ReportStyle
from leverarm.framework.extensions.readers import ForceReader
from leverarm.framework.mistakes import described
from leverarm.model.materials import NamedMaterial
from leverarm.model.sections import SHAPES, NamedSection
from leverarm.plugins import vetting
from leverarm.plugins.calling import Answers, Hooks, Offer
from leverarm.plugins.sources import Plugin, Source

CORE = "leverarm-core"
CORE_FORMATS = (".html", ".pdf", ".xlsx", ".csv", ".json", ".txt", ".toml")
_LOADING = threading.RLock()  # so that no thread sees a plugin file half run
_ASKED_ONCE: Mapping[str, tuple[str, Callable[[object], str]]] = {  # what each hook gives, and how that is vetted
    "leverarm_codes": ("code id", vetting.code),
    "leverarm_member_kinds": ("role", vetting.member_kind),
    "leverarm_sections": ("shape", vetting.section),
    "leverarm_materials": ("material", vetting.material),
    "leverarm_objectives": ("objective", vetting.objective),
    "leverarm_output_formats": ("output", vetting.output_format),
    "leverarm_force_readers": ("reader", vetting.force_reader),
    "leverarm_report_styles": ("report style", vetting.report_style),
}


@attrs.frozen(kw_only=True)
class Extensions:
    """What plugins add, other than rules. Each mapping is by the name that users write."""

    kinds: Mapping[str, type[MemberKind]]
    shapes: Mapping[str, type[NamedSection]]
    materials: Mapping[str, type[NamedMaterial]]
    objectives: Mapping[str, type[Objective]]
    outputs: Mapping[str, type[OutputFormat]]
    readers: Sequence[ForceReader]
    style: ReportStyle


class Loader:
    """Loads some plugins, and keeps account of what each gives and of what is wrong with it."""

    def __init__(self, sources: Sequence[Source], disabled: Collection[str]) -> None:
        self.hooks = Hooks()
        self.plugins: dict[str, Plugin] = {}
        self.modules: dict[str, object] = {}
        self.extenders: set[str] = set()  # the plugins whose extensions can bear on a result
        self._installed = {source.name for source in sources if source.installed}
        with _LOADING:
            for source in sources:
                self._load(source, source.name in disabled)
        for name, module in reversed(self.modules.items()):  # pluggy calls the last first
            try:
                self.hooks.register(module, name)
            except (Exception, SystemExit) as error:
                self._leave_out(name, error)
        self.hooks.register(standard, CORE)
        self._named: dict[int, str] = {}  # by the id of an item
        self._answers = {hook: self._asked(hook) for hook in _ASKED_ONCE}
        for answers in self._answers.values():
            for name, failure in answers.errors.items():
                self._leave_out(name, failure)
        self.codes = self._awarded("leverarm_codes")
        self.extensions = Extensions(
            kinds=self._items("leverarm_member_kinds"),
            shapes=self._items("leverarm_sections", SHAPES),
            materials=self._items("leverarm_materials"),
            objectives=self._items("leverarm_objectives"),
            outputs=self._items("leverarm_output_formats", CORE_FORMATS),
            readers=[self._credited("leverarm_force_readers", x) for x in self._offers("leverarm_force_readers")],
            style=self._style(),
        )

    def report(self, plugin: str, problem: str) -> None:
        """Every result then warns of it, and if the user named the plugin, no member passes."""
        self.note(plugin, "problems", problem)

    def note(self, plugin: str, field: str, text: str) -> None:
        """Add to one of the lists of a `Plugin`."""
        if plugin in self.plugins:
            listed: Any = {field: tuple(dict.fromkeys([*getattr(self.plugins[plugin], field), text]))}
            self.plugins[plugin] = attrs.evolve(self.plugins[plugin], **listed)

    def report_removals(self, answers: Answers, what: str, name_of: Callable[[object], str]) -> None:
        """A wrapper may leave out what another plugin gave, but not in silence."""
        for offer, wrapper in answers.removed:
            self.report(offer.plugin, f'has its {what} "{name_of(offer.item)}" left out by the plugin {wrapper}')

    def _load(self, source: Source, is_disabled: bool) -> None:
        if source.name in self.plugins:
            self.report(source.name, "is there twice, and the second was not loaded; any rules of its own are missing")
            return
        self.plugins[source.name] = Plugin(name=source.name, version=source.version, loaded=not is_disabled)
        try:
            if not is_disabled:
                self.modules[source.name] = self._compatible(source.load())
        except (Exception, SystemExit) as error:
            self._leave_out(source.name, error)

    def _compatible(self, module: object) -> object:
        if (needed := getattr(module, "LEVERARM_API", 1)) > hooks.API_VERSION:
            raise ProvisionError(
                f"it needs plugin API {needed}, and this core has {hooks.API_VERSION}; upgrade Leverarm"
            )
        if twins := [name for name, other in self.modules.items() if other is module]:
            raise ProvisionError(f"it is already loaded, as {twins[0]}")
        return module

    def _leave_out(self, name: str, error: BaseException) -> None:
        self.hooks.unregister(name)
        self.plugins[name] = attrs.evolve(self.plugins[name], loaded=False)
        self.report(name, f"failed to load, so any rules that it holds are missing: {described(error)}")

    def _asked(self, hook: str) -> Answers:
        what, vet = _ASKED_ONCE[hook]
        answers = self.hooks.call(hook, lambda item: self._named.__setitem__(id(item), vet(item)))
        self.report_removals(answers, what, lambda item: self._named[id(item)])
        return answers

    def _offers(self, hook: str) -> list[Offer]:
        return [x for x in self._answers[hook].offers if x.plugin == CORE or self.plugins[x.plugin].loaded]

    def _credited(self, hook: str, offer: Offer) -> Any:
        """The item, once it is listed among what its plugin gives."""
        what, name = _ASKED_ONCE[hook][0], self._named[id(offer.item)]
        field = {"code id": "codes", "reader": "readers"}.get(what, "adds")
        self.note(offer.plugin, field, f"{what} {name}".strip() if field == "adds" else name)
        self.extenders.update([offer.plugin] * (what in ("role", "shape", "material", "objective")))
        return offer.item

    def _style(self) -> ReportStyle:
        """A `tryfirst` one; or else one that was given for the run, before an installed plugin's."""
        offers = sorted(
            self._offers("leverarm_report_styles"), key=lambda x: (-x.priority, x.plugin in self._installed)
        )
        styles: list[ReportStyle] = [self._credited("leverarm_report_styles", offer) for offer in offers]
        return next(iter(styles), ReportStyle())

    def _items(self, hook: str, reserved: Collection[str] = ()) -> dict[str, Any]:
        return {name: offer.item for name, offer in self._awarded(hook, reserved).items()}

    def _awarded(self, hook: str, reserved: Collection[str] = ()) -> dict[str, Offer]:
        """Each name, with the one offer that has the best claim to it. If several tie, none has it."""
        claims, awarded = dict[str, list[Offer]](), {}
        for offer in self._offers(hook):
            claims.setdefault(self._named[id(offer.item)], []).append(offer)
        for name, offers in sorted(claims.items()):
            ranks = [self._rank(name, offer) for offer in offers]
            for offer, rank in zip(offers, ranks, strict=True):
                if rank == max(ranks) and ranks.count(rank) == 1 and name not in reserved:
                    awarded[name] = offer
                    self._credited(hook, offer)
                else:
                    rivals = " and ".join([CORE] * (name in reserved) + [other.plugin for other in offers])
                    claim = f'claims the {_ASKED_ONCE[hook][0]} "{name}" (claimed by {rivals})'
                    self.report(offer.plugin, f"{claim}, so it is not used; give it its own name")
        return awarded

    def _rank(self, name: str, offer: Offer) -> tuple[bool, int, bool, bool]:
        """The core first; then `tryfirst`; then an installed plugin over a file; then the one it is named after."""
        is_named_after = name == offer.plugin or name.startswith(f"{offer.plugin}-")
        return offer.plugin == CORE, offer.priority, offer.plugin in self._installed, is_named_after
