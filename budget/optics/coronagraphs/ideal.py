"""The ideal coronagraph: it removes the star's nominal field, and with a higher `order` its low-order changes too."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from annotated_types import Interval, MultipleOf

from budget.model.types import Array
from budget.optics.coronagraphs.base import CoronagraphWithStop, OpticalElement
from budget.optics.grids import centred
from budget.specs.fields import Whole


@dataclass(frozen=True, kw_only=True)
class Ideal(CoronagraphWithStop):
    name = "ideal"
    aliases = ("perfect",)
    needs_stop = False

    order: Annotated[Whole, Interval(ge=2, le=12), MultipleOf(2)] | None = None

    def removed_modes(self, nominal_field: Array) -> Array:
        """The nominal field times each monomial of a degree under half the order."""
        x = centred(len(nominal_field))
        y = x[:, None]
        degrees = range((self.order or 2) // 2)
        modes = np.array([nominal_field * x**j * y ** (degree - j) for degree in degrees for j in range(degree + 1)])
        orthonormal, _ = np.linalg.qr(modes.reshape(len(modes), -1).T)
        return np.ascontiguousarray(orthonormal.T).reshape(modes.shape)

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        import hcipy

        element: OpticalElement = hcipy.PerfectCoronagraph(hcipy.Field(nominal_field.ravel(), grid), self.order or 2)
        return element
