"""The lowest point of a positive function over many decades."""

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize_scalar

_SAME = 1e-9
_SCAN_PER_DECADE = 8
_DIPS_SEARCHED = 3


def _deepest_dips(function: Callable[[float], float], first: float, last: float) -> list[tuple[float, float]]:
    """The stretch around each, by a scan."""
    scan = np.linspace(first, last, 2 + math.ceil(_SCAN_PER_DECADE * (last - first) / math.log(10)))
    values = np.array([math.inf, *map(function, scan), math.inf])
    dips = np.flatnonzero((values[1:-1] <= values[:-2]) & (values[1:-1] <= values[2:]))
    deepest = dips[np.argsort(values[dips + 1], kind="stable")][:_DIPS_SEARCHED]
    return [(scan[max(dip - 1, 0)], scan[min(dip + 1, len(scan) - 1)]) for dip in deepest]


def lowest(function: Callable[[float], float], least: float, most: float, has_one_dip: bool) -> float:
    """An end is taken where it is as good, so that a flat stretch gives the same answer on any machine."""

    def of_logarithm(logarithm: float) -> float:
        return math.log(max(function(math.exp(logarithm)), 1e-300))

    bounds = (math.log(least), math.log(most))
    brackets = [bounds] if has_one_dip else _deepest_dips(of_logarithm, *bounds)
    searches = (
        minimize_scalar(of_logarithm, bounds=each, method="bounded", options={"xatol": 1e-8}) for each in brackets
    )
    found = min(searches, key=lambda search: search.fun)
    ends = (end for end in (most, least) if of_logarithm(math.log(end)) <= found.fun + _SAME)
    return min(ends, key=function, default=math.exp(found.x))
