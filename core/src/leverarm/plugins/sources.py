"""Where plugins come from: entry points, files and objects."""

import hashlib
import importlib.util
import sys
from collections.abc import Callable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

import attrs

from leverarm.errors import InputError

GROUP = "leverarm"


@attrs.frozen(kw_only=True)
class Plugin:
    """What a plugin contributes, or why it does not."""

    name: str
    version: str = ""
    codes: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()
    readers: tuple[str, ...] = ()
    adds: tuple[str, ...] = ()  # all else, such as "shape trapezoid"
    problems: tuple[str, ...] = ()
    loaded: bool = False


class Source(NamedTuple):
    """A plugin that has been found, but not yet loaded."""

    name: str
    version: str
    load: Callable[[], object]
    installed: bool = False


def installed() -> Iterator[Source]:
    """Those with an entry point, by name."""
    for entry in sorted(metadata.entry_points(group=GROUP), key=lambda entry: entry.name):
        yield Source(entry.name, entry.dist.version if entry.dist else "", entry.load, installed=True)


def given(plugin: object) -> Source:
    """A path to a Python file, or a module or object with hook implementations."""
    if not isinstance(plugin, str | Path):
        name = getattr(plugin, "__name__", type(plugin).__name__)
        return Source(name, str(getattr(plugin, "__version__", "")), lambda: plugin)
    path = Path(plugin)
    try:
        if path.suffix != ".py":
            raise InputError(f"{path}: a plugin file must end in .py")
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: the plugin cannot be read ({error.strerror})") from None
    digest = hashlib.sha256(source).hexdigest()[:12]
    return Source(path.stem, f"sha256:{digest}", lambda: _run(path, source, f"leverarm_file_{digest}"))


def _run(path: Path, source: bytes, name: str) -> object:
    # Named by its content and kept in sys.modules, so that what it defines can be pickled.
    if name not in sys.modules:
        spec = importlib.util.spec_from_file_location(name, path)
        assert spec
        sys.modules[name] = module = importlib.util.module_from_spec(spec)
        try:
            exec(compile(source, path, "exec"), vars(module))  # the very bytes that were hashed
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]
