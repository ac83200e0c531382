"""Points and lines placed for an SVG plot."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

WIDTH = 480
HEIGHT = 300
LEFT = 76
RIGHT = 456
TOP = 18
BOTTOM = 252
_STEPS = 5
_LONGEST_LABEL = 8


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


class Axis(NamedTuple):
    label: str
    is_whole: bool = False
    includes_zero: bool = False


@dataclass(frozen=True)
class Scale:
    """From the first of its round ticks to the last."""

    axis: Axis
    values: list[float]
    start: float  # this and the next are in the plot's units
    end: float

    @classmethod
    def of(cls, axis: Axis, values: Sequence[float], start: float, end: float) -> "Scale":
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
    def of(cls, description: str, x: Axis, y: Axis, series: Sequence[Series]) -> "Plot | None":
        """None without a point."""
        drawn = [each for each in series if each.points]
        points = [point for each in drawn for point in each.points]
        if not points:
            return None
        across = Scale.of(x, [point.x for point in points], LEFT, RIGHT)
        return cls(description, across, Scale.of(y, [point.y for point in points], BOTTOM, TOP), drawn)

    def path(self, series: Series) -> str:
        return " ".join(f"{self.x.place(point.x)},{self.y.place(point.y)}" for point in series.points)
