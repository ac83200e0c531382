"""Zernike polynomials made orthonormal over any set of points."""

import numpy as np

from budget.model.types import Array


def noll_orders(count: int) -> list[tuple[int, int]]:
    """Radial and azimuthal order of the first `count` Noll modes; a negative azimuthal order is a sine."""
    orders: list[tuple[int, int]] = []
    radial = 0
    while len(orders) < count:
        for azimuthal in range(radial % 2, radial + 1, 2):
            for _ in range(2 if azimuthal else 1):
                orders.append((radial, azimuthal if len(orders) % 2 else -azimuthal))
        radial += 1
    return orders[:count]


def orthonormal_zernikes(x: Array, y: Array, count: int) -> Array | None:
    """The first `count` modes, one per row, orthonormalised in Noll order to unit RMS over the points.

    None if the points cannot tell the modes apart. Gram-Schmidt removes every lower degree, so each polynomial's
    leading term is all that is needed, and the result depends on neither origin nor scale.
    """
    if len(x) < count:
        return None
    if count == 1:
        return np.ones((1, len(x)))
    z = x - x.mean() + 1j * (y - y.mean())
    z /= np.abs(z).max()
    squared_radius = z.real**2 + z.imag**2
    terms = np.empty((count, len(z)))
    for row, (radial, azimuthal) in enumerate(noll_orders(count)):
        turn = z ** abs(azimuthal)
        terms[row] = (turn.imag if azimuthal < 0 else turn.real) * squared_radius ** ((radial - abs(azimuthal)) // 2)
    modes, triangle = np.linalg.qr(terms.T)
    pivots = np.diag(triangle)
    if np.abs(pivots).min() <= 1e-8 * abs(pivots[0]):
        return None
    return np.asarray((modes * (np.sign(pivots) * np.sqrt(len(z)))).T)
