"""The lateral stability of a beam (23.3), and the lowest grade in the tables of shear and bond."""

from leverarm.framework import (
    LENGTH,
    Beam,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_most,
    minimum,
    negated,
    never,
    not_checked,
    number,
    provision,
)
from leverarm_is456_base.topic import Topic

LOWEST_GRADE = 15
BELOW_THE_TABLES = "the table of shear or bond stress starts at M{}"


def tabulated_grade(beam: Beam, lowest: int = LOWEST_GRADE) -> Value:
    """f_ck, for reading a table of shear or bond stress. Raises `NotChecked` below the table's lowest grade."""
    if never(beam.f_cu >= lowest):
        raise NotChecked(BELOW_THE_TABLES.format(lowest))
    return beam.f_cu


def within_the_tables(beam: Beam, verdict: Verdict, lowest: int = LOWEST_GRADE) -> Verdict:
    """Withhold a pass from concrete below a table's lowest grade. A failure at that grade stands."""
    return verdict.unless(beam.f_cu < lowest, BELOW_THE_TABLES.format(lowest))


class Beams(Topic):
    """The limit on the distance between a beam's lateral restraints."""

    restraint_spacing: Value | None = number(
        "l_r", None, LENGTH, low=1, high=100_000, help="Clear distance between lateral restraints (23.3)"
    )

    @provision("l_r,max", LENGTH, clause="23.3")
    def greatest_restraint_spacing(self, beam: Beam, cantilever: bool) -> Value:
        b = self.compression_width(beam)
        return minimum(25 * b, 100 * b**2 / beam.d) if cantilever else minimum(60 * b, 250 * b**2 / beam.d)


def lateral_stability(code: Beams, beam: Beam) -> Verdict:
    """Check the distance between a beam's lateral restraints."""
    given = code.restraint_spacing
    if given is None and not beam.has("span"):
        return not_checked("needs span, or the option restraint_spacing")
    limit = code.greatest_restraint_spacing(beam, beam.has("span") and beam.span.support == "cantilever")
    if given is None:
        beam.assume("The beam is restrained sideways at its supports only (set restraint_spacing).")
        reason = "it must be restrained sideways within the span; give the option restraint_spacing"
        long = beam.span.length > limit
        verdict = at_most(beam.span.length, limit, clause="23.3")
        return all_of(verdict.when(negated(long)), not_checked(reason).when(long))
    if beam.has("span") or not beam.hogging:
        return at_most(given, limit, clause="23.3")
    in_doubt = (given > code.greatest_restraint_spacing(beam, True)) & (given <= limit)
    reason = "needs span, as it would be too slender for a cantilever"
    return at_most(given, limit, clause="23.3").unless(in_doubt, reason)
