"""What the figures show."""

import budget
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
