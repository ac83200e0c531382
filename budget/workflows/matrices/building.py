"""Building a matrix from a design."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from budget.analysis.matrices import compute_matrix
from budget.errors import BudgetError, choose
from budget.model.labelled import MatrixData
from budget.model.labels import GLOBAL, global_mode_name, mode_names
from budget.optics.modes import LocalModes
from budget.specs import units
from budget.store.contents import BUILT_METHODS
from budget.store.database import Database, reading
from budget.store.matrices import built_matrix_draft, matrix_draft, matrix_recipe
from budget.store.origins import BuiltMatrix, remarks_of
from budget.store.versions import Version, find_version, parents_of
from budget.workflows.loading import fetch_design
from budget.workflows.saving import Progress, counter, prepare, store

if TYPE_CHECKING:
    from budget.workflows.matrices.segment_maps import RenderedMaps, SegmentMaps


def _already_built(db: Database, name: str, design: Version, recipe: str) -> Version | None:
    """Built again it would differ by round-off at most, which is no new content."""
    with reading(db) as connection:
        newest = find_version(connection, name)
        if newest and remarks_of(newest).recipe == recipe and parents_of(connection, newest) == {"design": design}:
            return newest
    return None


def _computed(modes: LocalModes, amplitude_pm: float | None, progress: Progress | None) -> MatrixData:
    modes.require_distinct()
    propagations = len(modes.labels) * len(modes.design.wavelength_ratios)
    return compute_matrix(modes, amplitude_pm, counter(progress, "Propagating", propagations))


def _with_maps(data: MatrixData, modes: LocalModes, rendered: "RenderedMaps") -> MatrixData:
    pm_per_unit = data.pm_per_unit
    if rendered.own_units:
        pm_per_unit = np.ones(len(data.labels)) if pm_per_unit is None else pm_per_unit.copy()
        pm_per_unit[: modes.pm_per_unit.size] = modes.pm_per_unit.ravel()
    return replace(
        data,
        maps=rendered.maps,
        own_units=rendered.own_units | data.own_units,
        pm_per_unit=pm_per_unit,
        notes=[*data.notes, rendered.note],
        warnings=[*data.warnings, *rendered.warnings],
    )


def _global_names(global_modes: str | int | Sequence[str | int] | None) -> list[str]:
    if global_modes is None:
        return []
    zernikes = mode_names([global_modes] if isinstance(global_modes, int) else global_modes)
    return [global_mode_name(zernike) for zernike in zernikes]


def build_matrix(
    db: Database,
    name: str,
    *,
    design: str,
    modes: str | Sequence[str | int] | None = None,
    global_modes: str | int | Sequence[str | int] | None = None,
    method: str = "field",
    amplitude: str | None = None,
    maps: "SegmentMaps | None" = None,
    progress: Progress | None = None,
    message: str = "",
) -> Version:
    """Build the PASTIS matrix of a design, which gives the contrast of any small segment errors, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `design` is the stored design.
    `modes` are each segment's modes: Zernikes by name or Noll index, or "ripple:CYCLES:DEGREES". The default is piston.
    `global_modes` are Zernikes over the whole pupil, such as "2-11". Each adds one row, labelled like `global:tip`.
    `method` is "field", from each mode's electric field, or "pairwise", from the contrasts of poked pairs.
    `amplitude` is the pair-wise method's poke as RMS wavefront, "1 nm" by default.
    `maps` are your own modes, as `SegmentMaps`.
    `progress(label, done, total)` is called as the work advances.

    Returns the matrix's `Version`.
    With `maps` there is no piston unless `modes` names it. Where `modes` names some of the maps, only those are used.
    """
    stamp = prepare(db, name, "matrix", message)
    is_pairwise = choose(method, BUILT_METHODS, "method") == "pairwise"
    if amplitude and not is_pairwise:
        raise BudgetError("The field method makes no pokes, so it takes no amplitude.", "Add --method pairwise.")
    global_names = _global_names(global_modes)
    parent, loaded = fetch_design(db, design)
    amplitude_pm = units.poke_pm(amplitude or "1 nm", loaded.wavelength) if is_pairwise else None

    if maps is None:
        names = ["piston"] if modes is None else mode_names(modes)
        names += global_names
        if built := _already_built(db, name, parent, matrix_recipe(parent.sha256, names, amplitude_pm)):
            return built
        data = _computed(LocalModes(loaded, names), amplitude_pm, progress)
        return store(db, stamp, name, built_matrix_draft(data, parent, amplitude_pm))

    names = [] if modes is None else mode_names(modes)
    rendered = maps.render(loaded, names)
    local_modes = LocalModes(loaded, [*dict.fromkeys([*names, *rendered.maps]), *global_names], rendered.maps)
    if GLOBAL in rendered.maps and local_modes.global_names:
        raise BudgetError(f"A map is named '{GLOBAL}', which picks the global modes.", "Rename it with --map-names.")
    data = _with_maps(_computed(local_modes, amplitude_pm, progress), local_modes, rendered)
    built_with = BuiltMatrix(recipe=None, amplitude_pm=amplitude_pm)
    return store(db, stamp, name, matrix_draft(data, [built_with, rendered.origin], parent))
