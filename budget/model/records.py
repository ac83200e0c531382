"""Small records that the mathematics returns and the store keeps. Free of NumPy, so that listing stays quick."""

from dataclasses import dataclass, field
from typing import Any, TypeAlias

from budget.model.floors import FloorSource

Json: TypeAlias = dict[str, Any]
# As a field's metadata: it is stored even while it is None.
ALWAYS_STORED = {"always stored": True}
_NOTABLY_HIGHER = 1.1
# The two states of the telescope that a run can describe.
ESTIMATES = "estimates"
TOLERANCES = "tolerances"


@dataclass(frozen=True)
class Provenance:
    """A user's file as it was named, and the hash of its bytes."""

    file: str
    sha256: str


Sources: TypeAlias = dict[str, Provenance]  # by role


@dataclass(frozen=True)
class Comparison:
    """The mean contrast above the floor by the model and by exact optics.

    `scatter` is judged too, since differences of both signs move the quantiles even where the mean hides them.
    """

    model_excess: float
    exact_excess: float
    difference: float
    scatter: float
    agrees: bool
    is_rms: bool | None = None  # of stability, whose figures are RMS differences of images

    @property
    def relative_difference(self) -> float:
        """Over the model's excess; over the exact one where the model has next to none."""
        scale = max(abs(self.model_excess), 1e-3 * abs(self.exact_excess)) or 1.0
        return max(abs(self.difference), self.scatter) / scale


@dataclass(frozen=True)
class Samples:
    """Draws against the analytical distribution. The scores are differences in standard errors."""

    draws: int
    mean: float
    std: float
    mean_score: float
    std_score: float
    agrees: bool
    model: str | None = None  # that gave each draw its contrast, where it is not simply the quadratic one
    probability: float | None = None  # of meeting the target
    largest_departure: float | None = None  # of any one draw from the quadratic model, relatively
    draw_by_draw: Comparison | None = None


@dataclass(frozen=True, kw_only=True)
class Optimisation:
    """What an optimised apodizer reached. Both floors are contrasts, from propagation through its own masks."""

    floor: float  # at the design's wavelengths
    wavelengths: int
    checked_floor: float  # at more wavelengths than it was optimised for, where there is a band
    checked_wavelengths: int
    throughput: float
    symmetry: str

    def band_warnings(self, source: FloorSource) -> list[str]:
        """A warning if the mask is notably darker at the design's few wavelengths than between them.

        There is none if the `source` of the floor is not the masks.
        """
        if not source.is_set_by_masks or self.checked_floor <= _NOTABLY_HIGHER * self.floor:
            return []
        return [
            f"The design's {self.wavelengths} wavelengths understate its floor: {self.floor:.3g}, against "
            f"{self.checked_floor:.3g} on {self.checked_wavelengths}, so tolerances come out too loose. Add it again "
            f"with light.samples = {self.checked_wavelengths}."
        ]

    def notes(self) -> list[str]:
        """What the optimiser reached, in sentences."""
        floors = f"floor {self.floor:.3g} at one wavelength"
        if self.wavelengths > 1:
            floors = (
                f"floor {self.floor:.3g} on the design's {self.wavelengths} wavelengths "
                f"and {self.checked_floor:.3g} on {self.checked_wavelengths}"
            )
        return [
            f"Optimised apodizer: {floors}, throughput {self.throughput:.3f}; mirror symmetry: {self.symmetry}.",
            "It is a grey mask for trades, not a flight design.",
        ]


@dataclass(frozen=True)
class HockeyPoint:
    """The mean contrast by each model, with the errors scaled to one RMS wavefront error."""

    wavefront_pm: float
    quadratic: float
    exact: float | None = None


@dataclass(frozen=True)
class Band:
    """The contrast from `low_hz` up to `high_hz`, which is None for the last band."""

    low_hz: float
    high_hz: float | None = field(metadata=ALWAYS_STORED)
    uncorrected: float
    noise: float
