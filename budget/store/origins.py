"""How each kind of version was made, as the records behind its `details`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from budget.model.records import Band, Optimisation, Provenance, Sources
from budget.results.changes import Change
from budget.store.records import from_json
from budget.store.versions import Version

# The roles of its parents.
DISTURBANCE = "disturbance"
LOOP = "loop"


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


@dataclass(frozen=True, kw_only=True)
class FromFrequencies:
    frequencies: int
    sided: str | None = None  # of a spectrum's file
    amplitude: str | None = None  # of a file of lines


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
    notes: list[str] | None = None


@dataclass(frozen=True, kw_only=True)
class AllocatedCovariance:
    method: str = "allocation"
    run: int


FileLayout: TypeAlias = Repair | FromSeries | FromFrequencies | FromShapes | FromRigidBody
CovarianceOrigin: TypeAlias = (
    ImportedCovariance | FileLayout | ModelledCovariance | SummedCovariance | AllocatedCovariance
)


@dataclass(frozen=True, kw_only=True)
class ResidualOrigin:
    """The contrasts are means over the dark hole, above the floor."""

    method: str = "residual"
    modes: list[str] | None = None  # that the loop controls, where it is not all
    rules: int | None = None  # the edition that computed it, from the third on
    excess: float
    bands: list[Band]
    notes: list[str]
    warnings: list[str]


@dataclass(frozen=True, kw_only=True)
class Remarks:
    sources: dict[str, Provenance] = field(default_factory=dict)  # by role
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # Of a covariance.
    method: str | None = None
    rules: int | None = None  # of a residual
    # Of a design.
    throughput: float | None = None
    optimisation: Optimisation | None = None
    varied: dict[str, Any] | None = None
    # Of a matrix.
    recipe: str | None = None
    amplitude_pm: float | None = None
    # Of a budget, since its version before.
    changes: list[Change] = field(default_factory=list)


def remarks_of(version: Version) -> Remarks:
    return from_json(Remarks, version.details)


def is_residual(version: Version) -> bool:
    """Whether it is what a loop leaves of a disturbance."""
    return version.kind == "covariance" and remarks_of(version).method == ResidualOrigin.method


def throughput_of(version: Version) -> float | None:
    return remarks_of(version).throughput if version.kind == "design" else None
