"""How a covariance's rows meet a matrix's."""

import numpy as np
import pandas as pd
import pytest

from tests.helpers import FLOOR, SIGMAS, close, random_psd, save, stored_arrays, write
from tests.support.snapshots import prepared

IMPORT = ("cov", "import", "c")
EVALUATE = ("evaluate", "--matrix", "m", "--cov", "c")


def evaluated(cli, matrix="m"):
    return cli("evaluate", "--matrix", matrix, "--cov", "c")["estimate"]


@pytest.mark.parametrize(
    "names",
    [range(7), range(1, 8), [f"seg{k}" for k in range(1, 8)], [f"{k}:piston" for k in range(1, 8)]],
    ids=["from 0", "from 1", "seg", "with mode"],
)
def test_a_shuffled_covariance_is_matched_by_label(cli, toy, names):
    rng = np.random.default_rng(0)
    covariance = random_psd(7, 30)
    rows = rng.permutation(7)
    columns = rng.permutation(7)
    for across in (rows, columns, np.arange(7)):
        pd.DataFrame(covariance, list(names), list(names)).iloc[rows, across].to_csv("c.csv")
        cli(*IMPORT, "c.csv", "--unit", "pm")
        close(evaluated(cli), np.trace(toy @ covariance))


def test_shuffled_sigmas_are_matched_by_label(cli, toy):
    rows = np.random.default_rng(0).permutation(7)
    pd.DataFrame({"note": "x", "Segment": rows + 1, "sigma_nm": (rows + 1) / 1000}).to_csv("s.csv")
    cli(*IMPORT, "s.csv", "--kind", "sigmas")
    close(evaluated(cli), np.diag(toy) @ np.arange(1, 8) ** 2)


def test_too_few_unlabelled_rows_are_refused(cli, toy):
    cli(*IMPORT, save("s.npy", np.ones(6)), *SIGMAS)
    cli.refused(*EVALUATE, saying="has 6 rows and the matrix has 7")


def test_a_table_that_leaves_out_segments_is_refused(cli, toy):
    cli(*IMPORT, write("s.csv", "segment,sigma\n2,5\n3,4"), *SIGMAS)
    cli.refused(*EVALUATE, saying="leaves out segments")


def test_a_partial_table_holds_the_other_segments_still(cli, toy):
    cli(*IMPORT, write("s.csv", "segment,sigma\n2,5\n3,4"), *SIGMAS, "--partial")
    close(evaluated(cli), 25 * toy[1, 1] + 16 * toy[2, 2])


def test_a_mode_that_the_matrix_lacks_is_refused(cli, toy):
    cli(*IMPORT, save("s.npy", np.ones(14)), *SIGMAS, "--modes", "piston,tip")
    cli.refused(*EVALUATE, saying="rows that the matrix lacks: 1:tip")


def test_a_segment_numbered_zero_is_refused(cli, toy):
    cli.refused(*IMPORT, write("s.csv", "segment,sigma\n0,5\n1,4"), *SIGMAS, saying="count from 1")


def test_a_repeated_segment_is_refused(cli, toy):
    cli.refused(*IMPORT, write("s.csv", "segment,sigma\n1,5\n1,4"), *SIGMAS, saying="more than once")


def test_a_negative_sigma_is_refused(cli, toy):
    cli.refused(*IMPORT, write("s.csv", "5\n-4"), *SIGMAS, saying="negative")


def test_labelled_rows_are_not_guessed_onto_a_larger_unlabelled_matrix(cli):
    cli("matrix", "import", "bare", save("bare.npy", random_psd(21, 1e-8)), "--unit", "nm", "--floor", FLOOR)
    cli(*IMPORT, save("s.npy", np.ones(7)), *SIGMAS, "--modes", "piston")
    cli.refused("evaluate", "--matrix", "bare", "--cov", "c", saying="the matrix has no row labels")


@prepared
def shuffled_matrix(cli, toy):
    names = [f"S{k}" for k in range(1, 8)]
    pd.DataFrame(toy, names, names).iloc[::-1, ::-1].to_csv("m.csv")
    cli("matrix", "import", "m", "m.csv", "--unit", "pm", "--floor", FLOOR)


def test_an_unlabelled_covariance_is_not_guessed_onto_a_shuffled_matrix(cli, shuffled_matrix):
    cli.refused("evaluate", "--matrix", "m", "--cov", "thermal", saying="the order is in doubt")


def test_naming_its_mode_matches_a_covariance_to_a_shuffled_matrix(cli, shuffled_matrix, toy):
    cli(*IMPORT, "thermal.npy", "--unit", "pm", "--modes", "piston")
    close(evaluated(cli), np.trace(toy @ np.load("thermal.npy")))


def test_plain_sigmas_are_the_pistons_of_a_larger_matrix(db, cli, design):
    diagonal = np.diag(stored_arrays(db, "ptt")["matrix"]) * 1e-6
    cli(
        *IMPORT,
        write("s.csv", "segment,sigma\n" + "\n".join(f"{k},2" for k in range(1, 20))),
        "--kind",
        "sigmas",
        "--unit",
        "pm",
    )
    close(evaluated(cli, "ptt"), 4 * diagonal[::3].sum())


def test_a_column_for_each_mode_meets_its_rows_of_a_larger_matrix(db, cli, design):
    diagonal = np.diag(stored_arrays(db, "ptt")["matrix"]) * 1e-6
    cli(
        *IMPORT,
        write("s.csv", "segment,Tilt,piston\n" + "\n".join(f"{k},3,2" for k in range(1, 20))),
        "--kind",
        "sigmas",
        "--unit",
        "pm",
    )
    close(evaluated(cli, "ptt"), 4 * diagonal[::3].sum() + 9 * diagonal[2::3].sum())
