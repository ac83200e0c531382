"""Mode shapes as files."""

import numpy as np
from astropy.io import fits

from tests.helpers import close_in_norm
from tests.support.shapes import shapes_of
from tests.support.snapshots import prepared


@prepared
def run(cli, toy_budget):
    return cli("evaluate", "--matrix", "m", "--cov", "thermal")["run"]


def test_a_matrixs_shapes_are_its_labelled_eigenmodes(cli, toy):
    modes = shapes_of(cli, "m")
    assert (modes.index[0], modes.columns[0]) == ("1:piston", "mode 1")
    close_in_norm(modes.T.to_numpy() @ toy @ modes.to_numpy(), np.diag(np.linalg.eigvalsh(toy)[::-1]))


def test_the_modal_covariance_is_in_the_exported_modes(cli, run):
    thermal = np.load("thermal.npy")
    modes = shapes_of(cli, "m")
    coupling = fits.getdata(cli("shapes", run, "c.fits", "--kind", "modal-covariance")["path"])
    close_in_norm(coupling, modes.T.to_numpy() @ thermal @ modes.to_numpy())


def test_a_covariances_shapes_are_its_eigenmodes(cli, toy):
    thermal = np.load("thermal.npy")
    own = np.load(cli("shapes", "thermal", "kl.npy")["path"])
    close_in_norm(own.T @ thermal @ own, np.diag(np.linalg.eigvalsh(thermal)[::-1]))


def test_a_terms_shapes_are_those_of_its_covariance(cli, run):
    close_in_norm(shapes_of(cli, run, "--kind", "kl").values, shapes_of(cli, "b", "--term", "structure/thermal").values)


def test_a_term_without_modes_has_no_shapes(cli, toy_budget):
    cli.refused("shapes", "b", "x.csv", "--term", "cophasing", saying="No term 'cophasing' has tolerances of modes")


def test_a_matrix_has_no_kl_shapes(cli, toy):
    cli.refused("shapes", "m", "x.csv", "--kind", "kl", saying="which has no kl")
