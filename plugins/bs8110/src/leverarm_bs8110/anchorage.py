"""Anchorage and laps of straight bars at their full design strength (3.12.8)."""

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
    attempt,
    check,
    choice,
    maximum,
    minimum,
    never,
    provision,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.detailing import largest_side_bar
from leverarm_bs8110.flexure import Flexure, relies_on_compression_steel
from leverarm_bs8110.shear import Shear, has_minimum_links
from leverarm_bs8110.topic import ANY_ROLE, Topic

# Table 3.26: the bond coefficient β, in tension and in compression.
BOND = {"plain": (0.28, 0.35), "type_1": (0.40, 0.50), "type_2": (0.50, 0.63)}
STRONGEST_PLAIN_BAR = 300  # MPa


class Anchorage(Topic):
    """Anchorage and lap lengths, and the check of the length available."""

    __bending = uses(Bending)
    __flexure = uses(Flexure)
    __shear = uses(Shear)

    bar_type: str | None = choice(
        *BOND, default=None, help="Surface of the bars; by default, mild steel is plain and other steel is type_2"
    )

    def _bond_stress(self, beam: Beam, compression: bool) -> Value:
        """f_bu, the ultimate bond stress of bars in tension or in compression."""
        plain = BOND["plain"][compression]
        beta: Value = BOND[self.bar_type or "type_2"][compression]
        if self.bar_type is None:
            beam.assume("Mild steel bars are plain, and others are deformed, of type 2 (set the option bar_type).")
            beta = where(beam.f_y > STRONGEST_PLAIN_BAR, beta, plain)
        used = where(beam.role == "column" or has_minimum_links(self.__shear, beam), beta, plain)
        beam.assume("Without minimum links, bars bond no better than plain ones (3.12.8.4).", when=used < beta)
        beam.assume("For bond, the cube strength is held to 40 MPa.", when=beam.f_cu > 40)
        prime = "′" * compression
        beta = step(f"β{prime}", used, RATIO, clause="Table 3.26")
        return step(f"f{prime}_bu", beta * sqrt(minimum(beam.f_cu, 40)), STRESS, clause="3.12.8.4")

    @provision("l_t", LENGTH, clause="3.12.8.3", note="anchorage of the largest tension bar")
    def tension_anchorage(self, beam: Beam) -> Value:
        return beam.tension.largest_bar * self.bar_strength(beam) / (4 * self._bond_stress(beam, False))

    @provision("l_c", LENGTH, clause="3.12.8.3", note="anchorage of the largest compression bar")
    def compression_anchorage(self, beam: Beam) -> Value:
        return beam.compression.largest_bar * self.bar_strength(beam) / (4 * self._bond_stress(beam, True))

    @provision("l_lap,t", LENGTH, clause="3.12.8.13", note="tension lap")
    def tension_lap(self, beam: Beam) -> Value:
        face, size = beam.tension, beam.tension.largest_bar
        beam.assume("Laps are between bars of one size, side by side, with all at the same section.")
        thin = minimum(face.cover, beam.bar_cover) < 2 * size
        exposed = thin | (face.outer.clear_spacing - size < maximum(6 * size, 75))
        # Thin cover is thin at the corners too, so a top lap with thin cover takes both increases.
        top = face.name == "top" and beam.role == "beam"
        increase = where(exposed, where(thin, 2.0, 1.4) if top else 1.4, 1.0)
        return self._lap(step("k_lap", increase, RATIO) * self.tension_anchorage(beam), size)

    @provision("l_lap,c", LENGTH, clause="3.12.8.15", note="compression lap")
    def compression_lap(self, beam: Beam) -> Value:
        return self._lap(1.25 * self.compression_anchorage(beam), beam.compression.largest_bar)

    def _lap(self, length: Value, size: Value) -> Value:
        """A lap length, raised to its minimum for a bar of this size."""
        return maximum(length, 15 * size, 300)  # 3.12.8.11

    @check("anchorage", "Anchorage of the bars", clause="3.12.8", roles=ANY_ROLE)
    def anchorage(self, beam: Beam, forces: Forces) -> Verdict:
        return (
            attempt(lambda: self._anchored(beam, forces))
            .showing(lambda: {"tension_anchorage": self.tension_anchorage(beam)})
            .showing(lambda: {"tension_lap": self.tension_lap(beam)})
            .showing(lambda: {"compression_anchorage": self.compression_anchorage(beam)})
            .showing(lambda: {"compression_lap": self.compression_lap(beam)})
        )

    def _anchored(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the anchorage of the tension bars, and of any compression bars that strength relies on."""
        available = beam.anchorage
        tension = at_least(available, self.tension_anchorage(beam), "tension bars")
        needed = relies_on_compression_steel(self.__flexure, beam, forces, self.__bending)
        if never(needed):
            return tension
        compression = attempt(lambda: at_least(available, self.compression_anchorage(beam), "compression bars"))
        return all_of(tension, compression.when(needed), attempt(lambda: self._side_bars_anchored(beam)))

    def _side_bars_anchored(self, beam: Beam) -> Verdict:
        if beam.role == "beam" or not beam.has("cover") or never(beam.side.count > 0):
            return all_of()
        larger = largest_side_bar(self, beam) / beam.tension.largest_bar
        length = step("l_t,side", larger * self.tension_anchorage(beam), LENGTH)
        return at_least(beam.anchorage, length, "side bars").when(larger > 1)
