"""`budget create`, `update` and `status`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, DryRun, Message, Name, assignments, database
from budget.cli.output import emit
from budget.cli.views.budgets import report_update

Columns = Annotated[
    list[str] | None,
    Option("--column", metavar="[CASE.]KEY=HEADING", help="Where a table has a key; can be repeated."),
]
Hidden = Annotated[str | None, Option(metavar="keep|skip", help="A table's rows that are hidden or struck out.")]
Merged = Annotated[str | None, Option(metavar="each|split", help="A table's amounts that stand across several rows.")]
Totals = Annotated[
    list[str] | None,
    Option("--total", metavar="NAME", help="A table's row that totals others, or none; can be repeated."),
]


def create(
    context: typer.Context,
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE", help="TOML or YAML, as `budget init` writes; or xlsx or CSV.")],
    unit: Annotated[
        str | None, Option("--unit", metavar="UNIT", help="Of a table's numbers. Default: as it states.")
    ] = None,
    combine: Annotated[str | None, Option(metavar="sum|rss", help="How a table's terms add. Default: sum.")] = None,
    target: Annotated[
        str | None, Option(metavar="X", help="A table's target. Default: its total's allocation.")
    ] = None,
    matrix: Annotated[str | None, Option(metavar="REF", help="For a table whose terms need a matrix.")] = None,
    columns: Columns = None,
    hidden: Hidden = None,
    merged: Merged = None,
    totals: Totals = None,
    dry_run: Annotated[
        bool, Option("--dry-run", help="Show how a table is read and the verdict; store nothing.")
    ] = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a budget, and the run that computes it.

    \b
    Examples:
      budget create stability budget.toml -m "First draft"
      budget create wfe tree.xlsx --unit nm --combine rss --column estimate=CBE
    """
    result = budget.create_budget(
        database(context),
        name,
        file,
        unit=unit,
        combine=combine,
        target=target,
        matrix=matrix,
        columns=assignments(columns, "--column"),
        hidden=hidden,
        merged=merged,
        totals=totals or (),
        dry_run=dry_run,
        message=message,
    )
    report_update(result, as_json)


def update(
    context: typer.Context,
    name: Annotated[str, Argument(metavar="NAME", help="The budget. NAME@3 insists that 3 is still the newest.")],
    file: Annotated[
        Path | None, Argument(metavar="FILE", help="A file from `budget show -o`, or your own table.")
    ] = None,
    settings: Annotated[
        list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a key; an empty value removes it.")
    ] = None,
    workbook: Annotated[
        Path | None, Option("--from", metavar="FILE.xlsx", help="Take back a workbook's edited inputs.")
    ] = None,
    columns: Columns = None,
    hidden: Hidden = None,
    merged: Merged = None,
    totals: Totals = None,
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
        columns=assignments(columns, "--column"),
        hidden=hidden,
        merged=merged,
        totals=totals or (),
        refresh=refresh,
        balance=balance,
        dry_run=dry_run,
        message=message,
    )
    report_update(result, as_json)


def status(
    context: typer.Context,
    name: Annotated[str | None, Argument(metavar="NAME", help="One budget. Default: all.")] = None,
    check: Annotated[bool, Option("--check", help="Exit with status 1 if any is over or not proven.")] = False,
    strict: Annotated[bool, Option("--strict", help="As --check, and also if any is incomplete.")] = False,
    as_json: AsJson = False,
) -> None:
    """Each budget's tree, and its verdict: within, incomplete, not proven or over.

    \b
    Example:
      budget status --check
    """
    from budget.cli.views.budgets import print_statuses

    statuses = budget.status(database(context), name)
    ok = all(each.verdict.passes(strict) for each in statuses)
    budgets = [each.as_json() for each in statuses]
    warnings = [f"{each.ref}: {warning}" for each in statuses for warning in each.run.all_warnings]
    named_budget = budgets[0] if name else {}
    data = named_budget | {"ok": ok, "budgets": budgets, "warnings": warnings}
    emit(as_json, data, lambda: print_statuses(statuses), warnings)
    if (check or strict) and not ok:
        raise typer.Exit(1)
