"""The check of torsion, whose steel is added to that for shear and bending: 9.5.4, 9.6.4 and 9.7.5."""

from collections.abc import Iterator

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    LENGTH,
    RATIO,
    Beam,
    Face,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    constant,
    maximum,
    minimum,
    negated,
    never,
    shared,
    step,
    uses,
    where,
)

from .axial import Axial, interaction, within_diagram
from .cage import corner_bars, spacing_up_the_sides
from .columns import Columns, acts_as_column
from .flexure import Flexure, steel_for_bending, steel_for_tension
from .parts import relabelled, so_far
from .section import SectionStrength, effective_profile
from .shear import Shear, concrete_share, stirrups_for_shear
from .spirals import Spirals
from .topic import ANY_ROLE, Topic
from .torsion import Torsion, is_twisted, negligible_torsion, torsion_stresses


class TorsionSteel(Topic):
    """The check of the stirrups and the longitudinal bars for torsion."""

    __axial = uses(Axial)
    __columns = uses(Columns)
    __flexure = uses(Flexure)
    __section = uses(SectionStrength)
    __shear = uses(Shear)
    __spirals = uses(Spirals)
    __torsion = uses(Torsion)

    @check("torsion", "Torsion with shear and bending", clause="22.7", covers="torsion", roles=ANY_ROLE)
    def torsion(self, beam: Beam, forces: Forces) -> Verdict:
        T_u, threshold = forces.torsion, negligible_torsion(self.__torsion, beam, forces, self.__shear)
        twisted = is_twisted(self.__torsion, beam, forces, self.__shear)
        label = "threshold" if beam.has("stirrups") else "threshold, as there are no stirrups"
        negligible = at_most(T_u, threshold, label, clause="9.5.4.1").showing(threshold_torsion=threshold)
        if never(twisted) or not beam.has("stirrups"):
            return negligible.when(T_u > 0, "there is no torsion")
        beam.assume("The stirrups are closed, and they and the bars are anchored for torsion (9.7.5, 9.7.6.3).")
        parts = all_of(
            attempt(lambda: self._hoops_for_torsion(beam, forces)),
            attempt(lambda: self._bars_for_torsion(beam, forces)),
            attempt(lambda: self._strength_beside_torsion(beam, forces)),
            attempt(lambda: so_far(self._bars_along_a_face(beam, beam.tension))),
            attempt(lambda: so_far(self._bars_along_a_face(beam, beam.compression))),
            so_far(self._bars_up_the_sides(beam)),
        )
        below = negligible.when((T_u > 0) & (T_u <= threshold), "the torsion is above it")
        return all_of(below, parts.when(twisted, "the torsion is below the threshold"))

    def _hoops_for_torsion(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the size of the section and the closed stirrups, for shear with torsion."""
        stirrups, V_c = beam.stirrups, concrete_share(self.__shear, beam, forces)
        A_t = self.__torsion.torsion_stirrups(beam, forces)
        shared_out = stirrups_for_shear(self.__shear, beam, forces, V_c) / stirrups.legs
        needed = step("(A_leg/s)_req", A_t + shared_out, AREA_PER_LENGTH, clause="9.5.4.3", note="in an outer leg")
        leg = step("(A_leg/s)", stirrups.per_length / stirrups.legs, AREA_PER_LENGTH)
        verdict = all_of(
            at_most(
                *torsion_stresses(self.__torsion, beam, forces, V_c, self.__shear),
                "size of the section",
                clause="22.7.7.1",
            ),
            at_least(leg, needed, "outer legs", clause="9.5.4.3"),
            at_least(stirrups.per_length, self.__shear.minimum_stirrups(beam), "minimum stirrups", clause="9.6.4.2"),
        )
        if not never(stirrups.legs < 2):
            verdict = all_of(verdict, at_least(stirrups.legs, 2, "legs of a closed hoop", clause="9.7.6.3.1"))
        return verdict.showing(torsion_stirrups=A_t)

    def _bars_for_torsion(self, beam: Beam, forces: Forces) -> Verdict:
        """Check that each half of the section has half of A_l, beside the steel for its other forces."""
        areas, column = self._halves(beam), acts_as_column(self.__columns, beam, forces)
        needs = (self._half_of_torsion_steel(beam, forces),) * 2
        if not never(negated(column)):
            pulled, pushed = self._steel_for_halves_of_a_beam(beam, forces)
            needs = where(column, needs[0], pulled), where(column, needs[1], pushed)
        halves = (
            at_least(
                area,
                step(f"A_{face.name},req", needed, AREA, clause="9.5.4.3"),
                f"bars in the {face.name} half",
                clause="9.5.4.3",
            )
            for face, area, needed in zip((beam.tension, beam.compression), areas, needs, strict=True)
        )
        A_l, least = self.__torsion.torsion_steel(beam, forces), self.__torsion.minimum_torsion_steel(beam, forces)
        return all_of(halves).showing(torsion_steel=A_l, minimum_torsion_steel=least)

    def _steel_for_halves_of_a_beam(self, beam: Beam, forces: Forces) -> tuple[Value, Value]:
        """The steel for torsion, bending and axial tension: in the tension half, and in the other."""
        pulled = pushed = self._half_of_torsion_steel(beam, forces)
        if not never(forces.axial < 0):
            A_N = steel_for_tension(self.__section, beam, forces)
            lever = (effective_profile(self.__section, beam).centroid(beam.height) - beam.d_prime) / (
                beam.d - beam.d_prime
            )
            share = step("k_lever", minimum(maximum(lever, 0), 1), RATIO, note="the tension face's share of it")
            pulled, pushed = pulled + share * A_N, pushed + (1 - share) * A_N
        if never(forces.moment > 0):
            return pulled, pushed
        bending = steel_for_bending(self.__flexure, beam, forces, self.__section)
        relief = step("A_l,red", forces.moment / (0.9 * beam.d * beam.f_y), AREA, clause="9.5.4.5")
        pushed = maximum(pushed - relief, self.__torsion.minimum_torsion_steel(beam, forces) / 2)
        if not never(bending.compression > 0):
            pushed = maximum(bending.compression, 0) + pushed
        return bending.strength + pulled, pushed

    def _strength_beside_torsion(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a column's axial force and moment on the steel that torsion leaves."""
        column = acts_as_column(self.__columns, beam, forces)
        if never(column):
            return all_of()
        left = maximum(1 - self._half_of_torsion_steel(beam, forces) / minimum(*self._halves(beam)), 1e-6)
        share = step("k_left", left, RATIO, clause="9.5.4.3", note="the share of each bar that torsion leaves")
        verdict = within_diagram(
            self.__section, self.__spirals, interaction(self.__axial, self.__section, beam, share), forces
        )
        return relabelled(verdict, "axial force and bending, on the steel that torsion leaves", "9.5.4.3").when(column)

    @shared
    def _half_of_torsion_steel(self, beam: Beam, forces: Forces) -> Value:
        return (
            maximum(self.__torsion.torsion_steel(beam, forces), self.__torsion.minimum_torsion_steel(beam, forces)) / 2
        )

    @shared
    def _halves(self, beam: Beam) -> tuple[Value, ...]:
        """The steel in the tension half of the section, and in the compression half."""
        faces, sides = (beam.tension, beam.compression), beam.side.area / 2
        return tuple(step(f"A_{x.name}", x.area + sides, AREA, note="with half of the side bars") for x in faces)

    def _bars_along_a_face(self, beam: Beam, face: Face) -> Iterator[Verdict]:
        widest, thinnest = self._limits_on_torsion_bars(beam)
        if beam.shape != "circle":
            yield from corner_bars(face, "9.7.5.1")
        if face.layers:
            yield at_most(face.spacing, widest, f"spacing of the {face.name} bars", clause="9.7.5.1")
            yield at_least(face.smallest_bar, thinnest, f"size of the {face.name} bars", clause="9.7.5.2")

    def _bars_up_the_sides(self, beam: Beam) -> Iterator[Verdict]:
        widest, thinnest = self._limits_on_torsion_bars(beam)
        yield at_most(spacing_up_the_sides(beam), widest, "spacing of the bars up the sides", clause="9.7.5.1")
        size = at_least(beam.side.diameter, thinnest, "size of the side bars", clause="9.7.5.2")
        yield size.when(beam.side.count > 0, "there are no side bars")

    @shared
    def _limits_on_torsion_bars(self, beam: Beam) -> tuple[Value, Value]:
        """The widest spacing and the least size of the longitudinal bars."""
        k = self.constants
        widest = step("s_l,max", constant(k.torsion_spacing, LENGTH), LENGTH, clause="9.7.5.1")
        thinnest = maximum(0.042 * beam.stirrups.spacing, k.least_torsion_bar)
        return widest, step("d_l,min", thinnest, LENGTH, clause="9.7.5.2")
