"""The flow-down diagram, with its parts one under another."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from budget.report.figures.canvas import literal
from budget.report.review.flow_down import Box, Column, FlowDown, Part
from budget.report.review.tones import TONES
from budget.text import shortened

# In inches, with y downwards.
_BOX_WIDTH = 2.45
_BOX_HEIGHT = 0.98
_INDENT = 0.22
_COLUMN_PITCH = 2.9
_ROW_PITCH = 1.1
_UNDER_HEAD = 0.2  # the extra room for the line that joins the columns
_PART_TITLE = 0.4
_HEADING = 0.9
_INK = "#333333"


class _Drawing:
    def __init__(self, axes: Any, diagram: FlowDown, width: float) -> None:
        self._axes = axes
        self._diagram = diagram
        self._width = width

    def text(self, x: float, y: float, text: str, size: float, most: int, **style: Any) -> None:
        self._axes.text(
            x, y, literal(shortened(text, most), 10 * most), fontsize=size, va="center", ha="center", **style
        )

    def _line(self, *points: tuple[float, float]) -> None:
        self._axes.plot(*zip(*points, strict=True), color=_INK, linewidth=0.9, zorder=0)

    def _box(self, box: Box, left: float, top: float, width: float) -> None:
        colours = TONES[box.state.tone]
        edge: dict[str, Any] = {"edgecolor": f"#{colours.text}", "linewidth": 2.2 if box.state.fails else 0.8}
        self._axes.add_patch(Rectangle((left, top), width, _BOX_HEIGHT, facecolor=f"#{colours.background}", **edge))
        middle = left + width / 2
        self.text(middle, top + 0.14, box.title, 10 if len(box.title) <= 24 else 7.5, 34, weight="bold")
        figures = {"Allocation": box.allocation, "Estimate": box.estimate, box.margin_label: box.margin}
        for place, (label, figure) in enumerate(figures.items(), -1):
            self.text(middle + place * width / 3.1, top + 0.33, label, 7, 16, color=_INK)
            self.text(middle + place * width / 3.1, top + 0.49, figure, 9, 16)
        self.text(middle, top + 0.69, box.note, 7.5 if len(box.note) <= 40 else 6, 52, color=_INK, style="italic")
        size = 7.5 if len(box.verdict) <= 36 else 6
        self.text(middle, top + 0.86, box.verdict, size, 46, color=f"#{colours.text}", weight="bold")

    def _column(self, part: Part, column: Column, left: float, bus: float) -> float:
        """Returns where it leaves the line that joins the columns."""
        top = bus + (_UNDER_HEAD + _ROW_PITCH - _BOX_HEIGHT) / 2
        rail = left + _INDENT / 2
        joint = rail
        rail_top = bus
        if column.top:
            joint = left + (_BOX_WIDTH + _INDENT) / 2
            self._line((joint, bus), (joint, top))
            self._box(self._diagram.box(column.top, part), left, top, _BOX_WIDTH + _INDENT)
            rail_top = top + _BOX_HEIGHT
            top += _ROW_PITCH
        for name in column.hanging:
            self._line((rail, rail_top), (rail, top + _BOX_HEIGHT / 2), (left + _INDENT, top + _BOX_HEIGHT / 2))
            self._box(self._diagram.box(name, part), left + _INDENT, top, _BOX_WIDTH)
            top += _ROW_PITCH
        return joint

    def part(self, part: Part, top: float) -> None:
        middle = self._width / 2
        self.text(middle, top + _PART_TITLE / 2, self._diagram.title(part), 10, 60)
        top += _PART_TITLE
        self._box(self._diagram.box(part.head, part), middle - (_BOX_WIDTH + _INDENT) / 2, top, _BOX_WIDTH + _INDENT)
        bus = top + (_BOX_HEIGHT + _ROW_PITCH + _UNDER_HEAD) / 2
        left = middle - (len(part.columns) * _COLUMN_PITCH - (_COLUMN_PITCH - _BOX_WIDTH - _INDENT)) / 2
        joints = [
            self._column(part, each, left + index * _COLUMN_PITCH, bus) for index, each in enumerate(part.columns)
        ]
        if joints:
            self._line((middle, top + _BOX_HEIGHT), (middle, bus))
            self._line((min(*joints, middle), bus), (max(*joints, middle), bus))


def _height(part: Part) -> float:
    return _PART_TITLE + _UNDER_HEAD + part.rows * _ROW_PITCH


def flow_down(title: str, diagram: FlowDown) -> Figure:
    width = _COLUMN_PITCH * max(2, *(len(part.columns) for part in diagram.parts))
    height = _HEADING + sum(map(_height, diagram.parts))
    figure = Figure((width, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    figure.suptitle(literal(title), y=1 - 0.1 / height, fontsize=12)
    axes.text(width / 2, 0.72, literal(diagram.caption, 90), fontsize=9, ha="center", va="center")
    drawing = _Drawing(axes, diagram, width)
    top = _HEADING
    for part in diagram.parts:
        drawing.part(part, top)
        top += _height(part)
    return figure
