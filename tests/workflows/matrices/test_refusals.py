"""Matrices that cannot be stored or used."""

import numpy as np
import pytest

from tests.helpers import FLOOR, KNOWN, random_psd, save, small_design

M = random_psd(5, 1e-8)
IMPORT = ("matrix", "import", "m")


def changed(row, column, value):
    matrix = M.copy()
    matrix[row, column] = value
    return matrix


pytestmark = [pytest.mark.both_databases, pytest.mark.usefixtures("matrix_file")]


@pytest.fixture
def matrix_file():
    save("a.npy", M)


def test_a_nan_is_refused_by_its_place(cli):
    cli.refused(*IMPORT, save("a.npy", changed(1, 2, np.nan)), *KNOWN, saying="Row 2, column 3 is NaN")


def test_asymmetry_is_refused_by_its_place(cli):
    cli.refused(*IMPORT, save("a.npy", changed(1, 2, 1e-8)), *KNOWN, saying="not symmetric: row 2, column 3")


def test_a_matrix_must_be_square(cli):
    cli.refused(*IMPORT, save("a.npy", M[:4]), *KNOWN, saying="must be square, but it is 4 × 5")


def test_a_unit_is_never_guessed(cli):
    cli.refused(*IMPORT, save("a.npy", M), "--floor", FLOOR, saying="a unit is never guessed")


def test_the_unit_must_be_a_length(cli):
    cli.refused(*IMPORT, "a.npy", "--unit", "furlong", "--floor", FLOOR, saying="not a length unit")


def test_waves_need_a_wavelength(cli):
    cli.refused(*IMPORT, "a.npy", "--unit", "waves", "--floor", FLOOR, saying="needs a wavelength")


def test_the_floor_must_be_given(cli):
    cli.refused(*IMPORT, "a.npy", "--unit", "nm", saying="--floor")


def test_the_floor_must_be_finite(cli):
    cli.refused(*IMPORT, "a.npy", "--unit", "nm", "--floor", "nan", saying="not a finite number")


def test_a_misspelt_file_is_refused(cli):
    cli.refused(*IMPORT, "a.npz", *KNOWN, saying="Did you mean 'a.npy'?")


def test_a_design_with_other_segments_is_refused(cli):
    cli("design", "add", "d", small_design())
    cli.refused(*IMPORT, "a.npy", *KNOWN, "--design", "d", saying="describe 5 segments")


def test_a_target_at_the_floor_is_refused(cli):
    cli(*IMPORT, "a.npy", *KNOWN)
    cli.refused("allocate", "--matrix", "m", "--target", FLOOR, saying="at or under the coronagraph's floor")


def test_a_misspelt_matrix_is_refused(cli):
    cli(*IMPORT, "a.npy", *KNOWN)
    cli.refused("allocate", "--matrix", "mm", "--target", 1e-10, saying="Did you mean 'm'?")


def test_a_design_is_no_matrix(cli):
    cli("design", "add", "d", small_design())
    cli.refused("allocate", "--matrix", "d", "--target", 1e-10, saying="is a design, not a matrix")
