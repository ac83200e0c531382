"""The four layouts in which structural and thermal analysts deliver a covariance."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.cells import is_number
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.tables.readers import Labelled, read_shapes, read_square
from budget.formats.tables.series import read_series
from budget.formats.tables.stated_units import StatedUnit
from budget.formats.tables.vectors import read_vector
from budget.model import covariances
from budget.model.contrast import Errors
from budget.model.labelled import NamedShapes
from budget.model.motion import SERIES, Motion
from budget.model.records import Sources
from budget.model.symmetric import check_symmetric_psd
from budget.model.types import Array
from budget.specs import units
from budget.store.origins import FileLayout, FromSeries, FromShapes, Repair
from budget.text import check_text

Variances = FilePath | Sequence[float] | None


@dataclass(frozen=True)
class CovarianceFile:
    """Errors in the file's own units. `power` is how the file's values scale with those units."""

    errors: Errors
    file: Labelled
    power: int
    layout: FileLayout | None = None
    shapes: NamedShapes | None = None
    other_sources: Sources = field(default_factory=dict)
    motion: Motion | None = None


def _require_not_negative(values: Array, what: str) -> Array:
    if (values < 0).any():
        raise BudgetError(f"The {what} in place {int(values.argmin()) + 1} is negative.", "Give values of 0 or more.")
    return values


def read_matrix_file(source: Source, modes: list[str] | None, repair: bool) -> CovarianceFile:
    file = read_square(source, modes, "covariance (see --kind for other layouts)")
    checked = check_symmetric_psd(file.values, "covariance", repair)
    file.notes += checked.notes
    return CovarianceFile(Errors.centred(checked.matrix), file, 2, Repair.of(checked.clipped_eigenvalue))


def read_sigmas_file(
    source: Source,
    modes: list[str] | None,
    column: Sequence[str],
    known_modes: set[str],
    own_unit: bool,
    of_rates: bool,
) -> CovarianceFile:
    file = read_vector(source, modes, column, known_modes, of_rates)
    if own_unit and file.unknown_heading:  # piston has no unit of its own, so the heading must be the mode
        file = read_vector(source, [file.unknown_heading], column, of_rates=of_rates)
    values = _require_not_negative(file.values, "variance" if file.squared else "sigma")
    mean = np.zeros(len(values)) if file.extra is None else file.extra
    return CovarianceFile(Errors(np.diag(values if file.squared else values**2), mean), file, 2 if file.squared else 1)


def read_series_file(
    source: Source,
    modes: list[str] | None,
    time_column: bool | None,
    detrend: bool,
    columns: Sequence[str],
    time_unit: str | None,
) -> CovarianceFile:
    file = read_series(source, modes, time_column, detrend, columns, time_unit)
    layout = FromSeries(samples=file.values.shape[1], detrended=detrend)
    errors = covariances.from_series(file.values.T, detrend, file.extra)
    if file.seconds is None:
        return CovarianceFile(errors, file, 1, layout)
    samples = covariances.detrended(file.values.T, file.extra) if detrend else file.values.T
    return CovarianceFile(errors, file, 1, layout, motion=Motion(SERIES, file.seconds, samples))


@dataclass(frozen=True)
class _GivenVariances:
    values: Array
    units: list[StatedUnit | None] = field(default_factory=list)
    sources: Sources = field(default_factory=dict)


def _given_variances(variances: FilePath | Sequence[float]) -> _GivenVariances:
    """From numbers, from text such as `4,1,0.25`, or from a file of variances or of sigmas."""
    if isinstance(variances, str) and all(map(is_number, variances.split(","))):
        return _GivenVariances(np.array([units.number(part, "variance") for part in variances.split(",")]))
    if isinstance(variances, Sequence) and not isinstance(variances, str):
        return _GivenVariances(np.array([units.number(value, "variance") for value in variances]))
    source = Source.of(variances)
    column = read_vector(source, None)
    values = _require_not_negative(column.values, "sigma") ** 2 if column.spread else column.values
    return _GivenVariances(values, column.units[:1], {"variances": source.provenance()})


def read_shapes_file(source: Source, modes: list[str] | None, variances: Variances) -> CovarianceFile:
    given = None if variances is None else _given_variances(variances)
    file = read_shapes(source, modes, len(given.values) if given else None)
    if given is None and file.extra is not None:
        given = _GivenVariances(file.extra)
    elif given is None or file.extra is not None:
        raise BudgetError(
            "The shapes need exactly one set of variances.",
            "Give --variances FILE or 4,1,0.25, or a row labelled 'variance'. Shapes scaled to 1σ have variance 1.",
        )
    shape_count = file.values.shape[1]
    if len(given.values) != shape_count:
        raise BudgetError(f"There are {shape_count} shapes and {len(given.values)} variances.", "Give one per shape.")
    file.units += given.units
    errors = covariances.from_shapes(file.values, _require_not_negative(given.values, "variance"))
    shapes = NamedShapes([check_text(name, "shape's name") for name in file.names], file.values)
    return CovarianceFile(errors, file, 2, FromShapes(given.values.tolist()), shapes, given.sources)
