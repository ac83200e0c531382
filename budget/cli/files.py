"""`budget export`, `report`, `trace`, `plot` and `shapes`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, Force, Message, Ref, database
from budget.cli.output import emit, say
from budget.cli.views.changes import print_trace
from budget.cli.views.reports import report_written


def export(
    context: typer.Context,
    ref: Annotated[str, Argument(metavar="RUN|BUDGET|TRADE", help="What to export.")],
    output: Annotated[
        Path | None,
        Option(
            "--output", "-o", metavar="FILE", help=".xlsx, .html, .csv or .json. Default: a workbook under ./reports/."
        ),
    ] = None,
    figures: Annotated[bool, Option("--figures/--no-figures", help="Whether a workbook or a page has figures.")] = True,
    force: Force = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Write a workbook with live formulas, or one self-contained page. Both trace back to their run.

    \b
    Examples:
      budget export stability
      budget export stability -o stability.html
      budget export run@12 -o tolerances.csv
    """
    written = budget.export(database(context), ref, output, figures=figures, force=force, message=message)
    report_written(written, as_json)


def report(
    context: typer.Context,
    output: Annotated[Path | None, Option("--output", "-o", metavar="FOLDER", help="Default: ./reports/site/.")] = None,
    force: Annotated[bool, Option("--force", help="Also replace files that are not its own unchanged pages.")] = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Write a static site for the whole database: budgets, trades and recent history.

    \b
    Example:
      budget report -o public
    """
    site = budget.write_report(database(context), output, force=force, message=message)
    emit(
        as_json, vars(site), lambda: say(f"Wrote {site.index} and {len(site.pages)} page(s) beside it."), site.warnings
    )


def trace(
    context: typer.Context,
    file: Annotated[Path, Argument(metavar="FILE", help="A workbook or a page from `budget export` or `report`.")],
    as_json: AsJson = False,
) -> None:
    """Find the run of a workbook or a page. Says what changed since its export, with exit status 1 if anything did.

    \b
    Example:
      budget trace review.xlsx
    """
    traced = budget.trace(database(context), file)
    emit(as_json, vars(traced), lambda: print_trace(str(file), traced))
    if traced.modified:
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
      covariance   matrix; of a residual also exposure and spectrum
      matrix       matrix, eigenvalues, modes, gallery, sensitivity,
                   global-modes, separation and pixels (of its floor), and
                   its design's
      run, budget  margins, tree, map, tolerances, histogram,
                   mode-tolerances, mode-contrast, cumulative, hockey-stick,
                   gallery (of its toleranced modes), separation, pixels,
                   and its matrix's; under a loop also exposure, magnitude
                   and spectrum
      trade        map, pareto; magnitude, if it varies a loop's star

    \b
    Example:
      budget plot run@12 --kind cumulative -o cumulative.pdf
    """
    report_written(budget.plot(database(context), ref, output, kind=kind, force=force), as_json)


def shapes(
    context: typer.Context,
    ref: Ref,
    file: Annotated[Path, Argument(metavar="FILE", help=".csv, .fits or .npy.")],
    kind: Annotated[
        str | None, Option("--kind", metavar="KIND", help="Which shapes. Default: the first that applies.")
    ] = None,
    term: Annotated[str | None, Option(metavar="NAME", help="The budget's term whose basis is wanted.")] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Write modes as unit columns over the matrix's rows.

    \b
    Kinds:
      basis              the modes that a run's tolerances belong to
      eigenmodes         the PASTIS modes U of a matrix, or of a run's
      kl                 the Karhunen-Loève modes of a covariance, or a run's
      modal-covariance   UᵀCU of a run's errors, in pm²

    \b
    Examples:
      budget shapes run@12 modes.csv
      budget shapes stability coupling.fits --kind modal-covariance
    """
    report_written(budget.export_shapes(database(context), ref, file, kind=kind, term=term, force=force), as_json)
