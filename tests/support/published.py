"""Comparing runs with the reference data's answers."""

import numpy as np

from tests.helpers import close, sigmas

FLOOR = 4.315823935036e-11


def check(found, answers):
    close([found[key] for key in answers], list(answers.values()), 1e-6)


def figures(run):
    quantiles = {f"p{key}": run["quantiles"][str(key / 100)] for key in (50, 90, 99)}
    return {"mean": run["mean"], "std": run["std"], "probability_at_1e_10": run["probability"], **quantiles}


def check_allocation(cli, name, answers):
    cli("matrix", "export", name, "out.npy", "--force")
    matrix = np.load("out.npy")
    run = cli("allocate", "--matrix", name, "--target", answers["target"])
    found = {
        "floor": run["floor"],
        "trace_per_nm2": np.trace(matrix),
        "frobenius_per_nm2": np.linalg.norm(matrix),
        "largest_eigenvalue_per_nm2": np.linalg.eigvalsh(matrix)[-1],
        "tolerance_min_pm": sigmas(run).min(),
        "tolerance_max_pm": sigmas(run).max(),
    }
    check(found | figures(run) | {"target": run["target"]}, answers)
    return matrix, run
