"""Column headers as people write them."""

import re
import unicodedata

from leverarm.errors import InputError
from leverarm.units import spelling

_FULL_WIDTH = str.maketrans("（）［］", "()[]")


def key(header: str) -> str:
    """What is left of a header without its letter case, spacing and punctuation."""
    return re.sub(r"(?<=\w)-(?=\w)|[^\w+/-]|_", "", unicodedata.normalize("NFKC", header).lower())


def is_unit(text: str) -> bool:
    """Whether the text is a known unit that has a dimension."""
    try:
        return bool(text.strip()) and spelling.unit(text.strip())[1] != 0
    except InputError:
        return False


def starts_with_number(text: str) -> bool:
    """Whether the text starts with a digit, after any sign, opening bracket or decimal mark."""
    return bool(re.match(r"[-+−(]?[.,]?\d", text))


def is_bracketed(header: str) -> bool:
    """Whether a header ends in a bracket. A unit there is stated, whereas a last word is only guessed to be one."""
    return header.rstrip().endswith((")", "]"))


def with_unit(text: str, unit: str) -> str:
    """A cell with its column's unit, if it is a bare number."""
    return f"{text} {unit}" if unit and text[:1].isdigit() and text[-1].isdigit() else text


def split(header: str) -> tuple[str, str]:
    """The name and the unit of "width [mm]", "MY (kNm)", "Mz kip-ft" or "Mu_max_kNm"."""
    text = " ".join(header.translate(_FULL_WIDTH).split())
    if match := re.fullmatch(r"(.+?) ?(?:\[(.*)\]|\((.*)\))", text):
        return match[1], (match[2] or match[3] or "").strip()
    match = re.fullmatch(r"(.+)[ _](\S+)", text)
    return (match[1], match[2]) if match and is_unit(match[2]) else (text, "")
