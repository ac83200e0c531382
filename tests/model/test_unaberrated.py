"""The two kinds of unaberrated field, each through the interface that its callers use."""

import numpy as np
import pytest

from budget.model.labelled import MatrixData
from budget.model.labels import grid_labels
from budget.model.pixel_fields import PixelFields
from budget.model.unaberrated import AssumedSpeckle, ComputedField
from tests.helpers import close

PROPAGATED = np.array([[3e-6, 4e-6], [0.0, 1e-6], [2e-6, 0.0]])


def fields_with(unaberrated):
    return PixelFields(unaberrated.known_part(PROPAGATED), [], None, unaberrated)


def test_a_computed_field_is_the_same_for_every_pair():
    fields = fields_with(ComputedField())
    close(fields.floors, [25e-12, 1e-12, 4e-12])
    assert np.array_equal(fields.unaberrated_draws(5, seed=0), PROPAGATED[:, :, None])


def test_assumed_speckle_is_drawn_with_the_assumed_contrast():
    fields = fields_with(AssumedSpeckle(2e-11))
    close(fields.floors, [2e-11] * 3)
    draws = fields.unaberrated_draws(40_000, seed=3)
    assert draws.shape == (3, 2, 40_000)
    close((draws**2).sum(axis=1).mean(axis=1), fields.floors, 0.02)  # four standard errors
    assert np.array_equal(draws, fields.unaberrated_draws(40_000, seed=3))
    assert not np.array_equal(draws, fields.unaberrated_draws(40_000, seed=4))


@pytest.mark.parametrize("floor", [0.0, 2e-11])
@pytest.mark.parametrize(("is_assumed", "noun"), [(False, "floor"), (True, "assumed floor")])
def test_a_stored_flag_gives_the_matrix_its_field(floor, is_assumed, noun):
    labels = grid_labels(2, ["piston"])
    data = MatrixData(
        per_nm2=np.eye(2), floor=floor, floor_assumed=is_assumed, labels=labels, method="field", wavelength=None
    )
    matrix = data.pastis()
    assert matrix.floor_source.noun == noun
    assert matrix.floor_assumed == matrix.charges_global_piston == bool(matrix.floor_warnings) == is_assumed
