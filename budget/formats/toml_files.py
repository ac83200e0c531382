"""Spec files: TOML in any common encoding."""

import re
import tomllib
from typing import Any

from budget import limits
from budget.errors import BudgetError
from budget.formats.placeholders import refuse_placeholder
from budget.formats.sources import Source
from budget.formats.text_files import detect_encoding, require_known_code_page
from budget.model.results import Json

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
        require_known_code_page(str(data), encoding)
        return data


def typed_value(text: str) -> Any:
    """A value from the command line: TOML where it parses as such, and otherwise the text itself."""
    try:
        value = _loads(f"value = {text}")["value"] if "#" not in text and "\n" not in text else text
    except (ValueError, RecursionError):
        return text
    return value if isinstance(value, str | int | float | list | dict) else text
