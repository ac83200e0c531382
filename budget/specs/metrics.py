"""What a run or a budget is to judge: raw contrast or its stability, over the dark hole or by zone."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from annotated_types import Interval

from budget import limits
from budget.errors import BudgetError, choose
from budget.model.metrics import CONTRAST, METRICS, Metric, Zone, metric_named
from budget.model.tree import ROUND_OFF
from budget.specs import units
from budget.specs.fields import Number, ParsedBy, Spec, one_of
from budget.text import time_text

_SHORTEST_TIME = 1e-6  # seconds
_LONGEST_TIME = 1e9
Numbers = float | str | Sequence[float | str]  # as a sequence, or as text with commas


def _items(values: object) -> list[object]:
    if isinstance(values, str):
        return list(values.split(","))
    return list(values) if isinstance(values, Iterable) else [values]


def zone_edges(values: object) -> list[float]:
    edges = [units.number(item, "zone's edge") for item in _items(values)]
    if len(edges) < 2:
        raise BudgetError("A zone needs two edges.", "List the edges in λ/D from the inside out, like 3.4,4.5,6,12.")
    limits.require_at_most(len(edges) - 1, limits.ZONES, "zones", "Use fewer.")
    for inner, outer in pairwise(edges):
        if inner >= outer:
            fault = "empty" if inner == outer else "out of order"
            raise BudgetError(f"The zone {inner:g}-{outer:g} λ/D is {fault}.", "List rising edges, each once.")
    return edges


def one_or_several(target: object) -> object:
    """Text with commas as a list. A part that is a whole number tells of a decimal comma, so that stays as it is."""
    if not isinstance(target, str) or "," not in target:
        return target
    parts = [part.strip() for part in target.split(",")]
    return target if any(re.fullmatch(r"\d*", part) for part in parts) else parts


def _length(text: object) -> str:
    return time_text(units.seconds(text, "observations' length", may_be_zero=True))


def _apart(text: object) -> str:
    return time_text(units.seconds(text, "time between the observations"))


@dataclass(frozen=True, kw_only=True)
class ObservationsSpec(Spec):
    """The two images whose difference is the stability."""

    length: Annotated[str, ParsedBy(_length)]  # over which each is averaged
    apart: Annotated[str, ParsedBy(_apart)]  # from start to start

    @property
    def seconds(self) -> tuple[float, float]:
        """Its length, and how far apart they are."""
        return units.seconds(self.length, "length", may_be_zero=True), units.seconds(self.apart, "time")

    def check(self) -> None:
        length, apart = self.seconds
        if apart < length * (1 - ROUND_OFF):
            raise BudgetError(
                f"Observations of {self.length} that start {self.apart} apart would overlap.",
                "'apart' runs from the start of one to the start of the next, so make it at least their length.",
            )
        if not _SHORTEST_TIME <= min(length or apart, apart) <= apart <= _LONGEST_TIME:
            raise BudgetError("The observations' times are out of range.", "Give times from 1 µs to 30 years.")

    def __str__(self) -> str:
        images = f"observations of {self.length}" if self.seconds[0] else "instants"
        return f"{images}, {self.apart} apart"


@dataclass(frozen=True, kw_only=True)
class MetricSpec(Spec):
    metric: Annotated[str, one_of(METRICS, "metric")] | None = None
    zones: Annotated[list[float], ParsedBy(zone_edges)] | None = None  # their edges
    flux_ratio_factor: Annotated[Number, Interval(gt=0, le=1e6)] | None = None
    post_processing: Annotated[Number, Interval(gt=0, le=1e6)] | None = None
    observations: ObservationsSpec | None = None

    @property
    def quantity(self) -> Metric:
        """The metric that `metric` names."""
        return metric_named(self.metric)

    @property
    def needs_fields(self) -> bool:
        """Whether it asks for more than the mean contrast of the whole dark hole."""
        return self.quantity.needs_fields or self.zones is not None

    @property
    def zone_list(self) -> list[Zone]:
        return [Zone(inner, outer) for inner, outer in pairwise(self.zones or [])]

    def flux_ratio_noise(self, stability: float | None) -> float | None:
        """None unless a factor is given; the other is then 1."""
        if stability is None or (self.flux_ratio_factor is None and self.post_processing is None):
            return None
        return stability * (self.flux_ratio_factor or 1) / (self.post_processing or 1)

    def by_zone(self, target: float | list[float]) -> list[float]:
        """One target for each zone, or for the dark hole if there are none."""
        if not isinstance(target, list):
            return [target] * max(1, len(self.zone_list))
        if not target or len(target) != len(self.zone_list):
            raise BudgetError(
                f"There are {len(target)} targets for {len(self.zone_list)} zones.",
                "Give one target, or list the zones' edges and give one for each.",
            )
        return target

    def require_fitting(self, has_static: bool, has_confidence: bool) -> None:
        """Refuse a setting that the metric cannot take."""
        others = [key for key, is_given in (("static", has_static), ("confidence", has_confidence)) if is_given]
        self.quantity.require_takes([*others, *sorted(self.given_keys())])


def _factor(value: float | str | None, what: str) -> float | None:
    return None if value is None else units.positive(units.number(value, what), what)


def parse_observations(length: str | None, apart: str | None) -> ObservationsSpec | None:
    if length is None and apart is None:
        return None
    if length is None or apart is None:
        raise BudgetError(
            "Observations need both their length and how far apart they start.",
            'Give both, such as --length 2h --apart 4h. A length of "0 s" is an instant.',
        )
    observations = ObservationsSpec(length=_length(length), apart=_apart(apart))
    observations.check()
    return observations


def parse_metric(
    metric: str | None,
    zones: Numbers | None,
    flux_ratio_factor: float | str | None = None,
    post_processing: float | str | None = None,
    observations: ObservationsSpec | None = None,
) -> MetricSpec:
    """Raw contrast is the default, and is stored as no metric at all."""
    name = CONTRAST if metric is None else choose(metric, METRICS, "metric")
    return MetricSpec(
        metric=None if name == CONTRAST else name,
        zones=None if zones is None else zone_edges(zones),
        flux_ratio_factor=_factor(flux_ratio_factor, "flux-ratio factor"),
        post_processing=_factor(post_processing, "post-processing factor"),
        observations=observations,
    )


def parse_targets(target: Numbers) -> float | list[float]:
    given = one_or_several(target)
    if isinstance(given, str | dict) or not isinstance(given, Iterable):
        return units.contrast(given, "target")  # type: ignore[arg-type]
    targets = [units.contrast(each, "target") for each in given]
    return targets[0] if len(targets) == 1 else targets
