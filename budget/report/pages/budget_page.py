"""What a budget's page says, beyond what any run's does."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from budget.model.tree import RSS, TOTAL, depth_of, short_name
from budget.report.content import CaseContent, RunContent
from budget.report.pages.plots import Plot, PlotAxis, Point, Series
from budget.report.pages.run_page import RunPage
from budget.report.pages.tables import Cell, PageTable, fraction, margin, margin_with_confidence, number, state_cell
from budget.report.review.diagram import Diagram
from budget.report.review.history import BudgetReview, HistoryLine
from budget.report.review.wording import amount_text, counted, tone_of, tone_of_state
from budget.results.assessment import WORST_COUNT
from budget.results.outcomes import Term
from budget.results.regions import Region, RowKind, TreeRow
from budget.results.requirements import NOTES, Requirement
from budget.results.sentences import limit_text
from budget.results.verdicts import State
from budget.specs.terms import TEXT_COLUMNS, TermSpec
from budget.store.contents import description_of
from budget.text import percent

MOST_VERSIONS = 50
_MOST_CHANGES = 20
_MOST_LINES = 6000  # in the trees of other cases and zones, or margins side by side


@dataclass(frozen=True, kw_only=True)
class Node:
    name: str
    share: str = ""
    allocation: str = ""
    estimate: str = ""
    margin: str = ""
    state: State | None = None  # None for a line that closes a branch
    remarks: str = ""
    children: tuple["Node", ...] = ()


def _remarks(term: Term, spec: TermSpec, unit: str) -> str:
    remarks = [getattr(term, key) for key in TEXT_COLUMNS]
    if spec.count:
        remarks.append(f"{spec.count} alike")
    if spec.contingency:
        remarks.append(f"with {percent(spec.contingency, sign='')} contingency")
    if term.combine:
        remarks.insert(0, "root-sum-square" if term.combine == RSS else "sum")
    if term.stated is not None:
        remarks.append(f"stated as {amount_text(term.stated, unit)}")
    if term.value is not None or term.tolerance is not None:
        remarks.append(f"value {amount_text(term.value)}, tolerance {amount_text(term.tolerance)} {term.per or ''}")
    if term.quantile is not None:
        remarks.append(f"{amount_text(term.quantile, unit)} at its confidence")
    if term.rows_over and not term.combine:
        remarks.append(f"{counted(term.rows_over, 'row')} over tolerance")
    return " · ".join(filter(None, remarks))


def _node(region: Region, row: TreeRow, children: Sequence[Node] = ()) -> Node:
    unit = region.case.outcome.unit
    if row.kind is not RowKind.TERM:
        allocation, estimate = (amount_text(each, unit) if each else "" for each in (row.allocation, row.estimate))
        return Node(name=row.label, allocation=allocation, estimate=estimate)
    return Node(
        name=row.label,
        share=percent(row.share, sign="") if row.depth else "",
        allocation=amount_text(row.allocation, unit),
        estimate=amount_text(row.estimate, unit),
        margin=margin_with_confidence(row.term),
        state=region.state(row.term.name),
        remarks=_remarks(row.term, region.case.term_specs.get(row.term.name) or TermSpec(), unit),
        children=tuple(children),
    )


def tree_of(region: Region) -> Node:
    """The region's rows, each under its branch."""
    by_depth: dict[int, list[Node]] = {}
    for row in reversed(region.rows):
        if not row.is_empty:
            children = by_depth.pop(row.depth + 1, [])
            by_depth.setdefault(row.depth, []).append(_node(region, row, children[::-1]))
    return by_depth[0][0]


class RegionTree(NamedTuple):
    place: str
    measure: str
    root: Node


def version_anchor(number: int) -> str:
    return f"version-{number}"


def _requirement_row(requirement: Requirement) -> dict[str, Cell]:
    return {
        "ID": Cell(requirement.term.requirement),
        "Group": Cell(requirement.label),
        "Requirement": Cell(requirement.sentence),
        "Limit": Cell("" if requirement.limit is None else limit_text(requirement.limit), is_number=True),
        "Estimate": number(requirement.estimate, requirement.unit),
        "Unit": Cell(requirement.unit),
        "Complies": Cell(requirement.complies, tone=tone_of(requirement.complies)),
        "Owner": Cell(requirement.term.owner),
        "Run": Cell(str(requirement.runs)),
    }


def _version_row(line: HistoryLine) -> dict[str, Cell]:
    version = line.version
    worst = fraction(line.margins.worst)
    if line.margins.is_over:
        worst = Cell(f"{worst.text} over".strip(), is_number=True, tone="red")
    return {
        "Version": Cell(" ".join([str(version.version), *line.tags]), anchor=version_anchor(version.version)),
        "Stored": Cell(f"{version.time[:10]} by {version.author}"),
        "Message": Cell(version.message),
        "What changed": Cell("\n".join(line.changes(_MOST_CHANGES))),
        "Total's margin": fraction(line.margins.total),
        "Worst of any term": worst,
        "Run": number(line.margins.run),
    }


def _version_point(line: HistoryLine, value: float, is_labelled: bool) -> Point:
    version = line.version
    title = f"Version {version.version}: {percent(value)}. {version.message}".strip()
    return Point(version.version, 100 * value, title, " ".join(line.tags)[:16] if is_labelled else "")


class BudgetPage(RunPage):
    requirement_notes = NOTES

    def __init__(self, content: RunContent, review: BudgetReview, with_figures: bool) -> None:
        super().__init__(content, with_figures)
        self.review = review
        self.description = description_of(review.version)
        self.assessment = content.assessment
        self.diagram = Diagram(self.assessment)
        self._cases: dict[int | None, CaseContent] = {case.run.run: case for case in content.all_cases}

    def _worst_cells(self, name: str) -> dict[str, Cell]:
        assessment = self.assessment
        return {"Worst margin": margin(assessment.worst(name)), "Where": Cell(assessment.place(name))}

    def _top_row(self, name: str) -> dict[str, Cell]:
        assessment = self.assessment
        term = assessment.lead.terms[name]
        measure = self.content.measure
        has_regions = assessment.has_several_regions
        row = {
            "Term": Cell(short_name(name), indent=depth_of(name)),
            "State": Cell(assessment.words(name), tone=tone_of_state(assessment.states[name])),
            **(self._worst_cells(name) if has_regions else {}),
            f"Margin in {assessment.lead.place}" if has_regions else "Margin": margin(term),
            f"Allocation ({measure})": number(term.allocation, measure),
            f"Estimate ({measure})": number(term.estimate, measure),
        }
        if baseline := self.review.baseline:
            earlier = baseline.terms.get(name)
            row[self.review.baseline_heading(has_regions)] = margin(earlier) if earlier else Cell("new", is_number=True)
        return row

    @property
    def top(self) -> PageTable:
        return PageTable.of(map(self._top_row, self.assessment.top))

    @property
    def worst(self) -> PageTable:
        assessment = self.assessment
        return PageTable.of(
            {
                "Term": Cell(name),
                "State": state_cell(assessment.states[name]),
                **self._worst_cells(name),
                "Owner": Cell(assessment.worst(name).owner),
            }
            for name in assessment.ranked[:WORST_COUNT]
        )

    @property
    def changes(self) -> list[str]:
        return self.review.changes(_MOST_CHANGES)

    def _tree(self, region: Region) -> RegionTree:
        return RegionTree(region.place, region.case.measure, tree_of(region))

    @property
    def tree(self) -> RegionTree:
        return self._tree(self.assessment.lead)

    @cached_property
    def shown_regions(self) -> list[Region]:
        """As many as there is room for."""
        return self.assessment.regions[: _MOST_LINES // len(self.assessment.names)]

    @property
    def other_trees(self) -> list[RegionTree]:
        return [self._tree(region) for region in self.shown_regions if region is not self.assessment.lead]

    def _region_row(self, region: Region) -> dict[str, Cell]:
        case = self._cases[region.case.run]
        total = region.terms[TOTAL]
        zone = next((zone for zone in case.findings.zones if zone.name == region.zone), None)
        return {
            "Where": Cell(region.place),
            "Worst state": state_cell(region.worst_state),
            "Total's margin": margin(total),
            "Target": number(zone.target if zone else case.run.target, case.measure),
            "Allocation": number(total.allocation, case.measure),
            "Estimate": number(total.estimate, case.measure),
            "Of": Cell(case.measure),
            "Caution": Cell("; ".join(case.caveats)),
            "Run": number(case.run.run),
        }

    @property
    def regions(self) -> PageTable:
        return PageTable.of(map(self._region_row, self.assessment.regions))

    @property
    def margins_by_region(self) -> PageTable:
        def cell(region: Region, name: str) -> Cell:
            state = region.state(name)
            plain = margin(region.terms[name], state)
            is_telling = state in (State.WITHIN, State.THIN_MARGIN, State.NO_ALLOCATION) or region.terms[name].is_over
            return plain if is_telling else plain._replace(text=f"{plain.text} ({state.words})")

        rows = [
            [Cell(short_name(name), indent=depth_of(name)), *(cell(region, name) for region in self.shown_regions)]
            for name in self.assessment.names
        ]
        return PageTable.of_columns(["Term", *(region.place for region in self.shown_regions)], rows)

    @property
    def requirements(self) -> PageTable:
        return PageTable.of(map(_requirement_row, self.assessment.requirements))

    @property
    def versions(self) -> PageTable:
        return PageTable.of(map(_version_row, reversed(self.content.history)))

    @property
    def margins_over_versions(self) -> Plot | None:
        history = self.content.history
        if len(history) < 2 or not self._with_figures:
            return None
        totals = [_version_point(line, line.margins.total, True) for line in history if line.margins.total is not None]
        worst = [_version_point(line, line.margins.worst, False) for line in history if line.margins.worst is not None]
        total = "The total, in the base case" if self.run.cases else "The total"
        series = [Series(total, totals, has_line=True), Series("The worst term", worst, has_line=True)]
        axes = (PlotAxis("Version", is_whole=True), PlotAxis("Margin (%)", includes_zero=True))
        return Plot.of("Margins over the versions; the table below has the figures", *axes, series)
