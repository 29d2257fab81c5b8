import math
from pathlib import Path

import attrs
import pytest

import leverarm

[BEAM] = leverarm.load(Path(__file__).parent.parent / "bare-beam.toml").members


def priced(steel):
    layers = [*steel.bottom, *steel.top]
    bars = sum(int(layer.bars.split("Ø")[0]) for layer in layers)
    hoops = 1000 / float(steel.stirrups.bars.split("@")[1])
    return 1.10 * steel.weight.value + 0.45 * bars + 0.60 * hoops + 1.50 * len(layers)


def test_the_cheapest_steel_is_heavier_than_the_lightest_and_costs_less():
    lightest = leverarm.design(BEAM, "ec2-2004").arrangement
    result = leverarm.design(attrs.evolve(BEAM, preferences={"objective": "acme"}), "ec2-2004")
    assert result.status == "pass"
    assert result.arrangement.cost.value == pytest.approx(priced(result.arrangement))
    assert lightest.weight.value < result.arrangement.weight.value < math.inf
    assert result.arrangement.cost.value < priced(lightest)
