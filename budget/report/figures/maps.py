"""Figures that are images: values on the pupil, designs, and matrices."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from matplotlib import ticker
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from budget.model.geometry import nearest_centre, pitch
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.grids import centred
from budget.report.figures.canvas import literal, panels

_MOST_PIXELS = 1024
_SKETCH_PIXELS = 600
_MOST_SMALL_PANEL_PIXELS = 700
_MOST_MATRIX_PIXELS = 2500
_NO_VALUE = (226, 226, 226, 255)  # grey, as RGBA
_NO_SEGMENT = (255, 255, 255, 0)


@dataclass(frozen=True)
class Pupil:
    """A segment map to paint values on."""

    segments: Array
    diameter: float
    names: Mapping[str, Sequence[float]] = field(default_factory=dict)  # where to write each

    @classmethod
    def of_design(cls, design: Design) -> "Pupil":
        step = math.ceil(design.pixels / _MOST_PIXELS)
        segments = (design.segments * (design.pupil > 0.5))[::step, ::step]
        zoom = _MOST_PIXELS // len(segments)
        segments = segments.repeat(zoom, axis=0).repeat(zoom, axis=1)
        for axis in (0, 1):  # real gaps are finer than a pixel, so draw them
            segments = segments * (segments == np.roll(segments, 2, axis))
        return cls(segments, design.array_width)

    @classmethod
    def of_centres(cls, centres: Array) -> "Pupil":
        """A sketch from positions alone."""
        spacing = pitch(centres) if len(centres) > 1 else 1.0
        diameter = 2 * float(np.abs(centres).max()) + 1.2 * spacing
        axis = centred(_SKETCH_PIXELS) * diameter
        x = np.tile(axis, _SKETCH_PIXELS)
        y = np.repeat(axis, _SKETCH_PIXELS)
        numbers = nearest_centre(centres, x, y)
        near = np.hypot(x - centres[numbers - 1, 0], y - centres[numbers - 1, 1]) < 0.48 * spacing
        return cls((numbers * near).reshape(_SKETCH_PIXELS, _SKETCH_PIXELS), diameter)

    def for_small_panel(self) -> "Pupil":
        """At half the resolution, which is still finer than the panel, and keeps the drawn gaps."""
        if len(self.segments) <= _MOST_SMALL_PANEL_PIXELS:
            return self
        return replace(self, segments=self.segments[::2, ::2])

    def paint(self, axes: Any, values: Mapping[int, float | None], colour_scale: ScalarMappable) -> None:
        """Segments without a number are grey. Colouring segments, rather than pixels, saves time and memory."""
        table = np.full(max(int(self.segments.max()), *values) + 1, np.nan)
        table[list(values)] = np.array(list(values.values()), dtype=float)
        colours = colour_scale.to_rgba(table, bytes=True)
        colours[colours[:, 3] == 0] = _NO_VALUE
        colours[0] = _NO_SEGMENT
        axes.imshow(colours[self.segments], origin="lower", extent=_square(self.diameter / 2))
        axes.set(xlabel="x (m)", ylabel="y (m)")
        for name, (x, y) in self.names.items():
            box = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1}
            axes.text(x, y, literal(name, 8), ha="center", va="center", fontsize=7, bbox=box)


class Panel(NamedTuple):
    name: str
    pupil: Pupil
    by_segment: Mapping[int, float | None]
    measure: str | None = None  # with its unit, where it has another than the figure's


def _square(half: float) -> tuple[float, float, float, float]:
    return -half, half, -half, half


def _ticks_per_decade(low: float, high: float) -> tuple[float, ...]:
    if high < 30 * low:
        return (1, 1.5, 2, 3, 5, 7)
    return (1, 3) if high < 1e3 * low else (1,)


def _colour_scale(maps: Sequence[Panel]) -> ScalarMappable:
    values = [value for panel in maps for value in panel.by_segment.values() if value] or [1.0]
    low = min(values)
    high = max(values)
    is_logarithmic = low > 0 and high > 4 * low
    scale = LogNorm(low, high) if is_logarithmic else Normalize(low - 1e-3 * abs(low), high + 1e-3 * abs(high))
    return ScalarMappable(scale, "viridis")


def _add_colour_bar(figure: Figure, beside: Any, colour_scale: ScalarMappable, label: str) -> None:
    tick_format = ticker.StrMethodFormatter("{x:.4g}")
    bar = figure.colorbar(colour_scale, ax=beside, label=literal(label), shrink=0.85, format=tick_format)
    if isinstance(colour_scale.norm, LogNorm):
        bar.locator = ticker.LogLocator(subs=_ticks_per_decade(*colour_scale.get_clim()))
        bar.minorticks_off()


def pupil_maps(title: str, maps: Sequence[Panel], label: str) -> Figure:
    """Per-segment values, on one colour scale for each measure."""
    by_measure: dict[str, list[Panel]] = {}
    for panel in maps:
        by_measure.setdefault(panel.measure or label, []).append(panel)
    colour_scales = {measure: _colour_scale(alike) for measure, alike in by_measure.items()}
    is_mixed = len(colour_scales) > 1
    size = (6.6, 5.2) if len(maps) == 1 else (4.3 if is_mixed else 3.3, 3.3)
    columns = 2 if len(maps) == 4 else 3
    figure, all_axes = panels(title, len(maps), columns, size)
    for axes, panel in zip(all_axes, maps, strict=True):
        measure = panel.measure or label
        colour_scale = colour_scales[measure]
        by_segment = panel.by_segment
        if isinstance(colour_scale.norm, LogNorm):  # which has no colour for zero
            low = colour_scale.get_clim()[0]
            by_segment = {segment: low if value == 0 else value for segment, value in by_segment.items()}
        pupil = panel.pupil if len(maps) == 1 else panel.pupil.for_small_panel()
        pupil.paint(axes, by_segment, colour_scale)
        axes.set_title(literal(panel.name, 34), fontsize=10 if len(maps) == 1 else 8.5)
        if is_mixed:
            _add_colour_bar(figure, axes, colour_scale, measure)
    if not is_mixed:
        _add_colour_bar(figure, all_axes, colour_scale, measure)
    return figure


def mode_gallery(title: str, maps: Sequence[tuple[str, Array]], diameter: float) -> Figure:
    """Wavefronts, each scaled to its own peak."""
    figure, axes = panels(title, len(maps), 4, (2.1, 2.2), sharex=True, sharey=True)
    for panel, (name, wavefront) in zip(axes, maps, strict=True):
        scaled = wavefront / (np.nanmax(np.abs(wavefront)) or 1)
        image = panel.imshow(scaled, origin="lower", extent=_square(diameter / 2), cmap="coolwarm", vmin=-1, vmax=1)
        panel.set_title(name, fontsize=9)
    figure.supxlabel("x (m)", fontsize=10)
    figure.supylabel("y (m)", fontsize=10)
    figure.colorbar(image, ax=axes, label="Wavefront (fraction of the mode's peak)", shrink=0.8)
    return figure


def _draw_mask(figure: Figure, axes: Any, name: str, mask: Array, width: float) -> None:
    image = axes.imshow(mask, origin="lower", extent=_square(width / 2), cmap="gray", vmin=0, vmax=1)
    axes.set(title=name, xlabel="x (m)", ylabel="y (m)")
    figure.colorbar(image, ax=axes, label="Amplitude transmission (fraction)", shrink=0.85)


def _draw_dark_hole(figure: Figure, axes: Any, design: Design, contrast: Array) -> None:
    axis = design.image_axis
    floor = max(float(contrast[design.dark_hole].mean()), 1e-14)
    extent = _square(axis[-1] + (axis[1] - axis[0]) / 2)
    scale = LogNorm(floor / 30, floor * 1e4)
    image = axes.imshow(contrast.clip(1e-30), origin="lower", extent=extent, cmap="inferno", norm=scale)
    axes.contour(axis, axis, design.dark_hole, [0.5], colors="cyan", linewidths=0.7)
    of_floor = design.unaberrated_field.summary()
    title = f"Image before control\n({', '.join(of_floor)})" if of_floor else "Image and dark hole"
    axes.set(title=title, xlabel="x (λ/D)", ylabel="y (λ/D)")
    figure.colorbar(image, ax=axes, label="Contrast (fraction of the peak)", shrink=0.85)


def design_figure(title: str, design: Design, contrast: Array) -> Figure:
    figure, axes = panels(title, 4, 2, (4.0, 3.5))
    _draw_mask(figure, axes[0], "Pupil", design.pupil, design.array_width)
    _draw_mask(figure, axes[1], "After the apodizer", design.amplitude, design.array_width)
    _draw_mask(figure, axes[2], "Lyot stop", design.lyot_stop, design.array_width)
    _draw_dark_hole(figure, axes[3], design, contrast)
    return figure


def matrix_figure(title: str, matrix: Array, label: str) -> Figure:
    figure, (axes,) = panels(title, size=(6.6, 5.2))
    size = len(matrix)
    step = math.ceil(size / _MOST_MATRIX_PIXELS)
    largest = float(np.abs(matrix).max()) or 1.0
    extent = (0.5, size + 0.5, size + 0.5, 0.5)
    image = axes.imshow(matrix[::step, ::step], cmap="RdBu_r", vmin=-largest, vmax=largest, extent=extent)
    axes.set(xlabel="Column (number)", ylabel="Row (number; by segment, then by mode)")
    figure.colorbar(image, ax=axes, label=label)
    return figure
