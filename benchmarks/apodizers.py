"""Optimising an apodizer, against the plain HCIPy loop over the narrow reference design's segments."""

import time
from collections.abc import Iterator
from pathlib import Path

import tomli_w

import budget
from benchmarks.measure import Result, best, python
from benchmarks.optics import PEAK_MEMORY, REFERENCE, plain_loop
from budget.formats.design_files import EXAMPLES
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file
from budget.workflows.loading import fetch_design


def run() -> Iterator[Result]:
    db = budget.Database("apodizers.db")
    budget.add_design(db, "reference", REFERENCE / "luvoir-a-narrow/design.toml")
    reference = fetch_design(db, "reference")[1]
    loop = plain_loop(reference, reference.segment_count)
    settings = read_spec_file(Source(EXAMPLES / "narrow-broadband.toml"))
    settings["coronagraph"] |= {"apodizer": "optimised", "design_floor": 3e-11}
    Path("optimised.toml").write_text(tomli_w.dumps(settings), encoding="utf-8")

    loop_before = best(loop, repeats=2)[0]
    started = time.perf_counter()
    peak = python("-c", PEAK_MEMORY, "--db", "apodizers.db", "design", "add", "optimised", "optimised.toml")
    whole_command = time.perf_counter() - started
    baseline = min(loop_before, best(loop, repeats=2)[0])
    yield Result("Narrow apodizer, 256 px, 10 % band: whole `design add`", whole_command, baseline, 20, faster=False)
    yield Result("The same: peak memory (GB)", float(peak), 2, 1, faster=False)
