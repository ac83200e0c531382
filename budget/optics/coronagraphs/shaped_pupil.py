"""The shaped pupil: the apodizer alone makes the dark hole."""

from dataclasses import dataclass, field
from typing import Any

from budget.model.types import Array
from budget.optics.coronagraphs.base import Coronagraph, OpticalElement
from budget.specs.fields import Text


@dataclass(frozen=True, kw_only=True)
class ShapedPupil(Coronagraph):
    name = "shaped-pupil"
    has_tuned_path = True

    apodizer: Text = field()  # required, where other coronagraphs default to none

    def element(self, grid: Any, nominal_field: Array) -> OpticalElement:
        return lambda wavefront: wavefront
