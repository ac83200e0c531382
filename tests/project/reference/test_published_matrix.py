"""The published LUVOIR-A matrix, and the answers that it must give."""

import numpy as np
import pytest
from astropy.io import fits

from tests.helpers import close, close_in_norm, sigmas, stored_arrays
from tests.support.published import FLOOR, check, check_allocation, figures
from tests.support.snapshots import prepared


@prepared
def published(cli, reference):
    folder = reference / "published"
    options = ("--unit", "nm", "--floor", FLOOR, "--centres", folder / "segment_centres.csv")
    cli("matrix", "import", "published", folder / "pastis_matrix.fits", *options)
    return folder


GOAL = ("--matrix", "published", "--target", "1e-10")


@pytest.fixture
def answers(published, expected):
    return expected["published"]


@pytest.mark.both_databases
def test_segment_tolerances_match_at_each_target(cli, published, expected):
    for target in ("1e-10", "1e-09", "1e-08"):
        check_allocation(cli, "published", expected["published"][f"segment_allocation_{target}"])


def test_a_confidence_scales_every_tolerance_alike(cli, answers):
    confident = cli("allocate", *GOAL, "--confidence", "0.99")
    close(confident["scale"], answers["scale_for_99_percent_confidence"], 1e-6)
    close(sigmas(confident) / sigmas(cli("allocate", *GOAL)), confident["scale"])


def test_the_uniform_tolerance_matches(cli, answers):
    close(sigmas(cli("allocate", *GOAL, "--basis", "uniform")), answers["uniform_tolerance_pm"], 1e-6)


def test_mode_tolerances_match(cli, answers):
    modes = cli("allocate", *GOAL, "--basis", "mode")
    assert modes["warnings"] == []
    check(
        {"first_pm": sigmas(modes)[0], "last_pm": sigmas(modes)[-1], "std": modes["std"]},
        answers["mode_allocation_1e-10"],
    )


def test_exponentially_correlated_errors_match(cli, answers):
    cli("cov", "model", "c", "--matrix", "published", "--model", "exponential", "--sigma", "20pm", "--length", "3m")
    scale = cli("allocate", *GOAL, "--basis", "scale", "--cov", "c")["scale"]
    check(figures(cli("evaluate", *GOAL, "--cov", "c")) | {"scale_to_1e-10": scale}, answers["exponential_20pm_3m"])


def test_published_pair_contrasts_give_the_published_matrix(cli, published):
    options = ("--floor", FLOOR, "--unit", "nm", "--pair-contrasts", "--amplitude", "1nm")
    cli("matrix", "import", "pairs", published / "pair_contrasts.fits", *options)
    cli("matrix", "export", "pairs", "out.npy")
    close_in_norm(np.load("out.npy"), fits.getdata(published / "pastis_matrix.fits"), 1e-11)


@pytest.fixture
def import_indefinite(reference):
    file = reference / "published/pastis_matrix_not_psd.fits"
    return ("matrix", "import", "m", file, "--unit", "nm", "--floor", FLOOR)


@pytest.mark.both_databases
def test_a_negative_eigenvalue_is_refused(cli, import_indefinite):
    cli.refused(*import_indefinite, saying="-2.57e-09")


@pytest.mark.both_databases
def test_a_negative_eigenvalue_is_repaired_on_request(cli, import_indefinite):
    cli(*import_indefinite, "--repair")
    assert cli("show", "m")["repaired"] is True
    cli("matrix", "export", "m", "out.npy")
    assert np.linalg.eigvalsh(np.load("out.npy"))[0] > -1e-22


def test_builtin_luvoir_has_the_published_segment_order(db, cli, reference):
    cli("init")
    cli("design", "add", "d", "design.toml")
    table = np.loadtxt(reference / "published/segment_centres.csv", delimiter=",", skiprows=1)
    close_in_norm(stored_arrays(db, "d")["centres"], table[:, 1:], 1e-6)
