"""What runs and budgets ask of any metric."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

import numpy as np

from budget.analysis.disturbances import LinkedParts
from budget.analysis.flow_down import FlowDown
from budget.analysis.metrics.regions import Regions
from budget.analysis.model_check import TelescopeState
from budget.model.allocation import rising_root
from budget.model.contrast import Errors
from budget.model.distribution import ContrastDistribution
from budget.model.metrics import APPROXIMATE
from budget.model.pixel_fields import PixelFields
from budget.model.records import Comparison
from budget.model.types import Array
from budget.results.arrays import CrossPair
from budget.results.findings import Objection, RawEstimate
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec
from budget.specs.metrics import MetricSpec

_ANY_SCALE = 1e15


@dataclass(frozen=True, kw_only=True)
class Trees:
    """A budget's estimates, rolled up in each region of the dark hole."""

    by_region: list[list[Term]]
    states: list[TelescopeState]  # at the estimates, and at the tolerances
    cross_term: float | None = None  # of the whole tree, where it is the same in all regions
    stability: float | None = None  # of the total, over the whole dark hole
    distribution: ContrastDistribution | None = None  # of the dark hole's contrast, if it is known already
    mean_without_distribution: float | None = None  # over the dark hole, where root-sum-squares leave it none
    # Where a formula can follow an edit of the factors.
    raw_estimates: dict[str, RawEstimate] = field(default_factory=dict)
    cross_pairs: list[CrossPair] = field(default_factory=list)
    warnings: Sequence[str] = ()
    objections: Sequence[Objection] = ()


@dataclass(frozen=True)
class Claim:
    """Errors that one term's allocation has to cover."""

    errors: Errors
    noise: Errors | None = None  # of a loop's sensor, which does not grow with them
    confidence: float | None = None
    others: Array | None = None  # what the other terms on the matrix are allocated together, in each region


@dataclass(frozen=True)
class Gauge(ABC):
    """Computes one metric in each region of the dark hole. Arrays have one value for each region.

    Amounts are fractions of the star's peak, and errors are in pm on all of the matrix's rows.
    """

    spec: MetricSpec
    regions: Regions
    static: Errors | None = None  # the errors that lie under a change

    # Whether a branch keeps back what its terms add by acting together, before it shares out the rest.
    keeps_back_cross_terms: ClassVar[bool] = False

    @abstractmethod
    def available(self, targets: Sequence[float]) -> Array:
        """What errors may use of each region's target."""

    @abstractmethod
    def read(self, errors: Errors, confidence: float | None = None) -> Array:
        """What these errors use: on average, or with this probability."""

    @abstractmethod
    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        """The factor on the errors' amplitude at which they use all of each limit; infinite if they never do."""

    @abstractmethod
    def roll_up(self, spec: BudgetSpec, flow: FlowDown) -> Trees:
        """A budget's terms in each region."""

    @abstractmethod
    def added_together(self, flow: FlowDown, required: Sequence[LinkedParts]) -> dict[str, Array]:
        """What these errors of a budget's leaves add by acting together, in the metric's unit to its power.

        It is given by the nearest branch above them that has an allocation.
        """

    @abstractmethod
    def compared(self, state: TelescopeState, weights: Array, modelled: Array, exact: Array) -> list[Comparison]:
        """The model against exact optics, from the differences of pairs of images, by pixel and pair.

        The pairs' `weights` add up to 1.
        """

    def cost_by_scale(self, claim: Claim) -> Callable[[float], Array]:
        """What a claim takes of its term's allocation, for any factor on its errors."""
        return lambda scale: self.read(claim.errors.scaled(scale) + claim.noise, claim.confidence)

    def cost(self, claim: Claim) -> Array:
        return self.cost_by_scale(claim)(1.0)

    def largest_scale(self, claim: Claim, limits: Array) -> float:
        """The factor on the claim's errors at which the first region reaches its limit; infinite if none ever does."""
        if claim.noise is None and claim.errors.stationary is None:
            return float(self.scales_reaching(claim.errors, limits, claim.confidence).min())
        cost = self.cost_by_scale(claim)

        def miss(scale: float) -> float:
            return float(np.max(cost(scale) / limits)) - 1

        if miss(0.0) >= 0:
            return 0.0
        return rising_root(miss, 1.0) if miss(_ANY_SCALE) > 0 else math.inf

    def objections(self, errors: Errors, estimates: Array, limits: Array | None) -> Iterator[str]:
        """Why the `estimates` of these errors may be too low, if that could take them over their `limits`."""
        yield from ()

    def on_top_of(self, steady: Errors | None) -> Self:
        """With more static errors."""
        return self if steady is None else replace(self, static=steady + self.static)

    def unaberrated(self, fields: PixelFields, count: int, seed: int) -> Array:
        """The field under `count` pairs of images, by pixel, component and pair."""
        return fields.unaberrated[:, :, None]

    def stability(self, errors: Errors) -> float | None:
        """Over the whole dark hole, if the metric is one."""
        return None

    def beats(self, shapes: Array | None) -> Array | None:
        """For a metric that is first order in the errors: its square per pm², by region and coordinate.

        The coordinates are the columns of `shapes`, or else the matrix's rows.
        """
        return None

    @property
    def is_approximate(self) -> bool:
        """Whether it lacks the fields that the metric needs."""
        return self.spec.needs_fields and self.regions.fields is None

    @property
    def warnings(self) -> list[str]:
        return [APPROXIMATE] if self.is_approximate else []

    def with_static(self, errors: Errors) -> Errors:
        """The telescope after the change `errors`."""
        return errors.in_second_image + self.static
