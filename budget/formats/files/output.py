"""Writing a file whole or not at all. Importing this loads no reader."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from os import PathLike
from pathlib import Path

from budget.errors import BudgetError, listing

FilePath = str | PathLike[str]


def require_suffix(path: Path, suffixes: tuple[str, ...]) -> str:
    suffix = path.suffix.lower()
    if suffix not in suffixes:
        raise BudgetError(f"'{path.name}' does not end in a format written here.", f"Use {listing(suffixes)}.")
    return suffix


def require_free(path: Path, force: bool) -> None:
    if os.path.isdir(path):
        raise BudgetError(f"'{path}' is a folder.", "Name a file.")
    if not force and os.path.lexists(path):
        raise BudgetError(f"'{path}' already exists.", "Choose another name, or pass --force to replace it.")


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BudgetError(
            f"'{path}' cannot be written: {error.strerror or error}.",
            "Close it if it is open in another program, check permissions and free space, or choose another name.",
        ) from None


@contextmanager
def staged(path: Path, content: bytes, force: bool) -> Iterator[Callable[[], None]]:
    """Write `content` beside `path`, and yield the step that moves it into place."""
    require_free(path, force)
    draft = path.with_name(f".{os.urandom(6).hex()}.part")

    def publish() -> None:
        require_free(path, force)
        with _explained(path):
            os.replace(draft, path)

    try:
        with _explained(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            if os.name == "nt" and path.exists():
                os.rename(path, path)  # fails now, and not at the end, if another program has it open
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        yield publish
    finally:
        with suppress(OSError):
            draft.unlink()


def write_whole(path: Path, content: bytes, force: bool) -> None:
    with staged(path, content, force) as publish:
        publish()
