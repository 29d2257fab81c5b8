"""How Jupyter shows results and sections."""

from leverarm.model.sections import Section
from leverarm.results import Comparison, Result
from leverarm.units.amounts import Amount


def _result(result: Result) -> str:
    from leverarm.reports import blocks, calculations, rendering, wording

    banner = blocks.banner(result.status.upper(), f"{result.member} to {result.code}: {wording.verdict(result)}")
    body = [
        banner,
        *calculations.summary(result),
        *blocks.bullets("Assumptions", result.assumptions),
        *calculations.workings(result),
    ]
    return rendering.html({"blocks": body}, "fragment.html")


def _comparison(comparison: Comparison) -> str:
    from leverarm.reports import document, rendering

    return rendering.html(
        {"blocks": [x for part in document.comparison_blocks(comparison) for x in part]}, "fragment.html"
    )


def _section(section: Section) -> str:
    from leverarm.reports.drawings.section import section_drawing

    height = getattr(section, "height", None)
    return section_drawing(section, "us" if isinstance(height, Amount) and height.in_inches_or_feet else "si")


def attach() -> None:
    """The classes lie in lower layers, which must not import the reports, so their displays are attached from here."""
    for cls, name, display in (
        (Result, "html", _result),
        (Comparison, "html", _comparison),
        (Section, "svg", _section),
    ):
        setattr(cls, f"_repr_{name}_", display)
