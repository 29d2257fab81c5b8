"""Formats for `--output`, and a firm's look for reports."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import ClassVar

import attrs

from leverarm.model.job import Project
from leverarm.model.member import Member
from leverarm.results import Comparison, Result, Status


@attrs.frozen(kw_only=True)
class Findings:
    """All that one run of the command found."""

    command: str  # "check", "design" or "compare"
    status: Status  # of the whole run: it is not a pass if any row could not be read
    project: Project
    members: Mapping[str, Member]  # by name, as they were given; one that could not be read has only a result
    results: Sequence[Result]
    comparisons: Sequence[Comparison]
    notices: Sequence[str]  # of rows, columns and sheets that were not used


class OutputFormat(ABC):
    """What `--output` writes to a file with this suffix. The core writes it atomically, and never over an input."""

    suffix: ClassVar[str]  # such as ".md"
    explain: ClassVar[bool] = False  # whether the results must hold their working

    @abstractmethod
    def write(self, findings: Findings) -> str | bytes:
        """The whole file. Text is saved as UTF-8."""


@attrs.frozen(kw_only=True)
class ReportStyle:
    """A firm's look for pages and PDFs."""

    logo: Path | None = None  # a PNG, JPEG or SVG file
    details: Mapping[str, str] = attrs.field(factory=dict, hash=False)  # a label for each of `[project.details]`
    html: Path | None = None  # a Jinja template, which may extend "page.html"
    typst: Path | None = None  # set and show rules, applied after the PDF's own
