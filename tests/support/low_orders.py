"""Smooth errors over the whole pupil, and their true contrast."""

import numpy as np

from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import plain_contrast, stored_arrays


def global_zernike(cli, matrix, zernikes, sigma):
    return cli("cov", "model", "c", "--matrix", matrix, "--model", "zernike", "--zernikes", zernikes, "--sigma", sigma)


def hcipy_mean(db, design, modes, shape):
    """The mean contrast for one Gaussian shape, by quadrature over plain HCIPy."""
    wavefront = LocalModes(fetch_design(db, design)[1], modes).wavefront(shape)
    contrast = plain_contrast(db, design)
    nodes, weights = np.polynomial.hermite_e.hermegauss(7)
    return weights @ [contrast(node * wavefront) for node in nodes] / weights.sum()


def only_shape(db, ref="c"):
    variances, shapes = np.linalg.eigh(stored_arrays(db, ref)["covariance"])
    return shapes[:, -1] * np.sqrt(variances[-1])
