"""IS 456:2000, limit state method (section 5)."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, ClassVar

from leverarm.framework import FACTORED, SERVICE, Combination, DesignCode, hookimpl
from leverarm_is456_base import IS456
from leverarm_is456_lsm.axial import Axial
from leverarm_is456_lsm.crack_width import LimitStateCrackWidth
from leverarm_is456_lsm.eccentricity import Eccentricity
from leverarm_is456_lsm.flexure import Flexure
from leverarm_is456_lsm.materials import Materials
from leverarm_is456_lsm.serviceability import Serviceability
from leverarm_is456_lsm.shear import LimitStateShear
from leverarm_is456_lsm.tables import PLAIN_BOND

__all__ = ["IS456LimitState"]

LEVERARM_API = 2
_LATERAL = ("wind", "earthquake")


def _imposed(factor: float) -> dict[str, float]:
    """The same factor for each kind of imposed load."""
    return dict.fromkeys(("live", "roof_live", "snow"), factor)


# IS456 comes last, so that the method's topics fill in its abstract provisions.
class IS456LimitState(
    Axial, Eccentricity, Serviceability, LimitStateCrackWidth, Flexure, LimitStateShear, Materials, IS456
):
    """IS 456:2000, by the limit state method."""

    id = "is456-lsm"
    title = "IS 456:2000, limit state method"
    lowest_bond_grade = min(PLAIN_BOND)
    symbols: ClassVar[Mapping[str, str]] = {
        **IS456.symbols, "c": "x_u", "M_n": "M_uR", "M_lim": "M_u,lim", "f′_s": "f_sc", "ε′_s": "ε_sc",
        "A′_s,req": "A_sc,req", "N_0": "P_0", "N_max": "P_max", "N_t": "P_t",
    }  # fmt: skip

    if TYPE_CHECKING:  # so that a variant may make it a property

        @property
        def combinations(self) -> Sequence[Combination]: ...

    else:
        combinations = (
            Combination(FACTORED, "Table 18", dead=1.5, **_imposed(1.5)),
            *(Combination(FACTORED, "Table 18", dead=(1.5, 0.9), **{kind: 1.5}) for kind in _LATERAL),
            *(Combination(FACTORED, "Table 18", dead=1.2, **_imposed(1.2), **{kind: 1.2}) for kind in _LATERAL),
            Combination(SERVICE, "Table 18", dead=1.0, **_imposed(1.0)),
            *(Combination(SERVICE, "Table 18", dead=1.0, **{kind: 1.0}) for kind in _LATERAL),
            *(Combination(SERVICE, "Table 18", dead=1.0, **_imposed(0.8), **{kind: 0.8}) for kind in _LATERAL),
        )


@hookimpl
def leverarm_codes() -> list[type[DesignCode]]:
    return [IS456LimitState]
