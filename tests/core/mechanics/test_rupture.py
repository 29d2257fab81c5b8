"""Brittle bars, against a section that is bent a little at a time, in fibres, until something breaks."""

from typing import NamedTuple

import numpy as np
import pytest

import leverarm
from leverarm.errors import ProvisionError
from leverarm.framework import (
    Brittle,
    DesignCode,
    ElasticPlastic,
    Interaction,
    ParabolaRectangle,
    StressBlock,
    check,
    steel_for_moment,
    ultimate,
)
from leverarm.mechanics.profiles import Change, Profile, outline_profile
from leverarm.testing.calculator import calculate
from leverarm.working.steps import working
from leverarm.working.symbols import Symbols
from leverarm.working.traced import raw, solved

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")
Y = (np.arange(6000) + 0.5) / 10
CONCRETE, MODULUS, RUPTURE = ParabolaRectangle(solved(20), solved(0.002), solved(0.0035)), 50_000, 0.012
GLASS = Brittle(ElasticPlastic(solved(MODULUS), solved(1e6)), RUPTURE)
SHAPES = {
    "rectangle": (Profile(solved(600), solved(300)), np.full_like(Y, 300)),
    "tee": (
        Profile(solved(600), solved(900), (Change(solved(40), solved(600), narrows=True),)),
        np.where(Y < 40, 900, 300),
    ),
    "trapezoid": (outline_profile([[(0, 0), (500, 0), (350, 600), (150, 600)]], False), 500 - Y / 2),
}


class Bars(NamedTuple):
    area: object
    depth: object
    on_tension_face: bool = True

    def symbol(self, letter):
        return letter


def layers(area):
    return [Bars(area, solved(550)), Bars(area / 2, solved(480)), Bars(solved(400), solved(45), False)]


def bisected(rises, low, high):
    for _ in range(45):
        low, high = (low, (low + high) / 2) if rises((low + high) / 2) else ((low + high) / 2, high)
    return low


def by_fibres(widths, area, axial):
    bars = np.array([[raw(x.area), raw(x.depth)] for x in layers(area)], float)

    def forces(curvature, c):
        concrete = 20 * (1 - (1 - np.clip(curvature * (c - Y) / 0.002, 0, 1)) ** 2) * widths / 10
        return concrete, bars[:, 0] * MODULUS * np.maximum(curvature * (bars[:, 1] - c), 0)

    def axis(curvature):
        return bisected(lambda c: np.subtract(*map(np.sum, forces(curvature, c))) > axial, 0, 3000)

    def has_failed(curvature):
        c = axis(curvature)
        return curvature * c > 0.0035 or curvature * (550 - c) > RUPTURE

    curvature = bisected(has_failed, 5e-6, 1e-4)
    (concrete, steel), centroid = forces(curvature, axis(curvature)), widths @ Y / widths.sum()
    return concrete @ (centroid - Y) + steel @ (bars[:, 1] - centroid)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("axial", [0, 200e3])
def test_the_section_fails_when_the_bars_break_or_the_concrete_crushes(shape, axial):
    (profile, widths), areas = SHAPES[shape], np.array([100.0, 450.0, 3000.0])
    expected = [by_fibres(widths, area, axial) for area in areas]
    singly = [ultimate(profile, layers(solved(x)), CONCRETE, GLASS, axial=axial or None) for x in areas]
    assert [raw(state.moment) for state in singly] == pytest.approx(expected, rel=2e-4)
    assert ultimate(profile, layers(areas), CONCRETE, GLASS, axial=axial or None).moment == pytest.approx(
        expected, rel=2e-4
    )
    assert raw(singly[0].layers[0].strain) == pytest.approx(RUPTURE)
    assert raw(singly[0].face_strain) < 0.0035 == raw(singly[2].face_strain)


def test_the_working_of_concrete_short_of_its_peak_recalculates():
    state = ultimate(SHAPES["rectangle"][0], layers(solved(100)), CONCRETE, GLASS)
    steps = [step for step in working([state.moment], "si", "si", Symbols({})) if step.substitution]
    assert {"ε_c", "t_ε", "k_1", "k_2"} <= {step.symbol for step in steps}
    assert [calculate(step.substitution) for step in steps] == pytest.approx([step.value for step in steps], rel=1e-3)


@pytest.mark.parametrize("moment", [5e6, 60e6, 250e6])
def test_the_bars_that_sizing_asks_for_carry_the_moment(moment):
    profile = SHAPES["rectangle"][0]
    needed = steel_for_moment(
        profile, CONCRETE, GLASS, solved(moment), d=solved(550), d_prime=lambda: solved(50), deepest_axis=solved(250)
    )
    assert raw(ultimate(profile, [Bars(needed.tension, 550)], CONCRETE, GLASS).moment) == pytest.approx(moment)


def test_a_stress_block_is_refused():
    with pytest.raises(ProvisionError, match="use a ParabolaRectangle"):
        ultimate(SHAPES["rectangle"][0], layers(solved(100)), StressBlock(17, 0.8, 0.003), GLASS)


def test_a_tie_that_only_one_face_can_hold_does_not_pass(beam):
    class Ties(DesignCode):
        id, title, combinations = "ties", "Ties", ()

        @check("axial_flexure", "Tie", clause="1", covers=("moment", "axial"))
        def axial_flexure(self, beam, forces):
            bars = Brittle(ElasticPlastic(beam.quantity("50 GPa"), beam.quantity("900 MPa")), 0.01)
            return Interaction(beam, ParabolaRectangle(0.85 * beam.f_c, 0.002, 0.003), bars).verdict(forces)

    def status(axial, moment):
        forces = [{"kind": "factored", "axial": axial, "moment": moment}]
        return leverarm.check(beam(bottom=["4Ø25"], top=["2Ø10"], forces=forces), Ties()).status

    assert (status("-900 kN", "1 kN*m"), status("-20 kN", "50 kN*m")) == ("incomplete", "pass")
