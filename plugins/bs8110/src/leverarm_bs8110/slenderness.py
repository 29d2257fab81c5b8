"""How slender a beam or a column may be (3.4.1.6, 3.8.1)."""

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_most,
    check,
    maximum,
    minimum,
    negated,
    never,
    not_checked,
    number,
    provision,
    sqrt,
    step,
    switch,
)
from leverarm_bs8110.topic import ANY_ROLE, Topic, acts_as_column, effective_profile, screening

GREATEST_BETA = 2.2  # Table 3.20: effective over clear height, at its worst in a column that is not braced


class Slenderness(Topic):
    """The limits on a beam's lateral restraints and on a short column's slenderness."""

    restraint_spacing: Value | None = number(
        "l_r", None, LENGTH, low=1, high=100_000, help="Clear distance between lateral restraints; by default, the span"
    )
    braced: bool = switch(False, help="Walls or bracing hold the columns against sway, in both directions")

    @provision("(l_e/b)_max", RATIO, clause="3.8.1.3", note="a short column is below it")
    def short_column_limit(self, beam: Beam) -> Value:
        return 15 if _is_braced(self, beam) else 10

    @provision("l_r,max", LENGTH, clause="3.4.1.6")
    def restraint_limit(self, beam: Beam, cantilever: bool) -> Value:
        b_c = self._safe_width(beam)
        widths, slenderness = (25, 100) if cantilever else (60, 250)
        return minimum(widths * b_c, slenderness * b_c**2 / beam.d)

    @check("slenderness", "Slenderness", clause="3.4.1.6, 3.8.1.3", roles=ANY_ROLE)
    def slenderness(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "beam":
            return self._lateral_restraint(beam)
        slender, reason = _slender(self, beam)
        short = at_most(_column_slenderness(self, beam), self.short_column_limit(beam))
        return all_of(
            short.when(negated(slender), "the column is not in compression"),
            not_checked(reason).when(slender & (forces.axial > 0)),
        )

    def _lateral_restraint(self, beam: Beam) -> Verdict:
        """Check the distance between a beam's lateral restraints."""
        spacing, has_span = self.restraint_spacing, beam.has("span")
        if spacing is None and not has_span:
            return not_checked("needs span, or the option restraint_spacing")
        limit = self.restraint_limit(beam, has_span and beam.span.support == "cantilever")
        if spacing is None:
            beam.assume("The beam is restrained sideways at its supports only (set the option restraint_spacing).")
            too_long = "the span is too long to go unrestrained; give the option restraint_spacing"
            return screening(beam.span.length, limit, too_long)
        if effective_profile(self, beam).from_outline:
            verdict = screening(spacing, limit, "at its least breadth, this shape is too slender for 3.4.1.6")
        else:
            verdict = at_most(spacing, limit)
        if has_span or not beam.hogging:
            return verdict
        undecided = (spacing > self.restraint_limit(beam, True)) & (spacing <= limit)
        return verdict.unless(undecided, "needs span, as a cantilever would be too slender")


def _is_braced(code: Slenderness, beam: Beam) -> bool:
    """Whether it is held against sway: never a cantilever; any other beam, unless it has only an effective length."""
    if beam.has("span"):
        return beam.span.support != "cantilever" and (code.braced or beam.role == "beam")
    return code.braced or not beam.has("effective_length")


def _buckling_length(code: Slenderness, beam: Beam) -> Value:
    """The effective length. The span serves for it only in a braced column (Table 3.19)."""
    if beam.has("own_effective_length") or _is_braced(code, beam) or beam.span.support == "cantilever":
        return beam.effective_length
    beam.assume(
        f"The column is not braced, so its effective length is {GREATEST_BETA} × the span "
        "(Table 3.20; set the option braced, or effective_length)."
    )
    return step("l_e", GREATEST_BETA * beam.span.length, LENGTH, clause="Table 3.20")


@provision("b_min", LENGTH, clause="3.8.1.3", note="least side of the column")
def _least_side(code: Topic, beam: Beam) -> Value:
    if beam.shape == "circle":
        return beam.height
    if not effective_profile(code, beam).from_outline:
        return minimum(beam.web_width, beam.height)
    beam.assume("The column's least side is that of a rectangle with the same radius of gyration.")
    return sqrt(12) * beam.radius_of_gyration


def _held_sideways_at(code: Slenderness, beam: Beam) -> Value | None:
    """How far apart a beam's lateral restraints are, if it buckles between them."""
    free_end = beam.has("span") and beam.span.support == "cantilever"
    return None if beam.role == "column" or free_end else code.restraint_spacing


@provision("(l_e/b)", RATIO, clause="3.8.1.3")
def _column_slenderness(code: Slenderness, beam: Beam) -> Value:
    spacing, side = _held_sideways_at(code, beam), _least_side(code, beam)
    if spacing is None:
        return _buckling_length(code, beam) / side
    if not beam.has("effective_length"):
        return spacing / side
    depth = side if effective_profile(code, beam).from_outline else beam.height
    return maximum(spacing / side, _buckling_length(code, beam) / depth)


def _slender(code: Slenderness, beam: Beam) -> tuple[Condition, str]:
    """Whether the column is slender, and the reason to give if it is."""
    kind = "braced column" if _is_braced(code, beam) else "column that is not braced (see the option braced)"
    reason = f"it is slender for a {kind}, and the moments that its deflection adds are not covered (3.8.3)"
    return _column_slenderness(code, beam) >= code.short_column_limit(beam), reason


def if_short(code: Slenderness, beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
    """Withhold a pass in strength from a wall or a slender column. A failure stands."""
    column = acts_as_column(code, beam, forces)
    if never(column):
        return verdict
    if beam.shape not in ("rectangle", "circle", "tee"):
        beam.assume(
            "The section and its bars are symmetrical about the upright axis, or held against bending sideways."
        )
    wall = beam.area > 4 * _least_side(code, beam) ** 2
    verdict = verdict.unless(column & wall, "one side is over four times the other, so it is a wall (3.8.1)")
    if not beam.has("effective_length"):
        beam.assume("With no length given, the column is taken to be short (set effective_length).")
        if _held_sideways_at(code, beam) is None:
            return verdict
    slender, reason = _slender(code, beam)
    return verdict.unless(column & slender & (forces.axial > 0), reason)
