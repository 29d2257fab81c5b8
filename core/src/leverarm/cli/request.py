"""What a command was asked to do."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs

from leverarm.plugins.registry import Registry
from leverarm.units.dimensions import Units


@attrs.frozen(kw_only=True)
class Request:
    command: str  # "check", "design" or "compare"
    file: Path
    codes: Sequence[str]
    options: Mapping[str, Any]
    units: Units | None
    json: bool
    explain: bool
    strict: bool
    output: Path | None
    forces: Path | None
    columns: Sequence[tuple[str, str]]
    cases: Sequence[tuple[str, str]]
    negligible: str | None
    encoding: str | None
    decimal: str | None
    registry: Registry
    plugins: Sequence[Path]

    @property
    def suffix(self) -> str:
        return self.output.suffix.lower() if self.output else ""

    @property
    def inputs(self) -> list[Path]:
        return [self.file, *filter(None, [self.forces]), *self.plugins]
