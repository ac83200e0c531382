"""Pupils and segment maps of the built-in telescopes, from HCIPy."""

import inspect
import math
from dataclasses import dataclass
from typing import Any

import hcipy
import numpy as np

from budget.errors import BudgetError
from budget.model.geometry import nearest_centre, pitch, snapped
from budget.model.telescopes import DIAMETERS
from budget.model.types import Array
from budget.specs.design import Aperture
from budget.specs.fields import Length

# With fewer segments than this, shapes may differ, so the nearest centre does not tell a pixel's segment.
_FEW_SEGMENTS = 10
# HCIPy's HiCAT segments are those of the apodizer's outline. The mirror's own are 1.4 mm point to point, and the
# optics between the two planes magnify them.
_HICAT_PITCH = 1.4e-3 * math.sqrt(3) / 2 * 1.008 / 0.423
_SUPERSAMPLING = 4
_EAC1 = Aperture(rings=2, point_to_point=Length(1.65), gap=Length(0.006))


@dataclass(frozen=True)
class _Shapes:
    """HCIPy's functions of a grid, in metres."""

    pupil: Any
    segments: list[Any]
    diameter: float


@dataclass(frozen=True)
class BuiltinTelescope:
    """Segments are in HCIPy's order, less any that is hidden."""

    pupil: Array
    segments: Array
    centres: Array
    diameter: float


def _hexagon_size(diameter: float, rings: int, gap: float) -> float:
    """Flat to flat, so that the farthest corner, at (reach · size + gaps, size / √12), lies on the diameter."""
    radius = diameter / 2
    reach = rings + 0.5
    gaps = rings * gap
    if gaps >= radius:
        raise BudgetError("The gaps alone fill the aperture.", "Use a smaller 'gap' or a larger 'diameter'.")
    quadratic_term = reach**2 + 1 / 12
    return (math.sqrt(quadratic_term * radius**2 - gaps**2 / 12) - reach * gaps) / quadratic_term


def _hexagonal(aperture: Aperture) -> _Shapes:
    rings = aperture.rings or 0
    gap = float(aperture.gap or 0)
    size = float(aperture.flat_to_flat or _hexagon_size(aperture.diameter or 0, rings, gap))
    first_ring = 1 if aperture.central_segment is False else 0
    pupil, segments = hcipy.make_hexagonal_segmented_aperture(rings, size, gap, first_ring, return_segments=True)
    return _Shapes(pupil, segments, 2 * math.hypot((rings + 0.5) * size + rings * gap, size / math.sqrt(12)))


def _named(name: str) -> _Shapes:
    if name == "eac1":
        return _hexagonal(_EAC1)
    make = getattr(hcipy, f"make_{name.replace('-', '_')}_aperture")
    options = inspect.signature(make).parameters
    true_gaps = {"gap_padding": 1} if "gap_padding" in options else {}
    no_spiders = {"with_spiders": False} if "with_spiders" in options else {}
    _, segments = make(return_segments=True, **true_gaps, **no_spiders)
    return _Shapes(make(**true_gaps), segments, DIAMETERS[name])


def _centroid(segment: Any, grid: Any) -> tuple[float, float]:
    """NaN if the segment is wholly hidden."""
    weights = np.asarray(segment(grid))
    return (weights @ grid.x / weights.sum(), weights @ grid.y / weights.sum()) if weights.any() else (np.nan, np.nan)


def _centres(name: str, shapes: _Shapes) -> Array:
    """The positions that HCIPy gave the segments, or else their centroids. NaN marks a hidden one."""
    # The petals of eac2 have positions too, but on their inner edge.
    if name != "eac2" and "p" in getattr(shapes.segments[0], "keywords", {}):
        return np.array([segment.keywords["p"] for segment in shapes.segments], dtype=float)
    survey = hcipy.make_pupil_grid(1024 if len(shapes.segments) < 100 else 512, shapes.diameter)
    centres = np.array([_centroid(segment, survey) for segment in shapes.segments])
    is_seen = np.isfinite(centres).all(axis=1)
    if name != "eac2":
        centres[is_seen] = snapped(centres[is_seen])
    if name == "hicat":
        centres *= _HICAT_PITCH / pitch(centres[is_seen])
    return centres


def _segment_numbers(pupil: Array, segments: list[Any], centres: Array, grid: Any, supersampling: int) -> Array:
    is_lit = pupil > 0
    numbers = np.zeros(pupil.shape, dtype=np.int16)
    if len(segments) < _FEW_SEGMENTS:
        cover = [np.asarray(hcipy.evaluate_supersampled(segment, grid, supersampling))[is_lit] for segment in segments]
        numbers[is_lit] = np.argmax(cover, axis=0) + 1
    else:
        numbers[is_lit] = nearest_centre(centres, grid.x[is_lit], grid.y[is_lit])
    return numbers


def render_builtin(aperture: Aperture) -> BuiltinTelescope:
    name = aperture.builtin or "hexagonal"
    shapes = _hexagonal(aperture) if aperture.is_hexagonal else _named(name)
    diameter = float(aperture.diameter or shapes.diameter)
    # A named telescope is scaled to the diameter. Hexagons keep their size, in an array of that width.
    width = diameter if aperture.is_hexagonal else shapes.diameter
    if width < 0.995 * shapes.diameter:
        raise BudgetError(
            f"The {name} aperture is {shapes.diameter:.6g} m across, more than the diameter of {diameter:g} m.",
            "Leave 'diameter' out, or enlarge it.",
        )
    grid = hcipy.make_pupil_grid(aperture.pixels, width)
    supersampling = aperture.supersampling or _SUPERSAMPLING
    pupil = np.asarray(hcipy.evaluate_supersampled(shapes.pupil, grid, supersampling), dtype=float)

    centres = _centres(name, shapes)
    is_seen = np.isfinite(centres).all(axis=1)
    centres = centres[is_seen]
    segments = [shapes.segments[index] for index in np.flatnonzero(is_seen)]
    numbers = _segment_numbers(pupil, segments, centres, grid, supersampling)

    light = np.bincount(numbers, pupil, len(centres) + 1)[1:]
    is_behind_secondary = (light < 0.02 * np.median(light)) & (np.hypot(*centres.T) < 0.01 * width)
    is_kept = ~is_behind_secondary
    new_numbers = np.concatenate([[0], np.cumsum(is_kept) * is_kept]).astype(np.int16)
    return BuiltinTelescope(
        pupil=pupil.reshape(grid.shape),
        segments=new_numbers[numbers].reshape(grid.shape),
        centres=centres[is_kept] * (diameter / width),
        diameter=diameter,
    )
