"""Pairs of images, before and after a change: by the first-order fields and by exact propagation.

Both metrics are moments of a pair's difference. Raw contrast above the floor is its mean, and stability its RMS.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from budget.analysis.metrics.gauges import Gauge
from budget.analysis.model_check import State
from budget.model import sampling
from budget.model.departures import Exact, compare, probes
from budget.model.pixel_fields import PixelFields
from budget.model.records import Comparison
from budget.model.types import Array
from budget.optics.images import Images
from budget.results.findings import ESTIMATES, TOLERANCES, ModelCheck
from budget.results.verdicts import doubt_of

# A difference in stability counts from 0.1 % of this, so that round-off does not, where nothing is seen.
_PART_OF_FLOOR = 1e-3
_LEAST_CONTRAST = 1e-20


@dataclass(frozen=True)
class Pairs:
    """Aberrations, one per row. The weights add up to 1."""

    static: Array
    changes: Array
    weights: Array
    seed: int

    @classmethod
    def _on_static(cls, gauge: Gauge, changes: Array, weights: Array, seed: int) -> "Pairs":
        if gauge.static is None:
            return cls(np.zeros_like(changes), changes, weights, seed)
        return cls(np.concatenate(list(sampling.draw(gauge.static, len(changes), seed + 1))), changes, weights, seed)

    @classmethod
    def probing(cls, gauge: Gauge, state: State, rounds: int, seed: int = 0) -> "Pairs":
        """A few that stand for the whole distribution."""
        drawn = probes(state.errors, rounds, seed)
        changes = np.concatenate(drawn.around(state.errors.mean))
        return cls._on_static(gauge, changes, np.tile(drawn.weights, 2) / 2, seed)

    @classmethod
    def random(cls, gauge: Gauge, state: State, count: int, seed: int) -> "Pairs":
        changes = np.concatenate(list(sampling.draw(state.errors, count, seed)))
        return cls._on_static(gauge, changes, np.full(count, 1 / count), seed)

    def part(self, start: int, count: int) -> "Pairs":
        rows = slice(start, start + count)
        return Pairs(self.static[rows], self.changes[rows], self.weights[rows], self.seed + start)


def _unaberrated(gauge: Gauge, fields: PixelFields, pairs: Pairs) -> Array:
    """Under an assumed floor, stability takes a random speckle field for each pair."""
    known = fields.unaberrated[:, :, None]
    if not (fields.speckle and gauge.spec.is_stability):
        return known
    generator = np.random.default_rng([pairs.seed, 1])
    return generator.normal(0, math.sqrt(fields.speckle / 2), (*fields.unaberrated.shape, len(pairs.weights)))


def _differences(before: Array, change: Array) -> Array:
    return np.asarray((change * (change + 2 * before)).sum(axis=1))


def modelled_differences(gauge: Gauge, pairs: Pairs) -> Array:
    """By pixel and pair."""
    fields = gauge.regions.fields
    assert fields is not None
    before = _unaberrated(gauge, fields, pairs)
    if pairs.static.any():
        before = before + fields.of(pairs.static)
    return _differences(before, fields.of(pairs.changes))


def exact_differences(gauge: Gauge, pairs: Pairs, images: Images) -> Array:
    fields = gauge.regions.fields
    assert fields is not None
    static = images.exact_changes(pairs.static)
    change = images.exact_changes(pairs.static + pairs.changes) - static
    return _differences(_unaberrated(gauge, fields, pairs) + static, change)


def _of_contrast(gauge: Gauge, state: State, pairs: Pairs, modelled: Array, exact: Array) -> list[Comparison]:
    weights = gauge.regions.weights
    misses = weights @ (exact - modelled)
    sizes = np.abs(weights @ modelled) @ pairs.weights
    readings = gauge.read(state.errors)
    exacts = np.transpose([readings + misses @ pairs.weights, np.abs(misses) @ pairs.weights, sizes]).tolist()
    return [
        compare(reading, Exact(*figures), model.floor + state.fixed_contrast, state.tail)
        for reading, figures, model in zip(readings.tolist(), exacts, gauge.regions.models, strict=True)
    ]


def _of_stability(gauge: Gauge, state: State, pairs: Pairs, modelled: Array, exact: Array) -> list[Comparison]:
    """The closed form, corrected by what the pairs show."""

    def mean_square(differences: Array) -> Array:
        return np.asarray(gauge.regions.weights @ differences**2 @ pairs.weights)

    readings = gauge.read(state.errors)
    exacts = np.sqrt((readings**2 + mean_square(exact) - mean_square(modelled)).clip(0))
    scatters = np.sqrt(mean_square(exact - modelled))
    return [
        replace(
            compare(reading, Exact(propagated, scatter, reading), _PART_OF_FLOOR * model.floor + _LEAST_CONTRAST),
            is_rms=True,
        )
        for (reading, propagated, scatter), model in zip(
            np.transpose([readings, exacts, scatters]).tolist(), gauge.regions.models, strict=True
        )
    ]


def compare_pairs(gauge: Gauge, state: State, pairs: Pairs, images: Images) -> list[Comparison]:
    """By region, in the gauge's metric."""
    of_metric = _of_stability if gauge.spec.is_stability else _of_contrast
    return of_metric(gauge, state, pairs, modelled_differences(gauge, pairs), exact_differences(gauge, pairs, images))


def worst_region(comparisons: Sequence[Comparison]) -> int:
    """Of those that disagree, if any do, the one where exact optics could add most."""

    def harm(region: int) -> tuple[bool, float]:
        each = comparisons[region]
        return not each.agrees, doubt_of(each).at_most or each.scatter

    return max(range(len(comparisons)), key=harm)


def _contradiction(gauge: Gauge, state: State, region: int, comparison: Comparison) -> str:
    what = "a stability of" if gauge.spec.is_stability else "a contrast above the floor of"
    return (
        f"The quadratic model does not hold at the {state.at}{gauge.regions.phrase(region)}: it gives {what} "
        f"{comparison.model_excess:.3g}, but exact propagation gives {comparison.exact_excess:.3g}, and single draws "
        f"differ by {comparison.scatter:.2g}. Do not rely on these figures; `budget validate` measures it further."
    )


def check_by_pairs(gauge: Gauge, states: Sequence[State], images: Images) -> ModelCheck:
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
