"""What each candidate for each part of the steel costs, by an objective."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

import numpy as np

from leverarm.arrays import Floats, Numbers
from leverarm.designing.catalogue import FaceChoices, Space
from leverarm.errors import Fault, InputError, ProvisionError, unknown
from leverarm.framework.code import DesignCode, setting_of
from leverarm.framework.extensions.objectives import Objective, Steelwork
from leverarm.framework.mistakes import described
from leverarm.framework.standard import Weight
from leverarm.units.dimensions import AREA, LENGTH, Units
from leverarm.working.traced import IF_ON_ARRAY

STEEL_DENSITY = 7850e-6  # kg per metre of length, for each mm² of area


class Costs(NamedTuple):
    """For a metre of member. An arrangement's is the sum of its parts'."""

    bottom: Floats  # by candidate
    top: Floats
    stirrups: Floats  # by size and pattern
    cross_tie: Floats  # of one, likewise
    side: Floats


def objective_named(name: str | None, code: DesignCode) -> Objective:
    """One of those in the code's registry; by default, the weight."""
    known: Mapping[str, type[Objective]] = {x.name: x for x in setting_of(code).objectives or [Weight]}
    if name is not None and name not in known:
        raise InputError(Fault("preferences.objective", unknown("objective", name, known)))
    return Weight() if name is None else known[name]()


def costs_in(space: Space, objective: Objective, units: Units) -> Costs:
    """Of every candidate. A part with no steel costs nothing."""
    mm, kilograms = LENGTH.scale(units), AREA.scale(units) * STEEL_DENSITY

    def cost(
        part: Literal["face", "side", "stirrups", "cross_tie"],
        areas: Floats,
        pieces: Numbers,
        layers: Numbers,
        diameter: Numbers,
    ) -> Floats:
        if not areas.any():
            return areas
        zeros = np.zeros(areas.shape)
        steel = Steelwork(part, areas * kilograms, zeros + pieces, zeros + layers, zeros + diameter * mm)
        try:
            costs = np.where(areas > 0, objective.cost(steel), 0.0).reshape(areas.shape)
        except (Exception, SystemExit) as error:
            why = described(error).replace(IF_ON_ARRAY, "its values are arrays, so write np.where in place of `if`")
            raise ProvisionError(f"the objective {objective.name} ended in an error: {why}") from None
        if not (costs.min() >= 0 and costs.max() < np.inf):
            raise ProvisionError(f"the objective {objective.name} gave a cost that is negative or not finite")
        return costs

    def of_face(face: FaceChoices) -> Floats:
        count = sum(layer.get("count", 0.0) for layer in face.columns)
        layers = 1.0 if face.rings else sum(1.0 * (layer["area"] > 0) for layer in face.columns)
        return cost("face", face.areas, count, layers, face.columns[0].get("diameter", 0.0) if face.columns else 0.0)

    stirrups, side = space.stirrups, space.side
    hoops = stirrups.take(np.arange(len(stirrups.areas))[:, None], np.arange(stirrups.areas.shape[1]))
    sets, size = 1000 / mm / hoops.get("spacing", np.inf), hoops.get("diameter", 0.0)
    return Costs(
        of_face(space.bottom),
        of_face(space.top),
        cost("stirrups", stirrups.areas, sets * np.maximum(hoops.get("legs", 2) - 1, 1), 0.0, size),
        cost("cross_tie", stirrups.tie_areas, sets, 0.0, size),
        cost("side", side.areas, 2 * side.columns.get("count", 0.0), 0.0, side.columns.get("diameter", 0.0)),
    )
