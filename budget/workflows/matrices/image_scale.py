"""Where the pixels of another simulator's image lie on the sky."""

from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError
from budget.model.types import Array
from budget.optics.design import Design
from budget.specs import units


@dataclass(frozen=True)
class ImageScale:
    places: Array  # x and y of each pixel of the dark hole, in λ/D
    extent: Array  # the radii that the dark hole spans
    note: str


def _given_star(star: str, shape: tuple[int, ...]) -> tuple[float, float]:
    parts = star.split(",")
    if len(parts) != 2:
        raise BudgetError(f"'{star}' is not the star's place.", "Give its column and row, from 0, like 48,48.")
    column, row = (units.number(part, "star's place") for part in parts)
    if not (-1 <= column <= shape[1] and -1 <= row <= shape[0]):
        raise BudgetError(f"The star at {star} is outside the image.", "Give its column and row, from 0.")
    return column, row


def _evident_star(inside: Array) -> tuple[float, float]:
    """The middle of an odd array. An even one has two conventions, which only a whole ring tells apart."""
    rows, columns = np.nonzero(inside)
    height, width = inside.shape
    if height % 2 and width % 2:
        return width // 2, height // 2
    for column, row in ((width // 2, height // 2), ((width - 1) / 2, (height - 1) / 2)):
        # The first row and column of an array centred on a pixel have no opposite.
        has_opposite = (2 * column - columns < width) & (2 * row - rows < height)
        opposite = (int(2 * row) - rows[has_opposite], int(2 * column) - columns[has_opposite])
        if has_opposite.any() and inside[opposite].all():
            return column, row
    raise BudgetError(
        f"The star could be on a pixel of this {height} × {width} image, or between four.",
        "Give its column and row, from 0, with --star.",
    )


def image_scale(
    inside: Array, sampling: float | str | None, star: str | None, design: Design | None
) -> ImageScale | None:
    """None if neither `sampling` says it, nor a design with the same dark hole."""
    if sampling is not None:
        per_angle = units.positive(units.number(sampling, "sampling"), "sampling")
    elif design is not None and np.array_equal(inside, design.dark_hole):
        per_angle = design.spec.dark_hole.sampling
    elif star is not None:
        raise BudgetError("The star's place alone gives no angles.", "Add --sampling, the pixels per λ/D.")
    else:
        return None
    column, row = _evident_star(inside) if star is None else _given_star(star, inside.shape)
    rows, columns = np.nonzero(inside)
    places = np.array([columns - column, rows - row]) / per_angle
    radii = np.hypot(*places)
    # The dark hole's true edge lies within a pixel of its last one.
    extent = np.array([max(radii.min() - 1 / per_angle, 0), radii.max() + 1 / per_angle])
    note = (
        f"With the star at column {column:g} and row {row:g}, they lie from {radii.min():.3g} to {radii.max():.3g} λ/D."
    )
    return ImageScale(places, extent, note)
