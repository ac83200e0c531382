"""`budget create`, `update` and `status`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli import views
from budget.cli.options import AsJson, Message, Name, assignments, database
from budget.cli.output import emit, say, warn


def _report(result: "budget.BudgetUpdate", as_json: bool) -> None:
    unchanged = f"Unchanged: identical to {result.version.ref}, so no new version was stored."

    def render() -> None:
        if result.dry_run:
            say(f"Dry run on {result.version.ref}; nothing was stored.")
        else:
            say(f"Stored budget {result.version.ref} as run@{result.run}." if result.version.created else unchanged)
        views.changes("Changes", result.changes)
        views.margin_changes(result.margin_changes)
        views.tree(result.outcome.terms)
        say("At the current estimates:")
        views.statistics_of(result.outcome)
        views.model_check(result.outcome)

    emit(as_json, result.as_json(), render, result.warnings)
    if as_json and not result.version.created and not result.dry_run:
        warn([unchanged], "Note")


def create(
    context: typer.Context,
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE.toml", help="The budget; `budget init` writes an example.")],
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a budget, and the run that computes it.

    \b
    Example:
      budget create stability budget.toml -m "First draft"
    """
    _report(budget.create_budget(database(context), name, file, message=message), as_json)


def update(
    context: typer.Context,
    name: Annotated[str, Argument(metavar="NAME", help="The budget. NAME@3 insists that 3 is still the newest.")],
    file: Annotated[Path | None, Argument(metavar="FILE.toml", help="An edited budget, from `budget show -o`.")] = None,
    settings: Annotated[
        list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a key; an empty value removes it.")
    ] = None,
    workbook: Annotated[
        Path | None, Option("--from", metavar="FILE.xlsx", help="Take back a workbook's edited inputs.")
    ] = None,
    refresh: Annotated[bool, Option("--refresh", help="Move to the newest matrix, covariances and rules.")] = False,
    dry_run: Annotated[bool, Option("--dry-run", help="Show the effect, and store nothing.")] = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store the next version of a budget. Shows what changed, and what that did to the margins.

    \b
    Examples:
      budget update stability --set target=2e-10 --set cophasing.share=0.5
      budget update stability --from review.xlsx -m "Edits from the review"
      budget update stability --refresh --dry-run
    """
    result = budget.update_budget(
        database(context), name, file, settings=assignments(settings, "--set"), workbook=workbook, refresh=refresh,
        dry_run=dry_run, message=message,
    )  # fmt: skip
    _report(result, as_json)


def _verdict(state: "budget.BudgetStatus") -> str:
    faults = {
        "OVER BUDGET": state.over,
        "NOT PROVEN": state.unproven,
        "STALE": state.stale,
        "SUPERSEDED": state.superseded,
    }
    if not state.ok:
        return " and ".join(word for word, found in faults.items() if found)
    if state.run.details.get("model_check", {}).get("doubted") and not state.run.details["model_check"]["method"]:
        return "within budget by the quadratic model, and up to date"
    unestimated = [term for term in state.run.terms if term.estimate is None]
    if len(unestimated) == len(state.run.terms):
        return "no estimates yet, and up to date"
    return "within budget as far as estimated, and up to date" if unestimated else "within budget and up to date"


def status(
    context: typer.Context,
    name: Annotated[str | None, Argument(metavar="NAME", help="One budget. Default: all.")] = None,
    check: Annotated[
        bool, Option("--check", help="Exit with status 1 if any is stale, superseded or over budget.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Each budget's tree, and whether it is stale or overspent.

    \b
    Example:
      budget status --check
    """
    states = budget.status(database(context), name)

    def render() -> None:
        for index, state in enumerate(states):
            say(f"{chr(10) * bool(index)}{state.ref} ({state.run.ref}): {_verdict(state)}")
            views.tree(state.run.terms)
            say(f"Mean {state.run.mean:.4g}; target {views.chance(state.run)}.")
            if state.over:
                say(f"Over budget: {', '.join(state.over)}.")
            if state.unproven:
                say(f"Not proven, since exact optics may give more than the model: {', '.join(state.unproven)}.")
            for reason in state.superseded:
                say(f"Superseded: {reason}")
            if state.superseded:
                say(f"`budget update {shlex.quote(state.run.inputs['budget'].name)} --refresh` computes it again.")
            for stale in state.stale:
                say(f"Stale: {stale['kind']} {stale['ref']} is superseded by {stale['newest']}. {stale['cure']}")
        if not states:
            say("There are no budgets yet; `budget create` makes one.")

    ok, listed = all(state.ok for state in states), [state.as_json() for state in states]
    warnings = [f"{state.ref}: {warning}" for state in states for warning in state.run.warnings]
    emit(as_json, (listed[0] if name else {}) | {"ok": ok, "budgets": listed, "warnings": warnings}, render, warnings)
    if check and not ok:
        raise typer.Exit(1)
