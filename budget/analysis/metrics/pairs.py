"""Pairs of images, before and after a change: by the first-order fields and by exact propagation.

Both metrics are moments of a pair's difference. Raw contrast above the floor is its mean, and stability its RMS.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.metrics.gauge import Gauge
from budget.analysis.model_check import TelescopeState
from budget.model import sampling
from budget.model.departures import probes
from budget.model.records import ESTIMATES, TOLERANCES, Comparison
from budget.model.types import Array
from budget.optics.images import Images
from budget.results.findings import ModelCheck
from budget.results.validations import doubt_of


@dataclass(frozen=True)
class Pairs:
    """Aberrations, one per row. The weights add up to 1."""

    static: Array
    changes: Array
    weights: Array
    seed: int

    @classmethod
    def probing(cls, gauge: Gauge, state: TelescopeState, rounds: int, seed: int = 0) -> "Pairs":
        """A few that stand for the whole distribution, that of the static errors included."""
        drawn = probes(state.errors, rounds, seed)
        changes = np.concatenate(drawn.around(state.errors.mean))
        before = np.zeros_like(changes)
        if static := gauge.on_top_of(state.errors.steady).static:
            offsets = probes(static, rounds, seed + 1).offsets
            before = static.mean + np.resize(offsets * (-1) ** np.arange(len(offsets))[:, None], changes.shape)
        return cls(before, changes, np.tile(drawn.weights, 2) / 2, seed)

    @classmethod
    def random(cls, gauge: Gauge, state: TelescopeState, count: int, seed: int) -> "Pairs":
        changes = np.concatenate(list(sampling.draw(state.errors, count, seed)))
        static = gauge.on_top_of(state.errors.steady).static
        before = np.concatenate(list(sampling.draw(static, count, seed + 1))) if static else np.zeros_like(changes)
        return cls(before, changes, np.full(count, 1 / count), seed)

    def part(self, start: int, count: int) -> "Pairs":
        rows = slice(start, start + count)
        return Pairs(self.static[rows], self.changes[rows], self.weights[rows], self.seed + start)


def _differences(before: Array, change: Array) -> Array:
    return np.asarray((change * (change + 2 * before)).sum(axis=1))


def modelled_differences(gauge: Gauge, pairs: Pairs) -> Array:
    """By pixel and pair."""
    fields = gauge.regions.fields
    assert fields is not None
    before = gauge.unaberrated(fields, len(pairs.weights), pairs.seed)
    if pairs.static.any():
        before = before + fields.of(pairs.static)
    return _differences(before, fields.of(pairs.changes))


def exact_differences(gauge: Gauge, pairs: Pairs, images: Images) -> Array:
    fields = gauge.regions.fields
    assert fields is not None
    static = images.exact_changes(pairs.static)
    change = images.exact_changes(pairs.static + pairs.changes) - static
    return _differences(gauge.unaberrated(fields, len(pairs.weights), pairs.seed) + static, change)


def compare_pairs(gauge: Gauge, state: TelescopeState, pairs: Pairs, images: Images) -> list[Comparison]:
    """By region, in the gauge's metric."""
    modelled = modelled_differences(gauge, pairs)
    return gauge.compared(state, pairs.weights, modelled, exact_differences(gauge, pairs, images))


def worst_region(comparisons: Sequence[Comparison]) -> int:
    """Of those that disagree, if any do, the one where exact optics could add most."""

    def harm(region: int) -> tuple[bool, float]:
        each = comparisons[region]
        return not each.agrees, doubt_of(each).at_most or each.scatter

    return max(range(len(comparisons)), key=harm)


def _contradiction(gauge: Gauge, state: TelescopeState, region: int, comparison: Comparison) -> str:
    what = f"a {gauge.spec.quantity.amount} of"
    return (
        f"The quadratic model does not hold at the {state.at}{gauge.regions.phrase(region)}: it gives {what} "
        f"{comparison.model_excess:.3g}, but exact propagation gives {comparison.exact_excess:.3g}, and single draws "
        f"differ by {comparison.scatter:.2g}. Do not rely on these figures; `budget validate` measures it further."
    )


def check_by_pairs(gauge: Gauge, states: Sequence[TelescopeState], images: Images) -> ModelCheck:
    """A run's own check, in every region. It reports each state's worst."""
    check = ModelCheck(skipped="nothing moves")
    worst: dict[str, Comparison] = {}
    warnings = []
    for state in (state for state in states if state.errors.moving.any()):
        comparisons = compare_pairs(gauge, state, Pairs.probing(gauge, state, rounds=1), images)
        region = worst_region(comparisons)
        worst[state.at] = comparisons[region]
        if not comparisons[region].agrees:
            warnings.append(_contradiction(gauge, state, region, comparisons[region]))
        check = ModelCheck(method="exact propagation of seeded draws, pixel by pixel", agrees=not warnings)
    return replace(check, warnings=warnings, estimates=worst.get(ESTIMATES), tolerances=worst.get(TOLERANCES))
