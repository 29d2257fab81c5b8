"""Plugins' kinds of member, shapes, materials, objectives and outputs, on bad input and through the command."""

import json
from pathlib import Path
from types import SimpleNamespace

import jsonschema
import numpy as np
import pytest

import leverarm
from leverarm import InputError, Registry
from leverarm.framework import LENGTH, NamedSection, Objective, hookimpl, number

EXAMPLES = Path(__file__).parents[3] / "docs/examples"
PLUGINS = {"corbel": "corbels", "trapezoid": "trapezoids", "glass-fibre": "glass_fibre", "openings": "openings"}
HEAD = "from pathlib import Path\nfrom leverarm.framework import *\n"


def example(name):
    return (EXAMPLES / name / "job.toml").read_text("utf-8"), EXAMPLES / name / f"{PLUGINS[name]}.py"


@pytest.mark.parametrize("name", PLUGINS)
def test_a_job_needs_its_plugin_and_with_it_meets_the_schema(run, name):
    job, plugin = example(name)
    assert run("check", "job.toml", files={"job.toml": job}).status == 2
    tree = json.loads(leverarm.to_json(leverarm.load("job.toml", Registry([plugin]))))
    jsonschema.validate(tree, run("schema", "job", "--plugin", plugin).json())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(tree, run("schema", "job").json())


@pytest.mark.parametrize("name", PLUGINS)
def test_a_design_is_saved_and_then_passes(run, tmp_path, name):
    job, plugin = example(name)
    bare = "\n".join(line for line in job.splitlines() if line.split(" ")[0] not in ("bottom", "top", "stirrups"))
    assert run("design", "bare.toml", "--plugin", plugin, "--output", "out.toml", files={"bare.toml": bare}).status == 0
    assert run("check", "out.toml", "--plugin", plugin, "--output", "out.html").status == 0
    assert ("Corbel, with its tie" in (tmp_path / "out.html").read_text("utf-8")) == (name == "corbel")


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("corbel", 'role = "corbel"', 'role = "corbl"', 'role: unknown role "corbl"; did you mean "corbel"'),
        ("corbel", 'role = "corbel"', 'role = "beam"', 'forces[0].vertical: unknown key "vertical"'),
        ("corbel", 'vertical = "110 kN"', 'verticl = "110 kN"', 'did you mean "vertical"'),
        ("corbel", '"110 kN"', "110", 'forces[0].vertical: "110" has no unit'),
        ("corbel", '"110 kN"', '"110 kN*m"', "is a moment, not a force"),
        ("corbel", 'shear_span = "150 mm", ', "", "inputs.shear_span: is missing"),
        ("corbel", '"150 mm"', '"350 mm"', "inputs.shear_span: puts the load past the tip"),
        ("trapezoid", '"trapezoid"', '"trapezium"', 'section.shape: unknown shape "trapezium"; did you mean'),
        ("trapezoid", 'top_width = "450 mm", ', "", "section.top_width: is missing"),
        ("glass-fibre", '"50 GPa"', '"50 MPa"', "steel.modulus: 50 MPa must be from 30000 to 90000 MPa"),
        ("glass-fibre", "concrete = { cylinder_strength", 'concrete = { material = "gfrp", strength', "concrete."),
    ],
)
def test_bad_input_names_its_place_and_cause(run, name, old, new, message):
    job, plugin = example(name)
    ran = run("check", "job.toml", "--plugin", plugin, files={"job.toml": job.replace(old, new)})
    assert (ran.status, message in ran.err) == (2, True), ran.err


def test_a_kinds_own_force_is_refused_on_a_beam(beam):
    code = Registry([example("corbel")[1]]).code("aci318m-19")
    with pytest.raises(InputError, match="unknown force of a beam"):
        leverarm.check(beam(forces=[leverarm.ForceCase("factored", own={"vertical": "1 kN"})]), code)
    table = {"width [mm]": 300, "height [mm]": 600, "concrete": "C30/37", "steel": "420 MPa", "cover [mm]": 40}
    table |= {"bottom": "4Ø25", "top": "3Ø20", "stirrups": "Ø10@150", "moment [kN*m]": 100, "vertical [kN]": [0, 9]}
    assert list(leverarm.check_table(table, code)["status"]) == ["pass", "invalid"]


def test_a_shape_cannot_claim_a_wider_web_than_it_has():
    class Vee(NamedSection):
        shape = "vee"
        web_width = number("b", None, LENGTH, low=1, high=999, help="")

        def outline(self):
            return [[(0, 0), (400, 0), (200, 500)]]

    assert Vee(web_width="40 mm").dimensions() == {"height": 500, "web_width": 40}
    with pytest.raises(InputError, match="more than its outline has, 40 mm"):
        Vee(web_width="300 mm")


def designed(beam, cost, **preferences):
    objective = type("Ours", (Objective,), {"name": "ours", "cost": lambda _, steel: cost(steel)})
    registry = Registry([SimpleNamespace(leverarm_objectives=hookimpl(lambda: [objective]))])
    bare = beam(bottom=[], top=[], stirrups=None, preferences={"objective": "ours", **preferences})
    return leverarm.design(bare, registry.code("bs8110-2005"))


def test_the_cheapest_steel_is_that_of_brute_force(beam):
    """Under a cost that runs against the weight: it is only the count of pieces."""
    sizes, spacings = (12, 16, 20, 25, 32), range(75, 601, 25)
    chosen = designed(
        beam, lambda steel: steel.pieces, bars=[f"Ø{x}" for x in sizes], stirrups=["Ø10"], layers=1, legs=2
    )
    faces = [(count, f"{count}Ø{size}") for count in range(2, 7) for size in sizes]
    every = [(b + t + 1000 / s, bottom, top, f"Ø10@{s}") for b, bottom in faces for t, top in faces for s in spacings]
    costs, *steel = map(list, zip(*every, strict=True))
    table = {"width [mm]": 300, "height [mm]": 600, "concrete": "C30/37", "steel": "420 MPa", "cover [mm]": 40}
    table |= {"moment [kN*m]": 250, "shear [kN]": 150, **dict(zip(("bottom", "top", "stirrups"), steel, strict=True))}
    passes = leverarm.check_table(table, "bs8110-2005")["status"] == "pass"
    assert chosen.arrangement.cost.value == pytest.approx(np.array(costs)[passes].min())


@pytest.mark.parametrize("cost", [lambda steel: -steel.mass, lambda steel: np.nan, lambda steel: steel.weight])
def test_a_cost_that_makes_no_sense_is_an_error(beam, cost):
    with pytest.raises(leverarm.LeverarmError, match="the objective ours"):
        designed(beam, cost)


def test_an_unknown_objective_is_refused(run, job):
    assert 'did you mean "weight"' in run("design", "j.toml", "--objective", "weigth", files={"j.toml": job}).err


FORMAT = HEAD + (
    "class Mine(OutputFormat):\n    suffix = '{}'\n    def write(self, findings):\n        return {}\n"
    "@hookimpl\ndef leverarm_output_formats():\n    return [Mine]\n"
)
STYLE = HEAD + "@hookimpl\ndef leverarm_report_style():\n    return ReportStyle({}=Path('{}'))\n"


@pytest.mark.parametrize(
    ("plugin", "output", "message"),
    [
        (FORMAT.format(".x", "1 / 0"), "out.x", "the plugin for .x ended in an error"),
        (FORMAT.format(".x", "None"), "out.x", "must return text or bytes"),
        (STYLE.format("html", "empty.html"), "out.html", "leaves out the results"),
        (STYLE.format("html", "bad.html"), "out.html", "bad.html, line 1"),
        (STYLE.format("typst", "bad.typ"), "out.pdf", "cannot be set with bad.typ"),
    ],
)
def test_a_broken_output_writes_nothing(run, job, tmp_path, plugin, output, message):
    files = {"j.toml": job, "p.py": plugin, "empty.html": "{{ title }}", "bad.html": "{% if %}", "bad.typ": "#set x("}
    ran = run("check", "j.toml", "--plugin", "p.py", "--output", output, files=files)
    assert (ran.status, message in ran.err, (tmp_path / output).exists()) == (2, True, False), ran.err


def test_a_format_is_told_that_a_run_with_a_bad_row_is_no_pass(run, tmp_path):
    rows = "name,width [mm],height [mm],cover [mm],concrete,steel,bottom,top,stirrups,moment [kN*m]\n"
    rows += "B1,300,600,40,C30/37,420 MPa,4Ø25,3Ø20,Ø10@150,100\nB2,300,600,40,C30/37,420 MPa,4Ø25,3Ø20,Ø10@150,?"
    files = {"s.csv": rows, "p.py": FORMAT.format(".x", "findings.status")}
    run("check", "s.csv", "--code", "aci318m-19", "--plugin", "p.py", "--output", "out.x", files=files)
    assert (tmp_path / "out.x").read_text("utf-8") == "incomplete"
