"""The Requirements sheet. Its sentences are formulas, so they follow an edit like the figures beside them."""

from collections.abc import Iterable, Sequence

from budget.model.tree import ROUND_OFF
from budget.report.content import RunContent
from budget.report.review.wording import AMBER, GREEN, RED
from budget.report.workbook.sheets.standings import StandingsSheet, choice_by_state, write_whole_budget
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet, limit_column
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    UNKNOWN,
    CellValue,
    Column,
    Formula,
    Layout,
    Row,
    constant,
    following,
)
from budget.report.workbook.writer.prose import Prose, highlight
from budget.results.requirements import NO, NOTES, ROWS_ABOVE, YES, Demand, Requirement
from budget.results.sentences import LIMIT_DIGITS, PLAIN_EXPONENTS, UNLIMITED
from budget.results.tolerance_groups import Measure
from budget.results.verdicts import State

TITLE = "Requirements"
_PIECES = ("before common", "before tightest", "after limit", "after surface", "scope")
_WITH_ROUND_OFF = f"(1+{ROUND_OFF:.0E})"


def _layout(requirements: Sequence[Requirement]) -> Layout:
    has_wavefronts = any(each.wavefront is not None for each in requirements)
    has_rates = any(each.group and each.group.key.measure is Measure.RATE for each in requirements)
    in_pm = "pm RMS, or as a rate" if has_rates else "pm RMS"
    return Layout(
        {
            "id": Column("ID", 12),
            "term": Column("Term", 18),
            "group": Column("Group", 11) if any(each.label for each in requirements) else None,
            "sentence": Column("Requirement", 44),
            "limit": Column("Limit", 11, "amount"),
            "estimate": Column("Estimate", 11, "amount"),
            "unit": Column("Unit", 10),
            "wavefront": Column(f"Wavefront ({in_pm})", 11.5, "amount") if has_wavefronts else None,
            "surface": Column(f"Surface ({in_pm})", 10.5, "amount") if has_wavefronts else None,
            "complies": Column("Complies", 13, "text", "bold"),
            "owner": Column("Owner", 12),
            "run": Column("Run", 8),
            "loosest": Column("Loosest limit", 0, "general"),
            "rows over": Column("Rows over", 0, "integer"),
            **{piece: Column(f"Words: {piece}", 0) for piece in _PIECES},
        }
    )


def _limit_text(limit: str) -> str:
    """The live counterpart of `limit_text`. TEXT would do, but its formats depend on the reader's language."""
    raised = f"{limit}*{_WITH_ROUND_OFF}"
    exponent = f"INT(LOG10({raised}))"
    is_plain = f"AND({exponent}>={PLAIN_EXPONENTS[0]},{exponent}<={PLAIN_EXPONENTS[-1]})"
    plain = f"ROUNDDOWN({raised},{LIMIT_DIGITS - 1}-{exponent})"
    scientific = f'ROUNDDOWN({raised}/10^{exponent},{LIMIT_DIGITS - 1})&"e"&{exponent}'
    return f"IF({limit}=0,0,IF({is_plain},{plain},{scientific}))"


def _extreme(function: str, formulas: Iterable[str]) -> str:
    return f"{function}({','.join(formulas)})"


class _RequirementCells:
    """One requirement's cells."""

    def __init__(self, requirement: Requirement, standings: StandingsSheet, layout: Layout, row: int) -> None:
        self._requirement = requirement
        self._demands = requirement.demands
        self._name = requirement.term.name
        self._standings = standings
        self._cells = {name: layout.cell(name, row) for name in layout.columns}

    def _of_term(self, demand: Demand, column: str) -> str:
        return self._standings.grid_of(demand.regions[0]).outside_cell(column, self._name)

    def _term_estimate(self, demand: Demand) -> str:
        if demand.term.tolerance is None:
            return self._of_term(demand, "estimate" if demand.term.quantile is None else "quantile")
        estimate, sensitivity, power = (self._of_term(demand, key) for key in ("estimate", "sensitivity", "power"))
        if self._standings.grid_of(demand.regions[0]).has("multiple"):
            estimate += f"/{self._of_term(demand, 'multiple')}"
        return f"IFERROR(({estimate}/{sensitivity})^(1/MAX(1,N({power}))),0)"

    def _term_figures(self) -> dict[str, CellValue]:
        requirement = self._requirement
        column = "allocation" if requirement.term.tolerance is None else "tolerance"
        limits = [self._of_term(demand, column) for demand in self._demands]
        known = _extreme("COUNT", (self._of_term(demand, "estimate") for demand in self._demands))
        estimate = _extreme("MAX", map(self._term_estimate, self._demands))
        limit = f'IF({_extreme("COUNT", limits)}=0,"",{_extreme("MIN", limits)})'
        return {
            "limit": Formula(self._unless_outdated(limit, [f"N({each})" for each in limits]), requirement.limit),
            "estimate": Formula(f'IF({known}=0,"",{estimate})', requirement.estimate),
        }

    def _steady_figures(self) -> dict[str, CellValue]:
        """They are the run's."""
        requirement = self._requirement
        limit = self._unless_outdated(constant(requirement.limit or 0.0), [])
        return {"limit": Formula(limit, requirement.limit), "estimate": requirement.estimate}

    def _figures(self) -> dict[str, CellValue]:
        if self._demands[0].is_steady:
            return self._steady_figures()
        return self._group_figures() if self._requirement.group else self._term_figures()

    def _sheet_of(self, demand: Demand) -> ToleranceSheet:
        tree = self._standings.trees[demand.case]
        sheet = tree.rates if demand.group and demand.group.key.measure is Measure.RATE else tree.tolerances
        assert sheet is not None
        return sheet

    def _in_group(self, demand: Demand) -> str:
        """The criterion that picks its rows."""
        assert demand.group is not None
        sheet = self._sheet_of(demand)
        return f"{sheet.range('requirement')},{sheet.group_numbers[demand.group.key]}"

    def _over_rows(self, extreme: str, column: str) -> str:
        """The MIN or MAX of a column, in all of its cases."""
        each = (f"_xlfn.{extreme}IFS({self._sheet_of(d).range(column)},{self._in_group(d)})" for d in self._demands)
        return _extreme(extreme, each)

    def _estimate_at_limit(self, demand: Demand, column: str) -> str:
        sheet = self._sheet_of(demand)
        estimates = sheet.range(sheet.estimate_column)
        is_tightest = f'{sheet.range(column)},"<="&{self._cells["limit"]}*{_WITH_ROUND_OFF}'
        return f"_xlfn.MAXIFS({estimates},{self._in_group(demand)},{is_tightest})"

    def _unless_outdated(self, limit: str, of_each_case: Sequence[str]) -> str:
        """Tolerances that no formula gives hold until their term is edited, and a shared line until its cases part."""
        tests = [f"{self._standings.unjudged}=1"]
        grids = [self._standings.trees[demand.case].grid for demand in self._demands if demand.group]
        tests += (f'{grid.outside_cell("state", self._name)}="{UNKNOWN}"' for grid in grids if grid.has("state"))
        if len(of_each_case) > 1:
            tests.append(f"{_extreme('MAX', of_each_case)}>{_extreme('MIN', of_each_case)}*(1+1E-8)")
        return f'IF({_extreme("OR", tests)},"{UNKNOWN}",{limit})'

    def _while_limited(self, formula: str, value: float | None) -> Formula:
        return Formula(f'IF(ISNUMBER({self._cells["limit"]}),{formula},"")', value)

    def _group_figures(self) -> dict[str, CellValue]:
        requirement = self._requirement
        group = requirement.group
        assert group is not None
        column = limit_column(group.key.measure)
        totals = [f"SUMIF({self._in_group(demand)},{self._sheet_of(demand).range(column)})" for demand in self._demands]
        cells: dict[str, CellValue] = {
            "limit": Formula(self._unless_outdated(self._over_rows("MIN", column), totals), requirement.limit),
            "loosest": Formula(self._over_rows("MAX", column), max(group.limits)),
            "rows over": 0,
        }
        if estimated := [demand for demand in self._demands if demand.estimate is not None]:
            estimate = _extreme("MAX", (self._estimate_at_limit(demand, column) for demand in estimated))
            cells["estimate"] = self._while_limited(estimate, requirement.estimate)
            counts = (
                f'COUNTIFS({self._in_group(d)},{self._sheet_of(d).range("compliance")},"over")' for d in estimated
            )
            cells["rows over"] = Formula(_extreme("MAX", counts), requirement.rows_over)
        if requirement.wavefront is not None:
            wavefront = self._over_rows("MIN", "pupil" if group.rows[0].is_modal else "sigma")
            cells["wavefront"] = self._while_limited(wavefront, requirement.wavefront)
        if requirement.surface is not None:
            cells["surface"] = self._while_limited(f"{self._cells['wavefront']}/2", requirement.surface)
        return cells

    def _sentence(self) -> Formula:
        cells = self._cells
        limit = cells["limit"]
        factor = self._requirement.wording.factor
        times = "" if factor == 1 else f"*{factor:g}"
        amount = f"{_limit_text(limit + times)}&{cells['after limit']}"
        if self._requirement.wording.surface_unit:
            amount += f'&" ("&{_limit_text(cells["surface"] + times)}&{cells["after surface"]}&")"'
        sentence = f'{cells["before common"]}&{amount}&{cells["scope"]}&"."'
        if self._requirement.group:
            is_uniform = f"{cells['loosest']}<={limit}*{_WITH_ROUND_OFF}"
            opening = f"IF({is_uniform},{cells['before common']},{cells['before tightest']})"
            sentence = f'{opening}&{amount}&IF({is_uniform},{cells["scope"]},"")&"."'
        without_limit = f'IF({limit}="",{cells["term"]}&"{UNLIMITED}",{limit})'
        return Formula(f"IF(ISNUMBER({limit}),{sentence},{without_limit})", self._requirement.sentence)

    def _complies(self) -> Formula:
        requirement = self._requirement
        state = _extreme("MAX", (self._standings.state_in(demand.regions, self._name) for demand in self._demands))
        text = choice_by_state(state, requirement.answers)
        if requirement.group:
            rows_over = self._cells["rows over"]
            text = f'IF({rows_over}>0,{rows_over}&" of {len(requirement.group.rows)} {ROWS_ABOVE}",{text})'
        text = f'IF({self._cells["limit"]}="{UNKNOWN}","{UNKNOWN}",{text})'
        return Formula(f'IFERROR({text},"{State.NEEDS_UPDATE.words}")', requirement.complies)

    def _remark(self, key: str) -> Formula:
        grid = self._standings.trees[self._demands[0].case].grid
        return Formula(following(grid.outside_cell(key, self._name)), getattr(self._requirement.term, key))

    def cells(self) -> Row:
        requirement = self._requirement
        wording = requirement.wording
        pieces = (
            wording.before_common_limit,
            wording.before_tightest_limit if requirement.group else None,
            wording.unit,
            wording.surface_unit,
            wording.scope,
        )
        return {
            **dict.fromkeys(self._cells),
            **dict(zip(_PIECES, pieces, strict=True)),
            **self._figures(),
            "id": self._remark("requirement"),
            "term": self._name,
            "group": requirement.label,
            "sentence": self._sentence(),
            "unit": requirement.unit,
            "complies": self._complies(),
            "owner": self._remark("owner"),
            "run": requirement.runs,
        }


def write_requirements(book: Book, content: RunContent, standings: StandingsSheet, status: Formula) -> None:
    requirements = content.assessment.requirements
    layout = _layout(requirements)
    sheet = book.table(TITLE, layout)
    lines = (
        _RequirementCells(each, standings, layout, row).cells() for row, each in enumerate(requirements, FIRST_ROW)
    )
    last_row = sheet.stream_rows(FIRST_ROW, lines)
    if requirements:
        sheet.add_filter(last_row)
        answer = layout.cell("complies", FIRST_ROW)
        is_no = f'OR({answer}="{NO}",LEFT({answer},3)="{NO}:")'
        for test, colours in ((f'{answer}="{YES}"', GREEN), (is_no, RED), (f'{answer}<>""', AMBER)):
            highlight(sheet, layout.span("complies", FIRST_ROW, last_row), test, colours, stop_if_true=True)
    prose = Prose(sheet, last_row + 1)
    write_whole_budget(prose, content, standings, status)
    prose.line(NOTES)
