"""Each way of installing, into a fresh environment, run from outside the checkout."""

import json
import re
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PLUGINS = {
    "aci318": ["aci318-base"],
    "aci318m": ["aci318-base"],
    "bs8110": [],
    "ec2": [],
    "is456-lsm": ["is456-base"],
    "is456-wsm": ["is456-base"],
}


def call(*command, cwd, status=(0,)):
    done = subprocess.run([*map(str, command)], cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode in status, done.stdout + done.stderr
    return done


@pytest.fixture
def checkout(tmp_path):
    """A copy of the working tree, as a repository of its own."""
    folder = tmp_path / "a checkout"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist", "venv"))
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "all"]):
        call("git", *arguments, cwd=folder)
    return folder


@pytest.fixture
def fresh(tmp_path):
    venv.create(tmp_path / "env", with_pip=True)
    scripts = tmp_path / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    shutil.copy(ROOT / "docs/examples/beam.toml", tmp_path)
    return lambda program, *arguments, **keywords: call(scripts / program, *arguments, cwd=tmp_path, **keywords)


def plugins_in(fresh):
    return [
        plugin["name"]
        for plugin in json.loads(fresh("leverarm", "plugins", "--json").stdout)["plugins"]
        if plugin["codes"]
    ]


@pytest.mark.parametrize("way", ["folder", "git", "wheels"])
def test_everything(checkout, fresh, way):
    if way == "wheels":
        call(sys.executable, "-m", "uv", "build", "--all-packages", "--python", sys.executable, cwd=checkout)
    wheels = list(checkout.glob("dist/*.whl"))
    fresh(
        "pip",
        "install",
        "--no-compile",
        *{"folder": [checkout], "git": [f"git+{checkout.as_uri()}"], "wheels": wheels}[way],
    )
    assert plugins_in(fresh) == list(PLUGINS)
    assert "PASS" in fresh("leverarm", "check", "beam.toml", "--output", "report.pdf").stdout


def test_a_users_type_checker_sees_the_names_and_passes_the_examples(checkout, fresh, tmp_path):
    fresh("pip", "install", "--no-compile", checkout, "mypy")
    guide = re.findall(r"^```python\n(.*?)^```", (ROOT / "docs/embedding.md").read_text("utf-8"), re.S | re.M)
    (tmp_path / "embedding.py").write_text("\n".join(guide), "utf-8")
    plugins = [path for path in (ROOT / "docs/examples").rglob("*.py") if not path.name.startswith("test_")]
    for path in plugins:
        shutil.copy(path, tmp_path / f"{path.parent.name if path.stem == '__init__' else path.stem}.py")
    assert f"no issues found in {len(plugins) + 1} source" in fresh("mypy", "--strict", *tmp_path.glob("*.py")).stdout
    mistake = "import leverarm\nresult: leverarm.Result\nresult.statos"
    assert '"Result" has no attribute "statos"' in fresh("mypy", "--strict", "-c", mistake, status=(1,)).stdout


def test_the_core_with_each_plugin_alone(checkout, fresh):
    for name, bases in PLUGINS.items():
        folders = [checkout / "plugins" / each for each in (name, *bases)]
        fresh("pip", "install", *[checkout / "core"] * (name == "aci318"), *folders)
        assert plugins_in(fresh) == [name]
        code = fresh("leverarm", "codes").stdout.splitlines()[1].split()[0]
        assert "flexure" in fresh("leverarm", "check", "beam.toml", "--code", code, status=(0, 1)).stdout
        fresh("pip", "uninstall", "-y", *(f"leverarm-{folder.name}" for folder in folders))
    fresh("pip", "install", checkout / "plugins/bs8110")
    refused = fresh("leverarm", "check", "beam.toml", "--code", "bs8110-2005", "--output", "report.html", status=(2,))
    assert "leverarm-core[reports]" in refused.stderr
