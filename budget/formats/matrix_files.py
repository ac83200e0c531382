"""PASTIS matrices as files: our FITS, bare arrays, PASTIS result folders, a simulator's checkpoint, and mode shapes."""

import io
import json
import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.fits import MATRIX_KEYWORD, ascii_text, name_table
from budget.formats.files.sources import Source
from budget.formats.tables.stated_units import StatedUnit
from budget.model.labelled import MatrixData
from budget.model.labels import Label, require_unique
from budget.model.telescopes import SegmentNames
from budget.model.types import Array
from budget.specs import units

SUFFIXES = (".fits", ".npy", ".csv")
_PER_NM2 = StatedUnit("nm", -2)
_MAGIC = b"pastis-budget contrasts "
_VALUE = struct.Struct("<d")


@dataclass(frozen=True)
class Described:
    """What a file or folder says about its matrix, beyond the numbers."""

    unit: StatedUnit | None = None
    floor: float | None = None
    floor_assumed: bool = False
    labels: list[Label] | None = None
    wavelength: float | None = None
    own_units: dict[str, str] = field(default_factory=dict)
    linear_per_nm: Array | None = None
    centres: Array | None = None
    pm_per_unit: Array | None = None
    segment_names: SegmentNames | None = None


def _floor_in(note: Path) -> float | None:
    """Only if the note holds exactly one number."""
    numbers = re.findall(units.NUMBER, note.read_text(errors="replace").lower()) if note.is_file() else []
    return units.contrast(numbers[0], f"floor in {note}") if len(numbers) == 1 else None


def in_result_folder(folder: Path) -> tuple[Source, Described]:
    """The matrix of a PASTIS result folder, which is per nm², and its floor if the folder records one."""
    candidates = (folder / "matrix_numerical" / "pastis_matrix.fits", folder / "pastis_matrix.fits")
    path = next((each for each in candidates if each.is_file()), None)
    if path is None:
        raise BudgetError(
            f"The folder '{folder}' has no matrix_numerical/pastis_matrix.fits.", "Name a result folder, or a file."
        )
    return Source(path), Described(_PER_NM2, _floor_in(path.parent.parent / "coronagraph_floor.txt"))


def _escaped(text: str) -> str:
    """FITS text is ASCII."""
    return json.dumps(text)[1:-1]


def _unescaped(text: str) -> str:
    return str(json.loads(f'"{text}"'))


def _labels_in(rows: Any) -> list[Label]:
    pairs = zip(rows["SEGMENT"], rows["MODE"], strict=True)
    labels = [Label(int(segment), _unescaped(mode)) for segment, mode in pairs]
    require_unique(labels, "row")
    return labels


def described_in(source: Source) -> Described:
    """Empty, unless it is a FITS file that `encode_matrix` wrote."""
    with source.unpacked() as path:
        with path.open("rb") as file:
            if MATRIX_KEYWORD.encode() not in file.read(2880) or source.part not in (None, "0", "PRIMARY"):
                return Described()
        from astropy.io import fits

        with fits.open(path, memmap=False) as parts:
            header = parts[0].header
            extensions = [part.name for part in parts]
            labels = _labels_in(parts["LABELS"].data) if "LABELS" in extensions else None
            names = tuple(map(_unescaped, parts["NAMES"].data["NAME"])) if "NAMES" in extensions else None
            floor = units.contrast(header["FLOOR"], "floor")
            own_units = json.loads(header.get("OWNUNITS", "{}"))

    def array(name: str) -> Array | None:
        return Source(source.path, name).read().numbers() if name.upper() in extensions else None

    return Described(
        unit=_PER_NM2,
        floor=floor,
        floor_assumed=bool(header.get("ASSUMED")),
        labels=labels,
        wavelength=header.get("WAVELEN"),
        own_units=own_units,
        linear_per_nm=array("linear"),
        centres=array("centres"),
        pm_per_unit=array("pm_per_unit"),
        segment_names=SegmentNames(names) if names else None,
    )


def _write_fits(data: MatrixData, ref: str, sha256: str, file: io.BytesIO) -> None:
    from astropy.io import fits

    primary = fits.PrimaryHDU(data.per_nm2)
    primary.header[MATRIX_KEYWORD] = (1, "PASTIS matrix written by pastis-budget")
    primary.header["BUNIT"] = ("nm-2", "contrast per squared nm of wavefront")
    for key, value in (("FLOOR", data.floor), ("WAVELEN", data.wavelength)):
        if value is not None:  # Astropy would cut the number to 20 characters
            primary.header.append(fits.Card.fromstring(f"{key:<8}= {value:.17E}"))
    if data.floor_assumed:
        primary.header["ASSUMED"] = (True, "FLOOR is assumed, not computed")
    primary.header["REF"] = _escaped(ref)
    primary.header["SHA256"] = sha256
    primary.header["OWNUNITS"] = json.dumps(data.own_units)
    arrays = {"linear": data.linear_per_nm, "centres": data.centres, "pm_per_unit": data.pm_per_unit}
    parts = [primary, *(fits.ImageHDU(array, name=name) for name, array in arrays.items() if array is not None)]
    if not data.labels_assumed:
        modes = [_escaped(label.mode) for label in data.labels]
        columns = [
            fits.Column("SEGMENT", "J", array=[label.segment for label in data.labels]),
            fits.Column("MODE", f"{max(map(len, modes))}A", array=modes),
        ]
        parts.append(fits.BinTableHDU.from_columns(columns, name="LABELS"))
    if data.segment_names:
        parts.append(name_table("NAMES", data.segment_names.names))
    fits.HDUList(parts).writeto(file)


def encode_matrix(suffix: str, data: MatrixData, ref: str, sha256: str) -> bytes:
    file = io.BytesIO()
    if suffix == ".fits":
        _write_fits(data, ref, sha256, file)
    elif suffix == ".npy":
        np.save(file, data.per_nm2, allow_pickle=False)
    else:
        np.savetxt(file, data.per_nm2, fmt="%.17g", delimiter=",")
    return file.getvalue()


class Checkpoint:
    """A header that names the build, then one number per call. A number cut short by a kill is dropped."""

    def __init__(self, path: Path, fingerprint: str) -> None:
        self.path = path
        self._header = _MAGIC + fingerprint.encode() + b"\n"
        saved = path.read_bytes() if path.is_file() else b""
        if not saved.startswith(self._header) and not self._header.startswith(saved):
            raise BudgetError(
                f"'{path}' is not a checkpoint of this build.", "Remove it, or name another --checkpoint."
            )
        body = saved[len(self._header) :]
        whole_bytes = len(body) - len(body) % _VALUE.size
        self.values = [value for (value,) in _VALUE.iter_unpack(body[:whole_bytes])]

    def append(self, value: float) -> None:
        try:
            with self.path.open("r+b" if self.values else "wb") as file:
                if self.values:
                    file.seek(len(self._header) + len(self.values) * _VALUE.size)
                else:
                    file.write(self._header)
                file.write(_VALUE.pack(value))
        except OSError as error:
            raise BudgetError(
                f"The checkpoint '{self.path}' cannot be written: {error.strerror}.", "Name another with --checkpoint."
            ) from None
        self.values.append(value)

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)


def encode_fits(values: Array, row_names: Sequence[str], column_names: Sequence[str], unit: str, ref: str) -> bytes:
    """The values as an image, with the names of its rows and of its columns in two tables."""
    from astropy.io import fits

    primary = fits.PrimaryHDU(values)
    primary.header["BUNIT"] = unit
    primary.header["REF"] = ascii_text(ref)
    parts = [primary, name_table("ROWS", row_names), name_table("COLUMNS", column_names)]
    file = io.BytesIO()
    fits.HDUList(parts).writeto(file)
    return file.getvalue()


def encode_npy(values: Array) -> bytes:
    file = io.BytesIO()
    np.save(file, values, allow_pickle=False)
    return file.getvalue()
