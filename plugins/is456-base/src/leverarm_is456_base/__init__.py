"""What the two methods of IS 456:2000 share. It registers no code: a method subclasses `IS456`."""

from collections.abc import Mapping
from typing import ClassVar

from leverarm_is456_base.anchorage import Anchorage
from leverarm_is456_base.beams import Beams, tabulated_grade
from leverarm_is456_base.columns import Columns
from leverarm_is456_base.cover import Cover
from leverarm_is456_base.crack_width import CrackWidth
from leverarm_is456_base.cracking import Cracking
from leverarm_is456_base.deflection import Deflection
from leverarm_is456_base.detailing import Detailing
from leverarm_is456_base.lengths import Lengths, buckling_length, clear_length, moment_with_bowing
from leverarm_is456_base.members import BOTH, layout, least_dimension
from leverarm_is456_base.shear import Shear, by_steel_and_grade
from leverarm_is456_base.sizing import Sizing, Steel
from leverarm_is456_base.stirrups import Stirrups
from leverarm_is456_base.ties import Ties
from leverarm_is456_base.topic import GREATEST_LOAD_FACTOR, Topic, axial_tension, on_tension_steel
from leverarm_is456_base.torsion import Torsion

__all__ = [
    "BOTH",
    "GREATEST_LOAD_FACTOR",
    "IS456",
    "Columns",
    "CrackWidth",
    "Deflection",
    "Lengths",
    "Shear",
    "Sizing",
    "Steel",
    "Ties",
    "Topic",
    "Torsion",
    "axial_tension",
    "buckling_length",
    "by_steel_and_grade",
    "clear_length",
    "layout",
    "least_dimension",
    "moment_with_bowing",
    "on_tension_steel",
    "tabulated_grade",
]

LEVERARM_API = 2


# Results list the options from the last base to the first.
class IS456(
    Columns,
    Lengths,
    Sizing,
    Deflection,
    Cracking,
    CrackWidth,
    Anchorage,
    Cover,
    Ties,
    Stirrups,
    Torsion,
    Shear,
    Detailing,
    Beams,
):
    """What both methods share. Each adds its combinations, checks of flexure and axial force, and abstract provisions.

    Shear and torsion cite clauses 40 and 41. Annex B numbers its own in step with them.
    """

    edition = "2000"
    symbols: ClassVar[Mapping[str, str]] = {
        "f_cube": "f_ck", "h": "D", "h_f": "D_f", "A_s": "A_st", "A′_s": "A_sc", "d_b": "φ", "d′_b": "φ′",
        "A_v": "A_sv", "s": "s_v", "s_v": "s_layers", "(A_v/s)": "(A_sv/s_v)", "d_v": "φ_sv", "N_u": "P_u",
        "N_ser": "P",
    }  # fmt: skip
    unit_weight = "25 kN/m^3"
    aggregate_size = "20 mm"
    layer_gap = "25 mm"
    bars = ("Ø10", "Ø12", "Ø16", "Ø20", "Ø25", "Ø28", "Ø32")
    stirrup_bars = ("Ø8", "Ø10", "Ø12")
    spacing_step = "25 mm"
    least_spacing = "75 mm"
