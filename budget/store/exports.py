"""Records of the files that were written."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import Connection, insert, select

from budget.store.blobs import Blob, attach
from budget.store.entries import Stamp, add_entry, array_hashes, iso
from budget.store.runs import Run
from budget.store.schema import entries, exports, identity
from budget.store.versions import Version
from budget.text import printable

REPORT = "report"


@dataclass(frozen=True)
class ExportRecord:
    ref: str  # of the run or trade, or else `REPORT`
    run: int | None
    path: str
    sha256: str
    time: str
    author: str
    message: str
    arrays: dict[str, str]


def database_id(connection: Connection) -> str:
    return str(connection.scalar(select(identity.c.id)))


def save_export(
    connection: Connection,
    stamp: Stamp,
    of: Run | Version | None,
    token: str,
    path: str,
    sha256: str,
    arrays: Mapping[str, Blob],
) -> None:
    """Without `of`, it is the index of a report on the whole database."""
    entry_id = add_entry(connection, stamp, "export", of.ref if of else REPORT, printable(path))
    link = {"run_id": of.run} if isinstance(of, Run) else {"version_id": of.id if of else None}
    connection.execute(
        insert(exports), {"id": entry_id, "token": token, "path": printable(path), "sha256": sha256, **link}
    )
    attach(connection, entry_id, arrays)


def find_export(connection: Connection, token: str) -> ExportRecord | None:
    logged = (entries.c.ref, entries.c.time, entries.c.author, entries.c.message)
    query = select(exports, *logged).join(entries, entries.c.id == exports.c.id)
    row = connection.execute(query.where(exports.c.token == printable(token))).first()
    if row is None:
        return None
    return ExportRecord(
        ref=row.ref,
        run=row.run_id,
        path=row.path,
        sha256=row.sha256,
        time=iso(row.time),
        author=row.author,
        message=row.message,
        arrays=array_hashes(connection, row.id),
    )
