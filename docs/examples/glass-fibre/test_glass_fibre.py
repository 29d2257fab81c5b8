import math
from pathlib import Path

import attrs
import pytest

import leverarm

JOB = leverarm.load(Path(__file__).with_name("job.toml"))
[BEAM] = JOB.members


def test_few_bars_break_before_the_concrete_crushes():
    flexure = leverarm.check(BEAM, JOB.code, explain=True)["flexure"]
    steps = {step.symbol: step.value for step in flexure.working}
    assert (flexure.status, steps["T"]) == ("pass", pytest.approx(0.7 * 700 * 4 * math.pi * 10**2))
    assert flexure.values["face_strain"] < 0.003


def test_many_bars_let_it_crush():
    heavy = attrs.evolve(BEAM, bottom=["6Ø25", "6Ø25"])
    assert leverarm.check(heavy, JOB.code)["flexure"].values["face_strain"] == 0.003


def test_they_are_designed():
    bare = attrs.evolve(BEAM, bottom=[])
    assert leverarm.check(leverarm.design(bare, JOB.code).arrangement.applied_to(bare), JOB.code).status == "pass"


def test_no_code_takes_them_for_steel_nor_steel_for_them():
    others = [result for result in leverarm.compare(BEAM).results if result.code != JOB.code]
    assert {result.reasons[0].split(" ", 1)[1] for result in others} == {"has no rules for gfrp"}
    assert "pass" not in {result.status for result in others}
    assert leverarm.check(attrs.evolve(BEAM, steel="B500B"), JOB.code).status == "incomplete"


def test_they_go_through_json():
    assert leverarm.from_json(leverarm.to_json(JOB)) == JOB
