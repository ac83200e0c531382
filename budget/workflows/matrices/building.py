"""Building a matrix from a design, and writing one to a file."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from budget.errors import BudgetError, choose
from budget.model.labels import mode_names
from budget.model.measurement import floor_interference
from budget.model.symmetric import check_symmetric_psd
from budget.optics.build import field_model, pairwise_model
from budget.optics.modes import LocalModes
from budget.specs import units
from budget.store.canonical import digest
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.versions import Version, find_version, parents_of
from budget.workflows.outputs.files import Written
from budget.workflows.progress import Progress, counter
from budget.workflows.stored import (
    BUILT_METHODS,
    MAP_PREFIX,
    PM_PER_NM,
    MatrixData,
    fetch_design,
    load_matrix_data,
    prepare,
    store,
)  # fmt: skip

if TYPE_CHECKING:
    from os import PathLike

    from budget.workflows.matrices.segment_maps import SegmentMaps

ENGINE = 1  # raise this when a change alters rendered masks or built matrices, so that older ones are not reused
_SHALLOW_CURE = "Where a run warns that the model does not hold, take the mean from `budget validate`, not from M."


def matrix_recipe(design_sha256: str, modes: Sequence[str], amplitude_pm: float | None = None) -> str:
    return digest(["matrix", ENGINE, design_sha256, list(modes), amplitude_pm])


def poke_size(amplitude: str, wavelength: float | None, surface: bool = False) -> float:
    """A poke's RMS wavefront in pm."""
    return units.positive(units.picometres(amplitude, "amplitude", wavelength), "amplitude") * (2 if surface else 1)


def compute_matrix(
    modes: LocalModes,
    amplitude_pm: float | None = None,
    own_units: dict[str, str] | None = None,
    progress: Progress | None = None,
) -> MatrixData:
    """By the field method, or with an amplitude by the pair-wise one."""
    design = modes.design
    notes: list[str] = []
    clipped = 0.0
    advance = counter(progress, "Propagating", len(modes.labels) * len(design.band))
    model = field_model(modes, advance) if amplitude_pm is None else pairwise_model(modes, amplitude_pm, advance)
    per_nm2 = model.matrix * PM_PER_NM**2
    if amplitude_pm is not None:  # finite pokes can leave a blind mode slightly negative
        checked = check_symmetric_psd(per_nm2, "pair-wise matrix", repair=True)
        per_nm2, notes = checked.matrix, checked.notes
        clipped = -(checked.clipped_eigenvalue or 0.0) / float(np.diag(per_nm2).max())
    arrays = {"linear": model.linear * PM_PER_NM, "centres": design.arrays["centres"]}
    if own_units:
        arrays["pm_per_unit"] = modes.pm_per_unit.ravel()
    method = BUILT_METHODS[amplitude_pm is not None]
    data = MatrixData.of(per_nm2, model.floor, modes.labels, method, design.wavelength, arrays, own_units, notes)
    data = replace(data, segment_names=design.segment_names)
    if amplitude_pm is None and (neglected := floor_interference(model, design.wavenumber(1))) > 0.1:
        data.warnings.append(
            f"The floor of {model.floor:.2g} is so high that a term which the field method leaves out could reach "
            f"{neglected:.0%} of M. {_SHALLOW_CURE}"
        )
    if clipped > 0.01:
        data.warnings.append(
            f"Some errors lower this design's contrast, which no PASTIS matrix can hold: negative eigenvalues of up "
            f"to {clipped:.0%} of the largest sensitivity were clipped. {_SHALLOW_CURE}"
        )
    return data


def build_matrix(
    db: Database,
    name: str,
    *,
    design: str,
    modes: str | Sequence[str | int] | None = None,
    method: str = "field",
    amplitude: str | None = None,
    maps: "SegmentMaps | None" = None,
    progress: Progress | None = None,
    message: str = "",
) -> Version:
    """Build the PASTIS matrix of a stored design.

    `modes` are Zernikes by name or Noll index and ripples; the default is piston, or nothing but `maps` if those are
    given. Where `modes` names some of the maps, only those are used.
    `amplitude` is the pair-wise method's poke, 1 nm by default.
    """
    stamp, pairwise = prepare(db, name, "matrix", message), choose(method, BUILT_METHODS, "method") == "pairwise"
    if amplitude and not pairwise:
        raise BudgetError("The field method makes no pokes, so it takes no amplitude.", "Add --method pairwise.")
    parent, optics = fetch_design(db, design)
    amplitude_pm = poke_size(amplitude or "1 nm", optics.wavelength) if pairwise else None
    names = mode_names(modes) if modes is not None else [] if maps else ["piston"]
    recipe = None if maps else matrix_recipe(parent.sha256, names, amplitude_pm)
    with reading(db) as connection:
        newest = find_version(connection, name)
        if (
            newest
            and recipe
            and newest.details.get("recipe") == recipe
            and parents_of(connection, newest) == {"design": parent}
        ):
            return newest  # built again it would differ by round-off at most, which is no new content

    rendered = maps.render(optics, names) if maps else None
    shapes = rendered.maps if rendered else {}
    data = compute_matrix(
        LocalModes(optics, list(dict.fromkeys([*names, *shapes])), shapes),
        amplitude_pm,
        rendered.own_units if rendered else None,
        progress,
    )
    data.arrays.update({MAP_PREFIX + mode: shape for mode, shape in shapes.items()})
    details = {"recipe": recipe, "amplitude_pm": amplitude_pm}
    if rendered:
        data.notes.append(rendered.note)
        data.warnings.extend(rendered.warnings)
        return store(db, stamp, name, data.draft(details | rendered.details, parent))
    return store(db, stamp, name, data.draft(details, parent, recipe))


def export_matrix(db: Database, ref: str, file: "str | PathLike[str]", *, force: bool = False) -> Written:
    """Write a matrix per nm² as .fits, which keeps unit, floor, labels and linear term, or as bare .npy or .csv."""
    from budget.formats.matrix_files import SUFFIXES, encode_matrix
    from budget.formats.output import require_suffix, write_whole

    path = Path(file)
    suffix = require_suffix(path, SUFFIXES)
    with reading(db) as connection:
        version = resolve_version(connection, ref, "matrix")
        data = load_matrix_data(connection, version)
    write_whole(
        path, encode_matrix(suffix, data.content, data.arrays, data.segment_names, version.ref, version.sha256), force
    )
    lost = suffix != ".fits" and "linear" in data.arrays
    return Written(version.ref, path, [f"A {suffix} file cannot hold the linear term; use .fits."] if lost else [])
