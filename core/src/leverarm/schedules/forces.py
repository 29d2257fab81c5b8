"""Force rows, from a schedule or an export."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from leverarm.schedules.vocabulary import FORCES
from leverarm.tables import cells
from leverarm.tables.cells import Texts

Indices = NDArray[np.intp]


class Loads(NamedTuple):
    member: Indices
    kind: Texts
    case: Texts
    station: Texts
    forces: dict[str, NDArray[np.float64]]

    def take(self, rows: Any) -> "Loads":
        forces = {name: values[rows] for name, values in self.forces.items()}
        return Loads(self.member[rows], self.kind.take(rows), self.case.take(rows), self.station.take(rows), forces)


def together(parts: Sequence[Loads]) -> Loads:
    parts = [part for part in parts if len(part.member)] or parts[:1]
    if len(parts) == 1:
        return parts[0]
    kind, case, station = (
        cells.joined([getattr(part, name) for part in parts]) for name in ("kind", "case", "station")
    )
    names = [name for name in FORCES if any(name in part.forces for part in parts)]
    forces = {name: np.concatenate([x.forces.get(name, np.zeros(len(x.member))) for x in parts]) for name in names}
    return Loads(np.concatenate([part.member for part in parts]), kind, case, station, forces)
