"""Records of the files that were written."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import Connection, insert, select

from budget.store.blobs import Blob, attach
from budget.store.entries import Stamp, add_entry, array_hashes, stamped
from budget.store.runs import Run
from budget.store.schema import entries, exports, identity
from budget.store.versions import Version
from budget.text import printable


@dataclass(frozen=True)
class ExportRecord:
    ref: str  # of the run or trade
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
    of: Run | Version,
    token: str,
    path: str,
    sha256: str,
    arrays: Mapping[str, Blob],
) -> None:
    entry_id = add_entry(connection, stamp, "export", of.ref, printable(path))
    link = {"run_id": of.run} if isinstance(of, Run) else {"version_id": of.id}
    connection.execute(
        insert(exports), {"id": entry_id, "token": token, "path": printable(path), "sha256": sha256, **link}
    )
    attach(connection, entry_id, arrays)


def find_export(connection: Connection, token: str) -> ExportRecord | None:
    shown = (entries.c[name] for name in ("ref", "time", "author", "message"))
    query = (
        select(exports, *shown).join(entries, entries.c.id == exports.c.id).where(exports.c.token == printable(token))
    )
    row = connection.execute(query).first()
    if row is None:
        return None
    return ExportRecord(
        row.ref, row.run_id, row.path, row.sha256, **stamped(row), arrays=array_hashes(connection, row.id)
    )
