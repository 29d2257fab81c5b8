"""Development and lap lengths of the largest bar of each face (26.2)."""

from abc import abstractmethod
from collections.abc import Callable
from typing import ClassVar

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Face,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    attempt,
    check,
    factor,
    maximum,
    minimum,
    never,
    provision,
    where,
)
from leverarm_is456_base.beams import LOWEST_GRADE, tabulated_grade, within_the_tables
from leverarm_is456_base.members import BOTH
from leverarm_is456_base.topic import Topic

LARGEST_LAPPED = 36  # mm


class Anchorage(Topic):
    """Development and lap lengths, and the check of the length available."""

    lowest_bond_grade: ClassVar[int] = LOWEST_GRADE

    deformed_above = factor("f_y,plain", 400, STRESS, clause="26.2.1.1", note="stronger bars are taken as deformed")
    deformed_bond_factor = factor("k_def", 1.6, clause="26.2.1.1", note="for deformed bars")
    compression_bond_factor = factor("k_comp", 1.25, clause="26.2.1.1", note="for bars in compression")

    @abstractmethod
    def plain_bond_stress(self, beam: Beam) -> Value:
        """τ_bd of a plain bar in tension."""

    @abstractmethod
    def anchored_stress(self, beam: Beam, face: Face) -> Value:
        """σ_s, the stress that the bars of a face must be able to develop."""

    @provision("τ_bd", STRESS, clause="26.2.1.1")
    def bond_stress(self, beam: Beam) -> Value:
        plain = self.plain_bond_stress(beam)
        beam.assume("For bond, the bars are taken as plain, going by their f_y.", when=beam.f_y <= self.deformed_above)
        return where(beam.f_y > self.deformed_above, self.deformed_bond_factor * plain, plain)

    @provision("L_d", LENGTH, clause="26.2.1")
    def development_length(self, beam: Beam) -> Value:
        face = beam.tension
        return face.largest_bar * self.anchored_stress(beam, face) / (4 * self.bond_stress(beam))

    @provision("L_dc", LENGTH, clause="26.2.1")
    def compression_development_length(self, beam: Beam) -> Value:
        face, tau_bd = beam.compression, self.compression_bond_factor * self.bond_stress(beam)
        return face.largest_bar * self.anchored_stress(beam, face) / (4 * tau_bd)

    @provision("k_lap", RATIO, clause="26.2.5.1c", note="for a corner bar, with neighbouring laps staggered")
    def lap_factor(self, beam: Beam) -> Value:
        face = beam.tension
        at_corner = where(minimum(face.cover, beam.bar_cover) < 2 * face.largest_bar, 1.4, 1.0)
        return where(face.cover < 2 * face.largest_bar, 2.0, at_corner) if face.name == "top" else at_corner

    @provision("L_lap", LENGTH, clause="26.2.5.1c")
    def lap_length(self, beam: Beam) -> Value:
        return self.lap_factor(beam) * maximum(self.development_length(beam), 30 * beam.tension.largest_bar, 200)

    @provision("L_lap,t", LENGTH, clause="26.2.5.1c", note="in direct tension")
    def direct_tension_lap_length(self, beam: Beam) -> Value:
        return self.lap_factor(beam) * maximum(2 * self.development_length(beam), 30 * beam.tension.largest_bar, 200)

    @provision("L_lap,c", LENGTH, clause="26.2.5.1d")
    def compression_lap_length(self, beam: Beam) -> Value:
        return maximum(self.compression_development_length(beam), 24 * beam.compression.largest_bar)

    @check("anchorage", "Development length", clause="26.2.1", roles=BOTH)
    def anchorage(self, beam: Beam, forces: Forces) -> Verdict:
        def shown(name: str, length: Callable[[], Value]) -> Callable[[], dict[str, Value | str]]:
            def value() -> dict[str, Value | str]:
                tabulated_grade(beam, self.lowest_bond_grade)
                face = beam.compression if name.startswith("compression") else beam.tension
                if name.endswith("lap_length") and not never(face.largest_bar > LARGEST_LAPPED):
                    return {name: f"bars over {LARGEST_LAPPED} mm are not normally lapped (26.2.5.1a)"}
                return {name: length()}

            return value

        def direct_lap() -> Value:
            return maximum(*(self.direct_tension_lap_length(x) for x in (beam, beam.flipped) if x.tension.layers))

        def lap() -> Value:
            return self.lap_length(beam) if never(self._in_direct_tension(beam, forces)) else direct_lap()

        return (
            attempt(lambda: self._anchored(beam, forces))
            .showing(shown("development_length", lambda: self.development_length(beam)))
            .showing(shown("lap_length", lap))
            .showing(shown("direct_tension_lap_length", direct_lap))
            .showing(shown("compression_development_length", lambda: self.compression_development_length(beam)))
            .showing(shown("compression_lap_length", lambda: self.compression_lap_length(beam)))
        )

    def _anchored(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the development length of the bars of both faces."""

        def other_face() -> Verdict:
            verdict = at_least(beam.anchorage, self.compression_development_length(beam), "compression bars")
            if never(pulled := self._in_direct_tension(beam, forces)):
                return verdict
            L_d = self.development_length(beam.flipped)
            return all_of(verdict, at_least(beam.anchorage, L_d, "other face, in direct tension").when(pulled))

        parts = [at_least(beam.anchorage, self.development_length(beam), "tension bars")]
        if beam.compression.layers:
            parts.append(attempt(other_face))
        return within_the_tables(beam, all_of(parts), self.lowest_bond_grade)
