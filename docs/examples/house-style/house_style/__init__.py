"""One firm's look for reports, and a format of its own."""

import re
from pathlib import Path

from leverarm.framework import Findings, OutputFormat, ReportStyle, hookimpl

LEVERARM_API = 2
HERE = Path(__file__).parent


class Markdown(OutputFormat):
    suffix = ".md"

    def write(self, findings: Findings) -> str:
        rows = [f"| {as_text(x.member)} | {x.code} | {x.status} | {x.governing or ''} |" for x in findings.results]
        head = [f"# {findings.status.upper()}", "", "| Member | Code | Status | Governs |", "|---|---|---|---|"]
        return "\n".join([*head, *rows, "", *(f"- {as_text(notice)}" for notice in findings.notices), ""])


def as_text(words: str) -> str:
    """So that a member's name cannot act as markup."""
    return re.sub(r"([!-/:-@[-`{-~])", r"\\\1", " ".join(words.split()))


@hookimpl
def leverarm_output_formats() -> list[type[OutputFormat]]:
    return [Markdown]


@hookimpl
def leverarm_report_styles() -> list[ReportStyle]:
    style = ReportStyle(
        logo=HERE / "logo.svg",
        details={"job_number": "Job no.", "client": "Client"},
        html=HERE / "page.html",
        typst=HERE / "rules.typ",
    )
    return [style]
