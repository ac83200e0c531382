"""All that a workbook or a page shows, gathered so that writing it needs no database."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from budget.model.metrics import Metric
from budget.model.records import Json
from budget.model.tree import TOTAL
from budget.model.types import Array
from budget.report.review.history import BudgetReview, HistoryLine, Origin
from budget.report.review.pupil_maps import PupilMaps
from budget.report.review.wording import counted
from budget.results.arrays import RunArrays
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.findings import Findings, ZoneFigures
from budget.results.outcomes import Term, Tolerance
from budget.results.verdicts import Cause, reasons_in_lines
from budget.specs.terms import TermKind, TermSpec
from budget.store.runs import Run
from budget.store.versions import Version

_FAULTS = {
    Cause.SUPERSEDED: "is SUPERSEDED by corrected rules",
    Cause.FAILED_VALIDATION: "is CONTRADICTED by its validation",
    Cause.FAILED_CHECK: "is OUT OF RANGE of the quadratic model",
}
_MOST_REASONS = 5
ColumnKind: TypeAlias = Literal["text", "integer", "contrast", "general", "percent", "pm", "amount"]


class TradeColumn(NamedTuple):
    heading: str
    kind: ColumnKind
    values: list[float | str | None]  # one for each point


class FrontPoint(NamedTuple):
    """A feasible point."""

    run: int
    name: str
    target: str
    x: float
    tightest: float
    is_best: bool


@dataclass(frozen=True, kw_only=True)
class TradeTable:
    columns: list[TradeColumn]
    notes: list[str]
    front: list[FrontPoint]
    x_label: str
    y_label: str

    @property
    def rows(self) -> list[tuple[float | str | None, ...]]:
        return list(zip(*(column.values for column in self.columns), strict=True))


@dataclass(frozen=True, kw_only=True)
class CaseContent:
    """One run: a case of a budget, or a run that has no cases."""

    run: Run
    case: Case
    arrays: RunArrays
    labels: list[str]
    centres: Array | None
    has_linear_term: bool
    biased_terms: frozenset[str]  # those whose estimate is a covariance with a mean
    zone: ZoneFigures | None  # that its tree is of
    sheet_label: str | None = None  # this and the next are for cases other than the base
    unit_factor: float = 1.0  # from the base case's unit to its own

    @property
    def findings(self) -> Findings:
        return self.case.findings

    @property
    def term_specs(self) -> Mapping[str, TermSpec]:
        """Empty unless the run is a budget's."""
        return self.case.term_specs

    @property
    def terms(self) -> list[Term]:
        """In its `zone`."""
        return self.case.trees[self.zone.name if self.zone else None]

    @property
    def noise_factor(self) -> float | None:
        """From a budget's stability to its flux-ratio noise."""
        return self.case.budget.case(self.run.case).flux_ratio_noise(1.0) if self.case.budget else None

    @property
    def fault(self) -> str | None:
        """What is wrong with the run itself, to follow its name."""
        return next((_FAULTS[reason.cause] for reason in self.case.reasons if reason.cause in _FAULTS), None)

    @property
    def has_matrix(self) -> bool:
        return "matrix" in self.run.inputs

    @property
    def quantity(self) -> Metric:
        return self.findings.quantity

    @property
    def rests_on_fields(self) -> bool:
        """Whether it judges stability or zones on a matrix, so that no formula gives its tolerances."""
        return self.has_matrix and self.findings.judged is not None

    @cached_property
    def has_loops(self) -> bool:
        validation = self.findings.validation
        is_simulated = validation is not None and bool(validation.simulations)
        return is_simulated or bool(self.findings.loops) or any(map(self.is_under_loop, self.term_specs))

    def is_under_loop(self, term: str) -> bool:
        spec = self.term_specs.get(term)
        return spec.kind is TermKind.DRIFT if spec else not self.term_specs and self.has_loops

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
        return [*self.findings.caveats, *self.run.floor_source.caveats]

    @property
    def measure(self) -> str:
        return self.quantity.measure(self.run.unit)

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
        cases = self.case.budget.cases if self.case.budget else None
        override = cases[self.run.case] if cases and self.run.case else None
        if override is None or term == TOTAL:
            return getattr(override, key, None) is not None
        return term in override.terms and override.terms[term].sets(key)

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
    assessment: Assessment
    cases: list[CaseContent]  # the others
    history: list[HistoryLine]  # oldest first
    review: BudgetReview | None  # of a budget
    pupils: list[PupilMaps]
    origin: Origin

    @property
    def all_cases(self) -> list[CaseContent]:
        return [self, *self.cases]

    @property
    def caveats_of_any_case(self) -> list[str]:
        return list(dict.fromkeys(caveat for case in self.all_cases for caveat in case.caveats))

    @property
    def reasons(self) -> list[str]:
        """The worst few for its verdict."""
        return reasons_in_lines(self.assessment.reasons, _MOST_REASONS)

    @property
    def cautions(self) -> list[str]:
        """What no figure or sentence of it should be read without."""
        cautions = [f"It rests on an {caveat}." for caveat in self.caveats_of_any_case]
        if self.review and self.review.newest_version > self.review.version.version:
            cautions.append(f"This is not the newest version, which is {self.review.newest_version}.")
        return cautions

    @property
    def rows_over_note(self) -> list[str]:
        """Of a budget: one sentence, or none."""
        count = max(case.run.terms[0].rows_over or 0 for case in self.all_cases)
        return (
            [f"At the run, estimates exceed {counted(count, 'single tolerance')}; see Requirements."] if count else []
        )

    @property
    def title(self) -> str:
        if self.review:
            return self.review.title
        subject = self.quantity.name.capitalize()
        by_zone = " by zone" if self.zone else ""
        return f"{subject} {self.run.kind}{by_zone} on {self.run.inputs['matrix'].ref}, run {self.run.run}"


@dataclass(frozen=True, kw_only=True)
class TradeResults:
    version: Version
    rows: list[Json]  # their columns depend on what the trade varies
    table: TradeTable
    warnings: list[str]
    origin: Origin

    @property
    def title(self) -> str:
        return f"Trade {self.version.name}, version {self.version.version}"
