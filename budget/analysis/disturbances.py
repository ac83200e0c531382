"""How the errors of a budget's terms combine. Terms that split one covariance between them are one disturbance."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from budget.errors import listing
from budget.model.contrast import NEGLIGIBLE, ContrastModel, Errors
from budget.model.tree import TOTAL
from budget.model.types import Array


@dataclass(frozen=True, kw_only=True)
class Part:
    """The rows of a covariance that one term takes, and its factor on their amplitude."""

    term: str
    source: str  # which covariance
    whole: Errors  # on all of the matrix's rows
    taken: Array  # true for each moving row that the term takes
    amplitude: float = 1.0
    independent: bool = True  # of other terms that take other rows of the same covariance
    # Under a loop: what it leaves of the covariance, given a factor on each row; and the term's part of its noise.
    through: Callable[[Array], Errors] | None = None
    noise: Errors | None = None

    def at(self, amplitudes: Array) -> Errors:
        """The covariance's errors with this factor on each row, and without the noise."""
        return self.through(amplitudes) if self.through else self.whole.scaled_rows(amplitudes)

    @property
    def unscaled(self) -> Errors:
        return self.whole if self.taken.all() and not self.through else self.at(self.taken.astype(float))

    @property
    def errors(self) -> Errors:
        return self.unscaled.scaled(self.amplitude) + self.noise

    @property
    def mean(self) -> Array:
        """Before the factor."""
        return self.unscaled.mean if self.through else np.asarray(self.whole.mean * self.taken)


@dataclass(frozen=True)
class LinkedParts:
    """Disjoint parts of one covariance, which keep its correlation."""

    parts: list[Part]

    @property
    def amplitudes(self) -> Array:
        return np.asarray(np.sum([part.amplitude * part.taken for part in self.parts], axis=0))

    @property
    def errors(self) -> Errors:
        first = self.parts[0]
        if first.through and len(self.parts) == 1:
            return first.errors
        return sum((part.noise for part in self.parts if part.noise), first.at(self.amplitudes))

    def spread_products(self, matrix: Array) -> Array:
        """tr(M Cᵢⱼ) for each pair of parts, before their factors."""
        first = self.parts[0]
        taken = np.array([part.taken for part in self.parts], dtype=float)
        if first.through is None:
            return np.asarray(taken @ (matrix * first.whole.covariance) @ taken.T)
        of_both = np.array([[np.vdot(matrix, first.at(one + other).covariance) for other in taken] for one in taken])
        own = np.diag(of_both) / 4
        return np.asarray((of_both - own - own[:, None]) / 2)

    def under(self, branch: str) -> "LinkedParts":
        return LinkedParts([part for part in self.parts if f"{part.term}/".startswith(f"{branch}/")])

    @property
    def links_terms(self) -> bool:
        first = self.parts[0]
        return len(self.parts) > 1 and (first.through is not None or not first.whole.independent)


@dataclass(frozen=True)
class CrossTerm:
    """What two terms add to the mean contrast beyond their own estimates."""

    first: Part
    second: Part
    unscaled: float  # before their factors

    @property
    def contrast(self) -> float:
        return self.unscaled * self.first.amplitude * self.second.amplitude

    @property
    def owner(self) -> str:
        """The two terms' nearest common ancestor."""
        return "/".join(_shared_path(self.first.term, self.second.term)) or TOTAL


def _shared_path(first: str, second: str) -> list[str]:
    levels = zip(first.split("/"), second.split("/"), strict=False)
    return [name for name, _ in takewhile(lambda pair: pair[0] == pair[1], levels)]


def _shared_levels(disturbance: LinkedParts, part: Part) -> int:
    return max(len(_shared_path(part.term, other.term)) for other in disturbance.parts)


def group_parts(parts: Sequence[Part]) -> list[LinkedParts]:
    """Each part joins a disturbance of its covariance whose rows it does not touch: the nearest one in the tree."""
    disturbances: list[LinkedParts] = []
    open_to: dict[str, list[LinkedParts]] = {}
    for part in parts:
        candidates = [] if part.independent else open_to.setdefault(part.source, [])
        fitting = [each for each in candidates if not any((part.taken & other.taken).any() for other in each.parts)]
        if fitting:
            max(fitting, key=lambda disturbance: _shared_levels(disturbance, part)).parts.append(part)
            continue
        disturbances.append(LinkedParts([part]))
        if not np.array_equal(part.taken, part.whole.moving):  # otherwise nothing could join it
            candidates.append(disturbances[-1])
    return disturbances


def doubtful_groupings(disturbances: Sequence[LinkedParts]) -> Iterator[str]:
    """Objections where terms take overlapping parts of a correlated covariance, so that how they link is a choice."""
    partial: dict[str, list[LinkedParts]] = {}
    for disturbance in disturbances:
        first = disturbance.parts[0]
        if not (first.independent or first.whole.independent or np.array_equal(first.taken, first.whole.moving)):
            partial.setdefault(first.source, []).append(disturbance)
    for source, several in partial.items():
        if len({part.taken.tobytes() for each in several for part in each.parts}) > 1 and len(several) > 1:
            groups = listing(f"({listing(part.term for part in each.parts)})" for each in several)
            yield (
                f"Terms take overlapping rows of '{source}', so they count as independent disturbances: {groups}. "
                "Make the rows disjoint, store a copy for each disturbance, or say independent = true."
            )


def summed_errors(model: ContrastModel, independent: Iterator[Errors]) -> Errors:
    return sum(independent, Errors.fixed(np.zeros(model.size)))


def errors_under(model: ContrastModel, disturbances: Sequence[LinkedParts], name: str) -> Errors:
    """Those of a term and of all below it."""
    inside = disturbances if name == TOTAL else [each.under(name) for each in disturbances]
    return summed_errors(model, (each.errors for each in inside if each.parts))


def cross_terms(model: ContrastModel, disturbances: Sequence[LinkedParts]) -> list[CrossTerm]:
    """Mean errors add as fields between any two terms; spreads do so only within one disturbance."""
    parts = [
        part for disturbance in disturbances for part in disturbance.parts if disturbance.links_terms or part.mean.any()
    ]
    if len(parts) < 2:
        return []
    means = np.array([part.mean for part in parts])
    products = means @ model.matrix @ means.T
    place = {part.term: index for index, part in enumerate(parts)}
    for disturbance in (each for each in disturbances if each.links_terms):
        members = [place[part.term] for part in disturbance.parts]
        products[np.ix_(members, members)] += disturbance.spread_products(model.matrix)
    sizes = np.sqrt(np.abs(np.diag(products)))
    real = np.triu(np.abs(products) > NEGLIGIBLE * np.outer(sizes, sizes), 1)
    return [CrossTerm(parts[row], parts[column], 2 * float(products[row, column])) for row, column in np.argwhere(real)]
