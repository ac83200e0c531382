"""`budget create`, `update` and `status`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, DryRun, Message, Name, assignments, database
from budget.cli.output import emit
from budget.cli.views.reports import report_update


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
    report_update(budget.create_budget(database(context), name, file, message=message), as_json)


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
    balance: Annotated[bool, Option("--balance", help="Give siblings equal margins, but for locked ones.")] = False,
    dry_run: DryRun = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store the next version of a budget. Shows what changed, and what that did to the margins.

    \b
    Examples:
      budget update stability --set target=2e-10 --set cophasing.share=0.5
      budget update stability --from review.xlsx -m "Edits from the review"
      budget update stability --balance --dry-run
    """
    result = budget.update_budget(
        database(context),
        name,
        file,
        settings=assignments(settings, "--set"),
        workbook=workbook,
        refresh=refresh,
        balance=balance,
        dry_run=dry_run,
        message=message,
    )
    report_update(result, as_json)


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
    from budget.cli.views.budgets import print_statuses

    statuses = budget.status(database(context), name)
    ok = all(each.ok for each in statuses)
    budgets = [each.as_json() for each in statuses]
    warnings = [f"{each.ref}: {warning}" for each in statuses for warning in each.run.all_warnings]
    named_budget = budgets[0] if name else {}
    data = named_budget | {"ok": ok, "budgets": budgets, "warnings": warnings}
    emit(as_json, data, lambda: print_statuses(statuses), warnings)
    if check and not ok:
        raise typer.Exit(1)
