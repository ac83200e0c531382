"""The figures of runs that judge stability or zones, and those of the dark hole itself."""

import numpy as np
import pytest

import budget
from budget.store.database import reading
from budget.store.refs import as_run, resolve
from budget.workflows.outputs.figures import catalogue
from budget.workflows.outputs.run_figures import run_figures
from tests.helpers import budget_file, close, every, sigmas
from tests.support import stability
from tests.support.stability import DRIFT, EDGES, HOLE, RADII, ROWS, STATIC


def draw(db, ref, kind):
    return catalogue(db, budget.show(db, ref).thing)[kind]()


def by_ring(image):
    rings = np.rint(RADII)
    return np.array([image[HOLE & (rings == ring)].mean() for ring in np.unique(rings[HOLE])])


def levels(axes):
    """By label: each line's inner edge, outer edge and value."""
    return {
        lines.get_label(): [(start[0], end[0], start[1]) for start, end in lines.get_segments()]
        for lines in axes.collections
    }


def mean_image(fields, factor):
    return sum(weight * fields.image(each) for each, weight in stability.gauss_hermite(np.zeros(ROWS), factor))


@pytest.fixture
def judged(db, imaged):
    options = {"metric": "stability", "zones": EDGES, "static": "static", "target": [3e-11, 2e-11]}
    return budget.evaluate(db, matrix="m", cov="drift", **options).run


def test_separation_has_ring_means_and_each_zones_target_on_its_metric(db, imaged, judged):
    contrast, change = draw(db, judged, "separation").axes
    close(contrast.lines[0].get_xdata(), by_ring(RADII))
    close(contrast.lines[0].get_ydata(), by_ring(mean_image(imaged, np.hstack([DRIFT, STATIC]))))
    close(contrast.lines[1].get_ydata(), by_ring(imaged.image(np.zeros(ROWS))))
    close(change.lines[0].get_ydata(), np.sqrt(by_ring(imaged.squares(DRIFT, static=STATIC))))
    close(np.array(levels(change)["RMS of each zone"])[:, 2], imaged.stabilities(DRIFT, static=STATIC))
    assert levels(change)["Target"] == [(2, 4, 3e-11), (4, 6, 2e-11)]
    assert "Target" not in levels(contrast)


def test_pixels_are_in_their_places_with_the_zones_outlined(db, imaged, judged):
    expected = (mean_image(imaged, np.hstack([DRIFT, STATIC])), np.sqrt(imaged.squares(DRIFT, static=STATIC)))
    for axes, image in zip(draw(db, judged, "pixels").axes[:2], expected, strict=True):
        (drawn,) = axes.images
        assert (drawn.origin, list(drawn.get_extent())) == ("lower", [-6.5, 6.5, -6.5, 6.5])
        assert np.array_equal(drawn.get_array().mask, ~HOLE)
        close(drawn.get_array().data[HOLE], image[HOLE])
        assert [circle.radius for circle in axes.patches] == list(EDGES)


def test_a_plain_run_and_its_validation_have_them_but_not_for_a_workbook(db, imaged, judged):
    run = budget.allocate(db, matrix="m", target=1e-10, confidence=0.9)
    for ref in (run.run, budget.validate(db, run.run, draws=1000).run):
        contrast, change = draw(db, ref, "separation").axes
        close(change.lines[0].get_ydata(), np.sqrt(by_ring(imaged.squares(np.diag(sigmas(run))))))
        close([levels(contrast)[label][0][2] for label in ("Target", "At confidence")], [1e-10, 1e-10], 1e-6)
    assert not {"separation", "pixels"} & set(run_figures(db, run))
    with reading(db) as connection:
        assert {"separation", "pixels"} <= set(run_figures(db, as_run(connection, resolve(connection, judged))))


def test_a_matrix_shows_its_floor(db, imaged):
    floor = imaged.image(np.zeros(ROWS))
    close(draw(db, "m", "separation").axes[0].lines[0].get_ydata(), by_ring(floor))
    close(draw(db, "m", "pixels").axes[0].images[0].get_array().data[HOLE], floor[HOLE])


def test_a_budgets_levels_have_its_plain_numbers_and_say_so(db, imaged):
    terms = {"drift": {"share": 0.5, "estimate": "drift"}, "other": {"share": 0.5, "estimate": 4e-12}}
    budget.create_budget(db, "b", budget_file(terms, metric="stability", zones=list(EDGES)))
    contrast, change = draw(db, "b", "separation").axes
    close(np.array(levels(change)["RMS of each zone"])[:, 2], np.hypot(imaged.stabilities(DRIFT), 4e-12))
    assert "budget's totals" in " ".join(contrast.get_title().split())
    (bars,) = draw(db, "b", "margins").axes
    assert bars.get_xlabel() == "Stability (fraction of the peak)"
    assert every(label.get_text().endswith(" λ/D") for label in bars.get_yticklabels())


def test_a_budget_without_estimates_is_drawn_at_its_tolerances(db, imaged):
    budget.create_budget(db, "b", budget_file({"all": {"share": 1, "basis": "segment"}}, metric="stability"))
    contrast, change = draw(db, "b", "separation").axes
    assert contrast.get_title() == "At the tolerances."
    close(levels(change)["RMS of the dark hole"][0][2], 1e-10)


@pytest.mark.parametrize("kind", ["histogram", "cumulative"])
def test_raw_contrast_is_not_drawn_against_another_metrics_target(db, judged, kind):
    (axes,) = draw(db, judged, kind).axes
    assert not [line for line in axes.lines if line.get_label().startswith("Target")]
    assert axes.get_title().startswith("Raw contrast of the whole dark hole, static errors included")


def test_a_bare_matrix_is_refused_with_the_cure_and_its_titles_say_approximate(cli, db, toy_budget):
    run = budget.allocate(db, matrix="m", target=3e-12, metric="stability").run
    for ref, kind in ((run, "separation"), ("m", "pixels"), ("b", "pixels")):
        cli.refused("plot", ref, "--kind", kind, saying="Build it from a design")
    cli.refused("plot", "noise", "--kind", "pixels", saying="it has matrix")
    for kind in ("map", "tolerances", "histogram"):
        assert "approximate stability" in " ".join(draw(db, run, kind).get_suptitle().split())


def test_fields_without_a_scale_are_refused_with_the_cure(cli, db):
    stability.import_fields(db, "m", stability.random_fields())
    cli.refused("plot", "m", "--kind", "separation", saying="--sampling")
