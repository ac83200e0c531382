"""A unit that a table of terms mentions where none is read, such as in a note or in the name of a row."""

import re
from collections.abc import Iterator

from budget.errors import BudgetError
from budget.formats.budgets.columns import TreeColumns, unit_in_comment
from budget.formats.budgets.headings import AMOUNT_KEYS, NUMBER_KEYS
from budget.formats.budgets.reading import TableAccount
from budget.formats.files.grids import Grid, GridRow
from budget.specs import units
from budget.specs.units import Unit

# In lower case and without a number, since PM is a mirror and `at 633 nm` a wavelength.
_MENTION = re.compile(r"(?:^|\b[iI][ns] +|[(\[_]|[:=#] *)(?=([a-zµμ]{2,12})(?![\w/]))")


def _other_unit(text: str, in_force: Unit) -> Unit | None:
    mentioned = map(Unit.parse, _MENTION.findall(text))
    alike = (unit for unit in mentioned if unit.factor_to(in_force) or (unit.name == "waves" and in_force.is_length))
    return next((unit for unit in alike if unit.factor_to(in_force) != 1), None)


def _free_texts(row: GridRow, columns: TreeColumns) -> Iterator[str]:
    """None of a row whose amounts state their own units, or that has a sensitivity, which it may well speak of."""
    read = {column.index: role.key for role, column in columns.by_role.items() if role.key in (*NUMBER_KEYS, "unit")}
    filled = {index: key for index, key in read.items() if row.cell(index).text}
    amounts = [row.cell(index) for index, key in filled.items() if key in AMOUNT_KEYS]
    if {"sensitivity", "unit"}.intersection(filled.values()):
        return
    if any(not (cell.shown_unit or units.unit_in(cell.text)) for cell in amounts):
        yield from (cell.text for index, cell in enumerate(row.cells) if index not in read)
        yield from (cell.comment for cell in amounts if unit_in_comment(cell.comment, row) is None)


def check_stray_units(grid: Grid, columns: TreeColumns, budget_unit: str | None, account: TableAccount) -> None:
    """Against the table's own unit, one gets a warning. Where the table states none, it is refused."""
    amounts = [column for role, column in columns.by_role.items() if role.key in AMOUNT_KEYS]
    is_stated = all(column.unit for column in amounts)
    in_force = columns.unit() if is_stated else budget_unit or columns.unit()
    if not in_force:
        return
    stated = {Unit.parse(column.unit) for column in columns.by_role.values() if column.unit}
    texts = [(row.place, text) for row in columns.body for text in _free_texts(row, columns) if text]
    is_upright = columns.header in grid.rows
    for row in grid.rows:
        is_title = is_upright and row.line < columns.header.line
        if is_title or len(row.texts()) == 1 or row.is_comment():
            texts += [(row.place, text) for text in row.texts()]
    for place, text in (*texts, *(("The file", text) for text in grid.remarks)):
        other = _other_unit(text, Unit.parse(in_force))
        if other is None or other in stated:
            continue
        finding = f"{place} says '{text[:60]}', but numbers without a unit are read in {in_force}."
        cure = f"Write {other.text} beside those that are in it, or state the unit in the headings."
        if not is_stated:
            raise BudgetError(finding, cure)
        account.warnings.append(f"{finding} Write {other.text} beside any that are in it.")
