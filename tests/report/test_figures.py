"""What the figures show."""

import numpy as np
import tomli_w
from matplotlib import colormaps

import budget
from budget.report.figures import budgets, maps
from budget.workflows.outputs.figures import catalogue
from tests.helpers import write
from tests.support.workbooks import IN_NANOMETRES, MIXED


def test_every_figure_has_labelled_axes(db, cli, built, toy_budget):
    run = cli("allocate", "--matrix", "built", "--target", 1e-10, "--basis", "mode")["run"]
    seen = set()
    for ref in (run, cli("validate", run, "--draws", 1000)["run"], "b", "thermal"):
        for kind, figure in (
            (kind, make()) for kind, make in catalogue(db, budget.show(db, ref).thing).items() if kind not in seen
        ):
            seen.add(kind)
            for axes in (axes for axes in figure.axes if axes.axison and axes.get_label() != "<colorbar>"):
                assert "(" in (axes.get_xlabel() or figure.get_supxlabel())
                assert kind == "margins" or "(" in (axes.get_ylabel() or figure.get_supylabel())
    assert seen == {
        "design", "matrix", "eigenvalues", "modes", "sensitivity", "margins", "map", "tolerances", "histogram",
        "gallery", "mode-tolerances", "mode-contrast", "cumulative", "hockey-stick", "separation", "pixels", "tree",
    }  # fmt: skip


def test_a_long_tree_shows_its_lowest_margins_and_says_so(db):
    leaves = {f"t{index}": {"allocation": 1, "estimate": index / 50} for index in range(99)}
    file = write(
        "t.toml", tomli_w.dumps({"unit": "nm", "target": 100, "terms": {"unknown": {"allocation": 1}} | leaves})
    )
    (axes,) = budgets.margins("Margins", budget.create_budget(db, "t", file).assessment).axes
    assert [label.get_text() for label in axes.get_yticklabels()] == [f"t{index}" for index in range(98, 58, -1)]
    assert axes.get_title() == "The 40 lowest margins of 100 terms; the total's is +3%"


def test_a_map_colours_each_segment_by_its_value():
    pupil = maps.Pupil(np.array([[0, 1], [2, 3]]), 1.0)
    figure = maps.pupil_maps("Map", [maps.Panel("", pupil, {1: 1.0, 2: 100.0, 3: None})], "pm")
    (outside, lowest), (highest, unknown) = figure.axes[0].images[0].get_array().tolist()
    assert [lowest, highest] == colormaps["viridis"]([0.0, 1.0], bytes=True).tolist()
    assert outside[3] == 0
    assert unknown == [226, 226, 226, 255]


def _figures(db, text):
    budget.create_budget(db, "t", write("t.toml", text))
    return catalogue(db, budget.show(db, "t").thing)


def test_the_maps_are_the_twelve_tightest_and_say_so(db, toy):
    terms = "".join(f"[terms.t{index}]\nshare = {(20 - index) / 1000}\n" for index in range(14))
    figure = _figures(db, f'matrix = "m"\ntarget = 1e-10\n{terms}')["map"]()
    assert [axes.get_title() for axes in figure.axes[:-1]] == [f"t{index}, piston" for index in range(13, 1, -1)]
    assert "the 12 tightest of 14 maps" in figure.get_suptitle()


def test_margins_show_each_term_in_its_worst_case_and_in_the_budgets_unit(db):
    figures = _figures(db, IN_NANOMETRES)
    assert list(figures) == ["margins", "tree"]
    (axes,) = figures["margins"]().axes
    assert axes.get_xlabel() == "Amount above the floor (nm)"
    names = [label.get_text() for label in axes.get_yticklabels()]
    texts = {names[text.xy[1]]: text.get_text() for text in axes.texts}
    assert texts["static [cold/wet: 'x']"] == "+26%, excess"  # 23.1, 38 and 40 come to 59.8 of 81
    assert texts["spare [cold/wet: 'x']"] == "over"
    assert axes.containers[0][names.index("static/mid [microns]")].get_width() == 50


def test_a_budget_without_a_distribution_has_every_figure_but_the_histogram(db, cli, toy):
    figures = _figures(db, MIXED)
    for kind in ("margins", "map", "tolerances", "mode-contrast", "cumulative"):
        assert figures[kind]().axes
    cli.refused("plot", "t", "--kind", "histogram", saying="has no 'histogram' figure")
