"""What a spread in one mode, or in one row, costs in each region: as contrast and as stability."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from budget.analysis.metrics.stability import StabilityGauge
from budget.errors import listing
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.labelled import PastisMatrix
from budget.model.labels import modes_of
from budget.model.stability import Powers, pixel_contrasts
from budget.model.types import Array


@dataclass(frozen=True, kw_only=True)
class ModeSensitivity:
    """A spread σ adds contrast_per_pm2 σ², and has stability² = (stability_per_pm σ)² + (stability_per_pm2 σ²)²."""

    zone: str | None  # None for the whole dark hole, like its edges
    inner: float | None
    outer: float | None
    label: str  # the mode, or the row
    mode: str
    segment: int | None  # of a row that has one
    rows: int  # that move, each by σ and independently
    contrast_per_pm2: float
    stability_per_pm: float
    stability_per_pm2: float
    unit: str | None  # the mode's own
    contrast_per_unit2: float | None
    stability_per_unit: float | None
    stability_per_unit2: float | None
    floor: float
    static_contrast: float  # what the static errors add to that


class _Mover(NamedTuple):
    label: str
    mode: str
    segment: int | None
    rows: Array


class _Coefficients(NamedTuple):
    """Each by region."""

    contrast: Array
    beat: Array
    quadratic: Array


def _movers(matrix: PastisMatrix, by_row: bool) -> list[_Mover]:
    if by_row:
        return [
            _Mover(matrix.row_name(label), label.mode, label.segment if label.segment > 0 else None, np.array([row]))
            for row, label in enumerate(matrix.labels)
        ]
    row_modes = np.array([label.mode for label in matrix.labels])
    return [_Mover(mode, mode, None, np.flatnonzero(row_modes == mode)) for mode in modes_of(matrix.labels)]


@dataclass(frozen=True)
class _Table:
    gauge: StabilityGauge

    @cached_property
    def _row_contrasts(self) -> Array:
        """The diagonals of the regions' matrices, without the far dearer rest of them."""
        regions = self.gauge.regions
        if regions.fields is None:
            return regions.contrasts_of(None)
        by_block = (
            regions.weights[:, block.pixels] @ np.einsum("pik,pik->pk", block.responses, block.responses)
            for block in regions.fields.responses
        )
        return np.asarray(sum(by_block))

    @cached_property
    def _row_powers(self) -> Powers:
        return self.gauge.form.of_coordinates(self.gauge.regions.weights, None)

    @cached_property
    def _floors(self) -> Array:
        regions = self.gauge.regions
        if regions.fields is None:
            return np.array([regions.matrix.model.floor])
        return np.asarray(regions.weights @ regions.fields.floors)

    @cached_property
    def _static_contrasts(self) -> Array:
        regions = self.gauge.regions
        static = self.gauge.static
        if static is None:
            return np.zeros(len(regions))
        if regions.fields is None:
            return np.array([regions.matrix.model.excess(static)])
        return np.asarray(regions.weights @ (pixel_contrasts(regions.fields, static) - regions.fields.floors))

    def _fourth_power(self, rows: Array, variances: Array) -> Array:
        """Unlike contrast and beat, it is not a sum over the rows."""
        if len(rows) == 1:
            return np.asarray(self._row_powers.fourth[:, rows] @ variances**2)
        regions = self.gauge.regions
        change = Errors.centred(np.diag(variances)).placed(rows, regions.matrix.model.size)
        return self.gauge.form.powers(change).averaged(regions.weights).fourth

    def _coefficients(self, rows: Array, sigmas_pm: Array) -> _Coefficients:
        variances = sigmas_pm**2
        return _Coefficients(
            contrast=self._row_contrasts[:, rows] @ variances,
            beat=np.sqrt(self._row_powers.second[:, rows] @ variances),
            quadratic=np.sqrt(self._fourth_power(rows, variances)),
        )

    def lines(self, mover: _Mover) -> Iterator[ModeSensitivity]:
        regions = self.gauge.regions
        matrix = regions.matrix
        per_pm = self._coefficients(mover.rows, np.ones(len(mover.rows)))
        unit = matrix.own_units.get(mover.mode)
        per_unit = None
        if unit and matrix.pm_per_unit is not None:
            per_unit = self._coefficients(mover.rows, matrix.pm_per_unit[mover.rows])
        for region in range(len(regions)):
            zone = regions.zones[region] if regions.zones else None
            yield ModeSensitivity(
                zone=regions.name(region),
                inner=zone.inner if zone else None,
                outer=zone.outer if zone else None,
                label=mover.label,
                mode=mover.mode,
                segment=mover.segment,
                rows=len(mover.rows),
                contrast_per_pm2=float(per_pm.contrast[region]),
                stability_per_pm=float(per_pm.beat[region]),
                stability_per_pm2=float(per_pm.quadratic[region]),
                unit=unit if per_unit else None,
                contrast_per_unit2=float(per_unit.contrast[region]) if per_unit else None,
                stability_per_unit=float(per_unit.beat[region]) if per_unit else None,
                stability_per_unit2=float(per_unit.quadratic[region]) if per_unit else None,
                floor=float(self._floors[region]),
                static_contrast=float(self._static_contrasts[region]),
            )


def sensitivity_table(gauge: StabilityGauge, by_row: bool) -> list[ModeSensitivity]:
    """By mode or row, and then by region."""
    table = _Table(gauge)
    return [line for mover in _movers(gauge.regions.matrix, by_row) for line in table.lines(mover)]


def rejected_mode_warnings(matrix: PastisMatrix) -> Iterator[str]:
    contrasts = np.diag(matrix.model.matrix)
    rejected = np.flatnonzero(matrix.is_global & (contrasts <= NEGLIGIBLE * contrasts.max()))
    if len(rejected):
        yield (
            f"Only the first order of {listing((matrix.labels[row] for row in rejected), 4)} is rejected: higher "
            "orders leak, and this table cannot hold them. A run's check on a covariance propagates them."
        )
