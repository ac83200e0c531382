"""What every run says about the contrast: its statistics, its PASTIS modes, and whether the model holds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.metrics.gauge import Gauge
from budget.analysis.metrics.pairs import check_by_pairs
from budget.analysis.model_check import TelescopeState, check_model
from budget.analysis.pupil import global_piston, pupil_rms
from budget.model.departures import matters
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import PastisMatrix
from budget.model.records import TOLERANCES
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.arrays import RowErrors, RunArrays
from budget.results.corrections import Correction
from budget.results.findings import (
    Eigenmode,
    Findings,
    MetricFindings,
    ModelCheck,
    SteadyLimit,
    ZoneFigures,
    leading_zone,
)
from budget.results.outcomes import Outcome, Term

_FAR_ABOVE = 10
QUANTILES = (0.5, 0.9, 0.99, 0.999, 0.9999)


def quantiles_of(distribution: ContrastDistribution, extra: Iterable[float | None]) -> dict[str, float]:
    probabilities = sorted({*QUANTILES, *filter(None, extra)})
    return {repr(probability): distribution.quantile(probability) for probability in probabilities}


def _modal_view(
    matrix: PastisMatrix, optics: Optics | None, state: TelescopeState, eigenvalues: Array, modes: Array
) -> list[Eigenmode]:
    """The errors in the eigenbasis of M (Eq. 18), where the contrast is a plain sum over the modes."""
    view = matrix.model.modal_view(state.errors, eigenvalues, modes)
    over_pupil = view.sigmas * pupil_rms(matrix, optics, modes)
    cumulative = matrix.model.floor + state.fixed_contrast + np.cumsum(view.contrasts)
    return [
        Eigenmode(
            mode=index + 1,
            eigenvalue=float(eigenvalues[index]),
            sigma_pm=float(view.sigmas[index]),
            pupil_rms_pm=float(over_pupil[index]),
            contrast=float(view.contrasts[index]),
            cumulative=float(cumulative[index]),
        )
        for index in range(len(eigenvalues))
    ]


def _common_piston_warnings(matrix: PastisMatrix, optics: Optics | None, states: list[TelescopeState]) -> Iterator[str]:
    """Under an assumed floor, M charges global piston with the light of the undug dark hole."""
    piston = global_piston(matrix, optics, np.arange(matrix.model.size)) if matrix.charges_global_piston else None
    if piston is None:
        return
    blind = matrix.model.blind_to(piston)
    for state in states:
        excess = matrix.model.excess(state.errors)
        without = blind.excess(state.errors)
        if matters(excess - without, excess, matrix.model.floor + excess):
            yield (
                f"At the {state.at}, M gives {excess:.3g} above the floor, but {max(without, 0):.3g} without the "
                "piston that all segments share. That piston changes no image; M charges it with the undug dark "
                "hole's light. Take it out of the errors, or use the mode basis."
            )


def _undug_pointing_warnings(
    matrix: PastisMatrix, optics: Optics | None, states: list[TelescopeState]
) -> Iterator[str]:
    """Moving the whole pupil moves the light of the masks' own floor, which wavefront control would have removed."""
    moves_whole_pupil = any(state.errors.moving[matrix.is_global].any() for state in states)
    if optics is None or not (moves_whole_pupil and matrix.floor_warnings):
        return
    undug = optics.propagation.floor_of_masks
    if undug > _FAR_ABOVE * matrix.model.floor:
        yield (
            f"The masks' own floor of {undug:.3g} is far above the assumed one, and rows of the whole pupil move that "
            "light, so their figures can be far too high. A vortex with an assumed floor, on a pupil that it cannot "
            "null, was 30,000 times too sensitive to pointing."
        )


def describe(
    matrix: PastisMatrix,
    optics: Optics | None,
    states: list[TelescopeState],
    target: float | None,
    extra_quantiles: Iterable[float | None] = (),
    distribution: ContrastDistribution | None = None,
    eigenmodes: tuple[Array, Array] | None = None,
    check: ModelCheck | None = None,
) -> Computed:
    """The first state's mean (Eq. 31), variance (Eq. 32) and quantiles, and the model's check at every state.

    `distribution`, `eigenmodes` and `check` are for a caller that has them already.
    """
    state = states[0]
    model = matrix.model.raised(state.fixed_contrast)
    distribution = distribution or model.distribution(state.errors)
    check = check or check_model(matrix, optics, states)
    outcome = Outcome(
        floor=matrix.model.floor,
        mean=model.floor + model.excess(state.errors),
        variance=distribution.std**2,
        std=distribution.std,
        quantiles=quantiles_of(distribution, extra_quantiles),
        target=target,
        probability=None if target is None else distribution.probability(target),
        warnings=[
            *check.warnings,
            *matrix.floor_warnings,
            *_common_piston_warnings(matrix, optics, states),
            *_undug_pointing_warnings(matrix, optics, states),
        ],
        floor_assumed=matrix.floor_assumed,
    )
    eigenvalues, modes = eigenmodes or matrix.model.eigenmodes
    findings = Findings(
        eigenmodes=_modal_view(matrix, optics, state, eigenvalues, modes),
        model_check=replace(check, tail=state.tail),
    )
    return Computed(outcome, findings, RunArrays(distribution=distribution), states)


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How one region does against its target, in the run's metric."""

    target: float | None = None
    estimate: float | None = None
    estimate_quantile: float | None = None
    margin: float | None = None
    terms: list[Term] = field(default_factory=list)


def least_margin(readings: Sequence[Reading]) -> int | None:
    """The region that has it; None if none has a margin."""
    margins = {region: each.margin for region, each in enumerate(readings) if each.margin is not None}
    return min(margins, key=margins.__getitem__, default=None)


@dataclass(frozen=True, kw_only=True)
class Gauged:
    """What a gauge read. `states` are without the static errors, and the figures are those of the first."""

    gauge: Gauge
    states: list[TelescopeState]
    readings: list[Reading]  # by region
    binding: int | None  # the region that decides
    stability: float | None  # over the whole dark hole
    extra_quantiles: Sequence[float | None] = ()
    needs_spread: bool = False  # whether a confidence is asked for
    steady_limits: Sequence[SteadyLimit] = ()

    @cached_property
    def _judged_states(self) -> list[TelescopeState]:
        """With what the model's check holds its differences against."""
        targets = [reading.target for reading in self.readings if reading.target is not None]
        if not targets:
            return [replace(state, needs_spread=self.gauge.spec.quantity.takes("confidence")) for state in self.states]
        available = self.gauge.available(targets).tolist()
        return [replace(state, available=available, needs_spread=self.needs_spread) for state in self.states]

    def _contrast_target(self, region: int) -> float | None:
        """The region's target, if that is on the contrast itself, so that it is met with some probability."""
        return self.readings[region].target if self.gauge.spec.quantity.takes("confidence") else None

    def _zone(self, region: int) -> ZoneFigures:
        gauge = self.gauge
        zone = gauge.regions.zones[region]
        model = gauge.regions.models[region]
        state = self.states[0]
        reading = self.readings[region]
        distribution = model.raised(state.fixed_contrast).distribution(gauge.with_static(state.errors))
        stability = None if self.stability is None else self._stabilities[region]
        target = self._contrast_target(region)
        return ZoneFigures(
            name=zone.name,
            inner=zone.inner,
            outer=zone.outer,
            pixels=int(gauge.regions.members[region].sum()),
            floor=model.floor,
            mean=float(distribution.mean),
            std=distribution.std,
            quantiles=quantiles_of(distribution, self.extra_quantiles),
            stability=stability,
            flux_ratio_noise=gauge.spec.flux_ratio_noise(stability),
            probability=None if target is None else distribution.probability(target),
            binds=region == self.binding,
            **vars(reading),
        )

    @cached_property
    def _stabilities(self) -> list[float]:
        """By region: at an allocation's tolerances, and otherwise the estimate."""
        if self.states[0].at == TOLERANCES:
            return list(self.gauge.read(self.states[0].errors).tolist())
        return [reading.estimate or 0.0 for reading in self.readings]

    def _metric_findings(self) -> MetricFindings:
        gauge = self.gauge
        zones = [self._zone(region) for region in range(len(gauge.regions.zones))]
        judged_zone = leading_zone(zones)
        observations = gauge.spec.observations
        return MetricFindings(
            metric=gauge.spec.quantity.name,
            stability=self.stability,
            flux_ratio_noise=judged_zone.flux_ratio_noise
            if judged_zone
            else gauge.spec.flux_ratio_noise(self.stability),
            approximate=gauge.is_approximate,
            binding_zone=None if self.binding is None else gauge.regions.name(self.binding),
            zones=zones,
            observations=str(observations) if observations and self.stability is not None else None,
            steady_limits=list(self.steady_limits) or None,
        )

    def described(
        self,
        optics: Optics | None,
        distribution: ContrastDistribution | None = None,
        eigenmodes: tuple[Array, Array] | None = None,
    ) -> Computed:
        """The run's target is the binding region's, and its margin and probability are the worst of any.

        `distribution` and `eigenmodes` are those of the whole dark hole, for a caller that has them already.
        """
        gauge = self.gauge
        matrix = gauge.regions.matrix
        by_pixel = gauge.spec.needs_fields
        states = self._judged_states
        of_contrast = self.states if by_pixel else states  # the target is then on something else
        described = describe(
            matrix,
            optics,
            states=[replace(state, errors=gauge.with_static(state.errors)) for state in of_contrast],
            target=None if by_pixel else self._contrast_target(0),
            extra_quantiles=self.extra_quantiles,
            distribution=distribution,
            eigenmodes=eigenmodes,
            check=check_by_pairs(gauge, states, optics.images) if optics and by_pixel else None,
        )
        findings = replace(described.findings, judged=self._metric_findings() if by_pixel else None)
        probabilities = [described.outcome.probability, *(zone.probability for zone in findings.zones)]
        outcome = replace(
            described.outcome,
            target=self.readings[self.binding or 0].target,
            margin=self.readings[least_margin(self.readings) or 0].margin,
            probability=min((each for each in probabilities if each is not None), default=None),
            warnings=[*gauge.warnings, *described.outcome.warnings],
        )
        errors = self.states[0].errors
        arrays = replace(
            described.arrays, rows=RowErrors(errors.sigmas, errors.mean, matrix.model.contributions(errors))
        )
        corrections = frozenset(self._corrections(findings))
        return replace(
            described,
            outcome=outcome,
            findings=findings,
            arrays=arrays,
            gauge=gauge,
            changes=states,
            corrections=corrections,
        )

    def _corrections(self, findings: Findings) -> Iterator[Correction]:
        if any(state.errors.stationary for state in self.states):
            yield Correction.TWO_IMAGES
        if any(zone.flux_ratio_noise is not None for zone in findings.zones):
            yield Correction.JUDGED_ZONE
