"""The Budget sheet: the tree, with live allocations, roll-ups and margins."""

import math

from openpyxl.styles import Alignment
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.findings import RawEstimate
from budget.model.results import TOTAL, Term, Tolerance, parent_of
from budget.report.workbook.book import Book
from budget.report.workbook.content import RunContent
from budget.report.workbook.cross_sheet import CrossSheet
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.highlights import RED, colour_margins, highlight
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.styles import Style
from budget.report.workbook.tolerance_sheet import TermRows, ToleranceSheet
from budget.report.workbook.tree_lines import Kind, Line, cross_term_of, lines_of, terms_of

TITLE = "Budget"
_AVAILABLE = "(target-floor)*(1-reserve)"
UNKNOWN = '"needs update"'  # a quantile that no formula can follow


def _layout(confident: bool) -> Layout:
    return Layout(
        {
            "term": Column("Term", 28),
            "share": Column("Share of parent", 10, "percent"),
            "allocation": Column("Allocation (contrast)", 13, "contrast"),
            "raw": Column("Raw estimate (contrast)", 13, "contrast"),
            "muf": Column("MUF on amplitude", 12, "number"),
            "contrast_muf": Column("MUF on contrast", 11, "number"),
            "estimate": Column("Estimate (contrast)", 13, "contrast"),
            "margin": Column("Margin", 19 if confident else 11, "percent"),
            "used": Column("Tolerances' contrast", 13, "contrast"),
            "left": Column("Left by tolerances", 12, "percent"),
            "basis": Column("Basis", 9),
            "source": Column("Estimate from", 16),
            "owner": Column("Owner", 14),
            "requirement": Column("Requirement", 14),
            "note": Column("Note", 28),
            "confidence": Column("Confidence", 13, "fine percent") if confident else None,
            "quantile": Column("Estimate at that confidence", 15, "contrast") if confident else None,
            "parent": Column("Parent row", 0, "integer"),
            "level": Column("Level", 0, "contrast"),
            "edited": Column("Edited", 0, "integer"),
            "overshared": Column("Shares over 1", 0, "integer"),
        }
    )


def _margin(cost: str, allocation: str, digits: int | None = None) -> str:
    ratio = f"1-{cost}/{allocation}" if digits is None else f"ROUND(1-{cost}/{allocation},{digits})"
    return f'IF(AND(COUNT({cost},{allocation})=2,N({allocation})>0),{ratio},"")'


def _unchanged(cell: str, value: float) -> str:
    return f"ABS(N({cell})-{constant(value)})<={constant(1e-9 * abs(value))}"


def _tolerances_by_term(tolerances: list[Tolerance]) -> dict[str, list[Tolerance]]:
    by_term: dict[str, list[Tolerance]] = {}
    for tolerance in tolerances:
        by_term.setdefault(tolerance.term or TOTAL, []).append(tolerance)
    return by_term


def _used_by_term(by_term: dict[str, list[Tolerance]]) -> dict[str, float]:
    """The mean contrast of the tolerances at and under each term that has any."""
    under: dict[str, list[list[Tolerance]]] = {}
    for term, rows in by_term.items():
        parts = term.split("/")
        branches = ("/".join(parts[:depth]) for depth in range(1, len(parts)))
        for name in {TOTAL, term, *branches}:
            under.setdefault(name, []).append(rows)
    return {name: sum(row.contrast for rows in lists for row in rows) for name, lists in under.items()}


def _rows_of(lines: list[Line], kind: Kind) -> dict[str, int]:
    return {line.term.name: row for row, line in enumerate(lines, FIRST_ROW) if line.kind is kind}


class TreeSheet:
    """It also makes the Tolerances and Cross terms sheets, since their formulas and its own refer to each other."""

    def __init__(self, book: Book, content: RunContent) -> None:
        self._content = content
        self._run = content.run
        self._terms = terms_of(content)
        lines = lines_of(content, self._terms)
        self._rows = _rows_of(lines, Kind.TERM)
        self._branch_ends = _rows_of(lines, Kind.UNALLOCATED)
        self._by_term = _tolerances_by_term(self._run.tolerances)
        self._used = _used_by_term(self._by_term)
        self.total = self._terms[0]
        self.last_row = len(lines) + 1
        self.layout = _layout(confident=any(term.confidence for term in self._terms))
        self.sheet = book.table(TITLE, self.layout)
        self.tolerances = ToleranceSheet(book, self._run.tolerances, content.centres) if self._by_term else None
        pairs = content.arrays.cross_pairs
        self._cross = CrossSheet(book, pairs, self._amplitude, self._rows) if pairs else None
        self._share_check = DataValidation("decimal", "0", "1", operator="between", showErrorMessage=True)
        for row, line in enumerate(lines, FIRST_ROW):
            self._write_line(row, line)
        self._format()

    def total_cell(self, column: str) -> str:
        """The total's cell in a column, for another sheet."""
        return f"{TITLE}!{self.layout.cell(column, FIRST_ROW)}"

    def range(self, column: str) -> str:
        """A column's cells, for another sheet."""
        return f"{TITLE}!{self._span(column)}"

    def _span(self, column: str) -> str:
        return self.layout.span(column, FIRST_ROW, self.last_row)

    def _is_branch(self, term: Term) -> bool:
        return term.name in self._branch_ends

    def _style(self, term: Term) -> Style:
        return "bold" if self._is_branch(term) else "plain"

    def _sum_of_children(self, name: str, column: str) -> str:
        row = self._rows[name]
        last_child = self._branch_ends[name] - 1
        parents = self.layout.span("parent", row + 1, last_child)
        values = self.layout.span(column, row + 1, last_child)
        return f"SUMIF({parents},{row},{values})"

    def _factor(self, name: str, column: str, sheet: str = "") -> str:
        """An uncertainty factor, where a cleared cell counts as 1."""
        cell = sheet + self.layout.cell(column, self._rows[name])
        return f'IF({cell}="",1,{cell})'

    def _amplitude(self, name: str) -> Formula:
        """Both factors together, as one on amplitude."""
        muf = self._factor(name, "muf", f"{TITLE}!")
        contrast_muf = self._factor(name, "contrast_muf", f"{TITLE}!")
        value = self._content.muf(name) * math.sqrt(self._content.contrast_muf(name))
        return Formula(f"{muf}*SQRT({contrast_muf})", value)

    def _format(self) -> None:
        cells = self.sheet.cells
        cells.sheet_properties.outlinePr.summaryBelow = False
        cells.freeze_panes = self.layout.cell("share", FIRST_ROW)
        if self._content.term_specs:
            cells.add_data_validation(self._share_check)
        colour_margins(self.sheet, "margin", FIRST_ROW, self.last_row)
        is_overspent = f"N({self.layout.cell('left', FIRST_ROW)})<-1E-9"
        highlight(self.sheet, self._span("left"), is_overspent, RED)

    def _write_line(self, row: int, line: Line) -> None:
        for column in self.layout.columns:
            self.sheet.put(row, column, None)
        if line.kind is Kind.TERM:
            self._write_term(row, line.term)
        elif line.kind is Kind.CROSS_TERMS:
            self._write_cross_terms(row, line.term)
        else:
            self._write_unallocated(row, line.term)
        self.sheet.cell(row, "term").alignment = Alignment("left", "top", wrap_text=True, indent=min(line.depth, 12))
        self.sheet.cells.row_dimensions[row].outlineLevel = min(line.depth, 7)

    def _write_unallocated(self, row: int, term: Term) -> None:
        unallocated = term.unallocated or 0.0
        share = self.layout.cell("share", row)
        share_left = f"ROUND(1-{self._sum_of_children(term.name, 'share')},14)"
        parent = self.layout.cell("allocation", self._rows[term.name])
        self.sheet.put(row, "term", "(unallocated)", "muted")
        self.sheet.put(row, "share", Formula(share_left, unallocated / term.allocation), "muted")
        self.sheet.put(row, "allocation", Formula(f"{parent}*{share}", unallocated), "muted")
        self.sheet.put(row, "overshared", Formula(f"IF({share}<-1E-9,1,0)", 0))

    def _write_cross_terms(self, row: int, term: Term) -> None:
        parent = self._rows[term.name]
        self.sheet.put(row, "term", "(cross terms)", "muted")
        self.sheet.put(row, "parent", parent)
        if self._cross:
            self.sheet.put(row, "estimate", Formula(self._cross.total(parent), term.cross_term))
        else:
            self.sheet.put(row, "estimate", cross_term_of(self._content, term), "as of run")

    def _write_term(self, row: int, term: Term) -> None:
        self.sheet.put(row, "term", term.name, self._style(term))
        room = max(8, 26 - 2 * term.name.count("/"))  # the indent takes some too
        self.sheet.set_lines(row, 1 + len(term.name) // room)
        if term.name == TOTAL:
            self._write_total_allocation(row, term)
        else:
            self._write_allocation(row, term)
            self._write_remarks(row, term)
        if self._is_branch(term):
            self._write_rolled_up_estimate(row, term)
        else:
            self._write_estimate(row, term)
        self._write_margin(row, term)
        self._write_tolerances(row, term)
        self._write_edited_flag(row, term)

    def _write_total_allocation(self, row: int, term: Term) -> None:
        allocation = f"{_AVAILABLE}*{constant(self._content.findings.confidence_factor)}"
        formula = Formula(f'IF(ISNUMBER(target),{allocation},"")', term.allocation or None)
        self.sheet.put(row, "allocation", formula, self._style(term))

    def _write_allocation(self, row: int, term: Term) -> None:
        parent = self._rows[parent_of(term.name)]
        share = self.layout.cell("share", row)
        self.sheet.put(row, "share", term.share, "input", setting=f"{term.name}.share")
        self._share_check.sqref.ranges.add(CellRange(share))  # its own `add` looks through all the others
        formula = Formula(f"{self.layout.cell('allocation', parent)}*{share}", term.allocation)
        self.sheet.put(row, "allocation", formula, self._style(term))
        self.sheet.put(row, "parent", parent)

    def _write_remarks(self, row: int, term: Term) -> None:
        self.sheet.put(row, "owner", term.owner, "input", setting=f"{term.name}.owner")
        self.sheet.put(row, "requirement", term.requirement, "input", setting=f"{term.name}.requirement")
        self.sheet.put(row, "note", term.note, "input", setting=f"{term.name}.note")

    def _write_rolled_up_estimate(self, row: int, term: Term) -> None:
        below = self.layout.span("estimate", row + 1, self._branch_ends[term.name])
        total = f'IF(COUNT({below})>0,{self._sum_of_children(term.name, "estimate")},"")'
        self.sheet.put(row, "estimate", Formula(total, term.estimate), self._style(term))

    def _write_estimate(self, row: int, term: Term) -> None:
        name = term.name
        is_of_budget = name in self._content.term_specs
        raw = self._content.findings.raw_estimates[name] if is_of_budget else RawEstimate(0.0, term.estimate)
        source = self._run.inputs.get(f"estimate:{name}") or self._run.inputs.get("covariance")
        if is_of_budget and source is None:
            self.sheet.put(row, "raw", raw.quadratic, "input", setting=f"{name}.estimate")
        else:
            self.sheet.put(row, "raw", raw.quadratic, "plain" if raw.quadratic is None else "as of run")
        self.sheet.put(row, "muf", self._content.muf(name), "input", setting=f"{name}.muf")
        self.sheet.put(row, "contrast_muf", self._content.contrast_muf(name), "input", setting=f"{name}.contrast_muf")
        self.sheet.put(row, "estimate", Formula(self._with_factors(name, raw.linear), term.estimate))
        self.sheet.put(row, "basis", term.basis)
        self.sheet.put(row, "source", source.ref if source else None)

    def _with_factors(self, name: str, linear_part: float) -> str:
        raw = self.layout.cell("raw", self._rows[name])
        muf = self._factor(name, "muf")
        contrast_muf = self._factor(name, "contrast_muf")
        estimate = f"{raw}*{muf}^2*{contrast_muf}"
        if linear_part:
            estimate += f"+{constant(linear_part)}*{muf}*SQRT({contrast_muf})"
        return f'IF({raw}="","",{estimate})'

    def _squares_unchanged(self) -> str:
        """Edits that cancel in the total still change its spread, and they change this sum of squares too."""
        estimates = [term.estimate or 0.0 for term in self._terms]
        estimates += [cross_term_of(self._content, term) or 0.0 for term in self._terms if self._is_branch(term)]
        scale = max(map(abs, estimates)) or 1.0
        squares = f"SUMSQ({self._span('estimate')})/{constant(scale)}^2"
        return _unchanged(squares, sum((estimate / scale) ** 2 for estimate in estimates))

    def _live_quantile(self, row: int, term: Term, quantile: float, is_sum: bool) -> str:
        """One covariance's quantile follows its factors, unless there is a linear term. That of a sum cannot."""
        if not is_sum and not self._content.has_linear_term:
            amplitude = self._amplitude(term.name)
            return f"{constant(quantile / float(amplitude.value or 1) ** 2)}*({amplitude.text})^2"
        is_unchanged = _unchanged(self.layout.cell("estimate", row), term.estimate or 0.0)
        if self._is_branch(term):
            is_unchanged = f"AND({is_unchanged},{self._squares_unchanged()})"
        return f"IF({is_unchanged},{constant(quantile)},{UNKNOWN})"

    def _write_margin(self, row: int, term: Term) -> None:
        allocation = self.layout.cell("allocation", row)
        mean_margin = _margin(self.layout.cell("estimate", row), allocation)
        if term.confidence is None or term.quantile is None:
            self.sheet.put(row, "margin", Formula(mean_margin, term.margin), self._style(term))
            return
        is_sum = term.name == TOTAL and self._run.kind != "allocation"
        quantile = self.layout.cell("quantile", row)
        self.sheet.put(row, "confidence", term.confidence, "as of run")
        self.sheet.put(row, "quantile", Formula(self._live_quantile(row, term, term.quantile, is_sum), term.quantile))
        margin = f"MIN({mean_margin},1-{quantile}/({_AVAILABLE}))" if is_sum else _margin(quantile, allocation)
        formula = Formula(f"IF(ISNUMBER({quantile}),{margin},{UNKNOWN})", term.margin)
        self.sheet.put(row, "margin", formula, self._style(term))
        self.sheet.cell(row, "margin").number_format = f'0.0%" at {100 * term.confidence:.6g} % "'

    def _term_rows(self, row: int, term: Term) -> TermRows:
        spec = self._content.term_specs.get(term.name)
        confidence = spec.confidence if spec else self._content.requested_confidence
        return TermRows(
            rows=self._by_term[term.name],
            budget_row=row,
            allocation=term.allocation,
            allocation_cell=self.layout.fixed_cell(TITLE, "allocation", row),
            level_cell=self.layout.fixed_cell(TITLE, "level", row),
            is_scaled=term.basis == "scale",
            has_confidence=confidence is not None,
        )

    def _write_tolerances(self, row: int, term: Term) -> None:
        used = self._used.get(term.name)
        if used is None or self.tolerances is None:
            return
        if self._is_branch(term):
            self.sheet.put(row, "used", Formula(self._sum_of_children(term.name, "used"), used), self._style(term))
            return
        rows = self._term_rows(row, term)
        self.tolerances.write(rows)
        self.sheet.put(row, "level", self.tolerances.level(rows))
        self.sheet.put(row, "used", self.tolerances.used(rows))
        left = _margin(self.layout.cell("used", row), self.layout.cell("allocation", row), digits=10)
        value = round(1 - used / term.allocation, 10) + 0.0  # adding zero turns −0 into 0
        self.sheet.put(row, "left", Formula(left, value))

    def _write_edited_flag(self, row: int, term: Term) -> None:
        used = self._used.get(term.name) or 0.0
        at_run = {"allocation": term.allocation, "estimate": term.estimate or 0.0, "used": used}
        tests = ",".join(_unchanged(self.layout.cell(column, row), value) for column, value in at_run.items())
        self.sheet.put(row, "edited", Formula(f"IF(AND({tests}),0,1)", 0))
