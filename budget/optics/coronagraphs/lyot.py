"""The Lyot coronagraph: an opaque disc in the focal plane. With an apodizer it is the paper's APLC."""

import math
from collections.abc import Iterator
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


def _hcipy_disc(focal_disc: FocalDisc) -> Any:
    import hcipy

    focal_plane = hcipy.make_pupil_grid(focal_disc.samples, 2 * focal_disc.radius)
    return hcipy.Field(disc(focal_disc.samples).ravel(), focal_plane)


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

    def check(self) -> None:
        super().check()
        if self.field_stop is None and self.field_stop_pixels is not None:
            raise BudgetError("'field_stop_pixels' is given without a field stop.", "Add 'field_stop', or remove it.")
        if self.field_stop is not None and self.field_stop <= self.mask_radius:
            raise BudgetError(
                f"A field stop of {self.field_stop:g} λ/D and a mask of {self.mask_radius:g} λ/D leave no light.",
                "Make 'field_stop' larger than 'mask_radius'. Both are radii.",
            )

    def check_sampling(self, pixels: int, shortest_wavelength_ratio: float) -> None:
        samples = self.focal_disc.samples
        if samples < 2 * self.mask_radius / shortest_wavelength_ratio:
            raise BudgetError(f"'mask_pixels' of {samples} is under one sample per λ/D.", "Use more.")
        self.check_field_stop(pixels, shortest_wavelength_ratio)

    def check_field_stop(self, pixels_per_diameter: float, shortest_wavelength_ratio: float) -> None:
        field_disc = self.field_disc
        if field_disc is None:
            return
        nyquist = pixels_per_diameter / 2 * shortest_wavelength_ratio
        if field_disc.radius > nyquist:
            raise BudgetError(
                f"The field stop reaches {field_disc.radius:g} λ/D, but {pixels_per_diameter:g} px across the pupil "
                f"support only {nyquist:g} λ/D.",
                "Make the field stop smaller, or sample the pupil more finely.",
            )
        # All light passes through these samples. With one per λ/D, a real design's floor comes out twice too high.
        least_samples = math.ceil(4 * field_disc.radius / shortest_wavelength_ratio)
        if field_disc.samples < least_samples:
            raise BudgetError(
                f"'field_stop_pixels' of {field_disc.samples} is under two samples per λ/D.",
                f"Use at least {least_samples}.",
            )

    def dark_hole_warnings(self, outer: float) -> Iterator[str]:
        if self.field_stop is not None and outer > self.field_stop:
            yield (
                f"The dark hole reaches {outer:g} λ/D, beyond the field stop at {self.field_stop:g} λ/D. No planet is "
                "seen there, yet those pixels lower the mean contrast and loosen the tolerances."
            )

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        import hcipy

        if self.field_disc is None:
            element: OpticalElement = hcipy.LyotCoronagraph(grid, 1 - _hcipy_disc(self.focal_disc))
            return element
        through_stop = hcipy.OccultedLyotCoronagraph(grid, _hcipy_disc(self.field_disc))
        onto_mask = hcipy.OccultedLyotCoronagraph(grid, _hcipy_disc(self.focal_disc))

        def through_annulus(wavefront: Any) -> Any:
            passed = through_stop(wavefront)
            passed.electric_field -= onto_mask(wavefront).electric_field
            return passed

        return through_annulus
