"""Programs and plugins rely on these. A line may be added to public_names.txt, but none may go or change.

To add the lines that are missing, run this file.
"""

import inspect
from pathlib import Path

import attrs

import leverarm
from leverarm import framework, testing
from leverarm.cli.flags import parser
from leverarm.framework import hooks
from leverarm.framework.views import faces, links, span

PINNED = Path(__file__).with_name("public_names.txt")
REACHED = [faces.BarLayer, links.Links, links.SideBars, span.BeamSpan]


def parameters(function):
    """Without types. A keyword has a line to itself, so that more can be added."""
    each = inspect.signature(function).parameters.values()
    spelt = {p: str(p.replace(annotation=p.empty, default=p.empty)) + "=" * (p.default is not p.empty) for p in each}
    positional = [text for p, text in spelt.items() if p.kind != p.KEYWORD_ONLY and p.name != "self"]
    return [f"({', '.join(positional)})", *(f"(*, {text})" for p, text in spelt.items() if p.kind == p.KEYWORD_ONLY)]


def described(name, thing):
    yield name
    if inspect.isfunction(thing):
        yield from (name + text for text in parameters(thing))
    elif inspect.isclass(thing):
        if attrs.has(thing) and thing.__module__.startswith("leverarm.model"):
            yield from (name + text for text in parameters(thing))
        inherited = {name for base in (tuple, Exception) if issubclass(thing, base) for name in dir(base)}
        annotated = (name for base in thing.__mro__ for name in inspect.get_annotations(base))
        for member in {*dir(thing), *annotated} - inherited:
            if member[0] != "_":
                value = getattr(thing, member, None)
                yield from described(f"{name}.{member}", value if inspect.isfunction(value) else None)


def public_names():
    for module in (leverarm, framework, testing):
        for name in module.__all__:
            yield from described(f"{module.__name__}.{name}", getattr(module, name))
    yield from ("leverarm.Registry" + text for text in parameters(leverarm.Registry))
    for thing in (*REACHED, *(getattr(hooks, name) for name in dir(hooks) if name.startswith("leverarm_"))):
        yield from described(thing.__name__, thing)
    for name, command in parser()._actions[-1].choices.items():
        yield from (f"leverarm {name} {flag}" for action in command._actions for flag in action.option_strings)
    for code in map(leverarm.Registry().code, leverarm.Registry().ids):
        own = sorted(set(dir(type(code))) - set(dir(leverarm.DesignCode)))
        yield f"{code.id}: {type(code).__module__.split('.')[0]}.{type(code).__name__}"
        yield from (f"{code.id} check {id}" for id in code.checks)
        yield from (f"{code.id} member {name}" for name in own if name[0] != "_")


def grouped(names):
    """One line for each code's checks and one for its members, to keep the file short."""
    lines = {}
    for name in sorted(set(names)):
        head, _, last = name.rpartition(" ")
        is_listed = head.endswith((" check", " member")) or name.startswith("leverarm ")
        lines.setdefault(head + " |" if is_listed else name, []).extend([last] * is_listed)
    return [" ".join([head, *items]) for head, items in lines.items()]


def pinned():
    for line in PINNED.read_text("utf-8").splitlines():
        head, bar, items = line.partition(" | ")
        yield from (f"{head} {item}" for item in items.split()) if bar else [line]


def test_the_public_names_are_those_pinned():
    assert sorted(set(public_names())) == sorted(pinned())


if __name__ == "__main__":
    PINNED.write_text("\n".join(grouped([*pinned(), *public_names()])) + "\n", "utf-8")
