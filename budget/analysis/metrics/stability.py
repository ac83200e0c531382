"""Stability: the RMS change in contrast between two images. A branch's comes from its summed covariances."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from budget.analysis.disturbances import LinkedParts, errors_under
from budget.analysis.flow_down import FlowDown
from budget.analysis.metrics.gauge import Claim, Gauge, Trees
from budget.analysis.model_check import TelescopeState
from budget.analysis.terms.leaves import Leaf, Rating
from budget.errors import BudgetError
from budget.model.contrast import Errors
from budget.model.departures import PART_OF_EXCESS, Exact, compare
from budget.model.pixel_fields import PixelFields
from budget.model.records import ESTIMATES, TOLERANCES, Comparison
from budget.model.stability import ApproximateStability, ExactStability, StabilityForm, first_scale_reaching
from budget.model.tree import ROUND_OFF, SUM, TOTAL, lineage_of
from budget.model.types import Array
from budget.results.findings import Objection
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

    keeps_back_cross_terms = True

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

    def _flicker(self, errors: Errors | None) -> Array:
        """The squared stability that the rule for two observations leaves out; see `model.observations`."""
        if errors is None or errors.stationary is None or not errors.stationary.flicker.moving.any():
            return np.zeros(len(self.regions))
        return np.asarray(self.regions.weights @ self.form.light_variances(errors.stationary.flicker))

    def _own_light(self, errors: Errors | None) -> Array:
        return np.array([model.own_light(errors) if errors else 0.0 for model in self.regions.models])

    def _beat_with_others(self, claim: Claim) -> Array:
        """About what the light that a claim leaves in both images adds to the other terms' squared stability."""
        if claim.others is None or claim.errors.steady is None:
            return np.zeros(len(self.regions))
        static = np.array([model.floor for model in self.regions.models]) + self._own_light(self.static)
        their_light = (np.hypot(static, math.sqrt(2) * claim.others) - static) / 2  # p, in others² = 2 static p + 2 p²
        return np.asarray(2 * their_light * self._own_light(claim.errors.steady))

    def cost_by_scale(self, claim: Claim) -> Callable[[float], Array]:
        """Fast vibration changes next to nothing, so its flicker and its beat with other terms set its limit."""
        squares = self.form.squares_by_scale(claim.errors, claim.noise)
        flicker, flicker_of_noise = (np.sqrt(self._flicker(each)) for each in (claim.errors, claim.noise))
        with_others = self._beat_with_others(claim)

        def cost(scale: float) -> Array:
            beyond_rule = (scale**2 * flicker + flicker_of_noise) ** 2 + scale**2 * with_others
            return np.asarray(np.sqrt((self.regions.weights @ squares(scale)).clip(0) + beyond_rule))

        return cost

    def objections(self, errors: Errors, estimates: Array, limits: Array | None) -> Iterator[str]:
        with_flicker = np.sqrt(estimates**2 + self._flicker(errors))
        bounds = estimates * (1 + PART_OF_EXCESS) if limits is None else np.maximum(limits, estimates) * (1 + ROUND_OFF)
        if (with_flicker > bounds).any():
            worst = int(np.argmax(with_flicker - bounds))
            yield (
                "The light of its motion within an image differs from one image to the next, which the stability "
                f"leaves out. With that it is up to {with_flicker[worst]:.4g}{self.regions.phrase(worst)}."
            )

    def added_together(self, flow: FlowDown, required: Sequence[LinkedParts]) -> dict[str, Array]:
        parts = {part.term: part for linked in required for part in linked.parts}
        counts = Counter(each for name in parts for each in lineage_of(name)[1:])
        if len(parts) < 2:
            return {}
        covered = {name: np.zeros(len(self.regions)) for name in counts}  # by the allocations under each branch
        for name, part in parts.items():
            limits = flow.limits(name)
            cost = self.cost(Claim(part.errors, others=None if limits is None else flow.allocated_to_others(name)))
            for branch in lineage_of(name)[1:]:
                covered[branch] += (cost if limits is None else np.minimum(cost, limits)) ** 2
        added = {}
        for branch in sorted(counts, key=lambda name: -len(lineage_of(name))):
            if counts[branch] > 1 and flow.limits(branch) is not None:
                together = self.cost(Claim(errors_under(self.regions.matrix.model, required, branch)))
                added[branch] = (together**2 - covered[branch]).clip(0)
                for above in lineage_of(branch)[1:]:
                    covered[above] += added[branch]
        return added

    def roll_up(self, spec: BudgetSpec, flow: FlowDown) -> Trees:
        _require_quadrature(spec, flow.leaves)
        holding = dict.fromkeys(each for name, leaf in flow.leaves.items() if leaf.part for each in lineage_of(name))
        errors = {name: errors_under(self.regions.matrix.model, flow.linked, name) for name in (TOTAL, *holding)}
        by_term = {name: self._stabilities(errors[name]) ** 2 for name in holding}

        def terms_in(region: int) -> list[Term]:
            squares = {name: float(each[region]) for name, each in by_term.items()}

            def rate(leaf: Leaf) -> Rating:
                return Rating(math.sqrt(squares[leaf.name]))

            ratings = {name: leaf.rating(rate) for name, leaf in flow.leaves.items()}
            return flow.terms(spec, region, ratings, together=_added_squares(spec, squares))

        by_region = [terms_in(region) for region in range(len(self.regions))]
        objections = []
        for in_regions in zip(*by_region, strict=True):
            name = in_regions[0].name
            if name in holding and (limits := flow.limits(name)) is not None:
                estimates = np.array([term.estimate for term in in_regions])
                objections += [Objection(text, name) for text in self.objections(errors[name], estimates, limits)]
        return Trees(
            by_region=by_region,
            states=[TelescopeState(ESTIMATES, errors[TOTAL]), TelescopeState(TOLERANCES, flow.errors)],
            stability=terms_in(_WHOLE)[0].estimate or 0.0,
            objections=objections,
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
            comparison = compare(
                reading, propagated, _PART_OF_FLOOR * model.floor + _LEAST_CONTRAST, state.yardstick(region)
            )
            comparisons.append(replace(comparison, is_rms=True))
        return comparisons
