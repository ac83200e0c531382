"""Figures of control loops. Each takes its curves by the name of their panel."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from budget.report.figures.canvas import BLUE, GREEN, GREY, ORANGE, RED, chart, literal, panels
from budget.report.review.wording import rate_measure
from budget.results.arrays import BeforeAndAfter, ExposureCurve, LightCurve, SpectrumCurves

MAGNITUDE = "Star (magnitude)"
PHOTONS = "Light into the pupil (photons per second)"
_MOST_NAMED = 12
_UNDER_THE_RESIDUAL = 1e-6  # how far a spectrum's axis reaches below the peak of what is left
_UNDER_NYQUIST = 1e-4  # and its frequencies, where the disturbance has no lowest one


def _named_panels(title: str, names: Sequence[str]) -> tuple[Figure, list[Any]]:
    figure, all_axes = panels(title, len(names), 2, (7.2, 4.8) if len(names) == 1 else (5.8, 4.6))
    for axes, name in zip(all_axes, names, strict=True):
        axes.set_title(literal(name, 60), fontsize=10)
        axes.grid(alpha=0.3)
    return figure, all_axes


def _legend_under(axes: Any, *twins: Any) -> None:
    handles = [handle for each in (axes, *twins) for handle in each.get_legend_handles_labels()[0]]
    axes.legend(handles=handles, loc="upper center", bbox_to_anchor=(0.5, -0.16), ncols=2, fontsize=9)


def _draw_exposure(axes: Any, curve: ExposureCurve) -> None:
    total = curve.uncorrected + curve.noise
    axes.set(xlabel="Exposure (s)", ylabel="Mean contrast above the floor", xscale="log", yscale="log")
    axes.plot(curve.exposures, total, color=BLUE, linewidth=2, label="Total")
    axes.plot(curve.exposures, curve.uncorrected, "--", color=ORANGE, label="Uncorrected disturbance")
    axes.plot(curve.exposures, curve.noise, ":", color=GREEN, label="Sensor noise")
    least = np.interp(curve.best, curve.exposures, total)
    axes.plot(curve.best, least, "o", color=RED, label=f"Optimum: {least:.3g} at {curve.best:.3g} s")
    axes.axvline(curve.chosen, color=GREY, label=f"Chosen: {curve.chosen:.3g} s")
    if curve.exposures[0] < curve.shortest:
        axes.axvspan(curve.exposures[0], curve.shortest, color=GREY, alpha=0.15, label="Too short for 'best'")
    if total.min() > 0:
        axes.set_ylim(total.min() / 100, total.max() * 2)
    _legend_under(axes)


def against_exposure(title: str, curves: Mapping[str, ExposureCurve]) -> Figure:
    figure, all_axes = _named_panels(title, list(curves))
    for axes, curve in zip(all_axes, curves.values(), strict=True):
        _draw_exposure(axes, curve)
    return figure


def _draw_lines(axes: Any, lines: BeforeAndAfter) -> None:
    """A line has a contrast and no density, so it needs an axis of its own."""
    contrasts = np.concatenate([lines.before, lines.after])
    seen = contrasts[contrasts > 1e-12 * contrasts.max()]
    foot = seen.min() / 10
    axes.set(ylabel="Contrast of a line", yscale="log", ylim=(foot, seen.max() * 3))
    axes.vlines(lines.frequencies, foot, lines.before, color=GREY, linewidth=3, alpha=0.5)
    axes.vlines(lines.frequencies, foot, lines.after, color=BLUE, linewidth=1)
    axes.plot(lines.frequencies, lines.before, "o", ms=8, mfc="none", color=GREY, label="Lines before the loop")
    axes.plot(lines.frequencies, lines.after, "o", ms=4, color=BLUE, label="Lines after the loop")


def _draw_spectrum(axes: Any, curves: SpectrumCurves) -> None:
    axes.set(xlabel="Frequency (Hz)", ylabel="Contrast density (per Hz, one-sided)", xscale="log", yscale="log")
    lowest = curves.nyquist * _UNDER_NYQUIST
    peak = curves.noise.max()
    if (densities := curves.densities) and densities.before.any():
        axes.plot(densities.frequencies, densities.before, color=GREY, linewidth=3, alpha=0.6, label="Before the loop")
        axes.plot(densities.frequencies, densities.after, color=BLUE, label="After the loop")
        lowest = min(densities.frequencies[0], curves.nyquist / 10)
        peak = max(peak, densities.after.max())
    shown = curves.noise_frequencies >= min(lowest, curves.lines.frequencies.min() / 3 if curves.lines else lowest)
    axes.plot(curves.noise_frequencies[shown], curves.noise[shown], ":", color=GREEN, label="Sensor noise")
    axes.axvline(curves.nyquist, color=RED, linestyle="--", linewidth=1, label="Half the frame rate")
    if curves.ramp:
        axes.plot([], [], " ", label=f"Left of the ramp, at 0 Hz: {curves.ramp:.3g}")
    if peak > 0:
        bottom, top = axes.get_ylim()
        axes.set_ylim(max(bottom / 3, peak * _UNDER_THE_RESIDUAL), top * 3)
    twins = []
    if curves.lines and curves.lines.before.any():
        twins.append(axes.twinx())
        _draw_lines(twins[0], curves.lines)
    _legend_under(axes, *twins)


def spectra(title: str, curves: Mapping[str, SpectrumCurves]) -> Figure:
    figure, all_axes = _named_panels(title, list(curves))
    for axes, each in zip(all_axes, curves.values(), strict=True):
        _draw_spectrum(axes, each)
    return figure


def _draw_light(axes: Any, curve: LightCurve) -> None:
    axes.set(xlabel=MAGNITUDE if curve.is_magnitude else PHOTONS, xscale="linear" if curve.is_magnitude else "log")
    axes.set(ylabel=literal(rate_measure("Tolerance on drift", curve.unit)), yscale="log")
    axes.plot(curve.lights, curve.tightest, "o-", ms=4, color=BLUE, label="Tightest")
    axes.plot(curve.lights, curve.median, "s--", ms=4, color=ORANGE, label="Median")
    axes.axvline(curve.own_light, color=GREY, label=f"The loop's own star: {curve.own_light:.3g}")
    if len(unmet := curve.lights[np.isnan(curve.tightest)]):
        at_foot = axes.get_xaxis_transform()
        axes.plot(unmet, np.full(len(unmet), 0.04), "x", color=RED, transform=at_foot, label="The run cannot be met")
    _legend_under(axes)


def against_light(title: str, curves: Sequence[LightCurve]) -> Figure:
    figure, all_axes = _named_panels(title, [curve.term for curve in curves])
    for axes, curve in zip(all_axes, curves, strict=True):
        _draw_light(axes, curve)
    return figure


def trade_against_light(title: str, curves: Mapping[str, Mapping[float, float | None]], x: str, y: str) -> Figure:
    figure, axes = chart(title, x, literal(y), xscale="log" if x == PHOTONS else "linear", yscale="log")
    for name, points in curves.items():
        lights = sorted(points)
        axes.plot(lights, [points[light] for light in lights], "o-", ms=4, label=literal(name, 40))
    if 1 < len(curves) <= _MOST_NAMED:
        names = [line.get_label() for line in axes.lines]
        figure.legend(axes.lines, names, loc="outside lower center", ncols=2, fontsize=9)
    return figure
