"""A trade's table."""

from collections.abc import Sequence

import budget
from budget.cli.output import say, table
from budget.text import percent, shown
from budget.workflows.trades.rows import TradeRow, differ_only_under_loops, rate_units, trade_notes, trade_rows


def _run_text(row: TradeRow) -> str:
    return f"{shown(row.run)}*" if row.is_pareto_best else shown(row.run)


def _metric_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    """With zones, the whole dark hole's spread or stability says little, and would not fit in 80 columns."""
    if rows[0].zones:
        return {"binding\nzone": [row.binding_zone for row in rows]}
    if not rows[0].quantity.needs_fields:
        return {} if rows[0].loop else {"std": [shown(row.std, ".1e") for row in rows]}
    columns: dict[str, list[object]] = {}
    columns["stability"] = [shown(row.stability, ".2e") + ("‡" if row.approximate else "") for row in rows]
    if any(row.flux_ratio_noise for row in rows):
        columns["flux-ratio\nnoise"] = [shown(row.flux_ratio_noise, ".2e") for row in rows]
    return columns


def _tolerance_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    if not (rows[0].loop or rate_units(rows)):
        return {"tightest\n(pm)": [row.tightest_pm for row in rows], "median\n(pm)": [row.median_pm for row in rows]}
    columns: dict[str, list[object]] = {
        "exposure\n(s)": [row.exposure_s for row in rows],
        "tightest\nrate": [row.tightest_rate for row in rows],
        "median\nrate": [row.median_rate for row in rows],
    }
    if not rows[0].loop:
        del columns["exposure\n(s)"]
    if len(rate_units(rows)) > 1:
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
    elif rows[0].quantity.takes("floor") and not rows[0].loop:
        columns["floor\nmargin"] = [percent(row.floor_margin) for row in rows]
    if any(row.tightest_pupil_rms_pm for row in rows):
        columns["tightest,\npupil RMS"] = [row.tightest_pupil_rms_pm for row in rows]
    columns["run"] = [_run_text(row) for row in rows]
    return columns


def print_trade(trade: "budget.Trade") -> None:
    rows = trade_rows(trade)
    columns = {key.replace(".", "\n"): [row.settings[key] for row in rows] for key in trade.varied}
    columns |= _figure_columns(rows)
    styles = ["bold" if row.is_pareto_best else "" for row in rows]
    table(list(columns), list(zip(*columns.values(), strict=True)), styles)
    if any(row.floor_assumed for row in rows):
        say("† An assumed floor.")
    if any(row.approximate for row in rows):
        say("‡ APPROXIMATE, like that point's tolerances: its matrix has no fields.")
    for note in trade_notes(rows, shows_floor="floor" in columns, best="*"):
        say(note)
