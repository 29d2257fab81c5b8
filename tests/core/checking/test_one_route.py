"""A schedule's quick summary, its full results and `check_table` are all judged alike."""

import csv
import io
import random
from types import SimpleNamespace

import pytest

import leverarm
from leverarm.framework import NotChecked, at_most, check, hookimpl, never

HEAD = (
    "name,role,width [mm],height [mm],cover [mm],concrete,steel,bottom,top,stirrups,span [m],support,anchorage [mm],"
    "kind,case,moment [kN*m],shear [kN],axial [kN],torsion [kN*m],minor_moment [kN*m]"
)
CODES = ["aci318-19", "bs8110-2005", "ec2-2004", "is456-lsm", "is456-wsm"]


def schedule(code, most_rows, members=24):
    pick, kind, lines = random.Random(code).choice, leverarm.Registry().code(code).basis, [HEAD]
    for number in range(members):
        role, width, height = pick(["beam", "beam", "column"]), pick([250, 300, 400]), pick([400, 600, 900])
        span = pick([",", ",", "7,simple", "9,continuous", "2.5,cantilever", "1.5,simple"])
        steel = (
            f"{pick(['3Ø20', '4Ø25'])},{pick(['2Ø16', '3Ø25', '3Ø25', ''])},{pick(['Ø10@150', 'Ø8@250', 'Ø12@100'])}"
        )
        member = f"M{number},{role},{width},{height},40,C30/37,420 MPa,{steel},{span},{pick(['', '', '900'])}"
        for case in range(pick(range(1, most_rows + 1))):
            moment = width * height**2 / 1e9 * pick(range(-900, 1200)) * pick([1, 1, 1, 0])
            axial = pick(range(100, 1500)) if role == "column" else pick([0] * 8 + [80, -30])
            rest = f"{pick(range(1, 150))},{axial},{pick([0] * 6 + [6])},{pick([0] * 60 + [20])}"
            lines.append(f"{member},{kind},U{case},{moment:.2f},{rest}")
    return "\n".join(lines)


def rows_in(path):
    return {row["member"]: row for row in csv.DictReader(io.StringIO(path.read_text("utf-8-sig")))}


def figures(row):
    return {key: pytest.approx(float(x), rel=1e-7) if x[0].isdigit() else x for key, x in row.items() if x}


@pytest.mark.parametrize("most_rows", [3, 30])
@pytest.mark.parametrize("code", CODES)
def test_the_quick_summary_is_that_of_the_full_results(run, tmp_path, code, most_rows):
    run("check", "s.csv", "--code", code, "--output", "quick.csv", files={"s.csv": schedule(code, most_rows)})
    run("check", "s.csv", "--code", code, "--output", "full.csv", "--json")
    quick, full = rows_in(tmp_path / "quick.csv"), rows_in(tmp_path / "full.csv")
    assert len({row["status"] for row in full.values()}) > 1
    assert quick.keys() == full.keys()
    for name, row in quick.items():
        assert {key: float(x) if x[0].isdigit() else x for key, x in row.items() if x} == figures(full[name])


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("code", CODES)
def test_a_row_of_a_table_is_judged_as_a_member_is(run, code, strict):
    text = schedule(code, 1, members=40)
    results = run("check", "s.csv", "--code", code, "--json", *["--strict"] * strict, files={"s.csv": text}).json()
    head, *rows = csv.reader(io.StringIO(text))
    table = leverarm.check_table(dict(zip(head, zip(*rows, strict=True), strict=True)), code, strict=strict)
    for n, result in enumerate(results["results"]):
        expected = result["status"], result["governing"] or "", next(iter(result["reasons"]), "")
        assert (table["status"][n], table["governing"][n], table["reason"][n]) == expected


SHEAR_SPAN = """from leverarm.framework import *
@check("shear_span", "Shear span", clause="1", row_by_row=True)
def shear_span(beam, forces):
    return at_most(float(forces.moment) / float(forces.shear) / float(beam.d), 8)
@hookimpl
def leverarm_checks(code=None):
    return [shear_span]
"""


@pytest.mark.parametrize(("shear", "status"), [(5, "FAIL"), (90, "INCOMPLETE")])
@pytest.mark.parametrize("one_member", [True, False])
def test_an_error_in_the_first_of_many_rows_hides_nothing(run, one_member, shear, status):
    forces = [(90, 0), (100, shear), *((110 + n, 100) for n in range(12))]
    rows = (
        f"B{n * (not one_member)},beam,300,600,40,C30/37,460 MPa,4Ø25,3Ø20,Ø10@150,,,,factored,U{n},{M},{V},0,0,0"
        for n, (M, V) in enumerate(forces)
    )
    files = {"s.csv": "\n".join([HEAD, *rows]), "rule.py": SHEAR_SPAN}
    ran = run("check", "s.csv", "--code", "bs8110-2005", "--plugin", "rule.py", files=files)
    assert (ran.status, status in ran.out, "FAIL" in ran.out) == (1, True, status == "FAIL")


def test_a_rows_figures_do_not_depend_on_the_axial_force_of_the_next():
    table = {"role": "column", "width [mm]": 400, "height [mm]": 600, "cover [mm]": 60, "concrete": "C30/37"}
    table |= {"steel": "460 MPa", "bottom": "4Ø20", "top": "2Ø12", "stirrups": "Ø10@150", "moment [kN*m]": 120}
    alone, beside = (leverarm.check_table(table | {"axial [kN]": N}, "bs8110-2005") for N in ([-10], [-10, 300]))
    assert beside["crack_control"][0] == pytest.approx(alone["crack_control"][0])


@check("heavy", "Heavy shear", clause="1")
def heavy(beam, forces):
    if not never(forces.shear > beam.quantity("140 kN")):
        raise NotChecked("needs a site visit")
    return at_most(forces.shear, beam.quantity("100 kN"))


def test_a_check_that_stops_for_one_row_hides_no_failure_in_another(beam):
    code = leverarm.Registry([SimpleNamespace(leverarm_checks=hookimpl(lambda: [heavy]))]).code("bs8110-2005")
    shears = [*[50] * 12, 120, 150]
    forces = [{"kind": "factored", "moment": f"{99 - n} kN*m", "shear": f"{V} kN"} for n, V in enumerate(shears)]
    assert leverarm.check(beam(forces=forces), code)["heavy"].utilisation == pytest.approx(1.2)
    table = {"width [mm]": 300, "height [mm]": 600, "concrete": "C30/37", "steel": "460 MPa", "cover [mm]": 40}
    table |= {"bottom": "4Ø25", "top": "3Ø20", "stirrups": "Ø10@150", "moment [kN*m]": 99, "shear [kN]": shears}
    assert leverarm.check_table(table, code)["status"][12] == "fail"
