"""A matrix from a file, from a PASTIS result folder or from pair contrasts, and a matrix to a file."""

import os
from os import PathLike
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.output import FilePath, require_suffix, write_whole
from budget.formats.files.sources import Source
from budget.formats.matrix_files import SUFFIXES, described_in, encode_matrix, in_result_folder
from budget.formats.tables.readers import Labelled, read_square
from budget.formats.tables.stated_units import agreed_unit
from budget.model.labelled import PM_PER_NM
from budget.model.measurement import matrix_from_pairs, pair_excess
from budget.model.symmetric import Checked, check_symmetric_psd
from budget.model.types import Array
from budget.specs import units
from budget.specs.units import Unit
from budget.store.database import Database, reading
from budget.store.matrices import has_kept_fields, load_matrix_data
from budget.store.origins import ImportedMatrix
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.matrices.telescope import Measured, Modes, Telescope
from budget.workflows.outputs.recording import Written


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
    """Read a PASTIS matrix from a file, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` holds the square matrix, or is a result folder of the PASTIS package.
    `unit` is a unit of wavefront, where the file states none: "nm" means contrast per nm².
    `floor` is the contrast without errors. It is needed unless the file has one, which it replaces.
    `surface` says that the unit is of mirror surface, which is half the wavefront.
    `repair` sets negative eigenvalues to zero, where they would be refused.
    `modes` names each segment's modes, such as "piston,tip,tilt", where the file does not.
    `design` is the stored design that it belongs to, which gives the segments' positions and the wavelength.
    `wavelength`, such as "500 nm", converts waves and radians; the default is the design's.
    `centres` is a table of the segments' x and y, and `centres_unit` their unit where it states none.

    Returns the matrix's `Version`.
    """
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
        per_unit = Unit.parse(unit).picometres(telescope.wavelength) * (2 if surface else 1)
        known_floor = required_floor(described.floor if floor is None else floor)
        checked = check_symmetric_psd(read.values, "matrix", repair)
    np.multiply(checked.matrix, (PM_PER_NM / per_unit) ** 2, out=checked.matrix)
    checked.notes[:0] = [f"Read {len(read.values)} × {len(read.values)} values per {unit}².", *read.notes]
    if described.floor not in (None, known_floor):
        checked.notes.append(f"The given floor replaces the file's, {described.floor:.6g}.")
    labels = described.labels or telescope.labels_of(read)
    origin = ImportedMatrix(sources={"matrix": source.provenance()}, source_unit=unit, surface=surface)
    return telescope.save(db, name, message, Measured(checked, known_floor, labels, "imported", described), origin)


def _require_plain_contrasts(source: Source, read: Labelled) -> None:
    """A length may be that of the pokes, but any other unit would scale the contrasts."""
    for unit in filter(None, read.units):
        if not unit.known and unit.name.casefold() not in ("none", "unitless", "dimensionless", "normalized intensity"):
            raise BudgetError(
                f"{source}: The file states the unit '{unit.name}'.", "Give plain contrasts, with no unit."
            )


def _floor_of_each_measurement(source: Source, contrasts: Labelled, modes: list[str] | None) -> Array:
    table = read_square(source, modes, "table of floors")
    _require_plain_contrasts(source, table)
    floors = np.where(table.values == 0, table.values.T, table.values)
    has_same_rows = (
        floors.shape == contrasts.values.shape
        and table.labels in (None, contrasts.labels)
        and table.segment_names in (None, contrasts.segment_names)
    )
    if not has_same_rows or (floors[contrasts.values != 0] <= 0).any():
        raise BudgetError(f"{source}: Not every measurement has a floor.", "Lay it out like the pair contrasts.")
    return floors


def _matrix_per_nm2(contrasts: Labelled, floors: Array | float, amplitude_pm: float, repair: bool) -> Checked:
    """Eqs. 16 and 17. Each element is a difference of contrasts, so its round-off is of their size."""
    amplitude_nm = amplitude_pm / PM_PER_NM
    matrix = matrix_from_pairs(pair_excess(contrasts.values, floors), amplitude_nm)
    size_of_terms = 3 * float(np.linalg.norm(contrasts.values)) / amplitude_nm**2
    checked = check_symmetric_psd(matrix, "matrix", repair, size_of_terms)
    layout = "Both triangles were averaged." if contrasts.values.all() else "One triangle is stored; it was mirrored."
    summary = f"Read pair contrasts of {len(matrix)} modes poked by {amplitude_pm:g} pm."
    checked.notes[:0] = [summary, layout, *contrasts.notes]
    return checked


def import_pair_contrasts(
    db: Database,
    name: str,
    file: FilePath,
    *,
    amplitude: str,
    floor: float | str | None = None,
    floors: FilePath | None = None,
    surface: bool = False,
    repair: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Make a PASTIS matrix from contrasts that were measured with pairs of modes poked, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is a square table of the contrasts, floor included, in either triangle or both.
    `amplitude` is the poke as RMS wavefront, such as "1 nm".
    `floor` is the contrast without errors.
    `floors` is a table of the same shape with each measurement's own floor. Without `floor`, their mean is stored.
    `surface` says that the amplitude is mirror surface, so it is doubled.
    `repair` sets negative eigenvalues to zero, where they would be refused.
    `modes` names each segment's modes, such as "piston,tip,tilt", where the file does not.
    `design` is the stored design that it belongs to, which gives the segments' positions and the wavelength.
    `wavelength`, such as "500 nm", converts waves and radians; the default is the design's.
    `centres` is a table of the segments' x and y, and `centres_unit` their unit where it states none.

    Returns the matrix's `Version`.
    """
    telescope = Telescope.of(db, modes, design, wavelength, centres, centres_unit)
    source = Source.of(file)
    amplitude_pm = units.poke_pm(amplitude, telescope.wavelength, surface)
    contrasts = read_square(source, telescope.modes, "table of pair contrasts")
    _require_plain_contrasts(source, contrasts)
    sources = {"pair contrasts": source.provenance()}
    subtracted: Array | float
    if floors is None:
        subtracted = required_floor(floor)
    else:
        floor_source = Source.of(floors)
        subtracted = _floor_of_each_measurement(floor_source, contrasts, telescope.modes)
        sources["floors"] = floor_source.provenance()
        if floor is None:
            floor = float(subtracted[contrasts.values != 0].mean())
    with source.blamed():
        checked = _matrix_per_nm2(contrasts, subtracted, amplitude_pm, repair)
    measured = Measured(checked, required_floor(floor), telescope.labels_of(contrasts), "pair contrasts")
    origin = ImportedMatrix(sources=sources, amplitude_pm=amplitude_pm, surface=surface)
    return telescope.save(db, name, message, measured, origin)


def export_matrix(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a PASTIS matrix, in contrast per nm² of wavefront.

    `ref` is the matrix in the database `db`.
    `file` is .fits, which keeps unit, floor, labels and linear term, or bare .npy or .csv.
    `force` replaces an existing file.

    Returns a `Written` with the file's path, and warnings if it loses the linear term or the fields.
    """
    path = Path(file)
    suffix = require_suffix(path, SUFFIXES)
    with reading(db) as connection:
        version = resolve_version(connection, ref, "matrix")
        data = load_matrix_data(connection, version)
    write_whole(path, encode_matrix(suffix, data, version.ref, version.sha256), force)
    loses_linear_term = suffix != ".fits" and data.has_linear_term
    warnings = [f"A {suffix} file cannot hold the linear term; use .fits."] if loses_linear_term else []
    if has_kept_fields(version):
        warnings.append("The file holds no fields, so a matrix imported from it has no zones or exact stability.")
    return Written(version.ref, path, warnings)
