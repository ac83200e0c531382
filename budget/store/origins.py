"""How each kind of version was made: the records behind its `details`, which are not hashed."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from budget.model.provenance import Provenance

Sources: TypeAlias = dict[str, Provenance]  # by role


@dataclass(frozen=True, kw_only=True)
class DesignOrigin:
    sources: Sources
    warnings: list[str]
    varied: dict[str, Any] | None = None  # by a trade: each key, and its value as the user wrote it


@dataclass(frozen=True, kw_only=True)
class DesignFigures:
    segments: int
    pixels: int
    throughput: float
    dark_hole_pixels: int
    segment_names: list[str] | None = None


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


@dataclass(frozen=True, kw_only=True)
class ImportedCovariance:
    method: str  # the file's kind
    sources: Sources
    source_unit: str | None
    surface: bool
    notes: list[str]
    warnings: list[str]


@dataclass(frozen=True)
class FromSeries:
    samples: int
    detrended: bool


@dataclass(frozen=True)
class FromShapes:
    variances: list[float]


@dataclass(frozen=True)
class FromRigidBody:
    rigid_body: list[str]
    angle_unit: str | None


@dataclass(frozen=True, kw_only=True)
class ModelParameters:
    """As the user gave them."""

    sigma: str
    length: str | None = None
    zernikes: str | Sequence[str | int] | None = None
    hinges: list[str] | None = None
    together: bool | None = None


@dataclass(frozen=True, kw_only=True)
class ModelledCovariance:
    method: str  # the model
    parameters: ModelParameters
    surface: bool
    warnings: list[str]
    sources: Sources | None = None
    lost: float | None = None  # the part of a shape's RMS that the rows cannot hold


@dataclass(frozen=True, kw_only=True)
class SummedCovariance:
    method: str = "sum"
    factors: dict[str, float]  # by role


@dataclass(frozen=True, kw_only=True)
class AllocatedCovariance:
    method: str = "allocation"
    run: int


MatrixOrigin: TypeAlias = BuiltMatrix | UsedMaps | ImportedMatrix | Repair
FileLayout: TypeAlias = Repair | FromSeries | FromShapes | FromRigidBody
CovarianceOrigin: TypeAlias = (
    ImportedCovariance | FileLayout | ModelledCovariance | SummedCovariance | AllocatedCovariance
)
