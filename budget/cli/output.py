"""The terminal. Results go to stdout and all else to stderr, and nothing that a user typed is taken as markup."""

import json
import logging
import os
import shutil
import sys
import textwrap
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TextIO

from budget.errors import BudgetError
from budget.text import printable, shown, without_passwords

_FIRST_LINE_SECONDS = 3
_SECONDS_BETWEEN_LINES = 10
_GAP = 2  # between columns
_NARROWEST_TEXT = 10
_LONG = 200  # rows
_FIRST_NOT_ONE_WIDE = "\u0300"
_ANSI = {"bold": 1, "dim": 2, "red": 31}


def terminal_width(stream: TextIO) -> int | None:
    """None for a pipe, where lines are left whole for other tools."""
    return shutil.get_terminal_size().columns if stream.isatty() or "COLUMNS" in os.environ else None


def say(text: str = "", stream: TextIO | None = None, indent: str = "  ") -> None:
    stream = stream or sys.stdout
    width = terminal_width(stream)
    for line in printable(text).split("\n"):
        wrapped = textwrap.fill(line, width, subsequent_indent=indent, break_on_hyphens=False) if width else line
        print(wrapped, file=stream)


def _cut(line: str, width: int) -> str:
    from rich.cells import cell_len, set_cell_size  # some characters are two columns wide

    if cell_len(line) <= width:
        return line
    whole_words = set_cell_size(line, max(width - 3, 0)).rpartition(" ")[0]
    return f"{whole_words.rstrip(' |')} ..."


def say_in_one_line(text: str) -> None:
    """Cut at the terminal's edge, between words, so that no number loses digits. A pipe gets it whole."""
    line = printable(text)
    width = terminal_width(sys.stdout)
    print(_cut(line, width) if width else line)


def warn(warnings: Iterable[str], label: str = "Warning") -> None:
    for warning in warnings:
        say(f"{label}: {warning}", sys.stderr)


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(record.getMessage(), sys.stderr)


_NOTICES = _Notices(logging.WARNING)


def show_notices() -> None:
    """Print what the library logs, such as the lock that it is waiting for."""
    logging.getLogger("budget").addHandler(_NOTICES)


def complain(error: BudgetError, as_json: bool) -> None:
    cause = without_passwords(error.cause)
    cure = without_passwords(error.cure)
    say(f"Error: {cause}\n{cure}", sys.stderr)
    if as_json:
        print(json.dumps({"error": cause, "cure": cure}))


def emit(as_json: bool, data: Any, render: Callable[[], None], warnings: Iterable[str] = ()) -> None:
    if as_json:
        print(json.dumps(data, default=str, allow_nan=False))
    else:
        render()
    sys.stdout.flush()
    warn(warnings)


def facts(pairs: Iterable[tuple[str, object]]) -> None:
    """Labelled values, one to a line."""
    kept = [(label, value) for label, value in pairs if value is not None and value != ""]
    width = max((len(label) for label, _ in kept), default=0) + 2
    for label, value in kept:
        indent = " " * (width + 2)
        say(f"  {label:<{width}}" + shown(value).replace("\n", f"\n{indent}"), indent=indent)


class _OccasionalLines:
    def __init__(self) -> None:
        self._due = time.monotonic() + _FIRST_LINE_SECONDS

    def __call__(self, label: str, done: int, total: int) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + _SECONDS_BETWEEN_LINES
            say(f"{label}: {done}/{total} ({done / total:.0%})", sys.stderr)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal; elsewhere a line now and then, once the work has proved slow."""
    if not sys.stderr.isatty():
        yield _OccasionalLines()
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", visible=False)
        yield lambda label, done, total: bar.update(task, description=label, completed=done, total=total, visible=True)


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
