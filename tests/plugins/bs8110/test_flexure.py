import pytest
from hypothesis import given, strategies as st

import leverarm

OPEN = {"cover": None, "bottom": [{"depth": "450 mm"}], "top": [{"depth": "50 mm"}]}


def near(value):
    return pytest.approx(value, rel=1e-3)


def steel(area, depth=450):
    return [{"area": f"{area!r} mm^2", "depth": f"{depth} mm"}]


def test_singly_reinforced_section(check):
    # 435 × 942.5 = 410.0 kN, over a block 410 000/(13.5 × 300) = 101.2 mm deep.
    flexure = check(M=160, top=None)["flexure"]
    assert (flexure.status, flexure.capacity.value) == ("pass", near(410.0 * 0.3994))
    assert flexure.values["neutral_axis"].value == near(112.5)
    assert flexure.values["lever_arm"].value == near(399.4)
    assert flexure.values["tension_strain"] == near(0.0105)
    assert check(M=165, top=None)["flexure"].status == "fail"


def test_nominal_moment_has_no_partial_factors(check):
    # 471.2 kN, over a block 471 240/(20.1 × 300) = 78.1 mm deep.
    assert check(M=100, top=None)["flexure"].values["nominal_moment"].value == near(471.24 * 0.41093)


def test_the_editions_differ_in_the_steel_factor(check):
    old, new = (
        check(code, M=10, steel="460 MPa", bottom=steel(200), top=None)["flexure"].capacity.value
        for code in ("bs8110-1997", "bs8110-2005")
    )
    assert (old, new) == (near(0.437 * 200 * 0.4275), near(0.4002 * 200 * 0.4275))  # both at z = 0.95 d


def test_surplus_steel_adds_nothing_past_the_limit_but_is_no_fault(check):
    result = check(M=280, bottom=steel(3000), top=None)
    assert result["flexure"].capacity.value == near(284.31)  # 0.156 f_cu b d²
    assert result["flexure"].status == result["ductility"].status == "pass"
    result = check(M=290, bottom=steel(3000), top=None)
    assert result["flexure"].status == result["ductility"].status == "fail"


@pytest.mark.parametrize(("redistribution", "k_limit"), [(0, 0.156), (0.1, 0.156), (0.2, 0.132), (0.3, 0.1044)])
def test_redistribution_lowers_k_limit(check, redistribution, k_limit):
    flexure = check(M=100, bottom=steel(3000), top=None, options={"redistribution": redistribution})["flexure"]
    assert (flexure.values["k_limit"], flexure.capacity.value) == (near(k_limit), near(k_limit * 1822.5))


def test_a_section_that_sheds_moment_must_be_able_to_rotate(check):
    # x = 0.40 d, but at 670 kN·m the section still sheds more than a fifth of 600/0.7.
    beam = {"M": 600, "bottom": steel(4008), "top": steel(2500, 50)}
    assert check(**beam)["ductility"].status == "pass"
    result = check(**beam, options={"redistribution": 0.3})
    assert (result["flexure"].status, result["ductility"].status) == ("pass", "fail")
    assert result["ductility"].criterion == "rotation"


@pytest.mark.parametrize(
    ("depth", "displaced", "top"),
    [
        (50, "ignore", 664.9),  # 115.69 kN·m over 400 mm, at yield
        (50, "deduct", 686.2),  # at 435 - 13.5 MPa
        (100, "ignore", 855.7),  # over 350 mm, at 700 × (1 - 100/223.1) = 386.3 MPa
    ],
)
def test_compression_steel(design, depth, displaced, top):
    changes = {"top": [{"depth": f"{depth} mm"}], "options": {"displaced_concrete": displaced}}
    required = design(M=400, **OPEN | changes).required
    assert required["top"].strength.value == near(top)
    assert required["top"].minimum.value == near(300)
    assert required["bottom"].strength.value == near(1869.5 + 115.69e6 / (435 * (450 - depth)))


def test_flanged_beam_with_the_block_in_the_web(check, design, flanged):
    # A block 150 mm deep: 675 kN in the outstands at 400 mm, and 607.5 kN in the web at 375 mm.
    area, moment = 1282.5e3 / 435, 270 + 227.8125
    assert check(M=1, section=flanged(), bottom=steel(area), top=None)["flexure"].capacity.value == near(moment)
    assert design(M=moment, section=flanged(), **OPEN).required["bottom"].strength.value == near(area)


def test_a_flange_in_tension_adds_nothing(check, flanged):
    tee = check(M=-100, section=flanged(), top=["3H20"], bottom=None)
    assert tee["flexure"].capacity.value == near(163.75)


@pytest.mark.parametrize(
    ("shape", "support", "width"), [("tee", "simple", 1300), ("ell", "simple", 800), ("tee", "continuous", 1000)]
)
def test_effective_flange_width(check, flanged, shape, support, width):
    result = check(M=100, section=flanged(3000, shape), span={"length": "5 m", "support": support})
    assert {step.symbol: step.value for step in result["flexure"].working}["b"] == near(width)


def test_a_flange_without_a_span_is_an_assumption(check, flanged):
    assert any("whole of flange_width" in text for text in check(M=100, section=flanged()).assumptions)


def test_a_section_given_by_its_outline(check):
    class Outline(leverarm.Section):
        def outline(self):
            return [[(0, 0), (300, 0), (300, 500), (0, 500)]]

    fields = {"M": 160, "cover": None, "bottom": steel(942.48), "top": None, "stirrups": None}
    drawn, named = check(section=Outline(), **fields), check(**fields)
    assert drawn["flexure"].capacity.value == near(named["flexure"].capacity.value)
    assert drawn["flexure"].values["required_steel"].value == near(named["flexure"].values["required_steel"].value)
    assert drawn.status == "pass"


@given(
    moment=st.integers(5, 700),
    flange=st.sampled_from([None, (500, 40), (800, 100), (600, 260)]),
    depth=st.sampled_from([15, 50, 110]),
    redistribution=st.sampled_from([0, 0.15, 0.3]),
    displaced=st.sampled_from(["ignore", "deduct"]),
)
def test_the_steel_sized_for_a_moment_just_carries_it(moment, flange, depth, redistribution, displaced):
    section = leverarm.Rectangle("300 mm", "500 mm")
    if flange:
        section = leverarm.Tee("300 mm", "500 mm", *(f"{size} mm" for size in flange))
    fields = {
        "section": section,
        "concrete": "C30",
        "steel": "500 MPa",
        "forces": [{"kind": "factored", "moment": f"{moment} kN*m"}],
        "options": {"redistribution": redistribution, "displaced_concrete": displaced},
    }
    opened = leverarm.Member(**fields, bottom=OPEN["bottom"], top=[{"depth": f"{depth} mm"}])
    bottom, top = (leverarm.design(opened, "bs8110-2005").required[face].strength for face in ("bottom", "top"))
    if bottom is not None:
        sized = leverarm.Member(**fields, bottom=steel(bottom.value), top=steel(top.value, depth) if top.value else [])
        result = leverarm.check(sized, "bs8110-2005")
        assert result["flexure"].status == result["ductility"].status == "pass"
        assert result["flexure"].utilisation == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"M": 1200}, "more tension steel"),
        ({"M": 400, "top": [{"depth": "240 mm"}]}, "too deep"),
        ({"M": 100, "V": 650}, "shear stress"),
    ],
)
def test_design_says_why_a_section_is_too_small(design, changes, reason):
    assert reason in design(**OPEN | changes).shortfall.reason
