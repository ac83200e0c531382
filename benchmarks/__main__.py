"""`python -m benchmarks [SUITE ...]` prints a table, and exits 1 if a goal is missed. `SUITES` has their names."""

import contextlib
import sys
import tempfile

from benchmarks import apodizers, checks, history, large_budget, loops, optics, review, stability, tables, tolerancing

SUITES = {
    "optics": optics.run,
    "apodizers": apodizers.run,
    "checks": checks.run,
    "tolerancing": tolerancing.run,
    "stability": stability.run,
    "loops": loops.run,
    "review": review.run,
    "tables": tables.run,
    "history": history.run,
    "large-budget": large_budget.run,
}

print("| Case | Ours (s) | Baseline (s) | Ratio | Goal |\n|---|---|---|---|---|")
missed = False
with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
    for name in sys.argv[1:] or SUITES:
        for result in SUITES[name]():
            print(result, flush=True)
            missed |= not result.met
sys.exit(missed)
