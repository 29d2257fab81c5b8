"""Control of cracking: the least steel, then either the tables or the calculated width (7.3.2, 7.3.3)."""

from collections.abc import Callable, Mapping

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    SERVICE,
    STRESS,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    constant,
    interpolate,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    provision,
    shared,
    step,
    switch,
    uses,
    where,
)
from leverarm_ec2.crack_width import CrackWidth
from leverarm_ec2.members import Members
from leverarm_ec2.service_stress import ServiceStress, is_all_in_tension
from leverarm_ec2.topic import Topic

Table = Mapping[float, Mapping[int, int]]
# Tables 7.2N and 7.3N: by w_k, the largest bar and the widest spacing for each steel stress, in mm and MPa.
BAR_SIZES: Table = {
    0.4: {160: 40, 200: 32, 240: 20, 280: 16, 320: 12, 360: 10, 400: 8, 450: 6},
    0.3: {160: 32, 200: 25, 240: 16, 280: 12, 320: 10, 360: 8, 400: 6, 450: 5},
    0.2: {160: 25, 200: 16, 240: 12, 280: 8, 320: 6, 360: 5, 400: 4},
}
BAR_SPACINGS: Table = {
    0.4: {160: 300, 200: 300, 240: 250, 280: 200, 320: 150, 360: 100},
    0.3: {160: 300, 200: 250, 240: 200, 280: 150, 320: 100, 360: 50},
    0.2: {160: 200, 200: 150, 240: 100, 280: 50},
}
SELF_STRESS = {300: 1.0, 800: 0.65}  # 7.3.2(2): k, by the depth of a web or the width of a flange
BENDING = 0.4  # k_c of a web with no axial force


class CrackControl(Topic):
    """The checks of cracking: minimum steel, then the tables or the calculated width."""

    __crack_width = uses(CrackWidth)
    __member = uses(Members)
    __service = uses(ServiceStress)

    require_crack_width: bool = switch(False, help="The calculated width must pass even where the tables are met")

    @provision("A_s,min,cr", AREA, clause="7.3.2(2)")
    def minimum_crack_steel(self, beam: Beam) -> Value:
        return self._steel_at_cracking(beam, BENDING, self.__member.tension_zone_depth(beam))

    def _steel_at_cracking(self, beam: Beam, k_c: Value, h_cr: Value) -> Value:
        """The steel that (7.1) requires, for this k_c and this depth in tension."""
        if beam.profile().from_outline:  # any part may be a thin flange, so k is 1 and k_c at least that of (7.3)
            profile = beam.profile()
            as_flange = (
                0.9 * profile.moment(self.__member.centroid_depth(beam), 1) / self.__member.tension_zone_depth(beam)
            )
            concrete = maximum(k_c * step("A_ct", beam.area - profile.moment(beam.height - h_cr, 0), AREA), as_flange)
        else:
            k = step("k_h", interpolate(beam.height, SELF_STRESS), RATIO)
            concrete = k_c * k * step("A_ct", beam.web_width * h_cr, AREA, note="of the web")
        if beam.flange_in_tension:
            b_eff, t = self.__member.effective_flange_width(beam), minimum(beam.flange_thickness, h_cr)
            k_cf = step("k_c,f", maximum(0.9 * (1 - t / (2 * h_cr)), 0.5, k_c), RATIO, clause="7.3.2(2)")
            outstands = step("A_ct,f", (b_eff - beam.web_width) * t, AREA, note="of the flange")
            concrete = concrete + k_cf * step("k_f", interpolate(b_eff, SELF_STRESS), RATIO) * outstands
        return concrete * self.mean_tensile_strength(beam) / beam.f_y

    def _least_area(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the minimum steel. Tension deepens the cracked zone, up to a tie's steel for the face's side."""
        least = self.minimum_crack_steel(beam)
        if never(pulled := forces.axial < 0):
            return at_least(beam.tension.area, least, "minimum area", clause="7.3.2")
        share = maximum(-forces.axial, 0) / (self.__member.effective_area(beam) * self.mean_tensile_strength(beam))
        share, h_cr = step("(σ_c/f_ct)", share, RATIO), self.__member.tension_zone_depth(beam)
        k_c = step("k_c", minimum(BENDING * (1 + 1.5 * share), 1), RATIO, clause="7.3.2(2)")
        deeper = step("h_cr,N", h_cr / maximum(1 - share, h_cr / beam.height), LENGTH)
        whole = step("A_s,min,N", self._steel_at_cracking(beam, k_c, deeper), AREA, clause="7.3.2(2)")
        own = maximum(least, minimum(whole, self._steel_at_cracking(beam, 1.0, h_cr)))
        both = beam.tension.area + beam.compression.area
        return all_of(
            at_least(beam.tension.area, where(pulled, own, least), "minimum area", clause="7.3.2"),
            at_least(both, whole, "minimum area of both faces", clause="7.3.2").when(pulled),
        )

    @provision("φ_s", LENGTH, clause="7.3.3(2)")
    def largest_bar_for_cracking(self, beam: Beam, forces: Forces) -> Value:
        tabulated = from_crack_table(
            self.__crack_width, beam, BAR_SIZES, self.__service.service_steel_stress(beam, forces)
        )
        strength = self.mean_tensile_strength(beam) / constant(2.9, STRESS)
        depth = BENDING * self.__member.tension_zone_depth(beam) / (2 * (beam.height - beam.tension.outer.depth))
        return step("φ*_s", tabulated, LENGTH, clause="Table 7.2N") * strength * depth

    @provision("s_max", LENGTH, clause="Table 7.3N")
    def widest_spacing_for_cracking(self, beam: Beam, forces: Forces) -> Value:
        return from_crack_table(
            self.__crack_width, beam, BAR_SPACINGS, self.__service.service_steel_stress(beam, forces)
        )

    @shared
    def _by_tables(self, beam: Beam, forces: Forces) -> tuple[Value, Value]:
        """The utilisations of the bar size and of the spacing. Either is enough."""
        size = beam.tension.largest_bar / self.largest_bar_for_cracking(beam, forces)
        return size, self.__crack_width.tension_bar_spacing(beam) / self.widest_spacing_for_cracking(beam, forces)

    @shared
    def _needs_the_width(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the tables do not apply: to large bars (8.8(2)), or to a section that is all in tension."""
        return (beam.tension.largest_bar > self.large_bar) | is_all_in_tension(
            self.__service, beam, forces, self.__member
        )

    @check("crack_control", "Control of cracking", clause="7.3.2, 7.3.3", forces=SERVICE)
    def crack_control(self, beam: Beam, forces: Forces) -> Verdict:
        def tables() -> Verdict:
            return self._size_or_spacing(beam, forces).when(negated(self._needs_the_width(beam, forces)))

        return _if_stretched(beam, forces, lambda: all_of(self._least_area(beam, forces), attempt(tables)))

    def _size_or_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the bar size or the spacing against the tables, unless the calculated width passes instead."""
        size, spacing = self._by_tables(beam, forces)
        phi, s = beam.tension.largest_bar, self.__crack_width.tension_bar_spacing(beam)
        phi_max, s_max = self.largest_bar_for_cracking(beam, forces), self.widest_spacing_for_cracking(beam, forces)
        either = "either bar size or spacing is enough"
        verdict = all_of(
            at_most(phi, phi_max, "bar size", clause="Table 7.2N").when(size < spacing, either),
            at_most(s, s_max, "bar spacing", clause="Table 7.3N").when(size >= spacing, either),
        )
        if never((tables := minimum(size, spacing)) > 1):
            return verdict
        w_k, w_max = (
            self.__crack_width.calculated_crack_width(beam, forces),
            self.__crack_width.greatest_crack_width(beam),
        )
        if never(w_k <= w_max):
            return verdict
        return verdict.when((tables <= 1) | (w_k > w_max), "the calculated width passes instead (7.3.1(9))")

    @check("crack_width", "Crack width", clause="7.3.4", forces=SERVICE)
    def crack_width(self, beam: Beam, forces: Forces) -> Verdict:
        def both_faces() -> Verdict:
            verdict = attempt(lambda: self._width(beam, forces))
            if never(whole := is_all_in_tension(self.__service, beam, forces, self.__member)):
                return verdict
            return all_of(verdict, attempt(lambda: self._other_face(beam, forces)).when(whole))

        return _if_stretched(beam, forces, both_faces)

    def _width(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the calculated width on the tension face, unless the tables are met instead."""
        w_k, w_max = (
            self.__crack_width.calculated_crack_width(beam, forces),
            self.__crack_width.greatest_crack_width(beam),
        )
        verdict = at_most(w_k, w_max).showing(
            crack_width=w_k, steel_stress=self.__service.service_steel_stress(beam, forces)
        )
        if self.require_crack_width or never(w_k > w_max):
            return verdict
        tables, instead = minimum(*self._by_tables(beam, forces)), "the tables of 7.3.3 are met instead"
        if never(excused := (w_k > w_max) & (tables <= 1) & negated(self._needs_the_width(beam, forces))):
            return verdict
        beam.assume(f"The calculated crack width is over its limit, but {instead} (set require_crack_width).")
        return verdict.when(negated(excused), instead)

    def _other_face(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the cracking of the other face, in a section that is all in tension."""
        name = beam.compression.name
        if not beam.compression.layers:
            stress = step("σ_ct", -forces.axial / self.__member.effective_area(beam), STRESS)
            return at_most(stress, self.design_tensile_strength(beam), f"{name} face, with no bars, stays uncracked")
        turned = Forces(forces.kind, -forces.moment, forces.shear, forces.axial, forces.torsion)
        return at_most(
            self.__crack_width.calculated_crack_width(beam.flipped, turned),
            self.__crack_width.greatest_crack_width(beam),
            f"{name} face",
        )


def from_crack_table(code: CrackWidth, beam: Beam, table: Table, stress: Value) -> Value:
    """Read Table 7.2N or 7.3N at a steel stress, for the next narrower crack width. Zero if it has no entry."""
    w_max = float(code.greatest_crack_width(beam))
    column = next((column for width, column in table.items() if width <= w_max * (1 + 1e-9)), None)
    return where(stress <= max(column), interpolate(stress, column), 0) if column else 0.0


def _if_stretched(beam: Beam, forces: Forces, part: Callable[[], Verdict]) -> Verdict:
    """Apply a check only where there is a moment or an axial tension."""
    stretched, otherwise = (forces.moment > 0) | (forces.axial < 0), "there is no quasi-permanent moment or tension"
    if never(stretched):
        return not_applicable(otherwise)
    beam.assume("Service forces are taken as quasi-permanent, and cracks as caused by load, not by restraint.")
    return part().when(stretched, otherwise)
