"""The rows of a trade's table as records, for its figures and for the terminal."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from budget.model.metrics import STABILITY
from budget.model.results import Json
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
    def tightest(self) -> float | None:
        """What points are ranked by."""
        return self.tightest_rate if self.loop else self.tightest_pupil_rms_pm or self.tightest_pm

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
    if first.is_stability or first.zones:
        static = f", on top of {first.static}" if first.static else ""
        yield f"Targets are of {'stability' if first.is_stability else 'raw contrast'}{first.zones_text}{static}."
    if first.zones and shows_floor:
        yield "The floor is that of the whole dark hole."
    if len(units := rate_units(rows)) == 1:
        yield f"Tolerances are rates of drift, in {units[0]}."
    floor = "" if first.is_stability else "floor margin, " if first.zones else "floor, "
    tolerance = "rate" if first.loop else "tolerance"
    yield f"{best} Pareto-best in {floor}throughput and tightest {tolerance}, at its target."
    if any(row.basis in _MODAL_BASES for row in rows):
        yield "Tolerances of modes are coefficients of unit vectors."
    for row in rows:
        if row.reason:
            yield f"Infeasible ({', '.join(map(shown, row.settings.values()))}): {row.reason}"
