"""Spec files in YAML.

PyYAML only parses here, and constructs nothing. Its YAML 1.1 types would make text of `1e-10`, false of `no`, 90 of
`1:30` and 8 of `010`, so values get their types below.
"""

import re
import sys
from typing import Any

import yaml

from budget import limits
from budget.errors import BudgetError
from budget.formats.files.sources import Source
from budget.formats.files.text import detect_encoding, refuse_placeholder, require_known_code_page
from budget.model.records import Json
from budget.specs.terms import TEXT_COLUMNS
from budget.text import printable

_STANDARD = "tag:yaml.org,2002:"
_UNTAGGED = "?"
_HARMLESS_TAGS = {_UNTAGGED, *(_STANDARD + name for name in ("str", "int", "float", "bool", "null", "map", "seq"))}
_WHOLE = re.compile(r"[+-]?(?:0|[1-9][0-9]{0,30})")
_DECIMAL = re.compile(r"[+-]?(?:(?:0|[1-9][0-9]*)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?\Z")
_TRUTH = {"true": True, "false": False}
_EMPTY = ("", "~", "null", "Null", "NULL")
_MERGE = "<<"

# Under these keys, `1.10` and `true` are text as written.
_REMARK_KEYS = {"description", *TEXT_COLUMNS}
_NAME_KEYS = {"based_on", "matrix", "cov", "unit", "per", "group", "designs", "matrices", "covariances"}
# The entries of these are tables that users name, and that may be empty.
_NAMED_TABLES = ("terms", "cases")

_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INDENT_AND_KEY = re.compile(r"^[^\S\n]*(?:-[^\S\n]+)?(?:[\w./-]+:[^\S\n]+)?", re.MULTILINE)
_COST_OF_A_VALUE = 20  # in characters

Keys = tuple[str, ...]


class _Parser(yaml.BaseLoader):
    DEFAULT_SCALAR_TAG = _UNTAGGED  # type: ignore[misc]


def _refusal(node: yaml.Node, cause: str, cure: str) -> BudgetError:
    return BudgetError(f"Line {node.start_mark.line + 1}: {printable(cause)}", cure)


def _is_bare(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and node.style is None and node.tag != f"{_STANDARD}str"


def _is_empty(node: yaml.Node) -> bool:
    return _is_bare(node) and node.value in _EMPTY


def _is_named_table(keys: Keys) -> bool:
    """Whether the keys lead to a term or a case, or to the table of them."""
    return all(key in _NAMED_TABLES for key in keys[::2])


def _scalar(node: yaml.ScalarNode, keys: Keys) -> Any:
    text: str = node.value
    is_text = keys[-1] in _REMARK_KEYS | _NAME_KEYS or keys[-2:-1] == ("group",)
    if is_text or not _is_bare(node):
        return text
    if _WHOLE.fullmatch(text):
        return int(text)
    if _DECIMAL.match(text):
        return float(text)
    return _TRUTH.get(text.lower(), text)


class _Document:
    """Turns nodes into data, and counts what aliases make of them."""

    def __init__(self) -> None:
        self._size = 0

    def _admit(self, node: yaml.Node) -> None:
        if node.tag not in _HARMLESS_TAGS:
            raise _refusal(node, f"The tag '{node.tag}' is not read.", "Remove it, or put the value in quotes.")
        self._size += _COST_OF_A_VALUE + len(node.value)
        if self._size > 2 * limits.SPEC_BYTES:
            raise BudgetError("The file is too large once its aliases are written out.", "Use fewer aliases.")

    def value(self, node: yaml.Node, keys: Keys) -> Any:
        self._admit(node)
        if isinstance(node, yaml.MappingNode):
            return self._table(node, keys)
        if isinstance(node, yaml.SequenceNode):
            return [self.value(item, keys) for item in node.value]
        if not _is_empty(node):
            assert isinstance(node, yaml.ScalarNode)
            return _scalar(node, keys)
        if _is_named_table(keys):
            return {}
        raise _refusal(node, f"'{'.'.join(keys)}' has no value.", "Give it one, or remove the key.")

    def _entries(self, node: yaml.MappingNode) -> dict[str, yaml.Node]:
        entries: dict[str, yaml.Node] = {}
        for key, value in node.value:
            self._admit(key)
            if not isinstance(key, yaml.ScalarNode):
                raise _refusal(key, "A key is a list or a table.", "Put the key in quotes.")
            if key.value in entries:
                raise _refusal(key, f"The key '{key.value}' is given twice.", "Keep one, or check the indentation.")
            entries[key.value] = value
        return entries

    def _merged(self, node: yaml.Node, keys: Keys) -> Json:
        """What `<<` brings in. Of several tables, the first to have a key gives it."""
        merged: Json = {}
        for table in node.value if isinstance(node, yaml.SequenceNode) else [node]:
            if not isinstance(table, yaml.MappingNode):
                raise _refusal(table, f"'{_MERGE}' is given something other than a table.", "Write it like <<: *name.")
            for key, value in self.value(table, keys).items():
                merged.setdefault(key, value)
        return merged

    def _table(self, node: yaml.MappingNode, keys: Keys) -> Json:
        entries = self._entries(node)
        table = self._merged(entries.pop(_MERGE), keys) if _MERGE in entries else {}
        for key, value in entries.items():
            if key in _REMARK_KEYS and _is_empty(value) and not _is_named_table((*keys, key)):
                table.pop(key, None)
            else:
                table[key] = self.value(value, (*keys, key))
        return table


def _syntax_error(error: yaml.YAMLError, text: str) -> BudgetError:
    cure = (
        "Check the indentation, and put text in straight quotes if it holds ': ' or starts with a sign such as * or @."
    )
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return BudgetError(f"The file is not valid YAML: {printable(str(error).splitlines()[0])}.", cure)
    line = error.problem_mark.line
    if "\t" in "".join(text.splitlines()[line : line + 1]):
        cure = "Use spaces in place of tabs."
    return BudgetError(f"The file is not valid YAML: {printable(str(error.problem))} (at line {line + 1}).", cure)


def _only_document(text: str) -> yaml.Node | None:
    try:
        documents: list[yaml.Node] = [node for node in yaml.compose_all(text, _Parser) if not _is_empty(node)]
    except yaml.YAMLError as error:
        raise _syntax_error(error, text) from None
    if len(documents) > 1:
        raise _refusal(documents[1], "A second document starts here.", "Remove the '---', or split the file.")
    return documents[0] if documents else None


def _with_plain_spaces(text: str) -> str:
    """Indentation that was pasted from a document would otherwise become part of a key."""
    return _INDENT_AND_KEY.sub(lambda start: _ODD_SPACE.sub(" ", start[0]), text)


def _loads(text: str) -> Json:
    root = _only_document(_with_plain_spaces(text))
    if root is None:
        return {}
    if not isinstance(root, yaml.MappingNode):
        raise BudgetError("The file is not a YAML table of keys.", "Write each as 'key: value', with the space.")
    data: Json = _Document().value(root, ())
    return data


def read_yaml(source: Source) -> Json:
    with source.blamed():
        limits.require_at_most(source.path.stat().st_size, limits.SPEC_BYTES, "bytes", "Is it a YAML file?")
        refuse_placeholder(source.path)
        encoding = detect_encoding(source.path)
        try:
            data = _loads(source.path.read_text(encoding, errors="replace").lstrip("\ufeff").rstrip("\x1a"))
        except RecursionError:
            raise BudgetError("The file nests too deeply, or an alias holds itself.", "Flatten it.") from None
        require_known_code_page(str(data), encoding)
        return data


class _Writer(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text_node(writer: _Writer, text: str) -> yaml.ScalarNode:
    needs_quotes = _DECIMAL.match(text) or text.lower() in _TRUTH or not text.isprintable()
    return writer.represent_scalar(f"{_STANDARD}str", text, style='"' if needs_quotes else None)


_Writer.add_representer(str, _text_node)


def yaml_text(data: Json) -> str:
    return yaml.dump(data, Dumper=_Writer, sort_keys=False, allow_unicode=True, width=sys.maxsize)
