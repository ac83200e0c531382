"""Terms that a YAML or TOML file nests inside their parents, in place of naming them by paths."""

from collections.abc import Iterator

from budget.errors import BudgetError
from budget.model.records import Json
from budget.specs.terms import TermSpec

_KEYS = frozenset(TermSpec.keys())
_CHILDREN = ("children", "terms")
_NAMES = ("name", "term")


def _named(children: object) -> Iterator[tuple[str, object]]:
    """From a table by name, or from a list of tables that each have a `name`."""
    if isinstance(children, dict):
        yield from children.items()
        return
    for child in children if isinstance(children, list) else [children]:
        key = next((key for key in _NAMES if isinstance(child, dict) and key in child), None)
        if key is None or not isinstance(child, dict):
            raise BudgetError(f"The term {str(child)[:60]!r} has no name.", "Give each term in a list a 'name'.")
        yield str(child[key]), {each: value for each, value in child.items() if each != key}


def _is_child(key: str, value: object) -> bool:
    """A table such as `pins` is not, nor one that may be a slip for it."""
    if key in _KEYS or not isinstance(value, dict):
        return False
    return not value or any(inner in _KEYS or isinstance(each, dict | list) for inner, each in value.items())


def flattened(children: object, prefix: str = "") -> Iterator[tuple[str, object]]:
    """Each term's path and its own keys, parents first."""
    for name, term in _named(children):
        if not isinstance(term, dict):
            yield prefix + name, term
            continue
        nested = {key: value for key, value in term.items() if key not in _CHILDREN and _is_child(key, value)}
        yield prefix + name, {key: value for key, value in term.items() if key not in (*nested, *_CHILDREN)}
        for each in (nested, *(term[key] for key in _CHILDREN if key in term)):
            yield from flattened(each, f"{prefix}{name}/")


def with_flat_terms(root: Json) -> Json:
    """`root` is a budget, or one of its cases. What is of the wrong type is left for the parser to refuse."""
    flat = dict(root)
    if isinstance(root.get("terms"), dict | list):
        flat["terms"] = {}
        for path, term in flattened(root["terms"]):
            if path in flat["terms"]:
                raise BudgetError(f"The term '{path}' is given twice.", "Keep one.")
            flat["terms"][path] = term
    if isinstance(cases := root.get("cases"), dict):
        flat["cases"] = {
            name: with_flat_terms(case) if isinstance(case, dict) else case for name, case in cases.items()
        }
    return flat


def is_bare_tree(data: Json) -> bool:
    """Whether a file holds a tree of terms at its top, and so is a team's own table rather than a budget file."""
    is_budget = any(key in data for key in ("terms", "term", "matrix", "cases", "metric", "based_on"))
    return not is_budget and any(key == "children" or _is_child(key, value) for key, value in data.items())
