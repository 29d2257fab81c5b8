"""Torsion, as an equivalent shear and equivalent moments (41, B-6, 26.5.1.7)."""

from abc import abstractmethod
from functools import partial
from typing import ClassVar

from leverarm.framework import (
    AREA_PER_LENGTH,
    LENGTH,
    MOMENT,
    STRESS,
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
    check,
    factor,
    maximum,
    minimum,
    negated,
    never,
    not_checked,
    provision,
    shared,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_is456_base.beams import within_the_tables
from leverarm_is456_base.detailing import Detailing, enough_side_bars
from leverarm_is456_base.members import BOTH, corner_bars, layout
from leverarm_is456_base.shear import Shear
from leverarm_is456_base.topic import Topic

SOLID_SHAPES = ("rectangle", "tee", "ell")
DETAILING = "26.5.1.7b"


class Torsion(Topic):
    """The check of torsion, as an equivalent shear and equivalent moments."""

    __detailing = uses(Detailing)
    __shear = uses(Shear)

    torsion_clause: ClassVar[str] = "41"

    torsion_side_length = factor("D_tor", 450, LENGTH, clause=DETAILING, note="a longer side needs bars along it")

    @abstractmethod
    def moment_of_resistance(self, beam: Beam) -> Value:
        """The capacity in bending."""

    @abstractmethod
    def bending_with_axial_force(self, beam: Beam, forces: Forces, moment: Value) -> Verdict:
        """Check a moment that acts together with the axial force."""

    def concrete_torsion_stress(self, beam: Beam, forces: Forces) -> Value:
        """τ_c for torsion. 41.3.2 reads it straight from the table, so axial compression earns nothing."""
        tau_c = self.__shear.tabulated_shear_stress(beam)
        return tau_c if never(forces.axial < 0) else minimum(self.__shear.concrete_shear_stress(beam, forces), tau_c)

    @provision("τ_ve", STRESS, clause="41.3.1")
    def equivalent_shear_stress(self, beam: Beam, forces: Forces) -> Value:
        return (forces.shear + 1.6 * forces.torsion / beam.web_width) / (beam.web_width * beam.d)

    @shared
    def needs_torsion_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether there is torsion, and the equivalent shear stress exceeds τ_c."""
        twisted = forces.torsion > 0
        if never(twisted) or not beam.has("web_width"):  # with no web, `torsion` itself withholds the pass
            return False
        return twisted & (self.equivalent_shear_stress(beam, forces) > self.concrete_torsion_stress(beam, forces))

    @provision("M_t", MOMENT, clause="41.4.2")
    def moment_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        return forces.torsion * (1 + beam.height / beam.web_width) / 1.7

    @provision("M_e1", MOMENT, clause="41.4.2")
    def equivalent_moment(self, beam: Beam, forces: Forces) -> Value:
        return forces.moment + self.moment_for_torsion(beam, forces)

    def design_moment(self, beam: Beam, forces: Forces) -> Value:
        """The moment that the tension face is reinforced for."""
        twisted = self.needs_torsion_steel(beam, forces)
        return forces.moment if never(twisted) else where(twisted, self.equivalent_moment(beam, forces), forces.moment)

    @provision("M_e2", MOMENT, clause="41.4.2.1")
    def reverse_equivalent_moment(self, beam: Beam, forces: Forces) -> Value:
        return maximum(self.moment_for_torsion(beam, forces) - forces.moment, 0)

    @provision("(A_sv/s_v)_hoop", AREA_PER_LENGTH, clause="41.4.3")
    def hoops_for_torsion(self, beam: Beam, forces: Forces) -> Value:
        """The two legs of the outer hoop."""
        top, bottom, f = beam.top.outer, beam.bottom.outer, self.__shear.stirrup_stress(beam)
        b_1 = step("b_1", beam.inner_width - maximum(top.diameter, bottom.diameter), LENGTH, note="between corner bars")
        d_1 = step("d_c", beam.height - top.offset - bottom.offset, LENGTH, note="between corner bars")
        return forces.torsion / (b_1 * d_1 * f) + forces.shear / (2.5 * d_1 * f)

    @provision("(A_sv/s_v)_Ve", AREA_PER_LENGTH, clause="41.4.3")
    def stirrups_for_equivalent_shear(self, beam: Beam, forces: Forces) -> Value:
        excess = self.equivalent_shear_stress(beam, forces) - self.concrete_torsion_stress(beam, forces)
        return excess * beam.web_width / self.__shear.stirrup_stress(beam)

    @check("torsion", "Torsion", clause="41", covers="torsion", roles=BOTH)
    def torsion(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.shape == "circle":
            return self._slight_torsion(beam, forces).when(forces.torsion > 0, "there is no torsion")
        if beam.shape not in SOLID_SHAPES:
            reason = f"the rules are for solid rectangular and flanged beams ({self.torsion_clause}.1.1)"
            return not_checked(reason).when(forces.torsion > 0, "there is no torsion")
        tau_ve, clause = self.equivalent_shear_stress(beam, forces), self.torsion_clause
        limit = at_most(tau_ve, self.__shear.maximum_shear_stress(beam), "equivalent shear", clause=f"{clause}.3.1")
        parts = [limit.when(forces.torsion > 0, "there is no torsion")]
        needed = self.needs_torsion_steel(beam, forces)
        if not never(needed):
            bending = attempt(lambda: self._bending(beam, forces))
            steel = all_of(self._hoops(beam, forces), bending, self._perimeter_bars(beam))
            parts.append(steel.when(needed))
        return within_the_tables(beam, all_of(parts)).showing(
            lambda: {
                "equivalent_shear_stress": tau_ve,
                "concrete_shear_stress": self.concrete_torsion_stress(beam, forces),
                "torsion_steel": "not needed" if never(needed) else "needed",
            }
        )

    def _slight_torsion(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a circle as the square within it. It passes only if it needs no steel for torsion."""
        beam.assume(f"For torsion, the circle is taken as the square within it ({self.torsion_clause}.3).")
        b, d = step("b_sq", beam.height / sqrt(2), LENGTH), step("d_sq", beam.d / sqrt(2), LENGTH)
        tau_ve = step(
            "τ_ve", self.__shear.nominal_shear_stress(beam, forces) + 1.6 * forces.torsion / (b**2 * d), STRESS
        )
        tau_c = self.concrete_torsion_stress(beam, forces)
        verdict = at_most(tau_ve, tau_c, "equivalent shear", clause=f"{self.torsion_clause}.3.2")
        reason = f"the rules for torsion steel are for rectangular and flanged beams ({self.torsion_clause}.1.1)"
        needed = tau_ve > tau_c
        return within_the_tables(beam, all_of(verdict.when(negated(needed)), not_checked(reason).when(needed)))

    def _bending(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the equivalent moments, alone and with any axial force."""
        parts = [self._bending_alone(beam, forces)] if beam.role == "beam" else []
        loaded = True if beam.role == "column" else forces.axial != 0
        if not never(loaded):
            M_e1, M_e2 = self.equivalent_moment(beam, forces), self.reverse_equivalent_moment(beam, forces)
            parts.append(self.bending_with_axial_force(beam, forces, M_e1).when(loaded))
            if not never(M_e2 > 0):
                parts.append(self.bending_with_axial_force(beam.flipped, forces, M_e2).when(loaded & (M_e2 > 0)))
        return all_of(parts)

    def _bending_alone(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the equivalent moments against the resistance in each sense."""
        clause, M_e2 = f"{self.torsion_clause}.4.2", self.reverse_equivalent_moment(beam, forces)
        M_e1 = self.equivalent_moment(beam, forces)
        verdict = at_most(M_e1, self.moment_of_resistance(beam), "equivalent moment", clause=clause)
        if never(M_e2 > 0):
            return verdict
        M_R = self.moment_of_resistance(beam.flipped) if beam.compression.layers else 0.0
        M_R = step("M_R,rev", M_R, MOMENT, note="of the section bent the other way")
        return all_of(verdict, at_most(M_e2, M_R, "reverse moment", clause=f"{clause}.1").when(M_e2 > 0))

    def _hoops(self, beam: Beam, forces: Forces) -> Verdict:
        """Check the closed hoops, and all the legs together."""
        stirrups, clause = beam.stirrups, f"{self.torsion_clause}.4.3"

        def outer_hoop() -> Verdict:
            if layout(beam) == "positions":
                return not_checked("needs the bars as layers, to know which are in the corners")
            two_legs = where(stirrups.legs >= 2, 2 * stirrups.per_length / stirrups.legs, 0.0)
            provided = step("(A_sv/s_v)_outer", two_legs, AREA_PER_LENGTH, note="the legs of the outer hoop")
            return at_least(provided, self.hoops_for_torsion(beam, forces), "closed hoops", clause=clause)

        required = self.stirrups_for_equivalent_shear(beam, forces)
        return all_of(attempt(outer_hoop), at_least(stirrups.per_length, required, "all legs", clause=clause))

    def _perimeter_bars(self, beam: Beam) -> Verdict:
        """Check the corner bars, and the bars along any long side."""

        def across(face: Face) -> Verdict:
            widest = self.__detailing.greatest_side_bar_spacing(beam)
            return at_most(face.spacing, widest, f"spacing of {face.name} bars", clause=DETAILING)

        parts = [attempt(partial(corner_bars, face, DETAILING)) for face in (beam.tension, beam.compression)]
        wide, deep = beam.web_width > self.torsion_side_length, beam.height > self.torsion_side_length
        if not never(wide):
            parts += [attempt(partial(across, face)).when(wide) for face in beam.faces]
        if not never(deep):
            parts.append(attempt(lambda: enough_side_bars(self.__detailing, beam, DETAILING)).when(deep))
        return all_of(parts)
