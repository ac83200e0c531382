"""What a run's check against exact optics adds to the whole command."""

from collections.abc import Iterator

import budget
from benchmarks.measure import Result, best, command
from benchmarks.optics import REFERENCE

CASES = (("narrow", "piston"), ("wide", "piston"), ("medium", "z1-z6"))


def run() -> Iterator[Result]:
    """The baseline is the same matrix exported and imported again, which has no optics to be checked against."""
    db = budget.Database("checks.db")
    for design, modes in CASES:
        budget.add_design(db, design, REFERENCE / f"luvoir-a-{design}/design.toml")
        budget.build_matrix(db, "built", design=design, modes=modes)
        budget.import_matrix(db, "imported", budget.export_matrix(db, "built", "m.fits", force=True).path)
        budget.model_covariance(db, "c", matrix="built", model="exponential", sigma="10 pm", length="3 m")
        assert budget.evaluate(db, matrix="built", cov="c").details["model_check"]["method"]
        tasks = [command("checks.db", "evaluate", "--matrix", name, "--cov", "c") for name in ("built", "imported")]
        checked, unchecked = best(*tasks)
        yield Result(f"`evaluate` with its check, {design}, {modes}", checked, unchecked, 1.5, faster=False)
