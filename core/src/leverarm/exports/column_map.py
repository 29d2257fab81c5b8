"""A reader for any other layout, where the user says which column is which."""

from collections.abc import Iterator, Sequence
from typing import Any

import polars as pl

from leverarm.arrays import Floats
from leverarm.errors import Faults, InputError, unknown
from leverarm.exports.readers import UNMARKED, filled_down, kinds_by_name
from leverarm.framework.extensions.readers import ForceReader, ForceRows, Sheet
from leverarm.schedules.unread import holds_forces
from leverarm.schedules.vocabulary import FORCES
from leverarm.tables import headers

KEYS = ("name", "story", "case", "step", "kind", "station", *FORCES, "skip")
_COMBINATIONS = ("combo", "comb", "combination", "loadcombo", "loadcombination")
_USUAL_HEADERS = {  # these are read even if they are not mapped, as they show what the forces are
    "case": ("case", "loadcase", "outputcase", "lc", "l/c", "loadpattern", "pattern", "loading", *_COMBINATIONS),
    "step": ("step", "steptype"),
    "station": (
        *("station", "dist", "distance", "offset", "chainage", "x", "dx"),
        *("location", "loc", "position", "pos", "point", "node", "joint", "end", "sec"),
    ),
}


def mapped_reader(pairs: Sequence[tuple[str, str]]) -> ForceReader:
    """Make a reader from the (key, header) pairs of --column.

    A force's header may start with "-" to reverse it, and end with a unit. Each `moment` gives its own rows.
    """
    faults, keys = Faults(), [key for key, _ in pairs]
    for key in dict.fromkeys(keys):
        if key not in KEYS:
            faults.add("--column", unknown("key", key, KEYS))
        elif keys.count(key) > 1 and key not in ("moment", "skip"):
            faults.add("--column", f"{key} is given twice")
    if "name" not in keys or not FORCES.keys() & keys:
        faults.add("--column", "needs name=HEADER, and at least one force, such as moment=HEADER")
    faults.raise_any()
    columns = dict(pairs)

    def read(sheet: Sheet) -> Iterator[ForceRows]:
        table: Any = sheet.table(columns["name"])
        if table is None:
            return

        def force(key: str, header: str) -> Floats:
            """Read a force's column, with any sign and unit that the user wrote in its header."""
            sign = -1 if header.startswith("-") and not table.has(headers.split(header)[0]) else 1
            header = header.removeprefix("-") if sign < 0 else header
            name, unit = headers.split(header)
            if not headers.is_bracketed(header) and table.has(header):  # its last word is the file's, not the user's
                name, unit = header, ""
            values: Floats = table.quantity(name, FORCES[key], unit=unit * headers.is_unit(unit))
            return sign * values

        for header in (header for key, header in pairs if key == "skip"):
            table.skip(headers.split(header)[0])
        labels = {key: header for key, header in columns.items() if key not in (*FORCES, "skip")}
        others = {key: force(key, header) for key, header in columns.items() if key in FORCES and key != "moment"}
        moments: dict[str, Floats | None] = {
            header: force("moment", header) for key, header in pairs if key == "moment"
        }
        texts: Any = {key: table.text(header) for key, header in labels.items()}
        for key, usual in _USUAL_HEADERS.items():
            unread = [x.header for x in table.unread() if headers.key(headers.split(x.header)[0]) in usual]
            if key not in texts and unread:
                labels[key], texts[key] = unread[0], table.text(unread[0])
        if strays := [column.header for column in table.unread() if holds_forces(column)]:
            raise InputError(
                f'the column "{strays[0]}" holds forces; map it, or leave it out with --column skip=HEADER'
            )
        name = texts.pop("name")
        names = [filled_down(texts.pop("story")) + "/" + filled_down(name), name] if "story" in texts else [name]
        if "case" in texts:
            texts["case"] = filled_down(texts["case"])
        if "kind" not in texts:
            is_marked = "case" not in texts or headers.key(labels["case"]) in _COMBINATIONS
            texts |= {"notes": [UNMARKED]} | ({} if is_marked else {"kind": kinds_by_name(texts["case"])})
        step = " " + texts.pop("step") if "step" in texts else ""
        for header, moment in (moments or {"": None}).items():
            case = (texts.get("case", pl.repeat(header, table.size, eager=True)) + step).str.strip_chars()
            yield ForceRows(table, names, **{**texts, **others, "case": case, "moment": moment})

    return read
