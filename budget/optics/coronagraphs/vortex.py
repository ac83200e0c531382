"""The vortex coronagraph: a phase ramp of `charge` turns around the star."""

from dataclasses import dataclass
from typing import Annotated, Any

from annotated_types import Interval, MultipleOf

from budget.errors import BudgetError
from budget.model.types import Array
from budget.optics.coronagraphs.base import CoronagraphWithStop, OpticalElement
from budget.specs.fields import Whole

_LEAST_PIXELS = 16  # HCIPy's window on the focal plane is twice as wide


@dataclass(frozen=True, kw_only=True)
class Vortex(CoronagraphWithStop):
    name = "vortex"
    is_convolution = True

    charge: Annotated[Whole, Interval(ge=-100, le=100), MultipleOf(2)]

    def check(self) -> None:
        super().check()
        if self.charge == 0:
            raise BudgetError("A vortex of charge 0 is no coronagraph.", "Use an even charge such as 2, 4 or 6.")

    def check_sampling(self, pixels: int, shortest_wavelength_ratio: float) -> None:
        if pixels < _LEAST_PIXELS:
            raise BudgetError(
                f"A vortex needs a pupil of at least {_LEAST_PIXELS} px, not {pixels}.", "Sample it more finely."
            )

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        import hcipy

        element: OpticalElement = hcipy.VortexCoronagraph(grid, self.charge)
        return element
