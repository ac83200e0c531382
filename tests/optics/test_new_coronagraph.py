"""The architecture page's recipe: one new file, and nothing else, adds a coronagraph."""

import re
import sys
from pathlib import Path

import hcipy
import numpy as np
import pytest

import budget
from budget.optics import coronagraphs as package
from tests.helpers import ROOT, close_in_norm, small_design, stored_arrays

FOUR_QUADRANT = 'type = "four-quadrant"\nfocal_sampling = 16\nlyot_outer = 0.6'


@pytest.fixture
def new_file(monkeypatch, tmp_path):
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    Path("added").mkdir()
    Path("added/four_quadrant.py").write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    monkeypatch.setattr(package, "__path__", [*package.__path__, str(tmp_path / "added")])
    package.coronagraphs.cache_clear()
    yield
    package.coronagraphs.cache_clear()
    sys.modules.pop(f"{package.__name__}.four_quadrant", None)


def matrix_by_plain_hcipy(arrays):
    grid = hcipy.make_pupil_grid(len(arrays["pupil"]))
    image = hcipy.make_pupil_grid(41, 41 / 2)
    pupil = hcipy.Field(arrays["pupil"].ravel(), grid)
    stop = hcipy.Field(arrays["lyot_stop"].ravel(), grid)
    coronagraph = hcipy.FQPMCoronagraph(grid, stop, q=16)
    camera = hcipy.FraunhoferPropagator(grid, image)
    radii = np.hypot(image.x, image.y).round(9)
    inside = (radii > 4) & (radii <= 10)
    peak = camera(hcipy.Wavefront(pupil * stop)).intensity.max()
    pokes = [hcipy.Wavefront(pupil * (arrays["segments"].ravel() == segment)) for segment in range(1, 20)]
    fields = np.array([camera(coronagraph(poke)).electric_field[inside] for poke in pokes])
    return (fields @ fields.conj().T).real * (2 * np.pi / 500) ** 2 / peak / inside.sum()


@pytest.mark.usefixtures("new_file")
def test_its_matrix_is_that_of_plain_hcipy_and_can_be_verified(db):
    budget.add_design(db, "d", small_design(coronagraph=FOUR_QUADRANT))
    budget.build_matrix(db, "m", design="d")
    close_in_norm(stored_arrays(db, "m")["matrix"], matrix_by_plain_hcipy(stored_arrays(db, "d")))
    assert budget.verify(db, rebuild=True).problems == []


@pytest.mark.usefixtures("new_file")
@pytest.mark.parametrize(
    ("table", "refusal"),
    [
        ('type = "four-quadrant"\nfocal_sampling = 2', "coronagraph.focal_sampling: .* 8 or more"),
        ('type = "four-quadrant"\ncharge = 2', "The four-quadrant coronagraph takes no 'charge'"),
        ('type = "ideal"\nfocal_sampling = 16', "The ideal coronagraph takes no 'focal_sampling'"),
    ],
)
def test_its_keys_are_checked_and_are_its_own(db, table, refusal):
    with pytest.raises(budget.BudgetError, match=refusal):
        budget.add_design(db, "d", small_design(coronagraph=table))


def test_without_the_file_its_type_is_refused(db):
    with pytest.raises(budget.BudgetError, match="'four-quadrant' is not a known coronagraph type"):
        budget.add_design(db, "d", small_design(coronagraph='type = "four-quadrant"'))
