"""What workflows that write files have in common."""

from dataclasses import dataclass, field
from pathlib import Path

from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import file_stem


@dataclass(frozen=True)
class Written:
    """A file that was written, and what it shows."""

    ref: str
    path: Path
    warnings: list[str] = field(default_factory=list)
    run: int | None = None
    sha256: str | None = None


def default_stem(thing: Version | Run) -> str:
    if isinstance(thing, Version):
        return f"{file_stem(thing.name)}-v{thing.version}"
    if "budget" in thing.inputs:
        return f"{default_stem(thing.inputs['budget'])}-run-{thing.run}"
    return f"run-{thing.run}"
