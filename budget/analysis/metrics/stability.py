"""Stability: the RMS change in contrast between two images. A branch's comes from its summed covariances."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from budget.analysis.disturbances import summed_errors
from budget.analysis.flow_down import FlowDown
from budget.analysis.metrics.gauge import Gauge, Trees
from budget.analysis.model_check import TelescopeState
from budget.analysis.terms.leaves import Leaf, Rating
from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.departures import Exact, compare
from budget.model.pixel_fields import PixelFields
from budget.model.records import ESTIMATES, TOLERANCES, Comparison
from budget.model.stability import ApproximateStability, ExactStability, StabilityForm, first_scale_reaching
from budget.model.tree import SUM, TOTAL, lineage_of
from budget.model.types import Array
from budget.results.outcomes import Term
from budget.specs.budget import BudgetSpec

# A difference in stability counts from 0.1 % of this part of the floor, so that round-off does not.
_PART_OF_FLOOR = 1e-3
_LEAST_CONTRAST = 1e-20
_WHOLE = -1  # stands for the dark hole, in place of a region's number


def _require_quadrature(spec: BudgetSpec, leaves: Mapping[str, Leaf]) -> None:
    on_matrix = [name for name, leaf in leaves.items() if leaf.is_on_matrix]
    for branch in dict.fromkeys(each for name in on_matrix for each in lineage_of(name)[1:]):
        if spec.combination_of(branch) == SUM:
            raise BudgetError(
                f"'{branch}' is a sum, but the stabilities of terms on the matrix combine as a root-sum-square.",
                'Remove combine = "sum" there; it is for a branch of plain numbers.',
            )


def _added_squares(spec: BudgetSpec, squares: Mapping[str, float]) -> dict[str, float]:
    """By branch: its squared stability, less those of its children. `squares` has the terms that hold errors."""
    added = {}
    for branch, children in spec.branches.items():
        apart = [squares[child] for child in children if child in squares]
        if len(apart) > 1:
            added[branch] = squares[branch] - sum(apart)
    return added


class StabilityGauge(Gauge):
    """Exact where the matrix has its fields, and otherwise approximate."""

    @cached_property
    def form(self) -> StabilityForm:
        if self.regions.fields is None:
            return ApproximateStability(self.regions.matrix.model, self.static)
        return ExactStability(self.regions.fields, self.static)

    def available(self, targets: Sequence[float]) -> Array:
        if min(targets) <= 0:
            raise BudgetError("A stability target of 0 leaves nothing to allocate.", "Give one such as 3e-12.")
        return np.array(targets)

    def _stabilities(self, change: Errors) -> Array:
        """By region, and last over the whole dark hole."""
        powers = self.form.powers(change)
        whole = math.sqrt(np.mean(powers.stability**2))
        return np.append(powers.averaged(self.regions.weights).stability, whole)

    def read(self, errors: Errors, confidence: float | None = None) -> Array:
        return self._stabilities(errors)[:_WHOLE]

    def stability(self, errors: Errors) -> float:
        return float(self._stabilities(errors)[_WHOLE])

    def scales_reaching(self, errors: Errors, limits: Array, confidence: float | None) -> Array:
        powers = self.form.powers(errors).averaged(self.regions.weights)
        return np.array([first_scale_reaching(*region) for region in np.transpose([*powers, limits]).tolist()])

    def beats(self, shapes: Array | None) -> Array:
        return self.form.of_coordinates(self.regions.weights, shapes).second

    def roll_up(self, spec: BudgetSpec, flow: FlowDown) -> Trees:
        _require_quadrature(spec, flow.leaves)

        def errors_under(name: str) -> Errors:
            inside = flow.linked if name == TOTAL else [each.under(name) for each in flow.linked]
            return summed_errors(self.regions.matrix.model, (each.errors for each in inside if each.parts))

        holding = dict.fromkeys(each for name, leaf in flow.leaves.items() if leaf.part for each in lineage_of(name))
        by_term = {name: self._stabilities(errors_under(name)) ** 2 for name in holding}

        def terms_in(region: int) -> list[Term]:
            squares = {name: float(each[region]) for name, each in by_term.items()}

            def rate(leaf: Leaf) -> Rating:
                return Rating(math.sqrt(squares[leaf.name]))

            ratings = {name: leaf.rating(rate) for name, leaf in flow.leaves.items()}
            return flow.terms(spec, region, ratings, together=_added_squares(spec, squares))

        return Trees(
            by_region=[terms_in(region) for region in range(len(self.regions))],
            states=[TelescopeState(ESTIMATES, errors_under(TOTAL)), TelescopeState(TOLERANCES, flow.errors)],
            stability=terms_in(_WHOLE)[0].estimate or 0.0,
        )

    def unaberrated(self, fields: PixelFields, count: int, seed: int) -> Array:
        """The change beats with all of it, also with the part that is known only in the mean."""
        return fields.unaberrated_draws(count, seed)

    def compared(self, state: TelescopeState, weights: Array, modelled: Array, exact: Array) -> list[Comparison]:
        """The closed form, corrected by what the pairs show."""

        def mean_square(differences: Array) -> Array:
            return np.asarray(self.regions.weights @ differences**2 @ weights)

        readings = self.read(state.errors)
        exacts = np.sqrt((readings**2 + mean_square(exact) - mean_square(modelled)).clip(0))
        scatters = np.sqrt(mean_square(exact - modelled))
        comparisons = []
        for region, model in enumerate(self.regions.models):
            reading = float(readings[region])
            propagated = Exact(float(exacts[region]), float(scatters[region]), reading)
            comparison = compare(reading, propagated, _PART_OF_FLOOR * model.floor + _LEAST_CONTRAST)
            comparisons.append(replace(comparison, is_rms=True))
        return comparisons
