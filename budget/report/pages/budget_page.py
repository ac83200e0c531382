"""What a budget's page says, beyond what any run's does."""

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
from budget.report.review.requirements import NOTES, Requirement, requirements_of, tone_of
from budget.report.review.standings import WORST_COUNT, Region, Standings, State
from budget.report.review.wording import amount_text, counted, limit_text
from budget.results.outcomes import Term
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


def _remarks(term: Term, unit: str) -> str:
    remarks = [term.requirement, term.owner, term.status, term.note, term.source]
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


def _closing_lines(term: Term, unit: str) -> list[Node]:
    lines = []
    if term.cross_term:
        lines.append(Node(name="(cross terms)", estimate=amount_text(term.cross_term, unit)))
    if term.unallocated:
        lines.append(Node(name="(unallocated)", allocation=amount_text(term.unallocated, unit)))
    if term.excess:
        lines.append(Node(name="(children's excess)", allocation=amount_text(term.excess, unit)))
    return lines


def tree_of(standings: Standings, region: Region, name: str = TOTAL) -> Node:
    term = region.terms[name]
    unit = region.run.unit
    children = [tree_of(standings, region, child) for child in standings.children[name]]
    return Node(
        name=short_name(name),
        share="" if name == TOTAL else percent(term.share, sign=""),
        allocation=amount_text(term.allocation, unit),
        estimate=amount_text(term.estimate, unit),
        margin=margin_with_confidence(term),
        state=region.state(name),
        remarks=_remarks(term, unit),
        children=(*children, *_closing_lines(term, unit)),
    )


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
        self.standings = content.standings
        self.diagram = Diagram(self.standings, content.measure)
        self._cases: dict[int, CaseContent] = {case.run.run: case for case in content.all_cases}

    def _worst_cells(self, name: str) -> dict[str, Cell]:
        standings = self.standings
        return {"Worst margin": margin(standings.worst(name)), "Where": Cell(standings.place(name))}

    def _top_row(self, name: str) -> dict[str, Cell]:
        standings = self.standings
        term = standings.lead.terms[name]
        measure = self.content.measure
        has_regions = standings.has_several_regions
        row = {
            "Term": Cell(short_name(name), indent=depth_of(name)),
            "State": Cell(standings.words(name), tone=standings.states[name].tone),
            **(self._worst_cells(name) if has_regions else {}),
            f"Margin in {standings.lead.place}" if has_regions else "Margin": margin(term),
            f"Allocation ({measure})": number(term.allocation, measure),
            f"Estimate ({measure})": number(term.estimate, measure),
        }
        if baseline := self.review.baseline:
            earlier = baseline.terms.get(name)
            row[self.review.baseline_heading(has_regions)] = margin(earlier) if earlier else Cell("new", is_number=True)
        return row

    @property
    def top(self) -> PageTable:
        return PageTable.of(map(self._top_row, self.standings.top))

    @property
    def worst(self) -> PageTable:
        standings = self.standings
        return PageTable.of(
            {
                "Term": Cell(name),
                "State": state_cell(standings.states[name]),
                **self._worst_cells(name),
                "Owner": Cell(standings.worst(name).owner),
            }
            for name in standings.ranked[:WORST_COUNT]
        )

    @property
    def changes(self) -> list[str]:
        return self.review.changes(_MOST_CHANGES)

    def _tree(self, region: Region) -> RegionTree:
        return RegionTree(region.place, self._cases[region.run.run].measure, tree_of(self.standings, region))

    @property
    def tree(self) -> RegionTree:
        return self._tree(self.standings.lead)

    @cached_property
    def shown_regions(self) -> list[Region]:
        """As many as there is room for."""
        return self.standings.regions[: _MOST_LINES // len(self.standings.names)]

    @property
    def other_trees(self) -> list[RegionTree]:
        return [self._tree(region) for region in self.shown_regions if region is not self.standings.lead]

    def _region_row(self, region: Region) -> dict[str, Cell]:
        case = self._cases[region.run.run]
        total = region.terms[TOTAL]
        zone = next((zone for zone in case.findings.zones if zone.name == region.zone), None)
        return {
            "Where": Cell(region.place),
            "Worst state": state_cell(max(map(region.state, region.terms))),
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
        return PageTable.of(map(self._region_row, self.standings.regions))

    @property
    def margins_by_region(self) -> PageTable:
        def cell(region: Region, name: str) -> Cell:
            state = region.state(name)
            plain = margin(region.terms[name], state)
            is_telling = state in (State.WITHIN, State.THIN_MARGIN, State.NO_ALLOCATION) or region.terms[name].is_over
            return plain if is_telling else plain._replace(text=f"{plain.text} ({state.words})")

        rows = [
            [Cell(short_name(name), indent=depth_of(name)), *(cell(region, name) for region in self.shown_regions)]
            for name in self.standings.names
        ]
        return PageTable.of_columns(["Term", *(region.place for region in self.shown_regions)], rows)

    @property
    def requirements(self) -> PageTable:
        return PageTable.of(map(_requirement_row, requirements_of(self.content.all_cases, self.standings)))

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
