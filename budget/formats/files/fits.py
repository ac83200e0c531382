"""FITS images and tables. A null is never a number, however it is marked."""

import json
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from budget.errors import BudgetError, listing
from budget.formats.files.arrays import from_array, pick
from budget.formats.tables.stated_units import StatedUnit, parse_unit
from budget.formats.tables.table import NULL, Table, require_shape
from budget.model.types import Array

MAGIC = b"SIMPLE  ="
MATRIX_KEYWORD = "PASTISMX"  # marks a FITS file of ours, whose extensions only describe the primary array


@contextmanager
def _opened(path: Path, scaled: bool = True) -> Iterator[Any]:
    from astropy.io import fits

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about non-standard headers; truncated data still raises
        with fits.open(path, memmap=False, do_not_scale_image_data=not scaled) as extensions:
            yield extensions


def _shape(header: Any) -> tuple[int, ...]:
    if "TFIELDS" in header:
        return header["NAXIS2"], header["TFIELDS"]
    return tuple(header[f"NAXIS{axis}"] for axis in range(header.get("NAXIS", 0), 0, -1))


def _chosen(extensions: Any, wanted: str | None, max_side: int | None) -> int:
    """The extension's index. It goes by its name if that is its alone, and always by its index."""
    names = [extension.name for extension in extensions]
    keys = [name if name and names.count(name) == 1 else str(index) for index, name in enumerate(names)]
    shapes = {}
    for key, extension in zip(keys, extensions, strict=True):
        if shape := _shape(extension.header):
            shapes[key] = shape
    if wanted is None and MATRIX_KEYWORD in extensions[0].header:
        wanted = "0"
    if wanted is not None and wanted.isdecimal() and int(wanted) < len(keys):
        wanted = keys[int(wanted)]
    key = pick(shapes, wanted, "extension")
    require_shape(shapes[key], max_side)
    return keys.index(key)


def _null_cells(stored: Array, marker: object) -> Array:
    """`stored` is a column as the file holds it, before any scaling. In an ASCII table that is text."""
    if stored.dtype.kind == "S":
        return np.isin(np.char.strip(stored), [b"", str(marker or "").strip().encode()])
    if stored.dtype.kind in "iu" and isinstance(marker, int):
        return np.asarray(stored == marker)
    return np.zeros(stored.shape, dtype=bool)


def _marker_before_offset(stored: Array, marker: object, zero: object) -> int | None:
    """How a marker is stored if its writer gave it after the offset that makes integers unsigned, as Astropy does."""
    if stored.dtype.kind not in "iu" or not isinstance(marker, int):
        return None
    offset = -128 if stored.dtype.kind == "u" else 2 ** (8 * stored.dtype.itemsize - 1)  # bytes go the other way
    return marker - offset if zero == offset else None


def _can_hold(stored: Array, marker: int) -> bool:
    bounds = np.iinfo(stored.dtype)
    return bool(bounds.min <= marker <= bounds.max)


def _null_rows(header: Any, column: int, stored: Array) -> Array:
    """TNULL counts both as stored and as offset. A null in a table is refused, so no honest value is quietly lost."""
    marker = header.get(f"TNULL{column + 1}")
    nulls = _null_cells(stored, marker)
    offset_marker = _marker_before_offset(stored, marker, header.get(f"TZERO{column + 1}"))
    if offset_marker is None:
        return nulls
    offset_nulls = _null_cells(stored, offset_marker)
    if stored.ndim > 1 and offset_nulls.any() and _can_hold(stored, marker):  # in a map, a null would be a quiet hole
        raise BudgetError(
            f"The value {marker} equals TNULL only after TZERO is added, so it may be a null or a number.",
            "Save the array as floating point, with NaN for nulls.",
        )
    return np.asarray(nulls | offset_nulls)


def _read_table(extension: Any) -> Table:
    stored = np.asarray(extension.data)
    names = stored.dtype.names or ()
    nulls = [_null_rows(extension.header, column, stored[name]) for column, name in enumerate(names)]
    table = from_array(extension.data, extension.columns.units)
    if table.header is None:  # one column of arrays
        table.values[nulls[0].reshape(table.values.shape)] = np.nan
        return table
    for column, is_null in enumerate(nulls):
        for row in np.flatnonzero(is_null).tolist():
            table.values[row, column] = np.nan
            table.texts.setdefault((row, column), NULL)
    return table


def _blank_pixels(path: Path, index: int, blank: Any) -> Array:
    """Astropy overlooks BLANK in unsigned images, and where it is 0."""
    with _opened(path, scaled=False) as extensions:
        stored = extensions[index].data
        offset_blank = _marker_before_offset(stored, blank, extensions[index].header.get("BZERO"))
    if offset_blank is not None and not _can_hold(stored, blank):
        return np.asarray(stored == offset_blank)
    return np.asarray(stored == blank)


def read_fits(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with _opened(path) as extensions:
        index = _chosen(extensions, wanted, max_side)
        extension = extensions[index]
        if "TFIELDS" in extension.header:
            return _read_table(extension)
        holds_integers = extension.header["BITPIX"] > 0
        blank = extension.header.get("BLANK") if holds_integers else None
        table = from_array(extension.data)
        table.unit = parse_unit(str(extension.header.get("BUNIT", "")))
    if blank is not None:
        table.values[_blank_pixels(path, index, blank)] = np.nan
    return table


@dataclass(frozen=True)
class HeaderCentres:
    positions: Array
    units: list[StatedUnit | None]


class _Coordinate(NamedTuple):
    segment: int
    axis: str  # X or Y


def centres_in_header(path: Path, wanted: str | None) -> HeaderCentres | None:
    """The keywords SEG1_X, SEG1_Y, SEG2_X and so on, of the wanted extension or else of the first that has some."""
    with path.open("rb") as file:
        if file.read(len(MAGIC)) != MAGIC:
            return None
    with _opened(path) as extensions:
        searched = extensions if wanted is None else [extensions[_chosen(extensions, wanted, None)]]
        for extension in searched:
            if keywords := _centre_keywords(extension.header):
                return _centres_of(extension.header, keywords)
    return None


def _centre_keywords(header: Any) -> dict[_Coordinate, str]:
    keywords = {}
    for keyword in header:
        if parts := re.fullmatch(r"SEG0*(?P<segment>\d{1,5})_(?P<axis>[XY])", keyword, re.IGNORECASE):
            keywords[_Coordinate(int(parts["segment"]), parts["axis"].upper())] = keyword
    return keywords


def _units_in_comments(header: Any, keywords: Iterable[str]) -> list[StatedUnit | None]:
    """By convention, a keyword's comment opens with its unit in square brackets."""
    brackets = (re.match(r"\[(.+?)\]", header.comments[keyword]) for keyword in keywords)
    return [parse_unit(text) for text in {bracket[1] for bracket in brackets if bracket}]


def _centres_of(header: Any, keywords: dict[_Coordinate, str]) -> HeaderCentres:
    if min(keywords).segment < 1:
        raise BudgetError("The header has a segment 0, but segments count from 1.", "Renumber them from 1.")
    values = {coordinate: header[keyword] for coordinate, keyword in keywords.items()}
    needed = [_Coordinate(segment, axis) for segment in range(1, max(keywords).segment + 1) for axis in "XY"]
    missing = [coordinate for coordinate in needed if type(values.get(coordinate)) not in (int, float)]
    if missing:
        names = listing(f"SEG{segment}_{axis}" for segment, axis in missing)
        raise BudgetError(f"The header has no number for {names}.", "Give x and y of every segment.")
    positions = np.array([values[coordinate] for coordinate in needed], dtype=float).reshape(-1, 2)
    return HeaderCentres(positions, _units_in_comments(header, keywords.values()))


def ascii_text(text: str) -> str:
    """FITS text is ASCII, so anything else is escaped as in JSON."""
    return json.dumps(text)[1:-1]


def name_table(title: str, names: Sequence[str]) -> Any:
    from astropy.io import fits

    texts = [ascii_text(name) for name in names]
    return fits.BinTableHDU.from_columns([fits.Column("NAME", f"{max(map(len, texts))}A", array=texts)], name=title)
