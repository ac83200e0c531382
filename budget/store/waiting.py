"""Saying what a command is waiting for."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from budget.text import printable

QUIET_SECONDS = 1.0  # writers that merely take turns wait less than this
SLOW_SECONDS = 3.0  # for a statement that may only be busy

_log = logging.getLogger(__name__)


def announce(awaited: str) -> None:
    _log.warning("Waiting for %s. Ctrl-C cancels.", printable(awaited))


class Watch:
    """Announces from a thread, once, a call into a driver that is slow to return."""

    def __init__(self, awaited: str, after: float) -> None:
        self._awaited = awaited
        self._after = after
        self._started: float | None = None
        self._closed = threading.Event()

    def __enter__(self) -> Self:
        threading.Thread(target=self._watch, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()

    def call_started(self, *_: object) -> None:
        self._started = time.monotonic()

    def call_returned(self, *_: object) -> None:
        self._started = None

    def _watch(self) -> None:
        while not self._closed.wait(self._after / 4):
            started = self._started
            if started is not None and time.monotonic() - started >= self._after:
                announce(self._awaited)
                return


@contextmanager
def announced(awaited: str, after: float) -> Iterator[None]:
    """Watch a single call."""
    with Watch(awaited, after) as watch:
        watch.call_started()
        yield
