"""The headings of a table of terms: which rows hold them, and which key each one stands for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from budget.errors import BudgetError, listing, suggest
from budget.formats.files.grids import GridRow
from budget.formats.tables.heading_units import BRACKET, normalised, split_heading, unit_in_name
from budget.formats.tables.stated_units import without_qualifiers
from budget.specs.terms import MULTIPLYING_KEYS, TEXT_COLUMNS
from budget.specs.units import Unit

AMOUNT_KEYS = ("allocation", "estimate")  # in the budget's unit
TEXT_KEYS = (*TEXT_COLUMNS, "combine", "per")
NUMBER_KEYS = ("share", *AMOUNT_KEYS, "sensitivity", "power", "value", "muf", *MULTIPLYING_KEYS)
TERM_KEYS = (*NUMBER_KEYS, *TEXT_KEYS, "locked")
_KEYS = ("term", "level", "parent", "unit", *TERM_KEYS)
# What else a key's column may be headed, where none has the key's own name. Written without spaces.
_OTHER_HEADINGS = {
    "term": ("name", "termname", "errorterm", "errorsource", "contributor", "item", "component"),
    "unit": ("uom",),
    "parent": ("parentterm", "parentname"),
    "count": ("qty", "qty.", "quantity"),
    "contingency": ("mga", "growthallowance"),
}
_HEADER_WITHIN = 100
_LONGEST_HEADING = 200
_AMOUNT = re.compile(r"[-+]?[.,]?\d[\d.,eE+-]* ?[^\d\s]{0,8}")
NOTHING = "-–—()[] "  # what stands around a unit, or in place of one


@dataclass(frozen=True)
class Role:
    key: str
    case: str | None = None


def _role(text: str) -> Role:
    case, has_case, key = text.strip().rpartition(".")
    known = TERM_KEYS if has_case else _KEYS
    if key.casefold() not in known or (has_case and not case):
        raise BudgetError(f"'{text}' is not a key that a column can give.", suggest(key, known))
    return Role(key.casefold(), case or None)


def _folded(text: str) -> str:
    return re.sub(r"[\s_\u200b]", "", normalised(text).casefold()).lstrip("#").rstrip(":")


def _bare_names(heading: str) -> set[str]:
    """Without its unit."""
    outside = BRACKET.sub(" ", normalised(heading)).strip()
    with_unit = unit_in_name(outside)
    names = [split_heading(outside).name, *([with_unit.name] if with_unit else [])]
    return {_folded(re.sub(r"(?i)[ _,]*(?:in )?(?:%|pct|per ?cent)$", "", name)) for name in names}


def is_unit(text: str) -> bool:
    """Whether a cell holds nothing but a unit, or something in brackets."""
    bare = without_qualifiers(text.strip(NOTHING))
    return bare == "%" or Unit.parse(bare).is_known or bool(BRACKET.fullmatch(text))


@dataclass(frozen=True)
class Heading:
    """A column's texts in the row of headings, and in the rows over and under it where those belong to it."""

    main: str
    above: str = ""
    below: str = ""
    spanning: str = ""  # the last text of the upper row, where that is further left
    comment: str = ""

    @property
    def name(self) -> str:
        words = (text for text in (self.main, self.below, self.above) if text.strip(NOTHING) and not is_unit(text))
        return next(words, self.main)

    @property
    def text(self) -> str:
        return " ".join(f"{self.above or self.spanning} {self.main} {self.below}".split())

    @property
    def spellings(self) -> list[str]:
        """The ways in which a user may name it."""
        upper = self.above or self.spanning
        spellings = (self.name, self.text, f"{upper} {self.main}", f"{self.main} {self.below}")
        return [text for text in dict.fromkeys(map(str.strip, spellings)) if 0 < len(text) < _LONGEST_HEADING]


@dataclass(frozen=True)
class Header:
    row: GridRow
    headings: dict[int, Heading]  # by column
    titles: list[GridRow]
    body: list[GridRow]

    def heading(self, column: int) -> Heading:
        return self.headings.get(column, Heading(""))


def _headings_in(row: GridRow) -> dict[int, Heading]:
    return {index: Heading(cell.text, comment=cell.comment) for index, cell in enumerate(row.cells) if cell.text}


def _has_amounts(row: GridRow) -> bool:
    return any(map(_AMOUNT.fullmatch, row.texts()))


def _columns_headed(wanted: str, headings: Mapping[int, Heading]) -> list[int]:
    folded = _folded(wanted)
    exact = [index for index, each in headings.items() if folded in map(_folded, each.spellings)]
    return exact or [
        index for index, each in headings.items() if any(folded in _bare_names(text) for text in each.spellings)
    ]


def _with_row_above(header: Header, above: GridRow) -> Header:
    headings = dict(header.headings)
    spanning = ""
    for index in range(max(len(above.cells), len(header.row.cells))):
        text = above.cell(index).text
        spanning = text or spanning
        if text or index in headings:
            headings[index] = replace(header.heading(index), above=text, spanning=spanning)
    return replace(header, headings=headings, titles=header.titles[:-1])


def _with_row_below(header: Header, below: GridRow) -> Header:
    lower = {index: replace(header.heading(index), below=each.main) for index, each in _headings_in(below).items()}
    return replace(header, headings=header.headings | lower, body=header.body[1:])


class WantedHeadings:
    """The headings to look for: those that the user gave, and the other keys' own. An empty one means no column."""

    def __init__(self, columns: Mapping[str, str]) -> None:
        self.given = {_role(key): heading for key, heading in columns.items()}

    def _candidates(self, headings: Mapping[int, Heading]) -> dict[Role, list[int]]:
        found = {role: _columns_headed(wanted, headings) for role, wanted in self.given.items() if wanted}
        taken = {index for indices in found.values() for index in indices}
        free = {index: each for index, each in headings.items() if index not in taken}
        names = {index: _bare_names(each.name[:_LONGEST_HEADING]) for index, each in free.items()}
        for key in (key for key in _KEYS if Role(key) not in self.given):
            for spellings in ((key, f"{key}s"), _OTHER_HEADINGS.get(key, ())):
                if columns := [index for index in free if names[index].intersection(spellings)]:
                    found.setdefault(Role(key), columns)
        return found

    def count(self, row: GridRow) -> int:
        return sum(map(bool, self._candidates(_headings_in(row)).values()))

    def most_in(self, rows: list[GridRow]) -> int:
        return max(map(self.count, rows[:_HEADER_WITHIN]), default=0)

    def _continues_below(self, header: Header) -> bool:
        """Whether the next row holds units or the rest of the headings, and so names no term."""
        if not header.body or _has_amounts(below := header.body[0]) or below.is_comment():
            return False
        names = self._candidates(header.headings).get(Role("term"))
        if not names:
            return self.count(below) > 0 or all(map(is_unit, below.texts()))
        name = below.cell(names[0]).text
        is_staggered = not name and below.cell(names[0] + 1).text and names[0] + 1 not in header.headings
        return not is_staggered and _folded(name).strip(NOTHING) in ("", "unit", "units", "name", "term")

    def header_in(self, rows: list[GridRow]) -> Header:
        """Around the row with the most headings, or where there are none, the first that is as full as any."""
        if not rows:
            raise BudgetError("The table is empty.", "Check that it is the right file.")
        first_rows = rows[:_HEADER_WITHIN]
        row = max(first_rows, key=lambda row: (self.count(row), not row.is_comment()))
        if not self.count(row):
            row = max(first_rows, key=lambda row: len(row.texts()))
        place = rows.index(row)
        header = Header(row, _headings_in(row), rows[:place], rows[place + 1 :])
        above = rows[place - 1] if place else None
        if above and not _has_amounts(above) and not above.is_comment() and not above.texts()[0].endswith(":"):
            is_title = len(above.texts()) == 1 and any(cell.text for cell in above.cells[: min(header.headings) + 1])
            header = header if is_title else _with_row_above(header, above)
        return _with_row_below(header, header.body[0]) if self._continues_below(header) else header

    def places(self, header: Header) -> dict[Role, int]:
        candidates = self._candidates(header.headings)
        texts = [heading.name[:40] for _, heading in sorted(header.headings.items())]
        for role, indices in candidates.items():
            if not indices:
                raise header.row.refusal(f"No column is headed '{self.given[role]}'.", suggest(self.given[role], texts))
            if len(indices) > 1:
                headings = listing(f"'{header.heading(index).text}'" for index in indices)
                raise header.row.refusal(
                    f"More than one column could be the {role.key}: {headings}.",
                    f"Rename all but one, or choose with --column {role.key}=HEADING.",
                )
        places = {role: indices[0] for role, indices in candidates.items()}
        corner = min(header.headings) - 1
        if Role("term") not in places and not (places and corner >= 0):
            raise header.row.refusal(
                f"No column is headed 'term' among {listing(texts)}.",
                "Name the column of the terms' names with --column term=HEADING. Part cells by commas or tabs.",
            )
        return {Role("term"): corner} | places
