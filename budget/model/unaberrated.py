"""The dark hole's unaberrated field: the starlight that is there without any error, and whose contrast is the floor.

Every step that depends on where that light comes from asks an `UnaberratedField`, so a new source is one new class.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.floors import ASSUMED, COMPUTED, FloorSource
from budget.model.types import Array


class UnaberratedField(ABC):
    """A known field, plus unknown speckle that adds its mean contrast and on average interferes with nothing."""

    floor_source: ClassVar[FloorSource]
    # The flag under which files and the database keep it. For any other purpose, ask the field itself.
    is_assumed: ClassVar[bool]
    # Whether M gives a cost to a piston that all segments share, although that piston changes no image.
    charges_global_piston: ClassVar[bool]

    @property
    @abstractmethod
    def speckle_contrast(self) -> float:
        """The mean contrast of the part that is not known, at any pixel."""

    @abstractmethod
    def known_part(self, propagated: Array) -> Array:
        """The part that is known, in the shape and scale of the field that was `propagated` through the masks."""

    @abstractmethod
    def draws(self, known: Array, count: int, seed: int) -> Array:
        """The whole field in `count` random realisations, from its `known` part of shape (pixels, components).

        The result has shape (pixels, components, count), or (pixels, components, 1) where all are the same.
        The same `seed` gives the same realisations.
        """

    @abstractmethod
    def model(self, propagated: ContrastModel) -> ContrastModel:
        """The PASTIS model with this field's floor and linear term, from the one `propagated` through the masks."""

    def floor(self, known_contrast: float) -> float:
        """The contrast floor, where the known part has a mean contrast of `known_contrast`."""
        return known_contrast + self.speckle_contrast

    @abstractmethod
    def accounts_for(self, floor: float) -> bool:
        """Whether a matrix from elsewhere can be told to rest on this field by the contrast of its `floor` alone."""

    @abstractmethod
    def require_measurable(self) -> None:
        """Refuse to go on if contrasts in this dark hole cannot be propagated, as the pair-wise method needs."""

    @abstractmethod
    def notes(self, propagated_floor: float) -> list[str]:
        """What to note with a matrix whose masks alone give a contrast of `propagated_floor`."""

    @abstractmethod
    def warnings(self) -> list[str]:
        """What to tell whoever makes a design or a matrix with this field."""

    @abstractmethod
    def summary(self) -> list[str]:
        """The phrases to add to a design's one-line summary."""

    @abstractmethod
    def header_entries(self) -> list[tuple[str, float, str]]:
        """The keyword, value and comment of each entry that must go with a design's exported masks."""


@dataclass(frozen=True)
class ComputedField(UnaberratedField):
    """The field as it is computed from the optics. All of it is known."""

    floor_source = COMPUTED
    is_assumed = False
    charges_global_piston = False

    @property
    def speckle_contrast(self) -> float:
        """Zero."""
        return 0.0

    def known_part(self, propagated: Array) -> Array:
        """The whole `propagated` field."""
        return propagated

    def draws(self, known: Array, count: int, seed: int) -> Array:
        """The `known` field in every realisation, with shape (pixels, components, 1)."""
        return known[:, :, None]

    def model(self, propagated: ContrastModel) -> ContrastModel:
        """The `propagated` model as it is."""
        return propagated

    def accounts_for(self, floor: float) -> bool:
        """Never: any floor could have been computed."""
        return False

    def require_measurable(self) -> None:
        """Refuses nothing, since any contrast can be propagated."""

    def notes(self, propagated_floor: float) -> list[str]:
        """No notes: the matrix states that floor itself."""
        return []

    def warnings(self) -> list[str]:
        """No warnings."""
        return []

    def summary(self) -> list[str]:
        """No phrases: this is the usual case."""
        return []

    def header_entries(self) -> list[tuple[str, float, str]]:
        """No entries: the masks give this field."""
        return []


@dataclass(frozen=True)
class AssumedSpeckle(UnaberratedField):
    """Unknown speckle of a mean `contrast`, to which wavefront control is taken to have dug the dark hole."""

    contrast: float

    floor_source = ASSUMED
    is_assumed = True
    charges_global_piston = True  # with the light of the undug dark hole, from which M is built

    @property
    def speckle_contrast(self) -> float:
        """The assumed contrast."""
        return self.contrast

    def known_part(self, propagated: Array) -> Array:
        """Zeros in the shape of `propagated`: wavefront control has replaced that field."""
        return np.zeros_like(propagated)

    def draws(self, known: Array, count: int, seed: int) -> Array:
        """Circular Gaussian speckle, with shape (pixels, components, count).

        Each component has half the contrast as its variance. The speckle thus beats with the whole band as if that were
        one wavelength, which is the worst case that `stability.ExactStability` takes too.
        """
        generator = np.random.default_rng([seed, 1])
        return generator.normal(0, math.sqrt(self.contrast / 2), (*known.shape, count))

    def model(self, propagated: ContrastModel) -> ContrastModel:
        """The `propagated` M on the assumed floor. The linear term averages to zero over unknown speckle."""
        return replace(propagated, floor=self.contrast, linear=np.zeros(propagated.size))

    def accounts_for(self, floor: float) -> bool:
        """Whether `floor` is exactly the assumed contrast."""
        return floor == self.contrast

    def require_measurable(self) -> None:
        """Always refuses."""
        raise BudgetError(
            "The pair-wise method measures contrasts in the dark hole, which with an assumed floor was never dug.",
            "Use the field method.",
        )

    def notes(self, propagated_floor: float) -> list[str]:
        """The floor that wavefront control has to start from."""
        return [f"Without wavefront control the floor is {propagated_floor:.4g}."]

    def warnings(self) -> list[str]:
        """That the floor is assumed."""
        return self.floor_source.warnings(self.contrast)

    def summary(self) -> list[str]:
        """The assumed floor and its contrast."""
        return [f"{self.floor_source.noun} {self.contrast:.4g}"]

    def header_entries(self) -> list[tuple[str, float, str]]:
        """The assumed contrast, so that nobody takes the masks to reach it."""
        return [("ASSUMED", self.contrast, "floor; these masks alone do not reach it")]


def recorded_field(floor: float, is_assumed: bool | None) -> UnaberratedField:
    """The field behind a matrix, from the contrast of its `floor` and its stored flag `is_assumed`."""
    return AssumedSpeckle(floor) if is_assumed else ComputedField()
