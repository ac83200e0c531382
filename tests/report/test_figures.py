"""What the figures show."""

import numpy as np
from matplotlib import colormaps

import budget
from budget.model.results import TOTAL, Term
from budget.report.figures import charts, maps
from budget.workflows.outputs.figures import catalogue


def test_every_figure_has_labelled_axes(db, cli, built, toy_budget):
    run = cli("allocate", "--matrix", "built", "--target", 1e-10, "--basis", "mode")["run"]
    seen = set()
    for ref in (run, cli("validate", run, "--draws", 1000)["run"], "b", "thermal"):
        for kind, figure in (
            (kind, make()) for kind, make in catalogue(db, budget.show(db, ref).thing).items() if kind not in seen
        ):
            seen.add(kind)
            for axes in (axes for axes in figure.axes if axes.get_label() != "<colorbar>"):
                assert "(" in (axes.get_xlabel() or figure.get_supxlabel())
                assert kind == "margins" or "(" in (axes.get_ylabel() or figure.get_supylabel())
    assert seen == {
        "design", "matrix", "eigenvalues", "modes", "sensitivity", "margins", "map", "tolerances", "histogram",
        "gallery", "mode-tolerances", "mode-contrast", "cumulative", "hockey-stick",
    }  # fmt: skip


def test_a_long_tree_shows_its_lowest_margins_and_says_so():
    leaves = [Term(f"t{index}", 0.01, 1.0, index / 50, 1 - index / 50) for index in range(99)]
    terms = [Term(TOTAL, 1.0, 100.0, 97.0, 0.03), Term("unknown", 0.01, 1.0, None, None), *leaves]
    (axes,) = charts.margins("Margins", terms).axes
    assert [label.get_text() for label in axes.get_yticklabels()] == [f"t{index}" for index in range(98, 58, -1)]
    assert axes.get_title() == "The 40 lowest margins of 100 terms; the total's is +3%"


def test_a_map_colours_each_segment_by_its_value():
    pupil = maps.Pupil(np.array([[0, 1], [2, 3]]), 1.0)
    figure = maps.pupil_maps("Map", [maps.Panel("", pupil, {1: 1.0, 2: 100.0, 3: None})], "pm")
    (outside, lowest), (highest, unknown) = figure.axes[0].images[0].get_array().tolist()
    assert [lowest, highest] == colormaps["viridis"]([0.0, 1.0], bytes=True).tolist()
    assert outside[3] == 0
    assert unknown == [226, 226, 226, 255]
