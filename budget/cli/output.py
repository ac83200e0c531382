"""The terminal. Results go to stdout and all else to stderr, and nothing that a user typed is taken as markup."""

import json
import logging
import os
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable
from typing import Any, TextIO

from budget.errors import BudgetError
from budget.text import printable, shown, without_passwords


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
