"""All that a workbook or a page shows, gathered so that writing it needs no database."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from budget.model.findings import Findings
from budget.model.metrics import STABILITY, ZoneFigures
from budget.model.results import CONTRAST, TOTAL, Change, Json, Term, Tolerance
from budget.model.run_arrays import RunArrays
from budget.model.types import Array
from budget.model.verdicts import Doubt, over_budget, unproven
from budget.report.review.colour_scale import ColourScale
from budget.report.review.outlines import Outlines
from budget.report.review.segment_maps import SegmentMap
from budget.report.review.standings import JudgedCase, Standings
from budget.report.review.tones import Tone
from budget.report.review.trade_table import TradeTable
from budget.report.review.wording import changes_in_lines, counted
from budget.specs.budget import CaseSpec
from budget.specs.terms import TermSpec
from budget.store.budget_history import VersionMargins
from budget.store.lineage import Ancestor
from budget.store.remarks import remarks_of
from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import shortened


@dataclass(frozen=True, kw_only=True)
class Origin:
    """What ties a file to its database."""

    database: str
    database_id: str
    token: str
    exported_by: str
    command: str
    lineage: list[Ancestor]


@dataclass(frozen=True)
class HistoryLine:
    version: Version
    tags: Sequence[str]
    margins: VersionMargins  # empty unless it is a budget's

    def changes(self, most: int) -> list[str]:
        """Since the version before; or of a first version, what it holds."""
        return changes_in_lines(remarks_of(self.version).changes, most) or [self.version.summary]


@dataclass(frozen=True, kw_only=True)
class Baseline:
    """The newest earlier version that has a tag, or else the version before."""

    version: Version
    tags: list[str]
    changes: list[Change]  # from it to the budget under review
    terms: dict[str, Term]  # each where it did worst, under the name that it has now


@dataclass(frozen=True, kw_only=True)
class BudgetReview:
    """What the database said of a budget when it was exported."""

    version: Version
    newest_version: int
    tags: list[str]
    verdict: str  # as `status` words it
    tone: Tone
    reasons: list[str]  # for a verdict that is not good
    stale: list[str]
    baseline: Baseline | None

    @property
    def title(self) -> str:
        tags = f" ({', '.join(self.tags)})" if self.tags else ""
        return f"Budget {self.version.name}, version {self.version.version}{tags}"

    @property
    def changes_title(self) -> str:
        baseline = self.baseline
        if baseline is None:
            return "Changes: none, as this is the first version"
        if baseline.tags:
            return f"Changes since {', '.join(baseline.tags)} (version {baseline.version.version})"
        return f"Changes since version {baseline.version.version} (no earlier version is tagged)"

    def baseline_heading(self, has_regions: bool) -> str:
        """Of a column of its margins."""
        if self.baseline is None:
            return ""
        name = self.baseline.tags[-1] if self.baseline.tags else f"version {self.baseline.version.version}"
        return f"{'Worst' if has_regions else 'Margin'} at {shortened(name, 24)}"


@dataclass(frozen=True, kw_only=True)
class PupilMaps:
    """Of one case."""

    case: str | None
    outlines: Outlines
    names: Sequence[str] | None  # of the segments
    maps: list[SegmentMap]
    count: int  # of which `maps` are chosen

    @property
    def caption(self) -> str:
        are_tolerances = self.maps[0].is_of_tolerances
        caption = "Tolerances by segment" if are_tolerances else "Errors by segment"
        if self.case:
            caption += f", where the case {self.case} differs"
        if self.count > len(self.maps):
            caption += f": the {len(self.maps)} {'tightest' if are_tolerances else 'first'} of {self.count:,} maps"
        return caption

    def scale_of(self, chosen: SegmentMap) -> ColourScale:
        """Maps in one measure share it."""
        return ColourScale.of(each for each in self.maps if each.measure == chosen.measure)

    def name_of(self, segment: int) -> str:
        return self.names[segment - 1] if self.names else str(segment)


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
    doubt: Doubt  # what exact optics add to a budget's estimates
    judged_as: str  # the run's kind; for a validation of stability or zones, that of the run which it checked
    biased_terms: frozenset[str]  # those whose estimate is a covariance with a mean
    noise_factor: float | None  # from a budget's stability to its flux-ratio noise
    zone: ZoneFigures | None  # that its tree is of
    override: CaseSpec | None = None  # this and the next two are for cases other than the base
    sheet_label: str | None = None
    unit_factor: float = 1.0  # from the base case's unit to its own

    @cached_property
    def is_contradicted(self) -> bool:
        """Whether exact optics fail a term that its margin passes."""

        def failing(doubt: Doubt) -> set[str]:
            doubted = unproven(self.run, self.findings, doubt, self.run.estimated_terms)
            return {*over_budget(self.run, self.findings, doubt), *doubted}

        return self.doubt != Doubt() and failing(self.doubt) != failing(Doubt())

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
    review: BudgetReview | None  # of a budget
    pupils: list[PupilMaps]
    origin: Origin

    @property
    def all_cases(self) -> list[CaseContent]:
        return [self, *self.cases]

    @property
    def cautions(self) -> list[str]:
        """What a reader of its verdict should know."""
        caveats = dict.fromkeys(caveat for case in self.all_cases for caveat in case.caveats)
        cautions = [f"It rests on an {caveat}." for caveat in caveats]
        if self.review and self.review.newest_version > self.review.version.version:
            cautions.append(f"This is not the newest version, which is {self.review.newest_version}.")
        rows_over = max(case.run.terms[0].rows_over or 0 for case in self.all_cases) if self.review else 0
        if rows_over:
            cautions.append(f"At the run, estimates exceed {counted(rows_over, 'single tolerance')}; see Requirements.")
        return cautions

    @cached_property
    def standings(self) -> Standings:
        """Of a budget, as `status` judges it."""
        return Standings([JudgedCase(case.run, case.findings, case.doubt, case.superseded) for case in self.all_cases])

    @property
    def title(self) -> str:
        if self.review:
            return self.review.title
        subject = "Stability" if self.is_stability else "Contrast"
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
