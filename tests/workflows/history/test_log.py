"""The log's filters, and tags."""

from datetime import UTC, datetime, timedelta

import pytest

import budget
from tests.support.history import second_matrix
from tests.support.snapshots import prepared

pytestmark = [pytest.mark.both_databases, pytest.mark.usefixtures("history")]


def refs(cli, *words):
    return [entry["ref"] for entry in cli("log", *words)["entries"]]


@prepared
def history(cli, url, toy):
    budget.allocate(budget.Database(url, author="someone else"), matrix="m", target=1e-10, message="why")
    cli("tag", "m", "PDR")
    second_matrix(cli, toy)


def test_the_log_is_filtered_by_name_or_kind(cli):
    assert refs(cli, "m") == refs(cli, "--kind", "matrix") == ["m@2", "m@1"]


def test_the_log_is_filtered_by_author_or_run(cli):
    assert refs(cli, "--author", "someone else") == refs(cli, "1") == ["run@1"]


def test_the_log_is_cut_at_its_limit(cli):
    assert len(refs(cli, "--limit", 2)) == 2


def test_the_log_is_filtered_by_date(cli):
    today = datetime.fromisoformat(cli.entries()[0]["time"]).astimezone(UTC).date()
    day = timedelta(days=1)
    assert refs(cli, "--since", today + day) == refs(cli, "--until", today - 2 * day) == []
    assert len(refs(cli, "--since", today - day, "--until", today)) == 6


def test_a_tag_stands_for_its_version(cli):
    assert cli("allocate", "--matrix", "m@PDR", "--target", 1e-10)["inputs"][0]["ref"] == "m@1"


def test_tagging_the_same_version_again_stores_nothing(cli):
    assert not cli("tag", "m@1", "PDR")["created"]


def test_a_moved_tag_marks_the_new_version_and_the_log_keeps_both(cli):
    assert cli("tag", "m", "PDR")["moved_from"] == "m@1"
    assert cli("show", "PDR")["ref"] == "m@2"
    assert refs(cli, "--tag", "PDR", "--kind", "tag") == ["m@2", "m@1"]


def test_a_run_can_be_tagged(cli):
    cli("tag", "1", "PDR")
    assert cli("show", "run@PDR")["message"] == "why"


def test_a_bare_tag_on_several_things_is_refused(cli):
    cli("tag", "1", "PDR")
    cli.refused("show", "PDR", saying="marks several things")


def test_a_misspelt_tag_is_refused(cli):
    cli.refused("show", "m@CDR", saying="Did you mean 'PDR'?")


def test_a_version_past_the_newest_is_refused(cli):
    cli.refused("show", "m@3", saying="newest is m@2")


def test_a_run_number_of_any_size_is_refused_plainly(cli):
    cli.refused("show", "99999999999999999999", saying="There is no run")
