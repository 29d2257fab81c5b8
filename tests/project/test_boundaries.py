"""The core names no code, and a plugin uses nothing that a third party could not."""

import ast
import inspect
import re
from pathlib import Path

import pytest

import leverarm
from leverarm import framework, testing

ROOT = Path(__file__).parents[2]


def test_the_core_names_no_code():
    for path in (ROOT / "core/src").rglob("*.py"):
        assert not re.search(r"(?i)\b(aci ?318|bs ?8110|is ?456|ec2|eurocode)", path.read_text("utf-8")), path


@pytest.mark.parametrize("plugin", sorted((ROOT / "plugins").iterdir()), ids=lambda path: path.name)
def test_a_plugin_uses_only_the_public_framework(plugin):
    for path in plugin.glob("src/*/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                assert not any(alias.name.split(".")[0] == "leverarm" for alias in node.names), path
            elif isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "leverarm":
                assert node.module == "leverarm.framework", path
                assert {alias.name for alias in node.names} <= set(framework.__all__), path
            elif isinstance(node, ast.Attribute) and re.match("_[a-z]", node.attr):
                assert ast.unparse(node.value) in ("self", "super()") or node.attr == "_replace", (path, node.lineno)
            elif isinstance(node, ast.Attribute):
                assert node.attr != "scope", (path, node.lineno)


@pytest.mark.parametrize("module", [leverarm, framework, testing], ids=lambda module: module.__name__)
def test_every_public_class_function_and_method_has_a_docstring(module):
    things = {name: getattr(module, name) for name in module.__all__}
    for name, cls in [pair for pair in things.items() if inspect.isclass(pair[1])]:
        things |= {f"{name}.{key}": getattr(cls, key) for key in dir(cls) if key[0] != "_"}
    written = {
        name: x for name, x in things.items() if inspect.isclass(x) or inspect.isroutine(x) or isinstance(x, property)
    }
    assert [name for name, thing in written.items() if not inspect.getdoc(thing)] == []
