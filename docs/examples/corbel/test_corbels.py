from pathlib import Path

import attrs
import pytest

import leverarm

JOB = leverarm.load(Path(__file__).with_name("job.toml"))
[CORBEL] = JOB.members


def test_shear_friction_sizes_the_tie():
    # Recomputed: V = 340 kN and N = 68 kN, so 2/3 × 340e3 / (0.75 × 1.4 × 420) + 68e3 / (0.75 × 420) = 729.9 mm².
    result = leverarm.check(CORBEL, JOB.code, explain=True)
    tie = next(part for part in result["corbel_strength"].criteria if part.label == "tie")
    assert (result.status, tie.demand.to("mm^2")) == ("pass", pytest.approx(729.9, abs=0.1))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"top": ["2Ø16"]}, "fail"),
        ({"stirrups": None}, "fail"),
        ({"forces": [leverarm.ForceCase("factored", own={"vertical": "-100 kN"})]}, "incomplete"),
        ({"forces": [*CORBEL.forces, leverarm.ForceCase("live", torsion="5 kN*m")]}, "incomplete"),
    ],
)
def test_what_must_not_pass(changes, status):
    assert leverarm.check(attrs.evolve(CORBEL, **changes), JOB.code).status == status


def test_it_is_designed_with_bars_on_top_alone():
    bare = attrs.evolve(CORBEL, top=[], stirrups=None)
    result = leverarm.design(bare, JOB.code)
    assert (bool(result.arrangement.top), result.arrangement.bottom) == (True, ())
    assert result.required["top"].area.to("mm^2") == pytest.approx(729.9, abs=0.1)
    assert leverarm.check(result.arrangement.applied_to(bare), JOB.code).status == "pass"


def test_it_is_compared_and_is_incomplete_under_a_code_with_no_rules_for_it():
    comparison = leverarm.compare(CORBEL, [JOB.code, "bs8110-2005"])
    assert [result.status for result in comparison.results] == ["pass", "incomplete"]
    assert comparison.standings[0].load_factor == pytest.approx(942.5 / 729.9, rel=1e-3)


def test_it_is_a_row_of_a_table():
    table = {"role": "corbel", "width [mm]": 350, "height [mm]": 450, "cylinder_strength [MPa]": 35, "steel": "420 MPa"}
    table |= {"cover [mm]": 30, "top": "3Ø20", "stirrups": "Ø10@75", "projection [mm]": 300}
    table |= {"shear_span [mm]": [150, 150, 350, None], "vertical [kN]": [340, 500, 340, 340]}
    assert list(leverarm.check_table(table, JOB.code)["status"]) == ["pass", "fail", "invalid", "invalid"]


def test_it_goes_through_json():
    assert leverarm.from_json(leverarm.to_json(JOB)) == JOB
