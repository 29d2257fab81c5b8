"""Every cell is used, or reported in the result itself."""

import csv
import io
import tracemalloc
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings, strategies as st

from leverarm import check_table
from leverarm.errors import InputError
from leverarm.files.text import read_bytes

BEAM = {
    "name": "B1", "width [mm]": 300, "height [mm]": 600, "cover [mm]": 40, "concrete": "C30/37", "steel": "B500B",
    "bottom": "4T25", "top": "3T20", "stirrups": "T10@150", "moment [kN*m]": 290, "shear [kN]": 330,
}  # fmt: skip
FLAGS = "--code", "ec2-2004"


def text_of(*rows, separator=","):
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows([rows[0], *(row.values() for row in rows)])
    return out.getvalue()


def without(*headers):
    return {key: value for key, value in BEAM.items() if key.split()[0] not in headers}


def workbook(*rows, then):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet("Beams")
        for y, row in enumerate([rows[0], *(row.values() for row in rows)]):
            sheet.write_row(y, 0, row)
        then(sheet, book)
    return out.getvalue()


@pytest.fixture
def checked(run):
    def ran(content, *flags, name="s.csv"):
        content = text_of(content) if isinstance(content, dict) else content
        done = run("check", name, *(() if "--code" in flags else FLAGS), "--json", *flags, files={name: content})
        done.results = done.json()["results"] if done.out else []
        done.statuses = [result["status"] for result in done.results]
        return done

    return ran


@pytest.mark.parametrize(
    "row",
    [
        without("name", "width", "height") | {"Beam Mark": "B1", "b (mm)": 300, "h (cm)": 60},
        without("width", "height") | {"Size [mm]": "300x600"},
        without("width", "height") | {"Section": "30 × 60 cm"},
        without("moment", "shear") | {"MEd (kNm)": 290, "V_Ed [kN]": 330},
        without("moment", "shear") | {"Mu kgm": 29571.77, "Shear Force [tonf]": 33.650635},
        without("steel", "stirrups") | {"fy (MPa)": 500, "Links": "10mm @ 150 c/c"},
        without("concrete") | {"f'c (psi)": "4,351.132"},
        BEAM | {"bottom": "4-25mm", "top": "3 Nos 20mm", "stirrups": "2L-10@150c/c", "steel": "HYSD 500"},
    ],
)
def test_the_forms_that_engineers_write_give_the_same_beam(checked, row):
    [clean], [found] = checked(BEAM).results, checked(row).results
    assert (found["member"], found["status"]) == ("B1", "pass")
    assert [c["utilisation"] for c in found["checks"][:1]] == pytest.approx([clean["checks"][0]["utilisation"]])
    assert found["utilisation"] == pytest.approx(clean["utilisation"])


@pytest.mark.parametrize(
    ("row", "cause", "mend"),
    [
        (without("height") | {"D (mm)": 600}, "overall or the effective depth", "height=D"),
        (without("concrete") | {"fck (MPa)": 30}, "cylinder strength in Europe and a cube", "cylinder_strength=fck"),
    ],
)
def test_an_ambiguous_header_is_refused_until_it_is_mapped(checked, row, cause, mend):
    assert cause in checked(row).err
    assert checked(row, "--column", mend).results[0]["utilisation"] == checked(BEAM).results[0]["utilisation"]


@pytest.mark.parametrize(
    "row",
    [
        BEAM | {"Peak shear": 900},
        BEAM | {"Moment at grid A": 900},
        BEAM | {"Mhog": 900},
        BEAM | {"Support moment": "#REF!"},
        BEAM | {"Loading": "Qk"},
        BEAM
        | {"role": "column", "axial [kN]": 900, "moment [kN*m]": 9, "shear [kN]": 9, "side": "1T20", "minor_legs": 3}
        | {"bottom": "2T25", "top": "2T25", "Lcr (m)": 15},
        BEAM | {"Twisting (ton)": 90},
        BEAM | {"Querkraft": "90 tons"},
        BEAM | {"fck": 20},
        BEAM | {"Cube result (MPa)": 20},
        BEAM | {"Exposure class": "XS3"},
        BEAM | {"exposure": "indoors"},
        BEAM | {"braced": "true"},
        BEAM | {"d (mm)": 400},
        BEAM | {"Type": "Live"},
        BEAM | {"Type": "column"},
        without("shear") | {"Anything": 900},
    ],
    ids=lambda row: list(row)[-1],
)
def test_an_unread_column_that_could_matter_stops_a_pass(checked, row):
    header = list(row)[-1]
    [result] = checked(row).results
    assert (result["status"], header in result["reasons"][0]) == ("incomplete", True)
    assert list(check_table(row, "ec2-2004")["status"]) == ["incomplete"]
    assert checked(row, "--column", f"skip={header}").statuses == ["pass"]


@pytest.mark.parametrize("row", [BEAM, without("shear")])
def test_a_column_that_cannot_matter_is_only_reported(checked, row):
    row = row | {"floor": 3, "remarks": "see drawing", "Length (m)": 6.5, "Load type": "UDL", "Rebar weight (kg)": 90}
    names = '"floor", "remarks", "Length (m)", "Load type", "Rebar weight (kg)"'
    [result] = checked(row, "--output", "o.csv").results
    assert (result["status"], f"These columns are not used: {names}." in result["assumptions"]) == ("pass", True)
    assert names in next(csv.DictReader(Path("o.csv").read_text("utf-8-sig").splitlines()))["not_used"]
    assert [check_table(row, "ec2-2004")[key][0] for key in ("status", "not_used")] == ["pass", names]


def test_options_and_the_links_own_steel_are_columns(checked, run):
    rows = [BEAM | {"name": f"B{n}", "exposure": ("XC1", "XS3", "")[n % 3]} for n in range(15)]
    statuses = ["pass", "fail", "pass"] * 5
    assert checked(text_of(*rows)).statuses == statuses
    assert "10 pass, 5 fail" in run("check", "s.csv", *FLAGS).out
    assert list(check_table({key: [row[key] for row in rows] for key in rows[0]}, "ec2-2004")["status"]) == statuses
    assert [checked(BEAM | {"fyv (MPa)": f}, "--code", "bs8110-2005").statuses for f in (500, 250)] == [
        ["pass"],
        ["fail"],
    ]


def test_the_class_of_a_grade_and_cross_ties_reach_the_arrays():
    hogging = BEAM | {"moment [kN*m]": -150, "shear [kN]": 100, "redistribution": 0.3, "steel": ["B500A", "B500B"]}
    assert list(check_table(hogging, "ec2-2004")["status"]) == ["fail", "pass"]
    column = BEAM | {"role": "column", "bottom": "2T25", "top": "2T25", "side": "2T25", "minor_legs": [2, 4]}
    assert list(check_table(column | {"shear [kN]": 0, "axial [kN]": 900}, "aci318m-19")["status"]) == ["fail", "pass"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (text_of(BEAM | {"moment [kN*m]": "900/850"}), "may be two values"),
        (text_of(BEAM | {"shear [kN]": "3/4"}), "may be two values"),
        (text_of(BEAM | {"concrete": "M300"}), "kgf/cm²"),
        (text_of(BEAM | {"moment [kN*m]": "1.200"}, separator="\t"), "decimals or thousands"),
        (text_of(BEAM | {"Axial force N": 900}), "may be the force or its unit"),
        (text_of(BEAM) + "B1" + "," * 14 + "900\n", "more cells than there are headers"),
        (text_of(BEAM | {"name": "Балка 1"}).encode("cp1251"), "--encoding"),
        (text_of(without("moment") | {"Mu (hogging)": "kNm"}, BEAM), "unknown unit"),
        (text_of(without("width", "height") | {"Size (h x b)": "300x600mm"}), "the width and then the height"),
        (text_of(BEAM) + text_of(BEAM).replace("kN*m", "tonf*m"), "as if another table starts there"),
        (text_of(without("moment") | {"Mu- (kNm)": 290}), "unknown header"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_what_could_be_misread_is_refused(checked, content, message):
    ran = checked(content)
    assert (ran.status, message in ran.err, "pass" in ran.statuses) == (2, True, False)


def test_what_lies_above_the_header_is_not_lost(checked):
    header, row = text_of(BEAM).splitlines()
    results = checked(f"{row}\n{header}\n{row}").results
    assert [(result["member"], result["status"]) for result in results] == [("B1", "pass"), ("row 1", "incomplete")]
    assert checked(f"{',' * 9}Hogging\n{header}\n{row}").statuses == ["incomplete"]
    assert checked(f"Service yard,Job,1234,Rev,2\n{header}\n{row}").statuses == ["pass"]


def test_a_member_named_in_a_sheet_of_forces_that_is_not_read_cannot_pass(checked):
    def second_sheet(_, book):
        sheet = book.add_worksheet("More")
        sheet.write_row(0, 0, ["Element", "Biegung [kNm]", "Quer [kN]"]), sheet.write_row(1, 0, ["B2", 900, 50])

    content = workbook(BEAM, BEAM | {"name": "B2"}, then=second_sheet)
    assert checked(content, name="s.xlsx").statuses == ["pass", "incomplete", "incomplete"]


def test_the_user_can_say_what_a_file_does_not_show(checked):
    content = text_of(BEAM | {"name": "Балка 1", "moment [kN*m]": "1.200"}, separator="\t").encode("cp1251")
    for mark, moment in (("point", 1.2), ("comma", 1200)):
        [result] = checked(content, "--encoding", "cp1251", "--decimal", mark).results
        assert (result["member"], result["checks"][0]["demand"]["value"]) == ("Балка 1", pytest.approx(moment))


def test_a_cell_merged_downward_reaches_every_row(checked):
    rows = BEAM, BEAM | {"name": "B2", "bottom": "2T16"}
    content = workbook(*rows, then=lambda sheet, book: sheet.merge_range("J2:J3", 290, book.add_format()))
    results = checked(content, name="s.xlsx").results
    assert [(r["status"], r["checks"][0]["demand"]["value"]) for r in results] == [("pass", 290), ("fail", 290)]


@pytest.mark.parametrize(
    ("change", "status"),
    [
        (lambda sheet, _: sheet.write_formula("J2", "=900*1.1"), 2),
        (lambda sheet, _: sheet.write_formula("J2", "=200*1.1", None, 220), 0),
        (lambda sheet, _: sheet.write_string("J2", "1.200"), 2),
        (lambda sheet, _: sheet.write_number("J2", 1.234), 0),
        (lambda sheet, _: sheet.write_number("L2", 900), 1),
    ],
    ids=["no value", "a value", "thousands as text", "a true number", "no header"],
)
def test_the_cells_of_a_workbook(checked, change, status):
    assert checked(workbook(BEAM, then=change), name="s.xlsx").status == status


def test_a_stray_cell_far_out_costs_little_and_is_placed(checked):
    ran = checked(workbook(BEAM, then=lambda sheet, _: sheet.write("XFD1048576", "oops")), name="s.xlsx")
    assert [result["member"] for result in ran.results] == ["B1", "row 1048576"]


def test_an_oversized_file_is_not_read(tmp_path):
    with (path := tmp_path / "big.csv").open("wb") as file:
        file.truncate(60 << 20)
    tracemalloc.start()
    with pytest.raises(InputError, match="limit of 50 MB"):
        read_bytes(path, 50)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1 << 20


@pytest.mark.parametrize("command", ["check", "design", "compare"])
@pytest.mark.parametrize("suffix", ["csv", "json", "txt", "html", "xlsx"])
def test_a_member_or_a_sheet_that_could_not_be_read_is_in_every_output(run, command, suffix):
    def second_sheet(_, book):
        sheet = book.add_worksheet("Roof")
        sheet.write_row(0, 0, ["Mark", "Breite", "Hoehe", "Mu (kNm)"]), sheet.write_row(1, 0, ["R1", 300, 600, 900])

    content = workbook(BEAM, BEAM | {"name": "Lost", "bottom": "four"}, then=second_sheet)
    ran = run(command, "s.xlsx", *FLAGS, "--output", f"o.{suffix}", files={"s.xlsx": content})
    is_text = suffix != "xlsx"
    written = (
        Path(f"o.{suffix}").read_text("utf-8") if is_text else str([*openpyxl.load_workbook("o.xlsx").active.values])
    )
    assert ran.status == 2
    assert [
        name for name in ("Lost", "Roof", "could not be read") for text in (written, ran.out) if name not in text
    ] == []


SCHEDULE = text_of(without("moment", "shear"))
LAYOUTS = {  # a header, the keys of each row, and flags
    "schedule": ("case,kind,station,{},{},{},{},minor_moment [kN*m],minor_shear [kN]", "{c},{k},{x}", []),
    "sap2000": (
        "Frame,OutputCase,CaseType,Station [m],M3 [kN*m],V2 [kN],P [kN],T [kN*m],M2 [kN*m],V3 [kN]",
        "B1,{c},{t},{x}",
        [],
    ),
    "staad": ("Beam,L/C,Dist m,Mz kNm,Fy kN,Fx kN,Mx kNm,My kNm,Fz kN", "B1,{c},{x}", []),
    "robot": ("Member/Point (m)/Case,MY (kNm),FZ (kN),FX (kN),MX (kNm),MZ (kNm),FY (kN)", "B1/{x}/{c}{r}", []),
    "mapped": (
        "Tag,Case,Station,M [kNm],V [kN],Axial,Twist,Mom2,Shear2",
        "B1,{c},{x}",
        ["name=Tag", "moment=M", "shear=V"],
    ),
}


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(list(LAYOUTS)), st.integers(0, 8), st.integers(0, 5), st.sampled_from(["1e6", "-1e6", "9e99"]))
def test_a_huge_value_in_any_force_cell_never_leaves_its_member_passing(checked, layout, row, column, value):
    header, keys, mapping = LAYOUTS[layout]
    header = header.format("moment [kN*m]", "shear [kN]", "axial [kN]", "torsion [kN*m]")
    cases = [("1.35G+1.5Q", "factored", "Combination", " (C)"), ("Dead", "dead", "LinStatic", "")]
    cases += [("SLS comb", "service", "Combination", " (C)")]
    rows = [keys.format(c=c, k=k, t=t, r=r, x=x) for c, k, t, r in cases for x in (0, 3, 6)]

    def statuses(forces):
        lines = [header, *(",".join([start, *each]) for start, each in zip(rows, forces, strict=True))]
        if layout == "schedule":
            head, member = SCHEDULE.split()[:-1], SCHEDULE.split()[-1]
            return checked("\n".join(f"{member if n else ' '.join(head)},{x}" for n, x in enumerate(lines))).statuses
        Path("f.csv").write_text("\n".join(lines))
        return checked(SCHEDULE, "--forces", "f.csv", *(f"--column={pair}" for pair in mapping)).statuses

    forces = [[size, size, "0", "0", "0", "0"] for size in ("90", "30", "40") for _ in range(3)]
    assert statuses(forces) == ["pass"]
    forces[row][column] = value
    assert "pass" not in statuses(forces)
