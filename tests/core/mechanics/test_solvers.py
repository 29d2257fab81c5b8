"""The solvers against fibre integration and equilibrium."""

import math
from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given, strategies as st

from leverarm import Circle, Polygon
from leverarm.framework import ElasticPlastic, Multilinear, ParabolaRectangle, StressBlock, cracked, root, ultimate
from leverarm.mechanics.profiles import Change, Profile, outline_profile
from leverarm.model.geometry import least_radius
from leverarm.testing.calculator import calculate
from leverarm.working.steps import working
from leverarm.working.symbols import Symbols
from leverarm.working.traced import raw, solved

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")
FIBRES = (np.arange(60_000) + 0.5) / 100  # mm, through a depth of 600
TRAPEZOID = [[(0, 0), (500, 0), (350, 600), (150, 600)]]
BOX = [[(0, 0), (400, 0), (400, 600), (0, 600)], [(100, 100), (100, 450), (300, 450), (300, 100)]]
SHAPES = {
    "rectangle": (Profile(solved(600), solved(300)), np.full_like(FIBRES, 300)),
    "tee": (
        Profile(solved(600), solved(900), (Change(solved(100), solved(600), narrows=True),)),
        np.where(FIBRES < 100, 900, 300),
    ),
    "tee upside down": (
        Profile(solved(600), solved(300), (Change(solved(450), solved(600)),)),
        np.where(FIBRES < 450, 300, 900),
    ),
    "trapezoid": (outline_profile(TRAPEZOID, False), 500 - FIBRES / 2),
    "trapezoid upside down": (outline_profile(TRAPEZOID, True), 200 + FIBRES / 2),
    "box": (outline_profile(BOX, False), np.where((FIBRES > 100) & (FIBRES < 450), 200, 400)),
}


class Steel(NamedTuple):
    size: float
    level: float

    @property
    def area(self):
        return solved(self.size)

    @property
    def depth(self):
        return solved(self.level)

    @property
    def on_tension_face(self):
        return self.level > 300

    def symbol(self, letter):
        return letter


shapes = st.sampled_from(list(SHAPES))
layers = st.tuples(
    st.builds(Steel, st.floats(200, 6000), st.floats(480, 560)),
    st.builds(Steel, st.floats(0, 2000), st.floats(350, 470)),
    st.builds(Steel, st.floats(0, 3000), st.floats(40, 150)),
)


def fibre_forces(widths, stress, steel, f_y, strain_at, deduct):
    """The axial force, and the moment about the centroid."""
    centroid = (widths * FIBRES).sum() / widths.sum()
    forces = [(stress(FIBRES) * widths / 100, FIBRES)]
    for area, depth in steel:
        net = np.clip(200e3 * strain_at(depth), -f_y, f_y) - deduct * stress(np.array(depth))
        forces.append((area * net, depth))
    return sum(np.sum(f) for f, _ in forces), sum(np.sum(f * (centroid - y)) for f, y in forces)


@given(shapes, layers, st.sampled_from([250, 420, 690]), st.booleans(), st.sampled_from([None, -3e4, 8e5, 3e6]))
def test_stress_block_balances_and_gives_the_fibres_moment(shape, steel, f_y, deduct, axial):
    profile, widths = SHAPES[shape]
    state = ultimate(
        profile, steel, StressBlock(25.0, 0.8, 0.003), ElasticPlastic(solved(200e3), f_y), deduct=deduct, axial=axial
    )
    c = raw(state.neutral_axis)
    force, moment = fibre_forces(
        widths, lambda y: 25.0 * (y <= 0.8 * c), steel, f_y, lambda y: 0.003 * (1 - y / c), deduct
    )
    assert force == pytest.approx(axial or 0, abs=250)
    assert raw(state.moment) == pytest.approx(moment, abs=1e5)


@given(shapes, layers, st.sampled_from([2.0, 1.45]), st.booleans(), st.sampled_from([None, 8e5, 3.4e6]))
def test_parabola_balances_and_gives_the_fibres_moment(shape, steel, n, deduct, axial):
    profile, widths = SHAPES[shape]
    law = ParabolaRectangle(solved(20.0), 0.002, 0.0035, n)
    state = ultimate(profile, steel, law, ElasticPlastic(solved(200e3), 435.0), deduct=deduct, axial=axial)
    c = raw(state.neutral_axis)
    face = 0.0035 if c <= 600 else 0.002 * c / (c - 600 * 3 / 7)

    def stress(y):
        return 20 * (1 - (1 - np.clip(face * (1 - y / c) / 0.002, 0, 1)) ** n)

    force, moment = fibre_forces(widths, stress, steel, 435, lambda y: face * (1 - y / c), deduct)
    assert force == pytest.approx(axial or 0, abs=5)
    assert raw(state.moment) == pytest.approx(moment, abs=2e3)


@given(shapes, layers)
def test_cracked_axis_is_the_centroid_of_what_is_left(shape, steel):
    profile, widths = SHAPES[shape]
    x, inertia = map(raw, cracked(profile, steel, 12.0, 17.0))
    areas = np.concatenate([widths / 100 * (x > FIBRES), [a * (17 if d < x else 12) for a, d in steel]])
    depths = np.concatenate([FIBRES, [d for _, d in steel]])
    assert x == pytest.approx(np.average(depths, weights=areas), rel=1e-5)
    assert inertia == pytest.approx(np.sum(areas * (depths - x) ** 2), rel=1e-5)


@pytest.mark.parametrize("shape", ["rectangle", "tee", "tee upside down"])
@pytest.mark.parametrize("c", [80, 130, 300, 500, 900])
def test_each_force_of_the_parabola_can_be_followed_with_a_calculator(shape, c):
    resultant = ParabolaRectangle(solved(20.0), 0.002, 0.0035).resultant(SHAPES[shape][0], solved(c))
    steps = [step for step in working(resultant, "si", "si", Symbols({})) if step.symbol.startswith(("C_c", "y_c"))]
    assert {"C_c", "y_c"} <= {step.symbol for step in steps}
    for step in steps:
        assert calculate(step.substitution or step.formula) == pytest.approx(step.value, rel=5e-4)


def test_of_two_depths_that_balance_the_deeper_is_taken():
    # Just short of the bar at 60 mm the net force is +9.3 kN; just past it, with 25 kN of concrete deducted, -15.7 kN.
    steel = (Steel(1335.0, 540.0), Steel(1000.0, 60.0))
    state = ultimate(
        SHAPES["rectangle"][0], steel, StressBlock(25.0, 0.8, 0.003), ElasticPlastic(solved(200e3), 420.0), deduct=True
    )
    assert 0.8 * raw(state.neutral_axis) > 60
    assert raw(state.axial) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("law", [StressBlock(25.0, 0.8, 0.003), ParabolaRectangle(20.0, 0.002, 0.0035)])
@pytest.mark.parametrize("axial", [1e8, -1e8])
def test_a_force_that_cannot_be_balanced_gives_nan(law, axial):
    state = ultimate(
        SHAPES["rectangle"][0], [Steel(1000.0, 540.0)], law, ElasticPlastic(solved(200e3), 420.0), axial=axial
    )
    assert math.isnan(raw(state.moment))


def test_root_solves_each_row_and_admits_failure():
    found = root(lambda x: x**3 - np.array([8.0, 1e-9, 2000.0, np.nan, 0.0]), 0.0, 10.0)
    np.testing.assert_allclose(found, [2, 1e-3, np.nan, np.nan, 0], rtol=1e-8)


def test_multilinear_steel_passes_through_its_points():
    law = Multilinear([(0.001, 200.0), (0.002, 300.0), (0.004, 350.0)])
    strains = np.array([0.0005, 0.001, 0.003, 0.01, -0.0015])
    np.testing.assert_allclose(law.stress(strains), [100, 200, 325, 350, -250])
    assert [raw(law.stress(np.float64(e))) for e in strains] == pytest.approx([100, 200, 325, 350, -250])


def test_a_circle_has_a_circles_properties():
    outline = Circle("600 mm").outline()
    profile = outline_profile(outline, False)
    assert raw(profile.moment(600.0, 0)) == pytest.approx(math.pi * 300**2)
    assert raw(profile.centroid(300.0)) == pytest.approx(300 - 4 * 300 / (3 * math.pi), rel=1e-3)
    assert least_radius(outline) == pytest.approx(150, rel=1e-3)


def test_the_least_radius_is_about_the_weakest_axis():
    tilted = [(0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y) for x, y in [(0, 0), (200, 0), (200, 700), (0, 700)]]
    assert least_radius([tilted]) == pytest.approx(200 / math.sqrt(12))


def test_least_width_of_a_box_is_its_two_walls():
    mm = [[[f"{x} mm", f"{y} mm"] for x, y in ring] for ring in BOX]
    profile = outline_profile(Polygon(mm[0], mm[1:]).outline(), False)
    assert raw(profile.least_width(60.0, 540.0)) == pytest.approx(200)
    assert raw(profile.least_width(10.0, 90.0)) == pytest.approx(400)
