"""What Excel, previews and Windows expect."""

import shutil
from types import SimpleNamespace

import openpyxl
import pytest

import budget
from budget import __main__
from tests.helpers import BUDGET, ROOT, write
from tests.support.workbooks import export


def test_no_formula_is_formatted_as_text_and_no_sheet_has_excels_reserved_name(db, toy):
    budget.create_budget(db, "b", write("b.toml", f"{BUDGET}[cases.hot]\ntarget = 2e-10"))
    book = openpyxl.load_workbook(export(db, "b"))
    formats = {cell.number_format for sheet in book for row in sheet for cell in row if cell.data_type == "f"}
    assert "General" in formats and "@" not in formats
    assert "Versions" in book and "History" not in book


def test_charts_keep_a_copy_of_their_cells_values(db, toy):
    budget.create_budget(db, "b", write("b.toml", BUDGET))
    book = openpyxl.load_workbook(budget.export(db, "b", "b.xlsx").path, data_only=True)
    series = [each for sheet in book for chart in sheet._charts for each in chart.series]
    assert len(series) > 6
    for reference in ((each.val or each.yVal).numRef for each in series):
        title, cells = reference.f.split("!")
        values = enumerate(cell.value for (cell,) in book[title.strip("'")][cells])
        numbers = {index: value for index, value in values if isinstance(value, int | float)}
        copied = {point.idx: float(point.v) for point in reference.numCache.pt}
        assert copied == pytest.approx(numbers, rel=1e-14, abs=0)
    assert series[0].cat.strRef.strCache.pt[0].v == "total"


def test_an_old_workbook_traces_after_its_history_sheet_is_renamed():
    db = budget.Database(shutil.copy(ROOT / "tests/frozen/0005.sqlite", "old.db"))
    budget.upgrade(db)
    book = openpyxl.load_workbook(ROOT / "tests/frozen/0005-review.xlsx")
    book["History"].title = "Versions"
    book.save("renamed.xlsx")
    assert budget.trace(db, "renamed.xlsx").changes == []


def test_patterns_are_not_expanded_on_windows(monkeypatch):
    settings = {}
    monkeypatch.setattr("budget.cli.app.app", lambda **given: settings.update(given))
    monkeypatch.setattr(__main__, "gc", SimpleNamespace(set_threshold=id, freeze=list))
    monkeypatch.setattr(__main__, "sys", SimpleNamespace(stdout=None, stderr=None))
    __main__.main()
    assert settings["windows_expand_args"] is False
