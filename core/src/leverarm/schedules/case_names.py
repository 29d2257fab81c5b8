"""What the name of a load case suggests. A name is only evidence: where it leaves doubt, the user is asked."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase

from leverarm.errors import InputError

SKIP = "skip"

_STATE = r"(?<![a-z])(?:{})(?![a-z])"
_STRENGTH = re.compile(_STATE.format("uls|ultimate|strength|factored|lrfd|elu|gzt") + r"|\b6\.1[012][ab]?\b")
_SERVICE = re.compile(
    "serv|unfactored|un-factored|non-?factored|characteristic|quasi|frequent|working|deflect|crack|"
    + _STATE.format("sls[a-z]?|els|gzg|asd|wsm|wsd|qp|char|rare|ser|svc|nominal")
)
_COMBINATION = re.compile(r"comb(?:o|ination|(?![a-z]))|(?<![a-z])(?:env(?:elope|(?![a-z]))|u?dcon)")
_LOAD = re.compile(
    "dead|live|imposed|wind|snow|seism|quake|self|gravity|permanent|variable|finish|partition|cladding|masonry|"
    "temperat|thermal|crane|soil|uplift|spectr|muerta|viva|sism|viento|eigengewicht|nutzlast|"
    + _STATE.format("s?i?dl?|sw|[gq]k?|r?ll?|lr|ff|sl?|rain|temp|(?:wl?|e[lq]?|rsa?|spec)[xyz]?[pn]?|pp|c[mv]")
)
_TERM = re.compile(r"(\d*[.,]\d+) *[*×(]? *(?:x *\(?)?([a-z]+)")
_FACTOR_AFTER = re.compile(r"([a-z]+) *[*×] *(\d*[.,]\d+)")
_SUM = re.compile(r"[a-z)] *[-+±] *[-+\d.(a-z]")
_EQUATION = re.compile(r"\beq\.? *\(?6\.")
_EXTREME = re.compile(r"(?i)(.*?)[\s_(:/-]*(?<![a-z])(max|min)(?:imum)?\.?\)?")
_OF_ONE_FORCE = re.compile(r"(?i)[mvtnpf](?:u|ed|[123xyz])?|moment|shear|axial|torsion")
_SPECTRUM = re.compile("spec(?!i)|cqc|srss|" + _STATE.format("rsa?[xyz]?"))


def is_combination(name: str) -> bool:
    """Whether a name shows that its case is a combination: by a word such as "COMB", or by load factors."""
    text = name.lower()
    is_one_load = bool(_LOAD.search(_EQUATION.sub("", text))) and not _SUM.search(text)  # as in "Wind ultimate"
    return bool(_COMBINATION.search(text) or (_STRENGTH.search(text) and not is_one_load) or _has_load_factors(text))


def names_a_load(name: str) -> bool:
    """Whether a name mentions a load, such as "Dead", "LL" or "Wind X"."""
    return bool(_LOAD.search(name.lower()))


def names_service(name: str) -> bool:
    """Whether a name mentions a service state, such as "SLS" or "quasi-permanent"."""
    return bool(_SERVICE.search(name.lower()))


def names_a_state(name: str) -> bool:
    """Whether a name mentions a limit state, of strength or of service."""
    return names_service(name) or bool(_STRENGTH.search(name.lower()))


def may_be_unfactored(name: str) -> bool:
    """Whether a name suggests a service state, or else a load or a sum of loads with no sign of factors."""
    text = name.lower()
    if _SERVICE.search(text):
        return True
    return not (_STRENGTH.search(text) or _has_load_factors(text)) and bool(
        _LOAD.search(text) or re.search(r"\w *\+ *\w", text)
    )


def names_a_spectrum(name: str) -> bool:
    """Whether a name mentions a response spectrum, such as "SPECX" or "CQC"."""
    return bool(_SPECTRUM.search(name.lower()))


def extreme_of(name: str) -> tuple[str, str]:
    """Split one side of an envelope into its case and "max" or "min"; any other name comes back with "".

    A name such as "N max" is not split, as its forces do act together.
    """
    match = _EXTREME.fullmatch(name)
    return (match[1], match[2].lower()) if match and not _OF_ONE_FORCE.fullmatch(match[1]) else (name, "")


def kinds_said(names: Sequence[str], said: Sequence[tuple[str, str]]) -> list[str]:
    """The kind that the user gave each case, by the first pattern that it matches; "" for none."""
    return [next((kind for pattern, kind in said if matches(name, pattern)), "") for name in names]


def require_matches(said: Sequence[tuple[str, str]], names: Sequence[str]) -> None:
    """Refuse a --case pattern that matches none of the names."""
    for pattern, _ in said:
        if not any(matches(name, pattern) for name in names):
            raise InputError(f'no case is called "{pattern}", as --case has it')


def matches(name: str, pattern: str) -> bool:
    """Whether a name, with or without its Max or Min, fits a pattern such as "SLS*", ignoring letter case."""
    each = name.lower(), extreme_of(name)[0].lower()
    return any(text == pattern.lower() or fnmatchcase(text, pattern.lower()) for text in each)


def _has_load_factors(text: str) -> bool:
    """Whether it has strength factors, as in 1.2D+1.6L, 0.9D+W or 1.4D, but not D+0.5L or "1.5 kPa"."""
    text = _FACTOR_AFTER.sub(r"\2\1", text)
    loads = ((x, word) for x, word in _TERM.findall(text) if _LOAD.search(word) or re.fullmatch("[dglqw].?.?", word))
    terms, is_sum = [(float(x.replace(",", ".")), word) for x, word in loads], bool(_SUM.search(text))
    return any(
        (1.04 < factor < 2.3 and (is_sum or word[0] in "dg")) or (0.7 <= factor <= 0.9 and is_sum and word[0] in "dg")
        for factor, word in terms
    )
