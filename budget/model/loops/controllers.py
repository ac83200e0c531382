"""The kinds of controller, and the gains at which they are stable. Free of NumPy."""

import math

BATCH = "batch"
INTEGRATOR = "integrator"
KALMAN = "kalman"


def largest_stable_gain(delay: int) -> float:
    """Of an integrator."""
    return 2 * math.sin(math.pi / (4 * delay + 2))
