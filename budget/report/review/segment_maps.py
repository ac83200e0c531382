"""A run's values by segment, for painting on the pupil."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from budget.model.labels import Label
from budget.model.results import Tolerance
from budget.model.run_arrays import RowErrors
from budget.report.review.wording import rate_measure, unit_text

MOST_MAPS = 12
TOLERANCE = "Tolerance (pm RMS wavefront)"


class Reading(NamedTuple):
    value: float | None  # None where a segment is unconstrained
    estimate: float | None = None
    is_over: bool = False


@dataclass(frozen=True)
class SegmentMap:
    name: str
    measure: str  # with its unit
    unit: str
    is_of_tolerances: bool
    readings: dict[int, Reading]  # by segment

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
        maps[key].readings[row.segment] = Reading(*amounts, row.is_exceeded)
    return list(maps.values())


def error_maps(labels: Sequence[Label], errors: RowErrors, is_after_loop: bool) -> list[SegmentMap]:
    """The RMS per segment that a run's modes or covariance come to. Global rows are left out."""
    measure = "Error after the loop (pm RMS)" if is_after_loop else "Wavefront error (pm RMS)"
    by_mode: dict[str, dict[int, Reading]] = {}
    for label, value in zip(labels, np.hypot(errors.sigmas_pm, errors.means_pm).tolist(), strict=True):
        if not label.is_global:
            by_mode.setdefault(label.mode, {})[label.segment] = Reading(value)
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
