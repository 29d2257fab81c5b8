"""The UK National Annex to BS EN 1992-1-1:2004, with its Amendment 1 of 2009."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from leverarm.framework import (
    STRESS,
    Beam,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    constant,
    minimum,
    never,
    not_checked,
    number,
    provision,
    where,
)
from leverarm_ec2.members import acts_as_column
from leverarm_ec2.recommended import EC2_2004
from leverarm_ec2.topic import NORMAL_STRENGTH


class EC2_2004_UK(EC2_2004):
    """EN 1992-1-1:2004, with the UK National Annex."""

    id = "ec2-2004-uk"
    title = "Eurocode 2 (EN 1992-1-1:2004), UK annex"
    bars: ClassVar[Sequence[str]] = ("H12", "H16", "H20", "H25", "H32")
    stirrup_bars: ClassVar[Sequence[str]] = ("H8", "H10", "H12")
    psi_factors: ClassVar[Mapping[str, tuple[float, float]]] = {
        **EC2_2004.psi_factors,
        "roof_live": (0.7, 0.0),
        "wind": (0.5, 0.0),
    }

    alpha_cc = 0.85
    alpha_cc_shear: Value = number("α_cc,v", 1.0, low=0.8, high=1, help="α_cc for shear and torsion (NA to 3.1.6)")
    least_column_bar = 12
    large_bar = 40

    def minimum_durability_cover(self, beam: Beam) -> Value:
        """Ask for the option durability_cover, as BS 8500 replaces Table 4.4N."""
        raise NotChecked("needs the option durability_cover, from BS 8500")

    def redistribution_limit(self, beam: Beam) -> Value:
        """The x/d that the redistribution allows, with the annex's constants for steel up to 500 MPa."""
        uk = (self.moment_ratio(beam) - 0.4) / (0.6 + 0.0014 / self.ultimate_strain(beam))
        stronger = beam.f_y > 500  # the annex's values stop there
        return uk if never(stronger) else where(stronger, super().redistribution_limit(beam), uk)

    @provision("f_ck,v", STRESS, clause="NA to 3.1.2(2)")
    def strength_for_shear(self, beam: Beam) -> Value:
        beam.assume("For shear, the concrete counts as C50/60 (NA to 3.1.2(2)).", when=beam.f_c > NORMAL_STRENGTH)
        return minimum(beam.f_c, NORMAL_STRENGTH)

    @provision("f_cd,v", STRESS, clause="NA to 3.1.6(1)")
    def design_strength_for_shear(self, beam: Beam) -> Value:
        return self.alpha_cc_shear * self.strength_for_shear(beam) / self.gamma_c

    @provision("f_ctd,v", STRESS, clause="NA to 3.1.2(2)")
    def tensile_strength_for_torsion(self, beam: Beam) -> Value:
        f_ctm = 0.3 * self.strength_for_shear(beam) ** (2 / 3)
        return self.alpha_ct * 0.7 * f_ctm / self.gamma_c

    def flattest_strut(self, beam: Beam, forces: Forces) -> Value:
        """The greatest cot θ allowed, which is 1.25 under axial tension."""
        cot, pulled = super().flattest_strut(beam, forces), forces.axial < 0
        beam.assume("The axial tension is applied, not from restraint, so cot θ ≤ 1.25 (NA to 6.2.3(2)).", when=pulled)
        return cot if never(pulled) else where(pulled, minimum(cot, 1.25), cot)

    def strut_shear(self, beam: Beam, forces: Forces) -> Value:
        """The strength of the struts, capped so that V_Rd,max is at most 200 b_w²."""
        struts, cap = super().strut_shear(beam, forces), 2 * constant(200, STRESS) * beam.least_width**2
        return struts if never(struts > cap) else minimum(struts, cap)

    def tabulated_crack_width(self) -> float:
        """The greatest crack width, which is 0.3 mm in every exposure."""
        return 0.3

    def greatest_span_ratio(self, beam: Beam, forces: Forces) -> Value:
        """The greatest span over effective depth, capped at 40 K."""
        return minimum(super().greatest_span_ratio(beam, forces), 40 * self.system_factor(beam))

    def ties(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a column's links. Above C50/60 the annex asks for confinement, which is not checked."""
        verdict, high = super().ties(beam, forces), (beam.f_c > NORMAL_STRENGTH) & acts_as_column(self, beam, forces)
        if never(high):
            return verdict
        return all_of(verdict, not_checked("above C50/60 the annex asks for confining links (9.5.3(3))").when(high))
