"""The topics put together, and what differs between the editions."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar

from leverarm.framework import FACTORED, SERVICE, STRESS, Beam, Combination, Verdict, factor, not_checked
from leverarm_bs8110.anchorage import Anchorage
from leverarm_bs8110.axial import Axial
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.cover import Cover
from leverarm_bs8110.crack_width import CrackWidth
from leverarm_bs8110.cracking import Cracking
from leverarm_bs8110.deflection import Deflection
from leverarm_bs8110.detailing import Detailing
from leverarm_bs8110.flexure import Flexure
from leverarm_bs8110.links import Links
from leverarm_bs8110.restraint import Restraint
from leverarm_bs8110.service import Service
from leverarm_bs8110.shear import Shear
from leverarm_bs8110.sizing import Sizing
from leverarm_bs8110.slenderness import Slenderness
from leverarm_bs8110.steel_limits import SteelLimits
from leverarm_bs8110.torsion import Torsion

IMPOSED = ("live", "roof_live", "snow")
BAR_SIZES, LINK_SIZES = (12, 16, 20, 25, 32, 40), (8, 10, 12)


# Results list the options from the last base to the first.
class BS8110(
    Sizing,
    Restraint,
    Links,
    Torsion,
    Cracking,
    CrackWidth,
    Deflection,
    Service,
    Cover,
    Anchorage,
    Shear,
    Axial,
    SteelLimits,
    Flexure,
    Bending,
    Slenderness,
    Detailing,
):
    """The topics, load combinations and defaults that the editions of BS 8110 share."""

    if TYPE_CHECKING:  # so that a variant may make it a property

        @property
        def combinations(self) -> Sequence[Combination]: ...

    else:
        combinations = (
            Combination(FACTORED, "Table 2.1", dead=(1.4, 1.0), **dict.fromkeys(IMPOSED, 1.6)),
            Combination(FACTORED, "Table 2.1", dead=(1.4, 1.0), wind=1.4),
            Combination(FACTORED, "Table 2.1", dead=1.2, wind=1.2, **dict.fromkeys(IMPOSED, 1.2)),
            Combination(SERVICE, "Part 2, 3.3", dead=1.0, **dict.fromkeys(IMPOSED, 1.0)),
        )

    symbols: ClassVar[Mapping[str, str]] = {
        "f_cube": "f_cu", "c": "x", "M_u": "M", "V_u": "V", "N_u": "N", "T_u": "T",
        "C_c": "F_cc", "T": "F_st", "M_n": "M_strain", "A_g": "A_c", "d_agg": "h_agg", "A_s,tot": "A_sc",
        "A_v": "A_sv", "s": "s_v", "(A_v/s)": "(A_sv/s_v)", "s_v": "s_gap", "s′_v": "s′_gap",
        "d_v": "φ_v", "d_b": "φ", "d_b1": "φ_1", "d_b2": "φ_2", "d′_b": "φ′", "d′_b1": "φ′_1", "d′_b2": "φ′_2",
    }  # fmt: skip

    unit_weight = "24 kN/m^3"
    aggregate_size = "20 mm"
    layer_gap = "25 mm"
    spacing_step = "25 mm"
    least_spacing = "75 mm"


class BS8110_1997(BS8110):
    """BS 8110-1:1997 as issued, for 460 MPa steel with γ_m = 1.05."""

    id = "bs8110-1997"
    title = "BS 8110-1:1997, as issued"
    edition = "1997"
    bars = tuple(f"T{size}" for size in BAR_SIZES)
    stirrup_bars = tuple(f"T{size}" for size in LINK_SIZES)

    steel_factor = factor("k_s", 0.95, clause="Table 2.2", note="1/γ_m, with γ_m = 1.05")
    strongest_steel = factor("f_y,max", 460, STRESS, clause="Table 3.1")
    column_steel_factor = factor("k_sc", 0.8, clause="3.8.4.3")

    def _cover_for_exposure(self, beam: Beam) -> Verdict:
        return self._tabulated_cover(beam, self.exposure) if self.exposure else not_checked("needs the option exposure")


class BS8110_2005(BS8110):
    """BS 8110-1:1997 as amended in 2005, for 500 MPa steel with γ_m = 1.15."""

    id = "bs8110-2005"
    title = "BS 8110-1:1997, as amended in 2005"
    edition = "2005"
    bars = tuple(f"H{size}" for size in BAR_SIZES)
    stirrup_bars = tuple(f"H{size}" for size in LINK_SIZES)

    steel_factor = factor("k_s", 0.87, clause="Table 2.2", note="1/γ_m, with γ_m = 1.15")
    strongest_steel = factor("f_y,max", 500, STRESS, clause="Table 3.1")
    column_steel_factor = factor("k_sc", 0.75, clause="3.8.4.3")

    def _cover_for_exposure(self, beam: Beam) -> Verdict:
        if self.exposure:
            return not_checked("BS 8500 has replaced the exposures of Table 3.3; give the option durability_cover")
        return not_checked("needs the option durability_cover, from BS 8500, which has replaced Table 3.3")
