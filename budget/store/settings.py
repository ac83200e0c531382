"""What a run or a version was made with, under the keys that `diff` shows."""

from collections.abc import Mapping

from budget.model.records import Json
from budget.store.budgets import budget_content, budget_settings, budget_spec
from budget.store.runs import Run
from budget.store.versions import Version

_LONG_LISTS = ("labels", "points")


def run_settings(run: Run, renamed: Mapping[str, str]) -> Json:
    """A base case's include the other cases. `renamed` gives a budget's terms other names."""
    if run.kind != "budget":
        return {"kind": run.kind, "seed": run.seed, "rules": run.rules, **run.parameters}
    budget = run.inputs["budget"]
    content = budget.content if run.case is None else budget_content(budget_spec(budget).case(run.case))
    return budget_settings(content, {}, renamed) | {"rules": run.rules, "case": run.case}


def version_settings(version: Version) -> Json:
    return {key: value for key, value in version.content.items() if key not in _LONG_LISTS}
