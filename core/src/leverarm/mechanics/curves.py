"""Curved stress-strain laws: parabolic concrete, and steel without a sharp yield point."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from leverarm.arrays import Numbers
from leverarm.mechanics.profiles import Profile, signed_jump
from leverarm.units.dimensions import FORCE, LENGTH, RATIO
from leverarm.working.functions import magnitude, maximum, minimum, never, step, total, where
from leverarm.working.traced import Value, raw, solved

_SHORT_OF_PEAK = 0.999  # of the peak strain; nearer than this, the formulas for a whole parabola hold


class _Part(NamedTuple):
    """The force on a rectangle of concrete, and the depth to it."""

    force: Value
    depth: Value
    note: str


class ParabolaRectangle(NamedTuple):
    """The stress rises as 1 - (1 - ε/ε_peak)^n, then stays level.

    When the whole section is compressed, the strain turns about the depth at which it equals the peak strain.
    """

    stress: Value
    peak_strain: Value
    ultimate_strain: Value
    exponent: Value = 2.0

    def at_face_strain(self, strain: Value) -> "ParabolaRectangle":
        """The same concrete before it crushes, with only this strain at the compression face."""
        return self._replace(ultimate_strain=strain)

    def face_strain(self, profile: Profile, neutral_axis: Value) -> Value:
        """The ultimate strain, or less once the neutral axis lies beyond the section."""
        c, h = neutral_axis, profile.height
        if never(c > h):
            return self.ultimate_strain
        turned = self.peak_strain * c / (c - (1 - self.peak_strain / self.ultimate_strain) * h)
        return step("ε_c", where(c > h, turned, self.ultimate_strain), RATIO, note="strain at the compression face")

    def resultant(self, profile: Profile, neutral_axis: Value) -> tuple[Value, Value]:
        """The force in the concrete, and its depth: by formulas for rectangles if possible, else by integration."""
        c = neutral_axis
        if profile.from_outline or not (self._reaches_peak or (never(c > profile.height) and not profile.changes)):
            area, depth = (solved(x, c, *self) for x in self._integrals(profile, c))
            force = step("C_c", self.stress * area, FORCE, note="the stress, integrated over the compressed concrete")
            return force, step("y_c", depth, LENGTH, note="depth to that force")
        parts = self._rectangles(profile, c)
        if len(parts) == 1:
            force = step("C_c", parts[0].force, FORCE, note="force in the concrete")
            return force, step("y_c", parts[0].depth, LENGTH, note="depth to that force")
        forces = [step(f"C_c{n}", x.force, FORCE, note=x.note) for n, x in enumerate(parts, 1)]
        depths = [step(f"y_c{n}", x.depth, LENGTH, note="depth to that force") for n, x in enumerate(parts, 1)]
        force = step("C_c", total(forces), FORCE, note="force in the concrete")
        moment = total(C * y for C, y in zip(forces, depths, strict=True))
        return force, step("y_c", moment / force, LENGTH, note="depth to that force")

    def stress_at(self, profile: Profile, neutral_axis: Value, depth: Value) -> Value:
        """The stress at a depth; zero below the neutral axis."""
        share = self.face_strain(profile, neutral_axis) * (1 - depth / neutral_axis) / self.peak_strain
        return self.stress * (1 - (1 - minimum(maximum(share, 0), 1)) ** self.exponent)

    @property
    def _reaches_peak(self) -> bool:
        """Whether the strain at the face reaches the peak strain in every row."""
        return never(raw(self.ultimate_strain) < _SHORT_OF_PEAK * raw(self.peak_strain))

    def _rectangles(self, profile: Profile, c: Value) -> list[_Part]:
        """A stepped section, as rectangles that each start at the compression face: a web, and a flange's outstands."""
        changes = [change for change in profile.changes if not never(c > change.depth)]
        within = never(c > profile.height)
        width = profile.width
        for change in changes:
            width = width - change.jump if change.narrows else width + change.jump
        width = step("b_c", width, LENGTH, note="width of the deepest compressed concrete") if changes else width
        main = "on that width, from the compression face down"
        parts = [self._down_to_the_axis(width, c, main)] if within else []
        if within and not changes:
            return parts
        a = step("a_p", c * self.peak_strain / self.face_strain(profile, c), LENGTH, note="depth of the parabola")
        y_p = step("y_p", c - a, LENGTH, note="depth to which the stress is level")

        def cut_off(width: Value, end: Value, tag: int, note: str) -> _Part:
            """The force on a rectangle from the compression face to the depth `end`. `tag` numbers its symbols."""
            if never(end > y_p):
                return _Part(where(end <= y_p, self.stress * width * end, np.nan), end / 2, note)
            n = self.exponent
            t = step(f"t_p{tag}", maximum(end - y_p, 0), LENGTH, note="how far it reaches into the parabola")
            lost = step(f"Δ_p{tag}", t * (t / a) ** n / (n + 1), LENGTH, note="what the parabola lacks, as a depth")
            depth = (end**2 / 2 - lost * (end - t / (n + 2))) / (end - lost)
            return _Part(self.stress * width * (end - lost), depth, note)

        if not within:
            parts.append(cut_off(width, minimum(c, profile.height), 1, main))
        for change in changes:
            end = change.depth if never(c < change.depth) else minimum(c, change.depth)
            if change.narrows:
                parts.append(cut_off(change.jump, end, len(parts) + 1, "on the flange's outstands"))
            else:
                parts.append(cut_off(-change.jump, end, len(parts) + 1, "taken off, beside the web"))
        return parts

    def _down_to_the_axis(self, width: Value, c: Value, note: str) -> _Part:
        """The force on a rectangle from the compression face to the neutral axis."""
        n, r = self.exponent, step("r_ε", self.peak_strain / self.ultimate_strain, RATIO)
        lack, its_moment = r / (n + 1), r**2 / ((n + 1) * (n + 2))  # of the parabola, beside a full rectangle
        if not self._reaches_peak:
            t = step("t_ε", maximum(1 - 1 / r, 0), RATIO, note="how far the face is short of the peak strain")
            lack = r * (1 - t ** (n + 1)) / (n + 1)
            its_moment = r**2 * ((1 - t ** (n + 1)) / (n + 1) - (1 - t ** (n + 2)) / (n + 2))
        k_1 = step("k_1", 1 - lack, RATIO, note="mean stress over peak stress")
        k_2 = step("k_2", 1 - (0.5 - its_moment) / k_1, RATIO, note="depth to the force over that of the axis")
        return _Part(k_1 * self.stress * width * c, k_2 * c, note)

    def _integrals(self, profile: Profile, neutral_axis: Value) -> tuple[Numbers, Numbers]:
        """The area that the peak stress would need to give the same force, and the depth to that force."""
        c, n = raw(neutral_axis), raw(self.exponent)
        # The stress is level down to `start`, then parabolic over `span`. The compressed concrete stops at `end`.
        start = c * (1 - raw(self.peak_strain) / raw(self.face_strain(profile, neutral_axis)))
        end, span = np.minimum(c, raw(profile.height)), c - start
        area = raw(profile.moment(solved(end), 0))
        moment = area * end - raw(profile.moment(solved(end), 1))  # about the compression face
        parts = [(0.0, raw(profile.width), 0.0), *((raw(x.depth), signed_jump(x), x.slope) for x in profile.changes)]
        for depth, jump, slope in parts:  # take off what the parabola lacks: u^n, with u = (y - start) / span
            u_top, u_end = (np.clip(depth, start, end) - start) / span, (end - start) / span
            # lack[i] is the integral of u^(n + i) over the depth of this part.
            lack = [span * (u_end ** (n + k) - u_top ** (n + k)) / (n + k) for k in ((1, 2, 3) if slope else (1, 2))]
            width = jump + slope * (start - depth)  # of this part, projected to `start`
            area, moment = area - width * lack[0], moment - width * (start * lack[0] + span * lack[1])
            if slope:
                area, moment = area - slope * span * lack[1], moment - slope * span * (start * lack[1] + span * lack[2])
        return area, moment / area


class Multilinear(NamedTuple):
    """Straight from the origin through `points` of (strain, stress), then level. The same in compression."""

    points: Sequence[tuple[Value, Value]]

    def stress(self, strain: Value) -> Value:
        """The stress at a strain, with the same sign."""
        size, (first_strain, first_stress) = magnitude(strain), self.points[0]
        stress = first_stress * size / first_strain
        for (e_0, f_0), (e_1, f_1) in pairwise(self.points):
            if not never(size > e_0):
                stress = where(size > e_0, f_0 + (f_1 - f_0) * (size - e_0) / (e_1 - e_0), stress)
        stress = where(size > self.points[-1][0], self.points[-1][1], stress)
        return stress if never(strain < 0) else where(strain < 0, -stress, stress)
