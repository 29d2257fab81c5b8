"""Readers for the force tables of analysis programs. Each gives nothing for a sheet that is not its own."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np
import polars as pl

from leverarm.errors import InputError
from leverarm.framework.extensions.readers import LOAD_CASE, MODE, UNKNOWN, ForceReader, ForceRows, Sheet, SheetTable
from leverarm.framework.mistakes import described
from leverarm.model.loads import FACTORED
from leverarm.schedules import case_names
from leverarm.tables.sheets import FileSheet
from leverarm.units.dimensions import FORCE, MOMENT

UNMARKED = "Nothing in the export tells strength combinations from service ones, so all count as factored (see --case)."


def csi_element_forces(sheet: Sheet) -> Iterator[ForceRows]:
    """Read the element forces of ETABS and SAP2000. M3 is positive in sagging, and P in tension."""
    for case_column in ("Output Case", "Load Case/Combo", "Combo"):
        if table := sheet.table(case_column, "Station", "V2", "M3"):
            case, types = table.text(case_column), _optional(table, "Case Type")
            unmarked = FACTORED if case_column == "Combo" else kinds_by_name(case)
            kind = _each(types, _csi_kind).zip_with(types != "", pl.select(pl.lit(unmarked)).to_series())
            step = _optional(table, "Step Type")
            step = step.zip_with((step != "") | ~types.str.contains("(?i)spec"), pl.Series(["Max"]))
            forces = _forces(
                table, moment="M3", shear="V2", axial="P", torsion="T", minor_moment="M2", minor_shear="V3"
            )
            names, station = _csi_names(table, "Beam", "Frame", "Column", "Label"), _station(table, "Station")
            yield ForceRows(
                table,
                names,
                _joined(case, step),
                kind,
                station,
                **forces | ({"axial": -forces["axial"]} if "axial" in forces else {}),
                notes=[UNMARKED],
            )
            return


def etabs_design_envelopes(sheet: Sheet) -> Iterator[ForceRows]:
    """Read the flexure and shear envelopes of ETABS's concrete beam design."""
    notes = [
        "A design envelope has no axial force, and its shear and torsion are taken with each moment at that location."
    ]
    if table := sheet.table("Label", "Location", "-ve Moment", "+ve Moment"):
        for column, sign in (("-ve Moment", -1), ("+ve Moment", 1)):
            moment, case = sign * np.abs(table.quantity(column, MOMENT)), _optional(table, f"{column} Combo")
            yield ForceRows(
                table, _csi_names(table, "Label"), case, FACTORED, table.text("Location"), moment=moment, notes=notes
            )
    if table := sheet.table("Label", "Location", "Shear Force"):
        torsions = ("Torsion for Av/s", "Torsion for TTrnRebar", "Torsion for TLngRebar")
        names, station = _csi_names(table, "Label"), table.text("Location")
        shear = _forces(table, shear="Shear Force", torsion=torsions[0])
        yield ForceRows(table, names, _optional(table, "Shear Design Combo"), FACTORED, station, **shear, notes=notes)
        for column, combo in zip(torsions[1:], ("TTrnCombo", "TLngCombo"), strict=True):
            if table.has(column):
                torsion = table.quantity(column, MOMENT)
                yield ForceRows(table, names, _optional(table, combo), FACTORED, station, torsion=torsion, notes=notes)


def staad(sheet: Sheet) -> Iterator[ForceRows]:
    """Read STAAD's beam end forces or section forces.

    Mz is positive in hogging and Fx in compression; end forces act on the member, so the far end's are reversed.
    """
    if table := sheet.table("Beam", "L/C", "Fy", "Mz"):
        beam, case = (filled_down(table.text(name)) for name in ("Beam", "L/C"))
        forces = _forces(table, moment="Mz", shear="Fy", axial="Fx", torsion="Mx", minor_moment="My", minor_shear="Fz")
        ends, sign = table.has("Node"), np.ones(len(beam))
        if ends:
            runs = (beam + "\n" + case).rle_id().to_numpy()
            table.flag(
                np.bincount(runs)[runs] != 2,
                "Node",
                "is not one of a pair; each beam and case needs its two ends, in order",
            )
            sign[1:][runs[1:] == runs[:-1]] = -1
        forces = {name: {"moment": -sign, "axial": sign}.get(name, 1) * values for name, values in forces.items()}
        station = "node " + table.text("Node") if ends else _station(table, "Dist")
        note = "The member's local y axis points up; a case whose title has load factors is a combination."
        yield ForceRows(
            table, [beam], case, kinds_by_name(case), station, **forces, ends_only=ends, notes=[UNMARKED, note]
        )


def robot(sheet: Sheet) -> Iterator[ForceRows]:
    """Read Robot's member forces. MY is positive in sagging, and FX in compression."""
    for column in ("Member/Node/Case", "Bar/Node/Case", "Barra/Nó/Caso", "Member/Point (m)/Case", "Bar/Point (m)/Case"):
        if table := sheet.table(column, "FZ", "MY"):
            keys = table.text(column).str.extract_groups(r"^([^/]+?)\s*/\s*(.+?)\s*/\s*([^/]+)$").struct.unnest()
            table.flag(keys[:, 0].is_null().to_numpy(), column, 'is not of the form "member/ node/ case"')
            member, place, case = keys.fill_null("")
            kind = case.str.contains("(C)", literal=True).replace_strict({True: FACTORED, False: LOAD_CASE})
            forces = _forces(
                table, moment="MY", shear="FZ", axial="FX", torsion="MX", minor_moment="MZ", minor_shear="FY"
            )
            name, ends = _optional(table, "Name"), "Point" not in column
            names = [member, _joined(_optional(table, "Story"), name, "/"), name]
            yield ForceRows(
                table,
                names,
                case,
                kind,
                "node " + place if ends else place,
                **forces,
                ends_only=ends,
                notes=[UNMARKED],
            )
            return


def envelope_per_beam(sheet: Sheet) -> Iterator[ForceRows]:
    """Read an envelope with one row for each beam, as ETABS macros write it."""
    if table := sheet.table("Mu_max", "Mu_min", "Vu_max"):
        others = _forces(table, shear="Vu_max", torsion="Tu_max")
        note = "The greatest shear and torsion are taken to act with each extreme moment."
        for column in ("Mu_max", "Mu_min"):
            moment = table.quantity(column, MOMENT)
            yield ForceRows(
                table, _csi_names(table, "Label", "Beam", "Name"), column, moment=moment, **others, notes=[note]
            )


READERS: Sequence[ForceReader] = (csi_element_forces, etabs_design_envelopes, staad, robot, envelope_per_beam)


def read_export(sheets: Sequence[FileSheet], readers: Sequence[ForceReader], skip: Sequence[str]) -> list[ForceRows]:
    """Read each sheet with the first reader that takes it. Unread columns named in `skip` are not reported."""
    found: list[ForceRows] = []
    for sheet in sheets:
        for reader in readers:
            try:
                rows = list(reader(sheet))
            except InputError:
                raise
            except Exception as error:
                raise InputError(f"the reader {reader.__name__} ended in an error: {described(error)}") from None
            found += rows
            if rows:
                break
        for table, header in product(sheet.tables, skip):
            table.skip(header)
    if not found:
        raise InputError("holds no table of forces that is known; say which column is which with --column KEY=HEADER")
    return found


def _csi_kind(case_type: str) -> str:
    words = case_type.lower()
    return FACTORED if words == "combination" else MODE if "mod" in words and "hist" not in words else LOAD_CASE


def _csi_names(table: SheetTable, *labels: str) -> list[pl.Series]:
    """The names that each row's member may have in a schedule. A label repeats on every storey, so it comes last."""
    label = table.text(next((name for name in labels if table.has(name)), "Unique Name"))
    with_storey = [_joined(filled_down(table.text("Story")), filled_down(label), "/")] if table.has("Story") else []
    return [*with_storey, *(table.text(name) for name in ("Unique Name",) if table.has(name)), label]


def kinds_by_name(case: pl.Series) -> pl.Series:
    """Each row's kind of load, judged by its case's name, for an export that does not mark its combinations."""

    def kind(name: str) -> str:
        if case_names.is_combination(name):
            return FACTORED
        is_load = case_names.names_a_load(name) or "load case" in name.lower() or name.lower().startswith("mod")
        return LOAD_CASE if is_load and not case_names.names_a_state(name) else UNKNOWN

    return _each(case, kind)


def filled_down(texts: pl.Series) -> pl.Series:
    """Fill each blank from the row above, for a key that is written only once."""
    return texts.replace("", None).forward_fill().fill_null("")


def _each(texts: pl.Series, meaning: Callable[[str], str]) -> pl.Series:
    """Replace each text by its `meaning`, which is called once for each distinct text."""
    return texts.replace({text: meaning(text) for text in texts.unique()})


def _forces(table: SheetTable, **columns: str) -> dict[str, Any]:
    """Keyword arguments for `ForceRows`, from each force's header. A force whose column is missing is left out."""
    present = {name: column for name, column in columns.items() if table.has(column)}
    return {
        name: table.quantity(x, MOMENT if "moment" in name or name == "torsion" else FORCE)
        for name, x in present.items()
    }


def _optional(table: SheetTable, name: str) -> pl.Series:
    """A column as text; all blank if the table lacks it."""
    return table.text(name) if table.has(name) else pl.repeat("", table.size, eager=True)


def _station(table: SheetTable, name: str) -> pl.Series | str:
    """A column of positions as text, each with the column's unit; "" if the table lacks it."""
    return table.text(name) + f" {table.unit(name)}".rstrip() if table.has(name) else ""


def _joined(first: pl.Series, second: pl.Series, between: str = " ") -> pl.Series:
    """Join two columns of text row by row, leaving out `between` beside a blank."""
    return first if (second == "").all() else (first + between + second).str.strip_chars(between)
