"""Raw contrast above the floor, over the dark hole or by zone: tr(M C) of the paper's eq. 31, or its quantile."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from budget.analysis.disturbances import CrossTerm, LinkedParts, cross_terms, summed_errors
from budget.analysis.flow_down import FlowDown
from budget.analysis.metrics.gauge import Gauge, Trees
from budget.analysis.model_check import TelescopeState, tail_of
from budget.analysis.summed_parts import SummedParts
from budget.analysis.terms.leaves import Leaf, Rating
from budget.errors import BudgetError
from budget.model.allocation import confident_scale, headroom, quadratic_root
from budget.model.contrast import ContrastModel, Errors
from budget.model.departures import Exact, compare
from budget.model.records import ESTIMATES, TOLERANCES, Comparison
from budget.model.tree import lineage_of
from budget.model.types import Array
from budget.results.arrays import CrossPair
from budget.results.findings import RawEstimate
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec


def _scale_reaching(model: ContrastModel, errors: Errors, limit: float, confidence: float | None) -> float:
    linear = float(model.linear @ errors.mean)
    quadratic = model.excess(errors) - linear
    if not quadratic > 0:
        return math.inf
    for_mean = quadratic_root(linear, quadratic, limit)
    return confident_scale(model.spectrum(errors), limit, confidence, for_mean)[0] if confidence else for_mean


def _cross_by_owner(crosses: Sequence[CrossTerm]) -> dict[str, float]:
    by_owner: dict[str, float] = {}
    for cross in crosses:
        by_owner[cross.owner] = by_owner.get(cross.owner, 0.0) + cross.contrast
    return by_owner


def _at_confidence(total: Term, confidence: float, quantile: float, available: float) -> Term:
    """The root must pass twice: its mean within the lowered allocation, and its quantile within all that is available.

    The first alone would hide estimates whose tail is longer than that of the tolerances.
    """
    if total.margin is None:
        return total
    return replace(total, confidence=confidence, quantile=quantile, margin=min(total.margin, 1 - quantile / available))


def _rating_on(model: ContrastModel, leaf: Leaf) -> Rating:
    """Before the factors, an estimate has a part that grows with the amplitude and one that grows with its square."""
    assert leaf.part is not None
    errors = leaf.part.unscaled
    amplitude = leaf.part.amplitude
    linear = float(model.linear @ errors.mean)
    quadratic = model.excess(errors) - linear
    noise = model.excess(leaf.part.noise) if leaf.part.noise else 0.0
    confidence = leaf.spec.confidence
    return Rating(
        estimate=linear * amplitude + quadratic * amplitude**2 + noise,
        quantile=model.excess_quantile(leaf.part.errors, confidence) if confidence else None,
        raw=RawEstimate(linear, quadratic),
    )


def _summed_parts(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> SummedParts:
    parts = SummedParts(spec, [name for name, leaf in leaves.items() if leaf.is_on_matrix])
    if spec.confidence and not parts.whole_has_distribution:
        raise BudgetError(
            "A root-sum-square has no distribution, so the budget takes no 'confidence' at its top.",
            'Put the confidence on its leaves, or use combine = "sum" above every term that is on the matrix.',
        )
    return parts


def _roll_up_on(model: ContrastModel, spec: BudgetSpec, flow: FlowDown, region: int) -> Trees:
    """With one region's allocations. Mean, spread and probability are those of the estimates, summed."""
    parts = _summed_parts(spec, flow.leaves)
    linked = flow.linked
    crosses = cross_terms(model, linked)
    parts.require_summed(crosses)
    ratings = {name: leaf.rating(partial(_rating_on, model)) for name, leaf in flow.leaves.items()}
    terms = flow.terms(spec, region, ratings, together=_cross_by_owner(crosses))
    longest_tail = max(tail_of(rating.quantile, rating.estimate) for rating in ratings.values())
    estimated = TelescopeState(ESTIMATES, summed_errors(model, (each.errors for each in linked)), tail=longest_tail)
    toleranced = TelescopeState(TOLERANCES, flow.errors)
    distribution = None
    if parts.whole_has_distribution:
        estimated = replace(estimated, fixed_contrast=parts.fixed_estimate(terms, linked))
        toleranced = replace(toleranced, fixed_contrast=parts.fixed_allocation(terms))
        distribution = model.raised(estimated.fixed_contrast).distribution(estimated.errors)
    else:
        terms = list(parts.with_statistics(terms, model, linked))
    if distribution and spec.confidence:
        quantile = distribution.quantile(spec.confidence) - model.floor
        terms[0] = _at_confidence(terms[0], spec.confidence, quantile, flow.available[region])
        root_tail = tail_of(quantile - estimated.fixed_contrast, model.excess(estimated.errors))
        estimated = replace(estimated, tail=max(estimated.tail, root_tail))
    return Trees(
        by_region=[terms],
        states=[estimated, toleranced],
        cross_term=float(sum(cross.contrast for cross in crosses)),
        distribution=distribution,
        mean_without_distribution=None if distribution else model.floor + (terms[0].estimate or 0.0),
        raw_estimates={name: rating.raw for name, rating in ratings.items() if rating.raw},
        cross_pairs=[CrossPair(cross.owner, cross.first.term, cross.second.term, cross.unscaled) for cross in crosses],
        warnings=list(parts.warnings()),
    )


class ContrastGauge(Gauge):
    """The contrast above each region's floor: the mean, or the quantile at a confidence."""

    def available(self, targets: Sequence[float]) -> Array:
        headrooms = []
        for region, (model, target) in enumerate(zip(self.regions.models, targets, strict=True)):
            try:
                headrooms.append(headroom(model.floor, target))
            except BudgetError as error:
                zone = self.regions.name(region)
                raise error.within(f"Zone {zone} λ/D") if zone else error from None
        return np.array(headrooms)

    def read(self, errors: Errors, confidence: float | None = None) -> Array:
        if confidence:
            return np.array([model.excess_quantile(errors, confidence) for model in self.regions.models])
        return np.array([model.excess(errors) for model in self.regions.models])

    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        pairs = zip(self.regions.models, limits.tolist(), strict=True)
        return np.array([_scale_reaching(model, errors, limit, confidence) for model, limit in pairs])

    def roll_up(self, spec: BudgetSpec, flow: FlowDown) -> Trees:
        whole = _roll_up_on(self.regions.matrix.model, spec, flow, region=0)
        if not self.regions.zones:
            return whole
        zones = [_roll_up_on(model, spec, flow, region) for region, model in enumerate(self.regions.models)]
        estimated, toleranced = whole.states
        return replace(
            whole,
            by_region=[zone.by_region[0] for zone in zones],
            states=[replace(estimated, tail=max(zone.states[0].tail for zone in zones)), toleranced],
            cross_term=None,
            raw_estimates={},
            cross_pairs=[],
        )

    def added_together(self, flow: FlowDown, required: Sequence[LinkedParts]) -> dict[str, Array]:
        added: dict[str, Array] = {}
        for region, model in enumerate(self.regions.models):
            for cross in cross_terms(model, required):
                owner = next(name for name in lineage_of(cross.owner) if flow.allocations[0][name] is not None)
                added.setdefault(owner, np.zeros(len(self.regions)))[region] += cross.contrast
        return added

    def compared(self, state: TelescopeState, weights: Array, modelled: Array, exact: Array) -> list[Comparison]:
        regions = self.regions
        misses = regions.weights @ (exact - modelled)
        sizes = np.abs(regions.weights @ modelled) @ weights
        readings = self.read(state.errors)
        exacts = np.transpose([readings + misses @ weights, np.abs(misses) @ weights, sizes]).tolist()
        floors = [model.floor + state.fixed_contrast for model in regions.models]
        return [
            compare(reading, Exact(*exacts[region]), floors[region], state.yardstick(region))
            for region, reading in enumerate(readings.tolist())
        ]
