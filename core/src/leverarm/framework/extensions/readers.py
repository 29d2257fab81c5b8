"""What a reader of an analysis program's forces is given, and what it returns."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

from leverarm.arrays import Flags, Floats
from leverarm.units.dimensions import Dimension

LOAD_CASE, MODE = "load_case", "mode"
UNKNOWN = "unknown"  # a case that may be a load or a combination


class Unstated(str):
    """The kind of a reader that gives none: factored, unless the name of the case suggests otherwise."""


class SheetTable(Protocol):
    """The rows under a header. A cell that cannot be read is reported with its place, and spoils only its own row."""

    size: int

    @property
    def spoilt(self) -> Flags: ...
    def unit(self, name: str) -> str: ...
    def has(self, *names: str) -> bool: ...
    def text(self, name: str) -> Any: ...
    def quantity(self, name: str, dimension: Dimension, *, required: bool = True, unit: str = "") -> Floats: ...
    def flag(self, rows: Flags, column: str, message: str) -> None: ...


class Sheet(Protocol):
    """A sheet of a workbook, or a whole CSV file."""

    name: str

    def table(self, *names: str) -> SheetTable | None:
        """The rows under the first row that has all these headers, if one has."""


class ForceRows(NamedTuple):
    """Texts are polars Series, or one str for all. Forces are arrays in N and mm, in Leverarm's signs."""

    table: SheetTable
    names: Sequence[Any]  # what the member may be called in a schedule, the most particular first
    case: Any = ""
    kind: Any = Unstated("factored")  # or "service", a kind of load, "load_case" if the user must say which, or "mode"
    station: Any = ""
    moment: Any = None
    shear: Any = None
    axial: Any = None
    torsion: Any = None
    minor_moment: Any = None
    minor_shear: Any = None
    ends_only: Any = False  # or a mask of the rows: they say nothing of the span between
    notes: Sequence[str] = ()  # assumptions, for each member's result


ForceReader: TypeAlias = Callable[[Sheet], Iterable[ForceRows]]
