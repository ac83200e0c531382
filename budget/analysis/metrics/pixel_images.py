"""Contrast and stability at each pixel of the dark hole, and their means over rings."""

from dataclasses import dataclass

import numpy as np

from budget.model.contrast import Errors
from budget.model.pixel_fields import ImagePlaces, PixelFields
from budget.model.stability import ExactStability, pixel_contrasts
from budget.model.types import Array


@dataclass(frozen=True)
class PixelImages:
    """Each by pixel. Contrast is that of the second observation, so it has the floor and the static errors too."""

    floors: Array
    contrasts: Array
    stabilities: Array

    @classmethod
    def of(cls, fields: PixelFields, change: Errors, static: Errors | None) -> "PixelImages":
        contrasts = pixel_contrasts(fields, change.in_second_image + static)
        return cls(fields.floors, contrasts, ExactStability(fields, static).powers(change).stability)

    def contrast_over(self, members: Array) -> float:
        return float(self.contrasts[members].mean())

    def stability_over(self, members: Array) -> float:
        return float(np.sqrt(np.mean(self.stabilities[members] ** 2)))


def pixel_pitch(places: ImagePlaces) -> float:
    """In λ/D."""
    steps = np.concatenate([np.diff(np.unique(axis)) for axis in (places.x, places.y)])
    return float(steps.min()) if steps.size else 1.0


def on_grid(places: ImagePlaces, values: Array) -> tuple[Array, tuple[float, float, float, float]]:
    """The pixels on their grid, with NaN outside the dark hole; and its left, right, bottom and top in λ/D."""
    pitch = pixel_pitch(places)
    columns = np.rint((places.x - places.x.min()) / pitch).astype(int)
    rows = np.rint((places.y - places.y.min()) / pitch).astype(int)
    image = np.full((rows.max() + 1, columns.max() + 1), np.nan)
    image[rows, columns] = values
    half = pitch / 2
    return image, (places.x.min() - half, places.x.max() + half, places.y.min() - half, places.y.max() + half)


def ring_means(places: ImagePlaces, values: Array) -> Array:
    """Over each ring that has pixels, from the inside out. Rings are one pixel wide, and centred on whole ones."""
    rings = np.rint(places.radii / pixel_pitch(places)).astype(int)
    counts = np.bincount(rings)
    return np.asarray(np.bincount(rings, values)[counts > 0] / counts[counts > 0])
