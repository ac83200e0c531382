"""Finds the cells of a workbook that differ from what was written."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeAlias, TypedDict

from openpyxl.formula import Tokenizer
from openpyxl.formula.tokenizer import TokenizerError

from budget.model.records import Json

# Earlier releases gave the Versions sheet a name that Excel reserves, so Excel or the user may have changed it.
_OLD_VERSIONS = "History"
_RENAMED_HISTORY = re.compile(r"Versions|History.+|Recovered_Sheet\d+")

# From untouched text to all that a faulty program can turn it into.
Misreadings: TypeAlias = Callable[[str], set[str]]


class CellChange(TypedDict):
    """`cell` is `Sheet!A1`, or `Sheet!` for a whole sheet. Formulas are spelled `=…`."""

    cell: str
    old: Any
    new: Any
    setting: str | None  # of the budget, if the cell is an input


def _normalised(token: Any) -> float | str:
    text: str = token.value
    if token.subtype == "NUMBER":
        return float(text)
    if token.subtype == "TEXT":
        return text
    return text.replace("'", "").upper()


def _tokens(formula: str) -> list[float | str]:
    """A formula without the differences of spelling that a spreadsheet makes when it saves."""
    try:
        tokens = [token for token in Tokenizer(f"={formula}").items if token.type != "WHITE-SPACE"]
    except (TokenizerError, IndexError):
        return [formula]
    return [_normalised(token) for token in tokens]


def _is_same_formula(old: str, new: str, misreadings: Misreadings) -> bool:
    old_tokens = _tokens(old)
    new_tokens = _tokens(new)
    if len(old_tokens) != len(new_tokens):
        return False
    return all(_is_same(before, after, misreadings) for before, after in zip(old_tokens, new_tokens, strict=True))


def _is_same(old: Any, new: Any, misreadings: Misreadings) -> bool:
    if old == new:
        return True
    if isinstance(old, str) and isinstance(new, str):
        return new in misreadings(old)
    if isinstance(old, list) and isinstance(new, list):
        return _is_same_formula(old[0], new[0], misreadings)
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-13)  # spreadsheets keep 15 digits
    return False


def _as_typed(content: Any) -> Any:
    return f"={content[0]}" if isinstance(content, list) else content


def _changed_places(old: Json, new: Json, misreadings: Misreadings) -> Iterator[str]:
    return (place for place in old | new if not _is_same(old.get(place), new.get(place), misreadings))


def changed_cells(
    written: dict[str, Json], read: dict[str, Json], settings: Mapping[str, str], misreadings: Misreadings
) -> Iterator[CellChange]:
    """Cells are as `SnapshotWriter` says, and `settings` are its `inputs`. A missing sheet is one change."""
    if _OLD_VERSIONS in written and _OLD_VERSIONS not in read:
        read = {_OLD_VERSIONS if _RENAMED_HISTORY.fullmatch(title) else title: cells for title, cells in read.items()}
    for title in written | read:
        if title not in read:
            yield CellChange(cell=f"{title}!", old="(sheet)", new=None, setting=None)
        elif title not in written:
            yield CellChange(cell=f"{title}!", old=None, new="(sheet)", setting=None)
        else:
            for place in _changed_places(written[title], read[title], misreadings):
                cell = f"{title}!{place}"
                old = _as_typed(written[title].get(place))
                new = _as_typed(read[title].get(place))
                yield CellChange(cell=cell, old=old, new=new, setting=settings.get(cell))
