"""The Figures sheet, with the live charts of terms and tolerances and those that are fixed as of the run."""

import io
import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from openpyxl.drawing.image import Image
from openpyxl.worksheet.pagebreak import Break

from budget.model.tree import TOTAL
from budget.report.content import CaseContent
from budget.report.review.density import density_curve, drawn_density
from budget.report.review.wording import GREY, RED, TONES, Tone, tone_of_state
from budget.report.workbook.sheets.standings import StandingsSheet
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet, limit_column
from budget.report.workbook.sheets.tree.columns import amount_format
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.tree.tolerances import tolerances_by_term
from budget.report.workbook.writer.book import Book, Sheet
from budget.report.workbook.writer.charts import (
    BLUE,
    ORANGE,
    PALE_BLUE,
    SCIENTIFIC,
    Axis,
    Bars,
    ChartData,
    Curve,
    bar_chart,
    xy_chart,
)
from budget.report.workbook.writer.layout import UNKNOWN, CellValue, Column, Formula, Layout
from budget.results.assessment import WORST_COUNT
from budget.results.outcomes import Tolerance
from budget.results.regions import Region
from budget.results.tolerance_groups import Measure, limit_of, measure_of, unit_of
from budget.results.verdicts import State
from budget.text import probability_text, shortened

TITLE = "Figures"
_LAYOUT = Layout({str(index): Column("", 14) for index in range(7)})  # LibreOffice shrinks no single column to a page
_WIDTH_PIXELS = 680
_HEIGHT_PIXELS = 900
_ROW_PIXELS = 20
_POINTS_PER_PIXEL = 0.75
_ROWS_PER_PAGE = 50
_CONTRAST = "Mean dark-hole contrast"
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


class Exhibit(NamedTuple):
    caption: CellValue
    drawing: Any  # a chart or an image
    rows: int = 14


def picture(caption: str, png: bytes, width: int = _WIDTH_PIXELS, height: int = _HEIGHT_PIXELS) -> Exhibit:
    """Fitted into so many pixels."""
    image = Image(io.BytesIO(png))
    scale = min(width / image.width, height / image.height)
    image.width = round(image.width * scale)
    image.height = round(image.height * scale)
    return Exhibit(caption, image, math.ceil(image.height / _ROW_PIXELS))


def put_exhibit(sheet: Sheet, exhibit: Exhibit, row: int) -> int:
    """Returns the last row that it takes."""
    layout = sheet.layout
    sheet.put_across(row, layout.first, layout.last, exhibit.caption, "heading")
    if isinstance(exhibit.drawing, Image):
        sheet.cells.add_image(exhibit.drawing, layout.cell(layout.first, row + 1))
    else:
        sheet.add_chart(exhibit.drawing, row + 1, layout.last, exhibit.rows)
    last_row = row + exhibit.rows + 1
    for each in range(row, last_row + 1):
        sheet.set_height(each, _ROW_PIXELS * _POINTS_PER_PIXEL)
    sheet.cells.print_area = layout.whole_table(last_row)
    return last_row


def write_figures(book: Book, exhibits: Iterable[Exhibit]) -> None:
    sheet = None
    last_row = 0
    before_page = 0
    for exhibit in exhibits:
        sheet = sheet or book.sheet(TITLE, _LAYOUT)
        if last_row and last_row + exhibit.rows + 2 - before_page > _ROWS_PER_PAGE:
            sheet.cells.row_breaks.append(Break(id=last_row))
            before_page = last_row
        last_row = put_exhibit(sheet, exhibit, last_row + 1)


def _of_raw_contrast(content: CaseContent, subject: str) -> str:
    raw = " (raw contrast of the whole dark hole)" if content.findings.judged else ""
    return f"{subject}{raw}, as of run {content.run.run}"


def distribution_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    exact = content.arrays.distribution
    if exact is None or not exact.std:
        return
    run = content.run
    points = density_curve(exact)
    peak = max(density for _, density in points)

    def curve(name: str, values: list[tuple[float, float]], colour: str) -> Curve:
        x, y = data.add([(contrast, density / peak) for contrast, density in values])
        return Curve(name, x, y, colour)

    def upright(name: str, contrast: float, colour: str) -> Curve:
        return curve(name, [(contrast, 0.0), (contrast, peak)], colour)._replace(drawn_as="dashes")

    curves = [curve("Exact density", points, BLUE), upright(f"Mean: {exact.mean:.3g}", exact.mean, GREY.bar)]
    if content.arrays.histogram:
        curves.append(curve("Draws", drawn_density(content.arrays.histogram), ORANGE)._replace(drawn_as="diamond"))
    if run.target and run.probability is not None and not content.findings.judged:
        curves.append(upright(f"Target: met by {probability_text(run.probability)}", run.target, RED.bar))
    decimals = min(max(math.ceil(math.log10(abs(exact.mean) / exact.std + 1)) + 1, 1), 8)  # to tell its ticks apart
    number_format = f"0.{'0' * decimals}E+00"
    chart = xy_chart(curves, Axis(_CONTRAST, number_format), Axis("Probability density, over its peak"))
    yield Exhibit(_of_raw_contrast(content, "Distribution"), chart)


def eigenmodes_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    """Only where the run has no tolerances of modes, which a chart of their own shows."""
    eigenmodes = content.findings.eigenmodes
    if not eigenmodes or any(row.is_modal for row in content.run.tolerances):
        return
    over_pupil = eigenmodes[0].pupil_rms_pm is not None
    amounts = [(each.mode, (each.pupil_rms_pm if over_pupil else each.sigma_pm) or 0.0) for each in eigenmodes]
    largest = max(amount for _, amount in amounts)
    if not largest:
        return
    x, y = data.add([point for point in amounts if point[1] > 1e-12 * largest])  # the rest is round-off
    measure = "Wavefront over the pupil (pm RMS)" if over_pupil else "Coefficient of the unit vector (pm)"
    axes = (Axis("PASTIS mode, most sensitive first"), Axis(measure, is_logarithmic=True))
    subject = "RMS of each PASTIS mode, after the loop" if content.findings.loops else "RMS of each PASTIS mode"
    yield Exhibit(f"{subject}, as of run {content.run.run}", xy_chart([Curve("RMS", x, y, BLUE, "circle")], *axes))


def hockey_stick_chart(data: ChartData, content: CaseContent) -> Iterator[Exhibit]:
    validation = content.findings.validation
    if not validation or not validation.hockey_stick:
        return
    points = validation.hockey_stick
    x, quadratic, exact = data.add([(point.wavefront_pm, point.quadratic, point.exact) for point in points])
    curves = [Curve("Quadratic (PASTIS) model", x, quadratic, BLUE)]
    if points[0].exact is not None:
        curves.append(Curve("Non-linear propagation", x, exact, RED.bar, "dashes"))
    axes = (Axis("Wavefront error (pm RMS)", is_logarithmic=True), Axis(_CONTRAST, "0E+00", is_logarithmic=True))
    yield Exhibit(_of_raw_contrast(content, "Hockey stick"), xy_chart(curves, *axes))


def _number(formula: Formula) -> Formula:
    """A chart draws text as zero anyway; this says so to every reader."""
    return Formula(f"N({formula.text})", 0.0 if isinstance(formula.value, str | None) else formula.value)


def _margin_in(tone: Tone, margin: Formula, state: Formula) -> Formula:
    states = [each.value for each in State if tone_of_state(each) == tone]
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


def amounts_chart(data: ChartData, tree: TreeSheet, lead: Region) -> Iterator[Exhibit]:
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
        terms = [tree.grid.by_name[name] for name in sorted(list(lead.terms)[1:], key=lead.rank)[:_MOST_BARS]]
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
