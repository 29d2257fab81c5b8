"""Minimum stirrups (9.6.3), their spacing (9.7.6), and sizing them."""

from abc import abstractmethod
from collections.abc import Iterator

from leverarm.framework import (
    AREA,
    AREA_PER_LENGTH,
    FORCE,
    LENGTH,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Required,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    not_checked,
    provision,
    shared,
    sqrt,
    step,
    uses,
    where,
)

from .parts import is_idle
from .section import SectionStrength
from .shear import (
    Shear,
    concrete_share,
    critical_shear,
    greatest_shear,
    shear_depth,
    shear_for_stirrups,
    stirrups_for_shear,
    web_area,
)
from .topic import ANY_ROLE, Topic
from .torsion import Torsion, hoop_outline, is_twisted, torsion_stresses

NOT_NEEDED = "the shear is too low to need stirrups"


class Stirrups(Topic):
    """Minimum stirrups, their spacing, and sizing them for shear and torsion."""

    __section = uses(SectionStrength)
    __shear = uses(Shear)
    __torsion = uses(Torsion)

    @provision("V_th", FORCE, clause="9.6.3.1", note="above it a beam needs minimum stirrups")
    @abstractmethod
    def stirrup_threshold(self, beam: Beam, forces: Forces) -> Value: ...

    @check("min_stirrups", "Minimum stirrups", clause="9.6.3.4", roles=ANY_ROLE)
    def min_stirrups(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("stirrups") and never(forces.shear > 0):
            return self._unless_unsheared(beam, forces, not_applicable(NOT_NEEDED))
        clause = "10.6.2" if beam.role == "column" else ""
        verdict = at_least(beam.stirrups.per_length, self.__shear.minimum_stirrups(beam), clause=clause)
        verdict = verdict.when(self._needs_stirrups(beam, forces), NOT_NEEDED)
        verdict = verdict.showing(threshold_shear=self._shear_without_stirrups(beam, forces))
        return verdict if beam.has("stirrups") else self._unless_unsheared(beam, forces, verdict)

    @provision("s_max", LENGTH, clause="9.7.6.2.2")
    def greatest_stirrup_spacing(self, beam: Beam, forces: Forces) -> Value:
        (wide, close), d = self.constants.stirrup_spacings, shear_depth(self, beam)
        return where(self._needs_close_spacing(beam, forces), minimum(d / 4, close), minimum(d / 2, wide))

    @provision("s_max,t", LENGTH, clause="9.7.6.3.3")
    def greatest_hoop_spacing(self, beam: Beam) -> Value:
        return minimum(hoop_outline(self, beam)[1] / 8, self.constants.torsion_spacing)

    @check("stirrup_spacing", "Spacing of the stirrups", clause="9.7.6.2.2", roles=ANY_ROLE)
    def stirrup_spacing(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("stirrups"):
            return self._unless_unsheared(beam, forces, not_applicable("there are no stirrups"))
        try:
            return self._spacing_of_stirrups(beam, forces, is_twisted(self.__torsion, beam, forces, self.__shear))
        except NotChecked as reason:  # where torsion cannot be checked, the spacing for shear can still fail
            return all_of(self._spacing_of_stirrups(beam, forces, False), not_checked(reason.text))

    def _spacing_of_stirrups(self, beam: Beam, forces: Forces, twisted: Condition) -> Verdict:
        s = beam.stirrups.spacing
        needed = self._needs_stirrups(beam, forces) | twisted
        if beam.role == "beam":
            needed = needed | (is_unsheared(beam, forces) & negated(is_idle(forces)))
        if never(needed):
            return not_applicable(NOT_NEEDED)
        widest = self.greatest_stirrup_spacing(beam, forces)
        if beam.role == "column":
            verdict = at_most(s, widest, "for shear", clause="10.7.6.5.2")
        else:
            along = at_most(s, widest, "along the beam", clause="9.7.6.2.2")
            verdict = all_of(along, self._across_the_beam(beam, forces))
        verdict = verdict.when(needed, NOT_NEEDED)
        if never(twisted):
            return verdict
        hoops = attempt(lambda: at_most(s, self.greatest_hoop_spacing(beam), "for torsion", clause="9.7.6.3.3"))
        return all_of(verdict, hoops.when(twisted, "the torsion is below the threshold"))

    def size_stirrups(self, beam: Beam, forces: Forces) -> Required:
        """The stirrups for shear and torsion, their minimum, and the longitudinal steel for torsion."""
        twisted, V_c = (
            is_twisted(self.__torsion, beam, forces, self.__shear),
            self.__shear.concrete_shear(beam, forces, True),
        )
        needed = self._needs_stirrups(beam, forces) | twisted
        A_v = where(needed, stirrups_for_shear(self.__shear, beam, forces, V_c), 0.0)
        least = where(needed, self.__shear.minimum_stirrups(beam), 0.0)
        crushed = critical_shear(self, beam, forces) > greatest_shear(self.__shear, beam, V_c)
        too_small = ((crushed, "the shear is more than a section of this size may take (22.5.1.2)"),)
        if never(twisted):
            return Required(A_v, least, too_small=too_small)
        # Inner legs carry no torsion, but they are of the same bar as the outer ones.
        A_vt = A_v + beam.stirrups.legs * where(twisted, self.__torsion.torsion_stirrups(beam, forces), 0.0)
        A_l = maximum(self.__torsion.torsion_steel(beam, forces), self.__torsion.minimum_torsion_steel(beam, forces))
        stress, limit = torsion_stresses(self.__torsion, beam, forces, V_c, self.__shear)
        wrung = twisted & (stress > limit), "shear with torsion is more than a section of this size may take (22.7.7.1)"
        return Required(
            step("(A_v+t/s)", A_vt, AREA_PER_LENGTH, clause="9.5.4.3", note="for shear and torsion"),
            least,
            longitudinal=step("A_l,req", where(twisted, A_l, 0.0), AREA),
            too_small=(*too_small, wrung),
        )

    def _across_the_beam(self, beam: Beam, forces: Forces) -> Iterator[Verdict]:
        """Check the spacing of the legs across the beam. Only 318-19 limits it."""
        yield from ()

    @shared
    def _shear_without_stirrups(self, beam: Beam, forces: Forces) -> Value:
        """The greatest shear that needs no minimum stirrups. Table 9.6.3.1 lets shallow beams reach φV_c."""
        plain = self.__shear.phi_shear * self.__shear.concrete_shear(beam, forces, False)
        if beam.role == "column":
            return step("V_plain", 0.5 * plain, FORCE, clause="10.6.2.1", note="the most that needs no stirrups")
        (any_beam, with_slab), h = self.constants.exempt_heights, beam.height
        exempt = h <= any_beam
        if beam.has("flange_width") and not self.__section.isolated_flange:
            in_slab = h <= minimum(maximum(2.5 * beam.flange_thickness, 0.5 * beam.web_width), with_slab)
            beam.assume("The beam is cast with a slab, so it needs no stirrups up to φV_c (Table 9.6.3.1).", in_slab)
            exempt = exempt | in_slab
        most = where(exempt, plain, minimum(self.stirrup_threshold(beam, forces), plain))
        return step("V_plain", most, FORCE, clause="9.6.3.1", note="the most that needs no stirrups")

    @shared
    def _needs_stirrups(self, beam: Beam, forces: Forces) -> Condition:
        return critical_shear(self, beam, forces) > self._shear_without_stirrups(beam, forces)

    @shared
    def _needs_close_spacing(self, beam: Beam, forces: Forces) -> Condition:
        """Whether V_s is high enough to halve the greatest spacing (Table 9.7.6.2.2)."""
        limit = self.constants.close_spacing_shear * sqrt(beam.f_c) * web_area(self, beam)
        V_s = shear_for_stirrups(self.__shear, beam, forces, concrete_share(self.__shear, beam, forces))
        return V_s > step("V_s,wide", limit, FORCE, clause="9.7.6.2.2", note="the most at the wider spacing")

    def _unless_unsheared(self, beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
        """Ask for stirrups if the beam has neither stirrups nor shear, as they may only have been left out."""
        unsheared = is_unsheared(beam, forces)
        if never(unsheared):
            return verdict
        return all_of(verdict, not_checked("needs stirrups").when(unsheared))


def is_unsheared(beam: Beam, forces: Forces) -> Condition:
    """Whether no shear is given, so that the need for stirrups is unknown. An analysed span always gives its shear."""
    return not (beam.has("span") and beam.span.kinds) and forces.shear <= 0
