"""What the rest of the package may ask of any coronagraph."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, TypeAlias

from annotated_types import Interval

from budget.errors import BudgetError
from budget.model.types import Array
from budget.optics.grids import disc
from budget.specs.design import CoronagraphSpec
from budget.specs.fields import Number, Text

# From one HCIPy wavefront to another.
OpticalElement: TypeAlias = Callable[[Any], Any]


@dataclass(frozen=True)
class FocalDisc:
    """A disc in the focal plane: its radius in λ/D at band centre, and the samples across it."""

    radius: float
    samples: int


@dataclass(frozen=True, kw_only=True)
class Coronagraph(CoronagraphSpec, ABC):
    """The fields are the keys of the design file's `[coronagraph]` table; one without a default is required."""

    name: ClassVar[str]
    aliases: ClassVar[tuple[str, ...]] = ()
    # Whether only `focal_disc` and `field_disc` stand between apodizer and Lyot stop, which `optics.tuned` propagates.
    # It also sets how a run is checked and validated, which `verify` replays: never change it for a released class.
    has_tuned_path: ClassVar[bool] = False
    # Whether `element` convolves the pupil with a kernel that is the same at every wavelength.
    is_convolution: ClassVar[bool] = False

    @abstractmethod
    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        """What stands between apodizer and Lyot stop, in HCIPy. Lengths on `grid` are in D, and angles in λ/D."""

    def removed_modes(self, nominal_field: Array) -> Array | None:
        """A stack of real, orthonormal pupil fields, if all that `element` does is to take those out of the light."""
        return None

    @property
    def focal_disc(self) -> FocalDisc | None:
        return None

    @property
    def field_disc(self) -> FocalDisc | None:
        """The part of the focal plane that a field stop leaves open."""
        return None

    @property
    def focal_reach(self) -> float:
        """The radius of the widest disc in the focal plane, in λ/D; 0 where there is none."""
        widest = self.field_disc or self.focal_disc
        return widest.radius if widest else 0.0

    def drawn_stop(self, pixels: int, diameter: float) -> Array | None:
        """The Lyot stop, where it is given by numbers. `diameter` is the pupil's, as a fraction of the array."""
        return None

    def check_sampling(self, pixels: int, shortest_wavelength_ratio: float) -> None:
        """Refuse a pupil array or a band on which this coronagraph would not be propagated faithfully."""

    def check_field_stop(self, pixels_per_diameter: float, shortest_wavelength_ratio: float) -> None:
        """The same for the field stop. In a padded array, the pupil has fewer pixels than `check_sampling` is told."""

    def warnings(self) -> Iterator[str]:
        yield from ()

    def dark_hole_warnings(self, outer: float) -> Iterator[str]:
        """About a dark hole that reaches to `outer` λ/D."""
        yield from ()


@dataclass(frozen=True, kw_only=True)
class CoronagraphWithStop(Coronagraph):
    """The Lyot stop is a file, or an annulus between two fractions of the pupil's diameter."""

    needs_stop: ClassVar[bool] = True

    lyot_stop: Text | None = None
    lyot_inner: Annotated[Number, Interval(ge=0, lt=1)] | None = None
    lyot_outer: Annotated[Number, Interval(gt=0, le=1)] | None = None

    @property
    def _stop_is_drawn(self) -> bool:
        return self.lyot_inner is not None or self.lyot_outer is not None

    def check(self) -> None:
        if self.lyot_stop and self._stop_is_drawn:
            raise BudgetError("The Lyot stop is given both as a file and by its diameters.", "Keep one of them.")
        if (self.lyot_inner or 0) >= (self.lyot_outer or 1):
            raise BudgetError("The Lyot stop is closed.", "Make 'lyot_inner' smaller than 'lyot_outer'.")

    def drawn_stop(self, pixels: int, diameter: float) -> Array | None:
        if not self._stop_is_drawn:
            return None
        return disc(pixels, (self.lyot_outer or 1) * diameter) - disc(pixels, (self.lyot_inner or 0) * diameter)

    def warnings(self) -> Iterator[str]:
        if self.needs_stop and self.lyot_stop is None and not self._stop_is_drawn:
            yield "The coronagraph has no Lyot stop, so it will reject little light."
