"""Every allocation, evaluated, returns its target, whatever the basis, unit or order of rows."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from budget.analysis.allocation import compute_allocation
from budget.analysis.evaluation import compute_evaluation
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import grid_labels
from tests.helpers import FLOOR, close, random_psd, save, sigmas, write

BASES = ["segment", "mode", "kl", "uniform", "scale"]
GOAL = ("allocate", "--matrix", "m", "--target", "1e-10")
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)


def problem(size, seed, order=None, turn=None):
    rng, labels = np.random.default_rng(seed), grid_labels(size, ["piston"])
    m, v = random_psd(size, 1e-14, seed), rng.normal(size=size) * 1e-13 * (seed % 2)
    c, mean = random_psd(size, 50, seed + 1, rng.integers(1, 2 * size)), rng.normal(size=size) * (seed % 3)
    if turn is not None:
        m, v, c, mean = turn.T @ m @ turn, turn.T @ v, turn.T @ c @ turn, turn.T @ mean
    rows = np.arange(size) if order is None else order
    matrix = PastisMatrix(ContrastModel(m[np.ix_(rows, rows)], FLOOR, v[rows]), [labels[row] for row in rows])
    return matrix, Covariance(Errors(c, mean), labels)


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
    rules = {"basis": basis, "confidence": confidence, "target": 1e-10}
    if bounded and basis != "scale":
        free = compute_allocation(matrix, covariance, rules).outcome.sigmas_pm
        rules |= {"min": f"{0.5 * free[0]} pm"} | ({"max": {"1": f"{0.8 * free[0]} pm"}} if len(set(free)) > 1 else {})
    errors = compute_allocation(matrix, covariance, rules).states[0].errors
    evaluated = compute_evaluation(
        matrix, Covariance(Errors(errors.covariance, errors.mean)), {"target": 1e-10}
    ).outcome
    if confidence:
        close(evaluated.probability, confidence, 1e-8)
    else:
        m, a = matrix.model, errors.mean
        close([evaluated.mean, FLOOR + np.trace(m.matrix @ errors.covariance) + a @ m.matrix @ a + m.linear @ a], 1e-10)


@seeded
@given(st.integers(2, 12), st.integers(0, 999), st.sampled_from(BASES))
def test_row_order_and_basis_do_not_matter(size, seed, basis):
    rng, rules = np.random.default_rng(seed), {"basis": basis, "target": 1e-10, "confidence": 0.9}
    plain = compute_allocation(*problem(size, seed), rules).outcome
    shuffled = compute_allocation(*problem(size, seed, order=rng.permutation(size)), rules).outcome
    by_label = {row.label: row.sigma_pm for row in shuffled.tolerances}
    close([by_label[row.label] for row in plain.tolerances], [row.sigma_pm for row in plain.tolerances], 1e-7)
    if basis != "segment":  # which is tied to the rows
        turned = compute_allocation(
            *problem(size, seed, turn=np.linalg.qr(rng.normal(size=(size, size)))[0]), rules
        ).outcome
        close(
            [turned.mean, turned.std, *turned.quantiles.values()],
            [plain.mean, plain.std, *plain.quantiles.values()],
            1e-7,
        )


@pytest.mark.parametrize(
    ("unit", "picometres"), [("pm", 1), ("um", 1e6), ("m", 1e12), ("waves", 5e5), ("rad", 5e5 / 2 / np.pi)]
)
@pytest.mark.parametrize("surface", [1, 2])
def test_units_do_not_matter(cli, toy, unit, picometres, surface):
    flags, step = ("--unit", unit, "--wavelength", "500nm", *["--surface"] * (surface - 1)), picometres * surface
    cli("matrix", "import", "m2", save("m2.npy", toy * step**2), "--floor", FLOOR, *flags)
    cli("cov", "import", "c2", save("c2.npy", np.load("thermal.npy") / step**2), *flags)
    close(cli("evaluate", "--matrix", "m2", "--cov", "thermal")["mean"], FLOOR + np.trace(toy @ np.load("thermal.npy")))
    close(cli("evaluate", "--matrix", "m", "--cov", "c2")["mean"], FLOOR + np.trace(toy @ np.load("thermal.npy")))


@pytest.mark.both_databases
def test_closed_forms(cli, toy):
    run = cli(*GOAL, "--save-as", "saved")
    close(sigmas(run), np.sqrt(6e-11 / (7 * np.diag(toy))))
    assert [row["label"] for row in run["tolerances"]] == [f"{k}:piston" for k in range(1, 8)]
    close(cli("evaluate", "--matrix", "m", "--cov", "saved")["variance"], run["variance"])
    values, modes = np.linalg.eigh(toy)
    close([mode["sigma_pm"] for mode in run["eigenmodes"]], np.sqrt(sigmas(run) ** 2 @ modes**2)[::-1])
    close(run["eigenmodes"][-1]["cumulative"], 1e-10)
    close(sigmas(cli(*GOAL, "--basis", "mode")), np.sqrt(6e-11 / (7 * values[::-1])))
    close(sigmas(cli(*GOAL, "--basis", "uniform")), np.sqrt(6e-11 / np.trace(toy)))
    shapes = np.linalg.eigh(np.load("thermal.npy"))[1]
    close(
        sigmas(cli(*GOAL, "--basis", "kl", "--cov", "thermal")),
        np.sort(np.sqrt(6e-11 / (7 * np.diag(shapes.T @ toy @ shapes)))),
    )


def test_equal_variances_leave_no_freedom_to_the_eigensolver(cli, toy):
    close(sigmas(cli(*GOAL, "--basis", "kl", "--cov", "noise")), sigmas(cli(*GOAL, "--basis", "mode")))


def test_weights_groups_pins_and_bounds(cli, toy):
    diagonal = np.diag(toy)
    weighted = cli(*GOAL, "--weight", "3=4", "--weight", "ring:1=2")
    close([row["contrast"] for row in weighted["tolerances"]], 6e-11 * np.array([1, 2, 4, 2, 2, 2, 2]) / 15)
    close(
        sigmas(cli(*GOAL, "--weights", write("w.csv", "segment,weight\n3,4\n1,1\n2,2\n4,2\n5,2\n6,2\n7,2"))),
        sigmas(weighted),
    )
    close(sigmas(cli(*GOAL, "--group", "ring"))[1:], np.sqrt(6e-11 * 6 / 7 / diagonal[1:].sum()))
    table = write("groups.csv", "group,segment\nfar,7\nFar,2\nnear,1\nnear,3")
    close(sigmas(cli(*GOAL, "--group", table))[[1, 6]], np.sqrt(6e-11 * 2 / 7 / diagonal[[1, 6]].sum()))

    pinned = sigmas(cli(*GOAL, "--pin", "1=2.5pm", "--surface"))
    close(pinned, np.r_[5, np.sqrt((6e-11 - 25 * diagonal[0]) / (6 * diagonal[1:]))])
    bounded = cli(*GOAL, "--min", "17pm", "--max", "0.03nm")
    close([sigmas(bounded).min(), sigmas(bounded).max(), bounded["mean"]], [17, 30, 1e-10])
    free = [row["contrast"] for row in bounded["tolerances"] if row["held_by"] is None]
    close(free, free[0])
    assert "left unused" in cli(*GOAL, "--max", "1pm")["warnings"][0]
    cli.refused(*GOAL, "--min", "100pm", saying=f"over by {1e4 * diagonal.sum() - 6e-11:.4g}")
    cli.refused(*GOAL, "--min", "9pm", "--max", "8pm", saying="1 pm above its maximum")
    cli.refused(*GOAL, "--pin", "9=1pm", saying="picks no row")
    cli.refused(*GOAL, "--min", "5", saying="has no unit")


def test_blind_rows_are_unconstrained_and_large_tolerances_warn(cli):
    cli("matrix", "import", "m", save("m.npy", np.diag([1e-8, 0, 4e-8, 1e-21])), "--unit", "nm", "--floor", FLOOR)
    for basis, blind in (("segment", [1, 3]), ("mode", [2, 3]), ("uniform", [1, 3])):
        run = cli(*GOAL, "--basis", basis)
        assert [row for row, each in enumerate(run["tolerances"]) if each["sigma_pm"] is None] == blind
        close(run["mean"], 1e-10)
    assert any("small-aberration" in each for each in cli("allocate", "--matrix", "m", "--target", "1e-5")["warnings"])


def test_contributions_and_one_aberration(cli, toy):
    run, covariance = cli("evaluate", "--matrix", "m", "--cov", "thermal", "--quantile", "95%"), np.load("thermal.npy")
    close([each["contrast"] for each in run["contributions"]["segments"]], np.diag(toy @ covariance))
    close(
        [run["contributions"]["modes"][0]["contrast"], sum(m["contrast"] for m in run["eigenmodes"])],
        run["mean"] - FLOOR,
    )
    assert run["quantiles"]["0.9"] < run["quantiles"]["0.95"] < run["quantiles"]["0.99"]
    a = np.array([3, -20, 5, 0, 9, -4, 1.5])
    one = cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", a / 1000), "--unit", "nm")
    close([one["mean"], one["quantiles"]["0.99"]], FLOOR + a @ toy @ a)
    assert one["std"] == 0
    assert cli("verify")["ok"]
