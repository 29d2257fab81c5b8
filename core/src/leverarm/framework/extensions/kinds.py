"""Kinds of member. Beams and columns are two, and a plugin can add more."""

from collections.abc import Iterable, Mapping, Sequence
from typing import ClassVar, NamedTuple, TypeAlias

from leverarm.errors import NotChecked
from leverarm.framework.extensions.inputs import MemberInput
from leverarm.framework.verdicts import Required
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.framework.views.rows import Role
from leverarm.units.dimensions import Dimension
from leverarm.working.traced import Condition, Value

Point: TypeAlias = tuple[Value, Value]  # across, and down, in working units


class Drawing(NamedTuple):
    """A picture for a report, as plain data. It is drawn to scale."""

    caption: str
    concrete: Sequence[Sequence[Point]]  # outlines
    steel: Sequence[Sequence[Point]] = ()  # bars, as lines
    dimensions: Sequence[tuple[Point, Point]] = ()  # each is level or upright, and is labelled with its length
    arrows: Sequence[tuple[Point, Point, str]] = ()  # tail, head and label


class MemberKind:
    """What a job file calls a `role`. Its checks are those of a code that list it among their `roles`.

    Declare its inputs in the class, with `member_input`.
    """

    role: ClassVar[str]
    forces: ClassVar[Mapping[str, tuple[str, Dimension]]] = {}  # its own, by name: a letter and a dimension
    reversible: ClassVar[Sequence[str]] = ()  # those of them that its checks can take when negative
    has_stirrups: ClassVar[bool] = True  # whether `design` gives it any
    faces: ClassVar[Sequence[str]] = ("bottom", "top")  # that `design` puts bars on; with only one, it is in tension
    bars_all_round: ClassVar[bool] = False  # as in a column: both faces alike, and side bars count as main bars
    __inputs__: ClassVar[Mapping[str, MemberInput]] = {}

    def __init_subclass__(cls, **keywords: object) -> None:
        super().__init_subclass__(**keywords)
        members = {name: member for base in reversed(cls.__mro__) for name, member in vars(base).items()}
        cls.__inputs__ = {name: member for name, member in members.items() if isinstance(member, MemberInput)}

    def faults(self, beam: Beam) -> Iterable[tuple[str, Condition, str]]:
        """Each way that its inputs can make no sense: the key, the condition and the cause. Such input is refused."""
        return ()

    def size_bars(self, beam: Beam, forces: Forces) -> Required | None:
        """The area that the tension face needs in one case, and the other face; None if the case needs none."""
        raise NotChecked(f"a {self.role} has no routine to size its bars")

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required | None:
        """The area of all legs, per length, that one case needs; None if it needs none."""
        raise NotChecked(f"a {self.role} has no routine to size its stirrups")

    def drawing(self, beam: Beam) -> Drawing | None:
        """What a report shows in place of the cross-section. Here the beam's values may be used with `if`."""
        return None


def role_of(kind: type[MemberKind]) -> Role:
    """What the views need to know of it."""
    return Role(kind.role, tuple(kind.faces), kind.bars_all_round, kind.forces, kind.reversible)


def inputs_of(kind: type[MemberKind]) -> Mapping[str, MemberInput]:
    """Those that it declares, by name."""
    return kind.__inputs__
