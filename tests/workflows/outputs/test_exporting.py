"""Exporting a run, and tracing its workbook back."""

import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from tests.helpers import Cli, close, every
from tests.support.snapshots import prepared

pytestmark = pytest.mark.both_databases


@prepared
def written(cli, toy_budget):
    return cli("export", "b", "-m", "for review")


def test_a_workbook_is_named_for_its_version_and_run(written):
    assert Path(written["path"]) == Path("reports/b-v1-run-1.xlsx")


def test_an_export_is_logged_with_its_message(cli, written):
    assert cli("log", "--kind", "export")["entries"][0]["message"] == "for review"


def test_an_export_does_not_overwrite(cli, written):
    cli.refused("export", "b", saying="--force")


def test_a_renamed_workbook_is_traced_to_its_run(cli, written):
    traced = cli("trace", shutil.move(written["path"], "renamed.xlsx"))
    assert (traced["run"], traced["modified"], traced["identical_file"]) == (1, False, True)


def test_a_workbook_holds_its_margins_without_recalculating(toy_budget, written):
    tree = pd.read_excel(written["path"], "Budget").set_index("Term")
    close(
        tree.loc[[term.name for term in toy_budget.outcome.terms], "Margin"],
        [term.margin for term in toy_budget.outcome.terms],
    )


def test_a_workbook_has_its_sheets_footers_and_outline(written):
    book = openpyxl.load_workbook(written["path"])
    assert book.sheetnames == [
        "Review", "Flow-down", "Requirements", "Summary", "Budget", "Figures", "Versions", "Provenance", "Tolerances",
        "Contributions", "Eigenmodes", "Standings", "Chart data",
    ]  # fmt: skip
    assert every("Run 1" in sheet.oddFooter.left.text for sheet in book)
    assert book["Budget"].row_dimensions[5].outlineLevel == 2


def test_a_workbook_of_another_database_is_refused(written):
    other = Cli("other.db")
    other("db", "upgrade")
    other.refused("trace", written["path"], saying="comes from another database")


def test_a_workbook_of_no_run_is_refused(cli, toy_budget):
    openpyxl.Workbook().save("plain.xlsx")
    cli.refused("trace", "plain.xlsx", saying="no trace of a run")


def test_a_file_that_is_no_workbook_is_refused(cli, toy_budget):
    cli.refused("trace", "b.toml", saying="cannot be read")


def test_an_exported_table_is_refused_as_untraceable(cli, toy_budget):
    cli.refused("trace", cli("export", "b", "-o", "b.csv")["path"], saying="Only workbooks and pages")


def test_a_tag_under_another_name_is_pointed_to(cli, toy_budget):
    cli("tag", "b", "PDR")
    cli.refused("export", "run@PDR", saying="It marks b@PDR")
