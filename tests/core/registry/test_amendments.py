"""Amendments, and the inputs that they declare."""

import pickle
from pathlib import Path
from types import SimpleNamespace

import pytest

import leverarm
from leverarm import InputError, Registry
from leverarm.framework import (
    AREA,
    LENGTH,
    DesignCode,
    all_of,
    at_most,
    check,
    choice,
    hookimpl,
    maximum,
    member_input,
    number,
    step,
    switch,
)
from leverarm.plugins import sources
from leverarm_aci318_base import Edition19, Provisions
from leverarm_bs8110 import BS8110

EXAMPLES = Path(__file__).parents[3] / "docs/examples"
OPENINGS = EXAMPLES / "openings/openings.py"
SCHEDULE = "name,width [mm],height [mm],cover [mm],concrete,steel,bottom,top,stirrups,moment [kN*m],shear [kN],{}\n"
ROW = "300,600,40,C30/37,420 MPa,4Ø25,3Ø20,Ø10@150,250,150"


def amended_by(*amendments):
    return Registry(
        SimpleNamespace(__name__=x.__name__.lower(), leverarm_amendments=hookimpl(lambda x=x: [x])) for x in amendments
    )


def test_an_amendment_reaches_the_codes_of_its_base_and_no_other():
    class Newer(Edition19):
        phi_shear = 0.7

    registry = amended_by(Newer)
    assert [id for id in registry.ids if type(registry.code(id)) is not type(Registry().code(id))] == [
        "aci318-19",
        "aci318m-19",
    ]
    assert (float(registry.code("aci318-19").phi_shear), registry.warnings) == (0.7, ())


def test_two_amendments_both_apply_through_super(beam):
    def doubled(name):
        class Amendment(BS8110):
            def minimum_steel(self, beam):
                return 2 * super().minimum_steel(beam)

        Amendment.__name__ = name
        return Amendment

    codes = "bs8110-2005", amended_by(doubled("one"), doubled("two")).code("bs8110-2005")
    plain, both = (leverarm.check(beam(), code)["min_steel"].demand.value for code in codes)
    assert both == pytest.approx(4 * plain)


class Loose(Provisions):
    phi_shear = 0.75


class Tight(Provisions):
    phi_shear = 0.3


class TakesAName(DesignCode):
    exposure = choice("wet", "dry", default="dry", help="")


def with_a_helper(name, helper):
    rule = check(name, name, clause="1")(lambda self, beam, forces: at_most(getattr(self, helper)(), 1))
    return type(name, (DesignCode,), {helper: lambda self: 0.5, name: rule})


class UsesSuperForAnother(Provisions):
    def minimum_steel(self, beam):
        return 0.001 * super().lightweight(beam) * beam.area


class MoreSteel(Provisions):
    def minimum_steel(self, beam):
        return 0.02 * beam.area


@pytest.mark.parametrize(
    ("amendments", "why"),
    [
        ((Loose, Tight), 'sets "phi_shear" too'),
        ((TakesAName,), 'has a member "exposure"'),
        ((with_a_helper("one", "_limit"), with_a_helper("two", "_limit")), 'sets "_limit" too'),
        ((with_a_helper("one", "_room"),), 'has a member "_room"'),
        ((UsesSuperForAnother, MoreSteel), 'sets "minimum_steel" too'),
    ],
)
def test_an_amendment_that_cannot_apply_stops_a_pass(beam, amendments, why):
    result = leverarm.check(beam(), amended_by(*amendments).code("aci318m-19"))
    assert (result.status, why in result.reasons[0]) == ("incomplete", True)


class BareFactor(Provisions):
    skin_steel_height = 750


class BareProvision(Provisions):
    def minimum_steel(self, beam):
        return maximum(super().minimum_steel(beam), 1.5)


class BareOverride(Provisions):
    def cover(self, beam, forces):
        return all_of(super().cover(beam, forces), at_most(2, beam.cover))


class Misspelt(Provisions):
    phi_sheer = 0.5


class MisspeltWithSuper(Provisions):
    def minimum_steal(self, beam):
        return 9 * super().minimum_steal(beam)


class WrongName(Provisions):
    phi = 0.5


class Unmarked(DesignCode):
    def mine(self, beam, forces):
        return at_most(2, 1)


class RestatedForWhom(Provisions):
    @check("min_steel", "Minimum steel", clause="1")
    def min_steel(self, beam, forces):
        return at_most(0.0015 * beam.area, beam.steel_area)


class BareRange(DesignCode):
    def outside_range(self, beam):
        yield beam.height > 900, "it is too deep"


class SetsTheId(DesignCode):
    id = "mine"


class UncalledInput(DesignCode):
    exposed = member_input(switch(False, help=""))

    @check("mine", "Mine", clause="1")
    def mine(self, beam, forces):
        return at_most(0.5 if self.exposed else 2, 1)


class WrongWord(DesignCode):
    site = member_input(choice("wet", "dry", default="wet", help=""))

    @check("mine", "Mine", clause="1")
    def mine(self, beam, forces):
        return at_most(2 if self.site(beam) == "Wet" else 0.5, 1)


class StrayRole(DesignCode):
    @check("mine", "Mine", clause="1", roles=["girder"])
    def mine(self, beam, forces):
        return at_most(2, 1)


@pytest.mark.parametrize(
    ("amendment", "why"),
    [
        (BareFactor, 'as in "750 mm"'),
        (BareProvision, "has 1.5 for an area with no unit"),
        (BareOverride, "has 2 for a length with no unit"),
        (Misspelt, 'did you mean "phi_shear"'),
        (MisspeltWithSuper, 'did you mean "minimum_steel"'),
        (WrongName, "overrides nothing"),
        (Unmarked, "mark it with @check"),
        (RestatedForWhom, "list the roles"),
        (BareRange, "has 900 for a length with no unit"),
        (UncalledInput, "read it as self.exposed(beam)"),
        (WrongWord, 'unknown choice "Wet"'),
        (StrayRole, "which no plugin adds"),
    ],
)
def test_an_authors_mistake_stops_a_pass_and_is_named(beam, amendment, why):
    result = leverarm.check(beam(), amended_by(amendment).code("aci318m-19"))
    assert (result.status, why in " ".join(result.reasons)) == ("incomplete", True)


def test_an_override_may_return_the_codes_own_bare_numbers(beam):
    class Passes(BS8110):
        def bar_spacing(self, beam, forces):
            return super().bar_spacing(beam, forces)

        def crack_control(self, beam, forces):
            return super().crack_control(beam, forces)

    assert leverarm.check(beam(), amended_by(Passes).code("bs8110-2005")).status == "pass"


def test_an_amended_code_pickles(beam):
    code = Registry([OPENINGS]).code("ec2-2004", seismic_class="low")
    assert pickle.loads(pickle.dumps(code)) == code != Registry().code("ec2-2004")


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"opening": 150}, "inputs.opening: .* has no unit"),
        ({"opening": "3 m"}, "must be from 0 to 2000 mm"),
        ({"openning": "1 mm"}, 'did you mean "opening"'),
    ],
)
def test_a_bad_input_is_refused(beam, inputs, message):
    with pytest.raises(InputError, match=message):
        leverarm.check(beam(inputs=inputs), Registry([OPENINGS]).code("ec2-2004"))


def test_an_input_is_never_dropped(beam):
    class OnlyBS(BS8110):
        duct = member_input(number("d_duct", None, LENGTH, low=0, high=500, help="Duct"))
        forgotten = member_input(number("A_x", None, AREA, low=0, high=500, help="Nothing reads this"))

        @check("duct", "Duct", clause="1")
        def duct_size(self, beam, forces):
            return at_most(self.duct(beam), beam.height / 4)

    registry, duct = amended_by(OnlyBS), {"duct": "100 mm"}
    comparison = leverarm.compare(beam(inputs=duct), map(registry.code, ["bs8110-2005", "ec2-2004"]))
    assert [result.status for result in comparison.results] == ["pass", "incomplete"]
    for member in (beam(inputs=duct, role="column"), beam(inputs={"forgotten": "1 mm^2"})):
        assert "has no rule for it" in " ".join(leverarm.check(member, registry.code("bs8110-2005")).reasons)
    with pytest.raises(InputError, match="unknown input"):
        leverarm.check(beam(inputs=duct), "bs8110-2005")


@pytest.mark.parametrize("detail", [[], ["--json"]], ids=["in brief", "in full"])
@pytest.mark.parametrize(
    ("header", "cell", "status"),
    [("Opening (in)", "4", "fail"), ("inputs.opening", "80 mm", "pass"), ("openning [mm]", "200", "incomplete")],
)
def test_an_input_is_a_column_of_a_schedule(run, tmp_path, detail, header, cell, status):
    text = SCHEDULE.format(header) + "".join(f"B{n},{ROW},{cell * (n == 3)}\n" for n in range(14))
    arguments = "--code", "aci318-19", "--plugin", OPENINGS, "--output", "out.csv", *detail
    run("check", "s.csv", *arguments, files={"s.csv": text})
    statuses = dict(line.split(",")[0:3:2] for line in (tmp_path / "out.csv").read_text("utf-8").splitlines()[1:])
    assert statuses == {f"B{n}": "pass" for n in range(14)} | {"B3": status}


def test_a_plugins_symbol_is_told_from_the_cores(beam):
    class Canadian(DesignCode):
        @check("lever", "Shear depth", clause="1")
        def lever(self, beam, forces):
            return at_most(step("d_v", 0.9 * beam.d, LENGTH), beam.height)

    steps = leverarm.check(beam(), amended_by(Canadian).code("aci318m-19"), explain=True)["lever"].working
    assert [(x.symbol, x.value) for x in steps if x.symbol.startswith("d_v")] == [("d_v†", 10), ("d_v", 483.75)]
    assert "c_c + d_v†" in [x.formula for x in steps]


def test_the_listing_has_all_that_the_uk_annex_overrides(run):
    annex = type(Registry().code("ec2-2004-uk"))
    [code] = run("codes", "ec2-2004", "--json").json()["codes"]
    changed = {name for name in vars(annex) if name[0] != "_" and hasattr(annex.__base__, name)} - {"id", "title"}
    assert changed <= {each["name"] for each in code["overridable"] + code["options"]}
    printed = run("codes", "ec2-2004").out
    assert [name for name in changed if f"  {name}" not in printed] == []
    assert "leverarm_aci318_base.Edition19, leverarm_aci318_base.Provisions" in run("codes", "aci318-19").out


def test_an_installed_amendment_that_is_refused_stops_a_pass(beam, monkeypatch):
    plugin = SimpleNamespace(leverarm_amendments=hookimpl(lambda: [SetsTheId]))
    installed = [*sources.installed(), sources.Source("firm", "1", lambda: plugin, True)]
    monkeypatch.setattr(sources, "installed", lambda: installed)
    result = leverarm.check(beam(), Registry().code("aci318m-19"))
    assert (result.status, "cannot set id" in result.reasons[0]) == ("incomplete", True)


def test_an_amendment_narrows_the_range_and_never_widens_it(beam):
    class Shallow(DesignCode):
        def outside_range(self, beam):
            yield beam.height > beam.quantity("900 mm"), "it is too deep"

    code = amended_by(Shallow).code("aci318m-19")
    assert leverarm.check(beam(), code).status == "pass"
    weak = beam(concrete="C12/15", forces=[{"kind": "factored", "moment": "9 kN*m", "shear": "9 kN"}])
    assert "weaker than the code allows" in " ".join(leverarm.check(weak, code).reasons)


def test_a_factor_that_each_edition_sets_can_be_amended():
    class Safer(BS8110):
        steel_factor = 0.8

    assert float(amended_by(Safer).code("bs8110-1997").steel_factor) == 0.8


def test_an_input_for_a_role_whose_checks_never_read_it_stops_a_pass(beam):
    class Holes(DesignCode):
        hole = member_input(number("d_h", None, LENGTH, low=0, high=900, help=""), roles=("beam", "column"))

        @check("hole", "Hole", clause="1")
        def small_hole(self, beam, forces):
            return at_most(self.hole(beam), beam.height / 4)

    code = amended_by(Holes).code("aci318m-19")
    assert leverarm.check(beam(inputs={"hole": "50 mm"}), code).status == "pass"
    reasons = leverarm.check(beam(role="column", inputs={"hole": "50 mm"}), code).reasons
    assert "no rule for it in a column" in " ".join(reasons)


@pytest.mark.parametrize(
    ("header", "status"), [("inputs.openning [mm]", 2), ("web opening [mm]", 1), ("opening_dia [mm]", 1)]
)
def test_a_column_that_is_nearly_an_input_is_not_dropped(run, header, status):
    files = {"s.csv": SCHEDULE.format(header) + f"B1,{ROW},400\n"}
    ran = run("check", "s.csv", "--code", "aci318m-19", "--plugin", OPENINGS, files=files)
    assert (ran.status, header in ran.out + ran.err) == (status, True)
