"""A budget's tree from a team's own table, in xlsx or CSV."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from budget.errors import BudgetError, listing
from budget.formats.budgets.columns import (
    AMOUNT_KEYS,
    NUMBER_KEYS,
    TEXT_KEYS,
    Headings,
    TreeColumn,
    TreeColumns,
    find_columns,
    unit_in_cell,
)
from budget.formats.budgets.paths import Outline, read_outline
from budget.formats.files.cells import Cells, is_failed_value, is_number
from budget.formats.files.grids import Grid, GridCell, GridRow
from budget.formats.files.sources import Source, is_packed, is_workbook
from budget.formats.files.text import detect_encoding, read_text_grid
from budget.formats.spec_files import SPEC_SUFFIXES, read_toml
from budget.model.records import Json
from budget.specs.units import plain_digits
from budget.text import printable

_QUANTITY = re.compile(
    r"'?(?P<number>[-+−–]?[\d.,]+(?:[eEdD][-+−–]?\d+)?)\s*(?P<unit>%|(?:[^\W\d_]|[°℃])(?:\^-?\d|\D)*)?"
)
_STARTS_LIKE_A_NUMBER = re.compile(r"[\W\d]")
_TRUE = ("true", "yes", "y", "x", "1", "locked", "✓")
_FALSE = ("false", "no", "n", "0", "unlocked")
# What the columns give in the row of the total.
ROOT_KEYS = {"allocation": "target", "estimate": "estimate", "combine": "combine"}
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_TOML_LINE = re.compile(r"""\s*(?:(?!sep=)[\w."'-]+\s*=|\[terms\b)""")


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

    def _value(self, key: str, row: GridRow, column: TreeColumn) -> str | float | bool:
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

    def _share(self, number: Decimal, unit: str | None, row: GridRow, column: TreeColumn) -> float:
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

    def _stated_unit(self, key: str, row: GridRow, column: TreeColumn) -> str | None:
        """The unit in the row's `unit` cell, or else in the heading."""
        units = self._columns.get("unit")
        own_unit = unit_in_cell(row, units) if units and key in AMOUNT_KEYS else None
        if own_unit and column.unit not in (None, own_unit):
            raise row.refusal(
                f"Its unit is {own_unit}, but '{column.heading}' is in {column.unit}.", "State the unit in one place."
            )
        return own_unit or column.unit


@dataclass(frozen=True)
class TreeTable:
    data: Json  # in the shape of a budget's TOML
    keys: frozenset[str]  # the keys of a term that have a column
    case_keys: Mapping[str, frozenset[str]]  # likewise, by case
    has_total: bool
    added_parents: frozenset[str]  # terms that paths imply, with no row of their own
    unit: str | None
    warnings: tuple[str, ...]

    @property
    def is_flat(self) -> bool:
        return not any("/" in path for path in self.data["terms"])


def _starts_like_toml(path: Path) -> bool:
    with path.open(encoding=detect_encoding(path), errors="replace") as file:
        lines = [line for line in file.read(2**16).splitlines() if line.strip() and not line.lstrip().startswith("#")]
    return not lines or any(map(_TOML_LINE.match, lines))


def is_tree_table(source: Source) -> bool:
    """Anything but a spec file, which may have any suffix if it is TOML."""
    suffix = source.path.suffix.lower()
    if suffix in SPEC_SUFFIXES:
        return False
    with source.blamed():
        if is_packed(source.path):
            return True
        try:
            return not read_toml(source) and suffix in _TABLE_SUFFIXES
        except BudgetError:
            return suffix in _TABLE_SUFFIXES or not _starts_like_toml(source.path)


def _read_grid(source: Source, headings: Headings) -> Grid:
    with source.unpacked() as path:
        if is_workbook(path):
            from budget.formats.files.sheets import read_sheet_grid  # openpyxl is slow to import

            return read_sheet_grid(path, source.part)
        if source.part is not None:
            raise BudgetError(f"The file holds one table, so there is no '{source.part}' to pick.", "Leave that out.")
        return read_text_grid(path, headings.count)


def _root(outline: Outline, reader: TermReader, case: str | None, warnings: list[str]) -> Json:
    if outline.root is None:
        return {}
    keys = reader.keys(outline.root, case)
    unused = [key for key, value in keys.items() if key not in ROOT_KEYS and (key, value) != ("share", 1)]
    if unused:
        warnings.append(f"Row {outline.root.line} is the total, which takes no {listing(unused)}.")
    return {ROOT_KEYS[key]: value for key, value in keys.items() if key in ROOT_KEYS}


def _with_parents(terms: Json) -> Json:
    """Each term after its parents, which have no keys where they have no row."""
    complete: Json = {}
    for path in terms:
        parts = path.split("/")
        for depth in range(1, len(parts) + 1):
            ancestor = "/".join(parts[:depth])
            complete.setdefault(ancestor, terms.get(ancestor, {}))
    return complete


def _inherited(case: str, columns: TreeColumns, terms: Json, overrides: Json) -> list[str]:
    """A blank in a case is not an absence: the base case shows through it."""
    warnings = []
    for key in columns.of_terms(case):
        blank = [path for path, term in terms.items() if key in term and key not in overrides[path]]
        if blank and key in NUMBER_KEYS:
            warnings.append(f"The case '{case}' has no {key} for {listing(blank)}, so the base case's applies.")
    return warnings


def _footnotes(outline: Outline, terms: Json) -> list[str]:
    """A line of text under the table cannot be told from a term with no keys."""
    path, row = list(outline.rows.items())[-1]
    if len(row.texts()) > 1 or not any(terms.values()):
        return []
    return [f"Row {row.line}, '{path[:60]}', was read as a term with no keys. If it is a remark, start it with #."]


def read_tree_table(source: Source, columns: Mapping[str, str]) -> TreeTable:
    """`columns` gives the heading for a key, such as `estimate`, or for a key in a case, such as `miri.estimate`."""
    headings = Headings(columns)
    grid = _read_grid(source, headings)
    with source.blamed():
        found = find_columns(grid, headings)
        outline = read_outline(found)
        reader = TermReader(found)
        warnings = found.warnings + outline.warnings
        terms = {path: reader.keys(row, None) for path, row in outline.rows.items()}
        data = _root(outline, reader, None, warnings) | {"terms": _with_parents(terms)}
        for case in found.cases():
            overrides = {path: reader.keys(row, case) for path, row in outline.rows.items()}
            warnings += _inherited(case, found, terms, overrides)
            filled = {path: keys for path, keys in overrides.items() if keys}
            data.setdefault("cases", {})[case] = _root(outline, reader, case, warnings) | {"terms": filled}
        warnings += reader.warnings(commas_expected=grid.delimiter == ";")
    warnings += _footnotes(outline, terms)
    added_parents = [path for path in data["terms"] if path not in terms]
    if added_parents:
        warnings.append(f"These parents have no row, and were made from paths with '/': {listing(added_parents)}.")
    return TreeTable(
        data=data,
        keys=frozenset(found.of_terms(None)),
        case_keys={case: frozenset(found.of_terms(case)) for case in found.cases()},
        has_total=outline.root is not None,
        added_parents=frozenset(added_parents),
        unit=found.unit(),
        warnings=tuple(map(printable, dict.fromkeys(warnings))),
    )
