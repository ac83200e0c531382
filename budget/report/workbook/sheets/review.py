"""The Review sheet: a budget's first page, with what a reviewer asks first."""

from openpyxl.styles import Alignment

from budget.model.tree import depth_of, short_name
from budget.report.content import RunContent
from budget.report.review.history import BudgetReview
from budget.report.review.wording import amount_text, counted, shown_margin
from budget.report.workbook.sheets.figures import margins_chart
from budget.report.workbook.sheets.standings import StandingsSheet
from budget.report.workbook.sheets.tree.columns import amount_format
from budget.report.workbook.sheets.verdicts import IS_EDITED, colour_verdicts, write_banner
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.charts import ChartData
from budget.report.workbook.writer.layout import Column, Formula, Layout
from budget.report.workbook.writer.prose import Prose, colour_states
from budget.results.assessment import WORST_COUNT
from budget.results.outcomes import Term
from budget.results.verdicts import reasons_in_lines
from budget.store.contents import description_of
from budget.text import confidence_text, percent, probability_text, shortened

TITLE = "Review"
_MOST_CHANGES = 6
_LONGEST_LINE = 200  # characters
_PAGE_POINTS = 860
_LEAST_CHART_POINTS = 180
_MOST_CHART_POINTS = 390
_ROW_POINTS = 15


def _layout(content: RunContent, review: BudgetReview, has_regions: bool) -> Layout:
    amounts = amount_format(content.measure)
    is_confident = any(term.confidence for term in content.run.terms)
    has_zones = any(case.zone for case in content.all_cases)
    return Layout(
        {
            "term": Column("", 20 if has_regions else 30),
            "allocation": Column("", 12, amounts),
            "estimate": Column("", 12, amounts),
            "margin": Column("", 18 if is_confident else 10, "percent"),
            "worst": Column("", 10, "percent") if has_regions else None,
            "place": Column("", 15 if has_zones else 10) if has_regions else None,
            "words": Column("", 17 if has_regions else 23),
            "baseline": Column("", 10, "percent") if review.baseline else None,
            "state": Column("", 0, "integer"),
            "position": Column("", 0, "integer"),
        }
    )


class _ReviewPage:
    def __init__(self, book: Book, content: RunContent, review: BudgetReview, standings: StandingsSheet) -> None:
        self._content = content
        self._review = review
        self._standings = standings
        self._at_run = standings.at_run
        self._layout = _layout(content, review, self._at_run.has_several_regions)
        self._sheet = book.sheet(TITLE, self._layout)
        self._sheet.cells.page_setup.fitToHeight = 1
        self._prose = Prose(self._sheet)

    def identity(self) -> None:
        run = self._content.run
        self._prose.title(self._review.title)
        on_matrix = f" on {run.inputs['matrix'].ref}" if self._content.has_matrix else ""
        cases = f", with {counted(len(run.cases), 'more case')}" if run.cases else ""
        stored = f"Run {run.run}{on_matrix}{cases}; stored by {run.author} on {run.time[:10]}"
        lines = (description_of(self._review.version), f"{stored}: {run.message}" if run.message else stored)
        for line in filter(None, lines):
            self._prose.line(shortened(line, _LONGEST_LINE))

    def _aim(self) -> str:
        content = self._content
        run = content.run
        targets = dict.fromkeys(zone.target for zone in content.findings.zones) or [run.target]
        aim = f"a target of {' / '.join(amount_text(each, content.measure) for each in targets)} ({content.measure})"
        if content.findings.reserve:
            aim += f", {percent(content.findings.reserve, sign='')} in reserve"
        return f"Run {run.run}{', the base case,' if run.cases else ''} has {aim}."

    def _put_probability(self) -> None:
        """Only while nothing speaks against it."""
        content = self._content
        is_complete = all(term.estimate is not None for term in content.run.terms)
        if content.run.probability is not None and is_complete and not content.case.reasons:
            sentence = f"It is met with probability {probability_text(content.run.probability)}."
            self._prose.line(Formula(f'IF({IS_EDITED},"","{sentence}")', sentence))

    def _cautions(self) -> list[str]:
        content = self._content
        reasons = [f"At the run: {line}" for line in reasons_in_lines(content.assessment.reasons, WORST_COUNT)]
        cautions = [*reasons, *content.cautions, *content.rows_over_note]
        if warnings := content.run.all_warnings:
            cautions.append(f"The Summary sheet has {counted(len(warnings), 'warning')}.")
        return cautions

    def verdict(self, status: Formula) -> None:
        prose = self._prose
        prose.heading("Does it close?")
        prose.line(self._standings.headline, "verdict")
        self._sheet.set_height(prose.row, 30)
        colour_verdicts(self._sheet, "term", prose.row, prose.row, as_headlines=True)
        prose.line(shortened(self._aim(), _LONGEST_LINE))
        self._put_probability()
        for sentence in self._cautions():
            prose.line(shortened(sentence, _LONGEST_LINE))
        prose.row += 1
        write_banner(self._sheet, prose.row, prose.columns[-1], status, is_plain=True)

    def _put_state(self, first_row: int) -> None:
        """Colours the table that ends at the last row written."""
        layout = self._layout
        colour_states(
            self._sheet, layout.span("words", first_row, self._prose.row), f"${layout.cell('state', first_row)}"
        )

    def _put_margin(self, column: str, margin: Formula, term: Term) -> None:
        self._sheet.put(self._prose.row, column, margin)
        if term.confidence:
            self._sheet.cell(self._prose.row, column).number_format = f'0.0%" at {confidence_text(term.confidence)} "'

    def _top_line(self, name: str) -> None:
        standings = self._standings
        self._prose.row += 1
        row = self._prose.row
        self._sheet.put(
            row, "term", shortened(short_name(name), 60), "bold" if self._at_run.children[name] else "plain"
        )
        self._sheet.cell(row, "term").alignment = Alignment("left", "top", wrap_text=True, indent=1 + depth_of(name))
        for figure in ("allocation", "estimate"):
            self._sheet.put(row, figure, standings.lead_figure(figure, name))
        self._put_margin("margin", standings.lead_figure("margin", name), self._at_run.lead.terms[name])
        for column in ("worst", "place", "words", "state"):
            if column in self._layout.columns:
                self._sheet.put(row, column, standings.cell(column, name))
        if baseline := self._review.baseline:
            earlier = baseline.terms.get(name)
            self._sheet.put(row, "baseline", shown_margin(earlier) if earlier else "new", "as of run")

    def top_of_tree(self) -> None:
        at_run = self._at_run
        left_out = len(at_run.names) - len(at_run.top)
        self._prose.heading(f"Top of the tree (Flow-down has {left_out:,} more)" if left_out else "The tree")
        where = f" in {at_run.lead.place}" if at_run.has_several_regions else ""
        measure = self._content.measure
        titles = {
            "term": "Term",
            "allocation": f"Allocation ({measure})",
            "estimate": f"Estimate ({measure})",
            "margin": f"Margin{where}",
            "worst": "Worst margin",
            "place": "Where",
            "words": "State",
            "baseline": self._review.baseline_heading(at_run.has_several_regions),
        }
        self._prose.headers(titles)
        first_row = self._prose.row + 1
        for name in at_run.top:
            self._top_line(name)
        self._put_state(first_row)

    def _worst_line(self, rank: int) -> None:
        self._prose.row += 1
        row = self._prose.row
        name = self._at_run.ranked[rank - 1] if rank <= len(self._at_run.ranked) else None
        self._sheet.put(row, "position", self._standings.position_of_worst(rank))

        def of_term(column: str) -> Formula:
            return self._standings.at_position(column, self._layout.cell("position", row), name)

        self._sheet.put(row, "term", of_term("term"))
        self._sheet.set_lines(row, 2)  # an edit can bring any name here
        self._sheet.put_across(row, "allocation", "estimate", of_term("owner"), "plain")
        self._sheet.put(row, self._worst_column, of_term("worst"))
        for column in ("place", "words", "state"):
            if column in self._layout.columns:
                self._sheet.put(row, column, of_term(column))
        self._sheet.fill_row(row)

    @property
    def _worst_column(self) -> str:
        return "worst" if self._at_run.has_several_regions else "margin"

    def worst_terms(self) -> None:
        self._prose.heading("The three worst terms")
        self._prose.headers({"term": "Term", self._worst_column: "Margin", "place": "Where", "words": "State"})
        self._sheet.put_across(self._prose.row, "allocation", "estimate", "Owner", "header")
        first_row = self._prose.row + 1
        for rank in range(1, WORST_COUNT + 1):
            self._worst_line(rank)
        self._put_state(first_row)

    def changes(self) -> None:
        self._prose.heading(self._review.changes_title)
        for line in self._review.changes(_MOST_CHANGES):
            self._prose.line(shortened(line, _LONGEST_LINE))

    def picture(self, data: ChartData) -> None:
        """It takes what is left of the page."""
        prose = self._prose
        at_worst = ", each at its worst" if self._at_run.has_several_regions else ""
        prose.heading(f"Margins of the terms above{at_worst}")
        heights = (self._sheet.cells.row_dimensions[row].height or _ROW_POINTS for row in range(1, prose.row + 1))
        points = min(max(_PAGE_POINTS - sum(heights), _LEAST_CHART_POINTS), _MOST_CHART_POINTS)
        rows = int(points // _ROW_POINTS)
        self._sheet.add_chart(margins_chart(data, self._standings), prose.row + 1, prose.columns[-1], rows)


def write_review(
    book: Book, content: RunContent, standings: StandingsSheet, status: Formula, charts: ChartData | None
) -> None:
    assert content.review is not None
    page = _ReviewPage(book, content, content.review, standings)
    page.identity()
    page.verdict(status)
    page.top_of_tree()
    page.worst_terms()
    page.changes()
    if charts:
        page.picture(charts)
