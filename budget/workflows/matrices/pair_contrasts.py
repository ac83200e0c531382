"""A matrix from contrasts that were measured with pairs of modes poked."""

import numpy as np

from budget.errors import BudgetError
from budget.formats.paths import FilePath
from budget.formats.readers import Labelled, read_square
from budget.formats.sources import Source
from budget.model.matrix_data import PM_PER_NM
from budget.model.measurement import matrix_from_pairs, pair_excess
from budget.model.symmetric import Checked, check_symmetric_psd
from budget.model.types import Array
from budget.specs import units
from budget.store.database import Database
from budget.store.origins.matrices import ImportedMatrix
from budget.store.versions import Version
from budget.workflows.matrices.importing import required_floor
from budget.workflows.matrices.telescope import Measured, Modes, Telescope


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
    """Store the matrix behind contrasts that were measured with pairs of modes poked by `amplitude`.

    `floors` is a table of the same shape with the floor at each measurement; the stored floor is then their mean,
    unless `floor` is given too.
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
