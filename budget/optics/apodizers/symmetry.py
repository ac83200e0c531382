"""The mirror symmetries of a design. Each halves the optimiser's unknowns and its equations."""

from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.grids import centred

_DOWN = 0
_ACROSS = 1
_NAMES = {(): "none", (_DOWN,): "up-down", (_ACROSS,): "left-right", (_DOWN, _ACROSS): "left-right and up-down"}
_ROUND_OFF = 1e-12
# Rendering leaves a few edge pixels brighter than their mirror images. The apodizer dims those, which makes the light
# behind it exactly symmetric, provided that this costs no more than this part of the light.
_MOST_DIMMED = 1e-4


def _is_mirrored(design: Design, axis: int) -> bool:
    stop = design.lyot_stop
    # The image of a real field is the same when turned by 180°, so a dark hole stands for its opposite too.
    hole = design.dark_hole.astype(int) + design.dark_hole[::-1, ::-1]
    light = design.amplitude
    excess_light = (light - np.flip(light, axis)).clip(0).sum()
    return bool(
        np.array_equal(hole, np.flip(hole, axis))
        and np.abs(stop - np.flip(stop, axis)).max() <= _ROUND_OFF
        and excess_light <= _MOST_DIMMED * light.sum()
    )


@dataclass(frozen=True)
class Symmetry:
    axes: tuple[int, ...]  # of the array, along which it may be reversed

    @classmethod
    def of(cls, bare: Design) -> "Symmetry":
        """What pupil, Lyot stop and dark hole have in common. `bare` has no apodizer."""
        return cls(tuple(axis for axis in (_DOWN, _ACROSS) if _is_mirrored(bare, axis)))

    @property
    def name(self) -> str:
        return _NAMES[self.axes]

    def common_light(self, light: Array) -> Array:
        """The brightest symmetric field that an apodizer can make of `light`."""
        for axis in self.axes:
            light = np.minimum(light, np.flip(light, axis))
        return light.clip(0)

    def copies(self, pixels: int) -> Array:
        """How many pixels each stands for: 0 in the parts that are mirror images."""
        mirrored = 1 + np.sign(centred(pixels))
        down, across = (mirrored if axis in self.axes else np.ones(pixels) for axis in (_DOWN, _ACROSS))
        return np.outer(down, across)

    def unfolded(self, part: Array) -> Array:
        """The whole of a map that is given where `copies` is not 0, and is 0 elsewhere."""
        for axis in self.axes:
            part = np.maximum(part, np.flip(part, axis))
        return part
