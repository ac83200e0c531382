"""The Budget sheet: the tree, with live allocations, roll-ups and margins."""

from dataclasses import dataclass

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from budget.formats.budget_spec import parent_of
from budget.model.results import TOTAL, Term, Tolerance
from budget.report.book import Book, Column, Formula, Sheet, constant
from budget.report.content import RunContent
from budget.report.tolerance_sheet import TermRows, ToleranceSheet

TITLE = "Budget"
_COLUMNS = {
    "A": Column("Term", 28), "B": Column("Share of parent", 10, "percent"),
    "C": Column("Allocation (contrast)", 13, "contrast"), "D": Column("Raw estimate (contrast)", 13, "contrast"),
    "E": Column("MUF on amplitude", 12, "number"), "F": Column("MUF on contrast", 11, "number"),
    "G": Column("Estimate (contrast)", 13, "contrast"), "H": Column("Margin", 11, "percent"),
    "I": Column("Tolerances' contrast", 13, "contrast"), "J": Column("Left by tolerances", 12, "percent"),
    "K": Column("Basis", 9), "L": Column("Estimate from", 16), "M": Column("Owner", 14),
    "N": Column("Requirement", 14), "O": Column("Note", 28),
    "P": Column("Parent row", 0, "integer"), "Q": Column("Level", 0, "contrast"), "R": Column("Edited", 0, "integer"),
    "S": Column("Shares over 1", 0, "integer"),
}  # fmt: skip
_INDEX = {letter: index for index, letter in enumerate(_COLUMNS, 1)}
_THIN_MARGIN = 0.1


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


@dataclass(frozen=True)
class _Line:
    """A term, or with `spare` the row for what its children leave."""

    term: Term
    depth: int
    spare: bool = False


def _terms(content: RunContent) -> list[Term]:
    """Any other run is shown as a budget of one term."""
    run = content.run
    if run.terms:
        return run.terms
    estimate = run.mean - run.floor if run.kind == "validation" else run.details.get("estimate")
    handed_out = (1 - run.details.get("reserve", 0)) * run.details.get("confidence_factor", 1)
    allocation = 0.0 if run.target is None else (run.target - run.floor) * handed_out
    margin = 1 - estimate / allocation if allocation and estimate is not None else None
    return [Term(TOTAL, 1.0, allocation, estimate, margin, basis=run.details.get("basis"))]


def _lines(terms: list[Term], term: Term, depth: int = 0) -> list[_Line]:
    children = [child for child in terms[1:] if parent_of(child.name) == term.name]
    below = [line for child in children for line in _lines(terms, child, depth + 1)]
    return [_Line(term, depth), *below, *([_Line(term, depth + 1, spare=True)] if children else [])]


def _margin(cost: str, allocation: str, digits: int | None = None) -> str:
    ratio = f"1-{cost}/{allocation}" if digits is None else f"ROUND(1-{cost}/{allocation},{digits})"
    return f'IF(AND(COUNT({cost},{allocation})=2,N({allocation})>0),{ratio},"")'


class TreeSheet:
    def __init__(self, book: Book, content: RunContent) -> None:
        self._content, self._run, self._settings = content, content.run, content.term_settings
        terms = _terms(content)
        self._lines = _lines(terms, terms[0])
        self._rows = {line.term.name: row for row, line in enumerate(self._lines, 2) if not line.spare}
        self._ends = {line.term.name: row for row, line in enumerate(self._lines, 2) if line.spare}
        self._by_term: dict[str, list[Tolerance]] = {}
        for tolerance in self._run.tolerances:
            self._by_term.setdefault(tolerance.term or TOTAL, []).append(tolerance)
        self.total, self.last_row = terms[0], len(self._lines) + 1
        self.sheet = book.table(TITLE, list(_COLUMNS.values()))
        self.tolerances = ToleranceSheet(book, self._run.tolerances, content.centres) if self._by_term else None
        self.sheet.cells.sheet_properties.outlinePr.summaryBelow = False
        self.sheet.cells.freeze_panes = "B2"
        self._shares = DataValidation("decimal", "0", "1", operator="between", showErrorMessage=True)
        for row, line in enumerate(self._lines, 2):
            for letter, column in _COLUMNS.items():
                self.sheet.put(row, _INDEX[letter], None, column.kind)
            (self._write_spare if line.spare else self._write_term)(row, line.term)
            self.sheet.cells.cell(row, 1).alignment = Alignment(
                "left", "top", wrap_text=True, indent=min(line.depth, 12)
            )
            self.sheet.cells.row_dimensions[row].outlineLevel = min(line.depth, 7)
        if self._settings:
            self.sheet.cells.add_data_validation(self._shares)
        colour_margins(self.sheet, f"H2:H{self.last_row}")
        overspent = FormulaRule(["N(J2)<-1E-9"], font=Font(color="9C0006"), fill=PatternFill(bgColor="FFC7CE"))
        self.sheet.cells.conditional_formatting.add(f"J2:J{self.last_row}", overspent)

    def used(self, name: str) -> float | None:
        """The mean contrast of the tolerances at and under a term."""
        under = [rows for term, rows in self._by_term.items() if name in (TOTAL, term) or term.startswith(f"{name}/")]
        return sum(row.contrast for rows in under for row in rows) if under else None

    def _put(self, row: int, letter: str, value: object, look: str = "", key: str | None = None) -> None:
        self.sheet.put(row, _INDEX[letter], value, _COLUMNS[letter].kind, look, key)

    def _children(self, name: str, letter: str, row: int) -> str:
        first, last = row + 1, self._ends[name] - 1
        return f"SUMIF(P{first}:P{last},{row},{letter}{first}:{letter}{last})"

    def _write_spare(self, row: int, term: Term) -> None:
        parent, spare = self._rows[term.name], term.unallocated or 0.0
        self._put(row, "A", "(unallocated)", "muted")
        self._put(
            row, "B", Formula(f"ROUND(1-{self._children(term.name, 'B', parent)},14)", spare / term.allocation), "muted"
        )
        self._put(row, "C", Formula(f"C{parent}*B{row}", spare), "muted")
        self._put(row, "S", Formula(f"IF(B{row}<-1E-9,1,0)", 0))

    def _write_term(self, row: int, term: Term) -> None:
        name, is_branch, details = term.name, term.name in self._ends, self._run.details
        look = "bold" if is_branch else ""
        self._put(row, "A", name, look)
        self.sheet.set_lines(row, 1 + len(name) // max(8, 26 - 2 * name.count("/")))  # the indent takes room too
        if name == TOTAL:
            root = f"(target-floor)*(1-reserve)*{constant(details.get('confidence_factor', 1))}"
            self._put(row, "C", Formula(f'IF(ISNUMBER(target),{root},"")', term.allocation or None), look)
        else:
            parent = self._rows[parent_of(name)]
            self._put(row, "B", term.share, "input", f"{name}.share")
            self._shares.add(f"B{row}")
            self._put(row, "C", Formula(f"C{parent}*B{row}", term.allocation), look)
            self._put(row, "P", parent)
            for letter, key in (("M", "owner"), ("N", "requirement"), ("O", "note")):
                self._put(row, letter, getattr(term, key), "input", f"{name}.{key}")
        if is_branch:
            cross = details["cross_term"] if name == TOTAL else 0
            total = self._children(name, "G", row) + (f"+{constant(cross)}" if cross else "")
            self._put(row, "G", Formula(f'IF(COUNT(G{row + 1}:G{self._ends[name]})>0,{total},"")', term.estimate), look)
            if cross:
                self._put(row, "O", f"Includes {cross:.3e} from the terms' mean errors, as of the run.", "as of run")
        else:
            self._write_estimate(row, term)
        self._put(row, "H", Formula(_margin(f"G{row}", f"C{row}"), term.margin), look)
        self._write_tolerances(row, term, look)
        then = {"C": term.allocation, "G": term.estimate or 0.0, "I": self.used(name) or 0.0}
        same = ",".join(
            f"ABS(N({letter}{row})-{constant(value)})<={constant(1e-9 * abs(value))}" for letter, value in then.items()
        )
        self._put(row, "R", Formula(f"IF(AND({same}),0,1)", 0))

    def _write_estimate(self, row: int, term: Term) -> None:
        name, settings, inputs = term.name, self._settings.get(term.name, {}), self._run.inputs
        linear, raw = self._run.details["raw_estimates"][name] if settings else (0.0, term.estimate)
        source = inputs.get(f"estimate:{name}") or inputs.get("covariance")
        typed = bool(settings) and source is None
        self._put(
            row,
            "D",
            raw,
            "input" if typed else "" if raw is None else "as of run",
            f"{name}.estimate" if typed else None,
        )
        for letter, key in (("E", "muf"), ("F", "contrast_muf")):
            self._put(row, letter, settings.get(key, 1.0), "input", f"{name}.{key}")
        muf, contrast_muf = (f'IF({letter}{row}="",1,{letter}{row})' for letter in "EF")
        estimate = f"D{row}*{muf}^2*{contrast_muf}" + (
            f"+{constant(linear)}*{muf}*SQRT({contrast_muf})" if linear else ""
        )
        self._put(row, "G", Formula(f'IF(D{row}="","",{estimate})', term.estimate))
        self._put(row, "K", term.basis)
        self._put(row, "L", source and source.ref)

    def _write_tolerances(self, row: int, term: Term, look: str) -> None:
        used = self.used(term.name)
        if used is None or self.tolerances is None:
            return
        if term.name in self._ends:
            self._put(row, "I", Formula(self._children(term.name, "I", row), used), look)
            return
        rules = self._settings.get(term.name, self._run.parameters)
        cells = f"{TITLE}!$C${row}", f"{TITLE}!$Q${row}"
        rows = TermRows(
            self._by_term[term.name], row, term.allocation, *cells, term.basis == "scale", "confidence" in rules
        )
        self.tolerances.write(rows)
        self._put(row, "Q", self.tolerances.level(rows))
        self._put(row, "I", self.tolerances.used(rows))
        self._put(row, "J", Formula(_margin(f"I{row}", f"C{row}", 10), round(1 - used / term.allocation, 10) + 0.0))
