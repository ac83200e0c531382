"""Matrices from files, pair contrasts and fields."""

from pathlib import Path

import numpy as np
import pytest
from astropy.io import fits

import budget
from tests.helpers import FLOOR, KNOWN, close, close_in_norm, random_psd, save, small_design, stored_arrays, write
from tests.support.snapshots import prepared

M = random_psd(5, 1e-8)
IMPORT = ("matrix", "import", "m")


@pytest.mark.parametrize("keep", [np.triu, np.tril, np.asarray])
@pytest.mark.parametrize("drifting", [False, True])
def test_pair_contrasts_give_the_matrix_and_the_mean_floor(db, cli, keep, drifting):
    pokes = 0.5 * np.maximum(np.eye(5)[:, None], np.eye(5))
    floors = FLOOR * (1 + drifting * np.random.default_rng(0).random((5, 5)))
    contrasts = keep(floors + np.einsum("ijk,kl,ijl->ij", pokes, M, pokes))
    floor = ("--floors", save("floors.npy", keep(floors))) if drifting else ("--floor", FLOOR)
    stored = cli(*IMPORT, save("pairs.npy", contrasts), "--pair-contrasts", "--amplitude", "250pm", "--surface", *floor)
    close_in_norm(stored_arrays(db, "m")["matrix"], M)
    close(stored["floor"], floors[contrasts > 0].mean())


@pytest.mark.parametrize("split", [False, True])
def test_fields_give_the_contrast_of_their_sum(db, cli, split):
    rng = np.random.default_rng(0)
    rest, *per_nm = (rng.normal(size=(5, 9, 8)) + 1j * rng.normal(size=(5, 9, 8))) * 1e-4
    hole = rng.random((9, 8)) > 0.4
    flags = ["--fields", "--peak", 3]
    if split:
        whole = rest + 0.01 * np.array(per_nm)
        flags += [save("g.npy", whole.real), "--imag", save("gi.npy", whole.imag), "--amplitude", "10pm"]
        flags += ["--unaberrated", save("e.npy", rest.real), "--unaberrated-imag", save("ei.npy", rest.imag)]
    else:
        flags += [save("g.npy", per_nm), "--unit", "nm", "--unaberrated", save("e.npy", rest)]
    cli(*IMPORT, *flags, "--dark-hole", save("hole.npy", hole))
    a = rng.normal(size=4)
    run = cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", a), "--unit", "nm")
    close(run["mean"], np.mean(np.abs(rest + np.tensordot(a, per_nm, 1))[hole] ** 2) / 3)


def test_a_plausible_unit_gives_no_warning(cli):
    assert not cli(*IMPORT, save("a.npy", M), *KNOWN)["warnings"]


def test_an_implausible_unit_warns(cli):
    save("a.npy", M)
    assert "implausible" in cli(*IMPORT, "a.npy", "--unit", "pm", "--floor", FLOOR)["warnings"][0]


@prepared
def pastis_folder():
    Path("2021-01-01_luvoir/matrix_numerical").mkdir(parents=True)
    fits.writeto("2021-01-01_luvoir/matrix_numerical/pastis_matrix.fits", M)


def test_the_pastis_packages_folder_gives_its_matrix(db, cli, pastis_folder):
    cli(*IMPORT, "2021-01-01_luvoir", "--floor", FLOOR)
    close(stored_arrays(db, "m")["matrix"], M)


def test_the_pastis_packages_folder_gives_its_floor(cli, pastis_folder):
    write("2021-01-01_luvoir/coronagraph_floor.txt", "Coronagraph floor: 4.5e-11")
    assert cli(*IMPORT, "2021-01-01_luvoir")["floor"] == 4.5e-11


@prepared
def exported(db, cli):
    """A matrix with a linear term, exported to `m.fits`."""
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 100]"))
    built = budget.build_matrix(db, "m", design="d", modes="tilt,piston")
    cli("matrix", "export", "m", "m.fits")
    return built


def test_an_exported_matrix_imports_whole(db, exported):
    again = budget.import_matrix(db, "again", "m.fits")
    assert again.arrays == exported.arrays
    assert "linear" in again.arrays
    assert again.content == exported.content | {"method": "imported"}


def test_an_export_does_not_overwrite(cli, exported):
    cli.refused("matrix", "export", "m", "m.fits", saying="--force")


def test_an_exports_unit_may_not_be_contradicted(cli, exported):
    cli.refused("matrix", "import", "x", "m.fits", "--unit", "pm", saying="states the unit 'nm'")


def test_csv_holds_the_matrix_and_warns_of_the_linear_term(cli, exported):
    assert "linear term" in cli("matrix", "export", "m", "m.csv")["warnings"][0]
    assert np.array_equal(np.loadtxt("m.csv", delimiter=","), fits.getdata("m.fits"))
