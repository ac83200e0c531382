"""What vectors over a matrix's rows mean for the pupil as a whole."""

import numpy as np

from budget.model.covariances import by_segment
from budget.model.labelled import PastisMatrix
from budget.model.types import Array
from budget.optics.exact import Optics


def pupil_rms(matrix: PastisMatrix, optics: Optics | None, shapes: Array) -> Array:
    """The RMS wavefront over the pupil of each column. Without optics, segments count as equal in area."""
    weighted = shapes / matrix.segment_count if optics is None else by_segment(optics.overlaps, shapes)
    return np.asarray(np.sqrt(np.einsum("ij,ij->j", shapes, weighted).clip(0)))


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
