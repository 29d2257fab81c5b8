"""Every error that Leverarm raises, under one base class."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple


class LeverarmError(Exception):
    """The base of every error that Leverarm raises."""


class Fault(NamedTuple):
    """One thing wrong with the input: where it is, what is wrong and how to fix it."""

    place: str
    message: str
    file: str = ""

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.place, self.message) if part)


class InputError(LeverarmError, ValueError):
    """Bad input. `faults` holds everything that was found wrong."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(dict.fromkeys(Fault("", f) if isinstance(f, str) else f for f in faults))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    def within(self, place: str = "", file: str = "") -> "InputError":
        """The same faults, with the enclosing field put before each place, and the file added where missing."""
        return InputError(*(Fault(_joined(place, f.place), f.message, f.file or file) for f in self.faults))


class ProvisionError(LeverarmError):
    """A mistake in a plugin's own code. The message is for its author."""


class NotChecked(LeverarmError):
    """Raised in a provision to end the check as `not_checked`, with the reason."""

    @property
    def text(self) -> str:
        """The reason as it was given."""
        return self.args[0] if self.args and isinstance(self.args[0], str) else str(self)


class Faults(list[Fault]):
    """Gathers faults, so that the user hears of them all at once."""

    def add(self, place: str, message: str) -> None:
        """Record a fault at a place, such as "section.width"."""
        self.append(Fault(place, message))

    @contextmanager
    def at(self, place: str = "") -> Iterator[None]:
        """Record the faults of any `InputError` raised in the block, under `place`, and carry on after it."""
        try:
            yield
        except InputError as error:
            self.extend(error.within(place).faults)

    def raise_any(self) -> None:
        """Raise one `InputError` with all the faults, if there are any."""
        if self:
            raise InputError(*self)


@contextmanager
def needs_extra(name: str) -> Iterator[None]:
    """Wrap the import of an optional library, so that its absence tells the user which extra to install."""
    try:
        yield
    except ImportError as error:
        raise InputError(
            f"this needs {error.name}; install the core with its extra, as leverarm-core[{name}]"
        ) from None


def near_miss(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name most like `word`, ignoring letter case; None if none is as similar as `cutoff` (0 to 1)."""
    by_lower_case = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower(), by_lower_case, 1, cutoff)
    return by_lower_case[matches[0]] if matches else None


def unknown(what: str, word: object, known: Iterable[str]) -> str:
    """The message for a name that is not one of `known`."""
    names = list(known)
    if match := near_miss(str(word), names):
        return f'unknown {what} "{word}"; did you mean "{match}"?'
    return f'unknown {what} "{word}"; ' + (f"use one of: {', '.join(names)}" if names else "there are none")


def _joined(outer: str, inner: str) -> str:
    return f"{outer}.{inner}" if outer and inner and not inner.startswith("[") else outer + inner
