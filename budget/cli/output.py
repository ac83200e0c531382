"""The terminal. Results go to stdout and all else to stderr, and nothing that a user typed is taken as markup."""

import json
import logging
import os
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TextIO

from budget.errors import BudgetError
from budget.text import printable, without_passwords


def _width(stream: TextIO) -> int | None:
    """None for a pipe, where lines are left whole for other tools."""
    return shutil.get_terminal_size().columns if stream.isatty() or "COLUMNS" in os.environ else None


def say(text: str = "", stream: TextIO | None = None, indent: str = "  ") -> None:
    stream = stream or sys.stdout
    width = _width(stream)
    for line in printable(text).split("\n"):
        print(
            textwrap.fill(line, width, subsequent_indent=indent, break_on_hyphens=False) if width else line, file=stream
        )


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
    cause, cure = without_passwords(error.cause), without_passwords(error.cure)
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


def shown(value: object, form: str = ".4g") -> str:
    if value is None:
        return "-"
    return format(value, form) if isinstance(value, float) else str(value)


def facts(pairs: Iterable[tuple[str, object]]) -> None:
    """Labelled values, one to a line."""
    kept = [(label, value) for label, value in pairs if value is not None and value != ""]
    width = max((len(label) for label, _ in kept), default=0) + 2
    for label, value in kept:
        indent = " " * (width + 2)
        say(f"  {label:<{width}}" + shown(value).replace("\n", f"\n{indent}"), indent=indent)


def table(headers: Sequence[str], rows: Sequence[Sequence[object]], styles: Sequence[str] = ()) -> None:
    """Numbers are never cut or folded: a table that cannot fit is printed one record at a time."""
    from rich.cells import cell_len
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    texts = [[printable(shown(value)) for value in row] for row in rows]
    numeric = [
        all((text[:1] in "+-0123456789" and " " not in text) or text == "unconstrained" for text in column)
        for column in zip(*texts, strict=True)
    ]
    widest = [max(map(cell_len, column)) for column in zip(*texts, strict=True)]
    least = [
        max(size if is_number else min(size, 10), *map(len, header.split() or [""]))
        for header, size, is_number in zip(headers, widest, numeric, strict=False)
    ]
    width = _width(sys.stdout)
    if width and sum(least) + 2 * len(least) - 2 > width:
        for row in texts:
            facts((header.replace("\n", " "), text) for header, text in zip(headers, row, strict=True))
            say()
        return
    grid = Table(box=None, pad_edge=False, header_style="bold")
    for header, is_number in zip(headers, numeric or [False] * len(headers), strict=True):
        grid.add_column(
            Text(printable(header)), justify="right" if is_number else "left", no_wrap=is_number, overflow="fold"
        )
    for index, row in enumerate(texts):
        grid.add_row(*map(Text, row), style=styles[index] if styles else None)
    console = Console(
        width=width or 10_000, highlight=False, color_system=None if os.environ.get("NO_COLOR") else "auto"
    )
    with console.capture() as captured:
        console.print(grid)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal; elsewhere a line now and then, once the work has proved slow."""
    import time

    if not sys.stderr.isatty():
        due = time.monotonic() + 3

        def line(label: str, done: int, total: int) -> None:
            nonlocal due
            if time.monotonic() >= due:
                due = time.monotonic() + 10
                say(f"{label}: {done}/{total} ({done / total:.0%})", sys.stderr)

        yield line
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", visible=False)
        yield lambda label, done, total: bar.update(task, description=label, completed=done, total=total, visible=True)
