"""The spreadsheet's own charts, which redraw as their cells change, and the hidden sheet that holds what they draw."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from openpyxl.chart import BarChart, ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumRef, StrRef
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series, SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties

from budget.report.workbook.writer.book import Book, Sheet
from budget.report.workbook.writer.layout import CellValue, Column, Layout

TITLE = "Chart data"
_LAYOUT = Layout({str(index): Column("", 16, "general") for index in range(6)})
BLUE = "1F5FA8"
ORANGE = "E08214"
PALE_BLUE = "B8C6DB"
SCIENTIFIC = "0.0E+00"
_LINE_WIDTH = 19_050  # 1.5 points


class ChartData:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._sheet: Sheet | None = None
        self._last_row = 0

    def add(self, rows: Sequence[Sequence[CellValue]]) -> list[str]:
        """Returns the range of each column."""
        self._sheet = self._sheet or self._book.hidden_sheet(TITLE, _LAYOUT)
        first_row = self._last_row + 1
        blank = dict.fromkeys(_LAYOUT.columns)
        cells = (blank | dict(zip(_LAYOUT.columns, row, strict=False)) for row in rows)
        self._last_row = self._sheet.stream_rows(first_row, cells)
        return [_LAYOUT.fixed_span(TITLE, str(index), first_row, self._last_row) for index in range(len(rows[0]))]


class Axis(NamedTuple):
    title: str
    number_format: str = "General"
    is_logarithmic: bool = False


class Bars(NamedTuple):
    name: str
    values: str  # a range, as are the next class's x and y
    colour: str


class Curve(NamedTuple):
    name: str
    x: str | None  # None numbers the points
    y: str
    colour: str
    drawn_as: Literal["line", "dashes", "circle", "diamond"] = "line"


def _type(points: int) -> RichText:
    style = CharacterProperties(sz=100 * points, b=False)
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=style), endParaRPr=style)])


def _set_axis(axis: Any, wanted: Axis) -> None:
    axis.delete = False
    axis.txPr = _type(9)
    axis.tickLblPos = "low"
    axis.number_format = wanted.number_format
    axis.numFmt.sourceLinked = False
    axis.scaling.logBase = 10 if wanted.is_logarithmic else None
    if wanted.title:
        axis.title = wanted.title
        axis.title.overlay = False
        axis.title.tx.rich.p[0].pPr = _type(9).p[0].pPr
    if axis.majorGridlines:
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E3E3E3"))


def _finish(chart: Any, x: Axis, y: Axis) -> Any:
    _set_axis(chart.x_axis, x)
    _set_axis(chart.y_axis, y)
    chart.roundedCorners = False
    chart.varyColors = False
    chart.visible_cells_only = False  # or a filter would drop points unseen
    chart.legend.position = "b"
    chart.legend.overlay = False
    chart.legend.txPr = _type(9)
    chart.graphical_properties = GraphicalProperties(ln=LineProperties(noFill=True))
    return chart


def bar_chart(names: str, series: Sequence[Bars], axis: Axis, are_alternatives: bool = False) -> Any:
    """Series that are alternatives lie on top of each other, since each name has a value in only one."""
    chart = BarChart(barDir="bar", gapWidth=45, overlap=100 if are_alternatives else 0)
    for index, bars in enumerate(series):
        drawn = Series(idx=index, order=index, tx=SeriesLabel(v=bars.name), invertIfNegative=False)
        drawn.cat = AxDataSource(strRef=StrRef(names))
        drawn.val = NumDataSource(NumRef(bars.values))
        drawn.graphicalProperties = GraphicalProperties(solidFill=bars.colour)
        chart.series.append(drawn)
    chart.x_axis.scaling.orientation = "maxMin"
    chart.y_axis.crosses = "max"
    _finish(chart, Axis(""), axis)
    chart.y_axis.tickLblPos = "nextTo"
    return chart


def _drawn(index: int, curve: Curve) -> Any:
    drawn = Series(
        idx=index, order=index, tx=SeriesLabel(v=curve.name), yVal=NumDataSource(NumRef(curve.y)), smooth=False
    )
    if curve.x:
        drawn.xVal = AxDataSource(NumRef(curve.x))
    if curve.drawn_as in ("line", "dashes"):
        dashes: Any = "dash" if curve.drawn_as == "dashes" else "solid"
        drawn.marker = Marker("none")
        line = LineProperties(solidFill=curve.colour, w=_LINE_WIDTH, prstDash=dashes)
    else:
        paint = GraphicalProperties(solidFill=curve.colour, ln=LineProperties(solidFill=curve.colour))
        drawn.marker = Marker(curve.drawn_as, size=4, spPr=paint)
        line = LineProperties(noFill=True)
    drawn.graphicalProperties = GraphicalProperties(ln=line)
    return drawn


def xy_chart(curves: Sequence[Curve], x: Axis, y: Axis) -> Any:
    chart = ScatterChart(scatterStyle="lineMarker")
    for index, curve in enumerate(curves):
        chart.series.append(_drawn(index, curve))
    chart.x_axis.axPos = "b"
    chart.x_axis.crosses = "min"
    chart.y_axis.crosses = "min"
    return _finish(chart, x, y)
