"""Which rows are factored, and which forces act together."""

import pytest

from leverarm import check_table
from leverarm.schedules import case_names

HEAD = "name,role,width [mm],height [mm],cover [mm],concrete,steel,bottom,top,side,stirrups"
BEAM = "1,beam,300,600,40,C30/37,420 MPa,4Ø25,4Ø20,,Ø10@150"
COLUMN = "1,column,400,400,40,C30/37,420 MPa,3Ø16,3Ø16,1Ø16,3L-Ø10@150"
SAP = "Frame,Station [m],OutputCase,CaseType,StepType,P [kN],V2 [kN],M3 [kN-m]"
MAP = [f"--column={pair}" for pair in ("name=Tag", "case=Case", "moment=M", "shear=V")]


@pytest.fixture
def checked(run):
    def ran(export, *flags, member=BEAM, head=HEAD):
        files = {"s.csv": f"{head}\n{member}", "f.csv": "\n".join(export)}
        done = run(
            "check", "s.csv", "--code=aci318m-19", "--json", *["--forces=f.csv"] * bool(export), *flags, files=files
        )
        done.result = done.json()["results"][0] if done.out else {"status": "refused", "checks": []}
        done.demands = {c["id"]: c["demand"]["value"] for c in done.result["checks"] if isinstance(c["demand"], dict)}
        return done

    return ran


def along(row, stations=(0, 3, 6)):
    return [row.format(x) for x in stations]


@pytest.mark.parametrize(
    "name", ["D", "L", "Gk", "Q1", "2 LIVE", "DeadLoad", "D+L", "1.0D+0.75L", "SLS 2", "Quasi-permanent", "EQ+X", "WX"]
)
def test_a_name_that_suggests_a_load_or_service(name):
    assert (case_names.may_be_unfactored(name), case_names.is_combination(name)) == (True, False)


@pytest.mark.parametrize(
    "name",
    ["1.2D+1.6L", "100 1.4DLO", "0.9D - W", "1,35G+1,5Q", "1.5(DL+LL)", "ULS 2", "Eq 6.10b", "DL*1.2+LL*1.6", "Comb3"],
)
def test_a_name_that_says_it_is_a_combination(name):
    assert (case_names.may_be_unfactored(name), case_names.is_combination(name)) == (False, True)


@pytest.mark.parametrize(
    "name",
    [
        "1 SELFWT+WALL+FF",
        "LIVE 1.5 KN/M2",
        "WALL 1.5M+SLAB",
        "DL+0.25LL",
        "RS-X",
        "C7",
        "LL-1.5 ROOF",
        "ENVIRONMENTAL",
        "WIND ULTIMATE",
    ],
)
def test_a_sum_or_a_number_alone_is_no_combination(name):
    assert not case_names.is_combination(name)


def test_a_schedule_asks_what_its_cases_are_and_then_combines_them(checked):
    schedule = {"head": f"{HEAD},load case,moment [kN*m]", "member": f"{BEAM},D,100\n{BEAM},L,50\n{BEAM},Old,900"}
    assert "named for a load" in checked([], **schedule).err
    said = "--case=D=dead", "--case=L=live", "--case=Old=skip"
    assert checked([], *said, **schedule).demands["flexure"] == pytest.approx(1.2 * 100 + 1.6 * 50)


@pytest.mark.parametrize(
    ("export", "flags", "reason"),
    [
        (["Tag,Case,Station,M [kNm],V [kN]", *along("1,Comb1,{},90,9"), *along("1,C7,{},80,9")], MAP, "may be loads"),
        (["Tag,Case,Loc,M [kNm],V [kN]", *along("1,Comb1,{},90,9", "ij")], MAP, "nothing of midspan"),
        ([SAP, *along("1,{},U,Combination,,0,9,90", (0, 0.2, 5.8, 6))], [], "nothing of midspan"),
        ([SAP, *along("1,{},U,Combination,,0,9,90", (0, 6)), *along("1,{},SLS,Combination,,0,5,50")], [], "of midspan"),
        ([SAP, *along("1,{},SLS1,Combination,,0,9,90")], [], "named for a service state"),
        ([SAP, *along("1,{},U,Combination,,0,9,90"), "1,3,W,LinStatic,,0,9,-80"], [], "hogging moment greater"),
        ([SAP, *along("1,{},U,Combination,,0,9,90"), "1,3,Heat,LinStatic,,500,0,0"], [], "tension greater"),
        ([SAP, *along("1,{},U,Combination,,0,9,90"), "1,3,X,,,0,9,80"], [], "may be loads"),
    ],
)
def test_an_export_that_leaves_doubt_cannot_pass(checked, export, flags, reason):
    result = checked(export, *flags).result
    assert (result["status"], reason in result["reasons"][0]) == ("incomplete", True)


@pytest.mark.parametrize(
    ("stations", "status"),
    [(("left", "right"), "incomplete"), ((0, 6), "incomplete"), ((0, 3), "pass"), ("LM", "pass")],
)
def test_a_schedule_of_the_two_ends_says_nothing_of_midspan(checked, stations, status):
    rows = "\n".join(along(BEAM + ",6,continuous,{},-90", stations))
    head = f"{HEAD},span [m],support,station,moment [kN*m]"
    assert checked([], head=head, member=rows).result["status"] == status


@pytest.mark.parametrize(("stations", "status"), [((0, 0.5, 1), "incomplete"), ((0.2, 3, 5.8), "pass")])
def test_an_export_must_reach_over_the_span_that_was_given(checked, stations, status):
    export = [SAP, *along("1,{},U,Combination,,0,9,90", stations)]
    assert checked(export, head=f"{HEAD},span [m],support", member=f"{BEAM},6,continuous").result["status"] == status


def test_rows_under_a_name_and_units_that_are_stated_are_read(checked):
    rows = ["Tag,Loc,Axial_N,Mz [kNm]", "1,M,90,200", ",L,90,-250", ",R,90,-100"]
    ran = checked(rows, "--column=name=Tag", "--column=axial=Axial_N [kN]", "--column=moment=Mz")
    assert [ran.demands[id] for id in ("axial_flexure", "axial")] == pytest.approx([250, 90])
    assert "3 rows of forces were read" in ran.err
    assert "given two units" in checked(rows, "--column=name=Tag", "--column=moment=Mz [N*m]").err


@pytest.mark.parametrize(
    ("export", "flags"),
    [
        ([SAP, "1,0,0.9D+E,Combination,Max,-100,0,70", "1,0,0.9D+E,Combination,Min,-1000,0,-160"], []),
        (
            ["Tag,Case,Step,P [kN],V [kN],M [kNm]", "1,Env,Max,100,0,70", "1,Env,Min,1000,0,-160"],
            [*MAP, "--column=axial=P"],
        ),
        (
            [SAP, "1,0,Dead,LinStatic,,-1000,0,0", "1,0,Q,LinRespSpec,,800,0,160"],  # 0.9 × 1000 − 800
            ["--case=Q=earthquake"],
        ),
    ],
    ids=["max and min", "mapped", "spectrum"],
)
def test_the_least_axial_force_of_an_envelope_meets_its_greatest_moment(checked, export, flags):
    together = checked([SAP, "1,0,U,Combination,,-100,0,-160"], member=COLUMN).result
    crossed = checked(export, *flags, member=COLUMN).result
    assert (crossed["status"], crossed["utilisation"]) == ("fail", pytest.approx(together["utilisation"]))


def test_a_schedules_envelope_is_crossed_but_forces_that_act_together_are_not(checked):
    head = f"{HEAD},case,axial [kN],moment [kN*m]"
    for base, status in (("Env", "fail"), ("N", "pass")):
        rows = f"{COLUMN},{base} min,100,70\n{COLUMN},{base} max,1000,-160"
        assert checked([], head=head, member=rows).result["status"] == status
    row = dict(zip(head.split(","), f"{COLUMN},Env max,1000,-160".split(","), strict=True))
    assert list(check_table(row, "aci318m-19")["status"]) == ["incomplete"]


def test_a_plugins_reader_that_gives_no_kind_has_its_load_cases_combined(checked, tmp_path):
    (tmp_path / "ours.py").write_text("""
from leverarm.framework import MOMENT, ForceRows, hookimpl

def ours(sheet):
    if table := sheet.table("Tag", "M"):
        yield ForceRows(table, [table.text("Tag")], table.text("Case"), moment=table.quantity("M", MOMENT))

leverarm_force_readers = hookimpl(lambda: [ours])
""")
    export = ["Tag,Case,M [kNm]", "1,Dead,100", "1,Live,50"]
    assert checked(export, "--plugin=ours.py").demands["flexure"] == pytest.approx(200)
