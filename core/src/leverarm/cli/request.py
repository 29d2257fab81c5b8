"""What a command was asked to do."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import attrs

from leverarm.framework.extensions.outputs import OutputFormat
from leverarm.plugins.registry import Registry, extensions_of
from leverarm.units.dimensions import Units


@attrs.frozen(kw_only=True)
class Request:
    """The flags of `check`, `design` or `compare`, once read."""

    command: str  # "check", "design" or "compare"
    file: Path
    codes: Sequence[str]
    options: Mapping[str, object]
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
    objective: str | None
    registry: Registry
    plugins: Sequence[Path]

    @property
    def suffix(self) -> str:
        """Of the output, in lower case; empty if there is none."""
        return self.output.suffix.lower() if self.output else ""

    @property
    def plugin_format(self) -> type[OutputFormat] | None:
        """That of the output, if it is a plugin's."""
        return extensions_of(self.registry).outputs.get(self.suffix)

    @property
    def inputs(self) -> list[Path]:
        """Every file that the run reads."""
        return [self.file, *filter(None, [self.forces]), *self.plugins]
