"""Designs, loops, trades and budgets as files, and their keys as a spec or a refusal that names the key."""

import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.sources import Source
from budget.formats.files.text import detect_encoding, refuse_placeholder, require_known_code_page
from budget.model.records import Json
from budget.specs.fields import Spec, missing_key, unknown_key

# A string or a comment, which is kept as it is; or else a space that TOML does not know, as pasted from a document.
_TEXT_OR_ODD_SPACE = re.compile(
    r"""("{3}(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*)"""
    r"|[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]",
    re.DOTALL,
)
_ALTERNATIVE = re.compile(r"float|int|str|bool|(?:function|list|dict|constrained)[-\[].*")  # Pydantic's name for one
_MOST_DOTS = 100
_DEEP_KEY = re.compile(rf"(?:\.[ \t]*+[\w-]++[ \t]*+){{{_MOST_DOTS + 1}}}")
YAML_SUFFIXES = (".yaml", ".yml")
SPEC_SUFFIXES = (".toml", *YAML_SUFFIXES)
SpecType = TypeVar("SpecType", bound=Spec)
_UNKNOWN_KEY = "unexpected_keyword_argument"
# By how the names of Pydantic's errors start.
_NEEDED = {
    "dataclass": "a table of keys",
    "dict": "a table of keys",
    "list": "a list",
    "tuple": "a list",
    "string": "text",
    "bool": "true or false",
    "int": "a whole number",
    "float": "a number",
    "greater_than_equal": "{ge:g} or more",
    "greater_than": "more than {gt:g}",
    "less_than_equal": "{le:g} or less",
    "less_than": "less than {lt:g}",
    "multiple_of": "a multiple of {multiple_of}",
    "too_short": "{min_length} or more entries",
    "too_long": "at most {max_length:,} entries",
    "literal": "one of {expected}",
}


def _loads(text: str) -> Json:
    if _DEEP_KEY.search(_TEXT_OR_ODD_SPACE.sub(lambda found: "text" if found[1] else " ", text)):
        raise ValueError(f"a key has over {_MOST_DOTS} dots")  # the parser's memory grows with their square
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
        require_known_code_page(str(data), encoding)
        return data


def typed_value(text: str) -> Any:
    """A value from the command line: TOML where it parses as such, and otherwise the text itself."""
    try:
        value = _loads(f"value = {text}")["value"] if "#" not in text and "\n" not in text else text
    except (ValueError, RecursionError):
        return text
    return value if isinstance(value, str | int | float | list | dict) else text


def read_spec_file(source: Source) -> Json:
    if source.path.suffix.lower() not in YAML_SUFFIXES:
        return read_toml(source)
    from budget.formats.yaml_files import read_yaml  # most files are TOML

    return read_yaml(source)


def spec_file_text(data: Json, suffix: str) -> str:
    if suffix in YAML_SUFFIXES:
        from budget.formats.yaml_files import yaml_text

        return yaml_text(data)
    import tomli_w

    return tomli_w.dumps(data)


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
    key = ".".join(str(step) for step in path if not _ALTERNATIVE.fullmatch(str(step)))
    if error["type"] == _UNKNOWN_KEY:
        return unknown_key(key, _keys_at(kind, path[:-1]))
    if error["type"] == "missing":
        return missing_key(key)
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, BudgetError):
        return cause.within(key) if key else cause
    wording = next((words for start, words in _NEEDED.items() if error["type"].startswith(start)), "something else")
    needed = wording.format(**error.get("ctx", {}))
    return BudgetError(f"{key}: It needs {needed}, not {str(error['input'])[:60]!r}.", "Correct that value.")


def parse(kind: type[SpecType], data: Mapping[str, Any]) -> SpecType:
    """A misspelt key is reported before the missing one that it causes."""
    from pydantic import ValidationError

    try:
        spec: SpecType = _parser(kind).validate_python(dict(data))
    except ValidationError as failure:
        first = min(failure.errors(), key=lambda error: error["type"] != _UNKNOWN_KEY)
        raise _refusal(kind, first) from None
    return spec
