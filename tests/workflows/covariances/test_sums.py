"""Sums of scaled covariances."""

import numpy as np
import pytest

from tests.helpers import close, stored_arrays


@pytest.mark.both_databases
def test_a_sum_scales_each_term_by_the_square_of_its_factor(db, cli, toy):
    cli("cov", "sum", "c", "noise", "1.5*thermal")
    close(stored_arrays(db, "c")["covariance"], 144 * np.eye(7) + 2.25 * np.load("thermal.npy"))


@pytest.mark.both_databases
def test_a_sum_records_its_parents(cli, toy):
    cli("cov", "sum", "c", "noise", "1.5*thermal")
    assert [each["ref"] for each in cli("show", "c")["came_from"]] == ["noise@1", "thermal@1"]
