"""`python -m benchmarks [optics|checks|tolerancing|history ...]` prints a table, and exits 1 if a goal is missed."""

import contextlib
import sys
import tempfile

from benchmarks import checks, history, optics, tolerancing

SUITES = {"optics": optics.run, "checks": checks.run, "tolerancing": tolerancing.run, "history": history.run}

print("| Case | Ours (s) | Baseline (s) | Ratio | Goal |\n|---|---|---|---|---|")
missed = False
with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
    for name in sys.argv[1:] or SUITES:
        for result in SUITES[name]():
            print(result, flush=True)
            missed |= not result.met
sys.exit(missed)
