import numpy as np
import pytest
from hypothesis import given, strategies as st

from leverarm.errors import ProvisionError
from leverarm.framework import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    constant,
    interpolate,
    look_up,
    maximum as most,
    step,
    where,
)
from leverarm.testing.calculator import calculate
from leverarm.working import traced
from leverarm.working.formulas import figure
from leverarm.working.steps import working
from leverarm.working.symbols import Symbols

b, d = traced.given("b", 300, LENGTH), traced.given("d", 500, LENGTH)
f = traced.given("f", 30, STRESS)
OPERATIONS = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * y,
    lambda x, y: x / (abs(y) + 1),
    lambda x, y: -x - (-y),
    lambda x, y: (x / 7) ** 2 - y,
    lambda x, y: most(x, y, 0.5),
    lambda x, y: where((x > y) | (x < -2), x - 1, 2 * y),
    lambda x, y: interpolate(x, {-1: 3, 0.5: y, 4: 1}),
    lambda x, y: look_up(x, {-1e99: 1, 0: y, 2: 5}),
]
trees = st.recursive(
    st.integers(0, 2), lambda inner: st.tuples(st.sampled_from(OPERATIONS), inner, inner), max_leaves=7
)


def built(tree, leaves):
    return leaves[tree] if isinstance(tree, int) else tree[0](built(tree[1], leaves), built(tree[2], leaves))


def lines(value):
    return working([value], "si", "si", Symbols({}))


@given(trees, st.lists(st.floats(-5, 5).map(lambda x: round(x, 7)), min_size=3, max_size=3))
def test_the_array_the_trace_and_the_printed_line_agree(tree, numbers):
    value = step(
        "y", built(tree, [traced.given(name, x, RATIO) for name, x in zip("pqr", numbers, strict=True)]), RATIO
    )
    [in_array, _] = np.broadcast_to(traced.raw(built(tree, [np.array([x, 1.0]) for x in numbers])), 2)
    line = lines(value)[-1]
    assert line.value == pytest.approx(in_array, abs=1e-12)
    assert not line.substitution or calculate(line.substitution) == pytest.approx(in_array, rel=4e-4, abs=1e-11)


def test_a_step_reads_as_an_engineer_writes_it():
    line = lines(step("M", 0.156 * f * b * d**2, MOMENT, clause="3.4"))[-1]
    assert (line.formula, line.substitution) == ("0.156 × f × b × d^2", "0.156 × 30 × 300 × 500^2")
    assert (line.value, line.unit, str(line.shown), line.clause) == (pytest.approx(351e6), "N*mm", "351 kN*m", "3.4")


def test_only_the_branch_taken_is_shown_with_its_reason():
    found = lines(step("z", where(d < b, step("other", 2 * d, LENGTH), 0.95 * d), LENGTH))
    assert [line.symbol for line in found] == ["d", "b", "z"]
    assert (found[-1].formula, found[-1].because) == ("0.95 × d", ("d ≥ b (500 ≥ 300)",))


@pytest.mark.parametrize(
    ("slip", "message"),
    [
        (lambda: step("M", f * b * d, MOMENT), "M is declared as a moment but works out as a force"),
        (lambda: b * d + d, "cannot add an area and a length"),
        (lambda: step("A", 1.4 * b * d / f, AREA), r"constant\(0.4, STRESS\)"),
        (lambda: 1 if b > d else 2, r"use where\(\)"),
        (lambda: max(b, d), r"maximum\(\)"),
    ],
)
def test_a_slip_tells_the_author_what_to_do(slip, message):
    with pytest.raises(ProvisionError, match=message):
        slip()


def test_empirical_formulas_need_no_excuses():
    assert step("V", 0.17 * f**0.5 * b * d, FORCE).value == pytest.approx(139_669, rel=1e-5)
    assert step("A", constant(1.4, STRESS) * b * d / f, AREA).value == pytest.approx(7000)


def test_nan_is_never_lost_in_a_maximum():
    assert np.isnan(most(1, traced.given("x", np.nan, RATIO), 2).value)


def test_figures():
    assert [*map(figure, (0.0, 1963.495, 2.984e8, 2.4e-5, 999_999.9))] == ["0", "1963.5", "298.4e6", "24e-6", "1e6"]
