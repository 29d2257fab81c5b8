import itertools
import math

import attrs
import pytest

from leverarm import InputError, Registry, check, design
from leverarm.model.bar_notation import bar_groups, links

BARE = {"bottom": [], "top": [], "stirrups": None}
FEW = {"bars": ["Ø16", "Ø25"], "stirrups": ["Ø10"], "spacing_step": "100 mm", "legs": 2}


def forces(*moments, shear=150):
    return [{"kind": "dead", "moment": f"{m} kN*m", "shear": f"{shear} kN", "station": str(m)} for m in moments]


def weight(bottom, top, stirrups):
    """In kg/m, of the 300 × 600 beam with 40 mm of cover."""
    bar, _, spacing = links(stirrups, None)
    hoop = 2 * (220 - bar.diameter) + 2 * (520 - bar.diameter) + 20 * bar.diameter
    bars = sum(n * each.area for layer in (*bottom, *top) for n, each in bar_groups(layer, None))
    return (bars + bar.area * hoop / spacing) * 7850e-6


@pytest.mark.parametrize("code", ["aci318m-19", "bs8110-2005", "is456-wsm"])
@pytest.mark.parametrize("moments", [(60,), (110, -70)])
def test_checking_every_lighter_arrangement_one_by_one_finds_none_that_passes(beam, code, moments):
    member = beam(**BARE, forces=forces(*moments, shear=100), preferences=FEW, concrete="C40/50")
    result = design(member, code)
    chosen = result.arrangement
    assert check(chosen.applied_to(member), code).status == result.status == "pass"
    assert chosen.weight.value == pytest.approx(
        weight(*([x.bars for x in f] for f in (chosen.bottom, chosen.top)), chosen.stirrups.bars)
    )
    sizes = [(size, n) for size, most in ((16, 5), (25, 4)) for n in range(2, most + 1)]
    faces = [[f"{n}Ø{size}", *[f"{m}Ø{size}"] * bool(m)] for size, n in sizes for m in (0, *range(2, n + 1))]
    for bottom, top, spacing in itertools.product(faces, faces, (100, 200, 300, 400)):
        if weight(bottom, top, f"Ø10@{spacing}") < chosen.weight.value - 1e-9:
            assert check(attrs.evolve(member, bottom=bottom, top=top, stirrups=f"Ø10@{spacing}"), code).status == "fail"


def test_alternatives_are_heavier_and_different(beam):
    result = design(beam(**BARE), "aci318m-19")
    every = [result.arrangement, *result.alternatives]
    assert len({each.bottom for each in every}) == 4
    assert [each.weight.value for each in every] == sorted(each.weight.value for each in every)


def test_required_steel_is_at_the_true_depth_of_the_bars_chosen(beam):
    result = design(beam(**BARE, preferences={"bars": ["Ø25"], "stirrups": ["Ø10"]}), "aci318m-19")
    area, d = result.required["bottom"].strength.value, 600 - 40 - 10 - 12.5
    assert 0.9 * area * 420 * (d - area * 420 / (1.7 * 30 * 300)) == pytest.approx(250e6)


def test_preferences_are_kept(beam):
    wishes = {"bars": ["Ø16", "Ø20"], "layers": 1, "mixed_sizes": True, "spacing_step": "40 mm", "alternatives": 0}
    result = design(beam(**BARE, preferences=wishes, forces=forces(114)), "aci318m-19")
    assert ([layer.bars for layer in result.arrangement.bottom], result.alternatives) == (["2Ø20+1Ø16"], ())
    assert links(result.arrangement.stirrups.bars, None).spacing % 40 == 0


def test_steel_that_is_given_is_kept(beam):
    member = beam(bottom=[])
    chosen = design(member, "bs8110-2005").arrangement
    assert (chosen.top, chosen.stirrups) == (member.top, member.stirrups)


def test_without_a_cover_a_layer_is_sized_by_area(beam):
    member = beam(cover=None, bottom=[{"depth": "540 mm"}], top=[], stirrups=None)
    result = design(member, "bs8110-2005")
    [layer] = result.arrangement.bottom
    assert (layer.area, result.arrangement.top) == (pytest.approx(result.required["bottom"].area.value, rel=1e-3), ())
    assert check(result.arrangement.applied_to(member), "bs8110-2005").status == "pass"


def test_with_neither_cover_nor_depth_it_asks(beam):
    with pytest.raises(InputError, match="design needs a cover"):
        design(beam(**BARE, cover=None), "aci318m-19")


def test_a_deep_beam_gets_side_bars(beam):
    assert design(
        beam(**BARE, section={"shape": "rectangle", "width": "300 mm", "height": "1100 mm"}), "aci318m-19"
    ).arrangement.side


@pytest.mark.parametrize(
    ("loads", "steel", "blocker"),
    [
        (forces(100, shear=520), BARE, "shear"),
        (forces(800), BARE, "flexure"),
        (forces(1300), {"cover": None, "bottom": [{"depth": "540 mm"}], "top": [], "stirrups": None}, "flexure"),
    ],
)
def test_when_nothing_works_it_says_what_blocks_and_what_height_would_do(beam, loads, steel, blocker):
    result = design(beam(**steel, forces=loads), "aci318m-19")
    assert (result.status, result.arrangement, result.shortfall.check) == ("fail", None, blocker)

    def status(height):
        bottom = [{"depth": f"{height - 60} mm"}] * len(steel["bottom"])
        section = {"shape": "rectangle", "width": "300 mm", "height": f"{height} mm"}
        return design(beam(**steel | {"bottom": bottom}, section=section, forces=loads), "aci318m-19").status

    height = result.shortfall.smallest_height.value
    assert (status(height - 25), status(height)) == ("fail", "pass")


@pytest.mark.parametrize("code", [id for id in Registry().ids if id != "is456-wsm"])
@pytest.mark.parametrize(
    "section",
    [{"shape": "circle", "diameter": "550 mm"}, {"shape": "rectangle", "width": "450 mm", "height": "500 mm"}],
)
def test_a_column_gets_symmetric_steel(beam, code, section):
    loads = [{"kind": "factored", "axial": "2200 kN", "moment": "330 kN*m"}]
    member = beam(**BARE, role="column", section=section, forces=loads)
    result = design(member, code, units="si")
    chosen = result.arrangement
    assert chosen.bottom == chosen.top
    assert check(chosen.applied_to(member), code).status == "pass"
    assert 0 < result.required["bottom"].strength.value == result.required["top"].strength.value < math.inf


def test_a_column_whose_bars_are_given_gets_ties_under_cases_of_both_senses(beam):
    loads = [
        {"kind": kind, "axial": f"{N} kN", "moment": f"{M} kN*m"}
        for kind, N, M in (("dead", 900, 10), ("live", 300, 20), ("wind", 50, -60))
    ]
    result = design(beam(role="column", bottom=["3Ø20"], side="1Ø20", stirrups=None, forces=loads), "ec2-2004")
    assert (result.status, result["ties"].status) == ("pass", "pass")
