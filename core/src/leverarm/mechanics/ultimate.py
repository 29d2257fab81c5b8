"""Strain compatibility at the ultimate state."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from leverarm.mechanics.laws import ConcreteLaw, ElasticPlastic, SteelLaw, StressBlock
from leverarm.mechanics.neutral_axis import exact_depth
from leverarm.mechanics.profiles import Profile, SteelLayer
from leverarm.mechanics.roots import root
from leverarm.mechanics.rupture import Brittle, at_first_failure, bar_stress
from leverarm.units.dimensions import FORCE, LENGTH, MOMENT, RATIO, STRESS
from leverarm.working.functions import constant, maximum, never, step, where
from leverarm.working.traced import Value, alongside, raw, solved

_SCAN = np.linspace(0.15, 0.45, 13)  # c / (c + h), across the depths where strength reduction factors change


class LayerState(NamedTuple):
    """The strain, stress and force in one layer of bars.

    Tension is positive for a layer of the tension face, and compression for one of the compression face.
    """

    layer: SteelLayer
    strain: Value
    stress: Value
    force: Value


class UltimateSection(NamedTuple):
    """What was solved, which the working keeps so that a report can draw it."""

    profile: Profile
    layers: Sequence[SteelLayer]
    concrete: ConcreteLaw
    steel: SteelLaw
    deduct: bool


class Ultimate(NamedTuple):
    """A section at failure, for one depth of the neutral axis."""

    neutral_axis: Value
    face_strain: Value
    concrete_force: Value
    concrete_depth: Value
    layers: tuple[LayerState, ...]
    steel_force: Value  # net, tension positive
    moment: Value  # about the centroid of the concrete section

    @property
    def axial(self) -> Value:
        """The net axial force; compression is positive."""
        return self.concrete_force - self.steel_force

    @property
    def compression_steel_stress(self) -> Value:
        """The stress in the layer nearest the compression face; zero if there is none, or if it is in tension."""
        stresses = [state.stress for state in self.layers if not state.layer.on_tension_face]
        return maximum(stresses[0], 0) if stresses else constant(0, STRESS)

    def tension_strain(self, depth: Value) -> Value:
        """The strain at a depth; tension is positive."""
        return self.face_strain * (depth - self.neutral_axis) / self.neutral_axis


def ultimate(
    profile: Profile,
    layers: Sequence[SteelLayer],
    concrete: ConcreteLaw,
    steel: SteelLaw,
    *,
    deduct: bool = False,
    axial: Value | None = None,
    factor: Callable[[Value], Value] | None = None,
) -> Ultimate:
    """The state in equilibrium with an axial force (compression positive; none by default); NaN if there is none.

    With `deduct`, a bar takes the place of the concrete that it displaces. With `factor`, a function of the depth of
    the axis, it is the axial strength times that factor that equals `axial`. If several depths do, the deepest
    is taken, unless they lie within about a twentieth of the height of each other. With `Brittle` bars, the section
    fails when the concrete crushes or the deepest bars break, whichever comes first.
    """
    if isinstance(concrete, StressBlock) and isinstance(steel, ElasticPlastic) and profile.is_stepped and not factor:
        depth = exact_depth(profile, layers, concrete, steel, deduct, axial)
    else:
        load = 0.0 if axial is None else axial

        def excess(share: Value) -> Value:  # share = c / (c + h), which brings an infinite c within the bracket
            c = profile.height * share / (1 - share)
            strength = ultimate_at(profile, layers, concrete, steel, c, deduct=deduct, bending_only=True).axial
            return (factor(c) * strength if factor else strength) - load

        low: Any = 1e-9
        for share in _SCAN if factor else ():  # a factor can fold the curve; the deepest root is the weakest
            low = np.where(raw(excess(solved(share))) <= 0, share, low)[()]
        share = raw(root(excess, low, 0.5 if axial is None else 1 - 1e-9))
        depth = raw(profile.height) * share / (1 - share)
    section = UltimateSection(profile, layers, concrete, steel, deduct)
    inputs = (x for layer in layers for x in (layer.area, layer.depth))
    c = step(
        "c",
        solved(depth, *inputs, *_parameters(concrete), *_parameters(steel), axial, section),
        LENGTH,
        note="depth of the neutral axis at which the forces balance",
    )
    state = ultimate_at(profile, layers, concrete, steel, c, deduct=deduct, bending_only=axial is None)
    residual = raw(state.axial) * (raw(factor(c)) if factor else 1) - (0 if axial is None else raw(axial))
    unbalanced = ~(abs(residual) <= 1e-6 * (raw(state.concrete_force) + abs(raw(state.steel_force))))
    return state if never(unbalanced) else state._replace(moment=where(unbalanced, np.nan, state.moment))


def _parameters(law: object) -> tuple[object, ...]:
    """The fields of a law that is a named tuple, so that the working can show them."""
    return law if isinstance(law, tuple) else ()


def concrete_at_failure(
    profile: Profile, layers: Sequence[SteelLayer], concrete: ConcreteLaw, steel: SteelLaw, neutral_axis: Value
) -> ConcreteLaw:
    """The concrete's law at failure: as given, unless brittle bars break before the concrete crushes."""
    if not isinstance(steel, Brittle) or not layers:
        return concrete
    deepest = maximum(*(x.depth if never(x.area <= 0) else where(x.area > 0, x.depth, 0.0) for x in layers))
    return at_first_failure(concrete, steel, profile, neutral_axis, deepest)


def ultimate_at(
    profile: Profile,
    layers: Sequence[SteelLayer],
    concrete: ConcreteLaw,
    steel: SteelLaw,
    neutral_axis: Value,
    *,
    deduct: bool = False,
    bending_only: bool = False,
) -> Ultimate:
    """The state for a given neutral axis, with whatever axial force that takes."""
    c = neutral_axis
    concrete = concrete_at_failure(profile, layers, concrete, steel, c)
    e_c = concrete.face_strain(profile, c)
    C_c, y_c = concrete.resultant(profile, c)
    states = []
    for layer in layers:
        lever = layer.depth - c if layer.on_tension_face else c - layer.depth
        strain = step(layer.symbol("ε"), e_c * lever / c, RATIO)
        net = stress = step(layer.symbol("f"), bar_stress(steel, strain, layer.on_tension_face), STRESS)
        if deduct and not never(layer.depth < c):
            displaced = concrete.stress_at(profile, c, layer.depth)
            if not never(displaced > 0):
                net = stress + displaced if layer.on_tension_face else stress - displaced
        states.append(LayerState(layer, strain, stress, step(layer.symbol("F"), layer.area * net, FORCE)))

    pull: Value = 0.0
    moment: Value = 0.0
    for index, (layer, _, _, force) in enumerate(states):
        couple = force * (layer.depth - y_c if layer.on_tension_face else y_c - layer.depth)
        moment = moment + couple if index else couple
        pull = (pull + force if index else force) if layer.on_tension_face else (pull - force if index else -force)
    T = step("T", pull, FORCE, note="net force in the steel" + (", which balances the concrete's" * bending_only))
    if not bending_only:
        y_g = step("y_g", profile.centroid(profile.height), LENGTH, note="depth to the centroid of the section")
        moment = moment + (C_c - T) * (y_g - y_c)
    return Ultimate(
        c,
        e_c,
        C_c,
        y_c,
        tuple(states),
        T,
        step("M_n", alongside(moment, c, C_c, y_c, *(state.force for state in states), T), MOMENT),
    )
