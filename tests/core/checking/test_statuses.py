"""A pass must mean a pass."""

import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from leverarm import Registry, check, design
from leverarm.framework import at_most
from leverarm.framework.rating import STATUSES, Rating, rate

FACTORED = {"kind": "factored", "moment": "100 kN*m"}
SERVICE = {"kind": "service", "moment": "70 kN*m"}


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (1, 1, "pass"),
        (1 + 1e-10, 1, "pass"),
        (1 + 1e-8, 1, "fail"),
        (0, 0, "pass"),
        (1e-30, 0, "fail"),
        (1, -1, "fail"),
        (0, -1, "fail"),
        (math.inf, 1, "fail"),
        (math.nan, 1, "error"),
        (1, math.nan, "error"),
        (math.nan, 0, "error"),
        (1, math.inf, "error"),
    ],
)
def test_a_comparison_alone_and_in_an_array(demand, capacity, status):
    with np.errstate(all="ignore"):
        assert STATUSES[rate(at_most(np.float64(demand), np.float64(capacity))).status] == status
        both = rate(at_most(np.array([demand, 1.0]), np.array([capacity, 2.0]))).utilisation
    assert [STATUSES[Rating(used).status] for used in both] == [status, "pass"]


@pytest.mark.parametrize(
    ("code", "changes", "reason"),
    [
        ("aci318m-19", {"forces": []}, "no forces"),
        ("aci318m-19", {"forces": [SERVICE]}, "only service forces"),
        ("is456-wsm", {"forces": [FACTORED]}, "only factored forces"),
        (
            "is456-wsm",
            {"forces": [FACTORED], "span": {"length": "5 m", "support": "simple", "self_weight": True}},
            "only",
        ),
        ("is456-wsm", {"forces": [SERVICE, FACTORED | {"torsion": "9 kN*m"}]}, "torsion is given only as a factored"),
        ("aci318m-19", {"forces": [FACTORED, SERVICE | {"moment": "-70 kN*m"}]}, "above every factored one"),
        ("aci318m-19", {"forces": [FACTORED, {"kind": "crane", "moment": "1 kN*m"}]}, "includes crane load"),
        ("aci318m-19", {"forces": [FACTORED | {"minor_moment": "1 kN*m"}]}, "one axis only"),
        ("aci318m-19", {"concrete": {"cylinder_strength": "16.9 MPa"}}, "weaker than the code allows"),
        ("is456-wsm", {"forces": [SERVICE, FACTORED | {"moment": "9000 kN*m"}]}, "over twice every service one"),
    ],
)
def test_what_is_not_covered_is_incomplete(beam, code, changes, reason):
    result = check(beam(**changes), code)
    assert result.status == "incomplete"
    assert reason in " ".join(result.reasons)
    assert design(beam(**changes), code).status == "incomplete"


def test_factored_forces_beside_service_ones_are_not_used_by_working_stress(beam):
    result = check(beam(forces=[SERVICE, SERVICE | {"kind": "factored", "moment": "100 kN*m"}]), "is456-wsm")
    assert result.status == "pass"
    assert any("factored forces are not used" in text for text in result.assumptions)


def test_without_forces_the_capacity_is_still_given(beam):
    flexure = check(beam(forces=[]), "aci318m-19")["flexure"]
    assert (flexure.status, flexure.demand) == ("not_checked", None)
    assert flexure.capacity == check(beam(), "aci318m-19")["flexure"].capacity


def test_with_only_some_checks_it_cannot_pass(beam):
    result = check(beam(), "aci318m-19", checks=["shear", "flexure"])
    assert (result.status, [each.id for each in result.checks]) == ("incomplete", ["flexure", "shear"])


def test_strict_makes_an_unchecked_check_count(beam):
    assert [check(beam(), "aci318m-19", strict=strict).status for strict in (False, True)] == ["pass", "incomplete"]


def test_bars_that_do_not_fit_fail_a_check(beam):
    assert check(beam(bottom=["9Ø20"]), "aci318m-19")["bar_spacing"].status == "fail"


def test_a_converted_strength_is_stated_and_can_be_overridden(beam):
    converted = check(beam(concrete={"cube_strength": "40 MPa", "cylinder_to_cube": 0.75}), "aci318m-19")
    assert converted["flexure"].capacity == check(beam(), "aci318m-19")["flexure"].capacity
    assert any("cylinder = 0.75 × cube" in text for text in converted.assumptions)


@given(
    st.sampled_from(Registry().ids),
    st.sampled_from(["factored", "service", "live", "wind", "snow", "rain", "earthquake", "crane"]),
    st.sampled_from(["moment", "shear", "axial", "torsion", "minor_moment", "minor_shear"]),
    st.sampled_from(["1e6", "-1e6"]),
    st.sampled_from(["beam", "column"]),
)
def test_no_force_is_ignored_by_a_member_that_passes(beam, code, kind, component, size, role):
    unit = "kN" if component.endswith(("shear", "axial")) else "kN*m"
    member = beam(
        role=role, forces=[{"kind": "dead", "moment": "40 kN*m"}, {"kind": kind, component: f"{size} {unit}"}]
    )
    result = check(member, code)
    declared_unused = kind == "factored" and any("factored forces are not used" in text for text in result.assumptions)
    assert result.status != "pass" or (declared_unused and component in ("moment", "shear"))


def test_forces_that_a_code_cannot_use_are_not_said_to_be_absent(beam):
    result = check(beam(forces=[FACTORED | {"axial": "900 kN", "torsion": "9 kN*m"}]), "is456-wsm")
    assert {(result[id].status, result[id].reason) for id in ("axial", "torsion")} == {
        ("not_checked", "needs service forces")
    }
