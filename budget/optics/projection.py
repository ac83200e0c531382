"""The propagator of a coronagraph that takes a few pupil modes out of the light. It needs only NumPy.

Propagation is linear, so those modes go to the dark hole once, and each map's share of them is subtracted there.
"""

from collections.abc import Sequence

import numpy as np

from budget.model.types import Array
from budget.optics.modes import WHOLE, Patch
from budget.optics.tuned import TunedPropagator


class ProjectionPropagator:
    """`removed` is a stack of real, orthonormal pupil fields."""

    def __init__(self, camera: TunedPropagator, removed: Array) -> None:
        self.is_real = camera.is_real
        self._camera = camera
        self._removed = removed
        self._removed_fields = camera.fields_of_light([Patch(WHOLE, removed)])

    def _shares(self, lit: Patch) -> Array:
        rows, columns = lit.box
        removed = self._removed[:, rows, columns].reshape(len(self._removed), -1)
        return np.asarray(np.matmul(lit.values.reshape(len(lit.values), -1), removed.T))

    def fields(self, patches: Sequence[Patch]) -> Array:
        """One row per map that multiplies the illumination. Products of rows are dark-hole means over the peak."""
        lit = self._camera.lit(patches)
        shares = np.concatenate([self._shares(patch) for patch in lit])
        fields = self._camera.fields_of_light(lit)
        fields -= np.dot(shares, self._removed_fields)  # `matmul` is slow where there is just one mode to remove
        return fields
