"""A team's own table as a budget's data."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, replace

from budget.analysis.allotting import allot, claims_under
from budget.errors import BudgetError
from budget.formats.budgets.amounts import common_unit, name_unit, parse_budget
from budget.formats.budgets.merging import with_table
from budget.formats.budgets.reading import TableOptions, TableReading
from budget.formats.budgets.tables import TreeTable, read_tree_table
from budget.formats.files.sources import Source
from budget.model.metrics import CONTRAST, STABILITY
from budget.model.records import Json
from budget.model.tree import RSS, SUM, TOTAL, parent_of
from budget.specs.budget import BudgetSpec
from budget.specs.units import Unit
from budget.store.budgets import TableImport, editable_budget, table_import_of
from budget.store.versions import Version


@dataclass(frozen=True)
class TableBudget:
    data: Json
    imported: TableImport
    warnings: list[str]
    moves: Mapping[str, str]  # the new paths of terms that the table has moved
    reading: TableReading


def _top_level_claims(spec: BudgetSpec) -> float:
    has_shares = any(spec.terms[name].share for name in spec.children(TOTAL))
    claims = 0.0 if has_shares else claims_under(spec, allot(spec, 1.0), TOTAL)
    if not claims:
        raise BudgetError("The table has no target.", "Give --target, or a first row named Total with an allocation.")
    return claims


def with_derived_target(budget: TableBudget) -> TableBudget:
    """Where none is given, each case's target is what its top-level allocations come to."""
    if "target" in budget.data:
        return budget
    spec = parse_budget(budget.data | {"target": 1.0}, None)
    target = _top_level_claims(spec)
    data: Json = {**budget.data, "target": target}
    for name, case in data.get("cases", {}).items():
        if "target" not in case and (own := _top_level_claims(spec.case(name))) != target:
            case["target"] = own
    warning = f"No target was given, so it is what the top-level allocations come to: {target:.6g}."
    return replace(budget, data=data, warnings=[*budget.warnings, warning])


def _record_of(options: TableOptions, terms: list[str], unit: str, table: TreeTable) -> TableImport:
    rows = list(table.data["terms"])
    return TableImport(
        dict(options.columns), terms, unit, rows, options.hidden, options.merged, list(options.totals) or None
    )


def new_from_table(source: Source, options: TableOptions, root: Json) -> TableBudget:
    """`root` has the keys that were given beside the table. They go before its own."""
    combine = str(root.get("combine", SUM)).strip().casefold()
    table = read_tree_table(source, replace(options, unit=root.get("unit"), combine=combine))
    unit = table.unit or (None if "matrix" in root else common_unit(table.data))
    stated_unit = {"unit": unit} if unit else {}
    data = stated_unit | table.data | root
    imported = _record_of(options, list(data["terms"]), data.get("unit", CONTRAST), table)
    return TableBudget(data, imported, list(table.warnings), {}, table.reading)


def _with_new_names(table: TreeTable, earlier: TableImport) -> TreeTable:
    """A row still stands for its term after that was renamed in the budget."""
    own_names = {row: term.rpartition("/")[2] for row, term in zip(earlier.rows, earlier.terms, strict=True)}
    paths = {TOTAL: ""}
    for row in table.data["terms"]:
        name = own_names.get(row, row.rpartition("/")[2])
        paths[row] = f"{paths[parent_of(row)]}/{name}".removeprefix("/")
    if len(set(paths.values())) < len(paths):
        raise BudgetError("A new row has the name that another row's term was given.", "Rename that row in the table.")
    data = deepcopy(table.data)
    for root in (data, *data.get("cases", {}).values()):
        root["terms"] = {paths[row]: keys for row, keys in root["terms"].items()}
    return replace(table, data=data, added_parents=frozenset(paths[row] for row in table.added_parents))


def updated_from_table(source: Source, given: TableOptions, base: Version) -> TableBudget:
    """The options and the unit of the last import still apply. An empty heading drops a column."""
    data = editable_budget(base)
    unit = data.get("unit", CONTRAST)
    earlier = table_import_of(base) or TableImport(unit=unit)
    options = TableOptions(
        columns=earlier.columns | dict(given.columns),
        hidden=given.hidden or earlier.hidden,
        merged=given.merged or earlier.merged,
        totals=given.totals or earlier.totals or (),
        unit=unit,
        combine=data.get("combine", RSS if data.get("metric") == STABILITY else SUM),
    )
    as_read = read_tree_table(source, options)
    table = _with_new_names(as_read, earlier)
    table_unit = earlier.unit if Unit.parse(earlier.unit).factor_to(Unit.parse(unit)) else unit
    name_unit(table.data, table_unit)
    with source.blamed():
        merged = with_table(data, table, earlier.terms)
    imported = _record_of(options, list(merged.terms), table_unit, as_read)
    return TableBudget(merged.data, imported, [*table.warnings, *merged.warnings], merged.moves, table.reading)
