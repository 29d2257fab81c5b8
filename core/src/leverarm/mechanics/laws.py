"""Stress-strain laws at the ultimate state."""

from typing import NamedTuple, Protocol

from leverarm.mechanics.profiles import Profile
from leverarm.units.dimensions import FORCE, LENGTH
from leverarm.working.functions import maximum, minimum, never, step, where
from leverarm.working.traced import Value


class ConcreteLaw(Protocol):
    """What a solver asks of concrete at failure, for a depth of the neutral axis. Compression is positive."""

    def face_strain(self, profile: Profile, neutral_axis: Value) -> Value:
        """The strain at the compression face."""

    def resultant(self, profile: Profile, neutral_axis: Value) -> tuple[Value, Value]:
        """The force in the concrete, and its depth."""

    def stress_at(self, profile: Profile, neutral_axis: Value, depth: Value) -> Value:
        """The stress at a depth; zero below the neutral axis."""


class SteelLaw(Protocol):
    """What a solver asks of bars. A law must be the same in tension and in compression; `Brittle` joins two."""

    def stress(self, strain: Value) -> Value:
        """The stress at a strain, with the same sign."""


class StressBlock(NamedTuple):
    """A uniform stress over `depth_factor` times the depth of the neutral axis."""

    stress: Value
    depth_factor: Value
    ultimate_strain: Value

    def face_strain(self, profile: Profile, neutral_axis: Value) -> Value:
        """The ultimate strain, whatever the depth of the neutral axis."""
        return self.ultimate_strain

    def resultant(self, profile: Profile, neutral_axis: Value) -> tuple[Value, Value]:
        """The force in the block, which stops at the far face, and the depth to that force."""
        depth = self.depth_factor * neutral_axis
        a = step("a", depth if never(depth > profile.height) else minimum(depth, profile.height), LENGTH)
        force = step("C_c", self.stress * profile.moment(a, 0), FORCE, note="force in the concrete")
        return force, step("y_c", profile.centroid(a), LENGTH, note="depth to that force")

    def stress_at(self, profile: Profile, neutral_axis: Value, depth: Value) -> Value:
        """The block's stress at a depth within it; zero below it."""
        return where(depth <= self.depth_factor * neutral_axis, self.stress, 0.0)


class ElasticPlastic(NamedTuple):
    """Steel that is linear up to its strength and then level, in tension and in compression."""

    modulus: Value
    strength: Value

    def stress(self, strain: Value) -> Value:
        """The stress at a strain, with the same sign."""
        stress = minimum(self.modulus * strain, self.strength)
        return stress if never(stress < -self.strength) else maximum(stress, -self.strength)
