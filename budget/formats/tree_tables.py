"""A budget's tree from a team's own table, in xlsx or CSV."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from budget.errors import BudgetError, listing
from budget.formats.grids import Grid
from budget.formats.sources import Source, is_packed, is_workbook
from budget.formats.spec_files import SPEC_SUFFIXES
from budget.formats.text_files import detect_encoding
from budget.formats.text_grids import read_text_grid
from budget.formats.toml_files import read_toml
from budget.formats.tree_columns import NUMBER_KEYS, Headings, TreeColumns, find_columns
from budget.formats.tree_paths import Outline, read_outline
from budget.formats.tree_values import TermReader
from budget.model.results import Json
from budget.text import printable

# What the columns give in the row of the total.
ROOT_KEYS = {"allocation": "target", "estimate": "estimate", "combine": "combine"}
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_TOML_LINE = re.compile(r"""\s*(?:(?!sep=)[\w."'-]+\s*=|\[terms\b)""")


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
            from budget.formats.sheet_grids import read_sheet_grid  # openpyxl is slow to import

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
