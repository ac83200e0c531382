"""Local modes: Zernikes, ripples, and the user's own maps."""

import hcipy
import numpy as np
import pytest
from astropy.io import fits

import budget
from budget.model.labels import mode_names
from budget.model.zernike import orthonormal_zernikes
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design
from tests.helpers import close, close_in_norm, save, sigmas, small_design, stored_arrays, write


@pytest.fixture
def design(db):
    budget.add_design(db, "d", small_design())
    return fetch_design(db, "d")[1]


def test_zernikes_are_noll_polynomials_orthonormalised_in_order():
    grid = hcipy.make_pupil_grid(60)
    inside = hcipy.make_hexagonal_aperture(0.8, 0.2)(grid.shifted([0.05, -0.02])) > 0
    done = []
    for mode in hcipy.make_zernike_basis(28, 1, grid, radial_cutoff=False):
        rest = np.asarray(mode)[inside]
        rest = rest - sum(np.mean(rest * other) * other for other in done)
        done.append(rest / np.sqrt(np.mean(rest**2)))
    close_in_norm(orthonormal_zernikes(grid.x[inside], grid.y[inside], 28), done, 1e-8)


def test_mode_names():
    assert mode_names("Piston, z2,3,noll4,z20-z21") == ["piston", "tip", "tilt", "defocus", "z20", "z21"]


def test_mixed_modes_keep_their_cross_terms(db, design):
    built = budget.build_matrix(db, "all", design="d", modes="piston,tip,z21,ripple:2:30")
    assert built.content["labels"][:5] == ["1:piston", "1:tip", "1:z21", "1:ripple:2:30", "2:piston"]
    budget.build_matrix(db, "some", design="d", modes="z21,tip")
    rows = (4 * np.arange(19)[:, None] + [2, 1]).ravel()
    close_in_norm(stored_arrays(db, "some")["matrix"], stored_arrays(db, "all")["matrix"][np.ix_(rows, rows)])


def test_ripple_has_its_frequency_and_angle(design):
    shape = LocalModes(design, ["ripple:2:30"]).wavefront(np.eye(19)[0])
    (x, y), inside = np.meshgrid(design.axis, design.axis), design.arrays["segments"] == 1
    wave = np.sin(2 * np.pi * 2 / np.hypot(*design.arrays["centres"][1]) * (x * np.cos(np.pi / 6) + y / 2))[inside]
    close_in_norm(shape[inside], wave / np.sqrt(np.mean(wave**2)))


def test_modes_that_cannot_be_sampled_are_refused(cli, design):
    build = ("matrix", "build", "m", "--design")
    cli.refused(*build, "d", "--modes", "ripple:40:0", saying="cycles per segment")
    cli.refused(*build, "d", "--modes", "pistn", saying="Did you mean 'piston'?")
    with open("design.toml") as file:
        cli("design", "add", "coarse", write("coarse.toml", file.read().replace("pixels = 96", "pixels = 20")))
    cli.refused(*build, "coarse", "--modes", "1-21", saying="Segment 1 has too few pixels")


@pytest.mark.parametrize("form", ["segment mesh", "pupil mesh", "segment cube", "pupil cube"])
def test_own_maps_in_their_own_unit(db, cli, design, form):
    """Every form describes 3 pm of piston per mK, and a slope of 10 pm per metre per mK along x."""
    centres, segments, local = design.arrays["centres"], design.arrays["segments"], np.linspace(-0.75, 0.75, 31)
    x = np.meshgrid(design.axis, design.axis)[0] - centres[segments - 1, 0]
    if "mesh" in form:
        nodes = np.stack(np.meshgrid(local, local), -1).reshape(-1, 2)
        nodes = nodes[np.hypot(*nodes.T) < 0.585] if "pupil" in form else nodes
        rows = [
            f"{1e3 * (u + cx)},{1e3 * (v + cy)},3,{10 * u}"
            for cx, cy in (centres if "pupil" in form else [(0, 0)])
            for u, v in nodes
        ]
        flags = ["--maps", write("maps.csv", "x (mm),y (mm),soak (pm/mK),slope (pm/mK)\n" + "\n".join(rows))]
    else:
        slope = x if "pupil" in form else np.tile(local, (31, 1))
        fits.writeto("maps.fits", np.stack([np.full(slope.shape, 1.5), 5 * slope]))
        flags = ["--maps", "maps.fits", "--map-names", "soak,slope", "--map-unit", "pm", "--per", "mK", "--surface"]
        flags += ["--map-width", "1.55m"] * ("segment" in form)
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston", *flags)
    run = cli("allocate", "--matrix", "m", "--target", "1e-3")
    piston, soak, tilted = (run["tolerances"][mode::3] for mode in range(3))
    close([3 * row["sigma"] for row in soak], sigmas(run)[::3])
    assert (soak[0]["unit"], piston[0]["unit"]) == ("mK", None)
    rms = [10 * np.sqrt(np.mean(x[segments == k] ** 2)) for k in range(1, 20)]
    close([row["sigma_pm"] / row["sigma"] for row in tilted], rms, 0.05 if form == "pupil mesh" else 1e-6)

    cli(
        "cov",
        "import",
        "heat",
        save("t.npy", np.full(19, 2.0)),
        "--kind",
        "sigmas",
        "--own-unit",
        "mK",
        "--modes",
        "soak",
    )
    cli("cov", "model", "modelled", "--matrix", "m", "--model", "independent", "--sigma", "2 mK", "--modes", "soak")
    expected = 36e-6 * np.diag(stored_arrays(db, "m")["matrix"])[::3].sum()
    close([cli("evaluate", "--matrix", "m", "--cov", name)["estimate"] for name in ("heat", "modelled")], expected)
    assert cli("verify", "--rebuild")["ok"]
