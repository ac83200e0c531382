"""Global modes: Zernikes over the whole pupil, as wavefront maps of unit RMS."""

from collections.abc import Sequence

import numpy as np

from budget import limits
from budget.errors import BudgetError
from budget.model.labels import MAS, POINTING, global_noll_index
from budget.model.types import Array
from budget.model.zernike import orthonormal_zernikes
from budget.optics.design import Design
from budget.specs.units import Unit


def whole_pupil(design: Design) -> Array:
    """The pixels that a global mode moves: all that are lit or on a segment."""
    return np.asarray((design.pupil > 0) | (design.segments > 0))


def _coordinates(design: Design, inside: Array) -> tuple[Array, Array]:
    rows, columns = np.nonzero(inside)
    return design.axis[columns], design.axis[rows]


def global_maps(design: Design, names: Sequence[str]) -> Array:
    """One map per name. They are orthonormal, except that tip and tilt stay slopes along x and y on a skewed pupil."""
    maps = np.zeros((len(names), design.pixels, design.pixels))
    if not names:
        return maps
    indices = [global_noll_index(name) or 0 for name in names]
    count = max(*indices, 3)
    size = count * design.pixels**2
    limits.require_at_most(size, limits.ARRAY_VALUES, "pixels over all global modes", "Use lower ones or fewer pixels.")
    inside = whole_pupil(design)
    x, y = _coordinates(design, inside)
    zernikes = orthonormal_zernikes(x, y, count)
    if zernikes is None:
        raise BudgetError(
            f"The pupil's {len(x)} pixels cannot tell global Zernikes apart up to Noll index {count}.",
            "Use lower ones, or sample the pupil more finely.",
        )
    zernikes[2] = (y - y.mean()) / y.std()
    for shape, index in zip(maps, indices, strict=True):
        shape[inside] = zernikes[index - 1]
    return maps


def pm_per_mas(design: Design) -> dict[str, float]:
    """For global tip and tilt, the RMS wavefront of a star that is 1 mas off the axis."""
    pm_per_metre = Unit.parse(MAS).radians() * Unit.parse("m").picometres()
    coordinates = _coordinates(design, whole_pupil(design))
    return {mode: float(along.std()) * pm_per_metre for mode, along in zip(POINTING, coordinates, strict=True)}
