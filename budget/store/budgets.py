"""Budgets as they are stored. Terms and cases are lists of pairs, since stored JSON keeps no order of keys."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace

from budget.model.metrics import CONTRAST
from budget.model.records import Json, Sources
from budget.results.changes import Change
from budget.specs.budget import BudgetSpec, split_role
from budget.store.records import from_json, json_value, to_json
from budget.store.versions import Draft, Version

_LISTS = ("terms", "cases")


@dataclass(frozen=True)
class TableImport:
    """How a budget was last read from a team's table, so that an update from it needs no flags."""

    columns: dict[str, str] = field(default_factory=dict)  # headings by key
    terms: list[str] = field(default_factory=list)  # that the table stands for
    unit: str = CONTRAST  # of its plain numbers
    rows: list[str] = field(default_factory=list)  # the table's own path for each of `terms`
    hidden: str | None = None  # this and the rest are the user's answers, as in `TableOptions`
    merged: str | None = None
    totals: list[str] | None = None


def budget_content(spec: BudgetSpec) -> Json:
    content = to_json(replace(spec, based_on=None, terms={}, cases=None))
    content["terms"] = [[name, to_json(spec.terms[name])] for name in spec.walk()]
    if spec.cases:
        content["cases"] = [[name, to_json(case)] for name, case in spec.cases.items()]
    return content


def _as_tables(content: Json) -> Json:
    return content | {key: dict(content[key]) for key in _LISTS if key in content}


def editable_budget(version: Version) -> Json:
    """A stored budget as its TOML file would give it."""
    return deepcopy(_as_tables(version.content))


def editable_spec(spec: BudgetSpec) -> Json:
    """Unlike a stored budget, it keeps the version that it is based on."""
    return _as_tables(budget_content(spec)) | {"based_on": spec.based_on}


def budget_file_tables(version: Version) -> Json:
    """What a file to edit holds: first the version that it is based on, and in each term first what it is allowed."""
    tables = _as_tables(version.content)
    terms = {
        name: {key: term[key] for key in ("share", "allocation") if key in term} | term
        for name, term in tables.pop("terms").items()
    }
    cases = {"cases": tables.pop("cases")} if "cases" in tables else {}
    return {"based_on": version.ref, **tables, "terms": terms, **cases}


def budget_spec(version: Version) -> BudgetSpec:
    return from_json(BudgetSpec, _as_tables(version.content))


def table_import_of(version: Version) -> TableImport | None:
    return from_json(TableImport, version.details["table"]) if "table" in version.details else None


def _settings_of(root: Json, prefix: str, renamed: Mapping[str, str]) -> Json:
    settings = {f"{prefix}{key}": value for key, value in root.items() if key not in _LISTS}
    for name, term in dict(root["terms"]).items():
        settings |= {f"{prefix}{renamed.get(name, name)}.{key}": value for key, value in term.items()}
    return settings


def setting_of_role(role: str, renamed: Mapping[str, str]) -> str:
    key, term, case = split_role(role)
    setting = f"{renamed.get(term, term)}.{key}" if term else key
    return f"cases.{case}.{setting}" if case else setting


def budget_settings(content: Json, inputs: Mapping[str, Version], renamed: Mapping[str, str] | None = None) -> Json:
    """A budget under the keys that `--set` takes, with each of `inputs` at the version that was used.

    `renamed` gives the names that its terms have in the version that it is to be compared with.
    """
    renamed = renamed or {}
    settings = _settings_of(content, "", renamed)
    # Without these, a term or a case that has no keys would come and go unseen.
    settings |= {renamed.get(name, name): "a term" for name, term in content["terms"] if not term}
    for name, case in content.get("cases", []):
        settings |= _settings_of(case, f"cases.{name}.", renamed) or {f"cases.{name}": "a case"}
    return settings | {setting_of_role(role, renamed): version.ref for role, version in inputs.items()}


def budget_draft(
    spec: BudgetSpec,
    content: Json,
    inputs: Mapping[str, Version],
    sources: Sources,
    changes: Sequence[Change],
    table: TableImport | None,
) -> Draft:
    targets = ", ".join(f"{target:.4g}" for target in dict.fromkeys(spec.targets))
    metric = "" if spec.quantity.name == CONTRAST else f"{spec.quantity.name} "
    summary = f"{len(spec.terms)} terms, {metric}target {targets}"
    if spec.unit_name != CONTRAST:
        summary += f" {spec.unit_name}"
    if spec.zones:
        summary += f" in {len(spec.zone_list)} zone(s)"
    if "matrix" in inputs:
        summary += f" on {inputs['matrix'].ref}"
    if spec.cases:
        summary += f", {len(spec.cases)} more case(s)"
    details = {"sources": json_value(dict(sources)), "changes": list(changes)}
    if table:
        details["table"] = to_json(table)
    return Draft("budget", summary, content, details, parents=inputs)
