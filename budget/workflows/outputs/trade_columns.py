"""A trade's table for a reviewer: what varied, and the figures that tell its points apart."""

from collections.abc import Iterator, Sequence

from budget.report.review.trade_table import FrontPoint, TradeColumn, TradeTable
from budget.report.review.wording import tightest_measure, unit_text
from budget.text import shown
from budget.workflows.outputs.trade_rows import (
    TradeRow,
    differ_only_under_loops,
    point_name,
    rate_units,
    trade_notes,
    trade_rows,
)
from budget.workflows.trades.table import Trade


def _target_text(row: TradeRow) -> str:
    return " / ".join(map(shown, row.targets))


def _setting_column(key: str, rows: Sequence[TradeRow]) -> TradeColumn:
    heading = key if "." in key else key.capitalize()  # a design's key stays as the user wrote it
    values = [row.varied[key] for row in rows]
    if all(type(value) in (int, float) for value in values):
        return TradeColumn(heading, "contrast" if key == "target" else "general", values)
    if key == "target":
        return TradeColumn(heading, "text", [_target_text(row) for row in rows])
    return TradeColumn(heading, "text", [None if value is None else str(value) for value in values])


def _cautions(row: TradeRow) -> str | None:
    applies = {
        "INFEASIBLE": row.run is None,
        "out of the model's range": row.model_holds is False,
        "assumed floor": row.floor_assumed,
        "approximate": row.approximate,
    }
    return ", ".join(caution for caution, holds in applies.items() if holds) or None


def _figure_columns(rows: Sequence[TradeRow]) -> Iterator[TradeColumn]:
    yield TradeColumn("Floor", "contrast", [row.floor for row in rows])
    yield TradeColumn("Throughput", "percent", [row.throughput for row in rows])
    yield TradeColumn("Tightest tolerance (pm)", "pm", [row.tightest_pm for row in rows])
    yield TradeColumn("Median tolerance (pm)", "pm", [row.median_pm for row in rows])
    yield TradeColumn("Tightest mode (pm over the pupil)", "pm", [row.tightest_pupil_rms_pm for row in rows])
    yield TradeColumn("Exposure (s)", "amount", [row.exposure_s for row in rows])
    for unit in rate_units(rows):
        tightest: list[float | str | None] = [row.tightest_rate if row.rate_unit == unit else None for row in rows]
        median: list[float | str | None] = [row.median_rate if row.rate_unit == unit else None for row in rows]
        yield TradeColumn(f"Tightest rate ({unit_text(unit)})", "amount", tightest)
        yield TradeColumn(f"Median rate ({unit_text(unit)})", "amount", median)
    yield TradeColumn("Stability", "contrast", [row.stability for row in rows])
    yield TradeColumn("Flux-ratio noise", "contrast", [row.flux_ratio_noise for row in rows])
    yield TradeColumn("Binding zone (λ/D)", "text", [row.binding_zone for row in rows])
    yield TradeColumn("Margin of the covariance", "percent", [row.margin for row in rows])
    yield TradeColumn("Margin of the floor", "percent", [row.floor_margin for row in rows])
    yield TradeColumn("Pareto-best", "text", ["best" if row.is_pareto_best else None for row in rows])
    yield TradeColumn("Caution", "text", [_cautions(row) for row in rows])
    yield TradeColumn("Run", "integer", [row.run for row in rows])


def _notes(trade: Trade, rows: Sequence[TradeRow]) -> Iterator[str]:
    if "target" not in trade.varied:
        yield f"The target is {_target_text(rows[0])}."
    if not rows[0].loop:
        yield "Tolerances are RMS wavefront; halve them for mirror surface."
    yield from trade_notes(rows, shows_floor=True, best="A point is marked if it is")


def _x_axis(rows: Sequence[TradeRow]) -> tuple[str, list[float]]:
    if rows and differ_only_under_loops(rows):
        return "Exposure (s)", [row.exposure_s or 0.0 for row in rows]
    if all(row.throughput is not None for row in rows):
        return "Peak throughput (fraction)", [row.throughput or 0.0 for row in rows]
    return "Floor (fraction of the peak)", [row.floor or 0.0 for row in rows]


def trade_table(trade: Trade) -> TradeTable:
    """Rates in another unit than the first point's cannot share its axis, so its front leaves them out."""
    rows = trade_rows(trade)
    columns = [_setting_column(key, rows) for key in trade.varied]
    columns += (column for column in _figure_columns(rows) if any(value is not None for value in column.values))
    feasible = [row for row in rows if row.run]
    unit = feasible[0].rate_unit if feasible else None
    drawn = [row for row in feasible if row.rate_unit == unit and row.tightest is not None]
    x_label, x_values = _x_axis(drawn)
    front = [
        FrontPoint(row.run or 0, point_name(row.varied), _target_text(row), x, row.tightest or 0.0, row.is_pareto_best)
        for row, x in zip(drawn, x_values, strict=True)
    ]
    y_label = tightest_measure(unit)
    return TradeTable(columns=columns, notes=list(_notes(trade, rows)), front=front, x_label=x_label, y_label=y_label)
