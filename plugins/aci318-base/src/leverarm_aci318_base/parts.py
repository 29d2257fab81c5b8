"""Putting a check together from its parts."""

from collections.abc import Iterable

from leverarm.framework import Condition, Forces, Verdict, all_of, attempt

NO_FORCE = "there is no force"


def is_idle(forces: Forces) -> Condition:
    """Whether a case has no force, like a row of round-off. It must not fail a member that its real cases pass."""
    return (forces.moment == 0) & (forces.shear == 0) & (forces.axial == 0) & (forces.torsion == 0)


def so_far(parts: Iterable[Verdict]) -> Verdict:
    """Combine the parts up to the first that lacks an input, so that an earlier failure stands."""
    made: list[Verdict] = []

    def gather() -> Verdict:
        made.extend(parts)
        return all_of()

    rest = attempt(gather)
    return all_of(made, rest)


def relabelled(verdict: Verdict, label: str, clause: str) -> Verdict:
    """The same criteria under another label and clause, for a rule that reuses them."""
    return Verdict(tuple(criterion._replace(label=label, clause=clause) for criterion in verdict.criteria))
