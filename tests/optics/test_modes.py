"""Local modes: Zernikes and ripples."""

import numpy as np

import budget
from budget.optics.modes import LocalModes
from tests.helpers import close_in_norm, stored_arrays, write

BUILD = ("matrix", "build", "m", "--design")


def test_mixed_modes_keep_their_cross_terms(db, design):
    built = budget.build_matrix(db, "all", design="d", modes="piston,tip,z21,ripple:2:30")
    assert built.content["labels"][:5] == ["1:piston", "1:tip", "1:z21", "1:ripple:2:30", "2:piston"]
    budget.build_matrix(db, "some", design="d", modes="z21,tip")
    rows = (4 * np.arange(19)[:, None] + [2, 1]).ravel()
    close_in_norm(stored_arrays(db, "some")["matrix"], stored_arrays(db, "all")["matrix"][np.ix_(rows, rows)])


def test_ripple_has_its_frequency_and_angle(design):
    shape = LocalModes(design, ["ripple:2:30"]).wavefront(np.eye(19)[0])
    (x, y) = np.meshgrid(design.axis, design.axis)
    inside = design.arrays["segments"] == 1
    wave = np.sin(2 * np.pi * 2 / np.hypot(*design.arrays["centres"][1]) * (x * np.cos(np.pi / 6) + y / 2))[inside]
    close_in_norm(shape[inside], wave / np.sqrt(np.mean(wave**2)))


def test_a_ripple_finer_than_the_pixels_is_refused(cli, design):
    cli.refused(*BUILD, "d", "--modes", "ripple:40:0", saying="cycles per segment")


def test_a_misspelt_mode_is_refused(cli, design):
    cli.refused(*BUILD, "d", "--modes", "pistn", saying="Did you mean 'piston'?")


def test_more_modes_than_a_segment_has_pixels_are_refused(cli, design):
    with open("design.toml") as file:
        cli("design", "add", "coarse", write("coarse.toml", file.read().replace("pixels = 96", "pixels = 20")))
    cli.refused(*BUILD, "coarse", "--modes", "1-21", saying="Segment 1 has too few pixels")
