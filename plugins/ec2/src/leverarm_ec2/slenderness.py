"""Imperfections (5.2), and whether second-order effects may be ignored (5.8, 5.9)."""

import math

from leverarm.framework import (
    FORCE,
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_most,
    attempt,
    cbrt,
    check,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    number,
    provision,
    shared,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_ec2.members import BOTH, ZERO_MOMENT, Members, acts_as_column, screened
from leverarm_ec2.topic import Topic

SLENDER = "it is slender, and second-order effects are not calculated (5.8.3.1)"
NARROW = 2.5  # h/b, where (5.40a) stops
NOMINAL_STIFFNESS = 0.15 / 1.2  # EI over E_cm I_c, by (5.20) and (5.26) with φ_ef = 2


class Slenderness(Topic):
    """Imperfections, and the limits on slenderness and on a beam's lateral restraints."""

    __member = uses(Members)

    end_moment_ratio: Value = number(
        "r_m", 1.0, low=-1, high=1, help="M_01/M_02 of a braced column, in the plane of its moment (5.8.3.1)"
    )
    restraint_spacing: Value | None = number(
        "l_0t", None, LENGTH, low=1, high=100_000, help="Distance between a beam's torsional restraints (5.9)"
    )

    inclination = factor("θ_0", 1 / 200, clause="5.2(5)")
    creep_slenderness_factor = factor("A", 0.7, clause="5.8.3.1(1)", note="for an unknown creep ratio")

    @provision("e_i", LENGTH, clause="5.2(7)", note="imperfection")
    def imperfection(self, beam: Beam) -> Value:
        return self.inclination * beam.effective_length / 2 if beam.has("effective_length") else 0.0

    @provision("λ", RATIO, clause="5.8.3.2", note="about the weaker axis")
    def slenderness_ratio(self, beam: Beam) -> Value:
        return beam.effective_length / beam.radius_of_gyration

    @provision("λ_lim", RATIO, clause="5.8.3.1(1)")
    def slenderness_limit(self, beam: Beam, forces: Forces) -> Value:
        N, concrete = forces.axial, self.__member.effective_area(beam) * self.design_strength(beam)
        n = step("n_Ed", maximum(N, 0) / concrete, RATIO, note="relative axial force")
        omega = step("ω", beam.steel_area * self.design_yield_strength(beam) / concrete, RATIO)
        B = step("B", sqrt(1 + 2 * omega), RATIO)
        return 20 * self.creep_slenderness_factor * B * self.end_moment_factor(beam, forces) / sqrt(n)

    @provision("C", RATIO, clause="5.8.3.1(1)")
    def end_moment_factor(self, beam: Beam, forces: Forces) -> Value:
        """r_m is 1 for a member that sways or is loaded along its length, and about an axis that has no moment."""
        if never(self.end_moment_ratio < 1):
            return 0.7
        beam.assume("end_moment_ratio helps only a braced rectangular column that is bent about its weaker axis.")
        free = beam.has("span") and (beam.span.support == "cantilever" or bool(beam.span.kinds))
        if beam.role == "beam" or beam.shape != "rectangle" or free:
            return 0.7
        r_m = where(forces.moment > forces.axial * self.imperfection(beam), self.end_moment_ratio, 1)
        # About the other axis C is 0.7, but λ is smaller by h/b.
        return minimum(1.7 - r_m, 0.7 * maximum(beam.web_width / beam.height, 1))

    def is_slender(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the member is slender enough for second-order effects to matter (5.8.3.1)."""
        if never(forces.axial > 0):
            return False
        if not beam.has("effective_length"):
            beam.assume("With no effective_length, the member is taken as short, and as free of imperfections.")
            return False
        if never(strut := self._may_buckle(beam, forces)):
            return False
        return strut & (self.slenderness_ratio(beam) > self.slenderness_limit(beam, forces))

    @shared
    def _may_buckle(self, beam: Beam, forces: Forces) -> Condition:
        """Whether λ_lim applies. A lightly compressed beam is spared it while far from its buckling loads.

        Under an eleventh of that in its own plane, its moments grow by less than the 10 % that 5.8.2(6) ignores.
        """
        N = forces.axial
        if beam.role == "column" or never(N > 0) or not beam.has("effective_length"):
            return acts_as_column(self.__member, beam, forces) & (N > 0)
        profile, h = self.__member.effective_profile(beam), beam.height
        in_plane = profile.moment(h, 2) - profile.moment(h, 0) * self.__member.tension_zone_depth(beam) ** 2
        stiffness, l_0 = math.pi**2 * NOMINAL_STIFFNESS * self.concrete_modulus(beam), beam.effective_length
        free_end = beam.has("span") and beam.span.support == "cantilever"
        l_z = l_0 if self.restraint_spacing is None or free_end else self.restraint_spacing
        N_B = step("N_B", stiffness * in_plane / l_0**2, FORCE, clause="5.8.7.3", note="in the plane of bending")
        N_Bz = step("N_B,z", stiffness * beam.area * (beam.radius_of_gyration / l_z) ** 2, FORCE, note="sideways")
        may = acts_as_column(self.__member, beam, forces) | (N_B < 11 * N) | (N_Bz < 3 * N)
        beam.assume(
            "The beam's compression is too small for it to count as slender (5.8.2(6)).", (N > 0) & negated(may)
        )
        return may

    @check("slenderness", "Slenderness", clause="5.8.3.1, 5.9", roles=BOTH)
    def slenderness(self, beam: Beam, forces: Forces) -> Verdict:
        sideways = [attempt(lambda: self._lateral_stability(beam))] if beam.role == "beam" else []
        strut, otherwise = self._may_buckle(beam, forces), "the column is not in compression"
        if never(strut):
            return all_of(sideways or not_applicable(otherwise))

        def short() -> Verdict:
            ratio, limit = self.slenderness_ratio(beam), self.slenderness_limit(beam, forces)
            verdict = screened(at_most(ratio, limit, clause="5.8.3.1"), self.is_slender(beam, forces), SLENDER)
            return verdict.showing(slenderness=ratio, slenderness_limit=limit)

        return all_of(sideways, attempt(short).when(strut, otherwise))

    @provision("l_0t,max", LENGTH, clause="5.9(3)")
    def greatest_restraint_spacing(self, beam: Beam) -> Value:
        b = self.__member.effective_flange_width(beam) if beam.flange_in_compression else beam.least_width
        if never(narrow := beam.height > NARROW * b):
            return 50 * b / cbrt(beam.height / b)
        # Strength over the elastic buckling moment goes as l h/b², which is held at what (5.40a) allows at its end.
        beam.assume("5.9(3) stops at h/b = 2.5. Beyond it, l_0t h/b² is kept to the value that it allows there.")
        return where(narrow, 50 * NARROW ** (2 / 3) * b**2 / beam.height, 50 * b / cbrt(beam.height / b))

    def _lateral_stability(self, beam: Beam) -> Verdict:
        """Check the distance between a beam's torsional restraints."""
        if beam.shape == "circle":
            return not_applicable("a round beam has no weaker axis")
        if self.restraint_spacing is not None:
            length = self.restraint_spacing
        elif beam.has("span"):
            beam.assume("The beam is restrained against twisting at its supports only (set restraint_spacing).")
            length = beam.span.length
            if beam.flange_in_tension:  # the web is compressed only as far as the hogging reaches
                length = step("l_0t", ZERO_MOMENT[beam.span.support][beam.hogging] * length, LENGTH)
        elif beam.has("effective_length"):
            length = beam.effective_length
        else:
            return not_checked("needs span, or the option restraint_spacing")
        limit = self.greatest_restraint_spacing(beam)
        reason = (
            "its restraints are too far apart to ignore lateral buckling (5.9(3)); see the option restraint_spacing"
        )
        return screened(at_most(length, limit, clause="5.9(3)"), length > limit, reason)
