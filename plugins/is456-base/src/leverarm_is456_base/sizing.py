"""The steel that forces require. A method supplies the areas for a moment; the rest is the same in both."""

from abc import abstractmethod
from typing import NamedTuple

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Required,
    Value,
    constant,
    maximum,
    never,
    provision,
    step,
    uses,
    where,
)
from leverarm_is456_base.beams import tabulated_grade
from leverarm_is456_base.detailing import Detailing
from leverarm_is456_base.shear import Shear
from leverarm_is456_base.stirrups import Stirrups
from leverarm_is456_base.topic import Topic
from leverarm_is456_base.torsion import Torsion

TOO_DEEP = "compression steel would lie too near or below the balanced neutral axis"


class Steel(NamedTuple):
    """The areas of tension and compression steel that a moment needs."""

    tension: Value
    compression: Value = 0.0
    impossible: Condition = False  # compression steel is needed, but lies too deep to be compressed


class Sizing(Topic):
    """The steel and the stirrups that forces require."""

    __detailing = uses(Detailing)
    __shear = uses(Shear)
    __stirrups = uses(Stirrups)
    __torsion = uses(Torsion)

    @abstractmethod
    def required_steel(self, beam: Beam, moment: Value, tag: str = "") -> Steel:
        """The steel for a moment. `tag` ends the symbols of the working, to tell one moment's steel from another's."""

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The tension and compression steel for a moment, and the minimum."""
        steel = self.required_steel(beam, forces.moment)
        # Compression steel over the limit is no bar to a design: more tension steel can stand in for some of it.
        crowded = steel.tension > self.__detailing.maximum_steel(beam)
        too_small = (steel.impossible, TOO_DEEP), (crowded, "the tension face would need more steel than 26.5.1 allows")
        return Required(steel.tension, self.__detailing.minimum_steel(beam), steel.compression, too_small=too_small)

    @provision("A_l", AREA, clause="41.4.2", note="on both faces, beyond the steel for M alone")
    def bars_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        bent = self.required_steel(beam, forces.moment)
        twisted = self.required_steel(beam, self.__torsion.equivalent_moment(beam, forces), ",e1")
        if not never(twisted.impossible):
            raise NotChecked(TOO_DEEP)
        other_face, M_e2 = twisted.compression, self.__torsion.reverse_equivalent_moment(beam, forces)
        if not never(M_e2 > 0):
            other_face = maximum(other_face, self.required_steel(beam.flipped, M_e2, ",e2").tension)
        return twisted.tension + other_face - (bent.tension + bent.compression)

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The stirrups for shear and torsion, their minimum, and the longitudinal steel for torsion."""
        tabulated_grade(beam)
        if not beam.has("web_width") and not never(forces.torsion > 0):
            raise NotChecked("steel for torsion is found only for a section with a web")
        strength, longitudinal = self.__shear.stirrups_for_shear(beam, forces), constant(0, AREA)
        stress, twisted = (
            self.__shear.nominal_shear_stress(beam, forces),
            self.__torsion.needs_torsion_steel(beam, forces),
        )
        if not never(twisted):
            hoops = maximum(
                self.__torsion.hoops_for_torsion(beam, forces),
                self.__torsion.stirrups_for_equivalent_shear(beam, forces),
            )
            strength = step("(A_sv/s_v)_req", where(twisted, maximum(hoops, strength), strength), AREA_PER_LENGTH)
            longitudinal = where(twisted, self.bars_for_torsion(beam, forces), 0.0)
            stress = self.__torsion.equivalent_shear_stress(beam, forces)
        crushed = (
            stress > self.__shear.maximum_shear_stress(beam),
            "the shear stress is above τ_c,max, whatever the stirrups",
        )
        least = where(self.__stirrups.needs_stirrups(beam, forces), self.__stirrups.minimum_stirrups(beam), 0.0)
        return Required(strength, least, longitudinal=longitudinal, too_small=(crushed,))
