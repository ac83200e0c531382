"""Writes the Summary sheet line by line."""

from budget.report.review.tones import AMBER
from budget.report.workbook.formulas import UNKNOWN, CellValue, Formula
from budget.report.workbook.highlights import colour_margins, highlight
from budget.report.workbook.sheet import Sheet
from budget.report.workbook.standing import colour_verdicts
from budget.report.workbook.styles import NumberFormat, Style
from budget.report.workbook.tree_columns import amount_format

STATUS_ROW = 2


class SummaryLines:
    """Writes the sheet from top to bottom."""

    def __init__(self, sheet: Sheet, unit: str) -> None:
        self._sheet = sheet
        self._unit = unit
        self._row = STATUS_ROW

    def heading(self, title: str) -> None:
        self._row += 2
        self._sheet.put(self._row, "label", title, "header")
        self._sheet.put(self._row, "value", None, "header")
        self._sheet.put(self._row, "note", None, "header")

    def figure(
        self,
        label: str,
        value: CellValue,
        number_format: NumberFormat,
        style: Style = "plain",
        note: str = "",
        setting: str | None = None,
    ) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", value, style, number_format, setting)
        self._sheet.put(self._row, "note", note, "muted")

    def amount(
        self, label: str, value: CellValue, style: Style = "plain", note: str = "", setting: str | None = None
    ) -> None:
        """In the budget's unit."""
        self.figure(f"{label} ({self._unit})", value, amount_format(self._unit), style, note, setting)

    def margin(self, label: str, formula: Formula, note: str, is_over: str) -> None:
        self.figure(label, formula, "percent", "bold", note)
        colour_margins(self._sheet, "value", self._row, is_over=is_over)

    def verdict(self, formula: Formula, note: str) -> None:
        self.figure("Verdict", formula, "general", "bold", note)
        colour_verdicts(self._sheet, "value", self._row, self._row)
        self.name_last_value("verdict")

    def state(self, label: str, formula: Formula, note: str) -> None:
        """Amber once it needs an update."""
        self.figure(label, formula, "general", "bold", note)
        cell = self._sheet.layout.cell("value", self._row)
        highlight(self._sheet, cell, f'{cell}="{UNKNOWN}"', AMBER)

    def text(self, label: str, text: str) -> None:
        self._row += 1
        self._sheet.put(self._row, "label", label)
        self._sheet.put(self._row, "value", None)
        self._sheet.put(self._row, "note", text)

    def name_last_value(self, name: str) -> None:
        self._sheet.define_name(name, self._row, "value")
