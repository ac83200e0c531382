"""The kinds of controller, and the gains at which they are stable. Free of NumPy."""

import math

BATCH = "batch"
INTEGRATOR = "integrator"
KALMAN = "kalman"


def largest_stable_gain(delay: int) -> float:
    """The gain at which an integrator turns unstable, with a `delay` of this many whole frames: 2 without any."""
    return 2 * math.sin(math.pi / (4 * delay + 2))
