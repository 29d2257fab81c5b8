"""Plugins that go wrong, house rules, variants and embedding."""

import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

import leverarm
import leverarm_bs8110
from leverarm import InputError, Registry, from_json, to_json
from leverarm.framework import LENGTH, at_most, check, hookimpl, step, utilisation
from leverarm_bs8110 import BS8110_2005

RULES = Path(__file__).parents[3] / "docs/examples/house-rules/rules.py"
HEAD = "from leverarm.framework import *\nfrom leverarm_bs8110 import BS8110_2005\n"
CODES = "@hookimpl\ndef leverarm_codes():\n    return [Mine]\n"


def with_checks(*functions):
    return Registry([SimpleNamespace(leverarm_checks=hookimpl(lambda: functions))]).code("bs8110-2005")


@pytest.mark.parametrize(
    ("source", "problem"),
    [
        ("import no_such_library", "ModuleNotFoundError"),
        ("def broken(:", "SyntaxError"),
        ("raise SystemExit(0)", "SystemExit"),
        ("LEVERARM_API = 99", "needs plugin API 99"),
        ("x = 1", "implements no hook"),
        ("def leverarm_codes(): ...", "lacks the @hookimpl"),
        (HEAD + "@hookimpl\ndef leverarm_code(): ...", 'did you mean "leverarm_codes"'),
        (HEAD + "class Mine(BS8110_2005):\n    steel_factor = 9\n" + CODES, 'claims the code id "bs8110-2005"'),
        (HEAD + "class Mine(BS8110_2005):\n    id = 'mine'\n    steel_facter = 0.8\n" + CODES, 'mean "steel_factor"'),
        (HEAD + "class Mine(BS8110_2005):\n    id = 'mine'\n    steel_factor = '0.8'\n" + CODES, "a plain number"),
        (HEAD + "@hookimpl\ndef leverarm_checks():\n    pass", "adds nothing"),
        (HEAD + "class Mine(DesignCode):\n    id = title = 'mine'\n" + CODES, "abstract"),
        (HEAD + "@hookimpl\ndef leverarm_checks():\n    return [check('flexure', '', clause='1')(print)]", "is taken"),
        (HEAD + "@hookimpl\ndef leverarm_checks():\n    return [print]", "marked with @check"),
    ],
)
def test_a_bad_plugin_is_named_in_every_result_and_changes_nothing_else(run, job, source, problem):
    arguments = "check", "beam.toml", "--code", "bs8110-2005", "--json"
    [without] = run(*arguments, files={"beam.toml": job, "mine.py": source}).json()["results"]
    ran = run(*arguments, "--plugin", "mine.py")
    [result] = ran.json()["results"]
    assert result["checks"] == without["checks"]
    assert all("Plugin mine " in text and problem in text for text in (result["warnings"][0], ran.err))
    assert problem in run("plugins", "--plugin", "mine.py").out


def test_two_plugins_with_equal_claims_both_lose():
    class Mine(BS8110_2005):
        id = "mine"

    plugins = [SimpleNamespace(__name__=name, leverarm_codes=hookimpl(lambda: [Mine])) for name in ("one", "two")]
    with pytest.raises(InputError, match="claimed by one and two"):
        Registry(plugins).code("mine")


def test_a_job_is_refused_without_its_required_plugins(run, job):
    files = {"beam.toml": f'required_plugins = ["rules"]\n{job}'}
    assert 'the plugin "rules" is not in use' in run("check", "beam.toml", files=files).err
    assert run("check", "beam.toml", "--plugin", RULES, "--disable-plugin", "rules").status == 2
    assert set(run("check", "beam.toml", "--plugin", RULES, "--json").json()["results"][0]["versions"]) == {
        "leverarm-core", "aci318m", "leverarm-aci318-base", "rules"
    }  # fmt: skip


def test_nothing_is_loaded_from_the_folder_or_the_job(run, job):
    files = {"beam.toml": f'required_plugins = ["trap.py", "trap"]\n{job}', "trap.py": "open('sprung', 'w')"}
    assert run("check", "beam.toml", files=files).status == 2
    assert not Path("sprung").exists()


def test_a_check_that_raises_is_an_error_and_the_member_incomplete(beam):
    @check("mine", "Mine", clause="1")
    def mine(beam, forces):
        return at_most(1, 2) if beam.height > 500 else at_most(2, 1)

    result = leverarm.check(beam(), with_checks(mine))
    assert (result.status, result["mine"].status) == ("incomplete", "error")
    assert "row_by_row=True (test_registry.py, line" in result["mine"].reason
    assert leverarm.design(beam(bottom=[]), with_checks(mine)).status == "incomplete"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (lambda beam: at_most(beam.height, 100) and at_most(beam.height, 1000), "write all_of"),
        (lambda beam: at_most(beam.height, "100 mm"), "beam.quantity"),
        (lambda beam: at_most(beam.width, 100), 'did you mean "web_width"'),
        (lambda beam: at_most(beam.height, beam.area), "cannot compare a length and an area"),
    ],
)
def test_a_newcomers_mistake_says_what_to_do(beam, rule, message):
    mine = check("mine", "Mine", clause="1")(lambda beam, forces: rule(beam))
    assert message in leverarm.check(beam(), with_checks(mine))["mine"].reason


def test_a_member_of_a_variant_that_nothing_uses_is_reported(beam):
    class Mine(BS8110_2005):
        id = "mine"
        gamma = 1.3

    assert "gamma, which overrides nothing" in leverarm.check(beam(), Mine()).warnings[0]


@pytest.mark.parametrize("part", ["bottom", "top", "stirrups"])
def test_a_row_by_row_rule_gives_the_design_that_its_array_form_does(beam, part):
    def rule(beam, forces):
        return (
            at_most(beam.stirrups.spacing, 120) if part == "stirrups" else at_most(20, getattr(beam, part).smallest_bar)
        )

    bare = beam(bottom=[], top=[], stirrups=None)
    slow, quick = (
        leverarm.design(bare, with_checks(check("mine", "", clause="1", row_by_row=x)(rule))) for x in (True, False)
    )
    assert (slow.arrangement, slow.alternatives) == (quick.arrangement, quick.alternatives)


def test_a_row_by_row_check_may_branch_and_still_constrains_design(beam):
    @check("mine", "Even bars", clause="1", row_by_row=True)
    def mine(beam, forces):
        if forces.moment > 0 and math.fmod(beam.tension.outer.count, 2):
            return at_most(2, 1)
        return at_most(step("e", beam.height - beam.d, LENGTH), 65)

    result = leverarm.design(beam(bottom=[]), with_checks(mine), explain=True)
    assert [layer.bars for layer in result.arrangement.bottom] == ["4H25"]
    assert "600 - 537.5" in [step.substitution for step in result["mine"].working]


def test_a_rule_can_read_another_checks_utilisation(beam):
    @check("mine", "Mine", clause="1")
    def mine(beam, forces):
        return at_most(utilisation(beam, forces, "shear"), 0.25)

    result = leverarm.check(beam(), with_checks(mine))
    assert (result.governing, result.utilisation) == ("mine", pytest.approx(4 * result["shear"].utilisation))


def test_a_plain_override_keeps_its_clause_and_shows_whose_it_is(beam):
    class Mine(BS8110_2005):
        id = "mine"
        steel_factor = 0.8

        def minimum_steel(self, beam):
            return 2 * super().minimum_steel(beam)

    ours, theirs = (leverarm.design(beam(), code, explain=True) for code in (BS8110_2005(), Mine()))
    ratios = [
        getattr(theirs.required["bottom"], x).value / getattr(ours.required["bottom"], x).value
        for x in ("strength", "minimum")
    ]
    assert ratios == pytest.approx([0.87 / 0.8, 2])
    *_, inherited, changed = (step for step in theirs["min_steel"].working if step.symbol == "A_s,min")
    assert (inherited.source, changed.source, changed.clause) == ("", "mine", inherited.clause)


def test_registries_are_isolated():
    assert Registry(discover=False).ids == ()
    assert Registry([leverarm_bs8110], discover=False).ids == ("bs8110-1997", "bs8110-2005")
    assert "margin" in Registry([RULES]).code("bs8110-2005").checks
    assert "margin" not in Registry().code("bs8110-2005").checks
    assert "bs8110-2005" not in Registry(disable=["bs8110"]).ids


def test_threads_share_codes_and_the_library_is_silent(beam, capsys):
    code, members = Registry([RULES]).code("aci318m-19"), [beam(bottom=[], cover=f"{n} mm") for n in range(40, 56)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda m: leverarm.design(m, code), members)) == [
            leverarm.design(m, code) for m in members
        ]
    assert capsys.readouterr() == ("", "")


def test_everything_survives_pickle_and_json(beam):
    registry = Registry([RULES])
    code, member = registry.code("bs8110-2005", redistribution=0.2), beam(bottom=[], options={"fire_period": 1})
    result, comparison = leverarm.design(member, code, explain=True), leverarm.compare(beam(), [code, "is456-wsm"])
    for value in (member, code, result, comparison):
        assert pickle.loads(pickle.dumps(value)) == value
        assert from_json(to_json(value), registry) in (value, (value,))
    assert leverarm.design(member, pickle.loads(pickle.dumps(code)), explain=True) == result
    assert str(pickle.loads(pickle.dumps(InputError("one", "two")))) == "one\ntwo"
