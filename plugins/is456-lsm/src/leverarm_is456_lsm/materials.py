"""Design strengths, stress-strain curves and bond (26.2.1.1, 36.4.2, 38.1)."""

from collections.abc import Iterator
from typing import NamedTuple

from leverarm.framework import (
    RATIO,
    STRESS,
    Beam,
    Condition,
    ElasticPlastic,
    Face,
    Multilinear,
    ParabolaRectangle,
    Value,
    choice,
    factor,
    interpolate,
    never,
    provision,
    shared,
    step,
    where,
)
from leverarm_is456_base import Topic
from leverarm_is456_lsm import tables

STRONGEST_CONCRETE, STRONGEST_STEEL = 60, 550


class Laws(NamedTuple):
    """The stress-strain curves of the concrete and the steel."""

    concrete: ParabolaRectangle
    steel: ElasticPlastic | Multilinear


class Materials(Topic):
    """The design strengths, stress-strain curves and bond stress of the limit state method."""

    displaced_concrete: str = choice("deduct", "ignore", default="deduct", help="Concrete displaced by compressed bars")

    gamma_c = factor("γ_mc", 1.5, clause="36.4.2.1", note="for concrete")
    gamma_s = factor("γ_ms", 1.15, clause="36.4.2.1", note="for steel")
    in_situ_ratio = factor("k_ck", 0.67, clause="38.1c", note="strength in the structure over f_ck")
    peak_strain = factor("ε_c0", 0.002, clause="Fig. 21")
    ultimate_strain = factor("ε_cu", 0.0035, clause="38.1b")
    mild_up_to = factor("f_y,mild", 300, STRESS, clause="Fig. 23", note="stronger bars are taken as cold-worked")

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """Concrete and steel stronger than the method covers, after any reasons that both methods share."""
        yield from super().outside_range(beam)
        yield beam.f_cu > STRONGEST_CONCRETE, f"the design rules may not hold above M{STRONGEST_CONCRETE} (Table 2)"
        yield beam.f_y > STRONGEST_STEEL, f"the steel is stronger than Fe {STRONGEST_STEEL}"

    @provision("f_cd", STRESS, clause="38.1c")
    def design_concrete_stress(self, beam: Beam) -> Value:
        beam.assume("The concrete is below M20, the least for new reinforced work (Table 5).", when=beam.f_cu < 20)
        return self.in_situ_ratio * beam.f_cu / self.gamma_c

    @provision("f_yd", STRESS, clause="38.1e")
    def design_yield_stress(self, beam: Beam) -> Value:
        return beam.f_y / self.gamma_s

    @shared
    def design_laws(self, beam: Beam) -> Laws:
        """The design stress-strain curves (Fig. 21, Fig. 23)."""
        return self._laws(beam, self.design_concrete_stress(beam), self.design_yield_stress(beam))

    def nominal_laws(self, beam: Beam) -> Laws:
        """The stress-strain curves with no partial factors on the materials."""
        return self._laws(beam, self.in_situ_ratio * beam.f_cu, beam.f_y)

    @property
    def deducts(self) -> bool:
        """Whether the concrete that compressed bars displace is taken off."""
        return self.displaced_concrete == "deduct"

    @provision("τ_bd,plain", STRESS, clause="26.2.1.1")
    def plain_bond_stress(self, beam: Beam) -> Value:
        return interpolate(beam.f_cu, tables.PLAIN_BOND)

    def anchored_stress(self, beam: Beam, face: Face) -> Value:
        """σ_s, the stress that bars must develop: the design yield stress."""
        return self.design_yield_stress(beam)

    def _laws(self, beam: Beam, peak: Value, yielding: Value) -> Laws:
        """The stress-strain curves for this peak stress of the concrete and this yield stress."""
        concrete = ParabolaRectangle(peak, self.peak_strain, self.ultimate_strain)
        cold_worked, mild = beam.f_y > self.mild_up_to, beam.f_y <= self.mild_up_to
        beam.assume("The bars have a definite yield point (Fig. 23B), going by their f_y.", when=mild)
        beam.assume("The bars follow the curve for cold-worked steel (Fig. 23A), going by their f_y.", when=cold_worked)
        if never(cold_worked):
            return Laws(concrete, ElasticPlastic(self.E_s, yielding))
        points = []
        for percent, inelastic in tables.COLD_WORKED.items():
            stress = yielding if percent == 100 else step(f"f_{percent}", percent / 100 * yielding, STRESS)
            strain = stress / self.E_s
            if inelastic:
                strain = strain + (inelastic if never(mild) else where(mild, 0.0, inelastic))
            points.append((step(f"ε_{percent}", strain, RATIO, clause="Fig. 23A"), stress))
        return Laws(concrete, Multilinear(points))
