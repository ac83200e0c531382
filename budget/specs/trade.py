"""The trade file: which combinations to run."""

import math
from dataclasses import dataclass, field
from typing import Annotated, Any

from annotated_types import MinLen

from budget import limits
from budget.errors import BudgetError
from budget.model.labels import require_unique
from budget.model.motion import DRIFTS
from budget.specs.fields import ParsedBy, Probability, Text, one_of
from budget.specs.metrics import MetricSpec, parse_metric, parse_targets
from budget.specs.rules import BASES, NEEDS_COVARIANCE, Modes

_ONE_OR_MORE = ParsedBy(lambda value: value if isinstance(value, list) else [value])
_LOOP_TABLES = ("sensor", "star", "control")


def _dotted(vary: object) -> object:
    """TOML reads an unquoted `dark_hole.outer` as a nested table."""
    if not isinstance(vary, dict):
        return vary
    flat: dict[str, object] = {}
    for key, value in vary.items():
        if isinstance(value, dict):
            flat |= {f"{key}.{inner}": values for inner, values in value.items()}
        else:
            flat[key] = value
    return flat


def _target(entry: Any) -> float | list[float]:
    if entry == []:
        raise BudgetError("The list is empty.", "Give one target, or one for each zone.")
    return parse_targets(entry)


Target = Annotated[float | list[float], ParsedBy(_target)]  # a list has one for each zone
References = Annotated[list[Text], _ONE_OR_MORE]
Bases = Annotated[list[Annotated[str, one_of(BASES, "basis")]], _ONE_OR_MORE, MinLen(1)]
# Each key's values as the user wrote them. They are parsed as part of the design or the loop that they go into.
Variations = Annotated[dict[Text, Annotated[list[Any], MinLen(1)]], ParsedBy(_dotted)]


@dataclass(frozen=True, kw_only=True)
class TradeSpec(MetricSpec):
    description: Text | None = None
    designs: References = field(default_factory=list)
    matrices: References = field(default_factory=list)
    targets: Annotated[list[Target], _ONE_OR_MORE, MinLen(1)]
    bases: Bases = field(default_factory=lambda: ["segment"])
    covariances: References = field(default_factory=list)
    modes: Modes | None = None
    confidence: Probability | None = None
    static: Text | None = None  # the covariance of the errors under a change
    loops: References = field(default_factory=list)
    drift: Annotated[str, one_of(DRIFTS, "kind of drift")] | None = None
    vary: Variations = field(default_factory=dict)

    @property
    def loop_variations(self) -> dict[str, list[Any]]:
        return {key: values for key, values in self.vary.items() if key.partition(".")[0] in _LOOP_TABLES}

    @property
    def design_variations(self) -> dict[str, list[Any]]:
        return {key: values for key, values in self.vary.items() if key not in self.loop_variations}

    @property
    def judged(self) -> MetricSpec:
        """As `allocate` would store it, so that each finds the other's runs."""
        return parse_metric(self.metric, self.zones, self.flux_ratio_factor, self.post_processing, self.observations)

    def check(self) -> None:
        if not self.designs and not self.matrices:
            raise BudgetError("The trade names nothing to compare.", "Add a list of 'designs' or 'matrices'.")
        if self.matrices and (self.design_variations or self.modes):
            raise BudgetError(
                "'vary' and 'modes' apply to designs, not to matrices.",
                "List only 'designs', or vary only a loop's keys.",
            )
        if not self.loops and (self.loop_variations or (self.drift and not self.observations)):
            key = next(iter(self.loop_variations), "drift")
            raise BudgetError(f"'{key}' needs a control loop, and the trade names none.", "Add a list of 'loops'.")
        if not self.covariances and set(self.bases) & set(NEEDS_COVARIANCE):
            raise BudgetError("The kl, scale and shapes bases need a covariance.", "Add a list of 'covariances'.")
        self.require_fitting(has_static=self.static is not None, has_confidence=self.confidence is not None)
        for target in self.targets:
            self.by_zone(target)
        axes: list[list[Any]] = [self.designs + self.matrices, self.targets, self.bases, self.covariances]
        axes += [self.loops, *self.vary.values()]
        points = math.prod(len(axis) or 1 for axis in axes)
        limits.require_at_most(points, limits.TRADE_POINTS, "trade points", "Split the trade, or vary less.")
        for axis in axes:
            require_unique([str(value) for value in axis], "value")
