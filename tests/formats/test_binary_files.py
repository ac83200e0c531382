"""FITS, NumPy, MATLAB and Excel files."""

import numpy as np
import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from tests.helpers import close
from tests.support.tables import WRITERS, M, square, write_matlab_73


@pytest.mark.parametrize("name", WRITERS)
def test_each_binary_format_reads_back_equal(name):
    WRITERS[name](name)
    close(square(name), M, 1e-6 if name in ("float32.fits", "scaled.fits") else 1e-15)


def test_matlab_73_keeps_its_rows_and_columns():
    write_matlab_73("wide.mat", M[:2])
    close(Source.of("wide.mat").read().values, M[:2])


def test_a_file_of_several_arrays_is_refused_with_their_names():
    np.savez("two.npz", hot=M, cold=2 * M)
    with pytest.raises(BudgetError, match=r"hot \(4×4\), cold \(4×4\)"):
        square("two.npz")


def test_one_of_several_arrays_is_chosen_by_name():
    np.savez("two.npz", hot=M, cold=2 * M)
    close(square("two.npz[COLD]"), 2 * M)
