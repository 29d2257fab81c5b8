"""Shear, which both methods treat alike but for their stresses (40, B-5)."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from math import inf, pi

from leverarm.framework import (
    AREA_PER_LENGTH,
    FORCE,
    RATIO,
    STRESS,
    Beam,
    Forces,
    Value,
    Verdict,
    at_most,
    check,
    factor,
    interpolate,
    maximum,
    minimum,
    never,
    provision,
    step,
    where,
)
from leverarm_is456_base.beams import within_the_tables
from leverarm_is456_base.members import BOTH
from leverarm_is456_base.topic import Topic


def by_steel_and_grade(beam: Beam, grades: Sequence[int], rows: Mapping[float, Sequence[float]]) -> Value:
    """Read a table of τ_c, which has a row for each percentage of tension steel and a column for each grade."""
    f_ck = beam.f_cu
    p_t = step("p_t", 100 * beam.tension.area / (beam.least_width * beam.d), RATIO)
    edges = (-inf, *grades, inf)
    columns = {
        grade: interpolate(p_t, {p: row[n] for p, row in rows.items()})
        for n, grade in enumerate(grades)
        if not never((f_ck > edges[n]) & (f_ck < edges[n + 2]))
    }
    if len(columns) == 1:
        return columns.popitem()[1]
    return interpolate(f_ck, {grade: step(f"τ_M{grade}", tau, STRESS) for grade, tau in columns.items()})


class Shear(Topic):
    """Shear strength and the limit on shear stress. A method supplies the stresses."""

    axial_shear_factor = factor("k_P", 3, clause="40.2.2")
    # The standard has no rule for tension. This one takes the concrete's share away far sooner than other codes do.
    shearless_tension = factor("σ_0", 0.5, STRESS, clause="", note="mean tension at which the concrete takes no shear")
    round_hoop_factor = factor("k_hoop", pi / 4, clause="", note="a round hoop crosses a crack at a slant")

    @abstractmethod
    def tabulated_shear_stress(self, beam: Beam) -> Value:
        """τ_c, with no axial force."""

    @abstractmethod
    def maximum_shear_stress(self, beam: Beam) -> Value:
        """τ_c,max, the greatest shear stress with any stirrups."""

    @abstractmethod
    def stirrup_stress(self, beam: Beam) -> Value:
        """The stress that stirrups are designed to."""

    @provision("δ", RATIO, clause="40.2.2")
    def axial_factor(self, beam: Beam, forces: Forces) -> Value:
        P, A_g = forces.axial, beam.area
        beam.assume("IS 456 has no rule for shear with axial tension; the concrete's share is cut or lost.", when=P < 0)
        compressed = minimum(1 + self.axial_shear_factor * P / (A_g * beam.f_cu), 1.5)
        return where(P < 0, maximum(1 + P / (A_g * self.shearless_tension), 0), compressed)

    def concrete_shear_stress(self, beam: Beam, forces: Forces) -> Value:
        """τ_c, with the factor for axial force."""
        tau_c = self.tabulated_shear_stress(beam)
        return tau_c if never(forces.axial != 0) else self.axial_factor(beam, forces) * tau_c

    @provision("V_c", FORCE, clause="40.4")
    def concrete_shear(self, beam: Beam, forces: Forces) -> Value:
        return self.concrete_shear_stress(beam, forces) * beam.least_width * beam.d

    @provision("V_s", FORCE, clause="40.4")
    def stirrup_shear(self, beam: Beam) -> Value:
        return self._resolved_stress(beam) * beam.stirrups.per_length * beam.d if beam.has("stirrups") else 0.0

    @provision("(A_sv/s_v)_V", AREA_PER_LENGTH, clause="40.4")
    def stirrups_for_shear(self, beam: Beam, forces: Forces) -> Value:
        V_s = maximum(self.critical_shear(beam, forces) - self.concrete_shear(beam, forces), 0)
        return V_s / (self._resolved_stress(beam) * beam.d)

    def _resolved_stress(self, beam: Beam) -> Value:
        """The design stress of the stirrups, resolved in the direction of the shear."""
        stress = self.stirrup_stress(beam)
        return self.round_hoop_factor * stress if beam.shape == "circle" else stress

    def critical_shear(self, beam: Beam, forces: Forces) -> Value:
        """The shear at d from a support, unless a point load stands within 2d of one (22.6.2.1 and its note)."""
        at_d = forces.shear_at(beam.d)
        if at_d is forces.shear or not beam.has("span"):
            return at_d
        near = beam.span.point_load_distance < 2 * beam.d
        return at_d if never(near) else step("V_crit", where(near, forces.shear, at_d), FORCE, clause="22.6.2.1")

    @provision("τ_v", STRESS, clause="40.1")
    def nominal_shear_stress(self, beam: Beam, forces: Forces) -> Value:
        return forces.shear / (beam.least_width * beam.d)

    @check("shear", "Shear strength", clause="40.4", covers="shear", roles=BOTH)
    def shear(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("web_width"):
            beam.assume("For shear, b is the least width of concrete above the tension steel (40.1).")
        V_c = self.concrete_shear(beam, forces)
        V_max = step("V_max", self.maximum_shear_stress(beam) * beam.least_width * beam.d, FORCE)
        V_R = step("V_R", minimum(V_c + self.stirrup_shear(beam), V_max), FORCE)
        verdict = at_most(self.critical_shear(beam, forces), V_R)
        return within_the_tables(beam, verdict).showing(concrete_shear=V_c, stirrup_shear=self.stirrup_shear(beam))

    @check("shear_limit", "Maximum shear stress", clause="40.2.3", covers="shear", roles=BOTH)
    def shear_limit(self, beam: Beam, forces: Forces) -> Verdict:
        verdict = at_most(self.nominal_shear_stress(beam, forces), self.maximum_shear_stress(beam))
        return within_the_tables(beam, verdict)
