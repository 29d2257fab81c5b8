"""One firm's costs, as what `design` makes least."""

from leverarm.framework import Numbers, Objective, Steelwork, hookimpl

LEVERARM_API = 2


class AcmeCosts(Objective):
    name = "acme"
    unit = "GBP/m"

    def cost(self, steel: Steelwork) -> Numbers:
        fixing = 0.60 if steel.part in ("stirrups", "cross_tie") else 0.45
        return 1.10 * steel.mass + fixing * steel.pieces + 1.50 * steel.layers


@hookimpl
def leverarm_objectives() -> list[type[Objective]]:
    return [AcmeCosts]
