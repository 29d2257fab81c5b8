"""The core's own kinds of member and objective, which are registered as a plugin's are."""

from leverarm.arrays import Floats
from leverarm.framework.code import code_of
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.framework.extensions.objectives import Objective, Steelwork
from leverarm.framework.hooks import hookimpl
from leverarm.framework.verdicts import Required
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.working.traced import raw


class BeamKind(MemberKind):
    """A member in bending, sized by its code's routines."""

    role = "beam"

    def size_bars(self, beam: Beam, forces: Forces) -> Required | None:
        return code_of(beam).size_flexure(beam, forces) if raw(forces.moment) else None

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required | None:
        return code_of(beam).size_stirrups(beam, forces) if raw(forces.shear) or raw(forces.torsion) else None


class ColumnKind(MemberKind):
    """A member in compression, with bars all round it."""

    role = "column"
    bars_all_round = True


class Weight(Objective):
    """The least steel."""

    name = "weight"
    unit = "kg/m"

    def cost(self, steel: Steelwork) -> Floats:
        return steel.mass


@hookimpl
def leverarm_member_kinds() -> list[type[MemberKind]]:
    """Beams and columns."""
    return [BeamKind, ColumnKind]


@hookimpl
def leverarm_objectives() -> list[type[Objective]]:
    """The weight of steel."""
    return [Weight]
