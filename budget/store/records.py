"""Typed records to JSON and back, in one spelling, so that equal content has equal hashes.

A field whose default is None is left out while it is None, so that adding one changes no stored hash.
"""

import hashlib
import json
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar

from budget.errors import BudgetError
from budget.model.records import ALWAYS_STORED, Json
from budget.specs.fields import Length

DAMAGED = ("A stored record is damaged.", "Restore the database from a backup.")
ENGINE = 1  # raise this when a change alters rendered masks or built matrices, so that older ones are not reused
Record = TypeVar("Record")


def dumps(value: Any) -> str:
    try:
        return json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
    except ValueError:
        raise BudgetError("A result is not a finite number.", "Check the size and the units of the inputs.") from None


def digest(value: Any) -> str:
    return hashlib.sha256(dumps(value).encode()).hexdigest()


def digest_of_pieces(pieces: Iterable[str]) -> str:
    sha256 = hashlib.sha256()
    for piece in pieces:
        sha256.update(piece.encode())
    return sha256.hexdigest()


def _describe(kind: type) -> list[tuple[str, bool]]:
    return [(field.name, field.default is not None or field.metadata == ALWAYS_STORED) for field in fields(kind)]


# Each field's name, and whether it is stored even while it is None.
_stored_fields: Callable[[type], list[tuple[str, bool]]] = cache(_describe)


def json_value(value: Any) -> Any:
    if type(value) in (float, int, str):  # nearly all of a long list of records
        return value
    if isinstance(value, Length):
        return value.text
    if isinstance(value, list | tuple):
        return [json_value(item) for item in value]
    if isinstance(value, dict):
        return {key: json_value(item) for key, item in value.items()}
    return to_json(value) if is_dataclass(value) else value


def to_json(record: Any) -> Json:
    return {
        name: json_value(value)
        for name, always in _stored_fields(type(record))
        if (value := getattr(record, name)) is not None or always
    }


def merged_json(records: Iterable[Any]) -> Json:
    """Several records as one object."""
    return {key: value for record in records for key, value in to_json(record).items()}


def _custom(kind: type, value: object) -> object:
    if kind is not Length:
        raise NotImplementedError(kind)
    return Length.parse(value)


def from_json(kind: type[Record], data: object) -> Record:
    """Keys that the record has no field for are passed over, so several records can share one stored object."""
    import msgspec  # commands that only list need none of this

    try:
        return msgspec.convert(data, kind, dec_hook=_custom)
    except msgspec.ValidationError:
        raise BudgetError(*DAMAGED) from None
