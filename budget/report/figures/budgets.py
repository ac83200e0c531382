"""A budget's figures: its estimates against its allocations as bars, and its flow-down diagram."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from budget.model.metrics import CONTRAST
from budget.report.figures.canvas import GREEN, GREY, RED, literal, panels
from budget.report.review.diagram import Box, Diagram, DiagramColumn, DiagramPart
from budget.report.review.wording import TONES
from budget.results.assessment import Assessment
from budget.results.cases import Case
from budget.results.outcomes import Term
from budget.specs.units import Unit
from budget.text import shortened

_MOST_BARS = 40
_AMOUNTS = ("allocation", "estimate", "quantile", "excess")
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


def _at_worst(assessment: Assessment, name: str) -> Term:
    """In the base case's unit, and named for its case if there are several."""
    region = assessment.worst_regions[name]
    term = region.terms[name]
    amounts: dict[str, Any] = {key: value * region.unit_size for key in _AMOUNTS if (value := getattr(term, key))}
    return replace(term, name=f"{name} [{region.case.name}]" if len(assessment.cases) > 1 else name, **amounts)


def _draw_estimates(axes: Any, terms: Sequence[Term]) -> None:
    known = {place: term for place, term in enumerate(terms) if term.estimate is not None}
    over = [place for place, term in known.items() if term.is_over]
    unallocated = [place for place, term in known.items() if term.allocation is None]
    within = [place for place in known if place not in over and place not in unallocated]
    for places, colour, label in ((within, GREEN, "within"), (over, RED, "over"), (unallocated, GREY, "no allocation")):
        if places:
            estimates = [terms[place].estimate for place in places]
            axes.barh(places, estimates, 0.4, color=colour, label=f"Estimate, {label}")


def _draw_excesses(axes: Any, terms: Sequence[Term]) -> None:
    places = [place for place, term in enumerate(terms) if term.excess]
    if places:
        excesses = [terms[place].excess for place in places]
        starts = [terms[place].allocation for place in places]
        label = "Excess of children's allocations"
        bars = axes.barh(places, excesses, 0.8, starts, fill=False, hatch="////", edgecolor=RED, label=label)
        for bar in bars:
            bar.sticky_edges.x.clear()


def _draw_quantiles(axes: Any, terms: Sequence[Term]) -> None:
    places = [place for place, term in enumerate(terms) if term.quantile is not None]
    if places:
        quantiles = [terms[place].quantile for place in places]
        axes.plot(quantiles, places, "|", color="black", markersize=14, markeredgewidth=2, label="At confidence")


def _margin_text(term: Term) -> str:
    words = []
    if term.margin is not None:
        words.append(f"{term.margin:+.0%}")
    elif term.is_over:
        words.append("over")
    if term.excess:
        words.append("excess")
    return ", ".join(words)


def _write_margins(axes: Any, terms: Sequence[Term]) -> None:
    for place, term in enumerate(terms):
        if text := _margin_text(term):
            tip = (max((term.allocation or 0) + (term.excess or 0), term.estimate or 0, term.quantile or 0), place)
            colour = RED if term.is_over or term.excess else "black"
            axes.annotate(text, tip, (4, 0), textcoords="offset points", va="center", fontsize=9, color=colour)


def _axis_label(cases: Sequence[Case]) -> str:
    outcome = cases[0].outcome
    if not Unit.parse(outcome.unit).is_contrast:
        return literal(f"Amount above the floor ({outcome.unit})" if outcome.floor else f"Amount ({outcome.unit})")
    amounts = sorted({case.quantity.amount for case in cases}, reverse=True)
    amount = ", or ".join(amounts).capitalize() + (", by case" if len(amounts) > 1 else "")
    return f"{amount} ({'fraction of the peak' if outcome.unit == CONTRAST else outcome.unit})"


def _name(term: Term) -> str:
    name = literal(term.name, 34)
    return f"{name}\n{term.zone} λ/D" if term.zone else name


def _bars(title: str, terms: Sequence[Term], axis_label: str) -> Figure:
    figure, (axes,) = panels(title, size=(7.2, min(12.0, 1.3 + 0.4 * len(terms))))
    places = np.arange(len(terms))
    axes.barh(places, [term.allocation or 0.0 for term in terms], 0.8, color="#d5dde8", label="Allocation")
    _draw_estimates(axes, terms)
    _draw_excesses(axes, terms)
    _draw_quantiles(axes, terms)
    _write_margins(axes, terms)
    axes.set_yticks(places, [_name(term) for term in terms])
    axes.set(xlabel=axis_label, ylim=(len(terms) - 0.4, -0.6))
    axes.margins(x=0.3 if any(term.excess for term in terms) else 0.12)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def margins(title: str, assessment: Assessment) -> Figure:
    """Of a long tree only the worst are drawn, without the root, which dwarfs them."""
    terms = [_at_worst(assessment, name) for name in assessment.names]
    root, *others = terms
    cases = assessment.cases
    captions = [f"Each term in the worst of its {len(cases)} cases"] if len(cases) > 1 else []
    if any(term.zone for term in terms):
        captions.append("Each term in the zone where it does worst")
    if len(others) > _MOST_BARS:
        terms = [_at_worst(assessment, name) for name in assessment.worst_first[:_MOST_BARS]]
        of_root = f"; the total's is {_margin_text(root)}" if _margin_text(root) else ""
        captions.append(f"The {_MOST_BARS} lowest margins of {len(others):,} terms{of_root}")
    figure = _bars(title, terms, _axis_label(cases))
    figure.axes[0].set_title("\n".join(captions), fontsize=10)
    return figure


class _Drawing:
    def __init__(self, axes: Any, diagram: Diagram, width: float) -> None:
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
        colours = TONES[box.tone]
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

    def _column(self, part: DiagramPart, column: DiagramColumn, left: float, bus: float) -> float:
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

    def part(self, part: DiagramPart, top: float) -> None:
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


def _height(part: DiagramPart) -> float:
    return _PART_TITLE + _UNDER_HEAD + part.rows * _ROW_PITCH


def flow_down(title: str, assessment: Assessment) -> Figure:
    diagram = Diagram(assessment)
    width = _COLUMN_PITCH * max(2, *(len(part.columns) for part in diagram.parts))
    height = _HEADING + sum(map(_height, diagram.parts))
    figure = Figure((width, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    figure.suptitle(literal(title), y=1 - 0.1 / height, fontsize=12)
    axes.text(
        width / 2,
        0.72,
        literal(f"Verdict: {assessment.verdict.headline}. {diagram.caption}", 90),
        fontsize=9,
        ha="center",
        va="center",
    )
    drawing = _Drawing(axes, diagram, width)
    top = _HEADING
    for part in diagram.parts:
        drawing.part(part, top)
        top += _height(part)
    return figure
