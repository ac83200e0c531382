"""The modes of a matrix's rows as wavefront maps of unit RMS, and whether the pupil has pixels enough for them.

A local mode is a Zernike, a ripple or one of the user's maps, and is kept on its segment's bounding box. Whole pixels
fall to one segment or another, so an error of about one over the pixels across a segment leaks from every mode into
piston, tip and tilt. That weighs most on a mode whose own light lands beyond the dark hole.
"""

import cmath
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from budget import limits
from budget.errors import BudgetError, listing, suggest
from budget.model.geometry import pitch
from budget.model.labels import (
    ZERNIKE_NAMES,
    global_modes_in,
    grid_labels,
    local_modes_in,
    noll_index,
    require_a_local_mode,
    require_unique,
)
from budget.model.types import Array
from budget.model.zernike import noll_orders, orthonormal_zernikes
from budget.optics.design import Design
from budget.optics.global_modes import global_maps
from budget.optics.grids import Box
from budget.specs.units import NUMBER

WHOLE: Box = (slice(None), slice(None))
_FITTED_ZERNIKES = 21
# The pixels that a segment needs across it.
_FOR_RIGID_MOTIONS = 18
_FOR_HIGHER_ORDERS = 35
_PER_ORDER = 7


@dataclass(frozen=True)
class Patch:
    """A stack of maps that are zero outside one box of the pupil."""

    box: Box
    values: Array

    @classmethod
    def flat(cls, pixels: int) -> "Patch":
        return cls(WHOLE, np.broadcast_to(1.0, (1, pixels, pixels)))


def segment_width(design: Design) -> float:
    """The distance between neighbouring segments, in metres."""
    return pitch(design.centres) if design.segment_count > 1 else design.diameter


def _rms(shape: Array) -> float:
    return math.sqrt(np.mean(shape**2))


def _with_unit_rms(shape: Array) -> Array:
    """A shape that is zero everywhere stays so."""
    return shape / (_rms(shape) or 1)


@dataclass(frozen=True)
class _Ripple:
    """sin(kx·x + ky·y + phase) about a segment's centre, with kx and ky in radians per metre."""

    kx: float
    ky: float
    phase: float

    def at(self, x: Array, y: Array) -> Array:
        return np.asarray(np.sin(self.kx * x + self.ky * y + self.phase))

    def is_same_mode(self, other: "_Ripple") -> bool:
        """Also if only the sign differs, as after half a turn of the direction or of the phase."""
        for sense in (1, -1):
            same_wave = cmath.isclose(complex(self.kx, self.ky), sense * complex(other.kx, other.ky))
            if same_wave and abs(math.sin(self.phase - sense * other.phase)) < 1e-9:
                return True
        return False


def _parse_ripple(name: str, design: Design, map_names: Iterable[str]) -> _Ripple:
    """From `ripple:CYCLES:DEGREES[:PHASE]`."""
    match = re.fullmatch(rf"ripple:({NUMBER})(?::({NUMBER}))?(?::({NUMBER}))?", name)
    if not match:
        hint = suggest(name, [*ZERNIKE_NAMES, *map_names])
        raise BudgetError(f"'{name}' is not a known mode.", f"{hint} Others are written z12 or ripple:CYCLES:DEGREES.")
    cycles = float(match[1])
    direction = math.radians(float(match[2] or 0))
    phase = math.radians(float(match[3] or 0))

    width = segment_width(design)
    nyquist_cycles = width / design.array_width * design.pixels / 2
    if not 0 < cycles < nyquist_cycles:
        raise BudgetError(
            f"The mode '{name}' needs between 0 and {nyquist_cycles:.3g} cycles per segment at this sampling.",
            "Change its frequency, or use more pixels.",
        )
    wavenumber = 2 * math.pi * cycles / width
    return _Ripple(kx=wavenumber * math.cos(direction), ky=wavenumber * math.sin(direction), phase=phase)


class LocalModes:
    """The same modes on every segment, and after them any global modes among `names`.

    `maps` holds the user's own, by name, as whole-pupil pm per their unit.
    """

    def __init__(self, design: Design, names: Sequence[str], maps: Mapping[str, Array] | None = None) -> None:
        require_unique(names, "mode")
        require_a_local_mode(names)
        self.design = design
        self.names = local_modes_in(names)
        self.global_names = global_modes_in(names)
        self.labels = grid_labels(design.segment_count, names)
        size = len(names) * design.pixels**2
        limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all modes", "Use fewer modes or pixels.")

        # Each name is one of the user's maps, or else a Zernike, or else a ripple.
        self._maps = {} if maps is None else maps
        self._noll_indices: dict[str, int] = {}
        self._ripples: dict[str, _Ripple] = {}
        for name in self.names:
            if name in self._maps:
                continue
            if noll := noll_index(name):
                self._noll_indices[name] = noll
            else:
                self._ripples[name] = _parse_ripple(name, design, self._maps)

        self._axis = design.axis
        # `_patch` enters the RMS of the user's maps here.
        self.pm_per_unit = np.ones((design.segment_count, len(self.names)))
        self.patches = [self._patch(segment, box) for segment, box in enumerate(design.boxes, 1)]
        self.global_maps = global_maps(design, self.global_names)

    @property
    def all_patches(self) -> list[Patch]:
        """The segments' and then the global modes', which is the order of the rows."""
        return [*self.patches, *(Patch(WHOLE, shape[None]) for shape in self.global_maps)]

    def require_distinct(self) -> None:
        """For a new matrix. One that is already stored with a ripple twice must still load."""
        for first, second in combinations(self._ripples, 2):
            if self._ripples[first].is_same_mode(self._ripples[second]):
                raise BudgetError(f"The modes '{first}' and '{second}' are the same ripple.", "Give each mode once.")

    def radial_order(self, name: str) -> float:
        """For a ripple, that of the Zernikes with its frequency; for a user's map, that of its main part."""
        if name in self._noll_indices:
            return math.ceil((math.sqrt(8 * self._noll_indices[name] + 1) - 3) / 2)
        if ripple := self._ripples.get(name):
            return max(2, math.hypot(ripple.kx, ripple.ky) * segment_width(self.design) / 2)
        return self._main_order(self.names.index(name))

    def _main_order(self, mode: int) -> int:
        """The radial order that holds most of a mode, on the segment that has most pixels."""
        segment = int(np.bincount(self.design.segments.ravel())[1:].argmax()) + 1
        patch = self.patches[segment - 1]
        rows, columns = np.nonzero(self.design.segments[patch.box] == segment)
        zernikes = orthonormal_zernikes(columns - columns.mean(), rows - rows.mean(), _FITTED_ZERNIKES)
        if zernikes is None:
            return 0
        orders = [order.radial for order in noll_orders(_FITTED_ZERNIKES)]
        return int(np.bincount(orders, (zernikes @ patch.values[mode][rows, columns]) ** 2).argmax())

    def _zernikes(self, segment: int, x: Array, y: Array) -> Array:
        """Orthonormal on the segment's own pixels, up to the highest that is named."""
        zernikes = orthonormal_zernikes(x, y, max(self._noll_indices.values(), default=1))
        if zernikes is None or len(x) < len(self.names):
            raise BudgetError(
                f"Segment {segment} has too few pixels ({len(x)}) to tell its modes apart.",
                "Use fewer or lower modes, or sample the pupil more finely.",
            )
        return zernikes

    def _patch(self, segment: int, box: Box) -> Patch:
        inside = self.design.segments[box] == segment
        if self.names == ["piston"]:
            return Patch(box, inside[None].astype(float))
        box_rows, box_columns = box
        rows, columns = np.nonzero(inside)
        centre_x, centre_y = self.design.centres[segment - 1]
        x = self._axis[box_columns][columns] - centre_x
        y = self._axis[box_rows][rows] - centre_y
        zernikes = self._zernikes(segment, x, y)

        values = np.zeros((len(self.names), *inside.shape))
        for index, name in enumerate(self.names):
            if name in self._noll_indices:
                values[index][inside] = zernikes[self._noll_indices[name] - 1]
            elif name in self._ripples:
                values[index][inside] = _with_unit_rms(self._ripples[name].at(x, y))
            else:
                shape = self._maps[name][box][inside]
                values[index][inside] = _with_unit_rms(shape)
                self.pm_per_unit[segment - 1, index] = _rms(shape)
        return Patch(box, values)

    def wavefront(self, aberration: Array) -> Array:
        """The pupil's wavefront for one amplitude per row."""
        wavefront = np.zeros((self.design.pixels, self.design.pixels))
        of_segments, of_pupil = np.split(aberration, [len(self.patches) * len(self.names)])
        if of_pupil.any():
            wavefront += np.tensordot(of_pupil, self.global_maps, 1)
        by_segment = of_segments.reshape(len(self.patches), -1)
        for patch, amplitudes in zip(self.patches, by_segment, strict=True):
            wavefront[patch.box] += np.tensordot(amplitudes, patch.values, 1)
        return wavefront

    def project(self, wavefront: Array) -> Array:
        """The amplitude of each segment's row in a pupil-wide wavefront. The modes must be orthonormal."""
        amplitudes = []
        for patch in self.patches:
            overlaps = np.tensordot(patch.values, wavefront[patch.box], 2)
            squared_norms = (patch.values**2).sum(axis=(1, 2))
            amplitudes.append(overlaps / squared_norms)
        return np.concatenate(amplitudes)


def rigid_body_blocks(design: Design) -> Array:
    """Per segment, the wavefront's piston, tip and tilt in pm per pm of z, and per picoradian of rx and ry.

    Rotations are right-handed about the segment's centre, so the surface rises by z + rx·y − ry·x, and the
    wavefront by twice that.
    """
    modes = LocalModes(design, ["piston", "tip", "tilt"])

    def by_segment(surface: Array) -> Array:
        return modes.project(surface).reshape(-1, 3)

    x, y = np.meshgrid(design.axis, design.axis)
    centre_x = design.centres[:, [0]]
    centre_y = design.centres[:, [1]]
    per_z = by_segment(np.ones_like(x))
    per_rx = by_segment(y) - centre_y * per_z
    per_ry = centre_x * per_z - by_segment(x)
    return np.asarray(2 * np.stack([per_z, per_rx, per_ry], axis=2))


def pixels_across_segment(design: Design) -> float:
    return segment_width(design) / design.array_width * design.pixels


def pixels_needed(design: Design, radial_order: float) -> float:
    """Across a segment, for every tolerance of that order to be within 10 % of its limit."""
    if radial_order <= 1:
        return _FOR_RIGID_MOTIONS
    cycles_seen = design.spec.dark_hole.outer * segment_width(design) / design.diameter
    beyond_dark_hole = max(1.0, radial_order / (2 * cycles_seen))
    return max(_FOR_HIGHER_ORDERS, _PER_ORDER * radial_order) * beyond_dark_hole**2


def sampling_warnings(modes: LocalModes) -> Iterator[str]:
    design = modes.design
    across = pixels_across_segment(design)
    needed = {name: pixels_needed(design, modes.radial_order(name)) for name in modes.names}
    coarse = [name for name, pixels in needed.items() if pixels > across]
    if coarse:
        pupil_pixels = math.ceil(max(needed.values()) / across * design.pixels)
        yield (
            f"A segment is only {across:.0f} px across, so single tolerances of {listing(coarse)} can be off by over "
            f"10 %. A pupil of about {pupil_pixels:,} px would resolve them."
        )
