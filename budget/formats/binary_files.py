"""NumPy and HDF5 arrays. Each shape is checked before its data is read, and no pickle is ever loaded."""

import math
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
from budget.model.types import Array

_FILL_KEYS = ("_FillValue", "missing_value")
_UNIT_KEYS = ("unit", "units")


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
