"""Pupils from files, padded or tiny."""

from pathlib import Path

import numpy as np
import pytest
from astropy.io import fits

import budget
from tests.helpers import close_in_norm, save, small_design, stored_arrays, write
from tests.support.designs import LYOT, add_from_files


def from_files(db, aperture='segments = "segments.npy"', extra=""):
    arrays = stored_arrays(db, "d")
    fits.HDUList([fits.PrimaryHDU(), fits.ImageHDU(arrays["pupil"], name="THE PUPIL")]).writeto(
        "masks.fits", overwrite=True
    )
    text = Path(small_design("files.toml")).read_text().partition("[coronagraph]")[2]
    return write(
        "files.toml",
        f'[aperture]\ndiameter = "6m"\npupil = "masks.fits[THE PUPIL]"\n{aperture}\n[coronagraph]\n{extra}{text}',
    )


@pytest.mark.parametrize(
    "coronagraph",
    [LYOT, {"type": "ideal", "order": 4}, {"type": "vortex", "charge": 4, "lyot_outer": 0.6}],
    ids=lambda c: c["type"],
)
def test_padding_changes_nothing_once_its_width_is_given(db, arrays, coronagraph):
    found = []
    for pad, keys in ((0, {}), (24, {"array_width": "9 m"})):
        masks = {role: np.pad(arrays[role], pad) for role in ("pupil", "segments")}
        assert add_from_files(db, coronagraph, dark_hole={"angles": [0, 200]}, **masks, **keys).warnings == []
        built = budget.build_matrix(db, "m", design="f", modes="piston,tip,ripple:1:30")
        found.append((built.content["floor"], stored_arrays(db, "m")))
    (floor, tight), (padded_floor, padded) = found
    close_in_norm(padded["matrix"], tight["matrix"], 0.01 if coronagraph["type"] == "vortex" else 1e-8)
    close_in_norm(padded["centres"], tight["centres"])
    assert abs(padded_floor - floor) <= 0.01 * floor + 1e-25


def test_a_padded_array_supports_a_smaller_dark_hole(db, arrays):
    with pytest.raises(budget.BudgetError, match="supports only 8 "):
        add_from_files(db, diameter="1 m", array_width="6 m", pupil=arrays["pupil"], segments=arrays["segments"])


def test_a_map_that_is_no_index_is_refused(db, arrays):
    with pytest.raises(budget.BudgetError, match="not an index"):
        add_from_files(db, pupil=arrays["pupil"], segments=np.random.default_rng(0).uniform(0, 19, (96, 96)))


@pytest.mark.parametrize("pixels", [15, 16, 17])
def test_a_tiny_vortex_is_refused_or_works(db, pixels):
    masks = {"pupil": np.ones((pixels, pixels)), "segments": np.ones((pixels, pixels))}
    vortex = {"coronagraph": {"type": "vortex", "charge": 2}, "dark_hole": {"outer": 6}}
    if pixels < 16:
        with pytest.raises(budget.BudgetError, match="at least 16 px"):
            add_from_files(db, **vortex, **masks)
    else:
        add_from_files(db, **vortex, **masks)
        assert budget.build_matrix(db, "m", design="f").content["floor"] > 0


def test_a_pupil_with_a_segment_map_or_with_centres_gives_the_builtin_matrix(db):
    budget.add_design(db, "d", small_design())
    arrays = stored_arrays(db, "d")
    save("segments.npy", arrays["segments"])
    save("centres.npy", arrays["centres"] * 1000)
    built = budget.build_matrix(db, "m", design="d")
    for aperture in ('segments = "segments.npy"', 'centres = "centres.npy"\ncentres_unit = "mm"'):
        budget.add_design(db, "f", from_files(db, aperture))
        assert budget.build_matrix(db, "n", design="f").arrays["matrix"] == built.arrays["matrix"]
        close_in_norm(stored_arrays(db, "f")["centres"], arrays["centres"], 3e-3)
