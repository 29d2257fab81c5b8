"""Axial force with bending: the part that is the same in every limit-state code."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from leverarm.arrays import Floats
from leverarm.framework.rating import ALLOWANCE
from leverarm.framework.verdicts import Verdict, all_of, at_most, not_checked
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.mechanics.laws import ConcreteLaw, SteelLaw
from leverarm.mechanics.profiles import Profile
from leverarm.mechanics.ultimate import Ultimate, ultimate, ultimate_at
from leverarm.units.dimensions import FORCE, MOMENT
from leverarm.working.functions import maximum, minimum, negated, never, step
from leverarm.working.traced import Value, alongside, raw, solved

_INSIDE = 1 - 1e-6  # at the very ends of the diagram the neutral axis is not defined


class Interaction(NamedTuple):
    """A section's design interaction diagram.

    `profile` and `factor` (a strength reduction factor, for a depth of the neutral axis) take the beam, as they are
    needed for both senses of bending. `most_compression` is the code's cap on the design axial force, if it has one.
    """

    beam: Beam
    concrete: ConcreteLaw
    steel: SteelLaw
    profile: Callable[[Beam], Profile] = Beam.profile
    deduct: bool = False
    factor: Callable[[Beam, Value], Value] | None = None
    most_compression: Value | None = None

    @property
    def compression_capacity(self) -> Value:
        """The greatest design axial force, with the code's cap."""
        squash = step("N_0", self._end(1e8), FORCE, note="design strength under uniform compression")
        return squash if self.most_compression is None else step("N_max", minimum(squash, self.most_compression), FORCE)

    @property
    def tension_capacity(self) -> Value:
        """The design strength in tension alone, as a magnitude."""
        return step("N_t", -self._end(1e-9), FORCE, note="design strength under uniform tension")

    def axial_verdict(self, forces: Forces) -> Verdict:
        """The axial force alone, against the ends of the diagram."""
        N = forces.axial
        parts = [] if never(N > 0) else [at_most(N, self.compression_capacity, "compression").when(N > 0)]
        return all_of(parts, [] if never(N < 0) else [at_most(-N, self.tension_capacity, "tension").when(N < 0)])

    def verdict(self, forces: Forces, least_moment: Value | None = None) -> Verdict:
        """The moment against the capacity at the axial force given. `least_moment` may act in either sense."""
        N, M, N_c, N_t = forces.axial, forces.moment, self.compression_capacity, self.tension_capacity
        beyond = (N_c * ALLOWANCE < N) | (N_t * ALLOWANCE < -N)
        within: Any = True if never(beyond) else ~beyond
        near = (N_c * _INSIDE < N) | (N_t * _INSIDE < -N)
        axial = N if never(near) else minimum(maximum(N, -N_t * _INSIDE), N_c * _INSIDE)
        state, capacity = self._at(self.beam, axial)
        demand = M if least_moment is None else step("M_design", maximum(M, least_moment), MOMENT)
        capacity = step("M_cap", alongside(capacity, self), MOMENT, note="design moment capacity at this axial force")
        verdict = at_most(demand, capacity).when(within)

        # Unequal steel shifts the diagram sideways, so too little moment can fall outside it as well as too much.
        found = solved(raw(self._at(self.beam.flipped, axial)[1]), axial)
        reverse = step("M_rev", found, MOMENT, note="capacity in the other sense, found in the same way")
        if not never(reverse < 0):
            verdict = all_of(
                verdict, at_most(-reverse, M, "moment needed to hold this axial force").when(within & (reverse < 0))
            )
        if not never(unsolved := negated((reverse < 0) | (reverse >= 0))):  # brittle bars hold more in one sense
            reason = "the section may need a moment to hold this axial force, and that could not be found"
            verdict = all_of(verdict, not_checked(reason).when(within & unsolved))
        if least_moment is not None and not never(least_moment > M):
            weaker = within & (least_moment > M) & (reverse * ALLOWANCE < capacity)
            verdict = all_of(verdict, at_most(least_moment, reverse, "least moment, reversed").when(weaker))
        values = {"neutral_axis": state.neutral_axis, "axial_capacity": N_c}
        return all_of(verdict, self.axial_verdict(forces).when(beyond)).showing(lambda: values)

    def curve(self, beam: Beam) -> tuple[Floats, Floats]:
        """Moments and axial forces along one side of the diagram."""
        c = raw(beam.height) * np.concatenate([[1e-9], np.geomspace(0.01, 3, 150), [5, 10, 1e8]])
        state = ultimate_at(self.profile(beam), beam.all_layers, self.concrete, self.steel, c, deduct=self.deduct)
        factor = raw(self.factor(beam, c)) if self.factor else 1.0
        return factor * raw(state.moment), np.minimum(factor * raw(state.axial), raw(self.compression_capacity))

    def _at(self, beam: Beam, axial: Value) -> tuple[Ultimate, Value]:
        reduce = self.factor
        factor = (lambda c: reduce(beam, c)) if reduce else None
        state = ultimate(
            self.profile(beam),
            beam.all_layers,
            self.concrete,
            self.steel,
            deduct=self.deduct,
            axial=axial,
            factor=factor,
        )
        return state, factor(state.neutral_axis) * state.moment if factor else state.moment

    def _end(self, depth: float) -> Value:
        beam = self.beam
        c = depth * beam.height
        state = ultimate_at(self.profile(beam), beam.all_layers, self.concrete, self.steel, c, deduct=self.deduct)
        return solved(raw(state.axial * (self.factor(beam, c) if self.factor else 1)), beam.steel_area)
