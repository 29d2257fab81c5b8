"""What a job needs of a registry: its plugins, and each code with the options that are that code's."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from leverarm.errors import Faults, unknown
from leverarm.framework.code import DesignCode
from leverarm.model.job import Job
from leverarm.plugins.registry import Registry, overruled


def validate_needs(job: Job, registry: Registry) -> None:
    faults = Faults()
    working = [plugin.name for plugin in registry.plugins if plugin.loaded and not plugin.problems]
    for name in job.required_plugins:
        if name not in working:
            why = [warning for warning in registry.warnings if warning.startswith(f"Plugin {name} ")]
            mend = (
                " ".join(why) or f"Install it, or give its file with --plugin (in use: {', '.join(working) or 'none'})."
            )
            faults.add("required_plugins", f'the plugin "{name}" is not in use. {mend}')
    for member in job.members:
        for id, value in member.options.items():
            if isinstance(value, Mapping) and id not in registry.ids:
                faults.add(f"options.{id}", unknown("code", id, registry.ids))
    faults.raise_any()


def codes_for(
    ids: Sequence[str], registry: Registry, *layers: Mapping[str, Any], known: Iterable[str] = ()
) -> list[DesignCode]:
    """Each code under layers of options; later ones win. A general option must suit one of these codes or `known`."""
    faults, codes = Faults(), []
    with faults.at("code"):
        codes = [registry.code(id) for id in dict.fromkeys(ids)]
    faults.raise_any()
    others = [registry.code(id) for id in known if id in registry.ids]
    names = {name: None for code in (*codes, *others) for name in code.options}
    for name, value in (item for layer in layers for item in layer.items()):
        if isinstance(value, Mapping) and name not in registry.ids:
            faults.add(f"options.{name}", unknown("code", name, registry.ids))
        elif not isinstance(value, Mapping) and name not in names:
            faults.add(f"options.{name}", unknown("option", name, names))
    faults.raise_any()
    for id in {name: None for layer in layers for name in layer if name in registry.ids and name not in ids}:
        with faults.at(f"options.{id}"):
            registry.code(id, **{key: value for layer in layers for key, value in layer.get(id, {}).items()})
    for index, code in enumerate(codes):
        own: dict[str, Any] = {}
        stated: dict[str, Any] = {}
        for layer in layers:
            general = {name: value for name, value in layer.items() if name in code.options}
            own, stated = own | stated, general | layer.get(code.id, {})
        with faults.at("options"):
            codes[index] = overruled(code, own, stated)
    for layer in layers:
        with faults.at():
            refuse_two_meanings([*codes, *others], layer)
    faults.raise_any()
    return codes


def refuse_two_meanings(codes: Sequence[DesignCode], options: Mapping[str, Any]) -> None:
    """A sign is a convention, so a signed option can serve several codes only if they declare it alike."""
    faults = Faults()
    for name, value in options.items():
        takers = (code for code in codes if name in code.options and name not in options.get(code.id, {}))
        each = {code.id: code.declared_options()[name] for code in takers}
        meanings = {option.help: id for id, option in reversed(each.items())}
        if len(meanings) > 1 and any(option.low < 0 for option in each.values()) and value not in (0, "0"):
            told = "; ".join(f'to {id}, "{meaning}"' for meaning, id in reversed(meanings.items()))
            mend = f"give it to each code by itself, as in options.{next(iter(each))}.{name}"
            faults.add(f"options.{name}", f"does not mean the same to every code ({told}); {mend}")
    faults.raise_any()
