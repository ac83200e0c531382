"""`budget loop`, and `budget cov residual`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli.options import AsJson, Matrix, Message, Name, database, group
from budget.cli.views.reports import report_stored

app = group("loop", "Control loops: a sensor, its light and a controller.", "budget loop add zwfs loop.toml")


@app.command()
def add(
    context: typer.Context,
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE", help="The loop, in TOML or YAML; `budget init` writes one.")],
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a control loop.

    \b
    Example:
      budget loop add zwfs loop.toml
    """
    report_stored(budget.add_loop(database(context), name, file, message=message), as_json)


def residual(
    context: typer.Context,
    name: Name,
    of: Annotated[str, Option(metavar="REF", help="The disturbance: a rate, a spectrum, lines or a time series.")],
    loop: Annotated[str, Option(metavar="REF", help="The control loop.")],
    matrix: Matrix,
    modes: Annotated[str | None, Option(metavar="LIST", help="The loop controls only these modes.")] = None,
    bands: Annotated[str | None, Option(metavar="EDGES", help="Temporal bands, in Hz. Default: decades.")] = None,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store what a control loop leaves of a disturbance, as an ordinary covariance.

    \b
    Example:
      budget cov residual left --of drift --loop zwfs --matrix narrow-piston
    """
    from budget.cli.views.loops import print_bands

    version = budget.residual_covariance(
        database(context), name, of=of, loop=loop, matrix=matrix, modes=modes, bands=bands, message=message
    )
    report_stored(version, as_json)
    if not as_json:
        print_bands(version)
