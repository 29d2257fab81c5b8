"""Limits of a rule, partial loads, round-off, and what the user gave."""

import math

import attrs
import pytest

import leverarm
from leverarm import InputError, Registry, check, check_table, compare, design
from leverarm.framework import all_of, at_most, check as declared, not_checked
from leverarm_bs8110 import BS8110_2005

LEVERARM_API = 2
ROW = {
    "width [mm]": 300, "height [mm]": 600, "cover [mm]": 40, "concrete": "C30/37", "steel": "420 MPa",
    "bottom": "4Ø25", "top": "3Ø20", "stirrups": "Ø10@150",
}  # fmt: skip
SPAN = {"length": "7 m", "support": "simple", "self_weight": True}


def with_rule(rule):
    class House(BS8110_2005):
        @declared("house", "House", clause="1")
        def house(self, beam, forces):
            return rule(beam, forces.moment / 1e6)

    return House()


def factored(moment, **others):
    return {"kind": "factored", "moment": f"{moment} kN*m", **others}


@pytest.mark.parametrize(
    ("rule", "statuses"),
    [
        (lambda _, M: at_most(M, 150).unless(M > 50, "past the chart"), ["pass", "incomplete", "fail"]),
        (
            lambda _, M: all_of(at_most(M, 150), not_checked("past the chart").when(M > 50)),
            ["pass", "incomplete", "fail"],
        ),
        (lambda _, M: at_most(M, 150).unless(M > 50, "needs the option x"), ["pass", "pass", "pass"]),
        (lambda _, M: not_checked("only for circles"), ["incomplete"] * 3),
        (lambda _, M: at_most(M, 150).unless(M > 50, ""), ["pass", "incomplete", "fail"]),
        (lambda beam, M: at_most(beam.anchorage, beam.height), ["pass"] * 3),
    ],
    ids=["limit", "limit as a part", "missing option", "other shape", "no reason", "missing input"],
)
def test_a_limit_withholds_a_pass_and_never_a_failure(beam, rule, statuses):
    code, moments = with_rule(rule), [40, 100, 200]
    assert [check(beam(forces=[factored(M)]), code).status for M in moments] == statuses
    assert list(check_table(ROW | {"moment [kN*m]": moments}, code)["status"]) == statuses


def test_the_one_case_that_is_beyond_a_rule_is_found_among_many(beam):
    code = with_rule(lambda _, M: at_most(M, 500).unless((M > 55) & (M < 65), "past the chart"))
    result = check(beam(forces=[factored(M) for M in range(10, 120, 10)]), code)
    assert (result.status, result.reasons) == ("incomplete", ("house could not be checked: past the chart",))


def test_a_failure_stands_outside_the_range_of_the_code(beam):
    weak = {"cylinder_strength": "10 MPa"}
    result = check(beam(concrete=weak, forces=[factored(900)]), "aci318m-19")
    assert (result.status, result["flexure"].status) == ("fail", "fail")
    assert all(each.status != "pass" for each in result.checks)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"forces": []}, "pass"),
        ({"forces": [factored(30)]}, "pass"),  # 1.35 × 4.5 × 7² / 8 is 37 kN·m
        ({"forces": [factored(280)]}, "not_checked"),
        ({"forces": [factored(280), {"kind": "service", "moment": "150 kN*m"}]}, "pass"),
        ({"forces": [factored(280), {"kind": "service", "moment": "30 kN*m"}]}, "not_checked"),
        ({"forces": [factored(-90), {"kind": "service", "moment": "60 kN*m"}]}, "not_checked"),
        ({"span": None, "forces": [factored(280), {"kind": "dead", "moment": "20 kN*m"}]}, "not_checked"),
    ],
)
def test_cracks_pass_only_on_all_the_load(beam, changes, status):
    member = beam(**{"span": SPAN, "options": {"crack_width_limit": "0.3 mm"}} | changes)
    assert check(member, "ec2-2004")["crack_width"].status == status


@pytest.mark.parametrize(("live", "statuses"), [(1, ["pass", "not_checked"]), (14, ["fail", "fail"])])
@pytest.mark.parametrize("more", [factored(130), {"kind": "live", "moment": "5 kN*m"}])
def test_deflection_under_a_part_of_the_load_may_fail_but_not_pass(beam, live, statuses, more):
    shallow = {"shape": "rectangle", "width": "400 mm", "height": "300 mm"}
    span = SPAN | {"loads": [{"kind": "live", "uniform": f"{live} kN/m"}]}
    more = more if live == 1 or more["kind"] == "live" else factored(400)
    each = (check(beam(section=shallow, span=span, forces=forces), "aci318m-19") for forces in ([], [more]))
    assert [result["deflection"].status for result in each] == statuses


def test_round_off_is_no_force_but_a_small_force_is(beam):
    hangers = {"top": ["2Ø10"]}
    noise = factored(-1.1e-13, shear="126 kN", minor_moment="1e-13 kN*m", axial="-3e-9 kN")
    assert check(beam(**hangers, forces=[factored(198), noise]), "aci318m-19").status == "pass"
    assert check(beam(**hangers, forces=[factored(198), factored(-0.1)]), "aci318m-19").status == "fail"
    table = ROW | {"top": "2Ø10", "shear [kN]": 126, "moment [kN*m]": [-1.1e-13, -0.1]}
    assert list(check_table(table, "aci318m-19")["status"]) == ["pass", "fail"]


def test_a_ring_is_as_weak_as_its_bars_at_their_worst_turn(beam):
    circle = {"role": "column", "section": {"shape": "circle", "diameter": "400 mm"}, "bottom": [], "top": []}
    circle |= {"forces": [factored(100, axial="300 kN")]}
    radius = 200 - 40 - 10 - 14

    def capacity(**steel):
        return check(beam(**circle, **steel), "aci318m-19")["axial_flexure"].capacity.value

    def bars(turn):
        angles = [math.radians(60 * n + turn) for n in range(6)]
        places = [(200 + radius * math.sin(x), 200 - radius * math.cos(x)) for x in angles]
        return [{"size": "Ø28", "across": f"{x} mm", "depth": f"{y} mm"} for x, y in places]

    turned = [capacity(bars=bars(turn)) for turn in range(0, 31, 3)]
    assert min(turned) < 0.97 * turned[0]
    assert capacity(ring="6Ø28") == pytest.approx(min(turned), rel=0.003)


@pytest.mark.parametrize("options", [{}, {"cross_ties": True}])
def test_cross_ties_are_listed_and_weighed(beam, options):
    deep = {"shape": "rectangle", "width": "300 mm", "height": "900 mm"}
    fields = {"role": "column", "section": deep, "bottom": ["2Ø25"], "top": ["2Ø25"], "side": "3Ø25", "stirrups": None}
    column = beam(**fields, options=options, forces=[{"kind": "factored", "axial": "2000 kN"}])
    chosen = design(column, "aci318m-19").arrangement
    assert (chosen.stirrups.bars, chosen.stirrups.minor_legs) == ("Ø10@300", 5)
    hoop, tie = 2 * 210 + 2 * 810 + 200, 210 + 200  # on the centre line, with two hooks of ten diameters
    area = 10 * 490.87 + 78.54 * (hoop + 3 * tie) / 300
    assert chosen.weight.value == pytest.approx(area * 7850e-6, rel=1e-4)
    assert leverarm.from_json(leverarm.to_json(chosen.applied_to(column))).stirrups == chosen.stirrups
    loose = attrs.evolve(column, stirrups="Ø10@300", options={})
    assert check(loose, "aci318m-19")["ties"].status == "fail"


def test_a_property_that_no_check_reads_is_reported(beam):
    class Aged(leverarm.Material):
        def properties(self):
            return {"cylinder_strength": 30.0, "unit_wieght": 1.8e-5}

    assert '"unit_wieght" that is not used' in check(beam(concrete=Aged()), "ec2-2004").warnings[0]


def test_an_option_of_the_member_that_the_run_overrules_is_reported(beam):
    marine = beam(options={"exposure": "XS3"})
    indoors, same = (Registry().code("ec2-2004", exposure=exposure) for exposure in ("XC1", "xs3"))
    assert check(marine, indoors).warnings == (
        "The member's option exposure = XS3 is not used: the run was given XC1.",
    )
    assert check(marine, same).warnings == ()


def test_an_overruled_option_need_not_suit_the_code(beam, run, job):
    code = Registry().code("aci318m-19", exposure="sheltered")
    assert "exposure = XC1 is not used" in check(beam(options={"exposure": "XC1"}), code).warnings[0]
    files = {"j.toml": job.replace("[[members]]", '[options]\nexposure = "XC1"\n[[members]]')}
    assert run("check", "j.toml", "--option", "exposure=sheltered", files=files).status == 0


def test_a_service_row_that_is_beyond_a_rule_is_found_in_a_long_table(run):
    rule = """
from leverarm.framework import *

@check("house", "House", clause="1", forces=SERVICE)
def house(beam, forces):
    M = forces.moment / beam.quantity("1 kN*m")
    return at_most(M, 500).unless((M > 55) & (M < 65), "past the chart")

leverarm_checks = hookimpl(lambda: [house])
"""
    start = ",".join(map(str, ["B1", *ROW.values()]))
    rows = [f"{start},factored,200", *(f"{start},service,{M}" for M in range(10, 150, 10))]
    files = {"s.csv": "\n".join([",".join(["name", *ROW, "kind", "moment [kN*m]"]), *rows]), "rule.py": rule}
    [result] = run("check", "s.csv", "--code=bs8110-2005", "--plugin=rule.py", "--json", files=files).json()["results"]
    assert (result["status"], result["reasons"]) == ("incomplete", ["house could not be checked: past the chart"])


def test_an_option_whose_sign_differs_between_codes_is_given_to_each(beam):
    codes = ["aci318m-19", "ec2-2004"]
    with pytest.raises(InputError, match="does not mean the same"):
        compare(beam(options={"end_moment_ratio": 1}), codes)
    each = {"aci318m-19": {"end_moment_ratio": -0.5}, "ec2-2004": {"end_moment_ratio": 0.5}}
    assert [result.options["end_moment_ratio"] for result in compare(beam(options=each), codes).results] == [-0.5, 0.5]
    assert compare(beam(options={"end_moment_ratio": 1}), ["aci318m-14", "aci318m-19"]).status == "pass"
