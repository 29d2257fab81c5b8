"""Links round compression bars, in beams and columns (3.12.7)."""

from collections.abc import Callable
from functools import partial

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Face,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    ceil,
    check,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    sqrt,
    step,
    switch,
    total,
    uses,
    where,
)
from leverarm_bs8110.bending import Bending
from leverarm_bs8110.detailing import bar_pitch, largest_side_bar, pitch_up_the_sides, side_gap
from leverarm_bs8110.flexure import Flexure, relies_on_compression_steel
from leverarm_bs8110.links import without_links
from leverarm_bs8110.topic import Topic, acts_as_column

UNKNOWN_HOLD = "which bars the links hold cannot be told from this shape and layout (3.12.7.2)"


class Restraint(Topic):
    """The checks of the links that hold compression bars."""

    __bending = uses(Bending)
    __flexure = uses(Flexure)

    cross_links: bool = switch(False, help="Each bar up a column's sides has a cross-tie, like its stirrups")
    loose_bar_gap = factor("s_loose,max", 150, LENGTH, clause="3.12.7.2", note="from a loose bar to a held one")

    @property
    def ties_every_side_bar(self) -> bool:
        """Whether the option cross_links is set."""
        return self.cross_links

    @check("compression_restraint", "Links round compression bars", clause="3.12.7")
    def compression_restraint(self, beam: Beam, forces: Forces) -> Verdict:
        needed = relies_on_compression_steel(self.__flexure, beam, forces, self.__bending)
        if never(needed):
            return not_applicable("strength relies on no compression steel")
        if not beam.has("stirrups"):
            return self._unrestrained(beam, forces).when(needed)
        verdict = attempt(lambda: self._restraint(beam, beam.compression)).when(needed)
        column = acts_as_column(self, beam, forces)
        if never(column):
            return verdict
        rest = all_of(attempt(lambda: self._restraint(beam, beam.tension)), attempt(lambda: self._sides(beam)))
        return all_of(verdict, rest.when(column))

    @check("ties", "Links round the bars", clause="3.12.7", roles=("column",))
    def ties(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("stirrups"):
            return self._unrestrained(beam, forces)
        faces = [attempt(partial(self._restraint, beam, face)) for face in beam.faces]
        faces.append(beam.stirrups.loose_bars_are_placed)
        return all_of(faces, attempt(lambda: self._sides(beam)))

    def _unrestrained(self, beam: Beam, forces: Forces) -> Verdict:
        """The verdict on compression bars that have no links."""
        none = at_least(step("n_legs", 0, RATIO, note="there are no links"), 2, "legs", clause="3.12.7.1")
        strut = acts_as_column(self, beam, forces) if beam.has("bars") else False
        return all_of(none.when(strut), without_links(beam, forces, none).when(negated(strut)))

    def _links_suit(self, beam: Beam, name: str, smallest: Value, largest: Value) -> Verdict:
        """Check the spacing and size of the links round bars of these sizes."""
        spacing = step(f"s_v,max,{name}", 12 * smallest, LENGTH)
        size = step(f"φ_v,min,{name}", maximum(largest / 4, 6), LENGTH)
        return all_of(
            at_most(beam.stirrups.spacing, spacing, f"link spacing, {name} bars", clause="3.12.7.1"),
            attempt(lambda: at_least(beam.stirrups.diameter, size, f"link size, {name} bars", clause="3.12.7.1")),
        )

    def _held(self, name: str, bars: Value, legs: Value, gap: Callable[[], Value]) -> Verdict:
        """Check that the legs hold the bars along one of the four faces. `bars` and `legs` include the corners."""
        held = step(f"n_held,{name}", ceil((bars + 1) / 2), RATIO, note="corner bars and every other bar")
        return all_of(
            at_least(legs, held, f"legs, {name} bars", clause="3.12.7.2"),
            attempt(lambda: at_most(gap(), self.loose_bar_gap, f"loose {name} bar to a held one", clause="3.12.7.2")),
        ).when(bars > legs, "every bar has a leg")

    def _restraint(self, beam: Beam, face: Face) -> Verdict:
        """Check the size, spacing and legs of the links round a face's bars."""
        links = self._links_suit(beam, face.name, face.smallest_bar, face.largest_bar)
        return all_of(links, attempt(lambda: self._face_held(beam, face)))

    def _face_held(self, beam: Beam, face: Face) -> Verdict:
        """Check that the links have enough legs for a face's bars."""
        if beam.shape == "circle":
            return self._within_a_round_link(beam, face)
        bars, legs = face.outer, beam.stirrups.legs

        def gap() -> Value:
            return bars.clear_spacing if beam.has("web_width") else bar_pitch(beam, face) - bars.smallest

        verdict = self._held(face.name, bars.count, legs, gap)
        if beam.has("web_width") or len(face.layers) == 1 or self.cross_links:
            return verdict
        return all_of(verdict, not_checked(UNKNOWN_HOLD).when(face.count > bars.count))

    def _within_a_round_link(self, beam: Beam, face: Face) -> Verdict:
        """Withhold a pass unless every bar lies against the circular link, as those of a ring do (3.12.7.3)."""
        if beam.layout == "ring":
            return all_of()
        parts = []
        for index, bars in enumerate(face.layers):
            radius = sqrt((bar_pitch(beam, face, index) / 2) ** 2 + (beam.height / 2 - bars.offset) ** 2)
            inside = (bars.count > 2) | (radius + bars.diameter < beam.height / 2 - beam.bar_cover)
            parts.append(not_checked(UNKNOWN_HOLD).when(inside))
        return all_of(parts)

    def _sides(self, beam: Beam) -> Verdict:
        """Check the links round the bars up the sides, which only cross-ties hold."""
        if beam.shape == "circle" or not beam.faces:
            return all_of()
        parts, bars = [], beam.bars_up_each_side
        if beam.layout == "positions" and beam.has("web_width"):
            parts.append(attempt(lambda: not_checked(UNKNOWN_HOLD).when(self._off_the_link(beam))))
        if never(bars > 0):
            return all_of(parts)

        def links() -> Verdict:
            if never(present := beam.role == "column" and beam.side.count > 0):
                return all_of()
            return self._links_suit(beam, "side", beam.side.diameter, largest_side_bar(self, beam)).when(present)

        if beam.has("web_width") or self.cross_links or beam.layout == "layers":
            parts.append(self._held("side", bars + 2, beam.stirrups.cross_ties + 2, partial(self._gap_up_a_side, beam)))
        return all_of(attempt(links), parts)

    def _gap_up_a_side(self, beam: Beam) -> Value:
        """The widest clear gap beside a bar up the sides."""
        if all(len(face.layers) == 1 for face in beam.faces):
            return side_gap(self, beam).clear
        side, sizes = beam.side, [face.smallest_bar for face in beam.faces]
        present = beam.role == "column" and side.count > 0
        pitch = pitch_up_the_sides(beam, where(present, side.spacing, 0.0))
        size = minimum(*sizes, where(present, side.diameter, sizes[0]))
        return step("s_loose", pitch - size, LENGTH, note="widest gap beside a bar up the sides")

    def _off_the_link(self, beam: Beam) -> Condition:
        """Whether bars given by position fail to lie round the edge of a rectangle, with one in each corner."""
        ends = [face.outer for face in beam.faces]
        stray = beam.bar_count != total(bars.count for bars in ends) + 2 * beam.bars_up_each_side
        for bars in ends:
            stray = stray | ((bars.count - 1) * bars.spacing + 2 * bars.diameter < beam.inner_width)
        return stray
