"""The forces of an envelope or a spectrum do not act together, so each is paired with the worst of the others."""

from collections.abc import Mapping, Sequence

import numpy as np

from leverarm.arrays import Flags, Floats, Indices
from leverarm.model.loads import COMBINED
from leverarm.schedules import case_names
from leverarm.schedules.forces import Loads, together
from leverarm.schedules.vocabulary import FORCES
from leverarm.tables import cells

CROSSED = (
    "The forces in a Max or Min row, or a spectrum's, need not act together, so each moment is taken with "
    "both extremes of axial force and the greatest of the other forces."
)
UNCROSSED = "the envelope of an unfactored load cannot be combined with other loads; export combinations instead"
UNPAIRED = "the forces in a Max or Min row need not act together; give a row for each pairing, under other names"
_SEPARATE = (*COMBINED, "wind", "earthquake")  # kinds whose rows are never added to each other


def crossed(loads: Loads) -> tuple[Loads, Indices, Indices]:
    """Pair each moment of an envelope with the worst of its other forces.

    Returns the new rows, the members whose rows were paired, and the members with an envelope that cannot be.
    """
    loads = _with_both_signs(loads)
    bases, sides = zip(*map(case_names.extreme_of, loads.case.values), strict=True)
    rows = np.flatnonzero(loads.case.spread([bool(side) for side in sides]))
    separate = loads.kind.where(*_SEPARATE)[rows]
    matters = loads.kind.where("dead")[rows] | (loads.forces["axial"][rows] != 0 if "axial" in loads.forces else False)
    uncrossed, rows = loads.member[rows[~separate & matters]], rows[separate]
    if not len(rows):
        return loads, rows, uncrossed
    base = cells.merged(loads.case.codes[rows], list(bases))
    key = (loads.member[rows] * len(base.values) + base.codes) * len(loads.station.values) + loads.station.codes[rows]
    group = np.unique(key, return_inverse=True)[1]
    forces = dict(loads.forces)
    for name in forces.keys() - {"moment", "axial"}:
        low, high = _extremes(forces[name][rows], group)
        forces[name] = forces[name].copy()
        forces[name][rows] = np.where(-low > high, low, high)
    parts = [loads._replace(forces=forces)]
    if "axial" in forces:
        for axial in _extremes(own := forces["axial"][rows], group):
            other = parts[0].take(rows[axial != own])
            case = cells.Texts(other.case.codes, [f"{name}, crossed" for name in other.case.values])
            parts.append(other._replace(case=case, forces=other.forces | {"axial": axial[axial != own]}))
    return together(parts), loads.member[rows], uncrossed


def with_own_forces(case: cells.Texts, forces: Mapping[str, Floats]) -> Flags:
    """The Max and Min rows that have a force of a plugin's kind of member. Nothing tells which pairing is the worst."""
    loaded = np.zeros(len(case.codes), bool)
    for name in forces.keys() - FORCES.keys():
        loaded |= np.nan_to_num(forces[name]) != 0
    return loaded & case.spread([bool(case_names.extreme_of(x)[1]) for x in case.values]) if loaded.any() else loaded


def _extremes(values: Floats, group: Indices) -> tuple[Floats, Floats]:
    """For each row, the least and the greatest of its group."""
    low, high = np.full(group.max() + 1, np.inf), np.full(group.max() + 1, -np.inf)
    np.minimum.at(low, group, values)
    np.maximum.at(high, group, values)
    return low[group], high[group]


def _with_both_signs(loads: Loads) -> Loads:
    """Add the Min rows of a spectrum, which is exported as magnitudes, in a Max row alone or under its name."""
    names = list(loads.case.values)
    split = [case_names.extreme_of(name) for name in names]
    parts = []
    for code, (base, side) in enumerate(split):
        is_spectrum = case_names.names_a_spectrum(base) or (side == "max" and case_names.names_a_load(base))
        if is_spectrum and (base, "min") not in split and not case_names.is_combination(base):
            part = loads.take(np.flatnonzero(loads.case.codes == code))
            unsigned = all((x >= 0).all() or (name == "axial" and (x <= 0).all()) for name, x in part.forces.items())
            if unsigned and part.kind.where(*_SEPARATE).all():
                names[code] = f"{base} Max"
                mirrored = {name: -values for name, values in part.forces.items()}
                parts.append(part._replace(case=cells.uniform(f"{base} Min", len(part.member)), forces=mirrored))
    return together([loads._replace(case=cells.merged(loads.case.codes, names)), *parts]) if parts else loads


def with_moments(parts: Sequence[Loads]) -> list[Loads]:
    """Give rows that have no moment, such as an envelope's shears, the extreme moments at their member and station."""
    lacking = [part for part in parts if "moment" not in part.forces]
    extremes: dict[tuple[int, str], list[float]] = {}
    for part in parts if lacking else ():
        for row, moment in enumerate(part.forces.get("moment", ())):
            extremes.setdefault((part.member[row], part.station.at(row)), []).append(moment)

    def paired(part: Loads) -> Loads:
        found = [extremes.get((member, part.station.at(row)), [0.0]) for row, member in enumerate(part.member)]
        pairs = [(row, moment) for row, each in enumerate(found) for moment in sorted({min(each), max(each)})]
        twice = part.take(np.array([row for row, _ in pairs], np.intp))
        return twice._replace(forces={**twice.forces, "moment": np.array([moment for _, moment in pairs], float)})

    return [part if "moment" in part.forces or not extremes else paired(part) for part in parts]
