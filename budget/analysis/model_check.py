"""Every run's check of the quadratic model against exact optics, or failing that against its amplitudes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from budget.model.contrast import Errors
from budget.model.departures import (
    PROBES_PER_ROUND,
    Exact,
    Yardstick,
    compare,
    matters,
    possible_global_second_order,
    possible_second_order,
    segment_errors,
)
from budget.model.labelled import PastisMatrix
from budget.model.records import ESTIMATES, TOLERANCES, Comparison
from budget.optics.costs import costs_of
from budget.optics.exact import Optics
from budget.results.findings import ModelCheck

_MOST_ROUNDS = 4
_NEAR_LIMIT = 3  # one round settles a difference that is this many times under or over the limit
# A whole command without the check, in the seconds of `optics.costs`: start-up, and then the eigensolvers.
_START_UP = 0.9
_PER_SQUARED_ROW = 3e-7
_PER_CUBED_ROW = 1e-10
_LARGE_RADIANS = 0.1  # where higher orders pass 1 % even for errors that the coronagraph lets through
_SMALL_WAVES = 0.002  # under this, the generous estimate of the second order would raise false alarms


@dataclass(frozen=True)
class TelescopeState:
    """The telescope at its estimates or at its tolerances."""

    at: str
    errors: Errors
    fixed_contrast: float = 0.0  # from other analyses, on top of the floor
    tail: float = 1.0  # the largest ratio to its mean of a quantile that a margin rests on
    available: Sequence[float] = ()  # what the target leaves to errors in each region, if there is one
    needs_spread: bool = True  # False where a target is on a mean or an RMS alone

    def yardstick(self, region: int = 0) -> Yardstick:
        return Yardstick(self.available[region] if self.available else 0.0, self.tail, self.needs_spread)


def tail_of(quantile: float | None, mean: float | None) -> float:
    return max(1.0, quantile / mean) if quantile is not None and mean is not None and mean > 0 else 1.0


def _second_order_may_matter(matrix: PastisMatrix, state: TelescopeState) -> bool:
    excess = matrix.model.excess(state.errors)
    mean = matrix.model.floor + state.fixed_contrast + excess
    return state.yardstick().matters(possible_second_order(matrix, state.errors), excess, mean)


def _global_second_order_may_matter(matrix: PastisMatrix, state: TelescopeState) -> bool:
    """However small the amplitude, since a coronagraph may reject a global mode's first order altogether."""
    excess = matrix.model.excess(state.errors)
    mean = matrix.model.floor + state.fixed_contrast + excess
    return state.yardstick().matters(possible_global_second_order(matrix, state.errors), excess, mean)


def _by_amplitude(matrix: PastisMatrix, states: Sequence[TelescopeState], skipped: str, cure: str) -> ModelCheck:
    warnings = []
    doubted = []
    for state in states:
        largest = float(segment_errors(matrix, state.errors).max())
        waves = largest / matrix.wavelength_pm
        is_large = 2 * math.pi * waves > _LARGE_RADIANS
        may_leak = waves > _SMALL_WAVES and _second_order_may_matter(matrix, state)
        if is_large or may_leak or _global_second_order_may_matter(matrix, state):
            doubted.append(state.at)
            warnings.append(
                f"At the {state.at}, a segment's error reaches {largest:.4g} pm, which for this matrix may be beyond "
                f"the small-aberration range (at {matrix.wavelength_pm / 1000:.4g} nm): the true contrast could be "
                f"far from the model's. {cure}"
            )
    return ModelCheck(skipped=skipped, warnings=warnings, doubted=doubted)


def _contradiction(state: TelescopeState, comparison: Comparison, floor: float) -> str:
    numbers = (
        f"it gives {comparison.model_excess:.3g} above the floor, but exact propagation gives "
        f"{comparison.exact_excess:.3g}, for a mean contrast of {floor + comparison.exact_excess:.3g}"
    )
    if comparison.scatter > 1.5 * abs(comparison.difference) or state.tail > 3:
        numbers += f". Single draws differ by {comparison.scatter:.2g} on average, and by more in the tail"
    return (
        f"The quadratic model does not hold at the {state.at}: {numbers}. Do not rely on these figures; "
        "`budget validate` measures it further."
    )


def _compared(
    matrix: PastisMatrix, states: Sequence[TelescopeState], exacts: Sequence[Exact], method: str
) -> ModelCheck:
    comparisons = {}
    warnings = []
    for state, exact in zip(states, exacts, strict=True):
        floor = matrix.model.floor + state.fixed_contrast
        comparisons[state.at] = compare(matrix.model.excess(state.errors), exact, floor, state.yardstick())
        if not comparisons[state.at].agrees:
            warnings.append(_contradiction(state, comparisons[state.at], floor))
    return ModelCheck(
        method=method,
        agrees=not warnings,
        warnings=warnings,
        estimates=comparisons.get(ESTIMATES),
        tolerances=comparisons.get(TOLERANCES),
    )


def _by_piston_form(matrix: PastisMatrix, optics: Optics, states: Sequence[TelescopeState]) -> ModelCheck:
    exacts = [optics.piston_form.exact(matrix.model, state.errors) for state in states]
    return _compared(matrix, states, exacts, "the exact form for pistons")


def _propagated(matrix: PastisMatrix, optics: Optics, state: TelescopeState, rounds: int) -> Exact:
    """The first of the rounds is enough, unless it leaves the verdict in doubt."""
    excess = matrix.model.excess(state.errors)
    mean = matrix.model.floor + state.fixed_contrast + excess
    exact = optics.propagation.exact(matrix.model, state.errors, rounds=1)
    may_fail = matters(exact.scatter * _NEAR_LIMIT, excess, mean)
    may_pass = not matters(exact.scatter / _NEAR_LIMIT, excess, mean)
    if may_fail and may_pass and rounds > 2:
        return optics.propagation.exact(matrix.model, state.errors, rounds - 1)
    return exact


def _by_propagation(matrix: PastisMatrix, optics: Optics, states: Sequence[TelescopeState], rounds: int) -> ModelCheck:
    exacts = [_propagated(matrix, optics, state, rounds) for state in states]
    return _compared(matrix, states, exacts, "exact propagation of seeded draws")


def _propagations_per_round(state: TelescopeState) -> int:
    return (PROBES_PER_ROUND if state.errors.sigmas.any() else 1) * (2 if state.errors.mean.any() else 1)


def check_model(matrix: PastisMatrix, optics: Optics | None, states: Sequence[TelescopeState]) -> ModelCheck:
    """The method follows from sizes, never from a clock, so the same inputs give the same run on any machine."""
    states = [state for state in states if state.errors.moving.any()]
    if not states:
        return ModelCheck(skipped="nothing moves")
    if optics is None:
        cure = "Check it with your own propagation, or with `budget validate --e2e` if the matrix names a design."
        return _by_amplitude(matrix, states, "the matrix was not built here", cure)

    if any(state.errors.moving[matrix.is_global].any() for state in states):
        # Whatever it costs: these shapes leave the model's range first, and their amplitude does not tell when.
        return _by_propagation(matrix, optics, states, _MOST_ROUNDS)

    cure = "Check it with `budget validate`."
    if not optics.design.coronagraph.has_tuned_path:
        if any(_second_order_may_matter(matrix, replace(state, available=())) for state in states):
            return _by_propagation(matrix, optics, states, rounds=1)
        return _by_amplitude(matrix, states, "the errors are too small to need it", cure)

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
    others = _by_amplitude(matrix, states[1:], f"at the {states[1].at}, {reason}", cure)
    return replace(first, skipped=others.skipped, doubted=others.doubted, warnings=[*first.warnings, *others.warnings])
