"""The architecture page's recipes for a kind of term, a metric and a column, applied to a copy of the package."""

import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.helpers import ROOT, budget_file, by_name, close, run_process, write
from tests.support.manual import blocks
from tests.support.stability import DRIFT, HOLE


def edits():
    """Each as its file, the line that it follows, and the lines that it adds."""
    for edit in "".join(blocks("docs/architecture.md", "diff")).split("--- ")[1:]:
        file, *lines = edit.splitlines()
        anchor = "".join(f"{line[1:]}\n" for line in lines if line.startswith(" "))
        yield file, anchor, "".join(f"{line[1:]}\n" for line in lines if line.startswith("+"))


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    root = tmp_path_factory.mktemp("extended")
    for folder in ("budget", "migrations"):
        shutil.copytree(ROOT / folder, root / folder)
    for file, anchor, added in edits():
        text = (root / file).read_text(encoding="utf-8") if anchor else ""
        assert text.count(anchor) == 1, (file, anchor)
        (root / file).write_text(text.replace(anchor, anchor + added), encoding="utf-8")
    return root


@pytest.fixture
def run(extended, url):
    def run(*words):
        result = run_process(url, *words, "--json", env=os.environ | {"PYTHONPATH": str(extended)})
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    return run


def test_a_new_kind_of_term_is_rolled_up_and_judged(run):
    text = 'unit = "nm"\ntarget = 10\nterms.a = {share = 1, samples = [2, 6, 4], muf = 2}'
    created = run("create", "b", write("b.toml", text))
    assert (created["total"]["estimate"], created["verdict"]) == (12, "over")


def test_a_new_metric_is_judged_against_its_whole_target(run, imaged):
    run("db", "upgrade")
    created = run("create", "b", budget_file({"a": {"share": 1, "estimate": "drift"}}, metric="added", target=1e-11))
    added = sum(imaged.image(shape) + imaged.image(-shape) - 2 * imaged.image(0 * shape) for shape in DRIFT.T) / 2
    close(created["total"]["margin"], 1 - added[HOLE].mean() / 1e-11)
    run("export", "b", "-o", "b.xlsx", "--no-figures")
    assert ("Metric", "added", "Mean intensity that the errors add, over the peak") in list(
        openpyxl.load_workbook("b.xlsx")["Summary"].values
    )


def test_a_new_text_column_takes_three_files_from_a_table_to_every_output(run):
    assert len([file for file, _, added in edits() if "supplier" in added]) == 3
    run("create", "b", write("b.csv", "term,allocation,estimate,supplier\na,5,4,Acme\nb,5,4,"), "--unit", "nm")
    assert by_name(run("update", "b", "--set", "b.supplier=0042"))["b"]["supplier"] == "0042"
    run("export", "b", "-o", "b.html")
    assert "Acme" in Path("b.html").read_text(encoding="utf-8")
    run("export", "b", "-o", "b.xlsx", "--no-figures")
    workbook = openpyxl.load_workbook("b.xlsx")
    (cell,) = (cell for row in workbook["Budget"].iter_rows() for cell in row if cell.value == "Acme")
    cell.value = "Apex"
    workbook.save("b.xlsx")
    assert by_name(run("update", "b", "--from", "b.xlsx"))["a"]["supplier"] == "Apex"
