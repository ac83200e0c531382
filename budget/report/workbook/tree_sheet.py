"""The Budget sheet: the tree, with live allocations, roll-ups and margins."""

import math

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from budget.model.results import TOTAL, Term, Tolerance, parent_of
from budget.report.workbook.book import Book, Column, Formula, Layout, Sheet, constant
from budget.report.workbook.content import RunContent
from budget.report.workbook.cross_sheet import CrossSheet
from budget.report.workbook.tolerance_sheet import TermRows, ToleranceSheet
from budget.report.workbook.tree_lines import Kind, cross_term_of, lines_of, pairs_of, terms_of

TITLE = "Budget"
_THIN_MARGIN = 0.1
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


def colour_margins(sheet: Sheet, cells: str) -> None:
    first = cells.partition(":")[0]
    tests = (
        ("<-1E-9", "9C0006", "FFC7CE"),
        (f"<{_THIN_MARGIN}", "7F6000", "FFEB9C"),
        (f">={_THIN_MARGIN}", "006100", "C6EFCE"),
    )
    for test, ink, paper in tests:
        rule = FormulaRule(
            [f"AND(ISNUMBER({first}),{first}{test})"],
            stopIfTrue=True,
            font=Font(color=ink),
            fill=PatternFill(bgColor=paper),
        )
        sheet.cells.conditional_formatting.add(cells, rule)


def _margin(cost: str, allocation: str, digits: int | None = None) -> str:
    ratio = f"1-{cost}/{allocation}" if digits is None else f"ROUND(1-{cost}/{allocation},{digits})"
    return f'IF(AND(COUNT({cost},{allocation})=2,N({allocation})>0),{ratio},"")'


def _unchanged(cell: str, value: float) -> str:
    return f"ABS(N({cell})-{constant(value)})<={constant(1e-9 * abs(value))}"


class TreeSheet:
    def __init__(self, book: Book, content: RunContent) -> None:
        self._run = content.run
        self._settings = content.term_settings
        self._terms = terms_of(content.run)
        lines = lines_of(content.run, self._terms)
        self._rows = {line.term.name: row for row, line in enumerate(lines, 2) if line.kind is Kind.TERM}
        self._ends = {line.term.name: row for row, line in enumerate(lines, 2) if line.kind is Kind.UNALLOCATED}
        self._by_term: dict[str, list[Tolerance]] = {}
        for tolerance in self._run.tolerances:
            self._by_term.setdefault(tolerance.term or TOTAL, []).append(tolerance)
        self.total = self._terms[0]
        self.last_row = len(lines) + 1
        self.layout = _layout(confident=any(term.confidence for term in self._terms))
        self.sheet = book.table(TITLE, list(self.layout.columns.values()))
        self.tolerances = ToleranceSheet(book, self._run.tolerances, content.centres) if self._by_term else None
        pairs = pairs_of(content)
        self._cross = CrossSheet(book, pairs, self._amplitude, self._rows.__getitem__) if pairs else None
        self._shares = DataValidation("decimal", "0", "1", operator="between", showErrorMessage=True)

        writers = {
            Kind.TERM: self._write_term,
            Kind.CROSS_TERMS: self._write_cross,
            Kind.UNALLOCATED: self._write_spare,
        }
        for row, line in enumerate(lines, 2):
            for name in self.layout.columns:
                self._put(row, name, None)
            writers[line.kind](row, line.term)
            indented = Alignment("left", "top", wrap_text=True, indent=min(line.depth, 12))
            self.sheet.cells.cell(row, 1).alignment = indented
            self.sheet.cells.row_dimensions[row].outlineLevel = min(line.depth, 7)
        self._format()

    def _format(self) -> None:
        cells = self.sheet.cells
        cells.sheet_properties.outlinePr.summaryBelow = False
        cells.freeze_panes = "B2"
        if self._settings:
            cells.add_data_validation(self._shares)
        colour_margins(self.sheet, self.layout.span("margin", 2, self.last_row))
        test = f"N({self.layout.cell('left', 2)})<-1E-9"
        overspent = FormulaRule([test], font=Font(color="9C0006"), fill=PatternFill(bgColor="FFC7CE"))
        cells.conditional_formatting.add(self.layout.span("left", 2, self.last_row), overspent)

    def of_total(self, name: str) -> str:
        """The total's cell in a column, for another sheet."""
        return f"{TITLE}!{self.layout.cell(name, 2)}"

    def column(self, name: str) -> str:
        return f"{TITLE}!{self.layout.span(name, 2, self.last_row)}"

    def used(self, name: str) -> float | None:
        """The mean contrast of the tolerances at and under a term."""
        under = [rows for term, rows in self._by_term.items() if name in (TOTAL, term) or term.startswith(f"{name}/")]
        return sum(row.contrast for rows in under for row in rows) if under else None

    def _put(self, row: int, name: str, value: object, look: str = "", key: str | None = None) -> None:
        self.sheet.put(row, self.layout.numbers[name], value, self.layout.columns[name].kind, look, key)

    def _sum_of_children(self, term: str, name: str) -> str:
        row = self._rows[term]
        parents, values = (self.layout.span(each, row + 1, self._ends[term] - 1) for each in ("parent", name))
        return f"SUMIF({parents},{row},{values})"

    def _factors(self, term: str, sheet: str = "") -> tuple[str, str]:
        """The two uncertainty factors, where a cleared cell counts as 1."""
        muf, contrast_muf = (sheet + self.layout.cell(name, self._rows[term]) for name in ("muf", "contrast_muf"))
        return f'IF({muf}="",1,{muf})', f'IF({contrast_muf}="",1,{contrast_muf})'

    def _amplitude(self, term: str) -> Formula:
        muf, contrast_muf = self._factors(term, f"{TITLE}!")
        settings = self._settings.get(term, {})
        return Formula(
            f"{muf}*SQRT({contrast_muf})", settings.get("muf", 1) * math.sqrt(settings.get("contrast_muf", 1))
        )

    def _write_spare(self, row: int, term: Term) -> None:
        spare = term.unallocated or 0.0
        share = self.layout.cell("share", row)
        left = f"ROUND(1-{self._sum_of_children(term.name, 'share')},14)"
        parent = self.layout.cell("allocation", self._rows[term.name])
        self._put(row, "term", "(unallocated)", "muted")
        self._put(row, "share", Formula(left, spare / term.allocation), "muted")
        self._put(row, "allocation", Formula(f"{parent}*{share}", spare), "muted")
        self._put(row, "overshared", Formula(f"IF({share}<-1E-9,1,0)", 0))

    def _write_cross(self, row: int, term: Term) -> None:
        parent = self._rows[term.name]
        self._put(row, "term", "(cross terms)", "muted")
        self._put(row, "parent", parent)
        if self._cross:
            self._put(row, "estimate", Formula(self._cross.total(parent), term.cross_term))
        else:
            self._put(row, "estimate", cross_term_of(self._run, term), "as of run")

    def _write_term(self, row: int, term: Term) -> None:
        name = term.name
        is_branch = name in self._ends
        look = "bold" if is_branch else ""
        self._put(row, "term", name, look)
        self.sheet.set_lines(row, 1 + len(name) // max(8, 26 - 2 * name.count("/")))  # the indent takes room too
        self._write_allocation(row, term, look)
        if is_branch:
            below = self.layout.span("estimate", row + 1, self._ends[name])
            total = f'IF(COUNT({below})>0,{self._sum_of_children(name, "estimate")},"")'
            self._put(row, "estimate", Formula(total, term.estimate), look)
        else:
            self._write_estimate(row, term)
        self._write_margin(row, term, look)
        self._write_tolerances(row, term, look)
        then = {"allocation": term.allocation, "estimate": term.estimate or 0.0, "used": self.used(name) or 0.0}
        same = ",".join(_unchanged(self.layout.cell(column, row), value) for column, value in then.items())
        self._put(row, "edited", Formula(f"IF(AND({same}),0,1)", 0))

    def _write_allocation(self, row: int, term: Term, look: str) -> None:
        if term.name == TOTAL:
            root = f"{_AVAILABLE}*{constant(self._run.details.get('confidence_factor', 1))}"
            self._put(row, "allocation", Formula(f'IF(ISNUMBER(target),{root},"")', term.allocation or None), look)
            return
        parent = self._rows[parent_of(term.name)]
        share = self.layout.cell("share", row)
        self._put(row, "share", term.share, "input", f"{term.name}.share")
        self._shares.add(share)
        self._put(
            row, "allocation", Formula(f"{self.layout.cell('allocation', parent)}*{share}", term.allocation), look
        )
        self._put(row, "parent", parent)
        for key in ("owner", "requirement", "note"):
            self._put(row, key, getattr(term, key), "input", f"{term.name}.{key}")

    def _write_estimate(self, row: int, term: Term) -> None:
        name = term.name
        settings = self._settings.get(name, {})
        linear, raw = self._run.details["raw_estimates"][name] if settings else (0.0, term.estimate)
        source = self._run.inputs.get(f"estimate:{name}") or self._run.inputs.get("covariance")
        if settings and source is None:
            self._put(row, "raw", raw, "input", f"{name}.estimate")
        else:
            self._put(row, "raw", raw, "" if raw is None else "as of run")
        for key in ("muf", "contrast_muf"):
            self._put(row, key, settings.get(key, 1.0), "input", f"{name}.{key}")
        muf, contrast_muf = self._factors(name)
        raw_cell = self.layout.cell("raw", row)
        estimate = f"{raw_cell}*{muf}^2*{contrast_muf}"
        if linear:
            estimate += f"+{constant(linear)}*{muf}*SQRT({contrast_muf})"
        self._put(row, "estimate", Formula(f'IF({raw_cell}="","",{estimate})', term.estimate))
        self._put(row, "basis", term.basis)
        self._put(row, "source", source and source.ref)

    def _live_quantile(self, row: int, term: Term, quantile: float, is_sum: bool) -> str:
        """One covariance's quantile follows its factors, unless there is a linear term. That of a sum cannot."""
        if not is_sum and "linear" not in self._run.inputs["matrix"].arrays:
            amplitude = self._amplitude(term.name)
            return f"{constant(quantile / float(amplitude.value or 1) ** 2)}*({amplitude.text})^2"
        estimate = self.layout.cell("estimate", row)
        same = _unchanged(estimate, term.estimate or 0.0)
        if term.name in self._ends:  # edits that cancel in the total still change its spread
            estimates = [each.estimate or 0.0 for each in self._terms] + [
                cross_term_of(self._run, each) or 0.0 for each in self._terms if each.name in self._ends
            ]
            scale = max(map(abs, estimates)) or 1.0
            squares = f"SUMSQ({self.layout.span('estimate', 2, self.last_row)})/{constant(scale)}^2"
            same = f"AND({same},{_unchanged(squares, sum((each / scale) ** 2 for each in estimates))})"
        return f"IF({same},{constant(quantile)},{UNKNOWN})"

    def _write_margin(self, row: int, term: Term, look: str) -> None:
        allocation = self.layout.cell("allocation", row)
        of_mean = _margin(self.layout.cell("estimate", row), allocation)
        if term.confidence is None or term.quantile is None:
            self._put(row, "margin", Formula(of_mean, term.margin), look)
            return
        is_sum = term.name == TOTAL and self._run.kind != "allocation"
        quantile = self.layout.cell("quantile", row)
        self._put(row, "confidence", term.confidence, "as of run")
        self._put(row, "quantile", Formula(self._live_quantile(row, term, term.quantile, is_sum), term.quantile))
        known = f"MIN({of_mean},1-{quantile}/({_AVAILABLE}))" if is_sum else _margin(quantile, allocation)
        self._put(row, "margin", Formula(f"IF(ISNUMBER({quantile}),{known},{UNKNOWN})", term.margin), look)
        margin_cell = self.sheet.cells.cell(row, self.layout.numbers["margin"])
        margin_cell.number_format = f'0.0%" at {100 * term.confidence:.6g} % "'

    def _write_tolerances(self, row: int, term: Term, look: str) -> None:
        used = self.used(term.name)
        if used is None or self.tolerances is None:
            return
        if term.name in self._ends:
            self._put(row, "used", Formula(self._sum_of_children(term.name, "used"), used), look)
            return
        rows = TermRows(
            self._by_term[term.name],
            row,
            term.allocation,
            allocation_cell=self.layout.fixed_cell(TITLE, "allocation", row),
            level_cell=self.layout.fixed_cell(TITLE, "level", row),
            scaled=term.basis == "scale",
            confident="confidence" in self._settings.get(term.name, self._run.parameters),
        )
        self.tolerances.write(rows)
        self._put(row, "level", self.tolerances.level(rows))
        self._put(row, "used", self.tolerances.used(rows))
        left = _margin(self.layout.cell("used", row), self.layout.cell("allocation", row), 10)
        self._put(row, "left", Formula(left, round(1 - used / term.allocation, 10) + 0.0))
