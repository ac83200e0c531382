"""Writing exported files and their records. No file is replaced before its record is committed."""

import hashlib
import uuid
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from budget.formats.files.output import staged
from budget.store.blobs import Blob
from budget.store.database import Database, writing
from budget.store.entries import Stamp
from budget.store.exports import save_export
from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import file_stem


@dataclass(frozen=True)
class Written:
    """A file that was written.

    `path` is the file, `ref` is what it shows, and `warnings` say what to know before relying on it.
    Only `export` gives `sha256`, the file's hash, and `run`, the number of its run if it has one.
    """

    ref: str
    path: Path
    warnings: list[str] = field(default_factory=list)
    run: int | None = None
    sha256: str | None = None


def default_stem(thing: Version | Run) -> str:
    if isinstance(thing, Version):
        return f"{file_stem(thing.name)}-v{thing.version}"
    if "budget" in thing.inputs:
        return f"{default_stem(thing.inputs['budget'])}-run-{thing.run}"
    return f"run-{thing.run}"


def new_token() -> str:
    return str(uuid.uuid4())


@dataclass(frozen=True)
class Export:
    """A file's bytes, and what its record keeps so that it can be traced. A site's index has no `subject`."""

    subject: Run | Version | None
    content: bytes
    token: str = field(default_factory=new_token)
    arrays: dict[str, Blob] = field(default_factory=dict)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def write_and_record(db: Database, stamp: Stamp, files: Mapping[Path, Export], force: bool) -> None:
    with ExitStack() as stack:
        steps = [stack.enter_context(staged(path, made.content, force)) for path, made in files.items()]
        with writing(db) as connection:
            for path, made in files.items():
                save_export(connection, stamp, made.subject, made.token, str(path), made.sha256, made.arrays)
        for publish in steps:
            publish()
