"""A run's long lists, column by column, which is several times quicker to hash and to insert than row by row."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from itertools import repeat
from operator import attrgetter
from typing import Any

from sqlalchemy import Connection, Table

from budget.results.outcomes import Term, Tolerance
from budget.store.records import dumps

_PLAIN_TYPES = frozenset((float, int, str, type(None)))
_AT_ONCE = 10_000  # rows


def _plain(column: Sequence[Any]) -> Sequence[Any]:
    """As both databases give it back: Python floats, and no negative zero."""
    has_odd_type = not _PLAIN_TYPES.issuperset(map(type, column))
    if has_odd_type or (0 in column and any(value == 0 and math.copysign(1, value) < 0 for value in column)):
        return [float(value) + 0.0 if isinstance(value, float) else value for value in column]
    return column


def _members(name: str, column: Sequence[Any]) -> Iterator[str]:
    """Each value as `,"name":value`, or as nothing where it is empty. One that repeats is spelled only once."""
    prefix = f',"{name}":'
    distinct = list(set(column) - {None})
    has_text = any(isinstance(value, str) for value in distinct)
    texts = map(dumps, distinct) if has_text else dumps(distinct)[1:-1].split(",")
    members: dict[Any, str] = dict(zip(distinct, map(prefix.__add__, texts), strict=True))
    members[None] = ""
    return map(members.__getitem__, column)


@dataclass(frozen=True)
class Columns:
    """Of some thousands of records. A column with nothing in it is left out, so that a later schema can add some."""

    by_name: dict[str, Sequence[Any]]

    @classmethod
    def of(cls, records: Sequence[Tolerance] | Sequence[Term]) -> list["Columns"]:
        names = sorted(field.name for field in fields(records[0])) if records else []
        pieces = []
        for start in range(0, len(records), _AT_ONCE):
            rows = map(attrgetter(*names), records[start : start + _AT_ONCE])
            named = zip(names, zip(*rows, strict=True), strict=True)
            pieces.append(cls({name: _plain(column) for name, column in named if column.count(None) < len(column)}))
        return pieces

    def json(self) -> str:
        """The records as `dumps` spells them, without their empty values, and without the list's brackets."""
        members = (_members(name, column) for name, column in self.by_name.items())
        return ",".join(f"{{{row[1:]}}}" for row in map("".join, zip(*members, strict=True)))


def list_json(pieces: Sequence[Columns]) -> Iterator[str]:
    yield "["
    for index, piece in enumerate(pieces):
        yield ("," if index else "") + piece.json()
    yield "]"


def insert_list(connection: Connection, table: Table, run_id: int, pieces: Sequence[Columns]) -> None:
    quote = connection.dialect.identifier_preparer.quote
    mark = "?" if connection.dialect.name == "sqlite" else "%s"
    for index, piece in enumerate(pieces):
        names = ["run_id", "position", *map(quote, piece.by_name)]
        positions = range(1 + index * _AT_ONCE, 1 + (index + 1) * _AT_ONCE)
        rows = list(zip(repeat(run_id), positions, *piece.by_name.values(), strict=False))
        statement = f"INSERT INTO {table.name} ({', '.join(names)}) VALUES ({', '.join([mark] * len(names))})"
        connection.exec_driver_sql(statement, rows)
