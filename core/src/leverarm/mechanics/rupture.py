"""Bars that break before the concrete crushes, such as those of glass fibre."""

from typing import NamedTuple, Protocol, runtime_checkable

from leverarm.errors import ProvisionError
from leverarm.mechanics.laws import ConcreteLaw, SteelLaw
from leverarm.mechanics.profiles import Profile
from leverarm.units.dimensions import RATIO
from leverarm.working.functions import minimum, never, step, where
from leverarm.working.traced import Value


class Brittle(NamedTuple):
    """Bars that follow `tension` up to `rupture_strain`, and there break. With no `compression` law they carry none."""

    tension: SteelLaw
    rupture_strain: Value
    compression: SteelLaw | None = None

    def stress(self, strain: Value) -> Value:
        """The stress at a strain; both are positive in tension."""
        return bar_stress(self, strain, tension_is_positive=True)


@runtime_checkable
class ConcreteCurve(ConcreteLaw, Protocol):
    """A law that also holds before the concrete crushes, as a stress block does not."""

    def at_face_strain(self, strain: Value) -> ConcreteLaw:
        """The same concrete, with only this strain at the compression face."""


def bar_stress(law: SteelLaw, strain: Value, tension_is_positive: bool) -> Value:
    """The stress at a strain, with the same sign. Brittle bars need to know which sign is tension."""
    if not isinstance(law, Brittle):
        return law.stress(strain)
    stretched, squeezed = (strain >= 0, strain < 0) if tension_is_positive else (strain <= 0, strain > 0)
    if never(squeezed):
        return law.tension.stress(strain)
    return where(stretched, law.tension.stress(strain), law.compression.stress(strain) if law.compression else 0.0)


def at_first_failure(concrete: ConcreteLaw, bars: Brittle, profile: Profile, c: Value, d: Value) -> ConcreteLaw:
    """The concrete as it is when it crushes or, if that comes first, when the bars at depth `d` break."""
    if not isinstance(concrete, ConcreteCurve):
        raise ProvisionError(
            f"brittle bars can break before the concrete crushes, where a {type(concrete).__name__} does not hold; "
            "use a ParabolaRectangle, or give the law a method at_face_strain"
        )
    crushing = concrete.face_strain(profile, minimum(c, d))
    breaks = crushing * (d - c) > bars.rupture_strain * c
    if never(breaks):
        return concrete
    strain = where(breaks, bars.rupture_strain * c / (d - c), crushing)
    return concrete.at_face_strain(step("ε_c", strain, RATIO, note="at the compression face, as the bars break"))
