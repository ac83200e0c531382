"""The results of a run as plain values. Free of NumPy, so that listing the history stays quick."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from budget.model.floors import FloorSource, floor_source
from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.model.tree import ROUND_OFF, is_exceeded

SCALARS = ("floor", "mean", "variance", "std", "target", "probability", "margin")  # of an `Outcome`
METRIC_KEYS = (
    "metric",
    "stability",
    "flux_ratio_noise",
    "approximate",
    "binding_zone",
    "zones",
    "observations",
    "steady_limits",
)  # of its details


@dataclass(frozen=True)
class Tolerance:
    """The error that one row of the matrix, or one mode, may have.

    `label` names it, such as "12:tip", and `term` is the budget's term that it belongs to, if any.
    `segment`, `segment_name`, `ring` and `mode` say where the row is and how it moves.
    `sigma_pm` is the tolerance in pm, or None where it is unconstrained.
    `min_pm` and `max_pm` are the bounds that were set on it, in pm.
    `contrast` is the mean contrast that it adds at its tolerance.

    For a segment's row `sigma_pm` is RMS wavefront over that segment. For a global mode's row, which has a `mode` but
    no `segment`, it is RMS wavefront over the pupil. For a mode of the mode, kl or shapes basis, which has neither, it
    is the coefficient of a unit vector, and `pupil_rms_pm` is the RMS wavefront over the pupil that this comes to.
    """

    label: str
    sigma_pm: float | None
    contrast: float
    sensitivity: float  # contrast per pm²
    weight: float  # its part of the contrast, relative to the other rows that no pin or bound holds
    segment: int | None = None
    mode: str | None = None
    ring: int | None = None
    held_by: str | None = None  # "pinned", "min" or "max", where one of them set the value
    min_pm: float | None = None
    max_pm: float | None = None
    sigma: float | None = None  # the same tolerance in `unit`, for modes with a unit of their own
    unit: str | None = None
    term: str = ""
    pupil_rms_pm: float | None = None
    segment_name: str | None = None
    group_name: str | None = None  # of the rows that have this tolerance in common
    estimate_pm: float | None = None  # in the measure of `sigma_pm`, factors applied
    stability_per_pm: float | None = None  # its beat with the static field, in a run that judges stability
    drift: str | None = None  # "walk" or "ramp": `sigma` is then a rate, and `sigma_pm` its residual or its change
    estimate: float | None = None  # of that rate, in `unit`

    @property
    def is_global(self) -> bool:
        """Whether it is of a global mode's row, such as `global:tip`."""
        return self.segment is None and self.mode is not None

    @property
    def is_modal(self) -> bool:
        """Whether it is the coefficient of a shape over the matrix's rows."""
        return self.segment is None and self.mode is None

    @property
    def compared(self) -> tuple[float, float] | None:
        """Its estimate and its tolerance, if it has both: as rates under a loop, and otherwise in pm."""
        estimate, allowed = (self.estimate, self.sigma) if self.drift else (self.estimate_pm, self.sigma_pm)
        return None if estimate is None or allowed is None else (estimate, allowed)

    @property
    def is_exceeded(self) -> bool:
        compared = self.compared
        return compared is not None and compared[0] > compared[1] * (1 + ROUND_OFF)


@dataclass(frozen=True)
class Term:
    """One line of a budget's tree. Its amounts are above the floor, in the budget's unit.

    `name` is its path, such as "structure/thermal"; the root is "total".
    `allocation` is what it may use, and `share` is that as a fraction of its parent's.
    `estimate` is what it is expected to use. That of a branch includes its `cross_term`.
    `margin` is 1 − estimate / allocation, so it is negative where the term is over.
    `basis` says what gets a tolerance, as in `allocate`.
    `owner`, `requirement`, `status`, `source` and `note` are free text, and so is `mark`, such as TBR.
    With a `confidence`, a probability, the margin is that of the `quantile` at that probability.
    """

    name: str
    share: float | None  # as given, or as its allocation comes to
    allocation: float | None
    estimate: float | None
    margin: float | None
    unallocated: float | None = None  # what its children leave; None for a leaf
    basis: str | None = None
    owner: str = ""
    requirement: str = ""
    note: str = ""
    confidence: float | None = None
    quantile: float | None = None
    cross_term: float | None = None  # between leaves whose nearest common ancestor this is
    combine: str | None = None  # of a branch
    excess: float | None = None  # by which its children's allocations are over its own
    stated: float | None = None  # a branch's estimate as its owner gives it
    status: str | None = None
    source: str | None = None
    value: float | None = None  # of a term with a sensitivity; this and its tolerance are in the unit `per`
    tolerance: float | None = None
    per: str | None = None
    rows_over: int | None = None  # the tolerances at or under it that their estimate exceeds
    std: float | None = None  # of a branch that has a distribution, where the whole has none
    probability: float | None = None  # that such a branch is within its allocation
    zone: str | None = None  # in which it does worst, and which its figures are of
    cross_allocation: float | None = None  # what a branch keeps back for cross terms; its shares are of the rest
    mark: str | None = None

    @property
    def rank(self) -> tuple[float, float, float]:
        """Lower is worse: by margin; without one by the estimate; and without that by the allocation."""
        margin = math.inf if self.margin is None else self.margin
        return margin, -(self.estimate or 0.0), self.allocation or 0.0

    def has_less_than(self, amount: float | None) -> bool:
        """Whether its allocation is less than `amount`, in the budget's unit, by more than round-off."""
        return amount is not None and self.allocation is not None and amount > self.allocation * (1 + ROUND_OFF)

    @property
    def is_stated_over(self) -> bool:
        return self.has_less_than(self.stated)

    @property
    def is_over(self) -> bool:
        """An allocation of zero has no margin, but any estimate exceeds it."""
        exceeds_zero = self.allocation == 0 and (self.estimate or 0) > 0
        return exceeds_zero or is_exceeded(self.margin)


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """What a computation found. Its amounts are in `unit`, which is contrast unless a budget has its own.

    `floor` is what there is without any errors.
    `mean`, `std` and `variance` (in the unit squared) are the statistics with the errors, floor included.
    `quantiles` gives the level that is not exceeded with each probability, such as "0.99".
    `target` is the requirement, and `probability` the chance of meeting it.
    `margin` is 1 − estimate / allocation, so it is negative where the requirement is missed.
    `tolerances` has a `Tolerance` for each row or mode, and `terms` has a budget's tree, root first.
    `details` has further results as JSON, and `warnings` what to know before relying on them.

    Where the target is on stability, the floor and the statistics are still those of raw contrast.
    A budget that has no distribution has no spread, quantiles or probability.
    """

    floor: float
    mean: float
    variance: float | None
    std: float | None
    quantiles: dict[str, float]
    target: float | None = None
    probability: float | None = None
    margin: float | None = None
    tolerances: list[Tolerance] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    details: Json = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    unit: str = CONTRAST
    case: str | None = None  # None for a budget's base case
    cases: Sequence["Outcome"] = ()  # the others, on a base case
    floor_assumed: bool = False  # wavefront control is taken to reach it

    @property
    def floor_source(self) -> FloorSource:
        """The words for where its floor comes from."""
        return floor_source(self.floor_assumed)

    @property
    def all_warnings(self) -> list[str]:
        """With those of its cases that are not its own too."""
        of_cases = [
            f"Case '{case.case}': {warning}"
            for case in self.cases
            for warning in case.warnings
            if warning not in self.warnings
        ]
        return [*self.warnings, *of_cases]

    @property
    def sigmas_pm(self) -> list[float]:
        """The tolerances that have a number, tightest first."""
        return sorted(row.sigma_pm for row in self.tolerances if row.sigma_pm is not None)

    @property
    def rates_in_pm(self) -> list[float]:
        """The tolerances under a loop that are in pm per second or per √s, tightest first."""
        rows = (row for row in self.tolerances if row.drift and (row.unit or "").startswith("pm/"))
        return sorted(row.sigma for row in rows if row.sigma is not None)

    @property
    def pupil_rms_pm(self) -> list[float]:
        """The tolerances of whole-pupil modes as RMS wavefront over the pupil, tightest first."""
        return sorted(row.pupil_rms_pm for row in self.tolerances if row.pupil_rms_pm is not None)
