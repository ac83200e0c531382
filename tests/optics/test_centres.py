"""Segment centres from files, held against the pupil."""

import hcipy
import numpy as np
import pytest
from astropy.io import fits

import budget
from tests.helpers import close_in_norm, save, stored_arrays
from tests.support.designs import add_from_files
from tests.support.snapshots import prepared


def large_pupil(gap):
    grid = hcipy.make_pupil_grid(200, 6)
    shape = hcipy.make_hexagonal_segmented_aperture(5, 0.54 - gap, gap, 1)
    pupil = hcipy.evaluate_supersampled(shape, grid, 3) * hcipy.make_spider_infinite([0, 0], 20, 0.06)(grid)
    return np.asarray(pupil.shaped), hcipy.make_hexagonal_grid(0.54, 5).points[1:] @ [1, 1j]


def as_xy(points):
    return np.column_stack([points.real, points.imag])


@pytest.mark.parametrize(
    ("factor", "shift", "saying"),
    [
        (np.exp(0.07j), 0, "turned by -4°"),
        (1.04, 0, "scaled by 0.9"),
        (1, 0.1 + 0.05j, "shifted by"),
        (0.93 * np.exp(0.1j), 0.08, "scaled by 1.0"),
    ],
)
def test_centres_are_held_against_the_gaps(db, factor, shift, saying):
    pupil, centres = large_pupil(0.015)
    assert saying in add_from_files(db, pupil=pupil, centres=as_xy(centres * factor + shift)).warnings[0]


@pytest.mark.parametrize("gap", [0, 0.003, 0.015, 0.1])
def test_right_centres_raise_no_alarm_however_the_gaps_are_drawn(db, gap):
    pupil, centres = large_pupil(gap)
    assert add_from_files(db, pupil=pupil, centres=as_xy(centres)).warnings == []


@pytest.fixture
def solid(arrays):
    """The pupil with its gaps filled in."""
    return (arrays["segments"] > 0) * 1.0


@pytest.fixture
def turned(arrays):
    return as_xy(arrays["centres"] @ [1, 1j] * np.exp(0.15j))


def test_right_centres_raise_no_alarm_where_no_gap_shows(db, arrays, solid):
    assert add_from_files(db, pupil=solid, centres=arrays["centres"]).warnings == []


def test_centres_are_held_against_the_segment_map_where_no_gap_shows(db, arrays, solid, turned):
    assert (
        "centres lie up to" in add_from_files(db, pupil=solid, centres=turned, segments=arrays["segments"]).warnings[0]
    )


def test_centres_are_held_against_the_outline_where_no_gap_shows(db, arrays, solid):
    assert "centres lie up to" in add_from_files(db, pupil=solid, centres=arrays["centres"] * 0.8).warnings[0]


def test_centres_given_later_are_held_against_the_designs_own(db, turned):
    budget.build_matrix(db, "m", design="d")
    given = {"centres": save("turned.npy", turned), "centres_unit": "m"}
    model = budget.model_covariance(db, "c", matrix="m", model="exponential", sigma="1pm", length="1m", **given)
    imported = budget.import_matrix(db, "i", save("m.npy", np.eye(19) * 1e-8), unit="nm", floor=0, design="d", **given)
    assert ["from the telescope's own" in each.warnings[0] for each in (model, imported)] == [True, True]


@prepared
def centres_in_header(arrays):
    header = fits.Header()
    for number, centre in enumerate(arrays["centres"] * 1000, 1):
        header[f"SEG{number}_X"], header[f"SEG{number}_Y"] = ((value, "[mm] centre") for value in centre)
    fits.writeto("centres.fits", arrays["pupil"], header)


def test_centres_in_a_header_may_state_their_unit(db, centres_in_header, arrays):
    add_from_files(db, pupil="centres.fits", centres="centres.fits")
    close_in_norm(stored_arrays(db, "f")["centres"], arrays["centres"])


def test_a_header_that_lacks_a_coordinate_is_refused(db, centres_in_header):
    fits.delval("centres.fits", "SEG7_Y")
    with pytest.raises(budget.BudgetError, match="no number for SEG7_Y"):
        add_from_files(db, pupil="centres.fits", centres="centres.fits")
