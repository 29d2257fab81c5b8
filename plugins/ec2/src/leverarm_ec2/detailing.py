"""The longitudinal steel: its gaps, and its least and greatest areas (8.2, 9.2.1.1, 9.5.2)."""

from collections.abc import Iterable

from leverarm.framework import (
    AREA,
    LENGTH,
    Beam,
    Face,
    Forces,
    Gap,
    NotChecked,
    Required,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    factor,
    maximum,
    minimum,
    never,
    not_checked,
    provision,
    step,
    uses,
    where,
)
from leverarm_ec2.corners import corner_bars
from leverarm_ec2.flexure import Flexure
from leverarm_ec2.members import BOTH, Members, acts_as_column, each_face, has_side_bars
from leverarm_ec2.topic import Topic


class Detailing(Topic):
    """The checks of the gaps between bars, and of minimum and maximum steel."""

    __flexure = uses(Flexure)
    __member = uses(Members)

    min_steel_ratio = factor("ρ_min", 0.0013, clause="9.2.1.1(1)")
    max_steel_ratio = factor("ρ_max", 0.04, clause="9.2.1.1(3)", note="of each face, away from laps")
    least_column_bar = factor("φ_min", 8, LENGTH, clause="9.5.2(1)")
    min_column_steel_ratio = factor("ρ_min", 0.002, clause="9.5.2(2)")
    max_column_steel_ratio = factor("ρ_max", 0.04, clause="9.5.2(3)", note="away from laps")

    @provision("s_min", LENGTH, clause="8.2(2)")
    def least_bar_gap(self, beam: Beam, gap: Gap) -> Value:
        return maximum(gap.bar, beam.aggregate_size + 5, 20)

    @check("bar_spacing", "Clear gaps between bars", clause="8.2(2)", forces=None, roles=BOTH)
    def bar_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.faces:
            return not_checked("needs bars")

        def spaced(gaps: Iterable[Gap]) -> Verdict:
            return all_of(at_least(g.clear, self.least_bar_gap(beam, g), g.label).when(g.exists) for g in gaps)

        def sides() -> Verdict:
            bar = bar_sizes(beam)[1]
            clear = step("s_side,clear", beam.side.spacing - bar, LENGTH)
            return spaced([Gap("side bars", clear, bar, True, beam.side.count > 0)])

        if beam.layout == "layers" and not beam.has("web_width"):
            return not_checked("needs the bars by position, in a section of this shape")
        try:
            verdict = spaced(beam.gaps)
        except NotChecked:  # one face is given as an area, and the other can still fail
            verdict = each_face(beam, lambda face: spaced(face.gaps))
        return all_of(verdict, attempt(sides)) if has_side_bars(beam) else verdict

    @provision("b_t", LENGTH, clause="9.2.1.1(1)", note="mean width of the tension zone")
    def tension_zone_width(self, beam: Beam) -> Value:
        if not (beam.flange_in_tension or beam.profile().from_outline):
            return beam.web_width
        compressed = self.__member.effective_profile(beam).moment(self.__member.centroid_depth(beam), 0)
        return (self.__member.effective_area(beam) - compressed) / self.__member.tension_zone_depth(beam)

    @provision("A_s,min", AREA, clause="9.2.1.1(1)")
    def minimum_steel(self, beam: Beam) -> Value:
        ratio = maximum(0.26 * self.mean_tensile_strength(beam) / beam.f_y, self.min_steel_ratio)
        return ratio * self.tension_zone_width(beam) * beam.d

    @provision("A_s,min", AREA, clause="9.5.2(2)")
    def minimum_column_steel(self, beam: Beam, forces: Forces) -> Value:
        return maximum(0.1 * forces.axial / self.design_yield_strength(beam), self.min_column_steel_ratio * beam.area)

    @check("min_steel", "Minimum steel", clause="9.2.1.1, 9.5.2", roles=BOTH)
    def min_steel(self, beam: Beam, forces: Forces) -> Verdict:
        def as_column() -> Verdict:
            return all_of(
                at_least(beam.steel_area, self.minimum_column_steel(beam, forces), "area", clause="9.5.2(2)"),
                attempt(lambda: at_least(bar_sizes(beam)[0], self.least_column_bar, "bar size", clause="9.5.2(1)")),
                attempt(lambda: corner_bars(beam)),
            )

        if beam.role == "column":
            return as_column()
        verdict = at_least(beam.tension.area, self.minimum_steel(beam), clause="9.2.1.1(1)")
        strut = acts_as_column(self.__member, beam, forces)
        return verdict if never(strut) else all_of(verdict, attempt(as_column).when(strut))

    @check("max_steel", "Maximum steel", clause="9.2.1.1, 9.5.2", roles=BOTH)
    def max_steel(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "column":
            return self._most_in_a_column(beam)
        limit = step("A_s,max", self.max_steel_ratio * self.__member.effective_area(beam), AREA)

        def within(face: Face) -> Verdict:
            return at_most(face.area, limit, f"{face.name} steel", clause="9.2.1.1(3)")

        verdict, strut = each_face(beam, within), acts_as_column(self.__member, beam, forces)
        return verdict if never(strut) else all_of(verdict, attempt(lambda: self._most_in_a_column(beam)).when(strut))

    def _most_in_a_column(self, beam: Beam) -> Verdict:
        """Check the total steel against a column's maximum."""
        limit = step("A_s,max", self.max_column_steel_ratio * beam.area, AREA)
        return at_most(beam.steel_area, limit, clause="9.5.2(3)")

    def size_flexure(self, beam: Beam, forces: Forces) -> Required:
        """The tension and compression steel for a moment, and the minimum."""
        steel = self.__flexure.steel_for_bending(beam, forces.moment)
        too_shallow = steel.impossible, "compression steel would lie below the neutral axis (5.5(4))"
        most = self.max_steel_ratio * self.__member.effective_area(beam)
        too_much = maximum(steel.tension, steel.compression) > most, "it needs more steel than 9.2.1.1(3) allows"
        return Required(steel.tension, self.minimum_steel(beam), steel.compression, too_small=(too_shallow, too_much))


def bar_sizes(beam: Beam) -> tuple[Value, Value]:
    """The smallest and the largest of the main bars, which include a column's side bars."""
    if not beam.faces:
        raise NotChecked("needs bars")
    smallest, largest = [face.smallest_bar for face in beam.faces], [face.largest_bar for face in beam.faces]
    if has_side_bars(beam):
        smallest.append(where(beam.side.count > 0, beam.side.diameter, smallest[0]))
        largest.append(beam.side.diameter)
    return minimum(*smallest), maximum(*largest)
