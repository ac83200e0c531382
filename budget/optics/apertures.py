"""Pupils and segment maps of the built-in telescopes, from HCIPy."""

import inspect
import math
from typing import Any

import hcipy
import numpy as np

from budget.errors import BudgetError
from budget.model.geometry import nearest_centre, pitch, snapped
from budget.model.results import Json
from budget.model.telescopes import DIAMETERS
from budget.model.types import Array
from budget.specs.units import metres

# With fewer segments than this, shapes may differ, so the nearest centre does not tell a pixel's segment.
_FEW_SEGMENTS = 10
# HCIPy's HiCAT segments are those of the apodizer's outline. The mirror's own are 1.4 mm point to point, and the
# optics between the two planes magnify them.
_HICAT_PITCH = 1.4e-3 * math.sqrt(3) / 2 * 1.008 / 0.423


def _hexagonal(aperture: Json) -> tuple[Any, list[Any], float]:
    rings, gap = aperture["rings"], metres(aperture.get("gap", "0 m"))
    # The farthest corner is at (reach·size + gaps, size / √12).
    reach, gaps = rings + 0.5, rings * gap
    if "segment_size" in aperture:
        size = metres(aperture["segment_size"])
    else:
        radius, curvature = metres(aperture["diameter"]) / 2, reach**2 + 1 / 12
        if gaps >= radius:
            raise BudgetError("The gaps alone fill the aperture.", "Use a smaller 'gap' or a larger 'diameter'.")
        size = (math.sqrt(curvature * radius**2 - gaps**2 / 12) - reach * gaps) / curvature
    first_ring = 0 if aperture.get("central_segment", True) else 1
    shape, segments = hcipy.make_hexagonal_segmented_aperture(rings, size, gap, first_ring, return_segments=True)
    return shape, segments, 2 * math.hypot(reach * size + gaps, size / math.sqrt(12))


def _named(name: str) -> tuple[Any, list[Any], float]:
    make = getattr(hcipy, f"make_{name.replace('-', '_')}_aperture")
    options = inspect.signature(make).parameters
    true_gaps = {"gap_padding": 1} if "gap_padding" in options else {}
    bare = {"with_spiders": False} if "with_spiders" in options else {}
    return make(**true_gaps), make(return_segments=True, **true_gaps, **bare)[1], DIAMETERS[name]


def _centroid(segment: Any, grid: Any) -> tuple[float, float]:
    """NaN if the segment is wholly hidden."""
    weights = np.asarray(segment(grid))
    return (weights @ grid.x / weights.sum(), weights @ grid.y / weights.sum()) if weights.any() else (np.nan, np.nan)


def _centres(name: str, segments: list[Any], diameter: float) -> Array:
    """The positions that HCIPy gave the segments, or else their centroids. NaN marks a hidden one."""
    # The petals of eac2 have positions too, but on their inner edge.
    if name != "eac2" and "p" in getattr(segments[0], "keywords", {}):
        return np.array([segment.keywords["p"] for segment in segments], dtype=float)
    survey = hcipy.make_pupil_grid(1024 if len(segments) < 100 else 512, diameter)
    centres = np.array([_centroid(segment, survey) for segment in segments])
    seen = np.isfinite(centres).all(axis=1)
    if name != "eac2":
        centres[seen] = snapped(centres[seen])
    if name == "hicat":
        centres *= _HICAT_PITCH / pitch(centres[seen])
    return centres


def render_builtin(aperture: Json) -> tuple[dict[str, Array], float]:
    """Pupil, segment map and centres, in HCIPy's order less any hidden segment, and the diameter they span."""
    name, pixels = aperture.get("builtin", "hexagonal"), aperture["pixels"]
    shape, segments, own_diameter = _hexagonal(aperture) if name == "hexagonal" else _named(name)
    diameter = metres(aperture["diameter"]) if "diameter" in aperture else own_diameter
    # A named telescope is scaled to the diameter. Hexagons keep their size, in an array of that width.
    width = diameter if name == "hexagonal" else own_diameter
    if width < 0.995 * own_diameter:
        raise BudgetError(
            f"The {name} aperture is {own_diameter:.6g} m across, more than the diameter of {diameter:g} m.",
            "Leave 'diameter' out, or enlarge it.",
        )
    grid, fine = hcipy.make_pupil_grid(pixels, width), aperture.get("supersampling", 4)
    pupil = np.asarray(hcipy.evaluate_supersampled(shape, grid, fine), dtype=float)
    centres = _centres(name, segments, own_diameter)
    segments = [segment for segment, centre in zip(segments, centres, strict=True) if np.isfinite(centre).all()]
    centres = centres[np.isfinite(centres).all(axis=1)]

    lit, numbers = pupil > 0, np.zeros(pupil.shape, dtype=np.int16)
    if len(segments) < _FEW_SEGMENTS:
        cover = [np.asarray(hcipy.evaluate_supersampled(segment, grid, fine))[lit] for segment in segments]
        numbers[lit] = np.argmax(cover, axis=0) + 1
    else:
        numbers[lit] = nearest_centre(centres, grid.x[lit], grid.y[lit])
    light = np.bincount(numbers, pupil, len(centres) + 1)[1:]
    hidden = (light < 0.02 * np.median(light)) & (np.hypot(*centres.T) < 0.01 * width)  # behind the secondary
    renumbered = np.concatenate([[0], np.cumsum(~hidden) * ~hidden]).astype(np.int16)
    square = (pixels, pixels)
    arrays = {
        "pupil": pupil.reshape(square),
        "segments": renumbered[numbers].reshape(square),
        "centres": centres[~hidden] * (diameter / width),
    }
    return arrays, diameter
