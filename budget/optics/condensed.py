"""M for many modes behind a small mask and a small dark hole, from their few degrees of freedom alone.

Each mode is reduced at once to its coefficients in two small separable bases. Mask, stop and dark hole then act on all
modes as a few large matrix products. Those operators grow as the fourth power of the ranks, so this order of
contraction is taken only where it costs less. It is exact to about 1e-12 of M, which is too coarse for the floor.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.design import Box
from budget.optics.lyot import LyotPropagator, moments
from budget.optics.modes import Patch

_NEGLIGIBLE = 1e-12
_MOST_VALUES = 2**24


def _factored(waves: Array) -> tuple[Array, Array]:
    """waves = mix @ basis, with as few basis functions as round-off allows."""
    left, values, right = np.linalg.svd(waves, full_matrices=False)
    rank = int((values > _NEGLIGIBLE * values.max()).sum(axis=-1).max())
    return (left * values[..., None, :])[..., :rank], right[..., :rank, :]


def _coefficients(transform: Array, box: Box, fields: Array) -> Array:
    return moments(transform, box, fields).swapaxes(0, 1).reshape(len(fields), -1)


def _weighted(weights: Array, down: tuple[Array, Array], across: tuple[Array, Array]) -> Array:
    """The matrix of a product with `weights` between separable bases; each pair has its functions as columns."""
    rows, columns = (first[:, :, None] * second[:, None] for first, second in (down, across))
    sums = np.tensordot(np.tensordot(rows, weights, (0, 0)), columns, 1)
    return np.asarray(sums.swapaxes(1, 2).reshape(sums.shape[0] * sums.shape[2], -1))


@dataclass(frozen=True)
class Condensed:
    optics: LyotPropagator
    image_mix: Array  # for the cosines and for the sines
    image_basis: Array
    mask_mix: Array
    mask_basis: Array

    @classmethod
    def if_cheaper(cls, optics: LyotPropagator, modes: int) -> "Condensed | None":
        if not optics.is_real or optics.mask is None:
            return None
        side, nodes = optics.to_image.shape
        # The direct path's many small products run at about half the speed of large ones.
        direct = 2 * side * nodes * (side + nodes) + 2 * nodes**3 + modes * len(optics.pixels) / 2

        def pays(image: int, mask: int) -> bool:
            each = image**4 / 4 + (image * mask) ** 2 + mask**4 + modes * image**2 / 2
            once = image**6 / 32 + nodes * (image * mask) ** 2
            return each + once / modes < direct and max(modes * image**2, (image * mask) ** 2) <= _MOST_VALUES

        if not pays(int(0.45 * nodes), 1):  # below any rank that the nodes were counted for
            return None
        image_mix, image_basis = _factored(optics.to_image.reshape(2, side // 2, nodes))
        mask_mix, mask_basis = _factored(optics.from_mask.T)
        found = cls(optics, image_mix, image_basis.reshape(-1, nodes), mask_mix, mask_basis)
        return found if pays(len(found.image_basis), len(mask_basis)) else None

    def gram(self, patches: Sequence[Patch], advance: Callable[[int], None]) -> Array:
        optics, rank = self.optics, len(self.image_basis) // 2
        assert optics.mask is not None
        to_image, to_mask = (basis @ optics.to_nodes for basis in (self.image_basis, self.mask_basis))
        passed, masked = [], []
        for patch in patches:
            field = patch.values * optics.illumination[patch.box]
            passed.append(_coefficients(to_image, patch.box, field * optics.stop[patch.box]))
            masked.append(_coefficients(to_mask, patch.box, field))
            advance(len(field))
        in_mask, in_stop = (self.mask_mix, self.mask_mix), (self.mask_basis.T, self.image_basis.T)
        lyot = np.concatenate(passed)
        lyot -= (
            np.concatenate(masked)
            @ _weighted(optics.mask, in_mask, in_mask)
            @ _weighted(optics.stop_on_nodes, in_stop, in_stop)
        )

        inside = np.zeros(len(optics.to_image) ** 2)
        inside[optics.pixels] = 1
        holes, quarters = inside.reshape(2, -1, 2, len(optics.to_image) // 2), lyot.reshape(-1, 2, rank, 2, rank)
        fields = np.empty((len(lyot), 2, 2, rank**2))
        for down, across in np.ndindex(2, 2):
            energy = _weighted(holes[down, :, across], (self.image_mix[down],) * 2, (self.image_mix[across],) * 2)
            energy[np.diag_indices_from(energy)] += 1e-13 * energy.max()  # it is singular to round-off
            fields[:, down, across] = quarters[:, down, :, across].reshape(len(lyot), -1) @ np.linalg.cholesky(energy)
        flat = fields.reshape(len(lyot), -1)
        return np.asarray(flat @ flat.T)
