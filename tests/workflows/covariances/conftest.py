"""The design that covariances with several modes are made for."""

import budget
from budget.workflows.loading import fetch_design
from tests.helpers import small_design
from tests.support.snapshots import prepared


@prepared
def design(db):
    budget.add_design(db, "d", small_design())
    budget.build_matrix(db, "ptt", design="d", modes="piston,tip,tilt")
    return fetch_design(db, "d")[1]
