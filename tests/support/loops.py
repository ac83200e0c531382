"""Loops and disturbances to store."""

import numpy as np
import tomli_w

import budget
from budget.model.contrast import Errors
from budget.model.labelled import Covariance
from budget.model.motion import Motion
from budget.store.covariances import covariance_draft
from budget.workflows.saving import prepare, store
from tests.helpers import write

EDGE_SENSORS = {"type": "noise", "covariance": "noise"}


def loop_file(sensor=EDGE_SENSORS, star=None, **control):
    tables = {"sensor": sensor, "control": {"type": "batch", "exposure": "best"} | control}
    return write("loop.toml", tomli_w.dumps(tables | ({"star": star} if star else {})))


def add_loop(db, name, sensor=EDGE_SENSORS, star=None, **control):
    return budget.add_loop(db, name, loop_file(sensor, star, **control))


def import_rates(db, name, rates, unit="pm/sqrt(s)"):
    """Sigmas, or a covariance."""
    covariance = np.diag(np.square(rates)) if np.ndim(rates) == 1 else rates
    rated = Covariance(Errors.centred(covariance), motion=Motion("ramp" if unit == "pm/s" else "walk"))
    return store(db, prepare(db, name, "covariance", ""), name, covariance_draft(rated, [], {}))
