"""Combinations of actions for buildings (EN 1990)."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from leverarm.framework import FACTORED, SERVICE, Combination, DesignCode, choice, factor

# Table A1.1, categories A to E: ψ_0 and ψ_2.
USES = {
    "domestic": (0.7, 0.3),
    "office": (0.7, 0.3),
    "congregation": (0.7, 0.6),
    "shopping": (0.7, 0.6),
    "storage": (1.0, 0.8),
}


class Actions(DesignCode):
    """The partial factors and combinations of actions."""

    use_category: str = choice(*USES, default="storage", help="For ψ_0 and ψ_2 of live load; storage has the highest")

    gamma_g = factor("γ_G,sup", 1.35, clause="EN 1990 Table A1.2(B)")
    gamma_g_favourable = factor("γ_G,inf", 1.0, clause="EN 1990 Table A1.2(B)")
    gamma_q = factor("γ_Q", 1.5, clause="EN 1990 Table A1.2(B)")
    # Table A1.1: ψ_0 and ψ_2. Snow has the higher pair, of the Nordic countries and of sites above 1000 m.
    psi_factors: ClassVar[Mapping[str, tuple[float, float]]] = {
        "roof_live": (0.0, 0.0),
        "snow": (0.7, 0.2),
        "wind": (0.6, 0.0),
    }

    @property
    def combinations(self) -> Sequence[Combination]:
        """Expression 6.10 with each variable action leading in turn, and the quasi-permanent combination."""
        psi = {"live": USES[self.use_category], **self.psi_factors}
        dead, gamma_q = (float(self.gamma_g), float(self.gamma_g_favourable)), float(self.gamma_q)
        accompanying = {kind: round(gamma_q * psi_0, 9) for kind, (psi_0, _) in psi.items()}
        sustained = {kind: psi_2 for kind, (_, psi_2) in psi.items()}
        return (
            *(Combination(FACTORED, "EN 1990 (6.10)", dead=dead, **accompanying | {kind: gamma_q}) for kind in psi),
            Combination(SERVICE, "EN 1990 (6.16b)", dead=1.0, **sustained),
        )
