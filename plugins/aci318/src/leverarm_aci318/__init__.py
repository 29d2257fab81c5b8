"""ACI 318-14 and ACI 318-19, in inch-pound units."""

from leverarm.framework import DesignCode, hookimpl
from leverarm_aci318_base import Edition14, Edition19

from .inch_pound import InchPound

__all__ = ["ACI318_14", "ACI318_19", "leverarm_codes"]

LEVERARM_API = 2


class ACI318_14(InchPound, Edition14):
    """ACI 318-14, in inch-pound units."""

    id = "aci318-14"
    title = "ACI 318-14, structural concrete (inch-pound)"
    greatest_yield = 80_000


class ACI318_19(InchPound, Edition19):
    """ACI 318-19, in inch-pound units."""

    id = "aci318-19"
    title = "ACI 318-19, structural concrete (inch-pound)"
    greatest_yield = 100_000


@hookimpl
def leverarm_codes() -> list[type[DesignCode]]:
    return [ACI318_14, ACI318_19]
