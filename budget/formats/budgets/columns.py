"""Which column of a table of terms holds what, in which unit, and which rows are not terms."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from budget.errors import BudgetError, listing
from budget.formats.budgets.headings import (
    AMOUNT_KEYS,
    NOTHING,
    NUMBER_KEYS,
    TERM_KEYS,
    Header,
    Heading,
    Role,
    WantedHeadings,
    is_unit,
)
from budget.formats.budgets.reading import TableAccount, TableOptions
from budget.formats.files.grids import Grid, GridRow
from budget.formats.tables.heading_units import is_factor, normalised, possible_unit, split_heading, unit_in_name
from budget.formats.tables.stated_units import StatedUnit
from budget.formats.tables.title_units import units_in_titles
from budget.specs.terms import MULTIPLYING_KEYS
from budget.specs.units import Unit

FRACTION_KEYS = ("share", "contingency")
_KEYS_WITH_UNITS = (*AMOUNT_KEYS, "sensitivity", "value", "contingency")
_REMARKS = {"cbe", "mev", "bol", "eol", "req", "reqt", "predicted", "measured", "current", "rss", "-"}
FILLER = re.compile(r"[-–—=_*.…~+:|`\s]*")
_FOOTNOTE = re.compile(r"(?i)\*|(?:notes?|sources?|units?)\s*[:=]|\(?(?:all|values|amounts|figures|numbers)\b.* in ")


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
    header: GridRow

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


def unit_in_comment(comment: str, row: GridRow) -> str | None:
    stated = units_in_titles(comment.splitlines(), of_any_kind=True).unit_of_table([])
    return unit_text(stated, row) or (comment.strip() if Unit.parse(comment).is_known else None)


def _unit_ending(name: str, row: GridRow, expected: str | None) -> StatedUnit | None:
    """Of two readings, that which fits the budget's unit; or else a quotient, if it is by a time."""
    found = unit_in_name(normalised(name))
    if found is None:
        return None
    quotient = found.readings[0]
    fitting = [unit for unit in found.readings if expected and unit.factor_to(Unit.parse(expected))]
    if fitting or len(found.readings) == 1 or re.search(r"/(?:s|sec|h|hr|min)2?$", quotient.text):
        return StatedUnit((fitting or [quotient])[0].text)
    raise row.refusal(
        f"The unit in '{name}' could be {quotient.text} or {found.readings[1].text}.", "Say which with --unit."
    )


def _stated_units(
    role: Role, heading: Heading, row: GridRow, expected: str | None, account: TableAccount
) -> Iterator[str | None]:
    """What each row of a column's heading states. Of the upper one, only a known unit counts."""
    own = split_heading(heading.name)
    account.warnings += own.warnings
    yield "%" if heading.name.endswith("%") else unit_text(own.unit or _unit_ending(heading.name, row, expected), row)
    yield unit_in_comment(heading.comment, row)
    upper = heading.above or (heading.spanning if role.key in AMOUNT_KEYS and not own.unit else "")
    for text in (heading.main, heading.below, upper):
        if text == heading.name or not text.strip(NOTHING):
            continue
        if is_factor(text):
            yield unit_text(StatedUnit(text), row)
        is_bare_unit = is_unit(text) or (text == heading.below and re.fullmatch(r"[a-zµ]\D{0,11}", text))
        unit = split_heading(f"x ({text.strip(NOTHING)})" if is_bare_unit else text).unit
        if is_bare_unit or (unit and is_unit(str(unit))):
            yield unit_text(unit, row)


def _column(role: Role, index: int, header: Header, expected: str | None, account: TableAccount) -> TreeColumn:
    heading = header.heading(index)
    name = " ".join(heading.name.split())
    own_texts = normalised(f"{heading.above} {heading.main} {heading.below}")
    if role.key in FRACTION_KEYS and re.search(r"(?i)%|per ?cent|(?<![a-z])pct\b", own_texts):
        return TreeColumn(index, name, "%")
    if role.key not in _KEYS_WITH_UNITS:
        return TreeColumn(index, name)
    stated = filter(None, _stated_units(role, heading, header.row, expected, account))
    units = [unit for unit in stated if unit.casefold() != (role.case or "").casefold()]  # as in `Estimate (MIRI)`
    known = [unit for unit in units if is_unit(unit)] or units[:1]
    if any(Unit.parse(unit).factor_to(Unit.parse(known[0])) != 1 for unit in known):
        raise header.row.refusal(f"'{name}' is said to be in {listing(known)}.", "Leave only one unit there.")
    return TreeColumn(index, name, next(iter(known), None))


def _with_title_unit(
    columns: dict[Role, TreeColumn], titles: list[GridRow], account: TableAccount
) -> dict[Role, TreeColumn]:
    """A unit above or below the table serves the amounts whose headings state none."""
    stated = units_in_titles((" ".join(row.texts()).lstrip("#%* ") for row in titles), of_any_kind=True)
    amounts = {role: column for role, column in columns.items() if role.key in AMOUNT_KEYS}
    bare = {role: column for role, column in amounts.items() if not column.unit}
    if not bare:
        headed = {column.unit for column in amounts.values()}
        for other in (each for each in stated.general if headed and str(each) not in headed):
            account.warnings.append(f"A title or comment states {other}, but a column's own unit goes before that.")
        return columns
    unit = stated.unit_of_table([role.key for role in columns])
    account.warnings += stated.warnings
    account.warnings += [f"'{scale}' in a title was not applied to the values." for scale in stated.possible_scales]
    for role, column in bare.items():
        own_unit = stated.by_column.get(role.key, unit)
        if own_unit:
            columns = columns | {role: replace(column, unit=unit_text(own_unit, titles[-1]))}
    return columns


def unit_in_cell(row: GridRow, column: TreeColumn) -> str | None:
    text = row.sound_cell(column.index).text.strip("()[]-–")
    return unit_text(possible_unit(text) or (StatedUnit(text) if re.search(r"\d", text) else None), row)


def _name_columns(first: int, header: Header, body: list[GridRow]) -> list[int]:
    """Names are staggered if the columns after the term's have no heading, and no row fills two of them."""
    width = max((len(row.cells) for row in body), default=0)
    end = min((index for index in header.headings if index > first), default=width)
    is_staggered = all(sum(bool(cell.text) for cell in row.cells[first:end]) <= 1 for row in body)
    return list(range(first, max(end, first + 1))) if is_staggered else [first]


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
        f"{row.place}: a quoted cell runs on over '{line[:40]}', which was not read as a row."
        for row, line in later_lines
        if line.count(delimiter) >= max(len(header.cells) - 2, 1)
    ]


def _unused(header: Header, body: list[GridRow], used: set[int]) -> list[str]:
    filled = {index for row in body for index, cell in enumerate(row.cells) if cell.text}
    return [" ".join(header.heading(index).name.split()) or f"column {index + 1}" for index in sorted(filled - used)]


def _bare_beside_units(columns: Mapping[Role, TreeColumn]) -> list[str]:
    amounts = [column for role, column in columns.items() if role.key in AMOUNT_KEYS]
    bare = [column.heading for column in amounts if not column.unit]
    if not bare or len(bare) == len(amounts):
        return []
    return [f"Unlike other headings, these state no unit, so they are in the budget's: {listing(bare)}."]


def _is_remark(row: GridRow) -> bool:
    return row.is_comment() or (len(row.texts()) == 1 and bool(_FOOTNOTE.match(row.texts()[0])))


def _words_of(text: str) -> list[str]:
    """A footnote that has one of a term's name is about that term, and not about the whole table."""
    return re.findall(r"\w+", text.casefold())


def _body(header: Header, account: TableAccount) -> Iterator[GridRow]:
    for row in header.body:
        if all(map(FILLER.fullmatch, row.texts())):
            account.leave_out(row, "it is a filler", is_plain=True)
        elif _is_remark(row):
            account.leave_out(row, "it is a comment", is_plain=len(row.texts()) == 1)
        elif row.texts() == header.row.texts():
            account.leave_out(row, "it repeats the headings", is_plain=True)
        else:
            yield row


def _folded_away(body: list[GridRow]) -> set[int]:
    """The lines of the outline's groups that are closed, which hides them without retiring them."""
    lines: set[int] = set()
    for level in {row.group_level for row in body} - {0}:
        for is_inside, rows in groupby(body, key=lambda row: row.group_level >= level):
            group = list(rows)
            if is_inside and all(row.is_hidden for row in group):
                lines.update(row.line for row in group)
    return lines


def _without_retired(
    body: list[GridRow], columns: list[int], choice: str | None, account: TableAccount
) -> list[GridRow]:
    """`columns` are those in which a strike counts."""
    folded = _folded_away(body)
    states = {row.line: "struck out" for row in body if any(row.cell(index).is_struck_out for index in columns)}
    states |= {row.line: "hidden" for row in body if row.is_hidden and row.line not in folded}
    retired = [row for row in body if row.line in states]
    named = listing(f"{row.place} ('{row.texts()[0][:40]}') is {states[row.line]}" for row in retired)
    if retired and choice is None:
        raise BudgetError(f"{named}.", "Say whether such rows count, with --hidden keep or --hidden skip.")
    if choice == "keep":
        account.warnings += [f"{named}, but each counts."] if retired else []
        return body
    for row in retired:
        account.leave_out(row, f"it is {states[row.line]}")
    return [row for row in body if row.line not in states]


def _without_namesakes(places: dict[Role, int], wanted: WantedHeadings, body: list[GridRow]) -> dict[Role, int]:
    """A column such as `Quantity` gives no count if it holds only words."""

    def has_digits(index: int) -> bool:
        return any(re.match(r"[.,]?\d", row.cell(index).text) for row in body)

    return {
        role: index
        for role, index in places.items()
        if role.key not in MULTIPLYING_KEYS or role in wanted.given or has_digits(index)
    }


def _upright(grid: Grid, wanted: WantedHeadings) -> Grid:
    """With a row for each term, where the file has a column for each."""
    in_a_row = wanted.most_in(grid.rows)
    turned = grid.transposed() if in_a_row < 2 else grid
    return turned if wanted.most_in(turned.rows) > max(in_a_row, 1) else grid


def find_columns(grid: Grid, wanted: WantedHeadings, options: TableOptions, account: TableAccount) -> TreeColumns:
    grid = _upright(grid, wanted)
    header = wanted.header_in(grid.rows)
    for row in header.titles:
        account.leave_out(row, "it is a title", is_plain=True)
    body = list(_body(header, account))
    places = _without_namesakes(wanted.places(header), wanted, body)
    if grid.delimiter:
        _require_even_rows(header.row, body, grid.delimiter)
        account.warnings += _swallowed_rows(header.row, body, grid.delimiter)
    columns = {role: _column(role, index, header, options.unit, account) for role, index in places.items()}
    names = _name_columns(places[Role("term")], header, body)
    terms = {word for row in body for index in names for word in _words_of(row.cell(index).text)[:1]}
    general = [row for row in filter(_is_remark, header.body) if terms.isdisjoint(_words_of(row.texts()[0]))]
    columns = _with_title_unit(columns, [*header.titles, *general], account)
    numbers = [index for role, index in places.items() if role.key in NUMBER_KEYS]
    body = _without_retired(body, [*names, *numbers], options.hidden, account)
    account.unused = _unused(header, body, {*places.values(), *names})
    if account.unused:
        unused = listing(account.unused, 20)
        account.warnings.append(f"These columns were not used: {unused}. To use one, pass --column KEY=HEADING.")
    account.warnings += _bare_beside_units(columns)
    account.warnings += [
        f"'{column.heading}' multiplies the estimates. If they include it already, pass --column {role.key}=."
        for role, column in columns.items()
        if role.key in MULTIPLYING_KEYS and role not in wanted.given
    ]
    return TreeColumns(columns, names, body, header.row)
