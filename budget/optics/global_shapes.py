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
    local = LocalModes(design, modes_of(labels))
    lit = design.arrays["segments"] > 0
    x, y = np.meshgrid(design.axis, design.axis)
    wavefront = np.zeros(lit.shape)
    columns = []
    whole = lost = 0.0
    for shape in shapes_at(x[lit], y[lit]):
        wavefront[lit] = shape
        columns.append(local.project(wavefront))
        whole += float(shape @ shape)
        lost += float(np.sum((wavefront - local.wavefront(columns[-1])) ** 2))
    return Projected(np.column_stack(columns)[positions(labels, local.labels)], labels, float(np.sqrt(lost / whole)))


def _at_centres(shapes_at: ShapesAt, labels: list[Label], centres: Array) -> Projected:
    """What is lost is estimated on a circle about each centre, as if the segments were hexagons."""
    radius = _HEXAGON_RMS_RADIUS * pitch(centres) if len(centres) > 1 else 0.0
    points = (centres[:, 0] + 1j * centres[:, 1])[:, None] + radius * np.exp(2j * np.pi * np.arange(6) / 6)
    sampled = shapes_at(points.real.ravel(), points.imag.ravel()).reshape(-1, *points.shape)
    lost = np.sqrt(sampled.var(axis=2).mean() / np.mean(sampled**2))
    return Projected(shapes_at(*centres.T).T[[label.segment - 1 for label in labels]], labels, float(lost))


def project_shapes(shapes_at: ShapesAt, labels: list[Label], design: Design | None, centres: Array) -> Projected:
    """As local Zernikes; without a design, as pistons at the centres."""
    usable = [label for label in labels if label.mode == "piston" or (design and noll_index(label.mode))]
    if not usable:
        raise BudgetError("This model needs piston rows, or Zernike rows and a design.", "Use a matrix that has them.")
    return _on_design(shapes_at, usable, design) if design else _at_centres(shapes_at, usable, centres)
