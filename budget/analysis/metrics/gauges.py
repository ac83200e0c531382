"""A metric, read in each region of the dark hole."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.analysis.metrics.regions import Regions
from budget.errors import BudgetError
from budget.model.alignment import align
from budget.model.allocation import confident_scale, headroom, quadratic_root
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.metrics import APPROXIMATE
from budget.model.stability import ApproximateStability, ExactStability, StabilityForm, first_scale_reaching
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.metrics import MetricSpec


@dataclass(frozen=True)
class Gauge(ABC):
    """Each method gives one value per region. A reading is what counts against what is available."""

    spec: MetricSpec
    regions: Regions
    static: Errors | None = None

    @abstractmethod
    def available(self, targets: Sequence[float]) -> Array: ...

    @abstractmethod
    def read(self, errors: Errors, confidence: float | None = None) -> Array: ...

    @abstractmethod
    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        """The factor on the errors' amplitude at which the reading reaches its limit; infinite if it never does."""

    @property
    def is_approximate(self) -> bool:
        return self.regions.fields is None

    @property
    def warnings(self) -> list[str]:
        return [APPROXIMATE] if self.is_approximate else []

    def with_static(self, errors: Errors) -> Errors:
        return errors if self.static is None else errors + self.static


def _scale_reaching(model: ContrastModel, errors: Errors, limit: float, confidence: float | None) -> float:
    linear = float(model.linear @ errors.mean)
    quadratic = model.excess(errors) - linear
    if not quadratic > 0:
        return math.inf
    for_mean = quadratic_root(linear, quadratic, limit)
    return confident_scale(model.spectrum(errors), limit, confidence, for_mean)[0] if confidence else for_mean


class ContrastGauge(Gauge):
    """It reads the contrast above each zone's floor: the mean, or the quantile at a confidence."""

    def available(self, targets: Sequence[float]) -> Array:
        headrooms = []
        for zone, model, target in zip(self.regions.zones, self.regions.models, targets, strict=True):
            try:
                headrooms.append(headroom(model.floor, target))
            except BudgetError as error:
                raise error.within(f"Zone {zone.name} λ/D") from None
        return np.array(headrooms)

    def read(self, errors: Errors, confidence: float | None = None) -> Array:
        if confidence:
            return np.array([model.excess_quantile(errors, confidence) for model in self.regions.models])
        return np.array([model.excess(errors) for model in self.regions.models])

    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        pairs = zip(self.regions.models, limits.tolist(), strict=True)
        return np.array([_scale_reaching(model, errors, limit, confidence) for model, limit in pairs])


@dataclass(frozen=True)
class Stabilities:
    by_region: Array
    whole: float  # over the dark hole


class StabilityGauge(Gauge):
    @cached_property
    def form(self) -> StabilityForm:
        if self.regions.fields is None:
            return ApproximateStability(self.regions.matrix.model, self.static)
        return ExactStability(self.regions.fields, self.static)

    def available(self, targets: Sequence[float]) -> Array:
        if min(targets) <= 0:
            raise BudgetError("A stability target of 0 leaves nothing to allocate.", "Give one such as 3e-12.")
        return np.array(targets)

    def stabilities(self, change: Errors) -> Stabilities:
        powers = self.form.powers(change)
        whole = math.sqrt(np.mean(powers.stability**2))
        return Stabilities(powers.averaged(self.regions.weights).stability, whole)

    def read(self, errors: Errors, confidence: float | None = None) -> Array:
        return self.stabilities(errors).by_region

    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        powers = self.form.powers(errors).averaged(self.regions.weights)
        return np.array([first_scale_reaching(*region) for region in np.transpose([*powers, limits]).tolist()])


def gauge_for(spec: MetricSpec, matrix: PastisMatrix, optics: Optics | None, static: Covariance | None) -> Gauge:
    regions = Regions.of(matrix, optics, spec.zone_list)
    if spec.is_stability:
        return StabilityGauge(spec, regions, None if static is None else align(static, matrix))
    return ContrastGauge(spec, regions)
