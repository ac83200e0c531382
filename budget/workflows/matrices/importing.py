"""A matrix from a file, or from a result folder of the PASTIS package."""

import os
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.matrix_files import described_in, in_result_folder
from budget.formats.paths import FilePath
from budget.formats.readers import read_square
from budget.formats.sources import Source
from budget.formats.stated_units import agreed_unit
from budget.model.matrix_data import PM_PER_NM
from budget.model.symmetric import check_symmetric_psd
from budget.specs import units
from budget.store.database import Database
from budget.store.origins.matrices import ImportedMatrix
from budget.store.versions import Version
from budget.workflows.matrices.telescope import Measured, Modes, Telescope


def required_floor(floor: float | str | None) -> float:
    if floor is None:
        raise BudgetError("The coronagraph's floor is not known.", "Give the unaberrated contrast with --floor.")
    return units.contrast(floor, "floor")


def import_matrix(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unit: str | None = None,
    floor: float | str | None = None,
    surface: bool = False,
    repair: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Store a matrix that is per `unit` squared, from a file or from a result folder of the PASTIS package."""
    telescope = Telescope.of(db, modes, design, wavelength, centres, centres_unit)
    if os.path.isdir(file):
        source, described = in_result_folder(Path(file))
    else:
        source = Source.of(file)
        described = described_in(source)
    with source.blamed():
        read = read_square(source, None if described.labels else telescope.modes, "matrix")
        if described.labels and len(described.labels) != len(read.values):
            raise BudgetError("The labels do not fit the matrix.", "Export it again.")
        if surface and described.unit:
            raise BudgetError("This matrix is known to be per nm² of wavefront.", "Leave out --surface.")
        unit = agreed_unit([*read.units, described.unit], unit, "--unit", power=-2, surface=surface)
        per_unit = units.picometres_per(unit, telescope.wavelength) * (2 if surface else 1)
        known_floor = required_floor(described.floor if floor is None else floor)
        checked = check_symmetric_psd(read.values, "matrix", repair)
    np.multiply(checked.matrix, (PM_PER_NM / per_unit) ** 2, out=checked.matrix)
    checked.notes[:0] = [f"Read {len(read.values)} × {len(read.values)} values per {unit}².", *read.notes]
    if described.floor not in (None, known_floor):
        checked.notes.append(f"The given floor replaces the file's, {described.floor:.6g}.")
    labels = described.labels or telescope.labels_of(read)
    origin = ImportedMatrix(sources={"matrix": source.provenance()}, source_unit=unit, surface=surface)
    return telescope.save(db, name, message, Measured(checked, known_floor, labels, "imported", described), origin)
