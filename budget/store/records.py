"""Typed records to JSON and back.

A field whose default is None is left out while it is None, so that adding one changes no stored hash.
"""

from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar

from budget.errors import BudgetError
from budget.model.results import ALWAYS_STORED, Json
from budget.specs.fields import Length
from budget.store.canonical import DAMAGED

Record = TypeVar("Record")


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
