"""Monte-Carlo proof of a run: of its statistics by the quadratic model, and of that model by exact optics."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.model_check import TelescopeState
from budget.model import sampling
from budget.model.contrast import Errors
from budget.model.departures import compare, compare_draws, matters
from budget.model.distribution import ContrastDistribution
from budget.model.labelled import PastisMatrix, positions
from budget.model.records import Comparison, HockeyPoint, Samples
from budget.model.types import Array, Contrasts
from budget.optics.exact import Optics, Propagation
from budget.optics.propagation import Advance, no_progress
from budget.results.validations import QUADRATIC
from budget.specs.requests import ValidationRequest

EXACT_PISTON = "exact non-linear piston"
PROPAGATION = "exact propagation"
END_TO_END = "end-to-end HCIPy"
_TUNED_DRAWS = 100
_TUNED_ROUNDS = 8
_HCIPY_DRAWS = 12


@dataclass(frozen=True)
class Trial:
    """What one state's draws gave. Only `statistics` and the comparisons are judged."""

    state: TelescopeState
    distribution: ContrastDistribution
    samples: Array  # by the exact form for pistons, or else by the quadratic model
    sampled_by: str
    statistics: Samples  # of the same draws by the quadratic model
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


def _draws(errors: Errors, count: int, seed: int) -> Array:
    """Errors without spread have only one draw to give."""
    return np.concatenate(list(sampling.draw(errors, count if errors.sigmas.any() else 1, seed)))


def _unscaled(contrasts: Contrasts, scales: Array) -> Contrasts:
    return lambda aberrations: contrasts(aberrations / scales)


@dataclass(frozen=True)
class Validator:
    """`optics` are those that the matrix was built from, if it was; `end_to_end` those of any design that it names."""

    matrix: PastisMatrix
    optics: Optics | None
    end_to_end: Optics | None
    request: ValidationRequest
    seed: int
    advance: Advance = no_progress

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
        return min(self.request.draws, _TUNED_DRAWS if self.optics.design.coronagraph.has_tuned_path else _HCIPY_DRAWS)

    def sample(self, state: TelescopeState) -> Trial:
        """The plentiful draws. For pistons these already take in the exact optics."""
        model = self.matrix.model
        floor = model.floor + state.fixed_contrast
        distribution = model.raised(state.fixed_contrast).distribution(state.errors)
        excesses = sampling.sample(model.excesses, state.errors, self.request.draws, self.seed)
        trial = Trial(state, distribution, floor + excesses, QUADRATIC, sampling.judge(floor + excesses, distribution))
        if self.optics is None or self.model_name != EXACT_PISTON:
            return trial
        form = self.optics.piston_form
        exact = sampling.sample(form.excesses, state.errors, self.request.draws, self.seed)
        return replace(
            trial,
            samples=form.floor + state.fixed_contrast + exact,
            sampled_by=EXACT_PISTON,
            paired_draws=len(exact),
            draw_by_draw=compare_draws(excesses, exact, floor, state.yardstick()),
            means=compare(model.excess(state.errors), form.exact(model, state.errors), floor, state.yardstick()),
        )

    def _with_propagation(self, trial: Trial, optics: Optics) -> Trial:
        model = self.matrix.model
        errors = trial.state.errors
        floor = model.floor + trial.state.fixed_contrast
        yardstick = trial.state.yardstick()
        drawn = _draws(errors, self.paired_draws, self.seed)
        exact = optics.propagation.excesses(drawn, self.advance)
        rounds = _TUNED_ROUNDS if optics.design.coronagraph.has_tuned_path else 1
        return replace(
            trial,
            paired_draws=len(drawn),
            draw_by_draw=compare_draws(model.excesses(drawn), exact, floor, yardstick),
            means=compare(model.excess(errors), optics.propagation.exact(model, errors, rounds), floor, yardstick),
        )

    def _with_end_to_end(self, trial: Trial, optics: Optics, plain: Propagation) -> Trial:
        model = self.matrix.model
        floor = model.floor + trial.state.fixed_contrast
        drawn = _draws(trial.state.errors, self.request.e2e, self.seed)
        on_design = np.zeros((len(drawn), len(optics.modes.labels)))
        on_design[:, positions(self.matrix.labels, optics.modes.labels)] = drawn
        exact = plain.excesses(on_design, self.advance)
        excesses = model.excesses(drawn)
        # A matrix that is not its design's can have the right mean, and only single draws show that.
        state = trial.state if self.optics else replace(trial.state, available=(), needs_spread=True)
        samples = plain.floor + trial.state.fixed_contrast + exact
        return replace(
            trial,
            e2e_samples=np.resize(samples, self.request.e2e),
            e2e_draw_by_draw=compare_draws(excesses, exact, floor, state.yardstick()),
            e2e_largest_departure=float(np.abs((floor + excesses) / samples - 1).max()),
        )

    def trials(self, states: Sequence[TelescopeState]) -> tuple[list[Trial], list[str]]:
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

    def hockey_stick(self, errors: Errors) -> list[HockeyPoint]:
        """Off the tuned path, whole-pupil propagation waits for `e2e`, and uses few shapes."""
        exact: Contrasts | None = None
        count = 64
        if self.optics and self.optics.pistons_only:
            exact = self.optics.piston_form.contrasts
        elif self.optics and (self.request.e2e or self.optics.design.coronagraph.has_tuned_path):
            exact = self.optics.propagation.contrasts
            count = 2
        matrix = self.matrix
        # The curve's wavefront error counts each row as one segment's, but a global row is on all of them.
        scales = np.where(matrix.is_global, np.sqrt(matrix.segment_count), 1.0)
        shapes = _draws(errors, count, self.seed) * scales
        quadratic = _unscaled(matrix.model.contrast, scales)
        exact = _unscaled(exact, scales) if exact else None
        return sampling.hockey_stick(quadratic, exact, shapes, matrix.segment_count, matrix.wavelength_pm)
