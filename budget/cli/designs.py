"""`budget design`."""

from pathlib import Path
from typing import Annotated

import typer

import budget
from budget.cli.options import AsJson, Force, Message, Name, database, group
from budget.cli.output import progress_bar
from budget.cli.views.reports import report_stored, report_written

app = group("design", "Telescopes and coronagraphs.", "budget design add narrow design.toml")


@app.command()
def add(
    context: typer.Context,
    name: Name,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="The design, in TOML or YAML; `budget init` writes one.")
    ],
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a design with its rendered masks.

    With `apodizer = "optimised"`, this designs the apodizer too.

    \b
    Example:
      budget design add narrow design.toml -m "Baseline coronagraph"
    """
    with progress_bar() as progress:
        version = budget.add_design(database(context), name, file, progress=progress, message=message)
    report_stored(version, as_json)


@app.command()
def export(
    context: typer.Context,
    ref: Annotated[str, typer.Argument(metavar="REF", help="The design.")],
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A .fits file.")],
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Write a design's masks, for another tool.

    The extensions are PUPIL, APODIZER, LYOT_STOP, SEGMENTS and CENTRES.

    \b
    Example:
      budget design export narrow masks.fits
    """
    report_written(budget.export_design(database(context), ref, file, force=force), as_json)
