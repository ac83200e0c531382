"""The shared small inputs that once went wrong, and the two real files of segments."""

import numpy as np
import pytest
from astropy.io import fits

from tests.helpers import close, close_in_norm, sigmas, stored_arrays, write

ALLOCATE = ("allocate", "--matrix", "m", "--target", 1e-10)
IN_MK = ("--xy-unit", "m", "--map-unit", "pm", "--per", "mK")


def test_naming_maps_selects_them(cli, cases):
    cli("design", "add", "d", cases / "duplicate-map-modes/d.toml")
    build = ("matrix", "build", "m", "--design", "d", "--maps", cases / "duplicate-map-modes/fem.csv", "--xy-unit", "m")
    assert cli(*build, "--modes", "soak,twist")["size"] == 14
    assert cli(*build, "--modes", "twist,piston")["labels"][:3] == ["1:twist", "1:piston", "2:twist"]
    assert cli(*build, "--modes", "piston")["size"] == 28
    cli.refused(*build, "--modes", "soke", saying="Did you mean 'soak'?")


def test_a_padded_pupil(cli, cases):
    folder = cases / "padded-pupil"
    assert cli("design", "add", "d", folder / "tight.toml")["warnings"] == []
    assert "2.596 m wide (50% of its array)" in cli("design", "add", "d", folder / "padded.toml")["warnings"][0]
    text = (folder / "padded.toml").read_text().replace('pupil="', f'array_width="10.3844 m"\npupil="{folder}/')
    assert (
        cli("design", "add", "d", write("d.toml", text.replace('segments="', f'segments="{folder}/')))["warnings"] == []
    )
    cli("matrix", "build", "m", "--design", "d")
    close(np.median(sigmas(cli(*ALLOCATE))), 15.55, 4e-4)


def test_turned_centres(cli, cases):
    assert "turned by 30°" in cli("design", "add", "d", cases / "centres-clocking/turned.toml")["warnings"][0]
    assert cli("design", "add", "d", cases / "centres-clocking/right.toml")["warnings"] == []
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip,tilt")
    close(np.median(sigmas(cli(*ALLOCATE))), 6.33, 1e-3)


def test_a_mesh_that_does_not_cover_the_segment(cli, cases):
    cli("design", "add", "d", cases / "mesh-cover/d.toml")
    build = ("matrix", "build", "m", "--design", "d", *IN_MK, "--maps")
    short = cli(*build, cases / "mesh-cover/fem.csv")
    assert f"{short['outside']:.1%} of the segments' area lies outside" in short["warnings"][0]
    assert 0.15 < short["outside"] < 0.25
    assert cli(*build, cases / "mesh-cover/fem_full.csv")["warnings"] == []
    close(cli(*ALLOCATE)["tolerances"][0]["sigma"], 3.90, 2e-3)


def test_a_map_with_grey_edges(db, cli, cases):
    made = cli("design", "add", "d", cases / "grey-index/d.toml")
    assert (made["segments"], made["warnings"]) == (19, [])
    whole = np.load(cases / "grey-index/pupil.npy") == 1
    assert np.array_equal(stored_arrays(db, "d")["segments"][whole], fits.getdata(cases / "grey-index/seg.fits")[whole])


@pytest.mark.parametrize("table", ["abc", "wss", "headed"])
def test_jwst_names(cli, cases, table):
    assert "not the observatory's own" in cli("design", "add", "d", cases / "jwst-names/d.toml")["warnings"][0]
    cli("matrix", "build", "m", "--design", "d")
    assert cli("cov", "import", "c", cases / f"jwst-names/{table}.csv", "--kind", "sigmas")["warnings"] == []
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    close(run["mean"], 1.313e-9, 4e-4)
    assert run["warnings"] == []


def test_an_lfs_pointer_and_fits_nulls_and_units(db, cli, cases):
    cli.refused("cov", "import", "c", cases / "lfs-pointer/matrix.fits", "--unit", "pm", saying="Git LFS")
    folder, words = cases / "fits-nulls-and-units", ("cov", "import", "c", "--kind", "sigmas")
    for name in ("masked", "blank-field"):
        cli.refused(*words, folder / f"{name}.fits", saying="Row 3, column 2 is null")
    cli.refused(*words, folder / "scaled.fits", "--unit", "nm", saying="states the unit 'pm'")
    assert "σ 9 to 12 pm" in cli(*words, folder / "scaled.fits")["summary"]


@pytest.mark.parametrize("name", ["luvoir-a-narrow/design", "luvoir-a-wide/design", "usort/fpm3.5"])
def test_the_reference_designs_raise_no_alarm(cli, reference, name):
    assert cli("design", "add", "d", reference / f"{name}.toml")["warnings"] == []


def test_the_real_elt_map(db, cli, reference):
    index = reference / "segments/ELT_aperture_indexed.fits.gz"
    text = f"""
    coronagraph = {{type = "ideal"}}
    dark_hole = {{inner = 3, outer = 10}}
    light = {{wavelength = "1.6 um"}}
    [aperture]
    diameter = "39.146 m"
    pupil = '{reference / "segments/ELT_aperture.fits.gz"}'
    segments = '{index}'
    """
    assert "scaled by 0.9" in cli("design", "add", "d", write("d.toml", text))["warnings"][0]
    header = fits.getheader(index)
    for centres in ("", f"centres = '{index}'"):
        made = cli("design", "add", "d", write("d.toml", f'{text}array_width = "40 m"\n{centres}'))
        assert (made["segments"], made["warnings"]) == (798, [])
        close_in_norm(
            stored_arrays(db, "d")["centres"], [[header[f"SEG{k}_{axis}"] for axis in "XY"] for k in range(1, 799)]
        )
    arrays = stored_arrays(db, "d")
    rows, columns = np.nonzero(arrays["segments"])
    offsets = (np.column_stack([columns, rows]) - 255.5) * 40 / 512 - arrays["centres"][
        arrays["segments"][rows, columns] - 1
    ]
    assert np.hypot(*offsets.T).max() < 1.45 / 2 + 40 / 512  # no pixel has joined a segment that it does not touch


@pytest.mark.usefixtures("narrow")
def test_the_real_finite_element_maps(cli, reference):
    build = ("matrix", "build", "m", "--design", "narrow", *IN_MK, "--modes", "a,h,i,j,k")
    build += ("--maps", reference / "segments/Sensitivities2.xlsx")
    as_given = cli(*build)
    assert (as_given["size"], len(as_given["warnings"])) == (600, 1)
    close(cli(*build, "--map-angle", 30)["outside"], 1 - (1.169134 / 1.2225) ** 2, 0.25)
    assert cli(*build, "--map-angle", 30, "--map-scale", 1.2225 / 1.169134)["warnings"] == []
