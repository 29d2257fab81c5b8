"""ACI 318M-14 and ACI 318M-19, in SI units."""

from leverarm.framework import DesignCode, hookimpl
from leverarm_aci318_base import Edition14, Edition19

from .metric import Metric

__all__ = ["ACI318M_14", "ACI318M_19", "leverarm_codes"]

LEVERARM_API = 2


class ACI318M_14(Metric, Edition14):
    """ACI 318M-14, in SI units."""

    id = "aci318m-14"
    title = "ACI 318M-14, structural concrete (SI)"
    greatest_yield = 550


class ACI318M_19(Metric, Edition19):
    """ACI 318M-19, in SI units."""

    id = "aci318m-19"
    title = "ACI 318M-19, structural concrete (SI)"
    greatest_yield = 690


@hookimpl
def leverarm_codes() -> list[type[DesignCode]]:
    return [ACI318M_14, ACI318M_19]
