"""`budget trade`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, Message, Name, Ref, database, group
from budget.cli.output import emit, progress_bar, say, shown, table
from budget.cli.views import percent

app = group("trade", "Design trades: every combination, compared.", "budget trade run masks trade.toml")


def _print(trade: "budget.Trade") -> None:
    margin = "margin" if any(row["covariance"] for row in trade.rows) else "floor_margin"
    headers = [
        *(key.replace(".", "\n") for key in trade.varied),
        "floor",
        "through\nput",
        "tightest\n(pm)",
        "median\n(pm)",
        "std",
        margin.replace("_", "\n"),
        "run",
    ]
    rows = [
        [
            *(row[key] for key in trade.varied),
            *(shown(row["floor"], ".2e"), shown(row["throughput"], ".3f"), row["tightest_pm"], row["median_pm"]),
            *(shown(row["std"], ".1e"), percent(row[margin]), f"{shown(row['run'])}{'*' * row['pareto']}"),
        ]
        for row in trade.rows
    ]
    if any(row["tightest_pupil_rms_pm"] for row in trade.rows):
        headers.insert(-1, "tightest,\npupil RMS")
        for cells, row in zip(rows, trade.rows, strict=True):
            cells.insert(-1, row["tightest_pupil_rms_pm"])
    table(headers, rows, ["bold" if row["pareto"] else "" for row in trade.rows])
    say("* Pareto-best in floor, throughput and tightest tolerance, at its target.")
    if any(row["basis"] in ("mode", "kl", "shapes") for row in trade.rows):
        say("Tolerances of modes are coefficients of unit vectors.")
    for row in (row for row in trade.rows if row["reason"]):
        say(f"Infeasible ({', '.join(shown(row[key]) for key in trade.varied)}): {row['reason']}")


@app.command()
def run(
    context: typer.Context,
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE.toml", help="The trade; `budget init` writes an example.")],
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
        _print(trade)

    emit(as_json, trade.as_json(), render, trade.warnings)


@app.command()
def show(context: typer.Context, ref: Ref, as_json: AsJson = False) -> None:
    """A trade's table, with the Pareto-best points marked.

    \b
    Example:
      budget trade show masks
    """
    trade = budget.show_trade(database(context), ref)
    emit(as_json, trade.as_json(), lambda: _print(trade), trade.warnings)
