from pathlib import Path

import attrs
import pytest

import leverarm
from leverarm.testing import assert_conforms

[BEAM] = leverarm.load(Path(__file__).parent.parent / "beam.toml").members


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "aci318m-14", "aci318m-19"])
def test_every_edition_is_amended_and_says_by_whom(code):
    result = leverarm.check(BEAM, code)
    assert result["min_steel"].demand.to("mm^2") == pytest.approx(0.004 * 300 * 537.5)
    assert (result["min_steel"].source, result["proportions"].status) == ("acme-aci", "pass")
    deep = attrs.evolve(BEAM, section=leverarm.Rectangle("300 mm", "800 mm"))
    assert leverarm.check(deep, code)["side_bars"].status == "fail"


def test_other_codes_are_not():
    assert "proportions" not in leverarm.Registry().code("bs8110-2005").checks


def test_an_amended_code_conforms():
    assert_conforms("aci318-19", examples=4)
