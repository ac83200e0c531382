import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
import tomli_w
from typer.testing import CliRunner

from budget.cli.app import app

ROOT = Path(__file__).parent.parent
FLOOR = 4e-11
KNOWN = ("--unit", "nm", "--floor", FLOOR)  # what a bare matrix file does not say
SIGMAS = ("--kind", "sigmas", "--unit", "pm")

# Small and quick; its floor is near 1e-5, since nothing is apodized.
SMALL_DESIGN = """
[aperture]
builtin = "hexagonal"
rings = 2
diameter = "6 m"
gap = "2 cm"
pixels = 96
supersampling = 2
[coronagraph]
{coronagraph}
[dark_hole]
inner = 4
outer = 10
sampling = 2
{dark_hole}
[light]
wavelength = "500 nm"
{light}
"""
LYOT = 'type = "lyot"\nmask_radius = 4\nmask_pixels = 64\nlyot_outer = 0.6'

BUDGET = """
matrix = "m"
target = 1e-10
reserve = 0.1
[terms.cophasing]
share = 0.6
basis = "segment"
estimate = "noise"
owner = "Controls"
[terms.structure]
share = 0.3
[terms."structure/thermal"]
share = 0.9
basis = "kl"
estimate = "thermal"
muf = 1.5
[terms.jitter]
share = 0.1
estimate = 3e-12
"""


def unavailable(reason):
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def every(conditions):
    """Like `all`, but false of nothing."""
    listed = list(conditions)
    return bool(listed) and all(listed)


def close(actual, expected, rtol=1e-9):
    """One expected number stands for any count of actual ones, but not for none."""
    assert np.size(actual)
    assert np.ndim(expected) == 0 or np.shape(actual) == np.shape(expected)
    np.testing.assert_allclose(actual, expected, rtol=rtol, atol=0, equal_nan=False)


def close_in_norm(actual, expected, rtol=1e-9):
    """Relative to the largest element, for arrays with entries near zero."""
    assert np.shape(actual) == np.shape(expected)
    assert np.abs(np.subtract(actual, expected)).max() <= rtol * np.abs(expected).max()


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def save(name, array):
    np.save(name, array)
    return name


def small_design(name="design.toml", coronagraph=LYOT, dark_hole="", light=""):
    return write(name, SMALL_DESIGN.format(coronagraph=coronagraph, dark_hole=dark_hole, light=light))


def random_psd(size, scale, seed=0, rank=None):
    factor = np.random.default_rng(seed).normal(size=(size, rank or 2 * size)) * np.linspace(0.4, 1.6, size)[:, None]
    return factor @ factor.T * scale / factor.shape[1]


def sigmas(run):
    rows = run["tolerances"] if isinstance(run, dict) else run.as_json()["tolerances"]
    return np.array([row["sigma_pm"] for row in rows], dtype=float)


def stored_arrays(db, ref):
    from budget.store.blobs import load_arrays
    from budget.store.database import reading
    from budget.store.refs import resolve

    with reading(db) as connection:
        return load_arrays(connection, resolve(connection, ref).arrays)


def command(url, *words):
    return [sys.executable, "-m", "budget", "--db", str(url), *map(str, words)]


def run_process(url, *words, **options):
    return subprocess.run(command(url, *words), capture_output=True, text=True, timeout=300, **options)


def connect(url):
    """Straight to the database, as another program would go."""
    if url.startswith("postgresql"):
        import psycopg

        return closing(psycopg.connect(url, autocommit=True))
    return closing(sqlite3.connect(url, isolation_level=None))


def tamper(url, statement, parameters=()):
    """Change history, after taking away what protects it."""
    with connect(url) as connection:
        if url.startswith("postgresql"):
            connection.execute("SET session_replication_role = replica")
            statement = statement.replace("?", "%s")
        else:
            for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
                connection.execute(f"DROP TRIGGER {name}")
        assert connection.execute(statement, parameters).rowcount


class Cli:
    def __init__(self, url):
        self.url = url

    def text(self, *words, status=0):
        result = CliRunner().invoke(app, ["--db", self.url, *map(str, words)], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    def __call__(self, *words, status=0):
        return json.loads(self.text(*words, "--json", status=status).stdout)

    def entries(self):
        result = CliRunner().invoke(app, ["--db", self.url, "log", "--limit", "0", "--json"])
        return json.loads(result.stdout).get("entries", [])

    def refused(self, *words, saying):
        before = self.entries()
        result = self.text(*words, status=2)
        assert result.stdout == ""
        assert saying in " ".join(result.stderr.split())
        assert self.entries() == before


def budget_file(terms, matrix="m", **root):
    """`terms` are tables by name."""
    return write("b.toml", tomli_w.dumps({"matrix": matrix, "target": 1e-10, **root, "terms": terms}))


def by_name(result):
    return {term["name"]: term for term in (result["total"], *result["terms"])}


def plain_contrast(db, design):
    """From a wavefront in pm to the mean contrast of a monochromatic Lyot design, by HCIPy alone."""
    import hcipy

    import budget

    arrays = stored_arrays(db, design)
    settings = budget.show(db, design).thing.content
    grid = hcipy.make_pupil_grid(len(arrays["pupil"]))
    radius = settings["coronagraph"]["mask_radius"]
    plane = hcipy.make_pupil_grid(settings["coronagraph"].get("mask_pixels", 150), 2 * radius)
    mask = 1 - hcipy.evaluate_supersampled(hcipy.make_circular_aperture(2 * radius), plane, 8)
    lit = hcipy.Field((arrays["pupil"] * arrays.get("apodizer", 1)).ravel(), grid)
    stop = hcipy.Field(arrays.get("lyot_stop", np.ones(grid.size)).ravel(), grid)
    hole = settings["dark_hole"]
    side = 2 * int(hole["outer"] * hole["sampling"]) + 1
    image = hcipy.make_pupil_grid(side, side / hole["sampling"])
    radii = np.hypot(image.x, image.y).round(9)
    inside = (radii > hole["inner"]) & (radii <= hole["outer"])
    coronagraph = hcipy.LyotCoronagraph(grid, mask, stop)
    camera = hcipy.FraunhoferPropagator(grid, image)
    peak = camera(hcipy.Wavefront(lit * stop)).intensity.max()

    def contrast(wavefront):
        field = lit * np.exp(2j * np.pi * np.ravel(wavefront) / 5e5)
        return float(camera(coronagraph(hcipy.Wavefront(field))).intensity[inside].mean() / peak)

    return contrast
