"""Evaluating a covariance, or one aberration from a file."""

from collections.abc import Sequence
from dataclasses import replace

from budget.analysis.runs import Subject
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.tables.stated_units import agreed_unit
from budget.formats.tables.vectors import read_vector
from budget.model.alignment import align, alignment_warnings
from budget.model.contrast import Errors
from budget.model.covariances import plausibility_warnings
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import mode_names, modes_of
from budget.model.types import Array
from budget.specs.metrics import Numbers, parse_metric, parse_observations
from budget.specs.requests import EvaluationRequest, parse_quantiles, parse_target
from budget.specs.units import Unit
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.runs import Run
from budget.workflows.covariances.conversions import from_pointing, gives_pointing_as_angle
from budget.workflows.covariances.layouts import CovarianceFile
from budget.workflows.loading import load_inputs, resolve_run_inputs
from budget.workflows.runs.recording import record, run_draft


def evaluate(
    db: Database,
    *,
    matrix: str,
    cov: str,
    target: Numbers | None = None,
    quantiles: Sequence[float | str] = (),
    metric: str | None = None,
    zones: Numbers | None = None,
    static: str | None = None,
    flux_ratio_factor: float | str | None = None,
    post_processing: float | str | None = None,
    length: str | None = None,
    apart: str | None = None,
    message: str = "",
) -> Run:
    """Find the contrast that random errors cause, and store it as a run.

    `matrix` is the PASTIS matrix in the database `db`, and `cov` the stored covariance of the errors.
    `target` is a contrast, floor included, or a stability to judge against; with zones it may be one for each.
    `quantiles` are further probabilities at which to report the contrast, such as 0.95.
    `metric` is "contrast", the default, or "stability", for which the errors are a change between two observations.
    `zones` are the edges of annuli in λ/D, such as "3.4,6,12"; the default is the whole dark hole.
    `static`, for stability, is the stored covariance of errors that are there in both observations.
    `flux_ratio_factor` and `post_processing` add the flux-ratio noise, which is stability × the first / the second.
    `length` and `apart` are the two observations of a stability, such as "2 h" and "4 h": over how long each image is
    averaged, and from the start of one to that of the next. A series, a spectrum or a rate counts by its change then.
    `message` is a note for the history.

    Returns the `Run`, with the contrast's mean, variance and exact quantiles, and what contributes to it in `details`.
    """
    stamp = Stamp(db.author, message)
    judged = parse_metric(metric, zones, flux_ratio_factor, post_processing, parse_observations(length, apart))
    request = EvaluationRequest(target=parse_target(target), judged=judged, quantiles=parse_quantiles(quantiles))
    with reading(db) as connection:
        inputs = resolve_run_inputs(connection, matrix, cov, static)
        loaded = load_inputs(db, connection, inputs, judged)
    assert loaded.covariance is not None
    computed = Subject.of(loaded).evaluate(loaded.covariance, request)
    return record(db, stamp, run_draft(request, inputs, computed))


def _read_aberration(
    source: Source, matrix: PastisMatrix, unit: str | None, surface: bool, modes: str | Sequence[str | int] | None
) -> tuple[Array, list[str]]:
    """In pm of wavefront on the matrix's rows, and warnings."""
    file = read_vector(source, None if modes is None else mode_names(modes), known_modes=modes_of(matrix.labels))
    if gives_pointing_as_angle(file, unit, None):
        read = CovarianceFile(Errors.fixed(file.values), file, power=1)
        given = from_pointing(read, unit, None, surface, matrix.wavelength).covariance
    else:
        pm_per_unit = Unit.parse(agreed_unit(file.units, unit, "--unit", surface=surface)).picometres(matrix.wavelength)
        given = Covariance(Errors.fixed(file.values * pm_per_unit * (2 if surface else 1)), file.labels)
    given = replace(given, segment_names=file.segment_names, numbered=file.numbered, from_file=True)
    errors = align(given, matrix)
    implausible = plausibility_warnings(errors) if errors.mean.any() else []
    return errors.mean, [*file.warnings, *alignment_warnings(given, matrix), *implausible]


def evaluate_aberration(
    db: Database,
    *,
    matrix: str,
    file: FilePath,
    unit: str | None = None,
    surface: bool = False,
    modes: str | Sequence[str | int] | None = None,
    target: Numbers | None = None,
    metric: str | None = None,
    zones: Numbers | None = None,
    static: str | None = None,
    flux_ratio_factor: float | str | None = None,
    post_processing: float | str | None = None,
    message: str = "",
) -> Run:
    """Find the contrast that one known aberration causes, and store both as a run.

    `matrix` is the PASTIS matrix in the database `db`.
    `file` has one amplitude of wavefront per row, in `unit`, such as "pm", or in the unit that it states.
    `surface` says that the amplitudes are mirror surface, so they are doubled.
    `modes` names each segment's modes, such as "piston,tip,tilt", where the file does not.
    `target`, `metric`, `zones`, `static`, `flux_ratio_factor` and `post_processing` are as for `evaluate`.
    `message` is a note for the history.

    Returns the `Run`, whose `mean` is that contrast, floor included.
    """
    stamp = Stamp(db.author, message)
    judged = parse_metric(metric, zones, flux_ratio_factor, post_processing)
    source = Source.of(file)
    with reading(db) as connection:
        inputs = resolve_run_inputs(connection, matrix, None, static)
        loaded = load_inputs(db, connection, inputs, judged)
    with source.blamed():
        aberration_pm, warnings = _read_aberration(source, loaded.matrix, unit, surface, modes)
    request = EvaluationRequest(target=parse_target(target), judged=judged, aberration=source.provenance())
    computed = Subject.of(loaded).evaluate_aberration(aberration_pm, request)
    return record(db, stamp, run_draft(request, inputs, computed.with_warnings_first(warnings)))
