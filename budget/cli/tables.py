"""Tables in the terminal. Numbers are never cut or folded."""

import os
import sys
from collections.abc import Sequence

from budget.cli.output import facts, say, terminal_width
from budget.text import printable, shown

_GAP = 2  # between columns
_NARROWEST_TEXT = 10
_LONG = 200  # rows
_FIRST_NOT_ONE_WIDE = "\u0300"
_ANSI = {"bold": 1, "dim": 2, "red": 31}


def _is_number(text: str) -> bool:
    return (text.lstrip("(")[:1] in "+-0123456789" and " " not in text) or text in ("unconstrained", "over", "over*")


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


def _padded(text: str, width: int, is_numeric: bool) -> str:
    return text.rjust(width) if is_numeric else text.ljust(width)


def _print_long(headers: Sequence[str], rows: Sequence[Sequence[str]], styles: Sequence[str], width: int) -> bool:
    """Rich takes a millisecond for each row. False, with nothing printed, if a cell needs its folding or measuring."""
    columns = list(zip(headers, *rows, strict=True))
    widths = [max(map(len, column)) for column in columns]
    text = "".join(map("".join, columns))
    if sum(widths) + _GAP * (len(widths) - 1) > width or "\n" in text or max(text) >= _FIRST_NOT_ONE_WIDE:
        return False
    numeric = [_is_numeric(column[1:]) for column in columns]
    is_coloured = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    for row, style in zip([headers, *rows], ["bold", *(styles or [""] * len(rows))], strict=True):
        line = (" " * _GAP).join(map(_padded, row, widths, numeric)).rstrip()
        print(f"\x1b[{_ANSI[style]}m{line}\x1b[0m" if style and is_coloured else line)
    return True


def table(headers: Sequence[str], rows: Sequence[Sequence[object]], styles: Sequence[str] = ()) -> None:
    """One that cannot fit is printed one record at a time."""
    texts = [[printable(shown(value)) for value in row] for row in rows]
    width = terminal_width(sys.stdout)
    if len(texts) > _LONG and _print_long(list(map(printable, headers)), texts, styles, width or 10_000):
        return
    if width and not _fits(headers, texts, width):
        _print_records(headers, texts)
    else:
        _print_grid(headers, texts, styles, width or 10_000)
