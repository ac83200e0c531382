"""All that a run's workbook shows, gathered so that writing it needs no database."""

from dataclasses import dataclass, field

from budget.model.results import Json
from budget.model.types import Array
from budget.store.runs import Run
from budget.store.versions import Version


@dataclass(frozen=True)
class Origin:
    """What ties a workbook to its database."""

    database: str
    database_id: str
    token: str
    exported_by: str
    command: str
    lineage: list[tuple[int, str, Version]]  # depth, role and version


@dataclass(frozen=True)
class RunContent:
    run: Run
    labels: list[str]
    centres: Array | None
    arrays: dict[str, Array]
    history: list[tuple[Version, Json]]  # oldest first, each with its run's number and margin
    figures: list[bytes] = field(default_factory=list)
    superseded: bool = False

    @property
    def term_settings(self) -> dict[str, Json]:
        return dict(self.run.inputs["budget"].content["terms"]) if self.run.kind == "budget" else {}
