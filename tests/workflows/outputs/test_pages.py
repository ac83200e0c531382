"""Exporting pages and whole sites, and tracing them."""

import html
import re
import shutil
from pathlib import Path

import pytest
from sqlalchemy import event
from sqlalchemy.engine import Engine

import budget
from tests.helpers import Cli, budget_file, every, write
from tests.support.reviews import tree_file
from tests.support.trades import rings
from tests.support.workbooks import IN_NANOMETRES


def words(file):
    body = Path(file).read_text(encoding="utf-8").partition("<body>")[2]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())


def page_of(db, ref, **options):
    return words(budget.export(db, ref, "page.html", force=True, **options).path)


@pytest.mark.both_databases
def test_a_page_is_recorded_and_traced_under_any_name_and_line_ending(cli, toy_budget):
    cli("export", "b", "-o", "b.html", "-m", "for the board")
    traced = cli("trace", shutil.move("b.html", "mailed.htm"))
    assert (traced["run"], traced["modified"], traced["identical_file"]) == (1, False, True)
    assert traced["exported"]["message"] == "for the board"
    Path("windows.html").write_bytes(Path("mailed.htm").read_bytes().replace(b"\n", b"\r\n"))
    assert "The page has not changed." in cli.text("trace", "windows.html").stdout
    assert cli("verify")["ok"]


def test_an_altered_page_fails_its_trace(cli, toy_budget):
    cli("export", "b", "-o", "b.html")
    write("b.html", Path("b.html").read_text(encoding="utf-8").replace("Controls", "Optics"))
    assert cli("trace", "b.html", status=1)["changes"][0]["cell"] == "(page)"
    assert "ALTERED" in cli.text("trace", "b.html", status=1).stdout


def test_a_page_is_refused_where_it_does_not_belong(cli, toy_budget):
    cli("export", "b", "-o", "b.html")
    cli.refused("export", "b", "-o", "b.html", saying="--force")
    cli.refused("update", "b", "--from", "b.html", saying="This is a page, which takes no edits")
    cli.refused("query", "-o", "rows.html", saying="does not end in a format")
    cli.refused("trace", write("other.html", "<!DOCTYPE html><title>Sign in</title>"), saying="HTML page")
    other = Cli("other.db")
    other("db", "upgrade")
    other.refused("trace", "b.html", saying="This page comes from another database")


def test_a_page_has_the_verdict_of_status(db, cli, toy):
    budget.create_budget(db, "b", budget_file({"a": {"share": 1, "estimate": "thermal"}}))
    assert "within budget" in page_of(db, "b")
    cli("cov", "model", "thermal", "--matrix", "m", "--model", "independent", "--sigma", "3pm")
    assert "NOT PROVEN Stale: covariance thermal@1 is superseded by thermal@2" in page_of(db, "b")


def test_a_cases_run_gives_the_page_of_all_cases(db):
    budget.create_budget(db, "t", write("t.toml", IN_NANOMETRES))
    written = budget.export(db, 2, "t.html")
    assert written.warnings[0].endswith("The page holds all of its cases.")
    assert "The tree in microns" in words("t.html")


def test_a_page_has_each_zone_of_each_case(db, imaged):
    root = {"metric": "stability", "zones": [2, 4, 6], "target": 8e-11, "cases": {"tight": {"target": 1e-13}}}
    run = budget.create_budget(db, "z", budget_file({"a": {"share": 1, "estimate": "drift"}}, **root)).outcome
    text = page_of(db, "z")
    for case in (run, *run.cases):
        for zone in case.details["zones"]:
            state = "over" if case.case else "within"
            assert f"{case.case or 'base'}, {zone['name']} λ/D {state} {zone['margin']:+.1%}" in text


def test_every_kind_of_run_has_a_page(db, toy):
    allocation = budget.allocate(db, matrix="m", target=1e-10, basis="mode")
    evaluation = budget.evaluate(db, matrix="m", cov="noise", target=4.5e-11)
    validation = budget.validate(db, allocation.run, draws=2000)
    assert f"{allocation.pupil_rms_pm[0]:.4g} to" in page_of(db, allocation.run)
    assert f"OVER its target: the margin is {evaluation.margin:+.1%}" in page_of(db, evaluation.run)
    assert "Segment 7, error 12 pm" in page_of(db, evaluation.run)
    assert "Segment 7" not in page_of(db, evaluation.run, figures=False)
    assert "The check agrees with run 1" in page_of(db, validation.run)


def test_a_trade_without_a_feasible_point_has_a_page_and_a_workbook(db, toy):
    budget.run_trade(db, "t", write("t.toml", 'matrices = ["m"]\ntargets = [1e-11]'))
    assert "INFEASIBLE" in page_of(db, "t")
    assert budget.trace(db, budget.export(db, "t").path).ref == "t@1"


@pytest.mark.both_databases
def test_every_page_of_a_site_is_traced(cli, toy_budget):
    cli("trade", "run", "t", rings([1]))
    site = cli("report")
    assert Path(site["index"]) == Path("reports/site/index.html")
    assert [cli("trace", page)["ref"] for page in (site["index"], *site["pages"])] == [
        "report",
        "run@1",
        "run@2",
        "t@1",
    ]
    assert cli("verify")["ok"]
    cli("db", "copy", "copy.db")
    assert Cli("copy.db")("trace", site["index"])["modified"] is False


def test_a_site_replaces_only_its_own_unchanged_pages(cli, toy_budget):
    cli("report", "-o", "site")
    write("site/notes.txt", "mine")
    cli("update", "b", "--set", "reserve=0.2")
    cli("report", "-o", "site")
    page = words("site/budget-b.html")
    assert "version 2" in page
    assert "export" not in words("site/index.html")
    write("site/index.html", "my own index")
    cli.refused("report", "-o", "site", saying="--force")
    cli.refused("report", "-o", "site/notes.txt", saying="Name a folder")
    assert words("site/budget-b.html") == page
    cli("report", "-o", "site", "--force")
    assert sorted(path.name for path in Path("site").iterdir()) == ["budget-b.html", "index.html", "notes.txt"]


def test_names_that_a_file_system_would_confuse_get_pages_of_their_own(db):
    for name in ("a b", "a/b", "a-b", "A-b", "望", "遠"):
        budget.create_budget(db, name, tree_file([1]))
    files = [page.name for page in budget.write_report(db).pages]
    assert len({file.lower() for file in files}) == 6
    assert every(re.fullmatch(r"[\w~.-]+", file, re.ASCII) for file in files)


def test_an_empty_database_has_an_index(cli):
    cli("db", "upgrade")
    assert words(cli("report")["index"]).count("None yet.") == 3


def test_a_site_reads_no_more_of_a_longer_history(db, toy, monkeypatch):
    monkeypatch.setattr("budget.workflows.outputs.page_export.MOST_VERSIONS", 2)
    monkeypatch.setattr("budget.workflows.outputs.site._RECENT_ENTRIES", 4)
    budget.create_budget(db, "b", tree_file([2]))
    statements = []

    def count(*arguments):
        statements[-1] += 1

    for period in range(2):
        for step in range(4):
            budget.update_budget(db, "b", settings={"target": 200 + 10 * period + step})
            budget.allocate(db, matrix="m", target=1e-10)
        statements.append(0)
        event.listen(Engine, "before_cursor_execute", count)
        try:
            site = budget.write_report(db, f"site{period}")
        finally:
            event.remove(Engine, "before_cursor_execute", count)
    assert statements[0] == statements[1] > 0
    assert "These are the last 2" in words(site.pages[0])
