"""Figures that are curves and bars."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from matplotlib import ticker
from matplotlib.figure import Figure

from budget.model.distribution import ContrastDistribution
from budget.report.figures.canvas import BLUE, GREY, ORANGE, RED, chart, literal, panels
from budget.report.review.density import density_curve, drawn_density
from budget.results.arrays import Histogram, RunArrays
from budget.results.findings import Eigenmode
from budget.results.outcomes import Outcome
from budget.results.validations import Validation
from budget.text import probability_text

# Named sets of values, each by the number of a segment or of a mode.
Series: TypeAlias = Mapping[str, Mapping[int, float | None]]

CONTRAST = "Mean dark-hole contrast (fraction of the peak)"
MODE_NUMBER = "PASTIS mode (number, most sensitive first)"
_MOST_NAMED = 12
_MOST_NAMED_POINTS = 60


def _draw_by_number(axes: Any, series: Series, log: bool) -> None:
    """A logarithmic axis leaves out the values that are round-off."""
    largest = max((value for points in series.values() for value in points.values() if value), default=0.0)
    logarithmic = log and largest > 0
    axes.set_yscale("log" if logarithmic else "linear")
    for name, points in series.items():
        drawn = {number: value for number, value in points.items() if value is not None}
        if logarithmic:
            drawn = {number: value for number, value in drawn.items() if value > 1e-12 * largest}
        axes.plot(list(drawn), list(drawn.values()), "o", markersize=3, label=literal(name, 30))
    if not logarithmic:
        axes.set_ylim(bottom=min(0, axes.get_ylim()[0]), top=1.1 * largest or None)
    axes.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))


def by_number(title: str, series: Series, x: str, y: str, log: bool = True) -> Figure:
    """Values against a segment's or a mode's number."""
    figure, axes = chart(title, x, literal(y))
    _draw_by_number(axes, series, log)
    if 1 < len(series) <= _MOST_NAMED:
        names = [line.get_label() for line in axes.lines]
        figure.legend(axes.lines, names, loc="outside lower center", ncols=3, fontsize=9)
    return figure


def by_number_and_measure(title: str, by_measure: Mapping[str, Series], x: str) -> Figure:
    """Values in different units never share an axis."""
    if len(by_measure) == 1:
        ((measure, series),) = by_measure.items()
        return by_number(title, series, x, measure)
    figure, all_axes = panels(title, len(by_measure), size=(7.2, 3.0))
    for axes, (measure, series) in zip(all_axes, by_measure.items(), strict=True):
        axes.set(xlabel=x, ylabel=literal(measure, 32))
        axes.grid(alpha=0.3)
        _draw_by_number(axes, series, log=True)
        if len(series) <= _MOST_NAMED:
            names = [line.get_label() for line in axes.lines]
            axes.legend(axes.lines, names, loc="center left", bbox_to_anchor=(1, 0.5), fontsize=9)
    return figure


def cumulative(title: str, outcome: Outcome, eigenmodes: Sequence[Eigenmode]) -> Figure:
    figure, axes = chart(title, "PASTIS modes applied (count, most sensitive first)", CONTRAST)
    before_any = eigenmodes[0].cumulative - eigenmodes[0].contrast
    axes.plot([before_any, *(mode.cumulative for mode in eigenmodes)], color=BLUE, label="Cumulative")
    axes.axhline(outcome.floor, color=GREY, linestyle=":", label="Floor")
    if outcome.target:
        axes.axhline(outcome.target, color=RED, linestyle="--", label="Target")
    axes.legend()
    return figure


def _draw_histogram(axes: Any, histogram: Histogram, model: str | None) -> None:
    draws = histogram.counts.sum()
    density = [value for _, value in drawn_density(histogram)]
    axes.stairs(density, histogram.edges, fill=True, color="#a9c7e8", label=f"{draws:,.0f} draws: {model}")


def _draw_density(axes: Any, exact: ContrastDistribution) -> None:
    axes.plot(*zip(*density_curve(exact), strict=True), color=BLUE, label="Exact density")
    high = exact.quantile(0.99)
    axes.axvline(high, color=ORANGE, linestyle=":", label=f"99 %: {high:.3g}")


def distribution(title: str, arrays: RunArrays, target: float | None, validation: Validation | None) -> Figure:
    """The exact density, over the histogram of a validation's draws if there is one."""
    exact = arrays.distribution
    assert exact is not None
    figure, axes = chart(title, CONTRAST, "Probability density (per unit of contrast)")
    if exact.std > 0:
        if arrays.histogram and validation:
            _draw_histogram(axes, arrays.histogram, validation.empirical.model)
        _draw_density(axes, exact)
    axes.axvline(exact.mean, color=GREY, label=f"Mean: {exact.mean:.3g}")
    if target:
        chance = probability_text(exact.probability(target))
        axes.axvline(target, color=RED, linestyle="--", label=f"Target: met by {chance}")
    axes.set_ylim(bottom=0)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def hockey_stick(title: str, validation: Validation) -> Figure:
    figure, axes = chart(title, "Wavefront error (pm RMS)", CONTRAST, xscale="log", yscale="log")
    points = validation.hockey_stick
    errors = [point.wavefront_pm for point in points]
    axes.plot(errors, [point.quadratic for point in points], color=BLUE, label="Quadratic (PASTIS) model")
    if points[0].exact is not None:
        axes.plot(errors, [point.exact for point in points], "--", color=RED, label="Non-linear propagation")
    if departure_pm := validation.departure_pm:
        axes.axvline(departure_pm, color=GREY, linestyle=":", label=f"1 % apart at {departure_pm:,.0f} pm")
    axes.legend()
    return figure


@dataclass(frozen=True, kw_only=True)
class TradeMarker:
    """A feasible point of a trade."""

    name: str
    targets: tuple[float, ...]  # one, or one for each zone
    floor: float | None
    floor_assumed: bool = False
    approximate: bool = False
    throughput: float | None
    tightest: float | None
    is_pareto_best: bool


def _target_label(targets: Sequence[float]) -> str:
    return literal(f"Target {' / '.join(f'{target:.3g}' for target in targets)}", 30)


def trade_ranking(title: str, markers: Sequence[TradeMarker], measure: str) -> Figure:
    """For points of one matrix, which differ in neither floor nor throughput. The loosest come first."""
    ranked = sorted(markers, key=lambda marker: -(marker.tightest or 0.0))[:_MOST_NAMED_POINTS]
    part = f": the {len(ranked)} loosest of {len(markers)} points" if len(ranked) < len(markers) else ""
    figure, (axes,) = panels(title + part, size=(8.0, 1.6 + 0.3 * len(ranked)))
    axes.set(xlabel=literal(measure), xscale="log", ylim=(len(ranked) - 0.5, -0.5))
    axes.xaxis.set_major_formatter(ticker.StrMethodFormatter("{x:g}"))
    axes.xaxis.set_minor_formatter(ticker.LogFormatter(minor_thresholds=(2, 0.4)))
    axes.set_yticks(range(len(ranked)), [literal(marker.name, 60) for marker in ranked], fontsize=8)
    axes.grid(alpha=0.3)

    def draw(places: list[int], **style: Any) -> None:
        axes.plot([ranked[place].tightest for place in places], places, "o", **style)

    for targets in dict.fromkeys(marker.targets for marker in ranked):
        draw([place for place, marker in enumerate(ranked) if marker.targets == targets], label=_target_label(targets))
    best = [place for place, marker in enumerate(ranked) if marker.is_pareto_best]
    draw(best, ms=12, mfc="none", color=GREY, label="Pareto-best")
    figure.legend(loc="outside lower center", ncols=4, fontsize=9)
    return figure


def trade_front(title: str, markers: Sequence[TradeMarker], measure: str) -> Figure:
    """The tightest tolerance against throughput, or against the floor where a throughput is not known."""
    by_throughput = all(marker.throughput is not None for marker in markers)
    x_label = "Peak throughput (fraction)" if by_throughput else "Floor (fraction of the peak)"
    figure, axes = chart(title, x_label, literal(measure))

    def x_of(marker: TradeMarker) -> float | None:
        return marker.throughput if by_throughput else marker.floor

    def draw(chosen: list[TradeMarker], shape: str = "o", **style: Any) -> None:
        axes.plot([x_of(marker) for marker in chosen], [marker.tightest for marker in chosen], shape, **style)

    for targets in dict.fromkeys(marker.targets for marker in markers):
        draw([marker for marker in markers if marker.targets == targets], label=_target_label(targets))
    draw([marker for marker in markers if marker.is_pareto_best], ms=12, mfc="none", color=GREY, label="Pareto-best")
    if assumed := [marker for marker in markers if marker.floor_assumed]:
        draw(assumed, ms=3, color="white", mec="black", label="Assumed floor")
    if approximate := [marker for marker in markers if marker.approximate]:
        draw(approximate, "x", ms=9, color="black", label="Approximate")
    for marker in markers:
        if marker.targets == markers[-1].targets and len(markers) <= _MOST_NAMED_POINTS:
            place = (x_of(marker), marker.tightest)
            axes.annotate(literal(marker.name, 24), place, (0, 9), textcoords="offset points", ha="center", fontsize=8)
    axes.margins(0.12)
    figure.legend(loc="outside lower center", ncols=4, fontsize=9)
    return figure
