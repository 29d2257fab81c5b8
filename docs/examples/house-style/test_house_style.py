import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

JOB = (Path(__file__).parent.parent / "beam.toml").read_text("utf-8").replace('"B1"', '"B|1 <b>"')


@pytest.fixture
def written(tmp_path):
    def run(name):
        (tmp_path / "job.toml").write_text(f'{JOB}\n[project.details]\njob_number = "J-<41>"\n', "utf-8")
        command = [sys.executable, "-m", "leverarm", "check", "job.toml", "--output", name]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        return tmp_path / name

    return run


def test_markdown(written):
    assert r"| B\|1 \<b\> | aci318m-19 | pass | flexure |" in written("out.md").read_text("utf-8")


def test_the_page(written):
    page = written("out.html").read_text("utf-8")
    parts = ("data:image/svg+xml;base64,", "Job no.", "J-&lt;41&gt;", "Client", "Not for construction", "<math")
    assert [part for part in parts if part not in page] == []


def test_the_pdf(written):
    first = pypdf.PdfReader(written("out.pdf")).pages[0]
    assert (first.mediabox.width, first.mediabox.height) == (612, 792)
    assert [part for part in ("Acme", "Job no.", "J-<41>") if part not in first.extract_text()] == []
