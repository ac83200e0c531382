"""From a segment's value to its colour. Lightness rises with the value, so a grey print still reads."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from budget.report.review.segment_maps import SegmentMap

NO_VALUE = "#e2e2e2"
# Even steps along viridis, by van der Walt and Smith (CC0).
STOPS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
_TICKS = 5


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
    def of(cls, maps: Iterable[SegmentMap]) -> "ColourScale":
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
