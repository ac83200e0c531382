"""What a run says of its metric, and of each zone, beside the raw contrast of the whole dark hole."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.description import describe, quantiles_of
from budget.analysis.metrics.gauges import Gauge, Stabilities
from budget.analysis.metrics.pairs import check_by_pairs
from budget.analysis.model_check import State
from budget.model.metrics import CONTRAST
from budget.optics.exact import Optics
from budget.results.arrays import RowErrors
from budget.results.findings import MetricFindings, ZoneFigures
from budget.results.outcomes import Term


@dataclass(frozen=True, kw_only=True)
class Standing:
    """How one region does against its target."""

    target: float | None = None
    estimate: float | None = None
    estimate_quantile: float | None = None
    margin: float | None = None
    terms: list[Term] = field(default_factory=list)


def worst_standing(standings: Sequence[Standing]) -> int | None:
    """By margin; None if no region has one."""
    margins = {region: each.margin for region, each in enumerate(standings) if each.margin is not None}
    return min(margins, key=margins.__getitem__, default=None)


@dataclass(frozen=True, kw_only=True)
class Judged:
    """`states` are without the static errors; the figures are those of the first."""

    gauge: Gauge
    states: list[State]
    standings: list[Standing]  # by region
    binding: int | None
    stabilities: Stabilities | None = None
    extra_quantiles: Sequence[float | None] = ()

    def _zone(self, region: int) -> ZoneFigures:
        regions = self.gauge.regions
        zone = regions.zones[region]
        model = regions.models[region]
        state = self.states[0]
        standing = self.standings[region]
        distribution = model.raised(state.fixed_contrast).distribution(self.gauge.with_static(state.errors))
        stability = float(self.stabilities.by_region[region]) if self.stabilities else None
        raw_target = None if self.gauge.spec.is_stability else standing.target
        return ZoneFigures(
            name=zone.name,
            inner=zone.inner,
            outer=zone.outer,
            pixels=int(regions.members[region].sum()),
            floor=model.floor,
            mean=float(distribution.mean),
            std=distribution.std,
            quantiles=quantiles_of(distribution, self.extra_quantiles),
            stability=stability,
            flux_ratio_noise=self.gauge.spec.flux_ratio_noise(stability),
            probability=None if raw_target is None else distribution.probability(raw_target),
            binds=region == self.binding,
            **vars(standing),
        )

    def findings(self) -> MetricFindings:
        gauge = self.gauge
        stability = self.stabilities.whole if self.stabilities else None
        return MetricFindings(
            metric=gauge.spec.metric or CONTRAST,
            stability=stability,
            flux_ratio_noise=gauge.spec.flux_ratio_noise(stability),
            approximate=gauge.is_approximate,
            binding_zone=None if self.binding is None else gauge.regions.name(self.binding),
            zones=[self._zone(region) for region in range(len(gauge.regions.zones))],
        )


def describe_judged(judged: Judged, optics: Optics | None) -> Computed:
    """The run's target is the binding region's, and its margin and probability are the worst of any."""
    gauge = judged.gauge
    matrix = gauge.regions.matrix
    whole_states = [replace(state, errors=gauge.with_static(state.errors)) for state in judged.states]
    check = check_by_pairs(gauge, judged.states, optics.images) if optics else None
    described = describe(matrix, optics, whole_states, None, judged.extra_quantiles, check=check)
    metric = judged.findings()
    worst = judged.standings[worst_standing(judged.standings) or 0]
    outcome = replace(
        described.outcome,
        target=judged.standings[judged.binding or 0].target,
        margin=worst.margin,
        probability=min((zone.probability for zone in metric.zones if zone.probability is not None), default=None),
        warnings=[*gauge.warnings, *described.outcome.warnings],
    )
    errors = judged.states[0].errors
    rows = RowErrors(errors.sigmas, errors.mean, np.asarray(matrix.model.contributions(errors)))
    return replace(
        described,
        outcome=outcome,
        findings=replace(described.findings, judged=metric),
        arrays=replace(described.arrays, rows=rows),
        gauge=gauge,
        changes=judged.states,
    )
