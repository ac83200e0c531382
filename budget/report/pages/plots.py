"""Points, lines and maps of the pupil, placed for SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from budget.report.review.pupil_maps import STOPS, PupilMaps, SegmentMap, SegmentValue
from budget.report.review.wording import amount_text
from budget.text import shortened

WIDTH = 480
HEIGHT = 300
LEFT = 76
RIGHT = 456
TOP = 18
BOTTOM = 252
_STEPS = 5
_LONGEST_LABEL = 8
_SIDE = 1000


class Point(NamedTuple):
    x: float
    y: float
    title: str = ""  # shown on hover
    label: str = ""
    is_ringed: bool = False


class Series(NamedTuple):
    name: str
    points: Sequence[Point]
    has_line: bool = False
    has_markers: bool = True


class PlotAxis(NamedTuple):
    label: str
    is_whole: bool = False
    includes_zero: bool = False


@dataclass(frozen=True)
class Scale:
    """From the first of its round ticks to the last."""

    axis: PlotAxis
    values: list[float]
    start: float  # this and the next are in the plot's units
    end: float

    @classmethod
    def of(cls, axis: PlotAxis, values: Sequence[float], start: float, end: float) -> "Scale":
        reach = [*values, 0.0] if axis.includes_zero else values
        low = min(reach)
        high = max(reach)
        if math.isclose(low, high, rel_tol=1e-6):
            spread = 1 if axis.is_whole else abs(high) / 10 or 1
            low -= spread
            high += spread
        least = max((high - low) / _STEPS, 1 if axis.is_whole else 0)
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)
        ticks = [step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1)]
        return cls(axis, ticks, start, end)

    def place(self, value: float) -> float:
        along = (value - self.values[0]) / (self.values[-1] - self.values[0])
        return round(self.start + along * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """Long labels go on every other tick."""
        labels = [f"{value:.8g}" for value in self.values]
        stride = 2 if self.start < self.end and max(map(len, labels)) > _LONGEST_LABEL else 1
        return [(self.place(value), label) for value, label in zip(self.values, labels, strict=True)][::stride]


@dataclass(frozen=True)
class Plot:
    description: str  # for those who cannot see it
    x: Scale
    y: Scale
    series: Sequence[Series]
    width: int = WIDTH
    height: int = HEIGHT

    @classmethod
    def of(cls, description: str, x: PlotAxis, y: PlotAxis, series: Sequence[Series]) -> "Plot | None":
        """None without a point."""
        drawn = [each for each in series if each.points]
        points = [point for each in drawn for point in each.points]
        if not points:
            return None
        across = Scale.of(x, [point.x for point in points], LEFT, RIGHT)
        return cls(description, across, Scale.of(y, [point.y for point in points], BOTTOM, TOP), drawn)

    def path(self, series: Series) -> str:
        return " ".join(f"{self.x.place(point.x)},{self.y.place(point.y)}" for point in series.points)


class Shape(NamedTuple):
    path: str
    x: int
    y: int


class Segment(NamedTuple):
    colour: str
    name: str
    figures: str
    over_mark: str | None  # its colour


@dataclass(frozen=True, kw_only=True)
class DrawnMap:
    name: str
    measure: str
    segments: list[Segment]
    ticks: list[str]


@dataclass(frozen=True, kw_only=True)
class DrawnPupil:
    caption: str
    shapes: list[Shape]
    mark_size: int
    maps: list[DrawnMap]
    stops: str = ", ".join(STOPS)


def _figures(chosen: SegmentMap, reading: SegmentValue | None) -> str:
    if reading is None:
        return "not in this term"
    if not chosen.is_of_tolerances:
        return f"error {amount_text(reading.value)} {chosen.unit}"
    tolerance = "unconstrained" if reading.value is None else f"tolerance {amount_text(reading.value)} {chosen.unit}"
    return (
        f"{tolerance}, no estimate"
        if reading.estimate is None
        else f"{tolerance}, estimate {amount_text(reading.estimate)} {chosen.unit}"
    )


def _drawn_map(pupil: PupilMaps, chosen: SegmentMap) -> DrawnMap:
    scale = pupil.scale_of(chosen)
    segments = []
    for number in range(1, len(pupil.outlines.centres) + 1):
        reading = chosen.readings.get(number)
        value = reading.value if reading else None
        is_over = reading is not None and reading.is_over
        name = f"Segment {shortened(pupil.name_of(number), 24)}{': OVER' if is_over else ''}"
        mark = scale.mark_colour(value) if is_over else None
        segments.append(Segment(scale.colour(value), name, _figures(chosen, reading), mark))
    ticks = [label for _, label in scale.ticks]
    return DrawnMap(name=chosen.name, measure=chosen.measure, segments=segments, ticks=ticks)


def drawn_pupil(pupil: PupilMaps) -> DrawnPupil:
    outlines = pupil.outlines
    shapes = []
    for pieces, centre in zip(outlines.polygons, outlines.centres, strict=True):
        corners = (" ".join(f"{value:.1f}" for value in (piece * _SIDE).ravel().tolist()) for piece in pieces)
        shapes.append(Shape("".join(f"M{each}Z" for each in corners), *(round(each * _SIDE) for each in centre)))
    return DrawnPupil(
        caption=pupil.caption,
        shapes=shapes,
        mark_size=min(round(0.6 * outlines.pitch * _SIDE), 90),
        maps=[_drawn_map(pupil, each) for each in pupil.maps],
    )
