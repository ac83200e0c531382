"""Zernike polynomials on a segment."""

import hcipy
import numpy as np

from budget.model.zernike import orthonormal_zernikes
from tests.helpers import close_in_norm


def test_zernikes_are_noll_polynomials_orthonormalised_in_order():
    grid = hcipy.make_pupil_grid(60)
    inside = hcipy.make_hexagonal_aperture(0.8, 0.2)(grid.shifted([0.05, -0.02])) > 0
    done = []
    for mode in hcipy.make_zernike_basis(28, 1, grid, radial_cutoff=False):
        rest = np.asarray(mode)[inside]
        rest = rest - sum(np.mean(rest * other) * other for other in done)
        done.append(rest / np.sqrt(np.mean(rest**2)))
    close_in_norm(orthonormal_zernikes(grid.x[inside], grid.y[inside], 28), done, 1e-8)
