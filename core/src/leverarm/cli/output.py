"""Standard output and standard error."""

import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, redirect_stdout

from rich.text import Text

from leverarm.reports.wording import plain


def show(lines: Iterable[Text]) -> None:
    """Print, in colour if it is to a terminal."""
    if sys.stdout.isatty():
        from rich.console import Console

        Console(soft_wrap=True).print(Text("\n").join(lines))
    else:
        emit(as_text(lines))


def as_text(lines: Iterable[Text]) -> str:
    """Without colour."""
    return "\n".join(line.plain.rstrip() for line in lines).rstrip()


def emit(text: str) -> None:
    """Print a line of plain text."""
    sys.stdout.write(text + "\n")


def complain(text: str) -> None:
    """Print a line to standard error, with any control characters spelt out."""
    sys.stderr.write(plain(text) + "\n")


def progress(members: Sequence[int]) -> Iterator[int]:
    """Silent unless the run is long; then in place on a terminal, and a line now and then elsewhere."""
    in_place, shown = sys.stderr.isatty(), False
    due = time.monotonic() + (1 if in_place else 5)
    for done, member in enumerate(members):
        if time.monotonic() > due:
            sys.stderr.write(f"{done:,} of {len(members):,} members" + ("\r" if in_place else "\n"))
            due, shown = time.monotonic() + (0.2 if in_place else 5), True
        yield member
    sys.stderr.write((" " * 40 + "\r") * (shown and in_place))


def quiet_plugins() -> AbstractContextManager[object]:
    """A plugin's stray `print` must not get into the JSON."""
    return redirect_stdout(sys.stderr)
