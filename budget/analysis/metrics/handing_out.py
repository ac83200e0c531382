"""A budget's allocations in each region, and the tolerances that keep every leaf within all of its own."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from budget.analysis.allotting import allot, claims_under, combined, power_of
from budget.analysis.flow_down import FlowDown, Toleranced, confidence_factor
from budget.analysis.leaves import Leaf, in_term
from budget.analysis.metrics.gauges import Gauge
from budget.analysis.metrics.meeting import Met, meet
from budget.model.tree import TOTAL
from budget.specs.budget import BudgetSpec

_NOTABLE_OVERRUN = 0.01


@dataclass(frozen=True)
class HandedOut:
    gauge: Gauge
    flows: list[FlowDown]  # by region; all have the same tolerances
    met: dict[str, Met]  # by leaf

    def notes(self) -> Iterator[str]:
        for name, met in self.met.items():
            yield from (f"{name}: {note}" for note in met.notes())
            if self.gauge.regions.zones:
                yield f"{name}: Its tolerances are bound{self.gauge.regions.phrase(met.binding)}."

    def _at_tolerances(self, spec: BudgetSpec, region: int, together: float) -> float:
        """The total with every term at its allocation, where the toleranced ones come to `together`."""
        flow = self.flows[region]
        power = power_of(spec, TOTAL)
        own = combined([each.contrast for each in flow.toleranced], power)
        others = max(claims_under(spec, flow.contrasts, TOTAL) ** power - own**power, 0.0)
        return float((others + max(together, 0.0) ** power) ** (1 / power))

    def warnings(self, spec: BudgetSpec) -> Iterator[str]:
        for name, met in self.met.items():
            yield from (f"{name}: {warning}" for warning in met.warnings())
        if len(self.met) < 2:
            return
        readings = self.gauge.read(self.flows[0].errors).tolist()
        totals = np.array([self._at_tolerances(spec, region, reading) for region, reading in enumerate(readings)])
        allowed = np.array([flow.contrasts[TOTAL] for flow in self.flows], dtype=float)
        worst = int(np.argmax(totals / allowed))
        if totals[worst] > allowed[worst] * (1 + _NOTABLE_OVERRUN):
            yield (
                f"With every term at its tolerances, their summed covariances bring the total to {totals[worst]:.4g}"
                f"{self.gauge.regions.phrase(worst)}, over its allocation of {allowed[worst]:.4g} by "
                f"{totals[worst] / allowed[worst] - 1:.1%}. Leave a share unallocated, or make them one term."
            )


def _hand_out(
    spec: BudgetSpec, gauge: Gauge, leaves: Mapping[str, Leaf], available: list[float], factor: float
) -> HandedOut:
    allocations = [allot(spec, amount * factor) for amount in available]
    met = {}
    for name, leaf in leaves.items():
        limits = [each[name] for each in allocations]
        if leaf.plan and all(limits):
            with in_term(name):
                met[name] = meet(leaf.plan, gauge, np.array(limits))
    flows = []
    for region, model in enumerate(gauge.regions.models):
        toleranced = [
            Toleranced(leaves[name], each.plan, float(each.limits[region]), each.allocation)
            for name, each in met.items()
        ]
        flows.append(FlowDown(model, allocations[region], toleranced, factor))
    return HandedOut(gauge, flows, met)


def hand_out(spec: BudgetSpec, gauge: Gauge, leaves: Mapping[str, Leaf], available: list[float]) -> HandedOut:
    @lru_cache(maxsize=1)
    def at(factor: float) -> HandedOut:
        return _hand_out(spec, gauge, leaves, available, factor)

    return at(confidence_factor(spec, lambda factor: at(factor).flows, available))
