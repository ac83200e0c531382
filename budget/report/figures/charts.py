"""Figures that are curves and bars."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib import ticker
from matplotlib.figure import Figure

from budget.model.distribution import ContrastDistribution
from budget.model.results import Json, Outcome, Term
from budget.model.types import Array
from budget.report.figures.canvas import BLUE, GREEN, GREY, ORANGE, RED, chart, literal, panels
from budget.text import probability_text

CONTRAST = "Mean dark-hole contrast (fraction of the peak)"
MODE_NUMBER = "PASTIS mode (number, most sensitive first)"
_MOST_NAMED = 12


def by_number(title: str, series: Mapping[str, Mapping[int, float | None]], x: str, y: str, log: bool = True) -> Figure:
    """Values against a segment's or a mode's number. A logarithmic axis leaves out those that are round-off."""
    largest = max((value for points in series.values() for value in points.values() if value), default=0.0)
    logarithmic = log and largest > 0
    figure, axes = chart(title, x, y, yscale="log" if logarithmic else "linear")
    for name, points in series.items():
        shown = {key: v for key, v in points.items() if v is not None and (not logarithmic or v > 1e-12 * largest)}
        axes.plot(list(shown), list(shown.values()), "o", markersize=3, label=literal(name, 30))
    if not logarithmic:
        axes.set_ylim(bottom=min(0, axes.get_ylim()[0]), top=1.1 * largest or None)
    axes.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))
    if 1 < len(series) <= _MOST_NAMED:
        figure.legend(
            axes.lines, [line.get_label() for line in axes.lines], loc="outside lower center", ncols=3, fontsize=9
        )
    return figure


def cumulative(title: str, outcome: Outcome) -> Figure:
    figure, axes = chart(title, "PASTIS modes applied (count, most sensitive first)", CONTRAST)
    modes = outcome.details["eigenmodes"]
    axes.plot(
        [modes[0]["cumulative"] - modes[0]["contrast"], *(mode["cumulative"] for mode in modes)],
        color=BLUE,
        label="Cumulative",
    )
    axes.axhline(outcome.floor, color=GREY, linestyle=":", label="Floor")
    if outcome.target:
        axes.axhline(outcome.target, color=RED, linestyle="--", label="Target")
    axes.legend()
    return figure


def distribution(title: str, exact: ContrastDistribution, outcome: Outcome, histogram: Array | None) -> Figure:
    """The exact density, over the histogram of a validation's draws if there is one."""
    figure, axes = chart(title, CONTRAST, "Probability density (per unit of contrast)")
    if histogram is not None and exact.std > 0:
        left, right, counts = histogram.T
        label = f"{counts.sum():,.0f} draws: {outcome.details['empirical']['model']}"
        axes.stairs(counts / counts.sum() / (right - left), [*left, right[-1]], fill=True, color="#a9c7e8", label=label)
    if exact.std > 0:
        contrasts = np.linspace(exact.quantile(1e-4), exact.quantile(0.9999), 121)
        contrasts = (contrasts[1:] + contrasts[:-1]) / 2  # a single mode's density is infinite at its very edge
        axes.plot(contrasts, [exact.density(value) for value in contrasts], color=BLUE, label="Exact density")
        high = exact.quantile(0.99)
        axes.axvline(high, color=ORANGE, linestyle=":", label=f"99 %: {high:.3g}")
    axes.axvline(exact.mean, color=GREY, label=f"Mean: {exact.mean:.3g}")
    if outcome.target:
        chance = probability_text(exact.probability(outcome.target))
        axes.axvline(outcome.target, color=RED, linestyle="--", label=f"Target: met by {chance}")
    axes.set_ylim(bottom=0)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def hockey_stick(title: str, points: Sequence[Json], departure_pm: float | None) -> Figure:
    figure, axes = chart(title, "Wavefront error (pm RMS)", CONTRAST, xscale="log", yscale="log")
    errors = [point["wavefront_pm"] for point in points]
    axes.plot(errors, [point["quadratic"] for point in points], color=BLUE, label="Quadratic (PASTIS) model")
    if "exact" in points[0]:
        axes.plot(errors, [point["exact"] for point in points], "--", color=RED, label="Non-linear propagation")
    if departure_pm:
        axes.axvline(departure_pm, color=GREY, linestyle=":", label=f"1 % apart at {departure_pm:,.0f} pm")
    axes.legend()
    return figure


def margins(title: str, terms: Sequence[Term]) -> Figure:
    figure, (axes,) = panels(title, size=(7.2, min(12.0, 1.3 + 0.4 * len(terms))))
    places = np.arange(len(terms))
    axes.barh(places, [term.allocation for term in terms], 0.8, color="#d5dde8", label="Allocation")
    for within, colour, name in ((True, GREEN, "Estimate, within"), (False, RED, "Estimate, over")):
        chosen = [i for i, term in enumerate(terms) if term.margin is not None and (term.margin >= -1e-9) == within]
        if chosen:
            axes.barh(chosen, [terms[i].estimate for i in chosen], 0.4, color=colour, label=name)
    if confident := [i for i, term in enumerate(terms) if term.quantile is not None]:
        quantiles = [terms[i].quantile for i in confident]
        axes.plot(quantiles, confident, "|", color="black", markersize=14, markeredgewidth=2, label="At confidence")
    for place, term in enumerate(terms):
        if term.margin is not None:
            tip = (max(term.allocation, term.estimate or 0, term.quantile or 0), place)
            axes.annotate(f"{term.margin:+.0%}", tip, (4, 0), textcoords="offset points", va="center", fontsize=9)
    axes.set_yticks(places, [literal(term.name, 30) for term in terms])
    axes.set(xlabel="Contrast above the floor (fraction of the peak)", ylim=(len(terms) - 0.4, -0.6))
    axes.margins(x=0.12)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def trade_front(title: str, rows: Sequence[Json], names: Sequence[str]) -> Figure:
    rated = all(row["throughput"] is not None for row in rows)
    key, label = ("throughput", "Peak throughput (fraction)") if rated else ("floor", "Floor (fraction of the peak)")
    figure, axes = chart(title, label, "Tightest tolerance (pm RMS wavefront)")
    rows = [row | {"tightest_pm": row["tightest_pupil_rms_pm"] or row["tightest_pm"]} for row in rows]
    for target in dict.fromkeys(row["target"] for row in rows):
        own = [row for row in rows if row["target"] == target]
        axes.plot([row[key] for row in own], [row["tightest_pm"] for row in own], "o", label=f"Target {target:.3g}")
    best = [row for row in rows if row["pareto"]]
    axes.plot(
        [r[key] for r in best],
        [r["tightest_pm"] for r in best],
        "o",
        ms=12,
        mfc="none",
        color=GREY,
        label="Pareto-best",
    )
    for row, name in zip(rows, names, strict=True):
        if row["target"] == rows[-1]["target"] and len(rows) <= 60:
            place = (row[key], row["tightest_pm"])
            axes.annotate(literal(name, 24), place, (0, 9), textcoords="offset points", ha="center", fontsize=8)
    axes.margins(0.12)
    figure.legend(loc="outside lower center", ncols=4, fontsize=9)
    return figure
