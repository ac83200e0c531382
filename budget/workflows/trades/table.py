"""A trade as a table, with its best points marked."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.analysis.pareto import Candidate, Requirement, pareto_best
from budget.errors import listing
from budget.model.corrections import RULES
from budget.model.results import Json
from budget.store.contents import TradePoint, matrix_content, trade_content
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.remarks import remarks_of, throughput_of
from budget.store.trades import PointFigures, PointRun, point_runs
from budget.store.versions import Version, parents_of
from budget.workflows.history.querying import QueryResult
from budget.workflows.integrity.input_faults import input_faults

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Trade:
    """One row per point. `built` and `computed` count the matrices and runs that this call had to make."""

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

    @property
    def floor_margin(self) -> float | None:
        return 1 - self.floor / self.point.target if self.floor is not None and self.point.target else None


def _rate_points(
    points: Iterable[TradePoint], matrices: Iterable[Version], designs: Mapping[str, Version], runs: Iterable[PointRun]
) -> list[_RatedPoint]:
    """`designs` are by the reference of their matrix."""
    contents = {matrix.ref: matrix_content(matrix) for matrix in matrices}
    floors: dict[str | None, float] = {ref: content.floor for ref, content in contents.items()}
    assumed = {ref for ref, content in contents.items() if content.floor_assumed}
    throughputs: dict[str | None, float | None] = {ref: throughput_of(design) for ref, design in designs.items()}
    figures: dict[int | None, PointFigures] = {run.number: run.figures for run in runs}
    return [
        _RatedPoint(
            point=point,
            floor=floors.get(point.matrix),
            floor_assumed=point.matrix in assumed,
            throughput=throughputs.get(point.matrix),
            figures=figures.get(point.run, PointFigures()),
        )
        for point in points
    ]


def _candidate(position: int, rated: _RatedPoint) -> Candidate:
    point = rated.point
    assert rated.floor is not None
    assert rated.figures.tightest_pm is not None
    return Candidate(
        position=position,
        requirement=Requirement(point.target, point.basis, point.covariance),
        floor=rated.floor,
        throughput=rated.throughput,
        tightest_pm=rated.figures.tightest_pm,
    )


def _setting_columns(point: TradePoint) -> Json:
    return {
        "design": point.design,
        **dict(point.varied),
        "target": point.target,
        "basis": point.basis,
        "covariance": point.covariance,
    }


def _row(rated: _RatedPoint, is_pareto_best: bool) -> Json:
    return {
        **_setting_columns(rated.point),
        "floor": rated.floor,
        "throughput": rated.throughput,
        **vars(rated.figures),
        "floor_margin": rated.floor_margin,
        "pareto": is_pareto_best,
        "run": rated.point.run,
        "matrix": rated.point.matrix,
        "reason": rated.point.reason,
        "floor_assumed": rated.floor_assumed,
    }


def _rows(rated_points: Sequence[_RatedPoint]) -> list[Json]:
    best = pareto_best(_candidate(position, rated) for position, rated in enumerate(rated_points) if rated.point.run)
    return [_row(rated, position in best) for position, rated in enumerate(rated_points)]


def _varied_columns(points: Iterable[TradePoint]) -> list[str]:
    settings = [_setting_columns(point) for point in points]
    varied = [column for column in settings[0] if len({str(row[column]) for row in settings}) > 1]
    return varied or ["design"]


def _run_warnings(trade: Version, runs: Sequence[PointRun]) -> Iterator[str]:
    """A table of points hides its runs' warnings, so those that put a number in doubt are passed on."""
    for run in runs:
        yield from (f"run@{run.number}: {warning}" for warning in run.model_check.warnings)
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
    """What varied in a stored trade, against floor, throughput, tolerances, spread and margin."""
    with reading(db) as connection:
        trade = resolve_version(connection, ref, "trade")
        inputs = parents_of(connection, trade).values()
        designs = _designs_by_input(connection, inputs)
        runs = point_runs(connection, trade)
        faults = input_faults(connection, inputs)
    matrices = [version for version in inputs if version.kind == "matrix"]
    points = trade_content(trade).points
    rows = _rows(_rate_points(points, matrices, designs, runs))
    warnings = [*map(str, faults), *_run_warnings(trade, runs), *_design_warnings(designs.values(), matrices)]
    warnings += _matrix_warnings(matrices)
    return Trade(trade, rows, _varied_columns(points), warnings=warnings)
