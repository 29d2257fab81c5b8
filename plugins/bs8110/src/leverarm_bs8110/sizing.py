"""The steel that forces require, by the same provisions as the checks."""

from leverarm.framework import Beam, Forces, Required, never, uses, where
from leverarm_bs8110.bending import Bending, steel_for_bending
from leverarm_bs8110.shear import Shear, links_for_shear, shear_stress
from leverarm_bs8110.steel_limits import SteelLimits
from leverarm_bs8110.topic import Topic
from leverarm_bs8110.torsion import Torsion, combined_stress, links_with_torsion, needs_torsion_steel


class Sizing(Topic):
    """The steel and the links that forces require."""

    __bending = uses(Bending)
    __shear = uses(Shear)
    __steel_limits = uses(SteelLimits)
    __torsion = uses(Torsion)

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The tension and compression steel for a moment, and the minimum of each."""
        steel, most = steel_for_bending(self.__bending, beam, forces), self.__steel_limits.maximum_steel(beam)
        return Required(
            steel.tension,
            self.__steel_limits.minimum_steel(beam),
            steel.compression,
            where(steel.compression > 0, self.__steel_limits.minimum_compression_steel(beam), 0.0),
            too_small=(
                (steel.impossible, "K is above K′, and compression steel would lie too deep to help (3.4.4.4)"),
                (steel.tension > most, "the moment needs more tension steel than is allowed (3.12.6.1)"),
                (steel.compression > most, "the moment needs more compression steel than is allowed (3.12.6.1)"),
            ),
        )

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The links for shear and torsion, their minimum, and the longitudinal steel for torsion."""
        links, least = links_for_shear(self.__shear, beam, forces, True), self.__shear.minimum_stirrups(beam)
        v_max = self.__shear.maximum_shear_stress(beam)
        too_small = [(shear_stress(self, beam, forces) > v_max, "the shear stress is above its limit (3.4.5.2)")]
        if not never(forces.torsion > 0):
            crushed = combined_stress(self.__torsion, beam, forces) > v_max
            too_small.append((crushed, "shear and torsion together are above their limit (Part 2, 2.4.5)"))
        twisted = needs_torsion_steel(self.__torsion, beam, forces)
        if never(twisted):
            return Required(links, least, too_small=tuple(too_small))
        spalls = twisted & (
            self.__torsion.torsional_stress(beam, forces) > self.__torsion.maximum_torsional_stress(beam)
        )
        return Required(
            where(twisted, links_with_torsion(self.__torsion, beam, forces, True, self.__shear), links),
            least,
            longitudinal=where(twisted, self.__torsion.torsion_bars(beam, forces), 0.0),
            too_small=(*too_small, (spalls, "the torsion is too much for a section this small (Part 2, 2.4.5)")),
        )
