"""Hooks behave as pluggy's users expect, and a broken plugin takes no other down."""

from types import SimpleNamespace

import pytest

import leverarm
from leverarm import Registry
from leverarm.framework import Objective, at_most, check, hookimpl

CODE = "bs8110-2005"


def rule(id, used=0.5):
    return check(id, id, clause="1")(lambda beam, forces: at_most(used, 1))


def plugin(name, function, hook="leverarm_checks", **options):
    return SimpleNamespace(__name__=name, LEVERARM_API=2, **{hook: hookimpl(**options)(function)})


def giving(name, *items, **options):
    return plugin(name, lambda: items, **options)


def added(*plugins):
    registry = Registry(plugins)
    return [(x.id, x.source) for x in registry.code(CODE).checks.values() if x.source], " ".join(registry.warnings)


def test_plugins_are_called_in_order_unless_they_ask_otherwise():
    plugins = [giving("a", rule("a"), trylast=True), giving("b", rule("b")), giving("c", rule("c"))]
    assert added(*plugins, giving("d", rule("d"), tryfirst=True)) == ([(x, x) for x in "dbca"], "")


def test_tryfirst_wins_a_contested_name_and_the_loser_is_reported():
    checks, warnings = added(giving("a", rule("same")), giving("b", rule("same"), tryfirst=True))
    assert (checks, warnings.split(",")[0]) == ([("same", "b")], 'Plugin a claims the check id "same"')
    one, other = (type("Cost", (Objective,), {"name": "ours", "unit": x, "cost": lambda _, s: s.mass}) for x in "12")
    hook = {"hook": "leverarm_objectives"}
    assert "claimed by a and b" in Registry([giving("a", one, **hook), giving("b", other, **hook)]).warnings[1]
    winner = Registry([giving("a", one, **hook), giving("b", other, tryfirst=True, **hook)]).plugins[-1]
    assert (winner.adds, winner.problems) == (("objective ours",), ())


def test_the_cores_own_names_cannot_be_taken():
    lighter = type("Lighter", (Objective,), {"name": "weight", "cost": lambda _, steel: 1.0})
    [warning] = Registry([giving("a", lighter, hook="leverarm_objectives", tryfirst=True)]).warnings
    assert "claimed by a and leverarm-core" in warning


@pytest.mark.parametrize("old_style", [False, True])
def test_a_wrapper_can_add_and_leave_out_but_not_in_silence(beam, old_style):
    def changed(results):
        return [[x for x in each if x is not drop] for each in results] + [[new]]

    def wrapper():
        outcome = yield
        return outcome.force_result(changed(outcome.get_result())) if old_style else changed(outcome)

    drop, new = rule("drop", used=2), rule("new")
    plugins = giving("a", rule("keep"), drop), plugin("w", wrapper, wrapper=not old_style, hookwrapper=old_style)
    assert added(*plugins) == ([("keep", "a"), ("new", "w")], 'Plugin a has its check "drop" left out by the plugin w.')
    assert leverarm.check(beam(), Registry(plugins).code(CODE)).status == "incomplete"


def raises_first():
    raise SystemExit
    yield


def empties_then_raises():
    results = yield
    results[0].clear()
    raise KeyError


def forgets_to_return():
    yield


def yields_twice():
    yield
    yield


def returns_rubbish():
    yield
    return [[print]]


@pytest.mark.parametrize(
    "wrapper", [raises_first, empties_then_raises, forgets_to_return, yields_twice, returns_rubbish]
)
def test_a_broken_wrapper_changes_nothing(wrapper):
    checks, warnings = added(giving("a", rule("a")), plugin("w", wrapper, wrapper=True))
    assert checks == [("a", "a")]
    assert warnings.startswith("Plugin w failed to add its checks")


@pytest.mark.parametrize(
    "hook", ["codes", "member_kinds", "sections", "materials", "objectives", "output_formats", "report_styles"]
)
@pytest.mark.parametrize("function", [lambda: 1 / 0, lambda: [int], lambda: 7], ids=["raises", "wrong item", "no list"])
def test_a_plugin_with_a_broken_hook_is_left_out_whole(hook, function):
    broken = plugin("broken", function, hook=f"leverarm_{hook}")
    broken.leverarm_checks = hookimpl(lambda: [rule("lost")])
    checks, warnings = added(broken, giving("sound", rule("kept")))
    assert checks == [("kept", "sound")]
    assert warnings.startswith("Plugin broken failed to load")
