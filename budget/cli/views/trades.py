"""A trade's table."""

from collections.abc import Sequence

import budget
from budget.cli.output import percent, say, shown
from budget.cli.tables import table
from budget.workflows.outputs.trade_rows import TradeRow, trade_rows

_MODAL_BASES = ("mode", "kl", "shapes")


def _run_text(row: TradeRow) -> str:
    return f"{shown(row.run)}*" if row.is_pareto_best else shown(row.run)


def _figure_columns(rows: Sequence[TradeRow]) -> dict[str, list[object]]:
    """By header."""
    columns: dict[str, list[object]] = {
        "floor": [shown(row.floor, ".2e") + ("†" if row.floor_assumed else "") for row in rows],
        "through\nput": [shown(row.throughput, ".3f") for row in rows],
        "tightest\n(pm)": [row.tightest_pm for row in rows],
        "median\n(pm)": [row.median_pm for row in rows],
        "std": [shown(row.std, ".1e") for row in rows],
    }
    if any(row.covariance for row in rows):
        columns["margin"] = [percent(row.margin) for row in rows]
    else:
        columns["floor\nmargin"] = [percent(row.floor_margin) for row in rows]
    if any(row.tightest_pupil_rms_pm for row in rows):
        columns["tightest,\npupil RMS"] = [row.tightest_pupil_rms_pm for row in rows]
    columns["run"] = [_run_text(row) for row in rows]
    return columns


def print_trade(trade: "budget.Trade") -> None:
    rows = trade_rows(trade)
    columns = {key.replace(".", "\n"): [row.varied[key] for row in rows] for key in trade.varied}
    columns |= _figure_columns(rows)
    styles = ["bold" if row.is_pareto_best else "" for row in rows]
    table(list(columns), list(zip(*columns.values(), strict=True)), styles)
    say("* Pareto-best in floor, throughput and tightest tolerance, at its target.")
    if any(row.floor_assumed for row in rows):
        say("† An assumed floor.")
    if any(row.basis in _MODAL_BASES for row in rows):
        say("Tolerances of modes are coefficients of unit vectors.")
    for row in rows:
        if row.reason:
            say(f"Infeasible ({', '.join(map(shown, row.varied.values()))}): {row.reason}")
