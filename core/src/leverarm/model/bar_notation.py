"""Bars and stirrups as engineers write them."""

import re
from functools import lru_cache
from typing import NamedTuple

from leverarm.errors import InputError
from leverarm.model import fields
from leverarm.model.bar_sizes import BarSize, bar

_SIZE = r"\d{1,2}(?:\.\d)?"
_DIAMETER = r"[ØøφΦϕ⌀∅]|dia(?:\.|meter)?"
_BEFORE = rf"(?P<mark>#|{_DIAMETER}|HA|DB|TMT|[THYRND]) *(?P<size>{_SIZE})(?: *mm)?"
_AFTER = rf"(?P<size>{_SIZE}) *(?:mm *)?(?P<mark>#|{_DIAMETER}|(?-i:M)|mm)"
_UNMARKED = r"(?P<size>6|8|1[0246])(?P<mark>)"  # a stirrup's size, with no sign that it is one
_TIMES = r"[x×] *(?P<size>1[02468]|2[0258]|3[26]|40)(?P<mark>)"  # as in 4x25
_COUNT = r"\(?(?P<count>\d{1,3})\)?"
_JOIN = r"(?:-|x|×|nos?\.?(?: *of| *-)?)"
_BARS = r"(?: *bars?)?"
# Any other leading number may be a count of links, as in 21T10-150, so it is refused.
_LEGS = r"(?P<legs>\d{1,2}) *(?:L|-? *legs?|-? *legged)"
_LEGS_BETWEEN, _LEGS_AFTER = (rf"(?:[ ,(-]+{_LEGS.replace('legs>', f'{name}>')}\)?)?" for name in ("between", "after"))
_SPACING = (
    rf"{_LEGS_BETWEEN}(?: *(?:stirrups?|links?|ties?))? *(?:@|-|c?/|at) *"
    r"(?P<spacing>[\d.,]+(?:[ -]\d{1,2}/\d{1,2}| ?[½¼¾])? *(?:mm|cm|m|in\.?|\"|″|”)?)"
    rf" *(?:c/c|c\.?c\.?|o[./]?c\.?|ct?rs|centres|centers)?{_LEGS_AFTER}"
)
_SIZES = [re.compile(form, re.I) for form in (_BEFORE, _AFTER)]
_GROUPS = [
    re.compile(form + _BARS, re.I)
    for form in (rf"{_COUNT} *{_JOIN}? *{_BEFORE}", rf"{_COUNT}(?: *{_JOIN} *| +){_AFTER}", rf"{_COUNT} *{_TIMES}")
]
_STIRRUPS = [
    re.compile(form + _SPACING, re.I)
    for form in (
        rf"(?:{_LEGS}[ -]*|2 *-? *)?{_BEFORE}",
        rf"(?:{_LEGS}[ -]*)?{_AFTER}",
        rf"(?:{_LEGS}[ -]*)?{_UNMARKED}(?= *@)",
    )
]


class Group(NamedTuple):
    """A number of bars of one size."""

    number: int
    bar: BarSize


class Hoop(NamedTuple):
    """Links of one size, with their number of legs and their spacing in millimetres."""

    bar: BarSize
    legs: int
    spacing: float


@lru_cache(maxsize=4096)
def bar_size(text: str, notation: str | None) -> BarSize:
    """Read one size, such as "Ø16" or "#5". `notation` says what "#" means."""
    return _bar(_match(_SIZES, text, 'a bar size; write it like "Ø16", "T16" or "#5"'), notation)


@lru_cache(maxsize=4096)
def bar_groups(text: str, notation: str | None) -> tuple[Group, ...]:
    """Read the groups of bars in a text such as "4#8" or "2T25+1T20"."""
    matches = [_match(_GROUPS, part, 'bars; write them like "3Ø20", "2T25+1T20" or "4#8"') for part in text.split("+")]
    if any(int(match["count"]) == 0 for match in matches):
        raise InputError(f'"{text}" has a group of no bars; leave it out')
    return tuple(Group(int(match["count"]), _bar(match, notation)) for match in matches)


@lru_cache(maxsize=4096)
def links(text: str, notation: str | None, spiral: bool = False) -> Hoop:
    """Read links such as "Ø10@150", "4L-T10@150" or "#3@6 in". They have two legs unless the text says otherwise."""
    match = _match(_STIRRUPS, text, 'stirrups; write them like "Ø10@150", "4L-T10@150" or "#3@6 in"')
    spacing = match["spacing"].strip().replace("in.", "in")
    if not match["mark"] and (notation == "us" or spacing.endswith(("in", '"', "″", "”"))):
        raise InputError(f'"{text}" does not say what its size is in; write "#{match["size"]}" or "Ø{match["size"]}"')
    if spacing[-1].isnumeric():
        if match["mark"] == "#" and notation not in ("mm", "soft-metric"):
            raise InputError(f'the spacing in "{text}" needs a unit, such as "{spacing} in" or "{spacing} cm"')
        if fields.size(f"{spacing} mm") < (25 if spiral else 40):
            raise InputError(f'the spacing in "{text}" is too close for millimetres; if meant, write "{spacing} cm"')
        spacing += " mm"
    legs = [match[name] for name in ("legs", "between", "after") if match[name]]
    if len(legs) > 1:
        raise InputError(f'"{text}" gives the legs twice')
    result = Hoop(_bar(match, notation), int(legs[0] if legs else 2), fields.size(spacing))
    if result.legs == 0 or result.spacing <= result.bar.diameter:
        raise InputError(f'"{text}" cannot be built; stirrups need a leg, and a spacing above their own size')
    return result


def _match(forms: list[re.Pattern[str]], text: str, what: str) -> re.Match[str]:
    """Match the first form that fits the whole text. `what` ends the error if none does."""
    plain = " ".join(text.replace("–", "-").split())
    for form in forms:
        if match := form.fullmatch(plain):
            return match
    raise InputError(f'"{text}" cannot be read as {what}')


def _bar(match: re.Match[str], notation: str | None) -> BarSize:
    mark = "Ø" if re.fullmatch(f"{_DIAMETER}|mm|", match["mark"], re.I) else match["mark"].upper()
    return bar(mark, float(match["size"]), notation)
