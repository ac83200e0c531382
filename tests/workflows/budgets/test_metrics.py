"""Budgets of stability, and by zone."""

import numpy as np
import pytest

from tests.helpers import budget_file, by_name, close, small_design, write
from tests.support.stability import DRIFT, JITTER, ROWS, STATIC, import_factor

TERMS = {
    "segments": {"share": 0.8},
    "segments/drift": {"share": 0.5, "estimate": "drift", "muf": 2},
    "segments/jitter": {"share": 0.5, "estimate": "jitter"},
    "other": {"share": 0.2, "estimate": 1e-12, "muf": 2},
}


def tolerances_of(result, term):
    return np.diag([row["sigma_pm"] for row in result["tolerances"] if row["term"] == term])


@pytest.mark.both_databases
def test_stability_comes_from_the_summed_covariances(cli, db, imaged):
    root = {"metric": "stability", "static": "static", "target": 3e-11, "reserve": 0.1, "flux_ratio_factor": 4}
    result = cli("create", "b", budget_file(TERMS, **root))
    terms = by_name(result)
    apart = [imaged.stability(factor, static=STATIC) for factor in (2 * DRIFT, JITTER)]
    together = imaged.stability(np.linalg.cholesky(4 * DRIFT @ DRIFT.T + JITTER**2), static=STATIC)
    close([terms[name]["estimate"] for name in TERMS], [together, *apart, 2e-12])
    close(terms["segments"]["cross_term"], together - np.hypot(*apart), 1e-7)
    close([result["stability"], terms["total"]["estimate"]], np.hypot(together, 2e-12))
    close(result["flux_ratio_noise"], 4 * result["stability"])
    total, branch = terms["total"], terms["segments"]
    close(branch["allocation"], 2.7e-11 * np.sqrt(TERMS["segments"]["share"]))
    shared_out = np.sqrt(branch["allocation"] ** 2 - branch["cross_allocation"] ** 2)
    allocation = shared_out * np.sqrt(TERMS["segments/drift"]["share"])
    close(terms["segments/drift"]["allocation"], allocation)
    close(imaged.stability(tolerances_of(result, "segments/drift"), static=STATIC), allocation)
    both = np.hypot(*(tolerances_of(result, f"segments/{name}") for name in ("drift", "jitter")))
    assert 0.97 < imaged.stability(both, static=STATIC) / branch["allocation"] < 1 + 1e-9
    assert (total["cross_allocation"], result["warnings"]) == (None, [])
    assert "(cross terms)" in cli.text("status", "b", "--check").stdout
    assert cli("validate", "b", "--draws", 2000)["agrees"]
    cli("verify")

    import_factor(db, "static", 3 * STATIC)
    assert cli("status", "b", "--check", status=1)["budgets"][0]["stale"][0]["ref"] == "static@1"


def test_terms_that_split_one_covariance_keep_its_correlation(cli, imaged):
    terms = {name: {"share": 0.5, "estimate": "drift", "segments": rows} for name, rows in (("a", "1-2"), ("b", "3-5"))}
    result = cli("create", "b", budget_file(terms, metric="stability", target=3e-11))
    close(result["total"]["estimate"], imaged.stability(DRIFT))


@pytest.mark.parametrize("metric", ["contrast", "stability"])
def test_a_term_that_is_over_in_one_zone_only_fails_the_check(cli, db, imaged, metric):
    inner = np.eye(ROWS)[:, -1:] * 10  # the last row's light falls off outwards
    import_factor(db, "inner", inner)
    floors = imaged.means(0 * inner) if metric == "contrast" else np.zeros(2)
    costs = imaged.means(inner) - floors if metric == "contrast" else imaged.stabilities(inner)
    part = 0.5 if metric == "contrast" else 0.5**0.5
    targets = floors + costs * [0.9, 3] / part
    terms = {"a": {"share": 0.5, "estimate": "inner"}, "b": {"share": 0.5, "estimate": 1e-14}}
    result = cli("create", "b", budget_file(terms, metric=metric, zones=[2, 4, 6], target=targets.tolist()))
    close([zone["terms"][1]["margin"] for zone in result["zones"]], [1 - 1 / 0.9, 2 / 3])
    assert (by_name(result)["a"]["zone"], result["binding_zone"]) == ("2-4", "2-4")
    at_tolerances = tolerances_of(result, "a")
    used = imaged.means(at_tolerances) - floors if metric == "contrast" else imaged.stabilities(at_tolerances)
    close((used / (targets - floors) / part).max(), 1)
    assert cli("status", "b", "--check", status=1)["budgets"][0]["over"] == ["a"]
    (row,) = cli("query", "--view", "margins", "--where", "term=a")["rows"]
    assert row["zone"] == "2-4"
    assert row["margin"] < 0
    cli("update", "b", "--set", f"target={floors[0] + 3 * costs[0]},{targets[1]}")
    cli("status", "b", "--check")
    cli.refused("update", "b", "--balance", saying="cannot be balanced")
    cli("show", "b", "-o", "again.toml")
    assert not cli("update", "b", "again.toml")["created"]
    cli("verify")


def test_a_confidence_holds_in_every_zone(cli, db, imaged):
    terms = {"a": {"share": 0.6}, "b": {"share": 0.4, "basis": "uniform"}}
    result = cli("create", "b", budget_file(terms, zones=[2, 4, 6], confidence=0.95))
    import_factor(db, "all", np.hypot(tolerances_of(result, "a"), tolerances_of(result, "b")))
    run = cli("evaluate", "--matrix", "m", "--cov", "all", "--zones", "2,4,6", "--target", "1e-10")
    assert 0.95 - 1e-9 < run["probability"] < 0.96


def test_an_excess_in_any_zone_is_kept(cli, imaged):
    terms = {"a": {"allocation": 5e-12, "estimate": 1e-12}}
    result = cli("create", "b", budget_file(terms, metric="stability", zones=[2, 4, 6], target=["9 ppt", "4 ppt"]))
    close(result["total"]["excess"], 1e-12)
    assert sum("in the zone 4-6" in warning for warning in result["warnings"]) == 1
    cli("status", "b", "--check", status=1)


def test_a_case_may_judge_stability_where_the_base_judges_contrast(cli, imaged):
    cases = {"steady": {"metric": "stability", "target": 1e-12, "zones": [2, 6], "static": "static"}}
    result = cli("create", "b", budget_file({"a": {"share": 1, "estimate": "drift"}}, cases=cases))
    close(result["cases"][0]["stability"], imaged.stability(DRIFT, static=STATIC))
    assert cli("status", "b", "--check", status=1)["budgets"][0]["over"] == ["steady: total", "steady: a"]
    cli("verify")


def test_a_case_of_raw_contrast_drops_the_factors_of_stability_but_never_static_errors(cli, imaged):
    root = {"metric": "stability", "post_processing": 2, "cases": {"raw": {"metric": "contrast"}}}
    terms = {"a": {"share": 1, "estimate": "drift"}}
    cli.refused("create", "b", budget_file(terms, static="static", **root), saying="Case 'raw': Static errors")
    result = cli("create", "b", budget_file(terms, **root))
    close(result["cases"][0]["mean"], cli("evaluate", "--matrix", "m", "--cov", "drift")["mean"])


def test_a_contrast_budget_becomes_one_of_stability_and_balances(cli, imaged):
    cli("create", "b", budget_file(TERMS))
    result = cli("update", "b", "--set", "metric=stability", "--set", "target=3e-11", "--balance")
    terms = by_name(result)
    close(terms["segments/drift"]["margin"], terms["segments/jitter"]["margin"])
    close(terms["segments"]["margin"], terms["other"]["margin"])


def test_stability_without_a_matrix(cli):
    text = 'metric = "stability"\nunit = "ppt"\ntarget = 9\npost_processing = 2\n[terms]\n'
    result = cli("create", "b", write("b.toml", text + "a = {share = 0.5, estimate = 3}\nb = {estimate = 2, muf = 2}"))
    close([result["stability"], result["flux_ratio_noise"]], [5, 2.5])


def test_a_bare_matrix_proves_no_stability(cli, toy):
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "thermal"}}, metric="stability"))
    (status,) = cli("status", "b", "--check", status=1)["budgets"]
    assert (status["verdict"], status["margin"] > 0) == ("not proven", True)
    assert "APPROXIMATE" in status["reasons"][0]["text"]


def test_exact_optics_leave_stability_unproven(cli, db, built):
    import_factor(db, "large", np.eye(19) * 30_000)
    run = cli("evaluate", "--matrix", "built", "--cov", "large", "--metric", "stability")
    terms = {"a": {"share": 1, "estimate": "large", "basis": "none"}}
    cli("create", "b", budget_file(terms, "built", metric="stability", target=1.001 * run["stability"]))
    assert cli("status", "b", "--check", status=1)["budgets"][0]["unproven"] == ["total", "a"]
    cli("validate", "b", "--draws", 1000, status=1)
    cli("status", "b", "--check", status=1)


def test_pointing_that_only_higher_orders_leak_is_not_proven_by_a_few_low_draws(cli):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"\norder = 4'))
    cli("matrix", "build", "m", "--design", "d", "--global-modes", "2-3")
    cli("cov", "model", "j", "--matrix", "m", "--model", "independent", "--modes", "global", "--sigma", "0.5mas")
    drawn = cli("evaluate", "--matrix", "m", "--cov", "j", "--metric", "stability")["model_check"]["estimates"]
    terms = {"a": {"share": 1, "estimate": "j", "basis": "none"}}
    cli("create", "b", budget_file(terms, metric="stability", target=1.5 * drawn["exact_excess"]))
    assert cli("status", "b", "--check", status=1)["budgets"][0]["unproven"] == ["total", "a"]
    cli("validate", "b", "--draws", 1000, status=1)
    cli("status", "b", "--check", status=1)
    assert "global:tip, global:tilt" in cli("sensitivities", "--matrix", "m")["warnings"][0]


@pytest.mark.parametrize(
    ("root", "term", "saying"),
    [
        ({"combine": "sum"}, {}, "combine as a root-sum-square"),
        ({"confidence": 0.9}, {}, "takes no confidence"),
        ({}, {"confidence": 0.9}, "takes no confidence"),
        ({}, {"contrast_muf": 2}, "for raw contrast"),
        ({}, {"pins": {"1": "1 nm"}}, "Term 'a': The pinned"),
        ({"zones": [2, 9]}, {}, "zone 2-9 λ/D reaches outside"),
        ({"zones": [4, 2]}, {}, "out of order"),
        ({"zones": [2, 6], "target": [1e-12, 2e-12]}, {}, "2 targets for 1 zones"),
        ({"zones": [2, 4, 6], "target": [1e-12, 2]}, {}, "not a contrast"),
        ({"metric": "contrast", "static": "static"}, {}, "need the metric stability"),
        ({"static": "m"}, {}, "not a covariance"),
    ],
)
def test_refusals(cli, imaged, root, term, saying):
    file = budget_file({"a": {"share": 1, "estimate": "drift", **term}}, **{"metric": "stability"} | root)
    cli.refused("create", "b", file, saying=saying)
