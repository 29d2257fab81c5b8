"""What makes a column short (6.2.5), and its limits on steel (10.6.1, 10.7.3)."""

from leverarm.framework import (
    AREA,
    FORCE,
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    factor,
    minimum,
    never,
    not_checked,
    number,
    provision,
    shared,
    step,
    switch,
    uses,
)

from .section import SectionStrength, gross_area
from .topic import ALLOWANCE, Topic

SLENDER = "it is slender, and the moments that its deflection adds are not covered (6.2.5)"
MAY_SWAY = "it may sway, so its span understates its length (6.2.5); give effective_length alone, or set braced"
SWAY_FACTOR = 2.2  # k of a cantilever: a column that is short even so needs no effective length


class Columns(Topic):
    """The limits on a column's slenderness and steel, and the compression that makes a beam a column."""

    __section = uses(SectionStrength)

    least_column_ratio = factor("ρ_min", 0.01, clause="10.6.1.1")
    greatest_column_ratio = factor("ρ_max", 0.08, clause="10.6.1.1")
    fewest_bars_in_ties = factor("n_min", 4, clause="10.7.3.1", note="bars in ties")

    braced: bool = switch(False, help="Walls or bracing hold the columns against sway, in both directions")
    end_moment_ratio: Value = number(
        "(M_1/M_2)", -1, low=-1, high=1, help="Of a braced column, about its worse axis; negative in single curvature"
    )
    restraint_spacing: Value | None = number(
        "l_b", None, LENGTH, low=1, high=1e5, help="The distance between lateral restraints; by default the span"
    )

    @provision("(kl_u/r)_max", RATIO, clause="6.2.5", note="for a short column")
    def short_column_limit(self, beam: Beam) -> Value:
        sways = not self.braced or (beam.has("span") and beam.span.support == "cantilever")
        return 22 if sways else minimum(34 + 12 * self.end_moment_ratio, 40)

    @provision("P_beam", FORCE, clause="9.5.2", note="from it a beam is treated as a column")
    def greatest_beam_compression(self, beam: Beam) -> Value:
        return 0.1 * beam.f_c * gross_area(self.__section, beam)

    @check("max_steel", "Maximum steel", clause="10.6.1.1", forces=None, roles=("column",))
    def max_steel(self, beam: Beam, forces: Forces) -> Verdict:
        beam.assume("The limit on steel is checked away from laps (10.6.1.1).")
        return at_most(beam.steel_area, step("A_st,max", self.greatest_column_ratio * beam.area, AREA))


@shared
def acts_as_column(code: Columns, beam: Beam, forces: Forces) -> Condition:
    """Whether the rules for a column apply: ties and slenderness, in place of a beam's strain limit."""
    if beam.role == "column" or never(forces.axial > 0):
        return beam.role == "column"
    heavy = forces.axial >= code.greatest_beam_compression(beam)
    beam.assume("From a compression of 0.10 f′c A_g, the beam must be short and tied like a column (9.5.2).", heavy)
    return heavy


@shared
def _slenderness_ratio(code: Columns, beam: Beam) -> Value:
    if beam.shape != "rectangle":
        r = beam.radius_of_gyration
    else:
        r = step("r", 0.3 * minimum(beam.web_width, beam.height), LENGTH, clause="6.2.5", note="radius of gyration")
    return step("(kl_u/r)", _buckling_length(code, beam) / r, RATIO, clause="6.2.5")


def _buckling_length(code: Columns, beam: Beam) -> Value:
    if beam.role == "beam" and code.restraint_spacing is not None and not beam.has("effective_length"):
        return code.restraint_spacing
    return beam.effective_length


@shared
def _doubts_on_shortness(code: Columns, beam: Beam) -> tuple[tuple[Condition, str], ...]:
    """Each way that the member may be slender, with its reason. None is a failure, as it may be strong enough."""
    ratio, limit = _slenderness_ratio(code, beam), code.short_column_limit(beam)
    slender = ratio > ALLOWANCE * limit
    is_by_span = beam.has("span") and not beam.has("own_effective_length")
    if beam.role == "beam" or code.braced or not is_by_span or beam.span.support == "cantilever":
        return ((slender, SLENDER),)
    return (slender, SLENDER), (SWAY_FACTOR * ratio > ALLOWANCE * limit, MAY_SWAY)


def column_slenderness(code: Columns, beam: Beam, forces: Forces) -> Verdict:
    """Check that a column is short. A slender one is left incomplete."""
    ratio, limit = _slenderness_ratio(code, beam), code.short_column_limit(beam)
    short = at_most(ratio, limit, clause="6.2.5").when(ratio <= ALLOWANCE * limit, "there is no compression")
    verdict = unless_slender(code, beam, forces, short)
    return verdict.showing(slenderness_ratio=ratio, short_column_limit=limit)


def unless_slender(code: Columns, beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
    """Withhold a pass from a slender member in compression. A failure stands."""
    compressed = acts_as_column(code, beam, forces) & (forces.axial > 0)
    if never(compressed):
        return verdict
    try:
        doubts = _doubts_on_shortness(code, beam)
    except NotChecked:
        beam.assume("With no length given, the column is taken to be short (set effective_length).")
        return verdict
    return all_of(verdict, (not_checked(reason).when(compressed & holds) for holds, reason in doubts))
