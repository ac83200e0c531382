"""A validation's further checks of a run that judges stability or zones, by pairs of images."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.metrics.pairs import Pairs, compare_pairs, modelled_differences
from budget.analysis.model_check import TelescopeState
from budget.analysis.monte_carlo import Validator
from budget.model.records import Comparison
from budget.model.sampling import STANDARD_ERRORS
from budget.model.types import Array
from budget.optics.images import Images
from budget.results.findings import validation_of
from budget.results.validations import PairCheck

_LEAST_DRAWS = 1000  # a fourth power has so long a tail that fewer give no standard error
_MOST_DRAWS = 4000
_BLOCK_VALUES = 2**22
_TUNED_ROUNDS = 4
_ROUND_OFF = 1e-9
_UNCHECKED = "With no fields there are no images to pair, so only the raw contrast was checked, not the stability."


@dataclass(frozen=True)
class _PairValidator:
    gauge: Gauge
    validator: Validator

    @property
    def _draws(self) -> int:
        return min(max(self.validator.request.draws, _LEAST_DRAWS), _MOST_DRAWS)

    @property
    def _power(self) -> int:
        return self.gauge.spec.quantity.power

    def _samples(self, state: TelescopeState) -> Array:
        """By region and pair: the mean over pixels of the difference, or of its square."""
        regions = self.gauge.regions
        assert regions.fields is not None
        pairs = Pairs.random(self.gauge, state, self._draws, self.validator.seed)
        step = max(1, _BLOCK_VALUES // regions.fields.unaberrated.size)
        blocks = (modelled_differences(self.gauge, pairs.part(start, step)) for start in range(0, self._draws, step))
        return np.hstack([regions.weights @ block**self._power for block in blocks])

    def _by_optics(self, state: TelescopeState) -> list[Comparison] | None:
        optics = self.validator.optics
        if optics is None or self.validator.request.quadratic:
            return None
        rounds = _TUNED_ROUNDS if optics.design.coronagraph.has_tuned_path else 1
        pairs = Pairs.probing(self.gauge, state, rounds, self.validator.seed)
        return compare_pairs(self.gauge, state, pairs, optics.images)

    @cached_property
    def _plain_images(self) -> Images | None:
        optics = self.validator.optics
        return Images(optics.modes, plain=True) if optics and self.validator.request.e2e else None

    def _end_to_end(self, state: TelescopeState) -> list[Comparison] | None:
        if self._plain_images is None:
            return None
        pairs = Pairs.random(self.gauge, state, self.validator.request.e2e, self.validator.seed)
        return compare_pairs(self.gauge, state, pairs, self._plain_images)

    def checks(self, state: TelescopeState) -> Iterator[PairCheck]:
        readings = self.gauge.read(state.errors).tolist()
        by_optics = self._by_optics(state)
        end_to_end = self._end_to_end(state)
        for region, samples in enumerate(self._samples(state)):
            expected = readings[region] ** self._power
            error = max(samples.std(ddof=1) / math.sqrt(len(samples)), _ROUND_OFF * abs(expected)) or 1.0
            score = float((samples.mean() - expected) / error)
            optics = by_optics[region] if by_optics else None
            e2e = end_to_end[region] if end_to_end else None
            yield PairCheck(
                at=state.at,
                zone=self.gauge.regions.name(region),
                closed_form=readings[region],
                draws=len(samples),
                sampled=float(samples.mean() ** (1 / self._power)),
                score=score,
                optics=optics,
                e2e=e2e,
                agrees=abs(score) <= STANDARD_ERRORS and all(each.agrees for each in (optics, e2e) if each),
            )


def with_pairs(validated: Computed, checked: Computed, validator: Validator) -> Computed:
    """`validated` has checked the raw contrast of the whole dark hole."""
    gauge = checked.gauge
    assert gauge is not None
    if gauge.is_approximate:
        return validated.with_warnings_first([*gauge.warnings, _UNCHECKED])
    pair_validator = _PairValidator(gauge, validator)
    moving = [state for state in checked.changes if state.errors.moving.any()]
    checks = [check for state in moving for check in pair_validator.checks(state)]
    validation = validation_of(validated.findings)
    agrees = validation.agrees
    if any(check.optics or check.e2e for check in checks):  # which then speak for the optics, in what is required
        agrees = all(check.statistics.agrees for check in validation.checks)
    validation = replace(validation, pairs=checks, agrees=agrees and all(each.agrees for each in checks))
    return replace(validated, findings=replace(validated.findings, validation=validation))
