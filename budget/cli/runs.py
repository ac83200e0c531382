"""`budget evaluate`, `allocate` and `validate`."""

from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

import budget
from budget.cli import options
from budget.cli.options import AsJson, Matrix, Message, Surface, assignments, database, refuse_unused
from budget.cli.output import emit, progress_bar, say
from budget.errors import BudgetError

Quantiles = Annotated[list[str] | None, Option(metavar="P", help="A further quantile to report; can be repeated.")]
Modal = Annotated[bool, Option("--modal", help="Also list RMS and contrast per PASTIS mode.")]
Metric = Annotated[
    str | None, Option(metavar="contrast|stability", help="Raw contrast, or its change between two observations.")
]
FluxRatioFactor = Annotated[str | None, Option(metavar="K", help="Flux ratio per unit of contrast, for its noise.")]
PostProcessing = Annotated[str | None, Option(metavar="F", help="By which post-processing divides that noise.")]
Length = Annotated[
    str | None, Option(metavar="TIME", help="For stability: over how long each image is averaged, such as 2h, or 0s.")
]
Apart = Annotated[
    str | None, Option(metavar="TIME", help="From the start of one image to that of the next, such as 4h.")
]


def _report(run: "budget.Run", as_json: bool, list_all: bool = False, modal: bool = False) -> None:
    from budget.cli.views.runs import print_run

    emit(as_json, run.as_json(), lambda: print_run(run, list_all, with_eigenmodes=modal), run.warnings)


def evaluate(
    context: typer.Context,
    matrix: Matrix,
    cov: Annotated[str | None, Option(metavar="REF", help="The covariance of the errors.")] = None,
    target: Annotated[
        str | None, Option(metavar="C", help="Also judge against this; or one per zone, with commas.")
    ] = None,
    quantile: Quantiles = None,
    aberration: Annotated[Path | None, Option(metavar="FILE", help="In place of --cov, one amplitude per row.")] = None,
    unit: Annotated[str | None, Option("--unit", metavar="UNIT", help="The unit of that file.")] = None,
    surface: Surface = False,
    modes: options.RowModes = None,
    metric: Metric = None,
    zones: options.Zones = None,
    static: options.Static = None,
    flux_ratio_factor: FluxRatioFactor = None,
    post_processing: PostProcessing = None,
    length: Length = None,
    apart: Apart = None,
    modal: Modal = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """The contrast that given errors cause. Gives mean, spread, exact quantiles and contributions.

    \b
    Examples:
      budget evaluate --matrix luvoir --cov thermal --target 1e-10
      budget evaluate --matrix luvoir --aberration pistons.csv --unit pm
      budget evaluate --matrix narrow --cov drift --metric stability \\
          --zones 3.4,4.5,6,9,12
    """
    db = database(context)
    shared: dict[str, Any] = {
        "matrix": matrix,
        "target": target,
        "metric": metric,
        "zones": zones,
        "static": static,
        "flux_ratio_factor": flux_ratio_factor,
        "post_processing": post_processing,
        "message": message,
    }
    if aberration is not None:
        refuse_unused("with --aberration", cov=cov, quantile=quantile, length=length, apart=apart)
        run = budget.evaluate_aberration(db, file=aberration, unit=unit, surface=surface, modes=modes, **shared)
    elif cov is not None:
        refuse_unused("without --aberration", unit=unit, surface=surface, modes=modes)
        run = budget.evaluate(db, cov=cov, quantiles=quantile or (), length=length, apart=apart, **shared)
    else:
        raise BudgetError("There are no errors to evaluate.", "Give --cov, or --aberration.")
    _report(run, as_json, modal=modal)


def _table_or_name(items: list[str] | None, flag: str) -> dict[str, str] | str | None:
    """One item with no `=` is the name of a grouping or of a file."""
    if items and len(items) == 1 and "=" not in items[0]:
        return items[0]
    return assignments(items, flag)


def allocate(
    context: typer.Context,
    matrix: Matrix,
    target: Annotated[
        str, Option(metavar="C", help="The contrast to meet, floor included, or the stability; or one per zone.")
    ],
    basis: Annotated[
        str, Option("--basis", metavar="BASIS", help="segment, mode, kl, shapes, uniform or scale.")
    ] = "segment",
    cov: Annotated[
        str | None,
        Option(metavar="REF", help="The covariance for kl, shapes and scale. With any basis, its margin is given."),
    ] = None,
    confidence: Annotated[
        str | None, Option(metavar="P", help="Meet the target with this probability, not on average.")
    ] = None,
    modes: Annotated[str | None, Option(metavar="LIST", help="Only these local modes.")] = None,
    segments: Annotated[str | None, Option(metavar="LIST", help="Only these segments, such as 1-6,ring:3.")] = None,
    weight: Annotated[
        list[str] | None,
        Option("--weight", "--weights", metavar="ROWS=W|FILE", help="Relative parts of the contrast. Default: 1."),
    ] = None,
    group: Annotated[
        list[str] | None, Option(metavar="ring|mode|segment|ROWS=NAME|FILE", help="One tolerance per group.")
    ] = None,
    pin: Annotated[list[str] | None, Option(metavar="ROWS=LENGTH", help="Fix a tolerance.")] = None,
    minimum: Annotated[
        list[str] | None, Option("--min", metavar="[ROWS=]LENGTH", help="The tightest tolerance allowed.")
    ] = None,
    maximum: Annotated[
        list[str] | None, Option("--max", metavar="[ROWS=]LENGTH", help="The loosest tolerance allowed.")
    ] = None,
    surface: Surface = False,
    loop: Annotated[str | None, Option(metavar="REF", help="Give rates of drift, under this control loop.")] = None,
    drift: Annotated[
        str | None, Option(metavar="walk|ramp", help="A random walk in pm/sqrt(s), the default, or a ramp in pm/s.")
    ] = None,
    metric: Metric = None,
    zones: options.Zones = None,
    static: options.Static = None,
    flux_ratio_factor: FluxRatioFactor = None,
    post_processing: PostProcessing = None,
    length: Length = None,
    apart: Apart = None,
    quantile: Quantiles = None,
    save_as: Annotated[str | None, Option(metavar="NAME", help="Also store the allocation as a covariance.")] = None,
    list_all: Annotated[bool, Option("--all", help="List every tolerance.")] = False,
    modal: Modal = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Tolerances that meet a target contrast or stability.

    ROWS is a label (12:tip), a segment (12), a range (1-6), a ring (ring:2), a local mode (tip) or all. Options that
    take ROWS can be repeated.

    \b
    Examples:
      budget allocate --matrix luvoir --target 1e-10 --confidence 0.99
      budget allocate --matrix luvoir --target 1e-10 --group ring --max 50pm
      budget allocate --matrix luvoir --target 1e-10 --basis kl --cov thermal
      budget allocate --matrix narrow --target 3e-12 --metric stability
      budget allocate --matrix narrow --target 1e-10 --loop zwfs
      budget allocate --matrix narrow --target 3e-12 --metric stability \\
          --drift ramp --length 2h --apart 4h
    """
    if not (pin or minimum or maximum):
        refuse_unused("without --pin, --min or --max (tolerances are always wavefront)", surface=surface)
    run = budget.allocate(
        database(context),
        matrix=matrix,
        target=target,
        basis=basis,
        cov=cov,
        confidence=confidence,
        modes=modes,
        segments=segments,
        weights=_table_or_name(weight, "--weight"),
        group=_table_or_name(group, "--group"),
        pins=assignments(pin, "--pin"),
        minimum=assignments(minimum, "--min", "all"),
        maximum=assignments(maximum, "--max", "all"),
        surface=surface,
        quantiles=quantile or (),
        save_as=save_as,
        loop=loop,
        drift=drift,
        metric=metric,
        zones=zones,
        static=static,
        flux_ratio_factor=flux_ratio_factor,
        post_processing=post_processing,
        length=length,
        apart=apart,
        message=message,
    )
    _report(run, as_json, list_all, modal)
    if save_as and not as_json:
        say(f"The allocation is stored as the covariance '{save_as}'.")


def validate(
    context: typer.Context,
    run: Annotated[str, Argument(metavar="RUN", help="A run, or a budget.")],
    draws: Annotated[int, Option(metavar="N", help="Monte-Carlo draws.")] = 100_000,
    e2e: Annotated[int, Option("--e2e", metavar="N", help="Draws to send through full HCIPy propagation too.")] = 0,
    seed: Annotated[int, Option(metavar="S", help="The seed of the draws.")] = 0,
    quadratic: Annotated[
        bool, Option("--quadratic", help="Sample the quadratic model only, with no exact optics.")
    ] = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Check a run's statistics and optics by Monte Carlo. Exit status 1 if they disagree.

    \b
    Example:
      budget validate 12 --draws 100000 --e2e 50
    """
    from budget.results.findings import validation_of
    from budget.store.run_details import findings_of

    with progress_bar() as progress:
        result = budget.validate(
            database(context),
            run,
            draws=draws,
            e2e=e2e,
            seed=seed,
            quadratic=quadratic,
            progress=progress,
            message=message,
        )
    _report(result, as_json)
    if not validation_of(findings_of(result)).agrees:
        raise typer.Exit(1)
