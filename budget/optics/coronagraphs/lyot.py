"""The Lyot coronagraph: an opaque disc in the focal plane. With an apodizer it is the paper's APLC."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

from annotated_types import Interval

from budget import limits
from budget.errors import BudgetError
from budget.model.types import Array
from budget.optics.coronagraphs.base import CoronagraphWithStop, FocalDisc, OpticalElement
from budget.optics.grids import disc
from budget.specs.fields import Number, Whole

_LEAST_DEFAULT_SAMPLES = 150
_FIELD_STOP_SAMPLES = 300


@dataclass(frozen=True, kw_only=True)
class Lyot(CoronagraphWithStop):
    name = "lyot"
    aliases = ("aplc", "apodized-lyot")
    has_tuned_path = True

    mask_radius: Annotated[Number, Interval(gt=0)]
    mask_pixels: Annotated[Whole, Interval(ge=4, le=limits.MASK_PIXELS)] | None = None
    field_stop: Annotated[Number, Interval(gt=0)] | None = None
    field_stop_pixels: Annotated[Whole, Interval(ge=4, le=limits.MASK_PIXELS)] | None = None

    @property
    def focal_disc(self) -> FocalDisc:
        default_samples = max(_LEAST_DEFAULT_SAMPLES, math.ceil(8 * self.mask_radius))
        return FocalDisc(self.mask_radius, self.mask_pixels or default_samples)

    @property
    def field_disc(self) -> FocalDisc | None:
        if self.field_stop is None:
            return None
        return FocalDisc(self.field_stop, self.field_stop_pixels or _FIELD_STOP_SAMPLES)

    def check_sampling(self, pixels: int, shortest_wavelength_ratio: float) -> None:
        samples = self.focal_disc.samples
        if samples < 2 * self.mask_radius / shortest_wavelength_ratio:
            raise BudgetError(f"'mask_pixels' of {samples} is under one sample per λ/D.", "Use more.")

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        import hcipy

        samples = self.focal_disc.samples
        focal_plane = hcipy.make_pupil_grid(samples, 2 * self.mask_radius)
        element: OpticalElement = hcipy.LyotCoronagraph(grid, hcipy.Field(1 - disc(samples).ravel(), focal_plane))
        return element
