"""Every frozen database opens whole, with its workbook."""

import pytest

from tests.helpers import connect, every, write
from tests.support.databases import FROZEN, restore
from tests.support.plain_budgets import WAVEFRONT
from tests.support.snapshots import prepared

pytestmark = [
    pytest.mark.both_databases,
    pytest.mark.parametrize("revision", sorted(path.stem for path in FROZEN.glob("*.sqlite"))),
]

# A budget whose check of the model was a false alarm, a ramp under a loop, and the validation of each.
SUPERSEDED = {"0005": ["run@11", "run@12", "run@13", "run@14"]}


@prepared
def upgraded(cli, url, revision, request):
    restore(url, request, revision)
    cli("db", "upgrade")


def test_every_kind_of_entry_and_run_is_there(cli, upgraded, revision):
    assert {entry["kind"] for entry in cli.entries()} == {
        *(["loop"] if revision >= "0005" else []),
        "design",
        "matrix",
        "covariance",
        "budget",
        "trade",
        "run",
        "export",
        "tag",
    }
    assert {row["kind"] for row in cli("query")["rows"]} == {"evaluation", "allocation", "validation", "budget"}


def test_everything_is_rebuilt_alike(cli, upgraded, revision):
    verified = cli("verify", "--rebuild")
    assert verified["problems"] == []
    assert [each["ref"] for each in verified["superseded"]] == SUPERSEDED.get(revision, [])


def test_every_entry_can_be_shown(cli, upgraded):
    for entry in cli.entries():
        assert entry["ref"] in cli.text("show", entry["ref"]).stdout


def test_its_verdicts_are_in_the_view(cli, url, upgraded):
    by_run = {each["run"]: each["verdict"] for each in cli("status")["budgets"]}
    with connect(url) as connection:
        in_view = dict(connection.execute("SELECT run, verdict FROM run_summary").fetchall())
    assert every(in_view[run] == verdict for run, verdict in by_run.items())


def test_its_workbook_is_traced(cli, upgraded, revision):
    assert cli("trace", FROZEN / f"{revision}.xlsx")["modified"] is False


def test_its_workbook_updates_the_budget(cli, upgraded, revision):
    assert cli("update", "stability", "--from", FROZEN / f"{revision}.xlsx", "--set", "reserve=0.3")["created"]


def test_a_budget_with_cases_can_be_added_and_frozen_ones_come_back(cli, upgraded, revision):
    assert cli("create", "new", write("w.toml", WAVEFRONT))["cases"][0]["target"] == 133
    for workbook in FROZEN.glob(f"{revision}-cases.xlsx"):
        assert cli("trace", workbook)["modified"] is False
        assert cli("update", "wavefront", "--from", workbook)["changes"] == []
    for workbook in FROZEN.glob(f"{revision}-zones.xlsx"):
        assert cli("trace", workbook)["modified"] is False
        assert cli("update", "steady", "--from", workbook)["changes"] == []


def test_it_can_be_reported_on_and_its_review_pack_is_traced(cli, upgraded, revision):
    assert any(page.endswith("budget-stability.html") for page in cli("report")["pages"])
    for file in (*FROZEN.glob(f"{revision}.html"), *FROZEN.glob(f"{revision}-review.xlsx")):
        assert cli("trace", file)["modified"] is False
