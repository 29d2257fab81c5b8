"""Plugins' kinds of member, shapes, materials, objectives and outputs, on bad input and through the command."""

import json
from pathlib import Path
from types import SimpleNamespace

import jsonschema
import numpy as np
import pytest
import typst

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
STYLE = HEAD + "@hookimpl\ndef leverarm_report_styles():\n    return [ReportStyle({}=Path('{}'))]\n"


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


@pytest.mark.parametrize(("old", "new"), [('"20 kN"', '"-20 kN"'), ('"110 kN"', '"-900 kN"')])
def test_a_reversed_force_of_a_kind_never_passes(run, old, new):
    job, plugin = example("corbel")
    assert run("check", "job.toml", "--plugin", plugin, files={"job.toml": job}).status == 0
    assert run("check", "job.toml", "--plugin", plugin, files={"job.toml": job.replace(old, new)}).status == 1


@pytest.mark.parametrize(("header", "status"), [("horizontal [kN]", 1), ("horizontl", 2), ("Nuc", 1), ("floor", 0)])
def test_a_kinds_force_under_another_header_is_not_dropped(run, header, status):
    head = "name,role,width [mm],height [mm],cover [mm],concrete,steel,top,stirrups,shear_span [mm],projection [mm]"
    table = f"{head},vertical [kN],{header}\nK1,corbel,350,450,30,C35/45,420 MPa,4Ø20,Ø10@60,150,300,340,300\n"
    ran = run("check", "k.csv", "--code", "aci318m-14", "--plugin", example("corbel")[1], files={"k.csv": table})
    assert ran.status == status, ran.out + ran.err


def test_a_bare_number_in_a_kinds_faults_is_an_error(run):
    job, plugin = example("corbel")
    files = {"job.toml": job, "corbels.py": plugin.read_text("utf-8").replace(">= self.projection(beam)", ">= 500")}
    assert "has 500 for a length with no unit" in run("check", "job.toml", "--plugin", "corbels.py", files=files).err


def test_a_kind_without_stirrups_is_given_none(run):
    job, plugin = example("corbel")
    source = plugin.read_text("utf-8").replace('    faces = ("top",)', '    faces = ("top",)\n    has_stirrups = False')
    bare = "\n".join(line for line in job.splitlines() if line.split(" ")[0] not in ("top", "stirrups"))
    files = {"job.toml": bare, "corbels.py": source.replace(', at_least(A_h, needed, "hoops")', "")}
    assert run("design", "job.toml", "--plugin", "corbels.py", "--output", "out.toml", files=files).status == 0
    assert "stirrups =" not in Path("out.toml").read_text("utf-8")


def shaped(*rings, web=300):
    class Shape(NamedSection):
        shape = "mine"
        web_width: float = number("b_w", f"{web} mm", LENGTH, low=1, high=900, help="")

        def outline(self):
            return rings

    return Shape()


def tee(width, thickness):
    left, right = width / 2 - 150, width / 2 + 150
    web = [(right, thickness), (right, 600), (left, 600), (left, thickness)]
    return shaped([(0, 0), (width, 0), (width, thickness), *web, (0, thickness)])


def test_a_box_has_no_web_to_lay_bars_in():
    box = shaped([(0, 0), (900, 0), (900, 600), (0, 600)], [(150, 150), (750, 150), (750, 450), (150, 450)])
    assert ("web_width" in box.dimensions(), "web_width" in tee(900, 100).dimensions()) == (False, True)


@pytest.mark.parametrize("code", ["aci318m-19", "bs8110-2005", "ec2-2004", "is456-lsm"])
def test_an_outline_too_wide_for_its_span_never_passes(beam, code):
    def reasons(width):
        member = beam(section=tee(width, 100), span={"length": "4 m", "support": "simple"})
        return " ".join(leverarm.check(member, code).reasons)

    assert ("too far from the web" in reasons(4000), "too far from the web" in reasons(900)) == (True, False)


def test_an_outlines_flange_in_tension_raises_the_minimum_steel(beam):
    member = beam(section=tee(1000, 100), top=["3Ø16"], forces=[{"kind": "factored", "moment": "-50 kN*m"}])
    assert leverarm.check(member, "aci318m-19")["min_steel"].status != "pass"


def style_of(arguments):
    return HEAD + f"@hookimpl\ndef leverarm_report_styles():\n    return [ReportStyle({arguments})]\n"


def test_a_raster_logo_reaches_the_pdf(run, job, tmp_path):
    (tmp_path / "logo.png").write_bytes(typst.compile(b"#set page(width: 9pt, height: 9pt)", format="png"))
    files = {"job.toml": job, "p.py": style_of("logo=Path('logo.png')")}
    assert run("check", "job.toml", "--plugin", "p.py", "--output", "out.pdf", files=files).status == 0
    assert b"/Image" in (tmp_path / "out.pdf").read_bytes()


def test_a_format_is_told_of_a_plugin_that_failed(run, job, tmp_path):
    style = EXAMPLES / "house-style/house_style/__init__.py"
    files = {"job.toml": job, "broken.py": "1 / 0"}
    run("check", "job.toml", "--plugin", style, "--plugin", "broken.py", "--output", "out.md", files=files)
    assert "failed to load" in (tmp_path / "out.md").read_text("utf-8")
