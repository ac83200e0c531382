"""How a covariance was made."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from budget.model.provenance import Sources
from budget.store.origins.matrices import Repair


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
