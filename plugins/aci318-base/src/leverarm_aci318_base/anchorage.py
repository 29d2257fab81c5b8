"""Development in compression (25.4.9), laps (25.5), and the check of anchorage."""

from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    check,
    choice,
    constant,
    maximum,
    never,
    not_checked,
    provision,
    shared,
    step,
    uses,
    where,
)

from .development import Development, bond_lambda, bond_length
from .topic import Topic

LAP_FACTORS = {"A": 1.0, "B": 1.3}  # Table 25.5.2.1


class Anchorage(Topic):
    """Development in compression, lap lengths, and the check of anchorage."""

    __development = uses(Development)

    bar_ends: str = choice("straight", "hooked", default="straight", help="How the tension bars end in the anchorage")
    lap_class: str = choice(
        "A", "B", default="B", help="Class A needs twice the steel required, and at most half of it lapped (25.5.2.1)"
    )

    @check("anchorage", "Anchorage of the tension bars", clause="25.4", forces=None)
    def anchorage(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("anchorage"):
            verdict = not_checked("needs anchorage, the length available to the bars")
        elif self.bar_ends == "hooked":
            verdict = at_least(beam.anchorage, self.__development.hook_length(beam), "hooked bars", clause="25.4.3.1")
        else:
            verdict = at_least(
                beam.anchorage, self.__development.development_length(beam), "straight bars", clause="25.4.2.1"
            )
        if beam.has("anchorage"):
            verdict = all_of(verdict, self._confinement_of_strong_bars(beam))
        return verdict.showing(lambda: self._tension_lengths(beam)).showing(lambda: self._compression_lengths(beam))

    @provision("l_dc", LENGTH, clause="25.4.9")
    def compression_development_length(self, beam: Beam, bar: Value) -> Value:
        by_bond, by_yield = self.constants.compression_development
        bond = by_bond * beam.f_y / (bond_lambda(self, beam) * self._capped_root(beam))
        diameters = maximum(bond, by_yield * self._yield_number(beam))
        return maximum(diameters * bar, self.constants.least_lengths["compression"])

    @provision("l_st", LENGTH, clause="25.5.2.1")
    def tension_lap(self, beam: Beam) -> Value:
        lap = LAP_FACTORS[self.lap_class] * bond_length(self.__development, beam)
        return maximum(lap, self.constants.least_lengths["lap"])

    @provision("l_sc", LENGTH, clause="25.5.5.1")
    def compression_lap(self, beam: Beam, bar: Value) -> Value:
        k, f_y = self.constants, self._yield_number(beam)
        diameters = where(beam.f_y <= k.yield_grades[0], k.compression_lap[0] * f_y, k.compression_lap[1] * f_y - 24)
        lap = maximum(diameters * bar, k.least_lengths["lap"])
        return where(beam.f_c < k.weak_lap_strength, 4 * lap / 3, lap)

    def _confinement_of_strong_bars(self, beam: Beam) -> Iterator[Verdict]:
        """The least K_tr along high-strength bars. Only 318-19 has one."""
        yield from ()

    @shared
    def _yield_number(self, beam: Beam) -> Value:
        """f_y without its unit, for the empirical formulas."""
        return step("n_y", beam.f_y / constant(1, STRESS), RATIO, note="f_y as a pure number")

    def _tension_lengths(self, beam: Beam) -> dict[str, Value]:
        """The development, hook and lap lengths in tension, to show in the result."""
        lappable = beam.tension.largest_bar <= self.constants.bar_sizes[11]  # 25.5.1.1
        lengths = {
            "development_length": self.__development.development_length(beam),
            "hook_length": self.__development.hook_length(beam),
        }
        return lengths if never(lappable) else lengths | {"tension_lap": self.tension_lap(beam)}

    def _compression_lengths(self, beam: Beam) -> dict[str, Value]:
        """The development and lap lengths in compression, to show in the result."""
        k, bar = self.constants, (beam.compression if beam.compression.layers else beam.tension).largest_bar
        lengths = {"compression_development_length": self.compression_development_length(beam, bar)}
        # Above Grade 80 (550) the lap must also reach those bars' own tension lap, which is not worked out.
        lappable = (bar <= k.bar_sizes[11]) & (beam.f_y <= k.yield_grades[1])
        return lengths if never(lappable) else lengths | {"compression_lap": self.compression_lap(beam, bar)}
