"""Matrix builds and exact Monte Carlo, against one plain HCIPy propagation per mode."""

import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import hcipy
import numpy as np

import budget
from benchmarks.measure import Result, best, command, python
from benchmarks.products import products_alone
from budget.model.contrast import Errors
from budget.model.labels import mode_names
from budget.model.sampling import sample
from budget.model.types import Array
from budget.optics.build import field_model
from budget.optics.coronagraphs.ideal import Ideal
from budget.optics.coronagraphs.vortex import Vortex
from budget.optics.design import Design
from budget.optics.exact import PistonForm
from budget.optics.modes import LocalModes
from budget.workflows.loading import fetch_design

REFERENCE = Path(os.environ.get("BUDGET_REFERENCE_DATA", Path(__file__).parents[2] / "shared/reference")).absolute()
ELT = """
aperture = {builtin = "elt", pixels = 1024}
coronagraph = {type = "lyot", mask_radius = 6, lyot_inner = 0.35, lyot_outer = 0.85}
dark_hole = {inner = 6, outer = 60, sampling = 4}
light = {wavelength = "1.6 um"}
"""
LUVOIR_B = """
aperture = {builtin = "luvoir-b", pixels = 256}
dark_hole = {inner = 3.4, outer = 12, sampling = 4}
light = {wavelength = "500 nm"}
"""
PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "budget", *sys.argv[1:]], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e9)
"""


def _plain_coronagraph(design: Design, grid: Any, stop: Any) -> Any:
    coronagraph = design.coronagraph
    if isinstance(coronagraph, Ideal):
        assert "lyot_stop" not in design.arrays
        return hcipy.PerfectCoronagraph(hcipy.Field(design.nominal_field.ravel(), grid), coronagraph.order or 2)
    if isinstance(coronagraph, Vortex):
        return hcipy.VortexCoronagraph(grid, coronagraph.charge, stop)
    assert coronagraph.focal_disc is not None
    radius = coronagraph.focal_disc.radius
    plane = hcipy.make_pupil_grid(coronagraph.focal_disc.samples, 2 * radius)
    mask = 1 - hcipy.evaluate_supersampled(hcipy.make_circular_aperture(2 * radius), plane, 8)
    return hcipy.LyotCoronagraph(grid, mask, stop)


def plain_loop(design: Design, segments: int) -> Callable[[], Array]:
    """The piston matrix of the first `segments` segments, per nm², as a script would get it. Set-up is not timed."""
    grid = hcipy.make_pupil_grid(design.pixels)
    stop, lit = (hcipy.Field(array.ravel(), grid) for array in (design.lyot_stop, design.amplitude))
    side = len(design.image_axis)
    image = hcipy.make_pupil_grid(side, side / design.spec.dark_hole.sampling)
    coronagraph = _plain_coronagraph(design, grid, stop)
    camera = hcipy.FraunhoferPropagator(grid, image)
    peak = camera(hcipy.Wavefront(lit * stop)).intensity.max()
    hole = design.dark_hole.ravel()
    numbers = design.segments.ravel()

    def loop() -> Array:
        pokes = (hcipy.Wavefront(lit * (numbers == segment + 1)) for segment in range(segments))
        fields = np.array([camera(coronagraph(poke)).electric_field[hole] for poke in pokes])
        return np.asarray((fields @ fields.conj().T).real * (1e3 * design.wavenumber(1)) ** 2 / peak / hole.sum())

    return loop


def _build(case: str, design: Design, modes: str, goal: float) -> tuple[Result, Result]:
    """Against the loop, and against its own products.

    With more than pistons, the loop is timed on the pistons and scaled: each propagation costs the same.
    """
    names = mode_names(modes)
    loop = plain_loop(design, design.segment_count)

    def build() -> Array:
        return field_model(LocalModes(design.loaded(), names)).matrix

    expected = loop()
    assert np.abs(build()[:: len(names), :: len(names)] * 1e6 - expected).max() < 1e-9 * expected.max()
    (ours,) = best(build, repeats=7)
    limit = Result(f"{case}, against its products alone", ours, products_alone(build), None, faster=False)
    return Result(case, ours, best(loop, repeats=3)[0] * len(names), goal), limit


def _luvoir_b(db: budget.Database, coronagraph: str) -> Design:
    Path("luvoir-b.toml").write_text(f"{LUVOIR_B}coronagraph = {{{coronagraph}}}")
    budget.add_design(db, "luvoir-b", "luvoir-b.toml")
    return fetch_design(db, "luvoir-b")[1]


def run() -> Iterator[Result]:
    db = budget.Database("optics.db")
    designs = {}
    for name in ("narrow", "medium", "wide"):
        budget.add_design(db, name, REFERENCE / f"luvoir-a-{name}/design.toml")
        designs[name] = fetch_design(db, name)[1]
    narrow = designs["narrow"]
    doubled = {role: a if role == "centres" else a.repeat(2, 0).repeat(2, 1) for role, a in narrow.arrays.items()}
    piston, piston_limit = _build("Narrow, piston", narrow, "piston", 100)
    yield from (piston, piston_limit)
    yield from _build("Narrow at 1000 px, piston", replace(narrow, arrays=doubled), "piston", 200)
    yield from _build("Narrow, 11 Zernikes (1320 modes)", narrow, "1-11", 50)
    yield from _build("Medium, piston", designs["medium"], "piston", 8)
    yield from _build("Wide, piston", designs["wide"], "piston", 6)
    yield from _build("Ideal, LUVOIR-B, 256 px, 165 modes", _luvoir_b(db, 'type = "ideal"'), "1-3", 20)
    vortex = _luvoir_b(db, 'type = "vortex", charge = 6, lyot_outer = 0.8')
    yield from _build("Vortex, LUVOIR-B, 256 px, 165 modes", vortex, "1-3", 1.7)

    names = count()
    (whole,) = best(lambda: command("optics.db", "matrix", "build", f"m{next(names)}", "--design", "narrow")())
    yield Result("Whole `matrix build` command, narrow", whole, piston.baseline, 2)

    errors = Errors.centred(np.eye(120) * 100)
    draws, loop = best(
        lambda: sample(PistonForm(LocalModes(narrow, ["piston"])).contrasts, errors, 100_000, 0), plain_loop(narrow, 50)
    )
    yield Result("100,000 exact non-linear draws, against 50 propagations", draws, loop, 1)

    Path("elt.toml").write_text(ELT)
    budget.add_design(db, "elt", "elt.toml")
    peak = python("-c", PEAK_MEMORY, "--db", "optics.db", "matrix", "build", "e", "--design", "elt", "--modes", "1-3")
    yield Result("ELT, 2394 modes, 1024 px, to 60 λ/D: peak memory (GB)", float(peak), 2, 1, faster=False)
