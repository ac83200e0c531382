"""Figures of modes' shapes. Where the local modes' own shapes are not known, only the first is painted."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from budget.analysis.shapes import ShapeTable
from budget.model.labelled import positions
from budget.model.labels import local_modes_in, modes_of
from budget.model.matrix_data import PM_PER_NM
from budget.model.types import Array
from budget.optics.global_modes import whole_pupil
from budget.optics.modes import LocalModes
from budget.report.figures import gallery, maps
from budget.workflows.loading import fetch_modes
from budget.workflows.outputs.drawn_matrix import DrawnMatrix


def _painted_part(drawn: DrawnMatrix, local_modes: LocalModes | None) -> str:
    names = modes_of(drawn.matrix.labels)
    return "" if local_modes or len(names) == 1 else f" ({local_modes_in(names)[0]} part)"


def _wavefront(drawn: DrawnMatrix, local_modes: LocalModes | None, shape: Array) -> Array:
    if local_modes:
        return np.where(local_modes.design.segments > 0, local_modes.wavefront(shape), np.nan)
    labels = drawn.matrix.labels
    painted = local_modes_in(modes_of(labels))[0]
    first_mode = [label for label in labels if label.mode == painted]
    by_segment = np.full(drawn.pupil.segments.max() + 1, np.nan)
    by_segment[[label.segment for label in first_mode]] = shape[positions(first_mode, labels)]
    wavefront: Array = by_segment[drawn.pupil.segments]
    return wavefront


def _first_middle_and_last(count: int) -> list[int]:
    """Four indexes of each."""
    first = range(min(4, count))
    middle = range(max(count // 2 - 2, 0), min(count // 2 + 2, count))
    last = range(max(count - 4, 0), count)
    return sorted({*first, *middle, *last})


def eigenmode_sample(drawn: DrawnMatrix) -> Figure:
    model = drawn.matrix.model
    local_modes = fetch_modes(drawn.db, drawn.version)
    eigenvalues, eigenvectors = model.eigenmodes
    named_wavefronts = []
    for index in _first_middle_and_last(model.size):
        name = f"Mode {index + 1}\n{eigenvalues[index] * PM_PER_NM**2:.2g} per nm²"
        named_wavefronts.append((name, _wavefront(drawn, local_modes, eigenvectors[:, index])))
    title = f"Most, middle and least sensitive PASTIS modes of {drawn.version.ref}{_painted_part(drawn, local_modes)}"
    return maps.mode_gallery(title, named_wavefronts, drawn.pupil.diameter)


def global_mode_shapes(drawn: DrawnMatrix) -> Figure:
    local_modes = fetch_modes(drawn.db, drawn.version)
    assert local_modes is not None
    matrix = drawn.matrix
    inside = whole_pupil(local_modes.design)
    sensitivities = np.diag(matrix.model.matrix)[matrix.is_global] * PM_PER_NM**2
    named_wavefronts = [
        (f"{name}\n{sensitivity:.2g} per nm²", np.where(inside, shape, np.nan))
        for name, sensitivity, shape in zip(
            local_modes.global_names, sensitivities, local_modes.global_maps, strict=True
        )
    ]
    return maps.mode_gallery(f"Global modes of {drawn.version.ref}", named_wavefronts, drawn.pupil.diameter)


def _tile_names(tables: Mapping[str, ShapeTable]) -> list[str]:
    names = []
    for term, table in tables.items():
        leaf = term.rpartition("/")[2]
        prefix = f"{leaf[:9]} " if len(tables) > 1 else ""
        names += [prefix + name for name in table.column_names]
    return names


def full_gallery(drawn: DrawnMatrix, subject: str, tables: Mapping[str, ShapeTable]) -> Figure:
    """`tables` are by term."""
    names = _tile_names(tables)
    side = gallery.tile_pixels(len(names))
    local_modes = fetch_modes(drawn.db, drawn.version)
    if local_modes:
        thumbnails = gallery.thumbnails_of_modes(local_modes, side)
    else:
        thumbnails = gallery.thumbnails_of_first_mode(drawn.pupil, drawn.matrix.labels, side)
    first_table = next(iter(tables.values()))
    owners = ", ".join(filter(None, (*tables, subject)))
    title = f"{first_table.title} of {owners}{_painted_part(drawn, local_modes)}"
    return gallery.gallery(title, names, np.hstack([table.values for table in tables.values()]), thumbnails)
