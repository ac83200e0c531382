"""Monte-Carlo proof of a run: of its statistics by the quadratic model, and of that model by exact optics."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from budget.analysis.computing import Computed, packed_distribution
from budget.analysis.model_check import ESTIMATES, State
from budget.errors import BudgetError
from budget.model import sampling
from budget.model.contrast import Errors
from budget.model.departures import Comparison, compare, compare_draws, matters
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import PastisMatrix, positions
from budget.model.results import Json, Outcome
from budget.model.types import Array, Contrasts
from budget.optics.build import Advance, has_tuned_path
from budget.optics.exact import Optics, Propagation

QUADRATIC = "quadratic"
EXACT_PISTON = "exact non-linear piston"
PROPAGATION = "exact propagation"
END_TO_END = "end-to-end HCIPy"
_BINS = 80
_TUNED_DRAWS = 100
_TUNED_ROUNDS = 8
_HCIPY_DRAWS = 12


@dataclass(frozen=True)
class Request:
    draws: int
    e2e: int
    quadratic: bool
    seed: int


@dataclass(frozen=True)
class Trial:
    """What one state's draws gave. Only `statistics` and the comparisons are judged."""

    state: State
    distribution: ContrastDistribution
    samples: Array  # by the exact form for pistons, or else by the quadratic model
    sampled_by: str
    statistics: sampling.Verdict  # of the same draws by the quadratic model
    paired_draws: int = 0
    draw_by_draw: Comparison | None = None
    means: Comparison | None = None
    e2e_samples: Array | None = None
    e2e_draw_by_draw: Comparison | None = None
    e2e_largest_departure: float = 0.0

    @property
    def optics_agree(self) -> bool:
        return all(comparison.agrees for comparison in (self.draw_by_draw, self.means) if comparison)

    @property
    def agrees(self) -> bool:
        e2e_agrees = self.e2e_draw_by_draw is None or self.e2e_draw_by_draw.agrees
        return self.statistics.agrees and self.optics_agree and e2e_agrees


def _judge(samples: Array, distribution: ContrastDistribution) -> sampling.Verdict:
    return sampling.judge(samples, distribution.mean, distribution.std, distribution)


def _draws(errors: Errors, count: int, seed: int) -> Array:
    """Errors without spread have only one draw to give."""
    return np.concatenate(list(sampling.draw(errors, count if errors.sigmas.any() else 1, seed)))


@dataclass(frozen=True)
class Validator:
    """`optics` are those that the matrix was built from, if it was; `end_to_end` those of any design that it names."""

    matrix: PastisMatrix
    optics: Optics | None
    end_to_end: Optics | None
    request: Request
    advance: Advance = lambda _: None

    @property
    def model_name(self) -> str:
        if self.optics is None or self.request.quadratic:
            return QUADRATIC
        return EXACT_PISTON if self.optics.pistons_only else PROPAGATION

    @property
    def paired_draws(self) -> int:
        """How many draws per state are propagated whole, beside those of `e2e`."""
        if self.optics is None or self.model_name != PROPAGATION:
            return 0
        return min(self.request.draws, _TUNED_DRAWS if has_tuned_path(self.optics.design) else _HCIPY_DRAWS)

    def sample(self, state: State) -> Trial:
        """The plentiful draws. For pistons these already take in the exact optics."""
        model = self.matrix.model
        floor = model.floor + state.fixed_contrast
        distribution = model.raised(state.fixed_contrast).distribution(state.errors)
        excesses = sampling.sample(model.excesses, state.errors, self.request.draws, self.request.seed)
        trial = Trial(state, distribution, floor + excesses, QUADRATIC, _judge(floor + excesses, distribution))
        if self.optics is None or self.model_name != EXACT_PISTON:
            return trial
        form = self.optics.piston_form
        exact = sampling.sample(form.excesses, state.errors, self.request.draws, self.request.seed)
        return replace(
            trial,
            samples=form.floor + state.fixed_contrast + exact,
            sampled_by=EXACT_PISTON,
            paired_draws=len(exact),
            draw_by_draw=compare_draws(excesses, exact, floor),
            means=compare(model.excess(state.errors), form.exact(model, state.errors), floor, state.tail),
        )

    def _with_propagation(self, trial: Trial, optics: Optics) -> Trial:
        model = self.matrix.model
        errors = trial.state.errors
        floor = model.floor + trial.state.fixed_contrast
        drawn = _draws(errors, self.paired_draws, self.request.seed)
        exact = optics.propagation.excesses(drawn, self.advance)
        rounds = _TUNED_ROUNDS if has_tuned_path(optics.design) else 1
        return replace(
            trial,
            paired_draws=len(drawn),
            draw_by_draw=compare_draws(model.excesses(drawn), exact, floor),
            means=compare(
                model.excess(errors), optics.propagation.exact(model, errors, rounds), floor, trial.state.tail
            ),
        )

    def _with_end_to_end(self, trial: Trial, optics: Optics, plain: Propagation) -> Trial:
        model = self.matrix.model
        floor = model.floor + trial.state.fixed_contrast
        drawn = _draws(trial.state.errors, self.request.e2e, self.request.seed)
        on_design = np.zeros((len(drawn), len(optics.modes.labels)))
        on_design[:, positions(self.matrix.labels, optics.modes.labels)] = drawn
        exact = plain.excesses(on_design, self.advance)
        excesses = model.excesses(drawn)
        samples = plain.floor + trial.state.fixed_contrast + exact
        return replace(
            trial,
            e2e_samples=np.resize(samples, self.request.e2e),
            e2e_draw_by_draw=compare_draws(excesses, exact, floor),
            e2e_largest_departure=float(np.abs((floor + excesses) / samples - 1).max()),
        )

    def trials(self, states: Sequence[State]) -> tuple[list[Trial], list[str]]:
        """Each state's trial, and warnings."""
        trials = [self.sample(state) for state in states]
        if self.optics and self.paired_draws:
            trials = [self._with_propagation(trial, self.optics) for trial in trials]
        if not (self.request.e2e and self.end_to_end):
            return trials, []
        plain = Propagation(self.end_to_end.modes, plain=True)
        trials = [self._with_end_to_end(trial, self.end_to_end, plain) for trial in trials]
        floor = self.matrix.model.floor
        first = trials[0].distribution.mean
        if not matters(plain.floor - floor, first - floor, first):
            return trials, []
        return trials, [
            f"The design's floor is {plain.floor:.4g}, but the matrix states {floor:.4g}. Only the contrast above "
            "each floor was compared."
        ]

    def hockey_stick(self, errors: Errors) -> Json:
        """Whole-pupil propagation is slow through HCIPy, so there it waits for `e2e`, and uses few shapes."""
        exact: Contrasts | None = None
        count = 64
        if self.optics and self.optics.pistons_only:
            exact = self.optics.piston_form.contrasts
        elif self.optics and (self.request.e2e or has_tuned_path(self.optics.design)):
            exact = self.optics.propagation.contrasts
            count = 2
        shapes = _draws(errors, count, self.request.seed)
        matrix = self.matrix
        curve = sampling.hockey_stick(matrix.model.contrast, exact, shapes, matrix.segment_count, matrix.wavelength_pm)
        points = [dict(zip(("wavefront_pm", "quadratic", "exact"), row, strict=False)) for row in curve.tolist()]
        return {"hockey_stick": points, "departure_pm": sampling.departure(curve)}


def moving_states(states: Sequence[State]) -> list[State]:
    moving = [state for state in states if state.errors.moving.any()]
    if not moving:
        raise BudgetError(
            "Nothing moves in this run, so every draw would be zero and would prove nothing.",
            "Validate a run that has tolerances, or an estimate that is a covariance.",
        )
    return moving


def _as_json(trial: Trial, model_name: str, target: float | None) -> Json:
    empirical = asdict(_judge(trial.samples, trial.distribution))
    empirical |= {"model": trial.sampled_by, "agrees": trial.statistics.agrees and trial.optics_agree}
    if target is not None:
        empirical["probability"] = float(np.mean(trial.samples <= target))
    optics = e2e = None
    if trial.draw_by_draw and trial.means:
        optics = {"model": model_name, "draws": trial.paired_draws, "agrees": trial.optics_agree}
        optics |= {"draw_by_draw": asdict(trial.draw_by_draw), "mean": asdict(trial.means)}
    if trial.e2e_samples is not None and trial.e2e_draw_by_draw:
        e2e = asdict(_judge(trial.e2e_samples, trial.distribution))
        e2e |= {"model": END_TO_END, "agrees": trial.e2e_draw_by_draw.agrees}
        e2e |= {"draw_by_draw": asdict(trial.e2e_draw_by_draw), "largest_departure": trial.e2e_largest_departure}
    return {
        "at": trial.state.at,
        "mean": trial.distribution.mean,
        "std": trial.distribution.std,
        "statistics": asdict(trial.statistics),
        "empirical": empirical,
        "optics": optics,
        "e2e": e2e,
        "agrees": trial.agrees,
    }


def _histogram(samples: Array) -> Array:
    """Columns: each bin's left edge, right edge and count."""
    counts, edges = np.histogram(samples, _BINS, (samples.min() * (1 - 1e-9), samples.max() * (1 + 1e-9) + 1e-300))
    return np.column_stack([edges[:-1], edges[1:], counts])


def compute_validation(replayed: Computed, validator: Validator, quick: bool = False) -> Computed:
    """The outcome repeats the checked run's figures. `quick` stops at the first state's plentiful draws."""
    checked = replayed.outcome
    states = moving_states(replayed.states)
    trials, warnings = ([validator.sample(states[0])], []) if quick else validator.trials(states)
    if replayed.states[0] is not states[0] and replayed.states[0].at == ESTIMATES:
        warnings.append("No estimate is a covariance that moves anything, so only the tolerances were checked.")

    checks = [_as_json(trial, validator.model_name, checked.target) for trial in trials]
    details: dict[str, Any] = {key: checks[0][key] for key in ("empirical", "optics", "e2e")}
    details |= {"model": validator.model_name, "checks": checks, "agrees": all(trial.agrees for trial in trials)}
    if checked.terms:  # so that its workbook shows the budget's own margin
        details |= {key: checked.details[key] for key in ("reserve", "confidence", "confidence_factor")}
        details["estimate_quantile"] = checked.terms[0].quantile
    if not quick:
        details |= validator.hockey_stick(states[0].errors)
    outcome = Outcome(
        floor=checked.floor,
        mean=checked.mean,
        variance=checked.variance,
        std=checked.std,
        quantiles=checked.quantiles,
        target=checked.target,
        probability=checked.probability,
        details=details,
        warnings=warnings,
    )
    arrays = {"distribution": packed_distribution(trials[0].distribution), "histogram": _histogram(trials[0].samples)}
    return Computed(outcome, arrays, plans=replayed.plans)
