"""A rule that was asked for is applied, or the member does not pass."""

from types import SimpleNamespace

import pytest

from leverarm import Registry, check, check_table
from leverarm.errors import ProvisionError
from leverarm.framework import at_most, check as declared, hookimpl
from leverarm_bs8110 import BS8110_2005

RULE = """
from leverarm.framework import *
LEVERARM_API = {api}

@check("house", "House", clause="1")
def house(beam, forces):
    return {verdict}

@hookimpl
def {hook}():
    return [house]
"""
ROW = {
    "width [mm]": 300, "height [mm]": 600, "cover [mm]": 40, "concrete": "C30/37", "steel": "420 MPa",
    "bottom": "4Ø25", "top": "3Ø20", "stirrups": "Ø10@150", "moment [kN*m]": [250, 240],
}  # fmt: skip


@pytest.fixture
def under(tmp_path, beam):
    def checked(verdict, api=1, hook="leverarm_checks", code="aci318m-19"):
        (tmp_path / "rule.py").write_text(RULE.format(verdict=verdict, api=api, hook=hook))
        code = Registry([tmp_path / "rule.py"]).code(code)
        result = check(beam(), code)
        assert set(check_table(ROW, code)["status"]) == {result.status}
        return result

    return checked


@pytest.fixture
def column(beam):
    return beam(role="column", bottom=["2Ø10"], top=["2Ø10"], forces=[{"kind": "factored", "axial": "500 kN"}])


@pytest.mark.parametrize(
    "verdict",
    [
        "at_most(beam.stirrups.spacing, 200)",
        "at_most(beam.stirrups.spacing, minimum(beam.d, 200))",
        "at_most(beam.stirrups.spacing - 20, beam.d)",
        "at_most(beam.stirrups.spacing, beam.d).when(beam.height > 300)",
        "at_most(beam.stirrups.spacing, step('s', 200, LENGTH))",
        "at_most(beam.stirrups.spacing, where(beam.f_y > beam.f_c, 200, 300))",
    ],
)
def test_a_bare_number_in_a_house_rule_is_a_warning_and_then_an_error(under, verdict):
    old, new = under(verdict), under(verdict, api=2)
    assert (old.status, new.status, new["house"].status) == ("pass", "incomplete", "error")
    assert all("(rule.py) has" in text and "a length with no unit" in text for text in (*old.warnings, *new.reasons))
    assert len(old.warnings) == 1


@pytest.mark.parametrize(
    "verdict",
    [
        "at_most(beam.stirrups.spacing, minimum(beam.d / 2, beam.quantity('200 mm'))).when(forces.moment > 0)",
        "at_least(beam.tension.count, 2)",
        "at_least(beam.tension.area, 1.1 * beam.code.minimum_steel(beam))",
        "at_most(utilisation(beam, forces), 0.95)",
    ],
)
def test_a_rule_with_no_bare_quantity_is_left_alone(under, verdict):
    result = under(verdict, api=2, code="bs8110-2005")
    assert (result["house"].status, result.warnings) == ("pass", ())


@pytest.mark.parametrize("api", [1, 2])
@pytest.mark.parametrize(
    "changes",
    [
        {"verdict": "at_most(utilisation(beam, forces, 'flexur'), 2)"},
        {"verdict": "at_most(utilisation(beam, forces, 'punching'), 2)"},
        {"verdict": "at_most(1, 2)", "hook": "leverarm_check"},
        {"verdict": "at_most(1, 2"},
        {"verdict": "not_checked('too deep').when(beam.height > beam.web_width)"},
    ],
)
def test_a_rule_that_did_not_load_or_run_stops_a_pass(under, changes, api):
    assert under(**changes, api=api).status == "incomplete"


def test_under_the_first_api_a_plain_not_checked_is_still_only_listed(under):
    old, new = (under("not_checked('no opening is given')", api) for api in (1, 2))
    assert (old.status, new.status) == ("pass", "incomplete")
    assert "LEVERARM_API = 2" in old.warnings[0]


def test_a_mixin_overrides_as_a_subclass_does(beam):
    class Amendments:
        steel_factor, redistribution = 0.5, 0.1

        def shear(self, beam, forces):
            return at_most(forces.shear, forces.shear / 2)

    class House(Amendments, BS8110_2005):
        id = "house"

    result = check(beam(), House(), explain=True)
    assert (result["shear"].utilisation, result["shear"].clause) == (2, BS8110_2005().checks["shear"].clause)
    assert result.options["redistribution"] == 0.1
    assert any(step.value == 0.5 and step.source == "house" for step in result["flexure"].working)


@pytest.mark.parametrize(
    ("id", "keywords", "column_status"),
    [("min_steel", {}, "pass"), ("min_steel", {"roles": ("beam",)}, "fail"), ("ours", {}, "fail")],
)
def test_a_restated_check_loses_no_role(beam, column, id, keywords, column_status):
    class House(BS8110_2005):
        @declared(id, "Our own", clause="House 3", **keywords)
        def min_steel(self, beam, forces):
            return at_most(1, 4)

    class Later(House):
        pass

    for code in (House(), Later()):
        assert check(beam(), code)[id].utilisation == 0.25
        assert check(column, code)["min_steel"].status == column_status


def test_a_restated_check_still_covers_its_force():
    class House(BS8110_2005):
        @declared("shear", "Our own", clause="House 3")
        def shear(self, beam, forces):
            return super().shear(beam, forces)

    assert House().checks["shear"].covers == ("shear",)


def test_a_mixin_that_changes_nothing_is_noticed(beam):
    late = type("House", (BS8110_2005, type("Ours", (), {"steel_factor": 0.5})), {"id": "house"})
    result = check(beam(), late())
    assert (result.status, "Ours.steel_factor is hidden" in result.reasons[0]) == ("incomplete", True)
    with pytest.raises(ProvisionError, match='did you mean "steel_factor"'):
        type("House", (type("Ours", (), {"steel_facter": 0.5}), BS8110_2005), {"id": "house"})


def test_every_code_of_our_own_is_held_to_the_newest_api():
    assert {entry.api for id in Registry().ids for entry in Registry().code(id).checks.values()} == {2}


def test_only_none_removes_a_check():
    assert "cover" not in type("House", (BS8110_2005,), {"cover": None})().checks
    with pytest.raises(ProvisionError, match="remove it with None"):
        type("House", (BS8110_2005,), {"cover": False})


def test_a_variants_own_init_cannot_drop_a_house_rule():
    class Narrowed(BS8110_2005):
        id, title = "narrowed", "Narrowed"

        def __init__(self, **options):
            super().__init__(**options)
            self.checks = {id: entry for id, entry in self.checks.items() if id != "mine"}

    rule = declared("mine", "Mine", clause="1")(lambda beam, forces: at_most(2, 1))
    hooks = {"leverarm_codes": hookimpl(lambda: [Narrowed]), "leverarm_checks": hookimpl(lambda: [rule])}
    plugin = SimpleNamespace(__name__="firm", leverarm_materials=lambda: "a name that was free in API 1", **hooks)
    assert "mine" in Registry([plugin]).code("narrowed").checks
