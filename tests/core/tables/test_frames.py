import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
from hypothesis import given, strategies as st

from leverarm import InputError, Registry, check, check_table
from leverarm.plugins.registry import installed_registry
from leverarm.schedules.schedule import Schedule
from leverarm.tables.table import Column, Table

ROW = {
    "width [mm]": 300.0, "height [mm]": 600.0, "cover [mm]": 40.0, "concrete": "C30/37", "steel": "420 MPa",
    "bottom": "4Ø25", "top": "3Ø20", "stirrups": "Ø10@150", "kind": "factored",
    "moment [kN*m]": 250.0, "shear [kN]": 150.0,
}  # fmt: skip
NUMERIC = {
    "width [in]": 12, "height [in]": 24, "cylinder_strength [ksi]": 4, "yield_strength [ksi]": 60,
    "bottom_area [in2]": 3, "bottom_depth [in]": 21.5, "stirrup_area [in2]": 0.22, "stirrup_spacing [in]": 8,
    "moment [kip-ft]": [200, 300],
}  # fmt: skip
rows = st.fixed_dictionaries(
    {
        "width [mm]": st.sampled_from([250.0, 300.0, 400.0, 70.0]),
        "height [mm]": st.sampled_from([450.0, 600.0, 1000.0]),
        "cover [mm]": st.sampled_from([40.0, 40.0, 50.0, np.nan]),
        "role": st.sampled_from(["", "", "column"]),
        "concrete": st.sampled_from(["C30/37", "M30", "M10", "C50/60"]),
        "steel": st.sampled_from(["420 MPa", "Fe 415"]),
        "bottom": st.sampled_from(["4Ø25", "3Ø20, 2Ø20", "2Ø25+1Ø16", "", "3R20", "3#8", "/".join(["2Ø32"] * 8)]),
        "bottom_depth [mm]": st.sampled_from([np.nan] * 5 + [400.0]),
        "top": st.sampled_from(["3Ø20", "2Ø12", "-"]),
        "stirrups": st.sampled_from(["Ø10@150", "4L-Ø10@250", ""]),
        "kind": st.sampled_from(["factored", "factored", "service"]),
        "moment [kN*m]": st.sampled_from([0.0, 40.0, 150.0, -60.0, 400.0]),
        "shear [kN]": st.sampled_from([0.0, 60.0, -200.0]),
        "torsion [kN*m]": st.sampled_from([0.0, 0.0, 15.0]),
        "axial [kN]": st.sampled_from([0.0, 0.0, 500.0, -50.0]),
    }
)


def table_of(*each):
    return {key: [row[key] for row in each] for key in each[0]}


def one_by_one(beam, row, code):
    def mm(key):
        return None if np.isnan(row[f"{key} [mm]"]) else f"{row[f'{key} [mm]']} mm"

    bottom = [{"bars": x, "depth": mm("bottom_depth")} for x in row["bottom"].replace("/", ",").split(",") if x]
    if mm("bottom_depth") and len(bottom) != 1:
        raise InputError("one depth places one layer")
    forces = {key.split()[0]: f"{value} {key.split()[1][1:-1]}" for key, value in row.items() if "kN" in key}
    member = beam(
        section={"shape": "rectangle", "width": mm("width"), "height": mm("height")},
        **{key: row[key] for key in ("concrete", "steel")},
        role=row["role"] or "beam",
        cover=mm("cover"),
        bottom=bottom,
        top=[row["top"]] * (row["top"] != "-"),
        stirrups=row["stirrups"] or None,
        forces=[{"kind": row["kind"], **forces}],
    )
    return check(member, code)


@given(st.sampled_from(Registry().ids), st.lists(rows, min_size=12, max_size=12))
def test_a_table_equals_its_members_one_by_one(beam, code, each):
    found = check_table(table_of(*each), code)
    for n, row in enumerate(each):
        try:
            result = one_by_one(beam, row, code)
        except InputError:
            assert found["status"][n] == "invalid"
            continue
        if row["kind"] != installed_registry().code(code).basis:
            assert "pass" not in (found["status"][n], result.status)
            continue
        assert found["status"][n] == result.status
        for outcome in result.checks:
            used = np.inf if outcome.status == "fail" and outcome.utilisation is None else outcome.utilisation
            assert found[outcome.id][n] == pytest.approx(np.nan if used is None else used, nan_ok=True)
        if result.utilisation:
            assert found["utilisation"][n] == pytest.approx(result.utilisation)


@pytest.mark.parametrize("kind", [dict, pd.DataFrame, pl.DataFrame])
def test_each_kind_of_table_comes_back_as_it_went(beam, kind):
    table = kind(table_of(ROW, ROW | {"moment [kN*m]": 500.0}, ROW | {"concrete": None}, ROW | {"kind": "dead"}))
    found = check_table(table, "aci318m-19")
    assert type(found) is kind
    assert list(found["status"]) == ["pass", "fail", "invalid", "incomplete"]
    assert (found["governing"][0], found["flexure"][0]) == (
        "flexure",
        pytest.approx(check(beam(), "aci318m-19").utilisation),
    )
    assert found["reason"][2] == "concrete: is empty"


def test_numeric_columns_in_us_units():
    found = check_table(NUMERIC, "aci318-19")
    assert found["flexure"] == pytest.approx(np.array([200, 300]) / (0.9 * 180 * (21.5 - 2.2059) / 12), rel=1e-4)


@pytest.mark.parametrize("value", [np.nan, np.inf])
@pytest.mark.parametrize("column", ["moment [kN*m]", "shear [kN]", "height [mm]"])
@pytest.mark.parametrize("kind", [dict, pd.DataFrame, pl.DataFrame])
def test_nan_never_passes(kind, column, value):
    assert list(check_table(kind(table_of(ROW, ROW | {column: value})), "aci318m-19")["status"]) == ["pass", "invalid"]


@pytest.mark.parametrize(
    ("extra", "message"),
    [
        ({"torsoin [kN*m]": 1}, 'did you mean "torsion"'),
        ({"Mz [kN*m]": 1}, "a force's must be one of"),
        ({"Vu": 900}, "a force's must be one of"),
        ({"twist": "9 kN*m"}, "a force's must be one of"),
        ({"torsion": 1}, "has no unit"),
        ({"torsion [kN]": 1}, "is a force, not a moment"),
        ({"Moment (kNm)": 1}, 'has 2 columns called "moment"'),
    ],
)
def test_a_doubtful_column_is_refused(extra, message):
    with pytest.raises(InputError, match=message):
        check_table(table_of(ROW | extra), "aci318m-19")


def test_pint_arrays_masks_and_objects_are_not_misread():
    table = table_of(ROW, ROW)
    in_kip_feet = table | {"moment [kN*m]": pint.Quantity(np.array([100.0, 300.0]), "kip*ft")}
    assert list(check_table(in_kip_feet, "aci318m-19")["status"]) == ["pass", "fail"]
    for moments in (np.ma.array([1.0, 1.0], mask=[0, 1]), np.array(["1 kNm", np.nan], object)):
        assert list(check_table(table | {"moment [kN*m]": moments}, "aci318m-19")["status"]) == ["pass", "invalid"]


def test_a_grade_beside_a_strength_is_refused():
    assert (
        "both given"
        in check_table(table_of(ROW | {"concrete": "M40", "cylinder_strength [MPa]": 18}), "aci318m-19")["reason"][0]
    )


def test_with_only_some_checks_nothing_passes():
    found = check_table(NUMERIC, "aci318-19", checks=["flexure"])
    assert (list(found["status"]), "shear" in found) == (["incomplete", "fail"], False)


def test_an_empty_frame_gives_an_empty_frame_of_the_same_types():
    frame = pd.DataFrame(table_of(ROW), index=["x"])
    whole, empty = (check_table(part, "aci318m-19") for part in (frame, frame[:0]))
    assert (list(whole.index), len(empty), list(empty.dtypes)) == (["x"], 0, list(whole.dtypes))


def test_a_row_becomes_the_member_that_it_describes(beam):
    schedule = Schedule(Table([Column(header, np.array([cell])) for header, cell in ROW.items()]))
    assert schedule.member(0, "B1") == beam(forces=[])
