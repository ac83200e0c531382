"""Spec files: TOML in any common encoding, validated with messages that name the key."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError

from budget import limits
from budget.errors import BudgetError, suggest
from budget.formats.placeholders import refuse_placeholder
from budget.formats.sources import Source
from budget.formats.text_files import detect_encoding
from budget.model.results import Json
from budget.specs import units
from budget.text import check_text


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


SpecType = TypeVar("SpecType", bound=Spec)


def _whole(value: object) -> int:
    result = units.number(value, "value")
    if not result.is_integer():
        raise BudgetError(f"{result:g} is not a whole number.", "Give a whole number.")
    return int(result)


def _text(value: object) -> object:
    """A bare requirement ID or run label such as 4711 is text too."""
    return str(value) if type(value) is int else value


Number = Annotated[float, BeforeValidator(lambda value: units.number(value, "value"))]
Whole = Annotated[int, BeforeValidator(_whole)]
Text = Annotated[str, BeforeValidator(_text), AfterValidator(lambda text: check_text(text, "text"))]
Contrast = Annotated[float, BeforeValidator(lambda value: units.contrast(value, "value"))]
Probability = Annotated[float, BeforeValidator(lambda value: units.probability(value, "value"))]
# In metres, spelled one way, so that `500nm` and `0.5 um` are the same content.
Length = Annotated[str, BeforeValidator(lambda text: f"{units.positive(units.metres(text), 'length')!r} m")]


# A string or a comment, which is kept as it is; or else a space that TOML does not know, as pasted from a document.
_TEXT_OR_ODD_SPACE = re.compile(
    r"""("{3}(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*)"""
    r"|[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]",
    re.DOTALL,
)


def _loads(text: str) -> Json:
    return tomllib.loads(_TEXT_OR_ODD_SPACE.sub(lambda found: found[1] or " ", text))


def read_toml(source: Source) -> Json:
    with source.blamed():
        limits.require_at_most(source.path.stat().st_size, limits.SPEC_BYTES, "bytes", "Is it a TOML file?")
        refuse_placeholder(source.path)
        encoding = detect_encoding(source.path)
        try:
            data = _loads(source.path.read_text(encoding, errors="replace").lstrip("\ufeff").rstrip("\x1a"))
        except (ValueError, RecursionError) as error:
            raise BudgetError(
                f"The file is not valid TOML: {error}.",
                "Put text, and numbers with units or %, in straight quotes, and write paths with /.",
            ) from None
        # Other code pages, and UTF-8 with a stray byte, come out of the Western one as runs of accented letters.
        if encoding == "cp1252" and (garbled := re.search("[^\0-\x7f]{3,}|[ÂÃ][^\0-\x7f]|\ufffd", str(data))):
            raise BudgetError(f"The text {garbled[0][:20]!r} is in an unknown code page.", "Save the file as UTF-8.")
        return data


def _models_in(annotation: Any) -> Iterator[type[Spec]]:
    if isinstance(annotation, type) and issubclass(annotation, Spec):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)


def _keys_at(model: type[Spec], path: tuple[int | str, ...]) -> list[str]:
    for step in path:
        if step in model.model_fields:
            model = next(_models_in(model.model_fields[str(step)].annotation), model)
    return list(model.model_fields)


def validate(model: type[SpecType], data: Mapping[str, Any]) -> SpecType:
    """`data` as a spec. A misspelt key is reported before the missing one that it causes."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        error = min(failure.errors(), key=lambda each: each["type"] != "extra_forbidden")
    path = error["loc"]
    key = ".".join(map(str, path))
    if error["type"] == "extra_forbidden":
        raise BudgetError(f"'{key}' is not a known key.", suggest(str(path[-1]), _keys_at(model, path[:-1])))
    if error["type"] == "missing":
        raise BudgetError(f"The key '{key}' is missing.", "Add it; `budget init` writes commented examples.")
    if isinstance(cause := error.get("ctx", {}).get("error"), BudgetError):
        raise cause.within(key) if key else cause
    raise BudgetError(f"{key}: {error['msg']}, not {str(error['input'])[:60]!r}.", "Correct that value.")


def typed_value(text: str) -> Any:
    """A value from the command line: TOML where it parses as such, and otherwise the text itself."""
    try:
        value = _loads(f"value = {text}")["value"] if "#" not in text and "\n" not in text else text
    except (ValueError, RecursionError):
        return text
    return value if isinstance(value, str | int | float | list | dict) else text
