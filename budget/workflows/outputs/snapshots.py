"""The cells of a workbook as they were written, which are kept with the record of its export."""

import json
import zlib
from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection

from budget.model.results import Json
from budget.report.workbook.snapshot import SnapshotWriter
from budget.store.blobs import Blob, load_array
from budget.store.exports import ExportRecord

_ROLE = "snapshot"


@dataclass(frozen=True)
class Snapshot:
    cells: dict[str, Json]  # by sheet, then by place
    settings: dict[str, str]  # the budget's key behind each input, by `Sheet!A1`


def snapshot_arrays(snapshot: SnapshotWriter) -> dict[str, Blob]:
    compressor = zlib.compressobj(1)
    compressed = bytearray()
    for piece in snapshot.pieces():
        compressed += compressor.compress(piece)
    compressed += compressor.flush()
    return {_ROLE: Blob.of(np.frombuffer(compressed, dtype=np.uint8))}


def load_snapshot(connection: Connection, record: ExportRecord) -> Snapshot:
    compressed = load_array(connection, record.arrays[_ROLE]).tobytes()
    stored = json.loads(zlib.decompress(compressed))
    return Snapshot(stored["cells"], stored["inputs"])
