import math

import attrs
import pytest

from leverarm import Registry, check, compare


def loaded(beam, factor=1.0, shear=50, **changes):
    parts = [(kind, share * factor) for kind, share in (("dead", 1), ("live", 0.8))]
    forces = [
        {"kind": kind, "moment": f"{70 * x} kN*m", "shear": f"{shear * x} kN", "torsion": f"{x} kN*m"}
        for kind, x in parts
    ]
    return beam(forces=forces, **changes)


@pytest.mark.parametrize("shear", [50, 140])
def test_the_load_factor_is_where_the_first_check_of_strength_fails(beam, shear):
    for standing in compare(loaded(beam, shear=shear)).standings:
        strength = [id for id, entry in Registry().code(standing.code).checks.items() if entry.covers]
        below, above = (check(loaded(beam, standing.load_factor * x, shear), standing.code) for x in (0.9999, 1.0001))
        assert not [c.id for c in below.checks if c.id in strength and c.status == "fail"]
        assert above[standing.limited_by].status == "fail"


def test_the_parts_multiply_to_the_whole(beam):
    comparison = compare(loaded(beam), ["aci318m-19", "bs8110-2005", "is456-wsm"])
    first, *others = (result["flexure"].utilisation for result in comparison.results)
    for part, used in zip(comparison.differences, others, strict=True):
        assert math.prod((part.load_factors, part.safety_factors, part.section_model)) == pytest.approx(used / first)
    assert [part.load_factors for part in comparison.differences] == pytest.approx([2.68 / 2.48, 1.8 / 2.48])


def test_factored_forces_cannot_be_compared_with_working_stress(beam):
    comparison = compare(beam(), ["aci318m-19", "is456-wsm"])
    assert [result.status for result in comparison.results] == ["pass", "incomplete"]
    assert "add service forces, or unfactored ones" in comparison.results[1].reasons[0]
    assert {standing.load_factor for standing in comparison.standings} == {None}


def test_without_forces_capacities_come_with_their_basis_in_one_unit_system(beam):
    comparison = compare(beam(forces=[]), ["aci318-19", "is456-wsm"])
    assert [standing.basis for standing in comparison.standings] == ["factored", "service"]
    assert {result["flexure"].capacity.unit for result in comparison.results} == {"kN*m"}


def test_a_bare_member_is_designed_under_each_code(beam):
    comparison = compare(loaded(beam, bottom=[], top=[], stirrups=None), ["aci318m-19", "is456-wsm"])
    assert comparison.results[0].arrangement.weight.value < comparison.results[1].arrangement.weight.value
    assert all(standing.load_factor >= 1 for standing in comparison.standings)


def test_an_option_goes_to_the_codes_that_have_it(beam):
    results = compare(attrs.evolve(beam(), options={"modular_ratio": 13}), ["aci318m-19", "is456-wsm"]).results
    assert [result.options.get("modular_ratio") for result in results] == [None, 13]
