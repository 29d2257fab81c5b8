"""One column of any library's table, as numbers or as a few distinct texts."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from leverarm.arrays import Flags, Floats, Indices


class Texts(NamedTuple):
    """A column of text, with each distinct text held once: a row's is `values[codes[row]]`, and a blank is ""."""

    codes: Indices
    values: Sequence[str]

    def where(self, *texts: str) -> Flags:
        """Which rows hold any of these texts."""
        return self.spread([value in texts for value in self.values]).astype(bool)

    def spread(self, by_value: ArrayLike) -> NDArray[Any]:
        """Turn one item for each distinct text into an array with one for each row."""
        each = np.asarray(by_value)
        return np.broadcast_to(each[0], self.codes.shape) if len(each) == 1 else each.take(self.codes)

    def at(self, row: int | np.intp) -> str:
        """The text of one row."""
        return self.values[int(self.codes[row])]

    def take(self, rows: Indices | Flags | slice) -> "Texts":
        """Only these rows, given as indices or as a mask."""
        return Texts(self.codes[rows], self.values)


def uniform(text: str, rows: int) -> Texts:
    """A column with the same text in every row."""
    return Texts(np.broadcast_to(np.intp(0), rows), [text])


def merged(codes: Indices, values: list[str]) -> Texts:
    """Make a `Texts` from `values` that may repeat, giving equal texts one code."""
    distinct = {value: code for code, value in enumerate(dict.fromkeys(values))}
    same = len(distinct) == len(values)
    return Texts(codes if same else np.array([distinct[value] for value in values]).take(codes), list(distinct))


def replaced(own: Texts, by: Texts, replacements: Sequence[str]) -> Texts:
    """Override each row's `own` text according to its text in `by`.

    `replacements` has a text for each of `by`'s. Where that is not blank, it replaces the row's own.
    """
    if not any(replacements):
        return merged(own.codes, list(own.values))
    chosen = by.spread([bool(text) for text in replacements])
    return merged(np.where(chosen, by.codes + len(own.values), own.codes), [*own.values, *replacements])


def joined(parts: list[Texts]) -> Texts:
    """The rows of several columns, one after another."""
    starts = np.cumsum([0, *(len(part.values) for part in parts)])
    codes = np.concatenate([part.codes + start for part, start in zip(parts, starts, strict=False)])
    return merged(codes, [value for part in parts for value in part.values])


def library(column: object) -> str:
    """The name of the package that a column or a table comes from, such as "polars"."""
    return type(column).__module__.partition(".")[0]


def texts(column: Any) -> Texts:
    """Read a column as trimmed text. A missing value is blank."""
    if library(column) == "polars":
        import polars as pl

        strings = column.cast(pl.String).fill_null("")
        distinct = strings.unique(maintain_order=True)
        codes, values = strings.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.intp), distinct.to_list()
    elif library(column) == "pandas":
        codes, distinct = column.factorize()
        codes, values = np.where(codes < 0, len(distinct), codes), [*distinct, *[""] * bool((codes < 0).any())]
    else:
        cells, seen = np.asarray(column).tolist(), dict[object, int]()
        codes, values = (
            np.fromiter((seen.setdefault(x if x == x else "", len(seen)) for x in cells), np.intp),
            list(seen),
        )
    return merged(codes, [_text(value) for value in values] or [""])


def _text(value: object) -> str:
    if isinstance(value, float):
        return "" if value != value else f"{value:.15g}"
    return "" if value is None else str(value).replace("\u00a0", " ").strip()


def numbers(column: Any) -> tuple[Floats, Indices]:
    """Read a column as floats, with NaN where it cannot be; and give the rows that need a closer look."""
    if library(column) == "polars":
        import polars as pl

        plain = column if column.dtype.is_numeric() else column.cast(pl.String)
        read = plain.cast(pl.Float64, strict=False)
        values = read.to_numpy()
        odd = read.null_count() > column.null_count() or read.is_nan().any()
        return values, np.flatnonzero(np.isnan(values) & ~column.is_null().to_numpy()) if odd else np.empty(0, np.intp)
    if getattr(getattr(column, "dtype", None), "kind", "O") not in "iuf":
        column = np.asarray(column)
    if column.dtype.kind in "iuf":
        values = column.to_numpy(float, na_value=np.nan) if library(column) == "pandas" else np.asarray(column, float)
        return values, np.flatnonzero(np.isnan(values))
    return np.full(len(column), np.nan), np.arange(len(column))


def is_numeric(column: Any) -> bool:
    """Whether a column's type is an integer or a float."""
    if library(column) == "polars":
        return bool(column.dtype.is_numeric())
    return (column.dtype if hasattr(column, "dtype") else np.asarray(column).dtype).kind in "iuf"


def taken(column: Any, rows: Indices) -> Any:
    """Some rows of a column: in its own library if that is polars or pandas, and otherwise as an array."""
    if library(column) in ("polars", "pandas"):
        return column.gather(rows) if library(column) == "polars" else column.iloc[rows]
    return np.asarray(column)[rows]


def are_nan(column: Any, rows: Indices) -> Flags:
    """Which of `rows`, none of which holds a plain number, hold NaN rather than text or nothing."""
    if is_numeric(column) or library(column) == "polars":
        return np.full(len(rows), is_numeric(column))
    return np.array([isinstance(cell, float) and cell != cell for cell in np.asarray(column, object)[rows]], bool)
