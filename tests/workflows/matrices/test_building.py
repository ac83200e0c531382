"""Matrices built from a design."""

import numpy as np

import budget
from tests.helpers import close_in_norm, save, small_design, stored_arrays


def test_pairwise_agrees_with_fields_for_several_modes_and_a_linear_term(db):
    save("phase.npy", np.random.default_rng(0).normal(size=(96, 96)) * 20)
    static = '[static]\nphase = "phase.npy"\nphase_unit = "pm"'
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"', light=static))
    for method in ("field", "pairwise"):
        budget.build_matrix(db, method, design="d", modes="piston,tip", method=method)
    for role in ("matrix", "linear"):
        close_in_norm(stored_arrays(db, "pairwise")[role], stored_arrays(db, "field")[role], 2e-3)
