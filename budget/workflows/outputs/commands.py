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
        yield f"--{key.replace('_', '-')}"
        yield ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _subcommand(run: Run) -> list[str]:
    if run.kind == "validation":
        return ["validate", str(run.parent_run), "--seed", str(run.seed)]
    words = ["allocate" if run.kind == "allocation" else "evaluate", "--matrix", run.inputs["matrix"].ref]
    if "covariance" in run.inputs:
        words += ["--cov", run.inputs["covariance"].ref]
    for role in ("static", "loop"):
        if role in run.inputs:
            words += [f"--{role}", run.inputs[role].ref]
    return words


def repeating_command(run: Run) -> str:
    """Where the inputs do not fit on a line, `verify` recomputes the run from what is stored."""
    verify = f"budget verify {run.ref}"
    if run.kind == "budget" or "aberration" in run.parameters:
        return verify
    flags = [word for key, value in run.parameters.items() for word in _flags(key, value)]
    command = shlex.join(["budget", *_subcommand(run), *flags])
    return command if len(command) <= _LONGEST else verify
