"""The exact neutral axis under a stress block and elastic-plastic steel.

The net force is piecewise quadratic in the depth of the axis: find the piece, then solve it. Deducting displaced
concrete makes the force drop as a bar enters the block, so two depths can balance. The deeper is taken: it has the
smaller steel strain, which is the safe side for ductility.
"""

import math
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from leverarm.arrays import Flags, Floats, Numbers
from leverarm.mechanics.laws import ElasticPlastic, StressBlock
from leverarm.mechanics.profiles import Profile, SteelLayer, signed_jump
from leverarm.working.traced import Value, raw

_NEVER = 1e6  # times a bar's depth: stands for infinity, yet leaves the forces their precision
_STACK_UP_TO = 2000  # rows: fewer calls are quicker for few rows, and smaller arrays for many


def exact_depth(
    profile: Profile,
    layers: Sequence[SteelLayer],
    block: StressBlock,
    steel: ElasticPlastic,
    deduct: bool,
    axial: Value | None,
) -> Numbers:
    """The depth of the neutral axis at which the section balances `axial` (compression positive).

    The profile must be stepped. With `deduct`, a bar within the block takes the place of its own area of concrete.
    """
    f_block, beta, e_cu = map(raw, block)
    f_y, f_u = raw(steel.strength), raw(steel.modulus) * e_cu  # f_u: the elastic stress at the crushing strain
    tensile_yield = -f_y
    bars = [(raw(layer.area), raw(layer.depth)) for layer in layers]
    # The concrete's force grows by `rate` for each unit of the axis's depth. Past a band's start, by its jump more.
    bands = [(raw(change.depth) / beta, f_block * beta * signed_jump(change)) for change in profile.changes]
    rate, load = f_block * beta * raw(profile.width), 0.0
    if axial is not None:  # only then can the block reach the far face
        load = raw(axial)
        bands.append((raw(profile.height) / beta, -rate - sum(jump for _, jump in bands)))

    # The depths of the axis at which a layer stops yielding in tension, starts to in compression, and enters the block.
    tension_ratio, compression_ratio = f_u / (f_u + f_y), f_u / np.maximum(f_u - f_y, f_u / _NEVER)
    corners: list[Any] = [(d * tension_ratio, d * compression_ratio, d / beta if deduct else None) for _, d in bars]
    depths = [c for layer in corners for c in layer if c is not None] + [start for start, _ in bands]
    parts = (rate, load, *depths, *(area for area, _ in bars), *(jump for _, jump in bands))
    shapes = {part.shape for part in parts if type(part) is np.ndarray}
    shape = np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())

    def if_short(c: Floats) -> Floats:
        """Each trial depth `c` at which the net compression is still short of the load, and zero for the others.

        `c` has the shape of the rows, or has one more axis in front, of trial depths.
        """
        net, per_depth = rate * c, f_u / c
        for start, jump in bands:
            net += jump * np.maximum(c - start, 0)
        for (area, d), (_, _, enters) in zip(bars, corners, strict=True):
            stress = f_u - per_depth * d
            np.minimum(np.maximum(stress, tensile_yield, out=stress), f_y, out=stress)
            if deduct:
                stress -= f_block * (c >= enters)
            stress *= area
            net += stress
        is_short: Flags = net <= load
        return c * is_short

    # The piece that holds the answer starts at the deepest corner where the force is short.
    if math.prod(shape) > _STACK_UP_TO:
        low = reduce(np.maximum, (if_short(np.broadcast_to(depth, shape)) for depth in depths))
    else:
        stack = np.empty((len(depths), *shape))
        for index, depth in enumerate(depths):
            stack[index] = depth
        low = if_short(stack).max(axis=0)

    # On the piece that starts at `low`: A c² + B c - C = 0.
    A, B, C = rate, -load, 0.0
    for start, jump in bands:
        active = jump * (low >= start)
        A, B = A + active, B - active * start
    for (area, d), (unloads, yields, enters) in zip(bars, corners, strict=True):
        stretched, squeezed = low < unloads, low >= yields
        elastic = f_u * (stretched == squeezed)
        stress = elastic + f_y * squeezed - f_y * stretched
        B, C = B + area * (stress - f_block * (low >= enters) if deduct else stress), C + area * elastic * d
    radical = np.sqrt(B * B + 4 * A * C)
    # Under an axial force A can be zero, so where B is positive the root is written without dividing by A.
    c: Numbers = (
        (radical - B) / (2 * A)
        if axial is None
        else np.where(B > 0, 2 * C / (radical + B), (radical - B) / (2 * A))[()]
    )
    return c
