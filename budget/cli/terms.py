"""`budget term add`, `remove`, `rename` and `move`."""

from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, DryRun, Message, assignments, database, group
from budget.cli.views.budgets import report_update

app = group("term", "Change a budget's tree, one term at a time.", "budget term rename stability jitter pointing")

Budget = Annotated[str, Argument(metavar="BUDGET", help="The budget.")]
TermPath = Annotated[str, Argument(metavar="TERM", help="The term's path, such as structure/thermal.")]
Settings = Annotated[
    list[str] | None, Option("--set", metavar="KEY=VALUE", help="A key of the term, or any key as for update.")
]


@app.command()
def add(
    context: typer.Context,
    name: Budget,
    term: TermPath,
    settings: Settings = None,
    dry_run: DryRun = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Add a term.

    \b
    Example:
      budget term add stability creep --set share=0.1 --set cophasing.share=0.5
    """
    keys = assignments(settings, "--set")
    update = budget.add_term(database(context), name, term, settings=keys, dry_run=dry_run, message=message)
    report_update(update, as_json)


@app.command()
def remove(
    context: typer.Context,
    name: Budget,
    term: TermPath,
    with_children: Annotated[bool, Option("--with-children", help="Remove the terms under it too.")] = False,
    dry_run: DryRun = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Remove a term. What it had is left unallocated.

    \b
    Example:
      budget term remove stability jitter
    """
    db = database(context)
    update = budget.remove_term(db, name, term, with_children=with_children, dry_run=dry_run, message=message)
    report_update(update, as_json)


@app.command()
def rename(
    context: typer.Context,
    name: Budget,
    term: TermPath,
    new_name: Annotated[str, Argument(metavar="NEW", help="Its new name, under the same parent.")],
    dry_run: DryRun = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Rename a term. Its history follows it.

    \b
    Example:
      budget term rename stability structure/thermal soak
    """
    update = budget.rename_term(database(context), name, term, new_name, dry_run=dry_run, message=message)
    report_update(update, as_json)


@app.command()
def move(
    context: typer.Context,
    name: Budget,
    term: TermPath,
    parent: Annotated[str, Argument(metavar="PARENT", help="Its new parent; total for the top.")],
    settings: Settings = None,
    dry_run: DryRun = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Move a term, with its children. Its history follows it, and a share is then of the new parent.

    \b
    Example:
      budget term move wfe dynamic/drift static --set allocation=20
    """
    keys = assignments(settings, "--set")
    update = budget.move_term(database(context), name, term, parent, settings=keys, dry_run=dry_run, message=message)
    report_update(update, as_json)
