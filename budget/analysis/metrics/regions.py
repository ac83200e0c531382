"""The parts of the dark hole that a run judges, and the fields behind them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.errors import BudgetError
from budget.model.contrast import ContrastModel
from budget.model.labelled import KeptFields, PastisMatrix
from budget.model.metrics import Zone
from budget.model.pixel_fields import ImagePlaces, PixelFields
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.optics.images import PixelBands
from budget.specs.metrics import MetricSpec


def _from_kept(kept: KeptFields) -> PixelFields:
    by_wavelength = kept.parts[1:].view(complex)
    rows, pixels, wavelengths = by_wavelength.shape
    bands = PixelBands(wavelengths, rows, pixels)
    for wavelength in range(wavelengths):
        bands.append(by_wavelength[:, :, wavelength])
    bands.finish()
    places = None
    if kept.places is not None and kept.extent is not None:
        places = ImagePlaces(kept.places[0], kept.places[1], Zone(*kept.extent.tolist()))
    return PixelFields(kept.parts[0], bands, places)


def fields_of(matrix: PastisMatrix, optics: Optics | None) -> PixelFields | None:
    """None for a bare matrix."""
    if optics:
        return optics.images.first_order
    return _from_kept(matrix.kept_fields) if matrix.kept_fields else None


def require_places(fields: PixelFields | None, purpose: str) -> ImagePlaces:
    """`purpose` is what needs them, in the plural."""
    if fields is None:
        raise BudgetError(
            f"{purpose} need the field at each pixel, and this matrix has only its mean over the dark hole.",
            "Build it from a design, or import its fields (again, if that was before they were kept) with --fields "
            "and --sampling.",
        )
    if fields.places is None:
        raise BudgetError(
            f"{purpose} need each pixel's angle on the sky, and these fields were imported without their scale.",
            "Import them again with --sampling, the pixels per λ/D.",
        )
    return fields.places


@dataclass(frozen=True)
class Regions:
    """The zones; or without any, the whole dark hole as the one region. Without fields, that counts as one pixel."""

    matrix: PastisMatrix
    fields: PixelFields | None
    zones: list[Zone]
    members: Array  # for each region, which pixels it has

    @classmethod
    def of(cls, matrix: PastisMatrix, optics: Optics | None, spec: MetricSpec) -> "Regions":
        """Those that `spec` asks for. The fields are propagated only if it needs them."""
        zones = spec.zone_list
        fields = fields_of(matrix, optics) if spec.needs_fields else None
        if not zones:
            return cls(matrix, fields, zones, np.ones((1, len(fields.unaberrated) if fields else 1), dtype=bool))
        places = require_places(fields, "Zones")
        for zone in zones:
            places.require_inside(zone)
        return cls(matrix, fields, zones, np.array([places.members(zone) for zone in zones]))

    def __len__(self) -> int:
        return len(self.members)

    def name(self, region: int) -> str | None:
        return self.zones[region].name if self.zones else None

    def phrase(self, region: int) -> str:
        """To end a clause with."""
        return f" in the zone {self.zones[region].name} λ/D" if self.zones else ""

    @cached_property
    def weights(self) -> Array:
        """One row per region, which averages over its pixels."""
        return np.asarray(self.members / self.members.sum(axis=1, keepdims=True))

    @cached_property
    def shares(self) -> Array:
        """Each region's part of all their pixels."""
        return np.asarray(self.members.sum(axis=1) / self.members.sum())

    @cached_property
    def models(self) -> list[ContrastModel]:
        return self.fields.models(list(self.members)) if self.fields and self.zones else [self.matrix.model]

    def contrasts_of(self, shapes: Array | None) -> Array:
        """Per pm², for each region and coordinate: the columns of `shapes`, or else the matrix's rows."""
        if shapes is None:
            return np.array([np.diag(model.matrix) for model in self.models]).clip(0)
        return np.array([np.einsum("ij,ij->j", shapes, model.matrix @ shapes) for model in self.models]).clip(0)
