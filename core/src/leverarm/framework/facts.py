"""What a design code states about itself. A beam needs only this much of its code."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from leverarm.framework.checks import Check
from leverarm.model.loads import FACTORED
from leverarm.model.materials import NamedMaterial
from leverarm.units.dimensions import Units


class CodeFacts:
    """The names, units, defaults and catalogue of a `DesignCode`, with its options and checks."""

    id: ClassVar[str]
    title: ClassVar[str]
    edition: ClassVar[str] = ""
    units: ClassVar[Units] = "si"  # N and mm; or "us", lb and in
    basis: ClassVar[str] = FACTORED  # the kind of forces that strength is checked under
    symbols: ClassVar[Mapping[str, str]] = {}  # the code's own symbol for any of the framework's
    clauses: ClassVar[Mapping[str, str]] = {}  # another clause for an inherited check, provision or factor, by name
    accepted_materials: ClassVar[Sequence[type[NamedMaterial]]] = ()  # plugins' materials that it has rules for

    unit_weight: ClassVar[str] = "24 kN/m^3"
    aggregate_size: ClassVar[str] = "20 mm"
    layer_gap: ClassVar[str] = "25 mm"
    bars: ClassVar[Sequence[str]] = ("Ø10", "Ø12", "Ø16", "Ø20", "Ø25", "Ø32")  # here "#" means a US size
    stirrup_bars: ClassVar[Sequence[str]] = ("Ø8", "Ø10", "Ø12")
    spacing_step: ClassVar[str] = "25 mm"
    least_spacing: ClassVar[str] = "75 mm"

    options: Mapping[str, Any]  # the value of each, as the user would write it
    checks: Mapping[str, Check]  # by id, in the order of the results

    @property
    def ties_every_side_bar(self) -> bool:
        """Whether an option of the code gives each bar up a column's sides a cross-tie."""
        return False
