"""Signs that a table does not hold a member's worst forces. They come after the readers, so every layout has them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from leverarm.arrays import Flags, Floats, Indices
from leverarm.errors import InputError
from leverarm.framework.extensions.readers import UNKNOWN
from leverarm.model.loads import FACTORED
from leverarm.schedules import case_names
from leverarm.schedules.forces import Loads
from leverarm.tables.cells import Texts
from leverarm.units.amounts import amount
from leverarm.units.dimensions import LENGTH

ENDS_ONLY = "its forces are given at the ends only, which say nothing of midspan; add stations along the member"
PART_OF_SPAN = "its stations reach over less than half of its span; add the rest, or correct the span"
NO_MOMENTS = "the export has no moments for it"
ONLY_SERVICE = "every combination is named for a service state; say what they are with --case"
_MIDDLE = re.compile(r"(?i)mid|cent|^[mc]$|^span$|^field$|L/2")
_END = re.compile(r"(?i)left|right|start|end|support|face|node|joint|^[lrij]$")
_SIGNED = {"moment": ("sagging moment", "hogging moment"), "axial": ("compression", "tension")}


def stations_of(owners: Indices, station: Texts) -> dict[int, list[str]]:
    """The distinct stations of each member. `owners` holds each row's member."""
    pairs, places = np.unique(owners * len(station.values) + station.codes), dict[int, list[str]]()
    for who, where in zip(*(part.tolist() for part in np.divmod(pairs, len(station.values))), strict=True):
        places.setdefault(who, []).append(station.values[where])
    return places


def at_ends_alone(owner: Texts, station: Texts, rows: Flags | Indices, fewest: int = 1) -> Flags:
    """For each row, whether its member's stations, among `rows`, all miss the middle half of the member.

    It is false for a member whose stations are blank, or number less than `fewest`.
    """
    places = stations_of(owner.codes[rows], station.take(rows))
    each = (places.get(who, []) for who in range(len(owner.values)))
    return owner.spread([len(stations) >= fewest and _miss_the_middle(stations) for stations in each]).astype(bool)


def are_both_ends(stations: Sequence[str], span: Sequence[float]) -> bool:
    """Whether a schedule's stations, which its author chose, are plainly a member's two ends and no more.

    `span` is the length of the member in each unit that a station may be in.
    """
    positions = [_position(station) for station in stations]
    if len(stations) == 2 and None not in positions:
        return 0 in positions and any(np.isclose(max(x or 0 for x in positions), length) for length in span)
    return len(stations) > 1 and all(_END.search(station) and not _MIDDLE.search(station) for station in stations)


def short_of_the_span(loads: Loads, spans: Callable[[int], float]) -> list[int]:
    """The members whose stations are lengths, and reach over less than half of the span that they were given."""
    lengths = {station: _length(station) for station in loads.station.values}
    each = ((n, [lengths[x] for x in places]) for n, places in stations_of(loads.member, loads.station).items())
    return [n for n, positions in each if np.ptp(positions) < spans(n) / 2]


def outweighing(
    dropped: Sequence[Loads], kept: Sequence[Loads], floors: Mapping[str, Floats]
) -> Iterator[tuple[str, Flags]]:
    """Each way that a load case which was left out exceeds all that were kept, with a mask of those members.

    `floors` has, for each force and member, the size below which it does not matter.
    """
    for name, floor in floors.items():
        for sign, words in zip((1, -1), _SIGNED.get(name, (name.replace("_", "-axis "),)), strict=False):
            left_out, checked = (_greatest(x, name, sign * (name in _SIGNED), len(floor)) for x in (dropped, kept))
            mend = "give it a kind, or skip it, with --case"
            yield (
                f"a load case that was left out has a {words} greater than every combination's; {mend}",
                (left_out > np.maximum(checked, floor)),
            )


def of_unknown_kind(dropped: Sequence[Loads]) -> Iterator[tuple[str, Indices]]:
    """Each reason to doubt cases that may be unmarked combinations, with the members that have such cases."""
    for part in (part.take(part.kind.where(UNKNOWN)) for part in dropped):
        names = ", ".join(part.case.values[code] or "(blank)" for code in np.unique(part.case.codes)[:6].tolist())
        yield f"some cases may be loads or combinations ({names}); say which with --case", part.member


def only_service(parts: Sequence[Loads], said: Sequence[tuple[str, str]], count: int) -> Flags:
    """The members whose rows count as factored only because they are combinations, and are all named for service."""
    named, others = np.zeros(count, bool), np.zeros(count, bool)
    for part in parts:
        kinds = zip(part.case.values, case_names.kinds_said(part.case.values, said), strict=True)
        is_service = part.case.spread([case_names.names_service(name) and not kind for name, kind in kinds])
        named[part.member[is_service & part.kind.where(FACTORED)]] = True
        others[part.member[~is_service & part.kind.where(FACTORED)]] = True
    return named & ~others


def _miss_the_middle(stations: Sequence[str]) -> bool:
    """Whether no station is in the middle half of the member, judged by their names or their positions."""
    if not any(stations) or any(map(_MIDDLE.search, stations)):
        return False
    positions = [x for x in map(_position, stations) if x is not None]
    if len(positions) < len(stations):
        return len(stations) <= 2 or all(map(_END.search, stations))
    low, high = min(positions), max(positions)
    return not any(low < x < high and 0.25 <= (x - low) / (high - low) <= 0.75 for x in positions)


def _length(station: str) -> float:
    """A station in millimetres; NaN unless it is a length with a unit."""
    try:
        return amount(station, LENGTH)
    except InputError:
        return np.nan


def _position(station: str) -> float | None:
    """The number in a station such as "x = 2.5 m", whatever its unit; None if it is not of that form."""
    match = re.fullmatch(r"(?:x *= *)?(\d*[.,]?\d+(?:[eE][-+]?\d+)?) *[a-zA-Z]*", station)
    return float(match[1].replace(",", ".")) if match else None


def _greatest(parts: Sequence[Loads], force: str, sign: int, count: int) -> Floats:
    """Each member's greatest force of one sign, as a magnitude; of either sign if `sign` is 0."""
    most = np.zeros(count)
    for part in (part for part in parts if force in part.forces):
        np.maximum.at(most, part.member, sign * part.forces[force] if sign else np.abs(part.forces[force]))
    return most
