"""Prints all that a fixed set of commands outputs, stores and writes: `python scripts/record_behaviour.py > FILE`.

A change that is meant to alter no behaviour must leave that text the same, on one machine. With `--text`, the commands
print for people instead of JSON.
"""

import contextlib
import hashlib
import re
import shlex
import shutil
import sqlite3
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import openpyxl
from typer.testing import CliRunner

from budget.cli.app import app

ROOT = Path(__file__).parent.parent
TIME = r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?Z?)?"
IDENTITY = r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|(?<=database )[0-9a-f]{8}"
HEXAGONS = 'builtin = "hexagonal", rings = 2, diameter = "6 m", gap = "2 cm", pixels = 64, supersampling = 2'
LYOT = 'type = "lyot", mask_radius = 4, mask_pixels = 48, lyot_outer = 0.6'
BUDGET = """
matrix = "m"
target = 1e-10
reserve = 0.1
[terms]
cophasing = {share = 0.4, estimate = "noise", owner = "Controls", min = "5pm", max = "15pm", confidence = 0.9}
structure = {share = 0.4}
"structure/inner" = {share = 0.4, estimate = "series", segments = "1-3", basis = "kl", muf = 1.5}
"structure/outer" = {share = 0.5, estimate = "series", segments = "4-7", basis = "scale", contrast_muf = 2}
jitter = {share = 0.1, estimate = 3e-12, requirement = 4711}
later = {share = 0.05, basis = "uniform"}
"""
ZONED = """
matrix = "built"
zones = [4, 7, 10]
target = [1e-10, 8e-11]
confidence = 0.9
terms.cophasing = {share = 0.5, estimate = "white", max = "40pm"}
terms.figure = {share = 0.3, estimate = "white", basis = "scale", muf = 0.5}
terms.jitter = {allocation = 1e-11, sensitivity = 2e-12, per = "mas", power = 2, value = 1.5}
cases.tight = {target = 2e-11, terms.jitter.allocation = 1.5e-11}
"""
STEADY = """
matrix = "built"
metric = "stability"
target = 4e-10
static = "white"
flux_ratio_factor = 1.2
terms.mirror = {share = 0.8}
terms."mirror/change" = {share = 0.5, estimate = "white", muf = 0.3}
terms."mirror/drift" = {share = 0.5, estimate = "walk", loop = "edges"}
terms.other = {share = 0.2, estimate = 1e-11}
cases.zoned = {zones = [4, 6, 10]}
cases.loose = {target = 8e-10}
"""
PLAIN = """
unit = "nm"
combine = "rss"
target = 100
terms.optics = {share = 0.6, estimate = 70, status = "Measured", source = "Test 7"}
terms."optics/primary" = {allocation = 60, estimate = 50, muf = 1.1}
terms."optics/secondary" = {allocation = 40}
terms.thermal = {share = 0.3, sensitivity = 40, per = "K", value = 0.9, note = "Soak"}
cases.late = {unit = "um", terms."optics/secondary" = {allocation = 0.07, estimate = 0.01}}
"""
RSS = """
matrix = "m"
target = 1e-10
combine = "rss"
terms.cophasing = {share = 0.5, estimate = "noise"}
terms.structure = {share = 0.5, estimate = "thermal", basis = "mode"}
"""
TEXTS = {
    "zoned.toml": ZONED,
    "steady.toml": STEADY,
    "plain.toml": PLAIN,
    "bare.toml": 'matrix = "m"\nmetric = "stability"\ntarget = 1e-10\nterms.a = {share = 1, estimate = "thermal"}',
    "stated.toml": 'metric = "stability"\ntarget = 1e-11\nterms.a = {share = 1, estimate = 2e-12, muf = 2}',
    "rss.toml": RSS,
    "edges.toml": 'sensor = {type = "noise", covariance = "white"}\ncontrol = {type = "batch", exposure = "2 s"}',
    "budget.toml": BUDGET,
    "optical.toml": 'matrix = "lyot-ptt"\ntarget = 1e-4\nterms.a = {share = 1, estimate = "waves", modes = "piston"}',
    "trade.toml": 'designs = ["lyot", "shaped.toml"]\ntargets = [1e-10, 0.01]\nvary."dark_hole.outer" = [8, 10]',
    "stored-trade.toml": 'matrices = "m"\ntargets = 1e-10\nbases = ["kl", "segment"]\ncovariances = "thermal"',
    "simulator.py": "def contrast(a):\n    return 1e-11 + 1e-9 * float(a @ a + a.sum() ** 2)",
    "noise.csv": "segment,sigma (pm),mean (pm)\n" + "".join(f"{k},{5 + k},{k % 2}\n" for k in range(1, 8)),
    "groups.csv": "segment,group\n1,a\n2,a\n5,b\n6,b",
    "heat.csv": "segment,soak\n" + "".join(f"{k},0.{k}\n" for k in range(1, 20)),
    "by-name.csv": "name,sigma (pm)\n" + "".join(f"A{k},{k}\n" for k in range(7, 0, -1)),
}


def write_design(name: str, aperture: str, coronagraph: str, dark_hole: str = "", light: str = "") -> None:
    Path(f"{name}.toml").write_text(
        f"aperture = {{{aperture}}}\ncoronagraph = {{{coronagraph}}}\n"
        f'dark_hole = {{inner = 4, outer = 10, sampling = 2{dark_hole}}}\nlight = {{wavelength = "500 nm"{light}}}\n'
    )


def write_table(name: str, heading: str, values: np.ndarray) -> None:
    np.savetxt(name, values, delimiter=",", header=heading, comments="")


def write_designs(generator: np.random.Generator) -> None:
    write_design("lyot", HEXAGONS, LYOT, light=", bandwidth = 0.1, samples = 2")
    write_design("ideal", HEXAGONS, 'type = "ideal", order = 4')
    write_design("vortex", HEXAGONS, 'type = "vortex", charge = 4, lyot_outer = 0.7')
    write_design("shaped", HEXAGONS, 'type = "shaped-pupil", apodizer = "apodizer.npy"')
    write_design("keck", 'builtin = "keck", pixels = 48, diameter = "5 m"', LYOT)
    write_design("dug", HEXAGONS, LYOT, dark_hole=", assumed_floor = 2e-11")
    write_design("bad", HEXAGONS, 'type = "ideal", charge = 2')
    files = 'diameter = "3 m", array_width = "4 m", pupil = "pupil.npy", centres = "centres.csv"'
    write_design("named", files, LYOT, dark_hole=", angles = [0, 120]")
    with open("named.toml", "a") as file:
        file.write('static = {phase = "phase.npy", phase_unit = "nm", surface = true}')
    axis = np.linspace(-2, 2, 64)
    radius = np.hypot(axis, axis[:, None])
    np.save("apodizer.npy", np.exp(-2 * radius**2))
    np.save("pupil.npy", radius < 1.5)
    np.save("phase.npy", generator.normal(size=(64, 64)))
    turns = np.arange(6) * np.pi / 3
    ring = "".join(f"A{k},{np.cos(turn)},{np.sin(turn)}\n" for k, turn in enumerate(turns, 2))
    Path("centres.csv").write_text(f"name,x (m),y (m)\nA1,0,0\n{ring}")


def write_inputs() -> None:
    generator = np.random.default_rng(0)
    write_designs(generator)
    for name, text in TEXTS.items():
        Path(name).write_text(text)
    factor = generator.normal(size=(7, 14))
    matrix = factor @ factor.T * 1e-9
    singles = np.diag(matrix)
    np.save("m.npy", matrix)
    np.save("pairs.npy", np.triu(4e-11 + singles + singles[:, None] + 2 * matrix - 3 * np.diag(singles)))
    np.save("thermal.npy", np.cov(generator.normal(size=(7, 20))) * 20)
    np.save("fields.npy", generator.normal(size=(7, 4, 4, 2)) @ [1e-6, 1e-6j])
    np.save("e0.npy", generator.normal(size=(4, 4, 2)) @ [1e-4, 1e-4j])
    np.save("hole.npy", np.tri(4))
    np.save("motions.npy", generator.normal(size=(5, 38)))
    np.save("cube.npy", generator.normal(size=(2, 9, 9)))
    series = np.column_stack([np.arange(9) ** 2, generator.normal(1, 4, size=(9, 7))])
    write_table("series.csv", "time,S1,S2,S3,S4,S5,S6,S7", series)
    write_table("shapes.csv", "flap,breathe", generator.normal(size=(7, 2)))
    nodes = generator.uniform(-0.6, 0.6, size=(200, 2))
    write_table("fem.csv", "x,y,soak (pm/mK),twist (pm/mK)", np.column_stack([nodes, nodes**2]))
    shutil.copy(ROOT / "tests/frozen/superseded/0002.sqlite", "old.db")


def outputs(folder: Path, as_json: bool) -> Iterator[str]:
    lines = (ROOT / "scripts/recorded_commands.txt").read_text().splitlines()
    for line in (line for line in lines if not line.startswith("#")):
        words = ["--author", "recorder", *shlex.split(line), *(["--json"] if as_json else [])]
        result = CliRunner().invoke(app, words, catch_exceptions=False)
        printed = result.stdout
        notes = [note for note in result.stderr.splitlines() if not re.search(r": \d+/\d+ \(", note)]
        yield "\n".join([f"$ {line} → {result.exit_code}", printed.replace(', "', ',\n"'), *notes]).replace(
            str(folder), ""
        )


def stored_rows(file: Path) -> Iterator[str]:
    with contextlib.closing(sqlite3.connect(file)) as connection:
        for table in ("entries", "versions", "version_parents", "runs", "run_inputs", "tolerances", "terms"):
            yield from (f"{file.name} {table} {row}" for row in connection.execute(f"SELECT * FROM {table}"))
        yield from map(str, connection.execute("SELECT * FROM entry_arrays WHERE role != 'snapshot'"))


def workbook_cells(file: Path) -> Iterator[str]:
    for sheet, values in zip(*(openpyxl.load_workbook(file, data_only=saved) for saved in (False, True)), strict=True):
        widths = [column.width for column in sheet.column_dimensions.values()]
        rules = sorted(str(rule.sqref) for rule in sheet.conditional_formatting)
        yield f"{file.name} {sheet.title} {widths} {rules} {sheet.print_area}"
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
            saved = values[cell.coordinate].value
            yield f"{cell.coordinate} {cell.value!r} {saved!r} {cell.style} {cell.number_format}"


def written_files() -> Iterator[str]:
    for file in sorted(path for path in Path().iterdir() if path.is_file()):
        if file.suffix == ".db":
            yield from stored_rows(file)
        elif file.suffix == ".xlsx":
            yield from workbook_cells(file)
        elif file.suffix in (".csv", ".json", ".toml", ".html"):
            yield f"{file.name}\n{file.read_text(encoding='utf-8')}"
        else:
            yield f"{file.name} {hashlib.sha256(file.read_bytes()).hexdigest()}"


def record(as_json: bool) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        write_inputs()
        texts = [*outputs(Path(folder), as_json), *(written_files() if as_json else ())]
        exported = [
            hashlib.sha256(file.read_bytes()).hexdigest()
            for file in Path().iterdir()
            if file.suffix in (".xlsx", ".json", ".html")
        ]
        for text in texts:
            yield re.sub(
                "|".join(digest[:12] + r"\w*" for digest in exported), "", re.sub(f"{TIME}|{IDENTITY}", "", text)
            )


if __name__ == "__main__":
    print(*record(as_json="--text" not in sys.argv), sep="\n")
