"""A validation's trials as the findings that are stored."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from budget.analysis.computed import Computed
from budget.analysis.description import describe
from budget.analysis.model_check import TelescopeState
from budget.analysis.monte_carlo import END_TO_END, Trial, Validator
from budget.errors import BudgetError
from budget.model import sampling
from budget.model.records import ESTIMATES, Samples
from budget.model.types import Array
from budget.results.arrays import Histogram, RunArrays
from budget.results.findings import Findings
from budget.results.validations import OpticsCheck, StateCheck, Validation

_BINS = 80


def moving_states(states: Sequence[TelescopeState]) -> list[TelescopeState]:
    moving = [state for state in states if state.errors.moving.any()]
    if not moving:
        raise BudgetError(
            "Nothing moves in this run, so every draw would be zero and would prove nothing.",
            "Validate a run that has tolerances, or an estimate that is a covariance.",
        )
    return moving


def _optics_check(trial: Trial, model_name: str) -> OpticsCheck | None:
    if trial.draw_by_draw is None or trial.means is None:
        return None
    return OpticsCheck(
        model=model_name,
        draws=trial.paired_draws,
        agrees=trial.optics_agree,
        draw_by_draw=trial.draw_by_draw,
        mean=trial.means,
    )


def _end_to_end_samples(trial: Trial) -> Samples | None:
    if trial.e2e_samples is None or trial.e2e_draw_by_draw is None:
        return None
    return replace(
        sampling.judge(trial.e2e_samples, trial.distribution),
        model=END_TO_END,
        agrees=trial.e2e_draw_by_draw.agrees,
        draw_by_draw=trial.e2e_draw_by_draw,
        largest_departure=trial.e2e_largest_departure,
    )


def _state_check(trial: Trial, model_name: str, target: float | None) -> StateCheck:
    empirical = replace(
        sampling.judge(trial.samples, trial.distribution),
        model=trial.sampled_by,
        agrees=trial.statistics.agrees and trial.optics_agree,
        probability=None if target is None else float(np.mean(trial.samples <= target)),
    )
    return StateCheck(
        at=trial.state.at,
        mean=trial.distribution.mean,
        std=trial.distribution.std,
        statistics=trial.statistics,
        empirical=empirical,
        optics=_optics_check(trial, model_name),
        e2e=_end_to_end_samples(trial),
        agrees=trial.agrees,
    )


def _histogram(samples: Array) -> Histogram:
    span = (samples.min() * (1 - 1e-9), samples.max() * (1 + 1e-9) + 1e-300)
    counts, edges = np.histogram(samples, _BINS, span)
    return Histogram(edges, counts)


def _findings(checked: Computed, validation: Validation) -> Findings:
    """Those of a budget's root are repeated, so that the validation's workbook shows the budget's own margin."""
    terms = checked.outcome.terms
    return Findings(
        validation=validation,
        reserve=checked.findings.reserve,
        confidence=checked.findings.confidence,
        confidence_factor=checked.findings.confidence_factor,
        estimate_quantile=terms[0].quantile if terms else None,
    )


def compute_validation(checked: Computed, validator: Validator, quick: bool = False) -> Computed:
    """The outcome repeats the checked run's figures. `quick` stops at the first state's plentiful draws."""
    moving_states(checked.changes)
    validated = _validate_contrast(checked, validator, quick)
    judged = checked.findings.judged
    if judged is None:
        return validated
    from budget.analysis.metrics.validation import with_pairs  # few runs need all that it loads

    repeated = replace(judged, zones=[replace(zone, terms=[]) for zone in judged.zones])
    validated = replace(validated, findings=replace(validated.findings, judged=repeated))
    return validated if quick else with_pairs(validated, checked, validator)


def _validate_contrast(checked: Computed, validator: Validator, quick: bool) -> Computed:
    states = moving_states(checked.states)
    target = None if checked.findings.judged else checked.outcome.target  # that of the whole dark hole's contrast
    has_distribution = checked.outcome.std is not None
    if not has_distribution:
        checked = replace(describe(validator.matrix, None, checked.states, None), plans=checked.plans)
    trials, warnings = ([validator.sample(states[0])], []) if quick else validator.trials(states)
    if checked.states[0] is not states[0] and checked.states[0].at == ESTIMATES:
        warnings.append("No estimate is a covariance that moves anything, so only the tolerances were checked.")

    if not has_distribution:
        warnings.append("The budget as a whole has no distribution, so this is the sum of its terms on the matrix.")

    warnings += validator.matrix.floor_warnings
    checks = [_state_check(trial, validator.model_name, target if has_distribution else None) for trial in trials]
    points = [] if quick else validator.hockey_stick(states[0].errors)
    validation = Validation(
        model=validator.model_name,
        agrees=all(check.agrees for check in checks),
        empirical=checks[0].empirical,
        optics=checks[0].optics,
        e2e=checks[0].e2e,
        checks=checks,
        hockey_stick=points,
        departure_pm=sampling.departure(points) if points else None,
    )
    outcome = replace(checked.outcome, margin=None, tolerances=[], terms=[], warnings=warnings)
    arrays = RunArrays(distribution=trials[0].distribution, histogram=_histogram(trials[0].samples))
    return Computed(outcome, _findings(checked, validation), arrays, plans=checked.plans)
