"""Monte Carlo, and the figures."""

import dataclasses
from pathlib import Path

import numpy as np
import pytest

import budget
from budget.model.contrast import Errors
from budget.model.sampling import draw
from budget.workflows.outputs.figures import catalogue
from tests.helpers import close, close_in_norm, random_psd, small_design


@pytest.fixture
def built(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))
    cli("matrix", "build", "built", "--design", "d")


@pytest.mark.both_databases
def test_seeded_quadratic_validation_of_a_budget(cli, toy_budget):
    first, again, other = (cli("validate", "b", "--draws", 20_000, "--seed", seed) for seed in (5, 5, 6))
    assert first["empirical"] == again["empirical"] != other["empirical"]
    assert (first["model"], first["parent_run"], first["seed"], first["empirical"]["draws"]) == (
        "quadratic",
        1,
        5,
        20_000,
    )
    close([first["empirical"][key] for key in ("mean", "std")], [toy_budget.outcome.mean, toy_budget.outcome.std], 0.03)
    cli.refused("validate", "b", "--e2e", 5, saying="not built from a design")


def test_exact_model_agrees_for_small_errors_and_exposes_large_ones(cli, built):
    small, large = (cli("allocate", "--matrix", "built", "--target", target)["run"] for target in (1e-10, 3e-3))
    run = cli("validate", small, "--e2e", 20)
    assert (run["model"], run["e2e"]["model"]) == ("exact non-linear piston", "end-to-end HCIPy")
    assert run["e2e"]["largest_departure"] < 1e-5
    # For independent Gaussian pistons the mean falls short of the quadratic one by about σ²/2 in radians.
    close(run["departure_pm"], np.sqrt(0.02) * 5e5 / (2 * np.pi), 0.15)
    assert not cli("validate", large, status=1)["agrees"]
    assert cli("validate", large, "--quadratic")["agrees"]


def test_draws_do_not_depend_on_how_the_covariance_was_factored():
    covariance = random_psd(5, 1.0, rank=3)
    errors = Errors.centred(covariance)
    flipped = dataclasses.replace(errors, known_factor=-errors.factor[:, ::-1])
    samples = np.concatenate(list(draw(errors, 100_000, 0)))
    assert np.array_equal(samples, np.concatenate(list(draw(flipped, 100_000, 0))))
    close_in_norm(np.cov(samples.T), covariance, 0.02)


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


def test_plot_formats(cli, toy):
    for suffix, opening in ((".png", b"\x89PNG"), (".svg", b"<?xml"), (".pdf", b"%PDF")):
        assert Path(cli("plot", "m", "-o", f"figure{suffix}")["path"]).read_bytes().startswith(opening)
    assert Path(cli("plot", "m", "--kind", "modes")["path"]) == Path("reports/m-v1-modes.png")
    cli.refused("plot", "m", "-o", "figure.png", saying="--force")
    cli.refused("plot", "m", "--kind", "hockey-stick", saying="it has matrix, eigenvalues")
