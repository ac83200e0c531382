"""A matrix as it is stored and exchanged: per nm², the field's own unit, so that files survive bit for bit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.model.contrast import ContrastModel
from budget.model.kept_fields import KeptFields
from budget.model.labelled import PastisMatrix
from budget.model.labels import MAS, Label, grid_labels, require_unique
from budget.model.segment_names import SegmentNames
from budget.model.types import Array

PM_PER_NM = 1000.0


def rows_or_pistons(labels: Sequence[Label] | None, size: int) -> list[Label]:
    """Without labels, each row is taken for one segment's piston."""
    rows = list(labels or grid_labels(size, ["piston"]))
    require_unique(rows, "row")
    return rows


@dataclass(frozen=True, kw_only=True)
class MatrixData:
    per_nm2: Array
    floor: float
    floor_assumed: bool = False
    labels: list[Label]
    labels_assumed: bool = False
    method: str
    wavelength: float | None
    linear_per_nm: Array | None = None
    centres: Array | None = None
    own_units: dict[str, str] = field(default_factory=dict)  # by mode
    pm_per_unit: Array | None = None  # by row, where any mode has a unit of its own
    maps: dict[str, Array] = field(default_factory=dict)  # the user's own local modes, by name
    kept_fields: KeptFields | None = None
    segment_names: SegmentNames | None = None
    names_are_own: bool = False  # not its design's, so they are stored with it
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def has_linear_term(self) -> bool:
        return self.linear_per_nm is not None and bool(self.linear_per_nm.any())

    def with_pointing(self, pm_per_mas: Mapping[str, float]) -> "MatrixData":
        """With mas as the own unit of its global tip and tilt."""
        sizes = np.ones(len(self.labels)) if self.pm_per_unit is None else self.pm_per_unit.copy()
        own_units = dict(self.own_units)
        for row, label in enumerate(self.labels):
            if label.is_pointing and label.mode not in own_units:
                sizes[row] = pm_per_mas[label.mode]
                own_units[label.mode] = MAS
        return replace(self, own_units=own_units, pm_per_unit=sizes) if own_units else self

    def pastis(self) -> PastisMatrix:
        """Per pm², to compute with."""
        linear = np.zeros(len(self.labels))
        if self.linear_per_nm is not None and self.has_linear_term:
            linear = self.linear_per_nm / PM_PER_NM
        return PastisMatrix(
            ContrastModel(self.per_nm2 / PM_PER_NM**2, self.floor, linear),
            self.labels,
            self.labels_assumed,
            self.wavelength,
            self.centres,
            self.own_units,
            self.pm_per_unit,
            self.segment_names,
            self.floor_assumed,
            self.kept_fields,
        )
