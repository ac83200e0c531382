"""The cells of a table's row as the keys of a term."""

import re
from decimal import Decimal

from budget.errors import BudgetError
from budget.formats.cell_kinds import is_failed_value
from budget.formats.cells import Cells, is_number
from budget.formats.grids import GridCell, GridRow
from budget.formats.tree_columns import AMOUNT_KEYS, TEXT_KEYS, Column, TreeColumns, unit_in_cell
from budget.model.results import Json
from budget.specs.units import plain_digits

_QUANTITY = re.compile(r"'?(?P<number>[-+−–]?[\d.,]+(?:[eEdD][-+−–]?\d+)?)\s*(?P<unit>%|[^\W\d_]\D*(?:\^2)?|°)?")
_STARTS_LIKE_A_NUMBER = re.compile(r"[\W\d]")
_TRUE = ("true", "yes", "y", "x", "1", "locked", "✓")
_FALSE = ("false", "no", "n", "0", "unlocked")


def _not_a_number(row: GridRow, column: Column) -> BudgetError:
    return row.refusal(
        f"'{row.cell(column.index).text[:40]}' under '{column.heading}' is not a number.",
        "Put a number there, without thousands separators, or leave the cell blank.",
    )


def _truth(row: GridRow, column: Column) -> bool:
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
        self._bare_percentages: list[Decimal] = []
        self._warnings: list[str] = []

    def keys(self, row: GridRow, case: str | None) -> Json:
        columns = self._columns.of_terms(case)
        filled = {key: column for key, column in columns.items() if row.sound_cell(column.index).text}
        if "share" in filled and "allocation" in filled:
            raise row.refusal("It has both an allocation and a share.", "Clear one of them.")
        return {key: self._value(key, row, column) for key, column in filled.items()}

    def warnings(self, commas_expected: bool) -> list[str]:
        """Also refuses a table whose decimal marks are in doubt."""
        warnings = self._warnings + self._written_numbers.check_decimal_marks(commas_expected)
        if self._bare_percentages and 0 < max(self._bare_percentages) <= 1:
            warnings.append("The shares are headed as percentages, so none is above 1%. If 1 is the whole, drop the %.")
        return warnings

    def _value(self, key: str, row: GridRow, column: Column) -> str | float | bool:
        cell = row.cell(column.index)
        if key in TEXT_KEYS:
            return self._text(key, row, cell)
        if key == "locked":
            return _truth(row, column)
        if key == "estimate" and cell.number is None and _could_name_a_covariance(cell.text):
            return cell.text
        number, unit = self._quantity(row, column)
        if key == "share":
            return self._share(number, unit, row, column)
        if key in ("power", "muf"):
            if unit:
                raise _not_a_number(row, column)
            return int(number) if key == "power" and number == int(number) else float(number)
        unit = unit or self._stated_unit(key, row, column)
        return f"{repr(float(number)).removesuffix('.0')} {unit}" if unit else float(number)

    def _text(self, key: str, row: GridRow, cell: GridCell) -> str:
        if cell.turned_into and key == "requirement":
            self._warnings.append(f"Row {row.line}: the requirement is {cell.turned_into}, read as '{cell.text}'.")
        return cell.text.casefold() if key == "combine" else cell.text

    def _quantity(self, row: GridRow, column: Column) -> tuple[Decimal, str | None]:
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

    def _share(self, number: Decimal, unit: str | None, row: GridRow, column: Column) -> float:
        if unit not in (None, "%"):
            raise _not_a_number(row, column)
        if column.unit and not unit:
            self._bare_percentages.append(number)
        share = float(number.scaleb(-2) if unit or column.unit else number)
        if not 0 <= share <= 1:
            raise row.refusal(
                f"The share {share:g} is not between 0 and 1.", "Write it like 0.25 or 25%, or head it 'Share (%)'."
            )
        return share

    def _stated_unit(self, key: str, row: GridRow, column: Column) -> str | None:
        """The unit in the row's `unit` cell, or else in the heading."""
        units = self._columns.get("unit")
        own_unit = unit_in_cell(row, units) if units and key in AMOUNT_KEYS else None
        if own_unit and column.unit not in (None, own_unit):
            raise row.refusal(
                f"Its unit is {own_unit}, but '{column.heading}' is in {column.unit}.", "State the unit in one place."
            )
        return own_unit or column.unit
