"""`budget design`."""

from pathlib import Path
from typing import Annotated

import typer

import budget
from budget.cli.options import AsJson, Message, Name, database, group
from budget.cli.progress import progress_bar
from budget.cli.views.reports import report_stored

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
