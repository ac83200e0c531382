"""What is read back from any version's `details`, whichever records of `store.origins` wrote them."""

from dataclasses import dataclass, field
from typing import Any

from budget.model.optimisation import Optimisation
from budget.model.provenance import Provenance
from budget.model.results import Change
from budget.store.records import from_json
from budget.store.versions import Version


@dataclass(frozen=True, kw_only=True)
class Remarks:
    sources: dict[str, Provenance] = field(default_factory=dict)  # by role
    notes: list[str] = field(default_factory=list)
    # Of a design.
    throughput: float | None = None
    optimisation: Optimisation | None = None
    varied: dict[str, Any] | None = None
    # Of a matrix.
    recipe: str | None = None
    amplitude_pm: float | None = None
    # Of a budget, since its version before.
    changes: list[Change] = field(default_factory=list)


def remarks_of(version: Version) -> Remarks:
    return from_json(Remarks, version.details)


def throughput_of(version: Version) -> float | None:
    return remarks_of(version).throughput if version.kind == "design" else None
