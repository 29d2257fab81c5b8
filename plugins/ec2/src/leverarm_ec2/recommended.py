"""The whole code, with the values that it recommends for the nationally determined parameters."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from leverarm_ec2.actions import Actions
from leverarm_ec2.anchorage import Anchorage
from leverarm_ec2.axial import Axial
from leverarm_ec2.cover import Cover
from leverarm_ec2.crack_control import CrackControl
from leverarm_ec2.crack_width import CrackWidth
from leverarm_ec2.deflection import Deflection
from leverarm_ec2.detailing import Detailing
from leverarm_ec2.fire import Fire
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import Members
from leverarm_ec2.other_axis import OtherAxis
from leverarm_ec2.service_stress import ServiceStress
from leverarm_ec2.shear import Shear
from leverarm_ec2.side_bars import SideBars
from leverarm_ec2.slenderness import Slenderness
from leverarm_ec2.stirrups import Stirrups
from leverarm_ec2.ties import Ties
from leverarm_ec2.torsion import Torsion
from leverarm_ec2.tube import ThinWalledTube


# Results list the options from the last base to the first.
class EC2_2004(
    Anchorage,
    Ties,
    Torsion,
    Stirrups,
    ThinWalledTube,
    Shear,
    Detailing,
    SideBars,
    CrackControl,
    CrackWidth,
    Fire,
    Cover,
    ServiceStress,
    Deflection,
    OtherAxis,
    Axial,
    Slenderness,
    Flexure,
    Members,
    Actions,
):
    """EN 1992-1-1:2004, with the recommended values of its nationally determined parameters."""

    id = "ec2-2004"
    title = "Eurocode 2 (EN 1992-1-1:2004), recommended values"
    edition = "2004"
    symbols: ClassVar[Mapping[str, str]] = {
        "f_c": "f_ck", "f_cube": "f_ck,cube", "f_y": "f_yk", "f_yv": "f_ywk", "d_agg": "d_g", "A_g": "A_c",
        "M_u": "M_Ed", "V_u": "V_Ed", "N_u": "N_Ed", "T_u": "T_Ed", "V_crit": "V_Ed,d", "w_u": "w_Ed",
        "M_ser": "M_qp", "V_ser": "V_qp", "N_ser": "N_qp", "T_ser": "T_qp", "w_ser": "w_qp",
        "c": "x", "k_1": "α_R", "k_2": "k_a", "C_c": "F_c", "T": "ΣF_s", "M_n": "M_R", "M_cap": "M_Rd",
        "N_0": "N_Rd", "N_t": "N_t,Rd", "l_e": "l_0", "r": "i",
        "d_b": "φ", "d′_b": "φ′", "d_v": "φ_w", "A_v": "A_sw", "(A_v/s)": "(A_sw/s)",
    }  # fmt: skip

    unit_weight = "25 kN/m^3"
    bars: ClassVar[Sequence[str]] = ("Ø12", "Ø14", "Ø16", "Ø20", "Ø25", "Ø32")
