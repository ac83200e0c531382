"""Rigid-body motions of the mirrors as local modes of the wavefront."""

import numpy as np

from budget.model import covariances
from budget.model.contrast import Errors
from budget.model.labelled import Covariance, NamedShapes, positions
from budget.model.labels import MOTIONS, ZERNIKE_NAMES, Label, grid_labels
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import rigid_body_blocks


def local_columns(columns: Array, labels: list[Label], scales: Array, design: Design) -> Array:
    """Each column of motions as piston, tip and tilt in pm."""
    all_motions = grid_labels(design.segment_count, MOTIONS)
    placed = np.zeros((len(all_motions), columns.shape[1]))
    placed[positions(labels, all_motions)] = columns * scales[:, None]
    return covariances.by_segment(rigid_body_blocks(design), placed)


def as_local_modes(
    motions: Errors, shapes: NamedShapes | None, labels: list[Label], scales: Array, design: Design
) -> Covariance:
    """Piston, tip and tilt in pm. `scales` takes each row to pm, or to picoradians."""
    all_motions = grid_labels(design.segment_count, MOTIONS)
    rows = positions(labels, all_motions)
    blocks = rigid_body_blocks(design)
    errors = covariances.transformed(motions.scaled_rows(scales).placed(rows, len(all_motions)), blocks)
    local_shapes = shapes and NamedShapes(shapes.names, local_columns(shapes.columns, labels, scales, design))
    return Covariance(errors, grid_labels(design.segment_count, ZERNIKE_NAMES[:3]), shapes=local_shapes)
