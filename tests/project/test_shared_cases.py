"""The small shared inputs that are easy to misread."""

import numpy as np
import pytest
from astropy.io import fits

from tests.helpers import close, sigmas, stored_arrays, write

ALLOCATE = ("allocate", "--matrix", "m", "--target", 1e-10)
IN_MK = ("--xy-unit", "m", "--map-unit", "pm", "--per", "mK")


@pytest.fixture
def build(cli, cases):
    cli("design", "add", "d", cases / "duplicate-map-modes/d.toml")
    return ("matrix", "build", "m", "--design", "d", "--maps", cases / "duplicate-map-modes/fem.csv", "--xy-unit", "m")


def test_naming_maps_selects_them(cli, build):
    assert cli(*build, "--modes", "soak,twist")["size"] == 14
    assert cli(*build, "--modes", "twist,piston")["labels"][:3] == ["1:twist", "1:piston", "2:twist"]


def test_naming_no_map_takes_them_all(cli, build):
    assert cli(*build, "--modes", "piston")["size"] == 28


def test_a_misspelt_map_is_refused(cli, build):
    cli.refused(*build, "--modes", "soke", saying="Did you mean 'soak'?")


def test_a_tight_pupil_raises_no_alarm(cli, cases):
    folder = cases / "padded-pupil"
    assert cli("design", "add", "d", folder / "tight.toml")["warnings"] == []


def test_a_padded_pupil_warns(cli, cases):
    folder = cases / "padded-pupil"
    assert "2.596 m wide (50% of its array)" in cli("design", "add", "d", folder / "padded.toml")["warnings"][0]


def test_a_padded_pupil_with_its_width_gives_the_right_tolerances(cli, cases):
    folder = cases / "padded-pupil"
    text = (folder / "padded.toml").read_text().replace('pupil="', f'array_width="10.3844 m"\npupil="{folder}/')
    assert (
        cli("design", "add", "d", write("d.toml", text.replace('segments="', f'segments="{folder}/')))["warnings"] == []
    )
    cli("matrix", "build", "m", "--design", "d")
    close(np.median(sigmas(cli(*ALLOCATE))), 15.55, 4e-4)


def test_turned_centres_warn(cli, cases):
    assert "turned by 30°" in cli("design", "add", "d", cases / "centres-clocking/turned.toml")["warnings"][0]


def test_right_centres_give_the_right_tolerances(cli, cases):
    assert cli("design", "add", "d", cases / "centres-clocking/right.toml")["warnings"] == []
    cli("matrix", "build", "m", "--design", "d", "--modes", "piston,tip,tilt")
    close(np.median(sigmas(cli(*ALLOCATE))), 6.33, 1e-3)


def test_a_mesh_that_does_not_cover_the_segment_warns(cli, cases):
    cli("design", "add", "d", cases / "mesh-cover/d.toml")
    build = ("matrix", "build", "m", "--design", "d", *IN_MK, "--maps")
    short = cli(*build, cases / "mesh-cover/fem.csv")
    assert f"{short['outside']:.1%} of the segments' area lies outside" in short["warnings"][0]
    assert 0.15 < short["outside"] < 0.25


def test_a_mesh_that_covers_the_segment_gives_the_right_tolerance(cli, cases):
    cli("design", "add", "d", cases / "mesh-cover/d.toml")
    build = ("matrix", "build", "m", "--design", "d", *IN_MK, "--maps")
    assert cli(*build, cases / "mesh-cover/fem_full.csv")["warnings"] == []
    close(cli(*ALLOCATE)["tolerances"][0]["sigma"], 3.90, 2e-3)


def test_a_map_with_grey_edges_keeps_its_segments(db, cli, cases):
    made = cli("design", "add", "d", cases / "grey-index/d.toml")
    assert (made["segments"], made["warnings"]) == (19, [])
    whole = np.load(cases / "grey-index/pupil.npy") == 1
    assert np.array_equal(stored_arrays(db, "d")["segments"][whole], fits.getdata(cases / "grey-index/seg.fits")[whole])


@pytest.mark.parametrize("table", ["abc", "wss", "headed"])
def test_jwst_tables_are_matched_by_name(cli, cases, table):
    assert "not the observatory's own" in cli("design", "add", "d", cases / "jwst-names/d.toml")["warnings"][0]
    cli("matrix", "build", "m", "--design", "d")
    assert cli("cov", "import", "c", cases / f"jwst-names/{table}.csv", "--kind", "sigmas")["warnings"] == []
    run = cli("evaluate", "--matrix", "m", "--cov", "c")
    close(run["mean"], 1.313e-9, 4e-4)
    assert run["warnings"] == []


def test_an_lfs_pointer_is_refused(cli, cases):
    cli.refused("cov", "import", "c", cases / "lfs-pointer/matrix.fits", "--unit", "pm", saying="Git LFS")


def test_fits_nulls_are_refused(cli, cases):
    folder = cases / "fits-nulls-and-units"
    words = ("cov", "import", "c", "--kind", "sigmas")
    for name in ("masked", "blank-field"):
        cli.refused(*words, folder / f"{name}.fits", saying="Row 3, column 2 is null")


def test_a_scaled_fits_unit_is_used_and_may_not_be_contradicted(cli, cases):
    folder = cases / "fits-nulls-and-units"
    words = ("cov", "import", "c", "--kind", "sigmas")
    cli.refused(*words, folder / "scaled.fits", "--unit", "nm", saying="states the unit 'pm'")
    assert "σ 9 to 12 pm" in cli(*words, folder / "scaled.fits")["summary"]
