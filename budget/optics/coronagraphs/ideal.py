"""The ideal coronagraph: it removes the star's nominal field, and with a higher `order` its low-order changes too."""

from dataclasses import dataclass
from typing import Annotated, Any

from annotated_types import Interval, MultipleOf

from budget.model.types import Array
from budget.optics.coronagraphs.base import CoronagraphWithStop, OpticalElement
from budget.specs.fields import Whole


@dataclass(frozen=True, kw_only=True)
class Ideal(CoronagraphWithStop):
    name = "ideal"
    aliases = ("perfect",)
    needs_stop = False

    order: Annotated[Whole, Interval(ge=2, le=12), MultipleOf(2)] | None = None

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        import hcipy

        element: OpticalElement = hcipy.PerfectCoronagraph(hcipy.Field(nominal_field.ravel(), grid), self.order or 2)
        return element
