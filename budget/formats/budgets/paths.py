"""Where each row of a table stands in the tree: by its path, its level or its indentation."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise

from budget import limits
from budget.errors import BudgetError, listing
from budget.formats.budgets.columns import NUMBER_KEYS, TreeColumn, TreeColumns
from budget.formats.files.grids import GridRow
from budget.model.tree import TOTAL, parent_of

_SLASH_IN_A_NAME = "\u2215"
_TOTAL = re.compile(r"(?:grand |rss )?totals?(?: rss)?(?: ?[(\[].*[)\]])?:?", re.IGNORECASE)
_SUM = re.compile(rf"{_TOTAL.pattern}|(?:sub[ -]?total|sum|rss)(?: ?[(\[].*[)\]])?:?", re.IGNORECASE)
_LEVEL = re.compile(r"(?:l|level ?)?([0-9]{1,4}(?:[.,][0-9]{1,4})*)\.?", re.IGNORECASE)


@dataclass(frozen=True)
class Outline:
    rows: dict[str, GridRow]  # by path
    root: GridRow | None
    warnings: list[str]


@dataclass(frozen=True)
class _TermRow:
    row: GridRow
    name: str
    indentation: tuple[int, int, int]  # the column, the cell's indent, and leading spaces


def _entry(row: GridRow, columns: TreeColumns) -> _TermRow | None:
    for index in columns.names:
        cell = row.sound_cell(index)
        if cell.text:
            spaces = cell.written[: len(cell.written) - len(cell.written.lstrip())]
            name = unicodedata.normalize("NFC", " ".join(cell.text.split()))
            return _TermRow(row, name, (index, cell.indent, len(spaces.expandtabs(4))))
    return None


def _entries(columns: TreeColumns, warnings: list[str]) -> list[_TermRow]:
    numbers = [column.index for role, column in columns.by_role.items() if role.key in NUMBER_KEYS]
    entries = []
    for row in columns.body:
        if entry := _entry(row, columns):
            entries.append(entry)
        elif any(row.cell(index).text for index in numbers):
            raise row.refusal("It has numbers but no name.", "Name the term, or remove the row.")
        else:
            warnings.append(f"Row {row.line} names no term, so it was left out.")
    return entries


def _level(entry: _TermRow, column: TreeColumn) -> tuple[int, ...]:
    """One number, or the parts of an outline number. `2.0` is `2`."""
    text = entry.row.sound_cell(column.index).text
    found = _LEVEL.fullmatch(text)
    if found is None:
        cause = f"The level '{text[:40]}' cannot be read." if text else f"'{entry.name}' has no level."
        raise entry.row.refusal(cause, "Write it like 2, or as text like 1.2.1.")
    return tuple(int(part) for part in re.split("[.,]", re.sub(r"(?:[.,]0+)+$", "", found[1])))


def _stands_at_the_top(entry: _TermRow, others: list[_TermRow], level: TreeColumn | None) -> bool:
    if level is None:
        is_flat = len({other.indentation for other in others}) == 1
        return is_flat or entry.indentation <= others[0].indentation
    if not entry.row.cell(level.index).text:
        return True
    own = _level(entry, level)
    levels = [_level(other, level) for other in others]
    return len(own) == 1 and (own <= levels[0] or any(len(each) > 1 for each in levels))


def _take_root(entries: list[_TermRow], level: TreeColumn | None, warnings: list[str]) -> _TermRow | None:
    """Remove the total from the head or the foot of the table."""
    root = entries.pop(0) if entries and _TOTAL.fullmatch(entries[0].name) else None
    if len(entries) < 2 or not _SUM.fullmatch(entries[-1].name):
        return root
    if not _stands_at_the_top(entries[-1], entries[:-1], level):
        return root
    foot = entries.pop()
    fate = "left out, since the first row is the total" if root else "read as the budget's total, not as a term"
    warnings.append(f"Row {foot.row.line}, '{foot.name}', was {fate}.")
    return root or foot


def _skips(entry: _TermRow) -> BudgetError:
    return entry.row.refusal(
        f"'{entry.name}' skips a level.", "Put each term one level below its parent, and after it."
    )


def _require_next_level(parent: _TermRow, entry: _TermRow, column: TreeColumn) -> None:
    levels = (*_level(parent, column), *_level(entry, column))
    if len(levels) == 2 and levels[1] > levels[0] + 1:
        raise _skips(entry)


def _is_within(number: tuple[int, ...], parent: tuple[int, ...], parent_is_number: bool) -> bool:
    if parent_is_number and len(parent) == 2:  # a spreadsheet makes 1.1 of 1.10
        return float("{}.{}".format(*number)) == float("{}.{}".format(*parent))
    return number[:-1] == parent


def _outline_depths(entries: list[_TermRow], numbers: list[tuple[int, ...]], column: TreeColumn) -> list[int]:
    top = min(map(len, numbers))
    latest: dict[int, int] = {}  # the place of the last entry with so many parts
    for place, number in enumerate(numbers):
        above = latest.get(len(number) - 1)
        if above is not None:
            is_number = entries[above].row.cell(column.index).number is not None
            if not _is_within(number, numbers[above], is_number):
                raise entries[place].row.refusal(
                    f"The number of '{entries[place].name}' does not continue that of '{entries[above].name}'.",
                    "Add its parent's row, or put the rows in the order of their numbers.",
                )
        latest[len(number)] = place
    return [len(number) - top for number in numbers]


def _depths_by_level(entries: list[_TermRow], column: TreeColumn, warnings: list[str]) -> list[int]:
    numbers = [_level(entry, column) for entry in entries]
    if any(len(number) > 1 for number in numbers):
        return _outline_depths(entries, numbers, column)
    levels = [number[0] for number in numbers]
    if len(levels) > 2 and all(below == above + 1 for above, below in pairwise(levels)):
        warnings.append("The levels count up from row to row, so each term is the child of the one above it.")
    return [level - min(levels) for level in levels]


def _depths_by_indentation(entries: list[_TermRow], warnings: list[str]) -> list[int] | None:
    steps = sorted({entry.indentation for entry in entries})
    if len(steps) == 1:
        return None
    if any(deeper == (*step[:2], step[2] + 1) for step, deeper in pairwise(steps)):
        warnings.append("A single leading space was read as a level of the tree. Check that none is a stray one.")
    return [steps.index(entry.indentation) for entry in entries]


def _written_path(entry: _TermRow) -> str:
    parts = [part.strip() for part in entry.name.strip("/").split("/")]
    if "" in parts:
        raise entry.row.refusal(f"The path '{entry.name}' has an empty part.", "Write it like static/low.")
    return "/".join(parts[1:] if len(parts) > 1 and parts[0].casefold() == TOTAL else parts)


def _nested_paths(entries: list[_TermRow], depths: list[int], warnings: list[str]) -> list[str]:
    paths = []
    ancestors: list[str] = []
    for entry, depth in zip(entries, depths, strict=True):
        if depth > len(ancestors):
            raise _skips(entry)
        del ancestors[depth:]
        name = entry.name.removeprefix("/".join(ancestors) + "/") if ancestors else entry.name
        if "/" in name:
            name = name.replace("/", _SLASH_IN_A_NAME)
            warnings.append(f"Row {entry.row.line}: '/' would start a level, so the term is named '{name}' (U+2215).")
        ancestors.append(name)
        paths.append("/".join(ancestors))
    return paths


def _rows_by_path(entries: list[_TermRow], paths: list[str]) -> dict[str, GridRow]:
    rows: dict[str, GridRow] = {}
    for entry, path in zip(entries, paths, strict=True):
        if path in rows:
            raise entry.row.refusal(f"'{path}' is also in row {rows[path].line}.", "Give each sibling its own name.")
        limits.require_at_most(path.count("/") + 1, limits.TREE_DEPTH, "levels of terms", "Flatten the tree.")
        rows[path] = entry.row
    return rows


def _check_totals(rows: dict[str, GridRow], warnings: list[str]) -> None:
    """A total that stands beside its parts would count them twice."""
    parents = set(map(parent_of, rows))
    leaves = {path: path.rpartition("/")[2] for path in rows if path not in parents}
    for path, row in rows.items():
        if path.casefold() == TOTAL or _SUM.fullmatch(leaves.get(path, "")):
            raise row.refusal(
                f"'{path}' would be counted as one more term.",
                "Put a total in its parent's row and the budget's in the first row, or rename the term.",
            )
    suspects = [path for path, name in leaves.items() if re.search(r"\b(?:sub)?total\b", name, re.IGNORECASE)]
    if suspects:
        warnings.append(f"These are named like totals, but count as terms beside their siblings: {listing(suspects)}.")


def read_outline(columns: TreeColumns) -> Outline:
    warnings: list[str] = []
    level = columns.get("level")
    if level and not any(row.cell(level.index).text for row in columns.body):
        level = None
    entries = _entries(columns, warnings)
    root = _take_root(entries, level, warnings)
    if not entries:
        raise BudgetError("The table has no terms under its headings.", "Give each term a row.")
    limits.require_at_most(len(entries), limits.TREE_TERMS, "terms", "Split the budget.")
    if root and level and root.row.line < entries[0].row.line and root.row.cell(level.index).text:
        _require_next_level(root, entries[0], level)
    depths = _depths_by_level(entries, level, warnings) if level else _depths_by_indentation(entries, warnings)
    paths = list(map(_written_path, entries)) if depths is None else _nested_paths(entries, depths, warnings)
    rows = _rows_by_path(entries, paths)
    _check_totals(rows, warnings)
    return Outline(rows, root.row if root else None, warnings)
