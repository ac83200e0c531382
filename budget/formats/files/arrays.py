"""NumPy, HDF5 and MATLAB files. Each array's shape is checked before its data is read, and nothing is unpickled."""

import json
import math
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing, suggest
from budget.formats.tables.heading_units import split_heading
from budget.formats.tables.stated_units import StatedUnit, parse_unit
from budget.formats.tables.table import Table, require_shape
from budget.model.types import Array

NUMERIC_CLASSES = {
    "double", "single", "sparse", "logical", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64",
}  # fmt: skip
_REFUSED = 2
_FILL_KEYS = ("_FillValue", "missing_value")
_UNIT_KEYS = ("unit", "units")


def _named(names: Collection[str], wanted: str, what: str) -> str:
    if wanted in names:
        return wanted
    for name in names:
        if name.casefold() == wanted.casefold():
            return name
    raise BudgetError(f"The file has no {what} '{wanted}' with numbers in it.", suggest(wanted, names))


def pick(shapes: Mapping[str, Sequence[int]], wanted: str | None, what: str) -> str:
    """The named array, or the only one that is more than a single number."""
    if wanted is not None:
        return _named(shapes, wanted, what)
    candidates = [name for name, shape in shapes.items() if any(side > 1 for side in shape)] or list(shapes)
    if not candidates:
        raise BudgetError(f"The file has no {what} with numbers in it.", "Check that it is the right file.")
    if len(candidates) > 1:
        described = (f"{name} ({'×'.join(map(str, shapes[name]))})" if shapes[name] else name for name in candidates)
        raise BudgetError(
            f"The file has several {what}s: {listing(described, 12)}.",
            f"Name one after the file name, as in 'FILE[{candidates[0]}]'.",
        )
    return candidates[0]


def require_small_zip(path: Path, limit: int) -> None:
    with zipfile.ZipFile(path) as archive:
        size = sum(member.file_size for member in archive.infolist())
    limits.require_at_most(size, limit, "bytes after decompression", "Use a smaller file.")


def _from_plain_array(data: Array) -> Table:
    if data.dtype.kind not in "biufc":
        raise BudgetError(f"The array holds {data.dtype} items, not numbers.", "Save it as a numeric array.")
    return Table(np.atleast_1d(np.ascontiguousarray(data, dtype=complex if data.dtype.kind == "c" else float)))


def _from_columns(columns: Sequence[Array]) -> Table:
    if any(cells.ndim != 1 for cells in columns):
        raise BudgetError("The table mixes columns of arrays with others.", "Save one number per cell.")
    table = Table(np.full((len(columns[0]), len(columns)), np.nan))
    for column, cells in enumerate(columns):
        if cells.dtype.kind in "biuf":
            table.values[:, column] = cells
        else:
            table.texts.update({(row, column): text.strip() for row, text in enumerate(cells.astype(str).tolist())})
    return table


def _declared_unit(units: Sequence[Any], column: int) -> StatedUnit | None:
    return parse_unit(units[column]) if units and units[column] else None


def _name_columns(table: Table, names: Sequence[str], units: Sequence[Any]) -> None:
    """A declared unit overrides one in the column's name."""
    table.header = []
    table.column_units = []
    for column, heading in enumerate(map(split_heading, names)):
        declared = _declared_unit(units, column)
        table.header.append(heading.name)
        table.column_units.append(declared or heading.unit)
        if declared is None:
            table.warnings += heading.warnings


def from_array(data: Array, units: Sequence[Any] = ()) -> Table:
    """A table of native float64 or complex128 values from a plain or a record array."""
    if data.dtype.names is None:
        return _from_plain_array(data)
    columns = [np.asarray(data[name]) for name in data.dtype.names]
    if len(columns) == 1 and columns[0].ndim > 1:  # its cells are the rows of an array, or one cell is all of it
        cells = columns[0]
        table = from_array(cells[0] if len(cells) == 1 else cells)
        table.unit = _declared_unit(units, 0)
        return table
    table = _from_columns(columns)
    _name_columns(table, data.dtype.names, units)
    return table


def read_matlab(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with tempfile.TemporaryDirectory() as folder:
        converted = Path(folder, "variable.npy")
        request = json.dumps({"path": str(path), "wanted": wanted, "max_side": max_side, "converted": str(converted)})
        child = subprocess.run([sys.executable, "-P", "-m", __name__, request], capture_output=True, check=False)
        if child.returncode == _REFUSED:
            raise BudgetError(**json.loads(child.stdout))
        if child.returncode:
            last_line = b"".join(child.stderr.splitlines()[-1:]).decode(errors="replace")
            raise ValueError(last_line or "invalid MATLAB data")
        return from_array(np.load(converted, allow_pickle=False))


def _convert(path: str, wanted: str | None, max_side: int | None, converted: str) -> None:
    from scipy.io import loadmat, whosmat

    shapes = {name: shape for name, shape, kind in whosmat(path, appendmat=False) if kind in NUMERIC_CLASSES}
    name = pick(shapes, wanted, "variable")
    require_shape(shapes[name], max_side)
    data = loadmat(path, appendmat=False, variable_names=[name], spmatrix=False)[
        name
    ]  # as stored, so it can be checked
    if hasattr(data, "toarray"):
        data.check_format()
        data = data.toarray()
    np.save(converted, data, allow_pickle=False)


if __name__ == "__main__":
    try:
        _convert(**json.loads(sys.argv[1]))
    except BudgetError as error:
        print(json.dumps({"cause": error.cause, "cure": error.cure}))
        sys.exit(_REFUSED)


def _npy_shape(file: IO[bytes]) -> tuple[int, ...] | None:
    """The shape of a numeric array; None for text or objects."""
    if np.lib.format.read_magic(file) == (1, 0):
        shape, _, dtype = np.lib.format.read_array_header_1_0(file)
    else:
        shape, _, dtype = np.lib.format.read_array_header_2_0(file)
    if dtype.hasobject or dtype.kind in "SU":
        return None
    if dtype.kind == "V":  # a record counts as the float64 columns that would fill it
        return (*shape, math.ceil(dtype.itemsize / 8))
    return shape


def read_npy(path: Path, max_side: int | None) -> Table:
    with path.open("rb") as file:
        shape = _npy_shape(file)
    if shape is None:
        raise BudgetError("The array holds text or pickled objects, which are never loaded.", "Save it as numbers.")
    require_shape(shape, max_side)
    return from_array(np.load(path, allow_pickle=False))


def read_npz(path: Path, wanted: str | None, max_side: int | None) -> Table:
    require_small_zip(path, limits.FILE_BYTES)
    with zipfile.ZipFile(path) as archive:
        shapes = {}
        for member in (name for name in archive.namelist() if name.endswith(".npy")):
            with archive.open(member) as file:
                if (shape := _npy_shape(file)) is not None:
                    shapes[member.removesuffix(".npy")] = shape
        name = pick(shapes, wanted, "array")
        require_shape(shapes[name], max_side)
        with archive.open(f"{name}.npy") as file:
            return from_array(np.lib.format.read_array(file, allow_pickle=False))


def _as_text(attribute: object) -> str:
    return attribute.decode() if isinstance(attribute, bytes) else str(attribute)


def _holds_numbers(dataset: Any) -> bool:
    """MATLAB also stores text, empty arrays and the parts of sparse matrices as numbers."""
    if dataset.dtype.kind not in "biufc" and dataset.dtype.names != ("real", "imag"):
        return False
    if "MATLAB_sparse" in dataset.parent.attrs or "MATLAB_empty" in dataset.attrs:
        return False
    return _as_text(dataset.attrs.get("MATLAB_class", "double")) in NUMERIC_CLASSES


def _dataset_shapes(file: Any, column_major: bool) -> dict[str, tuple[int, ...]]:
    """Of the numeric datasets that lie in the file itself."""
    import h5py

    shapes = {}

    def note(name: str, item: Any) -> None:
        if not isinstance(item, h5py.Dataset) or name.startswith("#") or item.external or item.is_virtual:
            return
        if _holds_numbers(item):
            shapes[name] = item.shape[::-1] if column_major else item.shape

    file.visititems(note)
    return shapes


def _dataset_values(dataset: Any, column_major: bool) -> Array:
    data = np.asarray(dataset[()])
    if data.dtype.names:
        data = data["real"] + 1j * data["imag"]
    return data.T if column_major else data


def read_hdf5(path: Path, wanted: str | None, max_side: int | None, column_major: bool) -> Table:
    """MATLAB's v7.3 files are HDF5 with the axes reversed."""
    import h5py

    with h5py.File(path, "r") as file:
        shapes = _dataset_shapes(file, column_major)
        name = pick(shapes, wanted, "variable")
        require_shape(shapes[name], max_side)
        dataset = file[name]
        data = _dataset_values(dataset, column_major)
        fill_values = [dataset.attrs[key] for key in _FILL_KEYS if key in dataset.attrs]
        units = [dataset.attrs[key] for key in _UNIT_KEYS if key in dataset.attrs]
    table = from_array(data)
    for fill_value in fill_values:
        table.values[np.isin(data, fill_value)] = np.nan
    if units:
        table.unit = parse_unit(_as_text(np.ravel(units[-1])[0]))
    return table
