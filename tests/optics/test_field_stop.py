"""A field stop with each feature that it can meet."""

import pytest

import budget
from budget.model.labels import mode_names
from budget.optics.build import Condensed, field_model
from budget.optics.modes import LocalModes
from budget.optics.tuned import TunedPropagator
from tests.helpers import LYOT, close, close_in_norm, small_design
from tests.support.small_optics import (
    BAND,
    HALF_HOLE,
    assert_equals_hcipy,
    assert_exact_contrasts_and_pairs_equal_hcipy,
    lopsided_design,
)

STOPPED = {"type": "lyot", "mask_radius": 4, "mask_pixels": 41, "field_stop": 11, "field_stop_pixels": 90}


@pytest.mark.parametrize(
    "features",
    [{}, {"light": BAND, "pixels": 65}, {"static": True}, {"dark_hole": HALF_HOLE}, {"pad": 9}, {"pixels": 160}],
    ids=lambda features: "-".join(features),
)
def test_the_tuned_path_equals_hcipy(features):
    assert_equals_hcipy(LocalModes(lopsided_design(STOPPED, **features), ["piston", "tip"]))


def test_the_condensed_path_equals_hcipy():
    tight = STOPPED | {"mask_radius": 1.5, "field_stop": 4}
    design = lopsided_design(tight, dark_hole={"inner": 2, "outer": 4, "sampling": 12})
    modes = LocalModes(design, mode_names("1-36"))
    assert Condensed.if_cheaper(TunedPropagator(design, 1.0), len(modes.labels))
    assert_equals_hcipy(modes)


def test_padding_changes_nothing():
    tight, padded = (field_model(LocalModes(lopsided_design(STOPPED, pad=pad), ["piston"])) for pad in (0, 16))
    close(padded.floor, tight.floor)
    close_in_norm(padded.matrix, tight.matrix)


def test_exact_contrasts_and_pairs_equal_hcipy():
    modes = LocalModes(lopsided_design(STOPPED, static=True, light=BAND), ["piston"])
    assert_exact_contrasts_and_pairs_equal_hcipy(modes)


def test_a_run_is_checked_validated_and_verified(cli):
    cli("design", "add", "d", small_design(coronagraph=LYOT + "\nfield_stop = 11"))
    floor = cli("matrix", "build", "m", "--design", "d")["floor"]
    run = cli("allocate", "--matrix", "m", "--target", floor * 1.01)
    checked = cli.text("validate", f"run@{run['run']}", "--draws", 500, "--e2e", 3)
    assert "end-to-end HCIPy" in checked.stdout
    assert cli("verify", "--rebuild")["problems"] == []


@pytest.mark.parametrize(
    ("keys", "saying"),
    [
        ("field_stop = 4", "leave no light"),
        ("field_stop_pixels = 100", "without a field stop"),
        ("field_stop = 11\nfield_stop_pixels = 43", "Use at least 44"),
        ("field_stop = 49", "support only 48 λ/D"),
    ],
)
def test_a_stop_that_cannot_work_is_refused(cli, keys, saying):
    cli.refused("design", "add", "d", small_design(coronagraph=f"{LYOT}\n{keys}"), saying=saying)


def test_padding_does_not_widen_what_the_pupil_supports():
    with pytest.raises(budget.BudgetError, match="support only 32 λ/D"):
        field_model(LocalModes(lopsided_design(STOPPED | {"field_stop": 33, "field_stop_pixels": 300}, pad=9), ["tip"]))


def test_a_dark_hole_beyond_the_stop_is_warned_of():
    coronagraph = lopsided_design(STOPPED).coronagraph
    assert not list(coronagraph.dark_hole_warnings(11))
    assert "beyond the field stop at 11 λ/D" in next(coronagraph.dark_hole_warnings(12))
