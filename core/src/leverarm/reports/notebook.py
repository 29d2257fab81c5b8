"""How Jupyter shows results and sections."""

from leverarm.model.member import units_of
from leverarm.model.sections import Section
from leverarm.results import Comparison, Result


def _result(result: Result) -> str:
    from leverarm.reports import blocks, calculations, rendering, wording

    banner = blocks.banner(result.status.upper(), f"{result.member} to {result.code}: {wording.verdict(result)}")
    body = [
        banner,
        *calculations.summary(result),
        *blocks.bullets("Assumptions", result.assumptions),
        *calculations.workings(result),
    ]
    return rendering.fragment(body)


def _comparison(comparison: Comparison) -> str:
    from leverarm.reports import document, rendering

    return rendering.fragment(x for part in document.comparison_blocks(comparison) for x in part)


def _section(section: Section) -> str:
    from leverarm.reports.drawings.section import section_drawing

    return section_drawing(section, units_of(section))


def attach() -> None:
    """The classes lie in lower layers, which must not import the reports, so their displays are attached from here."""
    for cls, name, display in (
        (Result, "html", _result),
        (Comparison, "html", _comparison),
        (Section, "svg", _section),
    ):
        setattr(cls, f"_repr_{name}_", display)
