"""The dark hole's fields, pixel by pixel.

At one pixel, the real and imaginary parts of the field at all W wavelengths, over √W, are stacked into x = e + B a, so
that the contrast there is xᵀx. Those 2W numbers are the pixel's components.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.measurement import model_from_gram
from budget.model.metrics import Zone
from budget.model.types import Array
from budget.model.unaberrated import ComputedField, UnaberratedField

# This keeps pixels that lie exactly on an edge on the side that the convention gives them.
EDGE_SLACK = 1 + 1e-12


@dataclass(frozen=True)
class PixelBlock:
    """How a run of the dark hole's pixels responds to each row of the matrix."""

    pixels: slice
    responses: Array  # B per pm, with shape (pixels, components, rows)


class Responses(Protocol):
    """The responses of the whole dark hole, which can be too large to hold in memory at once."""

    def __iter__(self) -> Iterator[PixelBlock]:
        """Blocks that cover every pixel once, in order. They can be read any number of times."""
        ...


@dataclass(frozen=True)
class ImagePlaces:
    """Where the dark hole's pixels are: `x` and `y`, one entry per pixel, in λ/D from the star."""

    x: Array
    y: Array
    extent: Zone  # the radii that the dark hole spans

    @cached_property
    def radii(self) -> Array:
        """Each pixel's distance from the star, in λ/D."""
        return np.asarray(np.hypot(self.x, self.y))

    def members(self, zone: Zone) -> Array:
        """Whether each pixel lies in the `zone`: beyond its inner radius, and at most at its outer one."""
        radii = self.radii / EDGE_SLACK
        return np.asarray((radii > zone.inner) & (radii <= zone.outer))

    def require_inside(self, zone: Zone) -> None:
        """Refuse a `zone` that reaches outside the dark hole, or that holds none of its pixels."""
        extent = self.extent
        if zone.inner < extent.inner / EDGE_SLACK or zone.outer > extent.outer * EDGE_SLACK:
            raise BudgetError(
                f"The zone {zone.name} λ/D reaches outside the dark hole, which spans {extent.name} λ/D.",
                "Keep the zones' edges within it.",
            )
        if not self.members(zone).any():
            raise BudgetError(
                f"The zone {zone.name} λ/D is empty: no pixel of the dark hole lies in it.",
                "Widen it, or sample the image more finely.",
            )


@dataclass(frozen=True)
class PixelFields:
    """The field at each pixel of the dark hole, to first order in the aberration a: x = e + B a.

    It is scaled so that xᵀx is a contrast. Any unknown speckle of the `unaberrated_field` comes on top of it.
    """

    unaberrated: Array  # e, the known part of `unaberrated_field`, with shape (pixels, components)
    responses: Responses
    places: ImagePlaces | None  # None for imported fields whose scale is not known
    unaberrated_field: UnaberratedField = field(default_factory=ComputedField)

    @property
    def speckle(self) -> float:
        """The mean contrast, at any pixel, of the part of the unaberrated field that is not known."""
        return self.unaberrated_field.speckle_contrast

    def unaberrated_draws(self, count: int, seed: int) -> Array:
        """The whole unaberrated field for each of `count` random pairs of images, which `seed` makes repeatable.

        The result has shape (pixels, components, count), or (pixels, components, 1) where all pairs have the same.
        """
        return self.unaberrated_field.draws(self.unaberrated, count, seed)

    @property
    def floors(self) -> Array:
        """The mean contrast at each pixel without any error."""
        return np.asarray((self.unaberrated**2).sum(axis=1) + self.speckle)

    def of(self, aberrations: Array) -> Array:
        """The field B a that each of `aberrations` adds, with shape (pixels, components, count).

        `aberrations` has shape (count, rows), in pm.
        """
        return np.concatenate([times(block.responses, aberrations.T) for block in self.responses])

    def models(self, members: Sequence[Array]) -> list[ContrastModel]:
        """The PASTIS model, in pm, of each set of pixels in `members`, which are masks with one flag per pixel."""
        grams: list[Array] = [np.zeros(()) for _ in members]
        for block in self.responses:
            fields = np.concatenate([self.unaberrated[block.pixels, :, None], block.responses], axis=2)
            for index, inside in enumerate(members):
                rows = fields[inside[block.pixels]].reshape(-1, fields.shape[2])
                grams[index] = grams[index] + rows.T @ rows
        pairs = zip(grams, members, strict=True)
        return [model_from_gram(gram / inside.sum()).raised(self.speckle) for gram, inside in pairs]


def times(responses: Array, columns: Array) -> Array:
    """Each pixel's B, from `responses` of shape (pixels, components, rows), times `columns` of shape (rows, count).

    The result has shape (pixels, components, count).
    """
    pixels, components, rows = responses.shape
    return np.asarray(responses.reshape(-1, rows) @ columns).reshape(pixels, components, -1)
