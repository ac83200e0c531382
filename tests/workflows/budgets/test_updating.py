"""Updating a budget by its settings or its file."""

from pathlib import Path

import pytest

import budget
from budget.workflows.budgets import versioning
from tests.helpers import by_name, write
from tests.support.snapshots import prepared

pytestmark = pytest.mark.both_databases


@prepared
def second_version(cli, toy_budget):
    return cli("update", "b", "--set", "target=2E-10", "--set", "cophasing.share=0.5")


@prepared
def third_version(cli, second_version):
    """Made from the file `edit.toml`, with jitter over its allocation."""
    cli("show", "b", "-o", "edit.toml")
    write("edit.toml", Path("edit.toml").read_text().replace("3e-12", "9e-11"))
    return cli("update", "b", "edit.toml")


def test_a_dry_run_stores_nothing(cli, toy_budget):
    before = cli.entries()
    dry = cli("update", "b", "--set", "target=2e-10", "--set", "cophasing.share=50%", "--dry-run")
    assert (dry["run"], cli.entries()) == (None, before)


def test_an_update_gives_what_its_dry_run_showed(cli, toy_budget):
    dry = cli("update", "b", "--set", "target=2e-10", "--set", "cophasing.share=50%", "--dry-run")
    real = cli("update", "b", "--set", "target=2E-10", "--set", "cophasing.share=0.5")
    assert (real["ref"], real["terms"]) == ("b@2", dry["terms"])


def test_an_update_lists_its_changes(second_version):
    assert second_version["changes"] == [
        {"key": "target", "old": 1e-10, "new": 2e-10},
        {"key": "cophasing.share", "old": 0.6, "new": 0.5},
    ]


def test_the_terminal_shows_old_and_new_values(cli, second_version):
    assert "target: 2e-10 → 3e-10" in cli.text("update", "b", "--set", "target=3e-10", "--dry-run").stdout


def test_setting_the_same_value_changes_nothing(cli, second_version):
    assert "Unchanged" in cli.text("update", "b", "--set", "target=2e-10").stdout


def test_an_unedited_file_changes_nothing(cli, second_version):
    cli("show", "b", "-o", "edit.toml")
    assert not cli("update", "b", "edit.toml")["created"]


def test_an_edited_file_can_put_a_term_over_its_allocation(cli, third_version):
    assert by_name(third_version)["jitter"]["margin"] < 0
    assert "jitter" in cli("status", "b", "--check", status=1)["over"]


def test_a_file_of_an_older_version_is_refused(cli, third_version):
    cli.refused("update", "b", "edit.toml", saying="based on b@2, but the newest version is b@3")


def test_an_update_of_an_older_version_is_refused(cli, third_version):
    cli.refused("update", "b@1", "--set", "reserve=0", saying="based on b@1")


def test_an_empty_value_clears_an_estimate(cli, third_version):
    assert by_name(cli("update", "b", "--set", "jitter.estimate="))["jitter"]["estimate"] is None


def test_an_update_overtaken_while_it_computes_is_refused(db, toy_budget, monkeypatch):
    compute = versioning.compute_cases

    def overtaken(*arguments):
        monkeypatch.setattr(versioning, "compute_cases", compute)
        budget.update_budget(db, "b", settings={"reserve": 0.2})
        return compute(*arguments)

    monkeypatch.setattr(versioning, "compute_cases", overtaken)
    with pytest.raises(budget.BudgetError, match="based on b@1"):
        budget.update_budget(db, "b", settings={"target": 2e-10})
    assert [entry.ref for entry in budget.log(db, "b")] == ["b@2", "b@1"]
