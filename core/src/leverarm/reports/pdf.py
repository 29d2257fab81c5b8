"""A report's tree as a PDF. The typesetter's memory grows with what it is given, so a long report is set in parts."""

import io
import json
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from leverarm.errors import InputError, needs_extra
from leverarm.framework.extensions.outputs import ReportStyle
from leverarm.reports.blocks import Block
from leverarm.reports.rendering import Tree, template

with needs_extra("reports"):
    import typst

PART_SIZE = 150_000  # characters of blocks, or about one member: a part ends at the first new page after this
LONGEST_PART = 4 * PART_SIZE  # or after this, at any block
CACHED_RUNS = 10  # the typesetter keeps each layout for so many runs; only empty runs make it let go
_FOR_A_STYLE = "// The rules of a report style go here."


class Typesetter:
    """Sets reports in one style."""

    def __init__(self, style: ReportStyle) -> None:
        self._fonts, self._style = typst.Fonts(), style
        rules = Path(style.typst).read_text("utf-8-sig", "replace") if style.typst else ""
        self._template = template("report.typ").replace(_FOR_A_STYLE, rules).encode()
        self._logo = list(Path(style.logo).read_bytes()) if style.logo else None  # as JSON can hold it

    def pdf(self, tree: Tree) -> bytes:
        """`tree["blocks"]` may be an iterator, so that the whole report is never held at once."""
        parts = _parts(tree["blocks"])
        first, second = next(parts), next(parts, None)
        if second is None:
            return self._set(tree, first, is_whole=True)
        each = enumerate(chain([first, second], parts))
        return self._bound(tree, [self._set(tree, blocks, is_first=not index) for index, blocks in each])

    def without_glyphs(self, texts: Iterable[str]) -> list[str]:
        """Those with a character that no font on this machine has."""
        unusual = [text for text in dict.fromkeys(texts) if not text.isascii()]
        lacking = set(self._lacking(sorted({character for text in unusual for character in text})))
        return [text for text in unusual if lacking.intersection(text)]

    def _lacking(self, characters: list[str]) -> Iterator[str]:
        """PDF/A forbids a missing glyph, so the typesetter refuses it."""
        try:
            if characters:
                inputs = {"text": " ".join(characters)}
                source = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
                typst.compile(source, font_paths=self._fonts, sys_inputs=inputs, format="pdf", pdf_standards=["a-2b"])
        except typst.TypstError:
            half = len(characters) // 2
            yield from chain(self._lacking(characters[:half]), self._lacking(characters[half:])) if half else characters

    def _set(
        self,
        tree: Tree,
        blocks: list[Block],
        is_whole: bool = False,
        is_first: bool = True,
        numbers: dict[str, int] | None = None,
    ) -> bytes:
        """Some blocks; or with `numbers`, blank pages that have only their page numbers."""
        part = {"blocks": blocks, "is_whole": is_whole, "is_first": is_first, "numbers": numbers}
        try:
            inputs = {"report": json.dumps({**tree, **part, "logo": self._logo if is_first else None})}
            data = typst.compile(
                self._template, font_paths=self._fonts, sys_inputs=inputs, format="pdf", pdf_tags=is_whole
            )
        except typst.TypstError as error:
            if not (files := " and ".join(str(x) for x in (self._style.typst, self._style.logo) if x)):
                raise
            raise InputError(f"the PDF cannot be set with {files}: {str(error).splitlines()[0]}") from None
        for _ in range(0 if is_whole else CACHED_RUNS + 1):
            typst.compile(b"", font_paths=self._fonts, format="pdf")
        return data

    def _bound(self, tree: Tree, parts: list[bytes]) -> bytes:
        """The parts as one, with the page numbers that none could know by itself."""
        with needs_extra("reports"):
            import pypdf

        writer, out = pypdf.PdfWriter(), io.BytesIO()
        writer.add_metadata({"/Title": f"{tree['title']}: {tree['running']}"})
        while parts:
            reader = pypdf.PdfReader(io.BytesIO(parts.pop(0)))
            writer.append(reader)
            writer.reset_translation(reader)
        count = len(writer.pages)
        for start in range(0, count, 200):
            numbers = {"first": start + 1, "last": min(start + 200, count), "total": count}
            footers = pypdf.PdfReader(io.BytesIO(self._set(tree, [], is_first=False, numbers=numbers)))
            for page, footer in zip(writer.pages[start:], footers.pages, strict=False):
                page.merge_page(footer)
                page.compress_content_streams()
        writer.write(out)
        return out.getvalue()


def _parts(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    part: list[Block] = []
    size = 0
    for block in chain.from_iterable(map(_in_lengths, blocks)):
        if size > (PART_SIZE if block.get("new_page") else LONGEST_PART) and part[-1]["kind"] != "heading":
            yield part
            part, size = [], 0
        part.append(block)
        size += len(json.dumps(block))
    yield part


def _in_lengths(block: Block, most: int = 200) -> Iterator[Block]:
    """A long table, list or working as several, so that a part can end between them."""
    key = next((key for key in ("rows", "lines", "entries") if len(block.get(key, ())) > most), None)
    if key is None:
        yield block
    else:
        yield from (block | {key: block[key][start : start + most]} for start in range(0, len(block[key]), most))
