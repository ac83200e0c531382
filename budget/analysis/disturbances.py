"""How the errors of a budget's terms combine. Terms that split one covariance between them are one disturbance."""

from collections.abc import Iterator, Sequence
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

    @property
    def unscaled(self) -> Errors:
        return self.whole if self.taken.all() else self.whole.scaled_rows(self.taken.astype(float))


@dataclass(frozen=True)
class LinkedParts:
    """Disjoint parts of one covariance, which keep its correlation."""

    parts: list[Part]

    @property
    def errors(self) -> Errors:
        amplitudes = np.sum([part.amplitude * part.taken for part in self.parts], axis=0)
        return self.parts[0].whole.scaled_rows(amplitudes)

    def under(self, branch: str) -> "LinkedParts":
        return LinkedParts([part for part in self.parts if f"{part.term}/".startswith(f"{branch}/")])

    @property
    def links_terms(self) -> bool:
        return len(self.parts) > 1 and not self.parts[0].whole.independent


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
    """Warnings where terms take overlapping parts of a correlated covariance, so that how they link is a choice."""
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


def cross_terms(model: ContrastModel, disturbances: Sequence[LinkedParts]) -> list[CrossTerm]:
    """Mean errors add as fields between any two terms; spreads do so only within one disturbance."""
    parts = [
        part
        for disturbance in disturbances
        for part in disturbance.parts
        if disturbance.links_terms or part.whole.mean[part.taken].any()
    ]
    if len(parts) < 2:
        return []
    means = np.array([part.whole.mean * part.taken for part in parts])
    products = means @ model.matrix @ means.T
    place = {part.term: index for index, part in enumerate(parts)}
    for disturbance in (each for each in disturbances if each.links_terms):
        members = [place[part.term] for part in disturbance.parts]
        taken = np.array([part.taken for part in disturbance.parts], dtype=float)
        products[np.ix_(members, members)] += taken @ (model.matrix * disturbance.parts[0].whole.covariance) @ taken.T
    sizes = np.sqrt(np.abs(np.diag(products)))
    real = np.triu(np.abs(products) > NEGLIGIBLE * np.outer(sizes, sizes), 1)
    return [CrossTerm(parts[row], parts[column], 2 * float(products[row, column])) for row, column in np.argwhere(real)]
