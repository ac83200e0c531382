"""Why the mean contrast differs between two runs."""

from collections.abc import Sequence
from dataclasses import dataclass

from budget.analysis.computed import Computed
from budget.model.contrast import ContrastModel, Errors
from budget.model.labelled import PastisMatrix, positions
from budget.model.labels import Label
from budget.results.outcomes import Outcome

_REPLAY_AGREEMENT = 1e-8  # of the mean contrast


@dataclass(frozen=True)
class ComparedRun:
    stored: Outcome
    matrix: PastisMatrix
    replayed: Computed  # from the same inputs, by today's rules

    @property
    def fixed_contrast(self) -> float:
        return self.replayed.states[0].fixed_contrast

    @property
    def correction(self) -> float:
        """What today's rules add to the stored mean."""
        return self.replayed.outcome.mean - self.stored.mean

    def model_on(self, labels: Sequence[Label]) -> ContrastModel:
        """Without the floor, and with zeros in the rows that the matrix lacks."""
        model = self.matrix.model
        # M and v are padded just as a covariance and a mean are.
        padded = Errors(model.matrix, model.linear).placed(positions(self.matrix.labels, labels), len(labels))
        return ContrastModel(padded.covariance, 0.0, padded.mean)

    def errors_on(self, labels: Sequence[Label]) -> Errors:
        return self.replayed.states[0].errors.placed(positions(self.matrix.labels, labels), len(labels))


def attribute_change(old: ComparedRun, new: ComparedRun) -> dict[str, float]:
    """The change in mean contrast, by cause.

    Matrix and covariance each get the mean of their effect before and after the other changes, so the parts add up.
    """
    labels = list(dict.fromkeys([*old.matrix.labels, *new.matrix.labels]))
    old_model = old.model_on(labels)
    new_model = new.model_on(labels)
    old_errors = old.errors_on(labels)
    new_errors = new.errors_on(labels)

    both_old = old_model.excess(old_errors)
    only_errors_new = old_model.excess(new_errors)
    only_matrix_new = new_model.excess(old_errors)
    both_new = new_model.excess(new_errors)
    by_matrix = (only_matrix_new - both_old + both_new - only_errors_new) / 2
    by_errors = (only_errors_new - both_old + both_new - only_matrix_new) / 2

    parts = {
        "floor": new.stored.floor - old.stored.floor,
        "matrix": by_matrix,
        # A term that is given as a plain contrast is an estimate of errors too.
        "covariance": by_errors + new.fixed_contrast - old.fixed_contrast,
    }
    # Those parts are by today's rules, which a stored run may not follow.
    by_rules = old.correction - new.correction
    if abs(by_rules) > _REPLAY_AGREEMENT * max(old.stored.mean, new.stored.mean):
        parts["rules"] = by_rules
    return parts
