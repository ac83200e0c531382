"""How far long work has come, on stderr."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from budget.cli.output import say

_FIRST_LINE_SECONDS = 3
_SECONDS_BETWEEN_LINES = 10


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
