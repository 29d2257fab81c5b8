"""All the topics together."""

from collections.abc import Mapping
from typing import ClassVar

from .anchorage import Anchorage
from .axial import Axial
from .columns import Columns
from .cracking import Cracking
from .deflection import Deflection
from .detailing import Detailing
from .development import Development
from .flexure import Flexure
from .held_bars import HeldBars
from .loads import Loads
from .oversized_columns import OversizedColumns
from .section import SectionStrength
from .shear import Shear
from .spirals import Spirals
from .stirrups import Stirrups
from .ties import Ties
from .torsion import Torsion
from .torsion_steel import TorsionSteel


# Results list the options from the last base to the first.
class Provisions(
    Anchorage,
    Development,
    Detailing,
    Ties,
    HeldBars,
    Stirrups,
    TorsionSteel,
    OversizedColumns,
    Torsion,
    Shear,
    Flexure,
    Axial,
    Columns,
    Deflection,
    Cracking,
    SectionStrength,
    Spirals,
    Loads,
):
    """What the editions and the systems of units share, under the clause numbers of 318-19."""

    symbols: ClassVar[Mapping[str, str]] = {"f_c": "f′_c", "c_nom": "c_c"}
