"""Deep beams (9.9). They need a strut-and-tie model, so a check of their sections may fail but never pass."""

from leverarm.framework import Beam, Condition, Verdict, all_of, never, not_checked

from .topic import ALLOWANCE


def unless_short_span(beam: Beam, verdict: Verdict) -> Verdict:
    """Withhold a pass from a beam whose span is short enough to make it a deep beam."""
    if beam.role != "beam" or not beam.has("span"):
        return verdict
    name, heights = ("cantilever", 2) if beam.span.support == "cantilever" else ("span", 4)
    short = beam.span.length <= heights * ALLOWANCE * beam.height
    return _unless_deep(verdict, short, f"a {name} of {heights} h or less")


def unless_loaded_near_a_support(beam: Beam, verdict: Verdict) -> Verdict:
    """Withhold a pass from a beam with a point load within 2 h of a support."""
    if beam.role != "beam" or not beam.has("span") or not beam.span.kinds:
        return verdict
    near = beam.span.point_load_distance <= 2 * ALLOWANCE * beam.height
    return _unless_deep(verdict, near & (beam.span.length > 2 * beam.height), "a point load within 2 h of a support")


def _unless_deep(verdict: Verdict, deep: Condition, cause: str) -> Verdict:
    if never(deep):
        return verdict
    return all_of(verdict, not_checked(f"{cause} makes it a deep beam (9.9.1.1)").when(deep))
