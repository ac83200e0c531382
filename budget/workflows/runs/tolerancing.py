"""Evaluating and allocating: load, compute, record."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from budget.analysis.computing import Computed, compute_allocation, compute_evaluation
from budget.analysis.rollup import compute_budget
from budget.errors import BudgetError, choose
from budget.formats.sources import FilePath, Source
from budget.formats.stated_units import agreed_unit
from budget.formats.toml_files import validate
from budget.formats.vectors import read_vector
from budget.model.alignment import align, alignment_warnings
from budget.model.bases import BASES
from budget.model.contrast import Errors
from budget.model.labelled import Covariance
from budget.model.labels import mode_names, modes_of
from budget.model.results import Json
from budget.specs import units
from budget.specs.budget import BudgetSpec, Rules, editable, inline_tables
from budget.store.blobs import blobs, load_array
from budget.store.database import Database, reading, writing
from budget.store.entries import Stamp
from budget.store.refs import resolve_version
from budget.store.runs import Run, RunDraft, load_run, save_run
from budget.store.versions import Version, save_version
from budget.workflows.covariances.importing import plausibility
from budget.workflows.integrity.input_faults import has_repeated_labels, input_faults
from budget.workflows.stored import covariance_draft, load_inputs, prepare

Bound = str | Mapping[str, str] | None


def run_draft(kind: str, inputs: Mapping[str, Version], parameters: Json, computed: Computed) -> RunDraft:
    return RunDraft(kind, inputs, parameters, computed.outcome, blobs(computed.arrays))


def store_run(connection: Connection, stamp: Stamp, draft: RunDraft) -> int:
    """A run on a design whose geometry has been corrected since says so."""
    for version in filter(has_repeated_labels, draft.inputs.values()):
        raise BudgetError(f"{version.ref} has repeated row labels.", "Make it again; the rows are then kept once.")
    faults = input_faults(connection, draft.inputs.values())
    outcome = replace(draft.outcome, warnings=[*draft.outcome.warnings, *map(str, faults)])
    return save_run(connection, stamp, replace(draft, outcome=outcome))


def record(db: Database, stamp: Stamp, draft: RunDraft) -> Run:
    with writing(db) as connection:
        return load_run(connection, store_run(connection, stamp, draft))


def _resolve(connection: Connection, matrix: str, cov: str | None) -> dict[str, Version]:
    inputs = {"matrix": resolve_version(connection, matrix, "matrix")}
    return inputs | ({} if cov is None else {"covariance": resolve_version(connection, cov, "covariance")})


def _goals(target: float | str | None, quantiles: Sequence[float | str]) -> Json:
    goals: Json = {} if target is None else {"target": units.contrast(target, "target")}
    return goals | ({"quantiles": [units.probability(each, "quantile") for each in quantiles]} if quantiles else {})


def evaluate(
    db: Database,
    *,
    matrix: str,
    cov: str,
    target: float | str | None = None,
    quantiles: Sequence[float | str] = (),
    message: str = "",
) -> Run:
    """The contrast's mean, variance and exact quantiles for a covariance, and what contributes to it."""
    stamp, parameters = Stamp(db.author, message), _goals(target, quantiles)
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, cov)
        loaded = load_inputs(db, connection, inputs)
    computed = compute_evaluation(loaded.matrix, loaded.covariances["covariance"], parameters, loaded.optics)
    return record(db, stamp, run_draft("evaluation", inputs, parameters, computed))


def evaluate_aberration(
    db: Database,
    *,
    matrix: str,
    file: FilePath,
    unit: str | None = None,
    surface: bool = False,
    modes: str | Sequence[str | int] | None = None,
    target: float | str | None = None,
    message: str = "",
) -> Run:
    """The contrast, as `mean`, of the one aberration vector in a file. The vector is kept with the run."""
    stamp, source = Stamp(db.author, message), Source.of(file)
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, None)
        loaded = load_inputs(db, connection, inputs)
    pastis = loaded.matrix
    with source.blamed():
        read = read_vector(source, None if modes is None else mode_names(modes), known_modes=modes_of(pastis.labels))
        scale = units.picometres_per(agreed_unit(read.units, unit, "--unit", surface=surface), pastis.wavelength)
        fixed = Errors.fixed(read.values * scale * (2 if surface else 1))
        given = Covariance(fixed, read.labels, segment_names=read.segment_names, numbered=read.numbered, from_file=True)
        errors = align(given, pastis)
    parameters = _goals(target, ()) | {"aberration": source.provenance()}
    computed = compute_evaluation(pastis, Covariance(errors, pastis.labels), parameters, loaded.optics)
    doubts = plausibility(errors) if errors.mean.any() else []
    outcome = replace(
        computed.outcome,
        warnings=[*read.warnings, *alignment_warnings(given, pastis), *doubts, *computed.outcome.warnings],
    )
    computed = replace(computed, outcome=outcome, arrays=computed.arrays | {"aberration": errors.mean})
    return record(db, stamp, run_draft("evaluation", inputs, parameters, computed))


def _doubled(table: Mapping[str, str]) -> dict[str, str]:
    """Mirror surface as wavefront. A mode's own unit, such as mK, is neither, and stays as it is."""
    doubled = {}
    for key, text in table.items():
        amount, unit = units.split_quantity(text, "tolerance")
        doubled[key] = f"{float(2 * amount)!r} {unit}" if units.is_wavefront(unit) else text
    return doubled


def allocation_parameters(target: float | str, rules: Json, quantiles: Sequence[float | str] = ()) -> Json:
    return validate(Rules, rules).model_dump(mode="json", exclude_none=True) | _goals(target, quantiles)


def allocate(
    db: Database,
    *,
    matrix: str,
    target: float | str,
    basis: str = "segment",
    cov: str | None = None,
    confidence: float | str | None = None,
    modes: str | Sequence[str | int] | None = None,
    segments: str | Sequence[str | int] | None = None,
    weights: Mapping[str, float | str] | FilePath | None = None,
    group: Mapping[str, str] | FilePath | None = None,
    pins: Mapping[str, str] | None = None,
    minimum: Bound = None,
    maximum: Bound = None,
    surface: bool = False,
    quantiles: Sequence[float | str] = (),
    save_as: str | None = None,
    message: str = "",
) -> Run:
    """Tolerances that meet `target` on average, or with probability `confidence`.

    Tables are keyed by a label ("12:tip"), a segment ("12"), a range ("1-6"), "ring 2", a mode, or "all". `group` is
    "ring", "mode", "segment", a table or a file. `surface` marks pins and bounds as mirror surface. `save_as` also
    stores the allocation as a covariance of that name.
    """
    stamp = prepare(db, save_as, "covariance", message) if save_as is not None else Stamp(db.author, message)
    rules = {"basis": choose(basis, BASES, "basis"), "confidence": confidence, "modes": modes, "segments": segments}
    given = rules | {"weights": weights, "group": group, "pins": pins, "min": minimum, "max": maximum}
    kept = {key: value for key, value in given.items() if value is not None and value != {}}
    parameters = allocation_parameters(target, inline_tables(kept, None), quantiles)
    if surface:
        parameters |= {key: _doubled(parameters[key]) for key in ("pins", "min", "max") if key in parameters}
    with reading(db) as connection:
        inputs = _resolve(connection, matrix, cov)
        loaded = load_inputs(db, connection, inputs)
    computed = compute_allocation(loaded.matrix, loaded.covariances.get("covariance"), parameters, loaded.optics)
    draft = run_draft("allocation", inputs, parameters, computed)
    if save_as is None:
        return record(db, stamp, draft)
    allocated = Covariance(computed.states[0].errors, loaded.matrix.labels)
    saved = covariance_draft(allocated, {"method": "allocation"}, inputs)
    with writing(db) as connection:
        number = store_run(connection, stamp, draft)
        save_version(connection, stamp, save_as, replace(saved, details=saved.details | {"run": number}))
        return load_run(connection, number)


def replay(db: Database, run: Run) -> Computed:
    """Compute an evaluation, an allocation or a budget again from its stored inputs."""
    if run.kind == "validation":
        raise BudgetError(f"{run.ref} is a validation.", f"Use the run that it checks, run@{run.parent_run}.")
    with reading(db) as connection:
        loaded = load_inputs(db, connection, run.inputs)
        aberration = load_array(connection, run.arrays["aberration"]) if "aberration" in run.arrays else None
    matrix = loaded.matrix
    if run.kind == "budget":
        spec = validate(BudgetSpec, editable(run.inputs["budget"].content))
        return compute_budget(spec, matrix, loaded.covariances, loaded.optics)
    if run.kind == "allocation":
        return compute_allocation(matrix, loaded.covariances.get("covariance"), run.parameters, loaded.optics)
    if aberration is None:
        return compute_evaluation(matrix, loaded.covariances["covariance"], run.parameters, loaded.optics)
    return compute_evaluation(
        matrix, Covariance(Errors.fixed(aberration), matrix.labels), run.parameters, loaded.optics
    )
