"""Strain and stress through the depth, from the solver that the working used."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from leverarm.arrays import Floats
from leverarm.mechanics.elastic import CrackedSection, cracked
from leverarm.mechanics.ultimate import UltimateSection, concrete_at_failure, ultimate_at
from leverarm.reports.drawings.canvas import COMPRESSION, FAINT, TENSION, Canvas
from leverarm.reports.wording import measure
from leverarm.units.dimensions import FORCE, LENGTH, STRESS, Units
from leverarm.working.formulas import figure
from leverarm.working.steps import attached
from leverarm.working.traced import Value, raw, solved

TOP, TALL = 46, 200
_SECTIONS: tuple[type[UltimateSection | CrackedSection], ...] = (UltimateSection, CrackedSection)


class State(NamedTuple):
    """What is drawn of a section, in the code's working units. Depths are from the compression face."""

    height: float
    neutral_axis: float
    title: str
    face: str  # what is written at the compression face, on the linear diagram
    steel: Sequence[tuple[float, str, float]]  # depth, its label on the linear diagram, and force (tension positive)
    depths: Floats
    stresses: Floats  # in the concrete, at those depths
    concrete: tuple[float, float]  # force and depth


def stress_drawing(
    roots: Iterable[object], moment: float, hogging: bool, code_units: Units, units: Units
) -> str | None:
    """The SVG of the first section solved in the working of `roots` that has compression; None if none has.

    `moment` sets the stresses of an elastic section.
    """
    for axis, section in attached(roots, _SECTIONS):
        if isinstance(section, CrackedSection):
            state = _elastic(section, moment, code_units, units)
        else:
            state = _ultimate(section, axis)
        if np.isfinite(state.neutral_axis) and state.concrete[0] > 0:
            return _drawn(state, hogging, code_units, units)
    return None


def _ultimate(section: UltimateSection, axis: Value) -> State:
    """The strains, stresses and forces at failure, for a depth of the neutral axis."""
    profile, layers, concrete, steel, deduct = section
    state = ultimate_at(profile, layers, concrete, steel, axis, deduct=deduct)
    depths: Any = np.linspace(0, min(raw(axis), raw(profile.height)), 200)
    bars = [
        (raw(x.layer.depth), figure(abs(raw(x.strain)), 3), raw(x.force) * (1 if x.layer.on_tension_face else -1))
        for x in state.layers
    ]
    stresses, resultant = (
        raw(concrete_at_failure(profile, layers, concrete, steel, axis).stress_at(profile, axis, depths)),
        (raw(state.concrete_force), raw(state.concrete_depth)),
    )
    return State(
        raw(profile.height), raw(axis), "Strain", figure(raw(state.face_strain), 3), bars, depths, stresses, resultant
    )


def _elastic(section: CrackedSection, moment: float, code_units: Units, units: Units) -> State:
    """The stresses and forces in a cracked elastic section under a moment."""
    profile, layers, below, above = section
    x, inertia = map(raw, cracked(*section))
    slope = moment / inertia
    bars = []
    for layer in layers:
        lever = raw(layer.depth) - x
        label = measure(STRESS.shown(slope * abs(lever), code_units, units), 3)
        bars.append((raw(layer.depth), label, slope * lever * raw(below if lever > 0 else above) * raw(layer.area)))
    first, second = (raw(profile.moment(solved(x), order)) for order in (1, 2))
    face = measure(STRESS.shown(slope * x, code_units, units), 3)
    depths, resultant = np.array([0, x]), (slope * first, x - second / first)
    return State(
        raw(profile.height), x, "Strain × concrete modulus", face, bars, depths, slope * (x - depths), resultant
    )


def _drawn(state: State, hogging: bool, code_units: Units, units: Units) -> str:
    """The SVG of the two diagrams, with the compression face at the bottom if `hogging`."""
    canvas, c = Canvas(465, TOP + TALL + 36, "Strain and stress"), state.neutral_axis

    def y(depth: float) -> float:
        return TOP + TALL * (1 - depth / state.height if hogging else depth / state.height)

    def force(value: float) -> str:
        return measure(FORCE.shown(abs(value), code_units, units))

    strain_axis, stress_axis = 100, 285
    deepest, beyond = max([min(c, state.height), *(depth for depth, _, _ in state.steel)]), 12 if hogging else -12
    spread, end = 50 / max(c, deepest - c), min(c, state.height)
    for start, stop, colour in ((0.0, end, COMPRESSION), (end, deepest, TENSION)):
        edge = [(strain_axis + spread * (c - depth), y(depth)) for depth in (start, stop)]
        canvas.path([[(strain_axis, y(start)), *edge, (strain_axis, y(stop))]], fill=colour)
    peak = max(state.stresses)
    outline = [(stress_axis + 42 * s / peak, y(depth)) for depth, s in zip(state.depths, state.stresses, strict=True)]
    canvas.path([[(stress_axis, y(0)), *outline, (stress_axis, outline[-1][1])]], fill=COMPRESSION)
    for x, title in ((strain_axis, state.title), (stress_axis, "Stress and forces")):
        canvas.line((x, TOP), (x, TOP + TALL))
        canvas.text((x, 12), title, "middle", font_weight="bold")
    canvas.text((strain_axis + 10, y(0) + beyond), state.face)
    canvas.text((stress_axis + 4, y(0) + beyond), measure(STRESS.shown(peak, code_units, units)))
    if c <= state.height:
        canvas.line((6, y(c)), (stress_axis + 50, y(c)), FAINT, stroke_dasharray="8 3 2 3")
    canvas.text(
        (158, y(end) - beyond * 0.8), f"neutral axis {measure(LENGTH.shown(c, code_units, units))}", font_size=11
    )
    pushes = [(state.concrete[1], "concrete", state.concrete[0])] + [
        (d, "steel", -F) for d, _, F in state.steel if F < 0
    ]
    for depth, _, _ in pushes:
        canvas.arrow((stress_axis + 62, y(depth)), (stress_axis + 2, y(depth)))
    pulls = [(depth, F) for depth, _, F in state.steel if F > 0]
    for depth, _ in pulls:
        canvas.arrow((stress_axis, y(depth)), (stress_axis + 62, y(depth)))
    canvas.labels(
        stress_axis + 66,
        [(y(d), f"{force(F)}, {name}") for d, name, F in pushes] + [(y(d), force(F)) for d, F in pulls],
    )
    canvas.labels(strain_axis + 6, [(y(depth), label) for depth, label, _ in state.steel if depth > c])
    canvas.labels(strain_axis - 6, [(y(depth), label) for depth, label, _ in state.steel if depth <= c], "end")
    return canvas.svg()
