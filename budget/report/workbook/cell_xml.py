"""A cell's value as it is spelled in the file, and in the snapshot."""

import json
import math
from json.encoder import encode_basestring_ascii as json_string
from typing import TypeAlias

from budget import limits
from budget.report.workbook.formulas import CellValue, Formula
from budget.report.workbook.shared_strings import SharedStrings
from budget.text import escaped, printable

# The XML that follows `<c r="A1" s="1"`, and the JSON, which is empty for a blank. Plain tuples are quicker to make.
Spelling: TypeAlias = tuple[str, str]

BLANK: Spelling = ("/>", "")
_CELL_CHARACTERS = 32_767


def _in_xml(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def spelled_formula(formula: Formula) -> Spelling:
    text, value = formula
    if value is None or isinstance(value, str):
        xml = f' t="str"><f>{_in_xml(text)}</f><v>{_in_xml(escaped(value or ""))}</v></c>'
    else:
        xml = f"><f>{_in_xml(text)}</f><v>{float(value)!r}</v></c>"
    return xml, f"[{json_string(text)}]"


def _spelled_text(typed: str, shared_strings: SharedStrings) -> Spelling:
    limits.require_at_most(len(typed), _CELL_CHARACTERS, "characters in a cell", "Export as CSV or JSON.")
    text = printable(typed)
    if escaped(text) != text:
        return f' t="s"><v>{shared_strings.index(text)}</v></c>', json_string(text)
    space = "" if text == text.strip() else ' xml:space="preserve"'
    return f' t="inlineStr"><is><t{space}>{_in_xml(text)}</t></is></c>', json_string(text)


def _spelled_number(number: float) -> Spelling:
    assert math.isfinite(number), "a spreadsheet has no such number"
    kind = ' t="b"' if isinstance(number, bool) else ""
    exact = repr(float(number)) if isinstance(number, float) else json.dumps(number)
    return f"{kind}><v>{number:.16g}</v></c>", exact


def spelled(value: CellValue, shared_strings: SharedStrings) -> Spelling:
    if value is None or value == "":
        return BLANK
    if isinstance(value, Formula):
        return spelled_formula(value)
    if isinstance(value, str):
        return _spelled_text(value, shared_strings)
    return _spelled_number(value)


def looks_like_formula(value: CellValue) -> bool:
    """Such text needs a quote prefix to stay text when its cell is edited."""
    return isinstance(value, str) and value.startswith(("=", "+", "-", "@"))
