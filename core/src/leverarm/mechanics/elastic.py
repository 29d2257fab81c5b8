"""The cracked elastic section."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from leverarm.arrays import Mask, Numbers
from leverarm.mechanics.profiles import Profile, SteelLayer, signed_jump
from leverarm.mechanics.roots import root
from leverarm.units.dimensions import INERTIA, LENGTH, VOLUME
from leverarm.working.functions import step, total, where
from leverarm.working.traced import Value, alongside, raw, solved


class CrackedSection(NamedTuple):
    """What was solved, which the working keeps so that a report can draw it."""

    profile: Profile
    layers: Sequence[SteelLayer]
    modular_ratio: Value
    compression_ratio: Value


class Cracked(NamedTuple):
    """The depth of a cracked section's neutral axis, and its second moment of area."""

    neutral_axis: Value
    inertia: Value  # of the section transformed to concrete


def cracked(
    profile: Profile, layers: Sequence[SteelLayer], modular_ratio: Value, compression_ratio: Value | None = None
) -> Cracked:
    """Solve a section in bending, with linear materials and no tension in the concrete.

    A bar above the axis counts as `compression_ratio` times its area: by default one less than the modular ratio, for
    the concrete that it displaces.
    """
    above = modular_ratio - 1 if compression_ratio is None else compression_ratio

    def transformed(layer: SteelLayer, x: Value) -> Value:
        return where(layer.depth < x, above, modular_ratio) * layer.area

    def steel_moment(x: Value) -> Value:
        return total(transformed(layer, x) * (layer.depth - x) for layer in layers)

    def excess(x: Value) -> Value:
        return profile.moment(x, 1) - steel_moment(x)

    if profile.is_stepped:
        found = solved(_exact_depth(profile, layers, raw(modular_ratio), raw(above)), layers[0].area)
    else:
        found = root(excess, 0.0, profile.height)
    section = CrackedSection(profile, layers, modular_ratio, above)
    inputs = (value for layer in layers for value in (layer.area, layer.depth))
    note = "depth of the neutral axis at which the first moments balance"
    x = step("x", alongside(found, modular_ratio, *inputs, section), LENGTH, note=note)
    S_c = step("S_c", profile.moment(x, 1), VOLUME, note="first moment of the compressed concrete")
    S_s = step("S_s", steel_moment(x), VOLUME, note="of the transformed steel, which balances it")
    inertia = total([profile.moment(x, 2), *(transformed(layer, x) * (layer.depth - x) ** 2 for layer in layers)])
    return Cracked(x, step("I_cr", alongside(inertia, S_c, S_s), INERTIA))


def _exact_depth(profile: Profile, layers: Sequence[SteelLayer], below: Numbers, above: Numbers) -> Numbers:
    """The depth of the neutral axis of a stepped profile. `below` and `above` are the bars' modular ratios.

    The net first moment only rises with x, so its sign at a bar or a step tells which side of the axis that is. With
    the sides known, the balance of first moments is a quadratic in x.
    """
    # Each band is a depth, and the width that the concrete gains from there down.
    bands = [(0.0, raw(profile.width)), *((raw(change.depth), signed_jump(change)) for change in profile.changes)]
    bars = [(raw(layer.depth), raw(layer.area)) for layer in layers]

    def is_above_axis(x: Numbers) -> Mask:
        concrete_moment = sum(width * np.maximum(x - y, 0) ** 2 / 2 for y, width in bands)
        steel_moment = sum((below + (above - below) * (d < x)) * area * (d - x) for d, area in bars if d is not x)
        return concrete_moment < steel_moment

    A: Numbers = bands[0][1] / 2  # A x² + B x - C = 0
    B: Numbers = 0.0
    C: Numbers = 0.0
    for y, jump in bands[1:]:
        width = jump * is_above_axis(y)
        A, B, C = A + width / 2, B - width * y, C - width * y * y / 2
    for d, area in bars:
        transformed = (below + (above - below) * is_above_axis(d)) * area
        B, C = B + transformed, C + transformed * d
    depth: Numbers = (np.sqrt(B * B + 4 * A * C) - B) / (2 * A)
    return depth
