"""Loops and disturbances to store."""

import numpy as np
import tomli_w

import budget
from tests.helpers import save, write

EDGE_SENSORS = {"type": "noise", "covariance": "noise"}


def loop_file(sensor=EDGE_SENSORS, star=None, **control):
    tables = {"sensor": sensor, "control": {"type": "batch", "exposure": "best"} | control}
    return write("loop.toml", tomli_w.dumps(tables | ({"star": star} if star else {})))


def add_loop(db, name, sensor=EDGE_SENSORS, star=None, **control):
    return budget.add_loop(db, name, loop_file(sensor, star, **control))


def import_rates(db, name, rates, unit="pm/sqrt(s)"):
    """Sigmas, or a covariance."""
    kind = "sigmas" if np.ndim(rates) == 1 else "matrix"
    return budget.import_covariance(db, name, save("rates.npy", rates), kind=kind, unit=unit)
