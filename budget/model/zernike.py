"""Zernike polynomials made orthonormal over any set of points. On a segment, the Z_l of the paper's eq. 1."""

from typing import NamedTuple

import numpy as np

from budget.model.types import Array


class ZernikeOrder(NamedTuple):
    """The radial order n and the azimuthal order m of a Zernike polynomial."""

    radial: int
    azimuthal: int  # negative for a sine


def noll_orders(count: int) -> list[ZernikeOrder]:
    """The orders of the Zernikes with the Noll indices 1 to `count`."""
    orders: list[ZernikeOrder] = []
    radial = 0
    while len(orders) < count:
        for azimuthal in range(radial % 2, radial + 1, 2):
            cosine = ZernikeOrder(radial, azimuthal)
            sine = ZernikeOrder(radial, -azimuthal)
            next_index = len(orders) + 1
            if azimuthal == 0:
                orders.append(cosine)
            elif next_index % 2 == 0:  # Noll gives the cosine the even index
                orders += [cosine, sine]
            else:
                orders += [sine, cosine]
        radial += 1
    return orders[:count]


def _leading_terms(x: Array, y: Array, count: int) -> Array:
    """rⁿ cos mθ or rⁿ sin mθ for each mode, one per row, with the points centred and scaled into the unit disc."""
    z = x - x.mean() + 1j * (y - y.mean())
    z /= np.abs(z).max()
    squared_radius = z.real**2 + z.imag**2
    terms = np.empty((count, len(z)))
    for row, order in enumerate(noll_orders(count)):
        m = abs(order.azimuthal)
        harmonic = z**m
        angular_part = harmonic.imag if order.azimuthal < 0 else harmonic.real
        terms[row] = angular_part * squared_radius ** ((order.radial - m) // 2)
    return terms


def orthonormal_zernikes(x: Array, y: Array, count: int) -> Array | None:
    """The first `count` Zernikes, orthonormalised in Noll order to unit RMS over the points at `x` and `y`.

    The result has shape (count, points), or is None if the points cannot tell the modes apart. Gram-Schmidt removes
    every lower degree, so each polynomial's leading term is all that is needed, and the result depends on neither the
    origin nor the unit of the points.
    """
    if len(x) < count:
        return None
    if count == 1:
        return np.ones((1, len(x)))
    modes, triangle = np.linalg.qr(_leading_terms(x, y, count).T)
    pivots = np.diag(triangle)
    if np.abs(pivots).min() <= 1e-8 * abs(pivots[0]):
        return None
    # QR gives columns of unit length and either sign.
    to_unit_rms = np.sign(pivots) * np.sqrt(len(x))
    return np.asarray((modes * to_unit_rms).T)
