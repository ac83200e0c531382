"""A stored budget, brought up to date with its table."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass

from budget.errors import BudgetError, listing
from budget.formats.budgets.tables import ROOT_KEYS, TreeTable
from budget.model.records import Json
from budget.model.tree import TOTAL, parent_of

_DISPLACES = {"share": "allocation", "allocation": "share"}


@dataclass(frozen=True)
class MergedTable:
    data: Json
    terms: tuple[str, ...]  # the budget's terms that the table stands for
    moves: Mapping[str, str]  # from old path to new
    warnings: tuple[str, ...]  # of the merge; the table has its own


def _own_name(path: str) -> str:
    return path.rpartition("/")[2]


def _grouped_by_name(paths: Iterable[str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for path in paths:
        groups[_own_name(path)].append(path)
    return groups


def _recognised(new_rows: list[str], missing: list[str]) -> dict[str, str]:
    """For rows whose path is not in the budget, the earlier term that each one is."""
    rows_named = _grouped_by_name(new_rows)
    terms_named = _grouped_by_name(missing)
    found: dict[str, str] = {}
    for row in new_rows:
        name = _own_name(row)
        if len(rows_named[name]) == len(terms_named[name]) == 1:
            found[row] = terms_named[name][0]
        elif parent_of(row) in found and f"{found[parent_of(row)]}/{name}" in terms_named[name]:
            found[row] = f"{found[parent_of(row)]}/{name}"  # it moved with its parent
    return found


def _destination(path: str, moved: Mapping[str, str]) -> str:
    """A term that has no row goes wherever its parent does."""
    if path in moved or "/" not in path:
        return moved.get(path, path)
    return f"{_destination(parent_of(path), moved)}/{_own_name(path)}"


def _destinations(kept: list[str], removed: list[str], moved: Mapping[str, str]) -> dict[str, str]:
    destinations: dict[str, str] = {}
    for path in kept:
        if path not in moved and parent_of(path) in removed:
            raise BudgetError(
                f"'{parent_of(path)}' is gone from the table, but the budget has '{path}' under it.",
                "Put the row back, or first move or remove that term.",
            )
        destination = _destination(path, moved)
        if destination in destinations.values():
            raise BudgetError(f"The table's moves would make two terms '{destination}'.", "Rename one of them first.")
        destinations[path] = destination
    return destinations


def _relocated(terms: Json, destinations: Mapping[str, str]) -> Json:
    return {destinations[path]: keys for path, keys in terms.items() if path in destinations}


def _replace_keys(term: Json, row: Json, columns: Collection[str]) -> None:
    for key in columns:
        if key not in row:
            term.pop(key, None)
    for key in row.keys() & _DISPLACES.keys():
        term.pop(_DISPLACES[key], None)
    term.update(row)


def _apply(scope: Json, given: Json, columns: Collection[str], table: TreeTable, places: Mapping[str, str]) -> None:
    """Write the table's cells into the base case or into another."""
    terms = scope.setdefault("terms", {})
    for row, path in places.items():
        term = terms.setdefault(path, {})
        if row not in table.added_parents:
            _replace_keys(term, given["terms"].get(row, {}), columns)
    if table.has_total:
        root = {key: value for key, value in given.items() if key in ROOT_KEYS.values()}
        _replace_keys(scope, root, [ROOT_KEYS[key] for key in columns if key in ROOT_KEYS])


def _in_tree_order(terms: Json, row_order: list[str]) -> Json:
    """Parents before children. Siblings in `row_order` take that order, and the others keep their places."""
    rank = {path: place for place, path in enumerate(row_order)}
    children = defaultdict(list)
    for path in terms:
        children[parent_of(path)].append(path)

    def walk(parent: str) -> Iterator[str]:
        ranked = iter(sorted((path for path in children[parent] if path in rank), key=rank.__getitem__))
        for slot in children[parent]:
            path = next(ranked) if slot in rank else slot
            yield path
            yield from walk(path)

    return {path: terms[path] for path in walk(TOTAL)}


def _merge_cases(merged: Json, table: TreeTable, destinations: Mapping[str, str], places: Mapping[str, str]) -> None:
    for name in table.case_keys:
        merged.setdefault("cases", {}).setdefault(name, {})
    for name, case in (merged.get("cases") or {}).items():
        if "terms" in case:
            case["terms"] = _relocated(case["terms"], destinations)
        if name in table.case_keys:
            _apply(case, table.data["cases"][name], table.case_keys[name], table, places)
            case["terms"] = {path: keys for path, keys in case["terms"].items() if keys}


def _left_as_they_were(merged: Json, table: TreeTable) -> list[str]:
    """Values that the table has a column for, but no row."""
    names = [f"{path}.{key}" for path in table.added_parents for key in table.keys & merged["terms"][path].keys()]
    if not table.has_total and "estimate" in table.keys and "estimate" in merged:
        names.append("the total's estimate")
    return [f"These have no row in the table, and stay as they were: {listing(sorted(names))}."] if names else []


def _keep_zone_targets(merged: Json, data: Json, table: TreeTable) -> list[str]:
    """A table's total has room for one target, which cannot stand for one to each zone. Returns the warnings."""
    warnings = []
    for case in (None, *merged.get("cases", {})):
        before = data if case is None else data.get("cases", {}).get(case, {})
        after = merged if case is None else merged["cases"][case]
        given = table.data if case is None else table.data.get("cases", {}).get(case, {})
        if not isinstance(before.get("target", data.get("target")), list):
            continue
        _replace_keys(after, {"target": before["target"]} if "target" in before else {}, ["target"])
        if "target" in given:
            owner, key = ("The budget", "target") if case is None else (f"The case '{case}'", f"cases.{case}.target")
            warnings.append(
                f"{owner} keeps its target for each zone, so the allocation of the table's total is left out. "
                f"`--set {key}=…` changes them."
            )
    return warnings


def with_table(data: Json, table: TreeTable, earlier_terms: Collection[str]) -> MergedTable:
    """`data` is a budget in its TOML shape, and `earlier_terms` those of its terms that the last table stood for."""
    merged = deepcopy(data)
    stored = merged.get("terms", {})
    rows = list(table.data["terms"])
    missing = [path for path in stored if path in earlier_terms and path not in table.data["terms"]]
    recognised = _recognised([row for row in rows if row not in stored], missing)
    places = {row: recognised.get(row, row) if table.is_flat else row for row in rows}
    removed = [path for path in missing if path not in recognised.values()]
    moved = {} if table.is_flat else {path: row for row, path in recognised.items()}
    destinations = _destinations([path for path in stored if path not in removed], removed, moved)
    merged["terms"] = _relocated(stored, destinations)

    _apply(merged, table.data, table.keys, table, places)
    for key in ("target", "combine"):  # these may have come from the command line, so a blank leaves them
        if key in data:
            merged.setdefault(key, data[key])
    _merge_cases(merged, table, destinations, places)
    merged["terms"] = _in_tree_order(merged["terms"], rows if list(places.values()) == rows else [])

    warnings = _keep_zone_targets(merged, data, table) + _left_as_they_were(merged, table)
    if removed:
        warnings.append(f"These terms are gone from the table, and were removed: {listing(removed)}.")
    moves = {old: new for old, new in destinations.items() if old != new}
    return MergedTable(merged, tuple(places.values()), moves, tuple(warnings))
