"""Where each row of a table stands in the tree: by its path, its parent, its level or its indentation."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from budget import limits
from budget.errors import BudgetError, suggest
from budget.formats.budgets.columns import FILLER, TreeColumn, TreeColumns
from budget.formats.budgets.headings import NUMBER_KEYS
from budget.formats.budgets.reading import TableAccount
from budget.formats.files.grids import GridRow
from budget.model.tree import TOTAL

_SLASH_IN_A_NAME = "\u2215"
_TOTAL = re.compile(r"(?:grand |rss )?totals?(?: rss)?(?: ?[(\[].*[)\]])?:?", re.IGNORECASE)
NAME_OF_A_SUM = re.compile(
    rf"{_TOTAL.pattern}|(?:sub[ -]?total|sum|rss)(?: of (?:the )?above)?(?: ?[(\[].*[)\]])?:?", re.IGNORECASE
)
_AFTER_THE_TOTAL = re.compile(r"(?i)(?:margin|requirement|target|limit|difference|remaining)(?: ?[(\[].*)?:?")
_LEVEL = re.compile(r"(?:l|level ?)?([0-9]{1,4}(?:[.,][0-9]{1,4})*)\.?", re.IGNORECASE)


@dataclass(eq=False)
class RowNode:
    """A term, or a row that may yet prove to be a total. A parent that only its children name has no `row`."""

    name: str  # empty for a row that has only numbers
    row: GridRow | None = None
    children: list["RowNode"] = field(default_factory=list)

    def walk(self, prefix: str = "") -> Iterator[tuple[str, "RowNode"]]:
        """The paths of all that are under it, parents first."""
        for child in self.children:
            yield prefix + child.name, child
            yield from child.walk(f"{prefix}{child.name}/")


@dataclass(frozen=True)
class _TermRow:
    row: GridRow
    name: str
    indentation: tuple[int, int, int]  # the column, the cell's indent, and leading spaces


def _entry(row: GridRow, columns: TreeColumns) -> _TermRow | None:
    for index in columns.names:
        cell = row.sound_cell(index)
        if not FILLER.fullmatch(cell.text):
            spaces = cell.written[: len(cell.written) - len(cell.written.lstrip())]
            name = unicodedata.normalize("NFC", " ".join(cell.text.split()))
            return _TermRow(row, name, (index, cell.indent, len(spaces.expandtabs(4))))
    return None


def _entries(columns: TreeColumns, account: TableAccount) -> Iterator[_TermRow]:
    numbers = [column.index for role, column in columns.by_role.items() if role.key in NUMBER_KEYS]
    for row in columns.body:
        if entry := _entry(row, columns):
            yield entry
        elif all(FILLER.fullmatch(row.cell(index).text) for index in numbers):
            account.leave_out(row, "it names no term")
        else:
            yield _TermRow(row, "", (0, 0, 0))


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


def _take_root(entries: list[_TermRow], level: TreeColumn | None, account: TableAccount) -> _TermRow | None:
    """Remove the total from the head or the foot of the table. A foot with no level of its own can only be that."""
    root = entries.pop(0) if entries and _TOTAL.fullmatch(entries[0].name) else None
    last = next((entry for entry in reversed(entries) if not _AFTER_THE_TOTAL.fullmatch(entry.name)), None)
    while last and _TOTAL.fullmatch(last.name) and entries[-1] is not last:
        account.leave_out(entries.pop().row, "it follows the total")
    if len(entries) < 2 or not NAME_OF_A_SUM.fullmatch(entries[-1].name):
        return root
    foot = entries[-1]
    is_grand = _TOTAL.fullmatch(foot.name) or (level and not foot.row.cell(level.index).text)
    if not is_grand or not _stands_at_the_top(foot, entries[:-1], level):
        return root
    entries.pop()
    if root:
        account.leave_out(foot.row, "the first row is the total")
    else:
        account.warnings.append(f"{foot.row.place}, '{foot.name}', was read as the budget's total, not as a term.")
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
    is_stray_space = len(steps) == 2 and entries[0].indentation == (*steps[0][:2], steps[0][2] + 1)
    if len(steps) == 1 or is_stray_space:  # the first row can be no child
        return None
    if any(deeper == (*step[:2], step[2] + 1) for step, deeper in pairwise(steps)):
        warnings.append("A single leading space was read as a level of the tree. Check that none is a stray one.")
    return [steps.index(entry.indentation) for entry in entries]


def _require_shallow(depth: int) -> None:
    limits.require_at_most(depth, limits.TREE_DEPTH, "levels of terms", "Flatten the tree.")


def _without_slash(name: str, row: GridRow, warnings: list[str]) -> str:
    plain = name.replace("/", _SLASH_IN_A_NAME)
    if plain != name:
        warnings.append(f"{row.place}: '/' would start a level, so the term is named '{plain}' (U+2215).")
    return plain


def _nest_by_path(root: RowNode, entries: list[_TermRow]) -> None:
    by_path: dict[tuple[str, ...], RowNode] = {(): root}

    def node_at(path: tuple[str, ...]) -> RowNode:
        if path not in by_path:
            by_path[path] = RowNode(path[-1])
            node_at(path[:-1]).children.append(by_path[path])
        return by_path[path]

    for entry in entries:
        path = tuple(part.strip() for part in entry.name.strip("/").split("/"))
        if "" in path:
            raise entry.row.refusal(f"The path '{entry.name}' has an empty part.", "Write it like static/low.")
        _require_shallow(len(path))
        path = path[1:] if len(path) > 1 and path[0].casefold() == TOTAL else path
        if node_at(path).row:  # a second row of this name, as subtotals have
            del by_path[path]
        node_at(path).row = entry.row


def _nest_by_depth(root: RowNode, entries: list[_TermRow], depths: list[int], warnings: list[str]) -> None:
    ancestors = [root]
    for entry, depth in zip(entries, depths, strict=True):
        if depth >= len(ancestors):
            raise _skips(entry)
        _require_shallow(depth + 1)
        del ancestors[depth + 1 :]
        name = entry.name.removeprefix("".join(f"{each.name}/" for each in ancestors[1:]))
        node = RowNode(_without_slash(name, entry.row, warnings), entry.row)
        ancestors[-1].children.append(node)
        ancestors.append(node)


def _nest_by_parent(root: RowNode, entries: list[_TermRow], column: TreeColumn, warnings: list[str]) -> None:
    """Of several rows with the parent's name, the last one before the child is meant."""
    nodes = [RowNode(_without_slash(entry.name, entry.row, warnings), entry.row) for entry in entries]
    named = {entry.name.casefold(): node for entry, node in reversed(list(zip(entries, nodes, strict=True)))}
    parents = {}
    for entry, node in zip(entries, nodes, strict=True):
        parent = " ".join(entry.row.sound_cell(column.index).text.split())
        key = parent.casefold()
        if FILLER.fullmatch(parent) or _TOTAL.fullmatch(parent) or (key in ("root", "none") and key not in named):
            parents[node] = root
        elif key in named:
            parents[node] = named[key]
        elif re.fullmatch(r"[\d.]+", parent):
            raise entry.row.refusal(f"No term is named '{parent}'.", f"Name the parent. {suggest(parent, named)}")
        else:
            parents[node] = named[key] = RowNode(_without_slash(parent, entry.row, warnings))
            root.children.append(named[key])
        parents[node].children.append(node)
        named[entry.name.casefold()] = node
    for entry, ancestor in zip(entries, nodes, strict=True):
        for _ in range(limits.TREE_DEPTH):
            ancestor = parents.get(ancestor, root)
        if ancestor is not root:
            raise entry.row.refusal(f"'{entry.name}' is its own ancestor, or too deep.", "Correct its parent.")


def _add_nameless(root: RowNode, rows: list[GridRow]) -> None:
    """Each goes after the row before it."""
    for row in rows:
        placed = ((parent, each) for parent in (root, *(node for _, node in root.walk())) for each in parent.children)
        earlier = [(each.row.line, parent, each) for parent, each in placed if each.row and each.row.line < row.line]
        if not earlier:
            root.children.insert(0, RowNode("", row))
            continue
        _, parent, before = max(earlier, key=lambda found: found[0])
        parent.children.insert(parent.children.index(before) + 1, RowNode("", row))


def _filled_column(columns: TreeColumns, key: str) -> TreeColumn | None:
    column = columns.get(key)
    return column if column and any(row.cell(column.index).text for row in columns.body) else None


def read_tree(columns: TreeColumns, account: TableAccount) -> RowNode:
    """The root, whose row is the budget's total if the table names one."""
    level = _filled_column(columns, "level")
    parent = _filled_column(columns, "parent")
    rows = list(_entries(columns, account))
    limits.require_at_most(len(rows), limits.TREE_TERMS + 1, "terms", "Split the budget.")
    entries = [entry for entry in rows if entry.name]
    total = _take_root(entries, level, account)
    if not entries:
        raise BudgetError("The table has no terms under its headings.", "Give each term a row.")
    if total and level and total.row.line < entries[0].row.line and total.row.cell(level.index).text:
        _require_next_level(total, entries[0], level)
    root = RowNode(TOTAL, total.row if total else None)
    warnings = account.warnings
    has_paths = parent and any(each.name.startswith(f"{each.row.cell(parent.index).text}/") for each in entries)
    if parent and not level and not has_paths:
        _nest_by_parent(root, entries, parent, warnings)
    elif depths := _depths_by_level(entries, level, warnings) if level else _depths_by_indentation(entries, warnings):
        _nest_by_depth(root, entries, depths, warnings)
    else:
        _nest_by_path(root, entries)
    _add_nameless(root, [entry.row for entry in rows if not entry.name])
    return root
