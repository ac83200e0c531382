"""A trade as a table, with its best points marked."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.analysis.pareto import Aim, Candidate, pareto_best
from budget.errors import listing
from budget.model.metrics import APPROXIMATE, CONTRAST, metric_named
from budget.model.records import Json
from budget.model.tree import margin_of
from budget.results.corrections import RULES
from budget.results.findings import MetricFindings
from budget.store.contents import TradeContent, TradePoint, matrix_content, trade_content
from budget.store.database import Database, reading
from budget.store.input_faults import input_faults
from budget.store.origins import remarks_of, throughput_of
from budget.store.refs import resolve_version
from budget.store.trades import PointFigures, PointRates, PointRun, point_runs
from budget.store.versions import Version, parents_of
from budget.workflows.history.querying import QueryResult

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Trade:
    """A trade as a table.

    `version` is the stored trade.
    `rows` has a dictionary for each combination: its settings, floor, throughput, tolerances and margin.
    Columns that end in `_pm` are in pm, `pareto` marks the best trade-offs, and `reason` says why one has no run.
    `built` and `computed` count the matrices and runs that this call had to make.
    `warnings` say what to know before relying on it.
    """

    version: Version
    rows: list[Json]
    varied: list[str]  # the columns that differ between points by design
    built: int = 0
    computed: int = 0
    warnings: list[str] = field(default_factory=list)

    def frame(self) -> "pd.DataFrame":
        """The rows as a pandas DataFrame."""
        return QueryResult(list(self.rows[0]), self.rows).frame()

    def as_json(self) -> Json:
        """What `--json` prints."""
        return {
            "ref": self.version.ref,
            "sha256": self.version.sha256,
            "created": self.version.created,
            "rows": self.rows,
            "varied": self.varied,
            "built": self.built,
            "computed": self.computed,
            "warnings": self.warnings,
        }


@dataclass(frozen=True, kw_only=True)
class _RatedPoint:
    """A point, with the figures of its matrix, its design and its run, as far as it has them."""

    point: TradePoint
    floor: float | None
    floor_assumed: bool
    throughput: float | None
    figures: PointFigures
    rates: PointRates
    judged: MetricFindings


def _floor_margin(trade: TradeContent, rated: _RatedPoint) -> float | None:
    """Nothing is taken off a stability target; and zones' floors are known only from a run."""
    if not metric_named(trade.metric).takes("floor"):
        return None
    target = rated.point.target
    if trade.zones or isinstance(target, list):
        return min((1 - zone.floor / zone.target for zone in rated.judged.zones if zone.target), default=None)
    return margin_of(rated.floor, target)


def _figures_of(run: PointRun) -> PointFigures:
    """Beside rates, a run's amplitudes are only what those come to, and must not pass for tolerances."""
    if run.rates.drift is None:
        return run.figures
    return replace(run.figures, tightest_pm=None, median_pm=None, loosest_pm=None, tightest_pupil_rms_pm=None)


def _rate_points(
    trade: TradeContent, matrices: Iterable[Version], designs: Mapping[str, Version], runs: Sequence[PointRun]
) -> list[_RatedPoint]:
    """`designs` are by the reference of their matrix."""
    contents = {matrix.ref: matrix_content(matrix) for matrix in matrices}
    floors: dict[str | None, float] = {ref: content.floor for ref, content in contents.items()}
    assumed = {ref for ref, content in contents.items() if content.floor_assumed}
    throughputs: dict[str | None, float | None] = {ref: throughput_of(design) for ref, design in designs.items()}
    figures: dict[int | None, PointFigures] = {run.number: _figures_of(run) for run in runs}
    rates: dict[int | None, PointRates] = {run.number: run.rates for run in runs}
    judged: dict[int | None, MetricFindings | None] = {run.number: run.judged for run in runs}
    return [
        _RatedPoint(
            point=point,
            floor=floors.get(point.matrix),
            floor_assumed=point.matrix in assumed,
            throughput=throughputs.get(point.matrix),
            figures=figures.get(point.run, PointFigures()),
            rates=rates.get(point.run, PointRates(drift=trade.drift)),
            judged=judged.get(point.run) or MetricFindings(metric=trade.metric or CONTRAST),
        )
        for point in trade.points
    ]


def _candidate(trade: TradeContent, position: int, rated: _RatedPoint) -> Candidate:
    point = rated.point
    target = tuple(point.target) if isinstance(point.target, list) else point.target
    tightest = rated.rates.tightest_rate if rated.rates.drift else rated.figures.tightest_pm
    assert tightest is not None
    return Candidate(
        position=position,
        requirement=Aim(target, point.basis, point.covariance, rated.rates.rate_unit),
        floor_margin=_floor_margin(trade, rated),
        throughput=rated.throughput,
        tightest_pm=tightest,
        approximate=rated.judged.approximate,
    )


def _setting_columns(point: TradePoint) -> Json:
    return {
        "design": point.design,
        "loop": point.loop,
        **dict(point.varied),
        "target": point.target,
        "basis": point.basis,
        "covariance": point.covariance,
    }


def _row(trade: TradeContent, rated: _RatedPoint, is_pareto_best: bool) -> Json:
    return {
        **_setting_columns(rated.point),
        "floor": rated.floor,
        "throughput": rated.throughput,
        **vars(rated.figures),
        "floor_margin": _floor_margin(trade, rated),
        "pareto": is_pareto_best,
        "run": rated.point.run,
        "matrix": rated.point.matrix,
        "reason": rated.point.reason,
        "floor_assumed": rated.floor_assumed,
        "metric": rated.judged.metric,
        "zones": trade.zones,
        "static": trade.static,
        "stability": rated.judged.stability,
        "flux_ratio_noise": rated.judged.flux_ratio_noise,
        "binding_zone": rated.judged.binding_zone,
        "approximate": rated.judged.approximate,
        **vars(rated.rates),
        "loop_version": rated.point.loop_version,
    }


def _rows(trade: TradeContent, rated_points: Sequence[_RatedPoint]) -> list[Json]:
    best = pareto_best(
        _candidate(trade, position, rated) for position, rated in enumerate(rated_points) if rated.point.run
    )
    return [_row(trade, rated, position in best) for position, rated in enumerate(rated_points)]


def _varied_columns(points: Iterable[TradePoint]) -> list[str]:
    settings = [_setting_columns(point) for point in points]
    varied = [column for column in settings[0] if len({str(row[column]) for row in settings}) > 1]
    return varied or ["design"]


def _run_warnings(trade: Version, runs: Sequence[PointRun]) -> Iterator[str]:
    """A table of points hides its runs' warnings, so those that put a number in doubt are passed on."""
    for run in runs:
        yield from (f"run@{run.number}: {warning}" for warning in run.model_check.warnings)
    if approximate := [f"run@{run.number}" for run in runs if run.judged and run.judged.approximate]:
        yield f"{listing(approximate, 4)}: {APPROXIMATE}"
    if mixed := [run for run in runs if run.other_units]:
        units = dict.fromkeys(unit for run in mixed for unit in run.other_units)
        yield (
            f"{listing((f'run@{run.number}' for run in mixed), 4)}: the table and its Pareto marks leave out the "
            f"rates in {listing(units)}; `budget show` gives them."
        )
    earlier = [f"run@{run.number}" for run in runs if run.rules < RULES]
    if earlier:
        yield f"Earlier rules computed {listing(earlier, 4)}; `budget verify {trade.ref}` says which are superseded."


def _design_warnings(designs: Iterable[Version], matrices: Iterable[Version]) -> Iterator[str]:
    """Of the designs that a trade made, whose warnings no other command has shown."""
    of_matrices = {warning for matrix in matrices for warning in matrix.warnings}
    distinct = {design.id: design for design in designs}
    for design in distinct.values():
        if remarks_of(design).varied is not None:
            own = (warning for warning in design.warnings if warning not in of_matrices)
            yield from (f"{design.ref}: {warning}" for warning in own)


def _matrix_warnings(matrices: Iterable[Version]) -> Iterator[str]:
    """Each once, with the matrices that have it."""
    refs: dict[str, list[str]] = {}
    for matrix in matrices:
        for warning in matrix.warnings:
            refs.setdefault(warning, []).append(matrix.ref)
    yield from (f"{listing(names, 2)}: {warning}" for warning, names in refs.items())


def _designs_by_input(connection: Connection, inputs: Iterable[Version]) -> dict[str, Version]:
    designs = {}
    for version in inputs:
        if design := parents_of(connection, version).get("design"):
            designs[version.ref] = design
    return designs


def show_trade(db: Database, ref: str) -> Trade:
    """Tabulate a stored trade: what varied, against floor, throughput, tolerances, spread and margin.

    `ref` is the trade in the database `db`.

    Returns a `Trade` with one row for each combination.
    """
    with reading(db) as connection:
        trade = resolve_version(connection, ref, "trade")
        inputs = parents_of(connection, trade).values()
        designs = _designs_by_input(connection, inputs)
        runs = point_runs(connection, trade)
        faults = input_faults(connection, inputs)
    matrices = [version for version in inputs if version.kind == "matrix"]
    content = trade_content(trade)
    rows = _rows(content, _rate_points(content, matrices, designs, runs))
    warnings = [*map(str, faults), *_run_warnings(trade, runs), *_design_warnings(designs.values(), matrices)]
    warnings += _matrix_warnings(matrices)
    return Trade(trade, rows, _varied_columns(content.points), warnings=warnings)
