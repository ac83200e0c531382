"""A trade's table as records and as a reviewer's columns: what varied, and the figures that tell its points apart."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from budget.model.metrics import Metric, metric_named
from budget.model.records import Json
from budget.report.content import FrontPoint, TradeColumn, TradeTable
from budget.report.review.wording import tightest_measure
from budget.results.tolerance_groups import unit_text
from budget.text import shown
from budget.workflows.trades.table import Trade

_MODAL_BASES = ("mode", "kl", "shapes")


@dataclass(frozen=True, kw_only=True)
class TradeRow:
    """An infeasible point has a `reason`, and neither a run nor its figures."""

    varied: dict[str, Any]  # the settings that tell it from the other points
    target: float | list[float]  # a list has one for each zone
    basis: str
    covariance: str | None
    floor: float | None
    floor_assumed: bool
    throughput: float | None
    tightest_pm: float | None
    median_pm: float | None
    tightest_pupil_rms_pm: float | None
    std: float | None
    margin: float | None
    floor_margin: float | None
    is_pareto_best: bool
    model_holds: bool | None
    run: int | None
    reason: str | None
    quantity: Metric
    zones: list[float] | None  # their edges
    static: str | None
    stability: float | None
    flux_ratio_noise: float | None
    binding_zone: str | None
    approximate: bool
    loop: str | None  # under which its tolerances are rates
    matrix: str | None
    exposure_s: float | None
    tightest_rate: float | None
    median_rate: float | None
    rate_unit: str | None

    @property
    def targets(self) -> list[float]:
        return self.target if isinstance(self.target, list) else [self.target]

    @property
    def tightest(self) -> float | None:
        """What points are ranked by."""
        return self.tightest_rate if self.rate_unit else self.tightest_pupil_rms_pm or self.tightest_pm

    @property
    def settings(self) -> dict[str, object]:
        """The targets of zones are shown as `--target` takes them."""
        target = ",".join(map(shown, self.targets))
        return {key: target if key == "target" else value for key, value in self.varied.items()}

    @property
    def zones_text(self) -> str:
        """To end a clause with."""
        if self.zones is None:
            return ""
        return f" in zones with edges at {', '.join(f'{edge:g}' for edge in self.zones)} λ/D"


def _parsed(row: Json, varied: list[str]) -> TradeRow:
    return TradeRow(
        varied={key: row[key] for key in varied},
        target=row["target"],
        basis=row["basis"],
        covariance=row["covariance"],
        floor=row["floor"],
        floor_assumed=row["floor_assumed"],
        throughput=row["throughput"],
        tightest_pm=row["tightest_pm"],
        median_pm=row["median_pm"],
        tightest_pupil_rms_pm=row["tightest_pupil_rms_pm"],
        std=row["std"],
        margin=row["margin"],
        floor_margin=row["floor_margin"],
        is_pareto_best=row["pareto"],
        model_holds=None if row["model_holds"] is None else bool(row["model_holds"]),
        run=row["run"],
        reason=row["reason"],
        quantity=metric_named(row["metric"]),
        zones=row["zones"],
        static=row["static"],
        stability=row["stability"],
        flux_ratio_noise=row["flux_ratio_noise"],
        binding_zone=row["binding_zone"],
        approximate=row["approximate"],
        loop=row["loop"],
        matrix=row["matrix"],
        exposure_s=row["exposure_s"],
        tightest_rate=row["tightest_rate"],
        median_rate=row["median_rate"],
        rate_unit=row["rate_unit"],
    )


def differ_only_under_loops(rows: Sequence[TradeRow]) -> bool:
    """Whether the points have loops and one matrix, so that floor and throughput tell none from another."""
    return rows[0].loop is not None and len({row.matrix for row in rows}) == 1


def trade_rows(trade: Trade) -> list[TradeRow]:
    return [_parsed(row, trade.varied) for row in trade.rows]


def _setting_text(key: str, value: object) -> str:
    if key == "target" and isinstance(value, list):
        return f"targets {' / '.join(f'{each:g}' for each in value)}"
    return (
        str(value) if key in ("design", "loop", "sensor.type", "control.type") else f"{key.rpartition('.')[2]} {value}"
    )


def point_name(settings: Mapping[str, object]) -> str:
    return ", ".join(_setting_text(key, value) for key, value in settings.items() if value is not None)


def rate_units(rows: Sequence[TradeRow]) -> list[str]:
    return list(dict.fromkeys(row.rate_unit for row in rows if row.rate_unit))


def trade_notes(rows: Sequence[TradeRow], shows_floor: bool, best: str) -> Iterator[str]:
    """What goes under a table of the rows. `best` opens the sentence on Pareto-best points."""
    first = rows[0]
    if first.quantity.needs_fields or first.zones:
        static = f", on top of {first.static}" if first.static else ""
        yield f"Targets are of {first.quantity.title.lower()}{first.zones_text}{static}."
    if first.zones and shows_floor:
        yield "The floor is that of the whole dark hole."
    if len(units := rate_units(rows)) == 1:
        yield f"Tolerances are rates of drift, in {units[0]}."
    floor = "" if not first.quantity.takes("floor") else "floor margin, " if first.zones else "floor, "
    tolerance = "rate" if rate_units(rows) else "tolerance"
    yield f"{best} Pareto-best in {floor}throughput and tightest {tolerance}, at its target."
    if any(row.basis in _MODAL_BASES for row in rows):
        yield "Tolerances of modes are coefficients of unit vectors."
    for row in rows:
        if row.reason:
            yield f"Infeasible ({', '.join(map(shown, row.settings.values()))}): {row.reason}"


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
    if not (rows[0].loop or rate_units(rows)):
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
