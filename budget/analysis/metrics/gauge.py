"""What runs and budgets ask of any metric."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field

from budget.analysis.flow_down import FlowDown
from budget.analysis.metrics.regions import Regions
from budget.analysis.model_check import TelescopeState
from budget.model.contrast import Errors
from budget.model.distribution import ContrastDistribution
from budget.model.metrics import APPROXIMATE
from budget.model.pixel_fields import PixelFields
from budget.model.records import Comparison
from budget.model.types import Array
from budget.results.arrays import CrossPair
from budget.results.findings import RawEstimate
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec
from budget.specs.metrics import MetricSpec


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


@dataclass(frozen=True)
class Gauge(ABC):
    """Computes one metric in each region of the dark hole. Arrays have one value for each region.

    Amounts are fractions of the star's peak, and errors are in pm on all of the matrix's rows.
    """

    spec: MetricSpec
    regions: Regions
    static: Errors | None = None  # the errors that lie under a change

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
    def compared(self, state: TelescopeState, weights: Array, modelled: Array, exact: Array) -> list[Comparison]:
        """The model against exact optics, from the differences of pairs of images, by pixel and pair.

        The pairs' `weights` add up to 1.
        """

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
        return errors if self.static is None else errors + self.static
