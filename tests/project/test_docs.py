"""The docs' code runs, their links lead somewhere, and the generated page is current."""

import re
import runpy
import shutil
import tomllib
from pathlib import Path

import pytest

import leverarm
from leverarm import framework

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted((ROOT / "docs/codes").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.S | re.M)


def squeezed(code):
    """Without what the formatter adds when it breaks a line."""
    return re.sub(r"[\s,()]", "", code)


def test_the_embedding_guide_runs(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "docs/examples", tmp_path / "docs/examples")
    monkeypatch.chdir(tmp_path)
    exec("\n".join(blocks("docs/embedding.md", "python")), {})
    promised = re.findall(r"^ *print\(.*\)  # (.*)$", "\n".join(blocks("docs/embedding.md", "python")), re.M)
    assert capsys.readouterr().out.splitlines() == promised


def test_the_job_file_page_shows_a_job_that_passes(run):
    assert run("check", "job.toml", files={"job.toml": blocks("docs/job-file.md", "toml")[0]}).status == 0


def test_the_job_file_page_names_every_key():
    page = (ROOT / "docs/job-file.md").read_text("utf-8")
    for cls in (leverarm.Member, leverarm.Concrete, leverarm.ForceCase, leverarm.Span, leverarm.Preferences):
        assert [
            field.name for field in cls.__attrs_attrs__ if field.init and not re.search(rf"\b{field.name}\b", page)
        ] == []


@pytest.mark.parametrize("page", ["docs/plugins.md", "docs/extending.md"])
def test_a_plugin_guide_quotes_the_examples_that_are_tested(page):
    sources = "\n".join(path.read_text("utf-8") for path in (ROOT / "docs/examples").rglob("*.py"))
    assert [block for block in blocks(page, "python") if squeezed(block) not in squeezed(sources)] == []
    assert all(tomllib.loads(block) for block in blocks(page, "toml"))


@pytest.mark.parametrize("command", blocks("docs/extending.md", "sh"), ids=lambda command: command.split()[4])
def test_the_commands_of_the_guide_to_extending_work(run, tmp_path, command):
    shutil.copytree(ROOT / "docs/examples", tmp_path / "docs/examples")
    ran = run(*command.split()[1:])
    assert (ran.status, ran.err) == (0, "")


def test_the_architecture_page_names_every_module_and_no_other():
    page, core = (ROOT / "docs/architecture.md").read_text("utf-8"), ROOT / "core/src/leverarm"
    named = set()
    for folder, section in re.findall(r"^### (?:`(\w+)`)?.*?\n(.*?)(?=^#)", page, re.S | re.M):
        named |= {core / folder / name for name in re.findall(r"`([\w/]+\.py)`", section)}
    assert named == {path for path in core.rglob("*.py") if not path.name.startswith("__")}


def test_the_reference_names_all_of_the_framework():
    page = (ROOT / "docs/framework.md").read_text("utf-8")
    assert [name for name in framework.__all__ if not re.search(rf"\b{name}\b", page)] == []


@pytest.mark.parametrize("id", leverarm.Registry().ids)
def test_a_codes_page_names_its_checks_and_options(id):
    [page] = [path.read_text("utf-8") for path in (ROOT / "docs/codes").iterdir() if id.startswith(path.stem)]
    code = leverarm.Registry().code(id)
    assert [name for name in (*code.checks, *code.options) if f"`{name}" not in page] == []


def test_the_readme_shows_what_the_command_prints(run, job):
    printed = run("check", "beam.toml", files={"beam.toml": job}).out
    assert blocks("README.md", "text")[0].split("  ...")[0] in printed


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_validation_page_is_current():
    page = runpy.run_path(str(ROOT / "docs/scripts/validation_page.py"))["page"]()
    assert (ROOT / "docs/validation.md").read_text("utf-8") == page
