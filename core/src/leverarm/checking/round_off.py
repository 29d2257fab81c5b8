"""Round-off from an analysis is not a force."""

from collections.abc import Mapping
from typing import Any, TypeVar

import attrs
import numpy as np

from leverarm.arrays import Floats, Indices
from leverarm.model.member import Member

Size = TypeVar("Size", float, Floats)
ROUND_OFF = 1e-4  # MPa: 18 N, or 0.002 kN·m, on a section of 300 × 600 mm


def section_moduli(b: Size, h: Size) -> dict[str, Size]:
    """For each force, the size that causes a nominal stress of 1 MPa on a rectangle."""
    area = b * h
    return {
        "moment": area * h / 6,
        "shear": area,
        "axial": area,
        "torsion": area * np.minimum(b, h) / 3,
        "minor_moment": area * b / 6,
        "minor_shear": area,
    }


def arrays_without_round_off(forces: Mapping[str, Floats], b: Floats, h: Floats, member: Indices) -> dict[str, Floats]:
    """Force rows with their round-off made zero. Each acts on the `member`th of some rectangles."""
    cleaned = dict(forces)
    largest = section_moduli(*(float(np.fmax.reduce(side, initial=0.0)) for side in (b, h)))
    for name in forces.keys() & largest.keys():
        values = forces[name]
        sizes = np.abs(values)
        if len(rows := np.flatnonzero((sizes < ROUND_OFF * largest[name]) & (sizes > 0))):
            moduli = section_moduli(b[member[rows]], h[member[rows]])[name]
            cleaned[name] = values.copy()
            cleaned[name][rows[sizes[rows] < ROUND_OFF * moduli]] = 0.0
    return cleaned


def without_round_off(member: Member) -> Member:
    """The member with each force that is no more than round-off made zero."""
    sizes = member.section.dimensions()
    moduli = section_moduli(sizes.get("web_width", sizes["height"] / 10), sizes["height"])
    zeros: list[dict[str, Any]] = [
        {name: 0 for name, modulus in moduli.items() if 0 < abs(getattr(force, name) or 0) < ROUND_OFF * modulus}
        for force in member.forces
    ]
    if not any(zeros):
        return member
    return attrs.evolve(member, forces=[attrs.evolve(x, **each) for x, each in zip(member.forces, zeros, strict=True)])
