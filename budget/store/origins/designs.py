"""How a design was made."""

from dataclasses import dataclass
from typing import Any

from budget.model.optimisation import Optimisation
from budget.model.provenance import Sources


@dataclass(frozen=True, kw_only=True)
class DesignOrigin:
    sources: Sources
    warnings: list[str]
    varied: dict[str, Any] | None = None  # by a trade: each key, and its value as the user wrote it
    optimisation: Optimisation | None = None


@dataclass(frozen=True, kw_only=True)
class DesignFigures:
    segments: int
    pixels: int
    throughput: float
    dark_hole_pixels: int
    segment_names: list[str] | None = None
    # With an optimised apodizer.
    notes: list[str] | None = None
    apodizer_recipe: str | None = None  # a hash of all that bears on it, by which it can be reused
