"""How a matrix was made."""

from dataclasses import dataclass, field
from typing import TypeAlias

from budget.model.provenance import Sources


@dataclass(frozen=True, kw_only=True)
class BuiltMatrix:
    recipe: str | None  # None with the user's maps, which a recipe does not cover
    amplitude_pm: float | None  # of the pair-wise method's pokes


@dataclass(frozen=True, kw_only=True)
class MapPlacement:
    map_angle: object  # as the user gave it; None for a table of angles
    map_scale: float | str | None


@dataclass(frozen=True, kw_only=True)
class UsedMaps:
    sources: Sources
    parameters: MapPlacement
    outside: float  # the part of the segments' area that the maps do not cover


@dataclass(frozen=True, kw_only=True)
class ImportedMatrix:
    sources: Sources = field(default_factory=dict)
    source_unit: str | None = None
    surface: bool | None = None
    amplitude_pm: float | None = None
    simulator: str | None = None


@dataclass(frozen=True)
class Repair:
    """Whether negative eigenvalues were clipped, and the most negative of them."""

    repaired: bool
    clipped_eigenvalue: float | None

    @classmethod
    def of(cls, clipped_eigenvalue: float | None) -> "Repair":
        return cls(clipped_eigenvalue is not None, clipped_eigenvalue)


MatrixOrigin: TypeAlias = BuiltMatrix | UsedMaps | ImportedMatrix | Repair
