"""NumPy and HDF5 arrays. Each shape is checked before its data is read, and no pickle is ever loaded."""

import zipfile
from pathlib import Path
from typing import IO, Any

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.formats.containers import from_array, pick, require_small_zip
from budget.formats.matlab import NUMERIC_CLASSES
from budget.formats.stated_units import parse_unit
from budget.formats.table import Table, require_shape

_FILL_KEYS = ("_FillValue", "missing_value")
_UNIT_KEYS = ("unit", "units")


def _npy_shape(file: IO[bytes]) -> tuple[int, ...] | None:
    """The shape of a numeric array; None for text or objects."""
    old = np.lib.format.read_magic(file) == (1, 0)
    shape, _, dtype = (np.lib.format.read_array_header_1_0 if old else np.lib.format.read_array_header_2_0)(file)
    if dtype.hasobject or dtype.kind in "SU":
        return None
    return (*shape, -(-dtype.itemsize // 8)) if dtype.kind == "V" else shape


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


def read_hdf5(path: Path, wanted: str | None, max_side: int | None, column_major: bool) -> Table:
    """MATLAB's v7.3 files are HDF5 with the axes reversed."""
    import h5py

    shapes = {}

    def note(name: str, item: Any) -> None:
        if not isinstance(item, h5py.Dataset) or name.startswith("#") or item.external or item.is_virtual:
            return
        kind = item.attrs.get("MATLAB_class", "double")
        numeric = item.dtype.kind in "biufc" or item.dtype.names == ("real", "imag")
        whole = "MATLAB_sparse" not in item.parent.attrs and "MATLAB_empty" not in item.attrs
        if numeric and whole and (kind.decode() if isinstance(kind, bytes) else kind) in NUMERIC_CLASSES:
            shapes[name] = item.shape[::-1] if column_major else item.shape

    with h5py.File(path, "r") as file:
        file.visititems(note)
        name = pick(shapes, wanted, "variable")
        require_shape(shapes[name], max_side)
        data = np.asarray(file[name][()])
        attributes = {key: file[name].attrs[key] for key in (*_FILL_KEYS, *_UNIT_KEYS) if key in file[name].attrs}
    if data.dtype.names:
        data = data["real"] + 1j * data["imag"]
    data = data.T if column_major else data
    table = from_array(data)
    for key in _FILL_KEYS:
        if key in attributes:
            table.values[np.isin(data, attributes[key])] = np.nan
    for key in _UNIT_KEYS:
        if key in attributes:
            text = np.ravel(attributes[key])[0]
            table.unit = parse_unit(text.decode() if isinstance(text, bytes) else str(text))
    return table
