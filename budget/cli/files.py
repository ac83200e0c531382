"""`budget export`, `trace` and `plot`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli import views
from budget.cli.options import AsJson, Force, Message, Ref, database
from budget.cli.output import emit, facts, say


def report_written(written: "budget.Written", as_json: bool) -> None:
    emit(as_json, vars(written), lambda: say(f"Wrote {written.path} from {written.ref}."), written.warnings)


def export(
    context: typer.Context,
    ref: Annotated[str, Argument(metavar="RUN|BUDGET|TRADE", help="What to export.")],
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help=".xlsx, .csv or .json. Default: a workbook under ./reports/."),
    ] = None,
    figures: Annotated[bool, Option("--figures/--no-figures", help="Whether a workbook has figures.")] = True,
    force: Force = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Write a workbook with live formulas that traces back to its run.

    \b
    Examples:
      budget export stability
      budget export run@12 -o tolerances.csv
    """
    report_written(
        budget.export(database(context), ref, output, figures=figures, force=force, message=message), as_json
    )


def trace(
    context: typer.Context,
    file: Annotated[Path, Argument(metavar="FILE.xlsx", help="A workbook from `budget export`.")],
    as_json: AsJson = False,
) -> None:
    """Find a workbook's run. Lists the cells changed since its export, with exit status 1 if any were.

    \b
    Example:
      budget trace review.xlsx
    """
    found = budget.trace(database(context), file)

    def render() -> None:
        say(f"{file} is {found.ref}, exported by {found.exported['author']} at {found.exported['time']}.")
        facts((each["role"], each["ref"]) for each in found.inputs)
        named = [
            each | {"key": each["cell"] + (f" ({each['setting']})" if each["setting"] else "")}
            for each in found.changes
        ]
        views.changes(f"{len(named)} cell(s) changed", named)
        if not found.modified:
            say("No cell has changed.")

    emit(as_json, vars(found), render)
    if found.modified:
        raise typer.Exit(1)


def plot(
    context: typer.Context,
    ref: Ref,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help=".png, .svg or .pdf. Default: a PNG under ./reports/."),
    ] = None,
    kind: Annotated[
        str | None, Option("--kind", metavar="KIND", help="Which figure. Default: the main one for REF.")
    ] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Draw a figure of anything stored.

    \b
    Kinds:
      design       design
      covariance   matrix
      matrix       matrix, eigenvalues, modes, sensitivity, and its design's
      run, budget  margins, map, tolerances, histogram, mode-tolerances,
                   mode-contrast, cumulative, hockey-stick, and its matrix's
      trade        map, pareto

    \b
    Example:
      budget plot run@12 --kind cumulative -o cumulative.pdf
    """
    report_written(budget.plot(database(context), ref, output, kind=kind, force=force), as_json)
