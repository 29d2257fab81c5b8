"""A report's tree as a page. The templates get data, never markup made from it, so text stays text."""

import base64
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from leverarm.errors import InputError, needs_extra, unknown
from leverarm.framework.extensions.outputs import ReportStyle
from leverarm.reports.blocks import Block

if TYPE_CHECKING:
    import jinja2

_MEDIA = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".svg": "svg+xml"}


class Tree(TypedDict):
    """What a template is given."""

    title: str
    facts: Sequence[tuple[str, str]]  # the title block; the last two are long
    blocks: Iterable[Block]
    footer: str
    running: str  # for the head of each page


def template(name: str) -> str:
    """The text of one of the core's."""
    return (resources.files("leverarm.reports") / "templates" / name).read_text("utf-8")


@cache
def _environment() -> "jinja2.Environment":
    with needs_extra("reports"):
        import jinja2

    loader = jinja2.FunctionLoader(template)
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)


def fragment(blocks: Iterable[Block]) -> str:
    """Some blocks, for a notebook."""
    return _environment().get_template("fragment.html").render(blocks=blocks)


def page(tree: Tree, style: ReportStyle) -> str:
    """One file that fetches nothing. A logo is only ever an image, so no script in it can run."""
    environment, data = _environment(), {**tree, "logo": _embedded(Path(style.logo)) if style.logo else ""}
    if not style.html:
        return environment.get_template("page.html").render(data)
    return _firms_page(environment, Path(style.html), data, tree["blocks"])


def _firms_page(
    environment: "jinja2.Environment", path: Path, data: Mapping[str, object], blocks: Iterable[Block]
) -> str:
    import jinja2

    left = iter(blocks)
    try:
        own = environment.from_string(source := path.read_text("utf-8-sig"))
        known = environment.get_template("page.html").blocks
        for name in (name for name in own.blocks if name not in known and "extends" in source):
            raise InputError(f"{path}: {unknown('block', name, known)}")
        text = own.render({**data, "blocks": left})
    except (jinja2.TemplateError, OSError, UnicodeError) as error:
        line = f", line {error.lineno}" if isinstance(error, jinja2.TemplateSyntaxError) else ""
        raise InputError(f"{path}{line}: the report's template cannot be used: {error}") from None
    if next(left, None) is not None:
        mend = 'extend "page.html", or include "fragment.html"'
        raise InputError(f"{path}: the report's template leaves out the results; {mend}")
    return text


def _embedded(image: Path) -> str:
    return f"data:image/{_MEDIA[image.suffix.lower()]};base64,{base64.b64encode(image.read_bytes()).decode()}"
