"""Adding plugins' amendments and house rules to one code."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from leverarm.framework.amendments import MERGED, amended, changes_in, clashes, family_of
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.checks import Check, declaration_of
from leverarm.framework.code import DesignCode
from leverarm.framework.mistakes import described
from leverarm.framework.overriding import names_in
from leverarm.plugins import vetting
from leverarm.plugins.calling import Offer
from leverarm.plugins.loading import Loader


class Ruled(NamedTuple):
    """A code with all that plugins add to it."""

    original: type[DesignCode]
    cls: type[DesignCode]  # with its amendments
    checks: tuple[Check, ...]  # house rules
    plugins: frozenset[str]  # those that had a part in it
    lost: tuple[str, ...]  # why some amendments that were meant for it are not applied


def with_rules(loader: Loader) -> dict[str, Ruled]:
    """Each of the loader's codes, by id."""
    codes, offered, met = {}, dict[type, str](), set[type]()
    for id, (original, owner, _) in loader.codes.items():
        answers = loader.hooks.call("leverarm_amendments", vetting.amendment, code=original)
        missing = [
            _lost(loader, plugin, f"failed to add its amendments, so they are missing: {described(error)}")
            for plugin, error in answers.errors.items()
        ]
        loader.report_removals(answers, "amendment", vetting.amendment)
        meant = [x for x in answers.offers if all(issubclass(original, base) for base in family_of(x.item))]
        offered |= {offer.item: offer.plugin for offer in answers.offers}
        met.update(offer.item for offer in meant)
        applied, lost = _that_can_apply(loader, original, meant)
        cls = amended(original, tuple((offer.item, offer.plugin) for offer in applied))
        checks = tuple(_house_rules(loader, original, cls))
        plugins = {owner, *(offer.plugin for offer in applied), *(entry.source for entry in checks)}
        codes[id] = Ruled(original, cls, checks, frozenset(plugins), (*missing, *lost))
        _report_stray_roles(loader, codes[id], owner)
    for amendment in (x for x in offered if x not in met):
        loader.report(offered[amendment], f"has the amendment {amendment.__name__}, but no code here is of its family")
    return codes


def _that_can_apply(loader: Loader, code: type[DesignCode], offers: Sequence[Offer]) -> tuple[list[Offer], list[str]]:
    """Each is applied whole or not at all. Also, why each of the others is not."""
    applied, lost = list[Offer](), []
    for offer in offers:
        name = offer.item.__name__
        if why := next(_obstacles(code, applied, offer), ""):
            lost.append(_lost(loader, offer.plugin, f"has the amendment {name}, which is not applied: {why}"))
        else:
            applied.append(offer)
            loader.note(offer.plugin, "adds", f"amendment {name}")
    return applied, lost


def _lost(loader: Loader, plugin: str, problem: str) -> str:
    """Report it, and give the reason why no member passes under the code."""
    loader.report(plugin, problem)
    return f"the plugin {plugin} {problem}"


def _obstacles(code: type[DesignCode], earlier: Sequence[Offer], offer: Offer) -> Iterator[str]:
    """Why an amendment cannot go beneath those before it."""
    for name in clashes(offer.item, code):
        mend = "rename it" + ", or derive from a class that has it" * (name[0] != "_")
        yield f'a code already has a member "{name}"; {mend}'
    own = changes_in(offer.item)
    for other in earlier:
        for name, member in changes_in(other.item).items():
            is_passed_on = hasattr(code, name) and {"super", name} <= set(names_in([member]))
            if name in own and name not in MERGED and not _is_same(member, own[name]) and not is_passed_on:
                yield f'the plugin {other.plugin} sets "{name}" too, and comes first'
    try:
        amended(code, tuple((x.item, x.plugin) for x in (*earlier, offer)))()
    except (Exception, SystemExit) as error:
        yield described(error)


def _is_same(first: object, second: object) -> bool:
    return type(first) is type(second) and first == second


def _house_rules(loader: Loader, original: type[DesignCode], cls: type[DesignCode]) -> Iterator[Check]:
    answers = loader.hooks.call("leverarm_checks", vetting.check, code=original)
    for plugin, error in answers.errors.items():
        loader.report(plugin, f"failed to add its checks, so they are missing: {described(error)}")
    loader.report_removals(answers, "check", vetting.check)
    taken = {entry.id for entry in _own_checks(cls)} if answers.offers else set()
    for function, plugin, _ in answers.offers:
        entry = declaration_of(function)
        assert entry
        if entry.id in taken:
            loader.report(plugin, f'claims the check id "{entry.id}", which is taken, so its check is not used')
            continue
        taken.add(entry.id)
        loader.note(plugin, "checks", entry.id)
        api = getattr(loader.modules[plugin], "LEVERARM_API", 1)
        yield entry._replace(function=function, source=plugin, api=api, is_house_rule=True)


def _own_checks(cls: type[DesignCode]) -> Iterator[Check]:
    anatomy = anatomy_of(cls)
    for name, member in anatomy.members.items():
        if entry := declaration_of(member):
            yield entry._replace(source=anatomy.sources[name]) if name in anatomy.amended else entry


def _report_stray_roles(loader: Loader, ruled: Ruled, owner: str) -> None:
    """A check for a role that is misspelt would never run."""
    for entry in (*_own_checks(ruled.cls), *ruled.checks):
        for role in (role for role in entry.roles if role not in loader.extensions.kinds):
            loader.report(
                entry.source or owner, f'has the check {entry.id} for the role "{role}", which no plugin adds'
            )
