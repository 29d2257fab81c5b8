"""The lengths of a member in compression, and whether it is short (25.1, 25.3)."""

from leverarm.framework import (
    LENGTH,
    MOMENT,
    RATIO,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_most,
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
    step,
    uses,
    where,
)
from leverarm_is456_base.beams import Beams, lateral_stability
from leverarm_is456_base.members import BOTH, least_dimension
from leverarm_is456_base.topic import Topic

SLENDER = "it is slender (25.1.2), and only short members are checked in compression"
FULLY_FIXED = 0.5  # Table 28: no restraint gives a lower effective over unsupported length
LONGEST_COLUMN = 60  # 25.3.1: times the least lateral dimension
LONG_BEAM = 30  # the slenderness at which a beam's slight compression reaches about a tenth of its Euler load


class Lengths(Topic):
    """The unsupported length of a member in compression, and the check of slenderness."""

    __beams = uses(Beams)

    unsupported_length: Value | None = number(
        "l", None, LENGTH, low=1, high=100_000, help="Of a column: clear, between its end restraints (25.1.3)"
    )

    short_below = factor("λ_max", 12, clause="25.1.2", note="a member is short below this")

    @provision("λ", RATIO, clause="25.1.2")
    def slenderness_ratio(self, beam: Beam) -> Value:
        return buckling_length(self, beam) / least_dimension(beam)

    def if_short(self, beam: Beam, forces: Forces, verdict: Verdict) -> Verdict:
        """Withhold a pass in strength from a slender member in compression. A failure stands."""
        if never(compressed := forces.axial > 0):
            return verdict
        if not beam.has("effective_length") and self.unsupported_length is None:
            beam.assume("With no effective_length, the member is taken as short (25.1.2).")
            return verdict
        if beam.role == "beam":
            slight = self._slight_force(beam) * minimum((LONG_BEAM / self.slenderness_ratio(beam)) ** 2, 1)
            excused = compressed & (forces.axial <= slight) & self._is_slender(beam)
            beam.assume("The axial compression is slight, so the beam is not a slender column (25.1).", when=excused)
            compressed = forces.axial > slight
        return verdict.unless(compressed & self._is_slender(beam), SLENDER)

    def _is_slender(self, beam: Beam) -> Condition:
        return self.slenderness_ratio(beam) >= self.short_below * (1 - 1e-9)

    @check("slenderness", "Slenderness", clause="23.3, 25.1.2", roles=BOTH)
    def slenderness(self, beam: Beam, forces: Forces) -> Verdict:
        if beam.role == "beam":
            return lateral_stability(self.__beams, beam)
        ratio, slender, compressed = self.slenderness_ratio(beam), self._is_slender(beam), forces.axial > 0
        beyond = [not_checked(SLENDER)]
        if (clear := clear_length(self, beam)) is not None and not never(slender):
            longest = step("l_max", LONGEST_COLUMN * least_dimension(beam), LENGTH, clause="25.3.1")
            beyond.append(at_most(clear, longest, "unsupported length", clause="25.3.1").when(clear > longest))
        return all_of(
            not_applicable("it is not in compression"),
            at_most(ratio, self.short_below, clause="25.1.2").when(negated(slender)),
            all_of(beyond).when(slender & compressed),
        ).showing(slenderness=ratio)


def clear_length(code: Lengths, beam: Beam) -> Value | None:
    """The unsupported length: the longer of the option and the span; None with neither."""
    given = [] if code.unsupported_length is None else [code.unsupported_length]
    lengths = [*given, beam.span.length] if beam.has("span") else given
    return maximum(*lengths) if lengths else None


def buckling_length(code: Lengths, beam: Beam) -> Value:
    """The effective length, kept consistent with the unsupported length."""
    clear = clear_length(code, beam)
    if clear is None or (beam.role == "beam" and code.unsupported_length is None):
        return beam.effective_length
    if not beam.has("effective_length"):
        beam.assume(
            "The effective length is the unsupported length, as if the frame does not sway (set effective_length)."
        )
        return clear
    l_e = beam.effective_length
    if beam.has("span") and not never(clear > beam.span.length):
        l_e = l_e * clear / beam.span.length
    impossible = l_e < FULLY_FIXED * clear
    beam.assume("The effective length is raised to half of the unsupported length (Table 28).", when=impossible)
    return l_e if never(impossible) else maximum(l_e, FULLY_FIXED * clear)


def moment_with_bowing(code: Lengths, beam: Beam, forces: Forces) -> Value:
    """The moment, with that which 39.7.1 adds to a slender beam. A slender column is not checked at all."""
    if beam.role == "column" or not (beam.has("effective_length") or code.unsupported_length is not None):
        return forces.moment
    ratio = buckling_length(code, beam) / beam.height
    if never(bows := (forces.axial > 0) & (ratio >= code.short_below)):
        return forces.moment
    M_a = step("M_a", where(bows, forces.axial * beam.height * ratio**2 / 2000, 0.0), MOMENT, clause="39.7.1")
    return step("M_t", forces.moment + M_a, MOMENT, note="with the moment that its bowing adds")
