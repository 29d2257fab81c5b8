"""What a check is run on: one member, or many alike, as columns in the code's working units."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple, TypeAlias

import attrs
import numpy as np

from leverarm.arrays import Floats, Numbers
from leverarm.framework.verdicts import Withheld
from leverarm.model.geometry import Ring
from leverarm.model.materials import NamedMaterial
from leverarm.model.member import FACES
from leverarm.units.dimensions import Dimension

# A column is one float if every row has the same, or else an array. An input that was not given has no column.
Columns: TypeAlias = Mapping[str, Any]
ForceKinds: TypeAlias = Mapping[str, tuple[str, Dimension]]  # by name, each force's letter and dimension


class SpanLoad(NamedTuple):
    """An unfactored or combined load on a span."""

    kind: str
    size: float | None  # None for self-weight
    at: float | None = None  # None for a uniform load


class Role(NamedTuple):
    """What the views need to know of a kind of member. `MemberKind` explains each."""

    name: str
    faces: Sequence[str] = FACES
    bars_all_round: bool = False
    forces: ForceKinds = MappingProxyType({})
    reversible: Sequence[str] = ()


@attrs.frozen(kw_only=True)
class Rows:
    """Rows agree in all but the numbers in their columns, so a check may branch on any other field with `if`."""

    role: Role
    shape: str
    member: Columns
    bottom: Sequence[Columns] = ()
    top: Sequence[Columns] = ()
    side: Columns = attrs.Factory(dict)
    stirrups: Columns = attrs.Factory(dict)
    inputs: Columns = attrs.Factory(dict)  # those that plugins declare; a word or a switch is the same in every row
    materials: Mapping[str, NamedMaterial] = attrs.Factory(dict)  # plugins', by the member's key for them
    outline: Sequence[Ring] | None = None  # only for a section that its dimensions do not describe
    spiral: bool = False
    support: str | None = None
    loads: Sequence[SpanLoad] = ()
    senses: frozenset[bool] = frozenset()  # of the member's moments: True for hogging
    load_kinds: frozenset[str] = frozenset()
    span_loads_are_partial: bool = False  # the member's forces show that it carries more
    service_is_partial: bool = False  # its factored forces show more load than its service cases have
    service_moments: Columns = attrs.Factory(dict)  # the greatest "sagging" and "hogging", if they are all known
    withheld: frozenset[str] = frozenset()

    @property
    def rests_on_top_steel(self) -> bool:
        """Whether the top is the tension face where there is no moment."""
        return "bottom" not in self.role.faces or (bool(self.top) and (self.support == "cantilever" or not self.bottom))

    def face(self, name: str) -> Sequence[Columns]:
        """The layers of a face, unless the bar search is withholding them."""
        if name in self.withheld:
            raise Withheld(name)
        return self.bottom if name == "bottom" else self.top

    def side_bars(self) -> Columns:
        """Those of one side face, unless the bar search is withholding them."""
        if "side" in self.withheld:
            raise Withheld("side")
        return self.side

    def mapped(self, change: Callable[[Floats], Numbers]) -> "Rows":
        """The same rows with a function applied to every array."""

        def columns(old: Columns) -> Columns:
            return {key: change(value) if isinstance(value, np.ndarray) else value for key, value in old.items()}

        return attrs.evolve(
            self,
            member=columns(self.member),
            bottom=[*map(columns, self.bottom)],
            top=[*map(columns, self.top)],
            side=columns(self.side),
            stirrups=columns(self.stirrups),
            inputs=columns(self.inputs),
            service_moments=columns(self.service_moments),
        )
