"""A run's values by segment, their colours, and the pupil that they are painted on."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from budget.model.labels import Label
from budget.report.review.outlines import Outlines
from budget.report.review.wording import rate_measure
from budget.results.arrays import RowErrors
from budget.results.outcomes import Tolerance
from budget.results.tolerance_groups import unit_text

NO_VALUE = "#e2e2e2"
# Even steps along viridis, by van der Walt and Smith (CC0).
STOPS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
_TICKS = 5
MOST_MAPS = 12
TOLERANCE = "Tolerance (pm RMS wavefront)"


def colour_at(fraction: float) -> str:
    position = min(max(fraction, 0.0), 1.0) * (len(STOPS) - 1)
    index = min(int(position), len(STOPS) - 2)
    pairs = zip(bytes.fromhex(STOPS[index][1:]), bytes.fromhex(STOPS[index + 1][1:]), strict=True)
    return "#" + bytes(round(low + (high - low) * (position - index)) for low, high in pairs).hex()


@dataclass(frozen=True)
class ColourScale:
    low: float
    high: float

    @classmethod
    def of(cls, maps: Iterable["SegmentMap"]) -> "ColourScale":
        values = [value for each in maps for value in each.values.values() if value] or [0.0]
        return cls(min(values), max(values))

    @property
    def _is_flat(self) -> bool:
        return math.isclose(self.low, self.high, rel_tol=1e-3)

    @property
    def _is_logarithmic(self) -> bool:
        return self.high > 4 * self.low

    def fraction(self, value: float) -> float:
        if value < self.low:  # a zero
            return 0.0
        if self._is_flat:
            return 0.5
        if self._is_logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def colour(self, value: float | None) -> str:
        return NO_VALUE if value is None else colour_at(self.fraction(value))

    def mark_colour(self, value: float | None) -> str:
        """Of what is written on a segment."""
        return "#ffffff" if value is not None and self.fraction(value) < 0.6 else "#000000"

    def _value_at(self, fraction: float) -> float:
        if self._is_logarithmic:
            return float(self.low * (self.high / self.low) ** fraction)
        return self.low + (self.high - self.low) * fraction

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """Each by its fraction of the way along."""
        fractions = [0.5] if self._is_flat else [step / (_TICKS - 1) for step in range(_TICKS)]
        return [(fraction, f"{self._value_at(fraction):.4g}") for fraction in fractions]


class SegmentValue(NamedTuple):
    value: float | None  # None where a segment is unconstrained
    estimate: float | None = None
    is_over: bool = False


@dataclass(frozen=True)
class SegmentMap:
    name: str
    measure: str  # with its unit
    unit: str
    is_of_tolerances: bool
    readings: dict[int, SegmentValue]  # by segment

    @property
    def values(self) -> dict[int, float | None]:
        return {segment: reading.value for segment, reading in self.readings.items()}

    @property
    def least(self) -> float:
        return min((value for value in self.values.values() if value is not None), default=math.inf)


def tolerance_maps(tolerances: Sequence[Tolerance]) -> list[SegmentMap]:
    """One for each term and local mode. Under a loop a tolerance is the rate, and never its residual."""
    maps: dict[tuple[str, str | None, str], SegmentMap] = {}
    for row in tolerances:
        if row.segment is None:
            continue
        unit = unit_text(row.unit) if row.drift else "pm"
        key = (row.term, row.mode, unit)
        if key not in maps:
            measure = rate_measure("Tolerance on drift", unit) if row.drift else TOLERANCE
            maps[key] = SegmentMap(", ".join(filter(None, (row.term, row.mode))), measure, unit, True, {})
        amounts = (row.sigma, row.estimate) if row.drift else (row.sigma_pm, row.estimate_pm)
        maps[key].readings[row.segment] = SegmentValue(*amounts, row.is_exceeded)
    return list(maps.values())


def error_maps(labels: Sequence[Label], errors: RowErrors, is_after_loop: bool) -> list[SegmentMap]:
    """The RMS per segment that a run's modes or covariance come to. Global rows are left out."""
    measure = "Error after the loop (pm RMS)" if is_after_loop else "Wavefront error (pm RMS)"
    by_mode: dict[str, dict[int, SegmentValue]] = {}
    for label, value in zip(labels, np.hypot(errors.sigmas_pm, errors.means_pm).tolist(), strict=True):
        if not label.is_global:
            by_mode.setdefault(label.mode, {})[label.segment] = SegmentValue(value)
    return [SegmentMap(mode, measure, "pm", False, readings) for mode, readings in by_mode.items()]


def tightest(maps: Sequence[SegmentMap], most: int = MOST_MAPS) -> list[SegmentMap]:
    """All of them if they fit, and otherwise as many of each measure. Maps of errors keep their order."""
    if len(maps) <= most or not maps[0].is_of_tolerances:
        return list(maps[:most])
    by_measure: dict[str, list[SegmentMap]] = {}
    for each in sorted(maps, key=lambda each: each.least):
        by_measure.setdefault(each.measure, []).append(each)
    count = max(most // len(by_measure), 1)
    return [each for alike in by_measure.values() for each in alike[:count]][:most]


@dataclass(frozen=True, kw_only=True)
class PupilMaps:
    """Of one case."""

    case: str | None
    outlines: Outlines
    names: Sequence[str] | None  # of the segments
    maps: list[SegmentMap]
    count: int  # of which `maps` are chosen

    @property
    def caption(self) -> str:
        are_tolerances = self.maps[0].is_of_tolerances
        caption = "Tolerances by segment" if are_tolerances else "Errors by segment"
        if self.case:
            caption += f", where the case {self.case} differs"
        if self.count > len(self.maps):
            caption += f": the {len(self.maps)} {'tightest' if are_tolerances else 'first'} of {self.count:,} maps"
        return caption

    def scale_of(self, chosen: SegmentMap) -> ColourScale:
        """Maps in one measure share it."""
        return ColourScale.of(each for each in self.maps if each.measure == chosen.measure)

    def name_of(self, segment: int) -> str:
        return self.names[segment - 1] if self.names else str(segment)
