"""All that a workbook shows, gathered so that writing it needs no database."""

from dataclasses import dataclass

from budget.model.findings import Findings
from budget.model.results import Json
from budget.model.run_arrays import RunArrays
from budget.model.types import Array
from budget.specs.terms import TermSpec
from budget.store.lineage import Ancestor
from budget.store.runs import Run
from budget.store.versions import Version


@dataclass(frozen=True, kw_only=True)
class Origin:
    """What ties a workbook to its database."""

    database: str
    database_id: str
    token: str
    exported_by: str
    command: str
    lineage: list[Ancestor]


@dataclass(frozen=True)
class HistoryLine:
    """A version, and for a budget's, the run that was stored with it."""

    version: Version
    run: int | None = None
    margin: float | None = None


@dataclass(frozen=True, kw_only=True)
class RunContent:
    run: Run
    findings: Findings
    arrays: RunArrays
    requested_confidence: float | None
    term_specs: dict[str, TermSpec]  # empty unless the run is a budget's
    labels: list[str]
    centres: Array | None
    has_linear_term: bool
    history: list[HistoryLine]  # oldest first
    figures: list[bytes]
    superseded: bool
    origin: Origin

    def muf(self, term: str) -> float:
        spec = self.term_specs.get(term)
        return spec.muf if spec and spec.muf else 1.0

    def contrast_muf(self, term: str) -> float:
        spec = self.term_specs.get(term)
        return spec.contrast_muf if spec and spec.contrast_muf else 1.0


@dataclass(frozen=True, kw_only=True)
class TradeResults:
    version: Version
    rows: list[Json]  # their columns depend on what the trade varies
    compared: list[Run]
    figures: list[bytes]
    origin: Origin
