"""What a thing came from, and what has used it."""

import pytest

from tests.helpers import small_design
from tests.support.snapshots import prepared

pytestmark = [pytest.mark.both_databases, pytest.mark.usefixtures("exported_run")]


@prepared
def exported_run(cli):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    cli("allocate", "--matrix", "m", "--target", 1e-3)
    cli("export", "1", "-o", "out.csv")


def test_a_design_lists_what_used_it(cli):
    assert [each["ref"] for each in cli("show", "d")["used_by"]] == ["m@1", "run@1"]


def test_a_run_lists_its_inputs_back_to_their_files(cli):
    run = cli("show", "run@1")
    assert [each["ref"] for each in run["came_from"]] == ["m@1", "d@1"]
    assert run["came_from"][1]["sources"]["design"]["file"] == "design.toml"


def test_a_run_lists_its_exports(cli):
    run = cli("show", "run@1")
    assert [(each["kind"], each["summary"]) for each in run["used_by"]] == [("export", "out.csv")]
