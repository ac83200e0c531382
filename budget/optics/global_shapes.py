"""Shapes over the whole pupil, as far as a matrix's rows can hold them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError
from budget.model.geometry import pitch
from budget.model.labelled import positions
from budget.model.labels import Label, modes_of, noll_index
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.modes import LocalModes

# From x and y to one shape per row.
ShapesAt = Callable[[Array, Array], Array]

_HEXAGON_RMS_RADIUS = np.sqrt(5) / 6  # in units of its width across flats


@dataclass(frozen=True)
class Projected:
    shapes: Array  # one per column
    labels: list[Label]
    lost: float  # the RMS of what the rows cannot hold, over that of the shapes


def _on_design(shapes_at: ShapesAt, labels: list[Label], design: Design) -> Projected:
    local_modes = LocalModes(design, modes_of(labels))
    is_lit = design.segments > 0
    x, y = np.meshgrid(design.axis, design.axis)
    wavefront = np.zeros(is_lit.shape)
    columns = []
    total_squares = 0.0
    residual_squares = 0.0
    for shape in shapes_at(x[is_lit], y[is_lit]):
        wavefront[is_lit] = shape
        amplitudes = local_modes.project(wavefront)
        residual = wavefront - local_modes.wavefront(amplitudes)
        columns.append(amplitudes)
        total_squares += float(shape @ shape)
        residual_squares += float(np.sum(residual**2))
    rows = positions(labels, local_modes.labels)
    return Projected(np.column_stack(columns)[rows], labels, lost=float(np.sqrt(residual_squares / total_squares)))


def _lost_by_pistons(shapes_at: ShapesAt, centres: Array) -> float:
    """Estimated from six points on a circle about each centre, as if the segments were hexagons."""
    radius = _HEXAGON_RMS_RADIUS * pitch(centres) if len(centres) > 1 else 0.0
    circle = radius * np.exp(2j * np.pi * np.arange(6) / 6)
    x = centres[:, [0]] + circle.real
    y = centres[:, [1]] + circle.imag
    samples = shapes_at(x.ravel(), y.ravel()).reshape(-1, len(centres), len(circle))
    variance_within_segments = samples.var(axis=2).mean()
    return float(np.sqrt(variance_within_segments / np.mean(samples**2)))


def _at_centres(shapes_at: ShapesAt, labels: list[Label], centres: Array) -> Projected:
    pistons = shapes_at(centres[:, 0], centres[:, 1]).T
    rows = [label.segment - 1 for label in labels]
    return Projected(pistons[rows], labels, lost=_lost_by_pistons(shapes_at, centres))


def project_shapes(shapes_at: ShapesAt, labels: list[Label], design: Design | None, centres: Array) -> Projected:
    """As local Zernikes; without a design, as pistons at the centres."""
    usable = [label for label in labels if label.mode == "piston" or (design and noll_index(label.mode))]
    if not usable:
        raise BudgetError("This model needs piston rows, or Zernike rows and a design.", "Use a matrix that has them.")
    return _on_design(shapes_at, usable, design) if design else _at_centres(shapes_at, usable, centres)
