"""What all specs are made of: frozen dataclasses whose annotations say how a user's text becomes each value.

Pydantic reads those annotations when `formats.parsing` parses a user's input. Using a spec does not import it.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from functools import cache
from typing import Annotated, Any, ClassVar, Self

from budget.errors import BudgetError, choose, suggest
from budget.specs import units
from budget.text import check_text


def _field_names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


_keys_of: Callable[[type], tuple[str, ...]] = cache(_field_names)


@dataclass(frozen=True, kw_only=True)
class Spec:
    __pydantic_config__: ClassVar[dict[str, str]] = {"extra": "forbid"}

    @classmethod
    def keys(cls) -> list[str]:
        return list(_keys_of(cls))

    def given_keys(self) -> set[str]:
        return {key for key in _keys_of(type(self)) if getattr(self, key) is not None}

    def check(self) -> None:
        """Refuse values that are each valid, but not together."""

    def _checked(self) -> Self:
        self.check()
        return self

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_after_validator_function(cls._checked, handler(source))


@dataclass(frozen=True)
class ParsedBy:
    """An annotation: the function that a user's value passes through before its type is checked."""

    parse: Callable[[Any], object]

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_before_validator_function(self.parse, handler(source))


class Length(float):
    """In metres. Its `text` has one spelling, so that `500nm` and `0.5 um` are stored as the same content."""

    @classmethod
    def parse(cls, text: object) -> Self:
        return cls(units.positive(units.metres(text), "length"))

    @property
    def text(self) -> str:
        return f"{float(self)!r} m"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_plain_validator_function(cls.parse)


def one_of(choices: Iterable[str], what: str) -> ParsedBy:
    return ParsedBy(lambda word: choose(str(word), choices, what))


def unknown_key(key: str, known: Iterable[str]) -> BudgetError:
    return BudgetError(f"'{key}' is not a known key.", suggest(key.rpartition(".")[2], known))


def missing_key(key: str) -> BudgetError:
    return BudgetError(f"The key '{key}' is missing.", "Add it; `budget init` writes commented examples.")


def require_keys(given: set[str], needed: set[str], optional: set[str], what: str) -> None:
    if missing := sorted(needed - given):
        raise BudgetError(f"{what} needs '{missing[0]}'.", "Add that key.")
    if extra := sorted(given - needed - optional):
        raise BudgetError(f"{what} takes no '{extra[0]}'.", "Remove that key.")


def _whole(value: object) -> int:
    number = units.number(value, "value")
    if not number.is_integer():
        raise BudgetError(f"{number:g} is not a whole number.", "Give a whole number.")
    return int(number)


def _text(value: object) -> object:
    """A bare requirement ID or run label such as 4711 is text too."""
    if type(value) is int:
        return str(value)
    return check_text(value, "text") if isinstance(value, str) else value


Number = Annotated[float, ParsedBy(lambda value: units.number(value, "value"))]
Whole = Annotated[int, ParsedBy(_whole)]
Text = Annotated[str, ParsedBy(_text)]
Contrast = Annotated[float, ParsedBy(lambda value: units.contrast(value, "value"))]
Probability = Annotated[float, ParsedBy(lambda value: units.probability(value, "value"))]
