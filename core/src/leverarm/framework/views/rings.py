"""A ring of bars at each turn that it may have on site."""

import math

import attrs
import numpy as np

from leverarm.framework.views.rows import Columns, Rows

# As shares of the angle between two bars, from a bar at the top. Past a half they repeat.
TURNS_IN_BENDING = (0.125, 0.25, 0.375, 0.5)
TURNS = (0.5,)


def turned(rows: Rows, share: float) -> Rows:
    """Each bar then has a layer to itself."""
    return attrs.evolve(rows, bottom=_half(rows.bottom[0], share), top=_half(rows.top[0], share))


def _half(outermost: Columns, share: float) -> list[Columns]:
    """The bars of one face, outermost first. Among several rings, one with fewer bars gets empty layers."""
    bars = np.round(math.pi / np.arcsin(outermost["chord"] / 2)) / 2
    layers: list[Columns] = []
    for index in range(int(np.max(bars))):
        exists, place = index < bars, np.minimum(index, bars - 1)
        angle = (np.ceil(place / 2) + share * (-1) ** place) * math.pi / bars
        present = {key: outermost[key] * exists for key in ("area", "count")}
        layers.append({**outermost, **present, "cosine": np.round(np.cos(angle), 14)})
    return layers
