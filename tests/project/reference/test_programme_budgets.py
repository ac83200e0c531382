"""Real programmes' budgets give their owners' answers."""

import math

import pytest

import budget
from tests.helpers import by_name, close
from tests.support.programme_budgets import INSTRUMENTS, JWST_FILE, ebs_budget, jwst_budget, jwst_rows

pytestmark = pytest.mark.both_databases


def test_jwst(cli, reference):
    cli("create", "jwst", jwst_budget(reference / "budgets"))
    status = cli("status", "jwst", "--check", status=1)
    static = by_name(status)["ote/static"]
    close([static["estimate"], static["allocation"] + static["excess"]], [60.41, 81.40], 1e-4)
    assert "ote/static" in status["over"]
    assert [case["name"] for case in status["cases"]] == list(INSTRUMENTS)
    rows = jwst_rows(reference / "budgets")
    leaves = [row for path, row in rows.items() if path.count("/") == 2 or path.startswith("isim/")]
    for case in status["cases"]:
        close(case["total"]["estimate"], math.hypot(*(float(row[f"{case['name']}_pred"]) for row in leaves)))
    assert cli("verify")["ok"]


def test_jwst_from_its_own_file(cli, reference):
    columns = {"term": "Value", "allocation": "NIRCam_req", "estimate": "NIRCam_pred", "MIRI.estimate": "MIRI_pred"}
    flags = [word for key, heading in columns.items() for word in ("--column", f"{key}={heading}")]
    file = reference / "budgets" / JWST_FILE
    created = cli(
        "create", "jwst", file, "--unit", "nm", "--combine", "rss", "--target", 150, *flags, "--total", "none"
    )
    for term in created["terms"][4:7]:
        moved = cli("term", "move", "jwst", term["name"], "OTE total static")
    close(by_name(moved)["OTE total static"]["estimate"], 60.41, 1e-4)
    assert not cli("update", "jwst", file)["created"]


def test_the_totals_in_jwsts_own_file_become_branches(db, reference):
    options = {"unit": "nm", "combine": "rss", "target": 150, "totals": ["System Performance"]}
    columns = {"term": "Value", "allocation": "NIRCam_req", "estimate": "NIRCam_pred"}
    created = budget.create_budget(db, "jwst", reference / "budgets" / JWST_FILE, columns=columns, **options)
    estimates = {term.name.rpartition("/")[2]: term.estimate for term in created.outcome.terms}
    close(estimates["OTE total static"], 60.41, 1e-4)
    close(estimates["System Performance"], math.hypot(21, 38, 42, 3, 34, 41, 52, 0, 5))


def test_ebs(cli, reference):
    cases = cli("create", "ebs", ebs_budget(reference / "budgets"))["cases"]
    expected = [8.18183e-12, 7.65301e-12, 1.00242e-12, 1.00242e-12, 5.01211e-13, 5.01211e-13]
    close([case["total"]["estimate"] for case in cases], expected, 5e-6)
    assert cli("status", "ebs", "--check")["total"]["worst_case"] == "base"
