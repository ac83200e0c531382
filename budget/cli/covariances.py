"""`budget cov`."""

from typing import Annotated

import typer
from typer import Argument, Option

import budget
from budget.cli import options
from budget.cli.loops import residual
from budget.cli.options import AsJson, Message, Name, Surface, database, group, part_of
from budget.cli.views.reports import report_stored

app = group("cov", "Covariances of the segments' errors.", "budget cov import noise noise.csv --kind sigmas --unit pm")


@app.command("import")
def import_(
    context: typer.Context,
    name: Name,
    file: options.DataFile,
    unit: Annotated[
        str | None,
        Option(
            "--unit", metavar="UNIT", help="pm means pm² for a matrix. pm/sqrt(s) is a random walk, and pm/s a ramp."
        ),
    ] = None,
    kind: Annotated[
        str, Option("--kind", metavar="KIND", help="matrix, sigmas, series, modes, spectrum or lines.")
    ] = "matrix",
    surface: Surface = False,
    modes: options.RowModes = None,
    sheet: options.Sheet = None,
    column: Annotated[
        list[str] | None,
        Option(
            "--column",
            "--columns",
            metavar="LIST",
            help="Only these columns of a table: A,B or S1-S6 or '*tip'.",
        ),
    ] = None,
    headings: Annotated[
        str | None, Option(metavar="LIST", help="For a file without any: 'frequency (Hz),S1,S2', or only the first.")
    ] = None,
    variances: Annotated[
        str | None, Option(metavar="FILE|LIST", help="The variance of each mode shape, in the unit squared.")
    ] = None,
    detrend: Annotated[bool, Option("--detrend", help="Remove a series' mean and linear drift.")] = False,
    time_column: Annotated[
        bool | None,
        Option("--time-column/--no-time-column", help="Whether a series' first column is time. Default: recognised."),
    ] = None,
    time_unit: Annotated[
        str | None, Option(metavar="TIME", help="The unit of a series' times, such as ms, or a step such as 0.5s.")
    ] = None,
    sided: Annotated[str | None, Option(metavar="one|two", help="A two-sided spectrum is doubled.")] = None,
    bins: Annotated[bool, Option("--bins", help="A spectrum's points are the bins of a periodogram.")] = False,
    amplitude: Annotated[str | None, Option(metavar="rms|peak", help="What the values of lines are.")] = None,
    coherent: Annotated[bool, Option("--coherent", help="The rows of lines are signed, and move in step.")] = False,
    shape: Annotated[
        str | None, Option(metavar="REF", help="The covariance in whose pattern a lone spectrum or lines move.")
    ] = None,
    rigid_body: Annotated[
        str | None, Option(metavar="z,rx,ry", help="The rows are mirror motions, in this order.")
    ] = None,
    angle_unit: Annotated[
        str | None, Option(metavar="UNIT", help="The unit of rx and ry, or of pointing, such as mas.")
    ] = None,
    design: Annotated[
        str | None, Option(metavar="REF", help="The geometry for rigid-body motions, and the wavelength.")
    ] = None,
    wavelength: options.Wavelength = None,
    own_unit: Annotated[
        str | None, Option(metavar="UNIT", help="In place of --unit, for modes built --per a unit such as mK.")
    ] = None,
    partial: Annotated[bool, Option("--partial", help="Segments that the file leaves out hold still.")] = False,
    repair: options.Repair = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a matrix, sigmas, a time series, mode shapes, a spectrum or lines.

    \b
    Examples:
      budget cov import noise noise.csv --kind sigmas --unit pm
      budget cov import drift drift.xlsx --kind series --unit pm --detrend
      budget cov import jitter motions.mat --kind series --rigid-body z,rx,ry \\
          --unit nm --angle-unit nrad --design narrow
      budget cov import creep creep.csv --kind sigmas --unit "pm/sqrt(s)"
      budget cov import hum psd.csv --kind spectrum --unit pm^2/Hz --sided one
    """
    version = budget.import_covariance(
        database(context),
        name,
        part_of(file, sheet),
        unit=unit,
        kind=kind,
        surface=surface,
        modes=modes,
        own_unit=own_unit,
        column=column,
        variances=variances,
        detrend=detrend,
        time_column=time_column,
        time_unit=time_unit,
        sided=sided,
        amplitude=amplitude,
        coherent=coherent,
        shape=shape,
        rigid_body=rigid_body,
        angle_unit=angle_unit,
        design=design,
        wavelength=wavelength,
        partial=partial,
        repair=repair,
        headings=headings or (),
        bins=bins,
        message=message,
    )
    report_stored(version, as_json)


@app.command()
def model(
    context: typer.Context,
    name: Name,
    matrix: options.Matrix,
    model: Annotated[str, Option(metavar="NAME", help="independent, exponential, zernike or flapping.")],
    sigma: Annotated[
        str, Option(metavar="LENGTH", help="RMS of each row, of each global Zernike, or of a wing's tip; or its rate.")
    ],
    length: Annotated[
        str | None, Option("--length", metavar="LENGTH", help="The exponential's correlation length.")
    ] = None,
    zernikes: Annotated[str | None, Option(metavar="LIST", help="Global Zernikes, such as 4-11.")] = None,
    hinge: Annotated[
        list[str] | None,
        Option(metavar="DISTANCE:DEGREES", help="A hinge's distance from the axis, and its wing's direction."),
    ] = None,
    together: Annotated[bool, Option("--together", help="The wings or Zernikes move as one shape.")] = False,
    modes: Annotated[
        str | None, Option(metavar="LIST", help="Only these modes, local or global. Default: all local ones.")
    ] = None,
    surface: Surface = False,
    centres: options.Centres = None,
    centres_unit: options.CentresUnit = None,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a covariance modelled on a matrix's segments.

    \b
    Examples:
      budget cov model thermal --matrix luvoir --model exponential \\
          --sigma 20pm --length 3m
      budget cov model sag --matrix luvoir --model zernike --sigma 50pm \\
          --zernikes 4-6
      budget cov model wings --matrix luvoir --model flapping --sigma 40pm \\
          --hinge 3.7m:0 --hinge 3.7m:180
      budget cov model jitter --matrix whole --model independent \\
          --modes global:tip,global:tilt --sigma 0.3mas
    """
    version = budget.model_covariance(
        database(context),
        name,
        matrix=matrix,
        model=model,
        sigma=sigma,
        length=length,
        zernikes=zernikes,
        hinges=hinge or (),
        together=together,
        modes=modes,
        surface=surface,
        centres=centres,
        centres_unit=centres_unit,
        message=message,
    )
    report_stored(version, as_json)


@app.command("sum")
def sum_(
    context: typer.Context,
    name: Name,
    parts: Annotated[
        list[str], Argument(metavar="[FACTOR*]REF...", help="A factor is on amplitude, so 2 quadruples the variance.")
    ],
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store the sum of independent covariances.

    \b
    Example:
      budget cov sum total noise '1.5*thermal'
    """
    report_stored(budget.sum_covariances(database(context), name, parts, message=message), as_json)


app.command("residual")(residual)
