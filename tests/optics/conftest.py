"""The small designs that the tests of optics start from."""

import budget
from budget.workflows.loading import fetch_design
from tests.helpers import small_design, stored_arrays
from tests.support.snapshots import prepared


@prepared
def design(db):
    budget.add_design(db, "d", small_design())
    return fetch_design(db, "d")[1]


@prepared
def arrays(db):
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"'))
    return stored_arrays(db, "d")
