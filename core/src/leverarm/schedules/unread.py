"""Columns and sheets that nothing has read. Each is reported, and one that could matter stops a pass."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from leverarm.arrays import Flags, Mask
from leverarm.errors import Faults, InputError, near_miss
from leverarm.model.member import ROLES
from leverarm.schedules import case_names, vocabulary
from leverarm.tables import cells, headers
from leverarm.tables.table import BLANKS, Column, Table, looks_like_data
from leverarm.units import spelling
from leverarm.units.dimensions import FORCE, LINE_LOAD, MOMENT, STRESS, UNIT_WEIGHT

if TYPE_CHECKING:
    from leverarm.tables.sheets import FileSheet

_SKIP = "(or use --column skip=HEADER)"
_OF_A_FORCE = {FORCE.exponents, MOMENT.exponents, LINE_LOAD.exponents}
_OF_A_MATERIAL = {STRESS.exponents, UNIT_WEIGHT.exponents}
_FORCE_SYMBOL = re.compile(r"[mvtnp](u|ed|[123xyz])")
_FORCE_WORDS = re.compile(
    r"\bmom|moment|shear|\bshr|\bax(l|\d|\b)|axial|tors|torq|twist|force|load|thrust|tension|compress|bending|react|"
    r"hogging|sagging|uplift|kraft|biegung|cortante|tranchant|"
    r"\b(bm|sf|udl|tons?|[mvtnpqwf](u|e?d|sd|f|s|ser|k|[123xyz]{1,2})*(m(ax|in))?)\b|"
    r"\b[mvt](u|ed)?([lrtabcij]|hog|sag|sup|neg|pos|span|left|right|mid|top|bot|end)\b"
)
_STRENGTH_WORDS = re.compile(r"strength|grade|yield|concrete|\bf ?[cy][a-z]{0,3}\b|density|aggregate|light ?weight")
_OPTION_WORDS = re.compile(
    r"expos|fire|crack|redistr|brac(ed|ing)|sway|creep|durab|environment|epoxy|cover|slender|buckl"
)
_SIZE_WORDS = re.compile(r"\b(d|deff|eff(ective)? depth|effective|unsupported|clear height|kl)\b")
_LENGTH_WORDS = re.compile(r"length|span|height|\b(l(cr|e|eff|[o0uc])?[xyz]?|k[xyz]?)\b")
_KIND_HEADERS = re.compile(r"load|type|action|pattern|state|case")
_QUALIFIERS = re.compile(r"(?i)hogg|negat|-ve|tension")
_LABELS = re.compile(
    r"\b(floor|level|stor(e)?y|grid|no|nr|number|num|id|index|unnamed|mark|ref|qty|quantity|count|rev|revision|sheet|"
    r"page|drawing|dwg|date|year|item|row|line|zone|block|phase|node|joint|element|elem|step|cost|price|case|combo)\b"
)


class Doubt(NamedTuple):
    """A reason why some rows cannot pass: something that was not read could change their result."""

    reason: str
    rows: Flags
    only_if_lacking: bool = False  # it stops a pass only for a member that lacks a force that one would expect


def headers_unread(table: Table) -> list[str]:
    """The columns that nothing has read, named as a message lists them."""
    return [f'"{column.header}"' for column in table.unread()] + ["one with no header"] * len(table.unheaded)


def holds_forces(column: Column) -> bool:
    """Whether a column's unit or symbol shows for certain that it holds forces."""
    name = headers.key(headers.split(column.header)[0])
    return bool(_dimensions(column) & _OF_A_FORCE or _FORCE_SYMBOL.fullmatch(name))


def refuse_strays(table: Table, own_forces: Collection[str] = ()) -> None:
    """Refuse an unknown header if its column holds forces or an input, or if it looks like a known one misspelt."""
    known, faults = {headers.key(name): name for name in (*vocabulary.COLUMNS, *own_forces)}, Faults()
    for name in (name for name in known.values() if table.has(name)):
        table.unit(name)  # which counts as reading it, and refuses two of one name
    for column in table.unread():
        key = headers.key(headers.split(column.header)[0])
        match = near_miss(key, [key for key in known if not table.has(key)], 0.8)
        place, forces = f'column "{column.header}"', ", ".join([*vocabulary.FORCES, *own_forces])
        if column.header.strip().lower().startswith("inputs."):
            faults.add(place, f"no rule here has this input; check its spelling, and that its plugin is loaded {_SKIP}")
        elif match:
            faults.add(place, f'unknown header; did you mean "{known[match]}"?')
        elif holds_forces(column):
            faults.add(place, f"unknown header; a force's must be one of {forces} {_SKIP}")
    faults.raise_any()


def doubts(
    table: Table,
    options: Collection[str] = (),
    inputs: Collection[str] = (),
    of_columns: Mask = False,
    is_export: bool = False,
) -> list[Doubt]:
    """Find the unread columns, headings and rows of a table that could change a result.

    `options` and `inputs` are the names of all that codes and plugins declare. `of_columns` marks the rows of members
    that are columns and were given no length.
    """
    found = []
    for column in (*table.unread(), *table.unheaded):
        name = f'the column "{column.header}"' if column.header else "a column with no header"
        mend = "rename it, or leave it out with --column skip=HEADER" if column.header else "give it a header"
        for what, rows in chain(_as_an_input(column, inputs), _meanings(table, column, options, of_columns, is_export)):
            if np.any(rows):
                why = f"could be {what}" if what else "the member lacks a force that it could hold"
                found.append(Doubt(f"{name} is not used, and {why}; {mend}", rows, not what))
                break
    for column in (column for column in table.columns if column.heading and holds_forces(column)):
        if _QUALIFIERS.search(column.heading) or (
            case_names.may_be_unfactored(column.heading) and not table.has("kind")
        ):
            why = f'the heading "{column.heading}" is not used, and may say what the forces beneath it are'
            found.append(Doubt(f"{why}; give them their signs and kinds, and remove it", _contents(column)[0]))
    if table.rows_above and is_export:
        found.append(
            Doubt(f"row {table.rows_above[0]} of the export lies above its headers", np.ones(table.size, bool))
        )
    return found


def lacks_a_force(stated: Mapping[str, Flags], roles: cells.Texts) -> Flags:
    """Which members have only one of moment and shear, are columns with no axial force, or are of a plugin's kind.

    `stated` marks, for each force, the members that were given it.
    """
    moment, shear, axial = (stated.get(name, np.False_) for name in ("moment", "shear", "axial"))
    has_only_one: Flags = moment != shear
    return has_only_one | (roles.where("column") & ~axial) | ~roles.where("", *ROLES)


def holds_members(sheet: "FileSheet", read: Sequence[Table]) -> bool:
    """Whether a sheet that was not read seems to hold members or their forces, beside the tables that were."""
    rows = [row for row in sheet.head if any(row)]
    if not rows or ((title := "".join(rows[0])).startswith("TABLE:") and not re.search("(Element|Beam) Forces", title)):
        return False  # an analysis program's other tables
    if looks_like_data(rows[0], filled := sum(map(bool, rows[0]))):  # a table that runs on, with no headers
        return any(len(rows[0]) >= len(table.columns) >= filled >= 0.7 * len(table.columns) for table in read)
    for row in (row for row in rows if sum(map(bool, row)) > 2):
        meanings = {vocabulary.meaning_of(cell) for cell in row}
        units = [
            unit for unit in (headers.split(cell)[1] or cell for cell in row) if len(unit) > 1 and headers.is_unit(unit)
        ]
        if MOMENT.exponents in (spelling.unit(unit)[1] for unit in units):
            return True
        if meanings & {"name", "size", "width", "height"} and meanings & {*vocabulary.FORCES, "bottom", "stirrups"}:
            return True
    return False


def _as_an_input(column: Column, inputs: Collection[str]) -> Iterator[tuple[str, Flags]]:
    """Each input that its header mentions, as "web opening" does "opening", with the rows that are filled."""
    for name in (name for name in inputs if f" {_words(name)}" in f" {_words(column.header)}"):
        numbers, texts = _contents(column)
        yield f"the input {name}", numbers if texts is None else ~texts.where(*BLANKS)


def _meanings(
    table: Table, column: Column, options: Collection[str], of_columns: Mask, is_export: bool
) -> Iterator[tuple[str, Flags]]:
    """What an unread column could be, the likeliest first, each with the rows affected; "" for any other number."""
    words, dimensions = _words(column.header), _dimensions(column)
    is_force, is_geometry = dimensions & _OF_A_FORCE, dimensions and not any(x.real for x in dimensions)
    is_option = near_miss(words.replace(" ", "_"), options, 0.85) or _OPTION_WORDS.search(words)
    if is_geometry and (is_export or not (is_option or _SIZE_WORDS.search(words) or np.any(of_columns))):
        return
    numbers, texts = _contents(column)
    if _LABELS.fullmatch(words.rpartition(" ")[2]) and not (is_force or is_option):
        words = "label"  # as in "load case" or "concrete cost"
    is_label = words == "label" or _LABELS.search(words) or (not column.header and _is_an_index(column))
    if is_force or (_FORCE_WORDS.search(words) and not is_geometry and not _is_a_ratio(column.header)):
        spoilt = False if texts is None else texts.spread([*map(_may_hide_a_force, texts.values)])
        yield "a force", (numbers | spoilt) & bool(is_force or not _is_a_flag(column))
    if not is_export:
        filled = numbers if texts is None else ~texts.where(*BLANKS)
        if dimensions & _OF_A_MATERIAL or _STRENGTH_WORDS.search(words):
            yield "a property of a material", filled
        if is_option:
            yield "an option", filled
        if _SIZE_WORDS.search(words):
            yield "a depth or a length that the checks would use", numbers
        if _LENGTH_WORDS.search(words):
            yield "the length of the column", numbers & of_columns
    if texts is not None and len(texts.values) < 50:
        yield from _words_that_matter(table, column, texts, is_export)
    if not (is_geometry or is_label):
        yield ("" if column.header else "a force"), numbers


def _words_that_matter(
    table: Table, column: Column, texts: cells.Texts, is_export: bool
) -> Iterator[tuple[str, Flags]]:
    """What a column of words could be (a kind of load, a role, a side of an envelope), with the rows affected."""
    each = [text.lower() for text in texts.values]
    is_kind = r"(dead|live|imposed|wind|snow|seismic|earthquake|service|unfactored|sls|dl|ll|sdl)([ _]?loads?)?"
    if not table.has("kind"):
        is_for_kinds = bool(_KIND_HEADERS.search(column.header.lower()))
        named = [bool(re.fullmatch(is_kind, x)) or (is_for_kinds and case_names.may_be_unfactored(x)) for x in each]
        yield "the kind of load", texts.spread(named)
    if not is_export and not table.has("role"):
        yield "the member's role", texts.spread([text in ("column", "col") for text in each])
    if {"max", "min"} <= {case_names.extreme_of(text)[1] for text in each} and (is_export or table.has("axial")):
        yield "the side of an envelope, whose forces do not act together", texts.spread([bool(text) for text in each])


def _words(header: str) -> str:
    """The words of a header in lower case, including those in its bracket unless that holds a unit."""
    name, unit = headers.split(header)
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", name if headers.is_unit(unit) else header)
    return " ".join(re.findall(r"[^\W_]+", text.lower().replace("'", "")))


def _dimensions(column: Column) -> set[complex]:
    """The dimensions of the units in a column's header, or else in its first cells."""
    units: Sequence[str] = [unit for unit in (headers.split(column.header)[1], column.unit) if headers.is_unit(unit)]
    if not units and not cells.is_numeric(column.cells):
        first = cells.texts(cells.taken(column.cells, np.arange(min(len(column.cells), 50)))).values
        units = [text.lstrip("+-0123456789., ") for text in first if headers.starts_with_number(text)]
    is_a_mass = re.search(
        r"(?i)(bar|steel).*(weight|mass)|(weight|mass).*(bar|steel)|^(weight|mass)\W+kg", column.header
    )
    return {0j if is_a_mass else spelling.unit(unit)[1] for unit in units if headers.is_unit(unit)}


def _contents(column: Column) -> tuple[Flags, cells.Texts | None]:
    """The rows that hold a number other than zero, with or without a unit; and its texts, unless all are numbers."""
    values, odd = cells.numbers(column.cells)
    if cells.is_numeric(column.cells) or not len(odd):
        return np.nan_to_num(values) != 0, None
    texts = cells.texts(column.cells)
    return texts.spread([*map(_is_an_amount, texts.values)]).astype(bool), texts


def _is_an_amount(text: str) -> bool:
    """Whether a text is a number other than zero, either bare or with a unit that involves force."""
    match = re.fullmatch(r"[-+−(]?([\d., /]*\d(?:[eE][-+]?\d+)?)\)? *([^\d\s]\S*)?", text)
    if not match or not re.search("[1-9]", match[1]):
        return False
    try:
        return not match[2] or bool(spelling.unit(match[2])[1].real)
    except InputError:
        return match[2].lower().startswith("ton")


def _may_hide_a_force(text: str) -> bool:
    """Whether a text that is no number may still stand for a force, such as "#REF!" or "900 (hog)"."""
    return bool(re.fullmatch(r"#[A-Z].*|[-+−(]?[\d.,]*[1-9][\d.,]*\)?[ (].*", text))


def _is_a_ratio(header: str) -> bool:
    return bool(re.search(r"(?i)ratio|utili[sz]|^[mv]\w{0,2} ?/ ?[φø]?[mv]", header))


def _is_a_flag(column: Column) -> bool:
    """Whether a column holds only zeros and ones."""
    values, odd = cells.numbers(column.cells)
    return not len(odd) and bool(np.isin(np.nan_to_num(values), (0, 1)).all())


def _is_an_index(column: Column) -> bool:
    """Whether a column counts up by one, from 0 or 1."""
    values = cells.numbers(column.cells)[0]
    return bool(values[0] in (0, 1) and (np.diff(values) == 1).all())
