"""The dark hole against separation, and pixel by pixel."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.patheffects import withStroke

from budget.model.metrics import Zone
from budget.model.types import Array
from budget.report.figures.canvas import BLUE, GREY, ORANGE, RED, literal, panels

_DEEPEST = 1e-6  # of the largest value; an ideal coronagraph's round-off would flatten all else
_UNIT = "fraction of the peak"


class Level(NamedTuple):
    """One value for a whole zone."""

    zone: Zone
    value: float


@dataclass(frozen=True, kw_only=True)
class Profile:
    """One panel. `curve` and `floor` are by ring."""

    quantity: str
    label: str
    curve: Array
    floor: Array | None = None
    levels: Sequence[Level] = ()
    levels_label: str = ""
    quantiles: Sequence[Level] = ()
    targets: Sequence[Level] = ()


class Picture(NamedTuple):
    quantity: str
    image: Array  # NaN outside the dark hole, with y rising by row
    extent: tuple[float, float, float, float]


def _edges(zones: Sequence[Zone]) -> list[float]:
    return sorted({edge for zone in zones for edge in (zone.inner, zone.outer)})


def _draw_levels(axes: Any, levels: Sequence[Level], **style: Any) -> None:
    if levels:
        inner = [level.zone.inner for level in levels]
        outer = [level.zone.outer for level in levels]
        axes.hlines([level.value for level in levels], inner, outer, **style)


def _scale_to(axes: Any, profile: Profile) -> None:
    levels = [level.value for level in (*profile.levels, *profile.quantiles, *profile.targets)]
    values = np.concatenate([profile.curve, levels])
    if values.max() <= 0:
        axes.set(ylim=(-1, 1), yticks=[0])
        return
    if profile.floor is not None:
        values = np.append(values, profile.floor[profile.floor > _DEEPEST * values.max()])
    axes.set_ylim(values[values > 0].min() / 1.5, values.max() * 1.5)
    axes.set_yscale("log")


def _draw_profile(axes: Any, radii: Array, profile: Profile, zones: Sequence[Zone]) -> None:
    _scale_to(axes, profile)
    axes.plot(radii, profile.curve, ".-", color=BLUE, markersize=4, label=profile.label)
    if profile.floor is not None:
        is_off_scale = profile.floor.max() < _DEEPEST * profile.curve.max()
        axes.plot(radii, profile.floor, ":", color=GREY, label="Floor (off the scale)" if is_off_scale else "Floor")
    _draw_levels(axes, profile.levels, color="black", label=profile.levels_label)
    _draw_levels(axes, profile.quantiles, color=ORANGE, label="At confidence")
    _draw_levels(axes, profile.targets, color=RED, linestyle="--", label="Target")
    for edge in _edges(zones):
        axes.axvline(edge, color=GREY, linewidth=0.8)
    axes.set(xlabel="Separation (λ/D)", ylabel=f"{profile.quantity}\n({_UNIT})")
    axes.tick_params(labelbottom=True)
    axes.grid(axis="y", alpha=0.3)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=9, frameon=False)


def separation(title: str, caption: str, radii: Array, profiles: Sequence[Profile], zones: Sequence[Zone]) -> Figure:
    figure, all_axes = panels(title, len(profiles), size=(8.0, 3.0), sharex=True)
    for axes, profile in zip(all_axes, profiles, strict=True):
        _draw_profile(axes, radii, profile, zones)
    all_axes[0].set_title(literal(caption, 75), fontsize=10)
    return figure


def _colour_scale(image: Array) -> Normalize:
    largest = float(np.nanmax(image))
    least = max(float(np.nanmin(image)), _DEEPEST * largest)
    if largest <= 0:
        return Normalize(0, 1)
    # Without a range, as under an assumed floor, the one value is put in the middle.
    return LogNorm(least, largest, clip=True) if least < 0.999 * largest else LogNorm(largest / 2, largest * 2)


def pixels(title: str, caption: str, pictures: Sequence[Picture], zones: Sequence[Zone]) -> Figure:
    figure, all_axes = panels(title, len(pictures), columns=2, size=(5.0, 4.0))
    for axes, picture in zip(all_axes, pictures, strict=True):
        scale = _colour_scale(picture.image)
        image = np.maximum(picture.image, scale.vmin or 0)  # a zero would be left blank, like what is outside
        drawn = axes.imshow(image, norm=scale, origin="lower", extent=picture.extent, interpolation="nearest")
        outline = [withStroke(linewidth=2.2, foreground="black")]
        for edge in _edges(zones):
            axes.add_artist(Circle((0, 0), edge, fill=False, color="white", linewidth=1, path_effects=outline))
        axes.set(xlabel="x (λ/D)", ylabel="y (λ/D)")
        figure.colorbar(drawn, ax=axes, label=f"{picture.quantity} ({_UNIT})", shrink=0.9)
    if caption:
        figure.supxlabel(literal(caption, 110), fontsize=10)
    return figure
