"""IS 456:2000, working stress method (Annex B)."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar

from leverarm.framework import SERVICE, Combination, DesignCode, hookimpl, number
from leverarm_is456_base import IS456
from leverarm_is456_wsm.axial import Axial
from leverarm_is456_wsm.flexure import Flexure
from leverarm_is456_wsm.lengths import WorkingStressLengths
from leverarm_is456_wsm.materials import Materials
from leverarm_is456_wsm.section import Section
from leverarm_is456_wsm.shear import WorkingStressShear
from leverarm_is456_wsm.sizing import WorkingStressSizing

__all__ = ["IS456WorkingStress"]

LEVERARM_API = 2
_GRAVITY = {"dead": 1.0, "live": 1.0, "roof_live": 1.0, "snow": 1.0}


# IS456 comes last, so that the method's topics fill in its abstract provisions.
class IS456WorkingStress(
    Axial, WorkingStressLengths, WorkingStressSizing, Flexure, Section, WorkingStressShear, Materials, IS456
):
    """IS 456:2000, by the working stress method."""

    id = "is456-wsm"
    title = "IS 456:2000, working stress method"
    basis = SERVICE
    torsion_clause = "B-6"
    symbols: ClassVar[Mapping[str, str]] = {**IS456.symbols, "M_ser": "M", "V_ser": "V", "T_ser": "T"}
    clauses: ClassVar[Mapping[str, str]] = {
        "deformed_bond_factor": "B-2.1.2",
        "compression_bond_factor": "Table 21",
        "bond_stress": "B-2.1.2",
        "nominal_shear_stress": "B-5.1",
        "axial_factor": "B-5.2.2",
        "shear_limit": "B-5.2.3",
        "concrete_shear": "B-5.4",
        "stirrup_shear": "B-5.4",
        "stirrups_for_shear": "B-5.4",
        "shear": "B-5.4",
        "torsion": "B-6",
        "equivalent_shear_stress": "B-6.3.1",
        "moment_for_torsion": "B-6.4.2",
        "equivalent_moment": "B-6.4.2",
        "reverse_equivalent_moment": "B-6.4.2.1",
        "bars_for_torsion": "B-6.4.2",
        "hoops_for_torsion": "B-6.4.3",
        "stirrups_for_equivalent_shear": "B-6.4.3",
        "concrete_area": "B-3.1",
        "helix_gain": "B-3.2",
        "helix_factor": "B-3.2",
    }

    # B-2.3 would allow a third more stress with wind or earthquake. It is not taken.

    if TYPE_CHECKING:  # so that a variant may make it a property

        @property
        def combinations(self) -> Sequence[Combination]: ...

    else:
        combinations = (
            Combination(SERVICE, "19.7", **_GRAVITY),
            Combination(SERVICE, "19.7", **_GRAVITY, wind=1.0),
            Combination(SERVICE, "19.7", **_GRAVITY, earthquake=1.0),
        )

    redistribution = number("δ_M", 0.0, low=0, high=0.15, help="Share by which the moment has been reduced (B-1.2)")


@hookimpl
def leverarm_codes() -> list[type[DesignCode]]:
    return [IS456WorkingStress]
