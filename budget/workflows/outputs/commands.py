"""The command line that repeats a run."""

import shlex
from collections.abc import Iterator
from typing import Any

from budget.store.runs import Run

_LONGEST = 1500
_TABLE_FLAGS = {"weights": "--weight", "group": "--group", "pins": "--pin", "min": "--min", "max": "--max"}


def _flags(key: str, value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for selector, item in value.items():
            yield from (_TABLE_FLAGS[key], f"{selector}={item}")
    elif key == "quantiles":
        for item in value:
            yield from ("--quantile", str(item))
    elif value is True:
        yield f"--{key}"
    elif value:
        yield from (f"--{key}", ",".join(value) if isinstance(value, list) else str(value))


def repeating_command(run: Run) -> str:
    """Where the inputs do not fit on a line, `verify` recomputes the run from what is stored."""
    if run.kind == "validation":
        words = ["validate", str(run.parent_run), "--seed", str(run.seed)]
    elif run.kind == "budget" or "aberration" in run.parameters:
        return f"budget verify {run.ref}"
    else:
        words = ["allocate" if run.kind == "allocation" else "evaluate", "--matrix", run.inputs["matrix"].ref]
        words += ["--cov", run.inputs["covariance"].ref] if "covariance" in run.inputs else []
    command = shlex.join(["budget", *words, *(word for item in run.parameters.items() for word in _flags(*item))])
    return command if len(command) <= _LONGEST else f"budget verify {run.ref}"
