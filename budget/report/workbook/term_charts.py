"""The live charts of a tree's terms and of their tolerances."""

from collections.abc import Iterator
from typing import Any

from budget.model.results import TOTAL, Tolerance
from budget.report.review.standings import WORST_COUNT, State
from budget.report.review.tolerance_groups import Measure, limit_of, measure_of, unit_of
from budget.report.review.tones import TONES, Tone
from budget.report.workbook.chart_data import ChartData
from budget.report.workbook.charts import BLUE, ORANGE, PALE_BLUE, SCIENTIFIC, Axis, Bars, Curve, bar_chart, xy_chart
from budget.report.workbook.figures_sheet import Exhibit
from budget.report.workbook.formulas import UNKNOWN, CellValue, Formula
from budget.report.workbook.standings_sheet import StandingsSheet
from budget.report.workbook.tolerance_sheet import ToleranceSheet, limit_column
from budget.report.workbook.tree_columns import amount_format
from budget.report.workbook.tree_sheet import TreeSheet
from budget.report.workbook.tree_tolerances import tolerances_by_term
from budget.text import shortened

_SERIES: dict[Tone, str] = {"green": "Within", "amber": "Thin or not proven", "red": "Over", "grey": "Incomplete"}
_MOST_BARS = 40
_MOST_TOLERANCE_CHARTS = 4
_LONGEST_NAME = 36
_QUANTITIES = {
    Measure.WAVEFRONT: "RMS wavefront",
    Measure.OVER_PUPIL: "RMS wavefront over the pupil",
    Measure.COEFFICIENT: "Coefficient",
    Measure.OWN_UNIT: "RMS",
    Measure.RATE: "Rate",
}


def _number(formula: Formula) -> Formula:
    """A chart draws text as zero anyway; this says so to every reader."""
    return Formula(f"N({formula.text})", 0.0 if isinstance(formula.value, str | None) else formula.value)


def _margin_in(tone: Tone, margin: Formula, state: Formula) -> Formula:
    states = [each.value for each in State if each.tone == tone]
    is_of_tone = ",".join(f"{state.text}={each}" for each in states)
    return Formula(f"IF(OR({is_of_tone}),{margin.text},0)", margin.value if state.value in states else 0.0)


def _margin_bars(standings: StandingsSheet) -> Iterator[tuple[CellValue, Formula, Formula]]:
    """Each with its name, margin and state: the top of the tree, and the worst terms if that leaves any out."""
    at_run = standings.at_run
    for name in at_run.top:
        yield shortened(name, _LONGEST_NAME), standings.cell("worst", name), standings.cell("state", name)
    if len(at_run.top) == len(at_run.names):
        return
    for rank, name in enumerate(at_run.ranked[:WORST_COUNT], 1):
        position = standings.position_of_worst(rank).text
        term, margin, state = (standings.at_position(column, position, name) for column in ("term", "worst", "state"))
        yield Formula(f'"worst: "&RIGHT({term.text},{_LONGEST_NAME})', f"worst: {name[-_LONGEST_NAME:]}"), margin, state


def margins_chart(data: ChartData, standings: StandingsSheet) -> Any:
    """Each colour is a series, since a bar's cannot follow its value."""
    rows = [
        [name, *(_margin_in(tone, _number(margin), state) for tone in _SERIES)]
        for name, margin, state in _margin_bars(standings)
    ]
    names, *ranges = data.add(rows)
    series = [Bars(_SERIES[tone], cells, TONES[tone].bar) for tone, cells in zip(_SERIES, ranges, strict=True)]
    return bar_chart(names, series, Axis("Margin", "0%"), are_alternatives=True)


def amounts_chart(data: ChartData, tree: TreeSheet) -> Iterator[Exhibit]:
    """Of a long tree only the worst are drawn, without the root, which dwarfs them."""
    content = tree.content
    terms = tree.grid.terms
    if len(terms) == 1:
        return
    caption = "Allocations and estimates"
    if content.run.cases:
        caption += ", in the base case"
    if content.zone:
        caption += f", in the zone {content.zone.name} λ/D"
    if len(terms) > _MOST_BARS + 1:
        caption += f": the {_MOST_BARS} lowest margins of {len(terms) - 1:,} terms at the run"
        terms = sorted(terms[1:], key=lambda term: (not term.is_over, term.margin is None, term.margin))[:_MOST_BARS]
    rows: list[list[CellValue]] = []
    for term in terms:
        figures = {"allocation": term.allocation, "estimate": term.estimate}
        amounts = (_number(Formula(tree.grid.outside_cell(key, term.name), value)) for key, value in figures.items())
        rows.append([shortened(term.name, _LONGEST_NAME), *amounts])
    names, allocations, estimates = data.add(rows)
    axis = Axis(
        shortened(content.measure, 40), SCIENTIFIC if amount_format(content.measure) == "contrast" else "General"
    )
    chart = bar_chart(names, [Bars("Allocation", allocations, PALE_BLUE), Bars("Estimate", estimates, BLUE)], axis)
    yield Exhibit(caption, chart, rows=max(14, 5 + len(terms)))


def _caption(data: ChartData, tree: TreeSheet, sheet: ToleranceSheet, term: str, count: int) -> Formula:
    """It says when the chart no longer shows what it claims."""
    caption = "Tolerances" if term == TOTAL else f"Tolerances of {shortened(term, 60)}"
    (cell,) = data.add([[caption]])  # users' text is kept out of formulas
    own_rows = sheet.range_of("" if term == TOTAL else term, "term row")
    text = f'IF(COUNTIF({own_rows},{tree.grid.rows[term]})={count},INDEX({cell},1),"Mixed by a sort of their table")'
    if tree.grid.has("state"):
        text = f'IF({tree.grid.outside_cell("state", term)}="{UNKNOWN}","Tolerances of the run: {UNKNOWN}",{text})'
    return Formula(text, caption)


def _tolerance_chart(sheet: ToleranceSheet, rows: list[Tolerance]) -> Any:
    term = rows[0].term
    if len({(measure_of(row), unit_of(row)) for row in rows}) > 1:
        column = "sigma"
        estimates = "estimate"
        label = "Each in its own row's measure"
    else:
        measure = measure_of(rows[0])
        column = limit_column(measure)
        estimates = sheet.estimate_column
        label = f"{_QUANTITIES[measure]} ({shortened(unit_of(rows[0]), 30)})"
    by_segment = all(row.segment for row in rows)
    x = sheet.range_of(term, "segment") if by_segment else None
    curves = [Curve("Tolerance", x, sheet.range_of(term, column), BLUE, "circle")]
    if any(row.compared for row in rows):
        curves.append(Curve("Estimate", x, sheet.range_of(term, estimates), ORANGE, "diamond"))
    return xy_chart(
        curves, Axis("Segment" if by_segment else "Row, in the table's order"), Axis(label, is_logarithmic=True)
    )


def tolerance_charts(data: ChartData, tree: TreeSheet) -> Iterator[Exhibit]:
    """For the first terms that have any."""
    sheets = filter(None, (tree.tolerances, tree.rates))
    by_term = [(sheet, *pair) for sheet in sheets for pair in tolerances_by_term(sheet.rows).items()]
    for sheet, term, rows in by_term[:_MOST_TOLERANCE_CHARTS]:
        if limited := [row for row in rows if limit_of(row)]:
            yield Exhibit(_caption(data, tree, sheet, term, len(rows)), _tolerance_chart(sheet, limited))
