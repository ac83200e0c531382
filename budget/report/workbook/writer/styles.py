"""How cells are formatted. Each pair of a number format and a style becomes one of the workbook's named styles."""

from typing import Any, Literal, TypeAlias

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.styles.cell_style import StyleArray

from budget.report.workbook.writer.internals import restyle, style_of

NumberFormat: TypeAlias = Literal[
    "text", "integer", "contrast", "amount", "number", "percent", "fine percent", "pm", "general"
]
Style: TypeAlias = Literal[
    "plain", "bold", "muted", "input", "inherited", "as of run", "header", "title", "heading", "prose", "verdict",
    "box title", "box label", "box figure", "box note", "box verdict",
]  # fmt: skip

_FORMAT_CODES: dict[NumberFormat, str] = {
    "integer": "0",
    "contrast": "0.000E+00",
    "amount": "[=0]0;[<0.1]0.000E+00;#,##0.000",
    "number": "0.000",
    "percent": "0.0%",
    "fine percent": "0.00%",
    "pm": "[<0.1]0.00E+00;[<1000000]#,##0.00;0.00E+00",
    "general": "General",
}
_NAVY = "1F3864"
_USUAL_FONT: dict[str, Any] = {"name": "Calibri", "size": 11}
_FONTS: dict[Style, dict[str, Any]] = {
    "bold": {"bold": True},
    "muted": {"italic": True, "color": "666666"},
    "input": {"color": "0000FF"},
    "inherited": {"italic": True, "color": "555555"},
    "header": {"bold": True, "color": "FFFFFF"},
    "title": {"bold": True, "size": 16, "color": _NAVY},
    "heading": {"bold": True, "size": 12, "color": _NAVY},
    "verdict": {"bold": True, "size": 14},
    "box title": {"bold": True},
    "box label": {"size": 9},
    "box note": {"size": 9, "italic": True},
    "box verdict": {"size": 9, "bold": True},
}
_FILLS: dict[Style, str] = {"input": "FFF9DB", "inherited": "FFF9DB", "as of run": "EDEDED", "header": _NAVY}


def _format_code(number_format: NumberFormat, style: Style) -> str:
    if number_format == "text":
        # With @, 1.10 or 3-4 stays as it is typed. So would a formula, once edited, which an inherited cell holds.
        return "@" if style == "input" else "General"
    # The padding keeps numbers clear of text in the next column.
    return ";".join(f'{section}" "' for section in _FORMAT_CODES[number_format].split(";"))


def _alignment(number_format: NumberFormat, style: Style) -> Alignment:
    """Text is indented, to keep it clear of a number in the column before."""
    if style.startswith("box"):
        return Alignment("center", "center", shrink_to_fit=True)
    if number_format != "text":
        return Alignment("right", "top", wrap_text=style == "header")
    if style in ("title", "heading"):
        return Alignment("left", "bottom")
    return Alignment("left", "center" if style == "verdict" else "top", wrap_text=True, indent=1)


def _named_style(number_format: NumberFormat, style: Style) -> NamedStyle:
    name = f"Budget {number_format}" if style == "plain" else f"Budget {style} {number_format}"
    named = NamedStyle(name, font=Font(**(_USUAL_FONT | _FONTS.get(style, {}))))
    named.number_format = _format_code(number_format, style)
    named.alignment = _alignment(number_format, style)
    if style == "header":
        named.border = Border(right=Side("medium", "FFFFFF"))
    elif style not in ("title", "heading", "prose", "verdict") and not style.startswith("box"):
        named.border = Border(bottom=Side("thin", "D9D9D9"))
    if style in _FILLS:
        named.fill = PatternFill("solid", fgColor=_FILLS[style])
    return named


class Styles:
    """A workbook's named styles, each added on first use."""

    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._added: dict[tuple[NumberFormat, Style], StyleArray] = {}
        self._indexes: dict[tuple[NumberFormat, Style, bool], int] = {}

    def index(self, number_format: NumberFormat, style: Style, quoted: bool = False) -> int:
        """The number by which a cell's XML names its format."""
        key = (number_format, style, quoted)
        if key not in self._indexes:
            sample: Any = Cell(self._workbook.worksheets[0], row=1, column=1)  # which is not on the sheet
            self.apply(sample, number_format, style)
            sample.quotePrefix = quoted
            self._indexes[key] = sample.style_id
        return self._indexes[key]

    def apply(self, cell: Any, number_format: NumberFormat, style: Style) -> None:
        if (number_format, style) in self._added:  # openpyxl's look-up by name is slow
            restyle(cell, self._added[number_format, style])
            return
        named = _named_style(number_format, style)
        self._workbook.add_named_style(named)
        cell.style = named.name
        self._added[number_format, style] = style_of(cell)
