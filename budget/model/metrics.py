"""What a run judges, and where: raw contrast or its stability, over the dark hole or by zone. Free of NumPy."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import ClassVar

from budget.errors import BudgetError
from budget.model.tree import COMBINATIONS, RSS, SUM

CONTRAST = "contrast"  # also the unit, unless a budget names another
STABILITY = "stability"
APPROXIMATE = (
    "The stability is APPROXIMATE: this matrix has no fields, so it is √(2 (c0 + tr MA) tr MC + 2 (tr MC)²), which "
    "can be several times too low. For the exact one, build the matrix from a design or import its fields."
)


class Metric(ABC):
    """A quantity that a target can be set on. Its class holds its rules and its words; a `Gauge` computes it."""

    name: ClassVar[str]  # as users type it
    title: ClassVar[str]
    definition: ClassVar[str]
    amount: ClassVar[str]  # what an estimate of it is called
    of_errors: ClassVar[str]  # what a tolerance limits, with a gap for the thing that moves
    combination: ClassVar[str]  # how independent errors on the matrix combine in it
    needs_fields: ClassVar[bool]  # the field at each pixel, and not only the matrix
    # The keys that it cannot take, each with the cause and the cure.
    refusals: ClassVar[Mapping[str, tuple[str, str]]]

    @property
    def power(self) -> int:
        """The power in which independent errors add: 1 for a mean over images, 2 for an RMS."""
        return COMBINATIONS[self.combination]

    def takes(self, key: str) -> bool:
        """Whether a budget or a run of this metric can have the setting `key`."""
        return key not in self.refusals

    def require_takes(self, keys: Iterable[str]) -> None:
        """Refuse the first of these settings' `keys` that has no meaning for this metric."""
        for key in keys:
            if not self.takes(key):
                raise BudgetError(*self.refusals[key])

    def above_floor(self, target: float, floor: float) -> float:
        """The part of `target` that errors may use, given the `floor`, in the unit of both."""
        return target - floor if self.takes("floor") else target

    def measure(self, unit: str) -> str:
        """What headings say that amounts in `unit` are."""
        return self.name if unit == CONTRAST else unit

    @abstractmethod
    def muf_power(self, is_contrast: bool) -> int:
        """The power of a factor on amplitude in a stated amount. `is_contrast` says whether its unit is one."""

    @abstractmethod
    def with_cross_term(self, children: float, added: float) -> tuple[float, float | None]:
        """A branch's estimate and its cross term, from what its `children` combine to.

        `added` is what their errors add by acting together, in the metric's unit to its `power`.
        """

    @abstractmethod
    def limited(self, is_contrast: bool, has_confidence: bool) -> str:
        """What a requirement on a term's allocation limits, in words.

        `is_contrast` says whether its unit is a contrast, and `has_confidence` whether it is judged by a quantile.
        """


class RawContrast(Metric):
    """The mean intensity over the star's peak (the paper's eq. 9), or any amount of a budget without a matrix."""

    name = CONTRAST
    title = "Raw contrast"
    definition = "Mean intensity over the peak"
    amount = "contrast above the floor"
    of_errors = "the error in {}"
    combination = SUM
    needs_fields = False
    refusals: ClassVar = {
        "static": (
            "Static errors lie under a change, so they need the metric stability.",
            "Choose that metric. For raw contrast, add them to the covariance with `budget cov sum`, or make them "
            "a term and give 'static' only to the cases of stability.",
        ),
        "observations": (
            "Observations are the two images whose difference is the stability, and raw contrast is of one.",
            "Choose the metric stability, or leave them out.",
        ),
        **{
            key: (f"'{key}' is a factor on stability.", "Choose that metric, or remove it.")
            for key in ("flux_ratio_factor", "post_processing")
        },
    }

    def muf_power(self, is_contrast: bool) -> int:
        """Contrast grows with the square of amplitude; any other amount is an amplitude itself."""
        return 2 if is_contrast else 1

    def with_cross_term(self, children: float, added: float) -> tuple[float, float | None]:
        """Contrasts add, so the cross term is `added` itself."""
        return children + added, added

    def limited(self, is_contrast: bool, has_confidence: bool) -> str:
        """The mean, or with a confidence the contrast itself."""
        if not is_contrast:
            return "the error"
        return "the contrast" if has_confidence else "the mean contrast"


class Stability(Metric):
    """The RMS, over pixels and realisations, of the change in contrast between two images."""

    name = STABILITY
    title = "Stability"
    definition = "RMS change in contrast between two observations"
    amount = "stability"
    of_errors = "the change between observations in {}"
    combination = RSS
    needs_fields = True
    refusals: ClassVar = {
        "confidence": (
            "Stability is an RMS over all realisations, so it takes no confidence.",
            "Remove it. To keep something in hand, lower the target, or give a budget a 'reserve'.",
        ),
        "unit": ("Stability is a contrast, but the budget is in another unit.", "Remove 'metric' or 'unit'."),
        "floor": ("Stability has no floor to take off its target.", "Remove 'floor', or make it a term."),
        "contrast_muf": ("A 'contrast_muf' is for raw contrast.", "Use 'muf'."),
    }

    def muf_power(self, is_contrast: bool) -> int:
        """A small change beats with the static field, so its stability grows in proportion to its amplitude."""
        return 1

    def with_cross_term(self, children: float, added: float) -> tuple[float, float | None]:
        """The cross term is what `added` makes of the root-sum-square."""
        if not added:
            return children, None
        estimate = math.sqrt(max(children**2 + added, 0.0))
        return estimate, estimate - children

    def limited(self, is_contrast: bool, has_confidence: bool) -> str:
        """Always the RMS change."""
        return "the RMS change in contrast between observations"


METRICS: dict[str, Metric] = {metric.name: metric for metric in (RawContrast(), Stability())}


def metric_named(name: str | None) -> Metric:
    """The metric of that `name`; without one, raw contrast."""
    return METRICS[name or CONTRAST]


@dataclass(frozen=True)
class Zone:
    """The annulus inner < r ≤ outer of the dark hole, in λ/D."""

    inner: float
    outer: float

    @property
    def name(self) -> str:
        """Its edges in λ/D, such as `4-7`."""
        return f"{self.inner:g}-{self.outer:g}"
