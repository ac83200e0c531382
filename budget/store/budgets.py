"""Budgets as they are stored. The terms are a list of pairs, since stored JSON keeps no order of keys."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import replace

from budget.model.provenance import Provenance
from budget.model.results import Change, Json
from budget.specs.budget import BudgetSpec
from budget.store.records import from_json, json_value, to_json
from budget.store.versions import Draft, Version


def budget_content(spec: BudgetSpec) -> Json:
    terms = [[name, to_json(spec.terms[name])] for name in spec.walk()]
    return to_json(replace(spec, based_on=None, terms={})) | {"terms": terms}


def editable(content: Json) -> Json:
    """A stored budget as its TOML file would give it."""
    return deepcopy(content | {"terms": dict(content["terms"])})


def editable_budget(version: Version) -> Json:
    return editable(version.content)


def editable_spec(spec: BudgetSpec) -> Json:
    """Unlike a stored budget, it keeps the version that it is based on."""
    return editable(budget_content(spec)) | {"based_on": spec.based_on}


def budget_file_tables(version: Version) -> Json:
    """What a file to edit holds: first the version that it is based on, and in each term first its share."""
    terms = {name: {"share": term["share"], **term} for name, term in version.content["terms"]}
    return {"based_on": version.ref, **version.content, "terms": terms}


def budget_spec(version: Version) -> BudgetSpec:
    return from_json(BudgetSpec, editable(version.content))


def budget_settings(content: Json, inputs: Mapping[str, Version]) -> Json:
    """A budget under the keys that `--set` takes, with each of `inputs` at the version that was used."""
    settings = {key: value for key, value in content.items() if key != "terms"}
    for name, term in content["terms"]:
        settings |= {f"{name}.{key}": value for key, value in term.items()}
    for role, version in inputs.items():
        key, _, term = role.partition(":")
        if key != "budget":
            settings[f"{term}.{key}" if term else key] = version.ref
    return settings


def stored_budget_settings(version: Version, inputs: Mapping[str, Version]) -> Json:
    return budget_settings(version.content, inputs)


def budget_draft(
    spec: BudgetSpec, inputs: Mapping[str, Version], sources: Mapping[str, Provenance], changes: list[Change]
) -> Draft:
    summary = f"{len(spec.terms)} terms, target {spec.target:.4g} on {inputs['matrix'].ref}"
    details = {"sources": json_value(dict(sources)), "changes": changes}
    return Draft("budget", summary, budget_content(spec), details, parents=inputs)
