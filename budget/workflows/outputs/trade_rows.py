"""The rows of a trade's table as records, for its figures and for the terminal."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from budget.model.metrics import STABILITY
from budget.model.results import Json
from budget.workflows.trades.table import Trade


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
    run: int | None
    reason: str | None
    is_stability: bool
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
        run=row["run"],
        reason=row["reason"],
        is_stability=row["metric"] == STABILITY,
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
