"""A rendered design: its spec, its masks, and the grids that follow from them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from budget.model.floors import FloorSource
from budget.model.pixel_fields import EDGE_SLACK
from budget.model.telescopes import JWST_NAMES, SegmentNames
from budget.model.types import Array
from budget.model.unaberrated import AssumedSpeckle, ComputedField, UnaberratedField
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.grids import Box, centred, segment_boxes
from budget.specs.design import DesignSpec

_PM_PER_METRE = 1e12


@dataclass(frozen=True)
class Design:
    """`arrays` holds the masks by role. It may load each one only when it is first asked for."""

    spec: DesignSpec[Coronagraph]
    diameter: float  # metres
    arrays: Mapping[str, Array]
    given_names: SegmentNames | None = None  # from the table of centres

    def loaded(self) -> "Design":
        """The same design with every mask in memory and nothing derived from them, to send to another process."""
        return replace(self, arrays=dict(self.arrays))

    # The telescope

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
        return len(self.segments)  # the smallest of the masks to load

    @property
    def segment_count(self) -> int:
        return len(self.centres)

    @property
    def segment_names(self) -> SegmentNames | None:
        return JWST_NAMES if self.spec.aperture.builtin == "jwst" else self.given_names

    @property
    def array_width(self) -> float:
        return float(self.spec.aperture.array_width or self.diameter)

    @property
    def padding(self) -> float:
        """The array's width in units of the diameter."""
        return self.array_width / self.diameter

    @property
    def axis(self) -> Array:
        """Pixel centres in metres."""
        return centred(self.pixels) * self.array_width

    @cached_property
    def boxes(self) -> list[Box]:
        return [box for box in segment_boxes(self.segments) if box]

    @property
    def unsegmented_fraction(self) -> float:
        """The part of the pupil's light that falls on no segment."""
        return float(self.pupil[self.segments == 0].sum() / self.pupil.sum())

    # The light

    @property
    def wavelength(self) -> float:
        """At the band's centre, in metres."""
        return float(self.spec.light.wavelength)

    @property
    def wavelength_ratios(self) -> list[float]:
        """The sampled wavelengths, over the central one."""
        light = self.spec.light
        if not light.bandwidth:
            return [1.0]
        ratios = np.linspace(1 - light.bandwidth / 2, 1 + light.bandwidth / 2, light.samples or 1)
        return [float(ratio) for ratio in ratios]

    def wavenumber(self, wavelength_ratio: float) -> float:
        """Radians of phase per picometre of wavefront."""
        return 2 * math.pi / (self.wavelength * _PM_PER_METRE * wavelength_ratio)

    @property
    def wavenumbers(self) -> list[float]:
        """The `wavenumber` of each sampled wavelength."""
        return [self.wavenumber(ratio) for ratio in self.wavelength_ratios]

    # The coronagraph

    @property
    def coronagraph(self) -> Coronagraph:
        return self.spec.coronagraph

    @property
    def coronagraph_name(self) -> str:
        return self.coronagraph.name

    @property
    def mask_radius(self) -> float:
        """Of the opaque disc in the focal plane, in λ/D; 0 where there is none."""
        focal_disc = self.coronagraph.focal_disc
        return focal_disc.radius if focal_disc else 0.0

    @property
    def nominal_field(self) -> Array:
        """After the apodizer, without static errors."""
        return self.pupil * self.arrays["apodizer"] if "apodizer" in self.arrays else self.pupil

    @cached_property
    def amplitude(self) -> Array:
        """The field's modulus after the apodizer."""
        static_amplitude = self.arrays.get("static_amplitude")
        return self.nominal_field if static_amplitude is None else self.nominal_field * static_amplitude

    @property
    def has_static_phase(self) -> bool:
        return "static_phase" in self.arrays

    def illumination(self, wavelength_ratio: float) -> Array:
        """The unaberrated field after the apodizer; real unless there is a static phase."""
        if not self.has_static_phase:
            return self.amplitude
        return np.asarray(self.amplitude * np.exp(1j * self.wavenumber(wavelength_ratio) * self.arrays["static_phase"]))

    @property
    def lyot_stop(self) -> Array:
        return self.arrays["lyot_stop"] if "lyot_stop" in self.arrays else np.ones((self.pixels, self.pixels))

    @property
    def throughput(self) -> float:
        """The image's peak with apodizer and Lyot stop, over that of the bare telescope."""
        return float((np.vdot(self.amplitude, self.lyot_stop) / self.pupil.sum()) ** 2)

    # The image

    @property
    def assumed_floor(self) -> float | None:
        return self.spec.dark_hole.assumed_floor

    @property
    def unaberrated_field(self) -> UnaberratedField:
        """What lights the dark hole when there are no errors. This is the one place where a design chooses it."""
        return ComputedField() if self.assumed_floor is None else AssumedSpeckle(self.assumed_floor)

    @property
    def floor_source(self) -> FloorSource:
        """The words for where its floor comes from."""
        return self.unaberrated_field.floor_source

    @property
    def image_reach(self) -> int:
        """Image pixels from the axis to the dark hole's outer edge."""
        return int(self.spec.dark_hole.outer * self.spec.dark_hole.sampling * EDGE_SLACK)

    @property
    def image_axis(self) -> Array:
        """Image pixel centres in λ/D of the central wavelength."""
        return np.arange(-self.image_reach, self.image_reach + 1) / self.spec.dark_hole.sampling

    @cached_property
    def dark_hole(self) -> Array:
        """Which image pixels the contrast is averaged over."""
        hole = self.spec.dark_hole
        x = self.image_axis
        y = x[:, None]
        radius = np.hypot(x, y) / EDGE_SLACK
        inside: Array = (radius > hole.inner) & (radius <= hole.outer)
        first_angle, last_angle = hole.angles or (0, 360)
        opening = last_angle - first_angle
        if opening < 360:
            inside &= (np.degrees(np.arctan2(y, x)) - first_angle + 1e-9) % 360 <= opening % 360 + 2e-9
        return inside

    @property
    def dark_hole_pixels(self) -> int:
        return int(self.dark_hole.sum())
