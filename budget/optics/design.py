"""A rendered design: its settings, its masks, and the grids that follow from them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.model.results import Json
from budget.model.segment_names import JWST_NAMES, SegmentNames
from budget.model.types import Array
from budget.specs.units import metres

Box = tuple[slice, slice]
_SUPERSAMPLING = 8


def centred(count: int) -> Array:
    """Pixel centres of `count` pixels that span a unit length."""
    return (np.arange(count) - (count - 1) / 2) / count


def disc(pixels: int, diameter: float = 1.0) -> Array:
    """A centred disc with a supersampled edge. Its diameter is a fraction of the array's width."""
    fine = pixels * _SUPERSAMPLING
    middle, first = (fine - 1) / 2, np.arange(pixels) * _SUPERSAMPLING
    squared_reach = (diameter * fine / 2) ** 2 - (np.arange(fine) - middle) ** 2
    reach = np.sqrt(squared_reach.clip(0))
    covered = np.zeros((pixels, pixels))
    for half_chord in reach.reshape(pixels, _SUPERSAMPLING).T:
        right = np.minimum(np.floor(middle + half_chord)[:, None], first + _SUPERSAMPLING - 1)
        covered += (right - np.maximum(np.ceil(middle - half_chord)[:, None], first) + 1).clip(0)
    return covered / _SUPERSAMPLING**2


def segment_boxes(segments: Array) -> list[Box | None]:
    """The bounding box of each segment of an indexed map; None for a number that no pixel has."""
    # Only pixels where a run of equal numbers starts or ends can be on a box's edge.
    edge = np.ones(segments.shape, dtype=bool)
    change = segments[:, 1:] != segments[:, :-1]
    edge[:, 1:-1] = change[:, 1:] | change[:, :-1]
    rows, columns = np.divmod(np.flatnonzero(edge), segments.shape[1])
    numbers = segments[rows, columns]
    low, high = np.full((2, numbers.max() + 1), len(segments)), np.full((2, numbers.max() + 1), -1)
    for axis, places in enumerate((rows, columns)):
        np.minimum.at(low[axis], numbers, places)
        np.maximum.at(high[axis], numbers, places)
    spans = zip(low.T[1:].tolist(), high.T[1:].tolist(), strict=True)
    return [(slice(a[0], b[0] + 1), slice(a[1], b[1] + 1)) if b[0] >= 0 else None for a, b in spans]


def names_in(settings: Json) -> SegmentNames | None:
    if settings["aperture"].get("builtin") == "jwst":
        return JWST_NAMES
    return SegmentNames(tuple(settings["segment_names"])) if "segment_names" in settings else None


@dataclass(frozen=True)
class Design:
    """`arrays` has pupil, segments and centres, and may have apodizer, lyot_stop, static_phase, static_amplitude."""

    settings: Json
    arrays: Mapping[str, Array]

    @property
    def pupil(self) -> Array:
        return self.arrays["pupil"]

    @property
    def segments(self) -> Array:
        """Each pixel's segment, from 1; 0 between segments."""
        return self.arrays["segments"]

    @property
    def centres(self) -> Array:
        """x and y of each segment in metres."""
        return self.arrays["centres"]

    @property
    def pixels(self) -> int:
        return len(self.arrays["segments"])  # the smallest of the masks to load

    @property
    def segment_count(self) -> int:
        return len(self.arrays["centres"])

    @property
    def diameter(self) -> float:
        return metres(self.settings.get("diameter") or self.settings["aperture"]["diameter"])

    @property
    def array_width(self) -> float:
        width = self.settings["aperture"].get("array_width")
        return metres(width) if width else self.diameter

    @property
    def padding(self) -> float:
        """The array's width in units of the diameter."""
        return self.array_width / self.diameter

    @property
    def axis(self) -> Array:
        """Pixel centres in metres."""
        return centred(self.pixels) * self.array_width

    @property
    def segment_names(self) -> SegmentNames | None:
        return names_in(self.settings)

    @property
    def coronagraph(self) -> Json:
        return dict(self.settings["coronagraph"])

    @property
    def mask_pixels(self) -> int:
        return int(self.coronagraph.get("mask_pixels") or max(150, math.ceil(8 * self.coronagraph["mask_radius"])))

    @property
    def wavelength(self) -> float:
        return metres(self.settings["light"]["wavelength"])

    @property
    def band(self) -> list[float]:
        """The sampled wavelengths, over the central one."""
        light = self.settings["light"]
        width = light.get("bandwidth")
        return np.linspace(1 - width / 2, 1 + width / 2, light["samples"]).tolist() if width else [1.0]

    def wavenumber(self, colour: float) -> float:
        """Radians per picometre of wavefront at `colour` times the central wavelength."""
        return 2 * math.pi / (self.wavelength * 1e12 * colour)

    @property
    def image_reach(self) -> int:
        """Image pixels from the axis to the dark hole's outer edge."""
        hole = self.settings["dark_hole"]
        return int(hole["outer"] * hole["sampling"] * (1 + 1e-12))

    @property
    def image_axis(self) -> Array:
        """Image pixel centres in λ/D of the central wavelength."""
        return np.arange(-self.image_reach, self.image_reach + 1) / float(self.settings["dark_hole"]["sampling"])

    @cached_property
    def dark_hole(self) -> Array:
        hole, x = self.settings["dark_hole"], self.image_axis
        # The slack keeps pixels that lie exactly on an edge on the side that the convention gives them.
        radius = np.hypot(x, x[:, None]) / (1 + 1e-12)
        inside: Array = (radius > hole["inner"]) & (radius <= hole["outer"])
        first, last = hole.get("angles", (0, 360))
        if last - first < 360:
            inside &= (np.degrees(np.arctan2(x[:, None], x)) - first + 1e-9) % 360 <= (last - first) % 360 + 2e-9
        return inside

    @cached_property
    def boxes(self) -> list[Box]:
        return [box for box in segment_boxes(self.arrays["segments"]) if box]

    @cached_property
    def amplitude(self) -> Array:
        """The field's modulus after the apodizer."""
        amplitude = self.arrays["pupil"]
        for role in ("apodizer", "static_amplitude"):
            if role in self.arrays:
                amplitude = amplitude * self.arrays[role]
        return amplitude

    @property
    def lyot_stop(self) -> Array:
        return self.arrays["lyot_stop"] if "lyot_stop" in self.arrays else np.ones((self.pixels, self.pixels))

    def illumination(self, colour: float) -> Array:
        """The unaberrated field after the apodizer; real unless there is a static phase."""
        if "static_phase" not in self.arrays:
            return self.amplitude
        return np.asarray(self.amplitude * np.exp(1j * self.wavenumber(colour) * self.arrays["static_phase"]))

    @property
    def throughput(self) -> float:
        """The image's peak with apodizer and Lyot stop, over that of the bare telescope."""
        return float((np.vdot(self.amplitude, self.lyot_stop) / self.arrays["pupil"].sum()) ** 2)
