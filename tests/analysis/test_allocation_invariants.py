"""Every allocation, evaluated, returns its target, whatever the basis or the order of rows."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from budget.analysis.runs import Subject
from budget.formats.budgets.amounts import parse_rules
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import grid_labels
from budget.specs.requests import AllocationRequest, EvaluationRequest
from tests.helpers import FLOOR, close, random_psd

BASES = ["segment", "mode", "kl", "uniform", "scale"]
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)


def problem(size, seed, order=None, turn=None):
    rng = np.random.default_rng(seed)
    labels = grid_labels(size, ["piston"])
    m = random_psd(size, 1e-14, seed)
    v = rng.normal(size=size) * 1e-13 * (seed % 2)
    c = random_psd(size, 50, seed + 1, rng.integers(1, 2 * size))
    mean = rng.normal(size=size) * (seed % 3)
    if turn is not None:
        m = turn.T @ m @ turn
        v = turn.T @ v
        c = turn.T @ c @ turn
        mean = turn.T @ mean
    rows = np.arange(size) if order is None else order
    matrix = PastisMatrix(ContrastModel(m[np.ix_(rows, rows)], FLOOR, v[rows]), [labels[row] for row in rows])
    return matrix, Covariance(Errors(c, mean), labels)


def allocated(matrix, covariance, rules):
    return Subject(matrix).allocate(covariance, AllocationRequest(rules=parse_rules(rules), target=1e-10))


@seeded
@given(
    st.integers(1, 12),
    st.integers(0, 999),
    st.sampled_from(BASES),
    st.sampled_from([None, 0.3, 0.99, 0.9999]),
    st.booleans(),
)
def test_allocation_evaluates_to_its_target(size, seed, basis, confidence, bounded):
    matrix, covariance = problem(size, seed)
    rules = {"basis": basis, "confidence": confidence}
    if bounded and basis != "scale":
        free = allocated(matrix, covariance, rules).outcome.sigmas_pm
        rules |= {"min": f"{0.5 * free[0]} pm"} | ({"max": {"1": f"{0.8 * free[0]} pm"}} if len(set(free)) > 1 else {})
    errors = allocated(matrix, covariance, rules).states[0].errors
    evaluated = (
        Subject(matrix)
        .evaluate(Covariance(Errors(errors.covariance, errors.mean)), EvaluationRequest(target=1e-10))
        .outcome
    )
    if confidence:
        close(evaluated.probability, confidence, 1e-8)
    else:
        m = matrix.model
        a = errors.mean
        close([evaluated.mean, FLOOR + np.trace(m.matrix @ errors.covariance) + a @ m.matrix @ a + m.linear @ a], 1e-10)


@seeded
@given(st.integers(2, 12), st.integers(0, 999), st.sampled_from(BASES))
def test_row_order_and_basis_do_not_matter(size, seed, basis):
    rng = np.random.default_rng(seed)
    rules = {"basis": basis, "confidence": 0.9}
    plain = allocated(*problem(size, seed), rules).outcome
    shuffled = allocated(*problem(size, seed, order=rng.permutation(size)), rules).outcome
    by_label = {row.label: row.sigma_pm for row in shuffled.tolerances}
    close([by_label[row.label] for row in plain.tolerances], [row.sigma_pm for row in plain.tolerances], 1e-7)
    if basis != "segment":  # which is tied to the rows
        turned = allocated(*problem(size, seed, turn=np.linalg.qr(rng.normal(size=(size, size)))[0]), rules).outcome
        close(
            [turned.mean, turned.std, *turned.quantiles.values()],
            [plain.mean, plain.std, *plain.quantiles.values()],
            1e-7,
        )
