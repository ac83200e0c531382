"""`budget trade`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, Message, Name, Ref, database, group
from budget.cli.output import emit, progress_bar, say

app = group("trade", "Design trades: every combination, compared.", "budget trade run masks trade.toml")


@app.command()
def run(
    context: typer.Context,
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE", help="The trade, in TOML or YAML; `budget init` writes one.")],
    jobs: Annotated[int, Option(metavar="N", help="Local processes.")] = 1,
    scheduler: Annotated[str | None, Option(metavar="ADDRESS", help="A Dask scheduler to work on instead.")] = None,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Run a trade, computing only what is not stored yet.

    \b
    Example:
      budget trade run masks trade.toml --jobs 2
    """
    from budget.cli.views.trades import print_trade

    with progress_bar() as progress:
        trade = budget.run_trade(
            database(context), name, file, jobs=jobs, scheduler=scheduler, progress=progress, message=message
        )

    def render() -> None:
        state = "Stored trade" if trade.version.created else "Unchanged: identical to"
        say(
            f"{state} {trade.version.ref}: {trade.version.summary}."
            f"\nBuilt {trade.built} matrices and computed {trade.computed} runs; the rest were already stored."
        )
        print_trade(trade)

    emit(as_json, trade.as_json(), render, trade.warnings)


@app.command()
def show(context: typer.Context, ref: Ref, as_json: AsJson = False) -> None:
    """A trade's table, with the Pareto-best points marked.

    \b
    Example:
      budget trade show masks
    """
    from budget.cli.views.trades import print_trade

    trade = budget.show_trade(database(context), ref)
    emit(as_json, trade.as_json(), lambda: print_trade(trade), trade.warnings)
