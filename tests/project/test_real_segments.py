"""The real designs, the ELT's map of segments, and finite-element maps."""

import numpy as np
import pytest
from astropy.io import fits

from tests.helpers import close, close_in_norm, stored_arrays, write

IN_MK = ("--xy-unit", "m", "--map-unit", "pm", "--per", "mK")


@pytest.mark.parametrize("name", ["luvoir-a-narrow/design", "luvoir-a-wide/design", "usort/fpm3.5"])
def test_the_reference_designs_raise_no_alarm(cli, reference, name):
    assert cli("design", "add", "d", reference / f"{name}.toml")["warnings"] == []


@pytest.fixture
def index(reference):
    return reference / "segments/ELT_aperture_indexed.fits.gz"


@pytest.fixture
def text(reference, index):
    """The ELT's design, without the width of its padded array."""
    return f"""
    coronagraph = {{type = "ideal"}}
    dark_hole = {{inner = 3, outer = 10}}
    light = {{wavelength = "1.6 um"}}
    [aperture]
    diameter = "39.146 m"
    pupil = '{reference / "segments/ELT_aperture.fits.gz"}'
    segments = '{index}'
    """


def test_the_elt_map_warns_without_its_width(cli, text):
    assert "scaled by 0.9" in cli("design", "add", "d", write("d.toml", text))["warnings"][0]


def test_the_elt_map_has_the_centres_in_its_header(db, cli, index, text):
    header = fits.getheader(index)
    for centres in ("", f"centres = '{index}'"):
        made = cli("design", "add", "d", write("d.toml", f'{text}array_width = "40 m"\n{centres}'))
        assert (made["segments"], made["warnings"]) == (798, [])
        close_in_norm(
            stored_arrays(db, "d")["centres"], [[header[f"SEG{k}_{axis}"] for axis in "XY"] for k in range(1, 799)]
        )


def test_no_pixel_of_the_elt_joins_a_segment_that_it_does_not_touch(db, cli, index, text):
    cli("design", "add", "d", write("d.toml", f"{text}array_width = '40 m'\ncentres = '{index}'"))
    arrays = stored_arrays(db, "d")
    rows, columns = np.nonzero(arrays["segments"])
    offsets = (np.column_stack([columns, rows]) - 255.5) * 40 / 512 - arrays["centres"][
        arrays["segments"][rows, columns] - 1
    ]
    assert np.hypot(*offsets.T).max() < 1.45 / 2 + 40 / 512


@pytest.fixture
def build(narrow, reference):
    maps = ("--maps", reference / "segments/Sensitivities2.xlsx")
    return ("matrix", "build", "m", "--design", "narrow", *IN_MK, "--modes", "a,h,i,j,k", *maps)


def test_finite_element_maps_as_given_warn(cli, build):
    as_given = cli(*build)
    assert as_given["size"] == 600
    assert ["px across" in warning for warning in as_given["warnings"]] == [True, False]


def test_turned_finite_element_maps_fall_short_by_their_size(cli, build):
    close(cli(*build, "--map-angle", 30)["outside"], 1 - (1.169134 / 1.2225) ** 2, 0.25)


def test_turned_and_scaled_finite_element_maps_cover_the_segments(cli, build):
    (of_sampling,) = cli(*build, "--map-angle", 30, "--map-scale", 1.2225 / 1.169134)["warnings"]
    assert "21 px across" in of_sampling
