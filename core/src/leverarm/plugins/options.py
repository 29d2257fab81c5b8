"""Giving each code the options that are its own: from the job, the member and the run."""

from collections.abc import Iterable, Mapping, Sequence

from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.code import DesignCode, code_with, given_options, setting_of
from leverarm.model import fields
from leverarm.model.declared import Option
from leverarm.model.job import Job
from leverarm.plugins.registry import Registry, inputs_in, installed_registry


def validate_needs(job: Job, registry: Registry) -> None:
    """Refuse a job that requires a plugin, or has options for a code, that the registry lacks."""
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
    ids: Sequence[str], registry: Registry, *layers: fields.Table, known: Iterable[str] = ()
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
            is_input = name in inputs_in(registry)
            faults.add(
                f"options.{name}", "is an input; give it under inputs" if is_input else unknown("option", name, names)
            )
    faults.raise_any()
    for id in {name: None for layer in layers for name in layer if name in registry.ids and name not in ids}:
        with faults.at(f"options.{id}"):
            registry.code(id, **{key: value for layer in layers for key, value in _for(id, layer).items()})
    for index, code in enumerate(codes):
        own: dict[str, object] = {}
        stated: dict[str, object] = {}
        for layer in layers:
            general = {name: value for name, value in layer.items() if name in code.options}
            own, stated = own | stated, general | _for(code.id, layer)
        with faults.at("options"):
            codes[index] = overruled(code, own, stated)
    for layer in layers:
        with faults.at():
            refuse_two_meanings([*codes, *others], layer)
    faults.raise_any()
    return codes


def _for(id: str, options: fields.Table) -> dict[str, object]:
    """Those that are for one code alone."""
    own = options.get(id)
    return dict(own) if isinstance(own, Mapping) else {}


def refuse_two_meanings(codes: Sequence[DesignCode], options: fields.Table) -> None:
    """A sign is a convention, so a signed option can serve several codes only if they declare it alike."""
    faults = Faults()
    for name, value in options.items():
        takers = (code for code in codes if name in code.options and name not in _for(code.id, options))
        each = {code.id: code.declared_options()[name] for code in takers}
        meanings = {option.help: id for id, option in reversed(each.items())}
        if len(meanings) > 1 and any(option.low < 0 for option in each.values()) and value not in (0, "0"):
            told = "; ".join(f'to {id}, "{meaning}"' for meaning, id in reversed(meanings.items()))
            mend = f"give it to each code by itself, as in options.{next(iter(each))}.{name}"
            faults.add(f"options.{name}", f"does not mean the same to every code ({told}); {mend}")
    faults.raise_any()


def resolved(code: DesignCode | str, options: fields.Table) -> DesignCode:
    """A code under a member's options. Those that the code was given itself come first."""
    if isinstance(code, str):
        code = installed_registry().code(code)
    if not isinstance(code, DesignCode):
        raise InputError(f'expected a code or its id, such as Registry().code("..."); found {code!r}')
    if not options:
        return code
    if not isinstance(own := options.get(code.id, {}), Mapping):
        raise InputError(Fault(f"options.{code.id}", "must be a table of that code's options"))
    general = {name: value for name, value in options.items() if not isinstance(value, Mapping)}
    try:
        return overruled(code, general | dict(own), given_options(code))
    except InputError as error:
        raise error.within("options") from None


def overruled(code: DesignCode, own: fields.Table, stated: fields.Table) -> DesignCode:
    """A code under a member's `own` options and those `stated` for the run. Each that is beaten is a warning."""
    if not (own or stated):
        return code
    new = code.with_options(**{**own, **stated})
    lost = tuple(
        f"The member's option {name} = {value} is not used: the run was given {new.options[name]}."
        for name, value in own.items()
        if name in stated and not _mean_the_same(code.declared_options()[name], value, stated[name])
    )
    setting = setting_of(new)._replace(overruled=(*setting_of(new).overruled, *lost))
    return code_with(type(new), given_options(new), setting) if lost else new


def _mean_the_same(option: Option, first: object, second: object) -> bool:
    """A value that is beaten is not used, so it need not suit the code."""
    try:
        return bool(first == second or option.read(first) == option.read(second))
    except InputError:
        return False
