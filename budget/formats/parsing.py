"""A user's keys and values as a spec, or a refusal that names the key. Nothing else imports Pydantic."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from budget.errors import BudgetError
from budget.specs.fields import Spec, missing_key, unknown_key

SpecType = TypeVar("SpecType", bound=Spec)

_UNKNOWN_KEY = "unexpected_keyword_argument"


def _new_parser(kind: Any) -> Any:
    from pydantic import TypeAdapter  # slow to import, and most commands parse nothing

    return TypeAdapter(kind)


_parser: Callable[[Any], Any] = cache(_new_parser)


def _specs_in(annotation: Any) -> Iterator[type[Spec]]:
    if isinstance(annotation, type) and issubclass(annotation, Spec):
        yield annotation
    for inner in get_args(annotation):
        yield from _specs_in(inner)


def _keys_at(kind: type[Spec], path: tuple[int | str, ...]) -> list[str]:
    """The keys of the table at `path`. Steps that are a user's own names, such as a term's, stay in the same spec."""
    kind = get_origin(kind) or kind
    for step in path:
        kind = next(_specs_in(get_type_hints(kind).get(str(step))), kind)
    return kind.keys()


def _refusal(kind: type[Spec], error: Mapping[str, Any]) -> BudgetError:
    path = error["loc"]
    key = ".".join(map(str, path))
    if error["type"] == _UNKNOWN_KEY:
        return unknown_key(key, _keys_at(kind, path[:-1]))
    if error["type"] == "missing":
        return missing_key(key)
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, BudgetError):
        return cause.within(key) if key else cause
    expected = "Input should be a table of keys" if error["type"] == "dataclass_type" else error["msg"]
    return BudgetError(f"{key}: {expected}, not {str(error['input'])[:60]!r}.", "Correct that value.")


def parse(kind: type[SpecType], data: Mapping[str, Any]) -> SpecType:
    """A misspelt key is reported before the missing one that it causes."""
    from pydantic import ValidationError

    try:
        spec: SpecType = _parser(kind).validate_python(dict(data))
    except ValidationError as failure:
        first = min(failure.errors(), key=lambda error: error["type"] != _UNKNOWN_KEY)
        raise _refusal(kind, first) from None
    return spec
