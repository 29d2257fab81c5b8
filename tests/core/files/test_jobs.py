import json
import pickle
import tomllib
from pathlib import Path

import jsonschema
import pytest

import leverarm
from leverarm.files import text


def test_every_fault_is_reported_at_once(run, job):
    broken = job.replace("aci318m-19", "aci318m-91").replace('"28 MPa"', '"28 kN"').replace("top =", "tpo =")
    broken = broken.replace('["4Ø25"]', '[{ bars = "4Ø25", depth = "650 mm" }]').replace('"7 m"', "7")
    ran = run("check", "beam.toml", files={"beam.toml": broken})
    assert (ran.status, ran.out) == (2, "")
    assert [line.split(": ")[:2] for line in ran.err.splitlines()] == [
        ["beam.toml", place]
        for place in (
            "members[0].concrete.cylinder_strength", "members[0].tpo", "members[0].span.length",
            "members[0].bottom[0]", "code"
        )
    ]  # fmt: skip
    assert all(mend in ran.err for mend in ('did you mean "top"', 'did you mean "aci318m-19"', 'write "7 mm"'))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("j.toml", "code = ", "not valid TOML"),
        ("j.toml", "", "members: is missing"),
        ("j.toml", "format = 2", "a newer Leverarm"),
        ("j.toml", b"\x89PNG\0\0\x81", "is not text"),
        ("j.json", "[1]", "must hold a table"),
        ("j.json", '{"code": 1, "code": 2}', "twice"),
        ("j.json", "[" * 100_000, "nested more than"),
        ("j.json", '{"members": [[[[[[[[[[[[]]]]]]]]]]]]}', "nested more than"),
        ("j.json", '{"members": [7, {"section": 7}], "options": 7, "code": {}}', "expected a table"),
        ("j.docx", "", "is not a table"),
    ],
)
def test_a_broken_file_is_refused_in_words(run, name, content, message):
    ran = run("check", name, "--code", "aci318m-19", files={name: content})
    assert ran.status == 2
    assert f"{name}: " in ran.err
    assert message in ran.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_job_reads_the_same_however_it_was_saved(tmp_path, job, encoding):
    (tmp_path / "clean.toml").write_text(job, "utf-8")
    (tmp_path / "saved.TOML").write_bytes(job.replace("\n", "\r\n").replace("cover", "Cover").encode(encoding))
    assert leverarm.load(tmp_path / "saved.TOML") == leverarm.load(tmp_path / "clean.toml")


def test_options_reach_the_python_functions_in_order(tmp_path, job):
    options = '[options]\nredistribution = 0.1\n[options."bs8110-2005"]\nredistribution = 0.2\n[[members]]'
    (tmp_path / "j.toml").write_text(job.replace("[[members]]", options), "utf-8")
    [member] = leverarm.load(tmp_path / "j.toml").members
    codes = "bs8110-1997", "bs8110-2005", leverarm.Registry().code("bs8110-2005", redistribution=0.3)
    assert [leverarm.check(member, code).options["redistribution"] for code in codes] == [0.1, 0.2, 0.3]


def test_the_schemas_describe_what_is_read_and_written(run, job):
    job_schema, results_schema = (run("schema", name).json() for name in ("job", "results"))
    jsonschema.validate(tomllib.loads(job), job_schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(tomllib.loads(job.replace("cover", "covre")), job_schema)
    run("design", "j.toml", "--output", "designed.toml", files={"j.toml": job.replace('"4Ø25"', "")})
    jsonschema.validate(json.loads(leverarm.to_json(leverarm.load("designed.toml"))), job_schema)
    for command, file in (("design", "j.toml"), ("compare", "designed.toml")):
        jsonschema.validate(run(command, file, "--json", "--explain", "--code", "is456-wsm").json(), results_schema)


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(text.os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        text.write_atomically(tmp_path / "out.csv", b"new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.csv", "old")]


def test_what_format_1_stored_still_opens():
    stored = Path(__file__).with_name("format_1")
    job = leverarm.load(stored / "job.toml")
    assert job == leverarm.load(stored / "job.json")
    assert _within(json.loads((stored / "job.json").read_text("utf-8")), json.loads(leverarm.to_json(job)))
    for name in ("results.json", "shortfall.json"):
        saved = (stored / name).read_text("utf-8")
        assert _within(json.loads(saved), json.loads(leverarm.to_json(leverarm.from_json(saved))))


def test_what_format_1_pickled_still_loads():
    stored = Path(__file__).with_name("format_1")
    job, code, result = pickle.loads((stored / "job_code_result.pickle").read_bytes())
    assert (job, code) == (
        leverarm.load(stored / "job.toml"),
        leverarm.Registry().code("bs8110-2005", redistribution=0.1),
    )
    assert leverarm.from_json(leverarm.to_json(result)) == (result,)
    assert leverarm.check(result.arrangement.applied_to(job.members[0]), code)["flexure"].status == "pass"


def _within(old, new):
    if isinstance(old, dict):
        return all(key in new and _within(value, new[key]) for key, value in old.items())
    return all(_within(*pair) for pair in zip(old, new, strict=True)) if isinstance(old, list) else old == new
