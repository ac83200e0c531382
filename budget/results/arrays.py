"""The arrays that are kept with a run, for its figures and its workbook."""

from dataclasses import dataclass, field

from budget.model.distribution import ContrastDistribution
from budget.model.types import Array


@dataclass(frozen=True)
class RowErrors:
    """One value for each row of the matrix."""

    sigmas_pm: Array
    means_pm: Array
    contrasts: Array  # above the floor


@dataclass(frozen=True)
class Histogram:
    edges: Array
    counts: Array


@dataclass(frozen=True)
class CrossPair:
    """The cross term of two leaves before their factors, and the branch that it belongs to."""

    owner: str
    first: str
    second: str
    unscaled: float


@dataclass(frozen=True, kw_only=True)
class RunArrays:
    distribution: ContrastDistribution | None = None
    rows: RowErrors | None = None  # a validation has none
    histogram: Histogram | None = None  # of a validation's draws
    cross_pairs: list[CrossPair] = field(default_factory=list)
    aberration: Array | None = None  # in pm, where one vector was evaluated
