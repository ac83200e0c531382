"""Draws the picture of docs/concepts.md from the narrow example: `python scripts/concepts_figure.py FILE.png`."""

import io
import math
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import CenteredNorm, LogNorm
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from PIL import Image

from budget.formats.design_files import EXAMPLES
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.model.contrast import ContrastModel
from budget.model.types import Array
from budget.optics.build import field_model
from budget.optics.design import Design
from budget.optics.modes import LocalModes
from budget.optics.reference import ReferencePropagator
from budget.optics.render import render
from budget.workflows.designs.adding import read_design

TARGET = 1e-10
VIEW_RADIUS = 15.0  # λ/D: beyond the dark hole, to show the glare around it
SEED = 0


def narrow_design(outer_radius: float | None = None) -> Design:
    """An image ends at the dark hole's outer radius, so a larger one widens the view."""
    settings = read_spec_file(Source(EXAMPLES / "design.toml"))
    if outer_radius:
        settings["dark_hole"]["outer"] = outer_radius
    return render(read_design(settings, EXAMPLES))[0]


def piston_map(design: Design, sigma_pm: float) -> Array:
    """One random telescope's wavefront in pm."""
    pistons = np.random.default_rng(SEED).normal(0, sigma_pm, design.segment_count)
    return np.asarray(np.append(0, pistons)[design.segments])


def contrast_image(design: Design, wavefront_pm: Array) -> Array:
    aberrated = replace(design, arrays={**design.arrays, "static_phase": wavefront_pm})
    return ReferencePropagator(aberrated, wavelength_ratio=1.0).contrast_image()


def draw_mirror(axes: Axes, design: Design, wavefront_pm: Array) -> None:
    axes.set_title("2. A mirror with piston errors")
    axes.set_axis_off()
    lit_wavefront = np.ma.masked_where(design.pupil < 0.5, wavefront_pm)
    shown = axes.imshow(lit_wavefront, origin="lower", cmap="coolwarm", norm=CenteredNorm(), interpolation="nearest")
    axes.figure.colorbar(shown, label="Piston (pm of wavefront)")


def draw_image(axes: Axes, design: Design, image: Array, title: str) -> None:
    axes.set_title(title)
    axes.set_xlabel("Angle from the star (λ/D)")
    axes.set_xticks([-10, -5, 0, 5, 10])
    axes.set_yticks([])
    hole = design.spec.dark_hole
    for radius in (hole.inner, hole.outer):
        axes.add_patch(Circle((0, 0), radius, fill=False, color="cyan", linestyle="--", linewidth=1.5))
    axes.text(0, (hole.inner + hole.outer) / 2, "dark hole", color="white", weight="bold", ha="center", va="center")
    extent = (-VIEW_RADIUS, VIEW_RADIUS, -VIEW_RADIUS, VIEW_RADIUS)
    norm = LogNorm(1e-12, 1e-7)
    shown = axes.imshow(image, origin="lower", extent=extent, cmap="inferno", norm=norm, interpolation="nearest")
    axes.figure.colorbar(shown, label="Contrast", extend="both")


def draw_curve(axes: Axes, model: ContrastModel, tolerance_pm: float) -> None:
    sigmas_pm = np.geomspace(0.3, 100, 200)
    axes.loglog(sigmas_pm, model.floor + np.trace(model.matrix) * sigmas_pm**2, color="black")
    axes.axhline(model.floor, color="grey", linestyle=":")
    axes.text(0.35, model.floor * 0.9, f"floor {model.floor:.1e}", color="dimgrey", va="top")
    axes.axhline(TARGET, color="firebrick", linestyle="--")
    axes.text(0.35, TARGET * 1.15, f"target {TARGET:.0e}", color="firebrick")
    axes.plot([tolerance_pm, tolerance_pm], [1e-12, TARGET], color="tab:blue", marker="o", markevery=[1])
    axes.text(tolerance_pm * 1.1, 2e-11, f"tolerance\n{tolerance_pm:.0f} pm", color="tab:blue")
    axes.set_xlim(sigmas_pm[0], sigmas_pm[-1])
    axes.set_ylim(2e-12, 5e-9)
    axes.set_title("4. The target sets the tolerance")
    axes.set_xlabel("RMS piston of every segment (pm)")
    axes.set_ylabel("Mean contrast in the dark hole")


def save_small(figure: Figure, path: Path) -> None:
    """A palette makes the file a fraction of the size."""
    full_colour = io.BytesIO()
    figure.savefig(full_colour, format="png", dpi=100, bbox_inches="tight")
    Image.open(full_colour).convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE).save(path, optimize=True)


def draw(path: Path) -> None:
    design = narrow_design()
    wide_view = narrow_design(VIEW_RADIUS)
    model = field_model(LocalModes(design, ["piston"]))
    tolerance_pm = math.sqrt((TARGET - model.floor) / np.trace(model.matrix))  # of the uniform basis
    wavefront_pm = piston_map(design, tolerance_pm)
    perfect_image = contrast_image(wide_view, np.zeros_like(wavefront_pm))
    aberrated_image = contrast_image(wide_view, wavefront_pm)

    figure = Figure(figsize=(8.4, 7), layout="constrained")
    panels = figure.subplot_mosaic([["perfect", "mirror"], ["aberrated", "curve"]])
    draw_image(panels["perfect"], design, perfect_image, "1. The image with a perfect mirror")
    draw_mirror(panels["mirror"], design, wavefront_pm)
    draw_image(panels["aberrated"], design, aberrated_image, "3. The image with those errors")
    draw_curve(panels["curve"], model, tolerance_pm)
    save_small(figure, path)


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
