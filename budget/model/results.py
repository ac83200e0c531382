"""The results of a run as plain values. Free of NumPy, so that listing the history stays quick."""

from dataclasses import dataclass, field
from typing import Any, TypeAlias, TypedDict

Json: TypeAlias = dict[str, Any]

TOTAL = "total"
SCALARS = ("floor", "mean", "variance", "std", "target", "probability", "margin")  # of an `Outcome`
ROUND_OFF = 1e-9  # of a margin or a probability
# As a field's metadata: it is stored even while it is None.
ALWAYS_STORED = {"always stored": True}


class Change(TypedDict):
    key: str
    old: Any
    new: Any


class MarginChange(TypedDict):
    name: str
    old: float | None
    new: float | None


@dataclass(frozen=True)
class Tolerance:
    """What one row or mode may have. `sigma_pm` is None where it is unconstrained.

    For a segment's row it is RMS wavefront over that segment. For a mode of the whole pupil it is the coefficient of
    a unit vector, and `pupil_rms_pm` is the RMS wavefront over the pupil that this comes to.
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


@dataclass(frozen=True)
class Term:
    """A node of a budget. Allocation and estimate are contrasts above the floor; margin = 1 − estimate / allocation.

    With a `confidence`, the margin is that of `quantile`. A branch's estimate includes its `cross_term`.
    """

    name: str
    share: float
    allocation: float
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


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """What a computation found."""

    floor: float
    mean: float
    variance: float
    std: float
    quantiles: dict[str, float]
    target: float | None = None
    probability: float | None = None
    margin: float | None = None
    tolerances: list[Tolerance] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    details: Json = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def sigmas_pm(self) -> list[float]:
        """The tolerances that have a number, tightest first."""
        return sorted(row.sigma_pm for row in self.tolerances if row.sigma_pm is not None)

    @property
    def pupil_rms_pm(self) -> list[float]:
        """The tolerances of whole-pupil modes as RMS wavefront over the pupil, tightest first."""
        return sorted(row.pupil_rms_pm for row in self.tolerances if row.pupil_rms_pm is not None)


def parent_of(name: str) -> str:
    return name.rpartition("/")[0] or TOTAL


def margin_of(estimate: float | None, allocation: float) -> float | None:
    return None if estimate is None else 1 - estimate / allocation
