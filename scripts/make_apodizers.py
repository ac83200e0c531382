"""Regenerates the example apodizers in budget/examples: `python scripts/make_apodizers.py [NAME ...]`.

Each maximises the amplitude throughput less a weight times the dark-hole energy at one wavelength, with a
transmission between 0 and 1. That is a convex quadratic programme, solved here by an interior-point method.
"""

import gzip
import io
import sys
import time

import numpy as np
from astropy.io import fits
from scipy.linalg import cho_factor, cho_solve

from budget.formats.design_files import EXAMPLES
from budget.formats.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.model.types import Array
from budget.optics.build import field_model
from budget.optics.design import Design
from budget.optics.grids import centred, disc
from budget.optics.modes import LocalModes
from budget.optics.render import render
from budget.workflows.designs.parsing import read_design

# By design file. A larger weight digs a deeper dark hole, and costs throughput.
WEIGHTS = {"design": 4e9, "medium": 1.5e9, "wide": 4e8, "off-axis": 1e8}
LEVELS = 2**15 - 1


def _low_rank(waves: Array) -> tuple[Array, Array]:
    """waves = coefficients @ basis, to 1e-9."""
    left, values, right = np.linalg.svd(waves, full_matrices=False)
    kept = values > 1e-9 * values[0]
    return left[:, kept] * values[kept], right[kept]


def field_operator(design: Design, variables: Array) -> Array:
    """F such that |F a|² is the dark hole's mean intensity over the bare telescope's peak.

    The apodizer a mirrors about the y axis, so only cosines along x matter; `variables` marks its right half.
    """
    x = centred(design.pixels)
    reach = design.image_reach
    hole = design.dark_hole
    phases = 2 * np.pi * np.outer(design.image_axis[reach:], x)
    copies = np.where(np.arange(reach + 1), 2.0, 1.0)
    across, across_basis = _low_rank(np.cos(phases))
    down, down_basis = _low_rank(np.vstack([np.cos(phases), np.sin(phases)]))
    weights = np.tile(hole[reach:, reach:] * np.outer(copies, copies), (2, 1)) / hole.sum()
    energy = np.einsum("ya,yc,yx,xb,xd->abcd", down, down, weights, across, across, optimize=True)
    values, vectors = np.linalg.eigh(energy.reshape(len(down_basis) * len(across_basis), -1))
    kept = values > 1e-11 * values[-1]
    patterns = (vectors[:, kept] * np.sqrt(values[kept])).T.reshape(-1, len(down_basis), len(across_basis))

    focal_disc = design.coronagraph.focal_disc
    assert focal_disc is not None
    radius = focal_disc.radius
    samples = focal_disc.samples
    turns = 2 * np.pi * np.outer(centred(samples) * 2 * radius, x)
    hartley = np.cos(turns) + np.sin(turns)
    mask = disc(samples) * (2 * radius / samples / design.pixels) ** 2
    pupil = design.pupil
    rows = []
    for pattern in patterns:  # back through the coronagraph, which is its own adjoint
        lyot = design.lyot_stop * (down_basis.T @ pattern @ across_basis)
        row = pupil * (lyot - hartley.T @ (mask * (hartley @ lyot @ hartley.T)) @ hartley)
        rows.append((row + row[:, ::-1])[variables])
    return np.asarray(np.array(rows) / pupil.sum())


def solve(operator: Array, gain: Array) -> Array:
    """Minimise |operator a|² / 2 − gain·a over 0 ≤ a ≤ 1, by Mehrotra's predictor-corrector method."""
    signs = np.array([[1.0], [-1.0]])
    # rows: the lower and the upper bound
    slack = np.full((2, len(gain)), 0.5)
    dual = np.ones((2, len(gain)))
    for _ in range(100):
        gap = float(np.mean(slack * dual))
        if gap < 1e-7:
            return np.asarray(slack[0])
        gradient = operator.T @ (operator @ slack[0]) - gain
        ease = 1 / (dual / slack).sum(axis=0)
        scaled = operator * np.sqrt(ease)
        factor = cho_factor(np.eye(len(operator)) + scaled @ scaled.T)  # Woodbury: the operator has few rows
        goal = np.zeros_like(slack)
        for corrected in (False, True):
            push = ease * ((signs * goal / slack).sum(axis=0) - gradient)
            step = signs * (push - ease * (operator.T @ cho_solve(factor, operator @ push)))
            dual_step = (goal - dual * step) / slack - dual
            length = min(1.0, 0.99 / max(float((-step / slack).max()), float((-dual_step / dual).max()), 1e-9))
            if not corrected:
                reached = float(np.mean((slack + length * step) * (dual + length * dual_step)))
                goal = gap * (reached / gap) ** 3 - length * step * dual_step
        slack = slack + length * step
        dual = dual + length * dual_step
    raise RuntimeError("The interior-point method did not converge.")


def make(name: str) -> None:
    started = time.perf_counter()
    settings = read_spec_file(Source(EXAMPLES / f"{name}.toml"))
    target = EXAMPLES / f"{settings['coronagraph'].pop('apodizer').removeprefix('example:')}.fits.gz"
    design = render(read_design(settings, EXAMPLES))[0]
    pupil = design.pupil
    variables = (pupil + pupil[:, ::-1] > 0) & (centred(design.pixels) > 0)
    passed = pupil * design.lyot_stop / pupil.sum()
    count = int(variables.sum())  # scales the objective to about 1 per variable
    operator = field_operator(design, variables) * np.sqrt(2 * WEIGHTS[name] * count)
    half = np.zeros(pupil.shape)
    half[variables] = solve(operator, (passed + passed[:, ::-1])[variables] * count)
    levels = np.round((half + half[:, ::-1]) * LEVELS).astype(np.int16)

    image = fits.PrimaryHDU(levels)
    file = io.BytesIO()
    image.header["BSCALE"] = 1 / LEVELS
    image.header["OBJECT"] = "pastis-budget example apodizer"
    image.writeto(file)
    target.write_bytes(gzip.compress(file.getvalue(), mtime=0))
    made = render(read_design(read_spec_file(Source(EXAMPLES / f"{name}.toml")), EXAMPLES))[0]
    floor = field_model(LocalModes(made, ["piston"])).floor
    print(f"{target.name}: floor {floor:.3g}, throughput {made.throughput:.3f}, {time.perf_counter() - started:.0f} s")


if __name__ == "__main__":
    for each in sys.argv[1:] or WEIGHTS:
        make(each)
