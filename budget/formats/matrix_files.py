"""PASTIS matrices as files: our own FITS, bare arrays, and result folders of the PASTIS package."""

import io
import json
import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.fits_files import MATRIX_KEYWORD, name_table
from budget.formats.sources import Source
from budget.formats.stated_units import StatedUnit
from budget.model.labels import Label, require_unique, stored_labels
from budget.model.results import Json
from budget.model.segment_names import SegmentNames
from budget.model.types import Array
from budget.specs import units

SUFFIXES = (".fits", ".npy", ".csv")
_PER_NM2 = StatedUnit("nm", -2)
_EXTRA_ARRAYS = ("linear", "centres", "pm_per_unit")


@dataclass(frozen=True)
class Described:
    """What a file or folder says about its matrix, beyond the numbers."""

    unit: StatedUnit | None = None
    floor: float | None = None
    labels: list[Label] | None = None
    wavelength: float | None = None
    own_units: dict[str, str] = field(default_factory=dict)
    arrays: dict[str, Array] = field(default_factory=dict)
    segment_names: SegmentNames | None = None


def in_result_folder(folder: Path) -> tuple[Source, Described]:
    """The matrix of a PASTIS result folder, which is per nm², and its floor if the folder records one."""
    places = (folder / "matrix_numerical", folder)
    found = [path for place in places if (path := place / "pastis_matrix.fits").is_file()]
    if not found:
        raise BudgetError(
            f"The folder '{folder}' has no matrix_numerical/pastis_matrix.fits.", "Name a result folder, or a file."
        )
    floor, note = None, found[0].parent.parent / "coronagraph_floor.txt"
    if note.is_file() and (numbers := re.findall(units.NUMBER, note.read_text(errors="replace").lower())):
        floor = units.contrast(numbers[0], f"floor in {note}") if len(numbers) == 1 else None
    return Source(found[0]), Described(_PER_NM2, floor)


def described_in(source: Source) -> Described:
    with source.unpacked() as path:
        with path.open("rb") as file:
            if MATRIX_KEYWORD.encode() not in file.read(2880) or source.part not in (None, "0", "PRIMARY"):
                return Described()
        from astropy.io import fits

        with fits.open(path, memmap=False) as parts:
            header, names = parts[0].header, [part.name for part in parts]
            labels = None
            if "LABELS" in names:
                rows = parts["LABELS"].data
                labels = [
                    Label(int(s), json.loads(f'"{m}"')) for s, m in zip(rows["SEGMENT"], rows["MODE"], strict=True)
                ]
                require_unique(labels, "row")
            segment_names = None
            if "NAMES" in names:
                segment_names = SegmentNames(tuple(json.loads(f'"{name}"') for name in parts["NAMES"].data["NAME"]))
            floor, wavelength = units.contrast(header["FLOOR"], "floor"), header.get("WAVELEN")
            own_units = json.loads(header.get("OWNUNITS", "{}"))
    arrays = {role: Source(source.path, role).read().numbers() for role in _EXTRA_ARRAYS if role.upper() in names}
    return Described(_PER_NM2, floor, labels, wavelength, own_units, arrays, segment_names)


def _fits(
    content: Json, arrays: dict[str, Array], names: SegmentNames | None, ref: str, sha256: str, file: io.BytesIO
) -> None:
    from astropy.io import fits

    primary = fits.PrimaryHDU(arrays["matrix"])
    primary.header[MATRIX_KEYWORD] = (1, "PASTIS matrix written by pastis-budget")
    primary.header["BUNIT"] = ("nm-2", "contrast per squared nm of wavefront")
    for key, value in (("FLOOR", content["floor"]), ("WAVELEN", content.get("wavelength"))):
        if value is not None:  # Astropy would cut the number to 20 characters
            primary.header.append(fits.Card.fromstring(f"{key:<8}= {value:.17E}"))
    primary.header["REF"] = json.dumps(ref)[1:-1]
    primary.header["SHA256"] = sha256
    primary.header["OWNUNITS"] = json.dumps(content.get("own_units", {}))
    parts = [primary, *(fits.ImageHDU(arrays[role], name=role) for role in _EXTRA_ARRAYS if role in arrays)]
    if not content["labels_assumed"]:
        labels = stored_labels(content["labels"])
        modes = [json.dumps(label.mode)[1:-1] for label in labels]  # FITS text is ASCII
        columns = [
            fits.Column("SEGMENT", "J", array=[label.segment for label in labels]),
            fits.Column("MODE", f"{max(map(len, modes))}A", array=modes),
        ]
        parts.append(fits.BinTableHDU.from_columns(columns, name="LABELS"))
    if names:
        parts.append(name_table("NAMES", names.names))
    fits.HDUList(parts).writeto(file)


def encode_matrix(
    suffix: str, content: Json, arrays: dict[str, Array], names: SegmentNames | None, ref: str, sha256: str
) -> bytes:
    file = io.BytesIO()
    if suffix == ".fits":
        _fits(content, arrays, names, ref, sha256, file)
    elif suffix == ".npy":
        np.save(file, arrays["matrix"], allow_pickle=False)
    else:
        np.savetxt(file, arrays["matrix"], fmt="%.17g", delimiter=",")
    return file.getvalue()
