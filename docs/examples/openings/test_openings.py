from pathlib import Path

import attrs
import pytest

import leverarm

[BEAM] = leverarm.load(Path(__file__).with_name("job.toml")).members


@pytest.mark.parametrize("code", ["ec2-2004", "aci318-19"])
def test_the_opening_is_checked_and_is_in_the_working(code):
    result = leverarm.check(BEAM, code, explain=True)["opening"]
    assert result.utilisation == pytest.approx(120 / 150)
    assert "d_op" in [step.symbol for step in result.working if step.given]


def test_the_option_changes_the_limit():
    result = leverarm.check(attrs.evolve(BEAM, options={}), "ec2-2004")
    assert (result.status, result.governing) == ("fail", "opening")


def test_both_can_be_columns_of_a_table():
    table = {"width [mm]": 300, "height [mm]": 600, "concrete": "C30/37", "steel": "B500B", "cover [mm]": 40}
    table |= {"bottom": "4Ø25", "top": "2Ø16", "stirrups": "Ø10@150", "moment [kN*m]": 250, "shear [kN]": 150}
    table |= {"opening [mm]": [None, 120, 120, 5000], "seismic_class": ["", "low", "high", ""]}
    assert list(leverarm.check_table(table, "ec2-2004")["status"]) == ["pass", "pass", "fail", "invalid"]
