"""Arrays, stored once under the SHA-256 of their canonical encoding, in chunks."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection, insert, select

from budget.errors import BudgetError
from budget.model.types import Array
from budget.store.database import Database, reading
from budget.store.records import dumps
from budget.store.schema import array_chunks, arrays, entry_arrays

CHUNK_BYTES = 4 * 2**20
_DTYPES = ("<f8", "<i2", "|u1")


@dataclass(frozen=True)
class Blob:
    """An array in C order and little-endian, hashed outside the write lock."""

    data: Array
    sha256: str

    @classmethod
    def of(cls, array: Array) -> "Blob":
        dtype = array.dtype.newbyteorder("<").str
        data = np.ascontiguousarray(array, dtype=dtype if dtype in _DTYPES else "<f8")
        if data.dtype.kind == "f":
            if not np.isfinite(data).all():
                raise BudgetError("A result is not finite.", "Check the size and the units of the inputs.")
            if np.signbit(data[data == 0]).any():
                data = data + 0.0  # −0 and 0 are the same content
        return cls(data, _hash(data.dtype.str, dumps(data.shape), [data.data]))


def blobs(named: Mapping[str, Array]) -> dict[str, Blob]:
    return {role: Blob.of(array) for role, array in named.items()}


def _hash(dtype: str, shape: str, chunks: Iterable[bytes | memoryview]) -> str:
    running = hashlib.sha256(f"{dtype}{shape}\n".encode())
    for chunk in chunks:
        running.update(chunk)
    return running.hexdigest()


def _insert_array(connection: Connection, blob: Blob) -> None:
    array = blob.data
    row = {"sha256": blob.sha256, "dtype": array.dtype.str, "shape": dumps(array.shape), "bytes": array.nbytes}
    connection.execute(insert(arrays), row)
    raw = array.reshape(-1).view(np.uint8)
    for position, start in enumerate(range(0, len(raw), CHUNK_BYTES)):
        chunk = raw[start : start + CHUNK_BYTES].tobytes()
        connection.execute(insert(array_chunks), {"sha256": blob.sha256, "position": position, "data": chunk})


def attach(connection: Connection, entry_id: int, named: Mapping[str, Blob]) -> None:
    for role, blob in named.items():
        if connection.scalar(select(arrays.c.sha256).where(arrays.c.sha256 == blob.sha256)) is None:
            _insert_array(connection, blob)
        connection.execute(insert(entry_arrays), {"entry_id": entry_id, "role": role, "sha256": blob.sha256})


def _chunks(connection: Connection, sha256: str) -> Iterator[bytes]:
    """One query a chunk, so that no driver holds the whole array a second time."""
    of_array = array_chunks.c.sha256 == sha256
    positions = connection.scalars(select(array_chunks.c.position).where(of_array).order_by("position")).all()
    for position in positions:
        query = select(array_chunks.c.data).where(of_array, array_chunks.c.position == position)
        yield connection.execute(query).scalar_one()


def load_array(connection: Connection, sha256: str) -> Array:
    """Every load checks the hash, so a damaged array is never computed with."""
    row = connection.execute(select(arrays).where(arrays.c.sha256 == sha256)).first()
    raw = bytearray()
    try:
        for chunk in _chunks(connection, sha256):
            raw += chunk
    except TypeError:  # SQLite lets an edit turn bytes into text
        row = None
    if row is None or _hash(row.dtype, row.shape, [memoryview(raw)]) != sha256:
        raise BudgetError(
            f"The stored array {sha256[:12]} no longer matches its hash.",
            "Restore the database from a backup; `budget verify` lists what is affected.",
        )
    return np.frombuffer(raw, dtype=row.dtype).reshape(json.loads(row.shape))


def load_arrays(connection: Connection, hashes: Mapping[str, str]) -> dict[str, Array]:
    return {role: load_array(connection, sha256) for role, sha256 in hashes.items()}


class LazyArrays(Mapping[str, Array]):
    """Stored arrays by role, each loaded on first use. History is append-only, so a later read finds the same."""

    def __init__(self, db: Database, hashes: Mapping[str, str]) -> None:
        self._db = db
        self._hashes = hashes
        self._loaded: dict[str, Array] = {}

    def __getitem__(self, role: str) -> Array:
        if role not in self._loaded:
            sha256 = self._hashes[role]
            with reading(self._db) as connection:
                self._loaded[role] = load_array(connection, sha256)
        return self._loaded[role]

    def __contains__(self, role: object) -> bool:
        return role in self._hashes

    def __iter__(self) -> Iterator[str]:
        return iter(self._hashes)

    def __len__(self) -> int:
        return len(self._hashes)
