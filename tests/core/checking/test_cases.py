"""Load combinations and spans, seen through the demands of the checks."""

import pytest

from leverarm import check


def demand(member, code="aci318m-19", id="flexure"):
    return check(member, code)[id].demand.value


def force(kind, moment, **more):
    return {"kind": kind, "moment": f"{moment} kN*m", **more}


def span(support, *loads, length="6 m", self_weight=False):
    return {"length": length, "support": support, "loads": loads, "self_weight": self_weight}


@pytest.mark.parametrize(
    ("code", "moment"),
    [("aci318m-19", 1.2 * 50 + 1.6 * 40), ("bs8110-2005", 1.4 * 50 + 1.6 * 40), ("is456-wsm", 90)],
)
def test_each_code_applies_its_own_factors(beam, code, moment):
    assert demand(beam(forces=[force("dead", 30), force("dead", 20), force("live", 40)]), code) == pytest.approx(moment)


def test_live_load_that_helps_is_left_off(beam):
    member = beam(forces=[force("dead", 100), force("live", 50), force("live", -45)])
    assert demand(member) == pytest.approx(1.2 * 100 + 1.6 * 50)


def test_winds_act_one_at_a_time_and_can_reverse_the_moment(beam):
    member = beam(forces=[force("dead", 20), force("wind", 150), force("wind", -150), force("wind", -100)])
    assert demand(member) == pytest.approx(150 - 0.9 * 20)  # on the weaker top face


def test_earthquake_acts_both_ways(beam):
    assert check(beam(top=[], forces=[force("dead", 20), force("earthquake", 100)]), "aci318m-19").status == "fail"


def test_stations_are_combined_apart(beam):
    result = check(beam(forces=[force("dead", 100, station="mid"), force("dead", -90, station="end")]), "aci318m-19")
    assert (result["flexure"].demand.value, result["flexure"].station) == (pytest.approx(126), "end")


def test_a_simple_span_with_a_point_load_and_its_own_weight(beam):
    loads = span("simple", {"kind": "live", "point": "90 kN", "at": "2 m"}, self_weight=True)
    member = beam(forces=[], span=loads, concrete={"grade": "M30", "unit_weight": "25 kN/m3"})
    assert demand(member, "is456-wsm") == pytest.approx(90 * 2 * 4 / 6 + 4.5 * 2 * 4 / 2)


def test_a_cantilever_hogs(beam):
    member = beam(forces=[], span=span("cantilever", {"kind": "dead", "uniform": "10 kN/m"}, length="3 m"))
    hogging = check(beam(forces=[force("factored", -1.4 * 45)]), "aci318m-19")
    assert check(member, "aci318m-19")["flexure"].utilisation == pytest.approx(hogging["flexure"].utilisation)


def test_shear_is_taken_at_d_unless_a_point_load_is_nearer(beam):
    uniform = {"kind": "dead", "uniform": "40 kN/m"}
    assert demand(beam(forces=[], span=span("simple", uniform)), id="shear") == pytest.approx(56 * (3 - 0.5375))
    member = beam(forces=[], span=span("simple", uniform, {"kind": "dead", "point": "60 kN", "at": "0.3 m"}))
    assert demand(member, "bs8110-2005", "shear") == pytest.approx(56 * 3 + 84 * 0.95)


def test_unfactored_forces_add_to_the_spans_loads(beam):
    member = beam(forces=[force("live", 40)], span=span("simple", {"kind": "dead", "uniform": "10 kN/m"}))
    assert demand(member) == pytest.approx(1.2 * 45 + 1.6 * 40)


def test_of_many_cases_each_check_finds_its_own_worst(beam):
    forces = [force("factored", 10 * n, shear=f"{200 - 9 * n} kN", name=f"C{n}") for n in range(1, 20)]
    result = check(beam(forces=forces), "aci318m-19")
    assert (result["flexure"].case, result["shear"].case) == ("C19", "C1")


def test_a_station_is_the_same_however_it_is_spelt_and_needs_its_dead_load(beam):
    assert demand(
        beam(forces=[force("dead", 50, station="At 3 m"), force("live", 50, station="at 3.0m")])
    ) == pytest.approx(140)
    result = check(beam(forces=[force("dead", 50, station="mid"), force("live", 50, station="3 m")]), "aci318m-19")
    assert (result.status, "has no dead load" in result.reasons[0]) == ("incomplete", True)


def test_an_axial_force_beside_a_spans_loads_acts_with_them(beam):
    pull, loads = {"kind": "factored", "axial": "-500 kN"}, span("simple", {"kind": "factored", "uniform": "70 kN/m"})
    together = check(beam(forces=[pull | {"moment": "315 kN*m"}]), "aci318m-19")["axial_flexure"]
    assert check(beam(forces=[pull], span=loads), "aci318m-19")["axial_flexure"].utilisation == pytest.approx(
        together.utilisation
    )
