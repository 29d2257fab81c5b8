"""Slenderness, cover and clear spacing."""

from collections.abc import Iterator

from leverarm.framework import (
    LENGTH,
    Beam,
    Face,
    Forces,
    Gap,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    check,
    choice,
    factor,
    maximum,
    negated,
    never,
    not_checked,
    provision,
    step,
    uses,
    where,
)

from .cage import side_count
from .columns import Columns, column_slenderness
from .constants import BY_UNITS
from .parts import so_far
from .section import web_width
from .spirals import Spirals
from .topic import ALLOWANCE, ANY_ROLE, Topic


class Detailing(Topic):
    """The checks of slenderness, cover and clear spacing."""

    __columns = uses(Columns)
    __spirals = uses(Spirals)

    slenderness_ratio = factor("n_brace", 50, clause="9.2.3.1", note="widths between lateral restraints")
    least_column_gap = factor("s_0", BY_UNITS, LENGTH, clause="25.2.3")

    exposure: str | None = choice(
        "sheltered", "exposed", "cast_on_ground", default=None, help='For cover; "exposed" is to weather or ground'
    )

    @check("slenderness", "Slenderness", clause="9.2.3.1, 6.2.5", roles=ANY_ROLE)
    def slenderness(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "column":
            return column_slenderness(self.__columns, beam, forces)
        if self.__columns.restraint_spacing is None and not beam.has("span"):
            raise NotChecked("needs span, or the option restraint_spacing")
        b = beam.flange_width if beam.flange_in_compression else web_width(self, beam)
        limit = step("l_b,max", self.slenderness_ratio * b, LENGTH, clause="9.2.3.1")
        if self.__columns.restraint_spacing is not None:
            return at_most(self.__columns.restraint_spacing, limit, clause="9.2.3.1")
        beam.assume("Lateral restraints are a span apart (set restraint_spacing).")
        within = beam.span.length <= ALLOWANCE * limit
        reason = "the span is too long without lateral restraints (9.2.3.1); give the option restraint_spacing"
        verdict = at_most(beam.span.length, limit, clause="9.2.3.1").when(within)
        return all_of(verdict, not_checked(reason).when(negated(within)))

    @provision("c_min", LENGTH, clause="20.5.1.3.1")
    def required_cover(self, beam: Beam, bar: Value) -> Value:
        """The cover to a bar of this size. With no exposure, the least that any cast-in-place member may have."""
        small, large = self.constants.covers[self.exposure or "sheltered"]
        return small if small == large else where(bar <= self.constants.bar_sizes[5], small, large)

    @check("cover", "Cover", clause="20.5.1.3.1", forces=None, roles=ANY_ROLE)
    def cover(self, beam: Beam, forces: Forces) -> Verdict:
        least = self.required_cover(beam, 0.0)
        try:
            verdict = at_least(beam.least_cover, least, "outermost steel")
        except NotChecked as reason:  # the cover as given can still fail
            verdict = all_of(at_least(beam.cover, least, "outermost steel"), not_checked(reason.text))
        if self.exposure is None:
            return all_of(verdict, not_checked("needs the option exposure, which may ask for more"))
        if self.exposure == "exposed":
            return all_of(verdict, so_far(self._cover_by_size(beam)))
        return verdict

    @provision("s_min", LENGTH, clause="25.2")
    def least_clear_spacing(self, beam: Beam, gap: Gap) -> Value:
        if beam.role == "column":
            return maximum(self.least_column_gap, 1.5 * gap.bar, 4 * beam.aggregate_size / 3)
        return (
            self.__spirals.least_gap
            if gap.vertical
            else maximum(self.__spirals.least_gap, gap.bar, 4 * beam.aggregate_size / 3)
        )

    @check("bar_spacing", "Clear spacing of the bars", clause="25.2", forces=None, roles=ANY_ROLE)
    def bar_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        def wide_enough(gap: Gap) -> Verdict:
            clause = "25.2.3" if beam.role == "column" else "25.2.2" if gap.vertical else "25.2.1"
            return at_least(gap.clear, self.least_clear_spacing(beam, gap), gap.label, clause=clause).when(gap.exists)

        def in_face(face: Face) -> Iterator[Verdict]:
            yield from map(wide_enough, face.gaps)

        try:
            main = all_of(map(wide_enough, beam.gaps))
        except NotChecked as reason:  # a face whose bars are known can still fail
            main = all_of((so_far(in_face(face)) for face in beam.faces), not_checked(reason.text))
        return all_of(main, so_far(map(wide_enough, self._gap_between_side_bars(beam))))

    def _gap_between_side_bars(self, beam: Beam) -> Iterator[Gap]:
        if beam.role == "column" and not never(side_count(beam) > 0):
            bar = maximum(beam.side.diameter, *(face.largest_bar for face in beam.faces))
            clear = step("s_clear,side", beam.side.spacing - bar, LENGTH)
            yield Gap("side bars", clear, bar, True, beam.side.count > 0)

    def _cover_by_size(self, beam: Beam) -> Iterator[Verdict]:
        """Check the cover to the stirrups and to each face's bars, where the limit depends on their size."""
        if beam.has("stirrups"):
            yield at_least(beam.least_cover, self.required_cover(beam, beam.stirrups.diameter), "stirrups")
        cover = step("c_bar,min", beam.least_cover + (beam.bar_cover - beam.cover), LENGTH, note="least to any bar")
        for face in beam.faces:
            yield at_least(cover, self.required_cover(beam, face.largest_bar), f"{face.name} bars")
        if not never(beam.bar_cover < self.constants.covers["exposed"][1]):
            sides = at_least(beam.bar_cover, self.required_cover(beam, beam.side.diameter), "side bars")
            yield sides.when(beam.side.count > 0, "there are no side bars")
