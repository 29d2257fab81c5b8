"""Telling a plugin's author what went wrong, and on which line."""

import traceback
from pathlib import Path

from leverarm.errors import ProvisionError, near_miss
from leverarm.working.traced import IF_ON_ARRAY

_CORE = Path(__file__).parent.parent
_MENDS = {  # for what Python or NumPy says
    "truth value of an array": IF_ON_ARRAY,
    "read-only": "values are shared between checks; write `x = x * 2` in place of `x *= 2`",
    "does not support ufuncs": "NumPy's functions give no working; use the framework's, or `**`",
    "must be an iterable, not property": "make combinations a @property that adds to super().combinations",
    "argument: 'title'": '@check takes an id and a title, as in @check("margin", "Margin", clause="1")',
}


def described(error: BaseException) -> str:
    """The error in a line, with how to mend it if that is known, and the plugin's file and line."""
    text = str(error)
    if mend := next((mend for symptom, mend in _MENDS.items() if symptom in text), None):
        text = mend
    elif isinstance(error, AttributeError) and error.name:
        names = [name for name in dir(error.obj) if name[0] != "_"]
        match = next((name for name in names[::-1] if name.endswith(f"_{error.name}")), near_miss(error.name, names))
        text += f'; did you mean "{match}"?' * bool(match)
    elif not isinstance(error, ProvisionError):
        text = f"{type(error).__name__}: {text}"
    frames = traceback.extract_tb(error.__traceback__)
    foreign = [frame for frame in frames if _CORE not in Path(frame.filename).parents and frame.filename[0] != "<"]
    return f"{text} ({Path(foreign[-1].filename).name}, line {foreign[-1].lineno})" if foreign else text
