"""What `design` makes as small as it can."""

from abc import ABC, abstractmethod
from typing import ClassVar, Literal, NamedTuple

from leverarm.arrays import Floats, Numbers


class Steelwork(NamedTuple):
    """One part of the steel in a metre of member. Each array has a value for every candidate for that part."""

    part: Literal["face", "side", "stirrups", "cross_tie"]  # a face is the top or the bottom
    mass: Floats  # kg
    pieces: Floats  # bars to place; a closed hoop is one, and so is each further leg
    layers: Floats  # of a face; zero for the other parts
    diameter: Floats  # of its largest bar, in mm; zero for steel that is given as an area


class Objective(ABC):
    """A cost that is the sum of the costs of the parts, which is what lets the search find the true least."""

    name: ClassVar[str]  # for `preferences.objective` and `--objective`
    unit: ClassVar[str] = "per m"  # that results show the cost in

    @abstractmethod
    def cost(self, steel: Steelwork) -> Numbers:
        """Of one part, in a metre of member. It must be finite and not negative. Plain NumPy may be used."""
