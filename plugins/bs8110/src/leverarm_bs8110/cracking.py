"""Control of cracking, by the spacing of the bars (3.12.11.2, 3.8.6) or the calculated width (Part 2, 3.8.3)."""

from leverarm.framework import (
    LENGTH,
    LINE_LOAD,
    SERVICE,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_most,
    attempt,
    check,
    constant,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    provision,
    step,
    uses,
)
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.crack_width import CrackWidth, narrow_enough, tension_surface, widest_crack
from leverarm_bs8110.detailing import pitch_up_the_sides
from leverarm_bs8110.service import (
    Elastic,
    Service,
    directness,
    in_bending,
    in_service,
    service_tension,
    stress_from_tension,
)
from leverarm_bs8110.topic import ANY_ROLE, Topic

NO_MOMENT = "there is no moment"


class Cracking(Topic):
    """The checks of cracking: by the spacing of the bars, and by the calculated width."""

    __bending = uses(Bending)
    __crack_width = uses(CrackWidth)
    __service = uses(Service)

    @provision("s_clear,max", LENGTH, clause="3.12.11.2.4")
    def maximum_bar_gap(self, beam: Beam, forces: Forces) -> Value:
        f_s = self.__service.service_stress(beam, forces)
        return minimum(constant(47_000, LINE_LOAD) / (f_s if never(f_s < 1) else maximum(f_s, 1)), 300)

    @check("crack_control", "Control of cracking", clause="3.12.11.2", roles=ANY_ROLE)
    def crack_control(self, beam: Beam, forces: Forces) -> Verdict:
        applies, otherwise = (forces.moment > 0) | (forces.axial < 0), NO_MOMENT
        if beam.role == "column":  # a lightly loaded one is treated as a beam
            applies = applies & (forces.axial < 0.2 * beam.f_cu * beam.area)
            otherwise = "the column is unlikely to crack (3.8.6)"
        if never(applies):
            return not_applicable(otherwise)
        return all_of(
            attempt(lambda: self._tension_face(beam, forces)), attempt(lambda: self._cracks_in_a_tie(beam, forces))
        ).when(applies, otherwise)

    @check("crack_width", "Crack width", clause="Part 2, 3.8.3", forces=SERVICE)
    def crack_width(self, beam: Beam, forces: Forces) -> Verdict:
        stretched = (forces.moment > 0) | (forces.axial < 0)
        if never(stretched):
            return not_applicable(NO_MOMENT)
        state = in_bending(self.__service, beam, forces.moment)
        tension = None if never(forces.axial < 0) else maximum(-forces.axial, 0)
        if tension is not None:
            state = state._replace(pull=stress_from_tension(self, beam, forces, tension))
        crack = widest_crack(self, beam, state, tension_surface(self, beam))
        verdict = narrow_enough(self.__crack_width, crack).when(stretched)
        if tension is not None:
            verdict = all_of(verdict, attempt(lambda: self._all_round_a_tie(beam, forces, state, tension)))
        return verdict.showing(
            neutral_axis=state.neutral_axis, steel_stress=state.stress, mean_strain=crack.mean_strain
        )

    def _tension_face(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the spacing of the tension bars, or the calculated width where that rule is broken or does not hold."""
        gap, corner = surface = tension_surface(self, beam)
        limit = self.maximum_bar_gap(beam, forces)
        half = step("a_corner,max", limit / 2, LENGTH)
        spaced = all_of(
            at_most(gap, limit, "gap between bars", clause="3.12.11.2.4"),
            at_most(corner, half, "corner distance", clause="3.12.11.2.5"),
        )
        cover = beam.cover + maximum(beam.tension.cover - beam.bar_cover, 0)
        void, broken = (cover > 50) | (self.__crack_width.crack_width_limit < 0.3), (gap > limit) | (corner > half)
        if never(void | broken):
            return spaced
        crack = widest_crack(self, beam, in_service(self.__service, beam, forces, self.__bending), surface)
        by_width = void | (broken & (crack.width <= self.__crack_width.crack_width_limit) & negated(crack.yielding))
        return all_of(
            spaced.when(negated(by_width), "the calculated width decides"),
            narrow_enough(self.__crack_width, crack, "calculated width").when(by_width, "the spacing decides"),
        )

    def _cracks_in_a_tie(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the cracks all round a tie, under the service load that goes with a factored case."""
        if never(self._acts_as_tie(beam, forces)):
            return all_of()
        return self._all_round_a_tie(
            beam, forces, in_service(self.__service, beam, forces, self.__bending), service_tension(self, beam, forces)
        )

    def _all_round_a_tie(self, beam: Beam, forces: Forces, state: Elastic, tension: Value) -> Verdict:
        """Check the cracks on both faces and on the sides, where tension acts within the section."""
        tie = self._acts_as_tie(beam, forces)
        if never(tie):
            return all_of()

        def width(bent: Beam, state: Elastic) -> Verdict:
            surface = tension_surface(self, bent)
            if beam.layout != "ring":
                sides = pitch_up_the_sides(beam, beam.side.spacing) - bent.tension.outer.smallest
                surface = surface._replace(gap=step("s_tie", maximum(surface.gap, sides), LENGTH, note="widest gap"))
            return narrow_enough(
                self.__crack_width,
                widest_crack(self, bent, state, surface),
                f"width in a tie, {bent.tension.name} bars",
            )

        if not (beam.tension.layers and beam.compression.layers):
            return not_checked("cracking of a tie is covered only if both faces have bars").when(tie)
        # The moment moves some of the pull from the other face to this one.
        left = directness(self, beam, forces) * tension
        other = in_bending(self.__service, beam.flipped, 0 * forces.moment)
        other = other._replace(pull=stress_from_tension(self, beam.flipped, forces, left))
        return all_of(attempt(lambda: width(beam, state)), attempt(lambda: width(beam.flipped, other))).when(tie)
