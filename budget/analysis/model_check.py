"""Every run's check of the quadratic model against exact optics, or failing that against its amplitudes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from budget.model.contrast import Errors
from budget.model.departures import (
    PROBES_PER_ROUND,
    Comparison,
    compare_means,
    matters,
    possible_second_order,
    segment_errors,
)
from budget.model.labelled import PastisMatrix
from budget.model.results import Json
from budget.optics.build import has_tuned_path
from budget.optics.costs import costs_of
from budget.optics.exact import Optics

ESTIMATES = "estimates"
TOLERANCES = "tolerances"

_MOST_ROUNDS = 4
_NEAR_LIMIT = 3  # one round settles a difference that is this many times under or over the limit
# A whole command without the check, in the seconds of `optics.costs`: start-up, and then the eigensolvers.
_START_UP = 0.9
_PER_SQUARED_ROW = 3e-7
_PER_CUBED_ROW = 1e-10
_LARGE_RADIANS = 0.1  # where higher orders pass 1 % even for errors that the coronagraph lets through
_SMALL_WAVES = 0.002  # under this, the generous estimate of the second order would raise false alarms


@dataclass(frozen=True)
class State:
    """The telescope at its estimates or at its tolerances."""

    at: str
    errors: Errors
    fixed_contrast: float = 0.0  # from other analyses, on top of the floor


@dataclass(frozen=True)
class ModelCheck:
    """`method` is None where nothing was propagated; `skipped` says why a state was not."""

    method: str | None = None
    skipped: str | None = None
    comparisons: dict[str, Comparison] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def as_json(self) -> Json:
        compared = {at: vars(comparison) for at, comparison in self.comparisons.items()}
        agrees = all(comparison.agrees for comparison in self.comparisons.values()) if self.method else None
        return {"method": self.method, "agrees": agrees, "skipped": self.skipped, "warnings": self.warnings, **compared}


def _second_order_may_matter(matrix: PastisMatrix, state: State) -> bool:
    excess = matrix.model.excess(state.errors)
    mean = matrix.model.floor + state.fixed_contrast + excess
    return matters(possible_second_order(matrix, state.errors), excess, mean)


def _by_amplitude(matrix: PastisMatrix, states: Sequence[State], skipped: str, cure: str) -> ModelCheck:
    warnings = []
    for state in states:
        largest = float(segment_errors(matrix, state.errors).max())
        waves = largest / matrix.wavelength_pm
        if 2 * math.pi * waves > _LARGE_RADIANS or (waves > _SMALL_WAVES and _second_order_may_matter(matrix, state)):
            warnings.append(
                f"At the {state.at}, a segment's error reaches {largest:.4g} pm, which for this matrix may be beyond "
                f"the small-aberration range (at {matrix.wavelength_pm / 1000:.4g} nm): the true contrast could be "
                f"far from the model's. {cure}"
            )
    return ModelCheck(skipped=skipped, warnings=warnings)


def _compared(matrix: PastisMatrix, states: Sequence[State], exact: Sequence[float], method: str) -> ModelCheck:
    comparisons = {}
    warnings = []
    for state, exact_excess in zip(states, exact, strict=True):
        floor = matrix.model.floor + state.fixed_contrast
        comparison = compare_means(matrix.model.excess(state.errors), exact_excess, floor)
        comparisons[state.at] = comparison
        if not comparison.agrees:
            warnings.append(
                f"The quadratic model does not hold at the {state.at}: it gives {comparison.model_excess:.3g} above "
                f"the floor, but exact propagation gives {exact_excess:.3g}, for a mean contrast of "
                f"{floor + exact_excess:.3g}. Do not rely on these figures; `budget validate` measures it further."
            )
    return ModelCheck(method=method, comparisons=comparisons, warnings=warnings)


def _by_piston_form(matrix: PastisMatrix, optics: Optics, states: Sequence[State]) -> ModelCheck:
    exact = [optics.piston_form.mean_excess(state.errors) for state in states]
    return _compared(matrix, states, exact, "the exact form for pistons")


def _propagated_excess(matrix: PastisMatrix, optics: Optics, state: State, rounds: int) -> float:
    """The first of the rounds is enough, unless it leaves the verdict in doubt."""
    excess = matrix.model.excess(state.errors)
    mean = matrix.model.floor + state.fixed_contrast + excess
    exact = optics.propagation.mean_excess(matrix.model, state.errors, rounds=1)
    in_doubt = matters((exact - excess) * _NEAR_LIMIT, excess, mean) != matters(
        (exact - excess) / _NEAR_LIMIT, excess, mean
    )
    if in_doubt and rounds > 2:
        return optics.propagation.mean_excess(matrix.model, state.errors, rounds - 1)
    return exact


def _by_propagation(matrix: PastisMatrix, optics: Optics, states: Sequence[State], rounds: int) -> ModelCheck:
    exact = [_propagated_excess(matrix, optics, state, rounds) for state in states]
    return _compared(matrix, states, exact, "exact propagation of seeded draws")


def _propagations_per_round(state: State) -> int:
    if not state.errors.sigmas.any():
        return 1
    return PROBES_PER_ROUND * (2 if state.errors.mean.any() else 1)


def check_model(matrix: PastisMatrix, optics: Optics | None, states: Sequence[State]) -> ModelCheck:
    """The method follows from sizes, never from a clock, so the same inputs give the same run on any machine."""
    states = [state for state in states if state.errors.moving.any()]
    if not states:
        return ModelCheck(skipped="nothing moves")
    if optics is None:
        cure = "Check it with your own propagation, or with `budget validate --e2e` if the matrix names a design."
        return _by_amplitude(matrix, states, "the matrix was not built here", cure)

    cure = "Check it with `budget validate`."
    if not has_tuned_path(optics.design):
        if any(_second_order_may_matter(matrix, state) for state in states):
            return _by_propagation(matrix, optics, states, rounds=1)
        return _by_amplitude(matrix, states, "HCIPy is slow, and the errors are too small to need it", cure)

    costs = costs_of(optics.design, len(optics.mode_names))
    size = matrix.model.size
    allowed = (_START_UP + _PER_SQUARED_ROW * size**2 + _PER_CUBED_ROW * size**3) / 2 - costs.set_up
    if optics.pistons_only and costs.piston_form <= allowed:
        return _by_piston_form(matrix, optics, states)
    rounds = int(max(allowed, 0) / (costs.propagation * sum(map(_propagations_per_round, states))))
    if rounds:
        return _by_propagation(matrix, optics, states, min(rounds, _MOST_ROUNDS))
    reason = "it would add over half to the command's time"
    if costs.propagation * _propagations_per_round(states[0]) > allowed:
        return _by_amplitude(matrix, states, reason, cure)
    first = _by_propagation(matrix, optics, states[:1], rounds=1)
    rest = _by_amplitude(matrix, states[1:], f"at the {states[1].at}, {reason}", cure)
    return replace(first, skipped=rest.skipped, warnings=[*first.warnings, *rest.warnings])
