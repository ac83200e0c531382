"""How two arrays differ, and which of their rows moved most."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from budget.model.contrast import ContrastModel
from budget.model.types import Array
from budget.results.outcomes import Tolerance

_MOST_MOVED = 10
_ROUND_OFF = 1e-12
_REBUILT_AGREEMENT = 1e-6


class ArrayChange(TypedDict):
    key: str  # the array's role
    old: list[int] | None  # its shape
    new: list[int] | None
    relative_change: float | None  # the norm of the difference over the old norm, where they can be compared


class MovedRow(TypedDict):
    label: str
    quantity: str
    old: float | None
    new: float | None
    change: float | None  # new / old − 1


@dataclass(frozen=True)
class LabelledSquare:
    """A PASTIS matrix or a covariance matrix, with its rows' labels."""

    values: Array
    labels: list[str]

    def ordered_like(self, other: "LabelledSquare") -> "LabelledSquare":
        """In the other's order if both have the same rows; otherwise as it is."""
        if set(self.labels) != set(other.labels):
            return self
        row_of = {label: row for row, label in enumerate(self.labels)}
        order = [row_of[label] for label in other.labels]
        return LabelledSquare(self.values[np.ix_(order, order)], other.labels)

    def diagonal(self, power: float = 1) -> dict[str, float]:
        values = np.diag(self.values).clip(0) ** power
        return dict(zip(self.labels, values.tolist(), strict=True))


def array_change(role: str, old: Array | None, new: Array | None) -> ArrayChange:
    relative_change = None
    if old is not None and new is not None and old.shape == new.shape and old.any():
        relative_change = float(np.linalg.norm(new.astype(float) - old) / np.linalg.norm(old))
    return ArrayChange(
        key=role,
        old=None if old is None else list(old.shape),
        new=None if new is None else list(new.shape),
        relative_change=relative_change,
    )


def _size_of_move(row: MovedRow) -> float:
    """A row that gained or lost its number counts as having moved most."""
    return math.inf if row["change"] is None else abs(row["change"])


def _most_moved(old: Mapping[str, float | None], new: Mapping[str, float | None], quantity: str) -> list[MovedRow]:
    """The shared rows that changed most, relatively."""
    rows = []
    for label, before in old.items():
        if label in new and new[label] != before:
            after = new[label]
            change = after / before - 1 if before and after is not None else None
            rows.append(MovedRow(label=label, quantity=quantity, old=before, new=after, change=change))
    moved = [row for row in rows if _size_of_move(row) > _ROUND_OFF]
    return sorted(moved, key=_size_of_move, reverse=True)[:_MOST_MOVED]


def _sigmas_by_quantity(tolerances: Iterable[Tolerance]) -> dict[str, dict[str, float | None]]:
    """And then by row. A rate is a quantity of its own, such as `sigma_pm/s`."""
    sigmas: dict[str, dict[str, float | None]] = {}
    for row in tolerances:
        quantity, sigma = (f"sigma_{row.unit}", row.sigma) if row.drift else ("sigma_pm", row.sigma_pm)
        sigmas.setdefault(quantity, {})[f"{row.term} {row.label}".strip()] = sigma
    return sigmas


def moved_tolerances(old: Iterable[Tolerance], new: Iterable[Tolerance]) -> list[MovedRow]:
    before = _sigmas_by_quantity(old)
    after = _sigmas_by_quantity(new)
    return [row for quantity in before for row in _most_moved(before[quantity], after.get(quantity, {}), quantity)]


def moved_sensitivities(old: LabelledSquare, new: LabelledSquare) -> list[MovedRow]:
    """Of two PASTIS matrices, per nm²."""
    return _most_moved(old.diagonal(), new.diagonal(), "sensitivity_per_nm2")


def moved_sigmas(old: LabelledSquare, new: LabelledSquare, unit: str) -> list[MovedRow]:
    """Of two covariance matrices."""
    return _most_moved(old.diagonal(power=0.5), new.diagonal(power=0.5), f"sigma_{unit}")


def rebuilt_differences(stored: ContrastModel, rebuilt: ContrastModel) -> dict[str, float]:
    """The parts of a model that differ by more than round-off when it is built again, and by how much.

    Each is held against the contrast that it would have to compete with; an ideal floor is nothing but round-off.
    """
    largest = float(stored.matrix.max())
    floor_scale = stored.floor + 1e-6 * largest
    linear_scale = math.sqrt(largest * (stored.floor + largest))
    differences = {
        "matrix": np.abs(rebuilt.matrix - stored.matrix).max() / largest,
        "floor": abs(rebuilt.floor - stored.floor) / floor_scale,
        "linear term": np.abs(rebuilt.linear - stored.linear).max() / linear_scale,
    }
    return {part: float(difference) for part, difference in differences.items() if difference > _REBUILT_AGREEMENT}
