"""The verdict follows the database, in the commands and in the view alike."""

import numpy as np
import pytest

import budget
from tests.helpers import budget_file, connect, save
from tests.support.loops import add_loop, import_rates


def verdicts(cli, url, name="b"):
    """That of `status`, and that of the view."""
    (status,) = cli("status", name)["budgets"]
    with connect(url) as connection:
        (in_view,) = connection.execute(f"SELECT verdict FROM run_summary WHERE run = {status['run']}").fetchone()
    return status["verdict"], in_view


@pytest.mark.both_databases
def test_a_newer_input_leaves_it_unproven_until_a_refresh(db, cli, url, toy):
    created = cli("create", "b", budget_file({"phasing": {"share": 1, "estimate": "noise"}}))
    assert (created["verdict"], created["reasons"]) == ("within", [])
    assert verdicts(cli, url) == ("within", "within")

    budget.import_covariance(db, "noise", save("noise.npy", np.full(7, 11.0)), kind="sigmas", unit="pm")
    assert verdicts(cli, url) == ("not proven", "not proven")
    assert "noise@1 is superseded by noise@2" in cli("show", "b")["reasons"][0]["text"]

    assert cli("update", "b", "--refresh")["verdict"] == "within"
    assert verdicts(cli, url) == ("within", "within")


def test_a_missing_estimate_fails_only_a_strict_check(cli, toy):
    cli("create", "b", budget_file({"phasing": {"share": 0.5, "estimate": "noise"}, "later": {"share": 0.5}}))
    (status,) = cli("status", "--check")["budgets"]
    assert status["verdict"] == "incomplete"
    assert [reason["term"] for reason in status["reasons"]] == ["later"]
    assert cli("status", "--check", "--strict", status=1)["budgets"][0]["verdict"] == "incomplete"


def test_reasons_come_worst_first_and_say_where(cli, toy):
    terms = {
        "small": {"share": 0.1, "estimate": 5e-12},
        "large": {"share": 0.5, "estimate": 2e-11},
        "later": {"share": 0.1},
    }
    created = cli("create", "b", budget_file(terms, cases={"tight": {"target": 7e-11}}))
    reasons = [(reason["verdict"], reason.get("term"), reason.get("case")) for reason in created["reasons"]]
    assert reasons == [("over", "small", "tight"), ("over", "large", "tight"), ("incomplete", "later", None)]
    assert created["worst"] == {"term": "small", "case": "tight", "zone": None, "margin": pytest.approx(1 - 5 / 3)}


def test_a_new_version_with_the_same_content_makes_nothing_stale(db, cli, url, toy):
    cli("create", "b", budget_file({"phasing": {"share": 1, "estimate": "noise"}}))
    for sigma, verdict in ((11.0, "not proven"), (12.0, "within")):
        budget.import_covariance(db, "noise", save("noise.npy", np.full(7, sigma)), kind="sigmas", unit="pm")
        assert verdicts(cli, url) == (verdict, verdict)


def test_a_loop_with_the_same_text_is_stale_if_its_sensors_noise_is_another(db, cli, url, toy):
    import_rates(db, "walk", np.full(7, 0.1))
    add_loop(db, "l")
    cli("create", "b", budget_file({"a": {"share": 1, "estimate": "walk", "loop": "l"}}))
    budget.import_covariance(db, "noise", save("noise.npy", np.full(7, 11.0)), kind="sigmas", unit="pm")
    add_loop(db, "l")
    assert verdicts(cli, url) == ("not proven", "not proven")
