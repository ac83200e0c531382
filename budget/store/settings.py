"""What a run or a version was made with, under the keys that `diff` shows."""

from budget.model.results import Json
from budget.store.budgets import stored_budget_settings
from budget.store.runs import Run
from budget.store.versions import Version

_LONG_LISTS = ("labels", "points")


def run_settings(run: Run) -> Json:
    if run.kind == "budget":
        return stored_budget_settings(run.inputs["budget"], {}) | {"rules": run.rules}
    return {"kind": run.kind, "seed": run.seed, "rules": run.rules, **run.parameters}


def version_settings(version: Version) -> Json:
    return {key: value for key, value in version.content.items() if key not in _LONG_LISTS}
