"""Local modes: what each segment can do, as wavefront maps of unit RMS on its bounding box."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from budget import limits
from budget.errors import BudgetError, suggest
from budget.model.geometry import pitch
from budget.model.labels import ZERNIKE_NAMES, grid_labels, noll_index, require_unique
from budget.model.types import Array
from budget.model.zernike import orthonormal_zernikes
from budget.optics.design import Design
from budget.optics.grids import Box
from budget.specs.units import NUMBER

WHOLE: Box = (slice(None), slice(None))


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
    return pitch(design.arrays["centres"]) if design.segment_count > 1 else design.diameter


def _ripple(name: str, design: Design, maps: Iterable[str]) -> tuple[float, float, float]:
    """Radians per metre along x and y, and the phase, of `ripple:CYCLES:DEGREES[:PHASE]`."""
    found = re.fullmatch(rf"ripple:({NUMBER})(?::({NUMBER}))?(?::({NUMBER}))?", name)
    if not found:
        hint = suggest(name, [*ZERNIKE_NAMES, *maps])
        raise BudgetError(f"'{name}' is not a known mode.", f"{hint} Others are written z12 or ripple:CYCLES:DEGREES.")
    cycles, angle, phase = (float(part or 0) for part in found.groups())
    width = segment_width(design)
    supported = width / design.array_width * design.pixels / 2
    if not 0 < cycles < supported:
        raise BudgetError(
            f"The mode '{name}' needs between 0 and {supported:.3g} cycles per segment at this sampling.",
            "Change its frequency, or use more pixels.",
        )
    rate = 2 * math.pi * cycles / width
    return rate * math.cos(math.radians(angle)), rate * math.sin(math.radians(angle)), math.radians(phase)


class LocalModes:
    """The same modes on every segment. `maps` holds the user's own, by name, as whole-pupil pm per their unit."""

    def __init__(self, design: Design, names: Sequence[str], maps: Mapping[str, Array] | None = None) -> None:
        self.design, self.names, self._maps = design, list(names), {} if maps is None else maps
        require_unique(names, "mode")
        self.labels = grid_labels(design.segment_count, names)
        size = len(names) * design.pixels**2
        limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all modes", "Use fewer modes or pixels.")
        self._nolls = {name: noll for name in names if name not in self._maps and (noll := noll_index(name))}
        self._ripples = {
            name: _ripple(name, design, self._maps) for name in names if name not in {*self._nolls, *self._maps}
        }
        self._axis = design.axis
        self.pm_per_unit = np.ones((design.segment_count, len(names)))
        self.patches = [self._patch(number, box) for number, box in enumerate(design.boxes, 1)]

    def _patch(self, segment: int, box: Box) -> Patch:
        inside = self.design.arrays["segments"][box] == segment
        if self.names == ["piston"]:
            return Patch(box, inside[None].astype(float))
        rows, columns = np.nonzero(inside)
        centre = self.design.arrays["centres"][segment - 1]
        x, y = self._axis[box[1]][columns] - centre[0], self._axis[box[0]][rows] - centre[1]
        zernikes = orthonormal_zernikes(x, y, max(self._nolls.values(), default=1))
        if zernikes is None or len(x) < len(self.names):
            raise BudgetError(
                f"Segment {segment} has too few pixels ({len(x)}) to tell its modes apart.",
                "Use fewer or lower modes, or sample the pupil more finely.",
            )
        values = np.zeros((len(self.names), *inside.shape))
        for index, name in enumerate(self.names):
            if name in self._nolls:
                shape = zernikes[self._nolls[name] - 1]
            else:
                if name in self._maps:
                    shape = self._maps[name][box][inside]
                else:
                    along_x, along_y, phase = self._ripples[name]
                    shape = np.sin(along_x * x + along_y * y + phase)
                rms = math.sqrt(np.mean(shape**2))
                shape = shape / (rms or 1)
                if name in self._maps:
                    self.pm_per_unit[segment - 1, index] = rms
            values[index][inside] = shape
        return Patch(box, values)

    def wavefront(self, aberration: Array) -> Array:
        """The pupil's wavefront for one amplitude per row."""
        wavefront = np.zeros((self.design.pixels,) * 2)
        for patch, amplitudes in zip(self.patches, aberration.reshape(len(self.patches), -1), strict=True):
            wavefront[patch.box] += np.tensordot(amplitudes, patch.values, 1)
        return wavefront

    def project(self, wavefront: Array) -> Array:
        """The amplitude of each row in a pupil-wide wavefront. The modes must be orthonormal, as Zernikes are."""
        return np.concatenate(
            [np.tensordot(p.values, wavefront[p.box], 2) / (p.values**2).sum(axis=(1, 2)) for p in self.patches]
        )


def rigid_body_blocks(design: Design) -> Array:
    """Per segment, the wavefront's piston, tip and tilt in pm per pm of z, and per picoradian of rx and ry.

    Rotations are right-handed about the segment's centre, so the surface rises by z + rx·y − ry·x, and the
    wavefront by twice that.
    """
    modes, (x, y) = LocalModes(design, ZERNIKE_NAMES[:3]), np.meshgrid(design.axis, design.axis)
    flat, along_x, along_y = (modes.project(shape).reshape(-1, 3) for shape in (np.ones_like(x), x, y))
    centre_x, centre_y = design.arrays["centres"].T[:, :, None]
    return np.asarray(2 * np.stack([flat, along_y - centre_y * flat, centre_x * flat - along_x], axis=2))
