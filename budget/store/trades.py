"""Trades as they are stored: the points in the version's content, and a row that links each point to its run."""

import statistics
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any

from sqlalchemy import Connection, Row, insert, select

from budget.model.records import Provenance
from budget.results.corrections import FIRST_RULES
from budget.results.findings import MetricFindings, ModelCheck
from budget.store.contents import TradeContent
from budget.store.entries import Stamp
from budget.store.records import from_json, json_value, to_json
from budget.store.run_details import model_check_in
from budget.store.saving import save_version
from budget.store.schema import runs, tolerances, trade_points
from budget.store.versions import Draft, Version, stored_json


@dataclass(frozen=True, kw_only=True)
class PointFigures:
    """The columns of a run that a trade compares. A point without a run has none."""

    tightest_pm: float | None = None
    median_pm: float | None = None
    loosest_pm: float | None = None
    mean: float | None = None
    std: float | None = None
    probability: float | None = None
    margin: float | None = None
    tightest_pupil_rms_pm: float | None = None
    model_holds: int | None = None  # 1 or 0


@dataclass(frozen=True, kw_only=True)
class PointRates:
    """The tolerances of a run under a loop: those in pm, or if it has none, those in its first row's own unit."""

    exposure_s: float | None = None
    drift: str | None = None
    tightest_rate: float | None = None
    median_rate: float | None = None
    rate_unit: str | None = None


@dataclass(frozen=True)
class PointRun:
    """As much of a point's run as a trade's table needs."""

    number: int
    rules: int
    figures: PointFigures
    model_check: ModelCheck
    judged: MetricFindings | None
    rates: PointRates
    other_units: list[str]  # of rates that `rates` leaves out


def _trade_draft(content: TradeContent, inputs: Iterable[Version], sources: Mapping[str, Provenance]) -> Draft:
    distinct = {version.id: version for version in inputs}
    infeasible = sum(point.run is None for point in content.points)
    return Draft(
        kind="trade",
        summary=f"{len(content.points)} points, {infeasible} infeasible",
        content=to_json(content),
        details={"sources": json_value(dict(sources))},
        parents={f"{version.kind} {number}": version for number, version in enumerate(distinct.values(), 1)},
    )


def save_trade(
    connection: Connection,
    stamp: Stamp,
    name: str,
    content: TradeContent,
    inputs: Iterable[Version],
    sources: Mapping[str, Provenance],
) -> Version:
    """`inputs` are the matrices, covariances and loops of its points."""
    trade = save_version(connection, stamp, name, _trade_draft(content, inputs, sources))
    if trade.created:
        rows = [
            {"trade_id": trade.id, "position": position, "run_id": point.run, "reason": point.reason}
            for position, point in enumerate(content.points, 1)
        ]
        connection.execute(insert(trade_points), rows)
    return trade


def _rates_by_run(connection: Connection, trade: Version) -> dict[int, dict[str, list[float]]]:
    """Each run's are by unit."""
    of_trade = select(trade_points.c.run_id).where(trade_points.c.trade_id == trade.id)
    query = select(tolerances.c.run_id, tolerances.c.unit, tolerances.c.sigma).where(
        tolerances.c.run_id.in_(of_trade), tolerances.c.drift.is_not(None), tolerances.c.sigma.is_not(None)
    )
    rates: dict[int, dict[str, list[float]]] = {}
    for run, unit, rate in connection.execute(query.order_by(tolerances.c.run_id, tolerances.c.position)):
        rates.setdefault(run, {}).setdefault(unit, []).append(rate)
    return rates


def _point_rates(row: Row[Any], by_unit: Mapping[str, list[float]]) -> PointRates:
    if not by_unit:
        return PointRates()
    unit = min(by_unit, key=lambda each: not each.startswith("pm/"))
    return PointRates(
        exposure_s=row.exposure_s,
        drift=row.drift,
        tightest_rate=min(by_unit[unit]),
        median_rate=statistics.median(by_unit[unit]),
        rate_unit=unit,
    )


def _point_run(row: Row[Any], rates_by_unit: Mapping[str, list[float]]) -> PointRun:
    rates = _point_rates(row, rates_by_unit)
    details = stored_json(row.details)["details"]
    return PointRun(
        number=row.id,
        rules=row.rules or FIRST_RULES,
        figures=PointFigures(**{figure.name: getattr(row, figure.name) for figure in fields(PointFigures)}),
        model_check=model_check_in(details),
        judged=from_json(MetricFindings, details) if "metric" in details else None,
        rates=rates,
        other_units=[unit for unit in rates_by_unit if unit != rates.rate_unit],
    )


def point_runs(connection: Connection, trade: Version) -> list[PointRun]:
    """Oldest first."""
    names = [*(figure.name for figure in fields(PointFigures)), "exposure_s", "drift"]
    query = select(runs.c.id, runs.c.rules, runs.c.details, *(runs.c[name] for name in names)).join(trade_points)
    rows = connection.execute(query.where(trade_points.c.trade_id == trade.id).order_by(runs.c.id)).all()
    rates = _rates_by_run(connection, trade) if any(row.drift for row in rows) else {}
    return [_point_run(row, rates.get(row.id, {})) for row in rows]


def named_run_numbers(version: Version) -> list[int | None]:
    """Of each point in the content; other kinds have none. It reads no more, so an altered trade can be verified."""
    return [point["run"] for point in version.content.get("points", [])]


def linked_run_numbers(connection: Connection, version: Version) -> list[int | None]:
    """Of each point, by the rows that link it."""
    query = select(trade_points.c.run_id).where(trade_points.c.trade_id == version.id)
    return list(connection.scalars(query.order_by(trade_points.c.position)))
