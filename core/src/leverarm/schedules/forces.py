"""Force rows, from a schedule or an export."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from leverarm.arrays import Flags, Floats, Indices
from leverarm.tables import cells
from leverarm.tables.cells import Texts


class Loads(NamedTuple):
    """Each row's member, kind, case and station, and its forces in N and mm."""

    member: Indices
    kind: Texts
    case: Texts
    station: Texts
    forces: dict[str, Floats]

    def take(self, rows: Indices | Flags) -> "Loads":
        """Only some of the rows."""
        forces = {name: values[rows] for name, values in self.forces.items()}
        return Loads(self.member[rows], self.kind.take(rows), self.case.take(rows), self.station.take(rows), forces)


def together(parts: Sequence[Loads]) -> Loads:
    """One after another. A force that some parts lack is zero in them."""
    parts = [part for part in parts if len(part.member)] or parts[:1]
    if len(parts) == 1:
        return parts[0]
    kind, case, station = (
        cells.joined([getattr(part, name) for part in parts]) for name in ("kind", "case", "station")
    )
    names = list(dict.fromkeys(name for part in parts for name in part.forces))
    forces = {name: np.concatenate([x.forces.get(name, np.zeros(len(x.member))) for x in parts]) for name in names}
    return Loads(np.concatenate([part.member for part in parts]), kind, case, station, forces)
