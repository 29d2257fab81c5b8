"""A schedule's columns, and the other headers that engineers give them."""

import re
from collections.abc import Iterator, Sequence

from leverarm.errors import Fault, Faults, InputError, unknown
from leverarm.framework.views.forces import DIMENSIONS
from leverarm.model import loads
from leverarm.model.member import FACES
from leverarm.tables import cells, headers
from leverarm.tables.table import Table
from leverarm.units.dimensions import AREA, FORCE, LENGTH, MOMENT, STRESS, Dimension

FORCES = DIMENSIONS | {"minor_moment": MOMENT, "minor_shear": FORCE}
LENGTHS = ("width", "web_width", "height", "flange_width", "flange_thickness", "cover", "span", "effective_length")
QUANTITIES: dict[str, Dimension] = {
    **dict.fromkeys((*LENGTHS, "anchorage", "bottom_depth", "top_depth", "stirrup_spacing"), LENGTH),
    **dict.fromkeys(("bottom_area", "top_area", "stirrup_area"), AREA),
    **dict.fromkeys(("cylinder_strength", "cube_strength", "yield_strength"), STRESS),
}
WORDS = {"shape": ("rectangle", "tee", "ell"), "support": loads.SUPPORTS}
TEXTS = ("role", *WORDS, "concrete", "steel", "stirrup_steel", *FACES, "side", "stirrups", "bar_notation")
COLUMNS = ("name", "story", "kind", "case", "station", *TEXTS, "minor_legs", *QUANTITIES, *FORCES)

_BARS = "{0} bars, {0} steel, {0} reinforcement, {0} rebar, {0} reinf, {0} rft"
_OTHER_HEADERS = {
    "name": "mark, beam mark, column mark, member mark, member, member name, beam name, label, beam, tag, beam id, "
    "member id, beam no, beam ref, ref, id",
    "story": "storey",
    "kind": "load type, load kind, type of load, limit state",
    "case": "load case, output case, load combination, combination, load combo, combo, lc, l/c",
    "size": "section size, section, dimensions, bxh, b×h, bxd, b×d, beam size",
    "width": "b, breadth, beam width",
    "web_width": "bw",
    "height": "h, overall depth, total depth, beam depth, depth",
    "flange_width": "bf, beff",
    "flange_thickness": "hf, df, flange depth",
    "cover": "clear cover, nominal cover, cnom",
    "span": "span length",
    "concrete": "concrete grade, concrete class, grade of concrete",
    "cylinder_strength": "f'c",
    "cube_strength": "fcu, fck cube",
    "steel": "steel grade, grade of steel, rebar grade",
    "yield_strength": "fy, fyk",
    "stirrup_steel": "fyv, fyt, fyw, fywk, link steel, link grade, stirrup grade, link strength, stirrup strength",
    "bottom": f"bot, btm, {_BARS.format('bottom')}, {_BARS.format('bot')}",
    "top": _BARS.format("top"),
    "side": "side bars",
    "stirrups": "links, link, stirrup, ties, shear links, shear reinforcement",
    "moment": "mu, med, m, bm, bending moment, design moment, factored moment, ultimate moment, moment mu",
    "shear": "vu, ved, v, sf, shear force, design shear, factored shear, ultimate shear, shear vu",
    "axial": "pu, nu, ned, axial force, axial load",
    "torsion": "tu, ted, torque, torsional moment",
}
OTHER_HEADERS = {name: others.split(", ") for name, others in _OTHER_HEADERS.items()}
_SAYS_THE_SAME = (  # where a schedule has one of a group, no other header is taken for the rest
    ("size", "width", "web_width"),
    ("size", "height"),
    ("concrete", "cylinder_strength", "cube_strength"),
    ("steel", "yield_strength"),
    *((face, f"{face}_area") for face in FACES),
    ("stirrups", "stirrup_area"),
    ("span", "effective_length"),
)
_GOES_WITH = {"span": ["support"], "flange_width": ["shape"], "flange_thickness": ["shape"]}
AMBIGUOUS = {  # what each stands in for, and why it cannot
    "d": ("height", 'is ambiguous, as it may be the overall or the effective depth; call it "height" if it is overall'),
    "fck": (
        "concrete",
        "is ambiguous, as it is a cylinder strength in Europe and a cube strength in India; "
        'call it "cylinder_strength" or "cube_strength"',
    ),
}
_KEYS = {headers.key(other): name for name in ("size", *COLUMNS) for other in (name, *OTHER_HEADERS.get(name, ()))}
_SIZE = re.compile(r"(.+?) *[x×*] *(\d.*)", re.I)


def meaning_of(header: str) -> str | None:
    """The column that a header can stand for."""
    return _KEYS.get(headers.key(header)) or _KEYS.get(headers.key(headers.split(header)[0]))


def name_columns(table: Table, mapped: Sequence[tuple[str, str]] = ()) -> Iterator[str]:
    """Give a table's columns the schedule's names: as the user mapped them, then by their headers.

    Yields an assumption for each header that is taken for another.
    """
    for name, header in mapped:
        if name != "skip" and name not in COLUMNS:
            raise InputError(Fault("--column", unknown("key", name, (*COLUMNS, "skip"))))
        if name == "skip":
            table.skip(header)
        else:
            table.call(header, name)
    for name, others in OTHER_HEADERS.items():
        unread = [column.header for column in table.unread()]
        found = [
            header for other in others for header in unread if _is_called(header, other) and _is_plain(header, name)
        ]
        if found and not _is_given(table, name) and _suits(table, name, found):
            table.call(found[0], name)
            yield f'The column "{found[0]}" is read as {name}.'
    faults = Faults()
    for column in table.unread():
        stands_for, cause = AMBIGUOUS.get(headers.key(headers.split(column.header)[0]), ("", ""))
        if cause and not _is_given(table, stands_for):
            faults.add(f'column "{column.header}"', cause)
    faults.raise_any()


def sides_of(size: str) -> tuple[str, str]:
    """The width and the height in "300x600". A unit at the end serves both."""
    match = _SIZE.fullmatch(size)
    if not match or _SIZE.fullmatch(match[2]):
        raise InputError(f'"{size}" is not a size; write the width first, like "300x600"')
    return match[1] + re.sub(r"^[\d.,]*", "", match[2]) * match[1][-1].isdigit(), match[2]


def _is_called(header: str, name: str) -> bool:
    return headers.key(name) in (headers.key(header), headers.key(headers.split(header)[0]))


def _is_plain(header: str, name: str) -> bool:
    """Whether any bracket holds only a unit or another name for it. "Depth (effective)" is not a depth."""
    bracket = headers.split(header)[1]
    return not bracket or headers.is_unit(bracket) or meaning_of(bracket) == name or name in FORCES


def _is_given(table: Table, name: str) -> bool:
    return any(table.has(other) for group in ((name,), *_SAYS_THE_SAME) if name in group for other in group)


def _suits(table: Table, name: str, found: Sequence[str]) -> bool:
    """Two headers for one thing leave doubt, unless it is only a name. Some are of no use without another column."""
    if name == "kind":  # "Load type" may also be "UDL"
        column = next(column for column in table.unread() if column.header == found[0])
        return any(map(_is_a_kind, cells.texts(column.cells).values))
    return (len(found) == 1 or name == "name") and table.has(*_GOES_WITH.get(name, ()))


def _is_a_kind(text: str) -> bool:
    try:
        return loads.kind(text) in (*loads.COMBINED, *loads.LOAD_KINDS)
    except InputError:
        return False
