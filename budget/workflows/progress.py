"""How long workflows report their progress."""

from collections.abc import Callable
from typing import TypeAlias

# Called with what is being done, the steps done, and the steps in all.
Progress: TypeAlias = Callable[[str, int, int], None]


def counter(progress: Progress | None, label: str, total: int) -> Callable[[int], None]:
    """A function that counts steps and passes the running total on."""
    done = 0

    def advance(steps: int) -> None:
        nonlocal done
        done += steps
        if progress:
            progress(label, done, total)

    return advance
