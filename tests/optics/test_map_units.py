"""The user's own maps, in their own unit, in each form of file."""

import numpy as np
import pytest
from astropy.io import fits

from tests.helpers import close, save, sigmas, stored_arrays, write
from tests.support.snapshots import prepared

pytestmark = pytest.mark.parametrize("form", ["segment mesh", "pupil mesh", "segment cube", "pupil cube"])


@prepared
def local_x(cli, form, design):
    """Stores the matrix `m`, and returns each pixel's x from its segment's centre.

    Every form describes 3 pm of piston per mK, and a slope of 10 pm per metre per mK along x.
    """
    centres = design.arrays["centres"]
    segments = design.arrays["segments"]
    local = np.linspace(-0.75, 0.75, 31)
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
    return x


def test_tolerances_are_given_in_the_maps_own_unit(cli, local_x, form, design):
    segments = design.arrays["segments"]
    run = cli("allocate", "--matrix", "m", "--target", "1e-3")
    piston, soak, tilted = (run["tolerances"][mode::3] for mode in range(3))
    close([3 * row["sigma"] for row in soak], sigmas(run)[::3])
    assert (soak[0]["unit"], piston[0]["unit"]) == ("mK", None)
    rms = [10 * np.sqrt(np.mean(local_x[segments == k] ** 2)) for k in range(1, 20)]
    close([row["sigma_pm"] / row["sigma"] for row in tilted], rms, 0.05 if form == "pupil mesh" else 1e-6)


@prepared
def two_millikelvin(cli, local_x):
    """The same soak as the covariances `heat`, from a file, and `modelled`."""
    file = save("t.npy", np.full(19, 2.0))
    cli("cov", "import", "heat", file, "--kind", "sigmas", "--own-unit", "mK", "--modes", "soak")
    cli("cov", "model", "modelled", "--matrix", "m", "--model", "independent", "--sigma", "2 mK", "--modes", "soak")


def test_covariances_in_the_maps_own_unit_are_scaled_by_the_map(db, cli, two_millikelvin):
    expected = 36e-6 * np.diag(stored_arrays(db, "m")["matrix"])[::3].sum()
    close([cli("evaluate", "--matrix", "m", "--cov", name)["estimate"] for name in ("heat", "modelled")], expected)


def test_a_matrix_from_maps_is_rebuilt_alike(cli, two_millikelvin):
    cli("allocate", "--matrix", "m", "--target", "1e-3")
    cli("evaluate", "--matrix", "m", "--cov", "heat")
    assert cli("verify", "--rebuild")["ok"]
