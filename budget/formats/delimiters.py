"""What separates the cells of a text file. A delimiter of None means a single column."""

import csv
import re

import numpy as np

from budget.formats.cell_kinds import counting_from, has_heading
from budget.formats.cells import is_number

SPACES = " "
_NUMBER_CELL = re.compile(r"(^|[\s,;|])\W?[\d.]+([eEdD]\W?\d+)?\s*([,;|\t]|$)")
# In order of precedence.
_DELIMITER_BY_PATTERN = {";": ";", r",\t": ",", "\t": "\t", r"\|": "|"}
# Quoted text, or a word with the bracket that follows it, such as `sigma (pm)`.
_CELL_AMONG_SPACES = re.compile(r'"[^"]*"|\S+(?: [(\[][^)\]]*[)\]])?')


def declared_delimiter(line: str) -> str | None:
    """From the `sep=;` that Excel accepts as a first line."""
    declaration = re.fullmatch(r'"?sep=(.)"?', line, re.IGNORECASE)
    return declaration[1] if declaration else None


def _is_common(pattern: str, lines: list[str]) -> bool:
    return 2 * sum(bool(re.search(pattern, line)) for line in lines) >= len(lines)


def _is_column_with_decimal_commas(lines: list[str]) -> bool:
    """`12,5` is one number under a lone heading, unless that may be a title over numbered rows."""
    numbers = [line for line in lines if is_number(line)]
    first_number = lines.index(numbers[0])
    if first_number == 0:
        return False
    heading = lines[first_number - 1]
    whole_parts = np.array([float(re.sub(r"\D", "", line.split(",")[0]) or 0) for line in numbers])
    return "," not in heading and (counting_from(whole_parts) is None or has_heading([heading]))


def detect_delimiter(sample: list[str]) -> str | None:
    """The separator of the lines that hold numbers."""
    unquoted = [re.sub(r'"[^"]*"', "0", line) for line in sample]
    body = [line for line in unquoted if _NUMBER_CELL.search(line)][-20:]
    if not body:
        return ","
    for pattern, delimiter in _DELIMITER_BY_PATTERN.items():
        if _is_common(pattern, body):
            return delimiter
    has_several_words = _is_common(r"\S\s+\S", body)
    if not _is_common(",", body):
        return SPACES if has_several_words else None
    commas_could_be_decimal = all(is_number(word) for line in body for word in line.split())
    if not commas_could_be_decimal:
        return ","
    if has_several_words:
        return SPACES
    return None if _is_column_with_decimal_commas(unquoted) else ","


def split_line(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        return [line.strip().strip('"')]
    if delimiter == SPACES:
        if not re.search(r'["(\[]', line):
            return line.split()
        return [cell.strip('"') for cell in _CELL_AMONG_SPACES.findall(line)]
    if '"' not in line:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
