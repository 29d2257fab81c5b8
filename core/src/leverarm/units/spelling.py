"""Numbers and units as engineers spell them."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from leverarm.errors import InputError

if TYPE_CHECKING:
    import pint

_TYPOGRAPHY = str.maketrans(
    {"²": "2", "³": "3", "⁴": "4", "−": "-", "–": "-", "″": '"', "”": '"', "′": "'", "’": "'"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
    | dict.fromkeys("\u00a0\u202f\u2009\t", " ")
)
_FEET_AND_INCHES = re.compile(r"""(\d+) *(?:'|ft)[ -]*(\d[\d./ ]*?) *(?:"|in)""")
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)")
_NUMBER = re.compile(r"[-+]?(?:(?:\d+[ -])?\d+/\d+|(?:\d{1,3}(?: \d{3})+|[\d.,])[\d.,]*(?:[eE][-+]?\d+)?)")
_DENOMINATORS = (2, 3, 4, 5, 8, 16, 32, 64)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_IN_POUNDS = re.compile(r"(?i)lb|p[sclf][fi]|kip|k-|-k\b")  # where nobody writes a decimal comma
_FACTOR = re.compile(r"([a-z]+)(?:(?:\^|\*\*)(-?\d)|(\d))?")
_PRODUCT = re.compile(r"(?<!\^)(?<!\*\*)-|(?<!\*)\*(?!\*)|[ .·⋅×]")

# Loading pint takes a quarter of a short run, so the units of most jobs are at hand. A test holds them to pint's.
_POUND = 4.4482216152605
EVERYDAY = {
    "mm": (1.0, 1j), "m": (1e3, 1j), "n": (1.0, 1 + 0j), "kn": (1e3, 1 + 0j), "mpa": (1.0, 1 - 2j),
    "in": (25.4, 1j), "ft": (304.8, 1j), "kip": (1e3 * _POUND, 1 + 0j), "pcf": (_POUND / 304.8**3, 1 - 3j),
    "psi": (_POUND / 25.4**2, 1 - 2j), "ksi": (1e3 * _POUND / 25.4**2, 1 - 2j),
}  # fmt: skip


@lru_cache(maxsize=1024)
def split(text: str) -> tuple[float, str]:
    """The number and the unit in `text`."""
    plain = " ".join(text.translate(_TYPOGRAPHY).split())
    if match := _FEET_AND_INCHES.fullmatch(plain):
        return 12 * float(match[1]) + number(match[2]), "in"
    match = _NUMBER.match(plain)
    if not match:
        raise InputError(f'"{text}" does not start with a finite number')
    digits, unit = match[0], plain[match.end() :].strip()
    return number(digits.replace(",", "") if has_thousands(digits, unit) else digits), unit


def has_thousands(digits: str, unit: str) -> bool:
    """Whether the comma of a number such as "4,000" can only separate thousands, as in US units."""
    return bool(_THOUSANDS.fullmatch(digits) and _IN_POUNDS.search(unit))


def number(text: str) -> float:
    """Read a number such as "1,250.5", "2,5" or "1 1/2". One that could be read two ways is refused."""
    if match := _FRACTION.fullmatch(text):
        over, under = int(match[2]), int(match[3])
        if not (over < under and under in _DENOMINATORS):
            raise InputError(f'"{text}" may be two values, not a fraction; give one number')
        return float(match[1] or 0) + over / under
    plain = text.replace(" ", "")
    if _THOUSANDS.fullmatch(plain):
        whole, decimal = plain.replace(",", ""), plain.replace(",", ".")
        raise InputError(f'the comma in "{text}" is ambiguous; write {whole} or {decimal}')
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+\.\d*|[-+]?\d{1,3}(,\d{3}){2,}", plain):
        plain = plain.replace(",", "")
    try:
        return float(plain.replace(",", "."))
    except ValueError:
        raise InputError(f'"{text}" is not a number') from None


@lru_cache(maxsize=512)
def unit(text: str) -> tuple[float, complex]:
    """The size of a unit in newtons and millimetres, and its exponents (see `Dimension`)."""
    plain = text.translate(_TYPOGRAPHY).lower().replace('"', "in").replace("'", "ft")
    plain = re.sub(r"\bsq[. ]*(mm|cm|m|in|ft)\b\.?", r"\g<1>2", plain)
    size, exponents = 1.0, 0j
    for position, part in enumerate(plain.split("/")):
        for word in filter(None, _PRODUCT.split(part.strip("() "))):
            match = _FACTOR.fullmatch(word)
            if match and match[1] in ("ton", "tons"):
                raise InputError('"ton" is ambiguous; write "tonf" for 1000 kgf, or use kip or kN')
            found = match and (EVERYDAY.get(match[1]) or defined(match[1]))
            if not (match and found):
                raise InputError(f'unknown unit "{text}"')
            power = int(match[2] or match[3] or 1) * (-1 if position else 1)
            size, exponents = size * found[0] ** power, exponents + power * found[1]
    return size, exponents


def defined(name: str) -> tuple[float, complex] | None:
    """The size and exponents of one word of a unit, from definitions.txt; None if it is not there."""
    if name in ("nan", "inf", "infinity", "dimensionless") or name not in _registry():  # pint takes those for numbers
        return None
    base = _registry().Quantity(1.0, name).to_root_units()
    return base.magnitude, complex(base.dimensionality["[force]"], base.dimensionality["[length]"])


@cache
def _registry() -> "pint.UnitRegistry[float]":
    import pint

    # pint's own registry reads "kN-m" as a subtraction and "lb" as a mass, and takes far longer to load.
    return pint.UnitRegistry(Path(__file__).with_name("definitions.txt"))
