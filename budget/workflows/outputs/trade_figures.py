"""The figures of a trade."""

from collections.abc import Iterator
from functools import partial

from matplotlib.figure import Figure

from budget.report.figures import charts, loops, maps
from budget.report.figures.canvas import Catalogue
from budget.report.review.pupil_maps import TOLERANCE
from budget.report.review.wording import tightest_measure
from budget.specs import units
from budget.store.database import Database, reading
from budget.store.run_arrays import load_run_arrays
from budget.store.runs import load_run
from budget.store.versions import Version
from budget.workflows.outputs.report_content import segment_maps_of
from budget.workflows.outputs.version_figures import MOST_PANELS, DrawnMatrix
from budget.workflows.trades.rows import TradeRow, differ_only_under_loops, point_name, trade_rows
from budget.workflows.trades.table import show_trade

_LIGHT_AXES = {"star.magnitude": loops.MAGNITUDE, "star.photons": loops.PHOTONS}


def _asks_the_same(row: TradeRow, other: TradeRow) -> bool:
    return row.target == other.target and row.basis == other.basis and row.covariance == other.covariance


def _screenful(rows: list[TradeRow]) -> list[TradeRow]:
    """Every point if they fit, and otherwise each design at the first target, basis and covariance."""
    if len(rows) <= MOST_PANELS:
        return rows
    return [row for row in rows if _asks_the_same(row, rows[0])][:MOST_PANELS]


def _panels(db: Database, rows: list[TradeRow]) -> Iterator[maps.Panel]:
    for row in rows:
        assert row.run is not None
        with reading(db) as connection:
            run = load_run(connection, row.run)
            arrays = load_run_arrays(connection, run)
        drawn = DrawnMatrix(db, run.inputs["matrix"])
        if drawn.has_positions:
            first = drawn.panel_of(segment_maps_of(run, arrays)[0])
            assumed = ", assumed floor" if row.floor_assumed else ""
            approximate = ", approximate" if row.approximate else ""
            name = f"{point_name(row.varied)} ({first.name}, run {run.run}{assumed}{approximate})"
            yield first._replace(name=name)


def _marker(row: TradeRow) -> charts.TradeMarker:
    settings = {key: value for key, value in row.varied.items() if key != "target"}  # which the legend gives
    return charts.TradeMarker(
        name=point_name(settings),
        floor_assumed=row.floor_assumed,
        approximate=row.approximate,
        targets=tuple(row.targets),
        floor=row.floor,
        throughput=row.throughput,
        tightest=row.tightest,
        is_pareto_best=row.is_pareto_best,
    )


def _subject(trade: Version, rows: list[TradeRow]) -> str:
    first = rows[0]
    if not (first.quantity.needs_fields or first.zones):
        return trade.ref
    approximate = [row.approximate for row in rows]
    exactness = "approximate " if all(approximate) else "partly approximate " if any(approximate) else ""
    return f"{trade.ref}, for {exactness}{first.quantity.name}{first.zones_text}"


def _against_light(title: str, rows: list[TradeRow], key: str, measure: str) -> Figure:
    """One curve for each combination of the other settings."""
    curves: dict[str, dict[float, float | None]] = {}
    for row in rows:
        others = {other: value for other, value in row.varied.items() if other != key}
        curves.setdefault(point_name(others), {})[units.number(row.varied[key], key)] = row.tightest_rate
    return loops.trade_against_light(title, curves, _LIGHT_AXES[key], measure)


def _comparisons(subject: str, feasible: list[TradeRow]) -> Catalogue:
    """Rates in another unit than the first point's cannot share its axis."""
    unit = feasible[0].rate_unit
    rows = [row for row in feasible if row.rate_unit == unit]
    part = "" if len(rows) == len(feasible) else f" (the {len(rows)} of {len(feasible)} points in this unit)"
    assumed = ", with an assumed floor" if unit and any(row.floor_assumed for row in rows) else ""
    title = f"Trade {subject}{part}{assumed}"
    compare = charts.trade_ranking if differ_only_under_loops(rows) else charts.trade_front
    measure = tightest_measure(unit)
    figures: Catalogue = {"pareto": lambda: compare(title, [_marker(row) for row in rows], measure)}
    for key in _LIGHT_AXES:
        if lit := [row for row in rows if row.varied.get(key) is not None]:
            figures["magnitude"] = partial(_against_light, title, lit, key, measure)
    return figures


def trade_figures(db: Database, version: Version) -> Catalogue:
    feasible = [row for row in trade_rows(show_trade(db, version.ref)) if row.run]
    if not feasible:
        return {}
    subject = _subject(version, feasible)
    panels = list(_panels(db, _screenful(feasible)))
    figures: Catalogue = {}
    if panels:
        part = "" if len(panels) == len(feasible) else f" ({len(panels)} of {len(feasible)} points)"
        figures["map"] = lambda: maps.pupil_maps(f"Tolerances in {subject}{part}", panels, TOLERANCE)
    return figures | _comparisons(subject, feasible)
