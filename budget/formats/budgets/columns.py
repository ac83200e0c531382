"""Which column of a table of terms holds what, and in which unit."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from budget.errors import BudgetError, listing, suggest
from budget.formats.files.grids import Grid, GridRow
from budget.formats.tables.heading_units import BRACKET, normalised, possible_unit, split_heading
from budget.formats.tables.stated_units import StatedUnit
from budget.formats.tables.title_units import units_in_titles
from budget.specs.terms import TEXT_COLUMNS

AMOUNT_KEYS = ("allocation", "estimate")  # in the budget's unit
TEXT_KEYS = (*TEXT_COLUMNS, "combine", "per")
NUMBER_KEYS = ("share", *AMOUNT_KEYS, "sensitivity", "power", "value", "muf")
TERM_KEYS = (*NUMBER_KEYS, *TEXT_KEYS, "locked")
_KEYS = ("term", "level", "unit", *TERM_KEYS)
_KEYS_WITH_UNITS = (*AMOUNT_KEYS, "sensitivity", "value")
_REMARKS = {"cbe", "mev", "bol", "eol", "req", "reqt", "predicted", "measured", "current", "rss", "-"}
_HEADER_WITHIN = 100


@dataclass(frozen=True)
class Role:
    key: str
    case: str | None = None


@dataclass(frozen=True)
class TreeColumn:
    index: int
    heading: str
    unit: str | None = None


@dataclass(frozen=True)
class TreeColumns:
    by_role: dict[Role, TreeColumn]
    names: list[int]  # the term's column, and those that its names are staggered over
    body: list[GridRow]
    warnings: list[str]

    def get(self, key: str) -> TreeColumn | None:
        return self.by_role.get(Role(key))

    def of_terms(self, case: str | None) -> dict[str, TreeColumn]:
        """The columns that give a term's keys in the case, or for None in the base case."""
        return {role.key: each for role, each in self.by_role.items() if role.case == case and role.key in TERM_KEYS}

    def cases(self) -> list[str]:
        return list(dict.fromkeys(role.case for role in self.by_role if role.case is not None))

    def unit(self) -> str | None:
        columns = [each for key in AMOUNT_KEYS for role, each in self.by_role.items() if role.key == key]
        return next((column.unit for column in columns if column.unit), None)


def _role(text: str) -> Role:
    case, has_case, key = text.strip().rpartition(".")
    known = TERM_KEYS if has_case else _KEYS
    if key.casefold() not in known or (has_case and not case):
        raise BudgetError(f"'{text}' is not a key that a column can give.", suggest(key, known))
    return Role(key.casefold(), case or None)


def _folded(text: str) -> str:
    return re.sub(r"[\s_\u200b]", "", normalised(text).casefold()).lstrip("#").rstrip(":")


def _bare(heading: str) -> str:
    """Without its unit."""
    return _folded(split_heading(BRACKET.sub(" ", normalised(heading))).name.rstrip("% "))


def _columns_headed(heading: str, row: GridRow) -> list[int]:
    wanted = _folded(heading)
    filled = {index: cell.text for index, cell in enumerate(row.cells) if 0 < len(cell.text) < 200}
    exact = [index for index, text in filled.items() if _folded(text) == wanted]
    return exact or [index for index, text in filled.items() if _bare(text) == wanted]


class Headings:
    """The headings to look for: those that the user gave, and the other keys' own names."""

    def __init__(self, columns: Mapping[str, str]) -> None:
        self._given = {_role(key): heading for key, heading in columns.items()}

    def _candidates(self, row: GridRow) -> dict[Role, list[int]]:
        found = {role: _columns_headed(heading, row) for role, heading in self._given.items()}
        taken = {index for indices in found.values() for index in indices}
        for index, cell in enumerate(row.cells):
            name = _bare(cell.text[:200])
            role = Role(name if name in _KEYS else name.removesuffix("s"))
            if role.key in _KEYS and role not in self._given and index not in taken:
                found.setdefault(role, []).append(index)
        return found

    def count(self, row: GridRow) -> int:
        return sum(map(bool, self._candidates(row).values()))

    def header_in(self, rows: list[GridRow]) -> GridRow:
        """The row with the most headings, or where there are none, the first that is as full as any."""
        if not rows:
            raise BudgetError("The table is empty.", "Check that it is the right file.")
        rows = rows[:_HEADER_WITHIN]
        best = max(rows, key=lambda row: (self.count(row), not row.is_comment()))
        return best if self.count(best) else max(rows, key=lambda row: len(row.texts()))

    def places(self, header: GridRow) -> dict[Role, int]:
        candidates = self._candidates(header)
        for role, indices in candidates.items():
            if not indices:
                heading = self._given[role]
                raise header.refusal(f"No column is headed '{heading}'.", suggest(heading, header.texts()))
            if len(indices) > 1:
                headings = listing(f"'{header.cell(index).text}'" for index in indices)
                raise header.refusal(
                    f"More than one column could be the {role.key}: {headings}.",
                    f"Rename all but one, or choose with --column {role.key}=HEADING.",
                )
        if Role("term") not in candidates:
            raise header.refusal(
                f"No column is headed 'term' among {listing(text[:40] for text in header.texts())}.",
                "Name the column of the terms' names with --column term=HEADING. Part cells by commas or tabs.",
            )
        return {role: indices[0] for role, indices in candidates.items()}


def unit_text(unit: StatedUnit | None, row: GridRow) -> str | None:
    """A scale is refused, since it leaves open whether the values were multiplied or are to be."""
    if unit is None or unit.name.casefold() in _REMARKS:
        return None
    if unit.ambiguous or re.search(r"(?<![\w^])[x×]?\d", unit.name):
        raise row.refusal(
            f"The unit '{unit.name}' holds a scale.",
            "State a plain unit such as nm or ppb, or write the values in full.",
        )
    if unit.surface:
        raise row.refusal("The values are said to be mirror surface.", "Give wavefront, or leave that word out.")
    return str(unit)


def _is_unit_row(row: GridRow, places: Mapping[Role, int]) -> bool:
    """Such as `-, nm, nm` under the headings."""
    name = row.cell(places[Role("term")]).text
    texts = [row.cell(index).text for role, index in places.items() if role.key in NUMBER_KEYS]
    units = [text.strip("()[]") for text in texts if text.strip("-–()[]")]
    if _folded(name).strip("-–()[]") not in ("", "unit", "units") or not any(texts):
        return False
    return all(re.fullmatch(r"%|[^\W\d][^\d]{0,11}", unit) for unit in units)


def _column(role: Role, index: int, header: GridRow, unit_row: GridRow | None, warnings: list[str]) -> TreeColumn:
    heading = " ".join(header.cell(index).text.split())
    below = unit_row.cell(index).text.strip("()[]-–") if unit_row else ""
    if role.key == "share":
        is_percent = re.search(r"%|per ?cent|\bpct\b", f"{normalised(heading)} {below}", re.IGNORECASE)
        return TreeColumn(index, heading, "%" if is_percent else None)
    if role.key not in _KEYS_WITH_UNITS:
        return TreeColumn(index, heading)
    split = split_heading(f"{heading} ({below})" if below else heading)
    warnings += split.warnings
    if split.unit and not split.unit.known and split.unit.name.casefold() == (role.case or "").casefold():
        return TreeColumn(index, heading)  # as in `Estimate (MIRI)`
    return TreeColumn(index, heading, "%" if heading.endswith("%") else unit_text(split.unit, header))


def _with_title_unit(
    columns: dict[Role, TreeColumn], titles: list[GridRow], warnings: list[str]
) -> dict[Role, TreeColumn]:
    """A unit above the table serves the amounts whose headings state none."""
    bare = {role: column for role, column in columns.items() if role.key in AMOUNT_KEYS and not column.unit}
    if not bare:
        return columns
    stated = units_in_titles((" ".join(row.texts()).lstrip("#% ") for row in titles), of_any_kind=True)
    unit = stated.unit_of_table([role.key for role in columns])
    warnings += stated.warnings
    warnings += [f"'{scale}' in a title was not applied to the values." for scale in stated.possible_scales]
    for role, column in bare.items():
        own_unit = stated.by_column.get(role.key, unit)
        if own_unit:
            columns = columns | {role: replace(column, unit=unit_text(own_unit, titles[-1]))}
    return columns


def unit_in_cell(row: GridRow, column: TreeColumn) -> str | None:
    text = row.sound_cell(column.index).text.strip("()[]-–")
    return unit_text(possible_unit(text) or (StatedUnit(text) if re.search(r"\d", text) else None), row)


def _name_columns(first: int, header: GridRow, body: list[GridRow]) -> list[int]:
    """Names are staggered if the columns after the term's have no heading, and no row fills two of them."""
    columns = [first]
    width = max((len(row.cells) for row in body), default=0)
    while columns[-1] + 1 < width and not header.cell(columns[-1] + 1).text:
        columns.append(columns[-1] + 1)
    is_staggered = all(sum(bool(row.cell(index).text) for index in columns) <= 1 for row in body)
    return columns if is_staggered else [first]


def _require_even_rows(header: GridRow, body: list[GridRow], delimiter: str) -> None:
    """A delimiter inside a value shifts all that follows it into the wrong columns."""
    width = len(header.cells)
    all_end_alike = len({len(row.cells) for row in body}) == 1
    for row in body:
        if len(row.cells) > width and (any(cell.text for cell in row.cells[width:]) or not all_end_alike):
            raise row.refusal(
                f"There are {len(row.cells)} cells under {width} headings.",
                f"Put quotes around any value that holds {delimiter!r}, or head every column.",
            )


def _swallowed_rows(header: GridRow, body: list[GridRow], delimiter: str) -> list[str]:
    """Two lone quotes, such as ditto marks, make one cell of all between them."""
    later_lines = ((row, line) for row in body for cell in row.cells for line in cell.written.split("\n")[1:])
    return [
        f"Row {row.line}: a quoted cell runs on over '{line[:40]}', which was not read as a row."
        for row, line in later_lines
        if line.count(delimiter) >= max(len(header.cells) - 2, 1)
    ]


def _unused(header: GridRow, body: list[GridRow], used: set[int]) -> list[str]:
    filled = {index for row in body for index, cell in enumerate(row.cells) if cell.text}
    headings = [" ".join(header.cell(index).text.split()) or f"column {index + 1}" for index in sorted(filled - used)]
    if not headings:
        return []
    return [f"These columns were not used: {listing(headings, 20)}. To use one, pass --column KEY=HEADING."]


def _bare_beside_units(columns: Mapping[Role, TreeColumn]) -> list[str]:
    amounts = [column for role, column in columns.items() if role.key in AMOUNT_KEYS]
    bare = [column.heading for column in amounts if not column.unit]
    if not bare or len(bare) == len(amounts):
        return []
    return [f"Unlike other headings, these state no unit, so they are in the budget's: {listing(bare)}."]


def find_columns(grid: Grid, headings: Headings) -> TreeColumns:
    header = headings.header_in(grid.rows)
    places = headings.places(header)
    below = [row for row in grid.rows if row.line > header.line]
    body = [row for row in below if not row.is_comment()]
    comments = [row for row in below if row.is_comment() and len(row.texts()) > 1]
    warnings = [
        f"Row {row.line} starts with '{row.texts()[0][:20]}', so it was left out as a comment." for row in comments
    ]
    unit_row = body.pop(0) if body and _is_unit_row(body[0], places) else None
    if grid.delimiter:
        _require_even_rows(header, body, grid.delimiter)
        warnings += _swallowed_rows(header, body, grid.delimiter)
    columns = {role: _column(role, index, header, unit_row, warnings) for role, index in places.items()}
    columns = _with_title_unit(columns, [row for row in grid.rows if row.line < header.line], warnings)
    names = _name_columns(places[Role("term")], header, body)
    warnings += _unused(header, body, {*places.values(), *names})
    warnings += _bare_beside_units(columns)
    return TreeColumns(columns, names, body, warnings)
