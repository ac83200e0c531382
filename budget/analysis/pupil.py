"""What vectors over a matrix's rows mean for the pupil as a whole."""

import numpy as np

from budget.model.covariances import by_segment
from budget.model.labelled import PastisMatrix
from budget.model.types import Array
from budget.optics.exact import Optics


def pupil_rms(matrix: PastisMatrix, optics: Optics | None, shapes: Array) -> Array:
    """The RMS wavefront over the pupil of each column.

    Without optics, segments count as equal in area, and global modes as orthogonal to the segments' own.
    """
    has_global_rows = matrix.is_global.any()
    local = shapes[~matrix.is_global] if has_global_rows else shapes
    of_pupil = shapes[matrix.is_global]
    weighted = local / matrix.segment_count if optics is None else by_segment(optics.overlaps, local)
    squares = np.einsum("ij,ij->j", local, weighted)
    if optics is None:
        squares += np.sum(of_pupil**2, axis=0)
    elif has_global_rows:
        with_local, with_global = np.split(optics.global_overlaps, [len(local)])
        squares += np.einsum("ij,ij->j", of_pupil, 2 * with_local.T @ local + with_global @ of_pupil)
    return np.asarray(np.sqrt(squares.clip(0)))


def global_piston(matrix: PastisMatrix, optics: Optics | None, chosen: Array) -> Array | None:
    """The unit vector, over the chosen rows, that moves the whole pupil as one; None if they cannot do that."""
    is_piston = np.array([matrix.labels[row].mode == "piston" for row in chosen])
    if optics is None or is_piston.sum() < matrix.segment_count or not optics.whole_pupil_moves:
        return None
    return np.asarray(is_piston / np.sqrt(is_piston.sum()))


def on_all_rows(matrix: PastisMatrix, chosen: Array, shapes: Array) -> Array:
    """Columns over the chosen rows, with zeros for the others."""
    if len(chosen) == matrix.model.size:
        return shapes
    placed = np.zeros((matrix.model.size, shapes.shape[1]))
    placed[chosen] = shapes
    return placed
