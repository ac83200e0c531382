"""Every mode of a set, side by side in one figure."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from scipy.sparse import csr_array

from budget.model.labels import Label
from budget.model.types import Array
from budget.optics.modes import LocalModes
from budget.report.figures.canvas import literal, panels
from budget.report.figures.maps import Pupil

_MOSAIC_PIXELS = 2000
_MOST_TILE_PIXELS = 200
_MOST_NAMED = 400


@dataclass(frozen=True)
class Thumbnails:
    """The linear map from a matrix's rows to a small picture of the pupil."""

    operator: csr_array
    side: int


def tile_pixels(count: int) -> int:
    return min(_MOST_TILE_PIXELS, _MOSAIC_PIXELS // math.ceil(math.sqrt(count)))


def _sampled(pixels: int, side: int) -> Array:
    return np.asarray((np.arange(side) + 0.5) * pixels / side, dtype=int)


def thumbnails_of_modes(modes: LocalModes, side: int) -> Thumbnails:
    taken = _sampled(modes.design.pixels, side)
    numbers = modes.design.segments[np.ix_(taken, taken)]
    per_segment = len(modes.names)
    values = []
    pixels = []
    rows = []
    for index, patch in enumerate(modes.patches):
        down, across = np.nonzero(numbers == index + 1)
        down_in_patch = taken[down] - patch.box[0].start
        across_in_patch = taken[across] - patch.box[1].start
        values.append(patch.values[:, down_in_patch, across_in_patch].ravel())
        pixels.append(np.tile(down * side + across, per_segment))
        rows.append(np.repeat(index * per_segment + np.arange(per_segment), len(down)))
    down, across = np.nonzero(numbers)
    for row, shape in enumerate(modes.global_maps, len(modes.patches) * per_segment):
        values.append(shape[taken[down], taken[across]])
        pixels.append(down * side + across)
        rows.append(np.full(len(down), row))
    places = np.concatenate(pixels), np.concatenate(rows)
    return Thumbnails(csr_array((np.concatenate(values), places), shape=(side**2, len(modes.labels))), side)


def thumbnails_of_first_mode(pupil: Pupil, labels: Sequence[Label], side: int) -> Thumbnails:
    """Where the local modes' shapes are not known, each segment is painted with its first one."""
    taken = _sampled(len(pupil.segments), side)
    numbers = pupil.segments[np.ix_(taken, taken)].ravel()
    row_of = np.full(max(int(numbers.max()), *(label.segment for label in labels)) + 1, -1)
    first_mode = next(label.mode for label in labels if not label.is_global)
    for row, label in enumerate(labels):
        if label.mode == first_mode:
            row_of[label.segment] = row
    pixels = np.flatnonzero(row_of[numbers] >= 0)
    places = pixels, row_of[numbers[pixels]]
    return Thumbnails(csr_array((np.ones(len(pixels)), places), shape=(side**2, len(labels))), side)


def _mosaic(shapes: Array, thumbnails: Thumbnails, across: int, down: int) -> Array:
    side = thumbnails.side
    cell = round(1.2 * side)  # with room for a name
    is_dark = np.diff(thumbnails.operator.indptr) == 0
    mosaic = np.full((down * cell, across * cell), np.nan, dtype=np.float32)
    for index, shape in enumerate(shapes.T):
        wavefront = thumbnails.operator @ shape
        wavefront /= np.abs(wavefront).max() or 1
        wavefront[is_dark] = np.nan
        row, column = divmod(index, across)
        top = (row + 1) * cell - side
        left = column * cell + (cell - side) // 2
        mosaic[top : top + side, left : left + side] = wavefront.reshape(side, side)[::-1]
    return mosaic


def _name_tiles(axes: Any, names: Sequence[str], across: int, inches: float) -> None:
    for index, name in enumerate(names):
        row, column = divmod(index, across)
        short_name = name[:24]
        size = min(9.0, 110 * inches / across / max(len(short_name), 12))
        axes.text(column + 1, row + 0.65, literal(short_name, 24), ha="center", va="bottom", fontsize=size)


def gallery(title: str, names: Sequence[str], shapes: Array, thumbnails: Thumbnails) -> Figure:
    """Each shape is scaled to its own peak. They read like text, from the top left."""
    across = math.ceil(math.sqrt(len(names)))
    down = math.ceil(len(names) / across)
    inches = min(14.0, max(5.0, 1.5 * across))
    figure, (axes,) = panels(title, size=(inches + 1.5, inches * down / across + 0.5))
    if len(names) <= _MOST_NAMED:
        _name_tiles(axes, names, across, inches)
    mosaic = _mosaic(shapes, thumbnails, across, down)
    extent = (0.5, across + 0.5, down + 0.5, 0.5)
    image = axes.imshow(mosaic, extent=extent, cmap="coolwarm", vmin=-1, vmax=1, interpolation_stage="rgba")
    axes.set(xlabel="Column (number)", ylabel=f"Row (number; {across} to a row)")
    axes.locator_params(integer=True, min_n_ticks=1)
    figure.colorbar(image, ax=axes, label="Wavefront (fraction of the mode's peak)", shrink=0.6)
    return figure
