"""One row of a table as the keys of a term."""

import re
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import cache

from budget.errors import BudgetError
from budget.formats.budgets.columns import FRACTION_KEYS, TreeColumn, TreeColumns, unit_in_cell, unit_in_comment
from budget.formats.budgets.headings import AMOUNT_KEYS, NUMBER_KEYS, TEXT_KEYS
from budget.formats.budgets.marks import joined_marks, split_mark
from budget.formats.budgets.totals import Figures
from budget.formats.files.cells import Cells, is_failed_value, is_number
from budget.formats.files.grids import GridCell, GridRow
from budget.model.records import Json
from budget.specs import units
from budget.specs.terms import OPEN_MARKS
from budget.specs.units import plain_digits

_QUANTITY = re.compile(
    r"'?(?P<number>[-+−–]?[\d.,]+(?:[eEdD][-+−–]?\d+)?)\s*(?P<unit>%|(?:[^\W\d_]|[°℃])(?:\^-?\d|\D)*)?"
)
_STARTS_LIKE_A_NUMBER = re.compile(r"[\W\d]")
_TRUE = ("true", "yes", "y", "x", "1", "locked", "✓")
_FALSE = ("false", "no", "n", "0", "unlocked")


def _not_a_number(row: GridRow, column: TreeColumn) -> BudgetError:
    return row.refusal(
        f"'{row.cell(column.index).text[:40]}' under '{column.heading}' is not a number.",
        "Put a number there, without thousands separators, or leave the cell blank.",
    )


def _truth(row: GridRow, column: TreeColumn) -> bool:
    text = row.cell(column.index).text
    if text.casefold() not in (*_TRUE, *_FALSE):
        raise row.refusal(f"'{text[:40]}' under '{column.heading}' is neither yes nor no.", "Write yes or no.")
    return text.casefold() in _TRUE


def _could_name_a_covariance(text: str) -> bool:
    return not (_STARTS_LIKE_A_NUMBER.match(text) or is_failed_value(text) or text in ("TRUE", "FALSE"))


class TermReader:
    """Reads rows one by one, and keeps what can only be judged from them all."""

    def __init__(self, columns: TreeColumns) -> None:
        self._columns = columns
        self._written_numbers = Cells()
        self._bare_percentages: dict[str, list[Decimal]] = {key: [] for key in FRACTION_KEYS}
        self._warnings: list[str] = []
        self._first_unit: str | None = None
        self.figures = cache(self._figures)

    def keys(self, row: GridRow, case: str | None) -> Json:
        columns = self._columns.of_terms(case)
        cells = list(row.cells)
        marks = {}
        for key, column in columns.items():
            cell = row.sound_cell(column.index)
            amount, mark = split_mark(cell.text)
            if mark and key in NUMBER_KEYS:
                marks[key] = mark
                cells[column.index] = replace(cell, written=amount)
        row = replace(row, cells=tuple(cells))
        filled = {key: column for key, column in columns.items() if row.cell(column.index).text}
        if "share" in filled and "allocation" in filled:
            raise row.refusal("It has both an allocation and a share.", "Clear one of them.")
        keys = {key: self._value(key, row, column) for key, column in filled.items()}
        mark = joined_marks(marks, has_estimate="estimate" in keys or "value" in keys)
        return keys | {"mark": mark} if mark else keys

    def _figures(self, row: GridRow) -> Figures:
        """What does not convert to the table's first unit is left for the budget to refuse."""
        keys = self.keys(row, None)
        amounts = {}
        for key in (key for key in ("share", *AMOUNT_KEYS) if key in keys):
            self._first_unit = self._first_unit or units.unit_in(keys[key])
            with suppress(BudgetError):
                amounts[key] = units.amount_in(keys[key], self._first_unit or "")
        columns = self._columns.of_terms(None)
        return Figures(
            amounts,
            count=keys.get("count", 1),
            contingency=keys.get("contingency", 0.0),
            is_open="estimate" not in amounts
            and (keys.get("mark") in OPEN_MARKS or bool({"estimate", "value"} & keys.keys())),
            adds_rows=any(row.cell(columns[key].index).uses_other_rows for key in amounts),
        )

    def warnings(self, commas_expected: bool) -> list[str]:
        """Also refuses a table whose decimal marks are in doubt."""
        warnings = self._warnings + self._written_numbers.check_decimal_marks(commas_expected)
        for key, numbers in self._bare_percentages.items():
            if 0 < max(numbers, default=0) <= 1:
                warnings.append(
                    f"Each {key} is headed as a percentage, so none is above 1%. If 1 is the whole, drop the %."
                )
        return warnings

    def _value(self, key: str, row: GridRow, column: TreeColumn) -> str | float | bool:
        cell = row.cell(column.index)
        if key in TEXT_KEYS:
            return self._text(key, row, cell)
        if key == "locked":
            return _truth(row, column)
        if key == "estimate" and cell.number is None and _could_name_a_covariance(cell.text):
            return cell.text
        number, unit = self._quantity(row, column)
        if key in FRACTION_KEYS:
            return self._fraction(key, number, unit, row, column)
        if key in ("power", "muf", "count"):
            if unit and (key, unit) != ("count", "x"):
                raise _not_a_number(row, column)
            if key == "count" and not (number >= 1 and number == int(number)):
                raise row.refusal(f"The count {number} is not a whole number from 1.", "Correct it, or remove the row.")
            return int(number) if key != "muf" and number == int(number) else float(number)
        unit = unit or unit_in_comment(cell.comment, row) or self._stated_unit(key, row, column)
        return f"{repr(float(number)).removesuffix('.0')} {unit}" if unit else float(number)

    def _text(self, key: str, row: GridRow, cell: GridCell) -> str:
        if cell.turned_into and key == "requirement":
            self._warnings.append(f"{row.place}: the requirement is {cell.turned_into}, read as '{cell.text}'.")
        return cell.text.casefold() if key == "combine" else cell.text

    def _quantity(self, row: GridRow, column: TreeColumn) -> tuple[Decimal, str | None]:
        """The number as the cell shows it, and the unit that the cell itself states."""
        cell = row.cell(column.index)
        if cell.number is not None:
            return Decimal(repr(cell.number)).scaleb(2 if cell.shown_unit == "%" else 0), cell.shown_unit
        parts = _QUANTITY.fullmatch(cell.text)
        if parts is None or not is_number(parts["number"]):
            raise _not_a_number(row, column)
        self._written_numbers.add(row.line, [parts["number"]])
        number = Decimal(plain_digits(parts["number"]).replace(",", "."))
        if abs(number) > 1e60:
            raise _not_a_number(row, column)
        return number, parts["unit"]

    def _fraction(self, key: str, number: Decimal, unit: str | None, row: GridRow, column: TreeColumn) -> float:
        if (unit or column.unit) not in (None, "%"):
            raise row.refusal(
                f"The {key} is in {unit or column.unit}, but it must be a fraction.",
                f"Write it like 25%, or leave the column out with --column {key}=.",
            )
        if column.unit and not unit:
            self._bare_percentages[key].append(number)
        is_percent = bool(unit or column.unit)
        fraction = float(number.scaleb(-2) if is_percent else number)
        if fraction < 0 or (fraction > 1 and not (is_percent and key == "contingency")):
            raise row.refusal(
                f"The {key} {fraction:g} is not between 0 and 1.",
                f"Write it like 0.25 or 25%, or head it '{key.capitalize()} (%)'.",
            )
        return fraction

    def _stated_unit(self, key: str, row: GridRow, column: TreeColumn) -> str | None:
        """The unit in the row's `unit` cell, or else in the heading."""
        of_units = self._columns.get("unit")
        own_unit = unit_in_cell(row, of_units) if of_units and key in AMOUNT_KEYS else None
        if own_unit and column.unit not in (None, own_unit):
            raise row.refusal(
                f"Its unit is {own_unit}, but '{column.heading}' is in {column.unit}.", "State the unit in one place."
            )
        return own_unit or column.unit
