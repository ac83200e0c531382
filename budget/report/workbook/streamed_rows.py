"""The rows of long tables. Each becomes XML as it comes, so no object is kept for a cell."""

from collections.abc import Sequence
from functools import lru_cache

from budget import limits
from budget.report.workbook.cell_xml import looks_like_formula, spelled, spelled_formula
from budget.report.workbook.formulas import Formula, Row
from budget.report.workbook.layout import Column
from budget.report.workbook.packed_text import PackedText
from budget.report.workbook.row_heights import height_of, lines_needed
from budget.report.workbook.shared_strings import SharedStrings
from budget.report.workbook.snapshot import JsonObject
from budget.report.workbook.styles import Styles


class StreamedColumn:
    """`constant` remembers its answers, since each term of a budget repeats the same labels and numbers."""

    def __init__(self, name: str, letter: str, column: Column, styles: Styles, shared_strings: SharedStrings) -> None:
        self.name = name
        self.letter = letter
        self.style_attribute = f' s="{styles.index(column.number_format, column.style)}"'
        self.constant = lru_cache(limits.MODES, typed=True)(self._constant)
        self.is_prose = column.number_format == "text" and column.width > 0
        self._column = column
        self._styles = styles
        self._shared_strings = shared_strings

    def lines_of(self, formula: Formula) -> int:
        return lines_needed(formula.value, self._column.width, self._column.style)

    def _constant(self, value: float | str | None) -> tuple[str, str, int]:
        """The XML that follows the cell's place, its JSON, and the lines that it takes."""
        column = self._column
        xml, json = spelled(value, self._shared_strings)
        style = self._styles.index(column.number_format, column.style, quoted=looks_like_formula(value))
        return f' s="{style}"{xml}', json, lines_needed(value, column.width, column.style)


class StreamedRows:
    """Consecutive rows."""

    def __init__(self, first_row: int, snapshot: JsonObject) -> None:
        self.first_row = first_row
        self.last_row = first_row - 1
        self.xml = PackedText()
        self._snapshot = snapshot

    def append(self, columns: Sequence[StreamedColumn], values: Row) -> None:
        self.last_row += 1
        row = str(self.last_row)
        cells = []
        members = []
        most_lines = 1
        for column in columns:
            value = values[column.name]
            if isinstance(value, Formula):
                xml, json = spelled_formula(value)
                cells.append(f'<c r="{column.letter}{row}"{column.style_attribute}{xml}')
                if column.is_prose:
                    most_lines = max(most_lines, column.lines_of(value))
            else:
                xml, json, lines = column.constant(value)
                cells.append(f'<c r="{column.letter}{row}"{xml}')
                if lines > most_lines:
                    most_lines = lines
            if json:
                members.append(f'"{column.letter}{row}":{json}')
        height = f' ht="{height_of(most_lines):g}" customHeight="1"' if most_lines > 1 else ""
        self.xml.append(f'<row r="{row}"{height}>{"".join(cells)}</row>')
        self._snapshot.add(",".join(members))
