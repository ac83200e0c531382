"""All that a workbook shows, gathered so that writing it needs no database."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from budget.model.findings import Findings
from budget.model.metrics import STABILITY, ZoneFigures
from budget.model.results import CONTRAST, TOTAL, Json, Tolerance
from budget.model.run_arrays import RunArrays
from budget.model.types import Array
from budget.specs.budget import CaseSpec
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
class CaseContent:
    """One run: a case of a budget, or a run that has no cases."""

    run: Run
    findings: Findings
    arrays: RunArrays
    requested_confidence: float | None
    term_specs: dict[str, TermSpec]  # empty unless the run is a budget's
    labels: list[str]
    centres: Array | None
    has_linear_term: bool
    superseded: bool
    judged_as: str  # the run's kind; for a validation of stability or zones, that of the run which it checked
    biased_terms: frozenset[str]  # those whose estimate is a covariance with a mean
    noise_factor: float | None  # from a budget's stability to its flux-ratio noise
    zone: ZoneFigures | None  # that its tree is of
    override: CaseSpec | None = None  # this and the next two are for cases other than the base
    sheet_label: str | None = None
    unit_factor: float = 1.0  # from the base case's unit to its own

    @property
    def has_matrix(self) -> bool:
        return "matrix" in self.run.inputs

    @property
    def is_stability(self) -> bool:
        return self.findings.is_stability

    @property
    def rests_on_fields(self) -> bool:
        """Whether it judges stability or zones on a matrix, so that no formula gives its tolerances."""
        return self.has_matrix and self.findings.judged is not None

    @cached_property
    def has_loops(self) -> bool:
        validation = self.findings.validation
        is_simulated = validation is not None and bool(validation.simulations)
        return is_simulated or bool(self.findings.loops) or any(spec.loop for spec in self.term_specs.values())

    def is_under_loop(self, term: str) -> bool:
        spec = self.term_specs.get(term)
        return spec.loop is not None if spec else self.has_loops and not self.term_specs

    @property
    def has_fixed_figures(self) -> bool:
        """Whether an edit can outdate some estimates or tolerances, since no formula gives them."""
        return self.rests_on_fields or self.has_loops

    @cached_property
    def rates(self) -> list[Tolerance]:
        """The tolerances under a loop."""
        return [row for row in self.run.tolerances if row.drift]

    @cached_property
    def without_rates(self) -> Run:
        """The run with only those tolerances that are amplitudes."""
        return replace(self.run, tolerances=[row for row in self.run.tolerances if not row.drift])

    @property
    def caveats(self) -> list[str]:
        is_approximate = self.findings.judged is not None and self.findings.judged.approximate
        applies = {"APPROXIMATE stability": is_approximate, "ASSUMED floor": self.run.floor_assumed}
        return [caveat for caveat in applies if applies[caveat]]

    @property
    def measure(self) -> str:
        """What headings say that its amounts are in."""
        return STABILITY if self.is_stability and self.run.unit == CONTRAST else self.run.unit

    @property
    def target(self) -> float | None:
        return self.zone.target if self.zone else self.run.target

    @property
    def floor(self) -> float:
        return self.zone.floor if self.zone else self.run.floor

    @property
    def has_zone_targets(self) -> bool:
        return len({zone.target for zone in self.findings.zones}) > 1

    def overrides(self, term: str, key: str) -> bool:
        keys = self.override.terms.get(term) if self.override and term != TOTAL else self.override
        return keys is not None and getattr(keys, key) is not None

    def setting(self, term: str, key: str) -> str:
        """As `--set` takes it."""
        setting = key if term == TOTAL else f"{term}.{key}"
        return setting if self.run.case is None else f"cases.{self.run.case}.{setting}"

    def muf(self, term: str) -> float:
        spec = self.term_specs.get(term)
        return spec.muf if spec and spec.muf else 1.0

    def contrast_muf(self, term: str) -> float:
        spec = self.term_specs.get(term)
        return spec.contrast_muf if spec and spec.contrast_muf else 1.0

    def amplitude(self, term: str) -> float:
        """Both factors together, as one on amplitude."""
        return self.muf(term) * math.sqrt(self.contrast_muf(term))


@dataclass(frozen=True, kw_only=True)
class RunContent(CaseContent):
    cases: list[CaseContent]  # the others
    history: list[HistoryLine]  # oldest first
    figures: list[bytes]
    origin: Origin

    @property
    def all_cases(self) -> list[CaseContent]:
        return [self, *self.cases]


@dataclass(frozen=True, kw_only=True)
class TradeResults:
    version: Version
    rows: list[Json]  # their columns depend on what the trade varies
    compared: list[Run]
    figures: list[bytes]
    origin: Origin
