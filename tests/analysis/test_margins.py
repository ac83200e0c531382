"""Margins where confidences, shared covariances and mean errors meet, on the narrow example."""

from types import SimpleNamespace

import numpy as np
import openpyxl
import pytest
from scipy.stats import chi2

import budget
from budget.model.geometry import ring_numbers
from tests.helpers import budget_file, by_name, close, save, stored_arrays, write
from tests.support.snapshots import prepared
from tests.support.workbooks import assert_formulas_agree, edit, export

TAIL = chi2.ppf(0.99, 1)
ALLOCATE = ("allocate", "--matrix", "piston", "--target", 1e-10, "--cov", "flap")


@pytest.fixture
def optics(db, narrow):
    """M per pm², and the contrast that there is to allocate."""
    return stored_arrays(db, "piston")["matrix"] * 1e-6, 1e-10 - budget.show(db, "piston").thing.content["floor"]


@prepared
def flapping(db, optics):
    """The covariance `flap`: one shape, which uses 80 % of the contrast on average."""
    matrix, available = optics
    shape = (stored_arrays(db, "piston")["centres"][:, 0] - 3.7).clip(0)
    variance = 0.8 * available / (shape @ matrix @ shape)
    budget.import_covariance(db, "flap", save("flap.npy", shape), kind="modes", variances=[variance], unit="pm")


@prepared
def rings(db, narrow):
    """The covariance `rings`, of 9 pm in alternate senses. Returns its shape."""
    shape = 9.0 * (-1) ** ring_numbers(stored_arrays(db, "piston")["centres"])
    budget.import_covariance(db, "rings", save("rings.npy", shape), kind="modes", variances=[1], unit="pm")
    return shape


def halves(prefix="", **extra):
    odd = {"share": 0.5, "estimate": "rings", "segments": ["ring 1", "ring 3", "ring 5"]}
    even = {"share": 0.5, "estimate": "rings@1", "segments": ["ring 2", "ring 4", "ring 6"]}
    return {f"{prefix}odd": odd | extra, f"{prefix}even": even | extra}


@prepared
def aligned(db, optics):
    """Two equal mean errors of 1.2e-11 under one branch."""
    matrix, _ = optics
    shape = np.random.default_rng(0).normal(size=120)
    shape *= np.sqrt(1.2e-11 / (shape @ matrix @ shape))
    table = write("bias.csv", "sigma,mean\n" + "".join(f"0,{value!r}\n" for value in shape.tolist()))
    budget.import_covariance(db, "bias", table, kind="sigmas", unit="pm")
    leaf = {"share": 0.5, "estimate": "bias"}
    return {"static": {"share": 0.3}, "static/a": leaf, "static/b": leaf, "other": {"share": 0.5, "estimate": 1e-12}}


@pytest.mark.parametrize("basis", ["scale", "segment"])
@pytest.mark.parametrize("where", ["leaf", "root", "both"])
def test_a_confidence_makes_the_margin_that_of_the_quantile(cli, flapping, where, basis):
    leaf = {"share": 1, "estimate": "flap", "basis": basis} | ({} if where == "root" else {"confidence": 0.99})
    root = {} if where == "leaf" else {"confidence": 0.99}
    made = cli("create", "b", budget_file({"wing": leaf}, "piston", **root))
    confident = {"leaf": ["wing"], "root": ["total"], "both": ["total", "wing"]}[where]
    close([by_name(made)[name]["margin"] for name in confident], 1 - 0.8 * TAIL, 1e-7)
    assert round(1 - 0.8 * TAIL, 2) == -4.31
    assert set(confident) <= set(cli("status", "b", "--check", status=1)["over"])
    assert "at 99 %" in cli.text("status").stdout


def test_allocate_holds_a_covariance_to_its_confidence(cli, flapping):
    close(cli(*ALLOCATE)["margin"], 0.2)
    close(cli(*ALLOCATE, "--confidence", 0.99)["margin"], 1 - 0.8 * TAIL, 1e-7)


def test_a_trade_holds_a_covariance_to_its_confidence(cli, flapping):
    trade = write("t.toml", 'matrices = "piston"\ntargets = 1e-10\ncovariances = "flap"\nconfidence = 0.99')
    close(cli("trade", "run", "t", trade)["rows"][0]["margin"], 1 - 0.8 * TAIL, 1e-7)


def test_allocating_to_some_segments_warns_of_the_rest(cli, flapping):
    assert "which its margin leaves out" in cli(*ALLOCATE, "--segments", "1-100")["warnings"][0]


def test_a_covariance_split_between_terms_keeps_its_correlation(cli, optics, rings):
    matrix, available = optics
    truth = rings @ matrix @ rings
    made = cli("create", "b", budget_file(halves(), "piston"))
    close([made["total"]["estimate"], made["mean"] - made["floor"], made["std"] / np.sqrt(2)], truth)
    close(made["probability"], chi2.cdf(available / truth, 1), 1e-8)
    close(truth, 4.92e-11, 2e-3)
    # The halves add in phase, so at their allocations they would come to twice the whole.
    (warning,) = made["warnings"]
    assert f"cross terms bring it to {2 * available:.4g}" in warning


def test_a_split_covariance_validates(cli, rings):
    cli("create", "b", budget_file(halves(), "piston"))
    assert cli("validate", "b", "--draws", 5000)["agrees"]


def test_an_independent_term_has_no_cross_term(cli, rings):
    cli("create", "b", budget_file(halves(), "piston"))
    apart = cli("update", "b", "--set", "odd.independent=true")
    close(apart["total"]["estimate"], 2.46e-11, 2e-3)
    assert apart["total"]["cross_term"] is None


def test_scaled_halves_of_one_covariance_warn_that_their_tolerances_overspend(cli, rings):
    made = cli("create", "b", budget_file(halves(basis="scale"), "piston"))
    assert "total: With its terms at their requirements, cross terms bring it to" in made["warnings"][0]


def test_scaled_halves_of_one_covariance_meet_the_roots_confidence(cli, rings):
    cli("create", "b", budget_file(halves(basis="scale"), "piston"))
    cli("update", "b", "--set", "confidence=0.9")
    at_tolerances = cli("validate", "b")["checks"][1]["empirical"]
    close(at_tolerances["probability"], 0.9, 0.01)


def test_overlapping_parts_of_one_covariance_are_named(cli, rings):
    terms = {
        name: {"share": 0.5, "estimate": "rings", "segments": rows} for name, rows in (("a", "1-70"), ("b", "60-120"))
    }
    assert "overlapping rows of 'rings@1'" in cli("create", "b", budget_file(terms, "piston"))["warnings"][0]


def test_a_cross_term_belongs_to_the_nearest_common_ancestor(cli, aligned):
    terms = by_name(cli("create", "b", budget_file(aligned, "piston")))
    close([terms["static"][key] for key in ("estimate", "cross_term")], [4.8e-11, 2.4e-11])
    assert round(terms["static"]["margin"], 2) == -0.69
    close(terms["total"]["estimate"], 4.9e-11)
    assert terms["total"]["cross_term"] is None


def test_status_shows_a_cross_term_and_counts_it(cli, aligned):
    cli("create", "b", budget_file(aligned, "piston"))
    assert cli("status", "b", "--check", status=1)["over"] == ["static"]
    assert "    (cross terms)" in cli.text("status").stdout


def test_a_cross_term_can_be_queried(cli, aligned):
    cli("create", "b", budget_file(aligned, "piston"))
    close(cli("query", "--view", "margins", "--where", "term=static")["rows"][0]["cross_term"], 2.4e-11)


@prepared
def books(db, cli, aligned, rings, flapping, libreoffice):
    """Workbooks with cross terms and confidences, as written and as LibreOffice recalculates them."""
    terms = aligned | {"other": {"share": 0.4}} | halves("other/")
    terms["wing"] = {"share": 0.3, "estimate": "flap", "confidence": 0.99, "basis": "kl"}
    cli("create", "b", budget_file(terms, "piston"))
    cli("create", "sure", budget_file(terms, "piston", confidence=0.9))
    allocated = cli("allocate", "--matrix", "piston", "--target", 1e-10, "--cov", "flap", "--confidence", 0.99)
    refs = ("b", "sure", allocated["run"], cli("validate", "sure", "--draws", 100)["run"])
    written = [export(db, ref, f"{ref}.xlsx") for ref in refs]
    rows = {cell.value: cell.row for cell in openpyxl.load_workbook("b.xlsx")["Budget"]["A"]}
    edits = {f"Budget_E{rows['static/a']}": 0.5, f"Budget_F{rows['other/odd']}": 3, f"Budget_E{rows['wing']}": 0.2}
    edited, unsure, *bare = libreoffice(
        edit("b.xlsx", "edited.xlsx", **edits),
        edit("sure.xlsx", "unsure.xlsx", **edits),
        *(edit(file, f"bare-{file}") for file in written),
    )
    return SimpleNamespace(written=written, bare=bare, edited=edited, unsure=unsure)


def test_cross_terms_and_quantiles_recalculate_to_the_library(books):
    for recalculated, file in zip(books.bare, books.written, strict=True):
        assert_formulas_agree(recalculated, file)


def test_cross_terms_and_quantiles_follow_edited_factors(db, cli, books):
    edited = books.edited
    close(by_name(cli("update", "b", "--from", edited))["static"]["cross_term"], 1.2e-11)
    updated = export(db, "b", "new.xlsx")
    assert_formulas_agree(edited, updated, skip=("status", "ABS(N("), only=("Budget", "Cross terms"))
    # No formula says whether the cross terms still fit with every leaf at its requirement.
    summary = dict(openpyxl.load_workbook(edited, data_only=True)["Summary"].iter_rows(max_col=2, values_only=True))
    assert summary["Verdict"] in ("over", "needs update")


def test_an_edited_workbook_shows_no_margin_for_the_quantile_of_a_sum(books):
    unsure = books.unsure
    # No formula gives the quantile of a sum, so the root shows no margin rather than a wrong one.
    book = openpyxl.load_workbook(unsure, data_only=True)
    assert book["Budget"]["H2"].value == "needs update"
    assert dict(book["Summary"].iter_rows(max_col=2, values_only=True))["Worst margin of any term"] < 0
