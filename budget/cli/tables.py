"""Tables in the terminal. Numbers are never cut or folded."""

import os
import sys
from collections.abc import Sequence

from budget.cli.output import facts, say, shown, terminal_width
from budget.text import printable

_GAP = 2  # between columns
_NARROWEST_TEXT = 10


def _is_number(text: str) -> bool:
    return (text[:1] in "+-0123456789" and " " not in text) or text == "unconstrained"


def _is_numeric(column: Sequence[str]) -> bool:
    return bool(column) and all(map(_is_number, column))


def _least_width(header: str, column: Sequence[str]) -> int:
    from rich.cells import cell_len

    widest = max(map(cell_len, column))
    longest_word = max(map(len, header.split()), default=0)
    return max(widest if _is_numeric(column) else min(widest, _NARROWEST_TEXT), longest_word)


def _fits(headers: Sequence[str], rows: Sequence[Sequence[str]], width: int) -> bool:
    if not rows:
        return True
    widths = [_least_width(header, [row[index] for row in rows]) for index, header in enumerate(headers)]
    return sum(widths) + _GAP * (len(widths) - 1) <= width


def _print_records(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    for row in rows:
        facts((header.replace("\n", " "), text) for header, text in zip(headers, row, strict=True))
        say()


def _print_grid(headers: Sequence[str], rows: Sequence[Sequence[str]], styles: Sequence[str], width: int) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    grid = Table(box=None, pad_edge=False, header_style="bold")
    for index, header in enumerate(headers):
        is_numeric = _is_numeric([row[index] for row in rows])
        title = Text(printable(header))
        grid.add_column(title, justify="right" if is_numeric else "left", no_wrap=is_numeric, overflow="fold")
    for index, row in enumerate(rows):
        grid.add_row(*map(Text, row), style=styles[index] if styles else None)
    console = Console(width=width, highlight=False, color_system=None if os.environ.get("NO_COLOR") else "auto")
    with console.capture() as captured:
        console.print(grid)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def table(headers: Sequence[str], rows: Sequence[Sequence[object]], styles: Sequence[str] = ()) -> None:
    """One that cannot fit is printed one record at a time."""
    texts = [[printable(shown(value)) for value in row] for row in rows]
    width = terminal_width(sys.stdout)
    if width and not _fits(headers, texts, width):
        _print_records(headers, texts)
    else:
        _print_grid(headers, texts, styles, width or 10_000)
