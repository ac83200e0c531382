"""A trade's table."""

from collections.abc import Sequence

import budget
from budget.cli.output import percent, say, shown
from budget.cli.tables import table
from budget.workflows.outputs.trade_rows import TradeRow, differ_only_under_loops, trade_rows

_MODAL_BASES = ("mode", "kl", "shapes")


def _run_text(row: TradeRow) -> str:
    return f"{shown(row.run)}*" if row.is_pareto_best else shown(row.run)


def _settings(row: TradeRow) -> dict[str, object]:
    """The targets of zones are shown as `--target` takes them."""
    target = ",".join(map(shown, row.targets))
    return {key: target if key == "target" else value for key, value in row.varied.items()}


def _metric_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    """With zones, the whole dark hole's spread or stability says little, and would not fit in 80 columns."""
    if rows[0].zones:
        return {"binding\nzone": [row.binding_zone for row in rows]}
    if not rows[0].is_stability:
        return {} if rows[0].loop else {"std": [shown(row.std, ".1e") for row in rows]}
    columns: dict[str, list[object]] = {}
    columns["stability"] = [shown(row.stability, ".2e") + ("‡" if row.approximate else "") for row in rows]
    if any(row.flux_ratio_noise for row in rows):
        columns["flux-ratio\nnoise"] = [shown(row.flux_ratio_noise, ".2e") for row in rows]
    return columns


def _say_what_is_judged(row: TradeRow, shows_floor: bool) -> None:
    if not (row.is_stability or row.zones):
        return
    static = f", on top of {row.static}" if row.static else ""
    say(f"Targets are of {'stability' if row.is_stability else 'raw contrast'}{row.zones_text}{static}.")
    if row.zones and shows_floor:
        say("The floor is that of the whole dark hole.")


def _rate_units(rows: Sequence[TradeRow]) -> list[str]:
    return list(dict.fromkeys(row.rate_unit for row in rows if row.rate_unit))


def _tolerance_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    if not rows[0].loop:
        return {"tightest\n(pm)": [row.tightest_pm for row in rows], "median\n(pm)": [row.median_pm for row in rows]}
    columns: dict[str, list[object]] = {
        "exposure\n(s)": [row.exposure_s for row in rows],
        "tightest\nrate": [row.tightest_rate for row in rows],
        "median\nrate": [row.median_rate for row in rows],
    }
    if len(_rate_units(rows)) > 1:
        columns["unit"] = [row.rate_unit for row in rows]
    return columns


def _figure_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    """By header."""
    columns: dict[str, list[object]] = {
        "floor": [shown(row.floor, ".2e") + ("†" if row.floor_assumed else "") for row in rows],
        "through\nput": [shown(row.throughput, ".3f") for row in rows],
        **_tolerance_columns(rows),
        **_metric_columns(rows),
    }
    if differ_only_under_loops(rows) and not rows[0].floor_assumed:  # to leave room for the loops' keys
        del columns["floor"], columns["through\nput"]
    if any(row.covariance for row in rows):
        columns["margin"] = [percent(row.margin) for row in rows]
    elif not (rows[0].is_stability or rows[0].loop):
        columns["floor\nmargin"] = [percent(row.floor_margin) for row in rows]
    if any(row.tightest_pupil_rms_pm for row in rows):
        columns["tightest,\npupil RMS"] = [row.tightest_pupil_rms_pm for row in rows]
    columns["run"] = [_run_text(row) for row in rows]
    return columns


def print_trade(trade: "budget.Trade") -> None:
    rows = trade_rows(trade)
    columns = {key.replace(".", "\n"): [_settings(row)[key] for row in rows] for key in trade.varied}
    columns |= _figure_columns(rows)
    styles = ["bold" if row.is_pareto_best else "" for row in rows]
    table(list(columns), list(zip(*columns.values(), strict=True)), styles)
    _say_what_is_judged(rows[0], "floor" in columns)
    if len(units := _rate_units(rows)) == 1:
        say(f"Tolerances are rates of drift, in {units[0]}.")
    floor = "" if rows[0].is_stability else "floor margin, " if rows[0].zones else "floor, "
    tolerance = "rate" if rows[0].loop else "tolerance"
    say(f"* Pareto-best in {floor}throughput and tightest {tolerance}, at its target.")
    if any(row.floor_assumed for row in rows):
        say("† An assumed floor.")
    if any(row.approximate for row in rows):
        say("‡ APPROXIMATE, like that point's tolerances: its matrix has no fields.")
    if any(row.basis in _MODAL_BASES for row in rows):
        say("Tolerances of modes are coefficients of unit vectors.")
    for row in rows:
        if row.reason:
            say(f"Infeasible ({', '.join(map(shown, _settings(row).values()))}): {row.reason}")
