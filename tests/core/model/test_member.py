import attrs
import pytest

from leverarm import Concrete, InputError, Material, Section, Steel, Tee, check

SQUARE = [[0, 0], ["400 mm", 0], ["400 mm", "400 mm"], [0, "400 mm"]]
LOAD = {"kind": "live", "point": "5 kN"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"cover": "-40 mm"}, "cover: .* must be more than zero"),
        ({"cover": "40 cm"}, "cover: .* leaves no room"),
        ({"bottom": [{"bars": "3Ø20", "depth": "595 mm"}]}, r"bottom\[0\]: .* outside the concrete"),
        ({"bottom": [{"bars": "3Ø20", "depth": "60 mm"}]}, "depth is always from the top face"),
        ({"bottom": [{"area": "900 mm2"}]}, r"bottom\[0\].depth: is missing"),
        ({"cover": None}, "give the member a cover"),
        ({"concrete": "30 MPa"}, "say which strength"),
        ({"concrete": {"cylinder_strength": "37 MPa", "cube_strength": "30 MPa"}}, "wrong way round"),
        ({"steel": "S355"}, "unknown grade"),
        ({"role": "colum"}, 'did you mean "column"'),
        ({"forces": [{"kind": "factord", "moment": "1 kNm"}]}, 'did you mean "factored"'),
        ({"forces": [{"kind": "dead", "moment": m} for m in ("9 kNm", "-9 kNm")]}, "would cancel"),
        ({"span": {"length": "5 m", "support": "simple", "loads": [LOAD | {"at": "6 m"}]}}, "past the end"),
        ({"span": {"length": "5 m", "support": "continuous", "loads": [LOAD | {"at": "1 m"}]}}, "give forces instead"),
        ({"section": {"shape": "polygon", "corners": [*SQUARE[:2], SQUARE[3], ["300 mm", "500 mm"]]}}, "edges cross"),
        (
            {"section": {"shape": "polygon", "corners": SQUARE, "holes": [[["5 m", 0], ["6 m", 0], ["6 m", "1 m"]]]}},
            "within",
        ),
        ({"bottom": [], "top": [], "bars": [{"size": "Ø20", "across": "295 mm", "depth": "50 mm"}]}, "outside"),
        ({"bottom": [], "top": [], "ring": "6Ø20"}, "needs a circular section"),
    ],
)
def test_bad_members_name_the_field_and_the_mend(beam, changes, message):
    with pytest.raises(InputError, match=message):
        beam(**changes)


@pytest.mark.parametrize(
    ("bottom", "message"),
    [
        (["2Ø32"] * 10, "outside the concrete"),
        ([{"bars": "2Ø20", "depth": d} for d in ("480 mm", "540 mm")], "outermost first"),
        ([{"depth": "540 mm"}], "run design"),
    ],
)
def test_faults_that_show_when_checked(beam, bottom, message):
    with pytest.raises(InputError, match=message):
        check(beam(bottom=bottom), "aci318m-19")


def test_steel_that_the_section_cannot_hold(beam):
    apex = {"shape": "polygon", "corners": [[0, 0], ["500 mm", 0], ["250 mm", "600 mm"]]}
    for changes, message in (({"section": apex}, "too narrow"), ({"stirrups": "21L-Ø10@150"}, "more legs")):
        with pytest.raises(InputError, match=message):
            check(beam(**changes), "aci318m-19")


def test_grades():
    assert Concrete(grade="C30/37").properties() == {"cylinder_strength": 30, "cube_strength": 37}
    assert Concrete(grade="M 20").properties() == {"cube_strength": 20}
    strengths = [Steel(grade=grade).properties()["yield_strength"] for grade in ("Grade 60", "Fe 415", "B500B")]
    assert strengths == pytest.approx([413.685, 415, 500], rel=1e-5)


class MyTee(Section):
    web_width = 300.0

    def outline(self):
        return Tee("300 mm", "600 mm", "500 mm", "60 mm").outline()


class Cored(Material):
    def properties(self):
        return {"cylinder_strength": 30.0, "cube_strength": 37.0}


@pytest.mark.parametrize("code", ["aci318m-19", "ec2-2004", "is456-lsm", "is456-wsm"])
@pytest.mark.parametrize("moment", ["90 kNm", "-90 kNm"])
def test_a_users_own_section_and_material_work(beam, code, moment):
    forces = [{"kind": "dead", "moment": moment}]
    ours = check(beam(section=Tee("300 mm", "600 mm", "500 mm", "60 mm"), forces=forces), code)
    theirs = check(beam(section=MyTee(), concrete=Cored(), forces=forces), code)
    assert theirs["flexure"].utilisation == pytest.approx(ours["flexure"].utilisation)


def test_bars_by_position_equal_the_same_layers(beam):
    bars = [{"size": "Ø25", "across": f"{x} mm", "depth": "537.5 mm"} for x in (62.5, 120, 180, 237.5)]
    result = check(beam(bottom=[], top=[], bars=bars), "aci318m-19")
    assert result["flexure"].capacity.value == pytest.approx(
        check(beam(top=[]), "aci318m-19")["flexure"].capacity.value
    )
    assert result["bar_spacing"].capacity.value == pytest.approx(57.5 - 25)


def test_a_member_is_an_ordinary_attrs_class(beam):
    member = beam()
    assert type(member)(**attrs.asdict(member, recurse=False)) == member
    assert attrs.asdict(member).keys() == attrs.fields_dict(type(member)).keys()
