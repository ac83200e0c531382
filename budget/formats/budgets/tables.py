"""A budget's tree from a team's own table: in xlsx, in text, or as nested YAML."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from budget.errors import BudgetError, listing
from budget.formats.budgets.columns import TreeColumns, find_columns
from budget.formats.budgets.headings import AMOUNT_KEYS, NUMBER_KEYS, WantedHeadings
from budget.formats.budgets.nesting import flattened, is_bare_tree
from budget.formats.budgets.paths import NAME_OF_A_SUM, RowNode, read_tree
from budget.formats.budgets.reading import ColumnRead, RowRead, TableAccount, TableOptions, TableReading
from budget.formats.budgets.stray_units import check_stray_units
from budget.formats.budgets.term_rows import TermReader
from budget.formats.budgets.totals import Totals
from budget.formats.files.grids import Grid, GridCell, GridRow
from budget.formats.files.sources import Source, is_packed, is_workbook
from budget.formats.files.text import detect_encoding
from budget.formats.files.text_grids import read_text_grid
from budget.formats.spec_files import SPEC_SUFFIXES, YAML_SUFFIXES, read_spec_file, read_toml
from budget.model.records import Json
from budget.model.tree import COMBINATIONS, TOTAL, lineage_of, parent_of
from budget.specs import units
from budget.specs.terms import MULTIPLYING_KEYS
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
    reading: TableReading

    @property
    def is_flat(self) -> bool:
        return not any("/" in path for path in self.data["terms"])


def _starts_like_toml(path: Path) -> bool:
    with path.open(encoding=detect_encoding(path), errors="replace") as file:
        lines = [line for line in file.read(2**16).splitlines() if line.strip() and not line.lstrip().startswith("#")]
    return not lines or any(map(_TOML_LINE.match, lines))


def is_tree_table(source: Source) -> bool:
    """Anything but a spec file, which may have any suffix if it is TOML. YAML is a table if it is only a tree."""
    suffix = source.path.suffix.lower()
    if suffix in SPEC_SUFFIXES:
        return suffix in YAML_SUFFIXES and is_bare_tree(read_spec_file(source))
    with source.blamed():
        if is_packed(source.path):
            return True
        try:
            return not read_toml(source) and suffix in _TABLE_SUFFIXES
        except BudgetError:
            return suffix in _TABLE_SUFFIXES or not _starts_like_toml(source.path)


def _grid_of_tree(data: Json) -> Grid:
    """A row for each term. The keys at the top are those of the total."""
    terms = dict(flattened({TOTAL: {key: value for key, value in data.items() if key != "name"}}))
    tables = {path: keys if isinstance(keys, dict) else {"estimate": keys} for path, keys in terms.items()}
    root = {"allocation" if key == "target" else key: value for key, value in tables.pop(TOTAL).items()}
    titles = [[f"unit: {root.pop('unit')}"]] if "unit" in root else []
    tables = {TOTAL: root, **tables} if root else tables
    headings = list(dict.fromkeys(key for keys in tables.values() for key in keys))
    body = ([path, *(str(keys.get(key, "")) for key in headings)] for path, keys in tables.items())
    rows = enumerate([*titles, ["term", *headings], *body], -len(titles))
    return Grid([GridRow(line, tuple(map(GridCell, texts)), called="Entry") for line, texts in rows])


def _read_grid(source: Source, headings: WantedHeadings) -> Grid:
    if source.path.suffix.lower() in YAML_SUFFIXES:
        text = source.path.read_text(detect_encoding(source.path), errors="replace")
        return replace(_grid_of_tree(read_spec_file(source)), remarks=tuple(re.findall(r"(?<!\S)#.*", text)))
    with source.unpacked() as path:
        if is_workbook(path):
            from budget.formats.files.sheets import read_sheet_grid  # openpyxl is slow to import

            return read_sheet_grid(path, source.part)
        if source.part is not None:
            raise BudgetError(f"The file holds one table, so there is no '{source.part}' to pick.", "Leave that out.")
        return read_text_grid(path, headings.count)


def _rows_by_path(root: RowNode) -> dict[str, GridRow | None]:
    rows: dict[str, GridRow | None] = {}
    for path, node in root.walk():
        row = node.row
        if row and not node.name:
            raise row.refusal(
                "It has numbers but no name, and the rows beside it do not add up to them.",
                f"Name the term, or if it is a total, give --total {row.line}.",
            )
        if row and path in rows:
            other = rows[path] or row
            raise row.refusal(f"'{path}' is also in {other.place.lower()}.", "Give each sibling its own name.")
        if row and (path.casefold() == TOTAL or (NAME_OF_A_SUM.fullmatch(node.name) and not node.children)):
            raise row.refusal(
                f"'{path}' would be counted as one more term.",
                "Put a total in its parent's row and the budget's in the first row, or rename the term.",
            )
        rows[path] = row
    return rows


@dataclass(frozen=True)
class _Tree:
    """A table's rows in their places."""

    root: GridRow | None
    rows: dict[str, GridRow]  # by path
    columns: TreeColumns
    reader: TermReader
    options: TableOptions
    account: TableAccount

    def _root_keys(self, case: str | None) -> Json:
        if self.root is None:
            return {}
        keys = self.reader.keys(self.root, case)
        unused = [
            key for key, value in keys.items() if key not in (*ROOT_KEYS, "mark") and (key, value) != ("share", 1)
        ]
        if unused:
            self.account.warnings.append(f"{self.root.place} is the total, which takes no {listing(unused)}.")
        return {ROOT_KEYS[key]: value for key, value in keys.items() if key in ROOT_KEYS}

    def _power_above(self, path: str) -> int:
        rows = (self.root if name == TOTAL else self.rows.get(name) for name in lineage_of(parent_of(path)))
        rules = (self.reader.keys(row, None).get("combine") for row in rows if row)
        return COMBINATIONS.get(next(filter(None, rules), self.options.combine), 1)

    def _unmerged(self, path: str, keys: Json, case: str | None) -> Json:
        """An amount in merged cells may be for each of their rows, or for all together."""
        row = self.rows[path]
        columns = self.columns.of_terms(case)
        for key in keys.keys() & {"share", *AMOUNT_KEYS}:
            cell = row.cell(columns[key].index)
            if cell.merged_rows == 1 or self.options.merged == "each":
                continue
            if self.options.merged is None:
                raise row.refusal(
                    f"The {key} {cell.text} is in the merged cells {cell.merged_range}.",
                    f"If it is for each row, give --merged each; if for all {cell.merged_rows}, --merged split.",
                )
            unit = units.unit_in(keys[key]) or ""
            part = units.amount_in(keys[key], unit) / cell.merged_rows ** (
                1 if key == "share" else 1 / self._power_above(path)
            )
            keys = keys | {key: f"{part!r} {unit}" if unit else part}
        return keys

    def _drop_rolled_up_factors(self, terms: Json) -> None:
        """A parent's contingency beside its children's, or a count that is the sum of theirs, only sums them up."""
        for path, keys in terms.items():
            for key in keys.keys() & set(MULTIPLYING_KEYS):
                under = [each[key] for name, each in terms.items() if parent_of(name) == path and key in each]
                if under and (key == "contingency" or (len(under) > 1 and sum(under) == keys[key])):
                    self.account.warnings.append(
                        f"The {key} of '{path}' was taken to sum up its children's, and not applied."
                    )
                    terms[path] = {other: value for other, value in terms[path].items() if other != key}

    def in_case(self, case: str | None) -> Json:
        """In the shape of a budget's TOML."""
        terms = {path: self._unmerged(path, self.reader.keys(row, case), case) for path, row in self.rows.items()}
        self._drop_rolled_up_factors(terms)
        return self._root_keys(case) | {"terms": terms}

    def reading(self) -> TableReading:
        in_order = sorted(self.columns.by_role.items(), key=lambda item: item[1].index)
        columns = [
            ColumnRead(column.heading, f"{role.case}.{role.key}" if role.case else role.key, column.unit)
            for role, column in in_order
        ]
        rows = {TOTAL: self.root, **self.rows}
        return TableReading(
            headings=self.columns.header.place,
            columns=[*columns, *(ColumnRead(heading, None) for heading in self.account.unused)],
            terms=[RowRead(row.place, row.texts()[0][:60], path) for path, row in rows.items() if row],
            left_out=self.account.left_out,
        )


def _inherited(case: str, columns: TreeColumns, terms: Json, overrides: Json) -> list[str]:
    """A blank in a case is not an absence: the base case shows through it."""
    warnings = []
    for key in columns.of_terms(case):
        blank = [path for path, term in terms.items() if key in term and not {key, "mark"} & overrides[path].keys()]
        if blank and key in NUMBER_KEYS:
            warnings.append(f"The case '{case}' has no {key} for {listing(blank)}, so the base case's applies.")
    return warnings


def _footnotes(rows: Mapping[str, GridRow], terms: Json) -> Iterator[str]:
    """A line of text under the table cannot be told from a term with no keys."""
    path, row = list(rows.items())[-1]
    if len(row.texts()) == 1 and any(terms.values()):
        yield f"{row.place}, '{path[:60]}', was read as a term with no keys. If it is a remark, start it with #."


def _table_in(grid: Grid, headings: WantedHeadings, options: TableOptions) -> TreeTable:
    account = TableAccount(list(grid.warnings))
    columns = find_columns(grid, headings, options, account)
    check_stray_units(grid, columns, options.unit, account)
    reader = TermReader(columns)
    root = read_tree(columns, account)
    totals = Totals(reader.figures, options, account)
    totals.nest_groups(root, grid.summaries_are_below)
    totals.fold(root)
    paths = _rows_by_path(root)
    tree = _Tree(root.row, {path: row for path, row in paths.items() if row}, columns, reader, options, account)

    data = tree.in_case(None)
    terms = data["terms"]
    data["terms"] = {path: terms.get(path, {}) for path in paths}
    warnings = account.warnings
    for case in columns.cases():
        own = tree.in_case(case)
        warnings += _inherited(case, columns, terms, own["terms"])
        own["terms"] = {path: keys for path, keys in own["terms"].items() if keys}
        data.setdefault("cases", {})[case] = own
    warnings += reader.warnings(commas_expected=grid.delimiter == ";")
    warnings += _footnotes(tree.rows, terms)
    added_parents = [path for path in paths if path not in terms]
    if added_parents:
        warnings.append(f"These parents have no row, and were made for their children: {listing(added_parents)}.")

    def keys_of(case: str | None) -> frozenset[str]:
        """A mark comes and goes with the estimate that it stands beside."""
        keys = frozenset(columns.of_terms(case))
        return keys | {"mark"} if keys & {"estimate", "value"} else keys

    return TreeTable(
        data=data,
        keys=keys_of(None),
        case_keys={case: keys_of(case) for case in columns.cases()},
        has_total=root.row is not None,
        added_parents=frozenset(added_parents),
        unit=columns.unit(),
        warnings=tuple(map(printable, dict.fromkeys(warnings))),
        reading=tree.reading(),
    )


def read_tree_table(source: Source, options: TableOptions) -> TreeTable:
    headings = WantedHeadings(options.columns)
    with source.blamed():
        return _table_in(_read_grid(source, headings), headings, options)
