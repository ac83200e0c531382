"""The lowest point of a positive function over many decades."""

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize_scalar

_SAME = 1e-9
_SCAN_PER_DECADE = 5


def lowest(function: Callable[[float], float], least: float, most: float, has_one_dip: bool) -> float:
    """An end is taken where it is as good, so that a flat stretch gives the same answer on any machine."""

    def of_logarithm(logarithm: float) -> float:
        return math.log(max(function(math.exp(logarithm)), 1e-300))

    bounds = (math.log(least), math.log(most))
    candidates = []
    if not has_one_dip:
        scan = np.linspace(*bounds, 2 + math.ceil(_SCAN_PER_DECADE * math.log10(most / least)))
        best = int(np.argmin([of_logarithm(point) for point in scan]))
        bounds = (scan[max(best - 1, 0)], scan[min(best + 1, len(scan) - 1)])
        candidates.append(math.exp(scan[best]))
    found = minimize_scalar(of_logarithm, bounds=bounds, method="bounded", options={"xatol": 1e-8})
    ends = (each for each in (most, least, *candidates) if of_logarithm(math.log(each)) <= found.fun + _SAME)
    return min(ends, key=function, default=math.exp(found.x))
