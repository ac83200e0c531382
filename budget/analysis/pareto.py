"""The points of a trade that no other point beats. Free of NumPy, so that showing a trade stays quick."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Aim(NamedTuple):
    """Points compete only with those that were asked for the same."""

    target: float | tuple[float, ...]  # or one for each zone
    basis: str
    covariance: str | None
    rate_unit: str | None = None  # under a loop


@dataclass(frozen=True, kw_only=True)
class Candidate:
    """A feasible point."""

    position: int  # in its trade
    requirement: Aim
    floor_margin: float | None  # None for stability, where the floor acts only through the tolerances
    throughput: float | None  # None without a design
    tightest_pm: float  # under a loop, the rate
    approximate: bool = False


class _Score(NamedTuple):
    """In each, more is better."""

    darkness: float
    throughput: float
    tightest_pm: float

    def is_nowhere_below(self, other: "_Score") -> bool:
        return all(mine >= theirs for mine, theirs in zip(self, other, strict=True))


def _score(candidate: Candidate, throughput_counts: bool) -> _Score:
    """Rounded, so that round-off, such as an ideal coronagraph's floor, decides nothing."""
    throughput = candidate.throughput if throughput_counts else None
    return _Score(
        darkness=round(candidate.floor_margin or 0.0, 9),
        throughput=round(throughput or 0.0, 9),
        tightest_pm=float(f"{candidate.tightest_pm:.9g}"),
    )


def _front(scores: Iterable[_Score]) -> list[_Score]:
    """In descending order, a score can only be beaten by one that came before it."""
    front: list[_Score] = []
    for score in sorted(set(scores), reverse=True):
        if not any(best.is_nowhere_below(score) for best in front):
            front.append(score)
    return front


def _unbeaten(rivals: Sequence[Candidate]) -> set[int]:
    throughput_counts = all(rival.throughput is not None for rival in rivals)
    scores = {rival.position: _score(rival, throughput_counts) for rival in rivals}
    front = _front(scores.values())
    return {position for position, score in scores.items() if score in front}


def _best_of(rivals: Sequence[Candidate]) -> set[int]:
    """An approximate point can be beaten by any other, but is too uncertain to beat an exact one."""
    exact = [rival for rival in rivals if not rival.approximate]
    approximate = {rival.position for rival in rivals if rival.approximate}
    return _unbeaten(exact) | (_unbeaten(rivals) & approximate if approximate else set())


def pareto_best(candidates: Iterable[Candidate]) -> set[int]:
    """The positions of those that no rival beats on floor, throughput and tightest tolerance."""
    rivals_by_requirement: dict[Aim, list[Candidate]] = {}
    for candidate in candidates:
        rivals_by_requirement.setdefault(candidate.requirement, []).append(candidate)
    return {position for rivals in rivals_by_requirement.values() for position in _best_of(rivals)}
